- given: {}
  cases:
    - [{incident: wounding, wounded_by: bullet, injured: true}, MED, LAF]
    - [{incident: attack, wounded_by: blows, injured: true}, MED, LAF]
    - [{incident: altercation, parties_are: unrelated, injured: false}, not asked]
    - [{incident: person_concern, worry_about: suicide_attempt}, MED, LAF]
    - [{incident: person_concern, worry_about: gone}, not asked]
    - [{incident: person_concern, worry_about: suicide_threat, caller_with_person: true}, MED, LAF]
    - [{incident: person_concern, worry_about: suicide_threat, caller_with_person: false}, not asked]
