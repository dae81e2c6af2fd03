# Fire, rescue and collisions. See docs/matching.md.
families:
  Structure fire:
    when:
      - {incident: fire, burning: building, fire_out: {not: true}}
      - {incident: fire, fire_near: on_building}
      - {incident: fire, fire_escaped: true}
    names: [structure fire]
    near: [one alarm fire, two alarm fire, three alarm fire, four alarm fire, five alarm fire,
        second alarm fire, third alarm fire, high rise fire]
  House fire:
    when: {situation: [house-on-fire, deck-on-fire]}
    names: [house fire, residential structure fire]
  Commercial building fire:
    when: {situation: business-on-fire}
    names: [commercial fire, commercial structure fire]
  Working fire:
    when: {open_fire_event: building_fire, crew_wants: small_balance}
    names: [working fire, working structure fire]
    near: [two alarm fire, three alarm fire, four alarm fire, five alarm fire, second alarm fire,
        third alarm fire]
  Fire of any kind:
    when: {incident: fire, fire_out: {not: true}}
    near: [fire]
  Fire that is out:
    when: {fire_out: true}
    names: [fire out, extinguished fire]
    near: [fire investigation]
  Chimney fire:
    when: {burning: chimney, fire_escaped: false}
    names: [chimney fire, flue fire]
  Appliance fire:
    when:
      - {burning: appliance, fire_escaped: false}
      - {electrical_item: appliance, electrical_sign: burning}
    names: [appliance fire]
    near: [oven fire, stove fire, cooking fire, dryer fire, kitchen fire]
  Vehicle fire:
    when: {incident: fire, burning: vehicle, fire_near: [nothing, null], lived_in: {not: true},
        in_trailer_park: {not: true}}
    names: [vehicle fire]
  Large vehicle fire:
    when: {vehicle_size: [semi, bus], fire_near: nothing}
    names: [large vehicle fire, commercial vehicle fire]
    near: [truck fire, bus fire]
  Boat fire:
    when: {burning: boat, boat_place: [lake, ocean]}
    names: [boat fire, marine fire]
  Vegetation fire:
    when: {incident: fire, burning: vegetation, fire_near: nothing}
    names: [vegetation fire, brush fire, grass fire, wildland fire, wildfire]
    near: [forest fire, woods fire, field fire]
  Trash fire:
    when: {incident: fire, burning: trash, fire_near: nothing, fire_out: {not: true}}
    names: [trash fire, rubbish fire, refuse fire, garbage fire, debris fire]
    near: [dumpster fire]
  Outside fire:
    when: {incident: fire, burning: [trash, shrubs, bark, camp, woodpile, sign, bonfire],
        fire_near: nothing, fire_out: {not: true}}
    names: [outside fire, outdoor fire]
  Controlled burn:
    when: {burn_state: tended}
    names: [controlled burn, control burn, prescribed burn, permit burn]
    near: [open burning]
  Illegal burn:
    when: [{burn_state: illegal}, {burning: bonfire}]
    names: [illegal burn, illegal burning, unauthorized burning, burn complaint]
    near: [open burning, illegal fire, bonfire]
  Fire alarm:
    when: {alarm_report: fire, alarm_check: {not: smoke_found}}
    names: [fire alarm]
    near: [smoke alarm, smoke detector, alarm]
    implies: [automatic, sounding, activation]
  Water flow alarm:
    when: {alarm_report: water_flow}
    names: [water flow, waterflow, sprinkler alarm]
    implies: [alarm, fire]
  Alarm trouble signal:
    when: {alarm_report: [trouble, tamper]}
    names: [trouble alarm, supervisory alarm]
    near: [tamper alarm]
    implies: [fire]
  Alarm reset:
    when: {alarm_report: needs_reset}
    names: [alarm reset]
    implies: [fire]
  Alarm test or drill:
    when: {alarm_report: offline}
    names: [fire drill, alarm test]
    implies: [fire]
  Carbon monoxide alarm:
    when: [{alarm_report: carbon_monoxide}, {situation: co-alarm-monitored}]
    names: [carbon monoxide alarm, carbon monoxide detector]
    near: [carbon monoxide]
  Smoke outdoors:
    when: {incident: smoke_or_odor, smoke_indoors: {not: true}, smoke_visible: true}
    names: [outside smoke, smoke in the area]
    near: [smoke investigation, smoke check, smoke]
  Smoke indoors:
    when: {smoke_indoors: true, smoke_visible: true}
    names: [smoke in structure, inside smoke]
    near: [smoke investigation, smoke]
  Odor:
    when: {incident: smoke_or_odor, smoke_visible: false}
    names: [odor investigation]
    near: [odor, odor of smoke]
    implies: [strange, unknown]
  Gas leak:
    when: {leaking: [natural_gas, propane]}
    names: [gas leak]
    near: [gas odor, propane leak]
    implies: [natural, odor]
  Fuel spill:
    when: {leaking: [motor_fuel, oil]}
    names: [fuel spill, fuel leak]
    near: [fluid spill, oil spill, gasoline spill, spill]
  Hazardous materials:
    when: {leaking: chemical}
    names: [hazmat, chemical spill, chemical leak]
    near: [hazardous spill]
    implies: [spill, leak]
  Sewage problem:
    when: {leaking: sewage}
    names: [sewage, sewer]
    implies: [spill, backup]
  Water in a building:
    when: {incident: water_in_building}
    names: [flooded basement]
    near: [water problem, water leak, flooding]
  Wires down:
    when: {incident: line_or_tree_down, wires_state: [quiet, sparking]}
    names: [wires down, power line down, line down]
    near: [wires, pole down, electrical hazard]
  Tree down:
    when: {situation: tree-down, wires_state: no_wires}
    names: [tree down, fallen tree]
    near: [road hazard, traffic hazard, hazardous condition]
  Electrical problem:
    when: {incident: electrical_fault, electrical_sign: arcing}
    names: [electrical problem, electrical investigation]
    near: [electrical hazard, arcing, electrical]
  Transformer fire:
    when: {electrical_item: transformer, electrical_sign: [burning, exploded]}
    names: [transformer fire]
    near: [pole fire, transformer, electrical fire]
    implies: [explosion]
  Traffic collision:
    when: [{incident: collision}, {complaint: traffic_injury}]
    names: [vehicle accident, traffic accident]
    near: [accident, traffic injury]
    implies: [motor, traffic, vehicle]
  Collision without injuries:
    when:
      - {incident: collision, crash_injuries: nobody, crash_occupants: all_out}
      - {complaint: traffic_injury, injured: false}
    names: [property damage accident, fender bender]
    implies: [motor, traffic, vehicle, only, no injury]
  Rollover:
    when: [{crash_force: rollover}, {wreck_kind: rollover}]
    names: [rollover, overturned vehicle]
    implies: [accident, vehicle, traffic, motor]
  Pedestrian struck:
    when: {crash_with: pedestrian}
    names: [pedestrian struck, pedestrian accident, vehicle pedestrian]
    implies: [vehicle, traffic, motor]
  Bicyclist struck:
    when: {crash_with: bicycle}
    names: [bicycle struck, bicycle accident]
    implies: [vehicle, traffic, motor]
  Automatic crash notification:
    when: {complaint: crash_notification}
    names: [crash notification, telematics]
    implies: [automatic]
  Boating accident:
    when: {incident: boat_collision}
    names: [boat accident]
  Boat in trouble:
    when: {incident: boat_trouble}
    names: [boat in distress, marine emergency, boat emergency]
    near: [boat assist, boater assist, disabled boat, marine rescue, boat, marine, harbor]
  Aircraft emergency:
    when: {incident: aircraft_trouble, aircraft_problem: [minor, major]}
    names: [aircraft emergency, aircraft in distress]
    near: [aircraft, airport alert, aircraft standby]
  Laser aimed at an aircraft:
    when: {flight_disturbance: laser}
    names: [laser strike]
    near: [laser]
    implies: [aircraft]
  Aircraft crash:
    when: {aircraft_problem: crashed}
    names: [aircraft crash, aircraft down]
  Water rescue:
    when:
      - {incident: person_in_water, swimmer_state: [stranded, going_under]}
      - {situation: swimmer-in-open-water}
      - {incident: vehicle_in_water, water_flowing: true}
    names: [water rescue]
    near: [person in water, swimmer in distress]
  Swift water rescue:
    when:
      - {incident: person_in_water, water_body: river}
      - {incident: vehicle_in_water, water_flowing: true}
    names: [swift water, swiftwater, river rescue]
    near: [flood rescue]
    implies: [rescue]
  Ocean rescue:
    when: {incident: person_in_water, water_body: ocean}
    names: [ocean rescue, surf rescue]
  Vehicle in water:
    when: {incident: vehicle_in_water}
    names: [vehicle in water]
    near: [sinking vehicle, submerged vehicle]
  Technical rescue:
    when:
      - {incident: hard_to_reach, within_reach: false}
      - {held_by: [machine, trench, building, tank, terrain, slide]}
    names: [technical rescue, inaccessible]
    near: [rescue, entrapment, extrication, construction accident]
  Confined space rescue:
    when: [{predicament: confined_space}, {held_by: tank}]
    names: [confined space]
    implies: [rescue]
  Trench rescue:
    when: [{situation: trench-cave-in, within_reach: false}, {held_by: trench}]
    names: [trench]
    implies: [rescue, collapse]
  Building collapse:
    when: [{predicament: collapse}, {held_by: building}]
    names: [building collapse]
    implies: [rescue]
  Rope rescue:
    when: {predicament: fall_from_edge, within_reach: false}
    names: [high angle, rope rescue, cliff rescue]
    near: [low angle]
    implies: [rescue]
  Caught in machinery:
    when: [{predicament: machinery}, {held_by: machine}]
    names: [machinery entrapment]
    near: [industrial accident, machinery]
  Stuck elevator:
    when: {hand_needed: elevator}
    names: [elevator rescue, stuck elevator, elevator entrapment]
    near: [elevator]
  Lockout:
    when: {hand_needed: lockout}
    names: [lock out]
    near: [lock in]
  Lift assist:
    when: [{hand_needed: lift, injured: false}, {fall_injury: unhurt}]
    names: [lift assist, invalid assist]
    implies: [fall]
  Public assist:
    when: {incident: needs_a_hand, injured: false}
    names: [public assist]
    near: [citizen assist, service call, public service]
  Fire help for another agency:
    when: {incident: agency_request, crew_role: do_a_job}
    near: [agency assist, assist other agency, assist police]
  Standby for police:
    when: {requesting_agency: police, crew_role: wait_in_case}
    names: [police standby, law enforcement standby]
    near: [standby, swat, staging, hostage, barricaded]
  Ambulance standby:
    when: {incident: agency_request, unit_requested: ambulance, crew_role: wait_in_case}
    names: [ambulance standby, ems standby, medical standby]
    near: [standby]
  Fire standby:
    when: {incident: agency_request, unit_requested: fire_unit, crew_role: wait_in_case}
    near: [fire standby, landing zone]
  Event standby:
    when: {incident: public_event, crew_role: wait_in_case}
    names: [event standby]
    near: [standby, special event]
  Demonstration by a crew:
    when: {crew_role: show_and_tell}
    names: [public education]
    near: [public relations, ems demonstration]
  Mutual aid:
    when: {incident: other_center_call, across_county_line: true}
    near: [mutual aid, automatic aid, out of county, move up]
