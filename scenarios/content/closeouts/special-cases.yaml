# Special events, private ambulances and second reports of one incident.
beats:
  closeout_event_desk:
    shown: Event
    by: event_has_dispatcher
    say:
      true: ["[[A DEC dispatcher is assigned]] and tracks the event's units in CAD", "[[DEC dispatcher at the command post]], running event units in CAD"]
      false: ["[[No DEC dispatcher]]; the event has its own medical staff and an ADM incident"]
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
        - "(hard) Gator 2, transporting one, code 2. That's [[to the north aid station]], no farther."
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
      one_to_hospital: ["Event medical contact [[requests city ambulance]]. {medic} assigned by DEC."]
  closeout_event_ambulance: {who: "{medic}", when: {run_ending: one_to_hospital}, say: ["{medic}, one from the event to {hospital}.", "{medic}, leaving the event for the ER at {hospital} with one."]}
  closeout_second_report:
    who: CAD
    by: earlier_incident
    say:
      open:
        - "[[Same pt as an incident still open]], crew is there now."
        - "[[Matches active call]] entered 2 min ago, same pt. No unit on this one."
        - "[[Already have this one working]], same location and description."
        - "[[Units already en route on the first report]] of this pt."
        - "(hard) Address differs from the open call, but RP confirms [[same pt that our crew is with now]]."
      closed:
        - "Records check: [[same pt, same event, transported 5 hrs ago]]. Still in ED, that call is closed."
        - "[[{medic2} took this pt in this morning for this]]. Incident long since closed."
        - "Pieced together: [[RP's news is hours old, we ran it and closed it]]. Pt is at {hospital}."
        - "[[Found a closed run from earlier today for this very event]], pt admitted."
        - "{hospital} confirms [[pt came in by our ambulance at noon for this]]. Original call is closed."
        - "[[This repeats a call that day watch finished]], pt was transported then."
        - "[[Nothing new has happened, pt left with {medic2} hours ago]] under a run now closed."
        - "(hard) Looked like a GOA, but [[we transported pt for this 4 hrs ago on another incident]], since closed."
        - "(hard) Cannot merge, [[the first call for this was closed hours ago]] with a transport."
      not_found:
        - "[[No other call found]] for this pt. Hospitals have no record, callback unanswered."
        - "(hard) Checked for a duplicate, [[nothing in CAD matches]]. No further leads."
  closeout_empty_scene:
    who: "{medic}"
    when: {earlier_incident: [closed, not_found]}
    tells: [run_ending]
    say: ["{medic}, [[nobody here]], we've checked all over.", "{medic}, [[unable to locate a patient]].", "{medic}, we've searched and [[there's no one at this location]]."]
  closeout_supervisor:
    who: CAD
    when: {earlier_incident: closed}
    say: ["Both incidents XREF'd. Supervisor approves closing this one against the first.", "Supervisor consulted, OK to close as a repeat. Records cross-referenced."]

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
            - "[[Their unit is posted on our 911 board]], sent by DEC on this call."
            - "[[911 call, DEC dispatched them]] as the system ambulance."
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
    opening: {who: CAD, tells: [incident], say: ["RP just heard voicemail, [[elderly mother says she fell]]. She is not answering. Home is {address}."]}
    details: &second_report [closeout_empty_scene, closeout_second_report, closeout_supervisor]

  - id: closeout-late-alarm-signal
    title: A monitoring company passes on a pendant signal
    keywords: [duplicate call, duplicate incident, already handled]
    speakers: [crew]
    place: none
    facts: *repeat
    opening: {who: CAD, tells: [incident], say: ["{alarm_company} relaying [[medical pendant signal]], {address}. Their system was backed up, time of signal unk."]}
    details: *second_report

  - id: closeout-secondhand-text
    title: A friend reports a text about chest pain
    keywords: [duplicate call, duplicate incident, second caller]
    speakers: [crew]
    place: none
    facts: *repeat
    opening: {who: CAD, tells: [incident], say: ["RP just off a flight, found [[text from friend c/o chest pain]]. No reply since. Friend lives at {address}."]}
    details: *second_report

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
          - "[[{engine} is on scene at that car under an open incident]]. RP has nothing to add."
          - "[[3rd report of the same car]], first call is still active."
          - "(hard) RP sees {engine} arriving, says we can cancel his call. [[Same car as our open incident]]."
