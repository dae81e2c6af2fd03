situations:
  - id: facility-sends-a-patient-out
    title: A care facility wants a patient taken to the hospital
    keywords: [interfacility transfer, medical transport, nursing home transfer, palliative care]
    speakers: [nurse]
    facts:
      incident: medical
      complaint: transfer
      transfer_for: [general_symptoms, tests_or_tubes, minor_ailment, hemorrhage, shock, heart, severe_pain]
      age: 58..96
      sex: [male, female]
      consciousness: alert
      breathing: normal
    variants:
      - {transfer_for: [arrest, resuscitated], consciousness: null, breathing: null}
      - {transfer_for: [evaluation, general_symptoms], consciousness: not_alert}
      - {transfer_for: [evaluation, general_symptoms], breathing: abnormal}
      - {transfer_for: tests_or_tubes, transfer_hot_requested: true}
    opening:
      - when: {transfer_for: {not: [arrest, resuscitated]}}
        tells: [incident, complaint]
        say:
          - "This is the charge nurse at {care_home}. [[I need a resident taken to {hospital}]]."
          - "{care_home}, skilled nursing. [[We're sending a patient out to {hospital}]]."
          - "Hi, it's {caller_first}, the RN at {care_home}. [[I need an ambulance to move a patient to {hospital}]]."
          - "This is the nurse on the rehab unit at {care_home}. [[I have one going to the hospital]]."
      - when: {transfer_for: [arrest, resuscitated]}
        tells: [incident, complaint]
        say:
          - "This is the charge nurse at {care_home}. We've called a code, and [[I need a resident taken to {hospital}]] right now."
          - "{care_home}, skilled nursing. A patient crashed on us, and [[I need an immediate transfer to {hospital}]]."
    details:
      - by: transfer_for
        prompt: "What's going on with the patient?"
        say:
          evaluation:
            - "[[I've just assessed {him}, and there's been a change]]."
            - "[[{He} isn't at {his} baseline]]."
            - "{He}'s declined over the past hour, and [[the doctor wants {him} seen]]."
            - "[[{He} looked different on my last round]]."
          arrest:
            - "[[{He} has no pulse]]. We've started compressions."
            - "[[{He}'s stopped breathing]], and we're bagging {him}."
            - "[[{He}'s in full arrest]]. The aide's doing CPR."
            - "(hard) {He} was going out for routine labs, but [[{he}'s just gone pulseless]]. CPR's in progress."
          resuscitated:
            - "{He} coded, and [[we got a pulse back]] two minutes ago."
            - "[[We shocked {him} once with the AED]], and {he} has a pulse and is breathing now."
            - "[[We did CPR and {he}'s come back]], just now."
            - "(hard) {He} went into cardiac arrest, but [[{he}'s been defibrillated and has a good pulse again]]."
          hemorrhage:
            - "[[{He}'s passing a large amount of blood]] rectally. Pressure's holding so far."
            - "[[{His} surgical site opened and it's bleeding heavily]]. Vitals are stable."
            - "[[{He} vomited about a pint of blood]]. Vitals are okay for now."
            - "(hard) It began as a catheter change, but [[now {he}'s bleeding a great deal]]. Pressure's normal."
          shock:
            - "[[Pressure's 70 over 40, and {he}'s cold and mottled]]. {He}'s shocky."
            - "[[{He} looks to be in septic shock]]. Systolic's in the 70s."
            - "[[{He}'s going into shock]]. Thready pulse, clammy, pressure dropping."
            - "[[{His} pressure's bottomed out and {he} isn't perfusing]]. The doctor's calling it shock."
          heart:
            - "[[New chest pressure, with changes on the EKG]]."
            - "[[The doctor wants to rule out an MI]]."
            - "[[{His} chest feels tight and it's going down {his} arm]]. I think it's cardiac."
            - "(hard) {He} calls it indigestion, but [[the EKG looks like a heart attack]]."
          severe_pain:
            - "[[{His} hip pain is ten out of ten]], and morphine isn't touching it."
            - "[[{He}'s in agony]] with {his} back. We've given everything that's ordered."
            - "[[Excruciating flank pain]]. {He} can't lie still."
            - "[[{His} cancer pain is unbearable]] and we can't control it here."
          general_symptoms:
            - "[[{He}'s been generally weak]] since morning."
            - "[[{He} has vertigo]] when {he} turns {his} head."
            - "[[{He}'s nauseated]]. No vomiting."
            - "[[Chills and a temp of 100.9]]."
          tests_or_tubes:
            - "[[{His} labs came back abnormal]]. {He} has no complaints."
            - "[[{His} feeding tube came out]] and needs replacing."
            - "[[{He} needs a CT scan]], and we can't do that here."
            - "[[{His} Foley has to be replaced]] and we can't get it in. No bleeding."
          minor_ailment:
            - "[[{He}'s been constipated]] for five days."
            - "[[{He} has an itchy rash]] on both legs."
            - "[[{His} gout's acting up]], mildly."
            - "[[{He}'s had hiccups]] for two days."
            - "[[{He} has a toothache]]."
      - age
      - awake
      - breathing
      - when: {breathing: abnormal}
        say: ["That only started in the last half hour.", "It came on suddenly, just before I called."]
      - tells: [transfer_hot_requested]
        when: {transfer_hot_requested: true}
        prompt: "What kind of response do you need?"
        say:
          - "[[The doctor wants lights and siren]]."
          - "[[Emergent, please]]. That's the physician's order."
          - "[[Send them code 3]], per the doctor."
          - "(hard) I'd have said routine, but the doctor's here and [[she wants it run as an emergency]]."
      - ask: what_needed
        when: {transfer_hot_requested: null, transfer_for: [general_symptoms, tests_or_tubes, minor_ailment], consciousness: alert, breathing: normal}
        prompt: "What kind of response do you need?"
        say: ["Routine is fine.", "No rush. Within the hour would be good."]
    updates:
      - {when: {consciousness: alert, transfer_for: general_symptoms, breathing: normal}, set: {consciousness: not_alert}, say: ["There's been a change. [[{He}'s suddenly very hard to rouse]]."]}
