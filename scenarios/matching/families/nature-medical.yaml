# Medical complaints. See docs/matching.md.
families:
  Abdominal pain:
    when: {complaint: abdominal_pain}
    names: [abdominal]
    implies: [pain]
  Allergic reaction:
    when: {complaint: allergy}
    names: [allergy]
    near: [anaphylaxis, anaphylactic shock, medication reaction, medical reaction]
    implies: [envenomation, sting, medication]
  Sting or venomous bite:
    when: {reaction_trigger: [one_sting, swarm, spider, snake]}
    names: [envenomation]
    near: [sting, snake bite, snakebite, insect bite, venom]
  Animal bite:
    when: {complaint: animal_bite}
    names: [animal bite, animal attack]
    near: [dog bite, bite]
  Back pain:
    when: {complaint: back_pain}
    names: [back pain]
    implies: [non traumatic]
  Trouble breathing:
    when: {complaint: breathing_problem}
    names: [difficulty breathing, breathing problem, trouble breathing, shortness of breath,
        respiratory distress]
    near: [respiratory, breathing, dyspnea]
  Asthma attack:
    when: {situation: asthma-attack-child}
    names: [asthma]
    implies: [attack]
  Burns:
    when: {complaint: burns, burn_event: [heat, blast, clothes_alight, sun]}
    names: [burn victim, burn injury, scald]
    near: [burns]
    implies: [explosion]
  Explosion with injuries:
    when: {burn_event: blast}
    names: [blast injury]
    near: [explosion]
  Fumes inhaled:
    when: {complaint: inhalation, co_alarm_contact: null}
    names: [inhalation, carbon monoxide poisoning]
    near: [carbon monoxide, fumes, chemical exposure]
    implies: [carbon monoxide, hazmat]
  Cardiac arrest:
    when: {complaint: cardiac_arrest, death_evidence: null}
    names: [cardiac arrest, respiratory arrest, cpr, not breathing, full arrest]
    near: [code blue, arrest]
    implies: [in progress, death]
  Obvious or expected death:
    when: {complaint: cardiac_arrest, death_in_doubt: false}
    near: [obvious death, expected death, dead on arrival, death]
  Hanging:
    when: [{arrest_cause: hanging}, {crisis_act: hanging}]
    names: [hanging]
  Chest pain:
    when: {complaint: chest_pain}
    names: [chest pain, chest discomfort]
    near: [heart attack, cardiac, chest]
    implies: [non traumatic]
  Heart problem:
    when: {complaint: heart_problem}
    names: [heart problem, palpitations]
    near: [cardiac, heart, defibrillator]
    implies: [aicd]
  Choking:
    when: {complaint: choking}
    names: [choking, airway obstruction]
  Seizure:
    when: {complaint: seizure}
    names: [seizure]
    near: [epileptic]
  Continuous or repeated seizures:
    when: {seizure_course: [repeated, continuing]}
    names: [status epilepticus, multiple seizures, continuous seizure, prolonged seizure]
  Diabetic problem:
    when: {complaint: diabetic}
    names: [diabetic]
    near: [blood sugar, hypoglycemia, insulin]
  Drowning:
    when:
      - {complaint: drowning}
      - {incident: person_in_water, swimmer_state: [going_under, pulled_out]}
    names: [drowning]
    implies: [near, diving, scuba, accident]
  Diving accident:
    when: [{swimmer_injury: bends}, {situation: scuba-diver-ill}]
    names: [scuba, decompression]
    near: [diving]
    implies: [accident]
  Electrocution:
    when: {complaint: electrocution}
    names: [electrocution, electric shock]
    near: [electrical injury, electrical]
    implies: [lightning]
  Eye problem:
    when: {complaint: eye_problem}
    names: [eye problem]
    near: [eye]
    implies: [injury]
  Fall:
    when: {complaint: fall, fall_injury: {not: unhurt}}
    names: [fall]
    implies: [injury]
  Fall from a height:
    when: {situation: fall-from-a-height, fall_feet: {over: 10}}
    names: [long fall, fall from height]
  Headache:
    when: {complaint: headache}
    names: [headache, migraine, head pain]
  Heat or cold exposure:
    when: {complaint: exposure}
    names: [heat cold, environmental]
    near: [exposure]
    implies: [exposure]
  Heat illness:
    when: {situation: [overheated-in-the-yard, field-crew-overheated, secondhand-exposure]}
    names: [heat exposure, heat exhaustion, heat stroke, heat illness]
    near: [heat]
  Cold exposure:
    when: {situation: chilled-at-a-bus-stop}
    names: [cold exposure, hypothermia, frostbite]
  Bleeding:
    when: {complaint: bleeding}
    names: [bleeding]
    near: [laceration, wound, internal bleeding, external bleeding, nosebleed]
    implies: [laceration]
  Overdose or poisoning:
    when: {complaint: overdose}
    names: [overdose poisoning]
    near: [ingestion]
    implies: [ingestion]
  Overdose:
    when:
      - {complaint: overdose, substance_taken: [ordinary_medicine, tricyclic, opioid, stimulant]}
      - {situation: secondhand-overdose}
    names: [overdose]
    near: [drug, drug alcohol abuse]
    implies: [drug]
  Poisoning:
    when: {substance_taken: [household_item, caustic]}
    near: [poisoning]
  Alcohol poisoning:
    when: {drunk_condition: poisoned}
    names: [alcohol poisoning]
    near: [alcohol, alcohol overdose]
  Pregnancy or childbirth:
    when: {complaint: pregnancy}
    names: [pregnancy]
    near: [obstetric complication, premature birth]
    implies: [childbirth, miscarriage]
  Labor:
    when: {labor_stage: [water_only, early, pushing, head_showing, breech_or_cord]}
    names: [labor]
    near: [childbirth, imminent delivery]
    implies: [pregnancy]
  Baby born:
    when: {after_birth: [both_well, baby_unwell, mother_unwell]}
    names: [baby born, baby delivered]
    near: [childbirth, newborn, baby out]
  Miscarriage:
    when: {pregnancy_trouble: [light_bleeding, heavy_bleeding, signs_of_life],
        weeks_of_pregnancy: {under: 20}}
    names: [miscarriage]
  Mental health crisis:
    when: [{worry_about: odd_behavior}, {complaint: psychiatric, crisis_act: nothing}]
    names: [psychiatric, mental health, emotionally disturbed, behavioral, abnormal behavior]
    near: [mental, crisis]
    implies: [crisis]
  Suicidal person:
    when: [{worry_about: suicide_threat}, {suicide_talk: [thoughts, threat]}]
    names: [suicide threat, suicidal person, suicidal ideation]
    near: [suicide]
  Suicide attempt:
    when: [{worry_about: suicide_attempt}, {crisis_act: [hanging, hurt_self, jumped]}]
    names: [suicide attempt]
    near: [suicide, self harm]
  Jumper:
    when: {crisis_act: [about_to_jump, jumped]}
    names: [jumper]
    near: [jump]
  About to jump:
    when: {crisis_act: about_to_jump}
    names: [threatening to jump]
    near: [jumper up, jump up]
  Has jumped:
    when: {crisis_act: jumped}
    near: [jumper down, jump down]
  Sick person:
    when: {complaint: sick_person}
    names: [sick]
    near: [general weakness]
  Vomiting:
    when: {ailment: vomiting}
    names: [vomiting, nausea]
  Dizziness:
    when: {ailment: dizzy}
    names: [dizzy, dizziness]
    near: [high blood pressure, vertigo, weakness]
  Altered mental status:
    when:
      - {complaint: [sick_person, psychiatric], newly_muddled: true}
      - {complaint: sick_person, consciousness: not_alert}
    names: [altered mental, altered consciousness]
    near: [confused]
    implies: [status, level]
  Flu-like illness:
    when: {ailment: flu_symptoms}
    names: [flu, influenza]
    near: [pandemic, fever cough, fever, infectious disease]
    implies: [sick, like, symptoms]
  Stroke:
    when: {complaint: stroke}
    names: [stroke, cerebrovascular accident]
    near: [paralysis, facial droop, slurred speech]
  Injury:
    when: {complaint: trauma}
    names: [traumatic injury, injured person]
    near: [injury, trauma, fracture, dislocation, sprain, broken bone, major injury, minor injury]
  Unconscious person:
    when: {complaint: fainting, consciousness: unconscious}
    names: [unconscious]
  Fainting:
    when: {complaint: fainting, consciousness: [alert, not_alert]}
    names: [fainting, syncope]
    near: [passed out]
    implies: [near]
  Unconscious or fainting:
    when: {complaint: fainting}
    names: [unconscious fainting, unconscious syncope]
    implies: [near]
  Person down:
    when: {unknown_because: seen_from_afar}
    names: [person down, man down]
    implies: [unknown]
  Unknown medical problem:
    when: {complaint: unknown_problem}
    names: [unknown medical]
    near: [unknown problem, unknown condition, unknown]
  Medical alarm:
    when: {unknown_because: medical_alarm}
    names: [medical alarm, medical alert, lifeline]
  Ambulance wanted, complaint unknown:
    when: {complaint: not_learned}
    near: [ambulance request, ambulance, medical, medical aid, ems]
  Any medical call:
    when: {incident: medical, complaint: {not: [transfer, active_assailant, traffic_injury,
        crash_notification]}, burn_event: {not: [alarm_only, inside_fire]}, co_alarm_contact: null}
    near: [medical, medical aid, ems]
  Transfer between facilities:
    when: [{incident: facility_transfer}, {complaint: transfer}]
    names: [interfacility, hospital transfer, medical transfer]
    near: [transfer, medical transport]
    implies: [transfer, transport, palliative care]
  Emergency transfer:
    when: {transfer_timing: at_once}
    names: [emergency transfer, stat transfer]
    near: [critical care transport]
  Scheduled transfer:
    when: {transfer_timing: booked}
    names: [scheduled transfer]
    near: [non emergency transfer, routine transfer]
