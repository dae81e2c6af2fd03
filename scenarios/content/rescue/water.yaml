beats:
  flood_water_flowing:
    by: water_flowing
    say:
      true:
        - "Yes, [[it's running right across the road]]."
        - "[[It's flowing]], there are branches going by."
        - "Yeah, [[there's a real current]]."
        - "[[It's pouring through from one side to the other]]."
        - "(hard) It looked like a big puddle, but no, [[it's going somewhere, it's pulling sticks along]]."
      false:
        - "No, [[it's just sitting there]]."
        - "[[It's dead still]], like a pond."
        - "No. [[It's one big pool, with no current]]."
        - "(hard) The creek's roaring, but that's way off across the field. [[This is just standing water]]."
  flood_water_speed:
    when: {water_flowing: true}
    ask: water_speed
    say: ["Faster than you could walk.", "Pretty quick. About like a jog.", "Fast enough that it's making waves on the tires."]
  flood_water_height:
    by: water_at_door
    say:
      true:
        - "[[It's partway up the doors]]."
        - "[[Over the door sills]], by a good few inches."
        - "[[A few inches up the door]]."
        - "(hard) Not that high, it's nowhere near the windows. [[Just over the lower edge of the door]]."
      false:
        - "[[Only a few inches up the tires]]. It's well under the doors."
        - "[[Maybe six inches]]. It isn't touching the doors."
        - "(hard) It seems like a lot, it's the whole road. But [[there's a good hand's width between it and the doors]]."
  drowning_at_home:
    by: swimmer_state
    prompt: "Is {he} out of the water?"
    say:
      pulled_out:
        - "Yes, [[I got {him} out]], {he}'s on a towel."
        - "Yes. [[{He}'s out, {he}'s lying on {his} side]]."
        - "[[We pulled {him} out]] a minute ago."
        - "(child) Yes. [[My mom got {him} out]]."
