# Calls from someone who only heard about it, so that nothing can be learned of the patient.
beats:
  relayed_address:
    ask: address
    say: ["{He}'s at {address}.", "It's {address}.", "Um, {address}."]
  relayed_only:
    tells: [relayed_only]
    say:
      - "No, [[I'm across town, and nobody's picking up now]]. That's all I know."
      - "[[I'm not, I only got a message]]. I can't tell you how {he} is."
      - "No, [[I'm at work, and the call dropped before I could ask anything]]."
      - "[[I'm an hour away]], and I don't know any more than that."
situations:
  - id: secondhand-drowning
    title: A secondhand report of a near drowning
    keywords: [drowning, near drowning]
    speakers: [relative]
    facts: {incident: medical, complaint: drowning, age: 19..60, sex: [male, female], relayed_only: true}
    opening: {tells: [incident, complaint], say: ["I just heard {person} [[nearly drowned at a pool party]].", "Somebody told me {person} [[had an accident in the swimming pool]]."]}
    details: [relayed_address, relayed_only, age]
  - id: secondhand-shock
    title: A secondhand report of an electric shock
    keywords: [electrocution, electric shock]
    speakers: [relative]
    facts: {incident: medical, complaint: electrocution, age: 22..70, sex: [male, female], relayed_only: true}
    opening: {tells: [incident, complaint], say: ["I just heard {person} [[got shocked fixing a light]].", "I'm told {person} [[took a jolt from the fuse box]]."]}
    details: [relayed_address, relayed_only, age]
  - id: secondhand-fall
    title: A secondhand report of a fall
    keywords: [fall, fall victim]
    speakers: [relative]
    facts: {incident: medical, complaint: fall, age: 68..94, sex: [male, female], relayed_only: true, patient_in_public: false}
    opening: {tells: [incident, complaint, patient_in_public], say: ["I just heard {person} [[is on the floor at home after a fall]].", "{Person} got word to me that [[{he} fell in the kitchen at home and can't get up]]."]}
    details: [relayed_address, relayed_only, age]
  - id: secondhand-headache
    title: A secondhand report of a headache
    keywords: [headache, migraine]
    speakers: [relative]
    facts: {incident: medical, complaint: headache, age: 25..80, sex: [male, female], relayed_only: true}
    opening: {tells: [incident, complaint], say: ["{Person} asked me to get {him} an ambulance [[for a headache]].", "I just heard {person} [[is in bed with head pain]] and wants help."]}
    details: [relayed_address, relayed_only, age]
  - id: secondhand-heart-problem
    title: A secondhand report of a heart problem
    keywords: [heart problem, palpitations]
    speakers: [relative]
    facts: {incident: medical, complaint: heart_problem, age: 45..88, sex: [male, female], relayed_only: true}
    opening: {tells: [incident, complaint], say: ["{Person} got word to me that [[{his} heart's acting funny]].", "I just heard {person} [[has something wrong with {his} heartbeat]]."]}
    details: [relayed_address, relayed_only, age]
  - id: secondhand-exposure
    title: A secondhand report of heat illness
    keywords: [heat exposure, heat exhaustion]
    speakers: [relative]
    facts: {incident: medical, complaint: exposure, age: 60..90, sex: [male, female], relayed_only: true}
    opening: {tells: [incident, complaint], say: ["{Person} is home with the air conditioner broken, and I hear [[the heat's making {him} ill]].", "I'm told {person} [[got overheated]] walking home."]}
    details: [relayed_address, relayed_only, age]
  - id: secondhand-entrapment
    title: A secondhand report of someone stuck
    keywords: [entrapment, person trapped]
    speakers: [relative]
    facts: {incident: medical, complaint: entrapment, age: 22..66, sex: [male, female], relayed_only: true, patient_below_ground: [false, true]}
    opening: {tells: [incident, complaint], say: ["I just heard {person} [[might be stuck in something]] at {his} shop.", "{Person} got word to me that [[{he}'s caught and can't get loose]]. I don't know in what."]}
    details:
      - relayed_address
      - by: patient_below_ground
        say:
          true: ["[[Down in the basement]], apparently.", "[[In the cellar]], from what I was told."]
          false: ["[[On the ground floor]], from what I was told.", "[[On the main floor]]. That place has no basement."]
      - relayed_only
  - id: secondhand-overdose
    title: A secondhand report of an overdose
    keywords: [overdose, poisoning]
    speakers: [relative]
    facts: {incident: medical, complaint: overdose, age: 19..60, sex: [male, female], relayed_only: true}
    opening: {tells: [incident, complaint], say: ["I just heard {person} [[took too much of something]].", "A friend says {person} [[may have overdosed]]. I don't know on what."]}
    details: [relayed_address, relayed_only, age]
  - id: secondhand-pregnancy
    title: A secondhand report of a pregnancy problem
    keywords: [pregnancy problem, maternity]
    speakers: [relative]
    facts: {incident: medical, complaint: pregnancy, age: 19..38, sex: female, relayed_only: true}
    opening: {tells: [incident, complaint], say: ["{Person} is expecting, and she got word to me that [[something's going on with the pregnancy]].", "I just heard {person} [[needs an ambulance for her pregnancy]]."]}
    details: [relayed_address, relayed_only, age]
