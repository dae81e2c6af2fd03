# Protocol 12.
beats:
  seizure_course:
    by: seizure_course
    say:
      stopped:
        - "No, [[it just stopped]]. It was only the one, about a minute."
        - "[[It's over now]]. Just the one, and {he}'s lying quiet."
        - "No, [[the jerking's quit]], and it hasn't come back."
        - "(hard) Yes. No, wait, [[that's it, it's finished]]. It was a minute or so, only once."
        - "(child) No, [[{he} stopped shaking]]. It was just one time."
      continuing:
        - "Yes, [[it's been going over five minutes]]."
        - "[[It hasn't let up once]], and it's been ten minutes."
        - "Yes, [[{he}'s still jerking]], it's been ages and it won't stop."
        - "(child) Yes. [[{He}'s been shaking a really long time and won't stop]]."
      repeated:
        - "It's stopped, but [[that was the third one in a row]]."
        - "[[It quit, and then {he} went right into another]]. That one just ended."
        - "Not this second, but [[{he}'s had two, back to back]]."
        - "(hard) No, it's over. [[This one was shorter than the one ten minutes ago]]."
        - "(child) It stopped, but [[{he} did it two times]]."
  breathing_after_seizure:
    by: breathing
    say:
      normal:
        - "I'm watching {his} chest, and [[it's deep and regular]]."
        - "[[Steady. I counted, a good breath every four seconds]]."
        - "I've got my hand on {his} ribs, and [[{he}'s breathing evenly]]."
        - "(hard) It was ragged for a second, but I'm watching and [[it's completely regular now]]."
        - "(child) I'm looking. [[{His} tummy goes up and down, regular]]."
        - "(nurse) [[Even and regular]], I counted eighteen."
      uncertain:
        - "[[I can't tell, the way {he}'s lying]]. I can't see {his} chest from here."
        - "I think {he}'s breathing, but [[I can't see enough to be sure]]."
        - "[[I haven't been able to check]]. I had to step out of the room to get a signal."
        - "(hard) I think it's okay. No, [[I can't really tell]] from where I am."
      ineffective:
        - "[[Just a gasp every now and then]]."
        - "[[One snort, and then nothing for fifteen or twenty seconds]]."
        - "[[Barely. It's a gulp and a long wait]]."
      absent:
        - "[[{He}'s not breathing]]. I've been watching, and there's nothing."
        - "[[{His} chest hasn't moved since it ended]]."
        - "[[There's no breath at all]]."
  seizure_disorder:
    by: seizure_disorder
    prompt: "Has {he} had seizures before?"
    say:
      known:
        - "Yes, [[{he} has epilepsy]]."
        - "[[{He} gets a few a year]], and takes pills for it."
        - "Since {he} was little. [[{He} sees a neurologist for them]]."
        - "(hard) Not in years. [[{He}'s epileptic]], but the medicine usually holds it."
        - "(child) Yes. [[{He} takes medicine for seizures]]."
        - "(nurse) Yes, [[there's a seizure disorder on file]]."
      none:
        - "[[Never, not once]]."
        - "No. [[Never in {his} life until today]]."
        - "No, [[{he} doesn't have epilepsy or anything like it]]."
        - "(hard) {His} cousin has epilepsy, but [[{he}'s never had one before today]]."
        - "(child) No. [[{He} never, ever did]]."
      unknown:
        - "[[I have no idea]]."
        - "[[Nobody here knows]]."
        - "[[I couldn't tell you]]. I don't know {his} history."
        - "[[Not sure]] about that."

