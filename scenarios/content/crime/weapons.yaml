# Gunfire, fireworks, weapons and bomb threats.
beats:
  bangs_injuries:
    by: injured
    say:
      false:
        - "No, [[not that I can see]]."
        - "No, [[nobody's down, and nobody's calling for help]]."
        - "[[I don't see anybody hurt]]."
        - "(hard) A man dropped to the ground, but he was only ducking. He's up. [[Nobody's hurt]]."
        - "(hard) Somebody screamed, but she was only startled. [[No one's hurt]]."
      true:
        - "Yes, [[a man's been hit, he's holding his leg]]."
        - "Let me look. Oh no. [[There's a guy on the ground, he's been shot]]."
        - "(hard) I don't think so. Oh, no. [[A man's yelling that he's been hit]], and there's blood on him."

situations:
  - id: bangs-at-night
    title: Bangs are heard in a neighborhood
    keywords: [shots heard, gunshots, shots fired, fireworks complaint]
    speakers: [neighbor, rambler, relative]
    facts: {incident: bangs, bang_source: [gun, fireworks], injured: false}
    variants:
      - {bang_source: gun, injured: true, speakers: [neighbor, relative]}
    opening:
      tells: [incident]
      say:
        - "[[I just heard a bunch of loud pops]] out on my street."
        - "[[Something's going bang out there]], it woke up the whole house."
        - "(hard) Maybe it's nothing, but something suspicious is going on outside. [[There were these really loud cracks]]."
        - "(hard) I want to complain about the noise. [[There was this string of bangs]] just now."
    details:
      - by: bang_source
        prompt: "Can you tell what it was?"
        say:
          gun:
            - "[[That was a handgun]]. I've been around them all my life."
            - "[[It sounded like gunfire to me]], sharp and evenly spaced."
            - "(hard) My first thought was a car backfiring, but it was too quick for that. [[I'd say it was shots]]."
            - "(hard) I told myself firecrackers, but it was too sharp for that. [[I really think it was a gun]]."
          fireworks:
            - "[[Bottle rockets]]. I can see them going up over the trees."
            - "There goes another. [[It bursts into green and gold stars]]."
            - "(hard) I was sure it was gunshots, but I'm at the window now, and [[it's kids lighting firecrackers]]."
      - {ask: bang_count, say: ["Five or six.", "Eight, maybe. I lost count."]}
      - bangs_injuries
    updates:
      - {when: {bang_source: gun, injured: false}, set: {injured: true}, who: Second caller, say: ["[[My brother's been shot]], we're out front!"]}

  - id: bangs-from-car
    title: Bangs come from a passing car
    keywords: [drive-by shooting, shots fired, gunshots, fireworks]
    speakers: [passerby, employee]
    place: corner
    facts: {incident: bangs, bang_source: [gun, fireworks], injured: false}
    variants:
      - {bang_source: gun, injured: true}
    opening:
      tells: [incident]
      say:
        - "A car just went by and [[there were all these bangs]]. Everybody ducked."
        - "[[I heard pop, pop, pop]] as this {car} went past, and now it's gone."
    details:
      - by: bang_source
        prompt: "Can you tell what it was?"
        say:
          gun: ["[[Shots]]. There are shell casings in the street.", "[[Gunfire, I'm almost positive]].", "(hard) Somebody said it backfired, but [[I know a pistol when I hear one]]."]
          fireworks: ["[[They threw a pack of firecrackers]]. There's red paper all over the curb.", "(hard) People are yelling drive-by, but [[it was a Roman candle]], I saw the colored balls go up."]
      - bangs_injuries

  - id: shots-in-woods
    title: Shots are heard near rural homes
    keywords: [shots heard, gunshots, discharge of firearm]
    speakers: [neighbor, rambler, text]
    facts: {incident: bangs, bang_source: gun, injured: false}
    opening:
      tells: [bang_source, incident]
      say:
        - "[[I keep hearing a rifle go off]] somewhere back in the woods."
        - "[[That's a shotgun I'm hearing]], over toward the creek."
        - "(hard) I thought it was fireworks at first, but [[it sounds like someone's shooting]] out past the field."
    details:
      - {ask: saw_it, prompt: "Can you see anyone?", say: ["No, I can only hear it.", "No, it's too far off."]}
      - {tells: [injured], say: ["[[Not that I know of]].", "[[I have no reason to think so]]."]}
    updates:
      - {say: ["There's two more. Same direction."]}

  - id: backyard-fireworks
    title: Neighbors are setting off fireworks
    keywords: [fireworks complaint, illegal fireworks, firecrackers, sparklers]
    speakers: [neighbor, rambler]
    facts: {incident: bangs, bang_source: fireworks, injured: false}
    opening:
      tells: [bang_source, incident]
      say:
        - "[[The people behind me are sending up skyrockets]] again."
        - "[[Some teenagers are running around the lot with sparklers]] and those little spinning ones."
        - "[[They're lighting M-80s in the cul-de-sac]]."
        - "(hard) It's like a war zone, and my dog won't stop barking. [[The neighbors have those big mortars that burst in colors]]."
    details:
      - {ask: flames_or_smoke, prompt: "Has anything caught fire?", say: ["No, nothing's burning.", "Not yet, and I'd like to keep it that way."]}
      - {tells: [injured], say: ["No, [[they're all having a fine time]].", "[[Nobody's hurt]]."]}

  - id: weapon-waved
    title: A man is showing a weapon in public
    keywords: [man with a gun, brandishing, person with a weapon, menacing]
    speakers: [passerby, employee, text]
    place: corner
    facts: {incident: weapon_shown, crime_weapon: [gun, knife], injured: false, in_progress: true}
    opening:
      by: crime_weapon
      tells: [incident, in_progress]
      say:
        gun:
          - "[[There's a man walking around with a pistol out in his hand]]."
          - "[[A guy at the bus shelter keeps pulling out a handgun and waving it]]."
          - "(hard) I'm scared there's going to be a shooting. [[This man's twirling a revolver]] where everybody can see."
        knife:
          - "[[A man's walking down the sidewalk swinging a machete]]."
          - "(hard) Somebody's going to get stabbed. [[A guy keeps flashing a big switchblade at people]] going by."
    details:
      - {tells: [injured], say: ["No, [[he hasn't used it]].", "[[Nobody's hurt]]. People are keeping away."]}
      - {ask: what_said, prompt: "Has he said anything?", say: ["Not a word. He's just showing it off.", "No, not that I've heard."]}
      - {ask: suspect_description, prompt: "What does he look like?", say: ["Thirties, red jacket, shaved head.", "Tall, with a camouflage cap."]}
    updates:
      - {when: {crime_weapon: gun}, set: {incident: bangs, bang_source: gun}, say: ["He's gone around the corner. Oh! [[I just heard it go off, twice]]. Nobody's hit that I can see."]}

  - id: gun-at-school
    title: A student has brought a weapon to school
    keywords: [weapon at school, weapons violation, illegal possession of firearm]
    speakers: [official]
    facts: {incident: weapon_shown, crime_weapon: gun, injured: false}
    opening:
      tells: [incident, crime_weapon]
      say:
        - "This is the principal at the high school. [[A student brought a handgun in his backpack]]."
        - "I'm the dean at the middle school. [[One of our eighth graders had a pistol in his locker]]."
        - "(hard) This is the high school, and we're in lockdown as a precaution. [[We took a loaded revolver off a student]]."
    details:
      - {ask: force, say: ["No. He showed it to a friend, and the friend told a teacher.", "No threats that we know of."]}
      - {tells: [injured], say: ["No, [[it was never fired]].", "[[No one]]."]}
      - {ask: suspect_where, prompt: "Where is he now?", say: ["In the office with two staff. The gun is locked up.", "With our counselor. We have the gun."]}

  - id: prohibited-guns
    title: Someone has guns that he may not own
    keywords: [illegal firearm, felon with a gun, weapons violation, unlawful possession]
    speakers: [relative, neighbor]
    facts: {incident: weapon_shown, crime_weapon: gun, in_progress: true}
    opening:
      tells: [incident, crime_weapon, in_progress]
      say:
        - "[[My cousin's a felon and he's keeping two rifles]] in his closet."
        - "[[The man upstairs has a sawed-off shotgun]]. He showed it to me like it was a new toy."
        - "(hard) My nephew did time for robbery, so he can't own one, and [[he's carrying a pistol with the numbers filed off]]."
    details:
      - {ask: force, say: ["No, he hasn't threatened anybody.", "No, nothing like that. I just know it's not legal."]}
      - {ask: saw_it, prompt: "Did you see that yourself?", say: ["Yes, this morning.", "Yes, with my own eyes, an hour ago."]}

  - id: bomb-phoned-in
    title: A bomb threat is phoned to a business
    keywords: [bomb threat, explosive threat, threatening call]
    speakers: [employee]
    facts: {incident: bomb_threat}
    opening:
      tells: [incident]
      say:
        - "This is {store}. [[A man just called and said there's a bomb in the building]]."
        - "[[A man phoned the front desk and said this place is going to blow up]]."
        - "(hard) We've been getting crank calls all week, but [[a man just called and said he left a pipe bomb in our restroom]]."
    details:
      - {ask: what_said, say: ["Just that, and that we have one hour. Then he hung up.", "That, and get everybody out. It was a man's voice, kind of muffled."]}
      - {ask: anyone_inside, prompt: "Is everybody out?", say: ["We're walking them out now.", "Almost. The manager's checking the back."]}
    updates:
      - {say: ["Everyone's out now. We're across the street."]}

  - id: bomb-note-at-school
    title: A written bomb threat at a school
    keywords: [bomb threat, school threat, explosive threat]
    speakers: [official]
    facts: {incident: bomb_threat}
    opening:
      tells: [incident]
      say:
        - "This is the office at {school}. [[We got an email saying explosives will go off here at noon]]."
        - "I'm the principal at {school}. [[A teacher found a note that says there's a bomb in a locker]]."
        - "(hard) This is {school}. It's probably a prank, but [[someone left a message that the gym is wired to explode today]]."
    details:
      - {ask: saw_it, prompt: "Has anyone seen a device?", say: ["No, nothing so far.", "No, and we've told staff not to touch anything."]}
      - {ask: anyone_inside, prompt: "Is everybody out?", say: ["We're moving the students to the field now.", "Not yet. We're starting now."]}

  - id: bomb-under-car
    title: Someone is told of a bomb at home
    keywords: [bomb threat, car bomb threat, explosive threat]
    speakers: [panicked, relative]
    facts: {incident: bomb_threat}
    opening:
      tells: [incident]
      say:
        - "[[I got a text that there's a bomb under my car]]."
        - "[[Someone left a voicemail that the box on my porch will explode if I move it]]."
        - "(hard) A guy I fired sent me a nasty message. [[He says he's put dynamite under my deck]]."
    details:
      - {ask: caller_safe, say: ["I'm down the street, at a neighbor's.", "I think so. We walked to the corner."]}
      - {ask: happened_before, say: ["No, never.", "No, this is the first thing like it."]}
