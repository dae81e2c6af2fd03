beats:
  fire_weather:
    by: unusual_weather
    shown: Weather
    say:
      true: ["[[Red flag warning]]: record heat and dry wind, far from normal for the month", "[[Unseasonable]]: weeks without rain, and strong offshore wind"]
      false: ["[[Normal for the time of year]], light wind"]
  wildfire_size:
    ask: fire_size
    when: {burning: vegetation}
    say: ["About like a tennis court.", "Maybe a quarter acre.", "Maybe as big as a basketball court.", "I'm bad at this. Half a football field?", "(child) Like as big as our playground.", "(official) About a quarter acre.", "(official) Roughly a hundred feet by fifty."]
  wildfire_spread:
    ask: spreading
    when: {burning: vegetation}
    say: ["Slowly, yes.", "It's creeping along.", "A little, at the edges.", "(child) It's getting a little bigger."]
  wildfire_near:
    by: fire_near
    say:
      nothing:
        - "[[There's no buildings anywhere near it]]."
        - "[[Just open land]]. No houses, no people."
        - "(child) [[There's no houses over there]]. It's just the hill."
        - "(hard) There's a barn, but [[that's half a mile off, the other way]]."
      beside_building:
        - "[[It's about ten feet from a house and heading right for it]]. The house hasn't caught."
        - "[[It's almost up to the wall of a barn]]. Not on it yet, but it's going to be."
      on_building:
        - "[[It's reached a house, and the siding's burning]]."
        - "(hard) Only an old barn. [[That's on fire too now]]."
  outdoor_fire_near:
    by: fire_near
    say:
      nothing:
        - "[[Nothing's close]]. It's pavement all around."
        - "[[It's off by itself]], a good fifty feet from the building, with concrete around it."
        - "(hard) The smoke's blowing toward the building, but [[the fire's a good sixty feet away, with only pavement around it]]. It can't reach."
      beside_building:
        - "[[It's about three feet from the building]], and the flames are leaning that way. The wall hasn't caught."
        - "[[It's right under the eaves]]. It isn't touching the building, but it's awfully close."
        - "(hard) The building's not on fire or anything. [[It's an arm's length from the wall, though, and the window's getting hot]]."
      on_building:
        - "[[It's up against the building, and the wall's burning too]]."
        - "[[It's gone up the siding and into the eaves]]."
        - "(hard) It started out in the open, but [[now the overhang of the building has caught]]."

