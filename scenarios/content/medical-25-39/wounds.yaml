beats:
  injury_age:
    by: hours_since
    say:
      0: ["[[Just now]].", "[[A couple of minutes ago]].", "[[Right before I called]].", "[[Five minutes ago]], if that."]
      3: ["[[About three hours ago]]. {He} kept saying it could wait.", "[[Three hours ago]], or close to it."]
      10: ["[[About ten hours ago]]. {He} wouldn't let me call.", "{He} kept it from me at first, but it was [[ten hours ago]]."]
      48: ["[[Two days ago]]. {He} thought it would heal by itself.", "[[The day before yesterday]].", "[[A couple of days back]]. {He} didn't want a fuss."]

situations:
  - id: stab-or-gunshot-patient
    title: Someone has been stabbed or shot
    keywords: [gunshot wound, stab wound, penetrating trauma, stabbing victim, shooting victim]
    speakers: [relative]
    facts: {incident: medical, complaint: penetrating_trauma, wound_from: [gunshot, stab], age: 19..60, sex: male, hours_since: [0, 48], wound_zone: [torso, lower_limb_or_hand], several_wounds: false, consciousness: alert, breathing: normal, wound_flow: slight, wound_self_inflicted: false}
    variants:
      - {hours_since: [3, 10], wound_from: stab, hard: true}
      - {hours_since: 48, wound_zone: lower_limb_or_hand, wound_self_inflicted: true}
      - {hours_since: 0, wound_zone: lower_limb_or_hand, several_wounds: true}
      - {hours_since: 0, wound_zone: lower_limb_or_hand, several_patients: true}
      - {hours_since: 0, wound_zone: lower_limb_or_hand, wound_flow: heavy}
      - {hours_since: 0, wound_zone: lower_limb_or_hand, wound_flow: heavy, consciousness: [not_alert, unconscious], speakers: [relative, panicked]}
      - {hours_since: 0, wound_zone: torso, wound_flow: null, several_wounds: null, wound_self_inflicted: null, consciousness: unconscious, breathing: absent, speakers: [panicked]}
      - {hours_since: null, wound_zone: null, several_wounds: null, consciousness: null, breathing: null, wound_flow: null, wound_self_inflicted: null, secondhand_report: true, speakers: [relative]}
    opening:
      - when: {consciousness: {not: unconscious}, hours_since: {not: [3, 10, 48]}}
        by: wound_from
        tells: [incident, complaint]
        say:
          gunshot:
            - "[[{Person} got shot]]."
            - "I need an ambulance. [[{Person} has a bullet wound]]."
            - "It's {person}, [[{he}'s been shot]]! Please send somebody!"
            - "[[{Person} took a bullet]], and {he} needs a hospital."
          stab:
            - "[[{Person} got stabbed]]."
            - "I need an ambulance. [[{Person} has a knife wound]]."
            - "It's {person}. [[{He} got stuck with a knife]]."
            - "[[{Person} has a stab wound]], and {he} needs a hospital."
      - when: {hours_since: [3, 10, 48]}
        by: wound_from
        tells: [incident, complaint]
        say:
          gunshot:
            - "[[{Person} has a bullet wound]], and {he}'s finally agreed to go in."
            - "I need an ambulance for {person}. [[{He}'s been walking around with a gunshot wound]]."
          stab:
            - "[[{Person} has a knife wound]], and {he}'s finally agreed to go in."
            - "I need an ambulance for {person}. [[{He}'s been walking around with a stab wound]]."
      - when: {consciousness: unconscious}
        by: wound_from
        tells: [incident, complaint]
        say:
          gunshot:
            - "[[{Person}'s been shot]], and {he} isn't moving!"
            - "[[{Person} got shot]]! {He}'s on the ground, {he}'s just lying there!"
          stab:
            - "[[{Person}'s been stabbed]], and {he} isn't moving!"
            - "[[{Person} got stabbed]], and {he} just collapsed!"
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - secondhand_report
      - injury_age
      - by: wound_self_inflicted
        prompt: "Did someone do this to {him}?"
        say:
          true:
            - "No. [[{He} did it to {himself}]], on purpose."
            - "[[It was {his} own doing]]. {He}'s calm now."
            - "No, [[{he} told me {he} did it {himself}]]."
            - "[[Nobody else. It was {him}]]. I've locked everything away."
          false:
            - "Yes, [[some guy, and he's gone]]."
            - "[[A man {he} was arguing with]]. He drove off."
            - "[[Somebody tried to rob {him}]] and then ran."
            - "Yes, [[a stranger]]. He isn't around now."
      - by: wound_zone
        say:
          torso: ["[[In the chest]].", "[[{His} stomach]], by the belly button.", "[[In the back]], under the shoulder blade.", "[[{His} side]], between the ribs."]
          lower_limb_or_hand: ["[[{His} hand]].", "[[Down low on {his} calf]].", "[[In the forearm]].", "[[{His} lower leg]], above the ankle."]
      - by: several_wounds
        say:
          true: ["Yes, [[I count three]].", "Yes, [[there's a second one]] an inch from the first.", "[[{He} was hit twice]].", "Yes, [[at least two, in different places]]."]
          false: ["No, I looked. [[Just the one]].", "[[It's a single wound]].", "[[I checked {him} all over and found no others]].", "No, [[that's the only place]]."]
      - tells: [several_patients]
        when: {several_patients: true}
        ask: wound_count
        say:
          - "But [[{his} friend got it too]], in the hand."
          - "And [[there's a second person]] with the same kind of wound."
          - "But [[somebody else is wounded too]], she's sitting on the steps."
          - "Oh, and [[{his} cousin was hit as well]]."
      - wound_flow
    updates:
      - {when: {hours_since: 0, consciousness: alert, wound_zone: lower_limb_or_hand}, set: {consciousness: not_alert}, say: ["[[{He}'s getting really drowsy, {he} isn't answering me right]]."]}

  - id: shot-and-long-dead
    title: A body is found with a gunshot wound
    keywords: [obvious death, dead body, gunshot wound, deceased person]
    speakers: [neighbor, officer]
    facts: {incident: medical, complaint: penetrating_trauma, wound_from: gunshot, found_cold_and_stiff: true, age: 35..80, sex: male}
    opening:
      tells: [incident, complaint, wound_from]
      say:
        - "I hadn't seen {person} in days, so I went in. [[{He}'s been shot]]."
        - "I've just found {person} in {his} garage. [[There's a gunshot wound]]."
        - "(officer) {patrol}, on that check, I've located [[a {male} with a gunshot wound]]."
    details:
      - tells: [found_cold_and_stiff]
        prompt: "Does {he} respond to you at all?"
        say:
          - "No. {He}'s dead. [[{He}'s cold and stiff]], there's nothing anyone can do."
          - "No, {he}'s gone. [[{He}'s ice cold and rigid]]. It must have been days."
          - "No, [[{he}'s been dead a long time]]. {He}'s cold, and {his} arm won't bend."
          - "(officer) Negative, deceased. [[Cold, with full rigor]]."

  - id: shooter-in-a-building
    title: Someone is shooting at people in a building
    keywords: [active shooter, active assailant, mass shooting, hostile event]
    speakers: [employee, text, officer]
    facts: {incident: medical, complaint: active_assailant}
    opening:
      tells: [incident, complaint]
      say:
        - "[[There's a man walking through the building shooting people]]."
        - "[[Somebody came in with a rifle and he's firing at everyone]]."
        - "[[A guy is going room to room with a gun, shooting]]. We're hiding."
        - "(hard) We thought it was a nail gun. It's not. [[Someone's shooting people in the warehouse]]."
        - "(officer) {patrol}, [[I have a gunman firing on people inside the mall]]. Start everything."
    details:
      - {ask: still_happening, say: ["Yes. I can still hear it.", "Yes, there were more shots just now.", "(officer) Affirm, shots still being fired."]}
      - {ask: anyone_hurt, say: ["I saw people on the floor. I don't know how many.", "Yes, at least two.", "(officer) Several down, no count yet."]}
    updates:
      - {who: Second caller, say: ["We're locked in the break room, six of us. None of us is hurt."]}
