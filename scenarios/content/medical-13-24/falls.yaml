beats:
  fall_injury:
    by: fall_injury
    say:
      wrist_or_ankle:
        - "[[Just {his} wrist]]. It's puffy, but it's straight."
        - "[[{His} ankle's swollen]], and that's all. It isn't crooked."
        - "[[Only {his} hand]], where {he} caught {himself}. It looks normal, it's just sore."
        - "(hard) I was scared for {his} head, but {he} never hit it. [[It's only a sore foot]]."
        - "(self) [[Just my wrist]]. It's swelling, but it's straight."
        - "(self) [[I've turned my ankle]]. It isn't crooked, but it hurts a lot."
      crooked_wrist:
        - "{His} wrist. [[It's bent where it shouldn't be]]."
        - "[[{His} forearm has a dip in it]], just above the hand."
        - "[[Two fingers are pointing sideways]]."
        - "[[{His} wrist has a big bend in it]]. The skin's not broken."
      head:
        - "[[There's a big lump on {his} forehead]]."
        - "[[{He} hit the back of {his} head]]."
        - "[[{His} head took the worst of it]]. There's a goose egg coming up."
        - "[[{He} banged {his} temple]], it's already bruising."
      ribs:
        - "[[{He} landed on {his} ribs]]."
        - "[[{His} chest]]. {He} came down on the edge of something."
        - "[[The whole side of {his} rib cage]] is bruising."
        - "[[{His} breastbone took the hit]]."
      heavy_bleeding:
        - "{His} shin's split open and [[it soaks through everything I put on it]]."
        - "{His} arm's gashed, and [[I can't get the blood to stop]]."
        - "{His} knee's laid open. [[It's pouring, even with pressure on it]]."
        - "{His} hand's cut, and [[there's a puddle of blood that keeps growing]]."
  fell_from:
    by: fell_from
    say:
      standing:
        - "[[Just from standing]]."
        - "Not far. [[{He} was just walking, on level ground]]."
        - "[[{He} wasn't up on anything]], just on {his} feet."
        - "(hard) [[Only from standing]], but {he} landed like a ton of bricks."
        - "(self) [[Just from standing]]."
      stairs:
        - "[[{He} tumbled down the stairs]], five or six steps."
        - "[[Down half a flight]], rolling the whole way."
        - "[[{He} slid down the last six stairs]]."
        - "[[From the landing to the bottom]]. That's five steps."
  patient_in_public:
    by: patient_in_public
    say:
      true:
        - "[[We're on the sidewalk outside {store}]]."
        - "[[It's the bus station]], in the waiting area."
        - "[[A shopping center]]. We're out in the parking lot."
        - "(hard) [[The post office]]. We're in the lobby."
      false:
        - "[[It's a house]]. We're inside."
        - "[[An apartment]], on the ground floor."
        - "[[A private home]]. The door's unlocked."
        - "(hard) [[It's a house]], the one right behind {store}."
  dizzy_before_fall:
    by: dizzy_before_fall
    say:
      true:
        - "[[{He} got dizzy]], that's why {he} went down."
        - "{He} says [[everything went gray]] right before."
        - "[[{He} nearly blacked out]] first, yes."
        - "(hard) {He} blames {his} shoes, but {he} did say [[everything was spinning]] first."
      false:
        - "No, [[{he} just lost {his} footing]]."
        - "[[No dizziness at all]]. {His} feet just got tangled."
        - "[[{He} felt fine]], it was only a misstep."
        - "(self) No, [[I only caught my foot]]."
