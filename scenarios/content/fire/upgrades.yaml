beats:
  open_fire_event:
    by: open_fire_event
    shown: Open event
    say:
      building_fire: ["[[Building on fire]] at {address}, first alarm assigned"]
      vegetation_fire: ["[[Grass burning in fire season]] off {street}, standard assignment sent"]
      off_season_fire: ["[[Grass burning, off season]], off {street}, one engine sent"]
      chemical_leak: ["[[Chemical leak]] at {address}, initial assignment sent"]
  crew_wants_at_building:
    by: crew_wants
    prompt: "Copy. What do you need?"
    say:
      small_balance:
        - "[[Make this a working fire]]. No second alarm."
        - "[[Give me the working fire balance]]."
        - "[[Fill it out with one more engine and the air unit]]. Keep it at a first alarm."
        - "We're going to be working here a while. [[Send the extra engine that goes with that]], same alarm level."
        - "[[Upgrade to a worker]], and get the utilities coming."
        - "[[Balance it out for a working incident]]."
        - "[[Just a couple more companies]], short of a second alarm."
        - "(hard) I'd hoped to hold it with what's coming, but it's getting ahead of us. [[Add the small balance]], don't strike a second."
        - "(hard) Hold off on a second alarm, but [[I need a little more than I've got]], one engine and a chief."
      nothing_more:
        - "Nothing further. [[The first alarm can handle]]."
        - "[[No additional]]. Keep what's assigned coming."
        - "(hard) We'll be working here a while, but [[don't add anything]]. What's assigned will do."
  crew_wants_at_grass:
    by: crew_wants
    prompt: "Copy. What do you need?"
    say:
      small_balance:
        - "[[Make it a working vegetation fire]]."
        - "[[Give me the working balance]], that'll do it."
        - "[[Add two more engines]] to this. I don't need the world."
        - "[[Bump it up by one brush rig and a water tender]]."
        - "[[Upgrade it to a worker]], just the small balance."
        - "[[A couple more city engines]] on top of the assignment."
        - "[[Fill it out a little]], one more engine for the far flank."
        - "(hard) I thought we could hold it, but the wind's coming up. [[Send the small balance]]."
      nothing_more:
        - "Nothing more. [[The units assigned can handle]]."
        - "[[No upgrade]]. Just keep the original assignment coming."
        - "(hard) We'll be working it a while, but [[don't add anybody]]."
  crew_wants_off_season:
    by: crew_wants
    prompt: "Copy. What do you need?"
    say:
      full_response:
        - "This is more than one engine can do. [[Give me the full summer dispatch]]."
        - "[[Balance it to a regular wildland assignment]], same as in season."
        - "(hard) I know it's the off season, but it's burning like August. [[Send everything you'd send in summer]]."
      nothing_more:
        - "Nothing. [[We can handle it alone]]."
        - "[[No additional]], it's laying down in the damp stuff."
        - "(hard) In August I'd want the full dispatch. Today [[we've got it by ourselves]]."
  crew_wants_at_leak:
    by: crew_wants
    prompt: "Copy. What do you need?"
    say:
      full_response:
        - "It's confirmed. [[Activate the county team]]."
        - "[[Upgrade this to the full assignment]], with the team."
        - "This is beyond us. [[I need the entry team and decon]]."
        - "We've confirmed the product. [[Page out the specialists]]."
        - "[[Start the team, and two more engines for evacuations]]."
        - "[[Give me the whole package]], techs, suits, everything."
        - "Confirmed release. [[We need the people with the Level A suits]]."
        - "(hard) It's a small leak, but we can't stop it with what we carry. [[Get the team rolling]]."
      nothing_more:
        - "Nothing further. It's very minor, [[the units assigned can handle it]]."
        - "It's barely seeping, [[no team needed]]. Keep it as dispatched."
        - "(hard) I was about to ask for the team, but I'm told their own people can stop it safely. [[No upgrade]]."

