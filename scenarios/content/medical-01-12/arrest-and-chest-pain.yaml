# Protocols 9 and 10.
beats:
  unrousable_in_arrest:
    by: consciousness
    prompt: "Is {he} awake?"
    say:
      unconscious:
        - "No. [[I'm shouting and there's nothing]]."
        - "No, [[{he} doesn't react at all]]."
        - "No. [[Shaking {him} does nothing]]."
        - "(hard) {His} eyes are half open, but no, [[there's no response to anything]]."
        - "(child) No. [[I yelled really loud and {he} won't wake up]]."
        - "(nurse) No, [[completely unresponsive]]."
  breathing_in_arrest:
    by: breathing
    prompt: "Is {he} breathing?"
    say:
      absent:
        - "No. [[{His} chest isn't moving at all]]."
        - "[[Not one breath]]. I've been watching."
        - "No, [[there's no air coming out]]."
        - "(hard) I think so. Wait. No, [[I'm right up close and there's nothing]]."
        - "(child) No. [[{His} tummy isn't going up and down]]."
        - "(nurse) No, [[apneic]]. Compressions are going."
      ineffective:
        - "Sort of. [[Just a gasp every now and then]]."
        - "[[One big gulp, and then a long nothing]]."
        - "Barely. [[{His} mouth opens like a fish, a few times a minute]]."
        - "(hard) Yes, {he}'s breathing. It's [[a kind of snore, every twenty seconds or so]]."
        - "(child) [[{He} makes a big gulp and then stops for a long time]]."
        - "(nurse) [[Only agonal gasps]]."
      uncertain:
        - "[[I can't tell if {he}'s breathing or not]]."
        - "[[I don't know]]. I keep looking and I just can't be sure."
        - "Maybe? [[I can't see whether {his} chest is moving]]."
        - "[[I honestly couldn't say]]. I look and look and I can't make it out."
        - "(child) [[I don't know. I can't tell]]."
  chest_pain_cocaine:
    by: cocaine_before_pain
    prompt: "Has {he} used any drugs?"
    say:
      true:
        - "Yeah. [[{He} did some coke]] about an hour ago."
        - "I don't want {him} in trouble, but [[{he} was using cocaine]]."
        - "[[{He} smoked crack]] right before it started."
        - "(hard) No. Okay, yes. [[A couple of lines of cocaine]] at a party."

