beats:
  stroke_onset:
    by: hours_since
    prompt: "When did this start?"
    say:
      0:
        - "[[Ten minutes ago]], no more."
        - "[[Just now]]. {He} was fine, and then all at once {he} wasn't."
        - "[[Not even half an hour ago]]. I was right there."
        - "[[About twenty minutes ago]], out of nowhere."
        - "(relative, hard) {He}'s had a cold all week, but this came on [[fifteen minutes ago]]."
        - "(child) [[Just a little bit ago, right before I called]]."
        - "(nurse) Sudden onset, witnessed, [[twenty minutes ago]]."
      15:
        - "Last night, at supper. [[So fifteen hours ago]], about."
        - "It was yesterday, but late. [[It's been maybe fifteen hours]]."
        - "[[Fifteen hours ago]] or so. {He} thought {he} could sleep it off."
      30:
        - "Yesterday morning. [[That's thirty hours now]], I guess."
        - "Yesterday. [[It's been more than a day, thirty hours maybe]]."
        - "[[About thirty hours ago]]. {He} wouldn't let me call."
      72:
        - "It came on all at once, [[three days ago]]. {He} wouldn't go in."
        - "[[Three days back]], very suddenly. We kept thinking it would pass."
        - "[[It's been three full days]]. I know, I should have called."
        - "(hard) I only made up my mind to call ten minutes ago, but it hit {him} [[three days ago]]."
        - "(nurse) The family says it came on suddenly [[three days ago]]."
  stroke_sign:
    by: stroke_sign
    say:
      vague:
        - "[[Nothing I can put my finger on]]. {He} just feels strange."
        - "[[{He} feels odd, that's all]], and strokes run in the family."
        - "[[Only a funny feeling {he} can't describe]]."
        - "[[{He} looks the same to me, but {he} says something feels wrong]]."
      speech:
        - "[[{His} words started coming out slurred]], like {he}'s drunk, and {he} doesn't drink."
        - "[[{He} knows what {he} wants to say, but can't get the words out right]]."
        - "[[{His} talking went all thick and mushy]]."
        - "(hard) {He} sounds like {he}'s got a mouthful of marbles. [[{He} can't pronounce anything]]."
      weakness:
        - "[[{His} left arm and leg went weak]]. {He} can move them, but there's no strength."
        - "[[{His} whole right side went numb]]."
        - "[[One hand has hardly any grip]], and that leg feels heavy too."
        - "(hard) {He} blamed it on sitting funny, but [[the arm and leg on one side went numb and stayed that way]]."
      droop:
        - "[[One side of {his} face is sagging]]."
        - "[[{His} smile's gone crooked]]. The left half doesn't move."
        - "[[The right corner of {his} mouth is hanging down]]."
        - "(hard) [[Half {his} face has slid down]], like after the dentist."
      balance:
        - "[[{He} suddenly can't walk straight]]. {He} has to hold the wall."
        - "[[{His} balance just went]]. {He} hasn't fallen, I've got {him} in a chair."
        - "[[{He} reaches for things and misses]], and {he} staggers."
        - "[[{He}'s lurching around like the floor's a boat]]."
      vision:
        - "[[{He} started seeing two of everything]]."
        - "[[The sight in one eye just went out]]."
        - "[[Half of what {he} looks at is missing]], {he} says."
        - "[[Everything went blurry on {him} all at once]]."
      headache:
        - "[[A terrible headache hit {him} out of the blue]]."
        - "[[{He} got the worst pain in {his} head {he}'s ever had]], in one second."
        - "[[{His} head started splitting]], like a thunderclap, {he} says."
        - "[[It's a blinding pain in {his} skull that came from nowhere]]."

