# Collisions, rescues, boats, aircraft, public assists and requests between agencies.
facts:
  incident:
    values: [collision, boat_collision, hard_to_reach, person_in_water, vehicle_in_water, boat_trouble,
      aircraft_trouble, aircraft_disturbance, airport_incident, needs_a_hand, agency_request,
      public_event, other_center_call, facility_transfer, offender_and_hazard]
  crash_with:
    means: What the vehicle hit
    ask: what_hit
    values: [vehicle, small_object, large_object, animal, pedestrian, bicycle]
  crash_force: {means: How violent the crash was, ask: speed, values: [low_speed, high_speed, rollover]}
  crash_occupants:
    means: Where the people from the vehicle are
    ask: anyone_trapped
    values: [all_out, free_inside, pinned, not_known]
  crash_injuries: {means: What is known of injuries from the crash, ask: anyone_hurt, values: [nobody, somebody, not_known]}
  predicament: {means: What has happened to the person, ask: what_happened, values: [buried, collapse, confined_space, fall_from_edge, machinery]}
  within_reach: {means: A crew could walk up and carry the person away, ask: reachable}
  water_body: {means: The kind of water, ask: which_water, values: [pool_or_tub, lake, quarry_or_pond, river, ocean]}
  swimmer_state: {means: Where the person is now, ask: out_of_water, values: [pulled_out, going_under, stranded]}
  water_flowing: {means: The water around the vehicle is moving, ask: water_moving}
  water_at_door: {means: The water reaches the bottom of the vehicle's door, ask: water_height}
  boat_problem: {means: What is wrong on the boat, ask: what_happened, values: [disabled, sinking, person_ill]}
  aircraft_problem: {means: How bad the aircraft's trouble is, ask: what_happened, values: [minor, major, crashed]}
  aircraft_operator: {means: Who flies the aircraft, ask: aircraft, values: [private, airline]}
  aircraft_seats: {means: Seats on the aircraft, number: true, ask: aircraft}
  at_airport: {means: It is on the airport or heading there, ask: where_exactly}
  flight_disturbance: {means: What is troubling the flight, ask: what_happened, values: [laser, unruly_passenger, ill_passenger]}
  alert_asked_by_number: {means: The airport asks for the alert by its number}
  airport_matter: {means: What is happening at the airport, ask: what_happened, values: [bomb_threat, security, illness, trash_fire]}
  hand_needed: {means: What the caller needs help with, ask: what_happened, values: [lift, lockout, elevator]}
  requesting_agency: {means: Who is asking, ask: which_agency, values: [police, fire, ambulance, civil]}
  unit_requested: {means: The unit asked for, ask: what_needed, values: [ambulance, fire_unit]}
  crew_role: {means: What the crew is wanted for, ask: crew_role, values: [wait_in_case, do_a_job, treat_patient, show_and_tell]}
  across_county_line: {means: The help is needed in a neighboring county, ask: which_county}
  relayed_problem: {means: What the other center's caller reported, ask: what_happened, values: [chest_pain, fall, seizure]}
  transfer_timing: {means: How soon the patient must be moved, ask: how_soon, values: [at_once, within_hours, booked, open]}
  offender_stuck: {means: The offender is somewhere that a crew must get them out of, ask: reachable}
asks:
  out_of_water: ["Are they out of the water?"]
  crew_role: ["What do you need the crew to do?"]
  which_county: ["Which county is that in?"]
  how_soon: ["How soon do you need the crew?", "When do you need us there?"]
