beats:
  boat_on_lake:
    tells: [water_body]
    ask: address
    say: ["On [[{lake}]], a little way out from the marina.", "[[{lake}]], straight out from the ramp on {street}.", "Up toward the north end of [[{lake}]]."]
situations:
  - id: boat-engine-quits
    title: A boat's engine quits on the lake
    keywords: [disabled boat, boater assist, sinking boat, marine emergency]
    speakers: [self, text]
    place: none
    facts: {incident: boat_trouble, water_body: lake, boat_problem: [disabled, sinking]}
    opening:
      tells: [incident]
      say:
        - "(self, text) [[We're out on our boat and the motor quit]]."
        - "(self, text) [[Our pontoon boat's dead in the water]]. Four of us on board."
        - "(self) Something went clunk and now [[the boat won't go into gear]]."
        - "(self, text) [[Our boat stalled and it won't start again]]."
    details:
      - boat_on_lake
      - by: boat_problem
        ask: caller_safe
        prompt: "Are you safe? Is any water coming in?"
        say:
          disabled:
            - "We're dry and we've got the anchor down. [[We just need a tow]]."
            - "[[No leaks, it just won't run]]. We're fine."
            - "(hard) My wife keeps saying we'll sink, but [[the bilge is bone dry. It's only the engine]]."
          sinking:
            - "[[There's water over the floor and the back end's going down]]."
            - "[[It's coming in faster than we can bail]]."
            - "(hard) We thought we only needed a tow, but [[now the whole stern's filling up, it's over the battery]]."
      - {ask: anyone_hurt, say: ["No, and we all have life jackets on.", "No, nobody."]}
    updates:
      - {when: {boat_problem: disabled}, set: {boat_problem: sinking}, say: ["Now there's water coming up through the floor. [[It's over our ankles and the back's going under]]."]}

  - id: boat-out-of-gas
    title: A boat runs out of fuel
    keywords: [boat out of fuel, disabled watercraft, boater assist, stranded boater]
    speakers: [self]
    place: none
    facts: {incident: boat_trouble, water_body: lake, boat_problem: disabled}
    opening:
      tells: [incident, boat_problem]
      say:
        - "This is embarrassing. [[I ran my boat out of gas]]."
        - "[[My jet ski's out of fuel]] and I'm just sitting on it."
        - "The gauge said half, but [[the boat's tank is empty]] and we can't get in."
        - "(hard) We're stranded on the water with two kids, and I didn't know who else to call. [[We burned all our gas]] tubing."
    details:
      - boat_on_lake
      - {ask: anyone_hurt, say: ["No, nothing like that.", "No. It's calm out here and nothing's leaking."]}

  - id: boat-seen-from-shore
    title: A boat in trouble is seen from shore
    keywords: [boater in distress, disabled boat, sinking vessel, watercraft emergency]
    speakers: [neighbor, passerby]
    place: none
    facts: {incident: boat_trouble, water_body: lake, boat_problem: [disabled, sinking]}
    opening:
      tells: [incident]
      say:
        - "[[There are two men in a fishing boat waving their arms]] at me."
        - "[[Some people on a little cabin cruiser are hollering for help]]."
        - "[[There's a family out on a motorboat, and they're signaling for help]]."
        - "[[Somebody on a boat keeps blowing an air horn and waving a shirt]]."
    details:
      - boat_on_lake
      - by: boat_problem
        ask: saw_it
        prompt: "What can you see?"
        say:
          disabled:
            - "The cover's off the motor. They're yelling that [[it won't start and they're fine otherwise]]."
            - "It's floating fine. They shouted that [[the propeller's fouled and they want a tow]]."
            - "(hard) I thought it was on fire, but that was only exhaust. They say [[the engine's conked out, that's all]]."
          sinking:
            - "[[The nose is in the air and the back's under]]."
            - "They're bailing with a cooler, and [[it's sitting lower every minute]]."
            - "(hard) I figured it was engine trouble, but [[the water's coming in over the side]] now."

  - id: boat-going-down
    title: A boat is sinking
    keywords: [sinking boat, vessel in distress, ocean rescue, marine rescue]
    speakers: [self]
    place: none
    facts: {incident: boat_trouble, water_body: [lake, ocean], boat_problem: sinking}
    opening:
      tells: [incident, boat_problem]
      say:
        - "[[Our boat's filling up with water]] and the pump can't keep up!"
        - "A hose let go under the deck and [[the boat's going down]]."
        - "There's water up to our shins, [[the boat's sinking]]!"
        - "We took a wave over the back and [[the boat's about to go under]]!"
    details:
      - by: water_body
        say:
          lake: ["[[{lake}]], out in the middle.", "[[{lake}]], a mile or so from the marina."]
          ocean: ["[[The ocean]], about a mile off the headland.", "[[We're at sea]], just outside the harbor mouth.", "(hard) We usually fish the lake, but today [[we came out on the ocean]] for salmon. Two miles off the jetty."]
      - {ask: how_many, prompt: "How many people are on board?", say: ["Three. We're getting life jackets on.", "Me and my brother."]}

  - id: boat-drifting-to-rocks
    title: A boat without power drifts toward the rocks
    keywords: [vessel in distress, ocean rescue, boat adrift]
    speakers: [passerby, neighbor]
    place: none
    facts: {incident: boat_trouble, water_body: ocean, boat_problem: disabled}
    opening:
      tells: [incident, boat_problem]
      say:
        - "[[There's a crab boat with no power getting pushed toward the rocks]]."
        - "[[A sailboat's lost its mast]] and it's drifting into the breakers. They're waving something orange."
        - "[[There's a fishing boat adrift with a dead engine]], and the swell's carrying it at the cliffs."
        - "[[A motorboat's broken down just outside the surf]], and it's being washed toward the reef."
    details:
      - {tells: [water_body], ask: address, say: ["[[Out on the ocean]], just below {street}.", "[[Out at sea]], a few hundred yards off the end of {street}."]}
      - {ask: how_many, say: ["I can see two on deck.", "Three, I think. They're all still aboard."]}

  - id: ill-aboard-boat
    title: Someone falls ill on a boat
    keywords: [medical emergency on boat, marine medical, lake emergency]
    speakers: [relative, panicked]
    place: none
    facts: {incident: boat_trouble, water_body: lake, boat_problem: person_ill, age: 50..80, sex: [male, female]}
    opening:
      tells: [incident, boat_problem]
      say:
        - "[[We're out on the boat and something's wrong with {person}]]. {He} looks terrible."
        - "[[{Person} got really sick all of a sudden, and we're on a sailboat]]."
        - "[[We're out fishing, and {person} has gotten very sick on the boat]]."
        - "(hard) I can't get this boat started, I've never driven it. [[{Person} always does, and {he}'s taken ill and can't get up]]."
    details:
      - boat_on_lake
      - {ask: awake, say: ["Yes, but {he}'s very weak.", "Yes, {he}'s lying on the deck talking to me."]}
      - age
