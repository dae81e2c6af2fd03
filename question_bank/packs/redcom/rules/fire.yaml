groups:
  - scope: {incident: [fire, fire_crew_report]}
    rules:
      - when: {crew_wants: small_balance, open_fire_event: building_fire}
        code: STRUW
        because: The crew at a building fire wants a few more units without going to another alarm.
      - when: {fire_out: true}
        code: INV-F
        because: The fire is reported out, so a crew goes to check it and not to fight it.
      - when: {burning: building}
        code: STRUC
        because: Part of a building is burning. An attic, a closet or an attached deck counts as much as a room.
      - when: {fire_escaped: true, burning: [chimney, appliance]}
        code: STRUC
        because: Chimneys and appliances have their own types only while they hold the fire. This one has reached the building.
      - when: {fire_escaped: false, burning: chimney}
        code: STRU-CHIMNEY
        because: The fire has stayed in the flue, and the rest of the building is untouched.
      - when: {fire_escaped: false, burning: appliance}
        code: STRU-APPLIANCE
        because: There are real flames, but the appliance still holds them.
      - when: {boat_place: shed}
        code: STRUC
        because: The boat type is for vessels afloat. This boat is burning inside a building.
      - when: {boat_place: ocean}
        code: BOATFIRE
        accept: [RES-OC]
        because: A burning vessel afloat takes the boat type, even at sea. It is also a vessel in trouble on the ocean.
      - when: {boat_place: [lake, river]}
        code: BOATFIRE
        because: The burning boat is afloat, so it takes the boat type whatever its size.
      - when: {any: [{lived_in: true}, {in_trailer_park: true}], vehicle_size: [rv, trailer]}
        code: STRUC
        because: An RV or trailer that is lived in, or stands in a trailer park, counts as a building.
        section: "3.11"
      - when: {fire_near: in_garage}
        code: STRUC
        because: A garage, carport or parking structure is a building, so a vehicle burning in one gets a building's response.
      - when: {fire_near: on_building}
        code: STRUC
        because: Wherever it started, the fire has now reached a building.
      - when: {fire_near: beside_building, burning: vegetation, fire_season: true}
        code: STRUC
        accept: [VEG]
        because: Vegetation that directly threatens a building is a structure fire. Section 3.8 also claims every vegetation fire in season.
      - when: {fire_near: beside_building}
        code: STRUC
        because: The building need not have caught. A fire close enough to threaten it directly is enough.
      - when: {fire_near: into_dry_grass, fire_season: true}
        code: VEG
        because: The fire has got into wild vegetation in season, which outweighs whatever started it.
      - when: {fire_near: beside_dry_grass, burning: vehicle, vehicle_size: [motorcycle, car, pickup], fire_season: true}
        code: VEHF
        accept: [VEG]
        because: Only the vehicle is burning so far. With dry grass at risk in season, be ready to upgrade.
      - when: {fire_near: beside_dry_grass, burning: camp, fire_season: true}
        code: VEG
        section: "3.9"
        because: A burning camp stops being a debris fire once it is about to reach summer vegetation, so the vegetation response goes.
      - when: {vehicle_size: [rv, trailer]}
        code: VEHFUL
        because: An RV is bigger than a pickup. Nobody lives in this one, and it is not in a trailer park.
      - when: {vehicle_size: [semi, bus]}
        code: VEHFUL
        because: The vehicle is bigger than a pickup, and no building is at risk.
      - when: {burning: vehicle}
        code: VEHF
        because: The vehicle is no bigger than a full-size pickup and is clear of buildings. Smoke alone is enough.
      - when: {burning: vegetation, fire_season: true}
        code: VEG
        because: In season, wild vegetation on fire gets the full response, however small it is.
      - when: {burning: vegetation, fire_season: false, unusual_weather: true}
        code: VEG
        because: The season is over, but brush or timber burning in unusual weather gets the summer response from the start.
      - when: {burning: vegetation, fire_season: false}
        code: VEG-WINTER
        because: The season has been called over and the weather is ordinary, so the smaller off-season response goes.
      - when: {burning: [shrubs, bark]}
        code: DEBF
        because: Ornamental planting in town is treated as debris, even in fire season, while it threatens no building.
      - when: {burning: [trash, camp]}
        code: DEBF
        because: Trash or a camp is burning, with no building or dry vegetation at risk.
      - when: {burning: bonfire}
        code: INV-F
        because: Someone has lit a fire where it is not allowed, and it is not spreading. That is an illegal burn to look into.
      - when: {burning: [sign, woodpile]}
        skip: The guideline names no type for a sign or woodpile that burns away from buildings.

  - scope: {incident: smoke_or_odor}
    rules:
      - when: {smoke_visible: false}
        code: INV-O
        because: There is a smell with no known source and nothing to see. Even a smell of smoke is only an odor until smoke shows.
      - when: {smoke_source: burnt_food}
        code: INV-S
        accept: [INV-F]
        because: Burnt food is the one source of heavy indoor smoke that is not a structure fire. The guideline names no type for it, so either investigation fits.
        section: "3.7"
      - when: {smoke_source: heater, smoke_indoors: true}
        code: STRUC
        because: Heavy smoke indoors is a structure fire even when the source is known, unless it is burnt food.
      - when: {smoke_visible: true, smoke_indoors: true}
        code: STRUC
        because: Smoke that can be seen indoors, with no known source, is treated as a fire in the building.
      - when: {smoke_callers: several, fire_season: true}
        code: VEG
        because: In season, smoke that several callers report is dispatched as burning vegetation, though nobody sees flames.
        section: "3.14"
      - when: {smoke_callers: several, fire_season: false}
        code: INV-S
        accept: [VEG]
        because: Section 3.14 upgrades smoke with several callers only in season. Section 3.8 does not mention the season, so both are accepted.
      - when: {smoke_visible: true, smoke_callers: one}
        code: INV-S
        because: One caller sees smoke outdoors and no fire, so a crew goes to find the source.

  - scope: {incident: electrical_fault}
    rules:
      - when: {electrical_sign: spreading, electrical_item: [outlet, appliance]}
        code: STRUC
        because: What began as an electrical fault has set the building itself on fire.
      - when: {electrical_sign: burning, electrical_item: appliance}
        code: STRU-APPLIANCE
        because: Flames make this more than an electrical check, but they have not left the appliance.
      - when: {electrical_sign: arcing, electrical_item: [outlet, appliance]}
        code: INV-E
        because: Popping, sparks or a wisp of smoke from a known outlet or appliance, with no flames, calls for an electrical check.
      - when: {electrical_sign: arcing, electrical_item: transformer}
        code: INV-E
        accept: [HC-LIVE WIRES]
        because: A transformer that pops or arcs without burning is listed under both types.
      - when: {electrical_sign: [arcing, burning, exploded], electrical_item: [transformer, vault]}
        code: HC-LIVE WIRES
        because: Utility equipment that is burning or has blown up, or a vault that is arcing, is a live electrical hazard.

  - scope: {incident: line_or_tree_down}
    rules:
      - when: {wires_state: sparking}
        code: HC-LIVE WIRES
        because: Wires that spark or smoke could start a fire, whether the tree or pole is standing or down.
      - when: {wires_state: quiet}
        code: HC
        because: The wires are down, but nothing suggests that they could start a fire.
      - when: {wires_state: no_wires}
        code: HC
        because: A fallen tree with no wires in it is a plain hazard.

  - scope: {incident: fire_alarm_system}
    rules:
      - when: {alarm_check: smoke_found}
        code: STRUC
        because: Once someone sees unexplained smoke inside, the call is no longer just an alarm.
      - when: {alarm_report: offline}
        code: TESTFIRE
        because: The system is being taken out of service. Recording that keeps its signals from becoming emergency events.
      - when: {alarm_report: trouble}
        code: NO EVENT
        because: A trouble signal reports a fault in the system, not a fire. No unit goes, and it is the alarm company's to fix.
      - when: {alarm_report: [tamper, faulty_detector]}
        skip: The guideline does not say whether a tamper signal or a faulty household detector is a trouble alarm.
      - when: {alarm_report: needs_reset}
        code: FA-RST
        because: The caller knows that there is no fire and wants only to have the system reset.
      - when: {alarm_report: carbon_monoxide}
        code: FA-CO
        because: Carbon monoxide alarms have one type, for homes and businesses alike.
      - when: {alarm_report: water_flow}
        code: FA-WF
        because: A signal that water is moving in the sprinklers has its own type, whatever the building is used for.
      - when: {alarm_check: all_clear, alarm_premises: business}
        code: FA-RST
        accept: [FA-COM]
        because: The caller has looked and found neither smoke nor fire, so a reset may suit better than the commercial alarm type.
      - when: {alarm_check: all_clear, alarm_premises: [house, apartments]}
        code: FA-RST
        accept: [FA-RES]
        because: The caller has looked and found neither smoke nor fire, so a reset may suit better than the residential alarm type.
      - when: {alarm_premises: business, alarm_report: fire}
        code: FA-COM
        because: The alarm is at a business where nobody lives.
      - when: {alarm_premises: [hotel, hospital, short_stay_care], alarm_report: fire}
        code: FA-COM
        because: People sleep here, but only for a stay. It is nobody's permanent home, so it is commercial.
      - when: {alarm_premises: [house, apartments], alarm_report: fire}
        code: FA-RES
        because: The alarm is where people live. An apartment complex is residential, however large.
      - when: {alarm_premises: [care_home, mixed_care], alarm_report: fire}
        code: FA-RES
        because: It is run as a business, but people make their home here, so it is residential.
      - when: {alarm_premises: unknown, alarm_report: fire}
        code: FA
        because: Nobody can say what set the alarm off or what kind of place it is, so none of the specific types can be chosen.

  - scope: {incident: leak_or_spill}
    rules:
      - when: {leak_found: false, leaking: [natural_gas, propane], leak_indoors: true}
        code: INV-O
        accept: [GAS-IN]
        because: A smell of gas that nobody can trace is an odor to investigate. It can also be read as an indoor leak.
      - when: {leak_found: false, leaking: [natural_gas, propane], leak_indoors: false}
        code: INV-O
        accept: [GAS-OUT]
        because: A smell of gas that nobody can trace is an odor to investigate. It can also be read as an outdoor leak.
      - when: {leak_indoors: true, leaking: [natural_gas, propane]}
        code: GAS-IN
        because: Natural gas or propane is escaping from a known place within the building.
      - when: {leak_indoors: false, leaking: [natural_gas, propane]}
        code: GAS-OUT
        because: Natural gas or propane is escaping from a known place in the open air.
      - when: {leaking: [biological, radioactive]}
        skip: The guideline does not mention infectious or radioactive materials.
      - when: {leaking: chemical, injured: true}
        code: Hazmat
        accept: [MED]
        because: The chemical is still leaking, so the hazard sets the type. There is also a patient, so a medical aid is accepted.
      - when: {leaking: chemical}
        code: Hazmat
        because: A leaking chemical is a hazardous materials call at any size. The five-gallon line is for things like paint and fuel.
      - when: {leaking: [motor_fuel, oil, paint, sewage], spill_gallons: {over: 5}}
        code: Hazmat
        because: Fuel, oil, paint and sewage go by amount, and this is more than five gallons.
      - when: {leaking: [motor_fuel, oil, paint, sewage], spill_gallons: {under: 5}}
        code: HC
        because: Fuel, oil, paint and sewage go by amount, and this is under five gallons. Gasoline is a spill, never a gas leak.

  - scope: {incident: open_burn}
    rules:
      - when: {burn_state: tended}
        code: CONTROL
        because: The burner is giving notice of a monitored burn. It is recorded so that later smoke reports can be checked against it.
      - when: {burn_state: illegal}
        code: INV-F
        because: The fire is deliberate and staying put, but it is not allowed. An illegal burn is investigated.
      - when: {burn_state: in_doubt}
        code: INV-F
        because: A known burn may have got away, but nobody has seen that it has. A crew goes to find out.
      - when: {burn_state: escaped, fire_season: true}
        code: VEG
        because: The escape is certain, and wild vegetation is burning in season. It no longer matters that it began as a planned burn.

  - scope: {incident: fire_crew_report}
    rules:
      - when: {crew_wants: nothing_more, open_fire_event: building_fire}
        code: STRUC
        because: The working type is an upgrade that the agency asks for. This crew wants nothing added, so the event stays as it is.
      - when: {crew_wants: small_balance, open_fire_event: vegetation_fire}
        code: VEGW
        because: The crew at a vegetation fire wants a small balance added to what was sent.
      - when: {crew_wants: nothing_more, open_fire_event: vegetation_fire}
        code: VEG
        because: The crew wants nothing added, so the vegetation fire is not upgraded.
      - when: {crew_wants: full_response, open_fire_event: off_season_fire}
        code: VEG
        because: An off-season fire moves up to the regular vegetation type when it proves significant or the agency asks.
        section: "3.8.2"
      - when: {crew_wants: nothing_more, open_fire_event: off_season_fire}
        code: VEG-WINTER
        because: The fire is minor and the crew asks for no more, so it keeps its off-season type.
      - when: {crew_wants: full_response, open_fire_event: chemical_leak}
        code: Hazfull
        because: A responding unit has confirmed the release and asks for more, up to the specialist team.
      - when: {crew_wants: nothing_more, open_fire_event: chemical_leak}
        code: Hazmat
        because: The full response is normally sent only when a unit asks. This crew can manage, so the event stays as it is.