situations:
  - id: collapsed-at-home
    title: A sudden collapse at home
    keywords: [cardiac arrest, not breathing, respiratory arrest, cpr in progress]
    speakers: [panicked, relative, child]
    facts: {incident: medical, complaint: cardiac_arrest, age: 48..86, sex: [male, female], consciousness: unconscious, breathing: [absent, ineffective, uncertain]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[just slumped over at the table, I think {his} heart stopped]]!"
        - "{Person} [[went limp in {his} chair and I can't find a pulse]]!"
        - "We were just talking and {person} [[keeled over on the couch. I think {he}'s dying]]!"
        - "(hard) I thought {person} had dozed off a minute ago, but [[{he}'s all floppy and I can't feel a heartbeat]]."
        - "(child) {Person} [[flopped over on the couch and I can't hear {his} heart]]."
    details: [unrousable_in_arrest, breathing_in_arrest, age]
    updates:
      - {when: {breathing: [ineffective, uncertain]}, set: {breathing: absent}, say: ["I'm right up close now. [[{He}'s not breathing at all]]."]}

  - id: collapsed-in-public
    title: A collapse in front of bystanders
    keywords: [cardiac arrest, cpr in progress, person not breathing]
    speakers: [passerby, employee]
    facts: {incident: medical, complaint: cardiac_arrest, age: 45..80, sex: [male, female], consciousness: unconscious, breathing: [absent, ineffective]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[collapsed here at {store} and they're starting CPR]]."
        - "{Person} just dropped. [[Somebody's pushing on {his} chest]]."
        - "{Person} went down by the door, and [[they're running for the defibrillator]]."
        - "(hard) {Person} fainted or something, and [[a nurse here says there's no pulse]]."
    details: [unrousable_in_arrest, breathing_in_arrest]

  - id: code-at-care-home
    title: A resident in arrest
    keywords: [cardiac arrest, code blue, full arrest]
    speakers: [nurse]
    facts: {incident: medical, complaint: cardiac_arrest, age: 66..94, sex: [male, female], consciousness: unconscious, breathing: [absent, ineffective]}
    opening:
      tells: [incident, complaint]
      say:
        - "This is the nurse at {care_home}. [[We have a resident coding]]."
        - "{care_home}, I need ALS now. [[A resident just went pulseless]] in front of the aide."
        - "It's the charge nurse at {care_home}. [[Witnessed arrest]] in the day room."
    details:
      - unrousable_in_arrest
      - breathing_in_arrest
      - age
      - {ask: history, prompt: "Does {he} have any conditions or a DNR?", say: ["Hypertension. No DNR, {he}'s a full code.", "Nothing terminal, and no DNR on file."]}

  - id: breathing-cut-off
    title: Found not breathing after the air was cut off
    keywords: [hanging, strangulation, suffocation, cardiac arrest]
    speakers: [panicked, relative]
    facts: {incident: medical, complaint: cardiac_arrest, arrest_cause: [hanging, strangulation, suffocation], age: 25..66, sex: [male, female], consciousness: unconscious, breathing: absent}
    opening:
      tells: [incident, complaint]
      say:
        - "I just found {person} and [[{he}'s lifeless]]. {He}'s still warm."
        - "It's {person}, [[I can't find a pulse]]. I only talked to {him} twenty minutes ago."
    details:
      - by: arrest_cause
        say:
          hanging: ["[[{He} hanged {himself}]]. I got {him} down.", "[[{He} was hanging]] when I came in. {He}'s on the floor now.", "[[It's a hanging]]. We've lifted {him} down.", "[[I found {him} hanged]], and I lowered {him} to the ground."]
          strangulation: ["[[Somebody strangled {him}]] and ran.", "[[{His} scarf caught in a machine and pulled tight around {his} neck]]. I cut it off.", "[[A man had his hands around {his} throat]]. The man's gone.", "[[A strap got wound around {his} neck and strangled {him}]] while {he} was working."]
          suffocation: ["[[A mattress came down over {his} face and smothered {him}]]. I pulled it off.", "[[{He} suffocated]] under some plastic sheeting that fell. It's off now.", "[[{His} face was buried in the cushions and {he} couldn't get air]].", "[[{He} got smothered under a heavy tarp]]. I dragged it away."]
      - unrousable_in_arrest
      - breathing_in_arrest

  - id: found-clearly-dead
    title: Someone found beyond help
    keywords: [obvious death, deceased person, dead on arrival]
    speakers: [officer]
    facts:
      incident: medical
      complaint: cardiac_arrest
      death_evidence: [cold_and_stiff, decapitated, decomposed, incinerated, long_dead, unsurvivable_injuries]
      death_in_doubt: false
      age: 30..85
      sex: [male, female]
    variants:
      - {death_evidence: cold_and_stiff, death_in_doubt: [false, true], age: 60..92, speakers: [relative, neighbor]}
      - {death_evidence: [decomposed, long_dead], age: 60..92, speakers: [neighbor]}
    opening:
      tells: [incident, complaint]
      say:
        - "I came to check on {person}, and [[{he}'s passed away]]."
        - "I let myself in with the spare key and [[I found {person} dead]]."
        - "(officer) {patrol}, I'm out with [[a deceased {male}]]."
        - "(officer) {patrol}, advise medical that we've located [[a {male} who has died]]."
    details:
      - by: death_evidence
        prompt: "What can you actually see?"
        say:
          cold_and_stiff:
            - "{He}'s in bed, and [[{he}'s cold and stiff]]. The house is warm."
            - "The heat's on, but [[{he}'s like ice and {his} arm won't bend]]."
            - "[[{He}'s gone rigid, and there's no warmth in {him}]]."
            - "(officer) [[Cold to the touch, full rigor]], in a heated room."
          decapitated: ["(officer) [[The victim was decapitated]].", "(officer) [[It's a decapitation]], from machinery.", "(officer) [[The head is separated from the body]].", "(officer) Industrial accident. [[The head was severed]]."]
          decomposed:
            - "[[The body's started to decay]]. The smell is very strong."
            - "[[{He}'s decomposing]]. I had to step outside."
            - "(officer) [[Advanced decomposition]]."
            - "(officer) [[The body is badly decayed]]."
          incinerated: ["(officer) [[Burned beyond recognition]]. The fire's long out.", "(officer) [[The remains are completely charred]], and cold.", "(officer) [[The body was incinerated]]. Nothing's burning now.", "(officer) [[Entirely consumed by a fire]] that has burned itself out."]
          long_dead:
            - "[[{He}'s been gone for days]], you can tell. There's a week of mail at the door."
            - "{He}'s in {his} chair, and [[it plainly happened days ago]]."
            - "(officer) [[Down several days at least]]."
            - "(officer) [[Dead since last week]], from the look of things."
          unsurvivable_injuries:
            - "(officer) [[Massive injuries, not survivable]]."
            - "(officer) [[The chest and head were completely crushed]]. The load's been lifted off."
            - "(officer) [[Catastrophic head trauma]], incompatible with life."
            - "(officer) [[Injuries nobody could live through]]."
      - by: death_in_doubt
        when: {death_evidence: {not: cold_and_stiff}}
        ask: saw_it
        say:
          false:
            - "[[There's nothing anybody can do for {him}]]."
            - "[[{He}'s gone, I'm certain]]."
            - "(officer) [[There's nothing for medics to do here]]."
            - "(officer) [[No question {he}'s deceased]]."
      - &certain_of_death
        by: death_in_doubt
        when: {death_evidence: [cold_and_stiff, expected]}
        prompt: "Could {he} still be breathing?"
        say:
          false:
            - "No. [[There's no doubt at all]]."
            - "No, [[{he}'s gone, I'm certain]]."
            - "(officer) Negative. [[No question about it]]."
            - "(nurse) No. [[I've confirmed the death]]."
          true:
            - "I don't think so, but [[I'm not sure. Maybe something could still be done]]."
            - "[[I might be wrong about {him} being gone]]. I've never seen this before."
            - "[[I thought I saw {his} eyelid move]]. I don't know."
            - "[[I can't swear {he}'s dead]]. Please have somebody check."

  - id: hospice-death
    title: An expected death at home
    keywords: [expected death, hospice death, do not resuscitate]
    speakers: [relative, nurse]
    facts: {incident: medical, complaint: cardiac_arrest, death_evidence: expected, death_in_doubt: false, age: 72..97, sex: [male, female]}
    variants:
      - {death_in_doubt: true, speakers: [relative]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[just passed]]. I wasn't sure if I'm supposed to call you."
        - "[[We lost {person}]] a little while ago, here at home."
        - "(nurse) This is the hospice nurse. I'm calling to report [[a patient's death at home]]."
    details:
      - by: death_evidence
        ask: history
        prompt: "Did {he} have any medical conditions?"
        say:
          expected:
            - "Cancer. [[{He} was on hospice, and we knew it was coming]]. There's a DNR."
            - "{His} kidneys. [[The doctor told us it would be this week]], and {he} signed a do-not-resuscitate."
            - "[[{He} was terminal, and came home to die]]. I have the DNR paper here."
            - "(nurse) End-stage cancer. [[This was expected]], and there's a valid DNR."
      - *certain_of_death
      - {tells: [age, sex], prompt: "How old was {he}?", say: ["[[{He} was {age}]].", "[[{age}]]."]}

  - id: chest-pain-at-home
    title: Chest pain at home
    keywords: [chest pain, chest discomfort, possible heart attack]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: chest_pain, age: 22..84, sex: [male, female], consciousness: alert, breathing: normal, skin: usual, cardiac_history: false}
    variants:
      - {consciousness: not_alert, speakers: [relative, panicked]}
      - {breathing: [abnormal, few_words], speakers: [relative, panicked]}
      - {skin: [changing_color, clammy], speakers: [relative, panicked]}
      - {cardiac_history: true, age: 36..84}
      - {cocaine_before_pain: true, age: 22..34, speakers: [relative]}
      - {breathing: abnormal, skin: clammy, hard: true, speakers: [relative]}
      - {cardiac_history: true, age: 31..34, hard: true}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person}'s [[having pains in {his} chest]]. It started out of nowhere."
          - "{Person} said [[it feels like something heavy is sitting on {his} chest]]."
          - "It's {person}. [[{He}'s got a squeezing behind {his} breastbone]] that won't quit."
          - "{Person} was just sitting there, and now [[{he}'s clutching {his} chest, it hurts so much]]."
          - "(hard) {Person} thought {he} had heartburn, but [[now it's a pressure in {his} chest, going up into {his} jaw]]."
      - sounds_serious
    details: [awake, breathing, age, skin, cardiac_history, chest_pain_cocaine]
    updates:
      - {when: {skin: usual, consciousness: alert}, set: {skin: clammy}, say: ["[[{He}'s just broken out in a cold sweat]]."]}

  - id: chest-tight-own-call
    title: A caller with a tight chest
    keywords: [chest pain, chest tightness, chest pressure]
    speakers: [self]
    facts: {incident: medical, complaint: chest_pain, age: 24..76, sex: [male, female], breathing: normal, skin: [usual, clammy], cardiac_history: false}
    variants:
      - {cardiac_history: true, age: 45..76}
    opening:
      tells: [incident, complaint]
      say:
        - "It's probably nothing, but [[my chest has been hurting for half an hour]]."
        - "I pulled over because [[there's a band tightening around my chest]]."
        - "[[I've got an ache right in the middle of my chest]], and down my left arm."
        - "(hard) I took some antacids and they didn't do a thing. [[It hurts right over my heart]]."
    details: [age, breathing, skin, cardiac_history]

  - id: chest-pain-at-clinic
    title: A clinic patient with chest pain
    keywords: [chest pain, chest pressure, rule out heart attack]
    speakers: [nurse]
    facts: {incident: medical, complaint: chest_pain, age: 26..80, sex: [male, female], consciousness: alert, breathing: [normal, abnormal]}
    opening:
      tells: [incident, complaint]
      say:
        - "This is the nurse at the eye clinic. A patient in our waiting room has [[pain under the breastbone]]."
        - "I'm the nurse at the fairgrounds first aid tent. Someone walked up with [[chest pressure, seven out of ten]], no injury."
        - "This is the nurse at the blood drive. A volunteer has [[crushing pain in the center of the chest]]."
    details:
      - age
      - awake
      - breathing
      - {ask: history, say: ["No cardiac history. Skin's warm, pink and dry.", "None reported. Color's good and {he} isn't sweating."]}
