- given: {incident: collision}
  cases:
    - [{crash_injuries: nobody, crash_force: rollover}, PD ACCIDENT]
    - [{crash_injuries: not_known}, PD ACCIDENT]
    - [{crash_injuries: not_known, crash_force: rollover}, not asked]
    - [{crash_injuries: somebody, crash_with: pedestrian}, PI ACCIDENT]
    - [{crash_injuries: somebody, crash_occupants: pinned}, PI ACCIDENT]
- given: {incident: boat_collision}
  cases:
    - [{crash_injuries: nobody}, PD ACCIDENT]
    - [{crash_injuries: somebody}, PI ACCIDENT]
- given: {incident: hard_to_reach}
  cases:
    - [{predicament: buried, within_reach: false}, ENTRAPMENT, TECH RESCUE]
    - [{predicament: fall_from_edge, within_reach: false}, ENTRAPMENT, FALLS, TECH RESCUE]
    - [{predicament: fall_from_edge, within_reach: true}, FALLS]
    - [{predicament: machinery, within_reach: true}, TRAUMATIC INJ, ENTRAPMENT]
- given: {incident: person_in_water}
  cases:
    - [{water_body: pool_or_tub, swimmer_state: pulled_out}, DROWNING]
    - [{water_body: lake, swimmer_state: going_under}, DROWNING, LAKE EMERGENCY]
    - [{water_body: lake, swimmer_state: stranded}, LAKE EMERGENCY, DROWNING]
    - [{water_body: river, swimmer_state: stranded}, not asked]
    - [{water_body: ocean, swimmer_state: going_under}, not asked]
- given: {incident: boat_trouble, water_body: lake}
  cases:
    - [{boat_problem: disabled}, LAKE ASSIST, ASSIST]
    - [{boat_problem: sinking}, LAKE EMERGENCY]
    - [{boat_problem: person_ill}, LAKE EMERGENCY]
    - [{boat_problem: sinking, water_body: ocean}, not asked]
- given: {incident: aircraft_trouble, at_airport: true}
  cases:
    - [{aircraft_problem: major, aircraft_seats: 59}, AIR 1]
    - [{aircraft_problem: minor, aircraft_seats: 60}, AIR 2]
    - [{aircraft_problem: crashed, aircraft_seats: 4}, AIR 2, AIR 1]
    - [{aircraft_problem: crashed, at_airport: false}, AIRCRAFT EMERGENCY, AIR 1, AIR 2]
- given: {incident: aircraft_disturbance}
  cases:
    - [{flight_disturbance: laser}, AIR INCIDENTS]
    - [{flight_disturbance: unruly_passenger}, AIR INCIDENTS]
    - [{flight_disturbance: ill_passenger}, AIR INCIDENTS]
- given: {incident: needs_a_hand, injured: false}
  cases:
    - [{hand_needed: lift}, FALLS, ASSIST, SERVICE CALL]
    - [{hand_needed: lift, injured: true}, FALLS]
    - [{hand_needed: elevator}, ENTRAPMENT, SERVICE CALL, ASSIST]
    - [{hand_needed: elevator, injured: true}, ENTRAPMENT, TRAUMATIC INJ]
    - [{hand_needed: lockout}, ASSIST, SERVICE CALL]
- given: {incident: agency_request, requesting_agency: police, crew_role: wait_in_case}
  cases:
    - [{unit_requested: ambulance}, EMS STANDBY]
    - [{unit_requested: ambulance, requesting_agency: fire}, EMS STANDBY]
    - [{unit_requested: fire_unit}, FIRE STANDBY]
    - [{unit_requested: fire_unit, requesting_agency: ambulance}, FIRE STANDBY]
    - [{unit_requested: fire_unit, crew_role: do_a_job}, ASSIST, SERVICE CALL]
    - [{unit_requested: ambulance, crew_role: treat_patient}, not asked]
- given: {incident: other_center_call, unit_requested: ambulance}
  cases:
    - [{relayed_problem: chest_pain}, OOE EMS, CHEST PAIN]
    - [{relayed_problem: fall}, OOE EMS, FALLS]
    - [{relayed_problem: seizure}, OOE EMS, CONVULSIONS]
- given: {incident: facility_transfer}
  cases:
    - [{transfer_timing: open}, TRANSFER, TRANSFER EMERG, TRANSFER SCHED, TRANSFER URGENT]
    - [{transfer_timing: at_once}, TRANSFER EMERG, TRANSFER, TRANSFER SCHED, TRANSFER URGENT]
    - [{transfer_timing: booked}, TRANSFER SCHED, TRANSFER, TRANSFER EMERG, TRANSFER URGENT]
    - [{transfer_timing: within_hours}, TRANSFER URGENT, TRANSFER, TRANSFER EMERG, TRANSFER SCHED]
