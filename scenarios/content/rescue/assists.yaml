situations:
  - id: help-getting-up
    title: Someone on the floor needs help up
    keywords: [lift assist, public assist, citizen assist, invalid assist]
    speakers: [relative, rambler, neighbor, alarm]
    facts: {incident: needs_a_hand, hand_needed: lift, injured: [false, true], age: 72..91, sex: [male, female]}
    opening:
      tells: [incident, hand_needed]
      say:
        - "{Person} slid off the edge of the bed and [[I can't lift {him}]]."
        - "[[I need a couple of strong backs to get {person} off the floor]]. {He} missed the chair."
        - "{Person} tripped on the rug and [[{he} can't get back on {his} feet]]."
        - "(alarm) This is {alarm_company}. A subscriber pressed {his} pendant. {He} slipped off the couch and [[needs help getting up]]."
        - "(alarm) {alarm_company} medical monitoring. I have a subscriber on the line who slid out of {his} chair and [[can't get up off the floor]]."
    details:
      - by: injured
        prompt: "Is {he} hurt or feeling ill?"
        say:
          false:
            - "No, [[nothing hurts and {he} feels fine]]. {He}'s just embarrassed."
            - "[[Not a bit]]. {He}'s sitting there watching television."
            - "(alarm) No, [[{he} denies any injury or illness]]."
            - "(hard) {He} broke a hip two years ago, so I checked all over. But [[no, {he}'s perfectly fine]]."
          true:
            - "[[{His} hip hurts]] whenever {he} tries to move."
            - "[[{He} banged {his} head]], there's a lump coming up."
            - "(alarm) Yes, [[{he} reports pain in the left shoulder]]."
            - "(hard) {He} says no, {he} only wants a hand up. But [[{his} wrist is swelling and {he} yelps if it's touched]]."
      - age
    updates:
      - {when: {injured: false}, set: {injured: true}, say: ["{He} just tried to roll over, and now [[{he} says {his} hip hurts badly]]."]}
      - {say: ["The side door's unlocked for them."]}

  - id: locked-out
    title: Someone is locked out
    keywords: [lockout, vehicle lockout, residential lockout, public assist]
    speakers: [self]
    facts: {incident: needs_a_hand, hand_needed: lockout, injured: false}
    opening:
      tells: [incident, hand_needed]
      say:
        - "[[I locked my keys in the car]], and my wallet's in there too."
        - "I went out for the mail and [[the door locked behind me]]."
        - "[[My key snapped off in my front door]] and I can't get in."
        - "(hard) I think somebody's going to have to force my door. [[I'm shut out, and my keys are on the kitchen table]]."
    details:
      - {ask: anyone_inside, prompt: "Is anyone inside?", say: ["No, nobody. And nothing's been left on.", "No, it's empty."]}
      - by: injured
        prompt: "Are you hurt or ill at all?"
        say:
          false: ["No, [[I'm fine]]. I just feel stupid.", "[[No, nothing like that]]."]

  - id: stalled-elevator
    title: People are stuck in an elevator
    keywords: [elevator rescue, stuck in elevator, elevator entrapment, public assist]
    speakers: [self, employee, text]
    facts: {incident: needs_a_hand, hand_needed: elevator, injured: [false, true]}
    opening:
      tells: [incident, hand_needed]
      say:
        - "(self, text) [[The elevator stopped between floors]] and there are three of us in it."
        - "(self, text) [[We're stuck in the elevator]] and the call button does nothing."
        - "(employee) [[Our elevator's stalled with two people inside]], and the repair company's hours away."
        - "(employee) We have [[people trapped in the elevator]] at the second floor."
    details:
      - by: injured
        prompt: "Is anyone hurt or ill?"
        say:
          false:
            - "No, I asked. [[Everybody's fine]]."
            - "[[No one's hurt and no one's sick]]. Just annoyed."
            - "(hard) One lady was frightened at first, but she's settled down. [[Everyone says they feel fine]]."
          true:
            - "Yes, it stopped hard and [[a man wrenched his knee]]. He can't stand on it."
            - "[[A woman's hand got crushed]] when she tried to force the doors."
            - "(hard) Not really. Well, [[one man jammed his shoulder when it jolted, and he can't lift that arm]]."

  - id: trespasser-on-roof
    title: A hostile trespasser is stranded on a roof
    keywords: [police and fire response, person on roof, combined response]
    speakers: [employee, neighbor]
    facts: {incident: offender_and_hazard, offender_stuck: true, injured: [false, true]}
    opening:
      tells: [incident]
      say:
        - "[[There's a man on the warehouse roof ripping out copper]], and his ladder fell over."
        - "[[Some guy climbed on top of the store and he's throwing things at cars]]."
        - "[[A man's up on the roof of the old theater, smashing the skylights]]."
        - "[[Somebody trying to break in has got himself up on the roof]], and he's throwing tiles down."
    details:
      - {by: offender_stuck, prompt: "Can anyone get to him?", say: {true: ["No. [[He can't get down without a fire ladder]], and he says he'll fight whoever comes up.", "[[Only with a ladder truck]]. And you'll want cops, he's threatening everybody."]}}
      - by: injured
        say:
          false: ["No, [[he's fine, and so is everyone else]].", "[[Nobody]]. He's strutting around up there.", "(hard) He nearly hit a woman with a bottle, but it missed. [[No one's hurt]]."]
          true: ["[[He sliced his arm on the flashing]], it's bleeding a lot.", "Yes, [[he hit a woman with a piece of pipe he threw]]. Her head's cut.", "(hard) Not him. But [[the guard caught a bottle in the face]] and he's bleeding."]

  - id: chained-to-the-gate
    title: People lock themselves across a gate
    keywords: [police and fire response, protesters locked to gate, combined response]
    speakers: [employee]
    facts: {incident: offender_and_hazard, offender_stuck: false, injured: [false, true]}
    opening:
      tells: [incident]
      say:
        - "[[Protesters have chained our gate shut and they're shoving our drivers]]. We need police, and firefighters to cut the chain."
        - "[[A crowd's bolted a steel barricade across our only exit]] and they won't leave. It'll take officers, and the fire department's saws."
        - "[[Some picketers have run a cable across our driveway and padlocked it]], and they're pushing people around. We need the police, and the fire department to cut it."
    details:
      - {by: offender_stuck, ask: anyone_trapped, say: {false: ["No, [[people can walk in and out]]. It's the trucks that can't.", "No, [[nobody's stuck]], only the vehicles."]}}
      - by: injured
        say:
          false: ["No, [[nobody's been hurt]].", "[[No injuries]]. It's loud, that's all.", "(hard) One of them is lying in the road, but that's part of the protest. [[No one's actually hurt]]."]
          true: ["Yes, [[our guard got knocked down and his nose is broken]].", "[[One driver got hit with a sign]], and he's bleeding from the scalp.", "[[A woman got her hand smashed]] in the scuffle."]
    updates:
      - {when: {injured: false}, set: {injured: true}, say: ["Somebody just threw a rock. [[Our foreman's down and his head's bleeding]]."]}

  - id: vandal-opens-standpipe
    title: A vandal floods a building and is still there
    keywords: [police and fire response, vandalism with flooding, combined response]
    speakers: [employee, neighbor]
    facts: {incident: offender_and_hazard, offender_stuck: false, injured: [false, true]}
    opening:
      tells: [incident]
      say:
        - "[[A man's smashing things in the parking garage, and he's broken open the fire hose pipe]]. We need him arrested and we need firefighters to shut it off."
        - "[[Some guy wrenched the hydrant open and he's swinging the wrench at anyone who comes near]]. Send the police and the fire department."
        - "[[There's a man kicking in doors at the plaza, and he's snapped off a sprinkler pipe]]. We need police for him and firefighters for the water."
    details:
      - {by: offender_stuck, ask: suspect_where, prompt: "Where is he now?", say: {false: ["[[Standing right next to it]], yelling.", "[[Pacing around in the water]], out in the open."]}}
      - by: injured
        say:
          false: ["No, [[everyone's keeping well back]].", "[[Not so far]].", "No. [[He hasn't touched anybody, and he looks fine himself]]."]
          true: ["Yes, [[he hit the maintenance man and broke his arm]].", "[[A man tried to stop him and got his head split open]].", "[[He's cut his own hand badly]], there's blood all down his sleeve."]
