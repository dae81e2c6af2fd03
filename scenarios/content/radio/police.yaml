# Work that only a patrol unit does.
situations:
  - id: radio-self-initiated
    title: An officer stops for something
    keywords: [traffic stop, ts, sobriety test, fst, on view, self initiated, subject stop]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: patrol, unit_activity: [stopping_a_vehicle, testing_sobriety, out_on_own_initiative]}
    opening:
      - patrol_calls_in
      - who: "{patrol}"
        by: unit_activity
        say:
          stopping_a_vehicle:
            - "[[Traffic]], {corner}, on a {car}."
            - "[[I've got a {car} pulled over]] on {street}."
            - "[[Stopped a speeder]] at {street} and {street2}."
            - "[[Out with a {car} that I lit up for running the light]]."
            - "[[Vehicle stop]], {street}, one occupant."
            - "[[On the shoulder with a driver I stopped]] for expired tags."
            - "[[Car stop]] at {street} and {street2}, plate when you're ready."
            - "[[Pulling over a {car}]] on {street}. No taillights."
            - "(hard) [[I have a {car} pulled over]] on {street} for weaving. Looks like he was texting."
          testing_sobriety:
            - "[[Starting field sobriety]], I'll be off the air."
            - "[[Running the driver through FSTs]]."
            - "[[Doing the walk-and-turn]] with this driver."
            - "[[Beginning roadsides]], I smell alcohol."
            - "[[Checking this driver's eyes and balance]] for impairment. Won't be answering for a few."
            - "[[Putting my driver through the DUI tests]]."
            - "[[Driver's out of the car for the one-leg stand]]."
            - "[[Going to run this driver through some tests]], he's been drinking."
            - "(hard) I smell alcohol on the driver from this traffic stop. [[I'm starting field tests]]."
          out_on_own_initiative:
            - "[[Out with a pedestrian]] I noticed at {street} and {street2}."
            - "[[Flagged down by a citizen]] on {street}, start me a call."
            - "[[Spotted an open door]] at {store}, I'm getting out on it."
            - "[[On-view, two people arguing]] at {street} and {street2}."
            - "[[Came across someone asleep in a doorway]] on {street}, checking on him."
            - "[[Stopping to talk to some kids I saw on the school roof]]."
            - "[[Make me an incident]] at {park}, I just saw a man tagging the wall."
            - "[[Rolled up on a loose horse]] on {street}, nobody's called it in."
            - "(hard) Out with a {car} on {street}. [[I just came across it, empty, with the doors open]]."

  - id: radio-beat
    title: Where an officer is patrolling, and why
    keywords: [back on beat, cover beat, directed patrol, community policing, cop, pop]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: patrol, unit_activity: [back_in_own_area, covering_other_area, community_policing]}
    opening:
      - patrol_calls_in
      - who: "{patrol}"
        by: unit_activity
        say:
          back_in_own_area:
            - "[[Back on my beat]]."
            - "[[Resuming patrol in my own sector]]."
            - "[[I'm in my regular zone again]]."
            - "[[Returned to my usual patrol area]]."
            - "[[Back in my district]], making my normal rounds."
            - "(hard) I was covering the south end, but their car's returned, so [[I'm working my own side again]]."
          covering_other_area:
            - "[[Covering beat 4]] while their car's at the jail."
            - "[[Patrolling the south sector instead of mine]] for a couple of hours."
            - "[[I've picked up the downtown zone]], they're short tonight."
            - "[[Watching the next beat over]] until their unit's free."
            - "[[Working the river district for now]], not my usual."
            - "[[Swapped out of my area to patrol the north end]]."
            - "(hard) Back on patrol. Not on my beat, though, [[I'm taking beat 6 for them]]."
          community_policing:
            - "[[On my community policing walk]], getting to know the shop owners."
            - "[[Working the POP project]] on {street}."
            - "[[Doing neighborhood outreach]], door to door on {street}."
            - "[[Directed patrol]] at {park}, the sergeant's problem spot."
            - "[[Putting in my COP hours]] at the apartments."
            - "[[On the POP detail]] at the bus depot."
            - "[[Foot beat for the neighborhood partnership program]]."
            - "[[Shooting hoops with the kids for community engagement]]."
            - "(hard) Show me out at the apartments on {street} for [[my weekly community walk-through]]."

  - id: radio-casework
    title: An officer works on a case
    keywords: [follow up, investigation, phone report, telephone report, teleserve]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: patrol, unit_activity: [following_up, taking_phone_report]}
    opening:
      - patrol_calls_in
      - who: "{patrol}"
        by: unit_activity
        say:
          following_up:
            - "[[Doing follow-up]] on the burglary case I was given."
            - "[[Interviewing witnesses]] on last week's robbery."
            - "[[Going through store video]] for my fraud case."
            - "[[Working leads]] on the hit-and-run they assigned me."
            - "[[Investigating]] the arson from Tuesday."
            - "[[Digging into that closed case]] the lieutenant handed me."
            - "[[Checking pawn records]] for my stolen-tools case."
            - "[[Gathering evidence]] on the assault I've been assigned."
            - "(hard) I'll be knocking on doors on {street}, [[following up on last month's burglary report]]."
          taking_phone_report:
            - "[[Taking that report by phone]], I won't be at the address."
            - "[[On the line with the victim, getting her report]]. May miss the radio."
            - "[[Handling the theft report over the telephone]]."
            - "[[Calling the complainant to take his report]] from here."
            - "[[Doing a phone report]], about twenty minutes."
            - "[[I'll take the lost wallet report over my cell]]."
            - "The victim's out of town, so [[I'm calling him to take the report]]."
            - "[[I'll be on the phone taking that vandalism report]], radio's turned down."
            - "(hard) The victim from {address} has left for work, so [[she's giving me the report over the phone]]."

  - id: radio-court
    title: An officer at court
    keywords: [court, testifying, subpoena, leaving court]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: patrol, unit_activity: [in_court, leaving_court]}
    opening:
      - patrol_calls_in
      - who: "{patrol}"
        by: unit_activity
        say:
          in_court:
            - "[[In court]] this morning."
            - "[[Testifying]] until about noon."
            - "[[I'm on a subpoena]] in courtroom 3."
            - "[[Waiting to take the stand]]."
            - "[[Sitting in on my DUI trial]], I'm the next witness."
            - "[[Appearing before the judge]] on my citations."
            - "[[I have grand jury]] all afternoon."
            - "[[On courthouse duty]] for a hearing."
            - "(hard) I'll be tied up on traffic cases all morning, [[in front of the judge]]."
          leaving_court:
            - "[[Leaving court]]."
            - "[[Just walked out of the courthouse]]."
            - "Done testifying, [[pulling away from the court building]]."
            - "[[Departing the courthouse]]."
            - "The judge let me go, [[I've left court]]."
            - "[[Pulling out of the courthouse lot]]."
            - "[[Driving out of the court garage]], trial's over."
            - "[[On my way out from superior court]]."
            - "(hard) I was down to testify until three, but the defendant took a plea. [[I'm leaving the courthouse now]]."

  - id: radio-bringing-one-in
    title: An officer drives to the station
    keywords: [transport to station, en route to station, headquarters]
    speakers: [crew]
    place: none
    facts: {incident: transmission, unit_kind: patrol, unit_activity: [carrying_to_quarters, heading_to_quarters]}
    opening:
      - patrol_calls_in
      - patrol_routine
      - who: "{patrol}"
        by: unit_activity
        say:
          carrying_to_quarters:
            - "[[Transporting a witness to our station]]."
            - "[[Bringing one in to headquarters]] for an interview."
            - "[[Driving a lost child to the substation]] to meet his parents."
            - "(hard) I have the victim with me, and her boyfriend's gone to jail. [[I'm giving her a ride to our station]]."
