# What a unit's radio traffic tells the dispatcher.
facts:
  incident: {values: [transmission]}
  unit_kind: {means: The kind of unit on the air, values: [engine, medic, patrol]}
  unit_is_cover: {means: Another unit has the call and this one is supporting it}
  unit_has_passenger: {means: A patient or prisoner is aboard}
  unit_activity:
    means: What the unit is doing
    values: [being_sent, given_a_task, confirming_the_call, heading_to_scene, held_up, called_off,
      holding_short, reaching_scene, searching_nearby, taking_command, reaching_patient, reporting_ok,
      taking_the_report, joining_as_cover, moved_to_second_place, free_at_scene, finishing_at_scene,
      carrying_someone, heading_to_hospital, reaching_hospital, heading_to_jail, reaching_jail,
      free_for_calls, back_in_use, free_by_radio, free_by_phone, tied_up, out_of_use, gear_trouble,
      short_of_crew, resting, eating, in_a_meeting, in_training, at_roll_call, working_an_event,
      activated_by_schedule, starting_shift, near_end_of_shift, ending_shift,
      heading_to_quarters, reaching_quarters, carrying_to_quarters, heading_to_post, reaching_post,
      heading_elsewhere, reaching_elsewhere, in_court, leaving_court, leaving_quarters,
      covering_other_area, back_in_own_area, free_at_other_station, stopping_a_vehicle,
      testing_sobriety, out_on_own_initiative, community_policing, following_up, taking_phone_report]
