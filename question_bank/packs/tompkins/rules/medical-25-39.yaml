groups:
  - scope: {incident: medical, complaint: sick_person}
    rules:
      - when: {any: [{consciousness: not_alert}, {breathing: abnormal}, {newly_muddled: true}, {secondhand_report: true}, {flare_of: dysreflexia}, {ailment: [stuck_ring, sleepless]}]}
        skip: A second code could be defended, and nothing ranks them.
      - when: {ailment: flu_symptoms, outbreak_declared: true}
        code: PANDEMIC FLU
        because: While an outbreak is being triaged, a patient with its symptoms takes the outbreak code and not the general one.
      - when: {ailment: flu_symptoms, outbreak_declared: false}
        code: SICK PERSON
        because: With no outbreak declared, fever and cough are an ordinary illness.
      - when: {ailment: [unwell, vomiting, dizzy, earache]}
        code: SICK PERSON
        because: The patient is ill, and has no complaint with a code of its own, such as chest pain, fainting or trouble breathing.

  - scope: {incident: medical, complaint: stroke}
    rules:
      - when: {any: [{consciousness: not_alert}, {breathing: abnormal}, {secondhand_report: true}, {stroke_sign: [vague, vision, headache]}]}
        skip: A second code could be defended, and nothing ranks them.
      - when: {stroke_sign: [speech, weakness, droop, balance]}
        code: STROKE
        because: A sudden change in speech, balance, or one side of the face or body points to a stroke, whatever the caller calls it.

  - scope: {incident: medical, complaint: trauma}
    rules:
      - when: {any: [{consciousness: [not_alert, unconscious]}, {breathing: [few_words, absent]}, {wound_flow: heavy}, {injury_zone: unknown}]}
        skip: A second code could be defended, and nothing ranks them.
      - when: {}
        code: TRAUMATIC INJ
        because: An accidental blow hurt one part of the body. There was no fall, attack, crash or heavy bleeding to give it another code.

  - scope: {incident: medical, complaint: fainting}
    rules:
      - when: {any: [{breathing: [abnormal, ineffective]}, {skin: changing_color}, {faint_belly_pain: true}]}
        skip: A second code could be defended, and nothing ranks them.
      - when: {}
        code: UNCONSCIOUS
        because: Passing out with no other complaint takes this code, whether or not the patient has come around.

  - scope: {incident: medical, complaint: unknown_problem}
    rules:
      - when: {unknown_because: [medical_alarm, language]}
        code: UNKNOWN PROBLEM
        accept: [EMS]
        because: Medical help is wanted, and asking has not revealed why. The starting code EMS can be defended too.
      - when: {signs_of_life: still}
        code: UNKNOWN PROBLEM
        accept: [UNCONSCIOUS]
        because: Someone is down, and the caller cannot get close enough to learn why. With no movement seen, UNCONSCIOUS can be defended too.
      - when: {}
        code: UNKNOWN PROBLEM
        because: Someone is down, and the caller has been asked and cannot say why. EMS is only for a call that has not been questioned yet.

  - scope: {incident: medical}
    rules:
      - when: {complaint: not_learned}
        code: EMS
        because: An ambulance is wanted and the complaint is still to come, so the call starts as EMS. UNKNOWN PROBLEM is for when asking has failed.

contrasts:
  - [SICK PERSON, PANDEMIC FLU]
  - [EMS, UNKNOWN PROBLEM]
look_alikes:
  - [SICK PERSON, PANDEMIC FLU, PUBLIC HEALTH, BREATHING PROB]
  - [STROKE, SICK PERSON, HEADACHE, DIABETIC PROB]
  - [TRAUMATIC INJ, FALLS, HEMORRHAGE, INJURED PERSON]
  - [UNCONSCIOUS, CARDIAC ARREST, CONVULSIONS, UNKNOWN PROBLEM]
  - [EMS, UNKNOWN PROBLEM, SICK PERSON, EMS STANDBY]
