# Protocols 1 and 5.
beats:
  belly_pain_site:
    by: belly_pain_site
    prompt: "Where exactly is the pain?"
    say:
      upper:
        - "[[Up high, between the belly button and the ribs]]."
        - "[[About three fingers above {his} belly button]]."
        - "{He}'s pointing at [[the top of {his} stomach, well above the belt]]."
        - "[[The upper part of the belly]], over to the right."
        - "(hard) Down low, I think. No, {he}'s shaking {his} head. [[Higher than the belly button]]."
        - "(self) [[High up in my stomach, above the belly button]]. My chest is fine."
        - "(child) [[Higher up than {his} belly button]]."
        - "(nurse) [[Right upper quadrant]]."
      lower:
        - "[[Down low, under the belly button]]."
        - "[[The bottom of {his} belly]], on the right side."
        - "{He}'s holding it [[a few inches below the belly button]]."
        - "[[Low on the left side of the belly]], nothing up top."
        - "(hard) Up by the ribs, I think. No, I had that wrong, [[it's all below the belly button]]."
        - "(self) [[Low down, below my belly button]]."
        - "(child) [[Under {his} belly button]]."
        - "(nurse) [[Left lower quadrant]]."
  aortic_aneurysm:
    by: aortic_aneurysm
    say:
      suspected:
        - "Nothing diagnosed. But it's a ripping pain, and [[the advice nurse thinks it could be {his} aorta]]."
        - "Not that we knew of. {He} said it felt like tearing, and [[{his} doctor's office said it might be an aneurysm]]."
        - "It's never been checked, but [[I'm afraid it's an aortic aneurysm]]. It's a tearing pain, just like my uncle had."
        - "No, but it's a ripping pain. I called a friend who's a medic, and [[she thinks it's an aneurysm in the aorta]]."
      diagnosed:
        - "Yes, [[they found an aneurysm on {his} aorta]] last spring. They've been watching it."
        - "[[{He} has a triple A]], the aortic aneurysm. Surgery's next month."
        - "[[A scan showed a bulge in {his} aorta]]. An aneurysm, they called it."
        - "[[{He} sees a vascular surgeon for an aortic aneurysm]]."
  faint_with_pain:
    by: fainted
    say:
      true:
        - "Yes, [[{he} blacked out for a few seconds]] on the couch, then came right back."
        - "[[{He} nearly passed out]] when {he} stood up. I got {him} into a chair."
        - "Almost. [[Everything went dark and {he} had to lie down]] so {he} wouldn't keel over."
        - "[[{He} fainted once]], in bed, just for a moment."
        - "(hard) No. Well, [[{he} did go limp for a second]] sitting there, but {he} came to."
      false:
        - "No, [[nothing like that]]."
        - "[[Not even dizzy]]."
        - "No, [[{he}'s been steady the whole time]]."
        - "(hard) Years ago, giving blood. [[Not today]]."
        - "(self) No, [[not at all]]."
  gray_with_pain:
    by: skin
    say:
      ashen:
        - "[[{He}'s gone gray]]. I've never seen {him} that color."
        - "Bad. [[Gray, like wet cement]]."
        - "[[{His} face is the color of ashes]]."
        - "[[There's no pink in {him}, {he}'s all gray]]."
      usual:
        - "[[{His} color's normal]]."
        - "[[No different from usual]]."
        - "(hard) It's dim in here, let me get the light. Okay, [[that's {his} usual color]]."
  back_pain_cause:
    by: back_pain_from_injury
    prompt: "What happened? Was there a fall or an injury?"
    say:
      false:
        - "No, [[nothing happened]]. It came on by itself."
        - "[[No fall, no lifting, nothing]]. {He} was sitting watching TV."
        - "No. [[{He} woke up with it]]."
        - "[[{He} didn't do a thing to it]], that's what's so strange."
        - "(hard) I asked {him} that. [[{He} can't think of a thing {he} did to it]]."
        - "(self) No, [[I didn't do anything to it]]. It just started."
        - "(self) [[No injury]]. It crept up on me."
        - "(nurse) [[No falls, no trauma]]."
      true:
        - "[[{He} wrenched it lifting a couch]]."
        - "Yes, [[{he} hurt it unloading firewood]]."
        - "[[{He} twisted it catching a heavy box]]."
        - "[[{He} strained it pushing the car]] up the driveway."
  hours_since_hurt:
    tells: [hours_since]
    when: {hours_since: {at_least: 2}}
    say:
      - "[[About {hours_since} hours ago]]. We thought it would settle down."
      - "Let me think. [[It's been {hours_since} hours]], and it's hurting more now."
      - "[[{hours_since} hours ago]]. {He} didn't want me to call at first."
      - "(self) [[About {hours_since} hours ago]]. I thought it would settle down."
      - "(nurse, officer) [[Roughly {hours_since} hours ago]]."

