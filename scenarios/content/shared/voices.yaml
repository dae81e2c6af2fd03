# What each kind of speaker says whatever the situation. Lead-ins and asides carry no fact.
voices:
  panicked:
    lead_ins: ["Oh my God.", "Please, please.", "Hello? Hello?", "Help me, please!", "Oh God, okay.", "You have to send somebody!"]
    lead_in_chance: 0.7
    locations: ["{location}! Please hurry!", "{location}, {location}. Are they coming?", "It's, oh God, {location}.", "{location}. Just get here!"]
    corrections: ["{wrong_number} {street}. No! {number}! {address}!", "It's {wrong_number}, I mean {number}, I can't think. {address}."]
    relations: &family
      - {male: my son, female: my daughter, ages: [0, 38]}
      - {male: my brother, female: my sister, ages: [16, 70]}
      - {male: my boyfriend, female: my girlfriend, ages: [21, 45]}
      - {male: my husband, female: my wife, ages: [27, 92]}
      - {male: my dad, female: my mom, ages: [48, 110]}
      - {male: my grandfather, female: my grandmother, ages: [72, 110]}
  relative:
    lead_ins: ["Yes, hi.", "Hi, um.", "Yeah, hello.", "Hi, I need some help."]
    locations: ["{location}.", "It's {location}.", "We're at {location}.", "Um, {location}."]
    corrections: ["{wrong_number} {street}. Sorry, {number}. I don't know why I said that.", "It's {wrong_number}, no, hang on, {address}."]
    relations: *family
  neighbor:
    lead_ins: ["Yes, hello.", "Hi there.", "Hi, yes.", "Hello, I thought I'd better call."]
    locations: ["It's {location}.", "That would be {location}.", "{location}. I'll keep an eye out for them.", "{location}."]
    corrections: ["{wrong_number} {street}. No, sorry, I'm mixing them up, it's {number}.", "I want to say {wrong_number} {street}. Let me look. No, it's {number}."]
    relations:
      - {male: my neighbor's boy, female: my neighbor's girl, ages: [0, 17]}
      - {male: my neighbor, female: my neighbor, ages: [18, 110]}
      - {male: the man next door, female: the lady next door, ages: [30, 110]}
  child:
    label: Child
    own_words: true
    lead_ins: ["Hello? Is this 911?", "Um. Hi.", "I'm supposed to call you if something bad happens."]
    locations: ["Um. {location}.", "I know it. It's {location}.", "It's {location}. Am I in trouble?"]
    corrections: ["{wrong_number} {street}. No, wait. {number}. It says {number}."]
    relations:
      - {male: my little brother, female: my little sister, ages: [0, 7]}
      - {male: my big brother, female: my big sister, ages: [8, 24]}
      - {male: my daddy, female: my mommy, ages: [25, 49]}
      - {male: my grandpa, female: my grandma, ages: [50, 110]}
  rambler:
    lead_ins:
      - "Well, I went back and forth about calling, and my sister always says you'll never forgive yourself if you don't, so here I am."
      - "Now, I don't know if I've got the right department, and you can tell me if I haven't, but I'll just say it."
      - "Yes, hello, dear. I had to go find my glasses to dial, they're never where I left them. Anyway."
      - "I've been in this county forty-one years and I think I've called you people twice, so you know I don't do it lightly."
      - "So I was right in the middle of something, it doesn't matter what, well, it was the crossword, but anyhow."
      - "Bear with me, this is a new phone, my nephew set it up and I can't hear a thing on it."
    lead_in_chance: 1
    asides:
      - "And I said to myself, well, that's not right."
      - "I'm sure you get all sorts, but I thought somebody ought to know."
      - "I tried my cousin first, but she never picks up."
      - "You'll have to tell me if I'm going on."
      - "It's been one thing after another this week, I tell you."
    locations: ["It's {location}, down from where the feed store used to be.", "{location}. People always go right past it, so tell them to slow down.", "Well, that's {location}. They renamed it years back and I still call it the old thing."]
    corrections: ["{wrong_number} {street}. No, listen to me, that's my dentist's number. It's {number}."]
    relations:
      - {male: my grandson, female: my granddaughter, ages: [0, 26]}
      - {male: my nephew, female: my niece, ages: [18, 55]}
      - {male: my husband, female: my wife, ages: [60, 110]}
      - {male: my friend, female: my friend, ages: [50, 110]}
  passerby:
    lead_ins: ["Yeah, hi, I was just going by.", "Hey, so, I'm not from around here.", "Hi, I don't know if anybody's called this in.", "Yeah, uh."]
    locations: ["Uh, hang on. My phone says {location}.", "I don't really know the area. {location}, it looks like.", "Let me find a sign. {location}.", "{location}, I'm pretty sure."]
    corrections: ["{wrong_number} {street}, I think. No, I can see the number now, it's {number}."]
    relations:
      - {male: this kid, female: this girl, ages: [0, 17]}
      - {male: some guy, female: this woman, ages: [18, 69]}
      - {male: this guy, female: a lady, ages: [25, 69]}
      - {male: an old man, female: an older lady, ages: [70, 110]}
  self:
    own_words: true
    lead_ins: ["Yeah, hi.", "Hi.", "Hello, yes.", "Um, hi."]
    locations: ["I'm at {location}.", "{location}.", "It's {location}."]
    corrections: ["{wrong_number} {street}. Sorry, no, {number}.", "I'm at {wrong_number}, no, what am I saying, {address}."]
  employee:
    lead_ins: ["Hi, I'm calling from work.", "Yeah, hi.", "Hi, my manager told me to call."]
    lead_in_chance: 0.3
    locations: ["We're at {location}.", "{location}. Someone will meet them.", "It's {location}."]
    corrections: ["{wrong_number} {street}. Sorry, that's the mailing address. We're at {number}."]
    relations:
      - {male: a customer's boy, female: a customer's girl, ages: [0, 17]}
      - {male: one of our guys, female: my coworker, ages: [18, 66]}
      - {male: a customer, female: a customer, ages: [67, 110]}
  text:
    label: Text
    typed: true
    lead_ins: ["Can't call.", "Is this 911?", "Need help."]
    lead_in_chance: 0.3
    locations: ["{location}", "{location} pls hurry", "At {location}"]
    corrections: ["{wrong_number} {street}. Sry {number}"]
    relations: *family
  nurse:
    label: Nurse
    own_words: true
    locations: ["{location}. Main entrance, we'll meet them.", "We're at {location}.", "{location}. I'll have the paperwork ready."]
    corrections: ["{wrong_number} {street}. Correction, that's the office. We're {number}."]
    relations:
      - {male: one of our patients, female: one of our patients, ages: [0, 110]}
      - {male: "a {age}-year-old male", female: "a {age}-year-old female", ages: [1, 110]}
  alarm:
    label: Operator
    own_words: true
    locations: ["The address on the account is {location}.", "I show {location}.", "{location}."]
    corrections: ["{wrong_number} {street}. I apologize, that's billing. The site is {address}."]
    relations: [{male: our subscriber, female: our subscriber, ages: [0, 110]}]
  officer:
    label: Officer
    own_words: true
    locations: ["{location}.", "Show it at {location}.", "It's going to be {location}."]
    corrections: ["{wrong_number} {street}. Correction, {number}."]
    relations: [{male: a male, female: a female, ages: [0, 110]}]
  crew:
    label: Crew
    own_words: true
    locations: ["{location}.", "Show it at {location}."]
    corrections: ["{wrong_number} {street}. Correction, {number}."]
    relations: [{male: a male, female: a female, ages: [0, 110]}]
  center:
    label: Other center
    own_words: true
    locations: ["We have it at {location}.", "{location}.", "Caller gave us {location}."]
    corrections: ["{wrong_number} {street}. Stand by. Update from the caller, it's {number}."]
    relations: [{male: a male, female: a female, ages: [0, 110]}]
  official:
    own_words: true
    locations: ["The location is {location}.", "That's {location}.", "{location}."]
    corrections: ["I have {wrong_number} {street}. Pardon me, wrong line. It's {number}."]
