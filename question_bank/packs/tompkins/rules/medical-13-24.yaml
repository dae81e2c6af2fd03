groups:
  - scope:
      incident: medical
      relayed_only: null
      complaint: [diabetic, electrocution, eye_problem, fall, headache, heart_problem, exposure, bleeding, overdose, pregnancy]
    rules:
      - when:
          any:
            - {breathing: [abnormal, few_words, ineffective, absent]}
            - {skin: changing_color}
            - {just_revived: true}
            - {consciousness: unconscious, complaint: {not: [diabetic, overdose]}}
            - {consciousness: not_alert, complaint: [eye_problem, headache, heart_problem, bleeding]}
            - {complaint: electrocution, fall_feet: {over: 0}}
            - {dizzy_before_fall: true}
            - {fall_injury: [heavy_bleeding, ribs]}
            - {headache_sign: [speech, numbness, paralysis, new_behavior]}
            - {with_palpitations: [chest_discomfort, cocaine]}
            - {after_birth: [baby_unwell, mother_unwell]}
            - {pregnancy_trouble: signs_of_life}
        skip: A second protocol title fits as well, and the policy does not rank them.
      - when: {complaint: diabetic, consciousness: unconscious}
        code: DIABETIC PROB
        accept: [UNCONSCIOUS]
        because: Blood sugar is the known cause. Nothing ranks the medical codes, so UNCONSCIOUS is right too.
      - when: {complaint: diabetic}
        code: DIABETIC PROB
        because: Blood sugar that is too high or too low takes the diabetic code, even when it shows as odd behavior.
      - when: {complaint: electrocution}
        code: ELECTROCUTION
        because: Any electric shock or lightning strike takes this code, fatal or not. Fire goes along with EMS.
      - when: {complaint: eye_problem, eye_trouble: cut_open}
        code: EYE PROBLEMS
        accept: [TRAUMATIC INJ]
        because: The eye code covers injuries as well as illness. A wound this severe also fits the trauma code.
      - when: {complaint: eye_problem}
        code: EYE PROBLEMS
        because: Trouble confined to an eye has its own code, whether it is an injury or an illness.
      - when: {complaint: fall, fall_injury: unhurt}
        code: FALLS
        accept: [ASSIST, SERVICE CALL]
        because: A fall is FALLS even with no injury. Since only a lift is wanted, the general help codes can be defended too.
      - when: {complaint: fall, fall_injury: crooked_wrist}
        code: FALLS
        accept: [TRAUMATIC INJ]
        because: The injury came from a fall. A plain fracture also fits the trauma code, and nothing ranks the two.
      - when: {complaint: fall}
        code: FALLS
        because: Someone hurt by falling is coded for the fall, from any height.
      - when: {complaint: headache}
        code: HEADACHE
        because: Head pain with no injury and no sign of a stroke is a headache call.
      - when: {complaint: heart_problem}
        code: HEART PROBLEM
        because: An uneven, fast or slow heartbeat, or an implant that fires, is a heart problem. CHEST PAIN needs pain.
      - when: {complaint: exposure}
        code: EXPOSURE
        because: EXPOSURE means illness from heat or cold. It has nothing to do with chemicals or indecency.
      - when: {complaint: bleeding, bleeding_from: [birth_today, birth_days_ago]}
        code: HEMORRHAGE
        accept: [PREGNANCY]
        because: The complaint is bleeding. It follows a birth, so the childbirth code is right too.
      - when: {complaint: bleeding}
        code: HEMORRHAGE
        because: Accidental cuts and bleeding of any amount take this code.
      - when: {complaint: overdose, consciousness: unconscious}
        code: OVERDOSE
        accept: [UNCONSCIOUS]
        because: The cause is known to be an overdose. Nothing ranks the medical codes, so UNCONSCIOUS is right too.
      - when: {complaint: overdose}
        code: OVERDOSE
        because: Too much of a drug, or a swallowed poison, takes this code even by accident. Law goes along with EMS.
      - when: {complaint: pregnancy}
        code: PREGNANCY
        because: Labor, birth and a threatened or lost pregnancy all share one code.
  - scope: {incident: public_drinking}
    rules:
      - when: {drunk_condition: poisoned}
        code: OVERDOSE
        because: Vomiting and barely responding after heavy drinking is alcohol poisoning. The policy moves that out of INTOXICATION, so that EMS goes.
      - when: {drunk_condition: up_and_talking}
        code: INTOXICATION
        because: Someone drunk in public who is neither ill nor causing trouble is a matter for law enforcement alone.
contrasts: [[INTOXICATION, OVERDOSE]]
look_alikes:
  - [INTOXICATION, OVERDOSE, DISORDERLY COND, DRUGS]
  - [DIABETIC PROB, SICK PERSON, UNCONSCIOUS, PSYCHIATRIC]
  - [ELECTROCUTION, BURNS, SERVICE CALL, HEART PROBLEM]
  - [EYE PROBLEMS, TRAUMATIC INJ, HEADACHE, SICK PERSON]
  - [FALLS, TRAUMATIC INJ, UNCONSCIOUS, INJURED PERSON]
  - [HEADACHE, STROKE, SICK PERSON]
  - [HEART PROBLEM, CHEST PAIN, CARDIAC ARREST]
  - [EXPOSURE, SICK PERSON, CO POISONING, STROKE]
  - [HEMORRHAGE, STABBING, INJURED PERSON, SICK PERSON]
  - [PREGNANCY, ABDOMINAL, HEMORRHAGE, SICK PERSON]
