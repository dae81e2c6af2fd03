- given: {incident: property_gone}
  cases:
    - [{item_mislaid: true}, PROPERTY CMLNT]
    - [{gone_from: person, force_or_fear: true, crime_weapon: none}, ROBBERY]
    - [{gone_from: home, force_or_fear: true, crime_weapon: gun}, ROBBERY]
    - [{gone_from: parking_spot, force_or_fear: true}, ROBBERY]      # carjacking
    - [{gone_from: home, force_or_fear: false}, BURGLARY]
    - [{gone_from: business, force_or_fear: false}, BURGLARY]
    - [{gone_from: store_shelf, force_or_fear: false}, THEFT]
    - [{gone_from: parking_spot, force_or_fear: false}, THEFT]
    - [{gone_from: open_area}, THEFT]
    - [{gone_from: vehicle}, THEFT]
- given: {incident: property_damage}
  cases:
    - [{damage_malicious: true, anything_taken: true, gone_from: vehicle}, THEFT]
    - [{damage_malicious: true, anything_taken: false}, CRIM MISCHIEF]
    - [{damage_malicious: false}, CIVIL CMPLNT]
- given: {incident: money_matter}
  cases:
    - [{money_problem: bounced_check}, BAD CHECK]
    - [{money_problem: forgery}, FRAUD]
    - [{money_problem: stolen_identity}, FRAUD]
    - [{money_problem: scam}, FRAUD]
    - [{money_problem: counterfeit}, FRAUD]
    - [{money_problem: tenancy}, CIVIL CMPLNT]
    - [{money_problem: eviction}, CIVIL CMPLNT]
    - [{money_problem: debt}, CIVIL CMPLNT]
- given: {incident: altercation}
  cases:
    - [{parties_are: relatives, injured: false, came_to_blows: false}, DOMESTIC]
    - [{parties_are: housemates, injured: false, came_to_blows: true}, DOMESTIC]
    - [{parties_are: unrelated, injured: false, came_to_blows: false}, DISPUTE]
    - [{parties_are: unrelated, injured: false, came_to_blows: true}, DISPUTE]
    - [{parties_are: relatives, injured: true}, ASSAULT, DOMESTIC]
    - [{parties_are: unrelated, injured: true}, ASSAULT, DISPUTE]
- given: {incident: attack, injured: true}
  cases:
    - [{wounded_by: blows, raped: false}, ASSAULT]
    - [{wounded_by: blows, raped: true}, SEX OFFENSE]
    - [{wounded_by: blade}, STABBING]
    - [{wounded_by: bullet}, SHOOTING]
- given: {incident: bangs}
  cases:
    - [{bang_source: gun, injured: false}, SHOTS FIRED]
    - [{bang_source: gun, injured: true}, SHOOTING]
    - [{bang_source: fireworks, injured: false}, FIREWORKS]
- given: {incident: person_concern}
  cases:
    - [{worry_about: suicide_threat, caller_with_person: false}, WELFARE CHECK]
    - [{worry_about: suicide_threat, caller_with_person: true}, PSYCHIATRIC]
    - [{worry_about: suicide_attempt}, PSYCHIATRIC]
    - [{worry_about: odd_behavior}, PSYCHIATRIC]
    - [{worry_about: out_of_touch, believed_home: true}, WELFARE CHECK]
    - [{worry_about: out_of_touch, believed_home: false}, MISSING PERSON]
    - [{worry_about: not_coping}, WELFARE CHECK]
    - [{worry_about: gone}, MISSING PERSON]
    - [{worry_about: abducted}, MISSING PERSON]
- given: {}
  cases:
    - [{incident: property_found}, PROPERTY CMLNT]
    - [{incident: sexual_incident}, SEX OFFENSE]
    - [{incident: sexual_incident, victim_is_child: true}, SEX OFFENSE, CHILD ABUSE]
    - [{incident: child_mistreatment}, CHILD ABUSE]
    - [{incident: unwanted_contact, order_violated: true}, HARASSMENT]
    - [{incident: unwanted_contact, order_violated: false}, HARASSMENT]
    - [{incident: weapon_shown}, WEAPONS]
    - [{incident: bomb_threat}, BOMB THREAT]
    - [{incident: remains_found}, DEAD BODY]