situations:
  - id: belly-pain-at-home
    title: Bad belly pain at home
    keywords: [abdominal pain, stomach pain, abdominal problems]
    speakers: [relative, rambler, text]
    facts: {incident: medical, complaint: abdominal_pain, age: 19..86, sex: [male, female], consciousness: alert, belly_pain_site: lower, fainted: false, skin: usual}
    variants:
      - {belly_pain_site: upper}
      - {fainted: true, speakers: [relative, text]}
      - {skin: ashen, age: 51..86, speakers: [relative, text]}
      - {skin: ashen, age: 38..49, hard: true, speakers: [relative, text]}
      - {consciousness: not_alert, fainted: null, speakers: [relative, panicked]}
      - {aortic_aneurysm: [suspected, diagnosed], age: 51..86, speakers: [relative, text]}
      - {belly_pain_site: upper, skin: ashen, age: 51..86, hard: true, speakers: [relative, text]}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person} has [[a terrible pain in {his} stomach]]."
          - "It's {person}. [[{He}'s doubled over holding {his} belly]]."
          - "{Person}'s [[gut has been hurting for an hour]] and it's getting worse."
          - "I need an ambulance for {person}, [[{his} stomach hurts so bad {he} can't straighten up]]."
          - "(hard) {Person} was up all night, and [[the pain in {his} belly just keeps getting worse]]."
      - sounds_serious
    details:
      - awake
      - age
      - belly_pain_site
      - faint_with_pain
      - gray_with_pain
      - aortic_aneurysm
    updates:
      - {when: {consciousness: alert}, set: {consciousness: not_alert}, say: ["Something's changed. [[{He}'s gone all groggy and doesn't know where {he} is]]."]}

  - id: belly-cramps-alone
    title: A caller alone with stomach cramps
    keywords: [abdominal pain, stomach cramps, stomach ache]
    speakers: [self]
    facts: {incident: medical, complaint: abdominal_pain, age: 20..72, sex: [male, female], belly_pain_site: [lower, upper], fainted: false, breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "[[My stomach is killing me]], and I can't drive like this."
        - "I've got [[these awful cramps in my gut]] that won't let up."
        - "[[It feels like a fist squeezing my insides]]. I'm curled up on the bed."
        - "(hard) [[It's like a knife in my belly]], every time I move."
    details:
      - age
      - belly_pain_site
      - breathing
      - faint_with_pain

  - id: tummy-ache-child-calls
    title: A child calls about a parent's stomach pain
    keywords: [abdominal pain, stomach pain, belly ache]
    speakers: [child]
    facts: {incident: medical, complaint: abdominal_pain, age: 27..44, sex: [male, female], consciousness: alert, belly_pain_site: [lower, upper]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person}'s [[tummy hurts really, really bad]]. {He} said to call you."
        - "{Person} is [[holding {his} tummy and crying]]."
        - "(hard) {Person} lay down on the bathroom floor and won't get up. {He} says [[{his} tummy hurts too much]]."
    details: [age, awake, belly_pain_site]

  - id: testicle-pain
    title: Sudden pain in a testicle
    keywords: [testicle pain, groin pain, abdominal problems]
    speakers: [relative, self]
    facts: {incident: medical, complaint: abdominal_pain, age: 18..34, sex: male, consciousness: alert, belly_pain_site: groin}
    opening:
      tells: [incident, complaint, belly_pain_site]
      say:
        - "{Person} woke up with [[a bad pain in one testicle]] and he can hardly walk."
        - "It's {person}. [[His groin is hurting so much]] he can't sit."
        - "(self) This is embarrassing, but [[my left testicle is killing me]]."
        - "(self) I've got [[a really bad ache down in my groin]], it came out of nowhere."
    details:
      - age
      - awake
      - {ask: where_hurt, prompt: "Does it hurt anywhere else?", say: ["No, only there. Nothing hit it, either."]}

  - id: back-pain-at-home
    title: Bad back pain at home
    keywords: [back pain, non-traumatic back pain, back spasm]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: back_pain, age: 30..88, sex: [male, female], consciousness: alert, breathing: normal, back_pain_from_injury: false}
    variants:
      - {consciousness: not_alert, speakers: [relative, panicked]}
      - {skin: ashen, age: 51..88, speakers: [relative]}
      - {skin: ashen, age: 30..49, hard: true, speakers: [relative]}
      - {fainted: true, age: 51..88, speakers: [relative]}
      - {fainted: true, age: 30..49, hard: true, speakers: [relative]}
      - {aortic_aneurysm: [suspected, diagnosed], age: 51..88, speakers: [relative]}
      - {breathing: abnormal}
      - {back_pain_from_injury: true, hours_since: 7..20, age: 30..49}
      - {breathing: abnormal, skin: ashen, age: 51..88, hard: true, speakers: [relative]}
    opening:
      - tells: [incident, complaint]
        say:
          - "{Person}'s [[back is hurting so bad]] {he} can hardly move."
          - "It's {person}, [[{he}'s in agony with {his} lower back]]."
          - "{Person} has [[a horrible pain down by {his} spine]] and I can't get {him} to the car."
          - "[[Something's wrong with {person}'s back]]. I've never seen {him} hurt like this."
          - "(hard) I thought {person} had a stomachache, the way {he}'s curled up, but [[it's all in the small of {his} back]]."
          - "(hard) {Person} is stuck on the couch and can't get up, [[{his} lower back hurts so much]]."
      - sounds_serious
    details: [awake, breathing, back_pain_cause, hours_since_hurt, age, faint_with_pain, gray_with_pain, aortic_aneurysm]

  - id: back-locked-up
    title: A caller whose back has locked up
    keywords: [back pain, back spasm, sciatica]
    speakers: [self]
    facts: {incident: medical, complaint: back_pain, age: 28..74, sex: [male, female], breathing: [normal, abnormal], back_pain_from_injury: false}
    opening:
      tells: [incident, complaint]
      say:
        - "[[My back's locked up]] and I can't get out of this chair."
        - "[[My sciatica's never been this bad]]. It's from my low back right down the leg."
        - "I keep getting [[spasms above my tailbone]], and I live alone."
        - "(hard) I lay down on the floor to ease [[this pain in my back]], and now I can't get up."
    details: [back_pain_cause, age, breathing]
    updates:
      - {say: ["I remembered the side door's unlocked. They can come in that way."]}

  - id: back-pain-care-home
    title: A care home resident with back pain
    keywords: [back pain, lumbar pain, non-traumatic back pain]
    speakers: [nurse]
    facts: {incident: medical, complaint: back_pain, age: 68..95, sex: [male, female], consciousness: [alert, not_alert], breathing: normal, back_pain_from_injury: false}
    opening:
      tells: [incident, complaint]
      say:
        - "This is the nurse at {care_home}. I have a resident with [[new, severe lumbar pain]]."
        - "{care_home} calling. A resident has [[pain along the spine, nine out of ten]], and needs to go in."
        - "(hard) It's the charge nurse at {care_home}. I need transport for a resident with [[sudden pain in the mid back]]."
    details: [back_pain_cause, awake, breathing, age]
