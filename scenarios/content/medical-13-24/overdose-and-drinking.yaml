beats:
  drunk_condition:
    by: drunk_condition
    prompt: "Is {he} awake and responding?"
    say:
      up_and_talking:
        - "Oh yeah, [[{he}'s on {his} feet and chatting]], just slurring. {He}'s not sick or hurt."
        - "Yes, [[{he} answers fine, {he}'s only wobbly]]. {He} isn't bothering anybody."
        - "[[Wide awake and cheerful]]. Not ill, just in no shape to find {his} way home."
        - "Yes. [[{He} told me {his} name and says {he} feels great]]. No throwing up or anything."
        - "[[{He}'s walking and talking]], just not in a straight line."
        - "Sure, [[{he} knows where {he} is and {he}'s polite about it]]. {He}'s just had too many."
        - "(hard) {He} had {his} head down a minute ago, but [[{he}'s up now, eating a pretzel and joking with me]]."
        - "(hard) I thought {he} was going to be sick, but [[{he}'s fine, {he}'s carrying on a conversation]]."
      poisoned:
        - "Barely. [[{He} keeps vomiting and only groans]], and {his} skin's gone cold."
        - "Hardly. [[{He}'s thrown up all over {himself} and can't hold {his} head up]]."
        - "[[{He} just moans, and {he}'s cold and gray and retching]]. This is way past drunk."
        - "Not really. [[{He} finished a whole bottle, and now {he}'s limp and throwing up]]."
        - "(hard) I figured {he} could sleep it off, but [[{he}'s vomiting without even turning {his} head]], and I only get a grunt."