situations:
  - id: stroke-suspected-at-home
    title: The family suspects a stroke
    keywords: [stroke, cerebrovascular accident, transient ischemic attack, possible stroke]
    speakers: [relative]
    facts: {incident: medical, complaint: stroke, stroke_sign: [vague, speech, weakness, droop, balance, vision, headache], hours_since: [0, 72], age: 52..90, sex: [male, female], consciousness: alert, breathing: normal, stroke_history: neither}
    variants:
      - {stroke_sign: null, consciousness: not_alert}
      - {stroke_sign: speech, consciousness: not_alert, sex: female}
      - {stroke_sign: vague, breathing: abnormal}
      - {stroke_sign: vague, stroke_history: [stroke, tia]}
      - {stroke_sign: [vague, weakness], age: 24..34, hours_since: 0}
      - {stroke_sign: vague, age: 36..51, hours_since: 0}
      - {stroke_sign: [speech, weakness, droop], hours_since: [15, 30], sex: male, hard: true}
      - {stroke_sign: vague, breathing: abnormal, hours_since: [15, 30], sex: female, hard: true}
    opening:
      - tells: [incident, complaint]
        say:
          - "[[I think {person} has had a stroke]]."
          - "Something's wrong with {person}. [[I'm afraid it's a stroke]]."
          - "It's {person}. [[Could this be a stroke?]] {He} isn't right."
          - "[[{Person} might be having one of those mini-strokes]], or a real one."
          - "(hard) I told myself {person} was only tired, but [[now I'm thinking stroke]]."
          - "(hard) Maybe I'm wrong about {person}, but [[I'm worried it's a stroke]]."
          - "(hard) It's {person}. {He}'s not {himself}, and [[I think it might be a stroke]]."
      - sounds_serious
    details:
      - stroke_sign
      - when: {stroke_sign: vague}
        ask: other_symptoms
        prompt: "Anything else, like weakness, drooping, slurring, a headache, or trouble seeing or walking?"
        say: ["No, none of that.", "No, I checked. Not one of those.", "Hang on, I'll ask. No, none of those things.", "No, nothing like that."]
      - stroke_onset
      - awake
      - breathing
      - age
      - by: stroke_history
        prompt: "Has {he} had anything like this in the past?"
        say:
          neither: ["[[No, never]].", "[[Nothing like it]], no.", "No, [[this is the first time]].", "(hard) {His} mother had a stroke, but [[{he} never has]]."]
          stroke:
            - "Yes, [[{he} had a stroke]] four years ago and got all of it back."
            - "[[A full stroke]], two winters ago. {He} recovered completely."
            - "[[{He} spent a month in rehab after a stroke]] once."
            - "Yes, [[a big one, a clot in the brain]]. You'd never know it now."
          tia:
            - "[[{He} had a mini-stroke]] last spring."
            - "Once. [[The doctor called it a TIA]]."
            - "[[One of those little warning strokes]] that clears up in an hour."
            - "[[Two TIAs]], but never a full stroke."
    updates:
      - {when: {stroke_sign: vague, consciousness: alert}, set: {stroke_sign: droop}, say: ["Wait, now [[one side of {his} mouth is drooping]]."]}

  - id: stroke-heard-secondhand
    title: A relative has been told of a possible stroke
    keywords: [stroke, cerebrovascular accident, possible stroke]
    speakers: [relative]
    facts: {incident: medical, complaint: stroke, secondhand_report: true, hours_since: [0, 72], age: 60..90, sex: [male, female]}
    opening:
      tells: [incident, complaint]
      say:
        - "[[They're saying {person} had a stroke]]. Can you get someone over there?"
        - "I just got word that [[{person} may have had a stroke]]."
    details:
      - secondhand_report
      - by: hours_since
        prompt: "Do you know when it started?"
        say:
          0: ["They said [[a few minutes ago]].", "[[Within the last half hour]], from what I was told."]
          72: ["They said [[three days ago]], and nobody told me.", "[[Three days back]], apparently."]
      - age

  - id: stroke-signs-in-public
    title: Someone shows signs of a stroke at work or in a store
    keywords: [stroke, facial droop, slurred speech, one-sided weakness]
    speakers: [employee, passerby]
    facts: {incident: medical, complaint: stroke, stroke_sign: [droop, weakness], hours_since: 0, age: 45..84, sex: [male, female], consciousness: alert, breathing: normal}
    opening:
      by: stroke_sign
      tells: [incident, complaint]
      say:
        droop:
          - "{Person} was in the middle of talking and [[half {his} face just dropped]]."
          - "We need an ambulance for {person}. [[{His} mouth has gone slack on one side]]."
          - "(hard) {Person} has started drooling, and [[the left side of {his} face is hanging]]."
        weakness:
          - "{Person} dropped {his} coffee, and now [[{his} right arm and leg are weak and numb]]."
          - "We had to sit {person} down. [[All the strength drained out of {his} left side]]."
          - "(hard) {Person} nearly took a fall, but we caught {him}. [[One whole side of {him} suddenly went weak]]."
    details:
      - {by: hours_since, prompt: "When did this start?", say: {0: ["[[Two or three minutes ago]].", "[[Just now]], right in front of me.", "[[Five minutes ago]], at the most."]}}
      - awake
      - breathing
      - age
    updates:
      - {say: ["Somebody's gone out front to wave them in."]}

  - id: stroke-signs-seen-by-child-or-nurse
    title: A child or a nurse notices a changed face or speech
    keywords: [stroke, facial droop, slurred speech, stroke alert]
    speakers: [child, nurse]
    facts: {incident: medical, complaint: stroke, stroke_sign: droop, hours_since: 0, age: 62..88, sex: [male, female], consciousness: alert, breathing: normal}
    variants:
      - {stroke_sign: speech, hours_since: [0, 72], speakers: [nurse]}
    opening:
      by: stroke_sign
      tells: [incident, complaint]
      say:
        droop:
          - "(child) Something's wrong with {person}. [[{His} face looks melted on one side]]."
          - "(child) {Person} tried to smile and [[only half {his} mouth went up]]."
          - "(nurse) This is {care_home}. I have a resident with [[a new left facial droop]]."
        speech:
          - "(nurse) I'm a home health nurse. My client has [[new slurred speech, and I suspect a CVA]]."
          - "(nurse) I'm a visiting nurse, with a client who has [[new trouble finding words]]. Sugar's normal, so I'm thinking stroke."
    details: [stroke_onset, age, awake, breathing]
