beats:
  signs_of_life:
    by: signs_of_life
    prompt: "What's {he} doing right now?"
    say:
      still:
        - "Nothing. [[{He} hasn't moved at all, and I can't tell if {he}'s breathing]]."
        - "[[Just lying there, completely still]]. I don't know if {he}'s alive."
        - "[[{He}'s face down, and I haven't seen so much as a twitch]]."
        - "(hard) I keep waiting for {him} to get up. [[{He}'s motionless, {he} could be dead]]."
      moving:
        - "[[{He}'s sitting up now]], but {he} isn't getting to {his} feet."
        - "[[{He}'s moving {his} arms]] and trying to roll over."
        - "[[{He}'s up on one elbow, saying something]]. I can't hear what."
        - "(hard) I thought {he} was dead, honestly, but [[{he} just sat up]]."
      out_of_sight:
        - "[[I can't see {him} anymore]], so I couldn't say."
        - "[[I only got a glimpse]]. I didn't see whether {he} was moving."
        - "No idea. [[A truck's parked in the way now]]."
        - "[[I've lost sight of {him}]], I don't know."

situations:
  - id: person-down-seen-in-passing
    title: A passer-by sees someone on the ground
    keywords: [person down, man down, unknown medical, unknown problem]
    speakers: [passerby]
    place: corner
    facts: {incident: medical, complaint: unknown_problem, unknown_because: seen_from_afar, signs_of_life: [still, moving, out_of_sight]}
    opening:
      tells: [incident, complaint, unknown_because]
      say:
        - "[[There's a {man} lying on the sidewalk]] across the road. I think {he} needs an ambulance."
        - "[[Somebody's down on the grass by the bus stop]], a {man}. Send a medic."
        - "[[A {man}'s on the ground on the other side of the tracks]], and it looks medical."
        - "(hard) I took it for a pile of clothes, but [[it's a {man} stretched out by the curb]]. {He} needs a paramedic."
    details:
      - {ask: what_happened, prompt: "Do you know what happened?", say: ["No, {he} was already there. I can't get across.", "No idea. I didn't see it, and I can't get any closer."]}
      - signs_of_life
    updates:
      - {when: {signs_of_life: still}, set: {signs_of_life: moving}, say: ["Oh, wait. [[{He}'s sitting up]]."]}

  - id: person-down-seen-from-a-window
    title: Someone is seen on the ground from a window or on camera
    keywords: [person down, man down, unknown medical, unknown problem]
    speakers: [neighbor, employee]
    facts: {incident: medical, complaint: unknown_problem, unknown_because: seen_from_afar, signs_of_life: [still, moving]}
    opening:
      tells: [incident, complaint, unknown_because]
      say:
        - "From my window I can see [[a {man} lying in a driveway]]. {He} needs an ambulance, I think."
        - "I looked outside and [[there's a {man} flat on the lawn across the way]]. Something's wrong with {him}."
        - "(employee) I'm watching the cameras, and [[there's a {man} on the floor of the parking garage]]. We need medics."
        - "(hard) I don't know if it's a heart attack or a fall or what. [[There's a {man} on the ground out back]]."
    details:
      - {ask: what_happened, prompt: "Can you find out what's wrong?", say: ["I can't get out there, and I never saw how it started.", "Not from here, no. {He} was like that when I looked."]}
      - signs_of_life

  - id: medical-pendant-no-answer
    title: A medical pendant was pressed, and nothing more is known
    keywords: [medical alarm, medical alert, pendant activation, unknown medical]
    speakers: [alarm]
    facts: {incident: medical, complaint: unknown_problem, unknown_because: medical_alarm}
    opening:
      tells: [incident, complaint, unknown_because]
      say:
        - "This is {alarm_company} with [[a medical pendant activation]]."
        - "{alarm_company} calling. [[A subscriber's medical help button was pressed]]."
        - "This is {alarm_company}. [[We received a medical signal from a residence]]."
        - "{alarm_company}, requesting an ambulance for [[a personal medical alert]]."
    details:
      - {ask: what_happened, prompt: "Do you know what's wrong?", say: ["No. We only have the signal, and nothing on file.", "We don't. The unit has no speaker, and I have no details on the subscriber."]}
    updates:
      - {say: ["I've found a note on the account. There's a key in a lockbox by the side door."]}

  - id: caller-not-understood
    title: The caller's language is not understood
    keywords: [unknown medical, language barrier, unknown problem]
    speakers: [self]
    place: none
    facts: {incident: medical, complaint: unknown_problem, unknown_because: language}
    opening:
      tells: [incident, complaint]
      say:
        - "[[Ambulance, please]]. No English. {address}."
        - "[[Doctor. Please, doctor]]. {address}. Sorry, no English."
        - "{address}. [[Hospital, please, come]]. No English."
    details:
      - {ask: what_happened, say: ["Sorry. No understand. Ambulance.", "Please. Come, please."]}
      - tells: [unknown_because]
        who: CAD
        say:
          - "Caller continues in [[a language nobody in the room knows]]. No interpreter can be reached."
          - "[[Language not identified]], and the interpreter line is down."
          - "[[No interpreter available]]. Nothing more could be understood."
          - "[[Unable to communicate with caller]]. Nobody on duty can translate."

  - id: ambulance-wanted-by-front-desk
    title: A front desk asks for an ambulance for a guest
    keywords: [medical call, ambulance request, medical aid, unclassified medical]
    speakers: [employee]
    facts: {incident: medical, complaint: [not_learned, unknown_problem]}
    opening:
      tells: [incident]
      say:
        - "This is the front desk at the Parkview Inn. [[We need an ambulance for a guest]]."
        - "I'm the night clerk at the motel. [[We need paramedics for someone on the second floor]]."
    details:
      - by: complaint
        prompt: "What's the problem?"
        say:
          not_learned:
            - "[[The guest's wife knows, she's on my other line]]. Get them started, and I'll put her through."
            - "[[I haven't asked yet]]. Start them rolling while I connect you to the room."
            - "[[The guest wants to tell you herself]]. Hold on, it takes a minute to transfer."
          unknown_problem:
            - "[[Housekeeping saw a man lying in the hall, and nobody knows why]]. That's all I can find out."
            - "[[Somebody reported a man down by the ice machine]]. No one saw what happened, and I can't leave the desk."
      - {when: {complaint: not_learned}, shown: Status, say: ["Enter the call now. Medical questioning has not begun"]}

  - id: ambulance-wanted-caller-steps-away
    title: The caller asks for an ambulance and puts the phone down
    keywords: [medical call, ambulance request, medical aid, unclassified medical]
    speakers: [relative, panicked]
    facts: {incident: medical, complaint: not_learned, age: 30..88, sex: [male, female]}
    opening:
      tells: [incident]
      say:
        - "[[I need an ambulance for {person}]]."
        - "[[Send the paramedics]], it's {person}."
    details:
      - tells: [complaint]
        say:
          - "[[I'll tell you in one second]], I have to put the phone down and get the dog in."
          - "[[Hang on, let me get upstairs to {him} and I'll explain]]. Just start them."
          - "[[Wait, my battery's going, I'm switching to the house phone]]. Don't hang up."
          - "(hard) [[Hold on, I'll tell you, I've got to shut the stove off first]]."
      - {shown: Status, say: ["Enter the call now. The caller is coming back, and medical questioning has not begun"]}

  - id: ambulance-wanted-interpreter-joining
    title: An ambulance is wanted, and an interpreter is being connected
    keywords: [medical call, ambulance request, medical aid, unclassified medical]
    speakers: [self]
    place: none
    facts: {incident: medical, complaint: not_learned}
    opening:
      tells: [incident]
      say:
        - "[[Ambulance, please]], for my family. {address}. You have Spanish?"
        - "[[We need ambulance]]. {address}. Mandarin, please, I explain in Mandarin."
    details:
      - tells: [complaint]
        who: CAD
        say:
          - "Interpreter being connected. [[Complaint to follow]]."
          - "Caller holding for the interpreter, about one minute. [[Nature not asked yet]]."
          - "Language line is ringing. [[Questioning will start when they join]]."
      - {shown: Status, say: ["Enter the call now. Medical questioning has not begun"]}
