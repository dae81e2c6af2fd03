# Beats that many situations use by name.
beats:
  fire_season:
    by: fire_season
    shown: Season
    say:
      true: ["[[Fire season]] is in effect"]
      false: ["[[Off season]]: fire season has been called over"]
  sounds_serious:
    # Ends an opening, so that a caller with grave news sounds like it without giving the finding away.
    when:
      any:
        - {consciousness: [not_alert, unconscious]}
        - {breathing: [few_words, ineffective, absent]}
        - {skin: [changing_color, ashen]}
        - {blood_flow: [pouring, spurting]}
        - {wound_flow: [heavy, spurting]}
        - {attack_wound_pouring: true}
        - {fall_injury: heavy_bleeding}
        - {burn_extent: face}
        - {eye_trouble: cut_open}
        - {headache_sign: [speech, paralysis]}
        - {seizure_course: continuing}
        - {shock_source: touching}
        - {swimmer_injury: neck}
        - {tracheostomy_state: distressed}
        - {after_birth: [baby_unwell, mother_unwell]}
        - {pregnancy_trouble: heavy_bleeding}
        - {suicide_talk: threat}
        - {seizure_background: [swallowed_something, pregnant]}
        - {wound_zone: torso, hours_since: 0}
        - {vehicle_voice: [unresponsive, not_breathing, maybe_dead, many_hurt]}
    say:
      - "(relative, panicked, text) I'm really scared."
      - "(relative, panicked) I don't know what to do!"
      - "(relative, panicked, text) Please come fast."
      - "(relative, panicked, rambler) This is bad, this is really bad."
      - "(relative, text, employee) We need help right now."
      - "(relative, neighbor, passerby, employee) Get somebody here quick."
      - "(neighbor, passerby, employee) This looks really bad."
      - "(relative, panicked) Please get here."
      - "(relative, panicked) Please, send an ambulance."
      - "(relative, panicked) I need somebody here now."
      - "(relative) Tell them to hurry."
      - "(passerby, employee) They need to hurry."
      - "(child) I'm scared."
      - "(child) Can you come right now?"
      - "(alarm) This one's urgent."
      - "(alarm) Please start an ambulance now."
  age:
    tells: [age, sex]
    # Only those who know the patient give an age outright.
    say:
      - "(relative, panicked, rambler, text, official) [[{He}'s {age}]]."
      - "(relative, panicked, rambler, text, official) [[{age}]]."
      - "(relative) [[{age} years old]]."
      - "(relative) Um, [[{age}]]."
      - "(relative) [[{age}]], {he}'s {age}."
      - "(rambler) Uh, [[{he} turned {age}]] this year."
      - "(panicked) [[{age}]]! {He}'s {age}!"
      - "(panicked) Oh God, um, [[{age}]]."
      - "(panicked) [[{He}'s {age}]]. Are they on the way?"
      - "(rambler) [[{age}]]. {He} just had a birthday."
      - "(rambler) Well, let me count. [[{age}]], that's right."
      - "(rambler) Oh, let me think. [[{He}'s {age}]]."
      - "(text) [[{age} yrs]]"
      - "(text) [[Age {age}]]"
      - "(passerby) Hang on, let me find out. [[{age}]]."
      - "(passerby) Somebody here knows {him}. [[{age}]], they say."
      - "(passerby, employee) One second. I'm told [[{he}'s {age}]]."
      - "(passerby) I don't know, hold on. Okay, [[{age}]]."
      - "(neighbor, employee) I believe [[{he}'s {age}]]."
      - "(neighbor, employee) [[{age}]], I'm pretty sure."
      - "(neighbor) Let me think. [[{He}'s {age}]]."
      - "(employee) Let me ask. [[{age}]]."
      - "(child) Um. [[{He}'s {age}]]."
      - "(child) [[{age}]]. I think. Yeah, {age}."
      - "(nurse, officer, crew, center, alarm) [[{age}-year-old {male}]]."
      - "(nurse, officer, crew, center, alarm) [[{Male}, {age}]]."
      - "(nurse, alarm) [[{He}'s {age}]]."
      - "(self) [[I'm {age}]]."
      - "(self) [[{age}]]."
      - "(self) [[I just turned {age}]]."
  awake:
    by: consciousness
    say: &awake
      alert:
        - "Yes, [[{he}'s wide awake and knows where {he} is]]."
        - "Yeah, [[{he}'s awake and {he} knows what's going on]]."
        - "[[{He}'s awake, {he}'s answering me]]."
        - "Yes, [[{he}'s alert]]."
        - "Yes. [[{He}'s looking at me, and {he} understands]]."
        - "{He} is, yes. [[Not confused at all]]."
        - "Yes, [[{he}'s following what I say]]."
        - "Yeah, [[fully awake]]."
        - "(rambler) Oh, yes, [[{his} mind's perfectly clear]]."
        - "(rambler) Yes, and [[{he} knows just what's going on]], {he}'s listening to me talk to you."
        - "(panicked) Yes! [[{He}'s awake, {he} understands me]]!"
        - "(panicked) Yes, yes, [[{he}'s alert, {he}'s looking right at me]]!"
        - "(passerby) Yeah, [[{he} seems to know what's happening]]."
        - "(passerby) Yeah. [[Eyes open, and {he} answered me right away]]."
        - "(text) Yes [[awake and alert]]"
        - "(text) [[Awake, not confused]]"
        - "(child) Yes. [[{He}'s awake and {he} knows it's me]]."
        - "(child) Uh-huh. [[{He} answers when I talk to {him}]]."
        - "(nurse, officer, crew, center) [[Awake and oriented]]."
        - "(nurse, officer, crew, center) Yes, [[conscious and alert]]."
        - "(nurse, officer, crew, center) [[Alert, and answering appropriately]]."
        - "(self) Yes, [[my head's clear]]."
        - "(self) Yes, [[I'm not confused or anything]]."
        - "(self) Yes, [[I'm thinking fine]]."
        - "(hard) I thought {he} was drifting off, but no, {he} just had {his} eyes shut. [[{He}'s following everything I say]]."
        - "(relative, rambler, hard) {He}'s gone quiet, but [[{he}'s wide awake and {he} understands me]]."
        - "(hard) {He} didn't answer me for a second there. Okay, {he} just didn't hear. [[{He}'s perfectly clear]]."
        - "(hard) {He} looked dazed to me at first, but no, [[{he} knows exactly what's going on]]."
        - "(hard) {His} eyes are closed, hang on. Yes, [[{he} opened them right up, {he}'s alert]]."
      not_alert:
        - "Sort of. [[{His} eyes are open, but {he}'s really out of it]]."
        - "[[{He} keeps drifting off]], and I have to shout to get anything."
        - "{His} eyes are open, but [[{he}'s groggy and doesn't know where {he} is]]."
        - "Barely. [[{He} just stares and doesn't follow what I say]]."
        - "Not really. [[{He} mumbles, and then {he} fades out again]]."
        - "Only halfway. [[{He}'s so drowsy {he} can hardly answer]]."
        - "[[{He}'s in and out]]. I can't keep {him} with me."
        - "(panicked) {His} eyes are open but [[{he}'s not really there]]!"
        - "(panicked) Barely! [[{He} keeps slipping away]]! Look at me, stay with me!"
        - "(passerby) Kind of. [[I asked {his} name and {he} only mumbled]]."
        - "(rambler) Well, {his} eyes are open, but [[{he}'s so groggy I can't get any sense out of {him}]]."
        - "(text) Barely. [[Very groggy, keeps fading]]"
        - "(child) {His} eyes are open but [[{he}'s really sleepy and doesn't know who I am]]."
        - "(child) A little. [[{He} keeps falling asleep when I talk]]."
        - "(nurse, officer, crew, center) [[Lethargic, and rouses only to a loud voice]]."
        - "(nurse, officer, crew, center) [[Conscious but not alert]], very slow to respond."
        - "(hard) Yes, {he}'s awake. Well. [[{He} keeps nodding off, and nothing I say is getting through]]."
        - "(hard) I think so. No, not really, [[{he} looks right through me and {his} eyes keep closing]]."
      unconscious:
        - "No. [[{He} won't wake up]]."
        - "No, [[{he}'s unconscious]]. I'm shouting and there's nothing."
        - "No, [[{his} eyes are shut and {he} doesn't react to anything]]."
        - "No. [[I can't get {him} to come around]] at all."
        - "No, [[nothing, not even when I yell in {his} ear]]."
        - "No. [[{He}'s completely out]]."
        - "(panicked) No! [[{He} won't open {his} eyes]]! Wake up! Wake up!"
        - "(panicked) No, no, [[{he} won't answer, {he} won't wake up]]!"
        - "(passerby) No. [[I've been yelling at {him} and I get nothing]]."
        - "(text) No [[won't wake up]]"
        - "(child) No. [[I yelled really loud and {he} won't wake up]]."
        - "(child) No. [[{His} eyes are shut and {he} won't open them]]."
        - "(nurse, officer, crew, center) [[Unresponsive]], even to pain."
        - "(nurse, officer, crew, center) No, [[{he}'s unconscious]]."
        - "(hard) I thought {his} eyes flickered. Hey. Hey! No, [[{he}'s limp, I can't wake {him}]]."
  # These two stand in for `awake` where an opening says that the patient is down.
  unresponsive: {by: consciousness, when: {consciousness: unconscious}, prompt: "Does {he} respond to you at all?", say: *awake}
  awake_unless_unresponsive: {by: consciousness, when: {consciousness: {not: unconscious}}, say: *awake}
  breathing:
    by: breathing
    say:
      normal:
        - "[[{He}'s breathing normally]]."
        - "[[It's steady]], as far as I can see."
        - "[[{His} breathing looks normal]]."
        - "It looks okay. [[In and out, regular]]."
        - "[[{His} chest is going up and down evenly]]."
        - "[[It's regular]]. {He} isn't struggling for air."
        - "[[{His} breathing's okay]]."
        - "I'm watching, and [[it's even and quiet]]."
        - "(panicked) {He}'s breathing, [[it looks normal]]. Please hurry!"
        - "(panicked) Okay, okay, I'm looking. [[It's regular]]."
        - "(passerby) Let me look. [[It seems regular to me]]."
        - "(rambler) Well, I've been keeping an eye on that, and [[it's as steady as mine]]."
        - "(text) [[Breathing ok]]"
        - "(text) [[Breathing looks normal]]"
        - "(child) [[It's regular]], like always."
        - "(child) [[{He}'s breathing the normal way]]."
        - "(nurse, officer, crew, center) [[Respirations are even and unlabored]]."
        - "(nurse, officer, crew, center) [[Breathing normally]]."
        - "(nurse, officer, crew, center) [[No respiratory distress]]."
        - "(self) [[My breathing's fine]]."
        - "(self) [[I'm breathing all right]]."
        - "(self) [[It feels normal]]."
        - "(self) It's fine, [[I'm not short of breath]]."
        - "(hard) I thought it was fast, but I'm watching {his} chest, and [[it's even, it's normal]]."
        - "(hard) I thought I heard a wheeze, but no, [[it's quiet and regular]]."
        - "(hard) I can't tell. Hang on, let me watch. Okay, [[it's easy and regular]]."
        - "(hard) It sounded funny to me for a second, but no, [[{he}'s breathing normally]]."
      abnormal:
        - "It's not great. [[It's fast and shallow]]."
        - "[[It's heavier than it should be]]. {He}'s getting air, but it's not right."
        - "[[There's a wheeze to it]]. It doesn't sound right."
        - "[[{He}'s kind of panting]]."
        - "[[It's a lot quicker than normal]]."
        - "{He}'s getting air, but [[it's noisy and fast]]."
        - "[[It sounds rough]], kind of raspy."
        - "(panicked) {He}'s breathing, but [[it's too fast, it's not right]]!"
        - "(passerby) [[{He}'s breathing pretty hard]], it looks like."
        - "(rambler) Well, I don't care for the sound of it. [[It's quick, with a little whistle]]."
        - "(text) [[Fast and wheezy]]"
        - "(child) [[It's going really fast]], like after running."
        - "(child) [[It's loud and fast]]."
        - "(nurse, officer, crew, center) [[A little labored, rate's about 26]]."
        - "(nurse, officer, crew, center) [[Rapid and somewhat shallow]]."
        - "(self) [[I'm a bit winded]], which isn't like me, but I can talk all right."
        - "(self) It's not great. [[It feels tight and quick]]."
        - "(self) [[It's faster than it should be]], though I can talk okay."
        - "(hard) I think it's okay. No, now that I listen, [[it's quick and kind of raspy]]."
        - "(hard) {He}'s breathing, but [[a lot harder than normal]]."
      few_words:
        - "It's bad. [[{He} can only get a word or two out]] before {he} needs air."
        - "[[{He} can't finish a sentence]], {he} has to keep stopping to breathe."
        - "When {he} tries to talk, [[it's one word, breath, one word, breath]]."
        - "[[{He}'s too winded to say more than a couple words]] at a time."
        - "It's not good. [[{He} has to stop for air after every other word]]."
        - "(panicked) It's bad! [[{He} can hardly get two words out]]!"
        - "(passerby) It's pretty bad. [[{He} tried to tell me something and ran out of air after two words]]."
        - "(text) It's bad. [[Only 1 or 2 words per breath]]"
        - "(child) [[{He} can only say one word and then {he} has to breathe]]."
        - "(nurse, officer, crew, center) Labored. [[Two- or three-word sentences]]."
        - "(self) [[Can't... get... a whole... sentence out]]."
      ineffective:
        - "It's bad. [[Just a gasp every now and then]]."
        - "[[{He}'s barely breathing]]. There's hardly any air moving."
        - "[[It's one gulp and then a long nothing]]."
        - "[[Almost nothing's going in]]. {His} chest hardly moves."
        - "It's all wrong. [[{He} gasps, and then it stops for ages]]."
        - "(panicked) [[{He}'s barely breathing]]! It's just a gasp once in a while!"
        - "(passerby) It's not good. [[I've only seen maybe two gasps since I dialed]]."
        - "(text) [[Barely breathing. A gasp now and then]]"
        - "(child) [[{He} makes a big gulp and then stops for a long time]]."
        - "(nurse, officer, crew, center) [[Agonal, maybe four a minute]]."
        - "(hard) {He}'s breathing, I think. It's [[a sort of snort, every fifteen seconds or so]]."
      absent:
        - "[[{He}'s not breathing]]. There's nothing."
        - "[[{His} chest isn't moving]] at all."
        - "I've got my ear right there and [[there's no air coming out]]."
        - "Oh no. [[{He} isn't breathing at all]]."
        - "[[I can't feel any breath]]. Nothing."
        - "(panicked) [[{He}'s not breathing]]! Oh God, {he}'s not breathing!"
        - "(panicked) [[There's nothing, {he} isn't breathing]]! Tell me what to do!"
        - "(passerby) I'm down next to {him}, and [[{he}'s not taking any breaths]]."
        - "(text) [[Not breathing]]"
        - "(child) [[{His} tummy isn't going up and down]]."
        - "(nurse, officer, crew, center) [[Apneic, no pulse]]. We're starting compressions."
        - "(hard) I thought I saw {his} chest move. Wait. No, [[I'm watching and there's not one breath]]."
  skin:
    by: skin
    say:
      usual:
        - "[[{His} usual color]], and dry."
        - "[[{His} color's good]], and {he}'s not sweating."
        - "[[Nothing different]] that I can see."
        - "[[It looks normal]], and it's warm and dry."
        - "(self) No, [[I look the same as ever]]."
      changing_color:
        - "[[{His} lips are going bluish]]."
        - "[[{He}'s turning a purple color]] in the face."
        - "[[{He}'s getting blue around the mouth]]."
        - "Not good. [[{His} fingertips and lips are getting dusky]]."
        - "(self) [[My lips are going blue]], I can see it in the mirror."
      ashen:
        - "[[{He}'s gone gray]]. I've never seen {him} that color."
        - "Bad. [[Gray, like cement]]."
        - "[[{His} face is the color of ashes]]."
        - "Awful. [[Sort of a putty gray]]."
        - "(self) [[My face has gone gray]]."
      clammy:
        - "Same color, but [[{he}'s cold and wet to the touch]]."
        - "[[{He}'s broken out in a cold sweat]]."
        - "[[{He}'s dripping, but {his} skin's cold]]."
        - "[[All damp and chilly]], {his} shirt's stuck to {him}."
        - "(self) [[I'm in a cold sweat]]."
  cardiac_history:
    by: cardiac_history
    say:
      true:
        - "[[{He} had a heart attack]] two years ago."
        - "[[{He} gets angina]]. {He} carries those little nitro pills."
        - "[[They put in a stent after {his} coronary]]."
        - "Yes, {his} heart. [[{He}'s had two heart attacks]] already."
        - "(self) [[I had a heart attack]] a few years back."
      false:
        - "[[Never anything with {his} heart]]."
        - "Nothing major. [[{His} heart's always been good]]."
        - "Nothing serious. [[No heart trouble]]."
        - "[[No heart problems]], if that's what you mean."
        - "(self) [[I've never had any heart trouble]]."
        - "(hard) {His} father had a heart attack, but [[{he}'s never had any heart trouble {himself}]]."
