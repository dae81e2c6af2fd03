groups:
  - scope: {incident: medical, complaint: [sick_person, stroke, trauma, fainting, unknown_problem, not_learned]}
    rules:
      - when: {any: [{ailment: [stuck_ring, sleepless]}, {injury_zone: unknown}]}
        skip: A public assist or a rescue could be defended too.
      - when: {any: [{breathing: absent}, {signs_of_life: still}]}
        code: MED
        accept: [LAF]
        because: This is a medical call with no collision. Police may well go to a possible death, so the shared event is accepted too.
      - when: {}
        code: MED
        because: An illness or injury with no traffic collision is a medical aid, whatever the complaint turns out to be.
