group: Vehicles, water and other agencies
subject: vehicle
asks:
  vehicle:
    label: What kind of vehicle is it?
    near: [what_hit, plate]
    unsure: ["I can't tell you any more about the vehicle."]
    typed: [what kind of vehicle, make and model, what kind of car, car or truck, vehicle description,
      what is he driving, what color is the car, describe the vehicle, how big is the vehicle, is it a semi,
      vehicle type, is it an rv, what are they riding, sedan or suv, did they have a car, what type of vehicle,
      make model color, what kind of truck, what were they driving, is it a car or a motorcycle, year make and model,
      what sort of car, van or pickup, is it a bus, what size vehicle, what does the car look like,
      description of the car, is it a motorhome, what is the make, big rig]
  plate:
    label: Do you have a plate number?
    near: [vehicle]
    unsure: ["I don't have a plate for you."]
    typed: [plate, license plate, tag number, did you get the plate, can you read the tag, partial plate,
      registration, license number, what state are the plates, what is the tag, can you see the plate,
      did you get a tag, what is the license plate, plate number, any of the plate, did you catch the license,
      can you read the plate, letters or numbers on the plate, lp, do you have the tag, what is the reg]
  moving_or_parked:
    label: Is the vehicle moving or parked?
    unsure: ["It's the way I described it."]
    typed: [moving or parked, is it parked, is the car moving, is he still driving, is it stopped,
      is the vehicle stationary, did it pull over, is it in motion, is the engine running, driving or sitting,
      is the car still rolling, is the car parked, is it moving or stopped, is it driving around,
      are they still moving, is the vehicle sitting still, is it on the move, is he parked or driving, is it idling,
      has the car stopped, is it mobile, is it traveling or parked]
  blocking:
    label: Is it blocking the road?
    subject: ""
    unsure: ["I couldn't tell you about the traffic."]
    typed: [blocking, is it blocking traffic, is it in the road, any lanes blocked, can cars get by,
      is it on the shoulder, is the road closed, traffic hazard, is it off the road, obstructing, in the way,
      which lane, is the roadway clear, can traffic get around, are they blocking lanes, is traffic able to get by,
      is it in the lane of travel, is the street blocked, is it in the middle of the road, is it holding up traffic,
      are they pulled off to the side, is the intersection blocked, can vehicles pass, is the road passable,
      is it blocking the driveway]
  what_hit:
    label: What did it hit?
    near: [vehicle, speed]
    unsure: ["I can't tell you any more about that than I have."]
    typed: [what did it hit, what hit what, what did he crash into, how many cars, how many vehicles are involved,
      did it roll over, car versus what, single vehicle, what kind of crash, did it hit a person, head on or rear end,
      did it hit a pole, what did they collide with, has anything been hit, what did you run into, what was struck,
      another car, what did the car hit, how many vehicles, what did he hit, did it hit another car,
      did it hit a tree, what was it a collision with, did the car flip, rollover, what did it strike,
      two cars or one, car into what, did he hit a deer, what did it crash into, what was involved in the crash,
      was a pedestrian hit, was it just one car]
  speed:
    label: How fast was it going?
    near: [what_hit]
    unsure: ["I couldn't put a number on the speed."]
    typed: [how fast, speed, how fast was he driving, high speed or low speed, miles per hour, was he speeding,
      how hard was the impact, mph, was it a fender bender, highway speed, did the airbags deploy,
      how fast were the cars going, how hard did they hit, how fast were they going, what speed, rate of speed,
      was it high speed, was it a slow crash, how quick was the car going, estimated speed, was he flying,
      were they going fast, was it a hard hit, how violent was the crash, low impact]
  aircraft:
    label: What kind of aircraft is it?
    subject: aircraft
    unsure: ["I can't tell you any more about the aircraft."]
    typed: [what kind of aircraft, what kind of plane, how big is the plane, private or commercial,
      plane or helicopter, how many seats, aircraft type, is it a jet, tail number, is it an airliner, souls on board,
      small plane, what airline, cessna, what type of plane is it, what size aircraft, is it a small private plane,
      jet or prop, is it a helicopter, commercial flight, what model of plane, single engine,
      how many passengers does it hold, describe the plane, what is the aircraft, military or civilian]
  which_water:
    label: What body of water is it?
    subject: water
    near: [address]
    unsure: ["It's where I told you."]
    typed: [what body of water, which lake, lake or river, is it a pool, what river, pond or creek, ocean or lake,
      what kind of water, name of the lake, which waterway, is it the ocean, what water are they in,
      pool or open water, what lake is it, which river, what creek, is it a lake or a pond, name of the water,
      is it the bay or the ocean, which body of water, is it a swimming pool or a lake, what reservoir,
      what water is this, canal or river]
  water_moving:
    label: Is the water moving?
    subject: water
    near: [water_speed]
    unsure: ["I can't tell you any more about the water."]
    typed: [is the water moving, is there a current, is it flowing, still or moving water, standing water,
      is the water calm, running water, any current, is the water still, is it swift water, flowing or standing,
      is the water flowing or still, is it moving water, is the water running, is it stagnant,
      does the water have a current, is the river flowing, is the flood water moving, calm or moving, is there flow]
  water_speed:
    label: How fast is the water going?
    subject: water
    near: [water_moving]
    unsure: ["I can't tell you any more about the water."]
    typed: [how fast is the water, how strong is the current, water speed, how swift, is the current fast,
      how quickly is it flowing, is the water rushing, faster than walking, speed of the current, fast or slow water,
      how fast is the river moving, rate of flow, how fast is the current, how fast is it flowing, is it moving fast,
      how quick is the water, is the water slow or fast, how rapid is the current, is it a strong current,
      is the water raging, flow speed, how swift is the water]
  water_height:
    label: How high is the water?
    subject: water
    unsure: ["I can't tell you any more about the water."]
    typed: [how high is the water, how deep, water depth, is it up to the doors, water level, is the water rising,
      how far up the car is the water, is it over the tires, is water coming in, how deep is the water,
      up to the windows, how many feet of water, knee deep, water up to the door, how high has the water gotten,
      how far up is the water, where is the water level, is it waist deep, is the water over the hood, depth,
      how deep is it, is it past the wheels, how much water is there, how high up on the car]
  out_of_water:
    label: Is the person out of the water?
    subject: water
    near: [reachable]
    unsure: ["Nothing's changed since I called."]
    typed: [is he out of the water, still in the water, did you get him out, is he still under,
      has he been pulled out, is he on shore, is he underwater, did he surface, is he out of the pool,
      is he on dry land, is his head above water, submerged, did they make it to the bank, is he still in the pool,
      have they gotten him out of the water, is he back on land, did someone pull him out, in or out of the water,
      is he still in the lake, has he come up, did they get out of the river, is he on the beach,
      has he been rescued from the water, is he still in there swimming]
  reachable:
    label: Can anyone get to them?
    subject: ""
    near: [anyone_trapped]
    unsure: ["I can't tell you any more about that than I have."]
    typed: [can you get to him, can you reach him, is he accessible, can the crew get to him, is there access,
      can we walk to him, any way to get down there, will we need ropes, is he within reach, how do we get to him,
      hard to get to, can we drive up to him, is there a way in, can anybody reach him, can rescuers get to him,
      is there a way to reach them, can you get down to him, is he reachable, can we get there on foot,
      is he somewhere hard to reach, how is the access, can the medics get in, can someone get close to him,
      is he out of reach]
  crew_role:
    label: What do you need the crew to do?
    subject: ""
    near: [what_needed]
    unsure: ["Whatever they think is right. They'd know better than me."]
    pro: ["Just what I asked for."]
    typed: [what do you need the crew to do, what is the crew for, is it just a standby, what will they be doing,
      what is their assignment, what is our role, why do you need the engine, stage or go in, what is the task,
      what do you want them to do when they arrive, what job, standby or patient care, what should the crew do,
      what do you want the crew for, what will the unit be doing, what is the purpose of the crew, standby only,
      what is their job there, what do you need them for, are they just standing by, what is expected of them,
      what are they needed for]
  which_county:
    label: Which county is that in?
    subject: ""
    unsure: ["I only know the location I can give you."]
    pro: ["I have only the location."]
    typed: [which county, what county, is that in our county, whose jurisdiction, what town,
      is it over the county line, what city, is that our area, is it mutual aid, which side of the line,
      what township, out of county, whose district, what county are you in, is that in this county,
      which jurisdiction, is that across the line, is it in the next county, what municipality,
      is it inside city limits, county, whose area is that]
  how_soon:
    label: How soon do you need the crew?
    subject: ""
    near: [what_needed]
    unsure: ["Whenever you'd normally come for this."]
    pro: ["Whatever your policy calls for."]
    typed: [how soon, when do you need us, how urgent, is it emergent, what time is pickup, right away or scheduled,
      can it wait, when do you need them there, do you need them now, how quickly do you need us, is this scheduled,
      emergency or routine, what time should we arrive, asap or later, how soon do you need the ambulance,
      when do you want them, what time do you need the crew, is it urgent, how fast do you need us, now or later,
      immediate or can it wait, when should we be there, when is the pickup, what is the timeframe for the transfer,
      by when, stat or routine]
