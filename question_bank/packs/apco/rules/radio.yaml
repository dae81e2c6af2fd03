# Where two descriptions both fit, the more specific status is the key and the other is accepted.
groups:
  - scope: {incident: transmission}
    rules:
      # Dispatch and response
      - {when: {unit_activity: being_sent}, code: Dispatched, accept: [Assigned], because: "Dispatch is sending the unit, and the crew has not yet answered or moved."}
      - {when: {unit_activity: given_a_task}, code: Assigned, accept: [Dispatched], because: "The job is now this unit's, whether or not it starts right away."}
      - {when: {unit_activity: confirming_the_call}, code: AcknowledgedTransmission, because: "The crew says only that it got the message. Wait to hear that it is moving."}
      - {when: {unit_activity: joining_as_cover}, code: Backup, accept: [Assigned], because: "The unit is supporting another and has not said whether it is driving or there."}
      - {when: {unit_activity: heading_to_scene, unit_is_cover: true}, code: BackUpEnroute, accept: [Backup, Enroute], because: "The unit is still driving, and the call belongs to another crew."}
      - {when: {unit_activity: heading_to_scene}, code: Enroute, because: "The unit is moving toward its call and has not reached it."}
      - {when: {unit_activity: held_up}, code: Delayed, because: "The unit is still coming, but the news is that it will take longer."}
      - {when: {unit_activity: called_off}, code: AssignmentCancelled, because: "The job was withdrawn before the unit did it. A unit that finishes its job clears instead."}
      # At the scene
      - {when: {unit_activity: holding_short}, code: Staging, because: "Waiting at the spot set aside for an incident's units is not being on scene."}
      - {when: {unit_activity: reaching_scene, unit_is_cover: true}, code: BackupOnScene, accept: [Backup, OnScene, Arrived], because: "The unit has reached a call that belongs to another crew."}
      - {when: {unit_activity: reaching_scene}, code: OnScene, accept: [Arrived], because: "The place that the unit has reached is the incident itself."}
      - {when: {unit_activity: searching_nearby}, code: InTheArea, because: "The unit is searching near the incident, so help sent to the address would not find it."}
      - {when: {unit_activity: taking_command}, code: EstablishedCommand, because: "This unit now directs the incident. That is separate from who writes the report."}
      - {when: {unit_activity: reaching_patient}, code: PatientContact, because: "Reaching the patient gets its own time, apart from reaching the address."}
      - {when: {unit_activity: reporting_ok}, code: CheckedIn, because: "The crew reports that it is safe, and nothing else has changed."}
      - {when: {unit_activity: taking_the_report}, code: PrimaryUnit, because: "Whoever owes the report is primary, no matter who came first or who commands."}
      - {when: {unit_activity: moved_to_second_place}, code: AlternateLocation, accept: [Location], because: "The unit is on the same incident but at another address."}
      - {when: {unit_activity: free_at_scene}, code: AvailableAtScene, accept: [Available], because: "The unit has not left its incident, but offers to take another."}
      - {when: {unit_activity: finishing_at_scene}, code: Cleared, accept: [Departed], because: "The work there is over. The crew has not said whether it can take another call."}
      # Transports
      - {when: {unit_activity: carrying_someone}, code: Transporting, accept: [Enroute], because: "The unit is moving people or gear, and not to a hospital or a jail."}
      - {when: {unit_activity: heading_to_hospital, unit_has_passenger: true}, code: EnrouteToHospital, accept: [Transporting, Enroute], because: "A hospital run has its own status, which says more than a plain transport."}
      - {when: {unit_activity: heading_to_hospital}, code: EnrouteToHospital, accept: [Enroute], because: "The hospital status applies to an empty unit too, but this is no transport."}
      - {when: {unit_activity: reaching_hospital}, code: AtHospital, accept: [Arrived], because: "The trip is over, and it ended at a hospital."}
      - {when: {unit_activity: heading_to_jail, unit_has_passenger: true}, code: EnrouteToJail, accept: [Transporting, Enroute], because: "A jail run has its own status, which says more than a plain transport."}
      - {when: {unit_activity: heading_to_jail}, code: EnrouteToJail, accept: [Enroute], because: "The jail status applies to an empty car too, but this is no transport."}
      - {when: {unit_activity: reaching_jail}, code: AtJail, accept: [Arrived], because: "The trip is over, and it ended at a place of detention."}
      # Availability
      - {when: {unit_activity: free_for_calls}, code: Available, accept: [InService], because: "The unit can be sent, and sets no limit on how to reach it."}
      - {when: {unit_activity: back_in_use}, code: InService, accept: [Available], because: "A unit that was out of use is working again."}
      - {when: {unit_activity: free_by_radio}, code: AvailableByRadio, accept: [Available], because: "The unit can be sent, but only a voice call over the air will reach it."}
      - {when: {unit_activity: free_by_phone}, code: AvailableByPhone, accept: [Available], because: "The unit can be sent, but you must telephone to do it."}
      - {when: {unit_activity: tied_up}, code: Busy, because: "The unit works and is staffed, but is occupied with something that has no status of its own."}
      - {when: {unit_activity: out_of_use}, code: OutofService, because: "The unit itself is withdrawn, which is more than being occupied."}
      - {when: {unit_activity: gear_trouble}, code: EquipmentIssues, because: "Something is faulty, but the crew has not withdrawn the unit."}
      - {when: {unit_activity: short_of_crew}, code: Unmanned, accept: [OutofService], because: "What the unit lacks is people."}
      - {when: {unit_activity: free_at_other_station}, code: MoveUp, accept: [CoveringAlternateArea, Available], because: "The unit will answer calls from another crew's station."}
      # Shift and routine
      - {when: {unit_activity: resting}, code: Break, because: "The crew is pausing, and not for a meal."}
      - {when: {unit_activity: eating}, code: Meal, accept: [Break], because: "A pause to eat has its own status."}
      - {when: {unit_activity: in_a_meeting}, code: Meeting, because: "The crew is meeting with others, and it is neither a class nor the shift's lineup."}
      - {when: {unit_activity: in_training}, code: Training, because: "Classes, drills and exercises all count as training."}
      - {when: {unit_activity: at_roll_call}, code: RollCall, because: "The lineup or briefing that opens a shift has its own status."}
      - {when: {unit_activity: working_an_event}, code: Event, because: "The unit is at a planned public gathering, not an incident."}
      - {when: {unit_activity: activated_by_schedule}, code: Roster, because: "The computer activated the unit. Until the crew is heard from, it cannot be sent."}
      - {when: {unit_activity: starting_shift}, code: OnDuty, because: "The crew itself reports that its shift has begun."}
      - {when: {unit_activity: near_end_of_shift}, code: ShiftPending, because: "The shift ends soon but has not ended."}
      - {when: {unit_activity: ending_shift}, code: OffDuty, because: "The shift has ended, not merely drawn near its end."}
      - {when: {unit_activity: in_court}, code: Court, because: "The officer is occupied with a court appearance and has not left."}
      # A movement and a place
      - {when: {unit_activity: leaving_court}, code: Departed, along_with: Court, accept: [Cleared + Court, Departed + Location], because: "One status says that the unit left, and the other says that the place was court."}
      - {when: {unit_activity: leaving_quarters}, code: Departed, along_with: Station, accept: [Cleared + Station, Departed + Location], because: "One status says that the unit left, and the other says that the place was its station."}
      - {when: {unit_activity: heading_to_quarters}, code: Station, along_with: Enroute, accept: [Enroute + Location], because: "The unit is still traveling, and its own station is the destination."}
      - {when: {unit_activity: reaching_quarters}, code: Station, along_with: Arrived, accept: [Arrived + Location], because: "The trip has ended at the unit's own station."}
      - {when: {unit_activity: carrying_to_quarters}, code: Station, along_with: Transporting, accept: [Enroute + Station, Transporting + Location], because: "Someone is aboard, and the destination is the unit's own station."}
      - {when: {unit_activity: heading_to_post}, code: Post, along_with: Enroute, accept: [Enroute + Location], because: "The unit is still traveling, and a post is the destination."}
      - {when: {unit_activity: reaching_post}, code: Post, along_with: Arrived, accept: [Arrived + Location], because: "The trip has ended at a post, which belongs to no incident."}
      - {when: {unit_activity: heading_elsewhere}, code: Location, along_with: Enroute, accept: [Enroute + AlternateLocation], because: "The unit is traveling to a place that is no incident and has no status of its own."}
      - {when: {unit_activity: reaching_elsewhere}, code: Arrived, along_with: Location, accept: [Arrived + AlternateLocation], because: "The unit has reached a place that is no incident, so it is not on scene."}
      # Patrol and field work
      - {when: {unit_activity: covering_other_area}, code: CoveringAlternateArea, because: "The unit is looking after territory that is normally another's."}
      - {when: {unit_activity: back_in_own_area}, code: BacktoAssignedArea, because: "The unit is looking after its usual territory again."}
      - {when: {unit_activity: stopping_a_vehicle}, code: TrafficStop, because: "Stopping a driver is the one self-initiated activity with its own status."}
      - {when: {unit_activity: testing_sobriety}, code: FieldSobrietyTest, accept: [Busy], because: "During the tests the officer is off the air and more exposed than on an ordinary stop."}
      - {when: {unit_activity: out_on_own_initiative}, code: ResponderInitiatedEvent, because: "Nobody sent the officer, and no driver was stopped."}
      - {when: {unit_activity: community_policing}, code: DirectedPatrol, because: "This is planned work with a neighborhood or on a standing problem, not a call."}
      - {when: {unit_activity: following_up}, code: Investigation, because: "The officer is working a case, which may be open or closed."}
      - {when: {unit_activity: taking_phone_report}, code: PhoneReport, accept: [Busy], because: "The officer is on the telephone for a report, so is neither at the address nor free."}

