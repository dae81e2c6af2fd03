groups:
  - scope: {incident: [altercation, bangs, attack, wounding]}
    section: "3.1"
    rules:
      - when: {injured: true}
        code: MED
        accept: [LAF]
        because: Someone is hurt, and not in a collision, so it is a medical aid. Police are needed too, so LAF is accepted.
      - when: {injured: false}
        skip: With no patient, this is a matter for the police alone.
  - scope: {incident: person_concern}
    section: "3.1"
    rules:
      - when: {worry_about: suicide_attempt}
        code: MED
        accept: [LAF]
        because: A suicide attempt is a medical aid. Police go as well, so LAF is accepted.
      - when: {worry_about: [suicide_threat, odd_behavior], caller_with_person: true}
        code: MED
        accept: [LAF]
        because: A person in a mental health crisis is a patient, so it is a medical aid. Police go as well, so LAF is accepted.
      - when: {worry_about: {not: [suicide_attempt]}}
        skip: The guideline does not say when fire and EMS go to a person who is not known to be hurt or ill.
