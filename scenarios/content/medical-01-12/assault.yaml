# Protocol 4, as the medical side of an assault.
beats:
  known_only_by_message:
    by: known_only_by_message
    say:
      true:
        - "No, [[I'm across town, and {he} isn't picking up]]. I don't know how {he} is."
        - "No. [[That message is all I have]]."
        - "I'm out of state. [[I can't tell you anything about how {he}'s doing]]."
        - "No, and [[it goes to voicemail when I call back]]."
  assault_wound:
    by: assault_wound
    say:
      hand:
        - "[[{His} hand's cut and swollen]]. Nothing's crooked."
        - "[[Just {his} wrist]], it's cut and badly bruised."
        - "[[{His} forearm]] has a gash and a big bruise."
        - "[[The back of {his} hand is split]]. That's the only place."
        - "(officer) [[Laceration and bruising to one hand]], no deformity."
      bent_finger:
        - "[[One finger's sticking out sideways]]."
        - "[[{His} thumb is bent the wrong way]]."
        - "{His} hand. [[Two fingers are crooked]], they look broken."
        - "(officer) [[Obvious deformity to a finger]]."
      belly:
        - "[[{His} stomach]]. It's bruised and it hurts to touch."
        - "[[Across the belly]], it's very sore."
        - "[[Low in the abdomen]], {he}'s holding it."
        - "(officer) [[Pain and bruising to the abdomen]]."
      chest:
        - "[[{His} ribs]], on the left side."
        - "[[Square in the chest]]."
        - "[[{His} breastbone]], it's all red."
        - "(officer) [[Took several blows to the chest]]."

situations:
  - id: hurt-in-a-beating
    title: Someone hurt in a beating
    keywords: [assault with injuries, assault victim, battery]
    speakers: [relative, passerby, officer]
    facts: {incident: medical, complaint: assault, assault_means: blows, age: 19..60, sex: [male, female], consciousness: alert, breathing: normal, assault_wound: hand}
    variants:
      - {assault_wound: [bent_finger, belly, chest]}
      - {assault_wound: chest, breathing: abnormal}
      - {attack_wound_pouring: true, speakers: [relative, passerby]}
      - {hours_since: 2..20, speakers: [relative, officer]}
      - {several_patients: true}
      - {consciousness: [not_alert, unconscious], assault_wound: null}
      - {consciousness: unconscious, breathing: absent, assault_wound: null}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint, assault_means]
        say:
          - "{Person} [[got jumped]]. The guys who did it are long gone."
          - "[[Somebody beat up {person}]] and drove off."
          - "{Person} [[was punched and kicked]] by a man who ran away."
          - "(officer) {patrol}, start medical for [[a battery victim]]. Suspect's gone, scene's secure."
          - "(officer) {patrol}, I need an ambulance for [[a {male} who was beaten]]. It's safe to come in."
      - when: {consciousness: unconscious}
        tells: [incident, complaint, assault_means]
        say:
          - "{Person} [[got beaten up]] and {he}'s on the ground, not moving. The guys who did it are gone."
          - "[[Some men beat {person}]] until {he} dropped, and {he} hasn't moved since. They drove off."
          - "{Person} is down and not getting up. [[A man punched and kicked {him}]] and ran."
          - "(officer) {patrol}, expedite medical. I have [[a {male} down after a beating]]. Suspect's gone, scene's secure."
      - sounds_serious
    details:
      - by: several_patients
        prompt: "How many people are hurt?"
        say:
          true:
            - "[[Two]]. A friend stepped in and got hit as well. I'm with the first one."
            - "[[There's a second person hurt]], with a bloody nose. I'm with the first one."
            - "[[Three altogether]]. The other two have split lips."
            - "(officer) [[Make it two patients]]. I'm with the first."
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - assault_wound
      - attack_wound_pouring
      - hours_since_hurt
    updates:
      - {when: {consciousness: alert, hours_since: null}, set: {consciousness: not_alert}, say: ["[[{He}'s getting drowsy and confused now]]."]}

  - id: hurt-in-an-attack
    title: An injured victim of a sexual assault or stun gun attack
    keywords: [sexual assault with injuries, stun gun, assault victim]
    speakers: [relative, officer]
    facts: {incident: medical, complaint: assault, assault_means: [sexual, stun_gun], age: 21..55, sex: [female, male], consciousness: alert, breathing: normal, assault_wound: [belly, hand]}
    variants:
      - {assault_wound: hand, hours_since: 7..20}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[was attacked]] and needs to be seen. We're somewhere safe now."
        - "[[Someone hurt {person}]]. Whoever it was is gone."
        - "(officer) {patrol}, requesting an ambulance for [[an assault victim]]. Scene's secure."
    details:
      - by: assault_means
        say:
          sexual:
            - "{He} told me [[{he} was raped]]."
            - "[[It was a sexual assault]]. {He} doesn't want to say more."
            - "[[A man forced himself on {him}]]."
            - "(officer) [[{He}'s reporting a sexual assault]]."
          stun_gun:
            - "[[A man used a stun gun on {him}]] and then kicked {him}."
            - "[[{He} got tased]] and knocked around."
            - "[[Somebody zapped {him} with one of those shock things]], then hit {him}."
            - "(officer) [[Suspect used a stun device]], then struck {him}."
      - awake
      - breathing
      - assault_wound
      - hours_since_hurt

  - id: assault-by-message
    title: A message about a beating
    keywords: [assault with injuries, third party assault, unknown status]
    speakers: [relative]
    facts: {incident: medical, complaint: assault, assault_means: blows, known_only_by_message: true, age: 20..50, sex: [male, female]}
    opening:
      tells: [incident, complaint, assault_means]
      say:
        - "{Person} texted me that [[{he} got beaten up]] and needs an ambulance."
        - "I have a voicemail from {person} saying [[somebody punched {him}]] and to send help."
    details:
      - {ask: address, say: ["{He}'s at {address}, as far as I know.", "{He} should be at home, {address}."]}
      - known_only_by_message
      - age
