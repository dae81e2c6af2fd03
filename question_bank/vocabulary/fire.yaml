facts:
  incident:
    values: [fire, smoke_or_odor, electrical_fault, line_or_tree_down, fire_alarm_system,
      leak_or_spill, water_in_building, open_burn, fire_crew_report]
  burning:
    means: What is on fire
    ask: whats_burning
    values: [vehicle, building, chimney, appliance, vegetation, shrubs, bark, trash, camp, woodpile,
      sign, bonfire, boat]
  vehicle_size:
    means: The kind of vehicle on fire
    ask: vehicle
    values: [motorcycle, car, pickup, semi, bus, rv, trailer]
  lived_in: {means: Someone lives in the vehicle, ask: lived_in}
  in_trailer_park: {means: The vehicle stands in a trailer park, ask: trailer_park}
  fire_near:
    means: What the fire is close to or has reached
    ask: threatening
    values: [nothing, beside_building, on_building, in_garage, beside_dry_grass, into_dry_grass]
  fire_escaped: {means: The fire has spread beyond where it started, ask: spreading}
  fire_out: {means: The fire is already out, ask: still_happening}
  boat_place: {means: Where the burning boat is, ask: where_exactly, values: [lake, river, ocean, shed]}
  unusual_weather: {means: The weather is unusually dry or windy for the season}
  smoke_indoors: {means: The smoke or smell is inside a building, ask: inside_outside}
  smoke_visible: {means: Smoke can be seen, ask: flames_or_smoke}
  smoke_source:
    means: What is making the smoke
    ask: source
    values: [unknown, burnt_food, heater]
  smoke_callers: {means: How many callers have reported the smoke, values: [one, several]}
  electrical_item:
    means: The electrical equipment at fault
    ask: source
    values: [outlet, appliance, transformer, vault]
  electrical_sign:
    means: What the equipment is doing
    ask: flames_or_smoke
    values: [arcing, burning, spreading, exploded]
  wires_state:
    means: Whether wires are involved, and what they are doing
    ask: sparking
    values: [no_wires, quiet, sparking]
  alarm_report:
    means: What is reported about the alarm
    ask: alarm_type
    values: [fire, carbon_monoxide, water_flow, trouble, tamper, faulty_detector, offline,
      needs_reset]
  alarm_premises:
    means: The kind of place that has the alarm
    ask: kind_of_place
    values: [business, hotel, hospital, short_stay_care, house, apartments, care_home, mixed_care,
      unknown]
  alarm_check:
    means: What anyone has found at the alarm
    ask: flames_or_smoke
    values: [not_checked, all_clear, smoke_found]
  leaking:
    means: What is leaking or spilled
    ask: substance
    values: [natural_gas, propane, motor_fuel, oil, paint, sewage, chemical, biological,
      radioactive]
  leak_indoors: {means: The leak is inside a building, ask: inside_outside}
  leak_found: {means: The source of the gas is known, ask: source}
  spill_gallons: {means: Gallons spilled, number: true, ask: amount}
  burn_state:
    means: How a deliberate burn stands
    ask: spreading
    values: [tended, illegal, in_doubt, escaped]
  open_fire_event:
    means: The event that is already open
    values: [building_fire, vegetation_fire, off_season_fire, chemical_leak]
  crew_wants:
    means: What the crew asks for
    ask: what_needed
    values: [nothing_more, small_balance, full_response]
