- given: {incident: collision}
  cases:
    - [{crash_with: pedestrian}, MED, LAF]
    - [{crash_with: bicycle}, MED, LAF]
    - [{crash_occupants: not_known}, TC]
    - [{crash_with: vehicle, crash_force: low_speed, crash_occupants: free_inside, crash_injuries: somebody}, TC]
    - [{crash_with: small_object, crash_occupants: not_known}, TC]
    - [{crash_with: small_object, crash_occupants: pinned}, TC-EX]
    - [{crash_with: large_object, crash_occupants: not_known}, TC-EX]
    - [{crash_force: high_speed, crash_occupants: not_known}, TC-EX]
    - [{crash_force: rollover, crash_occupants: not_known}, TC-EX]
    - [{crash_force: rollover, crash_occupants: all_out}, TC, TC-EX]
- given: {incident: hard_to_reach, within_reach: false}
  cases:
    - [{predicament: buried}, RESCUE]
    - [{predicament: collapse}, RESCUE]
    - [{predicament: confined_space}, RESCUE]
    - [{predicament: fall_from_edge}, RESCUE]
    - [{predicament: machinery}, RESCUE, MED]
    - [{predicament: fall_from_edge, within_reach: true}, MED]
- given: {incident: person_in_water, swimmer_state: stranded}
  cases:
    - [{water_body: river}, RES-SW]
    - [{water_body: ocean}, RES-OC]
    - [{water_body: lake}, RESCUE]
    - [{water_body: lake, swimmer_state: going_under}, RESCUE, MED, LAF]
    - [{water_body: pool_or_tub, swimmer_state: pulled_out}, MED, LAF]
- given: {incident: vehicle_in_water}
  cases:
    - [{water_flowing: true, water_at_door: true}, RES-SW]
    - [{water_flowing: true, water_at_door: false}, SER-PA]
    - [{water_flowing: false, water_at_door: true}, SER-PA]
- given: {incident: boat_trouble}
  cases:
    - [{boat_problem: sinking, water_body: lake}, RESCUE]
    - [{boat_problem: sinking, water_body: ocean}, RES-OC, RESCUE]
    - [{boat_problem: disabled, water_body: ocean}, RES-OC]
    - [{boat_problem: disabled, water_body: lake}, not asked]
    - [{boat_problem: person_ill, water_body: lake}, MED, RESCUE]
- given: {incident: aircraft_trouble, at_airport: true, aircraft_operator: private}
  cases:
    - [{aircraft_problem: minor}, Alert 1]
    - [{aircraft_problem: major}, Alert 2]
    - [{aircraft_problem: minor, aircraft_operator: airline}, Alert 3]
    - [{aircraft_problem: crashed, aircraft_operator: airline}, Alert 3]
    - [{aircraft_problem: crashed}, not asked]
    - [{aircraft_problem: crashed, at_airport: false}, C1000]
    - [{aircraft_problem: crashed, at_airport: false, aircraft_operator: airline}, C1000]
- given: {incident: airport_incident}
  cases:
    - [{airport_matter: bomb_threat}, Alert 4, LF, LAF]
    - [{airport_matter: security}, Alert 4, LF, LAF]
    - [{airport_matter: illness}, MED, Alert 4]
    - [{airport_matter: illness, alert_asked_by_number: true}, MED]
    - [{airport_matter: trash_fire, alert_asked_by_number: true}, DEBF]
- given: {incident: needs_a_hand, injured: false}
  cases:
    - [{hand_needed: lift}, SER-PA]
    - [{hand_needed: lockout}, SER-PA]
    - [{hand_needed: elevator}, SER-PA]
    - [{hand_needed: lift, injured: true}, MED]
    - [{hand_needed: elevator, injured: true}, MED, RESCUE]
- given: {incident: agency_request, requesting_agency: police}
  cases:
    - [{crew_role: wait_in_case}, LAW-SB]
    - [{crew_role: treat_patient}, MED, LAF]
    - [{crew_role: do_a_job}, SER-AA, LF]
    - [{crew_role: do_a_job, requesting_agency: civil}, SER-AA]
    - [{crew_role: wait_in_case, requesting_agency: fire}, SER-AA, SER-SB]
- given: {incident: public_event}
  cases:
    - [{crew_role: wait_in_case}, SER-SB]
    - [{crew_role: show_and_tell}, EMS-DEMO]
- given: {incident: other_center_call, unit_requested: ambulance, across_county_line: true}
  cases:
    - [{}, OCMED]
    - [{across_county_line: false}, MED]
    - [{unit_requested: fire_unit}, SER-AA]
- given: {incident: facility_transfer}
  cases:
    - [{transfer_timing: at_once}, MED]
    - [{transfer_timing: booked}, not asked]
- given: {incident: offender_and_hazard}
  cases:
    - [{injured: false, offender_stuck: false}, LF]
    - [{injured: false, offender_stuck: true}, LF, RESCUE]
    - [{injured: true, offender_stuck: false}, LAF, MED]
    - [{injured: true, offender_stuck: true}, LAF, MED, RESCUE]
