beats:
  weeks_at_delivery:
    tells: [weeks_of_pregnancy]
    prompt: "How many weeks along was she?"
    say: ["[[{weeks_of_pregnancy} weeks]].", "She was [[{weeks_of_pregnancy} weeks]].", "She'd just reached [[{weeks_of_pregnancy} weeks]]."]
  weeks_of_pregnancy:
    tells: [weeks_of_pregnancy]
    prompt: "How far along is she?"
    say: ["[[{weeks_of_pregnancy} weeks]].", "She's [[{weeks_of_pregnancy} weeks]] as of Monday.", "The doctor said [[{weeks_of_pregnancy} weeks]] at her visit yesterday."]
situations:
  - id: labor-at-home
    title: Labor at home
    keywords: [childbirth, labor, maternity, imminent delivery]
    speakers: [relative]
    facts: {incident: medical, complaint: pregnancy, age: 19..38, sex: female, weeks_of_pregnancy: 38..41, labor_stage: [water_only, early], high_risk_pregnancy: false, consciousness: alert, breathing: normal}
    variants:
      - {labor_stage: [pushing, head_showing, breech_or_cord], speakers: [relative, panicked]}
      - {labor_stage: early, high_risk_pregnancy: true}
    opening:
      - when: {labor_stage: [water_only, early]}
        tells: [incident, complaint]
        say:
          - "{Person} is pregnant and [[I think it's time]]."
          - "{Person} is about due and [[her water just broke]]."
          - "It's {person}, [[I think the baby's on the way]], and we've got no car."
          - "(hard) {Person} thought she'd wet herself, but [[it's the baby, her water's gone]]."
      - when: {labor_stage: [pushing, head_showing, breech_or_cord]}
        tells: [incident, complaint]
        say:
          - "{Person} [[is having the baby]], right now!"
          - "It's {person}, [[the baby's coming]] and we're not going to make it to the hospital!"
          - "{Person} [[is in labor]] on the bathroom floor, and it's going so fast!"
    details:
      - by: labor_stage
        say:
          water_only: ["[[No pains yet, and nothing showing]]. Just the water.", "[[Not one contraction]]. Only clear fluid, nothing else coming out.", "No to both. [[The water broke and that's all]].", "[[Only the gush of water]]. She's not cramping and there's nothing to see."]
          early: ["[[The pains are twelve minutes apart]]. Nothing's showing.", "[[One every fifteen minutes or so]], and no urge to push.", "[[Mild ones, a good ten minutes between]]. It's her first, and I can't see anything.", "(hard) She yelled that it's coming, but [[they're a quarter of an hour apart]] and there's nothing to see."]
          pushing: ["Can't see it yet, but [[they're a minute apart and she has to push]].", "[[One right on top of the other]], and she's bearing down. Nothing's showing.", "Nothing to see yet, but [[she says it's coming now and she can't stop pushing]].", "[[There's no break between them]], and she's straining. No head yet."]
          head_showing: ["[[I can see the top of the head]]!", "[[There's hair, I see hair]]!", "[[The head's starting to come out]]!", "[[She's crowning]], it's right there."]
          breech_or_cord: ["[[I see a foot]]!", "[[The cord's hanging out]], and no baby.", "[[It's coming bottom first]].", "(hard) I can see the head. No, that's not a head, [[it's the baby's rear end]]."]
      - weeks_of_pregnancy
      - {tells: [consciousness, breathing], prompt: "Is she awake and breathing okay?", say: ["Yes, [[she's alert and breathing fine]].", "[[She's wide awake, and her breathing's okay]]."]}
      - by: high_risk_pregnancy
        say:
          true: ["[[It's twins, and they told her she's high risk]].", "[[The placenta's in the wrong place]]. They said she mustn't go into labor.", "[[She has a stitch in her cervix]], and sees a high-risk doctor.", "[[She's on blood thinners for clots]], so they've called it high risk."]
          false: ["No, [[it's all been normal]].", "[[No, every checkup's been fine]]."]
    updates:
      - {when: {labor_stage: [early, pushing]}, set: {labor_stage: head_showing}, say: ["Oh, it's going fast now. [[I can see the head]]!"]}
  - id: labor-by-text
    title: A deaf couple texts about labor
    keywords: [childbirth, labor, maternity]
    speakers: [text]
    facts: {incident: medical, complaint: pregnancy, age: 27..38, sex: female, weeks_of_pregnancy: 38..41, labor_stage: [early, pushing], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say: ["We're both deaf. [[My wife is in labor]].", "I'm deaf, text only pls. [[Wife is having the baby]]."]
    details:
      - by: labor_stage
        say:
          early: ["[[Pains every 12 min]]. Nothing showing", "[[15 min apart]], not pushing, can't see baby"]
          pushing: ["[[1 min apart, she has to push]]. No head yet", "[[Nonstop now and she's pushing]]. Can't see baby"]
      - {tells: [weeks_of_pregnancy], prompt: "How far along is she?", say: ["[[{weeks_of_pregnancy} wks]]", "[[Week {weeks_of_pregnancy}]]"]}
      - {tells: [consciousness, breathing], prompt: "Is she awake and breathing okay?", say: ["[[Yes to both]]", "[[Awake, breathing ok]]"]}
  - id: trouble-in-pregnancy
    title: Bleeding or cramps in pregnancy
    keywords: [pregnancy problem, miscarriage, obstetric emergency]
    speakers: [relative]
    facts: {incident: medical, complaint: pregnancy, age: 19..38, sex: female, weeks_of_pregnancy: [7..11, 16..22, 30..36], pregnancy_trouble: light_bleeding, consciousness: alert, breathing: normal}
    variants:
      - {weeks_of_pregnancy: 7..11, pregnancy_trouble: [heavy_bleeding, cramps]}
      - {weeks_of_pregnancy: 16..22, pregnancy_trouble: cramps}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} is expecting, and [[we think she might be losing the baby]]."
          - "It's {person}. [[Something's wrong with her pregnancy]]."
          - "{Person} is pregnant and [[her OB's office said to call you]]."
      - sounds_serious
    details:
      - weeks_of_pregnancy
      - by: pregnancy_trouble
        say:
          light_bleeding: ["Yes, [[like a light period]]. No cramps.", "[[Some, about one pad's worth]]. She has no pain.", "[[A bit of bright red]], yes. Nothing hurts.", "(hard) Not really. Well, [[she's been bleeding a little since noon]], but no cramping."]
          heavy_bleeding: ["[[It's pouring]], she's soaked three pads in half an hour.", "[[So much]]. It's through her clothes and the towel.", "Yes, [[heavy, and it won't let up]].", "[[It's running down her legs]] and not slowing."]
          cramps: ["No blood, nothing's come out. [[It's bad cramps, low down]].", "No, and she hasn't passed anything. [[Her belly keeps cramping]].", "No, nothing at all. [[She's got pain across her lower stomach]].", "[[Only cramping]]. No blood or tissue."]
      - awake
      - breathing
  - id: baby-already-born
    title: A baby has just been born
    keywords: [childbirth, baby delivered, maternity]
    speakers: [relative, panicked]
    facts: {incident: medical, complaint: pregnancy, age: 19..38, sex: female, weeks_of_pregnancy: 38..41, after_birth: [both_well, baby_unwell, mother_unwell]}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} [[just had the baby]], right on the bathroom floor!"
          - "There wasn't time to get {person} to the hospital. [[The baby's here]]."
          - "{Person} [[gave birth]] about two minutes ago."
      - sounds_serious
    details:
      - by: after_birth
        say:
          both_well: ["[[The baby's pink and yelling, and she's doing fine]].", "[[Both good]]. He's crying and she's holding him.", "[[They both look great]]. Hardly any blood.", "(hard) The baby was quiet for a second, but [[now he's pink and screaming, and she's fine too]]."]
          baby_unwell: ["She's okay, but [[the baby's floppy and dusky]], just whimpering.", "She's fine. [[The baby's grunting and working hard to breathe]].", "[[The baby's weak and staying blue]]. Mom's all right.", "(hard) She's doing great. The baby's breathing, only [[he's really limp and gray]]."]
          mother_unwell: ["The baby's fine, but [[she's white as a sheet and fading]].", "Baby's crying, he's good. [[She's shaking and keeps drifting off]].", "[[She's in terrible pain and something's bulging out]]. The baby's okay.", "The baby's pink and loud. [[She's gone gray and can't catch her breath]]."]
      - weeks_at_delivery
  - id: very-early-delivery
    title: A miscarriage with signs of life
    keywords: [miscarriage, premature birth, obstetric emergency]
    speakers: [relative]
    facts: {incident: medical, complaint: pregnancy, age: 19..38, sex: female, weeks_of_pregnancy: 19..22, pregnancy_trouble: signs_of_life, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, pregnancy_trouble]
      say:
        - "{Person} just miscarried, but [[I saw the baby move]]."
        - "I think {person} has had a miscarriage, only [[the baby's trying to breathe]]."
        - "{Person} lost the pregnancy, we thought, but [[the baby's out and I can feel a heartbeat]]."
        - "We thought {person} was miscarrying, and it's out, but [[the little hands are moving]]."
    details:
      - weeks_at_delivery
      - {tells: [consciousness, breathing], prompt: "Is the mother awake and breathing okay?", say: ["Yes, [[she's awake and breathing normally]]. Please hurry.", "[[She's alert, and her breathing's okay]]. It's the baby I'm scared for."]}
  - id: midwife-reports-stillbirth
    title: A midwife reports a stillbirth
    keywords: [stillbirth, pregnancy problem, maternity]
    speakers: [nurse]
    facts: {incident: medical, complaint: pregnancy, age: 22..40, sex: female, weeks_of_pregnancy: 28..39, pregnancy_trouble: stillbirth, consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, pregnancy_trouble]
      say:
        - "This is {caller}, I'm a midwife. [[I have a confirmed stillbirth]], and the mother needs transport to {hospital}."
        - "I'm a nurse midwife. [[The baby was stillborn, as the scan had shown]]. We need transport for the mother."
        - "Midwife calling. [[My patient's baby died before birth, and the doctor has confirmed it]]. She needs to go to {hospital}."
        - "This is {caller}, a midwife. [[We have a verified fetal demise]], and I'd like the mother taken in."
    details:
      - {ask: address, say: ["{address}. It's a private home.", "The house is at {address}."]}
      - weeks_at_delivery
      - {ask: other_symptoms, say: ["No complications. Her vitals are normal and she isn't bleeding.", "No, physically she's stable, with no bleeding."]}
      - awake
      - breathing
