# Jobs that officers are asked to do, or start themselves.
beats:
  officer_address:
    ask: address
    prompt: "What's the location?"
    say: ["{address}.", "Show it at {address}.", "It's going to be {address}."]
  officer_corner:
    ask: address
    prompt: "What's your location?"
    say: ["{corner}.", "Show me near {corner}.", "It'll be {corner}."]
  officer_needs_nothing:
    ask: what_needed
    prompt: "Do you need anything else from us?"
    say: ["Negative, just start a card.", "No, just the number when you have it.", "Not at this time."]
  police_wanted_when:
    ask: how_soon
    prompt: "When do you need the officer?"
    say: ["In about half an hour.", "Twenty minutes or so, if you can.", "As soon as one's free. We'll wait."]
  injury_needs_no_ambulance:
    ask: what_needed
    prompt: "Do you need an ambulance?"
    say: ["Negative. It's been taken care of. I just need a number for the paperwork.", "No, no EMS. This is only so it's on record.", "No, first aid took care of it. Just log it for the report."]

situations:
  - id: officer-with-witness
    title: An officer helps a woman on her court day
    keywords: [civil standby, police escort, courtesy transport, citizen assist]
    speakers: [officer]
    facts: {incident: police_service, police_task: [stand_by, accompany, drive_person]}
    opening:
      tells: [incident]
      say: ["{patrol}, [[start me a card. I'm out with a Ms. {surname}]], no problems here.", "{patrol}. [[I'll be tied up a while with a female party]], last name {surname}. Everything's calm."]
    details:
      - officer_address
      - by: police_task
        prompt: "What do you need on the card?"
        say:
          stand_by:
            - "[[I'm standing by while she gets her clothes out of her old apartment]]."
            - "[[She's boxing up her things at the ex's, and I'm staying until she's done]]. He's agreed to it."
            - "(hard) She asked for an escort to get her belongings. [[I'm just waiting at the door while she packs]]."
          accompany:
            - "[[She's driving herself to the courthouse, and I'll be following her over]]."
            - "[[She'll be in her own car, and I'm leading her to the county line]]."
            - "(hard) I offered her a ride to court, but she wants her own car. [[I'll run behind her the whole way]]."
          drive_person:
            - "[[She's riding with me to the courthouse]]. Starting mileage 41,206."
            - "[[I've got her in my back seat, going to the shelter]]. Starting mileage 18,340."
            - "(hard) I'm escorting her to court. She has no car, so [[she's in mine]]. Starting mileage 52,117."

  - id: custody-handover
    title: A parent wants an officer at a custody handover
    keywords: [child custody exchange, civil standby, keep the peace, citizen assist]
    speakers: [self]
    facts: {incident: police_service, police_task: stand_by}
    opening:
      tells: [incident, police_task]
      say:
        - "I'm handing my kids over to my ex for the weekend, and [[I'd like an officer there while we do it]]."
        - "[[Could somebody be present when I pick up my daughter from her father]]? My lawyer suggested it."
        - "(hard) My ex and I used to fight like crazy, so now we swap our son with a deputy watching. [[I need one to stand by for it today]]."
    details:
      - {ask: still_happening, prompt: "Is there any trouble right now?", say: ["No, I'm the only one here so far.", "Not a bit. We both agreed to do it this way."]}
      - police_wanted_when
    updates:
      - {say: ["Me again. My ex is running ten minutes late, so there's no rush."]}

  - id: collecting-belongings
    title: Someone wants an officer present to collect belongings
    keywords: [property retrieval, civil standby, keep the peace, citizen assist]
    speakers: [self]
    facts: {incident: police_service, police_task: stand_by}
    opening:
      tells: [incident, police_task]
      say:
        - "I moved out last week, and [[I'd like an officer to wait while I get the rest of my stuff]]."
        - "(hard) My old roommate still has my TV and my tools from when I moved out. [[I just want a cop standing there when I load up]]."
    details:
      - {ask: what_said, prompt: "What have they said about you coming by?", say: ["That it's fine, it's all boxed up. I'd just feel better with a witness.", "To come get it whenever. Nobody's arguing over any of it."]}
      - police_wanted_when

  - id: helping-another-agency
    title: Another agency wants an officer's help
    keywords: [assist other agency, outside agency assist, message delivery, mutual aid police]
    speakers: [center]
    facts: {incident: police_service, police_task: lend_a_hand}
    opening:
      tells: [incident]
      say: ["{neighboring_county} Sheriff's dispatch. [[We could use one of your officers for a few minutes]].", "Hi, it's {neighboring_county}. [[I've got a favor to ask of one of your patrols]]."]
    details:
      - tells: [police_task]
        say:
          - "[[Our investigator's over there for an interview and needs someone who speaks Spanish]]."
          - "[[One of our deputies is over there and needs to borrow a fingerprint kit]]."
          - "(hard) We recovered a stolen trailer over here. The owner lives in your county and has no phone. [[Could someone knock and tell him to call us]]?"

  - id: funeral-procession
    title: A funeral home asks for a police car
    keywords: [funeral escort, funeral procession, police escort]
    speakers: [official]
    facts: {incident: police_service, police_task: accompany}
    opening:
      tells: [incident]
      say: ["This is {surname} Funeral Home. [[We're hoping for a police car]] after today's service.", "(hard) {surname} Funeral Home calling. We're transporting a gentleman shortly, and [[we need some assistance from an officer]]."]
    details:
      - tells: [police_task]
        say:
          - "[[Someone to lead the procession out to the cemetery]]. It's about thirty cars."
          - "[[A cruiser out in front of the hearse]], as far as the cemetery gates."
          - "[[Just to ride ahead of the family's cars and get us through the lights]]."
      - police_wanted_when

  - id: night-deposit
    title: A business wants an officer for its bank run
    keywords: [bank escort, money escort, bank deposit, police escort]
    speakers: [employee]
    facts: {incident: police_service, police_task: accompany}
    opening:
      tells: [incident]
      say: ["This is {store}. We're closing up, and [[we were told we could ask for an officer]].", "(hard) It's {store}. We got held up last year, and we've had a big day, so [[we'd like an officer for closing]]."]
    details:
      - tells: [police_task]
        say:
          - "[[Someone to follow my car to the bank]] while I drop the deposit."
          - "[[Just somebody to walk with me to the night deposit box]]. It's two blocks."
          - "(hard) I have to drive the deposit over, and [[I want a patrol car behind me until the cash is in the bank]]."
      - police_wanted_when

  - id: prisoner-run
    title: A deputy moves a prisoner
    keywords: [prisoner transport, jail transport, court transport]
    speakers: [officer]
    place: none
    facts: {incident: police_service, police_task: drive_person}
    opening:
      tells: [incident, police_task]
      say:
        - "{patrol}, [[leaving the jail with one male for town court]]."
        - "{patrol}. Court's done, [[I've got one female in the car going back to the jail]]."
        - "(hard) {patrol}, I'm doing a transfer. [[One inmate in my van, headed for the {neighboring_county} jail]]."
    details:
      - {ask: anything_else, prompt: "Anything else for the card?", say: ["Starting mileage 30,455.", "Mileage is 67,902. I'll call when I get there."]}

  - id: deputy-calls-for-a-man
    title: A deputy goes to pick a man up
    keywords: [warrant service, arrest warrant, wanted person, prisoner transport]
    speakers: [officer]
    facts: {incident: police_service, police_task: [serve_warrant, drive_person]}
    opening:
      tells: [incident]
      say: ["{patrol}, [[I need a card. I'm picking up a {male_name} {surname}]].", "{patrol}, [[I'm here to pick up a male party]], last name {surname}."]
    details:
      - officer_address
      - by: police_task
        prompt: "What do you need on the card?"
        say:
          serve_warrant:
            - "[[The judge signed an order for his arrest]], and I'm about to knock."
            - "[[He skipped court and there's a bench warrant]]. I'm going up to the door now."
            - "(hard) It's over an old traffic ticket. [[There's active paper on him and I'm here to arrest him on it]]."
          drive_person:
            - "[[He's a witness with no car, and I'm driving him to the grand jury]]."
            - "[[I'm giving him a lift to the station]] to look at photos. He's not in any trouble."
            - "(hard) He's testifying in a burglary case, and [[I'm his ride to court]]."

  - id: search-team-goes-in
    title: Investigators search a house
    keywords: [search warrant, warrant service, warrant execution]
    speakers: [officer]
    facts: {incident: police_service, police_task: serve_warrant}
    opening:
      tells: [incident, police_task]
      say:
        - "{patrol}, myself and three investigators [[will be executing a search warrant]]."
        - "{patrol}. [[We've got a judge's signature to search a house, and we're going in]] in two minutes."
        - "(hard) {patrol}, this is off last month's burglary case. [[We have signed paper to search the suspect's garage, and we're serving it now]]."
    details:
      - officer_address
      - {ask: what_needed, say: ["Hold the channel until I clear it.", "Just a status check in five minutes."]}
    updates:
      - {say: ["{patrol}, we're in and it's secure. You can release the channel."]}

  - id: wanted-at-work
    title: Officers go to arrest someone at work
    keywords: [warrant arrest, wanted person, warrant service, fugitive]
    speakers: [officer]
    facts: {incident: police_service, police_task: serve_warrant}
    opening:
      tells: [incident, police_task]
      say:
        - "{patrol} and {patrol2}, out at {store}. [[We're here for an employee who's wanted out of county court]]."
        - "{patrol}, show two of us at {store}, [[attempting a felony warrant on one of the staff]]."
        - "(hard) {patrol}, out at {store}. [[We have an arrest order for the night cashier]], on an old theft charge."
    details: [officer_address, officer_needs_nothing]

  - id: sobriety-checkpoint
    title: Officers set up a checkpoint
    keywords: [dwi checkpoint, sobriety checkpoint, special detail, special assignment]
    speakers: [officer]
    place: corner
    facts: {incident: police_service, police_task: work_event}
    opening:
      tells: [incident, police_task]
      say:
        - "{patrol}, [[four of us are setting up the sobriety checkpoint]]. We'll be here about three hours."
        - "{patrol}. [[Cones are out for the DWI roadblock]], put {patrol2} on it with me."
        - "(hard) {patrol}, we'll be stopping cars for a few hours, looking for drunk drivers. [[It's the holiday checkpoint]], one card for the whole thing."
    details: [officer_corner, officer_needs_nothing]

  - id: seat-belt-campaign
    title: Officers work a seat belt campaign
    keywords: [seat belt checkpoint, enforcement detail, special detail, directed enforcement]
    speakers: [officer]
    place: corner
    facts: {incident: police_service, police_task: work_event}
    opening:
      tells: [incident, police_task]
      say:
        - "{patrol}, [[starting the Buckle Up New York checkpoint]] with {patrol2}."
        - "{patrol}. [[I'm on the grant-funded seat belt checkpoint]] for the next four hours."
        - "(hard) {patrol}, we'll be stopping cars and running plates for a while. [[We're opening the seat belt road check]]."
    details: [officer_corner, officer_needs_nothing]

  - id: officers-at-event
    title: Officers work a public event
    keywords: [special event, community event, special detail, extra duty]
    speakers: [officer]
    facts: {incident: police_service, police_task: work_event}
    opening:
      tells: [incident, police_task]
      say:
        - "{patrol}, [[I'm assigned to the festival at {park}]] until it closes."
        - "{patrol}. [[Two of us are working the football game]] for the next three hours."
        - "(hard) {patrol}. If you get calls about sirens and screaming kids, that's us. [[We're doing the department's open house at {park}]]."
    details: [officer_address, officer_needs_nothing]

  - id: officer-hurt-on-duty
    title: An officer reports a minor injury of their own
    keywords: [officer injured, injury on duty, injury report]
    speakers: [officer]
    facts: {incident: injury_on_record, hurt_at_work_or_in_custody: officer}
    opening:
      tells: [incident, hurt_at_work_or_in_custody]
      say:
        - "{patrol}, start me a card. [[I scraped up my hand on a fence]] on that last call."
        - "{patrol}. Sarge wants it written up that [[I jammed my thumb in the cruiser door]] this shift."
        - "(hard) {patrol}, I took a fall. Slipped getting out of the car on patrol, and [[I need it noted that I skinned my knee]]."
    details: [officer_address, injury_needs_no_ambulance]

  - id: jail-logs-injury
    title: The jail records an injury
    keywords: [inmate injury, prisoner injury, jail incident, injury report]
    speakers: [officer]
    place: none
    facts: {incident: injury_on_record, hurt_at_work_or_in_custody: [inmate, officer]}
    opening:
      tells: [incident]
      say: ["Sergeant {surname} at the jail. [[I need an incident number for a minor injury]].", "This is Corporal {surname}, over at the jail. [[We had a little mishap I have to write up]]."]
    details:
      - by: hurt_at_work_or_in_custody
        prompt: "Who was hurt?"
        say:
          inmate:
            - "[[One of the men in B block rolled his ankle]] playing basketball."
            - "[[A prisoner on kitchen duty nicked his finger]] on a can."
            - "(hard) [[An inmate, he's got a fat lip]]. I thought he'd been in a fight, but the video shows him tripping on the stairs."
          officer:
            - "[[One of my deputies pinched his hand in a cell door]] on rounds."
      - injury_needs_no_ambulance

  - id: hurt-in-training
    title: A supervisor records a training injury
    keywords: [officer injured, training injury, injury on duty]
    speakers: [officer]
    facts: {incident: injury_on_record, hurt_at_work_or_in_custody: officer}
    opening:
      tells: [incident, hurt_at_work_or_in_custody]
      say:
        - "Lieutenant {surname} here. [[One of my officers tweaked her wrist in training today]], on the clock."
        - "(hard) It's Sergeant {surname}. [[Our K-9 nipped his own handler's knuckle]] during drills this shift. Barely a scratch."
    details: [officer_address, injury_needs_no_ambulance]

  - id: door-check-on-patrol
    title: An officer tries the doors of a closed business
    keywords: [business check, building check, open door, unsecured building]
    speakers: [officer]
    facts: {incident: building_security, found_open: [false, true]}
    opening:
      tells: [incident]
      say: ["{patrol}, [[I'm on foot at {store}, checking doors]].", "{patrol}. [[Doing my after-hours walk around {store}]].", "(hard) {patrol}, they had that break-in at {store} last month, so [[I'm giving the place a once-over]]."]
    details:
      - officer_address
      - by: found_open
        say:
          false:
            - "Affirmative, [[front and back are both locked]]."
            - "[[Tight all the way around]]. Just log that I was here."
            - "(hard) The back door looked ajar from the car, but I've tried it, and [[everything's locked]]."
          true:
            - "Negative, [[the side door's unlocked]]. No pry marks, nothing disturbed."
            - "No, [[the loading dock door came right open when I pulled it]]. No damage. Try for a keyholder."
            - "(hard) Front's good, back's good. Stand by. [[The delivery door isn't locked]]. Looks like they just forgot."
    updates:
      - {when: {found_open: false}, set: {found_open: true}, say: ["{patrol}, I missed one. [[The cellar door's unlocked]]. No sign of force."]}

  - id: house-of-people-away
    title: A neighbor is minding an empty house
    keywords: [vacation check, house check, extra patrol, open door, open garage]
    speakers: [neighbor, rambler]
    facts: {incident: building_security, found_open: [false, true]}
    opening:
      tells: [incident]
      say: ["The people next door are in Florida, and [[I'd like an officer to have a look at their house]].", "My neighbors are overseas for a month. [[Could someone go by their place]]?"]
    details:
      - by: found_open
        prompt: "Is the house closed up?"
        say:
          false:
            - "Oh yes, [[it's all locked and nothing's wrong]]. They just asked me to have the police stop by once."
            - "[[Shut tight, same as they left it]]. I'd just feel better if somebody checked."
            - "(hard) They were burglarized years ago, so they fret. But yes, [[every door and window is shut]]."
          true:
            - "No, that's just it. [[The garage door's up]], and it was down yesterday."
            - "No, [[one of the downstairs windows is wide open]]. It isn't broken."
            - "(hard) My first thought was burglars, but nothing's broken or out of place. [[The back door's just standing open]]."
      - {ask: saw_it, prompt: "Have you seen anyone around?", say: ["Not a soul.", "No, nobody. No strange cars, either."]}

  - id: closed-school-checked
    title: An officer looks over a closed school
    keywords: [school check, premises check, security check, open window]
    speakers: [officer]
    facts: {incident: building_security, found_open: [false, true]}
    opening:
      tells: [incident]
      say: ["{patrol}, [[making a pass around {school}]] while it's closed for the break.", "{patrol}, [[out at {school}, walking the outside]]. Nobody's around."]
    details:
      - officer_address
      - by: found_open
        say:
          false:
            - "It is. [[Tried every door, they all held]]."
            - "Yes, [[all buttoned up]]. I'll be clear in five."
            - "(hard) There's a light on in the gym, but that's on a timer. [[Doors and windows are all tight]]."
          true:
            - "Negative. [[A ground-floor classroom window's been left up]]. Screen's intact."
            - "No, [[the gym door's propped with a wedge]]. Probably the custodian. Nothing's out of place."

  - id: shop-door-ajar
    title: A passer-by finds a closed shop open
    keywords: [open door, unsecured premises, open business]
    speakers: [passerby]
    facts: {incident: building_security, found_open: true}
    opening:
      tells: [incident, found_open]
      say: ["{store} is closed and dark, but [[the front door's hanging open]].", "(hard) I almost walked into {store} before I saw they're closed. [[Nobody locked up, the door's open about a foot]]."]
    details:
      - {ask: damage, say: ["No. The glass is fine, the lock looks fine.", "Not that I can see. It all looks neat in there."]}
      - {ask: anyone_inside, prompt: "Is anyone inside?", say: ["I called out and nobody answered.", "Doesn't look like it."]}
