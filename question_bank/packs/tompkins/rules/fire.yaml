groups:
  - scope: {incident: fire}
    rules:
      - when: {fire_out: true}
        skip: The policy does not say how to code a fire that is already out.
      - when: {burning: building}
        code: STRUCTURE FIRE
        because: The fire is in a building or in something built onto it.
      - when: {burning: [chimney, appliance]}
        code: STRUCTURE FIRE
        because: Chimneys and appliances get the full building response here, whether or not the fire has spread.
      - when: {boat_place: [ocean, river]}
        skip: The county has no coast, and its code for a burning boat is named for the lake.
      - when: {vehicle_size: trailer}
        skip: A towed trailer is not a motor vehicle, and the policy does not say whether it is a structure.
      - when: {boat_place: shed}
        code: STRUCTURE FIRE
        because: The boat is ashore and burning inside a building.
      - when: {boat_place: lake}
        code: LAKE EMERGENCY
        because: A boat burning on the water is a lake emergency, which sends law, fire and EMS.
      - when: {lived_in: true, vehicle_size: rv}
        code: VEHICLE FIRE
        accept: [STRUCTURE FIRE]
        because: A motorhome is a motor vehicle. The policy does not say whether living in one makes it a structure, so both are accepted.
      - when: {fire_near: in_garage}
        code: STRUCTURE FIRE
        because: The vehicle code is only for vehicles outside and apart from a structure. This one is within one.
      - when: {fire_near: on_building}
        code: STRUCTURE FIRE
        because: It started outdoors, but the fire is now on a building.
      - when: {fire_near: into_dry_grass, burning: vehicle}
        code: VEHICLE FIRE
        accept: [BRUSH FIRE]
        because: Both a vehicle and grass are burning. The vehicle code also sends law enforcement.
      - when: {fire_near: into_dry_grass}
        code: BRUSH FIRE
        because: The outside code is for fires with no brush in them, and this one has got into the grass.
      - when: {burning: vehicle}
        code: VEHICLE FIRE
        because: A motor vehicle of any size is burning or smoking, and it is not in a building or joined to one.
      - when: {burning: [vegetation, shrubs]}
        code: BRUSH FIRE
        because: Growing things are burning, wild or planted, and no building has caught.
      - when: {burning: bark}
        code: OUTSIDE FIRE
        accept: [BRUSH FIRE]
        because: Mulch is neither a building nor living brush, though it can be read as vegetation.
      - when: {burning: [trash, camp, woodpile, sign, bonfire]}
        code: OUTSIDE FIRE
        because: The fire is outdoors, and neither a building nor brush has caught.

  - scope: {incident: smoke_or_odor, smoke_indoors: true}
    rules:
      - when: {smoke_visible: true}
        code: STRUCTURE FIRE
        because: Smoke in a building takes the full code here, with or without flames and whatever its source.
      - when: {smoke_visible: false}
        skip: The policy has no code for a smell alone.

  - scope: {incident: electrical_fault}
    rules:
      - when: {electrical_sign: [burning, spreading], electrical_item: [outlet, appliance]}
        code: STRUCTURE FIRE
        because: There are flames indoors. It makes no difference here that they began in an appliance or an outlet.
      - when: {electrical_sign: burning, electrical_item: transformer}
        code: OUTSIDE FIRE
        because: A fire on a utility pole involves no building and no brush.
      - when: {electrical_sign: [arcing, exploded]}
        skip: The policy has no code for electrical trouble without a fire.

  - scope: {incident: line_or_tree_down}
    rules:
      - when: {wires_state: sparking}
        code: SERVICE CALL
        accept: [OUTSIDE FIRE]
        because: Fallen wires are a service call. Sparks or smoke from them can also be read as the start of an outside fire.
      - when: {wires_state: [quiet, no_wires]}
        code: SERVICE CALL
        because: A fallen tree or wire, with nothing burning and nobody hurt, is a service call for the fire department.

  - scope: {incident: water_in_building}
    rules:
      - when: {injured: false}
        code: SERVICE CALL
        because: Flooding with nobody hurt is a service call for the fire department.

  - scope: {incident: fire_alarm_system}
    rules:
      - when: {alarm_check: smoke_found}
        code: STRUCTURE FIRE
        because: Someone has seen smoke in the building, so it is more than an alarm.
      - when: {alarm_report: offline}
        skip: The policy has no code for an alarm system that is taken out of service.
      - when: {alarm_report: faulty_detector}
        code: SERVICE CALL
        because: A smoke detector that is only malfunctioning is a service call, not an alarm.
      - when: {alarm_report: needs_reset}
        code: ALARM FIRE
        accept: [SERVICE CALL]
        because: The system has gone into alarm. Since the caller wants only a reset, a service call fits too.
      - when: {alarm_report: carbon_monoxide}
        code: ALARM FIRE
        accept: [HAZMAT]
        because: Nobody is ill, so this is an alarm signal. The policy also ties carbon monoxide alarms to hazardous materials.
      - when: {alarm_report: [trouble, tamper, water_flow]}
        code: ALARM FIRE
        because: Every signal from a fire system gets a response here, even one for trouble, a tampered valve or flowing water.
      - when: {alarm_report: fire}
        code: ALARM FIRE
        because: A fire alarm is sounding and nobody has seen smoke or flames. Homes and businesses share the code.

  - scope: {incident: leak_or_spill}
    rules:
      - when: {leaking: sewage}
        code: SERVICE CALL
        because: Sewage trouble is listed as a service call, whatever the amount.
      - when: {leaking: paint}
        code: HAZMAT
        accept: [SERVICE CALL]
        because: Paint can be counted as a chemical. The policy does not name it, so a service call is accepted too.
      - when: {leaking: [natural_gas, propane], leak_found: false}
        skip: The policy has no code for a smell alone.
      - when: {leaking: [natural_gas, propane, motor_fuel, oil]}
        code: HAZMAT
        because: Leaking or spilled fuel is a hazardous materials call here, with no minimum amount.
      - when: {injured: true, leaking: chemical}
        code: CO POISONING
        accept: [HAZMAT]
        because: Someone is ill from the fumes, and this code adds EMS for any inhaled chemical. The leak itself is HAZMAT, so that is accepted.
      - when: {leaking: [biological, radioactive]}
        code: HAZMAT
        because: Infectious and radioactive materials share the code with chemicals.
      - when: {leaking: chemical}
        code: HAZMAT
        because: A chemical has been released and nobody is ill from it.

  - scope: {incident: open_burn}
    rules:
      - when: {burn_state: tended}
        code: CONTROLLED BURN
        because: Unwanted growth is being burned on purpose and under watch. It is recorded, and no unit goes.
      - when: {burn_state: escaped}
        code: BRUSH FIRE
        because: The burn has got away into the vegetation, so it now needs a response.
      - when: {burn_state: illegal, burning: trash}
        code: OUTSIDE FIRE
        accept: [LOCAL LAW]
        because: Trash is burning in the open, away from buildings and brush. The complaint that it is not allowed also fits a local ordinance.
      - when: {burn_state: in_doubt}
        skip: The policy does not cover a burn that only may have escaped.

