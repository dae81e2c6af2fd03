beats:
  just_revived:
    tells: [just_revived]
    when: {just_revived: true}
    say:
      - "{He} had no pulse. [[We did CPR and {he} came back]]."
      - "[[We shocked {him} with the AED]], and {he} started breathing again."
      - "[[Somebody did compressions for two minutes and got {him} back]]."
      - "[[The defibrillator off the wall gave one shock]], and now there's a pulse."
  shock_source:
    by: shock_source
    say:
      safe:
        - "Yes, [[I threw the main breaker]], and {he}'s well away from it."
        - "[[It's all shut off at the panel]]. {He}'s not touching anything."
        - "[[We killed the power]] and {he}'s clear of it."
        - "(hard) It was still humming when I dialed, but [[the main's been pulled now]] and {he}'s clear."
      live:
        - "No. {He}'s clear of it, but [[it's still live]]."
        - "[[We can't find the shutoff]]. {He}'s not touching it anymore."
        - "[[The breaker box is locked, so it's still on]]. {He} got loose from it, though."
        - "(hard) I flipped a switch, but, no, [[that was the wrong one, it's still hot]]. {He}'s a few feet from it."
      touching:
        - "No, and [[{he}'s still got hold of it]]!"
        - "It's on, and [[the wire's lying across {his} arm]]."
        - "No! [[{His} hand's clamped on it and won't let go]]."
        - "It's still on, and [[{he}'s still up against it]]. I don't dare touch {him}."
  fall_feet:
    tells: [fall_feet]
    when: {fall_feet: {over: 0}}
    say:
      - "[[About {fall_feet} feet]], down to the driveway."
      - "It has to be [[{fall_feet} feet]] from where {he} was to the ground."
      - "I'd say [[{fall_feet} feet]]. {He}'s on the lawn."
