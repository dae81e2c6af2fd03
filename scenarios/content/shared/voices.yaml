# What each kind of speaker says whatever the situation. Lead-ins and asides carry no fact.
voices:
  panicked:
    lead_ins: ["Oh my God.", "Please, please.", "Hello? Hello?", "I need help!", "Oh God, okay.", "You have to send somebody!"]
    lead_in_chance: 0.7
    locations:
      - "{location}! Please hurry!"
      - "{location}, {location}. Are they coming?"
      - "It's, oh God, {location}."
      - "{location}. Just get here!"
      - "{location}! Send them now!"
      - "Um, um, {location}!"
      - "It's {location}. Please, how long?"
      - "{location}. Did you get that?"
    corrections:
      - "{wrong_number} {street}. No! {number}! {address}!"
      - "It's {wrong_number}, I mean {number}, I can't think. {address}."
      - "{wrong_number} {street}! Wait, no, {number}! It's {number}!"
      - "Oh God, {wrong_number}, no, {address}!"
    relations: &family
      - {male: my son, female: my daughter, ages: [0, 38]}
      - {male: my brother, female: my sister, ages: [16, 70]}
      - {male: my boyfriend, female: my girlfriend, ages: [21, 45]}
      - {male: my husband, female: my wife, ages: [27, 92]}
      - {male: my dad, female: my mom, ages: [48, 110]}
      - {male: my grandfather, female: my grandmother, ages: [72, 110]}
  relative:
    lead_ins: ["Yes, hi.", "Hi, um.", "Yeah, hello.", "Yeah, hi."]
    locations:
      - "{location}."
      - "It's {location}."
      - "{location}, yeah."
      - "Um, {location}."
      - "That's at {location}."
      - "It's, uh, {location}."
      - "{location}. Did you get that?"
      - "Uh, it's {location}."
    corrections:
      - "{wrong_number} {street}. Sorry, I mean {number}."
      - "It's {wrong_number}, no, hang on, {address}."
      - "{wrong_number} {street}. No, {number}. Sorry."
      - "It's {wrong_number}, I mean {address}."
      - "{wrong_number} {street}. Wait, that's wrong. {number}."
    relations: *family
  neighbor:
    lead_ins: ["Yes, hello.", "Hello?", "Hi, yes.", "Yes, um."]
    locations:
      - "It's {location}."
      - "That's {location}."
      - "That's at {location}."
      - "{location}."
      - "Let's see. {location}."
      - "Um, {location}."
      - "Um, it's {location}."
      - "It's, um, {location}."
    corrections:
      - "{wrong_number} {street}. No, sorry, I'm mixing them up, it's {number}."
      - "I want to say {wrong_number} {street}. Let me look. No, it's {number}."
      - "{wrong_number} {street}. No, wait, it's {number}."
      - "It's {wrong_number}, or, no, sorry. {address}."
    relations:
      - {male: my neighbor's boy, female: my neighbor's girl, ages: [0, 17]}
      - {male: my neighbor, female: my neighbor, ages: [18, 110]}
      - {male: the man next door, female: the lady next door, ages: [30, 110]}
  child:
    label: Child
    own_words: true
    lead_ins: ["Hello? Is this 911?", "Um. Hi.", "Um, hello?"]
    locations:
      - "Um. {location}."
      - "I know it. It's {location}."
      - "It's {location}. I think that's how you say it."
      - "{location}."
      - "It's, um, {location}."
      - "{location}. Are you coming?"
    corrections:
      - "{wrong_number} {street}. No, wait. {number}. It says {number}."
      - "It's {wrong_number}. No, I messed up. {address}."
    relations:
      - {male: my little brother, female: my little sister, ages: [0, 7]}
      - {male: my big brother, female: my big sister, ages: [8, 24]}
      - {male: my daddy, female: my mommy, ages: [25, 49]}
      - {male: my grandpa, female: my grandma, ages: [50, 110]}
  rambler:
    # One short sentence may be all that stands between a lead-in and an aside, and it may be grave.
    lead_ins:
      - "Yes, hello, dear."
      - "Hello? Oh, good, you're there."
      - "Yes, hello, can you hear me all right?"
      - "Hello, is this the dispatcher?"
      - "Oh, hello. Yes."
    lead_in_chance: 0.6
    asides:
      - "I thought I'd better call."
      - "I hope you can help."
      - "That's why I'm calling."
      - "I figured I should call you."
    locations:
      - "It's {location}, down from where the old feed store was."
      - "{location}. People always go right past it."
      - "Well, that's {location}."
      - "That's {location}. Do you want me to spell it?"
      - "{location}. I'll say it again, {location}."
      - "Let me get this right. {location}."
      - "It's {location}. It's not hard to find."
    corrections:
      - "{wrong_number} {street}. No, that's not right. It's {number}."
      - "That's {wrong_number} {street}. No, I take that back, it's {number}."
      - "It's {wrong_number} {street}. Oh, what am I saying? {number}."
      - "{wrong_number} {street}. No, now, cross that out, it's {number}."
    relations:
      - {male: my grandson, female: my granddaughter, ages: [0, 26]}
      - {male: my nephew, female: my niece, ages: [18, 55]}
      - {male: my husband, female: my wife, ages: [60, 110]}
      - {male: my friend, female: my friend, ages: [50, 110]}
  passerby:
    lead_ins: ["Yeah, hi.", "Hey, so, um.", "Hi, yeah.", "Yeah, uh."]
    locations:
      - "Uh, hang on. My phone says {location}."
      - "Um, {location}, it looks like."
      - "Let me look. {location}."
      - "Looks like {location}."
      - "Hold on, I'm checking. {location}."
      - "The map says {location}."
      - "Uh, {location}."
      - "One second. Okay, it's {location}."
    corrections:
      - "{wrong_number} {street}, I think. No, I can see the number now, it's {number}."
      - "My phone says {wrong_number} {street}. No, wait, it just updated. {number}."
      - "Uh, {wrong_number} {street}. Sorry, I read that wrong, {number}."
    relations:
      - {male: this kid, female: this girl, ages: [0, 17]}
      - {male: some guy, female: this woman, ages: [18, 69]}
      - {male: this guy, female: a lady, ages: [25, 69]}
      - {male: an old man, female: an older lady, ages: [70, 110]}
  self:
    own_words: true
    sounds_like: {male: Male, female: Female}
    lead_ins: ["Yeah, hi.", "Hi.", "Hello, yes.", "Um, hi."]
    locations:
      - "I'm at {location}."
      - "{location}."
      - "It's {location}."
      - "Um, {location}."
      - "That's at {location}."
      - "It's, uh, {location}."
    corrections:
      - "{wrong_number} {street}. Sorry, no, {number}."
      - "I'm at {wrong_number}, no, what am I saying, {address}."
      - "It's {wrong_number}, I mean {address}."
      - "{wrong_number} {street}. No, that's not right. {number}."
  employee:
    lead_ins: ["Hi, um.", "Yeah, hi.", "Yes, hello."]
    lead_in_chance: 0.3
    locations:
      - "We're at {location}."
      - "{location}."
      - "It's {location}."
      - "We're right at {location}."
      - "Uh, {location}."
      - "Um, it's {location}."
    corrections:
      - "{wrong_number} {street}. Sorry, I said that wrong. We're at {number}."
      - "{wrong_number} {street}. No, sorry, {number}."
      - "We're at {wrong_number}, hang on, no. {address}."
    relations:
      - {male: a customer's boy, female: a customer's girl, ages: [0, 17]}
      - {male: one of our guys, female: my coworker, ages: [18, 66]}
      - {male: a customer, female: a customer, ages: [67, 110]}
  text:
    label: Text
    typed: true
    lead_ins: ["Is this 911?", "Hi.", "Hope this goes through."]
    lead_in_chance: 0.3
    locations:
      - "{location}"
      - "Its {location}"
      - "At {location}"
      - "Come to {location}"
      - "{location} pls"
      - "Location is {location}"
    corrections:
      - "{wrong_number} {street}. Sry {number}"
      - "{wrong_number} {street}. Typo, {number}"
      - "{wrong_number} {street}. I mean {number}"
    relations: *family
  nurse:
    label: Nurse
    own_words: true
    locations:
      - "{location}. I'll watch for them."
      - "We're at {location}."
      - "Um, it's {location}."
      - "{location}."
      - "That's at {location}."
      - "It's {location}."
    corrections:
      - "{wrong_number} {street}. Correction, {number}."
      - "{wrong_number} {street}. Sorry, I misread that. {number}."
    relations:
      - {male: one of our patients, female: one of our patients, ages: [0, 110]}
      - {male: "a {age}-year-old male", female: "a {age}-year-old female", ages: [1, 110]}
  alarm:
    label: Operator
    own_words: true
    locations:
      - "The address on the account is {location}."
      - "I show {location}."
      - "{location}."
      - "The premises is at {location}."
      - "That's {location}."
      - "I have it as {location}."
    corrections:
      - "{wrong_number} {street}. I apologize, I misread that. {address}."
      - "I show {wrong_number} {street}. Excuse me, {number}."
    relations: [{male: our subscriber, female: our subscriber, ages: [0, 110]}]
  officer:
    label: Officer
    own_words: true
    locations:
      - "{location}."
      - "Show it at {location}."
      - "It's going to be {location}."
      - "Location is {location}."
      - "Put it at {location}."
      - "That's {location}."
    corrections:
      - "{wrong_number} {street}. Correction, {number}."
      - "{wrong_number} {street}. Check that, {number}."
    relations: [{male: a male, female: a female, ages: [0, 110]}]
  crew:
    label: Crew
    own_words: true
    locations:
      - "{location}."
      - "Show it at {location}."
      - "Location is {location}."
      - "It's going to be {location}."
    corrections:
      - "{wrong_number} {street}. Correction, {number}."
      - "{wrong_number} {street}. Make that {number}."
    relations: [{male: a male, female: a female, ages: [0, 110]}]
  center:
    label: Other center
    own_words: true
    locations:
      - "We have it at {location}."
      - "{location}."
      - "I have {location}."
      - "It's {location}."
      - "We show {location}."
      - "Location is {location}."
    corrections:
      - "{wrong_number} {street}. Disregard, I misread my screen. It's {number}."
      - "{wrong_number} {street}. Sorry, correction, {number}."
    relations: [{male: a male, female: a female, ages: [0, 110]}]
  official:
    own_words: true
    locations:
      - "The location is {location}."
      - "That's {location}."
      - "{location}."
      - "It's at {location}."
      - "I have {location}."
      - "It's {location}."
    corrections:
      - "{wrong_number} {street}. Pardon me, no. It's {number}."
      - "{wrong_number} {street}. Excuse me, that should be {number}."
