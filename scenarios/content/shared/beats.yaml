# Beats that many situations use by name.
beats:
  fire_season:
    by: fire_season
    shown: Season
    say:
      true: ["[[Fire season]] is in effect"]
      false: ["[[Off season]]: fire season has been called over"]
  age:
    tells: [age, sex]
    say:
      - "[[{He}'s {age}]]."
      - "[[{age}]]."
      - "(relative, rambler) [[{age}]]. {He} just had a birthday."
      - "(relative, rambler, neighbor) Uh, [[{he} turned {age}]] this year."
      - "[[{age}]], {he}'s {age}."
      - "(passerby) Hang on, let me find out. [[{age}]]."
      - "(neighbor) I believe [[{he}'s {age}]]."
      - "(child) Um. [[{He}'s {age}]]."
      - "(nurse, officer, crew, center, alarm) [[{age}-year-old {male}]]."
      - "(self) [[I'm {age}]]."
      - "(self) [[{age}]]."
  awake:
    by: consciousness
    say:
      alert:
        - "Yes, [[{he}'s wide awake and knows where {he} is]]."
        - "Yeah, [[{he} knows what's going on]], {he}'s all there."
        - "[[{He}'s awake, {he}'s answering me fine]]."
        - "Yes, [[{he}'s with it]]."
        - "(rambler) Oh, [[sharp as a tack]], always has been."
        - "(panicked) Yes! [[{He}'s awake, {he} understands me]]!"
        - "(child) Yes. [[{He}'s awake and {he} knows it's me]]."
        - "(nurse, officer, crew, center) [[Awake and oriented]]."
        - "(self) Yes, [[my head's clear]]."
        - "(hard) I thought {he} was drifting off, but no, {he} just had {his} eyes shut. [[{He}'s following everything I say]]."
        - "(hard) {He}'s being awfully quiet, but that's just {him}. [[{He}'s wide awake and {he} understands me]]."
        - "(hard) {He} didn't answer me for a second there. Okay, {he} just didn't hear. [[{He}'s perfectly clear]]."
      not_alert:
        - "Sort of. [[{His} eyes are open, but {he}'s really out of it]]."
        - "[[{He} keeps drifting off]], and I have to shake {him} to get anything."
        - "Awake, yes, but [[{he}'s groggy and doesn't know where {he} is]]."
        - "Barely. [[{He} just stares and doesn't follow what I say]]."
        - "(panicked) {His} eyes are open but [[{he}'s not really there]]!"
        - "(child) {His} eyes are open but [[{he}'s really sleepy and doesn't know who I am]]."
        - "(nurse, officer, crew, center) [[Lethargic, and rouses only to a loud voice]]. That's new."
        - "(hard) Yes, {he}'s awake. Well. [[{He} keeps nodding off, and {he} doesn't seem to know me]]."
      unconscious:
        - "No. [[{He} won't wake up]]."
        - "[[{He}'s out cold]]. I'm shaking {him} and nothing."
        - "No, [[{his} eyes are shut and {he} doesn't react to anything]]."
        - "[[I can't get {him} to come around]] at all."
        - "(panicked) No! [[{He} won't open {his} eyes]]! Wake up! Wake up!"
        - "(child) No. [[I yelled really loud and {he} won't wake up]]."
        - "(nurse, officer, crew, center) [[Unresponsive]], even to pain."
        - "(hard) {He} was a minute ago. Hey. Hey! No, [[{he}'s gone limp, I can't wake {him} now]]."
  breathing:
    by: breathing
    say:
      normal:
        - "[[{He}'s breathing fine]]."
        - "[[It's nice and steady]]."
        - "[[That seems normal]]."
        - "It looks okay. [[In and out, regular]]."
        - "(child) [[It's regular]], like always."
        - "(nurse, officer, crew, center) [[Respirations are even and unlabored]]."
        - "(self) [[My breathing's fine]]."
        - "(self) [[No problem with that]]."
        - "(hard) It's kind of fast. No, wait, that's me. I'm watching {his} chest, and [[it's calm and even]]."
        - "(hard) {He} let out a big sigh just now, but [[it's regular, nothing wrong with it]]."
        - "(hard) I can't tell. Hang on, let me watch. Okay, [[it's easy and regular]]."
      abnormal:
        - "Not great. [[It's fast and shallow]]."
        - "[[It's heavier than it should be]]. {He}'s getting air, but it's not right."
        - "[[There's a wheeze to it]]. It doesn't sound right."
        - "[[{He}'s kind of panting]]."
        - "(child) [[It's going really fast]], like after running."
        - "(nurse, officer, crew, center) [[A little labored, rate's about 26]]."
        - "(self) [[I'm a bit winded]], which isn't like me, but I can talk all right."
        - "(self) Not great. [[It feels tight and quick]]."
        - "(hard) It's fine. Actually, no, now that I listen, [[it's quick and kind of raspy]]."
      few_words:
        - "Bad. [[{He} can only get a word or two out]] before {he} needs air."
        - "[[{He} can't finish a sentence]], {he} has to keep stopping to breathe."
        - "[[It's one word, breath, one word, breath]]."
        - "[[{He}'s too winded to say more than a couple words]] at a time."
        - "(child) [[{He} can only say one word and then {he} has to breathe]]."
        - "(nurse, officer, crew, center) Labored. [[Two- or three-word sentences]]."
        - "(self) [[Can't... get... a whole... sentence out]]."
      ineffective:
        - "{He}'s breathing, sort of. [[Just a gasp every now and then]]."
        - "[[Barely at all]]. There's hardly any air moving."
        - "[[It's like a fish out of water]], one gulp and then a long nothing."
        - "[[Almost nothing's going in]]. {His} chest hardly moves."
        - "(child) [[{He} makes a big gulp and then stops for a long time]]."
        - "(nurse, officer, crew, center) [[Agonal, maybe four a minute]]."
        - "(hard) {He}'s breathing. It's [[a sort of snort, every fifteen seconds or so]]."
      absent:
        - "[[{He}'s not breathing]]. There's nothing."
        - "[[{His} chest isn't moving]] at all."
        - "I've got my ear right there and [[there's no air coming out]]."
        - "Oh no. [[It's stopped]]."
        - "(child) [[{His} tummy isn't going up and down]]."
        - "(nurse, officer, crew, center) [[Apneic, no pulse]]. We're starting compressions."
        - "(hard) I thought I saw {his} chest move. Wait. No, [[I'm watching and there's not one breath]]."
  skin:
    by: skin
    say:
      usual:
        - "[[Same as always]], and dry."
        - "[[{His} color's good]], and {he}'s not sweating."
        - "[[Nothing different]] that I can see."
        - "[[Warm and dry]], looks like {himself}."
        - "(self) No, [[I look the same as ever]]."
      changing_color:
        - "[[{His} lips are going bluish]]."
        - "[[{He}'s turning a purple color]] in the face."
        - "[[{He}'s getting blue around the mouth]]."
        - "Not good. [[{His} fingertips and lips are getting dusky]]."
        - "(self) [[My lips are going blue]], I can see it in the mirror."
      ashen:
        - "[[{He}'s gone gray]]. I've never seen {him} that color."
        - "[[Like cement]], honestly. Gray."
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
        - "No. [[{His} heart's always been good]]."
        - "Just a bad knee. [[No heart trouble]]."
        - "[[Nothing]], {he} hasn't needed a doctor in years."
        - "(self) No, [[never any heart trouble]]."
        - "(hard) Heart attacks run in the family, {his} father had one. But [[not {him}, never]]."
