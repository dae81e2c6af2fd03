# Protocols 6 and 11.
beats:
  short_of_breath:
    by: breathing
    when: {consciousness: alert}
    prompt: "How bad is the breathing? Can {he} talk?"
    say:
      abnormal:
        - "[[It's fast and wheezy]], but {he} can talk in whole sentences."
        - "{He} can get sentences out, but [[{he}'s working hard for air]]."
        - "[[{He}'s puffing like {he} ran up the stairs]], but {he} gets a full sentence out."
        - "(hard) {He} keeps saying {he}'s fine, on and on, but [[I can hear {him} whistling from here]]."
        - "(child) {He} can talk regular. [[It's fast and squeaky]]."
        - "(nurse) [[Rate's 26 and labored]], speaking full sentences."
      few_words:
        - "Hardly. [[It's one word, then a breath, then one word]]."
        - "[[{He} can't finish a sentence]] without stopping for air."
        - "[[Two words at a time]], and then {he} has to rest."
        - "(hard) Oh, {he} can talk. [[A word or so, anyway, between breaths]]."
        - "(child) [[{He} says one word and then {he} has to breathe]]."
        - "(nurse) [[Two-word answers only]]."
  airway_blockage:
    by: airway_blockage
    prompt: "Can {he} breathe or make any sound?"
    say:
      complete:
        - "No! [[Nothing's coming out, not even a cough]]!"
        - "[[No sound, no air]]. {His} mouth's just open."
        - "[[{He} can't breathe at all]], it's stuck solid."
        - "(hard) {He} was coughing, but {he}'s gone quiet. [[There's no air going in or out]]!"
        - "(child) No! [[{He}'s not making any noise and no air comes out]]!"
        - "(nurse) [[No air movement, no cough]]. We're doing thrusts."
      partial:
        - "Some. [[{He}'s coughing hard, and there's a whistle when {he} breathes in]]."
        - "[[Air's getting by, but it's raspy]]. It's still in there."
        - "Yes, {he} can make noise, but [[the breathing's wheezy and it hasn't come up]]."
        - "(hard) I think it's out. No, [[{he}'s still hacking, and every breath squeaks]], but {he}'s getting air."
        - "(child) [[{He}'s coughing a lot and breathing all squeaky]]."
        - "(nurse) [[Moving air, with stridor and a strong cough]]."
      cleared:
        - "Yes, [[it just popped out, and {he}'s breathing normally]]."
        - "[[{He} just coughed it up]]. {His} voice is back and the breathing's fine."
        - "Oh, [[there it goes, it's out]]. {He}'s breathing easy now, and I can hear {his} voice."
        - "(hard) {He} couldn't at all, it was awful. But [[it came out while I was talking to you]], and {he}'s breathing fine."
        - "(child) Yes. [[{He} just spit it out]]. {He}'s talking and breathing regular."
        - "(nurse) [[We've just cleared it]]. Breathing is normal, voice is clear."

