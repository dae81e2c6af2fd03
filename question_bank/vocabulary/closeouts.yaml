# How a fire or EMS incident ended.
facts:
  incident: {values: [closeout]}
  run_ending:
    means: What became of the patient
    values: [one_to_hospital, refused, walked_away, needed_no_care, helped_up, driven_to_services,
      pronounced, nobody_found, no_patients, referred_elsewhere, advised_by_nurse, carried_to_event_care,
      kept_by_event_staff, left_to_private_unit]
  transport_code: {means: How urgently any transport runs, values: [two, three]}
  patients_identified: {means: How many patients were identified, number: true}
  patients_transported: {means: How many patients went to the hospital, number: true}
  one_patient_died: {means: One of the patients was pronounced at the scene}
  second_patient_unrelated: {means: The second patient has nothing to do with the call}
  suppression_work: {means: The fire side of the incident, values: [fire, false_alarm, service]}
  canceled_by: {means: Who canceled the response, values: [police, caller, engine]}
  crew_reached_patient: {means: A fire or EMS crew made patient contact}
  earlier_incident: {means: The state of an earlier incident for the same thing, values: [open, closed, not_found]}
  private_unit_on: {means: Whose call the private ambulance was working, values: [own_call, city_call]}
  event_has_dispatcher: {means: The event has its own DEC dispatcher}
  nurse_line_active: {means: The center's nurse line is running}
  refer_order_active: {means: An assess-and-refer order is in force}
