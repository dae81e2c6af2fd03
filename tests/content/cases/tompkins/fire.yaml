- given: {incident: fire}
  cases:
    - [{burning: building}, STRUCTURE FIRE]
    - [{burning: building, fire_out: true}, not asked]
    - [{burning: chimney, fire_escaped: false}, STRUCTURE FIRE]
    - [{burning: appliance, fire_escaped: false}, STRUCTURE FIRE]
    - [{burning: boat, boat_place: lake}, LAKE EMERGENCY]
    - [{burning: boat, boat_place: shed}, STRUCTURE FIRE]
    - [{burning: boat, boat_place: ocean}, not asked]
    - [{burning: vehicle, vehicle_size: semi}, VEHICLE FIRE]
    - [{burning: vehicle, vehicle_size: rv, lived_in: true}, VEHICLE FIRE, STRUCTURE FIRE]
    - [{burning: vehicle, fire_near: in_garage}, STRUCTURE FIRE]
    - [{burning: vehicle, fire_near: into_dry_grass}, VEHICLE FIRE, BRUSH FIRE]
    - [{burning: vegetation}, BRUSH FIRE]
    - [{burning: shrubs}, BRUSH FIRE]
    - [{burning: bark}, OUTSIDE FIRE, BRUSH FIRE]
    - [{burning: trash, fire_near: beside_building}, OUTSIDE FIRE]
    - [{burning: trash, fire_near: on_building}, STRUCTURE FIRE]
    - [{burning: camp, fire_near: into_dry_grass}, BRUSH FIRE]
    - [{burning: sign}, OUTSIDE FIRE]
    - [{burning: bonfire}, OUTSIDE FIRE]
- given: {incident: smoke_or_odor, smoke_indoors: true}
  cases:
    - [{smoke_visible: true, smoke_source: burnt_food}, STRUCTURE FIRE]
    - [{smoke_visible: false}, not asked]
- given: {incident: electrical_fault}
  cases:
    - [{electrical_item: appliance, electrical_sign: burning}, STRUCTURE FIRE]
    - [{electrical_item: transformer, electrical_sign: burning}, OUTSIDE FIRE]
    - [{electrical_item: outlet, electrical_sign: arcing}, not asked]
- cases:
    - [{incident: line_or_tree_down, wires_state: no_wires}, SERVICE CALL]
    - [{incident: line_or_tree_down, wires_state: quiet}, SERVICE CALL]
    - [{incident: line_or_tree_down, wires_state: sparking}, SERVICE CALL, OUTSIDE FIRE]
    - [{incident: water_in_building, injured: false}, SERVICE CALL]
- given: {incident: fire_alarm_system}
  cases:
    - [{alarm_report: fire}, ALARM FIRE]
    - [{alarm_report: fire, alarm_check: smoke_found}, STRUCTURE FIRE]
    - [{alarm_report: trouble}, ALARM FIRE]
    - [{alarm_report: tamper}, ALARM FIRE]
    - [{alarm_report: water_flow}, ALARM FIRE]
    - [{alarm_report: carbon_monoxide}, ALARM FIRE, HAZMAT]
    - [{alarm_report: needs_reset}, ALARM FIRE, SERVICE CALL]
    - [{alarm_report: faulty_detector}, SERVICE CALL]
    - [{alarm_report: offline}, not asked]
- given: {incident: leak_or_spill}
  cases:
    - [{leaking: sewage, spill_gallons: 20}, SERVICE CALL]
    - [{leaking: paint}, HAZMAT, SERVICE CALL]
    - [{leaking: motor_fuel, spill_gallons: 2}, HAZMAT]
    - [{leaking: propane}, HAZMAT]
    - [{leaking: natural_gas, leak_found: false}, not asked]
    - [{leaking: chemical}, HAZMAT]
- given: {incident: open_burn}
  cases:
    - [{burn_state: tended}, CONTROLLED BURN]
    - [{burn_state: escaped}, BRUSH FIRE]
    - [{burn_state: illegal, burning: trash}, OUTSIDE FIRE, LOCAL LAW]
    - [{burn_state: in_doubt}, not asked]