contrasts:
  - [STRUCTURE FIRE, VEHICLE FIRE]
  - [STRUCTURE FIRE, OUTSIDE FIRE]
  - [STRUCTURE FIRE, BRUSH FIRE]
  - [STRUCTURE FIRE, ALARM FIRE]
  - [STRUCTURE FIRE, LAKE EMERGENCY]
  - [BRUSH FIRE, OUTSIDE FIRE]
  - [BRUSH FIRE, VEHICLE FIRE]
  - [OUTSIDE FIRE, VEHICLE FIRE]
  - [BRUSH FIRE, CONTROLLED BURN]
  - [ALARM FIRE, SERVICE CALL]
  - [HAZMAT, SERVICE CALL]
  - [HAZMAT, CO POISONING]
look_alikes:
  - [STRUCTURE FIRE, OUTSIDE FIRE, BRUSH FIRE, VEHICLE FIRE]
  - [CONTROLLED BURN, BRUSH FIRE, OUTSIDE FIRE, SERVICE CALL]
  - [ALARM FIRE, SERVICE CALL, STRUCTURE FIRE, ALARM POLICE]
  - [HAZMAT, SERVICE CALL, CO POISONING, ALARM FIRE]
  - [LAKE EMERGENCY, VEHICLE FIRE, OUTSIDE FIRE, LAKE ASSIST]
