# What a caller says when the situation has nothing for a question. None of it states a fact.
# An ask's subject has come up if these words are anywhere in the call, its title or its facts.
subjects:
  injury:
    words: medical|hurt|injur|bleed|blood|crash|collision|attack|wound|dead|\bbody|remains|trapped|hard to reach|in water|shot|sexual|concern|patient|ambulance|aircraft|boat|child|\bfall|\bfell\b|sick|\bill\b|transfer|drink|needs a hand|\bbit (him|her|me|my)|bite
    otherwise: ["Not that I know of.", "Not as far as I know."]
  trapping:
    words: trapped|stuck|pinned|caught|crash|collision|hard to reach|in water|entrap|elevator|\block|aircraft|boat|buried|collapse|drown|chain|burning building
    otherwise: ["Not that I know of.", "Not as far as I know."]
  weapon:
    words: weapon|gun|knife|shot|shoot|stab|bang|bullet|blade|armed|bomb|assailant|rifle|pistol|wound|attack|assault|hurt.self|force
    otherwise: ["Not that I've seen.", "I haven't seen any."]
  blood:
    words: bleed|blood|wound|cut|shot|stab|\bbit (him|her|me|my)|bite|injur|hurt|crash|collision|attack|assault|trauma|pregnan|birth|dead|remains|death|secondhand|message|relayed|unknown|entrap|reach|\bfall|\bfell\b
    otherwise: ["Not that I've seen."]
  smoke:
    words: fire|smok|burn|flame|spark|arcing|explo|blast|alarm|detector|blaze|scorch|aircraft|electr|inhal
    otherwise: ["Not that I've seen."]
  fire:
    words: fire|smok|burn|flame|spark|arcing|explo|blast|alarm|detector|blaze|scorch
    otherwise: ["I didn't say anything about a fire.", "Fire? That's not why I'm calling."]
  hazard:
    words: fire|smok|burn|flame|spark|arcing|explo|alarm|leak|spill|smell|odor|fume|gas|chemical|water|wire|noise|bang|bleed|blood|rash|hives|pain|inhal|overdose|drug|splash
    otherwise: ["I'm not sure what you mean by that.", "Sorry, I don't follow."]
  power:
    words: wire|power|electr|spark|arcing|outlet|transformer|shock|line|pole|fire|smok|machine|collision|crash|elevator|water
    otherwise: ["I didn't say anything about electricity."]
  alarm:
    words: alarm|detector|signal|panel|siren|pendant|secur|door
    otherwise: ["I didn't say anything about an alarm."]
  patient:
    words: medical|hurt|injur|bleed|blood|sick|\bill\b|pain|breath|wound|dead|\bbody|remains|crash|collision|attack|assault|person|drink|drunk|ambulance|patient|transfer|trapped|reach|hand|child|sexual|altercation|aircraft|boat|\b(he|she|him|her|his)\b
    otherwise: ["Who do you mean? I didn't mention a patient.", "Sorry, who are you asking about?"]
  fall:
    words: \bfall|\bfell\b|jump|drop|collaps|floor|ground|ladder|stairs|roof|shaft|ledge|down|faint
    otherwise: ["I didn't say anything about a fall."]
  birth:
    words: pregnan|baby|labor|birth|deliver
    otherwise: ["I didn't say anything about a baby."]
  offender:
    words: \b(he|she|him|her|his|they|them|man|woman|guy|kids?|people|somebody|someone)\b|property|money|bangs|threat|altercation|medical
    otherwise: ["Sorry, who are you asking about?"]
  person:
    words: \b(he|she|him|her|his|man|woman|guy|lady|kids?|child|boy|girl|baby|teen\w*|someone|somebody|person|driver|patient)\b|medical|collision|missing|threat|altercation
    otherwise: ["Sorry, whose age do you mean?"]
  property:
    words: property|money|stole|taken|took|broke|burglar|alarm|secur|attack|missing|gone|door|window
    otherwise: ["I didn't say anything about a theft or a break-in."]
  bangs:
    words: bang|shot|gun|pop|firework|boom|explo|noise|heard
    otherwise: ["How many what? I don't follow."]
  animal:
    words: animal|dog|cat\b|deer|bite|\bbit (him|her|me|my)|sting|stung|snake|spider|bee|wasp|horse|cow|raccoon|livestock
    otherwise: ["I didn't say anything about an animal."]
  vehicle:
    words: vehicle|\bcars?\b|truck|crash|collision|driv|drove|motor|\bbus\b|\bvan\b|\brv\b|traffic|boat|aircraft|trailer|camper|pickup
    otherwise: ["I didn't say anything about a vehicle."]
  aircraft:
    words: aircraft|plane|airport|flight|helicopter|balloon
    otherwise: ["I didn't say anything about a plane."]
  water:
    words: water|lake|river|creek|pool|ocean|boat|drown|swim|flood|pond|tub|div(e|ing)
    otherwise: ["I didn't say anything about water."]

