groups:
  - scope: {incident: collision}
    rules:
      - when: {crash_injuries: somebody, crash_occupants: pinned}
        code: PI ACCIDENT
        because: Someone hurt and pinned in a vehicle is still an injury crash. ENTRAPMENT leaves out vehicles.
      - when: {crash_injuries: somebody}
        code: PI ACCIDENT
        because: Any injury makes it an injury crash, whether the person was driving, riding or on foot.
      - when: {crash_injuries: nobody}
        code: PD ACCIDENT
        because: Nobody is hurt, so it is a property damage crash however bad the damage looks.
      - when: {crash_injuries: not_known, crash_force: null}
        code: PD ACCIDENT
        because: The line is whether an injury has been reported, and so far none has.
      - when: {crash_injuries: not_known}
        skip: The policy does not say whether to presume injuries when the caller saw the crash but nobody has checked the occupants.
  - scope: {incident: boat_collision}
    rules:
      - when: {crash_injuries: somebody}
        code: PI ACCIDENT
        because: The crash codes cover boats as well as cars, and someone is hurt.
      - when: {crash_injuries: nobody}
        code: PD ACCIDENT
        because: The crash codes cover boats as well as cars. Nobody is hurt and nothing is sinking or disabled.
  - scope: {incident: hard_to_reach}
    rules:
      - when: {within_reach: false, predicament: fall_from_edge}
        code: ENTRAPMENT
        accept: [FALLS, TECH RESCUE]
        because: Nobody can get to the patient, which is ENTRAPMENT. It is also a fall, and the policy does not rank the two or define TECH RESCUE.
      - when: {within_reach: false}
        code: ENTRAPMENT
        accept: [TECH RESCUE]
        because: The person is held or out of reach, and not in a vehicle. TECH RESCUE has no definition yet, so it is not marked wrong.
      - when: {within_reach: true, predicament: fall_from_edge}
        code: FALLS
        because: The crew can walk up to the patient, so it is coded as the fall that it was.
      - when: {within_reach: true}
        code: TRAUMATIC INJ
        accept: [ENTRAPMENT]
        because: The person is free, and what remains is the injury. The policy does not say whether ENTRAPMENT ends on release, so it is accepted too.
  - scope: {incident: person_in_water}
    rules:
      - when: {water_body: ocean}
        skip: The county has no ocean.
      - when: {swimmer_state: [pulled_out, going_under], water_body: lake}
        code: DROWNING
        accept: [LAKE EMERGENCY]
        because: A drowning or diving accident on the lake is listed under both codes, so either is right.
      - when: {swimmer_state: [pulled_out, going_under]}
        code: DROWNING
        because: Near drownings and diving accidents take this code too, even once the person is out of the water.
      - when: {water_body: lake, swimmer_state: stranded}
        code: LAKE EMERGENCY
        accept: [DROWNING]
        because: A swamped craft with someone in the lake is an emergency, not an assist. The danger of drowning fits DROWNING as well.
      - when: {swimmer_state: stranded}
        skip: The policy has no clear code for someone stranded in a current.
  - scope: {incident: boat_trouble}
    rules:
      - when: {water_body: ocean}
        skip: The county has no ocean.
      - when: {boat_problem: disabled}
        code: LAKE ASSIST
        accept: [ASSIST]
        because: The boat cannot move, but it is afloat and everyone is well. ASSIST also names disabled boats.
      - when: {boat_problem: sinking}
        code: LAKE EMERGENCY
        because: A boat that is filling with water is an emergency, whatever else has gone wrong with it.
      - when: {boat_problem: person_ill}
        code: LAKE EMERGENCY
        because: A medical problem aboard a boat takes the lake code, which sends police and fire as well as EMS.
  - scope: {incident: aircraft_trouble}
    rules:
      - when: {at_airport: false, aircraft_problem: crashed}
        code: AIRCRAFT EMERGENCY
        accept: [AIR 1, AIR 2]
        because: An aircraft down beyond the reach of the airport's plan has its own code. AIR 1 and AIR 2 name crashes without saying where, so they are accepted too.
      - when: {aircraft_problem: crashed, at_airport: true}
        code: AIR 2
        accept: [AIR 1]
        because: A crash at the airport gets the expanded response at any size. AIR 1 names crashes too, so either is right.
      - when: {aircraft_seats: {at_least: 60}, aircraft_problem: [minor, major]}
        code: AIR 2
        because: With at least 60 seats, an aircraft in trouble gets the expanded response before any crash. Count seats, not people aboard.
      - when: {aircraft_problem: [minor, major], aircraft_seats: {at_most: 59}}
        code: AIR 1
        because: An aircraft of under 60 seats that is in trouble but has not crashed gets the initial response, whoever operates it.
  - scope: {incident: aircraft_disturbance}
    rules:
      - when: {flight_disturbance: [laser, unruly_passenger]}
        code: AIR INCIDENTS
        because: Lasers and disruptive passengers have a code of their own. The aircraft itself is not in trouble.
      - when: {flight_disturbance: ill_passenger}
        code: AIR INCIDENTS
        because: A medical problem aboard an aircraft takes this code and not the complaint's. As printed, its minimum is law enforcement alone.
  - scope: {incident: needs_a_hand}
    rules:
      - when: {hand_needed: lift, injured: true}
        code: FALLS
        because: The caller asks only for a lift, but the person fell and is hurt.
      - when: {hand_needed: lift, injured: false}
        code: FALLS
        accept: [ASSIST, SERVICE CALL]
        because: The person fell, though without injury. The policy names no lift assist, so its two general codes for help are accepted too.
      - when: {hand_needed: elevator, injured: true}
        code: ENTRAPMENT
        accept: [TRAUMATIC INJ]
        because: A hurt person is shut in where a crew cannot reach them. The injury's own code also fits.
      - when: {hand_needed: elevator, injured: false}
        code: ENTRAPMENT
        accept: [SERVICE CALL, ASSIST]
        because: People are shut in something that is not a vehicle. With nobody hurt, the general codes for help are accepted too.
      - when: {hand_needed: lockout}
        code: ASSIST
        accept: [SERVICE CALL]
        because: A lockout has no code of its own, so it is general help for a person, or a service call.
  - scope: {incident: agency_request}
    rules:
      - when: {unit_requested: ambulance, crew_role: wait_in_case}
        code: EMS STANDBY
        because: Police or firefighters want an ambulance waiting, with no patient yet. The code is named for the unit sent, not for who asks.
      - when: {unit_requested: fire_unit, crew_role: wait_in_case}
        code: FIRE STANDBY
        because: Police or an ambulance crew want a fire unit waiting as a precaution. The code is named for the unit sent, not for who asks.
      - when: {crew_role: do_a_job}
        code: ASSIST
        accept: [SERVICE CALL]
        because: Another agency wants a job done, which is an assist and not a standby. Work for a fire crew also fits SERVICE CALL.
      - when: {crew_role: treat_patient}
        skip: A patient reported by an officer could take the complaint's code or one of the undefined SEND codes.
  - scope: {incident: other_center_call}
    rules:
      - when: {unit_requested: ambulance, relayed_problem: chest_pain}
        code: OOE EMS
        accept: [CHEST PAIN]
        because: Another center took this medical call and is passing it on. The policy does not rank that against CHEST PAIN.
      - when: {unit_requested: ambulance, relayed_problem: fall}
        code: OOE EMS
        accept: [FALLS]
        because: Another center took this medical call and is passing it on. The policy does not rank that against FALLS.
      - when: {unit_requested: ambulance, relayed_problem: seizure}
        code: OOE EMS
        accept: [CONVULSIONS]
        because: Another center took this medical call and is passing it on. The policy does not rank that against CONVULSIONS.
  - scope: {incident: facility_transfer}
    rules:
      - when: {transfer_timing: at_once}
        code: TRANSFER EMERG
        accept: [TRANSFER, TRANSFER SCHED, TRANSFER URGENT]
        because: An ambulance is moving a patient between facilities, right away. The four transfer codes share one description, so any is right.
      - when: {transfer_timing: within_hours}
        code: TRANSFER URGENT
        accept: [TRANSFER, TRANSFER EMERG, TRANSFER SCHED]
        because: An ambulance is moving a patient between facilities, soon. The four transfer codes share one description, so any is right.
      - when: {transfer_timing: booked}
        code: TRANSFER SCHED
        accept: [TRANSFER, TRANSFER EMERG, TRANSFER URGENT]
        because: An ambulance is booked to move a patient between facilities. The four transfer codes share one description, so any is right.
      - when: {transfer_timing: open}
        code: TRANSFER
        accept: [TRANSFER EMERG, TRANSFER SCHED, TRANSFER URGENT]
        because: Moving a patient between facilities is a transfer. TRANSPORT is for police, and any of the four transfer codes is right.
contrasts:
  - [PD ACCIDENT, PI ACCIDENT]
  - [LAKE ASSIST, LAKE EMERGENCY]
  - [AIR 1, AIR 2]
  - [AIR 2, AIRCRAFT EMERGENCY]
  - [EMS STANDBY, FIRE STANDBY]
  - [ENTRAPMENT, FALLS]
look_alikes:
  - [PD ACCIDENT, PI ACCIDENT, TRAFFIC COMPLAINT, ENTRAPMENT, TRAUMATIC INJ]
  - [DROWNING, LAKE EMERGENCY, LAKE ASSIST, PD ACCIDENT, ENTRAPMENT]
  - [AIR 1, AIR 2, AIR INCIDENTS, AIRCRAFT EMERGENCY]
  - [EMS STANDBY, FIRE STANDBY, OOE EMS, ASSIST, SPECIAL DETAIL]
  - [TRANSFER, TRANSFER EMERG, TRANSFER SCHED, TRANSFER URGENT, TRANSPORT, OOE EMS, EMS STANDBY]
rankings:
  - [AIR 1, AIR 2]
