groups:
  - scope: {incident: collision}
    rules:
      - when: {crash_with: [pedestrian, bicycle]}
        code: MED
        accept: [LAF]
        section: "3.2"
        because: When a vehicle hits someone on foot or on a bike, the event is a medical aid and not a collision.
      - when: {crash_occupants: pinned}
        code: TC-EX
        because: Word that anyone is stuck in a vehicle calls for extrication, however mild the crash sounds.
      - when: {crash_occupants: all_out, any: [{crash_force: [high_speed, rollover]}, {crash_with: large_object}]}
        code: TC
        accept: [TC-EX]
        section: "3.3"
        because: With everyone out there is normally nobody to extricate. The violence of the crash also fits TC-EX, so either is right.
      - when: {crash_force: [high_speed, rollover]}
        code: TC-EX
        because: A rollover or a high-speed impact gets extrication without waiting to hear that someone is trapped.
      - when: {crash_with: large_object}
        code: TC-EX
        because: Hitting something big and fixed, like a tree or a wall, gets extrication unless everyone is known to be out.
      - when: {crash_with: small_object}
        code: TC
        section: "3.3"
        because: A hydrant, bollard, signpost or fence gives way, so hitting one does not normally call for extrication.
      - when: {crash_occupants: [all_out, free_inside]}
        code: TC
        because: Nobody is trapped and the impact was ordinary. Injuries alone make it neither an extrication nor a medical aid.
      - when: {crash_occupants: not_known}
        code: TC
        because: A crash with no details starts as a plain collision, and can be changed when more is learned.
  - scope: {incident: hard_to_reach}
    rules:
      - when: {within_reach: true}
        code: MED
        because: The crew can walk up to this patient, so nobody needs retrieving and it is a medical aid.
      - when: {predicament: machinery, within_reach: false}
        code: RESCUE
        accept: [MED]
        because: A worker held in machinery has to be freed before being moved. The guideline's examples are of burial, so a medical aid is also defensible.
      - when: {within_reach: false}
        code: RESCUE
        because: The patient must be brought out of a place that a crew cannot simply walk into. Burials, collapses, confined spaces and cliffs all share this type.
  - scope: {incident: person_in_water}
    rules:
      - when: {swimmer_state: pulled_out}
        code: MED
        accept: [LAF]
        because: The person is already out of the water, so what remains is a medical call.
      - when: {water_body: ocean, swimmer_state: [going_under, stranded]}
        code: RES-OC
        because: Anyone in trouble in the ocean is an ocean rescue, even when a current is what has them.
      - when: {water_body: river, swimmer_state: [going_under, stranded]}
        code: RES-SW
        because: Someone held by flowing water who cannot get to shore is a swift water rescue.
      - when: {water_body: [lake, quarry_or_pond], swimmer_state: going_under}
        code: RESCUE
        accept: [MED, LAF]
        because: Still inland water is neither swift water nor ocean. The person has to be retrieved, and is also a patient.
      - when: {water_body: [lake, quarry_or_pond], swimmer_state: stranded}
        code: RESCUE
        because: Still inland water is neither swift water nor ocean, so retrieving someone from it is a general rescue.
  - scope: {incident: vehicle_in_water}
    section: "3.5"
    rules:
      - when: {water_flowing: true, water_at_door: true}
        code: RES-SW
        because: The water is both flowing and up to the door, and it takes both to make a swift water rescue.
      - when: {water_flowing: false}
        code: SER-PA
        because: A vehicle stuck in standing water is a public assist, even when the water is up to the door.
      - when: {water_at_door: false}
        code: SER-PA
        because: Flowing water that stays below the door leaves a stuck vehicle a public assist.
  - scope: {incident: boat_trouble}
    rules:
      - when: {water_body: ocean, boat_problem: sinking}
        code: RES-OC
        accept: [RESCUE]
        because: A vessel in trouble at sea is an ocean rescue. RESCUE also names sinking boats, so either is right.
      - when: {water_body: ocean, boat_problem: disabled}
        code: RES-OC
        because: A vessel in danger at sea is an ocean rescue before anyone is in the water.
      - when: {boat_problem: sinking, water_body: lake}
        code: RESCUE
        because: A boat going down on a lake is a general rescue. RES-OC is kept for the ocean.
      - when: {boat_problem: person_ill}
        code: MED
        accept: [RESCUE]
        because: Illness on a boat is a medical call. The patient may also have to be fetched off the water.
      - when: {boat_problem: disabled, water_body: lake}
        skip: The guideline has no type for a boat that has broken down safely on a lake.
  - scope: {incident: aircraft_trouble}
    rules:
      - when: {at_airport: false, aircraft_problem: crashed}
        code: C1000
        because: A crash away from Sonoma County Airport is C1000 whatever the aircraft, from a balloon to an airliner.
      - when: {aircraft_problem: crashed, aircraft_operator: airline, at_airport: true}
        code: Alert 3
        because: The airport has its own alarms, and a large aircraft down on the field is Alert 3.
      - when: {aircraft_problem: crashed, at_airport: true}
        skip: No entry names the crash of a small aircraft at the airport.
      - when: {aircraft_operator: airline, aircraft_problem: [minor, major]}
        code: Alert 3
        because: On an airline's aircraft, every mechanical problem is Alert 3, however slight it is or small the plane.
      - when: {aircraft_problem: major, aircraft_operator: private}
        code: Alert 2
        because: A private aircraft with trouble that makes a crash likely, such as a dead engine or gear stuck up, is Alert 2.
      - when: {aircraft_problem: minor, aircraft_operator: private}
        code: Alert 1
        because: A private aircraft with a small fault that should still land safely is Alert 1.
  - scope: {incident: airport_incident}
    section: "3.20.4"
    rules:
      - when: {airport_matter: illness, alert_asked_by_number: true}
        code: MED
        because: When the airport asks for this alert by number, you must find out what it is so that its own type can be used. This one is a medical aid.
      - when: {airport_matter: illness}
        code: MED
        accept: [Alert 4]
        because: The incident's own type, a medical aid, is the better one. A medical emergency on airport grounds is also listed under Alert 4, so that is accepted.
      - when: {airport_matter: trash_fire, alert_asked_by_number: true}
        code: DEBF
        because: When the airport asks for this alert by number, you must find out what it is so that its own type can be used. Trash burning clear of everything is a debris fire.
      - when: {airport_matter: [bomb_threat, security]}
        code: Alert 4
        accept: [LF, LAF]
        because: A threat or security problem on airport grounds has no type of its own, so it stays Alert 4. A shared event with law enforcement is also defensible.
  - scope: {incident: needs_a_hand}
    rules:
      - when: {injured: true, hand_needed: elevator}
        code: MED
        accept: [RESCUE]
        section: "3.23"
        because: A stuck elevator is a public assist only when everyone in it is well. Here there is a patient, who may also need retrieving.
      - when: {injured: true, hand_needed: lift}
        code: MED
        because: Once the person on the floor is hurt, it is a medical aid and no longer a lift assist.
      - when: {hand_needed: [lift, lockout, elevator], injured: false}
        code: SER-PA
        because: Lifting someone, a lockout and a stalled elevator are public assists as long as nobody is hurt or ill.
  - scope: {incident: agency_request}
    rules:
      - when: {crew_role: treat_patient}
        code: MED
        accept: [LAF]
        section: "3.27"
        because: There is already a patient. Holding back until officers make the scene safe is staging for a medical call, not a standby.
      - when: {crew_role: wait_in_case, requesting_agency: police}
        code: LAW-SB
        because: Police want a crew waiting in case of trouble. That covers SWAT, bomb disposal and any other operation of theirs.
      - when: {crew_role: wait_in_case, requesting_agency: [fire, ambulance]}
        code: SER-AA
        accept: [SER-SB]
        because: The request comes from an agency other than the police, so it is an agency assist. The crew only waits, so a standby fits too.
      - when: {crew_role: do_a_job, requesting_agency: police}
        code: SER-AA
        accept: [LF]
        because: Police want the crew to do a job, not to wait, so it is an agency assist. With both on scene, a shared event also fits.
      - when: {crew_role: do_a_job, requesting_agency: civil}
        code: SER-AA
        because: Help asked for by another agency is an agency assist. A public assist is for members of the public.
  - scope: {incident: public_event}
    rules:
      - when: {crew_role: wait_in_case}
        code: SER-SB
        because: The crew is booked to be on hand at an event in case somebody gets hurt or sick.
      - when: {crew_role: show_and_tell}
        code: EMS-DEMO
        because: The crew is there to meet the public and show its work, not to cover the event.
  - scope: {incident: other_center_call}
    rules:
      - when: {across_county_line: true, unit_requested: ambulance}
        code: OCMED
        because: A neighboring county wants one of our ambulances on its side of the line, whatever the patient's problem.
      - when: {unit_requested: fire_unit, across_county_line: true}
        code: SER-AA
        because: OCMED is only for ambulances. A neighbor's request for a fire unit is an agency assist.
      - when: {across_county_line: false, unit_requested: ambulance}
        code: MED
        because: The patient is in our own county. It is an ordinary medical aid, whichever center answered the phone.
  - scope: {incident: facility_transfer}
    rules:
      - when: {transfer_timing: at_once}
        code: MED
        because: A facility's emergency is still a medical aid, though EMD may cut the response to EMS alone.
      - when: {transfer_timing: [within_hours, booked, open]}
        skip: The guideline does not cover routine moves between facilities.
  - scope: {incident: offender_and_hazard}
    rules:
      - when: {injured: true, offender_stuck: true}
        code: LAF
        accept: [MED, RESCUE]
        because: It takes officers for the offender, firefighters to reach them and an ambulance for the injury. MED and RESCUE each overlap this.
      - when: {injured: true, offender_stuck: false}
        code: LAF
        accept: [MED]
        because: It takes officers, firefighters and an ambulance together. The guideline also lists LAF under MED.
      - when: {injured: false, offender_stuck: true}
        code: LF
        accept: [RESCUE]
        because: Officers are needed for the offender and firefighters to get them out, but there is no patient for an ambulance. RESCUE, usually shared with police, overlaps this.
      - when: {injured: false, offender_stuck: false}
        code: LF
        because: The call needs both officers and a fire crew, and with nobody hurt it needs no ambulance.