situations:
  - id: size-up-at-house-fire
    title: The first engine reports from a house fire
    keywords: [working fire, working structure fire, structure fire upgrade]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: building_fire, crew_wants: [small_balance, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{engine} on scene, [[single-story wood frame, fire showing from two windows]]. We're stretching a line."
        - "{engine}'s arrived. [[Two-story home, garage well involved]], everyone's out."
        - "{engine} on scene. [[One-story ranch, smoke and fire from the rear]]. We'll be going in the front."
        - "{engine}, we're at a duplex with [[fire showing from a second-floor window]]. Occupants are out."
    details: [open_fire_event, crew_wants_at_building]
    updates:
      - {when: {crew_wants: nothing_more}, set: {crew_wants: small_balance}, say: ["It's run the attic on us. [[Make this a working fire]], no second alarm."]}

  - id: command-at-store-fire
    title: Command reports from a fire in a store
    keywords: [working fire, commercial fire upgrade, working structure fire]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: building_fire, crew_wants: [small_balance, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{chief}, I have command. [[Strip mall, fire in the end unit]], crews are inside."
        - "{chief} with an update. [[We've found the fire in the stockroom]], and the truck's going to the roof."
        - "{chief} on scene, taking command. [[One-story commercial, fire in the kitchen and the ductwork]]."
        - "{chief}, progress report. [[Fire's in the back of the hardware store]], one line working."
    details: [open_fire_event, crew_wants_at_building]

  - id: header-seen-en-route
    title: A truck sees the fire on the way in
    keywords: [working fire, smoke showing, structure fire upgrade]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: building_fire, crew_wants: [small_balance, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{truck}, pulling up now. [[Garden apartments, heavy smoke from the second floor]]."
        - "{truck}, we saw the header from a mile out. [[It's a barn, with fire in the loft]]."
        - "{truck} arriving. [[Three-story rooming house, fire out one window on the top floor]]."
        - "{truck}, we're turning onto the block. [[Detached garage, flames through the roof]]."
    details: [open_fire_event, crew_wants_at_building]

  - id: size-up-at-vacant-lot
    title: An engine reports from a grass fire in town
    keywords: [working vegetation fire, grass fire upgrade, brush fire upgrade]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: vegetation_fire, crew_wants: [small_balance, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{engine} on scene. [[Half an acre in a vacant lot]], slow spread, no structures threatened."
        - "{engine}'s arrived, [[about an acre of weeds behind the ball fields]]. No exposures."
        - "{engine}, we're at the grass fire. [[Three quarters of an acre along the tracks]], nothing threatened."
        - "{engine} on scene, [[a strip of dry grass behind the water tank]], light wind. No structures near it."
    details: [open_fire_event, crew_wants_at_grass]

  - id: spot-fires-along-freeway
    title: A chief reports several fires along a freeway
    keywords: [working vegetation fire, roadside fires, brush fire upgrade]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: vegetation_fire, crew_wants: [small_balance, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{chief}, I've got [[three separate starts along the freeway embankment]], all small."
        - "{chief} assuming command. [[It's two hundred yards of shoulder grass]], inside the city limits."
        - "{chief} on scene. [[Two spots burning in the grass by the on-ramp]], no structures."
        - "{chief} with a size-up. [[Half an acre of grass inside the cloverleaf]], moderate spread."
    details: [open_fire_event, crew_wants_at_grass]

  - id: creek-path-fire-report
    title: An engine reports from a fire along a creek
    keywords: [working vegetation fire, brush fire upgrade, creek fire]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: vegetation_fire, crew_wants: [small_balance, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{engine}, update. [[It's in the brambles along the creek path]], and it's a long hose lay."
        - "{engine}, we've hiked in. [[Quarter acre on the creek bank]], backing slowly."
        - "{engine} at the footbridge. [[Reeds and brush burning along the creek]], about a third of an acre."
        - "{engine}, we've found it. [[Grass and berry vines below the bike path]], no exposures."
    details: [open_fire_event, crew_wants_at_grass]
    updates:
      - {when: {crew_wants: nothing_more}, set: {crew_wants: small_balance}, say: ["It's crossed the creek. [[Give me the working balance]] after all."]}

  - id: off-season-size-up
    title: An engine reports from an off-season grass fire
    keywords: [vegetation fire upgrade, grass fire, wildland assignment]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: off_season_fire, crew_wants: [full_response, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{engine} on scene. [[It's in last year's grass, on a slope]], no structures."
        - "{engine}'s at the grass fire. [[It's burning along a fence line]], nothing threatened."
        - "{engine}'s arrived. [[About an acre of pasture]], no buildings near it."
        - "{engine}, size-up. [[Half an acre of grass under some oaks]], no exposures."
    details: [open_fire_event, crew_wants_off_season]
    updates:
      - {when: {crew_wants: nothing_more}, set: {crew_wants: full_response}, say: ["The wind's picked up and it's in the brush. [[Give me the full summer dispatch]]."]}

  - id: size-up-at-chlorine-leak
    title: An engine reports from a chlorine leak
    keywords: [hazardous materials team, full hazardous materials response, chemical leak upgrade]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: chemical_leak, crew_wants: [full_response, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{engine}, staged upwind of the swim center. [[It's a chlorine cylinder, leaking at the valve]]. No patients."
        - "{engine} on scene at the water plant. [[Staff confirm chlorine, still leaking]], and everyone's out."
        - "{engine}, we're holding at the gate of the treatment plant. [[One chlorine cylinder, leaking at a fitting]]. Nobody's exposed."
        - "{engine} at the city pool. [[Chlorine leak in the pump room]], and the building's been cleared."
    details: [open_fire_event, crew_wants_at_leak]

  - id: leaking-tanker-report
    title: A chief reports on a leaking tanker
    keywords: [hazardous materials team, tanker leak, full hazardous materials response]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: chemical_leak, crew_wants: [full_response, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{chief}, I've got glasses on it. [[Parked tanker with a corrosive placard, dripping from the belly valve]]."
        - "{chief}, I have the shipping papers. [[It's a tote of sulfuric acid, leaking in the trailer]]. Nobody's exposed."
        - "{chief} at the truck stop. [[Cargo tank of hydrochloric acid, with a drip at a flange]]. The driver's clear of it."
        - "{chief}, I've talked to the driver. [[It's caustic soda, leaking from a fitting on the tanker]]. No patients."
    details: [open_fire_event, crew_wants_at_leak]

  - id: ammonia-report-en-route
    title: An engine gets word of an ammonia leak on the way
    keywords: [hazardous materials team, ammonia leak, chemical leak upgrade]
    speakers: [crew]
    place: none
    facts: {incident: fire_crew_report, open_fire_event: chemical_leak, crew_wants: [full_response, nothing_more]}
    opening:
      tells: [incident]
      say:
        - "{engine}, two minutes out, and I have the plant engineer on the phone. [[It's anhydrous ammonia, from the chiller]]."
        - "{engine}, just short of the winery. The foreman met us, and [[it's ammonia from their cold room]]. No injuries."
        - "{engine}, staging upwind of the ice rink. [[Staff say it's ammonia, from the compressor room]]. Everyone's out."
        - "{engine}, outside the cold storage plant. [[Maintenance confirms an ammonia leak at a valve]]. No patients."
    details: [open_fire_event, crew_wants_at_leak]
