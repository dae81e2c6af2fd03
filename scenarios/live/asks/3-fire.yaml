group: Fire and hazards
subject: fire
asks:
  whats_burning:
    label: What's burning?
    near: [source, flames_or_smoke]
    unsure: ["I can't tell you any more about that than I have."]
    typed: [what is burning, what is on fire, what caught fire, what kind of fire, is it a house or a car on fire,
      what type of fire is it, is the building on fire, what is alight, structure or vehicle fire, what went up,
      what is in flames, what are they burning, what exactly is burning, what is it that is on fire,
      which part is burning, what has caught, what ignited, is it the house or the shed, what thing is on fire,
      what is actually burning, is it trash or a building burning, what is the fire in, what is lit, fire in what]
  flames_or_smoke:
    label: Do you see any flames or smoke?
    always: true
    subject: smoke
    near: [whats_burning, sparking, smell]
    unsure: ["I can't see anything more than I've described."]
    typed: [flames, smoke, any smoke, do you see fire, flames or just smoke, visible flames, what color is the smoke,
      anything showing, is there a fire, is it smoking, signs of fire, how much smoke, can you see flames, any haze,
      open flame, is anything on fire, smoke or fire showing, is there visible fire, can you see smoke,
      just smoke or actual flames, any flames coming out, is there smoke in the building, any sign of smoke,
      is it flaming or smoldering, fire visible, is there heavy smoke, do you see any fire, is smoke coming out]
  spreading:
    label: Is it spreading?
    subject: hazard
    near: [threatening, fire_size]
    unsure: ["I can't see any change since I called."]
    typed: [spreading, is it getting bigger, is it growing, is it contained, has it spread, is it under control,
      is the fire moving, which way is the fire going, has it reached the attic, rate of spread, is it out of control,
      is it just in the chimney, any extension, is it getting worse, has it jumped, how fast is it spreading,
      has anything else caught, has it gotten into the walls, is the fire spreading, is it staying put,
      is it confined, has it moved to the roof, is it catching other things, is it expanding, is it taking off,
      has it gone beyond, is it jumping to anything, is it traveling, is it staying in one spot,
      did it get away from you, is the fire getting larger, is it climbing the wall,
      has it caught the fence or the trees]
  fire_size:
    label: How big is the fire?
    near: [spreading]
    unsure: ["I'm no good at judging sizes."]
    typed: [how big is the fire, size, how large, how many acres, how big, how much is burning,
      how high are the flames, size of the fire, big or small, how large an area, football field, fully involved,
      how bad is the fire, acreage, how large is the fire, what size is it, how much ground is burning,
      is it a small fire, how many feet across, about how big, how much area, bigger than a car, how wide is it,
      how much of it is on fire, approximate size, how tall are the flames]
  fuel:
    label: What kind of vegetation is it in?
    near: [whats_burning]
    unsure: ["I couldn't tell you about that."]
    typed: [what kind of vegetation, grass or brush, fuel type, is it in the trees, grass brush or timber,
      what is it burning in, is it dry grass, what kind of plants, woods or field, what is growing there,
      light or heavy fuels, weeds or bushes, grass or trees, what type of brush, what vegetation, is it timber,
      what is feeding it, what sort of growth, is it forest or grassland, shrubs or grass, what is the fuel,
      what ground cover, leaves or crops]
  threatening:
    label: Is it close to any buildings or anything else?
    subject: hazard
    near: [spreading, where_exactly]
    unsure: ["I can't judge the distances from here."]
    typed: [what is near it, close to any buildings, any structures threatened, exposures, is it near a house,
      anything nearby, is anything in danger, how close is it to the house, homes at risk, what is around it,
      is it next to anything, is it in a garage, could it catch anything else, how far from the building,
      anything in its path, is it threatening anything, up against the building, any houses near it,
      is it close to a structure, are any homes threatened, is it heading toward anything, anything at risk,
      what is next to it, is it parked near a building, any buildings in danger, what is close by,
      anything around that could burn, is it touching the house, any exposure, is it away from buildings]
  lived_in:
    label: Does anyone live in it?
    subject: ""
    near: [anyone_inside]
    unsure: ["I can't tell you any more about who lives where."]
    typed: [anyone living in it, is it lived in, does someone live there, is it someones home,
      does anyone sleep in it, is anyone staying in it, used as a residence, is it inhabited, is it vacant,
      do people live in the rv, is it a dwelling, anyone reside in the camper, living in the trailer, is it abandoned,
      is it occupied as a home, does somebody stay in it, is someone living in the motorhome, is that where they live,
      anybody live in that thing, is it being lived in, do you live in it, is it used as a house, full time residence,
      lived in or just stored, anyone call it home]
  trailer_park:
    label: Is it in a trailer park?
    subject: vehicle
    near: [where_exactly, kind_of_place]
    unsure: ["It's where I told you."]
    typed: [trailer park, mobile home park, rv park, is it in a campground, is it in a park with other trailers,
      where is the rv parked, trailer court, other trailers around, is it in a mobile home community,
      is it at a trailer park, is this a mobile home park, parked in an rv park, is it on a trailer lot,
      is that a park or a private driveway, is it in a trailer community, among other mobile homes]
  source:
    label: Can you tell where it's coming from?
    subject: hazard
    near: [whats_burning, substance, what_hearing]
    unsure: ["I can't tell you any more about that than I have."]
    typed: [where is it coming from, source, what is causing it, where is the smoke coming from,
      can you find the source, where is the leak, where did it start, origin, what is making it,
      do you know the cause, where is the smell coming from, what set it off, what direction did the noise come from,
      gunshots or fireworks, can you tell what it was, where does it seem to be coming from,
      any idea what is causing it, what is the cause, can you locate it, what is the source, where is it originating,
      what started it, what is producing the smoke, where is the noise coming from, can you trace it,
      where is the gas coming from, what is behind it]
  smell:
    label: Do you smell anything?
    subject: ""
    near: [substance]
    unsure: ["I haven't been paying attention to smells."]
    typed: [smell, any odor, what does it smell like, do you smell gas, do you smell smoke, rotten eggs, any fumes,
      burning smell, describe the odor, does it stink, strange smell, how strong is the smell, can you smell anything,
      is there a smell, any gas smell, notice an odor, does it smell like gas, what kind of smell,
      smell anything burning, any chemical smell, any unusual odors, does it smell like sulfur]
  alarm_type:
    label: What kind of alarm is it?
    subject: alarm
    unsure: ["I can't tell you any more about the alarm."]
    typed: [what kind of alarm, alarm type, smoke or co, which alarm is going off, is it a fire alarm,
      carbon monoxide or smoke detector, what zone, what does the panel say, burglar or fire alarm, what signal,
      what tripped, what activation, is it a panic alarm, what detector, water flow, beeping or chirping,
      what type of alarm, is it the smoke alarm or co, which detector, what is the alarm for,
      what sort of alarm is sounding, fire or burglary, what alarm came in, what is the alarm showing, which sensor,
      is it a medical alarm, motion or door alarm, what is the signal type]
  substance:
    label: What's the substance?
    subject: hazard
    near: [smell, source]
    unsure: ["I can't tell you any more about what it is."]
    typed: [what is the substance, what is leaking, what spilled, what chemical, what kind of gas,
      is it gasoline or diesel, what material, any placards, what is the product, propane or natural gas,
      what is the liquid, is it hazardous, any label on it, what is that stuff, hazmat, what is in the tank,
      what is leaking out, what is it that spilled, do you know what the chemical is, what kind of liquid,
      what type of fuel spilled, what product, is it oil or gas, what is it carrying, name of the chemical,
      what does the label say, what is in the drums, un number, what fluid]
  amount:
    label: How much is there?
    subject: ""
    unsure: ["I couldn't put a number on anything."]
    typed: [how much, how many gallons, quantity, how much spilled, how big is the spill, amount, how much leaked,
      size of the puddle, a lot or a little, volume, how much money, what is it worth, more than five gallons,
      dollar value, how much has spilled, about how many gallons, how much is on the ground, what quantity,
      how large is the spill, how much fuel, how much of it, is it a lot, how many liters, estimate the amount,
      how much was lost, how much did they get]
  sparking:
    label: Is anything sparking or arcing?
    subject: power
    near: [flames_or_smoke, power_off]
    unsure: ["I can't see anything more than I've described."]
    typed: [sparking, arcing, any sparks, are the wires live, any wires down, is the line sparking,
      buzzing or popping, power lines involved, is it throwing sparks, are the lines down, is the wire jumping,
      any flashes, crackling, are the wires arcing, do you see sparks, is it sparking, is the wire live,
      is it shooting sparks, is the transformer arcing, is it sizzling, are the lines hot, any arcs, is it zapping,
      is it humming or flashing]
  power_off:
    label: Is the power off?
    subject: power
    near: [sparking]
    unsure: ["I can't tell you any more about the power."]
    typed: [is the power off, did you shut off the breaker, is it unplugged, is the electricity still on,
      can you cut the power, is it still energized, power disconnected, is he still touching the wire,
      did you kill the power, turned off the power, is he away from the current, is the power on,
      has the power been shut off, is the breaker off, is the electric off, did anyone turn off the electricity,
      is there still power, has it been disconnected, is the juice off, power cut, did you flip the main,
      is it still plugged in, de energized]
  permit:
    label: Is there a permit for it?
    subject: ""
    unsure: ["I can't tell you anything about permits."]
    typed: [permit, burn permit, do they have a permit, is it a legal burn, is it authorized, is it a controlled burn,
      do they have permission, is it allowed, is it permitted, licensed, was the burn approved,
      does he have a burn permit, any permit, was a permit issued, do you have a permit to burn,
      is it a permitted burn, are they allowed to burn, did they pull a permit, permit number]
