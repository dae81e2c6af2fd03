- given: {incident: silent_call}
  cases:
    - [{line_connected: false}, 911 HANG]
    - [{line_connected: true}, 911 OPEN]
- given: {incident: alarm_signal}
  cases:
    - [{alarm_report: intrusion, alarm_premises: house}, ALARM POLICE]
    - [{alarm_report: holdup, alarm_premises: business}, ALARM POLICE]
    - [{alarm_report: duress}, ALARM POLICE]
    - [{alarm_report: panic}, ALARM POLICE]
    - [{alarm_report: fire}, ALARM FIRE]
- given: {incident: animal_complaint}
  cases:
    - [{animal_trouble: barking}, NOISE CMLPNT]
    - [{animal_trouble: stray}, ANIMAL PROBLEM]
    - [{animal_trouble: dead}, ANIMAL PROBLEM]
    - [{animal_trouble: loose}, ANIMAL PROBLEM]
    - [{animal_trouble: menacing}, ANIMAL PROBLEM]
    - [{animal_trouble: rabid}, ANIMAL PROBLEM]
- given: {incident: noise}
  cases:
    - [{noise_from: music}, NOISE CMLPNT]
    - [{noise_from: party}, NOISE CMLPNT]
    - [{noise_from: car_horn}, NOISE CMLPNT]
    - [{noise_from: machinery}, NOISE CMLPNT]
    - [{noise_from: car_alarm}, ALARM POLICE]
- given: {incident: police_service}
  cases:
    - [{police_task: stand_by}, ASSIST]            # custody exchange, property retrieval
    - [{police_task: lend_a_hand}, ASSIST]
    - [{police_task: accompany}, ESCORT]           # funeral, bank drop
    - [{police_task: drive_person}, TRANSPORT]
    - [{police_task: serve_warrant}, WARRANT]
    - [{police_task: work_event}, SPECIAL DETAIL]
- given: {incident: public_nuisance}
  cases:
    - [{nuisance_act: making_a_scene}, DISORDERLY COND]
    - [{nuisance_act: begging}, LOCAL LAW]
    - [{nuisance_act: open_drink}, LOCAL LAW]
    - [{nuisance_act: selling_to_minors}, LOCAL LAW]
- given: {incident: drug_activity}
  cases:
    - [{drug_act: selling}, DRUGS]
    - [{drug_act: using}, DRUGS]
    - [{drug_act: growing}, DRUGS]
    - [{drug_act: cooking_meth}, HAZMAT, DRUGS]
- given: {incident: someone_out_of_place}
  cases:
    - [{odd_activity: prowling, refused_to_leave: false}, SUSPICIOUS]
    - [{odd_activity: lingering, refused_to_leave: false}, SUSPICIOUS]
    - [{odd_activity: circling, refused_to_leave: false}, SUSPICIOUS]
    - [{odd_activity: gambling}, SUSPICIOUS]
    - [{odd_activity: soliciting}, SUSPICIOUS]
    - [{odd_activity: lingering, refused_to_leave: true}, TRESPASSING]
- given: {incident: vehicle_complaint}
  cases:
    - [{vehicle_doing: parked_illegally}, PARKING PROBLEM]
    - [{vehicle_doing: dead_in_lane}, TRAFFIC COMPLAINT]
    - [{vehicle_doing: driven_badly, recreational_vehicle: false}, TRAFFIC COMPLAINT]
    - [{vehicle_doing: road_rage}, TRAFFIC COMPLAINT]
    - [{vehicle_doing: pulled_over}, TRAFFIC OFFENSE]
    - [{vehicle_doing: driven_badly, recreational_vehicle: true}, REC VEHICLE]
- given: {incident: building_security}
  cases:
    - [{found_open: false}, PROPERTY CHECK]
    - [{found_open: true}, UNSECURE PREMIS]
- given: {incident: desk_request}
  cases:
    - [{desk_need: an_answer}, INFORMATION]
    - [{desk_need: another_agency}, INFORMATION]
    - [{desk_need: social_services_paged}, PAGE REQUEST]
    - [{desk_need: repossession_logged}, REPOSSESSED]
    - [{desk_need: practice_entry}, Z TEST CALL]
- given: {incident: injury_on_record}
  cases:
    - [{hurt_at_work_or_in_custody: officer}, INJURED PERSON]
    - [{hurt_at_work_or_in_custody: inmate}, INJURED PERSON]
- given: {incident: health_order_ignored}
  cases:
    - [{health_emergency: true}, PUBLIC HEALTH]
