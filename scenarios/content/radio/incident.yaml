# A unit's course through one incident. These wordings fit any incident and any kind of unit.
beats:
  engine_calls_in: {who: "{engine}", when: {unit_kind: engine}, tells: [incident, unit_kind], say: ["[[{engine}]].", "[[{engine}]] to Dispatch."]}
  medic_calls_in: {who: "{medic}", when: {unit_kind: medic}, tells: [incident, unit_kind], say: ["[[{medic}]].", "[[{medic}]] to Dispatch."]}
  patrol_calls_in: {who: "{patrol}", when: {unit_kind: patrol}, tells: [incident, unit_kind], say: ["[[{patrol}]].", "[[{patrol}]] to Dispatch."]}
  engine_progress:
    who: "{engine}"
    when: {unit_kind: engine}
    by: unit_activity
    say: &progress
      confirming_the_call:
        - "[[Copy the call]]."
        - "[[Received]]."
        - "[[Ten-four, got the address]]."
        - "[[Copy all]], it's on our screen."
        - "[[Loud and clear on that call]], thanks."
        - "[[Good copy on that assignment]]."
        - "[[Understood]], we have the info."
        - "[[That's affirmative, we heard it]]."
        - "(hard) [[We have the call]]. Not rolling yet, I'll tell you when we are."
        - "(hard) Say again the, never mind, it just came up. [[Got it all]]."
      heading_to_scene:
        - "[[Responding]]."
        - "[[En route to the call]]."
        - "[[Rolling on that]]."
        - "[[On the way over]], about four minutes."
        - "[[Show us going]]."
        - "[[Headed that way now]]."
        - "[[We're moving]], coming from {street2}."
        - "[[Started for the address]]."
        - "(hard) Put us on scene. Correction, I misspoke, [[we're still driving to it]]."
        - "(hard) Just finished lunch. [[Making our way to that call]]."
      held_up:
        - "[[Stuck at the crossing behind a freight train]]."
        - "[[The drawbridge is up]]. Add five minutes."
        - "[[Traffic's at a dead stop]] on {street2}, it's going to be a while."
        - "[[Road's closed, we have to go the long way around]]."
        - "[[Extended ETA]], there's a tree across {street2}."
        - "[[We'll be late getting there]]. Construction."
        - "[[Boxed in by a delivery truck]], we're losing time."
        - "[[Slow going in this fog]], double our ETA."
        - "(hard) We're only six blocks out, but [[nothing's moving and we can't get through]]."
      called_off:
        - "[[We've been canceled]]."
        - "[[Called off]] by the supervisor."
        - "[[We were told to disregard]]."
        - "They don't need us. [[Take us off that call]]."
        - "[[Just got waved off]] before we got there."
        - "[[We got a disregard on this one]]."
        - "[[Supervisor's pulled us from this one]]."
        - "[[They've stood us down]], shutting off the lights."
        - "(hard) We were about to pull up, but [[they've told us not to come in after all]]."
      holding_short:
        - "[[Staged]] at {street} and {street2}."
        - "[[Holding at the staging point]] until we're called in."
        - "[[Standing by two blocks out, where you told us to wait]]."
        - "[[Parked in the lot with the other waiting units]], ready when they want us in."
        - "[[We're in staging]], out of sight of the address."
        - "[[Holding short at the designated corner]]."
        - "[[Sitting at the rally point]] until they give the word to come up."
        - "[[Lined up with the staging officer]], no task yet."
        - "(hard) We're here. Not at the address, [[at the spot they picked for units to wait]]."
      reaching_scene:
        - "[[On scene]]."
        - "[[Out at the address]]."
        - "[[Pulling up in front now]]."
        - "[[Show us there]]."
        - "[[We're on location]]."
        - "[[Arriving at the call]]."
        - "[[Just got here]], the caller's waving us in."
        - "[[Parked out front and stepping out]]."
        - "(hard) Still a block away. No, disregard, this is it. [[We're at the call]]."
        - "(hard) That train finally moved, and [[we've made it to the address]]."
      searching_nearby:
        - "Not at the address. [[Checking the surrounding blocks]]."
        - "[[In the area, looking]]. Haven't been to the scene."
        - "[[Circling the neighborhood]] for the person who walked off."
        - "[[Doing an area check]] a few streets north of it."
        - "[[Cruising the side streets around there]], nothing so far."
        - "[[Sweeping the alleys nearby]] to see if we can spot him."
        - "[[Canvassing the vicinity]], last seen toward {street2}."
        - "[[Working outward from the call]], trying to find her."
        - "(hard) Don't put us on scene. [[We're a couple of streets over, having a look around]]."
      taking_command:
        - "[[Establishing {street} command]]."
        - "[[I'll be IC]]."
        - "[[Assuming command]]."
        - "[[I'm in charge of this incident]], all traffic through me."
        - "[[We have command]], out front."
        - "[[Show me as incident commander]]."
        - "[[I'm running this scene]]. Incoming units report to me."
        - "[[From here on, call me {street} command]]."
        - "(hard) I was going to leave it for the supervisor, but that's ten minutes. [[I'm taking command myself]]."
      reaching_patient:
        - "[[Patient contact]]."
        - "[[With the patient now]]."
        - "[[At the patient's side]]."
        - "[[We've reached him]], starting to assess."
        - "[[Hands on the patient]]."
        - "[[Found her, checking her over]]."
        - "[[Mark our time to patient]]."
        - "[[Made contact with our patient]], beginning care."
        - "(hard) Took a while to get through, but [[we've finally gotten to the patient]]."
      reporting_ok:
        - "[[We're okay here]]."
        - "[[Code four]], everybody's fine."
        - "Answering your status check. [[All good]]."
        - "[[No problems]], check us again in ten."
        - "[[Everything's fine]], reset our timer."
        - "[[We're secure]], nothing needed."
        - "[[All accounted for and doing fine]]."
        - "[[Just letting you know we're all right]]."
        - "(hard) That emergency button was an accident. [[Nothing wrong, we're secure]]."
      taking_the_report:
        - "[[I'll take the paper on this]]."
        - "[[Make us primary]]."
        - "[[The report's going to be mine]]."
        - "[[We'll be writing this one up]]."
        - "[[Put the report number under us]]."
        - "[[Switch the write-up over to me]]."
        - "[[We'll handle the paperwork on this one]]."
        - "[[Change the reporting unit to us]]."
        - "(hard) I know we got here second, but it's our district, so [[we own the report]]."
      moved_to_second_place:
        - "Same call, [[new location]]. We're at {address}."
        - "[[Change our location]] to {address}, still on this incident."
        - "[[We're at a second address on this]], {address}."
        - "Keep the call where it is, but [[show us at {street} and {street2} instead]]."
        - "[[This has moved down the street]]. You'll find us at {address}."
        - "[[We're working this from a different spot]], {corner}."
        - "[[Secondary location for us]] is {address}."
        - "[[We're with the other party at their place]], {address}, same incident."
        - "(hard) If you need us, don't send anyone to the original address. [[We're handling it from around the corner]], {address}."
      free_at_scene:
        - "[[Still here, but we can take another call]]."
        - "[[Available on scene]]."
        - "Leave us on this one, but [[we can break away if you need us]]."
        - "[[Staying put for now, and free for the next one]]."
        - "[[We'll be here a few more minutes, and you can send us from here]]."
        - "[[Not done here, but pull us if something drops]]."
        - "[[Remaining at the address, subject to call]]."
        - "[[Keep us attached, but we're good to respond]]."
        - "(hard) Don't clear us yet. [[We're only standing around here, so use us if you get anything]]."
      finishing_at_scene:
        - "[[Clear of the scene]]."
        - "[[All done here]]."
        - "[[We're finished at this address]]."
        - "[[Clearing the call]]."
        - "[[That's a wrap on this one]], close us out."
        - "[[Assignment complete]]."
        - "[[Nothing more for us to do here, we're clear]]."
        - "[[Our part's over, mark our clear time]]."
        - "(hard) Thought we'd be here another hour, but [[we've wrapped it up]]. I'll advise on availability."
      free_for_calls:
        - "[[Available]]."
        - "[[Ready for the next one]]."
        - "[[Free if you have anything holding]]."
        - "[[We can take a call]]."
        - "[[Open for assignment]]."
        - "[[Send us whatever you've got]]."
        - "[[Put us back in the rotation]]."
        - "[[We've got nothing going, you can use us]]."
        - "(hard) I said we'd be tied up a while. Disregard, [[we're up for calls]]."
      carrying_someone:
        - "[[Transporting one]] to the shelter on {street2}."
        - "[[Giving one a ride]] home, starting mileage 212."
        - "[[One aboard]], taking her to her daughter's."
        - "[[Carrying two adults]] to the warming center."
        - "[[Running a load of equipment over]] to the county yard."
        - "[[Escorting the family]] to their motel."
        - "[[We have a passenger]], dropping him at the bus depot."
        - "[[Driving one over]] to the senior center."
        - "(hard) She's changed her mind about the hospital. [[We're bringing her to a friend's house]]."
  medic_progress: {who: "{medic}", when: {unit_kind: medic}, by: unit_activity, say: *progress}
  patrol_progress: {who: "{patrol}", when: {unit_kind: patrol}, by: unit_activity, say: *progress}

  engine_covers:
    who: "{engine}"
    when: {unit_kind: engine, unit_is_cover: true}
    by: unit_activity
    tells: [unit_is_cover]
    say: &covers
      joining_as_cover:
        - "[[Put us down as their backup]]."
        - "[[We'll back them on that]]."
        - "[[Attach us as the assisting unit]]."
        - "[[Add us as second unit]], it stays their call."
        - "[[We'll be their cover]]."
        - "[[Show us supporting the first unit]]."
        - "[[Tag us on to help them out]]."
        - "[[We're the assist on that one]]."
        - "(hard) No, don't give us the call, it's theirs. [[We're just going to help]]."
      heading_to_scene:
        - "[[En route to back them up]]."
        - "[[Rolling as their cover]]."
        - "[[On the way to assist the first unit]]."
        - "[[Responding as second unit]]."
        - "[[Headed over to give them a hand]]."
        - "Tell them [[their backup's on the road]], three minutes out."
        - "[[Started that way to back them]]."
        - "[[Coming to help them out]], from {street2}."
        - "(hard) Show us with them. Correction, not there yet, [[still driving over to cover them]]."
      reaching_scene:
        - "[[On scene, backing them up]]."
        - "[[Out with the first unit]] to assist."
        - "[[On location as their cover]]."
        - "[[Second unit on location]]."
        - "[[Pulled in behind them]], we'll give them a hand."
        - "[[Arrived to assist]], it's still their call."
        - "[[We've joined them at the address]] as backup."
        - "[[Here now with the first unit]]."
        - "(hard) You still have us driving, but [[we're already out with the first unit, backing them]]."
  medic_covers: {who: "{medic}", when: {unit_kind: medic, unit_is_cover: true}, by: unit_activity, tells: [unit_is_cover], say: *covers}
  patrol_covers: {who: "{patrol}", when: {unit_kind: patrol, unit_is_cover: true}, by: unit_activity, tells: [unit_is_cover], say: *covers}

