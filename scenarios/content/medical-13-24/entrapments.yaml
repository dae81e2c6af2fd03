beats:
  patient_below_ground:
    by: patient_below_ground
    say:
      true: ["[[Down in the basement]].", "[[In the cellar]], under the building.", "[[Downstairs, in the basement laundry]].", "[[The basement level]], down the back stairs."]
      false: ["[[On the ground floor]], in back.", "[[Street level]], no stairs.", "[[On the main floor]].", "(hard) [[On the first floor]], back by the stairs."]
situations:
  - id: trapped-on-a-work-site
    title: A worker is trapped
    keywords: [entrapment, industrial accident, trench collapse, confined space rescue]
    speakers: [employee]
    facts: {incident: medical, complaint: entrapment, age: 20..62, sex: male, held_by: [machine, trench, building, tank]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[is trapped]], we need help out here now!"
        - "There's been an accident on the job and [[we can't get {person} out]]."
        - "Send everybody! It's a bad one, and {person} [[can't get free]]!"
    details:
      - by: held_by
        say:
          machine: ["[[The conveyor pulled him in]] up to the chest.", "[[The press came down and has him by the hips]].", "[[A steel coil rolled over and pinned his body]].", "[[He's caught in the baler]], shoulder and all."]
          trench: ["[[The side of the ditch caved in]] on him.", "We were laying pipe and [[the trench wall let go]].", "[[The excavation fell in]], he's buried to the waist.", "[[The sewer cut we dug slumped in]] around him."]
          building: ["[[The roof came down]] with him inside.", "[[The second floor gave way]], and he's under it somewhere.", "[[Half the warehouse fell in]].", "[[The old barn we're tearing down folded up]] on him."]
          tank: ["[[He went down inside a storage tank]] and can't climb back out the hatch.", "[[He's wedged in a manhole]].", "[[He's inside the boiler]], and the only opening's two feet wide.", "[[He crawled into a narrow culvert]] and can't back out."]
      - {ask: awake, prompt: "Is he awake?", say: ["Yes, he's yelling to us.", "Yeah, we can hear him talking."]}
  - id: cut-off-on-a-hillside
    title: Someone is out of reach on a hillside
    keywords: [inaccessible incident, technical rescue, mudslide, stranded hiker]
    speakers: [relative, passerby]
    place: corner
    facts: {incident: medical, complaint: entrapment, age: 18..60, sex: [male, female], held_by: [terrain, slide]}
    opening:
      - when: {held_by: terrain}
        tells: [incident, complaint]
        say: ["We're up in the hills and {person} [[is stuck where we can't get to {him}]].", "{Person} [[can't get out]], up above the trailhead."]
      - when: {held_by: slide}
        tells: [incident, complaint]
        say:
          - "We need a rescue up in the hills! {Person} [[is half buried and we can't get {him} out]]!"
          - "Get people up here, above the trailhead! {Person} [[is trapped]]!"
    details:
      - by: held_by
        say:
          terrain: ["[[{He} climbed onto a ledge]] and there's no way up or down.", "[[{He} scrambled into a ravine that's too steep]] to climb out of.", "[[{He}'s halfway up a rock face]] and can't go on.", "[[{He} went down a bluff after the dog]], and it's sheer on every side."]
          slide: ["[[The hillside let go and the mud buried {him}]] to the waist.", "[[A wall of mud came down]] and caught {him}.", "[[There was a mudslide]], and {he}'s in it.", "[[The whole wet slope slid]] and took {him} along."]
      - {ask: awake, prompt: "Is {he} awake?", say: ["Yes, {he}'s shouting back to me.", "Yes, I can hear {him} calling for help."]}
  - id: finger-caught
    title: A finger or hand is stuck
    keywords: [entrapment, hand stuck, finger stuck]
    speakers: [relative]
    facts: {incident: medical, complaint: entrapment, age: 8..70, sex: [male, female], held_by: finger_or_hand, patient_below_ground: [false, true], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, held_by]
      say:
        - "{Person} [[has a finger stuck in the sink drain]]."
        - "{Person} reached behind the radiator and [[now {his} hand won't come out]]."
        - "{Person} [[got a thumb wedged in a hole in a metal shelf]]. We've tried soap."
        - "{Person} [[has two fingers jammed in a vent grate]]."
    details: [patient_below_ground, awake, breathing]
  - id: freed-from-shelving
    title: A worker has been freed from fallen shelving
    keywords: [entrapment, no longer trapped, industrial accident]
    speakers: [employee]
    facts: {incident: medical, complaint: entrapment, age: 19..64, sex: [male, female], held_by: freed, hurt_once_freed: [not_known, unhurt], patient_below_ground: [false, true]}
    opening:
      tells: [incident, complaint, held_by]
      say:
        - "{Person} was pinned behind a rack, but [[they've got {him} out now]]."
        - "Some pallets tipped and boxed {person} in. [[{He}'s been pulled clear]]."
        - "{Person} got caught behind a rolling shelf. [[{He}'s loose now]]."
        - "(hard) {Person} is trapped under a cabinet. Oh, wait, they're radioing that [[{he} just got free]]."
    details:
      - patient_below_ground
      - by: hurt_once_freed
        say:
          not_known: ["[[I don't know]], I'm up front by the phone.", "[[Nobody's told me yet]].", "[[They haven't checked {him} over]].", "[[Couldn't tell you]]. I only got it over the radio."]
          unhurt: ["No, [[{he} says {he}'s fine]] and {he}'s walking around.", "[[Not a scratch]], they tell me.", "No. [[They looked {him} over and nothing's wrong]].", "[[{He} isn't hurt at all]]. We just have to report it."]