contrasts:
  - [VEHFUL, STRUC]
  - [VEHF, STRUC]
  - [VEHF, VEHFUL]
  - [VEHF, VEG]
  - [STRU-CHIMNEY, STRUC]
  - [STRU-APPLIANCE, STRUC]
  - [STRU-APPLIANCE, INV-E]
  - [INV-E, STRUC]
  - [INV-E, HC-LIVE WIRES]
  - [BOATFIRE, STRUC]
  - [DEBF, STRUC]
  - [DEBF, VEG]
  - [DEBF, INV-F]
  - [VEG, VEG-WINTER]
  - [VEG, STRUC]
  - [INV-S, VEG]
  - [INV-S, INV-O]
  - [INV-S, STRUC]
  - [INV-O, STRUC]
  - [INV-O, GAS-IN]
  - [INV-O, GAS-OUT]
  - [INV-F, STRUC]
  - [INV-F, VEG]
  - [CONTROL, INV-F]
  - [CONTROL, VEG]
  - [GAS-IN, GAS-OUT]
  - [GAS-IN, HC]
  - [GAS-OUT, HC]
  - [GAS-IN, Hazmat]
  - [GAS-OUT, Hazmat]
  - [HC, Hazmat]
  - [HC, HC-LIVE WIRES]
  - [Hazmat, Hazfull]
  - [STRUC, STRUW]
  - [VEG, VEGW]
  - [FA, FA-COM]
  - [FA, FA-RES]
  - [FA-COM, FA-RES]
  - [FA-COM, FA-WF]
  - [FA-COM, FA-RST]
  - [FA-COM, NO EVENT]
  - [FA-COM, TESTFIRE]
  - [FA-COM, FA-CO]
  - [FA-RES, FA-CO]
  - [FA-RES, FA-WF]
  - [FA-RES, NO EVENT]
  - [NO EVENT, TESTFIRE]
  - [FA-RES, FA-RST]
  - [FA-RES, STRUC]
