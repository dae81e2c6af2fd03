groups:
  - scope:
      incident: medical
      relayed_only: null
      complaint: [diabetic, electrocution, eye_problem, fall, headache, heart_problem, exposure, bleeding, overdose, pregnancy]
    rules:
      - when: {shock_source: [live, touching]}
        skip: Live power could also be coded as an electrical hazard or a rescue.
      - when: {fall_injury: unhurt}
        code: SER-PA
        because: Someone who is neither hurt nor ill, and only needs lifting, is a public assist.
      - when: {complaint: fall}
        code: MED
        because: A fall with an injury is a medical call. Only a lift with nobody hurt is a public assist.
      - when: {complaint: overdose}
        code: MED
        accept: [LAF]
        because: An overdose or poisoning is a medical call. LAF is right too, since police often go.
      - when: {breathing: [absent, ineffective]}
        code: MED
        accept: [LAF]
        because: An arrest is a medical call. LAF is right too, since police often go.
      - when: {complaint: [diabetic, electrocution, eye_problem, headache, heart_problem, exposure, bleeding, pregnancy]}
        code: MED
        because: One event type covers illness and injury alike, unless it comes from a traffic collision.
  - scope: {incident: public_drinking}
    rules:
      - when: {drunk_condition: poisoned}
        code: MED
        accept: [LAF]
        because: Alcohol poisoning is a medical call. LAF is right too, since police would go.
      - when: {drunk_condition: up_and_talking}
        skip: A drunk person who is not ill is a police matter.
contrasts: [[MED, SER-PA]]
look_alikes: [[MED, SER-PA, RESCUE, SER-AA]]