situations:
  - id: radio-sent
    title: Dispatch gives a unit work
    keywords: [dispatched, assigned, disp, dp, toned out, paged]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: [engine, medic, patrol], unit_activity: [being_sent, given_a_task]}
    opening:
      - who: Dispatch
        by: unit_kind
        tells: [incident]
        say: {engine: ["[[{engine}]]."], medic: ["[[{medic}]]."], patrol: ["[[{patrol}]]."]}
      - who: Dispatch
        by: unit_activity
        say:
          being_sent:
            - "[[Respond to]] {address}."
            - "[[Call for you]] at {address}, details on your screen."
            - "[[Start for]] {address}."
            - "[[I'm sending you to]] {address}."
            - "[[Head over to]] {address}, more to follow."
            - "[[I need you at]] {address} for a new call."
            - "[[Roll on]] {address}, cross of {street2}."
            - "[[New incident, you're going to]] {address}."
            - "(hard) Sorry to cut your break short. [[Take in the call]] at {address}."
          given_a_task:
            - "[[That pending call is now yours]], for when you get to it."
            - "[[I've put your number on the one that's holding]]."
            - "[[You've drawn the supply pickup]] this afternoon."
            - "[[I'm attaching you to the open incident]] on {street}."
            - "[[The supervisor has given you the mail run]]."
            - "[[You're down for the detail]] on {street}."
            - "[[I'm giving you the one on {street}]], no rush."
            - "[[I have you down for the follow-up visit]] at {address}."
            - "(hard) No need to roll yet, but [[the call on {street} is in your name]]."

  - id: radio-responding
    title: A unit on its way to a call
    keywords: [en route, responding, enr, on scene, arrived, os, acknowledged, ack, staging, delayed, canceled]
    speakers: [crew]
    place: none
    facts:
      incident: transmission
      unit_kind: [engine, medic, patrol]
      unit_activity: [confirming_the_call, heading_to_scene, held_up, called_off, holding_short, reaching_scene, searching_nearby]
    opening: &transmission [engine_calls_in, medic_calls_in, patrol_calls_in, engine_progress, medic_progress, patrol_progress]
    details:
      - shown: Board
        by: unit_activity
        say:
          confirming_the_call: &just_sent ["Sent to a call moments ago"]
          heading_to_scene: *just_sent
          held_up: &driving ["Last logged driving to a call"]
          called_off: *driving
          holding_short: *driving
          reaching_scene: *driving
          searching_nearby: *driving

  - id: radio-backing-up
    title: A second unit joins another's call
    keywords: [backup, cover unit, assist, backup en route, backup on scene, bu]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: [engine, medic, patrol], unit_activity: [joining_as_cover, heading_to_scene, reaching_scene], unit_is_cover: true}
    opening: [engine_calls_in, medic_calls_in, patrol_calls_in, engine_covers, medic_covers, patrol_covers]
    details:
      - {shown: Board, say: ["Another unit has the call and has asked for help"]}

  - id: radio-first-or-second
    title: The same words from the first unit or its backup
    keywords: [en route, on scene, backup en route, backup on scene]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: [engine, medic, patrol], unit_activity: [heading_to_scene, reaching_scene], unit_is_cover: [false, true]}
    opening: *transmission
    details:
      - shown: Board
        by: unit_is_cover
        say:
          true: ["Sent to a call [[as backup to the unit already there]]", "Sent [[as the cover unit]]; another crew has the call"]
          false: ["Sent to a call [[as the only unit]]", "Sent to a call, [[with nobody else assigned]]"]

  - id: radio-working-the-scene
    title: A unit at work on a call
    keywords: [command, ic, patient contact, status check, primary unit, change location, available on scene, clear, clr]
    speakers: [crew]
    place: none
    facts:
      incident: transmission
      unit_kind: [engine, medic, patrol]
      unit_activity: [taking_command, reaching_patient, reporting_ok, taking_the_report, moved_to_second_place, free_at_scene, finishing_at_scene]
    opening: *transmission
    details:
      - {shown: Board, say: ["Already logged at the scene of a call"]}

  - id: radio-after-the-scene
    title: A unit that has finished at a scene
    keywords: [available, av, transporting, transport, courtesy ride]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: [engine, medic, patrol], unit_activity: [free_for_calls, carrying_someone]}
    opening: *transmission

  - id: radio-hospital
    title: An ambulance and the hospital
    keywords: [to hospital, transporting, at hospital, at destination, th, ah]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: medic, unit_activity: [heading_to_hospital, reaching_hospital], unit_has_passenger: true}
    opening:
      - medic_calls_in
      - who: "{medic}"
        by: unit_activity
        tells: [unit_has_passenger]
        say:
          heading_to_hospital:
            - "[[Transporting one to {hospital} Hospital]]."
            - "[[Loaded and rolling to the ER]] at {hospital}."
            - "[[One patient aboard, headed for {hospital} emergency]]."
            - "[[Taking our patient in to {hospital} Hospital]], ten minutes out."
            - "[[Leaving with the patient for {hospital} Hospital]]."
            - "[[Hospital bound with one]], {hospital}."
            - "[[Patient's in the back, we're on our way to the emergency room]]."
            - "[[Bringing one to the ED]] at {hospital}."
            - "(hard) Show us at {hospital2}. Correction, they're diverting, [[we're driving the patient on to {hospital} Hospital]]."
          reaching_hospital:
            - "[[At {hospital} Hospital with one]]."
            - "[[Backing into the ER bay]] at {hospital}."
            - "[[Out at {hospital} emergency]] with our patient."
            - "[[Unloading at the hospital]]."
            - "[[We've made {hospital} Hospital]], ending mileage 418."
            - "[[Wheeling our patient into the ED]]."
            - "[[On the ambulance ramp at {hospital}]]."
            - "[[Arrived at the emergency room]]."
            - "(hard) You still show us transporting, but [[we're inside {hospital} Hospital waiting on a bed]]."

  - id: radio-hospital-errand
    title: A unit goes to the hospital with nobody aboard
    keywords: [en route hospital, at hospital]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: [engine, patrol], unit_activity: [heading_to_hospital, reaching_hospital], unit_has_passenger: false}
    opening:
      - engine_calls_in
      - patrol_calls_in
      - who: "{engine}"
        when: {unit_kind: engine}
        by: unit_activity
        tells: [unit_has_passenger]
        say:
          heading_to_hospital: ["[[Driving over to {hospital} Hospital]] to pick up our firefighter.", "[[Headed to the ER empty]], to get our gear back."]
          reaching_hospital: ["[[Out at {hospital} Hospital]] to collect our firefighter.", "[[Parked at the ER doors]], getting our gear back."]
      - who: "{patrol}"
        when: {unit_kind: patrol}
        by: unit_activity
        tells: [unit_has_passenger]
        say:
          heading_to_hospital: ["[[On my way to {hospital} Hospital]] to pick up some paperwork.", "[[Headed to the emergency room]] to pick up a blood kit."]
          reaching_hospital: ["[[Walking into {hospital} Hospital]] now.", "[[Just pulled in at the emergency room]]."]

  - id: radio-jail
    title: An officer and the jail
    keywords: [to jail, prisoner transport, at jail, booking, detention]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: patrol, unit_activity: [heading_to_jail, reaching_jail], unit_has_passenger: true}
    variants: [{unit_activity: heading_to_jail, unit_has_passenger: false}]
    opening:
      - patrol_calls_in
      - who: "{patrol}"
        when: {unit_has_passenger: true}
        by: unit_activity
        tells: [unit_has_passenger]
        say:
          heading_to_jail:
            - "[[One in custody, en route to the jail]]."
            - "[[Taking one to county lockup]], starting mileage 306."
            - "[[Headed to the detention center with one]]."
            - "[[Prisoner aboard, rolling to the jail]]."
            - "[[Transporting one adult to jail intake]]."
            - "[[On my way to the county jail with an arrest]]."
            - "Let the jail know [[I'm bringing them one]], ten minutes out."
            - "[[Jail bound with one in the back]]."
            - "(hard) He doesn't need the hospital after all, so [[I'm driving him straight to the jail]]."
          reaching_jail:
            - "[[At the jail with one]]."
            - "[[In the sally port at county]], ending mileage 311."
            - "[[Out at the detention center]]."
            - "[[Walking my prisoner into jail intake]]."
            - "[[Arrived at county lockup]]."
            - "[[Inside the jail gate]] with my arrest."
            - "[[Made it to the jail]], waiting on the booking desk."
            - "[[Unloading one at corrections]]."
            - "(hard) You can stop showing me transporting. [[The jail door just closed behind us]]."
      - who: "{patrol}"
        when: {unit_has_passenger: false}
        tells: [unit_activity, unit_has_passenger]
        say: ["[[Headed to the jail, empty]], to pick one up.", "[[On my way to the detention center alone]] to drop off paperwork."]
