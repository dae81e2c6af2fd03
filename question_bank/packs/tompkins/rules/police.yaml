groups:
  - scope: {incident: silent_call}
    rules:
      - when: {line_connected: true}
        code: 911 OPEN
        because: The line is still up and nobody has spoken to you. Anything could be wrong, so all three disciplines go.
      - when: {line_connected: false}
        code: 911 HANG
        because: The call ended before anyone could learn where the caller was. Only a line that stays up is 911 OPEN.
  - scope: {incident: alarm_signal}
    rules:
      - when: {alarm_report: intrusion}
        code: ALARM POLICE
        because: A burglar alarm is only a signal. It stays an alarm until someone finds evidence of a crime.
      - when: {alarm_report: [holdup, panic, duress]}
        code: ALARM POLICE
        because: Holdup, panic and duress signals are police alarms. Nobody has confirmed a robbery or an attack.
      - when: {alarm_report: fire}
        code: ALARM FIRE
        because: The signal comes from fire detection, so it goes to the fire department, whichever company phones it in.
  - scope: {incident: animal_complaint}
    rules:
      - when: {animal_trouble: barking}
        code: NOISE CMLPNT
        because: The dog is confined and the only trouble is the sound. The policy lists barking under noise.
      - when: {animal_trouble: [loose, stray]}
        code: ANIMAL PROBLEM
        because: An animal at large, pet or livestock, is an animal problem, however much noise it makes.
      - when: {animal_trouble: dead}
        code: ANIMAL PROBLEM
        because: A dead animal is an animal problem. The caller is reporting no crash.
      - when: {animal_trouble: [menacing, rabid]}
        code: ANIMAL PROBLEM
        because: The animal is aggressive or may have rabies, but it has hurt nobody. A bite would make it ANIMAL BITES.
  - scope: {incident: noise}
    rules:
      - when: {noise_from: car_alarm}
        code: ALARM POLICE
        because: The policy puts a vehicle's alarm with the police alarms. Someone sounding a horn would be noise.
      - when: {noise_from: car_horn}
        code: NOISE CMLPNT
        because: Someone sounding a horn is a noise complaint. A vehicle's alarm going off would be ALARM POLICE.
      - when: {noise_from: [party, music, machinery]}
        code: NOISE CMLPNT
        because: The complaint is the sound itself, and nobody is fighting. Parties, music and machinery all go here.
  - scope: {incident: police_service}
    rules:
      - when: {police_task: stand_by}
        code: ASSIST
        because: An officer standing by for a custody handover, or while belongings are collected, is an assist. Nobody is quarreling.
      - when: {police_task: lend_a_hand}
        code: ASSIST
        because: Police are helping a person or another agency, and no more specific code describes the help.
      - when: {police_task: accompany}
        code: ESCORT
        because: The officer goes along with people who travel on their own. ASSIST leaves escorts out, and TRANSPORT means riding with the officer.
      - when: {police_task: drive_person}
        code: TRANSPORT
        because: An officer reports driving someone in the police vehicle. That is a transport, even if the word escort is used.
      - when: {police_task: serve_warrant}
        code: WARRANT
        because: Officers report that they are serving a warrant. It is priority 1, however routine they sound.
      - when: {police_task: work_event}
        code: SPECIAL DETAIL
        because: Officers are working a planned event. Checkpoints for drunk driving or seat belts count, and are not logged as traffic stops.
  - scope: {incident: public_nuisance}
    rules:
      - when: {nuisance_act: making_a_scene}
        code: DISORDERLY COND
        because: One person is upsetting the peace in public, with no opponent and no sign of drink or illness.
      - when: {nuisance_act: [begging, open_drink]}
        code: LOCAL LAW
        because: Panhandling and open containers break local ordinances. The person is neither drunk nor causing a scene.
      - when: {nuisance_act: selling_to_minors}
        code: LOCAL LAW
        because: This policy treats selling beer or cigarettes to someone underage as an ordinance violation. DRUGS is for illegal narcotics.
  - scope: {incident: drug_activity}
    rules:
      - when: {drug_act: cooking_meth}
        code: HAZMAT
        accept: [DRUGS]
        because: The policy names meth labs under HAZMAT, which sends fire. Making drugs also fits DRUGS, so that is accepted.
      - when: {drug_act: using}
        code: DRUGS
        because: Someone is taking illegal drugs and is awake and well. It would be OVERDOSE if they were ill from it.
      - when: {drug_act: [selling, growing]}
        code: DRUGS
        because: The caller has seen illegal drugs being sold or grown, which is more than a suspicion.
  - scope: {incident: someone_out_of_place}
    rules:
      - when: {refused_to_leave: true}
        code: TRESPASSING
        because: The person is unwanted, has been told so, and will not go. The refusal is what makes it trespassing.
      - when: {odd_activity: [prowling, lingering, circling], refused_to_leave: false}
        code: SUSPICIOUS
        because: Someone is prowling or hanging around, but has not refused to go. In this policy trespassing needs a refusal.
      - when: {odd_activity: [gambling, soliciting]}
        code: SUSPICIOUS
        because: Gambling and prostitution have no codes of their own. The policy files both under SUSPICIOUS.
  - scope: {incident: vehicle_complaint}
    rules:
      - when: {recreational_vehicle: true}
        code: REC VEHICLE
        because: Whatever the complaint, an ATV, snowmobile or golf cart takes its own code ahead of the traffic and noise codes.
      - when: {vehicle_doing: pulled_over}
        code: TRAFFIC OFFENSE
        because: An officer has pulled the vehicle over. The same driving reported by the public would be a traffic complaint.
      - when: {vehicle_doing: parked_illegally}
        code: PARKING PROBLEM
        because: The vehicle is parked where it may not be, and the travel lanes are clear.
      - when: {vehicle_doing: dead_in_lane}
        code: TRAFFIC COMPLAINT
        because: A vehicle broken down or abandoned in a travel lane is a traffic complaint. It is not parked, and it has not crashed.
      - when: {vehicle_doing: driven_badly}
        code: TRAFFIC COMPLAINT
        because: A report of reckless or possibly drunk driving is a complaint. TRAFFIC OFFENSE is only for a stop that an officer makes.
      - when: {vehicle_doing: road_rage}
        code: TRAFFIC COMPLAINT
        because: Road rage is a traffic complaint while it is confined to the driving, with no collision and no weapon.
  - scope: {incident: building_security}
    rules:
      - when: {found_open: true}
        code: UNSECURE PREMIS
        because: A door or window was found open or unlocked, with no sign of a crime. That holds even when an officer finds it during a check.
      - when: {found_open: false}
        code: PROPERTY CHECK
        because: Police are looking over a property where nothing has been found open or wrong. A check on a person would be WELFARE CHECK.
  - scope: {incident: desk_request}
    rules:
      - when: {desk_need: an_answer}
        code: INFORMATION
        because: The caller only wants a question answered. The topic does not set the code when nothing is being reported.
      - when: {desk_need: another_agency}
        code: INFORMATION
        because: The caller is only being pointed to another agency, and the referral is recorded as information.
      - when: {desk_need: social_services_paged}
        code: PAGE REQUEST
        because: The caller only wants the on-call social services (DSS) worker paged. No unit goes.
      - when: {desk_need: repossession_logged}
        code: REPOSSESSED
        because: A tow company is giving notice that it will take a vehicle back for the lender. The record heads off a stolen car report.
      - when: {desk_need: practice_entry}
        code: Z TEST CALL
        because: Nothing has happened. The county's emergency response staff want an entry only to see what CAD does with it.
  - scope: {incident: injury_on_record}
    rules:
      - when: {hurt_at_work_or_in_custody: officer}
        code: INJURED PERSON
        because: Police want a record that an officer was hurt on duty. No ambulance is wanted, so no medical code applies.
      - when: {hurt_at_work_or_in_custody: inmate}
        code: INJURED PERSON
        because: Law enforcement wants a record that an inmate was hurt. No ambulance is wanted, so no medical code applies.
  - scope: {incident: health_order_ignored}
    rules:
      - when: {health_emergency: true}
        code: PUBLIC HEALTH
        because: A health emergency is in force, and the call is only about its orders. Nobody needs medical help.