contrasts:
  - [Dispatched, Assigned]
  - [AcknowledgedTransmission, Enroute]
  - [Enroute, OnScene]
  - [Enroute, Delayed]
  - [Enroute, BackUpEnroute]
  - [OnScene, BackupOnScene]
  - [OnScene, Staging]
  - [OnScene, InTheArea]
  - [Backup, BackUpEnroute]
  - [BackUpEnroute, BackupOnScene]
  - [EstablishedCommand, PrimaryUnit]
  - [AvailableAtScene, Cleared]
  - [EnrouteToHospital, AtHospital]
  - [EnrouteToJail, AtJail]
  - [Available, AvailableByRadio]
  - [AvailableByRadio, AvailableByPhone]
  - [Busy, OutofService]
  - [OutofService, EquipmentIssues]
  - [OutofService, Unmanned]
  - [Break, Meal]
  - [Meeting, Training]
  - [Meeting, RollCall]
  - [Roster, OnDuty]
  - [ShiftPending, OffDuty]
  - [Court, Departed]
  - [Station, Post]
  - [Location, Arrived]
  - [MoveUp, CoveringAlternateArea]
  - [CoveringAlternateArea, BacktoAssignedArea]
  - [TrafficStop, FieldSobrietyTest]
  - [TrafficStop, ResponderInitiatedEvent]
  - [Investigation, PhoneReport]

look_alikes:
  - [Dispatched, Assigned, AcknowledgedTransmission, Enroute, Delayed]
  - [OnScene, Arrived, Staging, InTheArea, PatientContact, AlternateLocation]
  - [Backup, BackUpEnroute, BackupOnScene, PrimaryUnit, EstablishedCommand]
  - [Cleared, AssignmentCancelled, AvailableAtScene, CheckedIn]
  - [Transporting, EnrouteToHospital, AtHospital, EnrouteToJail, AtJail]
  - [Available, InService, AvailableByRadio, AvailableByPhone, AvailableAtScene]
  - [AvailableByPhone, PhoneReport, Investigation]
  - [Busy, OutofService, EquipmentIssues, Unmanned]
  - [Break, Meal, Meeting, Training, RollCall, Court, Event]
  - [Roster, OnDuty, ShiftPending, OffDuty]
  - [Station, Post, Location, Departed, Arrived]
  - [MoveUp, CoveringAlternateArea, BacktoAssignedArea, DirectedPatrol]
  - [TrafficStop, FieldSobrietyTest, ResponderInitiatedEvent, DirectedPatrol]
