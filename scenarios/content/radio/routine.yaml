# Between calls: availability, the shift and errands, from any kind of unit.
beats:
  engine_routine:
    who: "{engine}"
    when: {unit_kind: engine}
    by: unit_activity
    say: &routine
      <<: &any_unit
        back_in_use:
          - "[[Back in service]]."
          - "Repairs are done, [[the unit's operational again]]."
          - "We have our replacement gear. [[Put us in service]]."
          - "[[We're up and running again]]."
          - "Cleanup's finished, [[return us to service]]."
          - "The shop released us, [[this unit's good to go]]."
          - "Decon's finished. [[Put us back on the board]]."
          - "[[Unit's back up]], everything checks out."
          - "(hard) You have us out with a flat. That's fixed, [[we're good to go again]]."
        free_by_radio:
          - "Away from the vehicle, [[available on portable only]]."
          - "We'll be away from the computer. [[Give us any calls over the air]]."
          - "[[Free for calls, but only on the handheld]]."
          - "On foot for a bit. [[Just raise us on the portable if you get a call]]."
          - "[[Available by radio]], we won't see the screen."
          - "Stepping out. [[Still good for calls, radio only]]."
          - "[[If you get a call for us, you'll have to air it]]. The portable's all we have."
          - "Out of the vehicle, [[monitoring the portable for calls]]."
          - "(hard) We'll be away from the computer and the phone. [[We can respond, just raise us on the portable]]."
        free_by_phone:
          - "No radio signal where we're going. [[Available by phone]], {phone}."
          - "[[Free for calls, but you'll have to ring the cell]]."
          - "Radios have to be off in this building. [[Dial {phone} if you have a call for us]]."
          - "[[We can take calls, landline only]], {phone}."
          - "Going off the air. [[Still good to respond if you phone us]]."
          - "[[Give us a ring if you get a call]], we won't hear the radio."
          - "[[We'll be available on the cell only]]."
          - "[[Call the desk phone here if you need to send us]], the radio doesn't work inside."
          - "(hard) We'll be off the air for a bit. [[We're still taking calls, on the cell]]."
        tied_up:
          - "[[Tied up]] for about fifteen, can't take anything."
          - "[[Show us busy]]."
          - "[[Hands are full]], give the next one to somebody else."
          - "[[Occupied for the next ten minutes]], hold our calls."
          - "[[In the middle of something and can't break away]]."
          - "[[Buried in paperwork]], skip us for now."
          - "[[We've got something to take care of]], no calls for a few."
          - "[[Can't get loose right now]], try us in twenty."
          - "(hard) [[We're tied up for a few]], give the next one to whoever's available."
        out_of_use:
          - "[[Out of service]] until further notice."
          - "[[Take this unit out of service]] for decon."
          - "[[Pull us off the board]], the vehicle has to be disinfected."
          - "[[Unit's out of service]] by order of the supervisor."
          - "[[We're off the road]] for the annual vehicle inspection."
          - "[[We're down]] until this unit's been cleaned out."
          - "[[Mark us OOS]]."
          - "[[The supervisor has grounded this unit]] for now."
          - "(hard) We won't be back in service today. [[The shop's keeping this unit]]."
        gear_trouble:
          - "[[Our computer keeps freezing]]. We can still run."
          - "[[Siren's cutting in and out]], make a note of it."
          - "[[We've got a headlight out]]. Staying in the rotation."
          - "[[Check-engine light just came on]], it's driving okay so far."
          - "[[One of our portables won't hold a charge]]."
          - "[[Half the light bar has quit]]. Log it for the shop."
          - "[[Our GPS is acting up]], it has us in the wrong place."
          - "[[Having trouble with this mic]], the button sticks."
          - "(hard) [[Our spotlight's broken]]. We'll stay in service and get it to the shop tomorrow."
        short_of_crew:
          - "[[We don't have the people to staff this unit]]."
          - "One went home sick, so [[we're below minimum staffing]]."
          - "[[No crew for this unit]] until relief gets here."
          - "[[We're a person short of a legal crew]]."
          - "[[We have no qualified driver]] until noon."
          - "[[Show this unit unstaffed]]."
          - "[[Relief never showed, so there aren't enough of us to run]]."
          - "[[Our crew's being split up to fill other units]], so there's nobody for this one."
          - "(hard) The rig's back from the shop, but [[we don't have a crew for it]]."
        resting:
          - "[[Taking ten]]."
          - "[[On a break]]."
          - "[[Stopping to stretch our legs]] for a few."
          - "[[Quick restroom stop]]."
          - "[[Taking a breather]]."
          - "[[Show us on our fifteen]]."
          - "[[Going to rest for a few minutes]]."
          - "[[Taking a short break]]."
          - "(hard) We'll get lunch later. For now [[show us on a ten-minute break]]."
        eating:
          - "[[Out for lunch]]."
          - "[[Sitting down to dinner]]."
          - "[[Having breakfast]] at the diner."
          - "[[Starting our meal period]]."
          - "[[Stopping to eat]]."
          - "[[Chow time]], thirty minutes."
          - "[[Getting some supper]] on {street}."
          - "[[Our food just came]], show us eating for the next half hour."
          - "(hard) We missed our break, so [[we're going to have lunch now]]."
        in_a_meeting:
          - "[[In a meeting]] for the next hour."
          - "[[Sitting down with our supervisor]] to go over the schedule."
          - "[[Attending the safety committee]]."
          - "[[We're in the planning meeting]] for next month's parade."
          - "[[In conference with the supervisors]] until three."
          - "[[The staff meeting's starting]], we're in it."
          - "[[We'll be in the labor-management meeting]]."
          - "[[Meeting with the scheduling committee]]."
          - "(hard) We'll be in the training room for [[the monthly staff meeting]]."
        in_training:
          - "[[Drilling]] until noon."
          - "[[In class]] for our CPR recert."
          - "[[Doing the driving course]] at the academy."
          - "[[Show us training]]."
          - "[[Running practice scenarios]] for two hours."
          - "[[We're in the hazmat refresher]]."
          - "[[Doing our continuing ed]] this morning."
          - "[[Taking part in the county exercise]]."
          - "(hard) You may hear emergency traffic from us on the other channel. [[We're in a drill]] until noon."
        at_roll_call:
          - "[[In roll call]]."
          - "[[At lineup]] with the rest of the shift."
          - "[[In the start-of-shift briefing]]."
          - "[[Standing morning muster]]."
          - "[[They're taking the roll]], we're in there."
          - "[[Attending shift lineup]], about fifteen minutes."
          - "[[We'll be in shift briefing]]."
          - "[[Show us at lineup]]."
          - "(hard) We'll be in the meeting room for [[roll call]]."
        working_an_event:
          - "[[Working the parade]]."
          - "[[We're at the concert]] in {park} for the evening."
          - "[[Standing by at the football game]]."
          - "[[On the marathon detail]] until the last runner's in."
          - "[[Set up at the county fair]]."
          - "[[Covering the street festival]]."
          - "[[In place for the fireworks show]]."
          - "[[We'll be here at the graduation ceremony]] until it lets out."
          - "(hard) We're at the fairgrounds, [[working the rodeo]] until ten."
        starting_shift:
          - "[[On duty]]."
          - "[[Signing on for the day]]."
          - "[[Starting our shift]]."
          - "Good evening, [[logging on]] until seven."
          - "[[Beginning our tour]]."
          - "[[Clocked in]], you have us for twelve hours."
          - "[[Show us on shift]]."
          - "[[Show us on for the night]]."
          - "(hard) The schedule has us off today, but we swapped. [[We're on the clock as of now]]."
        near_end_of_shift:
          - "[[We're off in fifteen]]."
          - "[[Twenty minutes left on our shift]]."
          - "[[Coming up on end of watch]]."
          - "Heads up, [[our tour's almost over]]."
          - "[[Relief's due in ten minutes]], then we go home."
          - "[[We're about ten minutes from shift change]]."
          - "[[In our last half hour]] for the day."
          - "[[Flag us as going off soon]]."
          - "(hard) [[We have a quarter hour to go]] before we log off."
        ending_shift:
          - "[[Off duty]], good night."
          - "[[Signing off for the day]]."
          - "[[That's end of shift]], see you tomorrow."
          - "[[Log us off]], we're going home."
          - "[[Our tour's over]]."
          - "[[Clocked out]]."
          - "[[We've been relieved and we're done for the night]]."
          - "[[Finished until next week]], have a good one."
          - "(hard) They asked us to hold over, but that fell through. [[We're off the clock]]."
        heading_to_post:
          - "[[En route to our post]]."
          - "[[Headed for post 12]]."
          - "[[Moving to the posting spot]] at {street} and {street2}."
          - "[[On the way to our standby post]]."
          - "(hard) We'll get back to quarters later. [[We're driving over to post 4]]."
        reaching_post:
          - "[[Arrived at post]]."
          - "[[Just pulled in at post 12]]."
          - "[[We've reached our posting spot]], {corner}."
          - "[[Now parked on our standby post]]."
          - "(hard) [[We just got to post 4]], we'll be sitting in the lot."
        heading_elsewhere:
          - "[[Headed to the fuel pumps]] on {street}."
          - "[[En route to the radio shop]] to swap a portable."
          - "[[Driving over to the county garage]] for washer fluid."
          - "[[On the way to the county warehouse]] for supplies."
          - "[[Going to the uniform shop]], about ten minutes away."
          - "[[Running over to {store}]] for batteries."
          - "[[Making our way to the supply depot]] to pick up an order."
          - "[[Started for the fuel yard]], we're down to a quarter tank."
          - "(hard) Before we go back to the station, [[we're rolling to the public works yard]] for fuel."
        reaching_elsewhere:
          - "[[Just pulled in at the fuel pumps]] on {street}."
          - "[[Arrived at the radio shop]] to swap a portable."
          - "[[We've reached the county garage]], picking up washer fluid."
          - "[[Made it to the county warehouse]] for supplies."
          - "[[Now out at the uniform shop]]."
          - "[[Just got to {store}]] for batteries."
          - "[[Walking into the supply depot]] to pick up an order."
          - "[[Pulling up at the fuel yard]] to top off."
          - "(hard) [[We've just parked at the public works yard]] for fuel. We'll head to the station after."
      heading_to_quarters:
        - "[[Returning to quarters]]."
        - "[[Headed back to our station]]."
        - "[[En route to headquarters]]."
        - "[[On the way to the barn]]."
        - "[[Driving back to our own station]], ten minutes."
        - "(hard) We should be in quarters in five, [[driving back now]]."
      reaching_quarters:
        - "[[Back in quarters]]."
        - "[[Just pulled in at our station]]."
        - "[[Arrived at headquarters]]."
        - "[[Made it back to the barn]]."
        - "[[Parking at our own station now]]."
        - "(hard) You may still show us on the road, but [[we've just walked into our station]]."
      leaving_quarters:
        - "[[Leaving quarters]]."
        - "[[Just pulled out of our station]]."
        - "[[Departing headquarters]]."
        - "[[We've left the barn]]."
        - "(hard) If you need us, use the radio. [[We just left the station]]."
  medic_routine: {who: "{medic}", when: {unit_kind: medic}, by: unit_activity, say: *routine}
  patrol_routine:
    who: "{patrol}"
    when: {unit_kind: patrol}
    by: unit_activity
    say:
      <<: *any_unit
      heading_to_quarters:
        - "[[Returning to the station]]."
        - "[[En route to headquarters]]."
        - "[[On my way to the barn]]."
        - "[[Driving back to our station]], ten minutes."
        - "(hard) I should be at the station in five, [[driving back now]]."
      reaching_quarters:
        - "[[Out at the station]]."
        - "[[Just pulled in at our station]]."
        - "[[Arrived at headquarters]]."
        - "(hard) You may still show me on the road, but [[I've just walked into the station]]."
      leaving_quarters:
        - "[[Leaving the station]]."
        - "[[Just pulled out of our station]]."
        - "[[Departing headquarters]]."
        - "(hard) If the desk is looking for me, [[I just left the station]]."

