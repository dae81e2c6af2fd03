beats:
  appliance_signs:
    by: electrical_sign
    say:
      arcing:
        - "No flames. [[It sparked a few times and let out one little puff]]. The air's clear."
        - "[[Just a tiny curl of smoke from it]], and some snapping. Nothing's burning."
        - "No, [[only little blue sparks]] now and then."
        - "No. [[It spits and fizzes]], and there's a little scorch mark."
        - "Neither, really. [[It flashed twice and now it just ticks]]."
        - "(hard) I was sure it was going to catch, but [[it's just crackling, with a thread of smoke and no flame]]."
      burning:
        - "Yes, [[there's flames inside it]]. They're staying in there, and the room's clear."
        - "[[It's burning inside, a steady flame]]. Nothing around it has caught, and there's not much smoke."
        - "(hard) Only sparks. No, wait, [[that's a real fire in there now]]. It's all inside it, though, and it's not smoky."
      spreading:
        - "Yes, [[there's flames going up the wall]]."
        - "Both. [[The cabinet next to it is on fire]]."
        - "(hard) It was only sparks a minute ago, but [[now the wall's burning]]."

situations:
  - id: sparking-outlet
    title: An outlet that pops and sparks
    keywords: [electrical investigation, electrical problem, arcing outlet, electrical short]
    speakers: [relative, employee, text]
    facts: {incident: electrical_fault, electrical_item: outlet, electrical_sign: [arcing, spreading]}
    opening:
      tells: [incident, electrical_item]
      say:
        - "[[One of our outlets keeps popping]]."
        - "I plugged in the vacuum and [[the socket went bang]]."
        - "[[There's a crackling coming from the outlet]] where the lamp's plugged in."
        - "(employee) [[The wall plug behind our register is buzzing and spitting]]."
        - "(hard) I've got live wires or something, [[the plug in the kitchen wall is sizzling]]."
    details:
      - appliance_signs
      - {ask: power_off, say: ["No, I can't find the breaker.", "Not yet. I don't know which switch it is."]}
      - fire_nobody_hurt
    updates:
      - {when: {electrical_sign: arcing}, set: {electrical_sign: spreading}, say: ["Oh, no. [[There's flames coming out of the wall]]."]}

  - id: microwave-shorting
    title: A microwave that shorts out
    keywords: [electrical investigation, appliance malfunction, appliance fire, microwave fire]
    speakers: [relative, employee]
    facts: {incident: electrical_fault, electrical_item: appliance, electrical_sign: [arcing, burning, spreading]}
    opening:
      tells: [incident, electrical_item]
      say:
        - "[[The microwave shorted out]], and there's not even any food in it."
        - "I pushed start and [[the microwave made a loud bang]]."
        - "[[Our microwave's shorting or something]], it's making a terrible buzz."
        - "(employee) [[Something's gone wrong with the microwave in our break room]]. It made a horrible zap."
        - "(hard) I think I need the fire department. [[The microwave turned itself on and went bang]]."
    details: [appliance_signs, fire_nobody_hurt]

  - id: refrigerator-shorting
    title: A refrigerator motor that fails
    keywords: [appliance fire, refrigerator fire, electrical investigation, overheated motor]
    speakers: [relative, neighbor, employee]
    facts: {incident: electrical_fault, electrical_item: appliance, electrical_sign: [arcing, burning, spreading]}
    opening:
      tells: [incident, electrical_item]
      say:
        - "[[The fridge made a loud pop]], down where the motor is."
        - "[[Something just shorted in the back of the refrigerator]]."
        - "(neighbor) I'm over at my neighbor's, and [[her refrigerator's shorting out]]."
        - "(employee) [[The motor on our drink cooler just blew]]."
        - "(hard) There's a hot, electrical smell in here, and [[it's the motor in the freezer]]."
    details:
      - appliance_signs
      - {ask: power_off, say: ["No, the plug's behind it and I can't reach.", "Not yet. Somebody's looking for the panel."]}
    updates:
      - {when: {electrical_sign: arcing}, say: ["We found the breaker. It's quieted down, but I'd still like it looked at."]}

  - id: transformer-trouble
    title: A transformer on a pole
    keywords: [transformer fire, pole fire, transformer explosion, electrical hazard, arcing transformer]
    speakers: [neighbor, passerby, rambler]
    place: corner
    facts: {incident: electrical_fault, electrical_item: transformer, electrical_sign: [arcing, burning, exploded]}
    opening:
      tells: [incident, electrical_item]
      say:
        - "[[Something's wrong with that gray can up on the power pole]]."
        - "[[There's a problem with a transformer]], one of the ones up on a utility pole."
        - "The lights all flickered, and [[something's happened to the transformer up on the pole]]."
        - "(hard) I thought it was fireworks, but [[it's that barrel thing at the top of the electric pole]]."
    details:
      - by: electrical_sign
        say:
          arcing: ["No, [[it just pops and flashes blue every so often]].", "No flames. [[It's buzzing and throwing a spark now and then]]."]
          burning:
            - "Yes, [[it's on fire, and so is the crossarm]]."
            - "[[The top of the pole's burning like a torch]]."
            - "(hard) It was only humming before, but [[now there's flames all around it]]."
          exploded: ["[[It blew up]], a huge boom, and it's still smoking and spitting.", "There was a fireball when [[it exploded]]. Now it's hanging open and smoking."]
      - {ask: threatening, say: ["There's only sidewalk under it. No houses close.", "Just pavement. It's well away from the buildings."]}

  - id: electrical-vault
    title: An underground electrical vault
    keywords: [vault fire, manhole fire, underground electrical fire, electrical hazard]
    speakers: [passerby, employee, officer]
    place: corner
    facts: {incident: electrical_fault, electrical_item: vault, electrical_sign: [arcing, exploded]}
    opening:
      tells: [incident, electrical_item]
      say:
        - "[[Something's going on under one of those lids in the street, the ones marked High Voltage]]."
        - "[[There's an awful buzzing from the power company's manhole]]."
        - "(officer) {patrol}, I need fire for [[an underground utility vault, electric]]."
        - "(officer) {patrol}, start fire and the power company for [[a problem in an electrical vault]] under the street."
        - "[[There's a terrible noise coming from an electrical vault]] under the sidewalk."
    details:
      - by: electrical_sign
        say:
          arcing: ["[[Blue flashes down there, and smoke coming up through the holes]].", "[[It's smoking, and it zaps every few seconds]]."]
          exploded: ["Smoke, yes. [[It just blew the cover right off]].", "[[There was a blast that lifted the lid]], and now it's smoking."]
      - fire_nobody_hurt

  - id: wire-down
    title: A wire down
    keywords: [wires down, power line down, downed line, arcing wires]
    speakers: [neighbor, passerby, rambler, child]
    facts: {incident: line_or_tree_down, wires_state: [quiet, sparking]}
    opening:
      tells: [incident]
      say:
        - "[[There's a wire down across the sidewalk]]."
        - "[[A power line's come down]] in front of a house here."
        - "The wind took [[a line off the pole, and it's lying in the driveway]]."
        - "(child) [[A long black wire fell off the pole]]. I didn't touch it."
        - "(child) [[One of the wires came off the pole]] by our house."
        - "(hard) There was a bang and I was scared it'd start a fire. [[One of the lines has come down off the pole]]."
    details:
      - by: wires_state
        say:
          quiet:
            - "No, [[it's just lying there on the concrete]], not doing anything."
            - "[[Not a thing]]. No sparks, no smoke, and it's on bare pavement."
            - "(child) No. [[It's not doing anything]]. It's on the cement."
            - "(hard) I keep expecting it to, but no. [[It's dead quiet]], and there's only asphalt there."
          sparking:
            - "Yes, [[it's jumping around and spitting sparks]]."
            - "[[The end's glowing and crackling]] on the pavement."
            - "Not at this end, but [[it's snagged in a big maple on the way down, and it's flashing up in the branches]]. The tree's still standing."
            - "(child) Yes. [[It's making sparkles and a buzzy noise]]."
            - "(hard) No, it looks dead. Whoa. [[It just flashed, and now it's sizzling]]."
      - fire_nobody_hurt
    updates:
      - {when: {wires_state: quiet}, set: {wires_state: sparking}, say: ["The power must have come back on. [[It's throwing sparks now]]."]}

  - id: tree-down
    title: A tree down across a road
    keywords: [tree down, tree in roadway, tree on wires, fallen tree]
    speakers: [passerby, neighbor, officer]
    place: corner
    facts: {incident: line_or_tree_down, wires_state: [no_wires, sparking]}
    opening:
      tells: [incident]
      say:
        - "[[A big oak's come down across the road]]."
        - "[[There's a tree lying in the street]], it just went over."
        - "(hard) I almost had a wreck. I stopped in time, but [[there's half a pine tree in the road]]."
        - "(officer) {patrol}, can you send fire with a saw? [[I've got a tree across the roadway]]."
        - "(officer) {patrol}, I'm out with [[a large tree down in the road]]. Start fire, please."
    details:
      - by: wires_state
        say:
          no_wires:
            - "No, [[there aren't any lines along here]]."
            - "No. [[It missed the wires]], it's only the tree."
            - "(officer) Negative, [[no lines involved]]."
          sparking:
            - "Yes, [[it took the lines with it and they're flashing in the branches]]."
            - "[[There's a wire under it, buzzing and smoking]]."
            - "(officer) Affirm, [[lines are down with it and they're hot, throwing sparks]]."
      - {ask: blocking, prompt: "Is it blocking the whole road?", say: ["Yes, both lanes.", "Most of it. Cars are stopping."]}

  - id: pole-down
    title: A utility pole that has fallen
    keywords: [pole down, wires down, utility pole broken, low hanging wires]
    speakers: [neighbor, employee, relative]
    facts: {incident: line_or_tree_down, wires_state: [quiet, sparking]}
    opening:
      tells: [incident]
      say:
        - "[[A utility pole's fallen over]] in the alley, wires and all. It was rotten at the bottom."
        - "[[The wind snapped a power pole]], and the lines are on the ground."
        - "[[There's a pole down in the parking lot]], and it pulled the wires with it."
        - "(hard) It sounded like a car crash, but nothing hit it. [[The phone pole just toppled in the wind]], with all its cables."
    details:
      - by: wires_state
        say:
          quiet: ["No. [[The power's out on the whole block, and they're just lying on the pavement]].", "[[Nothing at all]], no noise and no smoke. It's all on blacktop."]
          sparking: ["Yes, [[they're snapping where they touch the ground]].", "[[One of them keeps flashing against the chain-link fence]]."]
      - fire_nobody_hurt
