# Special events, private ambulances and second reports of one incident.
beats:
  closeout_event_desk:
    shown: Event
    by: event_has_dispatcher
    say:
      true: ["[[One of our dispatchers is assigned]] and tracks the event's units in CAD", "[[Our dispatcher is at the command post]], running event units in CAD"]
      false: ["[[None of our dispatchers is assigned]]; the event has its own medical staff and an ADM incident"]
  closeout_event_cart:
    who: Gator 2
    when: {event_has_dispatcher: true}
    by: run_ending
    say:
      carried_to_event_care:
        - "Gator 2, [[taking one to the medical tent]]. {He}'ll stay there."
        - "Gator 2, [[dropped our patient at the aid station]]. Available."
        - "Gator 2, [[one delivered to the MCT bus]] for treatment."
        - "Gator 2, [[we drove {him} to the first aid tent]] and handed off."
        - "Gator 2, [[patient's off our cart and on a cot in the treatment area]]."
        - "Gator 2, with the FAST Team, [[moved {him} to the event's field clinic]]."
        - "Gator 2, [[brought {him} over to main medical]], here on the grounds. We're clear."
        - "(hard) Gator 2, transporting one, code 2, [[to the north aid station]]."
        - "(hard) Gator 2, {he} refused the hospital, but [[let us drive {him} to the medical tent]]."
      one_to_hospital: ["Gator 2, this is more than the tent can handle. [[The ambulance is taking {him}]].", "Gator 2, [[handing off to {medic}]] right here."]
      refused: ["Gator 2, assessed on the spot, [[{he} signed a refusal]] and stayed put.", "(hard) Gator 2, we offered a ride to the medical tent. [[{He} declined and went back to {his} friends]]."]
      nobody_found: ["Gator 2, [[we can't find anyone]] at that spot.", "(hard) Gator 2, heading back to the medical tent, empty. [[Never found the patient]]."]
  closeout_event_staff:
    who: CAD
    when: {event_has_dispatcher: false}
    by: run_ending
    say:
      carried_to_event_care:
        - "Referred to event medical contact. [[Their staff are handling, took pt to own aid station]]."
        - "(hard) Event medical contact confirms [[their Gator moved pt to their tent, they have it]]."
      kept_by_event_staff:
        - "Spoke to event medical contact, [[on-site EMTs are with pt and will handle]]."
        - "Passed to venue medical lead, who [[confirms their team has it covered]]."
        - "(hard) Event medical contact says no need for city units, [[their own people are treating]]."
      one_to_hospital: ["Event medical contact [[requests city ambulance]]. {medic} assigned by us."]
  closeout_event_ambulance: {who: "{medic}", when: {run_ending: one_to_hospital}, say: ["{medic}, one from the event to {hospital}.", "{medic}, leaving the event for the ER at {hospital} with one."]}
  closeout_supervisor:
    who: CAD
    when: {earlier_incident: [closed, not_found]}
    say: ["Supervisor briefed on all of the above, OK to close.", "Reviewed with floor supervisor, who approves closing.", "Supervisor has read the notes and signed off."]