situations:
  - id: driver-in-flood-water
    title: A driver is stuck on a flooded road
    keywords: [vehicle stuck in water, swift water rescue, flooded roadway, stranded motorist]
    speakers: [self, text]
    place: corner
    facts: {incident: vehicle_in_water, water_flowing: [true, false], water_at_door: [true, false]}
    opening:
      tells: [incident]
      say:
        - "(self, text) [[I drove into some water and the car died]]. I'm still in it."
        - "(self, text) The road's flooded and [[I'm stuck in the middle of it in my car]]."
        - "(self) I thought I could make it through. [[My truck stalled out in the water]] and I don't want to get out."
    details: [flood_water_flowing, flood_water_speed, flood_water_height, {ask: anyone_hurt, say: ["No, it's only me and I'm okay.", "No. Just scared."]}]
    updates:
      - {when: {water_flowing: true, water_at_door: false}, set: {water_at_door: true}, say: ["It's rising. [[It's up on the door now and coming in by my feet]]."]}
      - {say: ["I've put my flashers on so they can find me."]}

  - id: car-seen-in-flood-water
    title: A bystander sees an occupied car in flood water
    keywords: [vehicle in water, water rescue, flood rescue, swift water rescue]
    speakers: [neighbor, passerby]
    place: corner
    facts: {incident: vehicle_in_water, water_flowing: [true, false], water_at_door: [true, false]}
    opening:
      tells: [incident]
      say:
        - "[[There's a {car} stalled where the road's flooded]], with a woman in it."
        - "Somebody went around the barricade and [[now he's sitting in the water in his van]]."
        - "[[A car's stopped out in the flood water, and the driver's still inside]]."
        - "(hard) A man needs rescuing. [[His car quit in the flooded dip]] and he's waving out the window."
    details: [flood_water_flowing, flood_water_speed, flood_water_height, {ask: anyone_hurt, say: ["No, the driver yelled over that nobody's hurt.", "No. I got a thumbs-up when I asked."]}]

  - id: caught-in-current
    title: Someone is stranded in a river
    keywords: [swift water rescue, river rescue, person in water, water rescue]
    speakers: [passerby, panicked, relative]
    place: none
    facts: {incident: person_in_water, water_body: river, swimmer_state: [stranded, going_under], age: 14..45, sex: [male, female]}
    opening:
      tells: [incident]
      say:
        - "[[{Person} got swept off {his} feet]] wading across!"
        - "{Person} came off an inner tube and [[the water took {him}]]."
        - "[[{Person} fell in and got carried downstream]]!"
        - "(hard) {Person} slipped on the bank, going after a dog, and [[went in the water]]."
    details:
      - {ask: address, say: ["Just below the {street} bridge.", "Behind {park}, off {street}."]}
      - by: water_body
        say:
          river: ["[[The river, and it's running hard]].", "[[The creek. It's way up and really moving]].", "[[The river, right in the rapids]].", "(hard) It's only the little creek, but [[after this rain it's a torrent]]."]
      - by: swimmer_state
        prompt: "Has {he} made it out of the water?"
        say:
          stranded: ["No, [[{he}'s hanging on to a branch in the middle]] and can't let go.", "No. [[{He}'s clinging to a rock with water rushing on both sides]]."]
          going_under: ["No! [[{He}'s pinned against a log and {his} head keeps going under]]!", "No, [[{he} keeps getting pulled under]] and {he} can't get to the side."]

  - id: kayak-capsized
    title: A paddler capsizes and cannot get back
    keywords: [capsized kayak, water rescue, ocean rescue, boater in distress]
    speakers: [passerby, neighbor, relative]
    place: none
    facts: {incident: person_in_water, water_body: [ocean, river, lake], swimmer_state: stranded, age: 20..62, sex: [male, female]}
    opening:
      tells: [incident]
      say:
        - "[[{Person} tipped over in a kayak]] and it's full of water."
        - "[[{Person} is in the water]], {his} kayak flipped and it's going down."
        - "I'm watching from shore, and [[{person} just rolled {his} kayak and swamped it]]."
        - "[[{Person} capsized a kayak and can't get back in it]]."
    details:
      - {ask: address, say: ["Out from the parking area on {street}.", "Straight out from the end of {street}."]}
      - by: water_body
        say:
          ocean: ["[[The ocean]], out past the breakers.", "[[The Pacific]]. {He}'s drifting out from the point.", "(hard) {He} put in on the river, but {he} went out the mouth. [[{He}'s in the open sea now]]."]
          river: ["[[{river}, in the fast part]]. The current's got {him} up against a snag.", "[[The river. It's ripping along]] and {he}'s caught in the middle of it."]
          lake: ["[[{lake}]], a few hundred yards out. There's no current.", "(hard) [[{lake}]], out past where the creek comes in. It's flat calm."]
      - by: swimmer_state
        prompt: "Has {he} made it out of the water?"
        say:
          stranded: ["No. {He} has a life jacket on, but [[{he} can't get to shore]].", "No, [[{he}'s keeping {his} head up but can't swim in]]."]

  - id: swimmer-in-surf
    title: Someone is pulled out by the surf
    keywords: [ocean rescue, surf rescue, swimmer in distress, rip current]
    speakers: [panicked, passerby, relative]
    place: none
    facts: {incident: person_in_water, water_body: ocean, swimmer_state: [stranded, going_under], age: 15..55, sex: [male, female]}
    opening:
      tells: [incident, water_body]
      say:
        - "[[A wave knocked {person} off the rocks and into the sea]]!"
        - "[[{Person} is caught in a rip, way out past the surf]]!"
        - "{Person} lost {his} surfboard and [[the tide's taking {him} out to sea]]."
        - "(hard) The water's moving so fast, it's like a river. [[It's dragging {person} straight out from the beach into the ocean]]!"
    details:
      - {ask: address, say: ["The beach at the end of {street}.", "Below the lot on {street}, at the north end of the beach."]}
      - by: swimmer_state
        prompt: "Has {he} made it out of the water?"
        say:
          stranded: ["No, [[{he}'s swimming and getting nowhere]].", "No. [[{He}'s waving, and getting farther away]]."]
          going_under: ["No, [[I keep losing sight of {him} under the waves]].", "No! [[{He} goes under and comes up, and goes under again]]."]
    updates:
      - {say: ["I'm up on the dune in a red jacket. I'll keep pointing at the spot."]}

  - id: child-found-in-water
    title: A child is found under water at home
    keywords: [drowning, near drowning, pool drowning, submersion]
    speakers: [panicked, relative, child]
    facts: {incident: person_in_water, water_body: pool_or_tub, swimmer_state: pulled_out, age: 2..4, sex: [male, female]}
    opening:
      tells: [incident, water_body]
      say:
        - "[[{Person} was at the bottom of the pool]]!"
        - "I only went to get a towel, and [[{person} slid under in the bathtub]]."
        - "[[I found {person} under the water in our hot tub]]!"
        - "(child) [[{Person} went under in the pool]] and didn't come up."
        - "(child) [[{Person} fell in our pool and sank]]."
        - "(hard) {Person} is choking, {he} keeps coughing. [[{He} was face down in the wading pool]]."
    details:
      - drowning_at_home
      - {ask: breathing, say: ["{He}'s breathing, and coughing up water.", "{He} threw up a lot of water and now {he}'s crying.", "(child) {He}'s coughing a lot."]}
      - age

  - id: swimmer-goes-under
    title: A swimmer goes under in still water
    keywords: [drowning, missing swimmer, water rescue, near drowning]
    speakers: [passerby, panicked, relative]
    place: none
    facts: {incident: person_in_water, water_body: [lake, quarry_or_pond], swimmer_state: [pulled_out, going_under], age: 14..50, sex: [male, female]}
    opening:
      tells: [incident]
      say:
        - "{Person} was swimming out to the raft and [[{he} went under]]!"
        - "[[{Person} got a cramp swimming and sank]]."
        - "[[{Person} jumped in for a swim and went down]]!"
        - "(hard) We thought {person} was fooling around, splashing like that, but [[{he} couldn't keep {his} head above water]]."
    details:
      - {ask: address, say: ["The swimming spot off {street}.", "Go to the end of {street}, there's a path."]}
      - {by: water_body, say: {lake: ["[[{lake}]].", "It's [[{lake}]], by the swim ropes."], quarry_or_pond: ["[[The old quarry]].", "[[A farm pond]], a deep one."]}}
      - by: swimmer_state
        prompt: "Is {he} out of the water?"
        say:
          pulled_out: ["Yes, [[two guys dragged {him} up on shore]]. {He}'s coughing up water.", "[[{He}'s on the bank now]], yes. {He} was under most of a minute."]
          going_under: ["No! [[{He} hasn't come back up]]!", "No, [[{he}'s still down there]]. People are diving for {him}."]

  - id: scuba-diver-ill
    title: A scuba diver comes up in trouble
    keywords: [scuba accident, diving accident, decompression sickness]
    speakers: [relative, passerby]
    facts: {incident: person_in_water, water_body: quarry_or_pond, swimmer_state: pulled_out, age: 24..60, sex: [male, female]}
    opening:
      tells: [incident, water_body]
      say:
        - "[[{Person} was scuba diving at the quarry and came up way too fast]]."
        - "[[{Person} ran out of air on a dive]] in the quarry, and swallowed a lot of water."
        - "[[Something went wrong while {person} was scuba diving at the quarry]], and {he} came up coughing."
        - "(hard) {Person} is dizzy and all {his} joints hurt. [[{He} just shot up from eighty feet with {his} tanks on]], at the quarry."
    details:
      - drowning_at_home
      - {ask: awake, say: ["Yes, but {he} feels awful.", "Yes, {he}'s talking."]}
