beats:
  blood_flow:
    by: blood_flow
    prompt: "How badly is it bleeding?"
    say:
      nearly_stopped: ["[[It's about stopped]].", "[[Just a few drops]] now.", "[[It barely spots the bandage]].", "(hard) It looked awful at first, but [[it's down to almost nothing]]."]
      oozing: ["[[A slow ooze]], but it keeps on.", "[[Just a trickle]]. It slows down with pressure.", "[[It's seeping]], not gushing.", "[[A little at a time]], maybe a spoonful so far."]
      pouring: ["[[It's soaked two towels]] and it's still going.", "[[It's running steadily]], even with pressure.", "[[It won't stop]], there's a puddle on the floor.", "[[It comes right through whatever I put on it]]."]
      spurting: ["[[It's shooting out in pulses]].", "[[It's spraying]], it hit the wall.", "[[It squirts with every heartbeat]].", "[[It's pumping out]], there's blood everywhere."]
      unusual: ["[[It's not like any bleeding I've seen]]. It stops, then wells up all over again.", "[[Far more than makes sense]] for a cut that size.", "[[Something's not normal about it]], it's thin as water.", "[[It's bleeding strangely]], from all around the cut as well."]
  slow_to_clot:
    by: slow_to_clot
    say:
      no_reason: ["No, and [[{he} doesn't take anything]].", "[[Nothing at all]], no pills either.", "(hard) Just hay fever. [[{He} isn't on any pills]].", "(self) No, and [[I'm not on any pills]]."]
      disorder: ["[[{He} has hemophilia]].", "[[Von Willebrand's]]. {His} blood doesn't clot right.", "[[{He} was born missing a clotting factor]].", "[[{He}'s a bleeder]], it's a condition that runs in the family.", "(self) [[I have a clotting disorder]], I've always bled too easily."]
      thinners: ["[[{He}'s on warfarin]] for an old clot.", "{He} had a clot once, so [[{he} takes Eliquis]].", "Only that [[{he}'s on a blood thinner]].", "(hard) Nothing to speak of. [[Just the Coumadin {he} takes]].", "(self) [[I take Xarelto]], the blood thinner."]
