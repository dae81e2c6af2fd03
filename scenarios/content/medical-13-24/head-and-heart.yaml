situations:
  - id: headache-at-home
    title: A bad headache at home
    keywords: [headache, migraine, head pain]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: headache, age: 24..78, sex: [male, female], headache_onset: gradual, headache_sign: nothing, consciousness: alert, breathing: normal}
    variants:
      - {headache_onset: sudden_severe, speakers: [relative]}
      - {headache_sign: [speech, numbness, paralysis, new_behavior], speakers: [relative]}
      - {consciousness: not_alert, headache_sign: null, speakers: [relative]}
      - {breathing: abnormal, headache_sign: null}
      - {headache_onset: sudden_severe, headache_sign: numbness, hard: true, speakers: [relative]}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} [[has a terrible headache]] and nothing's touching it."
          - "It's {person}. [[{His} head is pounding]], and it won't quit."
          - "{Person} [[keeps holding {his} head, it hurts so much]]."
          - "(hard) {Person} can't even stand to have the TV on, [[{his} head's killing {him}]]."
      - sounds_serious
    details:
      - &headache_onset
        by: headache_onset
        say:
          gradual:
            - "A throb. [[It built up slowly]] since yesterday."
            - "[[It crept up over the whole day]], like {his} usual ones."
            - "Steady and dull. [[It started small]] and took hours to get like this."
            - "(hard) {He} says it's a ten now, but [[it came on little by little]], over the whole day."
            - "(self) A throb. [[It's been building since yesterday]]."
            - "(self) [[It came on slowly]], like mine always do."
          sudden_severe:
            - "[[It hit all at once]], the worst {he}'s ever had."
            - "[[Like a bat to the skull, out of nowhere]], {he} said."
            - "[[Fine one second and in agony the next]]."
            - "(hard) {He} gets migraines, but [[this one went from nothing to a ten in seconds]]."
            - "(self) [[It exploded out of nowhere]]. I've never had pain like it."
      - awake
      - breathing
      - by: headache_sign
        say:
          nothing: ["No, [[just the pain]].", "[[Only that the light bothers {him}]].", "[[Nothing else]]. {He}'s talking and moving like always."]
          speech: ["[[{His} words are slurred]].", "[[{He} sounds thick-tongued]], and {he} hasn't had a drop.", "[[{He}'s struggling to pronounce things]].", "(hard) {He} says no, but [[{he}'s talking like {his} mouth is full]]."]
          numbness: ["[[{His} left hand's gone numb]], though it moves fine.", "[[{He} can't feel one cheek]].", "[[One leg has no feeling]], but {he} can walk on it.", "(hard) Not really. Just that [[{his} arm feels dead to the touch]]. {He} can lift it okay."]
          paralysis: ["[[{He} can't move {his} right arm]].", "[[One leg won't move]] at all.", "[[{His} left arm just hangs there]]. {He} can feel it, but it won't work.", "[[{He} can't lift anything on one side]]."]
          new_behavior:
            - "[[In the last hour {he}'s turned mean]]. That's not {him} at all."
            - "[[Twenty minutes ago {he} started laughing at nothing]]."
            - "[[For the past half hour {he}'s been like a different person]], throwing things."
            - "[[An hour ago {he} began swearing and pacing]]. {He} never does that."
    updates:
      - {when: {headache_sign: nothing}, set: {headache_sign: speech}, say: ["Wait, [[{he}'s started slurring {his} words]]."]}
  - id: own-migraine
    title: A caller's migraine will not break
    keywords: [headache, migraine, severe headache]
    speakers: [self]
    facts: {incident: medical, complaint: headache, age: 19..60, sex: [male, female], headache_onset: [gradual, sudden_severe], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "[[I've got a horrible headache]] and the pills aren't doing a thing."
        - "Can you talk quietly? [[My head feels like it's in a vise]]."
        - "(hard) There's this pressure behind my eyes, and [[my whole skull aches]]. I can't drive like this."
    details: [*headache_onset, age, awake, breathing]
  - id: headache-at-work
    title: A coworker with a headache
    keywords: [headache, migraine, head pain]
    speakers: [employee]
    facts: {incident: medical, complaint: headache, age: 22..64, sex: [male, female], headache_onset: [gradual, sudden_severe], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[has a splitting headache]] and is asking for an ambulance."
        - "{Person} had to stop working, [[{he}'s got so much pain in {his} temples]]."
    details:
      - *headache_onset
      - awake
      - breathing
      - {hard: true, ask: anything_else, say: ["The lights were hurting {his} eyes, so we put {him} in the back office."]}

  - id: palpitations-at-home
    title: An irregular heartbeat at home
    keywords: [heart problem, palpitations, irregular heartbeat, rapid heart rate]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: heart_problem, age: 45..85, sex: [male, female], beats_a_minute: 64..118, with_palpitations: nothing, cardiac_history: false, skin: usual, consciousness: alert, breathing: normal}
    variants:
      - {beats_a_minute: [36..49, 131..175]}
      - {cardiac_history: true}
      - {consciousness: not_alert, with_palpitations: null, speakers: [relative, panicked]}
      - {breathing: [abnormal, few_words], with_palpitations: null, speakers: [relative]}
      - {skin: [changing_color, clammy], with_palpitations: null, speakers: [relative, panicked]}
      - {skin: clammy, cardiac_history: true, with_palpitations: null, hard: true, speakers: [relative]}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} said [[{his} heart keeps skipping beats]]."
          - "It's {person}. [[{His} heartbeat's all out of rhythm]]."
          - "{Person} has [[a flip-flopping heartbeat]] that won't settle down."
          - "(hard) I thought {person} was just anxious, but [[{his} pulse is all over the place]]."
      - sounds_serious
    details:
      - awake
      - breathing
      - &beats_a_minute
        tells: [beats_a_minute]
        when: {beats_a_minute: {over: 0}}
        say: ["The blood pressure cuff says [[{beats_a_minute}]].", "I counted [[{beats_a_minute} in a minute]].", "[[{beats_a_minute}]], going by the watch."]
      - skin
      - cardiac_history
      - &with_palpitations
        by: with_palpitations
        say:
          nothing: ["No, [[no pain anywhere]].", "[[That's the only thing]].", "[[Nothing else]], no."]
          chest_discomfort: ["[[{His} chest aches a bit]].", "{He} says [[there's some tightness in {his} chest]].", "[[It's sore behind the breastbone]].", "(hard) No pain, {he} says. Just [[a pressure in the middle of {his} chest]]."]
          cocaine: ["Nothing hurts, but [[{he} did some coke]] earlier.", "No. I should tell you [[{he} used cocaine]] tonight.", "Only that [[{he} smoked crack]] an hour ago.", "(hard) No. Well, don't get {him} in trouble, but [[{he} had a couple lines of blow]]."]
    updates:
      - {when: {skin: usual, consciousness: alert}, set: {skin: clammy}, say: ["[[{He}'s just broken out in a cold sweat]]."]}
  - id: palpitations-in-a-young-adult
    title: A younger adult's heart is fluttering
    keywords: [heart problem, palpitations, irregular heartbeat]
    speakers: [relative]
    facts: {incident: medical, complaint: heart_problem, age: 22..48, sex: [male, female], with_palpitations: [chest_discomfort, cocaine], cardiac_history: false, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} says [[{his} heart's fluttering]], and it's scaring {him}."
        - "{Person} keeps getting [[these extra thumps in {his} heartbeat]]."
    details: [age, awake, breathing, cardiac_history, *with_palpitations]
  - id: watch-shows-irregular-rhythm
    title: A caller feels an uneven heartbeat
    keywords: [heart problem, palpitations, irregular heartbeat, atrial fibrillation]
    speakers: [self]
    facts: {incident: medical, complaint: heart_problem, age: 38..75, sex: [male, female], beats_a_minute: 90..165, cardiac_history: false, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "[[My heart's jumping around like a fish]]. It doesn't hurt, it just won't quit."
        - "[[My watch keeps warning me about an uneven rhythm]], and I can feel it. No pain."
        - "(hard) I've got a funny feeling in my chest, like [[my heart keeps stumbling and catching up]]. It doesn't hurt."
    details: [*beats_a_minute, awake, breathing, cardiac_history]
  - id: implanted-defibrillator-fires
    title: An implanted defibrillator goes off
    keywords: [heart problem, defibrillator firing, implanted defibrillator]
    speakers: [relative, panicked]
    facts: {incident: medical, complaint: heart_problem, age: 52..86, sex: [male, female], implant_fired: true, skin: [usual, clammy], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, implant_fired]
      say:
        - "{Person} has a defibrillator in {his} chest and [[it just went off]]."
        - "It's {person}. [[That heart device they implanted has kicked {him} twice]]."
        - "{Person} was watching TV and [[{his} ICD fired]]."
        - "(hard) {Person} just got a shock [[from the box they put in for {his} heart]]."
    details: [age, awake, breathing, skin]
  - id: revived-at-the-gym
    title: A gym member is revived after a heart problem
    keywords: [heart problem, return of pulse, post arrest]
    speakers: [employee]
    facts: {incident: medical, complaint: heart_problem, age: 45..75, sex: [male, female], just_revived: true, consciousness: [alert, not_alert], breathing: normal}
    opening:
      tells: [incident, complaint]
      say: ["This is the gym. [[A member's heart gave out]] on the treadmill. We thought we'd lost {him}.", "We're a fitness club, and we nearly lost one of our regulars just now. [[It's {his} heart]]."]
    details: [just_revived, awake, breathing]
