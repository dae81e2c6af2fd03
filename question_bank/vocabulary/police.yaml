# Everyday police work: public order, traffic, alarms, checks, and entries made for the record.
facts:
  incident:
    values: [silent_call, alarm_signal, animal_complaint, noise, police_service, public_nuisance,
      drug_activity, someone_out_of_place, vehicle_complaint, building_security, desk_request,
      injury_on_record, health_order_ignored]
  line_connected: {means: The 9-1-1 line is still connected}
  alarm_report: {values: [intrusion, holdup, panic, duress]}
  animal_trouble:
    means: What the trouble with the animal is
    ask: animal
    values: [barking, loose, stray, dead, menacing, rabid]
  noise_from:
    means: What is making the noise
    ask: what_hearing
    values: [party, music, machinery, car_horn, car_alarm]
  police_task:
    means: What the officer is to do
    ask: what_needed
    values: [stand_by, lend_a_hand, accompany, drive_person, serve_warrant, work_event]
  nuisance_act:
    means: What the person is doing
    ask: doing_now
    values: [making_a_scene, begging, open_drink, selling_to_minors]
  drug_act:
    means: What is being done with the drugs
    ask: saw_it
    values: [selling, using, growing, cooking_meth]
  odd_activity:
    means: What caught the caller's eye
    ask: doing_now
    values: [prowling, lingering, circling, gambling, soliciting]
  refused_to_leave: {means: The person was told to go and will not, ask: asked_to_leave}
  vehicle_doing:
    means: What the vehicle is doing
    ask: moving_or_parked
    values: [parked_illegally, dead_in_lane, driven_badly, road_rage, pulled_over]
  recreational_vehicle: {means: "It is an ATV, a snowmobile, a golf cart or the like", ask: vehicle}
  found_open: {means: A door or window has been found open or unlocked, ask: building_secure}
  desk_need:
    means: What the caller wants from the center
    ask: what_needed
    values: [an_answer, another_agency, social_services_paged, repossession_logged, practice_entry]
  hurt_at_work_or_in_custody: {means: Who was hurt, ask: anyone_hurt, values: [officer, inmate]}
  health_emergency: {means: A health emergency has been declared}

asks:
  what_hearing: ["What are you hearing?", "What does it sound like?"]
  building_secure: ["Is the building secure?"]
  keyholder: ["Have you reached a keyholder?"]
  plate: ["Do you have a plate number?"]
