beats:
  alarm_monitor_checked:
    by: alarm_check
    ask: saw_it
    prompt: "Has anyone there seen what set it off?"
    say:
      not_checked:
        - "[[We got no answer at the premises]]."
        - "Not that we know of. [[I'm still working down the contact list]]."
        - "[[Nobody's picked up]]. A keyholder is twenty minutes out."
  alarm_occupant_checked:
    by: alarm_check
    say:
      not_checked:
        - "[[I couldn't tell you, we came straight out]] and nobody's looked."
        - "[[I haven't checked]], so I don't know."
        - "(hard) I couldn't say. Somebody's guessing it's a false alarm, but [[nobody's actually gone through to look]]."
      all_clear:
        - "No. [[A few of us went through the whole place, and there's no smoke and no fire]]."
        - "[[Nothing. We checked everywhere]], top to bottom."
        - "(hard) People were yelling fire, but no. [[We walked the whole building and there's nothing]]."
      smoke_found:
        - "No flames, but [[there's smoke rolling down the hallway]], and I don't know from where."
        - "(hard) I didn't at first, I took it for a false alarm. But [[now there's smoke coming from under one of the doors]]."

situations:
  - id: monitored-business-signal
    title: An alarm company calls about a business
    keywords: [commercial fire alarm, automatic fire alarm, water flow alarm, trouble alarm]
    speakers: [alarm]
    facts: {incident: fire_alarm_system, alarm_premises: business, alarm_report: [fire, water_flow, trouble, offline, carbon_monoxide]}
    variants: [{alarm_report: tamper}]
    opening:
      tells: [incident, alarm_premises]
      say:
        - "This is {alarm_company}, operator 42, calling on [[the fire system at {store}, a retail account]]."
        - "{alarm_company} here. It's about [[the fire panel at a machine shop]] we monitor."
        - "Hi, it's {caller_first} with {alarm_company}, regarding [[the fire system at a dental office]]."
        - "{alarm_company} monitoring center, calling about [[the fire system at a lumberyard]]."
        - "(hard) {alarm_company} calling on [[the fire panel at Home Sweet Home, that's a furniture store]]."
    details:
      - by: alarm_report
        prompt: "What do you have on the alarm?"
        say:
          fire:
            - "[[A smoke detector activation]], zone 3, rear hallway."
            - "[[A pull station]], at the front entrance."
            - "(hard) It's been sending trouble signals all week, but [[this one's a real activation, a heat detector]]."
          water_flow:
            - "[[Sprinkler flow]], on riser 1."
            - "[[The flow switch on the sprinkler system has tripped]]."
            - "(hard) It came up as general fire, but let me read the zone. [[It's waterflow, on the main riser]]."
          trouble:
            - "[[A trouble signal only]], a low backup battery. No activation."
            - "[[The panel's showing trouble, a ground fault]]. Nothing has tripped."
            - "(hard) It's a smoke detector, zone 4. Sorry, not an activation. [[It's a trouble, the detector's lost contact]]."
          tamper:
            - "[[A tamper on the sprinkler valve]]. Nothing else."
            - "[[A supervisory signal]], low air pressure on the dry pipe."
          offline:
            - "No signal. [[A technician's taking it down for repairs until four]], so please disregard anything from there."
            - "[[We're putting it on test for two hours]], for the annual inspection."
            - "(hard) You may hear of smoke and waterflow alarms there. [[The inspector's testing all of it until noon]], so please disregard."
          carbon_monoxide:
            - "[[The CO detector has activated]], by the water heater. They're closed, and nobody's inside."
    updates:
      - {when: {alarm_report: trouble}, set: {alarm_report: fire}, say: ["Hold on, something else just came in. [[Now I have a smoke detector activation]] there."]}
      - {when: {alarm_report: fire}, say: ["I've reached a keyholder. She'll be there in fifteen minutes."]}

  - id: monitored-home-signal
    title: An alarm company calls about a home
    keywords: [residential fire alarm, automatic fire alarm, carbon monoxide alarm, smoke alarm]
    speakers: [alarm]
    facts: {incident: fire_alarm_system, alarm_premises: house, alarm_report: [fire, carbon_monoxide, water_flow], alarm_check: not_checked}
    opening:
      tells: [incident, alarm_premises]
      say:
        - "{alarm_company}, with [[a signal from the {surname} family's house]]."
        - "This is {caller_first} at {alarm_company}. I have [[an activation at a private home]]."
        - "{alarm_company}, operator 23. I've got [[an alarm at a single-family residence]]."
        - "Hi, this is {alarm_company}, calling in [[an alarm at a customer's home]], last name {surname}."
        - "(hard) {alarm_company} here. The account's under {surname} Plumbing, but [[the signal's from the owner's house]]."
    details:
      - by: alarm_report
        say:
          fire: ["[[Smoke detector]], upstairs hallway.", "[[Fire, from the heat sensor in the garage]]."]
          carbon_monoxide:
            - "[[Carbon monoxide]], in the basement."
            - "[[It's the CO sensor]] outside the bedrooms."
            - "(hard) It's the combination smoke unit in the hall, and [[it's the CO side that tripped]], not the smoke."
          water_flow: ["[[Waterflow, on the home's sprinklers]].", "[[It shows water moving in the fire sprinkler line]]."]
      - alarm_monitor_checked

  - id: monitored-general-alarm
    title: A general fire signal with few details
    keywords: [fire alarm, general fire alarm, automatic fire alarm, unknown alarm]
    speakers: [alarm]
    facts: {incident: fire_alarm_system, alarm_report: fire, alarm_premises: [unknown, business, house, hotel, apartments, hospital], alarm_check: not_checked}
    opening:
      tells: [incident, alarm_report]
      say:
        - "This is {alarm_company} with [[a fire alarm]] to report."
        - "{alarm_company}, operator 17. [[I have a general fire signal]] for you."
        - "Hi, {alarm_company} calling. [[One of our accounts just went into fire alarm]]."
        - "It's {caller_first} at {alarm_company}. [[I need to report a fire alarm activation]]."
        - "{alarm_company} central station, requesting dispatch on [[a fire alarm]]."
    details:
      - by: alarm_premises
        say:
          unknown:
            - "[[It doesn't say]]. There's no name on the account and no zone, only an address."
            - "[[I can't tell if it's a home or a business]], or which device. The record's blank."
            - "We just took over this account, and [[I have no premises type and no zone list]]."
            - "(hard) Commercial, I think. No, sorry, that's the last call. [[This one has no details at all]]."
          business: ["[[A tire shop]].", "[[It's a restaurant]], in a building of its own.", "(hard) It's called the Carriage House. [[It's an antiques store]], nobody lives there."]
          house: ["[[A single-family home]].", "[[Somebody's house]], two stories."]
          hotel: ["[[A motel]], forty rooms.", "(hard) It's called the Vineyard Residences, but [[it's a hotel, guests by the night]]."]
          hospital: ["[[It's a hospital]], the surgery wing."]
          apartments: ["[[An apartment complex]], building C.", "(hard) It's billed to a management company as a commercial account. [[It's sixty rental apartments]]."]
      - alarm_monitor_checked

  - id: alarm-heard-outside
    title: A fire alarm heard from the street
    keywords: [audible fire alarm, fire alarm sounding, alarm bells, fire alarm]
    speakers: [passerby, neighbor]
    place: corner
    facts: {incident: fire_alarm_system, alarm_report: fire, alarm_premises: [unknown, business, apartments]}
    opening:
      tells: [incident, alarm_report]
      say:
        - "[[I can hear a fire alarm going]], the kind with the recording that says to leave the building."
        - "[[There's a horn blaring and a voice saying fire, fire]], over and over."
        - "[[Somebody's fire alarm has been going for ten minutes]]. You can hear the recording telling people to get out."
        - "(hard) I took it for a car alarm, but [[it keeps announcing fire, evacuate]]."
        - "(hard) There's an awful racket out here. [[It's a recording that says there's a fire alarm and to get out]]."
    details:
      - by: alarm_premises
        say:
          unknown:
            - "[[I can't tell which building it is]]. There's shops and houses all mixed together."
            - "[[No idea, it's behind a high wall]]. Could be somebody's home, could be an office."
            - "[[I couldn't say]]. It's echoing from somewhere on the next block."
          business: ["[[It's the bank]]. It's closed.", "[[A warehouse]], with nobody around."]
          apartments: ["[[It's an apartment building]], three stories.", "[[Condos]]. A few people are coming out."]
      - {ask: flames_or_smoke, say: ["I can't see enough from where I am to say.", "I'd have to get closer to tell."]}

  - id: relayed-alarm
    title: A fire alarm passed on by another center
    keywords: [fire alarm, relayed alarm, alarm sounding]
    speakers: [center]
    place: corner
    facts: {incident: fire_alarm_system, alarm_report: fire, alarm_premises: [unknown, house, hotel]}
    opening:
      tells: [incident, alarm_report]
      say:
        - "It's {neighboring_county} dispatch with one that's on your side of the line. [[A caller said a fire alarm was going off]], then we lost them."
        - "{neighboring_county} here. We got a misrouted call for your area, [[a fire alarm sounding]]. The caller's gone, and there's no answer on callback."
        - "Hi, it's {neighboring_county} 911. A cell call hit our tower about [[a fire alarm ringing]] in your county. It dropped before we could transfer."
        - "{neighboring_county} communications, passing one along. [[Report of a fire alarm activation]], and the caller hung up on us."
    details:
      - by: alarm_premises
        say:
          unknown: ["[[They never said]], and it's not in our map. No word on what tripped, either.", "[[Unknown occupancy, unknown device]]. That's all we got."]
          house: ["[[They said it was their own house]].", "[[A farmhouse]], the caller lives there."]
          hotel: ["[[A roadside inn]]. It was a guest calling.", "[[A hotel]]. The caller was the night clerk."]

  - id: care-facility-alarm
    title: A fire alarm at a care facility
    keywords: [nursing home fire alarm, care facility alarm, institutional fire alarm, fire alarm]
    speakers: [nurse, employee]
    facts: {incident: fire_alarm_system, alarm_report: fire, alarm_premises: [short_stay_care, care_home, mixed_care], alarm_check: not_checked}
    opening:
      tells: [incident, alarm_report]
      say:
        - "(nurse) This is {caller}, the nurse on duty at {care_home}. [[Our fire alarm's going off]]."
        - "(nurse) {care_home}, this is the charge nurse. [[Our panel shows a smoke detector on the west hall]], and the bells are going."
        - "I'm on the desk at {care_home}. [[The fire bells just started]], and it's not a drill."
        - "I work at {care_home}, and [[the fire alarm's sounding all through the building]]."
        - "(nurse) I'm the supervising nurse at {care_home}. [[We have a fire alarm sounding]], and we're closing doors."
    details:
      - by: alarm_premises
        say:
          short_stay_care:
            - "[[Short-term convalescent. People stay a few weeks after surgery]], and then they go home."
            - "(hard) A nursing home, but just for rehab. [[They're all short stays, nobody lives here]]."
          care_home:
            - "[[A board and care. Our people live here for good]]."
            - "[[Assisted living. This is their home]]."
            - "(hard) A convalescent home. [[Everyone's long-term, they live here permanently]]."
          mixed_care:
            - "[[Senior apartments, with a skilled nursing wing]] in the same building."
            - "(hard) Part of it's like a hospital, skilled nursing, and [[the rest is retirement apartments]]."
      - {by: alarm_check, say: {not_checked: ["[[I can't see much from the desk]], and nobody's reported back.", "[[We don't know yet]]. Nobody's been to look."]}}

  - id: apartment-alarm-sounding
    title: A tenant reports the building's alarm
    keywords: [residential fire alarm, apartment fire alarm, alarm sounding]
    speakers: [relative, rambler, text]
    facts: {incident: fire_alarm_system, alarm_report: fire, alarm_premises: apartments, alarm_check: [not_checked, all_clear, smoke_found]}
    opening:
      tells: [incident, alarm_report, alarm_premises]
      say:
        - "[[The fire alarm's going off in my apartment building]]."
        - "[[The fire bells are ringing all through the fourplex where I live]]."
        - "I live in an apartment, and [[the fire alarm for the whole building is going]]."
        - "[[The fire horns just came on in the halls of our apartment house]]."
        - "(hard) People are banging on doors. [[All the smoke alarms in our condo building are going]]."
    details: [alarm_occupant_checked, fire_nobody_hurt]
    updates:
      - {when: {alarm_check: not_checked}, set: {alarm_check: smoke_found}, who: Second caller, say: ["I'm in the building with the alarm. [[The third-floor hall is full of smoke]]."]}

  - id: store-alarm-sounding
    title: An employee reports the alarm
    keywords: [commercial fire alarm, alarm sounding, false alarm]
    speakers: [employee]
    facts: {incident: fire_alarm_system, alarm_report: fire, alarm_premises: business, alarm_check: [not_checked, all_clear, smoke_found]}
    opening:
      tells: [incident, alarm_report, alarm_premises]
      say:
        - "[[The fire alarm's going here at {store}]]."
        - "[[We've got the fire horns and strobes going all over the office]]."
        - "I'm at work, and [[the fire alarm just went off in our restaurant]]."
        - "This is {caller} at the car dealership. [[Our fire alarm's sounding]]."
        - "(hard) We've had to clear everybody out. [[The fire alarm's going off at our warehouse]]."
    details: [alarm_occupant_checked, fire_nobody_hurt]

  - id: fire-panel-help
    title: A workplace calls about its fire panel
    keywords: [alarm reset, trouble alarm, fire drill, alarm test, fire panel]
    speakers: [employee]
    facts: {incident: fire_alarm_system, alarm_premises: business, alarm_report: [needs_reset, trouble, offline, water_flow]}
    opening:
      tells: [incident, alarm_premises]
      say:
        - "I'm the manager at {store}, and [[I'm calling about our fire alarm]]."
        - "This is {caller}, I look after an office building. [[It's about the fire panel]]."
        - "I work at {store}. [[It's about the store's fire alarm system]]."
        - "This is {caller} at the print shop, [[calling about our fire alarm panel]]."
    details:
      - by: alarm_report
        ask: what_happened
        prompt: "What's going on with it?"
        say:
          needs_reset:
            - "A kid pulled the handle, we watched him do it. There's no fire. [[We just need somebody to reset it]]."
            - "A ladder bumped the pull box. Nothing's wrong, but [[we can't get it to go back to normal without your key]]."
            - "(hard) It says FIRE in big red letters, but that was a painter's dust, and there's no smoke. [[Could someone come and clear it for us]]?"
          trouble:
            - "[[There's a yellow light that says Trouble]], and a little beep. The bells never went off."
            - "The horns aren't going, but [[the screen says System Trouble, phone line]]."
            - "(hard) It's been going off for an hour. [[The box on the wall beeps and says Trouble, battery]]. The sirens never went."
          offline:
            - "[[We're holding a drill at ten]], so please don't send anybody. I'll call when we're done."
            - "[[The contractor's shutting it off for the day]] to swap the panel. I was told to let you know."
            - "(hard) You might get calls about bells ringing and people out on the sidewalk. [[We're running a practice evacuation in ten minutes]]."
          water_flow:
            - "[[The sprinkler bell's ringing outside, and the screen says Waterflow]]. We haven't been in to see why."
            - "[[It's showing flow on the sprinkler pipe]], in a part that's locked up."

  - id: apartment-manager-alarm
    title: A property manager calls about a building's alarm
    keywords: [alarm reset, alarm out of service, trouble alarm, sprinkler alarm]
    speakers: [official]
    facts: {incident: fire_alarm_system, alarm_premises: apartments, alarm_report: [needs_reset, trouble, offline, water_flow, fire]}
    opening:
      tells: [incident, alarm_premises]
      say:
        - "This is {caller}, the property manager, about [[the fire alarm at our apartment complex]]."
        - "{caller} here, I'm the super. I'm calling about [[the fire system in one of our apartment buildings]]."
        - "This is {caller} in the leasing office. It's about [[the fire alarm system here at the apartments]]."
        - "Hi, I manage a condo building, and I'm calling about [[its fire alarm]]."
    details:
      - {ask: address, say: ["{address}.", "We're at {address}.", "{address}. The panel's in the lobby."]}
      - by: alarm_report
        ask: what_happened
        prompt: "What's going on with it?"
        say:
          needs_reset:
            - "Shower steam set it off, and I've checked, there's no fire. I've silenced it, but [[I need a crew to reset the panel]]."
            - "Movers knocked a pull station. All's well, but [[it won't re-arm, and I'm hoping you can come do it]]."
          trouble:
            - "[[The panel's had an amber trouble light since the power blinked]]. No alarm has sounded."
            - "(hard) A tenant told me the alarm was going, but [[it's only the panel chirping, with a trouble code]]."
          offline:
            - "[[It's been acting up, so we're taking it out of service until tomorrow]]. Please note that."
            - "[[The sprinkler company's draining and testing it from one to three]]. Ignore any signals."
          water_flow:
            - "[[The gong on the sprinkler riser is going, so water's running somewhere]]. I don't know where yet."
            - "(hard) A tenant called me about a fire bell ringing out back. [[It's the sprinkler flow alarm]], and I haven't found out why."
          fire:
            - "[[The smoke detectors have tripped on the second floor]], and the horns are going. I haven't been up there."

  - id: school-fire-drill
    title: A school gives notice of a drill
    keywords: [fire drill, alarm test, system on test]
    speakers: [official]
    facts: {incident: fire_alarm_system, alarm_report: offline}
    opening:
      tells: [incident, alarm_report]
      say:
        - "This is the front office at {school}. [[We're having our monthly fire drill at two]], with the alarm off line."
        - "{caller}, facilities at {school}. [[We'll be sounding the fire alarm to test it]] in a few minutes."
        - "Hi, it's the principal at {school}. [[We've got a fire drill in ten minutes]], so the alarm will be on test."
        - "(hard) This is {school}. The drama club's running a smoke machine in the gym, so [[we're switching the fire alarm off until three]]."
    details:
      - {ask: address, say: ["{address}.", "We're at {address}.", "The school's at {address}."]}
      - {ask: what_needed, say: ["Nothing, only make a note of it. I'll call when it's back on.", "Just so you know not to send anyone."]}

  - id: home-detector-sounding
    title: A detector sounding in a home
    keywords: [carbon monoxide alarm, smoke detector, detector malfunction, residential alarm]
    speakers: [relative, rambler, child]
    facts: {incident: fire_alarm_system, alarm_premises: house, alarm_report: [carbon_monoxide, fire, faulty_detector]}
    opening:
      tells: [incident, alarm_premises]
      say:
        - "[[One of the detectors in my house is making noise]] and it won't stop."
        - "[[There's an alarm beeping in our upstairs hall at home]]."
        - "I'm at home, and [[one of the alarms on our ceiling keeps sounding]]."
        - "[[We've got a detector going off here at the house]], and I don't know what to do about it."
        - "(child) [[The round thing on the ceiling in our house is beeping]]. My babysitter said to call."
        - "(child) My babysitter told me to call you. [[There's an alarm making noise in our house]]."
    details:
      - by: alarm_report
        say:
          carbon_monoxide:
            - "[[It's the carbon monoxide one]]. Four beeps, over and over."
            - "[[It says CO on it]], and the number's going up."
            - "(child) [[It's talking, it says carbon monoxide]]."
            - "(hard) The smoke alarm. No, wait, it talks. [[It's saying warning, carbon monoxide]]."
          fire:
            - "[[The smoke alarm, going full blast]], and now the others have joined in. We came outside without looking."
            - "(child) [[It's the smoke one, and it's really, really loud]]. We ran outside, so we don't know why."
          faulty_detector:
            - "[[A smoke detector that's gone haywire]]. It chirps once a minute, even with a new battery. There's no smoke."
            - "[[The smoke one. It's broken]], it's been giving one little peep all day, and I can't reach it."
            - "(child) [[It's the smoke one, and she says it's broken]]. It goes chirp, and then it waits. There's no smoke."
            - "(hard) The fire alarm. There's no fire, [[it's just worn out, it's blinking Replace]], and I can't get it down."
      - {ask: anyone_hurt, prompt: "Is anyone hurt or feeling sick?", say: ["No, we all feel fine.", "No, everybody's okay."]}

  - id: co-alarm-at-work
    title: A carbon monoxide alarm at a business
    keywords: [carbon monoxide alarm, carbon monoxide detector, carbon monoxide investigation]
    speakers: [employee]
    facts: {incident: fire_alarm_system, alarm_report: carbon_monoxide}
    opening:
      tells: [incident, alarm_report]
      say:
        - "[[The carbon monoxide detector's going off in our restaurant kitchen]]."
        - "I'm at the motel's front desk. [[The CO alarm by the boiler room is sounding]]."
        - "[[Our carbon monoxide alarm keeps going off]] in the back of the bakery."
        - "(hard) We've got a gas alarm going at the store, [[the one that says monoxide on it]]."
    details:
      - {ask: anyone_hurt, prompt: "Is anyone hurt or feeling sick?", say: ["No. No headaches, nothing.", "No, I asked everybody. We're all outside."]}
      - {ask: smell, say: ["No, nothing.", "Not a thing."]}
