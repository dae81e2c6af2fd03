# Findings for medical protocols 1 to 12.
facts:
  breathing: {values: [uncertain]}
  known_only_by_message: {means: The caller has only a message and cannot see the patient, ask: caller_there}
  belly_pain_site: {means: Where the pain is, ask: where_hurt, values: [upper, lower, groin]}
  aortic_aneurysm: {means: What is known of an aortic aneurysm, ask: history, values: [suspected, diagnosed]}
  back_pain_from_injury: {means: An injury caused the back pain, ask: what_happened}
  reaction_trigger: {means: What set off the reaction, ask: what_happened, values: [food, medicine, one_sting, swarm, snake, spider]}
  reaction_signs: {means: What the reaction is doing, ask: other_symptoms, values: [none, hives, hard_to_swallow]}
  severe_reaction_before: {means: A severe allergic reaction in the past, ask: happened_before}
  biting_animal: {means: The kind of animal that attacked, ask: animal, values: [pet, large, exotic, pack]}
  animal_still_attacking: {means: The animal is still attacking, ask: still_happening}
  bite_wound: {means: The wound that the animal left, ask: where_hurt, values: [scratch, hand, bent_ankle, thigh, armpit, neck]}
  attack_wound_pouring: {means: The wound is bleeding hard and will not stop, ask: bleeding}
  assault_means: {means: How the patient was assaulted, ask: what_happened, values: [blows, stun_gun, sexual]}
  assault_wound: {means: The injury from the assault, ask: where_hurt, values: [hand, bent_finger, belly, chest]}
  tracheostomy_state: {means: How a patient with a tracheostomy is coping, ask: behavior, values: [calm, distressed]}
  burn_event: {means: What caused the burn or the call, ask: what_happened, values: [heat, sun, blast, clothes_alight, inside_fire, alarm_only]}
  burn_extent: {means: How much is burned, ask: where_hurt, values: [tiny, patch, face, large]}
  burned_percent: {means: Percent of the body that is burned, number: true, ask: where_hurt}
  co_alarm_contact: {means: Who has been reached where a carbon monoxide alarm is sounding, ask: anyone_inside, values: [occupants_well, nobody]}
  arrest_cause: {means: What stopped the breathing, ask: what_happened, values: [hanging, strangulation, suffocation]}
  death_evidence:
    means: Why the person is taken to be dead
    ask: saw_it
    values: [cold_and_stiff, decapitated, decomposed, incinerated, long_dead, unsurvivable_injuries, expected]
  death_in_doubt: {means: The caller is not sure that the person is dead, ask: breathing}
  cocaine_before_pain: {means: The patient used cocaine before the pain, ask: drinking}
  airway_blockage: {means: How far the airway is blocked, ask: breathing, values: [complete, partial, cleared]}
  seizure_course: {means: What the seizure is doing, ask: still_happening, values: [stopped, continuing, repeated, focal, aura]}
  seizure_disorder: {means: Whether the patient has a seizure disorder, ask: happened_before, values: [known, none, unknown]}
  seizure_background: {means: What else bears on the seizure, ask: anything_else, values: [pregnant, diabetic, stroke_or_tumor, swallowed_something, unlike_usual]}