situations:
  - id: too-many-pills
    title: Someone took more medicine than is safe
    keywords: [overdose, medication overdose, ingestion, poisoning]
    speakers: [relative]
    facts: {incident: medical, complaint: overdose, age: 22..74, sex: [male, female], substance_taken: ordinary_medicine, consciousness: alert, breathing: normal}
    variants:
      - {substance_taken: [tricyclic, opioid]}
      - {consciousness: not_alert}
      - {substance_taken: [tricyclic, opioid], consciousness: [not_alert, unconscious]}
      - {breathing: abnormal}
      - {substance_taken: opioid, consciousness: not_alert, breathing: abnormal, skin: [null, changing_color], speakers: [relative, panicked]}
      - {consciousness: unconscious, breathing: absent, substance_taken: [tricyclic, opioid], speakers: [relative, panicked]}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "{Person} [[took way too many pills]], trying to get some relief."
          - "{Person} couldn't sleep for the pain and [[kept taking more and more tablets]]."
          - "{Person} decided the dose wasn't working and [[took several days' worth]]."
          - "(hard) {Person} wanted {his} pills to work faster, so [[{he} took far more than the label says]]. {He} wasn't trying to hurt {himself}."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "I found {person} slumped over, and [[{he}'s taken way too many pills]]! {He} was only trying to get some sleep."
          - "{Person} [[kept taking more tablets for the pain]], and now {he}'s gone limp!"
          - "{Person} isn't moving! [[{He} took days' worth of {his} medicine]] because it wasn't working!"
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - &substance_taken
        by: substance_taken
        say:
          ordinary_medicine: ["[[Ibuprofen]], nothing else.", "[[Just Tylenol]], from the drugstore.", "[[Aleve]]. I've got the bottle here.", "(hard) Painkillers. Let me look. [[Plain Advil]]."]
          tricyclic: ["The label says [[amitriptyline]].", "[[Nortriptyline]], it's an old antidepressant.", "[[{His} Elavil]]. The pharmacy sheet says tricyclic.", "It's called [[doxepin, an antidepressant]]."]
          opioid: ["[[Oxycodone]].", "[[{His} morphine tablets]].", "The bottle says [[methadone]].", "(hard) Just something left over from the dentist. Let me look. [[Percocet]]."]
      - age
      - skin
    updates:
      - {when: {consciousness: alert, breathing: normal}, set: {consciousness: not_alert}, say: ["[[{He}'s nodding off now and not making sense]]."]}
  - id: overdose-in-a-restroom
    title: A drug overdose in a restroom
    keywords: [overdose, drug overdose, opioid overdose]
    speakers: [employee]
    facts: {incident: medical, complaint: overdose, age: 19..52, sex: [male, female], substance_taken: [stimulant, opioid], consciousness: [alert, not_alert], breathing: normal}
    variants:
      - {substance_taken: opioid, consciousness: unconscious, breathing: [abnormal, absent]}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "There's a {man} in our restroom and I think [[{he}'s OD'ing]]."
          - "A {man} in the back booth [[has taken too much of something]]. {His} friend's asking for an ambulance."
          - "(hard) I don't want to get anybody arrested, but a {man} here [[used more than {he} can handle]] and needs a medic."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "There's a {man} on our restroom floor, not moving. I think [[{he}'s OD'd]]."
          - "A {man} just slumped over in the back booth, and [[it looks like an overdose]]!"
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - by: substance_taken
        say:
          stimulant: ["I'm told [[it was meth]].", "[[Cocaine]], and a lot of it, apparently.", "Somebody who came in with {him} says [[crystal]].", "[[Crack]], from what I'm hearing."]
          opioid: ["I'm told [[it was fentanyl]].", "Somebody who came in with {him} says [[heroin]]."]
  - id: toddler-swallowed-something
    title: A small child swallows something harmful
    keywords: [poisoning, ingestion, accidental poisoning]
    speakers: [relative]
    facts: {incident: medical, complaint: overdose, age: 2..4, sex: [male, female], substance_taken: household_item, poison_control: not_called, consciousness: alert, breathing: normal}
    variants:
      - {substance_taken: caustic}
      - {poison_control: told_caller}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[swallowed something {he} shouldn't have]]. I only turned my back a second."
        - "{Person} got into the cabinet and [[drank some of what was in there]]."
        - "(hard) I found {person} playing with an open bottle, and [[{he} drank some of it]]."
    details:
      - by: substance_taken
        prompt: "What did {he} swallow?"
        say:
          household_item: ["[[A gulp of perfume]].", "[[Some hand sanitizer]].", "[[A mouthful of aftershave]].", "[[A few sips of mouthwash]]."]
          caustic: ["[[Drain opener]]. It says lye on it.", "[[Oven cleaner]], the caustic kind.", "[[Muriatic acid]], for the pool.", "[[Toilet bowl cleaner]]. The label says hydrochloric acid."]
      - {tells: [age, sex], say: ["[[{He}'s {age}]].", "[[Only {age}]]."]}
      - {tells: [consciousness], prompt: "Is {he} awake?", say: ["Yes, [[awake and looking right at me]].", "Yes, [[wide awake]], and crying."]}
      - breathing
      - by: poison_control
        say:
          not_called: ["I wiped {his} mouth. [[You're the first call I made]].", "No, [[I haven't called anyone else]]."]
          told_caller: ["I called poison control, and [[they said to get an ambulance]].", "[[The poison hotline told me to have you send someone]].", "I called the poison center first. [[They want paramedics out here]].", "Just a call to poison control. [[They said {he} has to go in by ambulance]]."]
  - id: poison-center-requests-ambulance
    title: The poison center asks for an ambulance
    keywords: [poisoning, ingestion, poison control referral]
    speakers: [nurse]
    place: none
    facts: {incident: medical, complaint: overdose, age: 30..85, sex: [male, female], poison_control: on_the_line, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, poison_control]
      say:
        - "This is {caller} at poison control. [[We need an ambulance for an ingestion]] at {address}. The patient ate wild mushrooms."
        - "Poison center calling. [[Please send a unit for someone who swallowed antifreeze]] by mistake, at {address}."
        - "I'm a nurse with poison control. [[We're requesting a response for a double dose of heart pills]] at {address}."
        - "This is the poison hotline. [[Our caller drank lamp oil by accident and we want {him} brought in]], from {address}."
    details: [age, awake, breathing]

  - id: drunk-outside-a-bar
    title: Someone very drunk outside a bar
    keywords: [intoxicated person, drunk in public, public intoxication, alcohol poisoning]
    speakers: [passerby]
    place: corner
    facts: {incident: public_drinking, age: 23..60, sex: [male, female], drunk_condition: [up_and_talking, poisoned]}
    opening:
      tells: [incident]
      say:
        - "There's {person} [[on the sidewalk outside {bar}, totally wasted]]."
        - "{Person} came out of {bar} and [[{he}'s out by the curb, really drunk]]."
        - "(hard) {Person} must have been cut off at {bar}. [[{He}'s out on the sidewalk, hammered]]."
    details:
      - drunk_condition
      - &drinker_description {ask: suspect_description, prompt: "What does {he} look like?", say: ["Jeans and a green jacket.", "Tall, gray hoodie.", "Dark hair, red shirt."]}
    updates:
      - {when: {drunk_condition: up_and_talking}, set: {drunk_condition: poisoned}, say: ["{He}'s gotten a lot worse. [[{He}'s lying down vomiting, ice cold, and only groans]]."]}
  - id: drunk-in-the-park
    title: Someone has been drinking in the park
    keywords: [intoxicated person, drunk in public, public intoxication, alcohol poisoning]
    speakers: [neighbor, rambler]
    place: corner
    facts: {incident: public_drinking, age: 35..68, sex: [male, female], drunk_condition: [up_and_talking, poisoned]}
    opening:
      tells: [incident]
      say:
        - "There's a {man} [[in {park} who reeks of liquor]], over by the benches."
        - "I was walking the dog, and there's a {man} [[by the fountain in {park} who's had far too much to drink]]."
    details: [drunk_condition, *drinker_description]
  - id: drunk-after-the-game
    title: A fan is drunk at a bus stop after the game
    keywords: [intoxicated person, drunk in public, public intoxication, alcohol poisoning]
    speakers: [employee]
    place: corner
    facts: {incident: public_drinking, age: 22..30, sex: [male, female], drunk_condition: [up_and_talking, poisoned]}
    opening:
      tells: [incident]
      say:
        - "I drive for the transit line. There's a young {man} [[at my stop who's been doing shots since the tailgate]]."
        - "I work the stadium gate, and there's a fan [[out on the public plaza who's completely plastered]]."
    details: [drunk_condition, *drinker_description]
    updates:
      - {say: ["One of {his} friends just turned up. Nothing else is different."]}