# Voices that answer as professionals, and those among them that are on the radio or far from the scene.
professional: [nurse, alarm, officer, crew, center, official]
by_radio: [officer, crew]
remote: [alarm, center]
# Calls on which nobody can answer a question.
unanswered:
  - {when: {unknown_because: language}, say: "The caller answers, but you can't make it out."}

say:
  unsure: ["I don't know.", "I couldn't tell you."]
  pro: ["I have nothing further on that.", "Nothing to add on that."]
  child: ["Um. I don't know about that.", "I don't know. I'm sorry."]
  silence: ["No reply."]
  said_before: ["Like I said: ", "Well, like I said: "]
  pro_said_before: ["As I said: ", "Again: "]
  radio: ["You have me on the air. Use my unit number."]
  age: ["{age}."]
  name: ["{caller}.", "It's {caller}.", "My name's {caller}.", "{caller_first}. {caller}."]
  pro_name: ["{caller}.", "This is {caller}."]
  child_name: ["{caller_first}. Um, {caller}."]
  name_corrected:
    - "{caller_first} {surname2}. Sorry, no, it's {surname} now. I changed it this year."
    - "It'll come up as {surname2} on your screen, but that's wrong. It's {caller}."
  phone: ["{phone}.", "It's {phone}.", "This one's {phone}.", "You can get me at {phone}."]
  pro_phone: ["{phone}.", "Callback is {phone}."]
  child_phone: ["I learned it. It's {phone}."]
  phone_corrected:
    - "{wrong_phone}. No, wait, that's my old one. It's {phone}."
    - "It's {wrong_phone}. Sorry, I mixed that up. {phone}."
  pro_phone_corrected: ["{wrong_phone}. Correction, that's the fax. Use {phone}."]

# News for a call whose situation has none of its own. One that changes a fact is used only where the
# situation could have begun that way.
updates:
  - when: &one_patient_in_view {incident: medical, consciousness: alert, several_patients: {not: true}}
    set: {consciousness: not_alert}
    say:
      - "(panicked, relative, neighbor, rambler, employee, passerby) Wait, something's different. [[{He}'s gotten very drowsy and hardly responds to me now]]."
      - "(panicked, relative, neighbor, employee) Are you still there? [[{He} keeps drifting off, I have to shake {him}]]."
      - "(nurse) There's been a change. [[{He}'s lethargic now, and slow to rouse]]."
  - when: *one_patient_in_view
    say:
      - "(panicked, relative, neighbor, rambler, employee, passerby) Are they coming? {He}'s just the same, I only want to know they're coming."
      - "(relative, neighbor, rambler, employee) Should I be doing anything? Nothing's changed, I just hate standing here."
      - "(nurse) No change here. I'll have someone meet the crew."
  - when: {incident: [collision, fire], fire_out: {not: true}}
    who: Second caller
    say: ["(panicked, relative, neighbor, rambler, employee, passerby) Oh, you've already got that one? Good. No, I can't see anything more than that."]
