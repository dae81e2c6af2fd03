# Unit statuses. See docs/matching.md.
families:
  Dispatched:
    when: {unit_activity: being_sent}
    names: [dispatched, toned out]
    near: [assigned, paged]
  Assigned a task:
    when: {unit_activity: given_a_task}
    near: [assigned]
  Acknowledged:
    when: {unit_activity: confirming_the_call}
    names: [acknowledged]
    near: [copy]
    implies: [dispatch]
  En route:
    when: {unit_activity: heading_to_scene, unit_is_cover: {not: true}}
    names: [en route, responding, on the way]
    implies: [scene]
  On scene:
    when: {unit_activity: reaching_scene, unit_is_cover: {not: true}}
    names: [on scene, at scene, on location]
    near: [arrived]
    implies: [arrived]
  Delayed:
    when: {unit_activity: held_up}
    names: [delayed]
  Canceled:
    when: {unit_activity: called_off}
    names: [canceled, called off]
    near: [disregard]
    implies: [assignment]
  Staging:
    when: {unit_activity: holding_short}
    names: [staging]
  In the area:
    when: {unit_activity: searching_nearby}
    names: [in the area]
    near: [area check]
  Backup:
    when: {unit_activity: joining_as_cover}
    names: [backup, back up]
    near: [assisting, cover unit]
  Backup en route:
    when: {unit_activity: heading_to_scene, unit_is_cover: true}
    names: [backup en route, back up en route]
  Backup on scene:
    when: {unit_activity: reaching_scene, unit_is_cover: true}
    names: [backup on scene, back up on scene, backup arrived]
  Command established:
    when: {unit_activity: taking_command}
    names: [command]
    implies: [established]
  Patient contact:
    when: {unit_activity: reaching_patient}
    names: [patient contact, at patient, with patient]
  Checked in:
    when: {unit_activity: reporting_ok}
    names: [checked in, status check]
    near: [ok, code 4]
  Primary unit:
    when: {unit_activity: taking_the_report}
    names: [primary]
  Changed location:
    when: {unit_activity: moved_to_second_place}
    names: [change location, alternate location, secondary location]
  Available on scene:
    when: {unit_activity: free_at_scene}
    names: [available on scene, available at scene]
  Clear of the scene:
    when: {unit_activity: finishing_at_scene}
    near: [clear]
    implies: [scene, call]
  Available:
    when: {unit_activity: free_for_calls}
    names: [available]
    near: [clear, in service]
  In service:
    when: {unit_activity: back_in_use}
    names: [in service]
    implies: [back]
  Transporting:
    when: {unit_activity: [carrying_someone, heading_to_hospital, heading_to_jail,
        carrying_to_quarters], unit_has_passenger: {not: false}}
    near: [transporting]
  To the hospital:
    when: {unit_activity: heading_to_hospital, unit_has_passenger: true}
    names: [to hospital, en route hospital, transporting hospital]
    near: [transporting, hospital]
  At the hospital:
    when: {unit_activity: reaching_hospital, unit_has_passenger: true}
    names: [at hospital, arrived hospital]
    near: [at destination, transport complete, transport arrived, hospital]
  To the jail:
    when: {unit_activity: heading_to_jail}
    names: [to jail, en route jail, transporting jail]
    near: [prisoner transport, jail]
  At the jail:
    when: {unit_activity: reaching_jail}
    names: [at jail, arrived jail]
    near: [booking, jail]
  Traffic stop:
    when: {unit_activity: stopping_a_vehicle}
    names: [traffic stop, vehicle stop]
  Sobriety test:
    when: {unit_activity: testing_sobriety}
    names: [sobriety test, fst]
    implies: [field]
  Self-initiated:
    when: {unit_activity: out_on_own_initiative}
    names: [self initiated, on view, officer initiated]
    near: [subject stop]
  Back in own area:
    when: {unit_activity: back_in_own_area}
    names: [back on beat, back in district, back to assigned area]
  Covering another area:
    when: {unit_activity: covering_other_area}
    names: [covering area, cover beat]
    near: [covering, move up]
    implies: [alternate, another]
  Moved up:
    when: {unit_activity: free_at_other_station}
    near: [move up, fill in, relocated]
  Directed patrol:
    when: {unit_activity: community_policing}
    names: [community policing]
    near: [directed patrol]
  Follow-up:
    when: {unit_activity: following_up}
    names: [follow up]
    near: [investigation]
  Phone report:
    when: {unit_activity: taking_phone_report}
    names: [phone report]
  Court:
    when: {unit_activity: in_court}
    names: [court]
  Available by radio:
    when: {unit_activity: free_by_radio}
    names: [available radio]
    near: [on radio, on air]
  Available by phone:
    when: {unit_activity: free_by_phone}
    names: [available phone]
    near: [available pager]
  Busy:
    when: {unit_activity: tied_up}
    names: [busy]
    near: [unavailable, not available]
  Out of service:
    when: {unit_activity: out_of_use}
    names: [out of service]
    near: [unavailable, not available]
  Equipment trouble:
    when: {unit_activity: gear_trouble}
    names: [mechanical, equipment problem, equipment issue]
    near: [maintenance]
    implies: [out of service]
  Unstaffed:
    when: {unit_activity: short_of_crew}
    names: [unstaffed, unmanned, no crew]
    implies: [out of service]
  Break:
    when: {unit_activity: resting}
    names: [break]
  Meal:
    when: {unit_activity: eating}
    names: [meal, lunch, dinner]
    near: [code 7]
    implies: [break]
  Meeting:
    when: {unit_activity: in_a_meeting}
    names: [meeting]
  Training:
    when: {unit_activity: in_training}
    names: [training, drill]
  Roll call:
    when: {unit_activity: at_roll_call}
    names: [roll call, briefing]
  Special event:
    when: {unit_activity: working_an_event}
    names: [special event]
    near: [event, special detail]
  On duty:
    when: {unit_activity: starting_shift}
    names: [on duty, log on, start of shift]
  Off duty:
    when: {unit_activity: ending_shift}
    names: [off duty, log off, end of shift]
  Returning to quarters:
    when: {unit_activity: heading_to_quarters}
    names: [returning quarters, returning station, en route station, en route quarters]
    near: [returning]
  In quarters:
    when: {unit_activity: reaching_quarters}
    names: [in quarters, at station, in station, at quarters]
    near: [station, quarters]
    implies: [available]
  To a post:
    when: {unit_activity: heading_to_post}
    names: [to post, en route post]
    near: [posting, post]
  At a post:
    when: {unit_activity: reaching_post}
    names: [at post, arrived post]
    near: [post]
