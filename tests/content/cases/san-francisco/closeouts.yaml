# Suppression incidents: any patient's outcome comes first.
- given: {incident: closeout, suppression_work: fire}
  cases:
    - [{run_ending: no_patients}, FIR]
    - [{run_ending: no_patients, suppression_work: false_alarm}, FIR]
    - [{run_ending: no_patients, suppression_work: service}, FIR]
    - [{run_ending: refused}, NON]
    - [{run_ending: one_to_hospital, transport_code: three}, TH3]
    - [{run_ending: pronounced}, OME]
    - [{patients_identified: 4, patients_transported: 3}, TMP]  # the working fire with smoke inhalation victims

# One patient, or none found.
- given: {incident: closeout}
  cases:
    - [{run_ending: refused}, NON]
    - [{run_ending: walked_away}, NON]
    - [{run_ending: needed_no_care}, NON]
    - [{run_ending: helped_up}, NON]
    - [{run_ending: driven_to_services}, NON]
    - [{run_ending: one_to_hospital, transport_code: two}, TH2]
    - [{run_ending: one_to_hospital, transport_code: three}, TH3]
    - [{run_ending: pronounced}, OME]
    - [{run_ending: nobody_found}, UTL]
    - [{run_ending: referred_elsewhere, refer_order_active: true}, RFR]
    - [{run_ending: referred_elsewhere, refer_order_active: false}, NON]
    - [{run_ending: advised_by_nurse, nurse_line_active: true}, ECN]
    - [{run_ending: advised_by_nurse, nurse_line_active: false}, CAN]
    - [{run_ending: refused, refer_order_active: true}, NON]
    - [{run_ending: one_to_hospital, transport_code: two, nurse_line_active: true}, TH2]
    - [{canceled_by: caller, crew_reached_patient: false, nurse_line_active: true}, CAN]

# Several patients.
- given: {incident: closeout, transport_code: two}
  cases:
    - [{patients_identified: 7, patients_transported: 3}, MCI]  # the overturned van
    - [{patients_identified: 6, patients_transported: 0}, MCI]
    - [{patients_identified: 6, patients_transported: 1}, MCI]
    - [{patients_identified: 5, patients_transported: 5}, TMP]
    - [{patients_identified: 2, patients_transported: 2}, TMP]  # two assault victims, both go
    - [{patients_identified: 2, patients_transported: 1}, TH2]  # two assault victims, one refuses
    - [{patients_identified: 5, patients_transported: 1, transport_code: three}, TH3]
    - [{patients_identified: 5, patients_transported: 0}, NON]
    - [{patients_identified: 2, patients_transported: 1, one_patient_died: true}, TH2]
    - [{patients_identified: 2, patients_transported: 0, one_patient_died: true}, not asked]
    - [{second_patient_unrelated: true, patients_transported: 2}, SEPARATE INCIDENT]  # chest pain, then an ankle
    - [{second_patient_unrelated: false, patients_transported: 2}, TMP]

# Cancellations.
- given: {incident: closeout}
  cases:
    - [{canceled_by: police, crew_reached_patient: false}, CPD]
    - [{canceled_by: police, crew_reached_patient: true}, NON]
    - [{canceled_by: caller, crew_reached_patient: false}, CAN]  # the patient who acknowledges the advisement
    - [{canceled_by: engine, crew_reached_patient: true}, NON]

# Special events.
- given: {incident: closeout, event_has_dispatcher: true}
  cases:
    - [{run_ending: carried_to_event_care}, EVT]
    - [{run_ending: one_to_hospital, transport_code: two}, TH2]
    - [{run_ending: refused}, NON]
    - [{run_ending: nobody_found}, UTL]
    - [{run_ending: carried_to_event_care, event_has_dispatcher: false}, APPEND]
    - [{run_ending: kept_by_event_staff, event_has_dispatcher: false}, APPEND]  # the ballgame and the festival

# Private ambulances and duplicates.
- given: {incident: closeout}
  cases:
    - [{private_unit_on: own_call, run_ending: one_to_hospital, transport_code: two}, PRI]  # a lift assist
    - [{private_unit_on: own_call, run_ending: one_to_hospital, transport_code: three}, PRI]  # a first response
    - [{private_unit_on: own_call, run_ending: left_to_private_unit}, PRI]  # the facility that called both
    - [{private_unit_on: city_call, run_ending: one_to_hospital, transport_code: two}, TH2]
    - [{private_unit_on: city_call, run_ending: one_to_hospital, transport_code: three}, TH3]
    - [{earlier_incident: open}, APPEND]
    - [{earlier_incident: closed, run_ending: nobody_found}, DUP]  # the five-hour-old voicemail
    - [{earlier_incident: not_found, run_ending: nobody_found}, UTL]