situations:
  - id: overheated-in-the-yard
    title: Overheated after yard work
    keywords: [heat exposure, heat exhaustion, heat stroke, environmental emergency]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: exposure, age: 48..84, sex: [male, female], skin: usual, cardiac_history: false, consciousness: alert, breathing: normal}
    variants:
      - {consciousness: not_alert, speakers: [relative]}
      - {cardiac_history: true}
      - {skin: ashen, speakers: [relative]}
      - {skin: ashen, cardiac_history: true, hard: true, speakers: [relative]}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} was mowing all afternoon and [[the heat's gotten to {him}]]."
          - "{Person} [[got way too much sun]] out in the garden, and {his} legs are cramping."
          - "It's a hundred and four out and {person} [[is badly overheated]]."
          - "(hard) {Person} is weak and queasy. [[{He}'s been baking in that hot garage]] for hours."
      - sounds_serious
    details: [awake, breathing, age, skin, cardiac_history]
    updates:
      - {when: {consciousness: alert}, set: {consciousness: not_alert}, say: ["[[Now {he}'s mumbling and doesn't know where {he} is]]."]}
  - id: chilled-at-a-bus-stop
    title: Someone has been out in the cold too long
    keywords: [cold exposure, hypothermia, frostbite, environmental emergency]
    speakers: [passerby]
    place: corner
    facts: {incident: medical, complaint: exposure, age: 30..80, sex: [male, female], consciousness: [alert, not_alert], breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "There's {person} at the bus stop with no coat, and [[{he}'s half frozen]]."
        - "I'm with {person} who's been outside all night, and [[{he} can't stop shivering]]."
        - "(hard) {Person} is huddled on a bench here, and [[{he}'s soaked and chilled to the bone]]."
    details:
      - awake
      - breathing
      - {ask: treatment, say: ["I put my jacket around {him}.", "Somebody brought a blanket from their car."]}
  - id: field-crew-overheated
    title: Heat illness on a field crew
    keywords: [heat exposure, heat exhaustion, heat stroke]
    speakers: [employee]
    facts: {incident: medical, complaint: exposure, age: 19..58, sex: male, several_patients: [false, true], consciousness: not_alert}
    variants:
      - {several_patients: false, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "We're picking out here with no shade, and {person} [[is sick from the heat]]."
        - "I run a paving crew, and {person} [[has gotten too hot]]. We've got him in the shade."
        - "(hard) I think {person} has sunstroke. [[He's been roasting out here since six]]."
    details:
      - awake
      - breathing
      - by: several_patients
        say:
          true: ["[[Three, and the other two are just as confused]].", "[[Two more are the same way]], groggy and panting.", "[[Four now]], and none of them is making sense.", "(hard) Just him. Hold on. No, [[two others are sitting down now, dazed and gasping]]."]
          false: ["[[Just him]].", "[[Only the one]]. Everybody else is fine."]

  - id: cut-in-the-kitchen
    title: A cut hand or arm at home
    keywords: [hemorrhage, laceration, bleeding, cut]
    speakers: [relative]
    facts: {incident: medical, complaint: bleeding, age: 24..82, sex: [male, female], bleeding_from: cut, blood_flow: oozing, slow_to_clot: no_reason, consciousness: alert, breathing: normal}
    variants:
      - {blood_flow: [nearly_stopped, pouring, spurting, unusual]}
      - {slow_to_clot: [disorder, thinners]}
    opening:
      - tells: [incident, complaint, bleeding_from]
        say:
          - "{Person} [[sliced {his} hand]] on a can lid."
          - "A glass broke in the sink and {person} [[cut {his} forearm open]]."
          - "{Person} was chopping onions and [[gashed {his} palm]]."
          - "(hard) The knife slipped while {person} was slicing a bagel, and [[{he} cut {his} hand]]."
          - "(hard) There's broken glass all over the kitchen. {Person} [[gashed {his} arm on a jar]]."
      - sounds_serious
    details: [blood_flow, awake, breathing, slow_to_clot]
    updates:
      - {when: {blood_flow: pouring, consciousness: alert}, set: {consciousness: not_alert}, say: ["[[{He}'s fading on me, {he} can barely answer]]."]}
  - id: arm-through-a-window
    title: A deep cut from broken glass
    keywords: [hemorrhage, laceration, severe bleeding]
    speakers: [panicked, relative, employee]
    facts: {incident: medical, complaint: bleeding, age: 20..64, sex: [male, female], bleeding_from: cut, blood_flow: pouring, consciousness: [alert, not_alert, unconscious], breathing: normal}
    variants:
      - {blood_flow: spurting, consciousness: alert}
      - {consciousness: unconscious, breathing: absent, speakers: [panicked, employee]}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint, bleeding_from]
        say:
          - "{Person} was forcing a stuck window and [[the glass laid {his} arm open]]."
          - "A big mirror broke while {person} was moving it, and [[{his} leg's cut really deep]]."
          - "{Person} pushed on the storm door and [[the pane slashed {his} upper arm]]."
      - when: {consciousness: unconscious}
        tells: [incident, complaint, bleeding_from]
        say:
          - "{Person} [[put {his} arm through a window and it's cut wide open]], and now {he}'s collapsed!"
          - "A mirror broke on {person} and [[cut {his} leg really deep]]. {He} just went limp!"
          - "{Person} is on the floor and not moving! [[The glass in the door slashed {his} arm]]!"
      - sounds_serious
    details: [unresponsive, awake_unless_unresponsive, breathing, blood_flow]
  - id: nosebleed
    title: A nosebleed that keeps going
    keywords: [nosebleed, hemorrhage, bleeding, epistaxis]
    speakers: [self]
    facts: {incident: medical, complaint: bleeding, age: 45..88, sex: [male, female], bleeding_from: nose, blood_flow: oozing, slow_to_clot: [no_reason, thinners, disorder], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, bleeding_from]
      say:
        - "[[My nose has been bleeding]] for half an hour."
        - "[[I've got a nosebleed]] and pinching it hasn't worked."
        - "I blew my nose and [[now blood keeps dripping out of it]]."
        - "(hard) I woke up with blood on my pillow, and [[my nose is still bleeding]]."
    details: [blood_flow, awake, breathing, slow_to_clot]
  - id: bleeding-in-a-care-home
    title: A care home resident is bleeding
    keywords: [hemorrhage, bleeding, catheter bleeding, dialysis shunt bleeding]
    speakers: [nurse]
    facts: {incident: medical, complaint: bleeding, age: 64..94, sex: [male, female], bleeding_from: [tube, fistula, varicose_vein, vomit], blood_flow: oozing, consciousness: alert, breathing: normal}
    variants:
      - {bleeding_from: [fistula, tube], consciousness: not_alert, hard: true}
    opening:
      tells: [incident, complaint]
      say:
        - "This is {caller}, the nurse at {care_home}. [[I have a resident who's bleeding]]."
        - "{care_home} calling, I'm the charge nurse. [[One of our residents is losing some blood]] and needs to go in."
    details:
      - by: bleeding_from
        say:
          tube: ["[[There's blood coming through {his} catheter]].", "[[{His} feeding tube is draining blood]].", "[[The surgical drain has turned bright red]].", "[[It's coming down the Foley tubing]] into the bag."]
          fistula: ["[[{His} dialysis fistula opened up]] after today's run.", "[[It's the access in {his} arm, where they do dialysis]].", "[[The needle site on {his} AV fistula]] won't seal.", "{He} came back from dialysis and [[the shunt started leaking]]."]
          varicose_vein: ["[[A varicose vein broke]] on {his} calf.", "[[One of those ropy veins in {his} leg]] let go in the shower.", "{He} scratched [[a bulging vein at the ankle]].", "[[{He} has bad varicosities, and one has ruptured]]."]
          vomit: ["[[{He} spit up some blood]] after lunch.", "[[{He}'s bringing up blood]] from the stomach.", "[[There's red blood in the emesis basin]].", "[[{He} threw up, and it was bloody]]."]
      - tells: [blood_flow]
        prompt: "How much blood is there?"
        say: ["[[A small amount]], not a lot.", "[[Maybe two tablespoons]] so far."]
      - awake
      - breathing
      - age
  - id: bleeding-after-a-birth
    title: A new mother is bleeding
    keywords: [postpartum hemorrhage, hemorrhage, vaginal bleeding]
    speakers: [relative]
    facts: {incident: medical, complaint: bleeding, age: 21..38, sex: female, bleeding_from: [birth_today, birth_days_ago], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say: ["{Person} had a baby, and [[she's bleeding more than they said she would]].", "{Person} is home from the birth center and [[she's going through a pad an hour]]."]
    details:
      - by: bleeding_from
        ask: when
        prompt: "When did she give birth?"
        say:
          birth_today: ["[[Eight hours ago]].", "[[Earlier today]]. They sent her home quick.", "[[It's been about twelve hours]].", "[[Not even half a day ago]]."]
          birth_days_ago: ["[[Nine days ago]].", "[[It'll be two weeks tomorrow]].", "[[The baby's five days old]].", "[[A week and a half back]]."]
      - awake
      - breathing
