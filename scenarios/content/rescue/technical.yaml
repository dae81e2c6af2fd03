situations:
  - id: trench-cave-in
    title: A trench caves in on a worker
    keywords: [trench rescue, technical rescue, construction accident, entrapment]
    speakers: [employee]
    place: corner
    facts: {incident: hard_to_reach, predicament: buried, within_reach: [false, true], age: 20..58, sex: male}
    opening:
      tells: [incident, predicament]
      say:
        - "We're laying pipe and [[the side of the ditch came down on {person}]]!"
        - "[[The trench let go]], and {person} was down in it."
        - "[[We've had a cave-in]] on our job site, and it caught {person}!"
        - "(hard) There's been an accident with a dump truck. It tipped its load and [[the gravel came down on {person}]]."
    details:
      - by: within_reach
        prompt: "Can you get to him?"
        say:
          false:
            - "No, [[he's in it up to his chest]] and more keeps sliding in."
            - "[[We can only see his head and one arm]]. Every time we dig, it fills back in."
            - "(hard) He's talking to us, he says he's okay. But [[he's packed in to the ribs and we can't budge him]]."
          true:
            - "Yeah, [[we pulled him clear, he's sitting by the truck]]. His ankle's broken, I think."
            - "[[He's out, he's up here on the pavement]]. It only caught his leg, but the knee's twisted bad."
      - age
    updates:
      - {when: {within_reach: false}, say: ["We've shut all the machines off. I've got a guy at the gate to wave them in."]}

  - id: grain-bin-engulfment
    title: A farm worker sinks into grain
    keywords: [grain bin rescue, engulfment, confined space rescue, farm accident]
    speakers: [panicked, relative, employee]
    facts: {incident: hard_to_reach, predicament: buried, within_reach: false, age: 24..62, sex: male}
    opening:
      tells: [incident, predicament]
      say:
        - "{Person} went in the bin to break up a clog and [[he's sunk down in the corn]]!"
        - "[[The grain gave way under {person}]], inside the silo."
        - "[[{Person} got sucked down in the sand hopper]]."
    details:
      - by: within_reach
        prompt: "Can you get to him?"
        say:
          false:
            - "No. [[He's twenty feet below the hatch and in up to his armpits]]."
            - "We threw him a rope, but [[we can't pull him out]], it's like cement."
            - "[[Anybody who steps in there will sink too]]."
      - {ask: awake, say: ["Yes, he's yelling up to us.", "Yes. He's scared, but he's talking."]}
      - {ask: power_off, prompt: "Is the power to the machinery off?", say: ["Yes, we killed it.", "It's off now."]}

  - id: structure-comes-down
    title: Part of a building collapses on someone
    keywords: [building collapse, structural collapse, person trapped, technical rescue]
    speakers: [neighbor, passerby, text, child]
    facts: {incident: hard_to_reach, predicament: collapse, within_reach: false, age: 35..68, sex: [male, female]}
    opening:
      tells: [incident, predicament]
      say:
        - "[[The garage roof just caved in]], and {person} was inside."
        - "[[An old barn came down with {person} in it]]!"
        - "[[A carport collapsed on top of {person}]]!"
        - "(child) [[The shed fell down on {person}]]."
        - "(child) [[The garage roof fell down, and {person} is under it]]."
        - "(hard) There was a huge crash and a big cloud of dust. [[The whole porch roof fell in on {person}]]."
    details:
      - by: within_reach
        prompt: "Can you get to {him}?"
        say:
          false:
            - "No, [[{he}'s way back under the beams]]. I can hear {him} calling."
            - "[[It's all too heavy to lift]]. I can only see a boot moving."
            - "[[There's no way in]], it's just a pile. {He}'s knocking on something."
            - "(child) No. [[It's too heavy and {he} can't come out]]. {He} said call you."
      - {ask: flames_or_smoke, say: ["No, nothing's burning.", "No. No fire."]}

  - id: stuck-down-a-shaft
    title: A worker cannot get out of a confined space
    keywords: [confined space rescue, person stuck in tank, manhole rescue, inaccessible incident]
    speakers: [employee]
    facts: {incident: hard_to_reach, predicament: confined_space, within_reach: false, age: 22..60, sex: [male, female]}
    opening:
      tells: [incident, predicament]
      say:
        - "[[{Person} is stuck at the bottom of an empty tank]]. The ladder broke off the wall."
        - "[[{Person} is wedged in a dry culvert]] we were inspecting."
        - "[[{Person} crawled into a storage tank to clean it and can't get back out]]."
        - "(hard) I don't know if this is an emergency, but [[{person} went down a manhole for an inspection and can't get back up]]."
    details:
      - by: within_reach
        prompt: "Can you get to {him}?"
        say:
          false:
            - "No. [[{He}'s thirty feet from the opening]], and it's barely shoulder wide."
            - "[[Not without ropes and gear]] we don't have."
      - {ask: anyone_hurt, say: ["{He} wrenched {his} shoulder trying to get out. The air meter reads fine.", "{He}'s scraped up and getting cold, but the air's good."]}

  - id: fall-from-bluff
    title: Someone falls from a bluff or trail
    keywords: [cliff rescue, high angle rescue, rope rescue, low angle rescue]
    speakers: [relative, panicked, passerby]
    place: none
    facts: {incident: hard_to_reach, predicament: fall_from_edge, within_reach: [false, true], age: 19..60, sex: [male, female]}
    opening:
      tells: [incident, predicament]
      say:
        - "[[{Person} fell off the bluff]] above the beach!"
        - "The edge of the trail crumbled and [[{person} went over]]."
        - "{Person} was taking a picture and [[stepped back off the rocks]]. {He}'s hurt."
    details:
      - {ask: address, say: ["The overlook trail, off {street}.", "The trailhead's at the end of {street}."]}
      - by: within_reach
        prompt: "Can you get to {him}?"
        say:
          false:
            - "No, [[{he}'s on a ledge partway down, and it's sheer above and below]]."
            - "[[There's no way down there]] without ropes."
            - "(hard) I can see {him} fine, {he}'s not even that far. But [[it's straight down and there's no path]]."
          true:
            - "Yes, I'm with {him}. [[{He} landed right by the lower parking lot]], you can drive up to us."
            - "Yes, [[{he}'s on the paved path just below]]. It's a flat walk from the road."
            - "(hard) It's all cliffs along here, but {he} came down [[on the service road. You can pull right up to us]]."
      - {ask: awake, say: ["Yes, {he}'s talking. {He} says it's {his} leg.", "Yes. {He}'s moaning about {his} hip, but {he} answers me."]}

  - id: caught-in-machine
    title: A worker is caught in a machine
    keywords: [machinery entrapment, industrial accident, extrication from machinery]
    speakers: [employee]
    facts: {incident: hard_to_reach, predicament: machinery, within_reach: [false, true], age: 20..62, sex: [male, female]}
    opening:
      tells: [incident, predicament]
      say:
        - "[[{Person} got {his} arm pulled into the conveyor]]!"
        - "[[The baler closed on {person}]], on {his} arm."
        - "[[{Person} got caught in the rollers]] on the packing line."
    details:
      - by: within_reach
        ask: anyone_trapped
        prompt: "Is {he} still caught?"
        say:
          false:
            - "Yes, [[{he}'s in past the elbow and it won't back off]]."
            - "Yes. [[It'll have to be taken apart to get {him} out]]."
          true:
            - "No, [[we got {him} loose, {he}'s in the break room]]. The arm's broken, but it's not bleeding."
            - "No, [[{he} pulled free right away]]. {His} wrist is bent wrong."
      - {ask: power_off, say: ["Yes, it's locked out.", "Yes, somebody hit the stop."]}
