# 9-1-1 calls with nobody to talk to, and security alarms.
beats:
  security_keyholder:
    ask: keyholder
    say: ["Not yet. I'm still working down the list.", "I left a message for the first one, and I'll try the second.", "Yes, one's on the way, about twenty minutes out in a {car}."]

situations:
  - id: pocket-dial
    title: A cell phone dials 9-1-1 and nobody speaks
    keywords: [911 hang up, open line, wireless 911, abandoned call, pocket dial]
    speakers: [center]
    place: none
    facts: {incident: silent_call, line_connected: [false, true]}
    opening:
      who: On the line
      tells: [incident]
      say:
        - "Cloth rustling, and footsteps. You greet the caller twice and [[nobody answers you]]."
        - "Road noise and a turn signal clicking. You ask where the emergency is and [[get no reply]]."
        - "(hard) A ball game on a radio, and a crowd cheering. [[Nothing you say gets a response]]."
    details:
      - by: line_connected
        who: Phone screen
        say:
          true:
            - "Wireless, {phone}. [[Call timer at 1:10 and counting]]."
            - "Wireless, {phone}. [[The call is still up]] after a minute."
            - "(hard) Wireless, {phone}. The audio cuts out for a few seconds, then [[comes back, and the timer keeps running]]."
          false:
            - "Wireless, {phone}. [[Call ended at 0:09]], with no location."
            - "Wireless, {phone}. [[The call drops]] before a location comes in."
            - "(hard) Wireless, {phone}. It stayed up for twenty seconds, but [[it has now cleared]]. No location came in."

  - id: silent-landline
    title: A call from a phone line with nobody on it
    keywords: [911 hang up, silent 911 call, open line, incomplete call]
    speakers: [center]
    place: none
    facts: {incident: silent_call, line_connected: [false, true]}
    opening:
      who: On the line
      tells: [incident]
      say:
        - "A television, and a clatter like a receiver being set down. [[No one speaks to you]]."
        - "A low hum and a clock ticking. You try voice, then TTY, and [[neither gets an answer]]."
        - "(hard) Buttons being pressed, and a baby babbling happily some way off. [[Nobody responds when you speak]]."
    details:
      - by: line_connected
        who: On the line
        say:
          true:
            - "A minute later [[you can still hear the room]]."
            - "[[The same sounds go on]], and the phone stays off the hook."
            - "(hard) There is a click, but [[the room sounds carry on]]."
          false:
            - "Then [[a click, and a dial tone]]."
            - "After a few seconds [[the phone is put back on the hook]]."
            - "(hard) You get ready for a long listen, but [[the line goes dead]]."
      - {who: Phone screen, say: ["Internet phone, {phone}. No address on file.", "{phone}. Address record not found."]}

  - id: silent-call-handed-over
    title: Another center passes on a call with no voice contact
    keywords: [911 transfer, 911 hang up, open line, misrouted 911 call]
    speakers: [center]
    place: none
    facts: {incident: silent_call, line_connected: [false, true]}
    opening:
      tells: [incident]
      say:
        - "{neighboring_county} here. We got a cell call off a tower on your side, and [[nobody ever said a word to us]]."
        - "Hi, it's {neighboring_county}. One of your 911 calls rolled over to us. [[No voice contact]], just wind."
    details:
      - by: line_connected
        ask: still_happening
        prompt: "Is the call still going?"
        say:
          true:
            - "Yes, [[I've still got it, and I'm bridging it to you now]]."
            - "It is. [[Two minutes and they haven't hung up]]. It's all yours."
            - "(hard) I thought we'd lost it, but [[it's still live]]. Sending it over."
          false:
            - "No, [[it dropped after about five seconds]]. We never got a fix on it."
            - "No. [[They were gone before we could get a location]]."
            - "(hard) It was wide open when I dialed you, but [[it just quit]], and it never plotted."
      - {ask: phone, prompt: "What number was it from?", say: ["{phone}.", "It shows as {phone}."]}

  - id: call-cut-short
    title: A 9-1-1 call ends before it has begun
    keywords: [911 hang up, abandoned 911 call, dropped call, 911 disconnect]
    speakers: [center]
    place: none
    facts: {incident: silent_call, line_connected: false}
    opening:
      who: On the line
      tells: [incident, line_connected]
      say:
        - "One ring on a 9-1-1 trunk. [[It stops before you can pick up]]."
        - "A man says, \"Oh, uh, hi, I'm over at the,\" and [[the call cuts off]]."
        - "(hard) Some giggling, a young voice says, \"It's ringing, it really works,\" and [[they hang up]]."
    details:
      - {who: Callback, say: ["{phone} goes straight to voicemail.", "{phone} rings eight times with no answer."]}

  - id: business-security-signal
    title: An alarm company reports a signal from a business
    keywords: [commercial burglary alarm, holdup alarm, silent alarm, robbery alarm, commercial alarm]
    speakers: [alarm]
    facts: {incident: alarm_signal, alarm_premises: business, alarm_report: [intrusion, holdup, fire]}
    opening:
      tells: [incident, alarm_premises]
      say:
        - "This is {alarm_company} with [[an activation at {store}]]."
        - "{alarm_company}, operator 42. [[I have a signal coming in from {store}]]."
    details:
      - by: alarm_report
        say:
          intrusion:
            - "[[Rear door contact, then motion in the stockroom]]."
            - "[[Glass break sensor]], front of the store."
            - "(hard) The rear fire exit was opened. [[It's a burglar zone]]."
          holdup:
            - "[[The silent button under register two]]. We don't call the site on those."
            - "(hard) It's a silent holdup signal, [[the money clip in the cash drawer]]. That's all I have."
          fire:
            - "[[Smoke detector, stockroom]]. That's the only zone."
            - "(hard) We monitor burglary and fire there, and [[this one's the heat detector]] in the back."
      - security_keyholder
    updates:
      - {say: ["{alarm_company} again. The manager's on the way, and will wait out front."]}

  - id: home-security-signal
    title: An alarm company reports a signal from a home
    keywords: [residential burglary alarm, panic alarm, duress alarm, residential alarm]
    speakers: [alarm]
    facts: {incident: alarm_signal, alarm_premises: house, alarm_report: [intrusion, panic, duress, fire]}
    opening:
      tells: [incident, alarm_premises]
      say:
        - "{alarm_company} calling, with [[an activation at the {surname} residence]]."
        - "Hi, {alarm_company}. [[I've got a system tripped at a private home]], last name {surname}."
    details:
      - by: alarm_report
        say:
          intrusion:
            - "[[Living room motion]], with the system armed away."
            - "(hard) It's coded burglary, [[the sensor on the basement window]]. That's the only zone."
          panic:
            - "[[Someone pressed the police button on the keypad]]. No answer on the house phone."
            - "(hard) It came from a key fob. Let me see if it's medical. No, [[it's the police panic]]."
          duress:
            - "[[It was turned off with the duress code]], so we haven't called the house."
            - "(hard) It's been disarmed, but [[with the special code they're given for when someone's making them do it]]."
          fire:
            - "[[Upstairs hallway smoke detector]]. No answer at the house."
            - "(hard) Motion in the, sorry, wrong line. [[It's the kitchen heat sensor]]."
      - security_keyholder

  - id: burglar-siren-next-door
    title: A neighbor hears a burglar alarm
    keywords: [audible alarm, residential burglary alarm, ringing alarm]
    speakers: [neighbor, rambler]
    facts: {incident: alarm_signal, alarm_premises: house, alarm_report: intrusion}
    opening:
      tells: [incident, alarm_premises]
      say:
        - "[[There's a siren going on the house across the street]], and they're away."
        - "(hard) I can't hear myself think. [[Next door's alarm has been whooping]] for ten minutes."
    details:
      - tells: [alarm_report]
        say:
          - "The burglar one. [[There's a recording that keeps saying intruder]]."
          - "[[It's the one for break-ins]]. They set it off by accident once and it was just like this."
      - {ask: saw_it, prompt: "Can you see anything wrong at the house?", say: ["No. It's all shut up, and I don't see anybody.", "Not from here. Doors closed, no cars, no smoke."]}
