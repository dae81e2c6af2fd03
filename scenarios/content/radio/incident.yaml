# A unit's course through one incident. Wordings fit any incident, and any kind of unit unless it has its own.
beats:
  engine_calls_in: {who: "{engine}", when: {unit_kind: engine}, tells: [incident, unit_kind], say: ["[[{engine}]].", "[[{engine}]] to Dispatch."]}
  medic_calls_in: {who: "{medic}", when: {unit_kind: medic}, tells: [incident, unit_kind], say: ["[[{medic}]].", "[[{medic}]] to Dispatch."]}
  patrol_calls_in: {who: "{patrol}", when: {unit_kind: patrol}, tells: [incident, unit_kind], say: ["[[{patrol}]].", "[[{patrol}]] to Dispatch."]}
  engine_progress:
    who: "{engine}"
    when: {unit_kind: engine}
    by: unit_activity
    say: &progress
      <<: &any_unit
        confirming_the_call:
          - "[[Copy the call]]."
          - "[[Received]]."
          - "[[Ten-four, got the address]]."
          - "[[Copy all]], it's on our screen."
          - "[[Loud and clear on that call]], thanks."
          - "[[Good copy on that assignment]]."
          - "[[Understood]], we have the info."
          - "[[That's affirmative, we heard it]]."
          - "(hard) [[We have the call]]. I'll tell you when we're rolling."
          - "(hard) Can you repeat the address? Never mind, it just came up. [[Got it all]]."
        heading_to_scene:
          - "[[Responding]]."
          - "[[En route to the call]]."
          - "[[Rolling on that]]."
          - "[[On the way over]], about four minutes."
          - "[[Show us going]]."
          - "[[Headed that way now]]."
          - "[[We're moving]], coming from {street2}."
          - "[[Started for the address]]."
          - "(hard) [[We're on our way]], should be on scene in five."
          - "(hard) Cutting lunch short. [[Making our way to that call]]."
        held_up:
          - "[[Stuck at the crossing behind a freight train]]."
          - "[[The drawbridge is up]], that'll add five minutes to our ETA."
          - "[[Traffic's at a dead stop]] on {street2}, it's going to take us a while."
          - "[[Road's closed, we have to go the long way around]]."
          - "[[Extended ETA]], there's a tree across {street2}."
          - "[[We'll be late getting there]]. Construction."
          - "[[Boxed in by a delivery truck]], we're losing time."
          - "[[Slow going in this fog]], double our ETA."
          - "(hard) We're only six blocks out, but [[traffic's gridlocked and it'll be a while]]."
        called_off:
          - "[[We've been canceled]]."
          - "[[Called off]] by the supervisor."
          - "[[We were told to disregard]]."
          - "They don't need us there. [[We're canceled off that call]]."
          - "[[Just got waved off]] before we got there."
          - "[[We got a disregard on this one]]."
          - "[[Supervisor's pulled us from this one]]."
          - "[[They've stood us down]], shutting off the lights."
          - "(hard) We were about to pull up, but [[they've told us we're not needed after all]]."
        holding_short:
          - "[[Staged]] at {street} and {street2}."
          - "[[Holding at the staging point]] until we're called in."
          - "[[Standing by two blocks out]] until they're ready for us."
          - "[[Parked in the staging lot]], ready when they want us in."
          - "[[We're in staging]], out of sight of the address."
          - "[[Holding short at the corner]] until we're cleared in."
          - "[[Waiting down the block]] until they give the word to come up."
          - "[[Level one staging]], a block out."
          - "(hard) We've arrived, and [[we're holding a block back until they call us up]]."
        reaching_scene:
          - "[[On scene]]."
          - "[[Out at the address]]."
          - "[[Pulling up in front now]]."
          - "[[Show us there]]."
          - "[[We're on location]]."
          - "[[Arriving at the call]]."
          - "[[Just got here]], the caller's waving us in."
          - "[[Parked out front and stepping out]]."
          - "(hard) Looking for the house number. Okay, got it, [[we're out front]]."
          - "(hard) Traffic was slow, but [[we've made it to the address]]."
        taking_command:
          - "[[Establishing {street} command]]."
          - "[[I'll be IC]]."
          - "[[Assuming command]]."
          - "[[I'm in charge of this incident]], all traffic through me."
          - "[[We have command]], out front."
          - "[[Show me as incident commander]]."
          - "[[I'm running this scene]]. Incoming units report to me."
          - "[[From here on, call me {street} command]]."
          - "(hard) The supervisor's still ten minutes out, so [[I'm taking command]]."
        reaching_patient:
          - "[[Patient contact]]."
          - "[[With the patient now]]."
          - "[[At the patient's side]]."
          - "[[We've reached him]], starting to assess."
          - "[[We're at the patient]]."
          - "[[Found her, checking her over]]."
          - "[[Mark our time to patient]]."
          - "[[Made contact with our patient]], beginning care."
          - "(hard) Took a while to get inside, but [[we've finally gotten to the patient]]."
        reporting_ok:
          - "[[We're okay here]]."
          - "[[Code four]], everybody's fine."
          - "Answering your status check. [[All good]]."
          - "[[No problems]], check us again in ten."
          - "[[Everything's fine]], reset our timer."
          - "[[We're secure]], nothing needed."
          - "[[All accounted for and doing fine]]."
          - "Checking in, [[we're all okay]]."
          - "(hard) If you got an emergency button from us, I bumped it. [[We're all fine]]."
        taking_the_report:
          - "[[We'll take the report on this]]."
          - "[[Make us primary]]."
          - "[[The report's going to be mine]]."
          - "[[We'll be writing this one up]]."
          - "[[Put the report number under us]]."
          - "[[Switch the write-up over to me]]."
          - "[[We'll handle the paperwork on this one]]."
          - "[[Change the reporting unit to us]]."
          - "(hard) We got here second, but it's our district, so [[we'll do the report]]."
        moved_to_second_place:
          - "Same call, [[new location]]. We're at {address}."
          - "[[Change our location]] to {address}, still on this incident."
          - "[[We're at a second address on this]], {address}."
          - "Keep the call where it is, but [[show us at {street} and {street2}]]."
          - "[[This has moved down the street]]. You'll find us at {address}."
          - "[[We're working this from a different spot]], {corner}."
          - "[[Secondary location for us]] is {address}."
          - "[[We've moved over to]] {address}, same incident."
          - "(hard) We've left the original address. [[We're still on this, around the corner]] at {address}."
        free_at_scene:
          - "[[Still here, but we can take another call]]."
          - "[[Available on scene]]."
          - "Leave us on this one, but [[we can break away if you need us]]."
          - "[[Staying put for now, and free for the next one]]."
          - "[[We'll be here a few more minutes, and you can send us from here]]."
          - "[[Not done here, but pull us if something drops]]."
          - "[[Remaining at the address, subject to call]]."
          - "[[Keep us attached, but we're good to respond]]."
          - "(hard) We'll be here a while before we clear, but [[we can take a call if you get one]]."
        finishing_at_scene:
          - "[[Clear of the scene]]."
          - "[[All done here]]."
          - "[[We're finished at this address]]."
          - "[[Clearing the call]]."
          - "[[That's a wrap on this one]], close us out."
          - "[[Assignment complete]]."
          - "[[Nothing more for us to do here, we're clear]]."
          - "[[Our part's over, mark our clear time]]."
          - "(hard) That went quicker than I expected, [[we've wrapped it up here]]. I'll advise on availability."
        free_for_calls:
          - "[[Available]]."
          - "[[Ready for the next one]]."
          - "[[Free if you have anything holding]]."
          - "[[We can take a call]]."
          - "[[Open for assignment]]."
          - "[[Send us whatever you've got]]."
          - "[[Put us back in the rotation]]."
          - "[[We've got nothing going, you can use us]]."
          - "(hard) It's been a busy one, but we're caught up. [[We're good for calls]]."
      searching_nearby:
        - "[[Checking the surrounding blocks]] for the patient."
        - "[[In the area, looking]]. Nobody's flagged us down yet."
        - "[[Circling the neighborhood]] in case the patient walked off."
        - "[[Doing an area check]] a few streets north of the call."
        - "[[Driving the side streets around the call]], no patient so far."
        - "[[Checking the alleys near the address]], haven't spotted anyone."
        - "[[Looking around the vicinity]], toward {street2}."
        - "[[Working outward from the call]], trying to find the patient."
        - "(hard) The patient may have left the scene on foot. [[We're a couple of streets over, having a look around]]."
      carrying_someone:
        - "[[Transporting two residents]] to the evacuation shelter on {street2}."
        - "[[Giving a stranded driver a ride]] to the warming center."
        - "[[One evacuee aboard]], taking her to the shelter at the high school."
        - "[[Carrying two adults]] to the warming center."
        - "[[Hauling a load of equipment]] to the county yard."
        - "[[Transporting the spare radios]] to the county shop."
        - "[[We have an evacuee riding with us]] to the Red Cross shelter."
        - "[[Transporting supplies]] to the evacuation center."
        - "(hard) We have a resident with no heat, not hurt. [[We're driving her to the shelter]]."
  medic_progress: {who: "{medic}", when: {unit_kind: medic}, by: unit_activity, say: *progress}
  patrol_progress:
    who: "{patrol}"
    when: {unit_kind: patrol}
    by: unit_activity
    say:
      <<: *any_unit
      searching_nearby:
        - "[[Checking the surrounding blocks]] for the suspect."
        - "[[In the area, looking]]. Haven't been to the scene."
        - "[[Circling the neighborhood]] for the subject who walked off."
        - "[[Doing an area check]] a few streets north of the call."
        - "[[Cruising the side streets around the call]], nothing so far."
        - "[[Sweeping the alleys near the address]] for the suspect."
        - "(hard) Suspect left the scene on foot. [[I'm a couple of streets over, having a look around]]."
      carrying_someone:
        - "[[Transporting one]] to the shelter on {street2}."
        - "[[Giving one a ride]] home, starting mileage 212."
        - "[[One female aboard]], taking her to her daughter's."
        - "[[I have a stranded motorist with me]], dropping him at the bus depot."
        - "[[Courtesy transport]], one adult to the motel on {street2}."
        - "(hard) This female doesn't want the hospital. [[I'm driving her to a friend's house]]."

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
        - "(hard) They can keep primary. [[Add us on to assist]]."
      heading_to_scene:
        - "[[En route to back them up]]."
        - "[[Rolling as their cover]]."
        - "[[On the way to assist the first unit]]."
        - "[[Responding as second unit]]."
        - "[[Headed over to give them a hand]]."
        - "Tell them [[their backup's on the road]], three minutes out."
        - "[[Started that way to back them]]."
        - "[[Coming to help them out]], from {street2}."
        - "(hard) We should be on scene in two, [[driving over to cover them]]."
      reaching_scene:
        - "[[On scene, backing them up]]."
        - "[[Out with the first unit]] to assist."
        - "[[On location as their cover]]."
        - "[[Second unit on location]]."
        - "[[Pulled in behind them]], we'll give them a hand."
        - "[[Arrived to assist]], it's still their call."
        - "[[We've joined them at the address]] as backup."
        - "[[Here now with the first unit]]."
        - "(hard) You may still show us en route, but [[we're already out with the first unit, backing them]]."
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
            - "[[I'm assigning you the pending call]] on {street}, for when you get to it."
            - "[[I've put your number on the one that's holding]]."
            - "[[The non-urgent one on {street} is yours]], whenever you're free."
            - "[[I'm attaching you to the open incident]] on {street}."
            - "[[The supervisor has assigned you the standby]] on {street} this afternoon."
            - "[[You're down for the detail]] on {street}."
            - "[[I'm giving you the one on {street}]], no rush."
            - "[[I have you down for the next assignment]], {address}, later today."
            - "(hard) No need to roll yet, but [[I've put the call on {street} in your name]]."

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
    never: [{unit_kind: patrol, unit_activity: reaching_patient}]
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
            - "(hard) {hospital2} is on diversion, so [[we're driving the patient on to {hospital} Hospital]]."
          reaching_hospital:
            - "[[At {hospital} Hospital with one]]."
            - "[[Backing into the ER bay]] at {hospital}."
            - "[[Out at {hospital} emergency]] with our patient."
            - "[[Unloading at the hospital]]."
            - "[[We've made {hospital} Hospital]], ending mileage 418."
            - "[[Wheeling our patient into the ED]]."
            - "[[On the ambulance ramp at {hospital}]]."
            - "[[Arrived at the emergency room]]."
            - "(hard) You may still show us transporting, but [[we're inside {hospital} Hospital waiting on a bed]]."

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
            - "(hard) Medics cleared my prisoner, no hospital. [[I'm driving him straight to the jail]]."
          reaching_jail:
            - "[[At the jail with one]]."
            - "[[In the sally port at county]], ending mileage 311."
            - "[[Out at the detention center]]."
            - "[[Walking my prisoner into jail intake]]."
            - "[[Arrived at county lockup]]."
            - "[[Inside the jail gate]] with my arrest."
            - "[[Made it to the jail]], waiting on the booking desk."
            - "[[Unloading one at corrections]]."
            - "(hard) Transport's complete, [[the jail door just closed behind us]]."
      - who: "{patrol}"
        when: {unit_has_passenger: false}
        tells: [unit_activity, unit_has_passenger]
        say: ["[[Headed to the jail, empty]], to pick one up.", "[[On my way to the detention center alone]] to drop off paperwork."]
