beats:
  leak_nobody_ill:
    ask: anyone_hurt
    prompt: "Is anyone hurt or feeling sick?"
    say: ["No, everybody's fine.", "No. We're all staying back.", "No, nobody."]
  spill_amount:
    tells: [spill_gallons]
    when: {leaking: [motor_fuel, oil, paint]}
    say:
      - "[[{spill_gallons} gallons]], and that's all of it. It's stopped now."
      - "We worked it out, [[it's {spill_gallons} gallons on the ground]]. No more's coming."
      - "[[{spill_gallons} gallons]], going by what's missing. It's not running anymore."
      - "(hard) It's spread out all over. [[It's {spill_gallons} gallons]], that's all there was."

situations:
  - id: broken-gas-pipe
    title: A broken gas pipe at a home
    keywords: [gas leak, natural gas leak, gas line broken, inside gas leak, outside gas leak]
    speakers: [relative, employee]
    facts: {incident: leak_or_spill, leaking: natural_gas, leak_indoors: [true, false], leak_found: true}
    opening:
      tells: [incident, leaking, leak_found]
      say:
        - "[[We cracked a gas pipe, and it's hissing]]."
        - "[[There's natural gas blowing out of a broken fitting]], you can hear it."
        - "(employee) I'm a contractor, and [[one of my guys just cut into the gas line]]."
        - "(hard) I smelled something funny, like rotten eggs, and I found it. [[The gas pipe's rusted through]]."
    details:
      - by: leak_indoors
        say:
          true:
            - "[[Inside, behind the stove]]."
            - "[[Down in the basement]], by the furnace."
            - "[[In the laundry room]]."
            - "(hard) Outside. I mean, we're outside. [[The pipe's in the kitchen]]."
          false:
            - "[[Outside, in the front yard]]."
            - "[[Out at the meter]], by the driveway. You can't smell it indoors."
            - "[[It's out back]], the line that runs to the pool heater."
            - "(hard) Inside. I mean, I'm inside, and it's fine in here. [[The pipe's out by the curb]]."
      - leak_nobody_ill
    updates:
      - {say: ["I got through to the gas company. They say forty minutes."]}

  - id: propane-cylinder-leak
    title: A leaking propane cylinder
    keywords: [propane leak, gas leak, leaking tank, bottled gas leak]
    speakers: [employee, relative, neighbor]
    facts: {incident: leak_or_spill, leaking: propane, leak_indoors: [true, false], leak_found: true}
    opening:
      tells: [incident, leaking, leak_found]
      say:
        - "[[The valve's stuck open on a propane tank]] and I can't shut it."
        - "[[A propane tank got knocked over, and it's leaking at the valve]]."
        - "(employee) [[The propane bottle on our forklift is leaking]], it's all frosted up."
        - "(neighbor) [[My neighbor's propane tank is hissing]], and he can't get it to stop."
        - "(hard) There's a white cloud coming off a tank here. [[It's propane, spraying out of a split hose]]."
    details:
      - by: leak_indoors
        say:
          true: ["[[It's in the workshop]], with the doors closed.", "[[Inside, in the storage room]].", "(hard) It was outside, but [[somebody brought it into the garage]]."]
          false: ["[[Out in the open]], behind the building.", "[[Outdoors, on the gravel]].", "(hard) It was in the shed, but [[it's been moved out into the yard]]."]
      - leak_nobody_ill

  - id: smell-of-gas
    title: A smell of gas
    keywords: [odor of gas, gas odor, smell of natural gas, gas leak]
    speakers: [relative, rambler, text]
    facts: {incident: leak_or_spill, leaking: natural_gas, leak_indoors: [true, false], leak_found: [false, true]}
    opening:
      tells: [incident, leaking]
      say:
        - "[[I keep smelling natural gas]]."
        - "[[There's that rotten egg smell, like stove gas]]."
        - "[[I think we've got a gas leak]]. It smells like when a burner doesn't light."
        - "[[There's a strong smell of natural gas]] at my place."
    details:
      - by: leak_indoors
        say:
          true: ["[[In the house]]. It hit me when I opened the door.", "[[Indoors, mostly downstairs]]."]
          false: ["[[Outside, along the side of the house]]. There's none indoors.", "[[Out in the side yard]]. The house is fine."]
      - by: leak_found
        say:
          false: ["No, [[I can't find anything]], and nothing's hissing.", "[[No idea]]. It comes and goes."]
          true: ["Yes, [[there's a valve on the gas line that's hissing]].", "[[It's a joint in the gas pipe]]. You can feel it blowing."]
      - leak_nobody_ill

  - id: gas-leak-in-garage
    title: A leak of "gas" in a garage
    keywords: [gas leak, gasoline leak, fuel leak, propane leak]
    speakers: [relative, rambler]
    facts: {incident: leak_or_spill, leaking: [propane, motor_fuel], leak_indoors: [true, false], spill_gallons: 2..4}
    variants: [{spill_gallons: 7..14}]
    opening:
      by: leak_indoors
      tells: [incident]
      say:
        true: ["[[I've got a gas leak in my garage]].", "[[There's gas leaking inside our shed]], it reeks.", "[[Gas has been leaking in our garage]], and the fumes are awful."]
        false: ["[[I've got a gas leak out in my driveway]].", "[[There's gas leaking out on our patio]], it reeks.", "[[Gas has been leaking out in our side yard]], and the fumes are awful."]
    details:
      - by: leaking
        say:
          propane: ["[[Propane, from the barbecue bottle]]. It's hissing and it won't turn off.", "[[The kind for the grill]], in the white tank. The valve's broken."]
          motor_fuel: ["[[Gasoline]]. The tank on the generator split.", "[[Regular gas, like for a car]]. A plastic fuel tank cracked."]
      - spill_amount
      - leak_nobody_ill

  - id: fuel-spill-at-pumps
    title: Fuel spilled at a filling station
    keywords: [fuel spill, gasoline spill, diesel spill, fluid spill]
    speakers: [employee]
    facts: {incident: leak_or_spill, leaking: motor_fuel, spill_gallons: 2..25}
    opening:
      tells: [incident, leaking]
      say:
        - "A customer drove off with the nozzle in, and [[there's gasoline all over by pump four]]."
        - "[[We've had diesel spill out on the concrete]], the pump didn't click off."
        - "I'm the attendant at the filling station. [[Somebody overfilled, and there's gasoline on the ground]]."
        - "(hard) We've got a gas leak at the station. [[A hose split and sprayed unleaded everywhere]]."
    details: [spill_amount, leak_nobody_ill]
    updates:
      - {say: ["We've put cones around it and some of that kitty litter stuff."]}

  - id: oil-spill-at-shop
    title: Spilled oil
    keywords: [oil spill, fuel oil leak, heating oil spill, fluid spill]
    speakers: [employee, relative]
    facts: {incident: leak_or_spill, leaking: oil, spill_gallons: 2..40}
    opening:
      tells: [incident, leaking]
      say:
        - "[[The line on our heating oil tank broke]], and there's oil on the ground."
        - "[[Our fuel oil tank sprang a leak]], out beside the building."
        - "(employee) [[A drum of fuel oil tipped over]] on our loading dock."
        - "(hard) I don't know if this counts as toxic. [[We had furnace oil run out across the driveway]]."
    details: [spill_amount, leak_nobody_ill]

  - id: containers-off-a-truck
    title: Containers dropped from a truck
    keywords: [paint spill, chemical spill, spill in roadway, hazardous materials]
    speakers: [employee]
    place: corner
    facts: {incident: leak_or_spill, leaking: paint, spill_gallons: 2..20}
    variants:
      - {leaking: chemical, spill_gallons: 2..4}
      - {leaking: [biological, radioactive], spill_gallons: null}
    opening:
      tells: [incident]
      say:
        - "[[Some of my load came off the truck and broke open]] in the street."
        - "My tailgate dropped, and [[I've got stuff spilled all over the road]]."
        - "I'm a delivery driver. [[A strap broke, and some of my cargo's smashed and leaking]] in the road."
        - "I took the corner too hard and [[lost part of my load. It's spilled on the street]]."
    details:
      - {ask: address, say: ["I'm at {corner}.", "{corner}. I've pulled over.", "Uh, {corner}."]}
      - by: leaking
        say:
          paint: ["[[House paint]], white latex.", "(hard) It looks like some awful chemical, bright green, but [[it's ordinary wall paint]]."]
          chemical: ["[[Muriatic acid]]. It's fizzing on the pavement.", "(hard) Just pool supplies. [[Liquid chlorine]], the strong kind, and it's giving off fumes."]
          biological: ["[[Live cultures from the vet lab]]. The boxes say infectious.", "(hard) Just some little tubes. [[They're germ samples for the university]], with biohazard labels."]
          radioactive: ["[[Isotopes for the hospital]]. The cases have the radiation symbol on them.", "(hard) It's medicine, for scans. [[The radioactive kind]], and the lead pots have come apart."]
      - {when: {leaking: [paint, chemical]}, tells: [spill_gallons], say: ["They're a gallon each, so going by what broke, [[{spill_gallons} gallons]].", "[[{spill_gallons} gallons]], I counted the empties."]}
      - leak_nobody_ill

  - id: chemical-leak-at-plant
    title: A chemical leaking at a workplace
    keywords: [hazardous materials, chemical leak, chlorine leak, ammonia leak]
    speakers: [employee, official]
    facts: {incident: leak_or_spill, leaking: chemical, injured: [false, true]}
    opening:
      tells: [incident, leaking]
      say:
        - "[[We've got chlorine leaking from a cylinder]] in the pool's pump room."
        - "[[There's ammonia coming out of the chiller]] at our packing plant."
        - "(hard) We've got a gas leak inside the building. [[It's chlorine gas]], from the treatment tank."
        - "(official) This is {caller}, safety officer at the water plant. [[We have a chlorine release]] from a valve."
        - "(official) {caller}, from the college's chemistry building. [[A bottle of nitric acid has cracked and is leaking]]."
    details:
      - {ask: address, say: ["{address}.", "We're at {address}.", "{address}. Someone will meet them out front."]}
      - {ask: amount, say: ["Not much. It's a slow leak.", "Only a small amount so far."]}
      - by: injured
        say:
          false: ["No. [[Everyone was out before it got to them]].", "No, [[nobody was near it]]."]
          true:
            - "Yes, [[one of our people breathed some in, and he's dizzy and sick to his stomach]]. He's outside now."
            - "(hard) Not hurt, exactly. [[The woman who found it got a lungful, and she's been queasy and lightheaded since]]. We have her out in the air."

  - id: sewage-overflow
    title: Sewage or fuel spilled from a tank
    keywords: [sewage spill, sewer problem, septic overflow, spill]
    speakers: [employee, relative]
    facts: {incident: leak_or_spill, leaking: [sewage, motor_fuel], spill_gallons: 2..30}
    opening:
      tells: [incident]
      say:
        - "(relative) [[A tank on our camper let go]], and it's all over the street."
        - "[[Something cracked under our RV, and a tank's emptied out]] on the pavement."
        - "(relative) We scraped the motorhome on a curb and [[split one of the tanks open]]."
        - "(employee) I'm at the campground. [[A guest's motorhome has leaked all over the pavement]]."
    details:
      - by: leaking
        say:
          sewage: ["[[Sewage]]. It's the toilet tank.", "(hard) It's a biohazard, if you ask me. [[It's what goes down the toilet]]."]
          motor_fuel: ["[[Diesel]]. It's the fuel tank.", "(hard) I figured it was the toilet, but [[it's gasoline]]."]
      - {tells: [spill_gallons], say: ["The gauge showed [[{spill_gallons} gallons]], and it's empty now.", "[[{spill_gallons} gallons]]. That's all that was in there."]}
      - leak_nobody_ill

  - id: sewer-backup
    title: A sewer backing up
    keywords: [sewer backup, sewage problem, sewer overflow]
    speakers: [relative, rambler, neighbor]
    facts: {incident: leak_or_spill, leaking: sewage, spill_gallons: 40..40}
    opening:
      tells: [incident, leaking]
      say:
        - "[[The sewer's backing up out of the cleanout]] and running down the driveway."
        - "[[There's toilet water bubbling up out of a manhole]], paper and all."
        - "[[Raw sewage is coming up out of a drain]] and running along the curb."
        - "(hard) There's a terrible odor outside, and I found out why. [[The septic's overflowing into the gutter]]."
    details:
      - {tells: [spill_gallons], say: ["[[A couple of bathtubs full]], easily.", "[[It has to be {spill_gallons} gallons]] by now."]}
      - leak_nobody_ill

  - id: flooded-basement
    title: Water in a building
    keywords: [flooded basement, water problem, pump out, burst pipe, flooding]
    speakers: [relative, rambler, employee]
    facts: {incident: water_in_building, injured: false}
    opening:
      tells: [incident]
      say:
        - "[[We've got a foot of water in the basement]], and the sump pump's quit."
        - "[[A pipe burst and it's pouring through the ceiling]]. I can't find the shutoff."
        - "(employee) [[The creek's coming in under our back door]], and the stockroom's ankle deep."
        - "(hard) The water's rising fast. [[The cellar's filling up with rainwater]] and I need it pumped."
    details:
      - {by: injured, say: {false: ["[[No, nobody]]. It's only the water.", "No, [[we're all fine]], just wet."]}}
      - {ask: power_off, say: ["Yes, I threw the main.", "Yes, we shut it off to be safe."]}
