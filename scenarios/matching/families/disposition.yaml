# How an incident ended. See docs/matching.md.
families:
  Transported:
    when:
      - {run_ending: one_to_hospital, private_unit_on: {not: own_call}}
      - {patients_transported: 1, patients_identified: {at_most: 5},
        second_patient_unrelated: {not: true}}
    names: [transported, transported to hospital]
    implies: [treated, ems, ambulance]
  Several patients transported:
    when: {patients_transported: {at_least: 2}, patients_identified: {at_most: 5},
        second_patient_unrelated: {not: true}}
    names: [multiple patients transported]
    near: [multiple patients]
  Mass casualty:
    when: {patients_identified: {at_least: 6}}
    near: [mass casualty, multiple casualty]
  Patient refused:
    when: {run_ending: refused}
    names: [refused, against medical advice, declined transport]
    near: [no transport]
    implies: [medical aid, care, treatment, transport]
  No transport:
    when: {run_ending: [refused, walked_away, needed_no_care, helped_up]}
    near: [no transport, treated and released]
    implies: [treated]
  No care needed:
    when: {run_ending: needed_no_care}
    names: [no merit, no treatment required, no care needed]
    near: [unfounded, no treatment, no injury]
  Assist only:
    when: {run_ending: helped_up}
    names: [lift assist, assist only]
    near: [assist]
  Patient walked away:
    when: {run_ending: walked_away}
    names: [walked away, walkaway]
    near: [left scene, gone on arrival]
  Dead at the scene:
    when: {run_ending: pronounced}
    names: [pronounced, dead on arrival, dead on scene, dead at scene, medical examiner]
    near: [dead, death, coroner]
    implies: [dead]
  Nobody found:
    when: {run_ending: nobody_found, earlier_incident: [null, not_found]}
    names: [unable to locate, no patient found, gone on arrival]
    near: [unfounded, no patient]
  Canceled:
    when: {canceled_by: [police, caller], crew_reached_patient: false}
    names: [canceled]
    near: [disregard]
    implies: [en route, prior arrival]
  Canceled before a unit was sent:
    when: {situation: closeout-missed-pill, canceled_by: caller}
    names: [unit not sent, no unit sent, not dispatched, canceled before dispatch]
  Canceled by police:
    when: {canceled_by: police, crew_reached_patient: false}
    names: [canceled by police, canceled by law enforcement]
  Canceled by the caller:
    when: {canceled_by: caller, crew_reached_patient: false}
    names: [canceled by caller]
  Canceled at the scene:
    when: {canceled_by: [police, caller, engine], crew_reached_patient: true}
    near: [canceled on scene]
  Duplicate:
    when: {earlier_incident: [open, closed]}
    names: [duplicate]
  False alarm:
    when: {suppression_work: false_alarm, run_ending: no_patients}
    names: [false alarm]
    near: [unfounded, alarm malfunction]
  Fire incident:
    when: {suppression_work: fire, run_ending: no_patients}
    names: [fire extinguished]
    near: [fire, fire report, nfirs]
  Service call:
    when: {suppression_work: service, run_ending: no_patients}
    near: [service call, public assist]
  Referred to other care:
    when: {run_ending: referred_elsewhere}
    names: [assess and refer, treat and refer]
    near: [referred]
  Handled by a nurse line:
    when: {run_ending: advised_by_nurse, nurse_line_active: true}
    names: [nurse line, nurse triage]
    near: [nurse]
  Taken somewhere other than a hospital:
    when: {run_ending: driven_to_services}
    names: [alternate destination]
  Left to a private ambulance:
    when: {private_unit_on: own_call}
    near: [private ambulance, private transport]
  Handled by an event's medical staff:
    when: {run_ending: [carried_to_event_care, kept_by_event_staff]}
    near: [event transport, event medical]
qualifiers:
  without lights and siren:
    when: {transport_code: two}
    names: [code 2, non emergency, no lights, no lights siren]
  with lights and siren:
    when: {transport_code: three}
    names: [code 3, emergency, lights siren]
