# Parking, driving, traffic stops and off-road machines.
pools:
  plate_number: [KDL 4471, HRT 2098, JBM 7316, LCW 5820, GXP 9143, FNA 6652]
beats:
  plate_if_seen:
    ask: plate
    say: ["Yes, it's {plate_number}.", "{plate_number}, I think.", "No, I can't make it out."]
  nothing_hit_yet:
    ask: what_hit
    prompt: "Has anything been hit?"
    say: ["No, not yet.", "No, but it's only luck.", "Nothing so far."]

situations:
  - id: officer-out-with-car
    title: An officer is out with a car
    keywords: [traffic stop, vehicle stop, parking violation, disabled vehicle]
    speakers: [officer]
    place: corner
    facts: {incident: vehicle_complaint, vehicle_doing: [pulled_over, parked_illegally, dead_in_lane]}
    opening:
      tells: [incident]
      say: ["{patrol}, [[I'll be out with a {car}]].", "{patrol}, [[start a card on a {car}]], plate {plate_number}."]
    details:
      - officer_corner
      - by: vehicle_doing
        ask: what_happened
        prompt: "What do you have?"
        say:
          pulled_over:
            - "[[I lit the driver up for running the red]]. One on board."
            - "[[Stopped the driver for fifty-two in a thirty]]."
            - "(hard) [[I stopped the driver for texting]], and he's pulled in by a hydrant. I'll have him move up."
          parked_illegally:
            - "[[Unoccupied, left at the curb in front of a hydrant]]. I'm writing it."
            - "[[It's at a meter that ran out two hours ago]]. Nobody with it."
            - "(hard) Writing a ticket. No driver, [[it's been left in the loading zone]]."
          dead_in_lane:
            - "[[It quit in the left lane and won't restart]]. A passing driver told me about it. I'll need a tow."
            - "(hard) A citizen reported it, and I'm behind it with my lights on. [[The transmission let go, and it's blocking the lane]]."

  - id: officer-stops-driver
    title: An officer pulls a driver over
    keywords: [traffic stop, vehicle stop, car stop, moving violation]
    speakers: [officer]
    place: corner
    facts: {incident: vehicle_complaint, vehicle_doing: pulled_over}
    opening:
      tells: [incident, vehicle_doing]
      say:
        - "{patrol}, [[I've got a {car} pulled over]], headlight out."
        - "{patrol}, [[stopping a {car}]] for passing a school bus."
        - "{patrol}. [[One stopped, a {car}]], expired inspection."
    details:
      - officer_corner
      - {ask: plate, say: ["{plate_number}. Two on board.", "{plate_number}, driver only."]}
    updates:
      - {say: ["{patrol}, I'm all set here, no second car needed."]}

  - id: officer-stops-weaver
    title: An officer stops a weaving car
    keywords: [traffic stop, dwi stop, suspected drunk driver, vehicle stop]
    speakers: [officer]
    place: corner
    facts: {incident: vehicle_complaint, vehicle_doing: pulled_over}
    opening:
      tells: [incident]
      say: ["{patrol}, I came up behind [[a {car} that's been all over the road]].", "(hard) {patrol}, [[possible drunk driver, a {car}]]. Just about took out a mailbox in front of me."]
    details:
      - officer_corner
      - tells: [vehicle_doing]
        prompt: "Is it still moving?"
        say: ["Negative. [[I hit my lights and he's pulled to the shoulder]].", "No, [[I've got her stopped]]. I'm walking up now.", "[[He's yielding to me now]]. Okay, we're stopped."]
      - {ask: plate, say: ["{plate_number}.", "It's {plate_number}."]}

  - id: car-in-the-way
    title: A car is in a resident's way
    keywords: [blocked driveway, illegal parking, abandoned vehicle, traffic hazard]
    speakers: [neighbor, rambler]
    facts: {incident: vehicle_complaint, vehicle_doing: [parked_illegally, dead_in_lane]}
    opening:
      tells: [incident]
      say: ["[[There's a {car} out front that needs to be moved]].", "[[Somebody's left a {car} where it can't stay]], and there's nobody in it."]
    details:
      - by: vehicle_doing
        ask: blocking
        say:
          parked_illegally:
            - "Not the road, no. [[It's at the curb, right across my driveway]]."
            - "No, traffic's fine. [[It's pulled in tight against the fire hydrant]]."
            - "(hard) It's blocking me! Cars can get by fine, but [[they parked over the end of my driveway]] and walked off."
          dead_in_lane:
            - "Yes, [[it's dead in the middle of the lane with the hood up]]."
            - "It is. [[It broke down right in the travel lane]], and the driver just walked away."
            - "(hard) Yes. I thought it was double-parked, but [[it's broken down out in the lane]], and everybody's crossing the yellow line to get by."
      - {ask: damage, prompt: "Does it look like it was in a crash?", say: ["No, nothing like that.", "No, it hasn't hit anything."]}

  - id: lot-parking
    title: A car is parked where it should not be at a business
    keywords: [handicapped parking violation, fire lane violation, illegal parking, parking complaint]
    speakers: [employee]
    facts: {incident: vehicle_complaint, vehicle_doing: parked_illegally}
    opening:
      tells: [incident]
      say: ["This is {store}. [[Can you send someone about a {car} in our lot]]?", "(hard) It's {store}, and [[we've got a {car} here that I want gone]]. It's the third time this week."]
    details:
      - tells: [vehicle_doing]
        ask: where_exactly
        say:
          - "[[In the wheelchair spot, with no tag]]. The driver went off somewhere."
          - "[[Right where the delivery trucks unload]], under the sign that says not to. It's empty."
          - "(hard) [[Locked up and left in the fire lane]]. It's a hazard, is what it is."
      - plate_if_seen

  - id: permit-space-taken
    title: Someone has taken a permit space
    keywords: [permit parking violation, illegal parking, parking complaint]
    speakers: [self]
    facts: {incident: vehicle_complaint, vehicle_doing: parked_illegally}
    opening:
      tells: [incident, vehicle_doing]
      say:
        - "Our block is residents only, and [[there's a {car} with no sticker that's been here all day]]."
        - "(hard) Somebody stole my parking spot. I pay the city for it, and [[there's a {car} sitting in it with no permit]]."
    details: [plate_if_seen]

  - id: weaving-driver
    title: A driver is all over the road
    keywords: [drunk driver, reckless driver, erratic driver, dwi report]
    speakers: [passerby]
    place: corner
    facts: {incident: vehicle_complaint, vehicle_doing: driven_badly, in_progress: true}
    opening:
      tells: [incident, vehicle_doing, in_progress]
      say:
        - "[[There's a {car} ahead of me that can't stay in its lane]]."
        - "[[This {car} keeps drifting over the center line and jerking back]]. I think he's been drinking."
        - "(hard) I'm behind a guy who's got to be wasted. He came out of {bar}, and [[now he's driving on the wrong side with no lights]]."
    details: [nothing_hit_yet, plate_if_seen]
    updates:
      - {say: ["He just turned onto {street3}. I'm not going to follow him."]}

  - id: road-rage
    title: A driver is bullying another on the road
    keywords: [road rage, aggressive driver, reckless driving]
    speakers: [panicked, self]
    place: corner
    facts: {incident: vehicle_complaint, vehicle_doing: road_rage, in_progress: true}
    opening:
      tells: [incident, vehicle_doing, in_progress]
      say:
        - "[[This pickup keeps cutting in front of me and slamming on his brakes]]!"
        - "(self) I merged in front of a guy, and [[now he's riding my bumper and swerving at me]]."
        - "(self) [[There's a {car} that won't let me pass, and he keeps brake-checking me]]. I've never seen him before."
        - "(hard) I'm being harassed! I honked at another driver at a light, and [[he's been tailgating me and flashing his brights]] ever since!"
    details:
      - nothing_hit_yet
      - {ask: weapons, say: ["No, I haven't seen any.", "No. Just his middle finger."]}

  - id: tearing-up-the-road
    title: Someone is racing up and down a back road
    keywords: [atv complaint, off road vehicle, reckless driving, speeding vehicle]
    speakers: [neighbor, rambler]
    facts: {incident: vehicle_complaint, vehicle_doing: driven_badly, recreational_vehicle: [true, false]}
    opening:
      tells: [incident, vehicle_doing]
      say: ["[[Some kid keeps tearing up and down our road]], and he's going to kill somebody.", "[[There's a fellow doing doughnuts at the end of our street]], spraying gravel everywhere."]
    details:
      - by: recreational_vehicle
        say:
          true:
            - "[[A four-wheeler]]. A red one."
            - "[[One of those side-by-side trail buggies]], with the roll cage."
            - "(hard) A Honda, I think. [[One of those quads you sit on]]."
          false:
            - "[[A black Mustang]], with a loud pipe."
            - "[[A regular pickup]], an old Dodge."
            - "(hard) He's usually on his ATV, but today [[he's got his mother's sedan]]."
      - nothing_hit_yet

  - id: snowmobiles-in-field
    title: Snowmobiles are crossing private land
    keywords: [snowmobile complaint, off road vehicle, recreational vehicle complaint]
    speakers: [neighbor, rambler]
    facts: {incident: vehicle_complaint, recreational_vehicle: true}
    opening:
      tells: [incident]
      say: ["[[People keep riding across my back field]], and the trail's a half mile from here.", "(hard) The noise is driving me crazy. [[People are riding round and round in the field behind my house]]."]
    details:
      - tells: [recreational_vehicle]
        prompt: "What are they riding?"
        say: ["[[Snowmobiles]], three or four of them.", "[[Sleds. Ski-Doos]], I think.", "[[Those snow machines]], two of them."]
      - {ask: asked_to_leave, prompt: "Have you told them to leave?", say: ["No, I couldn't catch them if I tried.", "No, they never stop long enough."]}

  - id: golf-cart-on-street
    title: A golf cart is out in traffic
    keywords: [golf cart complaint, recreational vehicle complaint, unregistered vehicle]
    speakers: [passerby, neighbor]
    place: corner
    facts: {incident: vehicle_complaint, recreational_vehicle: true}
    opening:
      tells: [incident]
      say: ["[[There's a kid driving down the middle of the road]] with two of his friends hanging off the back.", "(hard) I want to report a reckless driver. [[He went right through the stop sign]], laughing."]
    details:
      - tells: [recreational_vehicle]
        say: ["[[A golf cart]], if you can believe it.", "[[One of those little electric carts from the golf course]].", "[[It's a white golf cart]], with a canopy."]
      - nothing_hit_yet