situations:
  - id: trouble-in-a-pool
    title: A swimmer in trouble in a pool
    keywords: [drowning, near drowning, pool accident]
    speakers: [relative]
    facts: {incident: medical, complaint: drowning, age: 7..58, sex: [male, female], swimmer_position: out, consciousness: alert, breathing: normal, swimmer_injury: unhurt}
    variants:
      - {swimmer_position: shallows}
      - {swimmer_injury: [limb, neck]}
      - {breathing: abnormal}
      - {breathing: abnormal, swimmer_injury: [limb, neck], hard: true}
      - {consciousness: [alert, not_alert, unconscious], swimmer_injury: null}
      - {consciousness: unconscious, breathing: absent, swimmer_injury: null, speakers: [panicked, relative]}
      - {just_revived: true, swimmer_injury: null}
      - {swimmer_position: under_pool, consciousness: null, breathing: null, swimmer_injury: null, speakers: [panicked]}
    never: [{consciousness: alert, swimmer_injury: null, just_revived: null}]
    opening:
      - when: {consciousness: {not: unconscious}, just_revived: null, swimmer_position: {not: under_pool}}
        tells: [incident, complaint]
        say:
          - "{Person} [[went under in the backyard pool]]."
          - "{Person} [[jumped in the pool behind the house and didn't come up]] when {he} should have."
          - "It's {person}, [[{he} got in trouble in the deep end]], here at the house."
          - "(hard) We thought {person} was fooling around in the backyard pool, but [[{he} was really sinking]]."
          - "(hard) {Person} swallowed a lot of water. [[{He} went under in our pool]]."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "{Person} [[was on the bottom of the backyard pool]], and {he} isn't moving!"
          - "I think {person} [[has drowned]], here in our pool! {He}'s all limp!"
      - when: {just_revived: true}
        tells: [incident, complaint]
        say:
          - "{Person} [[drowned in the backyard pool]], or nearly. We thought we'd lost {him}!"
          - "We almost lost {person}! [[{He} was on the bottom of our pool]]."
      - when: {swimmer_position: under_pool}
        tells: [incident, complaint]
        say:
          - "{Person} [[is drowning in our pool]]!"
          - "It's {person}, [[{he} went under in the backyard pool]]!"
      - sounds_serious
    details:
      - by: swimmer_position
        say:
          out: ["Yes, [[we got {him} up on the deck]].", "[[{He}'s on the grass now]].", "[[We pulled {him} out]], yes.", "Yes, [[{he}'s out, we're on the patio]]."]
          shallows:
            - "Not yet. [[{He}'s sitting on the steps in the water]], head well up."
            - "No, [[{he}'s standing in the shallow end]], holding the side."
            - "[[{He}'s still in, hanging on the ladder]]."
            - "[[Still in up to the waist]], but we've got hold of {him}."
          under_pool:
            - "No! [[{He}'s on the bottom]], I can see {him}!"
            - "[[{He}'s still under]]! I can't swim!"
            - "No, [[{he}'s down by the drain]]!"
            - "[[{He} hasn't come up]]! It's only six feet deep!"
      - tells: [just_revived]
        when: {just_revived: true}
        say:
          - "{He} had no pulse when we got {him} out. [[We did CPR and {he} came back]]."
          - "{He} wasn't breathing at first. [[I pushed on {his} chest until {he} started again]]."
          - "[[We had to do compressions, and we got {him} back]] a minute ago."
          - "{His} heart had stopped. [[A friend gave {him} CPR, and it worked]]."
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - age
      - by: swimmer_injury
        prompt: "Is {he} hurt anywhere?"
        say:
          unhurt: ["No, [[not a scratch]].", "[[{He} didn't hit anything]], just got a scare.", "[[Nothing hurts]], {he} says.", "(hard) I worried about {his} neck, but {he} never hit anything and [[nothing's sore]]."]
          limb: ["[[{He} twisted an ankle]] on the ladder, that's all.", "Just [[a gash on the shin]] from the edge.", "[[{His} wrist is swelling]]. Nothing else.", "[[{He} banged a knee]] pretty hard, only that."]
          neck:
            - "{He} hit the bottom head first, and [[{his} neck hurts]]."
            - "[[{He} can't turn {his} head]], and {his} hands are tingling."
            - "{He} struck {his} head going in, and [[{he} can't feel {his} legs]]."
            - "(hard) Not really. Just [[a sharp pain at the back of the neck]], from hitting the bottom."
    updates:
      - {when: {swimmer_position: out, consciousness: alert, breathing: normal}, set: {breathing: abnormal}, say: ["[[{He}'s started wheezing and breathing really fast]]."]}
  - id: swimmer-in-open-water
    title: A swimmer beyond reach in open water
    keywords: [drowning, water rescue, swimmer in distress]
    speakers: [passerby, relative]
    place: corner
    facts: {incident: medical, complaint: drowning, age: 16..55, sex: [male, female], swimmer_position: [under_open_water, stranded]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[got in trouble swimming across {river}]]."
        - "The current [[swept {person} away from the bank]]."
        - "{Person} [[came off an inner tube in the middle of {river}]]."
    details:
      - by: swimmer_position
        say:
          under_open_water:
            - "No, [[{he} went under mid-channel and hasn't surfaced]]. It's been five minutes. You'll need divers."
            - "[[{He} sank way out where it's deep]], just now. Nobody can get there without a boat."
            - "No. [[{He} disappeared under the surface]] a minute ago, far out in the fast water."
            - "[[{He}'s underwater somewhere out in the middle]]. It just happened, and it's too deep and muddy to look."
          stranded:
            - "No, [[{he}'s hanging on to a snag in midstream]], waving at us. It'll take a boat."
            - "[[{He} climbed on a rock with rapids all around]]. {He}'s yelling that {he} can't get back."
            - "[[{He}'s stuck on a bridge piling]], talking to us, and nobody can get out there."
            - "No, [[{he}'s clinging to a tree out in the current]], head above water. We can't reach {him}."
  - id: diver-with-the-bends
    title: A scuba diver is unwell after a dive
    keywords: [scuba accident, diving accident, decompression sickness]
    speakers: [relative]
    facts: {incident: medical, complaint: drowning, age: 22..60, sex: [male, female], swimmer_injury: bends, consciousness: [alert, not_alert], breathing: normal}
    opening:
      tells: [incident, complaint]
      say: ["{Person} [[came up too fast scuba diving today]], and now {he}'s really sick.", "We just got home from a dive, and something's wrong with {person}. [[{He} skipped {his} safety stop]]."]
    details:
      - tells: [swimmer_injury]
        prompt: "Where does it hurt?"
        say:
          - "[[Deep in {his} shoulders and elbows]], and {he}'s got a blotchy rash."
          - "[[All {his} joints]]. The dive master thinks {he}'s bent."
          - "[[Both knees, ever since {he} surfaced]], and {his} skin's marbled."
          - "[[{His} hips and shoulders]]. It looks like the bends to me."
      - awake
      - breathing
      - age
  - id: drowned-hours-ago
    title: A person is recovered after many hours underwater
    keywords: [drowning, body recovery, obvious death]
    speakers: [officer]
    place: corner
    facts: {incident: medical, complaint: drowning, age: 20..70, sex: [male, female], hours_underwater: 7..20}
    opening:
      tells: [incident, complaint]
      say: ["{patrol}. The dive team has [[recovered our missing swimmer]]. {He}'s cold and stiff, clearly deceased.", "{patrol}, we've [[located the {man} who went under at the boat ramp]]. {He}'s deceased, no question."]
    details:
      - {tells: [hours_underwater], say: ["Witnesses saw {him} go down [[{hours_underwater} hours ago]]. Submerged ever since.", "{He} was on the bottom [[about {hours_underwater} hours]]."]}

  - id: shock-from-wiring
    title: A shock while working on wiring
    keywords: [electrocution, electric shock, electrical injury]
    speakers: [relative, employee]
    facts: {incident: medical, complaint: electrocution, age: 20..66, sex: [male, female], shock_source: safe, consciousness: alert, breathing: normal}
    variants:
      - {shock_source: live}
      - {shock_source: touching, consciousness: null, breathing: null}
      - {consciousness: [not_alert, unconscious]}
      - {breathing: abnormal}
      - {consciousness: unconscious, breathing: [absent, ineffective], speakers: [panicked, employee]}
      - {consciousness: unconscious, breathing: absent, shock_source: live, hard: true}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "{Person} was changing an outlet and [[got a bad shock]]."
          - "{Person} [[grabbed a live wire]] inside the wall."
          - "{Person} [[got zapped by the 220 line]] in the back room."
          - "(hard) There was a pop and a yell from the back room. [[{Person} took a jolt from the wiring]]."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "{Person} [[got electrocuted]] changing an outlet, and {he}'s on the floor, not moving!"
          - "{Person} [[grabbed a live wire]] and just crumpled!"
          - "{Person} is down! [[The 220 line shocked {him}]], and {he} hasn't moved!"
      - sounds_serious
    details: [shock_source, unresponsive, awake_unless_unresponsive, breathing, age]
    updates:
      - {when: {shock_source: safe, consciousness: alert, breathing: normal}, set: {consciousness: not_alert}, say: ["[[{He}'s getting groggy, {he} doesn't know what day it is]]."]}
  - id: shock-on-a-ladder
    title: A shock knocks a worker off a ladder
    keywords: [electrocution, electric shock, electrical injury]
    speakers: [employee, relative]
    facts: {incident: medical, complaint: electrocution, age: 20..60, sex: male, shock_source: safe, consciousness: alert, breathing: normal, fall_feet: 14..42}
    opening:
      tells: [incident, complaint]
      say: ["{Person} was up fixing a floodlight, and [[it shocked him right off the ladder]].", "{Person} [[touched a hot wire]] up on the scaffold and it threw him off."]
    details: [fall_feet, shock_source, awake, breathing]
  - id: lightning-strike
    title: Lightning strikes at a ball field
    keywords: [lightning strike, struck by lightning, electrocution]
    speakers: [passerby, relative]
    place: corner
    facts: {incident: medical, complaint: electrocution, age: 16..65, sex: [male, female], several_patients: [false, true], shock_source: safe, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[just got hit by lightning]] at {park}!"
        - "[[A bolt came down on the ball field and got {person}]]."
        - "(hard) There was this huge bang and a flash. {Person} [[got struck by lightning]]!"
    details:
      - by: several_patients
        say:
          true: ["[[Three]]. It got two others who were next to {him}.", "[[It got {his} friend too]], so two.", "[[Four people got hit]], counting {him}.", "(hard) Just the one. No, wait, [[a second person was hit as well]]."]
          false: ["[[Only {him}]].", "[[Just the one]]. Nobody else was near {him}.", "(hard) There were twenty people out there, but [[it only got {him}]]."]
      - {tells: [shock_source], ask: caller_safe, say: ["Yes, [[we're all inside the rec center now]], {him} included.", "[[Everybody's indoors, {him} too]], and the storm's moved off."]}
      - awake
      - breathing
  - id: shock-from-an-appliance
    title: A caller is shocked by an appliance
    keywords: [electric shock, electrocution, electrical injury]
    speakers: [self]
    facts: {incident: medical, complaint: electrocution, age: 19..78, sex: [male, female], shock_source: safe, consciousness: alert, breathing: [normal, abnormal]}
    opening:
      tells: [incident, complaint]
      say:
        - "I plugged in the sump pump with wet hands and [[the current went right up my arm]]."
        - "[[My hedge trimmer shocked me]], bad. I couldn't let go for a second."
        - "(hard) I went to wipe down the stove and [[got a real jolt of electricity off it]]."
    details:
      - {tells: [shock_source], say: ["Yes, [[the breaker tripped and I've left it off]].", "[[I shut off the main]], and I'm staying away from it."]}
      - age
      - awake
      - breathing
