# Findings for medical protocols 13 to 24, and for drunkenness in public.
facts:
  incident: {values: [public_drinking]}
  relayed_only: {means: The caller only heard about it and cannot check on the patient, ask: caller_there}
  acting_out_of_character: {means: The patient is behaving abnormally, ask: behavior}
  just_revived: {means: The patient was just brought back by CPR or an external shock, ask: treatment}
  swimmer_position:
    means: Where the patient is, in or out of the water
    ask: out_of_water
    values: [out, shallows, under_pool, under_open_water, stranded]
  swimmer_injury: {means: How the swimmer is hurt, ask: where_hurt, values: [unhurt, limb, neck, bends]}
  hours_underwater: {means: Hours that the person was underwater, number: true, ask: when}
  shock_source: {means: Whether the electricity is still a danger, ask: power_off, values: [safe, live, touching]}
  fall_feet: {means: How many feet the patient fell, number: true, ask: height}
  eye_trouble:
    means: What is wrong with the eye
    ask: what_happened
    values: [cut_open, splashed, scratched, no_injury]
  fell_from: {means: What the patient fell from, ask: height, values: [standing, stairs]}
  fall_injury:
    means: What the fall injured
    ask: where_hurt
    values: [unhurt, wrist_or_ankle, crooked_wrist, head, ribs, heavy_bleeding]
  dizzy_before_fall: {means: Dizziness or faintness came with the fall, ask: fainted}
  patient_in_public: {means: The patient is in a public place, ask: kind_of_place}
  headache_onset: {means: How the headache began, ask: pain, values: [gradual, sudden_severe]}
  headache_sign:
    means: What else came with the headache
    ask: other_symptoms
    values: [nothing, speech, numbness, paralysis, new_behavior]
  beats_a_minute: {means: The heart rate, number: true, ask: pulse}
  implant_fired: {means: An implanted defibrillator has fired, ask: what_happened}
  with_palpitations:
    means: What came with the irregular heartbeat
    ask: other_symptoms
    values: [nothing, chest_discomfort, cocaine]
  bleeding_from:
    means: Where the blood is coming from
    ask: what_happened
    values: [cut, nose, tube, fistula, varicose_vein, birth_today, birth_days_ago, vomit]
  blood_flow:
    means: How the wound is bleeding
    ask: bleeding
    values: [nearly_stopped, oozing, pouring, spurting, unusual]
  slow_to_clot: {means: Why the blood may not clot, ask: history, values: [no_reason, disorder, thinners]}
  held_by:
    means: What is holding the person
    ask: what_happened
    values: [machine, trench, building, tank, terrain, slide, finger_or_hand, freed]
  hurt_once_freed: {means: What is known of injuries now that the person is free, ask: anyone_hurt, values: [unhurt, not_known]}
  patient_below_ground: {means: The patient is below ground level, ask: where_exactly}
  substance_taken:
    means: What the patient took or swallowed
    ask: what_took
    values: [ordinary_medicine, tricyclic, stimulant, opioid, caustic, household_item]
  poison_control:
    means: What poison control has said
    ask: treatment
    values: [not_called, told_caller, on_the_line]
  drunk_condition:
    means: What the alcohol has done to the person
    ask: awake
    values: [up_and_talking, poisoned]
  weeks_of_pregnancy: {means: Weeks of pregnancy, number: true, ask: pregnant}
  labor_stage:
    means: How far labor has come
    ask: labor
    values: [water_only, early, pushing, head_showing, breech_or_cord]
  high_risk_pregnancy: {means: Doctors have called the pregnancy high risk, ask: history}
  pregnancy_trouble:
    means: What is wrong in the pregnancy
    ask: bleeding
    values: [light_bleeding, heavy_bleeding, cramps, signs_of_life, stillbirth]
  after_birth:
    means: How mother and baby are after the birth
    ask: mother_and_baby
    values: [both_well, baby_unwell, mother_unwell]
asks:
  out_of_water: ["Is {he} out of the water?"]
  blood_sugar: ["Has anyone checked the blood sugar?"]
  mother_and_baby: ["How are the mother and baby doing?"]
