# Incidents for radio runs. A step is a kind of unit and what it does, with any further facts.
# Each ending is a closing report that agrees with the steps, and the facts that it states.
avoid: \b(him|her)\b|train finally|by the supervisor|supervisor's pulled|caller's waving|another crew has the call
runs:
  - incident: "Chest pain, {address}"
    steps:
      - [medic, being_sent]
      - [engine, being_sent]
      - [medic, heading_to_scene]
      - [engine, heading_to_scene]
      - [engine, reaching_scene]
      - [medic, reaching_scene]
      - [medic, heading_to_hospital, unit_has_passenger]
      - [engine, finishing_at_scene]
      - [medic, reaching_hospital, unit_has_passenger]
    endings:
      - facts: {run_ending: one_to_hospital, transport_code: two}
        say: ["{medic}, for the card, that was [[one patient]], and we came in [[code 2]].", "{medic}, [[one patient delivered]]. [[Code 2, no lights or siren]]."]
      - facts: {run_ending: one_to_hospital, transport_code: three}
        say: ["{medic}, for the card, that was [[one patient]], and we came in [[code 3]].", "{medic}, [[one patient delivered]]. [[Code 3 all the way]]."]

  - incident: "Fall, {address}"
    steps:
      - [engine, confirming_the_call]
      - [medic, heading_to_scene]
      - [engine, heading_to_scene]
      - [medic, held_up]
      - [engine, reaching_scene]
      - [engine, reaching_patient]
      - [medic, reaching_scene]
      - [engine, finishing_at_scene]
      - [medic, finishing_at_scene]
    endings:
      - &refusal
        facts: {run_ending: refused, transport_code: two}
        say: ["{medic}, for the card, one patient, assessed, and [[signed a refusal]].", "{medic}, that was one patient, who [[declined transport]]."]

  - incident: "Not breathing, {address}"
    steps:
      - [engine, heading_to_scene]
      - [medic, heading_to_scene]
      - [engine, reaching_scene]
      - [engine, reaching_patient]
      - [medic, reaching_scene]
      - [engine, finishing_at_scene]
      - [medic, finishing_at_scene]
      - [engine, heading_to_quarters]
    endings:
      - facts: {run_ending: pronounced, transport_code: three}
        say: ["{medic}, for the card, one patient, [[pronounced at the scene]]. No transport."]

  - incident: "Person down, caller has left, {address}"
    steps:
      - [medic, being_sent]
      - [medic, heading_to_scene]
      - [engine, heading_to_scene]
      - [medic, reaching_scene]
      - [engine, searching_nearby]
      - [medic, finishing_at_scene]
      - [engine, free_for_calls]
      - [medic, free_for_calls]
    endings:
      - facts: {run_ending: nobody_found, transport_code: two}
        say: ["{medic}, for the card, [[neither of us found anyone]].", "{medic}, [[gone on arrival]]. The engine had no luck either."]

  - incident: "Kitchen fire, {address}"
    steps:
      - [engine, being_sent]
      - [engine, heading_to_scene]
      - [medic, heading_to_scene]
      - [engine, reaching_scene]
      - [engine, taking_command]
      - [medic, holding_short]
      - [engine, reporting_ok]
      - [medic, free_for_calls]
      - [engine, finishing_at_scene]
    endings:
      - facts: {suppression_work: fire, run_ending: no_patients}
        say: ["{engine}, for the card, [[fire was held to the stove and is out]]. [[No patients]]."]

  - incident: "Building alarm, {address}"
    steps:
      - [engine, being_sent]
      - [engine, confirming_the_call]
      - [engine, heading_to_scene]
      - [patrol, heading_to_scene]
      - [engine, reaching_scene]
      - [patrol, called_off]
      - [engine, free_at_scene]
      - [engine, finishing_at_scene]
      - [engine, reaching_quarters]
    endings:
      - facts: {suppression_work: false_alarm, run_ending: no_patients, transport_code: two}
        say: ["{engine}, for the card, that was [[a false alarm]], a dirty detector. [[No patients]]."]

  - incident: "Fight, one with a cut lip, {address}"
    steps:
      - [patrol, heading_to_scene]
      - [medic, heading_to_scene]
      - [medic, holding_short]
      - [patrol, reaching_scene]
      - [patrol, reporting_ok]
      - [medic, reaching_scene]
      - [medic, finishing_at_scene]
      - [patrol, heading_to_jail, unit_has_passenger]
      - [patrol, reaching_jail, unit_has_passenger]
    endings: [*refusal]

  - incident: "Shoved in an argument, {address}"
    steps:
      - [patrol, heading_to_scene]
      - [engine, heading_to_scene]
      - [medic, heading_to_scene]
      - [patrol, reaching_scene]
      - [engine, called_off]
      - [medic, called_off]
      - [patrol, taking_the_report]
      - [patrol, finishing_at_scene]
    endings:
      - facts: {canceled_by: police, crew_reached_patient: false}
        say: ["{engine}, for the card, [[it was the officer on scene who canceled us]]. [[Neither we nor the medic got there]]."]

  - incident: "Pedestrian struck, {address}"
    steps:
      - [medic, heading_to_scene]
      - [patrol, heading_to_scene]
      - [medic, reaching_scene]
      - [engine, heading_to_scene, unit_is_cover]
      - [patrol, reaching_scene]
      - [engine, reaching_scene, unit_is_cover]
      - [medic, heading_to_hospital, unit_has_passenger]
      - [engine, finishing_at_scene]
      - [medic, reaching_hospital, unit_has_passenger]
    endings:
      - facts: {run_ending: one_to_hospital, transport_code: three}
        say: ["{medic}, for the card, the pedestrian was [[the only patient]], and we ran [[code 3]]."]

  - incident: "Confused person in the street, {address}"
    steps:
      - [medic, heading_to_scene]
      - [patrol, joining_as_cover, unit_is_cover]
      - [medic, reaching_scene]
      - [patrol, heading_to_scene, unit_is_cover]
      - [medic, reaching_patient]
      - [patrol, reaching_scene, unit_is_cover]
      - [medic, finishing_at_scene]
      - [patrol, finishing_at_scene]
    endings: [*refusal]