look_alikes:
  - [STRUC, STRU-CHIMNEY, STRU-APPLIANCE, STRUW]
  - [VEHF, VEHFUL, STRUC, BOATFIRE]
  - [VEG, VEG-WINTER, VEGW, DEBF]
  - [INV-S, INV-F, CONTROL, VEG]
  - [INV-O, INV-S, INV-E, STRUC]
  - [INV-E, HC-LIVE WIRES, HC, STRU-APPLIANCE]
  - [FA, FA-COM, FA-RES, FA-CO, FA-WF]
  - [FA-RST, NO EVENT, TESTFIRE, FA-COM]
  - [GAS-IN, GAS-OUT, INV-O, HC]
  - [HC, Hazmat, Hazfull, GAS-OUT]
rankings:
  - [INV-O, INV-S, STRUC, STRUW]
  - [INV-E, STRU-APPLIANCE, STRUC, STRUW]
  - [INV-F, STRU-CHIMNEY, STRUC, STRUW]
  - [VEHF, VEHFUL, STRUC]
  - [VEHF, VEG]
  - [INV-F, DEBF, STRUC]
  - [CONTROL, INV-S, VEG, VEGW]
  - [CONTROL, INV-F, VEG-WINTER, VEG, VEGW]
  - [DEBF, VEG]
  - [NO EVENT, FA-RST, FA-COM, STRUC]
  - [NO EVENT, FA-RST, FA-RES, STRUC]
  - [NO EVENT, FA, STRUC]
  - [NO EVENT, FA-CO]
  - [NO EVENT, FA-WF]
  - [TESTFIRE, FA-COM]
  - [TESTFIRE, FA-RES]
  - [INV-O, GAS-IN]
  - [INV-O, GAS-OUT]
  - [HC, HC-LIVE WIRES]
  - [HC, Hazmat, Hazfull]
required_asks:
  - {when: {burning: vehicle, vehicle_size: [rv, trailer]}, ask: lived_in, because: "A lived-in RV is entered as a building fire.", section: "3.11"}
  - {when: {burning: vehicle, vehicle_size: [rv, trailer]}, ask: trailer_park, because: "An RV in a trailer park is entered as a building fire.", section: "3.11"}
  - {when: {incident: fire, burning: vegetation}, ask: fire_size, because: "Crews need to know how much ground is burning.", section: "3.8"}
  - {when: {incident: fire, burning: vegetation}, ask: spreading, because: "Crews need to know how fast the fire is moving.", section: "3.8"}
  - {when: {incident: fire, burning: vegetation}, ask: fuel, because: "Grass, brush and timber burn differently.", section: "3.8"}
  - {when: {incident: fire, burning: vegetation}, ask: threatening, because: "Crews need to know whether people, animals or buildings are at risk.", section: "3.8"}
