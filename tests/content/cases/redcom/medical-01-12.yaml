- given: {incident: medical}
  cases:
    - [{complaint: chest_pain}, MED]
    - [{complaint: burns, burn_event: heat}, MED]
    - [{complaint: burns, burn_event: inside_fire}, not asked]
    - [{complaint: cardiac_arrest}, MED, LAF]
    - [{complaint: animal_bite}, MED, LAF]
