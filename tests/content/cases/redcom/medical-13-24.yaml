- given: {incident: medical, consciousness: alert, breathing: normal}
  cases:
    - [{complaint: fall, fall_injury: unhurt}, SER-PA]
    - [{complaint: fall, fall_injury: head}, MED]
    - [{complaint: electrocution, shock_source: live}, not asked]
    - [{complaint: electrocution, shock_source: safe}, MED]
    - [{complaint: overdose}, MED, LAF]
    - [{complaint: bleeding, consciousness: unconscious, breathing: absent}, MED, LAF]
- given: {incident: public_drinking}
  cases:
    - [{drunk_condition: poisoned}, MED, LAF]
    - [{drunk_condition: up_and_talking}, not asked]
