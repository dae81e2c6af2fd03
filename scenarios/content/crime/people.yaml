# People in crisis, out of touch, missing or found dead.
beats:
  their_home_address:
    ask: address
    prompt: "What's {his} address?"
    say: ["{address}.", "It's {address}.", "{He} lives at {address}.", "Hang on, I have it here. {address}."]
  caller_with_them:
    by: caller_with_person
    prompt: "Are you with {him} right now?"
    say:
      true:
        - "Yes, [[{he}'s right here next to me]]."
        - "Yes, [[we're both in the kitchen]]. I'm not leaving {him}."
        - "Yes. [[I'm in the room with {him}]]."
        - "(text) Yes [[{he}'s right beside me]]"
        - "(hard) Yes. I drove over to check on {him}, and [[I'm with {him} now]]."
      false:
        - "No, [[I'm two hours away]]."
        - "No. [[I'm at work, and {he}'s at home]]."
        - "[[I'm in another state]], I can't get there."
        - "(text) No [[I'm out of town]]"
        - "(hard) I've got {him} on the other phone, but no, [[I'm clear across the county]]."

situations:
  - id: relative-talks-of-suicide
    title: A family member talks of suicide
    keywords: [suicidal person, suicide threat, mental health crisis, check welfare]
    speakers: [relative, panicked, text]
    facts: {incident: person_concern, worry_about: suicide_threat, caller_with_person: [true, false], age: 19..60, sex: [male, female]}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[{Person} says {he}'s going to kill {himself}]]."
        - "[[{Person} just told me {he} wants to end {his} life]]."
        - "(hard) I just want someone to check on {person}. [[{He} says {he} plans to die tonight]]."
    details:
      - their_home_address
      - caller_with_them
      - {ask: anyone_hurt, prompt: "Has {he} hurt {himself}?", say: ["No. {He} says {he} hasn't done anything.", "Not yet, no."]}
      - {ask: weapons, prompt: "Are there any weapons?", say: ["No, none in the house.", "Not that I know of."]}
    updates:
      - {when: {caller_with_person: true}, say: ["{He} says {he}'ll talk to them when they get here."]}

  - id: friend-says-goodbye
    title: A friend talks of suicide
    keywords: [suicidal person, suicide threat, check welfare, emotionally disturbed person]
    speakers: [relative, text]
    facts: {incident: person_concern, worry_about: suicide_threat, caller_with_person: [false, true]}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[My friend's been saying {his} goodbyes and says {he}'s ending it today]]."
        - "[[I found out my friend wrote a suicide note]], and {he} says {he} means it."
        - "(hard) My friend has a psychiatrist, but the office is closed. [[{He} told me that {he}'s going to take {his} own life]]."
    details:
      - their_home_address
      - caller_with_them
      - {ask: anyone_hurt, prompt: "Has {he} hurt {himself}?", say: ["{He} says no, not yet.", "No, {he} hasn't done anything so far."]}
      - {ask: happened_before, say: ["{He}'s been low, but never like this.", "Once, a couple of years ago."]}

  - id: caller-is-suicidal
    title: The caller is thinking of suicide
    keywords: [suicidal caller, suicide threat, mental health crisis]
    speakers: [self]
    facts: {incident: person_concern, worry_about: suicide_threat, caller_with_person: true}
    opening:
      tells: [caller_with_person, worry_about, incident]
      say:
        - "[[I'm thinking about killing myself]], and I don't trust myself tonight."
        - "[[I don't want to be alive anymore]]. I think I'm going to do something."
        - "(hard) I'm sorry to bother you, I didn't know who to call. [[I've been planning to end my life]], and it's scaring me."
    details:
      - {ask: anyone_hurt, prompt: "Have you hurt yourself?", say: ["No. I called you first.", "No, I haven't done anything."]}
      - {ask: how_many, prompt: "Is anyone there with you?", say: ["No, it's just me.", "Only my dog."]}

  - id: suicide-attempt-interrupted
    title: A suicide attempt is interrupted
    keywords: [suicide attempt, attempted suicide, psychiatric emergency]
    speakers: [relative, panicked]
    facts: {incident: person_concern, worry_about: suicide_attempt, caller_with_person: true, age: 19..70, sex: [male, female]}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[{Person} just tried to kill {himself}]]. I walked in and stopped it."
        - "(hard) I need somebody to come check on {person}. [[{He} was trying to end {his} life]], and I got there just in time."
        - "[[{Person} tried to take {his} own life]] a few minutes ago. I got there in time."
    details:
      - caller_with_them
      - {ask: awake, prompt: "Is {he} awake?", say: ["Yes, awake and breathing fine. {He}'s crying.", "Yes, {he}'s talking. I want {him} seen at the hospital."]}
      - {ask: what_took, prompt: "Did {he} take anything?", say: ["No, {he} didn't take anything, and {he}'s not hurt.", "No, no pills, nothing."]}

  - id: losing-touch-with-reality
    title: Someone is hearing voices or acting strangely
    keywords: [emotionally disturbed person, mental health crisis, psychiatric emergency, abnormal behavior]
    speakers: [relative, panicked]
    facts: {incident: person_concern, worry_about: odd_behavior, caller_with_person: true, age: 20..58, sex: [male, female]}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[{Person} is hearing voices]] and has covered all the windows with foil."
        - "[[{Person} hasn't slept in four days and thinks the TV is sending {him} orders]]."
        - "(hard) {Person} says there are burglars in the walls, and [[{he}'s talking to people who aren't there]]."
    details:
      - caller_with_them
      - {ask: history, say: ["Schizophrenia. {He} quit {his} medicine last month.", "{He}'s bipolar. It gets like this when {he}'s off the pills."]}
      - {ask: drinking, say: ["No, {he} doesn't touch any of that.", "No, nothing."]}

  - id: parent-not-answering
    title: An older parent cannot be reached
    keywords: [welfare check, check the well-being, missing adult, attempt to contact]
    speakers: [relative]
    facts: {incident: person_concern, worry_about: out_of_touch, believed_home: [true, false], age: 74..92, sex: female}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[I haven't been able to reach my mother since Sunday]], and we talk every day."
        - "[[My aunt isn't picking up the phone]], two days now."
        - "(hard) I don't know if this is a missing person report or what. [[My mom hasn't answered the phone in two days]]."
    details:
      - their_home_address
      - by: believed_home
        prompt: "Where do you think {he} is?"
        say:
          true:
            - "[[At home, {he} never goes anywhere]]. I'm out of state or I'd go knock."
            - "[[In the house]]. The neighbor says the car's there and the TV's on."
            - "(hard) I was afraid {he}'d gone off somewhere, but [[{his} phone shows {him} at the house]], and the car's in the driveway."
          false:
            - "I have no idea. [[I've been through the whole house and {he}'s not in it]]. Nobody's seen {him}."
            - "[[Not at home, and the car's gone]]. I've tried everyone {he} knows."
            - "(hard) I was sure I'd find {him} on the floor, but I let myself in and [[the place is empty]]. No one knows where {he} went."
      - age
    updates:
      - {when: {believed_home: true}, set: {believed_home: false}, say: ["The neighbor just went in with the spare key. [[{He}'s not there, and nobody knows where {he} is]]."]}

  - id: coworker-absent
    title: A reliable worker has not come in
    keywords: [welfare check, check the well-being, missing adult]
    speakers: [employee]
    facts: {incident: person_concern, worry_about: out_of_touch, believed_home: [true, false]}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[Our bookkeeper hasn't shown up or called in three days]], and that's not like {him}."
        - "[[One of my staff has missed two shifts and {his} phone just rings]]."
    details:
      - their_home_address
      - by: believed_home
        prompt: "Where do you think {he} is?"
        say:
          true: ["[[In {his} apartment]], I'd think. {His} car's in its spot. Could someone knock?", "[[Home]]. {He} lives alone, and the lights are on."]
          false: ["[[Nobody knows]]. {His} roommate says {he} never came home Monday.", "That's just it. [[{His} family's searched the apartment and they can't find {him} either]]."]
      - {ask: history, say: ["Not that I know of.", "{He}'s never mentioned any."]}

  - id: neighbor-not-coping
    title: An older neighbor may not be managing
    keywords: [welfare check, elder check, check the well-being]
    speakers: [neighbor, rambler]
    facts: {incident: person_concern, worry_about: not_coping}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[I'm worried the old gentleman next door isn't managing on his own]]. I don't think his heat's been on."
        - "[[The widower across the road has stopped taking in his mail]], and he only waves from the window."
        - "(hard) I can see my neighbor in his kitchen, but [[he's ninety and I haven't seen groceries go in for weeks]]."
    details:
      - {ask: anyone_hurt, prompt: "Is he sick or hurt?", say: ["Not that I can tell. He's up and around.", "He says he's fine, but he would."]}

  - id: child-not-found
    title: A child cannot be found
    keywords: [missing child, lost child, missing juvenile]
    speakers: [panicked, relative]
    facts: {incident: person_concern, worry_about: gone, age: 4..9, sex: [male, female]}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[I can't find {person}]]! We've looked everywhere!"
        - "[[{Person} was playing in the yard and now {he}'s gone]]."
        - "(hard) I thought {person} was hiding, it's a game {he} plays. But [[we've been through every room and {he}'s nowhere]]."
    details:
      - age
      - {ask: last_seen, prompt: "When did you last see {him}?", say: ["Half an hour ago.", "Twenty minutes, maybe twenty-five."]}
      - {ask: suspect_description, prompt: "What does {he} look like?", say: ["Brown hair, yellow shirt, light-up sneakers.", "Small for {his} age, with glasses and a blue jacket."]}
    updates:
      - {say: ["The neighbors are out looking now. Still nothing."]}

  - id: resident-walked-away
    title: A care home resident has walked away
    keywords: [missing adult, endangered missing person, walkaway, dementia wandering]
    speakers: [nurse]
    facts: {incident: person_concern, worry_about: gone, age: 72..93, sex: [male, female]}
    opening:
      tells: [worry_about, incident]
      say:
        - "This is the charge nurse at {care_home}. [[A resident has left the building and we can't locate {him}]]."
        - "I'm a nurse at {care_home}. [[One of our memory care residents is unaccounted for]]. We've searched the grounds."
        - "(hard) This is the nurse at {care_home}, about a patient with dementia. [[{He} slipped out a side door and we don't know where {he} went]]."
    details:
      - age
      - {ask: last_seen, prompt: "When was {he} last seen?", say: ["At the last rounds, about an hour ago.", "Forty minutes ago, in the day room."]}

  - id: teenager-ran-away
    title: A teenager has not come home
    keywords: [runaway juvenile, missing juvenile, missing person]
    speakers: [relative]
    facts: {incident: person_concern, worry_about: gone, age: 13..17, sex: [male, female]}
    opening:
      tells: [worry_about, incident]
      say:
        - "[[{Person} never came home from school yesterday]], and none of {his} friends know where {he} is."
        - "(hard) We had a big family argument last night, and [[this morning {person} is gone]]. I have no idea where."
    details:
      - age
      - {ask: happened_before, say: ["Once, but {he} was back in two hours.", "Never. And {his} phone's off."]}

  - id: forced-into-car
    title: Someone is forced into a vehicle
    keywords: [kidnapping, abduction, person taken by force]
    speakers: [passerby, panicked, employee]
    place: corner
    facts: {incident: person_concern, worry_about: abducted, in_progress: true}
    opening:
      tells: [worry_about, incident, in_progress]
      say:
        - "[[Two men just dragged a woman into a car and drove off]]! She was screaming for help!"
        - "[[A man grabbed a girl off the sidewalk and took off with her in his car]]. She was yelling that she didn't know him."
        - "(hard) I thought I was watching a carjacking, but [[two men forced a guy into their trunk and drove away with him]]."
    details:
      - {ask: vehicle, say: ["A {car}. I didn't get the plate.", "A {car}, with a taillight out."]}
      - {ask: suspect_where, prompt: "Which way did they go?", say: ["Toward {highway}, fast.", "North. I can't see them anymore."]}

  - id: bones-found
    title: Human bones are found
    keywords: [human remains, skeletal remains, bones found, death investigation]
    speakers: [relative, employee]
    facts: {incident: remains_found}
    opening:
      tells: [incident]
      say:
        - "We were digging a trench and [[we turned up a human skull]]."
        - "We were clearing brush and [[there's a skeleton back here, with boots still on]]."
        - "(hard) We found some bones out back and figured it was a deer. But [[there's a jaw with fillings in the teeth]]."
    details:
      - {ask: when, prompt: "How long does it look to have been there?", say: ["Years, I'd guess.", "A long time. There are roots growing through."]}

  - id: long-dead-tenant
    title: A tenant is found long dead
    keywords: [dead body, unattended death, deceased person, death investigation]
    speakers: [employee]
    facts: {incident: remains_found}
    opening:
      tells: [incident]
      say:
        - "I do maintenance at an apartment building. I opened up a unit and [[the tenant's been dead for weeks]]."
        - "I'm the super here, and [[there's a badly decomposed man in number six]]."
        - "(hard) We had complaints about an odor from one of our apartments, and I thought it was sewage. [[It's the tenant. He must have died a month ago]]."
    details:
      - {ask: breathing, prompt: "Is there any chance he's breathing?", say: ["No. You can hardly tell who it was.", "No chance at all. Not after this long."]}
      - {ask: anyone_inside, prompt: "Is anyone else inside?", say: ["No. I shut the door and came out.", "No, he lived alone."]}

  - id: remains-on-bank
    title: Remains are found on a creek bank
    keywords: [body found, human remains, body parts, death investigation]
    speakers: [passerby, relative]
    facts: {incident: remains_found}
    opening:
      tells: [incident]
      say:
        - "My dog pulled me off the trail and [[there's what's left of a person]] in the weeds."
        - "I was walking by the creek and [[there's a human foot in a shoe]] up on the bank. Just that."
        - "(hard) There's something by the creek that I took for a mannequin. [[It's a real body, and it's mostly rotted away]]."
    details:
      - {ask: saw_it, prompt: "Are you sure of what you're seeing?", say: ["I wish I weren't. It's been here for months, by the look of it.", "Yes. There's bone showing. It's been out here a long time."]}
      - {ask: caller_there, say: ["Yes, I've backed off a ways. I didn't touch anything.", "I'm up by the road, so I can show them."]}
