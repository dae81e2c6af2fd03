situations:
  - id: diabetic-at-home
    title: A diabetic's blood sugar is off at home
    keywords: [diabetic problem, diabetic emergency, low blood sugar, hypoglycemia]
    speakers: [relative, rambler, child]
    facts: {incident: medical, complaint: diabetic, age: 26..84, sex: [male, female], consciousness: alert, breathing: normal}
    variants:
      - {consciousness: [not_alert, unconscious], speakers: [relative, panicked, child]}
      - {breathing: abnormal}
      - {consciousness: [not_alert, unconscious], breathing: abnormal, hard: true, speakers: [relative, panicked]}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "It's {person}. [[{His} sugar's way off]] and I can't get it straightened out."
          - "{Person} [[took {his} insulin and then never ate]]."
          - "I just did a finger stick on {person} and [[the glucose meter says 48]]."
          - "(child) {Person} [[has diabetes and {his} arm thing keeps beeping]]."
          - "(child) {Person} [[has diabetes and the phone says {his} number's too low]]."
          - "(hard) I figured {person} was just worn out from the heat, but [[{his} sugar's dropped into the forties]]."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "I found {person} slumped over, and [[{he}'s diabetic, the meter says 31]]!"
          - "{Person} [[took {his} insulin and never ate]], and now {he}'s just lying there!"
          - "{Person} has gone limp on the couch. [[It's {his} blood sugar, it's crashed]]."
          - "(child) {Person} is lying on the couch and not moving. [[{He} has diabetes and the phone says {his} number's too low]]."
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - age
      - {hard: true, when: {consciousness: alert}, ask: anything_else, say: ["(relative, rambler) {He} says {he} feels weak and a little shaky.", "(relative, rambler) Only that {he} hasn't had much appetite this week."]}
    updates:
      - {when: {consciousness: alert}, set: {consciousness: unconscious}, say: ["Something's changed. [[{He} slumped over and I can't wake {him}]]."]}
  - id: diabetic-at-work
    title: A coworker's blood sugar drops
    keywords: [diabetic problem, diabetic emergency, low blood sugar, insulin reaction]
    speakers: [employee]
    facts: {incident: medical, complaint: diabetic, age: 22..64, sex: [male, female], consciousness: alert, breathing: normal, acting_out_of_character: [false, true]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} is [[type 1, and the alarm on {his} pump keeps going off]]."
        - "{Person} worked through lunch and [[now {his} blood sugar's crashing]]."
        - "We've got somebody in the break room [[having an insulin reaction]]."
        - "(hard) {Person} got so wobbly we had to sit {him} down. [[{He}'s diabetic and {he}'s running low]]."
    details:
      - {ask: blood_sugar, say: ["It was 55 a minute ago.", "Yeah, it's in the low fifties.", "The app on {his} phone says 58."]}
      - tells: [consciousness]
        prompt: "Is {he} awake?"
        say: ["[[Wide awake]], yes.", "Yes, [[{he}'s up and answers right away]].", "Yes, [[not drowsy at all]]."]
      - by: acting_out_of_character
        say:
          true:
            - "No. [[{He}'s cursing at everybody]], and {he}'s the nicest person here."
            - "Not at all. [[{He} keeps giggling and putting {his} shoes in the fridge]]."
            - "[[{He}'s gotten really belligerent]], {he} knocked the juice out of my hand."
            - "(hard) Pretty much. Well, except [[{he}'s singing and emptying out all the drawers]]."
          false:
            - "Yes, [[same as any other day]], just shaky."
            - "[[Totally {himself}]]. {He}'s apologizing for the fuss."
            - "Yeah, [[calm and sensible]]."
            - "(hard) {He} gets combative when it's really low, but [[not today, {he}'s perfectly normal]]."
      - breathing
  - id: diabetic-high-reading
    title: A diabetic's own reading will not come down
    keywords: [diabetic problem, high blood sugar, hyperglycemia]
    speakers: [self]
    facts: {incident: medical, complaint: diabetic, age: 19..80, sex: [male, female], consciousness: alert, breathing: [normal, abnormal]}
    opening:
      tells: [incident, complaint]
      say:
        - "[[My sugar's been over 400 all day]] and it won't come down."
        - "[[I ran out of insulin]] on Friday, and now my meter just says HI."
        - "[[My insulin pump quit overnight]] and my numbers keep climbing."
        - "(hard) I thought I was coming down with something, I'm so thirsty, but I tested and [[my glucose is 480]]."
    details: [age, awake, breathing]
    updates:
      - {say: ["I've unlocked the front door, and I put the dog in the bedroom."]}

  - id: eye-hurt-in-workshop
    title: An eye is hurt during a project
    keywords: [eye injury, eye problem, foreign object in eye]
    speakers: [relative, employee]
    facts: {incident: medical, complaint: eye_problem, age: 19..66, sex: [male, female], consciousness: alert, breathing: normal, eye_trouble: [scratched, splashed, cut_open]}
    variants:
      - {eye_trouble: cut_open, consciousness: not_alert}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} was fixing something in the shop and [[did something to {his} eye]]."
          - "{Person} [[has a hand clamped over one eye]] and can't open it."
          - "It's {person}, [[{he} got it right in the eye]]. {He} wasn't wearing goggles."
          - "(hard) {Person} came out of the shop holding a rag to {his} face. [[It's {his} left eye]]."
      - sounds_serious
    details:
      - by: eye_trouble
        say:
          scratched:
            - "[[Some sawdust blew in]]. It's red and watering, but {he} can see."
            - "[[A bit of grit got under the lid]], and {he}'s been rubbing it."
            - "[[The corner of a sheet of sandpaper brushed it]]. It just looks pink."
            - "[[There's a speck in there]] that won't rinse out."
          splashed:
            - "[[A little cleaner splashed up into it]]. The bottle's capped, nothing spilled."
            - "[[A drop of paint stripper flicked in]] off the brush. It stings like crazy."
            - "[[{He} wiped it with a rag that had degreaser on it]]."
            - "[[{He} got a squirt of bleach water in it]]. We've been rinsing."
          cut_open:
            - "A spring let go and hit it. [[The eyeball itself is cut]]."
            - "A bungee cord snapped back. [[The colored part has filled with blood]]."
            - "A chunk of wood kicked back, and [[there's fluid leaking from the eyeball]]."
            - "A chip flew off the chisel. [[It's split the white, and the pupil's the wrong shape]]."
      - awake
      - breathing
      - age
  - id: eye-swollen-shut
    title: A sore eye with no injury
    keywords: [eye problem, eye infection, eye pain]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: eye_problem, age: 55..92, sex: [male, female], consciousness: alert, breathing: normal, eye_trouble: no_injury}
    variants:
      - {consciousness: not_alert, speakers: [relative]}
    opening:
      - when: {consciousness: alert}
        tells: [incident, complaint]
        say:
          - "{Person} [[woke up with one eye swollen shut]] and all crusty."
          - "{Person} has [[an eye that's beet red and weeping]], and I can't get {him} to the clinic."
          - "It's {person}. [[{His} eyelid's puffed up like a plum]] and there's pus in the corner."
          - "(hard) {Person} looks like somebody punched {him}, but [[it's an infected eye]]."
      - when: {consciousness: not_alert}
        tells: [incident, complaint]
        say:
          - "{Person} [[has a badly infected eye]], and today {he}'s gone way downhill."
          - "It's {person}. [[{His} eye's swollen shut and full of pus]], and I think it's making {him} really sick."
    details:
      - tells: [eye_trouble]
        say:
          - "[[Nothing hit it]]. It started itching Tuesday and got worse."
          - "[[It just came on by itself]] over a few days."
          - "[[There wasn't any accident]]. It began as a little sty."
          - "[[Nothing got in it]]. Pinkeye's been going around the family."
      - awake
      - breathing
      - age
  - id: contact-lens-stuck
    title: A contact lens will not come out
    keywords: [eye problem, eye injury, contact lens]
    speakers: [self]
    facts: {incident: medical, complaint: eye_problem, age: 18..55, sex: [male, female], consciousness: alert, breathing: normal, eye_trouble: scratched}
    opening:
      tells: [incident, complaint, eye_trouble]
      say:
        - "I slept in my contacts and [[one's stuck, and I've scratched my eye]] going after it."
        - "[[My contact tore and half of it's still in there]]. I can't keep the eye open to drive."
        - "(hard) This is embarrassing. [[I poked my eye getting a lens out]], and it won't stop watering."
    details: [age, awake, breathing]
