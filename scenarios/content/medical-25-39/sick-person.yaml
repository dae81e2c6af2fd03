beats:
  outbreak_declared:
    by: outbreak_declared
    shown: Notice
    say:
      true: ["[[An influenza epidemic has been declared]], and outbreak triage is in use for matching symptoms"]
      false: ["[[No outbreak is declared]], and outbreak triage is not in use"]

situations:
  - id: sick-at-home
    title: Someone is ill at home
    keywords: [sick person, general illness, sick call, weakness, medical aid]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: sick_person, ailment: unwell, age: 24..70, sex: [male, female], consciousness: alert, breathing: normal, flare_of: nothing}
    variants:
      - {consciousness: not_alert, speakers: [relative]}
      - {breathing: abnormal}
      - {consciousness: null, newly_muddled: true, speakers: [relative]}
      - {flare_of: [sickle_cell, dysreflexia, addisons], speakers: [relative]}
      - {flare_of: [sickle_cell, addisons], consciousness: not_alert, hard: true, speakers: [relative]}
      - {consciousness: null, breathing: null, flare_of: null, secondhand_report: true, speakers: [relative]}
    opening:
      - when: {secondhand_report: null}
        tells: [incident, complaint, ailment]
        say:
          - "[[{Person} is really not well]]. I think {he} needs to go in."
          - "It's {person}. [[{He}'s been feeling lousy all day]] and it's getting worse."
          - "[[{Person} is so sick]] I can't get {him} to the car."
          - "Can you send someone for {person}? [[{He} feels awful]], just wiped out."
          - "(hard) {Person} has been flat in bed since yesterday. [[{He}'s just weak and miserable]]."
      - when: {secondhand_report: true}
        tells: [incident, complaint, ailment]
        say:
          - "I just got word that [[{person} has taken ill]]."
          - "Can you send an ambulance to {person}? [[Apparently {he}'s really sick]]."
      - sounds_serious
    details:
      - secondhand_report
      - awake
      - newly_muddled
      - breathing
      - age
      - by: flare_of
        say:
          nothing:
            - "[[No, {he}'s normally healthy]]."
            - "[[Nothing ongoing]]. And no pain anywhere, {he} says."
            - "[[Just a bad knee]], and that's no worse than usual."
            - "[[Not a thing]]. {He} hardly ever sees a doctor."
          sickle_cell:
            - "[[{He} has sickle cell, and this is how {his} crises go]]."
            - "[[Sickle cell. It's flaring]], and the pills at home aren't touching it."
            - "Yes, [[{he}'s a sickle cell patient, and {he}'s having an episode]]."
            - "[[Thalassemia]]. {He} gets like this when {he}'s overdue for blood."
          dysreflexia:
            - "{He} has a spinal cord injury, and [[this is {his} dysreflexia]]. {His} pressure's way up."
            - "{He}'s paralyzed. [[{His} card says autonomic dysreflexia]], and {he} has all the signs on it."
            - "{He}'s a quadriplegic, and [[{he} gets hyperreflexia attacks. This is one]]."
            - "An old spinal injury. {He}'s flushed and sweating, and [[the nurse told us that's dysreflexia]]."
          addisons:
            - "[[{He} has Addison's]], and {he} ran out of {his} steroids."
            - "[[{His} adrenal glands don't work]]. The doctor said to call if {he} got like this."
            - "[[{He} has adrenal insufficiency]], and {he}'s missed {his} pills."
            - "Addison's disease. [[It looks just like {his} last adrenal crisis]]."
    updates:
      - {when: {consciousness: alert, breathing: normal}, say: ["I've found {his} insurance card, and I put the dog in the back room."]}

  - id: stomach-bug
    title: Someone cannot stop throwing up
    keywords: [sick person, vomiting, nausea, general illness, dehydration]
    speakers: [relative, child, text, nurse]
    facts: {incident: medical, complaint: sick_person, ailment: vomiting, age: 26..85, sex: [male, female], consciousness: alert, breathing: normal}
    variants:
      - {consciousness: not_alert}
      - {breathing: abnormal}
    opening:
      - tells: [incident, complaint, ailment]
        say:
          - "[[{Person} can't keep anything down]], not even water."
          - "[[{Person} has been throwing up since last night]]."
          - "(hard) {Person} has been in the bathroom for hours. [[{He} just keeps vomiting]]."
          - "(child) [[{Person} keeps throwing up]] and throwing up."
          - "(nurse) I'm a home health nurse. I have [[a client who's been vomiting all day]]."
      - sounds_serious
    details:
      - awake
      - breathing
      - age
      - ask: pain
        prompt: "Is there any pain, or any blood?"
        say: ["No, neither one.", "No pain, and no blood.", "(child) No. Nothing hurts, and there's no blood."]

  - id: dizzy-caller
    title: The caller feels weak and dizzy
    keywords: [sick person, dizziness, general weakness, high blood pressure]
    speakers: [self]
    facts: {incident: medical, complaint: sick_person, ailment: dizzy, age: 45..88, sex: [male, female], consciousness: alert, breathing: [normal, abnormal]}
    opening:
      tells: [incident, complaint, ailment]
      say:
        - "[[I've been run-down and a little dizzy all week]], and I don't think I should drive."
        - "I hate to bother you, but [[I've had no energy for days and I feel woozy]]."
        - "[[I've been getting weaker and queasier since the weekend]], and my doctor's office said to call."
        - "(hard) My family made me promise to call. [[I've felt washed out for days]], and I'm not getting any better."
    details:
      - age
      - awake
      - breathing
      - {ask: fainted, say: ["No, nothing like that. No pain, either.", "No, not even close. And nothing hurts."]}

  - id: small-complaint
    title: The caller has a small complaint and nothing else wrong
    keywords: [sick person, minor illness, ring removal, non-emergency medical]
    speakers: [self]
    facts: {incident: medical, complaint: sick_person, ailment: [stuck_ring, sleepless, earache], age: 22..84, sex: [male, female], breathing: normal}
    variants:
      - {ailment: sleepless, breathing: abnormal, hard: true}
    opening:
      tells: [incident, complaint]
      say:
        - "I feel silly calling, but [[I need some help and I don't know who else to ask]]."
        - "[[I've got a problem I can't fix by myself]]."
        - "This may not be an emergency, but [[I'd like someone to come look at me]]."
        - "[[I could use a little medical help]]. Can you send somebody?"
    details:
      - by: ailment
        say:
          stuck_ring:
            - "[[My wedding band won't come off]]. I think it has to be cut."
            - "[[I tried on a ring and it's stuck]]. Soap didn't work, so someone needs to snip it."
            - "[[I need a ring cut off my finger]]. It's gotten too tight."
            - "[[There's a ring jammed behind my knuckle]], and I don't have anything to cut it with."
          sleepless:
            - "[[I can't get to sleep]]. It's been three nights."
            - "[[I just lie there awake]], hour after hour."
            - "[[It's insomnia]]. I want something to help me drop off."
            - "[[I haven't slept since Tuesday]], and I'm fed up."
          earache:
            - "[[My ear's been aching]] for two days."
            - "[[I've got an earache]] and no way to get to the clinic."
            - "[[My left ear is sore and plugged up]]."
            - "[[I think my ear's infected]]. It throbs."
      - age
      - breathing
      - {ask: other_symptoms, when: {breathing: normal}, say: ["No, that's all it is.", "No, otherwise I'm fine."]}

  - id: fever-and-cough-at-home
    title: Fever and cough at home
    keywords: [flu-like illness, pandemic, influenza, fever, infectious disease]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: sick_person, ailment: flu_symptoms, outbreak_declared: [true, false], age: 20..88, sex: [male, female], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, ailment]
      say:
        - "[[{Person} is burning up and coughing]], and {he} aches all over."
        - "[[{Person} has had chills, a cough and a fever]] for three days."
        - "[[{Person} has a temperature of 103 and a sore throat]], and {he}'s hacking away."
        - "(hard) {Person} says it's only allergies, but allergies don't give you [[a fever, body aches and a cough]]."
    details:
      - outbreak_declared
      - age
      - awake
      - breathing
    updates:
      - {say: ["I just took {his} temperature, and it's 102.8."]}

  - id: fever-and-cough-caller
    title: The caller has caught what is going around
    keywords: [flu-like illness, pandemic, influenza, fever, infectious disease]
    speakers: [self]
    facts: {incident: medical, complaint: sick_person, ailment: flu_symptoms, outbreak_declared: [true, false], age: 19..80, sex: [male, female], breathing: normal}
    opening:
      tells: [incident, complaint, ailment]
      say:
        - "[[I've got a fever and I can't stop coughing]]. My roommate had the same thing last week."
        - "[[I'm shivering under three blankets, with a cough and a high temperature]]."
        - "[[Every muscle aches, my throat's raw and I'm running 102]]."
        - "(hard) I feel like I got hit by a truck. [[Fever, cough, aches]], the whole thing."
    details:
      - outbreak_declared
      - age
      - breathing
      - {ask: other_symptoms, say: ["Just tired. No chest pain or anything.", "A runny nose. That's about it."]}

  - id: fever-and-cough-in-a-residence
    title: Fever and cough in a care home or dormitory
    keywords: [flu-like illness, pandemic, outbreak, fever, infectious disease]
    speakers: [nurse, employee]
    facts: {incident: medical, complaint: sick_person, ailment: flu_symptoms, outbreak_declared: [true, false], age: 68..94, sex: [male, female], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, ailment]
      say:
        - "(nurse) This is {care_home}. I have [[a resident with a temp of 102, a dry cough and body aches]]."
        - "(nurse) I'm the visiting nurse. My client is [[febrile, with chills, a cough and a sore throat]]."
        - "(employee) I'm at the senior apartments. [[One of our tenants is feverish and coughing]] and wants an ambulance."
        - "(employee) I'm on the desk at the shelter. [[We have a guest with the sweats, a fever and a nasty cough]]."
    details:
      - outbreak_declared
      - age
      - awake
      - breathing