situations:
  - id: roadside-grass-fire
    title: Grass burning beside a road
    keywords: [grass fire, brush fire, vegetation fire, wildland fire]
    speakers: [passerby, neighbor, text]
    place: corner
    facts: {incident: fire, burning: vegetation, fire_season: [true, false], unusual_weather: false, fire_near: nothing}
    variants:
      - {fire_season: true, fire_near: [beside_building, on_building]}
    opening:
      tells: [incident, burning]
      say:
        - "[[The field's on fire]] along the side of the road."
        - "[[There's flames in the weeds]] out past the edge of town."
        - "(passerby) A trailer was dragging a chain, and [[now the grass is burning where it went by]]."
        - "(neighbor) [[The pasture down the road has caught fire]]."
        - "(text) [[Field burning]] by the road"
        - "(hard) I figured it was somebody's burn pile, but there's nobody there and no pile. [[The meadow's just burning]]."
    details:
      - fire_season
      - fire_weather
      - wildfire_size
      - wildfire_spread
      - {ask: fuel, say: ["Wild grass, about knee high.", "Dead grass and thistles."]}
      - wildfire_near
    updates:
      - {when: {fire_near: nothing}, say: ["Somebody's stopped and he's going at it with a shovel. It's still burning."]}

  - id: hillside-brush-fire
    title: Brush burning on a hillside
    keywords: [brush fire, vegetation fire, wildland fire, wildfire]
    speakers: [neighbor, rambler, relative, child]
    facts: {incident: fire, burning: vegetation, fire_season: [true, false], unusual_weather: [false, true], fire_near: nothing}
    never: [{fire_season: true, unusual_weather: true}]
    opening:
      tells: [incident, burning]
      say:
        - "[[There's a fire on the hillside across the canyon]]. I can see the flames."
        - "[[There's a line of fire in the scrub]] up on the ridge."
        - "[[The thicket down in the ravine is burning]], I can hear it crackling."
        - "(child) [[There's fire on the big hill]]. I can see it from my window."
        - "(child) [[The bushes up on the hill are burning]]."
        - "(hard) I was going to report some smoke, but [[now I can see flames in the bushes up the slope]]."
    details:
      - fire_season
      - fire_weather
      - wildfire_size
      - wildfire_spread
      - {ask: fuel, say: ["Thick brush, taller than me.", "Wild bushes and little scrubby trees.", "(child) Just bushes. The wild kind."]}
      - wildfire_near

  - id: woods-fire
    title: Timber burning in the woods
    keywords: [forest fire, woods fire, timber fire, vegetation fire, tree fire]
    speakers: [passerby, official]
    place: none
    facts: {incident: fire, burning: vegetation, fire_season: [true, false], unusual_weather: [false, true], fire_near: nothing}
    never: [{fire_season: true, unusual_weather: true}]
    opening:
      tells: [incident, burning]
      say:
        - "I'm out hiking and [[the woods are on fire]]."
        - "[[There's some pines burning]] just off the trail, and the ground under them."
        - "(hard) I thought it was a campfire, but there's no camp. [[It's the trees themselves burning]]."
        - "(official) This is {caller}, I'm a park ranger. [[I've got a snag on fire, and it's dropped into the timber]]."
        - "(official) {caller} with county parks. [[We have a stand of firs burning]], and it isn't one of our burns."
    details:
      - {ask: address, say: ["About a mile up the trail from the end of {street}.", "In the preserve, off the {street} trailhead."]}
      - fire_season
      - fire_weather
      - wildfire_size
      - wildfire_spread
      - {ask: fuel, say: ["Big trees, with needles and dead limbs underneath.", "Forest. A lot of fallen logs."]}
      - wildfire_near

  - id: fire-behind-the-stores
    title: Something burning behind a shopping center
    keywords: [outside fire, rubbish fire, dumpster fire, small outdoor fire]
    speakers: [employee, passerby, text]
    facts: {incident: fire, burning: [trash, shrubs, vegetation, vehicle], fire_season: true, fire_near: nothing}
    opening:
      tells: [incident]
      say:
        - "[[Something's on fire out behind {store}]]."
        - "[[There's flames at the back of the shopping center lot]]."
        - "[[I can see a fire burning out past the loading docks]] at {store}."
        - "(hard) I thought {store} was burning, but it's not the store. [[There's a fire way out behind it]]."
    details:
      - fire_season
      - by: burning
        say:
          trash: ["[[A dumpster]], out on the asphalt.", "[[One of the big cardboard bins]], in the middle of the pavement."]
          shrubs:
            - "[[Those little clipped bushes in a parking lot island]]. It's curb and asphalt all around."
            - "[[The ornamental grass in a concrete planter]], out among the parking spaces."
          vegetation:
            - "[[The dry hillside past the back fence]], where the open country starts."
            - "[[Wild grass and brush, in the open space behind the lot]]."
          vehicle: ["[[An empty sedan]], parked out on the asphalt.", "[[Somebody's hatchback]], alone on the pavement. Nobody's in it."]
      - wildfire_size
      - wildfire_spread
      - {ask: fuel, when: {burning: vegetation}, say: ["Dead weeds, waist high."]}
      - {by: fire_near, say: {nothing: ["[[The stores are a few hundred feet away]], they're in no danger.", "[[It's nowhere near any building]]."]}}

  - id: dumpster-fire
    title: A dumpster on fire
    keywords: [dumpster fire, trash fire, rubbish fire, refuse fire]
    speakers: [employee, neighbor, passerby, rambler]
    facts: {incident: fire, burning: trash, fire_near: [nothing, beside_building, on_building]}
    opening:
      tells: [incident, burning]
      say:
        - "[[The dumpster's on fire]] behind the apartments."
        - "[[Somebody's trash bin is burning]], one of the big ones on wheels."
        - "[[There's flames coming out of the recycling bin]], the big steel one."
        - "(employee) Somebody tossed a cigarette and [[our garbage is burning out back]]."
        - "(hard) There's a fire at the school! [[In that big roll-off they throw the junk in]]."
    details: [outdoor_fire_near, fire_nobody_hurt]
    updates:
      - {when: {fire_near: beside_building}, set: {fire_near: on_building}, say: ["[[The wall's caught now]], it's going up toward the roof."]}

  - id: trash-can-fire
    title: A trash can fire in a park
    keywords: [trash can fire, rubbish fire, debris fire, fire out]
    speakers: [passerby, child, neighbor]
    place: corner
    facts: {incident: fire, burning: trash, fire_near: nothing, fire_out: [false, true]}
    opening:
      tells: [incident, burning]
      say:
        - "[[A trash can caught fire]] at {park}."
        - "Somebody dumped their coals, and [[it lit up the garbage barrel]] at {park}."
        - "(child) [[The garbage can at the playground caught on fire]]. We didn't do it."
        - "(child) I'm at {park}, and [[there was fire in a trash can]]."
    details:
      - by: fire_out
        prompt: "Is it still burning?"
        say:
          false: ["Yes, [[the flames are a couple feet high]].", "(child) Yes. [[There's fire coming out the top]].", "(hard) A man poured his soda on it, so I thought it was out, but [[it's burning again]]."]
          true:
            - "No, [[somebody dumped a cooler on it and it's out]]. I just thought it should get checked."
            - "[[It burned itself out]]. It's not even smoking now."
            - "(child) No. [[A man poured water on it and it went out]]. He said to call so you can check."
            - "(hard) The flames were as tall as me! But no, [[it's all out now]], just wet ashes."
      - {by: fire_near, say: {nothing: ["[[It's on the cement, away from everything]].", "[[Just sidewalk]]. Nothing that could burn.", "(child) [[It's all by itself on the sidewalk]]."]}}

  - id: landscaping-fire
    title: Landscaping on fire in town
    keywords: [landscaping fire, mulch fire, bark fire, bush fire]
    speakers: [employee, passerby, neighbor]
    facts: {incident: fire, burning: [shrubs, bark], fire_season: [true, false], fire_near: nothing}
    variants:
      - {burning: shrubs, fire_season: true, fire_near: [beside_building, on_building]}
    opening:
      by: burning
      tells: [incident]
      say:
        shrubs:
          - "[[The hedge in front of the bank is on fire]], here downtown."
          - "[[One of the junipers in the planter is burning]], outside the office building on the main drag."
          - "(hard) We've got some brush on fire downtown, [[the decorative bushes outside the library]]."
        bark:
          - "[[The wood chips in the flower bed are burning]], outside the bank downtown."
          - "Somebody flicked a cigarette, and [[the mulch in the planter's on fire]] at the mall."
          - "(hard) There's little flames creeping along the ground. [[It's that bark they spread around in the planters]] at the plaza."
    details: [fire_season, outdoor_fire_near]

  - id: encampment-fire
    title: A fire at a homeless camp
    keywords: [encampment fire, homeless camp fire, tent fire, debris fire]
    speakers: [passerby, neighbor]
    place: corner
    facts: {incident: fire, burning: camp, fire_season: true, fire_near: [nothing, beside_dry_grass, into_dry_grass, beside_building, on_building]}
    opening:
      tells: [incident, burning]
      say:
        - "[[A tent's on fire at the homeless camp]]."
        - "[[There's a pile of tarps and shopping carts burning]] where those folks camp."
        - "[[There's a fire at the encampment]], a bunch of bedding and cardboard."
        - "(hard) Somebody's shelter is going up in flames. [[It's a tent and some pallets, at the encampment]]."
    details:
      - fire_season
      - by: fire_near
        say:
          nothing: ["[[It's on a bare concrete lot]]. No buildings, no weeds.", "[[Only gravel]], for a long way around."]
          beside_dry_grass: ["No buildings, but [[the flames are a foot from a whole hillside of dead grass]]. It hasn't caught yet.", "(hard) It's only their junk that's burning. [[The wind's laying it right over toward the dry brush, though]], and that's about to go."]
          beside_building: ["[[It's a few feet from the back of a warehouse]], and the flames are leaning at it. The wall hasn't caught."]
          into_dry_grass: ["[[It's got into the dry brush along the creek]], and that's taking off.", "No buildings, but [[the whole grassy bank behind it is burning now]]."]
          on_building: ["[[It's against a warehouse, and the wall's caught]]."]
      - {ask: anyone_hurt, say: ["No, they all got clear.", "No. The man who stays there is out here, he's okay."]}

  - id: woodpile-fire
    title: A woodpile on fire
    keywords: [outside fire, woodpile fire, exposure fire]
    speakers: [neighbor, relative]
    facts: {incident: fire, burning: woodpile, fire_near: [nothing, beside_building, on_building]}
    opening:
      tells: [incident, burning]
      say:
        - "[[A stack of firewood's caught fire]], the whole cord."
        - "[[There's a pile of split logs on fire]], and the hose won't reach."
        - "Somebody set the ash bucket by it, and [[now the woodpile's burning]]."
        - "(hard) There's a big blaze in the yard. [[It started in a heap of old lumber]]."
    details:
      - by: fire_near
        say:
          nothing: ["[[It's out on the gravel, a hundred feet from the house]]. No grass or anything."]
          beside_building: ["[[It's about four feet from the house]]. The wall's getting hot, but it hasn't caught."]
          on_building: ["[[It's right against the garage, and the garage wall's burning]]."]
      - fire_nobody_hurt

  - id: sign-fire
    title: A sign on fire
    keywords: [sign fire, outside fire, billboard fire]
    speakers: [passerby, employee]
    facts: {incident: fire, burning: sign, fire_near: [nothing, on_building]}
    opening:
      tells: [incident, burning]
      say:
        - "[[The big sign for {store} is on fire]]."
        - "[[There's flames coming out of a lit-up sign]], it's dripping plastic."
        - "[[A store sign's caught fire]], one of the big electric ones."
        - "(hard) {store} is on fire! Well, [[the sign is, the sign's burning]]."
    details:
      - by: fire_near
        say:
          nothing: ["[[It stands by itself out at the road]], with pavement under it.", "[[It's on its own post, way across the lot from the store]]."]
          on_building: ["[[It's bolted to the front of the store]], and the wall's catching.", "[[It's up on the roof of the building]], and the roofing's burning with it."]

  - id: bonfire-complaint
    title: A bonfire where none is allowed
    keywords: [bonfire, illegal burn, outside fire, recreational fire]
    speakers: [neighbor, rambler, passerby]
    facts: {incident: fire, burning: bonfire, fire_near: nothing}
    opening:
      tells: [incident, burning]
      say:
        - "[[Somebody's got a bonfire going on the beach]], right by the No Fires sign."
        - "[[Some college kids lit a stack of pallets in the gravel pit]]. I know they don't have a permit."
        - "[[There's people having a big bonfire down on the gravel bar]], and fires aren't allowed there."
        - "(hard) They're telling me it's a controlled burn, but there's no permit. [[It's a party with a ten-foot campfire]]."
    details:
      - {by: fire_near, say: {nothing: ["[[It's all sand and stones around it]]. It's not going anywhere.", "[[Nothing that could catch]]. It's staying where they built it."]}}
      - {ask: doing_now, say: ["Just standing around it. They're not being loud or anything.", "Sitting around it and talking, it looks like."]}
