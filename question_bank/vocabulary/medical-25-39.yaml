# Findings for mental health crises, general illness, wounds, strokes, crashes, injuries,
# fainting, unknown problems and transfers.
facts:
  secondhand_report: {means: The caller is not with the patient and knows no details, ask: caller_there}
  wound_flow: {means: How the wound is bleeding, ask: bleeding, values: [slight, heavy, spurting]}
  newly_muddled: {means: The patient is awake but newly mixed up, ask: behavior}

  crisis_act:
    means: What the person in crisis has done
    ask: what_happened
    values: [nothing, hurt_self, hanging, jumped, about_to_jump]
  suicide_talk: {means: What the person has said about suicide, ask: self_harm, values: [denies, thoughts, threat]}
  psychiatric_diagnosis: {means: A known mental health condition, ask: history}
  crisis_ingestion: {means: The person in crisis has swallowed medication or another substance, ask: what_took}
  personality_changed: {means: Behavior or personality changed suddenly, ask: when}

  ailment:
    means: What the sick person is complaining of
    ask: what_happened
    values: [unwell, vomiting, flu_symptoms, dizzy, earache, stuck_ring, sleepless]
  flare_of: {means: A long-term condition that is flaring up, ask: history, values: [nothing, sickle_cell, dysreflexia, addisons]}
  outbreak_declared: {means: An outbreak has been declared and its triage is in use}

  wound_from: {means: What made the wound, ask: what_happened, values: [gunshot, stab]}
  wound_zone: {means: Where the wound is, ask: where_hurt, values: [torso, lower_limb_or_hand]}
  several_wounds: {means: The patient has more than one wound, ask: wound_count}
  wound_self_inflicted: {means: The patient caused the wound, ask: on_purpose}
  found_cold_and_stiff: {means: The person was found cold and stiff, ask: awake}

  stroke_sign:
    means: The sign that suggests a stroke
    ask: stroke_signs
    values: [vague, speech, weakness, droop, balance, vision, headache]
  stroke_history: {means: An earlier stroke or mini-stroke, ask: history, values: [neither, stroke, tia]}

  wreck_kind:
    means: What kind of crash it was
    ask: what_hit
    values: [ordinary, bus, rollover, very_fast, chemical_leak, wires_down, parking_speed]
  wreck_people: {means: People involved in the crash, number: true, ask: how_many}
  wreck_all_checked: {means: Everyone in the crash has been asked about injuries, ask: everyone_checked}
  wreck_caller_hurt: {means: The only injury is a small one to the caller, ask: where_hurt}

  injury_zone: {means: Which part of the body is injured, ask: where_hurt, values: [hand_or_foot, thigh_or_hip, chest, head, unknown]}
  injury_misshapen: {means: The injured part is out of shape, ask: injury_look}
  injury_great_force: {means: The blow came with very great force, ask: what_happened}

  faint_belly_pain: {means: The patient who fainted has pain in the abdomen, ask: other_symptoms}
  gasps_found_by_counting: {means: The gasping came to light only when the breaths were counted, ask: breathing}

  unknown_because:
    means: Why the problem is not known
    ask: what_happened
    values: [seen_from_afar, medical_alarm, language]
  signs_of_life: {means: What can be seen of the person, ask: doing_now, values: [still, moving, out_of_sight]}

  transfer_for:
    means: Why the facility wants the patient moved
    ask: what_happened
    values: [evaluation, arrest, resuscitated, hemorrhage, shock, heart, severe_pain, general_symptoms, tests_or_tubes, minor_ailment]
  transfer_hot_requested: {means: The facility asks for an emergency response, ask: what_needed}

  vehicle_voice:
    means: What the vehicle's call center has learned from inside the vehicle
    ask: anyone_hurt
    values: [silence, unclear, unhurt, lone_minor_injury, one_hurt, two_hurt, many_hurt, unresponsive, not_breathing, maybe_dead]
  vehicle_rolled_signal: {means: The vehicle's sensors report a rollover, ask: what_hit}

asks:
  wound_count: ["Is there more than one wound?"]
  stroke_signs: ["What changes have you noticed?"]
  everyone_checked: ["Has someone checked with everybody?"]
  injury_look: ["What does the injury look like?"]
