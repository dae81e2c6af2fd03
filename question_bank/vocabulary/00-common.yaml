# Facts that several kinds of incident share, and what a call taker may ask.
# A fact with no `values` is true or false.
facts:
  incident: {means: The kind of thing that is happening, ask: what_happened, values: [medical]}
  age: {means: Age of the person that the call is about, number: true, ask: age}
  sex: {means: Sex of the person that the call is about, values: [male, female], ask: age}
  injured: {means: Someone is hurt, ask: anyone_hurt}
  trapped: {means: Someone cannot get out, ask: anyone_trapped}
  in_progress: {means: It is still going on, ask: when}
  fire_season: {means: Fire season has been declared}
  complaint:
    means: The chief medical complaint
    ask: what_happened
    values: [abdominal_pain, allergy, animal_bite, assault, back_pain, breathing_problem, burns,
      inhalation, cardiac_arrest, chest_pain, choking, seizure, diabetic, drowning, electrocution,
      eye_problem, fall, headache, heart_problem, exposure, bleeding, entrapment, overdose,
      pregnancy, psychiatric, sick_person, penetrating_trauma, stroke, traffic_injury, trauma,
      fainting, unknown_problem, transfer, crash_notification, pandemic_flu, active_assailant,
      not_learned]
  consciousness:
    means: How awake the patient is
    ask: awake
    values: [alert, not_alert, unconscious]
  breathing:
    means: How the patient is breathing
    ask: breathing
    values: [normal, abnormal, few_words, ineffective, absent]
  skin: {means: How the patient's skin looks, ask: color, values: [usual, changing_color, ashen, clammy]}
  several_patients: {means: More than one person needs care, ask: how_many}
  cardiac_history: {means: A past heart attack or angina, ask: history}
  fainted: {means: The patient fainted or nearly did, ask: fainted}
  hours_since: {means: Hours since it happened or began, number: true, ask: when}

asks:
  address: ["What's the address?", "Where is this?", "Okay, what's the location?", "Give me the location."]
  phone: ["What number are you calling from?"]
  name: ["What's your name?"]
  what_happened: ["Tell me exactly what happened.", "What's going on there?"]
  anything_else: ["Is there anything else I should know?", "Anything else?"]
  when: ["When did this happen?", "How long ago was this?"]
  still_happening: ["Is it still going on?"]
  where_exactly: ["Where exactly is it?"]
  inside_outside: ["Is it inside or outside?"]
  kind_of_place: ["What kind of place is this?"]
  caller_there: ["Are you there right now?"]
  caller_safe: ["Are you somewhere safe?"]
  saw_it: ["Did you see it yourself?", "What can you actually see?"]
  what_needed: ["What do you need from us?"]
  which_agency: ["What agency are you with?"]
  anyone_hurt: ["Is anyone hurt?", "Any injuries?", "Is anybody injured?"]
  anyone_trapped: ["Is anyone trapped?", "Is anybody stuck?"]
  anyone_inside: ["Is anyone inside?", "Is everybody out?"]
  how_many: ["How many people are involved?"]
  happened_before: ["Has this happened before?"]
  # People and crime
  weapons: ["Are there any weapons?", "Did you see a weapon?"]
  relationship: ["How do they know each other?"]
  force: ["Was anyone threatened or forced?"]
  what_taken: ["Was anything taken?"]
  taken_from: ["Where was it taken from?"]
  how_entered: ["How did they get in?"]
  damage: ["Is anything damaged?"]
  on_purpose: ["Was it on purpose?"]
  suspect_description: ["What do they look like?"]
  suspect_where: ["Where are they now?", "Which way did they go?"]
  doing_now: ["What are they doing right now?"]
  asked_to_leave: ["Have they been told to leave?"]
  what_said: ["What exactly did they say?"]
  drinking: ["Has anyone been drinking or using drugs?"]
  last_seen: ["When were they last seen or heard from?"]
  animal: ["What kind of animal is it, and where is it now?"]
  # Vehicles, boats and aircraft
  vehicle: ["What kind of vehicle is it?"]
  moving_or_parked: ["Is the vehicle moving or parked?"]
  blocking: ["Is it blocking the road?"]
  what_hit: ["What did it hit?"]
  speed: ["How fast was it going?"]
  aircraft: ["What kind of aircraft is it?"]
  which_water: ["What body of water is it?"]
  water_moving: ["Is the water moving?"]
  water_speed: ["How fast is the water going?"]
  water_height: ["How high is the water?"]
  reachable: ["Can anyone get to them?"]
  # Fire and hazards
  whats_burning: ["What's burning?", "What exactly is on fire?"]
  flames_or_smoke: ["Do you see any flames or smoke?"]
  spreading: ["Is it spreading?"]
  fire_size: ["How big is the fire?"]
  fuel: ["What kind of vegetation is it in?"]
  threatening: ["Is it close to any buildings or anything else?", "What's near it?"]
  lived_in: ["Does anyone live in it?"]
  trailer_park: ["Is it in a trailer park?"]
  source: ["Can you tell where it's coming from?"]
  smell: ["Do you smell anything?"]
  alarm_type: ["What kind of alarm is it?"]
  substance: ["What's the substance?"]
  amount: ["How much is there?"]
  sparking: ["Is anything sparking or arcing?"]
  power_off: ["Is the power off?"]
  permit: ["Is there a permit for it?"]
  # Patients
  age: ["How old is {he}?"]
  awake: ["Is {he} awake?", "Is {he} awake and making sense?", "Is {he} responding to you?"]
  breathing: ["How's {his} breathing?", "Is {he} breathing okay?"]
  color: ["How does {his} skin look?"]
  history: ["Does {he} have any medical conditions?"]
  medications: ["Is {he} on any medication?"]
  bleeding: ["Is there any bleeding?"]
  where_hurt: ["Where is {he} hurt?"]
  pain: ["What's the pain like?"]
  other_symptoms: ["Is anything else wrong with {him}?"]
  fainted: ["Has {he} passed out or felt faint?"]
  behavior: ["Is {he} acting like {himself}?"]
  speech: ["How's {his} speech?"]
  height: ["How far did {he} fall?"]
  what_took: ["What did {he} take?"]
  pregnant: ["Is she pregnant, and how far along?"]
  labor: ["Is she having contractions, or can you see the baby?"]
  pulse: ["Do you know {his} heart rate?"]
  self_harm: ["Has {he} talked about hurting {himself}?"]
  treatment: ["Has anything been done for {him} so far?"]

asks_of_self:
  age: How old are you?
  awake: Are you thinking clearly?
  breathing: How's your breathing?
  color: Are you sweaty or pale?
  history: Do you have any medical conditions?
  medications: Are you on any medication?
  where_hurt: Where are you hurt?
  other_symptoms: Is anything else wrong?
  fainted: Have you passed out or felt faint?
  behavior: Do you feel like yourself?
  speech: Any trouble speaking?
  height: How far did you fall?
  what_took: What did you take?
  pregnant: Are you pregnant, and how far along?
  labor: Are you having contractions?
  pulse: Do you know your heart rate?
  self_harm: Are you thinking of hurting yourself?
  treatment: Have you done anything for it so far?
  relationship: How do you know each other?