situations:
  - id: seizure-at-home
    title: A seizure at home
    keywords: [seizure, convulsions, epileptic seizure]
    speakers: [relative, panicked]
    facts: {incident: medical, complaint: seizure, age: 18..70, sex: [male, female], seizure_course: stopped, breathing: normal, seizure_disorder: known}
    variants:
      - {seizure_disorder: none}
      - {seizure_course: repeated}
      - {seizure_course: continuing, breathing: uncertain}
      - {breathing: [uncertain, ineffective, absent], speakers: [relative, panicked]}
      - {seizure_background: [diabetic, stroke_or_tumor, swallowed_something, unlike_usual]}
      - {seizure_background: pregnant, sex: female, age: 18..34}
      - {seizure_background: diabetic, seizure_course: repeated, age: 36..70, hard: true}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} [[went into a seizure]] on the couch!"
          - "{Person} [[went stiff and started jerking all over]]."
          - "It's {person}, [[{his} eyes rolled back and {his} whole body started thrashing]]."
          - "{Person} [[started convulsing]] in bed."
          - "(hard) I thought {person} was having a nightmare, but [[it was a fit, arms and legs all going]]."
      - sounds_serious
    details:
      - seizure_course
      - breathing_after_seizure
      - age
      - seizure_disorder
      - by: seizure_background
        say:
          pregnant: ["[[She's seven months pregnant]].", "[[She's expecting]], she's due in six weeks.", "Yes, [[she's thirty weeks along]].", "[[She's having a baby next month]]."]
          diabetic: ["[[{He}'s diabetic]].", "[[{He} takes insulin]].", "[[{He} has type 1 diabetes]].", "[[{He}'s on shots for {his} blood sugar]]."]
          stroke_or_tumor: ["[[{He} had a stroke]] two years ago.", "[[{He} has a brain tumor]].", "[[They took a tumor out of {his} brain]] last year.", "[[{He} was in the hospital with a stroke]] last winter."]
          swallowed_something: ["Oh no, there's an empty bottle here. [[{He} took way too many pills]].", "There's an open bottle by {him}. I think [[{he} swallowed a lot of something]].", "[[{He} took a whole lot of extra pills]], I'm just now seeing the bottle.", "I just found the empty bottle. [[{He} must have overdosed on {his} medicine]]."]
          unlike_usual: ["[[This wasn't like {his} usual ones]].", "[[I've seen plenty, and this one was different]].", "[[It looked nothing like what {he} normally has]].", "[[They never go like that]]. It was much more violent."]
    updates:
      - {when: {seizure_course: stopped, breathing: normal}, set: {seizure_course: repeated}, say: ["[[{He} just had another one]]."]}

  - id: child-first-seizure
    title: A child's first seizure
    keywords: [febrile seizure, child seizure, convulsions]
    speakers: [panicked, relative]
    facts: {incident: medical, complaint: seizure, age: 2..10, sex: [male, female], seizure_course: stopped, breathing: normal, seizure_disorder: none}
    variants:
      - {seizure_course: repeated}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} has a fever, and [[{he} started shaking all over with {his} eyes rolled up]]."
        - "{Person} [[went rigid in my lap and then began twitching, head to toe]]."
        - "(hard) I thought {person} had the chills, but [[it turned into a full convulsion]]."
    details: [seizure_course, breathing_after_seizure, age, seizure_disorder]

  - id: seizure-in-a-store
    title: A stranger has a seizure
    keywords: [seizure, convulsions, person seizing]
    speakers: [passerby, employee]
    facts: {incident: medical, complaint: seizure, age: 20..64, sex: [male, female], seizure_course: stopped, breathing: normal, seizure_disorder: unknown}
    variants:
      - {breathing: uncertain, speakers: [employee]}
      - {seizure_course: repeated}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[had some kind of fit]] here at {store}. We eased {him} to the floor."
        - "{Person} was on a bench and [[started flailing and foaming at the mouth]]."
        - "(hard) {Person} was weaving like {he} was drunk, and then [[{he} locked up and started seizing]]."
    details:
      - seizure_course
      - breathing_after_seizure
      - {tells: [age, sex], say: ["Somebody found {his} license. [[{He}'s {age}]].", "[[{age}]], going by {his} ID."]}
      - seizure_disorder

  - id: staring-spell
    title: A focal or absence seizure
    keywords: [focal seizure, absence seizure, seizure]
    speakers: [relative, nurse]
    facts: {incident: medical, complaint: seizure, age: 8..17, sex: [male, female], seizure_course: focal, consciousness: [alert, not_alert], breathing: normal, seizure_disorder: known}
    opening:
      tells: [incident, complaint, seizure_course]
      say:
        - "{Person} just [[had a seizure in one arm only]], twitching for half a minute."
        - "{Person} [[had one of those staring seizures]], frozen and blinking. No shaking."
        - "{Person} had a small seizure, [[just one side of {his} face jerking]]. It's stopped."
        - "(nurse) This is the school nurse. A student had [[a single absence seizure]] in class."
        - "(nurse) School nurse calling. I have a student who just had [[a brief focal seizure of the left hand]]."
    details: [awake, breathing_after_seizure, age, seizure_disorder]

  - id: seizure-coming-on
    title: A caller feels a seizure coming
    keywords: [seizure aura, impending seizure, seizure]
    speakers: [self]
    facts: {incident: medical, complaint: seizure, age: 19..60, sex: [male, female], seizure_course: aura, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, seizure_course]
      say:
        - "[[I think I'm about to have a seizure]], and I'm home alone."
        - "[[I'm getting my aura]]. I usually seize a few minutes after."
        - "[[I've got that metal taste I get right before a seizure]]."
        - "(hard) I keep smelling burning rubber, and [[that's my warning that a seizure's coming]]."
    details:
      - {ask: when, prompt: "When was your last one?", say: ["Months ago. Nothing's happened yet today.", "Back in the spring. This one hasn't started."]}
      - age
      - awake
      - breathing
