groups:
  - scope:
      incident: medical
      death_evidence: null
      complaint: [abdominal_pain, allergy, animal_bite, back_pain, breathing_problem, burns, inhalation,
        cardiac_arrest, chest_pain, choking, seizure]
    rules:
      - when: {any: [{complaint: inhalation}, {burn_event: [blast, clothes_alight, inside_fire, alarm_only]}]}
        skip: A fire, alarm or hazard type could be defended as well.
      - when: {complaint: [cardiac_arrest, animal_bite]}
        code: MED
        accept: [LAF]
        because: An arrest or an animal attack is a medical aid. Law enforcement often goes too, so the shared type is accepted.
      - when: {complaint: [abdominal_pain, allergy, back_pain, breathing_problem, burns, chest_pain, choking, seizure]}
        code: MED
        because: An illness or injury with no collision, fire or rescue is a medical aid, however serious it is.