situations:
  - id: fall-on-the-level
    title: An older person is hurt in a fall
    keywords: [fall, fall victim, ground level fall, fall with injury]
    speakers: [relative]
    facts: {incident: medical, complaint: fall, age: 62..93, sex: [male, female], fall_injury: wrist_or_ankle, fell_from: standing, dizzy_before_fall: false, hours_since: 0, patient_in_public: [false, true], consciousness: alert, breathing: normal}
    variants:
      - {fall_injury: [crooked_wrist, head, ribs, heavy_bleeding]}
      - {hours_since: 3..20}
      - {dizzy_before_fall: true, fall_injury: [wrist_or_ankle, head]}
      - {dizzy_before_fall: true, hours_since: 8..20, patient_in_public: false}
      - {fall_injury: ribs, breathing: abnormal}
      - {fall_injury: head, dizzy_before_fall: null, consciousness: [alert, not_alert, unconscious], patient_in_public: false, speakers: [relative]}
      - {fall_injury: head, dizzy_before_fall: null, consciousness: unconscious, breathing: absent, patient_in_public: false, speakers: [panicked]}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "{Person} [[took a fall]] and {he}'s hurt."
          - "It's {person}. [[{He} went down hard]], and I think {he} needs the hospital."
          - "{Person} [[lost {his} balance and fell]], and I need somebody to come."
          - "(hard) I looked away for a second and {person} was on the ground. [[{He} fell]], and {he}'s hurt."
          - "(hard) {Person} has had an accident. [[{He} fell down]] and hurt {himself}."
          - "(hard) {Person} is all shaken up. [[{He} took a bad spill]]."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "{Person} [[tripped and fell]], and {he} isn't moving!"
          - "It's {person}. [[{He} slipped and went down hard]], and {he}'s just lying there!"
          - "{Person} [[caught {his} foot and fell]], and {he} hasn't moved since!"
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - {tells: [hours_since], when: {hours_since: {under: 2}}, say: ["[[Just now]].", "[[Five minutes ago]], if that.", "[[Right before I called]]."]}
      - {tells: [hours_since], when: {hours_since: {over: 2}}, say: ["[[About {hours_since} hours ago]]. {He} tried to go about {his} day, but the pain's too much now.", "[[It's been {hours_since} hours]]. {He} insisted on carrying on as usual, but it's gotten worse."]}
      - fell_from
      - dizzy_before_fall
      - fall_injury
      - patient_in_public
    updates:
      - {when: {fall_injury: head, consciousness: alert}, set: {consciousness: not_alert}, say: ["[[{He}'s getting very sleepy and doesn't know me now]]."]}
  - id: fall-on-home-stairs
    title: A fall on or near the stairs at home
    keywords: [fall, fall down stairs, fall victim]
    speakers: [relative]
    facts: {incident: medical, complaint: fall, age: 30..85, sex: [male, female], fall_injury: wrist_or_ankle, fell_from: [stairs, standing], dizzy_before_fall: false, patient_in_public: false, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, patient_in_public]
      say:
        - "{Person} [[just fell, here in the house]], carrying the laundry."
        - "{Person} [[tripped over the cat at home]] a minute ago."
        - "(hard) There was an awful crash just now. [[{Person} fell, here at the house]]."
    details: [fell_from, dizzy_before_fall, fall_injury, awake, breathing]
  - id: fall-from-a-height
    title: A worker falls from a height
    keywords: [long fall, fall from height, fall from ladder, fall from roof]
    speakers: [employee, passerby]
    facts: {incident: medical, complaint: fall, age: 20..62, sex: male, fall_feet: 14..45, consciousness: alert, breathing: normal}
    variants:
      - {consciousness: [not_alert, unconscious], fall_feet: 33..45, hard: true}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "{Person} [[just came off the roof]]! We're right here with him."
          - "The ladder kicked out and [[{person} dropped all the way down]]. He's out front."
          - "{Person} [[stepped off the edge of the scaffold]]. He's right out front."
          - "(hard) {Person} was up painting the eaves, and [[he slipped and fell]]. He's out front."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "{Person} [[just came off the roof]], and he isn't moving! We're right here with him."
          - "{Person} [[fell off the scaffold]]! He's out front, just lying there!"
      - sounds_serious
    details: [unresponsive, awake_unless_unresponsive, breathing, fall_feet]
  - id: cannot-get-up
    title: A caller is on the floor and cannot get up
    keywords: [lift assist, public assist, fall no injury, invalid assist]
    speakers: [self]
    facts: {incident: medical, complaint: fall, age: 70..94, sex: [male, female], fall_injury: [unhurt, wrist_or_ankle], dizzy_before_fall: false, patient_in_public: false, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, patient_in_public]
      say:
        - "I'm sorry to bother you. [[I've tripped in my kitchen]] and I can't get back up."
        - "[[I stumbled on my bedroom rug]] just now, and here I am on the floor."
        - "[[I've landed on my living room carpet]] and my walker's out of reach."
    details:
      - by: fall_injury
        prompt: "Are you hurt anywhere?"
        say:
          unhurt:
            - "[[Not a bit]]. I only need a hand up."
            - "[[Only my pride]]. I just want to be put back in my chair."
            - "No, [[nothing hurts]]. I don't have the strength in my arms, that's all."
            - "(hard) I broke my hip two years ago, but [[today I'm not hurt at all]]. I just need lifting."
          wrist_or_ankle:
            - "[[My wrist is swelling up]]. It's straight, but I'd like it looked at."
            - "(hard) Oh, no, I just need a hand. Well, [[my ankle's puffed up and it hurts badly]]. They'd better look at it."
      - dizzy_before_fall
      - awake
      - breathing
    updates:
      - {when: {fall_injury: unhurt}, set: {fall_injury: wrist_or_ankle}, say: ["I spoke too soon. [[My wrist is swelling and it really hurts]]."]}
  - id: spouse-needs-lifting
    title: A family member needs lifting after a fall
    keywords: [lift assist, public assist, fall no injury, citizen assist]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: fall, age: 68..91, sex: [male, female], fall_injury: [unhurt, head], dizzy_before_fall: false, patient_in_public: false, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, patient_in_public]
      say:
        - "{Person} [[slipped in our hallway]] and I can't lift {him}."
        - "{Person} [[just tripped and ended up on the bathroom floor]], and I've got a bad back."
    details:
      - by: fall_injury
        prompt: "Is {he} hurt anywhere?"
        say:
          unhurt: ["No, [[I've checked {him} all over]]. We only need some muscle.", "[[Not a mark on {him}]]. {He} just wants to get up.", "(hard) {He}'s hollering, but only because {he}'s mad. [[{He} has no pain anywhere]]."]
          head: ["[[{He} knocked {his} head]], and there's a lump.", "(hard) Not really. Just [[a big goose egg over {his} ear]]."]
      - dizzy_before_fall
      - awake
      - breathing
  - id: resident-needs-lifting
    title: An aide needs help lifting a client
    keywords: [lift assist, public assist, fall no injury]
    speakers: [nurse]
    facts: {incident: medical, complaint: fall, age: 66..95, sex: [male, female], fall_injury: unhurt, patient_in_public: false, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, patient_in_public]
      say:
        - "This is {caller}, I'm a visiting nurse. [[My client slid off the bed onto the floor at home]], and I can't get {him} up alone."
        - "Home health nurse calling. I'm at a patient's house, and [[{he} slipped to the floor getting out of the recliner]]."
    details:
      - {ask: address, say: ["{address}. It's a private home.", "The house is at {address}."]}
      - {tells: [fall_injury], prompt: "Is {he} hurt anywhere?", say: ["I did a head-to-toe, and [[there's no injury]]. We only need lifting help.", "[[No pain, no head strike]]. No transport needed, just extra hands."]}
      - awake
      - breathing
