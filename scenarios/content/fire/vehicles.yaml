beats:
  burning_vehicle_kind:
    by: vehicle_size
    say:
      motorcycle: ["[[A motorcycle]].", "It's [[a Harley]], up on its kickstand."]
      car:
        - "[[A {car}]], a four-door."
        - "Just [[a little hatchback]]."
        - "It's [[a minivan]]."
        - "(officer) [[A four-door sedan]]."
        - "(officer) [[A {car}]], passenger car."
        - "(hard) A VW bus, [[one of those little old vans]]."
      pickup:
        - "[[A pickup]], an F-150, I think."
        - "(officer) [[A half-ton pickup]]."
        - "(hard) A big truck, [[a Silverado pickup]]."
      semi:
        - "[[An eighteen-wheeler]]. The trailer's empty, the driver says."
        - "[[A big rig]], hauling lumber."
        - "[[A tractor-trailer]], with a load of gravel."
        - "(officer) [[A tractor-trailer]], running empty."
        - "(hard) A truck. A Peterbilt, [[the kind that pulls the long trailers]]."
      bus:
        - "[[A tour bus]]. It was running empty."
        - "[[A full-length school bus]], no kids on it."
        - "(hard) One of the transit ones, [[a forty-foot city bus]]. It's empty."

situations:
  - id: motorhome-fire
    title: A motorhome on fire
    keywords: [vehicle fire, rv fire, large vehicle fire]
    speakers: [neighbor, passerby]
    facts:
      incident: fire
      burning: vehicle
      vehicle_size: rv
      lived_in: [false, true]
      in_trailer_park: false
    variants:
      - {lived_in: false, in_trailer_park: true}
      - {vehicle_size: trailer}
    opening:
      by: vehicle_size
      tells: [incident, burning]
      say:
        rv:
          - "[[There's a motorhome on fire]], it's coming out the side window!"
          - "[[Somebody's Winnebago is burning]]. The whole back end's going."
          - "(neighbor) [[The big motorhome down the road has flames coming out the roof vent]]."
          - "(passerby) [[One of those bus-sized RVs is going up]], black smoke everywhere."
          - "(hard) I thought it was a house at first, but [[it's the RV that's burning]]."
        trailer:
          - "[[There's a big camping trailer on fire]], one of those thirty-foot ones."
          - "[[Somebody's fifth-wheel RV is burning]], the long kind you tow."
          - "[[There's flames coming out of a big travel trailer]], the long kind with two axles."
    details:
      - by: lived_in
        say:
          true:
            - "[[The owner's son has been staying in it]] since spring. He's at work, his truck's gone."
            - "Yeah, [[there's a woman who sleeps there every night]]. She's out, she's standing here."
            - "(passerby) A guy here says [[it's his home]]. He got out okay."
            - "(hard) No, I don't think so. Hang on. Oh, they're telling me [[a fellow rents it as his place]]."
          false:
            - "No, [[it only goes out for vacations]]."
            - "[[Nobody]]. It's been sitting empty with a for-sale sign."
            - "(passerby) The owner's here, he says [[no, they just store it]]."
      - by: in_trailer_park
        say:
          true:
            - "Yes, [[space 14 at the mobile home court]]."
            - "Yeah, it's [[on one of the pads in the trailer court]]."
          false:
            - "No, [[it's off by itself on a gravel lot]]. Nothing's near it."
            - "No, [[it's out at the curb]], a long way from any of the houses."
    updates:
      - {when: {lived_in: false}, set: {lived_in: true}, who: Second caller, say: ["That RV that's burning, [[my uncle lives in there]]. He's out, he's with me."]}
      - {say: ["One of the tires just blew. That was the bang."]}

  - id: highway-vehicle-fire
    title: A vehicle burning on the shoulder
    keywords: [vehicle fire, car fire, truck fire, commercial vehicle fire]
    speakers: [passerby, officer]
    place: none
    facts: {incident: fire, burning: vehicle, vehicle_size: [motorcycle, car, pickup, semi, bus], fire_near: nothing}
    opening:
      tells: [incident, burning]
      say:
        - "[[Somebody's pulled over with their engine on fire]]. I stopped behind them."
        - "[[There's a vehicle burning on the shoulder]], it's really going."
        - "(hard) I thought it was a wreck, but nobody hit anything. [[They pulled off and their engine just burst into flames]]."
        - "(officer) {patrol}, start an engine. I'm out with [[a disabled vehicle that's now on fire]], no collision. It's out of the lanes."
        - "(officer) {patrol}, I need fire for [[a vehicle burning on the right shoulder]]. No crash, and traffic's clear of it."
    details:
      - {ask: address, say: ["{highway}, just past the {street} exit.", "Northbound {highway}, near {street}."]}
      - burning_vehicle_kind
      - by: fire_near
        say:
          nothing:
            - "[[Nothing but pavement and a concrete barrier]]."
            - "[[It's on a wide gravel turnout, with nothing around it]]."
      - {ask: anyone_hurt, say: ["No, the driver's standing well back.", "No. It was just the driver, and he's fine."]}

  - id: parked-car-fire
    title: A parked car on fire at a home
    keywords: [vehicle fire, car fire, garage fire, auto fire]
    speakers: [relative, neighbor, panicked, child, text]
    facts: {incident: fire, burning: vehicle, vehicle_size: car, fire_near: [nothing, in_garage, beside_building]}
    opening:
      tells: [incident, burning, vehicle_size]
      say:
        - "[[There's a car on fire]], it's coming out from under the hood!"
        - "(relative, panicked) I just parked and [[my Honda's burning]]!"
        - "(neighbor) [[My neighbor's station wagon has flames under it]]."
        - "(child) [[Daddy's car is on fire]]. He's getting the hose."
        - "(child) [[There's fire coming out of our car]]. Nobody's in it."
        - "(text) [[Car on fire]], nobody in it"
        - "(hard) There was a pop, like something electrical, and now [[the whole dashboard of the Corolla is burning]]."
    details:
      - by: fire_near
        say:
          nothing:
            - "[[It's out on the street, nowhere near the house]]."
            - "[[It's way down at the end of the driveway]], with nothing around it."
            - "(child) [[It's far away from the house]], out in the road."
            - "(hard) Thank God it wasn't in the garage. [[It's across the road in an empty lot, on gravel]]."
          in_garage:
            - "[[It's in the garage]]."
            - "[[It's under the carport]], the one on the side of the house."
            - "(child) [[It's inside the garage]]."
            - "(hard) It's not in the house or anything. [[It's just in the garage]]."
          beside_building:
            - "[[It's in the driveway, about three feet from the house]]. The house hasn't caught yet."
            - "(child) [[It's outside, right next to the house]]. The house isn't on fire, but it's really close."
      - fire_nobody_hurt
    updates:
      - {say: ["The horn's started going by itself. Nobody's in it."]}

  - id: smoking-car
    title: Smoke from a car in a parking area
    keywords: [vehicle fire, smoking vehicle, car fire, parking garage fire]
    speakers: [employee, passerby]
    facts: {incident: fire, burning: vehicle, vehicle_size: car, fire_near: [nothing, in_garage]}
    opening:
      tells: [incident, burning, vehicle_size]
      say:
        - "[[There's black smoke pouring out from under the hood of a parked sedan]]."
        - "[[Somebody's Camry is parked here with smoke rolling out of it]], and something's dripping and burning underneath."
        - "(employee) [[A customer's Prius is smoking]] pretty badly, and the paint's bubbling."
        - "(hard) I don't see any flames, it might be nothing, but [[a parked car's filling up with dark smoke]]. It's empty."
    details:
      - by: fire_near
        say:
          nothing:
            - "[[It's by itself at the far end of an open lot]]."
            - "(hard) The lot's full up by the building, but [[this one's way out in the open, with nothing near it]]."
          in_garage:
            - "[[It's on level two of the parking structure]]."
            - "(hard) There's no other cars near it. It's got [[the whole bottom floor of the parking garage]] to itself."
      - fire_nobody_hurt

  - id: car-fire-by-dry-grass
    title: A pickup burning on a country road
    keywords: [vehicle fire, car fire, roadside fire, vehicle fire into vegetation]
    speakers: [passerby, relative]
    place: corner
    facts: {incident: fire, burning: vehicle, vehicle_size: pickup, fire_season: true, fire_near: [nothing, beside_dry_grass, into_dry_grass]}
    opening:
      tells: [incident, burning, vehicle_size]
      say:
        - "[[There's a pickup on fire]] at the side of the road."
        - "[[A little Ford pickup's burning]], it's pulled off the road with the hood up."
        - "(relative) We had to pull over, [[our Tacoma's burning]]. We're all out."
        - "(passerby) [[Some rancher's pickup has flames coming out the wheel well]]."
    details:
      - fire_season
      - by: fire_near
        say:
          nothing:
            - "[[It's in the middle of a big paved pullout]], with nothing that could catch."
            - "(hard) The hills are all dry, but they're a long way off. [[It's bare asphalt all around it]]."
          beside_dry_grass:
            - "[[There's dry grass a few feet away]]. That hasn't caught."
            - "No buildings. [[There's dead weeds along the ditch]], but they're not burning so far."
          into_dry_grass:
            - "No buildings, but [[the grass has caught and it's running up the hill]]."
            - "(hard) Just a field. Oh, [[the field's going now too, it's taking off]]."
      - fire_nobody_hurt
    updates:
      - {when: {fire_near: beside_dry_grass}, set: {fire_near: into_dry_grass}, say: ["[[It's in the grass now]], and it's heading up the slope fast."]}

  - id: depot-vehicle-fire
    title: A work vehicle burning in a yard
    keywords: [vehicle fire, truck fire, bus fire, large vehicle fire]
    speakers: [employee]
    facts: {incident: fire, burning: vehicle, vehicle_size: [pickup, semi, bus], fire_near: [nothing, in_garage]}
    opening:
      tells: [incident, burning]
      say:
        - "I'm at the repair yard, [[a vehicle that just came in is on fire]]."
        - "I'm a mechanic, and [[the vehicle I was about to work on has caught fire]]."
        - "This is the repair shop. [[A customer pulled in with the brakes smoking, and now the tires are on fire]]."
        - "(hard) We've got a fire at the shop. [[A customer's vehicle, the engine's burning]]."
    details:
      - burning_vehicle_kind
      - by: fire_near
        say:
          nothing:
            - "[[It's out in the middle of the lot]], a couple hundred feet from anything."
            - "[[Nothing's near it]]. We moved everything else, and the building's way across the yard."
          in_garage: ["[[It's inside, in our service bay]].", "[[It's pulled into the garage]], and we can't get it out."]
      - fire_nobody_hurt