situations:
  - id: cannot-catch-breath
    title: Short of breath at home
    keywords: [difficulty breathing, shortness of breath, respiratory distress, breathing problems]
    speakers: [relative, panicked, rambler, text]
    facts: {incident: medical, complaint: breathing_problem, age: 52..90, sex: [male, female], consciousness: alert, breathing: abnormal, skin: usual}
    variants:
      - {breathing: few_words, speakers: [relative, panicked, text]}
      - {skin: [changing_color, clammy], speakers: [relative, panicked, text]}
      - {consciousness: not_alert, speakers: [relative, panicked, text]}
      - {breathing: ineffective, consciousness: not_alert, skin: changing_color, speakers: [relative, panicked]}
      - {breathing: few_words, skin: clammy, hard: true, speakers: [relative, panicked, text]}
    opening:
      - when: {breathing: {not: ineffective}}
        tells: [incident, complaint]
        say:
          - "{Person} [[can't catch {his} breath]]."
          - "It's {person}, [[{his} emphysema's acting up]] and the inhaler's not helping."
          - "{Person}'s [[been short of air since supper]], and it's worse now."
          - "[[Something's wrong with {person}'s lungs]], {he}'s really winded."
          - "(hard) {Person} had to sit down halfway to the mailbox, and [[{he} still isn't getting enough air]]."
      - when: {breathing: ineffective}
        tells: [incident, complaint]
        say:
          - "{Person} [[can't breathe]]! I think I'm losing {him}!"
          - "It's {person}, [[{his} lungs are giving out]]! It's never been like this!"
          - "{Person} [[has been fighting for air]] and now {he}'s going limp!"
      - sounds_serious
    details:
      - short_of_breath
      - when: {consciousness: not_alert}
        by: breathing
        say:
          abnormal: ["[[It's fast and wheezy]]. The air's going in, but it's work.", "[[{He}'s breathing hard and quick]], though {he} is getting air."]
      - by: breathing
        say:
          ineffective:
            - "[[It's almost stopped]]. Just a little gasp now and then."
            - "[[There's barely any air moving]]. {He}'s worn out."
            - "[[{He} pulls and pulls and next to nothing goes in]]."
      - awake
      - age
      - skin
    updates:
      - {when: {skin: usual}, set: {skin: changing_color}, say: ["[[{His} lips are turning blue now]]. Are they close?"]}

  - id: asthma-attack-child
    title: A child's asthma attack
    keywords: [asthma attack, difficulty breathing, wheezing]
    speakers: [relative, child, nurse]
    facts: {incident: medical, complaint: breathing_problem, age: 8..15, sex: [male, female], consciousness: alert, breathing: [abnormal, few_words]}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person}'s [[having an asthma attack]] and the inhaler's empty."
          - "{Person} came in from soccer [[wheezing, and it won't ease up]]."
          - "(hard) {Person} has been coughing so hard {he} gags. [[It's {his} asthma]], and it's a bad one."
          - "(child) {Person} [[can't breathe good]] and we can't find {his} puffer."
          - "(nurse) This is the school nurse. I have a student with [[asthma that isn't responding to albuterol]]."
      - sounds_serious
    details: [short_of_breath, awake, age]

  - id: winded-and-alone
    title: A caller who is short of breath
    keywords: [shortness of breath, difficulty breathing, breathing problems]
    speakers: [self]
    facts: {incident: medical, complaint: breathing_problem, age: 45..88, sex: [male, female], breathing: abnormal, skin: [usual, clammy]}
    opening:
      tells: [incident, complaint]
      say:
        - "I only walked to the kitchen, and [[I still can't catch my breath]]."
        - "[[I can't lie flat, I feel like I'm not getting any air]]."
        - "(hard) I'm just sitting in my recliner and it feels like I'm drowning. [[I can't get a full breath]]."
    details:
      - age
      - {by: breathing, say: {abnormal: ["[[Quick and shallow]]. I can talk all right, as you can hear.", "[[It's hard work]], though I can still carry on a conversation."]}}
      - skin
      - {ask: pain, prompt: "Do you have any pain?", say: ["No, no pain at all.", "Not a bit. It's only the breathing."]}

  - id: tracheostomy-trouble
    title: Trouble with a tracheostomy
    keywords: [tracheostomy problem, airway problem, breathing problems]
    speakers: [relative, nurse]
    facts: {incident: medical, complaint: breathing_problem, age: 40..84, sex: [male, female], consciousness: alert, tracheostomy_state: [calm, distressed]}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} [[breathes through a trach, and it's getting gunked up]]. Our suction machine quit."
          - "{Person} has a trach, and [[the tube in {his} neck has shifted]]. I can't get it back right."
          - "(nurse) This is the nurse at {care_home}. I have a resident whose [[trach has mucus we can't clear]]."
          - "(nurse) I'm a home health nurse. My patient's [[tracheostomy tube is partly out of place]]."
      - sounds_serious
    details:
      - age
      - by: tracheostomy_state
        prompt: "How is {he} acting?"
        say:
          calm:
            - "[[Calm as can be]]. {He}'s watching TV, and the air's going in fine for now."
            - "[[{He} doesn't seem bothered]]. {His} breathing looks easy."
            - "[[Relaxed, not struggling at all]]."
            - "(nurse) [[Resting comfortably]], no extra work of breathing."
          distressed:
            - "[[Frantic. {He}'s grabbing at the tube]] and working hard for air."
            - "[[{He}'s really struggling]], {his} shoulders are heaving."
            - "[[Scared, and straining with every breath]]."
            - "(nurse) [[Anxious and retracting]], clearly in distress."
      - {by: consciousness, say: {alert: ["Yes, [[fully awake, and {he} nods when I ask things]].", "[[Wide awake]], and following everything."]}}

  - id: choking-at-restaurant
    title: A diner chokes
    keywords: [choking, airway obstruction, foreign body airway]
    speakers: [employee, passerby, panicked]
    facts: {incident: medical, complaint: choking, age: 67..88, sex: [male, female], consciousness: alert, airway_blockage: [complete, partial, cleared]}
    variants:
      - {airway_blockage: cleared, consciousness: not_alert}
    opening:
      tells: [incident, complaint]
      say:
        - "We're at the diner and {person} [[has a piece of steak stuck in {his} throat]]!"
        - "{Person} was eating and [[jumped up with {his} hands around {his} neck]]."
        - "We're in a restaurant, and {person} [[got a bite of chicken down the wrong way]]."
        - "(hard) {Person} got up from the table pounding on {his} chest. [[There's food lodged in {his} windpipe]]!"
    details:
      - airway_blockage
      - &awake_while_choking
        by: consciousness
        say:
          alert:
            - "Yes, [[wide awake and looking right at me]]."
            - "[[{He}'s awake, {he} knows what's happening]]."
            - "(child) Yes. [[{He}'s looking at me]]."
            - "(nurse) [[Awake and alert]]."
          not_alert:
            - "Barely. [[{He}'s dazed and keeps slumping over]]."
            - "{His} eyes are open, but [[{he}'s groggy and doesn't know where {he} is]]."
            - "(nurse) [[Drowsy and slow to respond]], which is new."
    updates:
      - {when: {airway_blockage: partial}, set: {airway_blockage: complete}, say: ["{He} stopped coughing! [[There's no air getting through at all now]]!"]}

  - id: toddler-choking
    title: A small child chokes
    keywords: [child choking, choking, airway obstruction]
    speakers: [panicked, relative, child]
    facts: {incident: medical, complaint: choking, age: 2..5, sex: [male, female], consciousness: alert, airway_blockage: [complete, partial, cleared]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[put a whole grape in {his} mouth and it's stuck]]!"
        - "[[{Person}'s choking]], it's a piece of hot dog!"
        - "(hard) {Person} got into the craft box and swallowed a bead, and [[it's caught in {his} throat]]!"
        - "(child) {Person} [[ate a marble and it got stuck]]."
        - "(child) [[A candy's stuck in {person}'s throat]]!"
    details: [airway_blockage, *awake_while_choking, age]

  - id: choking-care-home
    title: A resident chokes at a meal
    keywords: [choking, airway obstruction, aspiration]
    speakers: [nurse]
    facts: {incident: medical, complaint: choking, age: 70..96, sex: [male, female], consciousness: alert, airway_blockage: [complete, partial, cleared]}
    variants:
      - {airway_blockage: cleared, consciousness: not_alert}
    opening:
      tells: [incident, complaint]
      say:
        - "This is the nurse at {care_home}. A resident [[has food obstructing the airway]]."
        - "{care_home}, in the dining room. We have a resident who [[choked on a dinner roll]]."
        - "It's the nurse at {care_home}. [[A big pill lodged in a resident's airway]]."
    details: [airway_blockage, *awake_while_choking, age]
