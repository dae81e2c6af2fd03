# Crimes against people and property, and concern for a person's safety.
facts:
  incident:
    values: [property_gone, property_found, property_damage, money_matter, altercation, attack,
      wounding, sexual_incident, child_mistreatment, unwanted_contact, weapon_shown, bangs,
      bomb_threat, person_concern, remains_found]
  gone_from:
    means: Where the property was when it went
    ask: taken_from
    values: [home, business, open_area, vehicle, store_shelf, parking_spot, person]
  item_mislaid: {means: The owner lost it and nobody took it, ask: what_happened}
  force_or_fear: {means: Force or a threat was used to get the property, ask: force}
  anything_taken: {means: Something was taken as well, ask: what_taken}
  damage_malicious: {means: The damage was done on purpose, ask: on_purpose}
  money_problem:
    means: How the money was lost
    ask: what_happened
    values: [bounced_check, forgery, scam, stolen_identity, counterfeit, debt, tenancy, eviction]
  parties_are:
    means: What the people are to each other
    ask: relationship
    values: [relatives, housemates, unrelated]
  came_to_blows: {means: The quarrel has turned physical, ask: got_physical}
  crime_weapon: {means: The weapon involved, ask: weapons, values: [none, gun, knife]}
  wounded_by: {means: What caused the injury, ask: what_happened, values: [blows, blade, bullet]}
  raped: {means: The victim was forced to have sex, ask: what_happened}
  victim_is_child: {means: The victim is a child, ask: age}
  order_violated: {means: A court has ordered the person to stay away, ask: court_order}
  bang_source: {means: What seems to be making the bangs, ask: source, values: [gun, fireworks]}
  worry_about:
    means: Why the caller is worried about the person
    ask: what_happened
    values: [suicide_threat, suicide_attempt, odd_behavior, out_of_touch, not_coping, gone, abducted]
  caller_with_person: {means: The caller is with the person, ask: caller_there}
  believed_home: {means: The person is thought to be at home, ask: last_seen}

asks:
  got_physical: ["Has it gotten physical?"]
  court_order: ["Is there a court order?"]
  item_description: ["Can you describe it?"]
  bang_count: ["How many did you hear?"]