situations:
  - id: radio-availability
    title: Whether a unit can be sent, and how to reach it
    keywords: [available, in service, available on radio, available by phone, busy, out of service, oos, mechanical, unstaffed]
    speakers: [crew]
    place: none
    facts:
      incident: transmission
      unit_kind: [engine, medic, patrol]
      unit_activity: [free_for_calls, back_in_use, free_by_radio, free_by_phone, tied_up, out_of_use, gear_trouble, short_of_crew]
    never: [{unit_kind: patrol, unit_activity: short_of_crew}]
    opening: [engine_calls_in, medic_calls_in, patrol_calls_in, engine_routine, medic_routine, patrol_routine, engine_progress, medic_progress, patrol_progress]

  - id: radio-between-calls
    title: How a unit spends the time between calls
    keywords: [break, meal, lunch, meeting, training, drill, roll call, briefing, special event]
    speakers: [crew]
    place: none
    facts:
      incident: transmission
      unit_kind: [engine, medic, patrol]
      unit_activity: [resting, eating, in_a_meeting, in_training, at_roll_call, working_an_event]
    opening: &transmission [engine_calls_in, medic_calls_in, patrol_calls_in, engine_routine, medic_routine, patrol_routine]

  - id: radio-shift
    title: The start and end of a shift
    keywords: [on duty, log on, off duty, log off, end of shift, rostered]
    speakers: [crew]
    place: none
    facts:
      incident: transmission
      unit_kind: [engine, medic, patrol]
      unit_activity: [activated_by_schedule, starting_shift, near_end_of_shift, ending_shift]
    opening:
      - {who: "{engine}", when: {unit_kind: engine, unit_activity: &spoken {not: activated_by_schedule}}, tells: [incident], say: ["[[{engine}]]."]}
      - {who: "{medic}", when: {unit_kind: medic, unit_activity: *spoken}, tells: [incident], say: ["[[{medic}]]."]}
      - {who: "{patrol}", when: {unit_kind: patrol, unit_activity: *spoken}, tells: [incident], say: ["[[{patrol}]]."]}
      - engine_routine
      - medic_routine
      - patrol_routine
      - who: CAD
        when: {unit_activity: activated_by_schedule}
        by: unit_kind
        tells: [incident]
        say: {engine: ["Notice for [[{engine}]]."], medic: ["Notice for [[{medic}]]."], patrol: ["Notice for [[{patrol}]]."]}
      - who: CAD
        by: unit_activity
        say:
          activated_by_schedule:
            - "[[Auto-activated from the schedule]]. Crew has not signed on."
            - "[[Added to the board by the system]] at shift change. No word from crew, do not send."
            - "[[Loaded from the staffing file]]. Awaiting crew log-on."
            - "[[Scheduler brought unit up]] at 0700. Not yet heard from."
            - "[[System-generated start of tour]]. Crew check-in outstanding."
            - "[[Turned on by timer]]. Not recommendable until crew calls in."
            - "[[Listed automatically for the coming watch]]. No radio check yet."
            - "[[Placed on the board by the overnight schedule import]]. Nobody has logged in."
            - "(hard) Appears on the duty list, but [[only because the computer put it there]]. No contact with crew."

  - id: radio-station-and-errands
    title: A unit goes to its station or on an errand
    keywords: [returning to quarters, in quarters, at station, aiq, fuel, errand, other location]
    speakers: [crew]
    place: none
    facts:
      incident: transmission
      unit_kind: [engine, medic, patrol]
      unit_activity: [heading_to_quarters, reaching_quarters, leaving_quarters, heading_elsewhere, reaching_elsewhere]
    opening: *transmission

  - id: radio-posting
    title: An ambulance goes to its post or its station
    keywords: [post, posting, en route to post, at post, standby]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: medic, unit_activity: [heading_to_post, reaching_post, heading_to_quarters, reaching_quarters]}
    opening: *transmission

  - id: radio-covering-a-station
    title: A fire or EMS crew fills in for another
    keywords: [move up, cover, fill in, relocate, back in district]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: [engine, medic], unit_activity: [free_at_other_station, covering_other_area, back_in_own_area]}
    opening:
      - engine_calls_in
      - medic_calls_in
      - who: "{engine}"
        when: {unit_kind: engine}
        by: unit_activity
        say: &filling_in
          free_at_other_station:
            - "[[Available out of Station 10]] instead of our own."
            - "[[Moved up to Station 18]] and ready for calls."
            - "[[Taking runs out of Station 25]] until their crew's back."
            - "[[Settled in at Station 10 on the move-up]], free to respond."
            - "[[Tone us at Station 18 from now on]], we're filling in there."
            - "[[In Station 25's quarters on the move-up]], good for calls."
            - "[[Relocated to Station 10]], send us from here."
            - "[[We'll be running out of Station 18 for the night]] instead of our own."
            - "(hard) We're in quarters at Station 25, [[taking their calls from here while they're out]]."
          covering_other_area:
            - "[[Covering the north district]] from the street while their crew's out."
            - "[[Out of our area, covering the east side]] on the air."
            - "[[Filling in on the west end]], staying mobile, away from our own district."
          back_in_own_area:
            - "[[Back in our own district]]."
            - "Done filling in. [[We're covering our first-due again]]."
            - "[[Just crossed back into our response area]]."
      - {who: "{medic}", when: {unit_kind: medic}, by: unit_activity, say: *filling_in}