situations:
  - id: closeout-parade
    title: A patient at a victory parade
    keywords: [event transport, special event, medical tent, aid station]
    speakers: [crew]
    place: none
    facts: {incident: closeout, event_has_dispatcher: true, run_ending: [carried_to_event_care, one_to_hospital, refused, nobody_found], transport_code: two}
    opening: {who: CAD, tells: [incident], say: ["[[Victory parade]]: {male} overheated in crowd, {corner}. Gator 2 assigned.", "[[Parade route]], {male} fell from a planter, {corner}. Gator 2 assigned."]}
    details: &event [closeout_event_cart, closeout_event_staff, closeout_event_ambulance, closeout_code, closeout_event_desk]

  - id: closeout-new-years-eve
    title: A drunk reveler on New Year's Eve
    keywords: [event transport, special event, sobering tent]
    speakers: [crew]
    place: none
    facts: {incident: closeout, event_has_dispatcher: true, run_ending: [carried_to_event_care, one_to_hospital], transport_code: [two, three]}
    opening: {who: CAD, tells: [incident], say: ["[[New Year's Eve waterfront]]: intoxicated {male}, can't stand. FAST Team 1 assigned."]}
    details:
      - who: FAST Team 1
        by: run_ending
        say:
          carried_to_event_care: ["FAST Team 1, [[we've carried {him} to the temporary sobering clinic]].", "FAST Team 1, [[wheeled {him} to the sobering tent]], {he}'ll sleep it off there."]
          one_to_hospital: ["FAST Team 1, too far gone for the sobering tent. [[{medic} is taking {him}]]."]
      - closeout_event_ambulance
      - closeout_code
      - closeout_event_desk

  - id: closeout-road-race
    title: A runner down at a road race
    keywords: [event transport, special event, handled by event medical]
    speakers: [crew]
    place: none
    facts: {incident: closeout, event_has_dispatcher: [true, false], run_ending: [carried_to_event_care, one_to_hospital], transport_code: two}
    opening: {who: CAD, tells: [incident], say: ["[[Road race]], mile 9: {male} runner with leg cramps, can't walk.", "[[Race finish area]], {male} runner lightheaded."]}
    details: *event

  - id: closeout-ballgame
    title: A drunk fan at a ballgame
    keywords: [handled by event medical, venue medical, append to event]
    speakers: [crew]
    place: none
    facts: &unstaffed {incident: closeout, event_has_dispatcher: false, run_ending: [kept_by_event_staff, carried_to_event_care, one_to_hospital], transport_code: two}
    opening: {who: CAD, tells: [incident], say: ["[[Giants game]], intoxicated {male} in section 138. RP is another fan."]}
    details: *event

  - id: closeout-park-festival
    title: A fall at a park festival
    keywords: [handled by event medical, festival, append to event]
    speakers: [crew]
    place: none
    facts: *unstaffed
    opening: {who: CAD, tells: [incident], say: ["[[Rec and Park festival]], {male} tripped on a cable near food stalls."]}
    details: *event

  - id: closeout-private-lift
    title: A private ambulance crew needs help lifting
    keywords: [assist private ambulance, private ambulance lift assist, private transport]
    speakers: [crew]
    place: none
    facts: {incident: closeout, private_unit_on: [own_call, city_call], run_ending: one_to_hospital, transport_code: two}
    opening: {who: CAD, tells: [incident], say: ["[[Private ambulance crew needs lift help]], 3 flights, {address}. {engine} assigned."]}
    details:
      - who: CAD
        by: private_unit_on
        say:
          own_call:
            - "Type APA. [[Company's own scheduled pickup]], not a 911 run."
            - "[[Pt booked direct with the company]], their dispatch is asking for hands."
            - "[[Unit is on a contract transfer]], not on our board."
            - "(hard) Same company posts units with us, but [[this crew is on a private job today]]."
          city_call: &on_our_board
            - "[[Their unit is posted on our 911 board]], sent by us on this call."
            - "[[911 call, we dispatched them]] as the system ambulance."
            - "(hard) Company rig and company crew, [[working a 911 shift and assigned by us]]."
      - who: "{engine}"
        tells: [run_ending, transport_code]
        say: ["{engine}, patient's loaded. [[They're taking one to {hospital}, code 2]].", "{engine}, carry's done, [[the private's going code 2 to {hospital} with one]]."]

  - id: closeout-private-first-response
    title: An engine goes ahead of a private ambulance
    keywords: [assist private ambulance, first response for private, private transport]
    speakers: [crew]
    place: none
    facts: {incident: closeout, private_unit_on: [own_call, city_call], run_ending: one_to_hospital, transport_code: three}
    opening: {who: CAD, tells: [incident], say: ["[[Difficulty breathing]] at dialysis center, {address}. Private ambulance responding, {engine} closer."]}
    details:
      - who: CAD
        by: private_unit_on
        say:
          own_call:
            - "[[Center called the company direct]]. Company asked us for a first response only."
            - "[[Private dispatch wants an engine for their own code 3 run]]."
            - "(hard) Request came in on a 911 line, but [[from the company, for help on its own call]]."
          city_call: *on_our_board
      - who: "{engine}"
        tells: [run_ending, transport_code]
        say: ["{engine}, care transferred. [[The private has one, code 3 to {hospital}]].", "{engine}, we're clear, [[they're running the patient to {hospital} code 3]]."]

  - id: closeout-facility-called-both
    title: A care home calls both a private ambulance and 911
    keywords: [private ambulance handling, private transport, double dispatch]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 74..95, private_unit_on: own_call, run_ending: left_to_private_unit}
    opening: {who: CAD, tells: [incident], say: ["[[Fever and weakness]], {age} yo {male} at {care_home}. {medic} assigned."]}
    details:
      - who: "{medic}"
        tells: [private_unit_on]
        say:
          - "{medic}, there's a private rig here. [[Staff called their contract company as well as 911]], and neither of us knew."
          - "{medic}, we pulled in behind a private ambulance. [[The facility ordered it separately]], it's not one of our system units."
          - "(hard) {medic}, looks like a duplicate. [[One nurse phoned a private company and another phoned us]], so their dispatch sent a crew too."
      - {who: "{medic}", tells: [run_ending], say: ["[[They'll handle]], we're available.", "We've agreed [[the private crew keeps the patient]]."]}

  - id: closeout-old-voicemail
    title: A son hears an old voicemail about a fall
    keywords: [duplicate call, duplicate incident, cross reference, already transported]
    speakers: [crew]
    place: none
    facts: &repeat {incident: closeout, earlier_incident: [closed, open, not_found], run_ending: nobody_found}
    opening:
      who: CAD
      tells: [incident]
      say:
        - "1520: RP just played a voicemail, [[elderly mother says she fell]]. She is not answering. Home is {address}."
        - "1520: Son found [[message from his mother, 84, crying that she fell]]. No answer on callback. She lives at {address}."
    details:
      - who: "{engine}"
        when: {earlier_incident: [closed, not_found]}
        tells: [run_ending]
        say: ["{engine}, the manager let us in. [[Apartment's empty]].", "{engine}, we've been through every room and [[she's not here]]. Her purse and coat are gone."]
      - who: CAD
        by: earlier_incident
        say:
          closed:
            - "Voicemail was left 1012. Name search: [[{medic2} took her from a fall at {corner} at 1025]], cleared and closed 1110."
            - "Tried the hospitals. [[{hospital} has had her since 1040, brought in by {medic2} for that fall]]."
            - "Message was left 1012, traffic noise behind her. [[Morning log has her fall at a bus stop, transported and closed]]."
            - "(hard) No calls at her address today. But [[a passerby called in her fall at {corner} at 1015, and {medic2} transported]]. That run ended by noon."
          open:
            - "Voicemail was left 1511. [[{medic2} went on scene there at 1518 for her fall]], on a neighbor's call. No unit on this entry."
            - "(hard) Message says she's outside the pharmacy, not home. [[{medic2} is with a woman of that name there now]], off the clerk's call. Nothing assigned to this one."
          not_found:
            - "Name search and hospitals tried, [[nothing on her today]]. Son has no other ideas."
            - "(hard) {medic2} transported an elderly fall at 1025, but [[that was a man, different name]]. Hospitals don't have her."
      - closeout_supervisor

  - id: closeout-late-alarm-signal
    title: A monitoring company passes on a pendant signal
    keywords: [duplicate call, duplicate incident, already handled]
    speakers: [crew]
    place: none
    facts: *repeat
    opening:
      who: CAD
      tells: [incident]
      say:
        - "1305: {alarm_company} relaying [[medical pendant signal]], {address}. Their system was backed up, time of signal unk."
        - "1305: [[Help button pressed]] at {address}, per {alarm_company}. They are clearing a backlog after an outage. No voice contact."
    details:
      - who: "{medic}"
        when: {earlier_incident: [closed, not_found]}
        tells: [run_ending]
        say: ["{medic}, used the lockbox. [[Nobody home]], just the cat.", "{medic}, house and yard checked, [[no subscriber]]. Can you find out when that button was pushed?"]
      - who: CAD
        by: earlier_incident
        say:
          closed:
            - "Alarm co now has the time, 0712. Premise hx: [[subscriber dialed 911 herself at 0713, went to {hospital} with {medic2}]]. Closed 0820."
            - "Keyholder called back. She and her mother pushed it at breakfast, then phoned us, and [[{medic2} took her mother in. Our log shows that run finished at 0845]]."
            - "(hard) Signal was from 0712. Address showed no hx, but it was keyed wrong. [[We ran her at 0715 for the same fall and transported]], closed before 0900."
          open:
            - "Signal was at 1301. [[Subscriber also dialed 911, and {medic2} is rolling on that call]]. Nobody assigned here."
            - "Operator got the speaker working, and [[{medic2}'s crew answered. They are there on the daughter's call]] about the same fall. No unit sent on this."
          not_found:
            - "Signal was at 1240. [[No other calls for this address or name]]. Keyholder doesn't know where she is."
            - "(hard) Premise hx shows a transport, but [[that was last spring. Nothing else today]], and no hospital has her."
      - closeout_supervisor

  - id: closeout-secondhand-text
    title: A friend reports a text about chest pain
    keywords: [duplicate call, duplicate incident, second caller]
    speakers: [crew]
    place: none
    facts: *repeat
    opening:
      who: CAD
      tells: [incident]
      say:
        - "RP just off a flight, found [[text from coworker c/o chest pain]]. No reply since. He works at {address}."
        - "RP's phone was dead, now seeing [[text from her brother, says his chest hurts]]. He was at his office, {address}."
    details:
      - who: "{medic}"
        when: {earlier_incident: [closed, not_found]}
        tells: [run_ending]
        say: ["{medic}, security walked us through the whole floor. [[He's not here]].", "{medic}, [[unable to locate]]. His desk's empty and the office is dark."]
      - who: "{medic2}"
        when: {earlier_incident: closed}
        tells: [earlier_incident]
        say:
          - "{medic2}, that's our chest pain from the start of shift, same name. [[We left him at {hospital} six hours ago, and you closed us out]]."
          - "{medic2}, we know that one, he was texting from our gurney. [[We took him in before lunch]]."
          - "(hard) {medic2}, on that chest pain they can't find, [[we transported him for it four calls ago]], from the coffee shop downstairs."
      - who: "{medic2}"
        when: {earlier_incident: open}
        tells: [earlier_incident]
        say:
          - "{medic2}, before you send anyone, [[that's the man we're treating right now]]. His boss called it in."
          - "(hard) {medic2}, I see that one pending on my screen. Our call says the lobby, but [[it's the same man, and we're still with him]]."
      - who: CAD
        when: {earlier_incident: not_found}
        tells: [earlier_incident]
        say:
          - "Asked all units and the EDs. [[Nobody has run or seen him today]]. His phone goes to voicemail."
          - "(hard) {medic2} had a chest pain in that building at noon, but [[a woman, unrelated. No record of this man]]."
      - closeout_supervisor

  - id: closeout-second-caller-on-fire
    title: Another caller reports a car fire
    keywords: [duplicate call, second caller, append, merge]
    speakers: [crew]
    place: none
    facts: {incident: closeout, earlier_incident: open}
    opening: {who: CAD, tells: [incident], say: ["New entry: [[{car} on fire]], {corner}. No unit assigned yet."]}
    details:
      - who: CAD
        tells: [earlier_incident]
        say:
          - "[[{engine} went on scene at that car a minute ago]], off a bus driver's call. RP has nothing to add."
          - "[[3rd report of the same car]], first call is still active."
          - "(hard) RP sees {engine} arriving, says we can cancel his call. [[Same car as our open incident]]."