contrasts:
  - [911 HANG, 911 OPEN]
  - [ALARM POLICE, ALARM FIRE]
  - [ALARM POLICE, NOISE CMLPNT]
  - [NOISE CMLPNT, ANIMAL PROBLEM]
  - [ESCORT, ASSIST]
  - [ESCORT, TRANSPORT]
  - [ASSIST, TRANSPORT]
  - [WARRANT, TRANSPORT]
  - [DISORDERLY COND, LOCAL LAW]
  - [DRUGS, HAZMAT]
  - [SUSPICIOUS, TRESPASSING]
  - [PARKING PROBLEM, TRAFFIC COMPLAINT]
  - [PARKING PROBLEM, TRAFFIC OFFENSE]
  - [TRAFFIC COMPLAINT, TRAFFIC OFFENSE]
  - [TRAFFIC COMPLAINT, REC VEHICLE]
  - [PROPERTY CHECK, UNSECURE PREMIS]
  - [INFORMATION, PAGE REQUEST]
look_alikes:
  - [911 HANG, 911 OPEN, UNKNOWN PROBLEM, WELFARE CHECK]
  - [ALARM POLICE, ALARM FIRE, BURGLARY, ROBBERY]
  - [NOISE CMLPNT, ANIMAL PROBLEM, ANIMAL BITES, LOCAL LAW]
  - [ESCORT, ASSIST, TRANSPORT, SPECIAL DETAIL]
  - [WARRANT, TRANSPORT, ASSIST, PROPERTY CHECK]
  - [DISORDERLY COND, LOCAL LAW, INTOXICATION, DISPUTE]
  - [DRUGS, SUSPICIOUS, OVERDOSE, HAZMAT]
  - [SUSPICIOUS, TRESPASSING, BURGLARY, DISORDERLY COND]
  - [PARKING PROBLEM, TRAFFIC COMPLAINT, TRAFFIC OFFENSE, REC VEHICLE]
  - [PROPERTY CHECK, UNSECURE PREMIS, WELFARE CHECK, BURGLARY]
  - [INFORMATION, PAGE REQUEST, ASSIST, Z TEST CALL]
  - [REPOSSESSED, THEFT, CIVIL CMPLNT, PARKING PROBLEM]
  - [INJURED PERSON, TRAUMATIC INJ, FALLS, ASSAULT]
  - [PUBLIC HEALTH, PANDEMIC FLU, LOCAL LAW, INFORMATION]
