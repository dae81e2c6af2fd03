# The order is the bulletin's hierarchy: special cases, patient counts, one patient's outcome, then the fire.
groups:
  - scope: {incident: closeout}
    rules:
      - when: {second_patient_unrelated: true}
        code: SEPARATE INCIDENT
        because: A patient with an unconnected problem is not counted on this incident. Start a new record and note each in the other.
      - when: {earlier_incident: open}
        code: APPEND
        because: The first incident is still open, so the new report is merged into it and needs no disposition.
      - when: {earlier_incident: closed}
        code: DUP
        because: This is late word of a run that is over, and that record must not be reopened. Cross-reference the two, and with a supervisor's approval close this one as a duplicate.
      - when: {private_unit_on: own_call}
        code: PRI
        because: The private company was running its own call, outside the 9-1-1 system, so its transport code does not matter.
      - when: {run_ending: carried_to_event_care, event_has_dispatcher: true}
        code: EVT
        because: "Both conditions hold: DEC is dispatching the event, and an event unit moved the patient to a treatment area."
      - when: {run_ending: [carried_to_event_care, kept_by_event_staff], event_has_dispatcher: false}
        code: APPEND
        section: EVT – Event Transport
        because: With no DEC dispatcher, a run that event staff take on is noted and merged into the event's ADM incident, even if they move the patient to a tent.

      - when: {patients_identified: {at_least: 6}}
        code: MCI
        because: Six patients or more decides it. How many of them ride to a hospital makes no difference.
      - when: {patients_transported: {at_least: 2}}
        code: TMP
        because: More than one patient went to a hospital, and the incident had fewer than six. Count patients, not ambulances.
      - when: {transport_code: two, patients_transported: 1}
        code: TH2
        because: With fewer than six patients and a single transport, that transport's code decides. The other outcomes go in the comments.
      - when: {transport_code: three, patients_transported: 1}
        code: TH3
        because: With fewer than six patients and a single transport, that transport's code decides. The other outcomes go in the comments.
      - when: {one_patient_died: true, patients_transported: 0}
        skip: The bulletin does not rank a death against other patients who were not transported.
      - when: {patients_transported: 0, patients_identified: {at_least: 1}}
        code: NON
        because: There were patients, fewer than six, and an ambulance took none of them.

      - when: {transport_code: two, run_ending: one_to_hospital, private_unit_on: city_call}
        code: TH2
        section: PRI – Private Transport or Assist (Non-911)
        because: A private ambulance that DEC sent from the 9-1-1 board counts like any other, and it took one patient code 2.
      - when: {transport_code: three, run_ending: one_to_hospital, private_unit_on: city_call}
        code: TH3
        section: PRI – Private Transport or Assist (Non-911)
        because: A private ambulance that DEC sent from the 9-1-1 board counts like any other, and it took one patient code 3.
      - when: {transport_code: two, run_ending: one_to_hospital}
        code: TH2
        because: An ambulance took one patient in, code 2. That outranks a fire or an event, and the code of the response does not count.
      - when: {transport_code: three, run_ending: one_to_hospital}
        code: TH3
        because: An ambulance took one patient in, code 3. That outranks a fire or an event, and the code of the response does not count.
      - when: {run_ending: pronounced}
        code: OME
        because: Death was declared at the scene. That holds at a fire too, since a patient's outcome comes first.
      - when: {run_ending: referred_elsewhere, refer_order_active: true}
        code: RFR
        because: The medical director's order is in force, and the crew directed a low-risk patient to other care.
      - when: {run_ending: referred_elsewhere, refer_order_active: false}
        code: NON
        section: RFR – “Assess & Refer”
        because: Without the medical director's order there is no assess and refer. This is a patient who was not transported.
      - when: {run_ending: advised_by_nurse, nurse_line_active: true}
        code: ECN
        because: The center's own nurse line is running, and its nurse finished the call.
      - when: {run_ending: advised_by_nurse, nurse_line_active: false}
        code: CAN
        because: Advice from an outside nurse is not the center's nurse line. The patient canceled before any crew made contact.
      - when: {run_ending: driven_to_services}
        code: NON
        because: A ride from community paramedics to a clinic, shelter or the like is not an ambulance transport.
      - when: {run_ending: [refused, walked_away, needed_no_care, helped_up], suppression_work: null}
        code: NON
        because: A crew reached a patient and no ambulance carried anyone. Refusals, walk-aways, sleepers and assists all close this one way.
      - when: {run_ending: refused, suppression_work: [fire, false_alarm, service]}
        code: NON
        section: FIR – NFIRS Report
        because: Once a suppression incident has a patient, the patient's outcome sets the disposition, even a refusal.
      - when: {run_ending: nobody_found}
        code: UTL
        because: The crew looked and never met a patient. Gone on arrival closes the same way.

      - when: {canceled_by: engine, crew_reached_patient: true}
        code: NON
        section: Cancellations – “CPD” vs. “CAN”
        because: The first unit reached the patient before it called off the ambulance, so the incident was not canceled.
      - when: {crew_reached_patient: true, canceled_by: [police, caller]}
        code: NON
        section: Cancellations – “CPD” vs. “CAN”
        because: After patient contact it no longer matters who cancels. A patient was seen and not transported.
      - when: {canceled_by: police, crew_reached_patient: false}
        code: CPD
        because: A law enforcement agency called off the response before any crew met a patient.
      - when: {canceled_by: caller, crew_reached_patient: false}
        code: CAN
        because: No crew met a patient, and it was not a police agency that called off the response.

      - when: {suppression_work: [fire, false_alarm, service], run_ending: no_patients}
        code: FIR
        because: Fires, false alarms and non-medical assists all close alike when there is no patient.

contrasts:
  - [MCI, TMP]
  - [MCI, TH2]
  - [MCI, NON]
  - [TMP, TH2]
  - [TMP, TH3]
  - [TMP, SEPARATE INCIDENT]
  - [TH2, TH3]
  - [TH2, NON]
  - [TH3, OME]
  - [FIR, NON]
  - [FIR, TH2]
  - [FIR, OME]
  - [CPD, CAN]
  - [CPD, NON]
  - [CAN, NON]
  - [UTL, NON]
  - [EVT, APPEND]
  - [EVT, TH2]
  - [EVT, NON]
  - [EVT, UTL]
  - [APPEND, TH2]
  - [PRI, TH2]
  - [PRI, TH3]
  - [DUP, APPEND]
  - [DUP, UTL]
  - [ECN, CAN]
  - [ECN, TH2]
  - [ECN, NON]
  - [RFR, NON]
  - [RFR, TH2]

look_alikes:
  - [NON, AMA, PDT, NOM, SCT]
  - [RFR, ECN, NON, PDT]
  - [UTL, GOA, CAN, NOM]
  - [CPD, CAN, SPD, CHP, NPS]
  - [PRI, AMR, KAA, PRO]
  - [MCI, TMP, TH2, TH3]
  - [TH2, TH3, AMA]
  - [FIR, REP, OTH, NOM]
  - [OME, NON, TH3, OTH]
  - [DUP, APPEND, SEPARATE INCIDENT]
  - [EVT, APPEND, TH2, OTH]