contrasts:
  - [TC, TC-EX]
  - [TC, MED]
  - [RESCUE, MED]
  - [RES-SW, SER-PA]
  - [RES-SW, RES-OC]
  - [RES-SW, RESCUE]
  - [RES-OC, RESCUE]
  - [Alert 1, Alert 2]
  - [Alert 1, Alert 3]
  - [Alert 2, Alert 3]
  - [Alert 3, C1000]
  - [Alert 4, MED]
  - [SER-PA, MED]
  - [SER-AA, LAW-SB]
  - [LAW-SB, MED]
  - [SER-SB, EMS-DEMO]
  - [OCMED, MED]
  - [OCMED, SER-AA]
  - [LF, LAF]
look_alikes:
  - [TC, TC-EX, MED, RESCUE]
  - [RESCUE, RES-SW, RES-OC, SER-PA]
  - [C1000, Alert 1, Alert 2, Alert 3, Alert 4]
  - [SER-AA, SER-SB, LAW-SB, EMS-DEMO]
  - [LF, LAF, LAW-SB, SER-AA, SER-PA]
  - [OCMED, MED, SER-AA, SER-SB]
rankings:
  - [TC, TC-EX]
  - [SER-PA, MED, RESCUE]
  - [SER-PA, RES-SW]
  - [Alert 1, Alert 2, Alert 3]
  - [LF, LAF]
  - [EMS-DEMO, SER-SB]
required_asks:
  - {when: {incident: vehicle_in_water}, ask: water_moving, section: "3.5", because: "For a vehicle in water, you must find out whether the water is flowing."}
  - {when: {incident: vehicle_in_water, water_flowing: true}, ask: water_speed, section: "3.5", because: "Once you know that the water is flowing, you must ask its speed."}
  - {when: {incident: vehicle_in_water, water_flowing: true}, ask: water_height, section: "3.5", because: Flowing water makes a swift water rescue only when it is up to the door.}
  - {when: {incident: airport_incident}, ask: what_happened, section: "3.20.4", because: "When the airport calls an alert with no aircraft, you must learn what it is for, so as to pick the right type."}
