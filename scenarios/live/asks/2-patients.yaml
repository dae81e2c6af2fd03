group: Patients
subject: patient
asks:
  age:
    label: How old is the person?
    always: true
    subject: person
    unsure: ["I couldn't give you an exact age right now."]
    self: ["Does that matter right now?"]
    pro: ["I don't have an age in front of me."]
    typed: [age, how old, how old is he, how old are you, patient age, date of birth, adult or child, approximate age,
      is it a kid, what year was he born, years old, male or female, age and sex, is he a minor, roughly what age,
      is he elderly, man or woman, how young, how old is your mom, how old is the child, how old is the baby,
      what is his age, his birthday, dob, about how old, what age, age of the victim, is he over 35,
      teenager or adult, age range, boy or girl, how many years old, is he an adult, yo]
  awake:
    label: Is the patient awake?
    always: true
    near: [behavior]
    unsure: ["I haven't noticed anything besides what I told you."]
    self: ["Well, I'm talking to you."]
    typed: [awake, conscious, is he conscious, is he alert, responsive, is he responding, can you wake him,
      is he unconscious, is he with it, does he answer you, are his eyes open, is he talking to you,
      level of consciousness, is he out cold, does he know where he is, is he making sense, completely alert,
      did he come to, is he passed out right now, is he coherent, alert and oriented,
      does he react when you shake him, is he awake now, is he up and talking, is he unresponsive, will he wake up,
      can he hear you, can he answer questions, is he aware, is he lucid, does he respond to his name, is he drowsy,
      is he knocked out, does he open his eyes, is he answering, awake and alert, can you rouse him, is he out of it,
      is he responding normally, is he fully awake, is he alive, does he know his name]
  breathing:
    label: How is the patient breathing?
    always: true
    unsure: ["I can't tell you any more about the breathing."]
    self: ["That's not what's worrying me."]
    typed: [breathing, is he breathing, breathing normally, trouble breathing, short of breath, is his chest rising,
      is he getting air, can he breathe, gasping, wheezing, respirations, chest going up and down,
      is his airway clear, can he speak in full sentences, struggling for air, is he choking, can he catch his breath,
      any difficulty breathing, is his chest moving, is he still breathing, can you see him breathing,
      how is the breathing, is it hard for him to breathe, labored breathing, is he taking breaths,
      any shortness of breath, is he moving air, can you hear him breathe, has he stopped breathing, normal breathing,
      is he winded, breathing all right, is he out of breath, can he cough, air going in and out,
      is the child breathing]
  color:
    label: How does the patient's skin look?
    unsure: ["I haven't been paying attention to that."]
    typed: [color, skin color, is he pale, is he turning blue, clammy, sweaty, changing color, are his lips blue,
      cold sweats, is he gray, complexion, how is his skin, is he flushed, ashen, is he sweating,
      what color is his face, cyanotic, diaphoretic, cool to the touch, is he pale or sweaty, what is his color like,
      how is his color, is he blue, does he look gray, is his skin cold, skin tone, is he white as a sheet,
      is he turning purple, has his color changed, is his skin warm and dry, does he look pale, is he cold and clammy,
      his lips]
  history:
    label: Any medical conditions?
    always: true
    near: [happened_before, medications]
    unsure: ["I can't think of anything to add right now."]
    typed: [medical history, history, any conditions, health problems, heart problems, is he diabetic,
      cardiac history, does he have asthma, ever had a heart attack, underlying conditions, chronic illness,
      any diagnosis, preexisting, is he epileptic, prior strokes, any allergies, high risk, medical issues,
      mental health history, does he have a dnr, any diseases, medical hx, does he have heart trouble,
      any health issues, past medical history, any known conditions, does he have diabetes, heart condition,
      does he have copd, any medical problems, is he being treated for anything, high blood pressure,
      what is he diagnosed with, any ongoing illnesses, is he normally healthy, does he have a heart history,
      medical background, any history of seizures]
  medications:
    label: Is the patient on any medication?
    near: [history]
    unsure: ["I couldn't list anything off the top of my head."]
    typed: [medications, any meds, what meds is he on, prescriptions, does he take anything regularly, blood thinners,
      is he on anything, daily pills, does he take insulin, medication list, what is he prescribed,
      does he have an inhaler, taking any medicine, what medication does he take, is he on any pills,
      does he take blood thinners, any prescription drugs, what does he take daily, is he medicated,
      has he taken his meds, current medications, is he on heart meds, does he have nitro, regular meds]
  bleeding:
    label: Is there any bleeding?
    always: true
    near: [injury_look]
    subject: blood
    unsure: ["I can't tell you any more about that than I have."]
    typed: [bleeding, is he bleeding, any blood, how much blood, serious bleeding, is it spurting,
      is the bleeding controlled, has the bleeding stopped, losing blood, how bad is the bleeding, hemorrhage,
      gushing, is blood pouring out, can you stop the bleeding, blood loss, do you see blood, is there a lot of blood,
      how heavy is the bleeding, is it still bleeding, is there blood, is he bleeding badly, blood squirting,
      is it oozing or pouring, how much is he bleeding, any blood anywhere, is he losing a lot of blood,
      is he bleeding out, bleeding under control, is it bloody]
  where_hurt:
    label: Where is the patient hurt?
    near: [injury_look, anyone_hurt, pain]
    unsure: ["I can't pin it down any more than I have."]
    typed: [where is he hurt, where does it hurt, what part of the body, where is the injury, where is the pain,
      what did he hurt, where was he shot, where was he stabbed, which body part, where is the wound,
      where was he bitten, what is injured, did he hit his head, where are the burns, what hurts,
      location of the injury, what are his injuries, arm or leg, how much of him is burned, where on his body,
      where did the dog bite him, what part of him got hit, where is he injured, where did he get cut,
      which part is hurt, what did he injure, where did it get him, where is he bleeding from,
      where did the bullet hit, what area of the body, where is it hurting, point to where it hurts, which arm,
      head neck or back, where exactly is the pain]
  pain:
    label: What's the pain like?
    near: [where_hurt, other_symptoms]
    unsure: ["I couldn't describe it for you."]
    typed: [pain, is he in pain, describe the pain, how bad is the pain, scale of 1 to 10, sharp or dull,
      does it hurt, any pain, rate the pain, did the pain come on suddenly, does the pain spread,
      what does it feel like, how much does it hurt, pain level, crushing or stabbing, any chest pain,
      is the pain severe, how is the pain, what kind of pain, how painful, pain out of ten, is it sharp,
      what is the pain level, is it pressure or stabbing, is it constant, does it radiate, is he hurting,
      worst headache ever, did it come on sudden or gradual, how severe is the pain, how does the pain feel]
  other_symptoms:
    label: Any other symptoms?
    also: [anything_else]
    near: [stroke_signs, anything_else, pain]
    unsure: ["Nothing else that I can think of."]
    typed: [other symptoms, symptoms, anything else wrong with him, any other complaints, nausea or vomiting,
      is he throwing up, any fever, is he dizzy, any hives or swelling, what else is he feeling, any other problems,
      what else is bothering him, trouble swallowing, any rash, feeling anything else, additional symptoms,
      has he been vomiting, anything else going on with him, is he nauseous, any other issues with him,
      what other symptoms, other signs, any diarrhea, anything else bothering you, complaining of anything else,
      what else is wrong, besides that how does he feel, is he feeling sick otherwise, any other medical complaints,
      is his throat swelling]
  fainted:
    label: Has the patient passed out or felt faint?
    unsure: ["That hasn't come up."]
    typed: [did he faint, did he pass out, lose consciousness, black out, lightheaded, was he knocked out, feel faint,
      dizzy before he fell, syncope, did he collapse, any loss of consciousness, nearly pass out, woozy,
      did he go out at any point, fainted, keel over, any loc, did he lose consciousness, has he fainted,
      did he pass out at all, was he ever unconscious, did he feel dizzy or faint, did he almost faint, any blackouts,
      does he feel like passing out, was he out for a bit, did he get knocked out, any fainting spells,
      did he get dizzy first]
  behavior:
    label: Is the patient acting normally?
    near: [awake, doing_now]
    unsure: ["I can't add anything to what I've said."]
    typed: [acting normal, is he acting like himself, behavior, is he confused, acting strange, how is he acting,
      is he violent, is he behaving oddly, altered, mental status, is he agitated, is he himself, combative,
      out of character, is he disoriented, personality change, is he calm, acting weird, acting right,
      is he acting differently, is he his usual self, any change in behavior, is this normal for him,
      is he acting okay, does he seem off, is he behaving normally, is he mixed up, is he erratic, is he aggressive,
      what is his demeanor, does he seem like himself, is he acting crazy]
  speech:
    label: How's the patient's speech?
    near: [stroke_signs, other_symptoms]
    unsure: ["I haven't been listening for that."]
    self: ["You can hear me for yourself."]
    typed: [speech, is he slurring, slurred speech, can he talk, trouble speaking, is he talking normally,
      can you understand him, garbled words, can he speak clearly, can he repeat a sentence, is he mumbling,
      how does he sound when he talks, getting his words out, are his words slurred, is his speech clear,
      is he speaking okay, any slurring, difficulty talking, is he able to speak, does he sound drunk when he talks,
      are his words jumbled, speech problems, can he form words, does his speech sound normal]
  stroke_signs:
    label: What changes have you noticed?
    near: [other_symptoms, speech]
    unsure: ["Only what I'm calling about."]
    typed: [stroke signs, is his face drooping, can he smile, can he raise both arms, weakness on one side,
      why do you think it is a stroke, what changes, numbness, facial droop, fast test, stroke symptoms,
      what is different about him, is one side weak, lopsided smile, arm drift, vision or balance problems,
      can he lift his arms, is one side of his face drooping, what is different, any signs of a stroke,
      what has changed, what did you notice, is his smile even, is he paralyzed on one side, is his mouth crooked,
      what makes you think stroke, any droop, one sided weakness]
  height:
    label: How far did the patient fall?
    subject: fall
    unsure: ["I couldn't put a number on it."]
    typed: [how far did he fall, how high, how many feet, height of the fall, what did he fall from,
      ground level fall, how high up was he, from standing, off a ladder or a roof, how many stairs,
      distance of the fall, how big a drop, how many stories, what did he fall off, how high was the fall,
      how long was the fall, how far down, did he fall from a height, how tall was the ladder, more than ten feet,
      how many steps did he fall down, what height, fall distance, how far did he drop, was it a long fall,
      did he fall off the roof, just a trip and fall]
  what_took:
    label: What did the patient take?
    near: [drinking, medications]
    unsure: ["I can't tell you any more about that."]
    typed: [what did he take, what did he swallow, what pills, how many pills, did he overdose, what did he od on,
      what drug was it, did he take anything, what did he ingest, how much did he take, do you have the bottle,
      what did he use, what did he get into, what did he eat, what kind of poison, what did he overdose on,
      what drugs did he take, what medication did he swallow, what did he drink, what was in the bottle,
      what substance did he take, what has he taken, did he swallow anything, was it heroin or fentanyl,
      what is he on, what did he shoot up, how many did he take, any empty pill bottles, what was ingested]
  pregnant:
    label: Is the patient pregnant, and how far along?
    unsure: ["That's not something I can speak to."]
    self: ["That's not what I'm calling about."]
    typed: [pregnant, is she pregnant, how far along, how many weeks, due date, when is she due, how many months,
      what trimester, could she be pregnant, is she expecting, gestation, any chance of pregnancy, full term,
      how many weeks along, how many weeks pregnant, is she having a baby, how far into the pregnancy,
      is there a chance she is pregnant, when is the baby due, is she with child, how pregnant is she,
      how many weeks is she, how many months along]
  labor:
    label: Any contractions, or can you see the baby?
    subject: birth
    near: [mother_and_baby]
    unsure: ["I can't add anything to what I've said."]
    typed: [contractions, is she in labor, can you see the baby, did her water break,
      how far apart are the contractions, crowning, is the baby coming, urge to push, can you see the head,
      is she pushing, labor pains, any part of the baby showing, has her water broken, how close are the contractions,
      is the head showing, does she need to push, is the baby crowning, any contractions, is she about to deliver,
      minutes between contractions, is she giving birth, can you see the cord, has labor started]
  mother_and_baby:
    label: How are the mother and baby doing?
    subject: birth
    near: [labor]
    unsure: ["I can't add anything to what I've said."]
    typed: [how is the baby, is the baby okay, mom and baby, is the baby crying, how is the mother,
      are they both okay, how is the newborn, is mom all right after the birth, is the baby out,
      condition of the infant, both doing okay after delivery, how are mom and the baby, is the newborn okay,
      how is the infant, is the baby pink, are mother and child all right, how is mom doing, is the baby moving,
      how are they both doing, status of mom and baby]
  pulse:
    label: Do you know the heart rate?
    unsure: ["I haven't counted it."]
    pro: ["I don't have a rate in front of me."]
    typed: [pulse, heart rate, does he have a pulse, how fast is his heart beating, beats per minute,
      can you feel a pulse, is his heart racing, heartbeat, bpm, check his pulse, vitals, count the beats,
      what is his heart rate, can you count his pulse, is his heart beating, is his pulse fast,
      what does his watch say his heart rate is, pulse rate, can you take his pulse, hr, how many beats a minute,
      is the heartbeat regular]
  blood_sugar:
    label: Has anyone checked the blood sugar?
    unsure: ["I don't have a number for you."]
    typed: [blood sugar, sugar level, glucose, what is his sugar, did you check his sugar, meter reading,
      is his sugar low, sugar high or low, glucometer, last reading, finger stick, bgl, has he tested his sugar,
      what is the glucose reading, blood glucose, what did the meter say, is his sugar high,
      did anyone test his blood, do you know his sugar, sugars, bs level, sugar count]
  self_harm:
    label: Has the person talked about self-harm?
    near: [what_said]
    unsure: ["I can only tell you what I've told you."]
    typed: [suicidal, is he suicidal, does he want to hurt himself, threatening suicide, kill himself, self harm,
      are you thinking of hurting yourself, does he have a plan, does he want to die, end his life, danger to himself,
      suicidal thoughts, talked about ending it, has he tried to harm himself, has he said he wants to kill himself,
      is he talking about suicide, any thoughts of suicide, is he going to hurt himself,
      has he threatened to harm himself, do you want to die, are you suicidal, has he attempted suicide before,
      take his own life, is he trying to kill himself, has he mentioned suicide]
  treatment:
    label: Has anything been done for the patient so far?
    unsure: ["Mostly I just called you."]
    pro: ["Nothing to add on treatment."]
    typed: [any treatment, first aid, is anyone doing cpr, what have you done so far, did you give him anything,
      did you use the epipen, narcan given, is anyone helping him, did you call poison control,
      are you applying pressure, is there an aed, what care has he had, have you tried anything, given aspirin,
      any interventions, has he been treated, has anyone started cpr, what have you done for him,
      has he been given anything, did anyone give first aid, what is being done for him, did he use his inhaler,
      did you put ice on it, any care given, has anybody done anything to help, are you doing compressions,
      did you put anything on it, did you give narcan, any aid so far]
  injury_look:
    label: What does the injury look like?
    near: [where_hurt, bleeding]
    unsure: ["I can't describe it any better than I have."]
    typed: [what does the injury look like, describe the wound, is it deformed, does it look broken,
      is the bone sticking out, how deep is the cut, is it bent, how bad is the injury, is it swollen, out of shape,
      obvious deformity, how does the leg look, how big is the wound, crooked, how does it look,
      what does the wound look like, can you see bone, is it at a funny angle, describe the injury,
      does it look deformed, is the arm broken, any swelling or bruising, how bad does it look, is it an open wound,
      is it misshapen, what does the cut look like]
  wound_count:
    label: Is there more than one wound?
    near: [where_hurt]
    unsure: ["I can only tell you what I've seen so far."]
    typed: [how many wounds, more than one wound, multiple wounds, how many times was he shot,
      how many times was he stabbed, any other wounds, just the one wound, exit wound, number of wounds,
      shot more than once, hit in more than one place, how many holes, how many stab wounds, how many bullet holes,
      is it a single wound, one wound or several, any other holes, how many places is he hit, stabbed more than once,
      is that the only wound, how many gunshot wounds, how many cuts]
  everyone_checked:
    label: Has someone checked with everybody?
    subject: vehicle
    near: [anyone_hurt]
    unsure: ["I can only tell you what I've seen so far."]
    typed: [have you checked on everyone, did you talk to everyone, checked with all of them,
      did you check the other car, has everyone been asked, have you spoken to the other driver,
      has anyone checked on them, did you ask everybody if they are hurt, everyone been looked at,
      all the passengers checked, has everybody been checked, did you check on all of them,
      have you talked to the people in the other car, did someone ask everyone, are you sure about everyone,
      has anyone gone to each car, did you go check on everybody, have all the people been checked on]
