situations:
  - id: passed-out-at-home
    title: Someone has passed out at home
    keywords: [unconscious person, fainting, syncope, unresponsive person, passed out]
    speakers: [relative, panicked]
    facts: {incident: medical, complaint: fainting, age: 24..84, sex: [male, female], consciousness: alert, breathing: normal, skin: usual, cardiac_history: [false, true]}
    variants:
      - {cardiac_history: false, breathing: abnormal}
      - {cardiac_history: false, skin: changing_color, age: 45..84}
      - {cardiac_history: false, consciousness: not_alert}
      - {cardiac_history: false, consciousness: unconscious, age: 36..84}
      - {cardiac_history: null, skin: null, consciousness: unconscious, breathing: [normal, abnormal, ineffective], age: 45..84}
      - {cardiac_history: null, skin: null, consciousness: unconscious, breathing: ineffective, gasps_found_by_counting: true, age: 45..84}
      - {cardiac_history: false, sex: female, age: 19..46, faint_belly_pain: true}
      - {cardiac_history: false, sex: female, age: 52..70, faint_belly_pain: true, hard: true}
      - {cardiac_history: false, sex: male, age: 19..33, faint_belly_pain: true, hard: true}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "[[{Person} passed out]] on the couch."
          - "[[{Person} just fainted]]. I caught {him}, {he} didn't hit anything."
          - "We were at the table and [[{person} slumped over in {his} chair]]."
          - "[[{Person} said the room was going dark, and then {he} blacked out]]."
          - "(hard) {Person} stopped in the middle of a sentence and [[went out like a light]], right there in the chair."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "[[{Person} passed out]] on the couch, and {he}'s still just lying there!"
          - "We were at the table and [[{person} slumped over in {his} chair]]. {He} isn't moving!"
          - "[[{Person} said the room was going dark, and then {he} went limp]]!"
          - "(hard) {Person} said {he} was tired and sat down on the bed, and [[then {he} just collapsed]]!"
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - tells: [gasps_found_by_counting]
        when: {gasps_found_by_counting: true}
        say:
          - "[[I didn't notice until I started counting]]."
          - "[[I thought it was fine until I timed it]]."
          - "[[I only saw it once I counted the breaths]]."
          - "[[I didn't realize until I timed it by the clock]]."
      - age
      - skin
      - cardiac_history
      - tells: [faint_belly_pain]
        when: {faint_belly_pain: true}
        say:
          - "[[{He} says {his} belly hurts]], down low."
          - "[[{He}'s holding {his} stomach]], it's been hurting since morning."
          - "[[{He} has a pain in {his} lower abdomen]]."
          - "[[{His} stomach's cramping]], on one side."
    updates:
      - {when: {consciousness: alert, breathing: normal, skin: usual, faint_belly_pain: null}, set: {consciousness: unconscious}, say: ["[[{He}'s gone out again, and this time I can't wake {him}]]. {He}'s breathing normally."]}

  - id: fainted-in-public
    title: Someone has fainted, or nearly, in a public place
    keywords: [fainting, syncope, near syncope, passed out]
    speakers: [employee, passerby]
    facts: {incident: medical, complaint: fainting, age: 22..80, sex: [male, female], consciousness: alert, breathing: normal, cardiac_history: false}
    variants:
      - {consciousness: unconscious, cardiac_history: null}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "[[{Person} keeled over waiting in line]]. Somebody eased {him} down."
          - "[[{Person} stood up, and {his} eyes rolled back and {he} went limp]]. We lowered {him} to the floor."
          - "[[{Person} dropped in a dead faint]], right into somebody's arms."
          - "(hard) {Person} started sliding off a bench and we caught {him}. [[{He} lost consciousness]]."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "[[{Person} keeled over waiting in line]], and {he}'s still down. Somebody caught {him}."
          - "[[{Person} went limp on a bench]] and hasn't moved since."
          - "[[{Person} just passed out]], right into somebody's arms, and {he}'s lying there."
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - age
      - by: cardiac_history
        say:
          false: ["I asked, and {he} says [[no, no heart trouble or anything]].", "{He}'s shaking {his} head. [[Nothing, and {his} heart's fine]]."]

  - id: caller-blacked-out
    title: The caller fainted or nearly did
    keywords: [fainting, syncope, near syncope, lightheaded]
    speakers: [self]
    facts: {incident: medical, complaint: fainting, age: 26..78, sex: [male, female], consciousness: alert, breathing: normal, cardiac_history: [false, true]}
    opening:
      tells: [incident, complaint]
      say:
        - "[[I blacked out for a few seconds]], sitting on the edge of the bed."
        - "[[Everything went gray and I passed out in my chair]]. I've just come to."
        - "[[I've fainted twice this morning]]. I was on the sofa both times, so I'm not hurt."
        - "(hard) I stood up too fast and barely made it to the couch. [[I was out cold for a moment]]."
    details: [age, awake, breathing, cardiac_history]

  - id: child-cannot-wake-an-adult
    title: A child cannot wake a grown-up
    keywords: [unconscious person, unresponsive person, passed out]
    speakers: [child]
    facts: {incident: medical, complaint: fainting, age: 28..75, sex: [male, female], consciousness: [unconscious, not_alert], breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "[[{Person} was reading to me and then {he} flopped over]] on the couch."
        - "[[{Person} said {he} felt funny and then {he} fainted]] on the bed."
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - age
      - {ask: history, say: ["I don't think so.", "No. {He} doesn't take any medicine."]}
    updates:
      - {say: ["I unlocked the door like you're supposed to."]}
