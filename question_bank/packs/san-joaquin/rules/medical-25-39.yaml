groups:
  - scope: {incident: medical, complaint: psychiatric}
    rules:
      - {when: {breathing: absent}, code: 25D01}
      - {when: {consciousness: unconscious}, code: 25D02}
      - {when: {consciousness: [not_alert, unconscious]}, code: 25D03, because: "A patient who is not alert is a Delta, whatever was said or done before."}
      - {when: {wound_flow: spurting}, code: 25D04, response_only: true}
      - {when: {crisis_act: hanging, breathing: [abnormal, few_words]}, code: 25D05, because: "After pressure on the neck, trouble breathing lifts the call from Bravo to Delta."}
      - {when: {crisis_act: jumped}, code: 25D06, because: A jump that has happened is a Delta. A threat to jump is a Bravo.}
      - {when: {newly_muddled: true, crisis_ingestion: true}, code: 25C03, response_only: true}
      - {when: {newly_muddled: true, personality_changed: true}, code: 25C04, response_only: true}
      - {when: {newly_muddled: true, psychiatric_diagnosis: true}, code: 25C01, response_only: true}
      - {when: {newly_muddled: true, psychiatric_diagnosis: {not: [true]}}, code: 25C02, response_only: true}
      - {when: {wound_flow: heavy}, code: 25B01, response_only: true}
      - {when: {wound_flow: slight}, code: 25B02, response_only: true}
      - {when: {suicide_talk: threat}, code: 25B03, because: A stated intent to act is a Bravo. Thoughts of suicide with no threat rank lower.}
      - {when: {crisis_act: about_to_jump}, code: 25B04, accept: [25B03], because: "A threat to jump has a row of its own, and it gets an ALS ambulance."}
      - {when: {crisis_act: hanging, consciousness: alert, breathing: normal}, code: 25B05}
      - {when: {secondhand_report: true}, code: 25B06, response_only: true}
      - {when: {suicide_talk: thoughts, crisis_ingestion: true, consciousness: alert}, code: 25A03, response_only: true}
      - {when: {suicide_talk: denies, psychiatric_diagnosis: false, consciousness: alert}, code: 25A01, because: "Alert, not suicidal and with no mental health history: Alpha. A known history has an Omega row."}
      - {when: {suicide_talk: thoughts, psychiatric_diagnosis: false, consciousness: alert}, code: 25A02, because: "Suicidal thoughts without a threat, in an alert patient with no mental health history, are an Alpha."}
      # The Alpha rows fit these patients too, and the plan does not say which to prefer.
      - {when: {suicide_talk: denies, psychiatric_diagnosis: true, consciousness: alert}, code: 25O01, response_only: true}
      - {when: {suicide_talk: thoughts, psychiatric_diagnosis: true, consciousness: alert}, code: 25O02, response_only: true}

  - scope: {incident: medical, complaint: sick_person}
    rules:
      - {when: {consciousness: not_alert}, code: 26D01, because: "Not being alert is the only Delta for a sick person, and it outranks any diagnosis."}
      - {when: {newly_muddled: true}, code: 26C01, response_only: true}
      - {when: {breathing: abnormal}, code: 26C02, because: "Abnormal breathing makes any illness a Charlie, however small the first complaint."}
      - {when: {flare_of: sickle_cell}, code: 26C03}
      - {when: {flare_of: dysreflexia}, code: 26C04}
      - {when: {flare_of: addisons}, code: 26C05}
      - {when: {secondhand_report: true}, code: 26B01, response_only: true}
      - {when: {ailment: [unwell, flu_symptoms]}, code: 26A01, response_only: true}
      - {when: {ailment: [vomiting, dizzy]}, code: 26A02, response_only: true}
      - {when: {ailment: stuck_ring}, code: 26O09, because: "A ring to be cut off has its own Omega row. It goes to fire dispatch, with no ambulance."}
      - {when: {ailment: sleepless}, code: 26O04, because: "Sleeplessness alone has its own Omega row, and is referred to the patient's doctor."}
      - {when: {ailment: earache}, code: 26O02, response_only: true}

  - scope: {incident: medical, complaint: penetrating_trauma}
    rules:
      - {when: {breathing: absent}, code: 27D01}
      - {when: {consciousness: unconscious}, code: 27D02}
      - {when: {consciousness: [not_alert, unconscious]}, code: 27D03}
      - {when: {wound_zone: torso, hours_since: {under: 6}}, code: 27D04, because: "A wound to the trunk that is under six hours old is a Delta, however well the patient seems."}
      - {when: {several_wounds: true}, code: 27D05, because: "More than one fresh wound is a Delta, even on the limbs."}
      - {when: {several_patients: true}, code: 27D06}
      - {when: {wound_flow: heavy}, code: 27B03, response_only: true}
      - {when: {wound_zone: torso, several_wounds: false, hours_since: {over: 6}}, code: 27B01, because: A single wound to the trunk drops from Delta to Bravo once six hours have passed.}
      - {when: {wound_zone: lower_limb_or_hand, several_wounds: false, hours_since: {under: 6}}, code: 27B02, because: "One wound far out on a limb is a Bravo while it is under six hours old."}
      - {when: {secondhand_report: true}, code: 27B04, response_only: true}
      - {when: {found_cold_and_stiff: true}, code: 27B05, because: "A body that is cold and stiff is an obvious death, not an arrest. No ambulance goes."}
      - {when: {wound_zone: lower_limb_or_hand, hours_since: {over: 6}}, code: 27A01, because: "A limb wound more than six hours old, with nothing else wrong, is an Alpha."}

  - scope: {incident: medical, complaint: stroke}
    rules:
      - {when: {consciousness: not_alert}, code: 28C01, because: A stroke patient who is not alert is a Charlie. The time of onset picks the row.}
      - {when: {breathing: abnormal}, code: 28C02, because: "Abnormal breathing is the one stroke finding that keeps the ambulance on lights and siren whenever it began."}
      - {when: {stroke_sign: speech}, code: 28C03, because: Speech that suddenly went wrong is a Charlie. The time of onset picks the row.}
      - {when: {stroke_sign: weakness}, code: 28C04, because: A side that suddenly went weak or numb is a Charlie. The time of onset picks the row.}
      - {when: {stroke_sign: droop}, code: 28C05, because: A face that suddenly droops on one side is a Charlie. The time of onset picks the row.}
      - {when: {stroke_sign: balance}, code: 28C06, because: Balance or coordination that suddenly failed is a Charlie. The time of onset picks the row.}
      - {when: {stroke_sign: vision}, code: 28C07, because: A sudden change in sight is a Charlie. The time of onset picks the row.}
      - {when: {stroke_sign: headache}, code: 28C08, because: A severe headache that struck suddenly is a Charlie. The time of onset picks the row.}
      - {when: {stroke_history: stroke}, code: 28C09, because: An earlier stroke makes a suspected one a Charlie. The time of onset picks the row.}
      - {when: {stroke_history: tia}, code: 28C10, because: An earlier TIA makes a suspected stroke a Charlie. The time of onset picks the row.}
      - {when: {breathing: normal, age: {over: 35}}, code: 28C11, because: "Past age 35, a suspected stroke is a Charlie even with no listed sign. The time of onset picks the row."}
      - {when: {secondhand_report: true}, code: 28C12, response_only: true, because: A reported stroke with no details is a Charlie. The time of onset picks the row.}
      - {when: {breathing: normal, age: {under: 35}}, code: 28A01, because: "A suspected stroke is an Alpha only under age 35, with normal breathing and no listed sign or history."}

  - scope: {incident: medical, complaint: traffic_injury}
    rules:
      - {when: {wreck_kind: bus}, code: 29D01, response_only: true}
      - {when: {wreck_kind: rollover}, code: 29D02, response_only: true}
      - {when: {wreck_kind: very_fast}, code: 29D03, response_only: true}
      - {when: {wreck_kind: chemical_leak}, code: 29D04}
      - {when: {trapped: true}, code: 29D05}
      - {when: {breathing: absent}, code: 29D06}
      - {when: {consciousness: unconscious}, code: 29D07}
      - {when: {consciousness: [not_alert, unconscious], breathing: abnormal}, code: 29D08}
      - {when: {consciousness: [not_alert, unconscious], breathing: normal}, code: 29D09}
      - {when: {wound_flow: heavy}, code: 29B02, response_only: true}
      - {when: {injured: true, wreck_caller_hurt: null}, code: 29B01, because: "Someone is hurt, but is alert and free, and nothing about the crash raises it to a Delta."}
      - {when: {wreck_kind: wires_down}, code: 29B03, response_only: true}
      - {when: {wreck_kind: parking_speed}, code: 29B04, response_only: true}
      - {when: {secondhand_report: true}, code: 29B05, response_only: true}
      - {when: {wreck_caller_hurt: true}, code: 29A01, response_only: true}
      - {when: {injured: false, any: [{wreck_all_checked: false}, {wreck_people: {over: 5}}]}, code: 29A02, because: "A report of no injuries still gets an ambulance if nobody has confirmed it, or if more than five people are involved."}
      - {when: {injured: false, wreck_all_checked: true, wreck_people: {at_most: 4}}, code: 29O01, because: "No ambulance goes when four people or fewer are involved and each is confirmed unhurt."}

  - scope: {incident: medical, complaint: trauma}
    rules:
      - {when: {breathing: absent}, code: 30D01}
      - {when: {consciousness: unconscious}, code: 30D02}
      - {when: {consciousness: [not_alert, unconscious]}, code: 30D03}
      - {when: {injury_zone: chest, breathing: [abnormal, few_words]}, code: 30D04}
      - {when: {injury_great_force: true}, code: 30D05, response_only: true}
      - {when: {wound_flow: heavy}, code: 30B02, response_only: true}
      - {when: {injury_zone: [thigh_or_hip, chest]}, code: 30B01, response_only: true}
      - {when: {injury_zone: unknown}, code: 30B03, response_only: true}
      - {when: {hours_since: {over: 6}, injury_zone: hand_or_foot}, code: 30A03, because: "An injury more than six hours old, with nothing else wrong, has its own Alpha row."}
      - {when: {injury_misshapen: true, injury_zone: hand_or_foot}, code: 30A01, response_only: true}
      - {when: {injury_zone: hand_or_foot}, code: 30A02, response_only: true}

  - scope: {incident: medical, complaint: fainting}
    rules:
      - {when: {breathing: ineffective, gasps_found_by_counting: null}, code: "31E01", accept: [31D01], because: "Occasional gasps are not breathing. The plan has both an Echo and a Delta row for this, and the Echo is the higher."}
      - {when: {breathing: ineffective, consciousness: unconscious}, code: 31D01, response_only: true}
      - {when: {consciousness: unconscious, breathing: abnormal}, code: 31D02}
      - {when: {consciousness: unconscious, breathing: [normal, abnormal]}, code: 31D03, because: A patient who stays unconscious is a Delta even when breathing well.}
      - {when: {consciousness: [not_alert, unconscious]}, code: 31D04, because: A patient who has come around but is not alert is still a Delta.}
      - {when: {skin: changing_color}, code: 31D05}
      - {when: {consciousness: alert, breathing: abnormal}, code: 31C01}
      - {when: {cardiac_history: true, consciousness: alert, age: {over: 35}}, code: 31C02, because: It takes both heart history and an age past 35 to lift a faint from Alpha to Charlie.}
      - {when: {faint_belly_pain: true, sex: female, age: {at_least: 12, at_most: 50}}, code: 31C03, because: "Fainting with abdominal pain is a Charlie in a female from 12 to 50, and in nobody else."}
      - {when: {cardiac_history: false, consciousness: alert, age: {over: 35}}, code: 31A01, because: "Past 35, an alert patient who fainted stays an Alpha as long as there is no heart history."}
      - {when: {cardiac_history: true, consciousness: alert, age: {under: 35}}, code: 31A02, because: "Under 35, heart history changes the row but the call stays an Alpha."}
      - {when: {cardiac_history: false, consciousness: alert, age: {under: 35}}, code: 31A03, because: "Under 35, alert again and with no heart history: the last Alpha row."}

  - scope: {incident: medical, complaint: unknown_problem}
    rules:
      - {when: {signs_of_life: still}, code: 32D01, because: "When nobody can say that the person is alive, the call is a Delta."}
      - {when: {signs_of_life: moving}, code: 32B01, because: "Sitting up, moving or speaking shows that the person is alive, so the call is a Bravo."}
      - {when: {unknown_because: medical_alarm}, code: 32B02}
      - {when: {unknown_because: language}, code: 32B04}
      - {when: {any: [{signs_of_life: out_of_sight}, {unknown_because: null}]}, code: 32B03, response_only: true}

  - scope: {incident: medical, complaint: not_learned}
    rules:
      - {when: {}, skip: No protocol is chosen until the complaint has been asked for.}

  - scope: {incident: medical, complaint: transfer}
    rules:
      - {when: {transfer_for: arrest}, code: 33D01}
      - {when: {transfer_for: resuscitated}, code: 33D02}
      - {when: {consciousness: not_alert}, code: 33C01}
      - {when: {breathing: abnormal}, code: 33C02}
      - {when: {transfer_for: hemorrhage}, code: 33C03}
      - {when: {transfer_for: shock}, code: 33C04}
      - {when: {transfer_for: heart}, code: 33C05}
      - {when: {transfer_for: severe_pain}, code: 33C06}
      - {when: {transfer_hot_requested: true}, code: 33C07, because: "A facility's request for an emergency response is a Charlie, even when the complaint alone would be an Alpha."}
      # The plan lists the complaints of each acuity, so a call can decide them.
      - {when: {transfer_for: general_symptoms}, code: 33A01, because: "The plan lists weakness, vertigo, nausea, and fever or chills under acuity I."}
      - {when: {transfer_for: tests_or_tubes}, code: 33A02, because: "The plan lists abnormal labs, diagnostic exams, gastric tubes and catheters under acuity II."}
      - {when: {transfer_for: minor_ailment}, code: 33A03, because: "The plan lists small ailments such as constipation, rash, gout, hiccups and toothache under acuity III."}

  - scope: {incident: medical, complaint: crash_notification}
    rules:
      - {when: {vehicle_rolled_signal: true}, code: 34D01, response_only: true}
      - {when: {vehicle_voice: not_breathing}, code: 34D03}
      - {when: {vehicle_voice: [unresponsive, not_breathing]}, code: 34D02}
      - {when: {vehicle_voice: maybe_dead}, code: 34D04, response_only: true}
      - {when: {vehicle_voice: one_hurt}, code: 34B01}
      - {when: {vehicle_voice: two_hurt}, code: 34B02, response_only: true}
      - {when: {vehicle_voice: many_hurt}, code: 34B03, response_only: true}
      - {when: {vehicle_voice: silence}, code: 34B04}
      - {when: {vehicle_voice: unclear}, code: 34B05, response_only: true}
      - {when: {vehicle_voice: lone_minor_injury}, code: 34A01, response_only: true}
      - {when: {vehicle_voice: unhurt}, code: 34O01}

  - scope: {incident: medical}
    rules:
      - {when: {complaint: active_assailant}, code: "39E01", because: Someone who is still shooting at people is an Echo. It is the protocol's only row.}

suffixes:
  - {when: {complaint: penetrating_trauma, wound_self_inflicted: true, wound_from: gunshot}, letter: X, meaning: self-inflicted gunshot}
  - {when: {complaint: penetrating_trauma, wound_self_inflicted: true, wound_from: stab}, letter: "Y", meaning: self-inflicted stab wound}
  - {when: {complaint: penetrating_trauma, wound_from: gunshot}, letter: G, meaning: gunshot}
  - {when: {complaint: penetrating_trauma, wound_from: stab}, letter: S, meaning: stab wound}
  - {when: {complaint: stroke, hours_since: {over: 24}}, letter: G, meaning: began over 24 hours ago, from_call: true}
  - {when: {complaint: stroke, hours_since: {under: 24}}, letter: L, meaning: began under 24 hours ago, from_call: true}

contrasts:
  - [25B04, 25D06]
  - [25B05, 25D05]
  - [25A02, 25B03]
  - [27D04, 27B01]
  - [27B02, 27A01S]
  - [27A01S, 27A01X]
  - [28C01C, 28C01D]
  - [28C02C, 28C02D]
  - [28C03C, 28C03D]
  - [28C04C, 28C04D]
  - [28C05C, 28C05D]
  - [28C06C, 28C06D]
  - [28C07C, 28C07D]
  - [28C08C, 28C08D]
  - [28C09C, 28C09D]
  - [28C10C, 28C10D]
  - [28C11C, 28C11D]
  - [28C12C, 28C12D]
  - [28C11C, 28A01]
  - [29A02, 29O01]
  - [30A02, 30A03]
  - [31C02, 31A02]
  - [31C02, 31A01]
  - [31A01, 31A03]
  - [31C03, 31A01]
