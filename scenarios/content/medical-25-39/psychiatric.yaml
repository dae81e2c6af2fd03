beats:
  secondhand_report:
    tells: [secondhand_report]
    when: {secondhand_report: true}
    say:
      - "No, I'm across town. [[I only got a message, and now nobody picks up]]."
      - "No. [[Somebody phoned me and hung up, so that's all I know]]."
      - "I'm not. [[I heard it secondhand, and I can't tell you how {he} is]]."
      - "No, I'm driving over. [[I haven't seen {him} and I can't reach anyone there]]."
  wound_flow:
    by: wound_flow
    say:
      slight:
        - "[[Only a little]], hardly anything."
        - "[[Just a few drops]]."
        - "Some, but [[it's slow, and there isn't much]]."
        - "[[It's barely oozing]]."
      heavy:
        - "Yes, [[it's soaked through a towel and it's still coming]]."
        - "A lot. [[I'm pressing on it and it won't stop]]."
        - "[[It's running steadily]], even with a shirt tied around it."
        - "Yes, [[there's a lot, and it isn't slowing down]]."
      spurting:
        - "Yes, [[it's spurting, and I can't stop it]]."
        - "[[It's pumping out]], pressing doesn't help."
        - "So much. [[It comes in pulses]]."
        - "Yes, [[it's gushing right through my fingers]]."
  newly_muddled:
    tells: [newly_muddled]
    when: {newly_muddled: true}
    say:
      - "No. {He}'s wide awake, but [[{he} keeps getting the day and the year wrong]]."
      - "Not really. {He} answers right away, only [[the answers are all mixed up]]."
      - "No, {he}'s up and talking but [[{he} seems dazed and keeps asking the same thing]]."
      - "No. {He}'s not sleepy at all, but [[{he}'s confused about where {he} is]]."

situations:
  - id: mental-health-crisis-at-home
    title: Someone in a mental health crisis at home
    keywords: [psychiatric emergency, mental health crisis, suicidal person, behavioral emergency]
    speakers: [relative, text]
    facts: {incident: medical, complaint: psychiatric, crisis_act: nothing, age: 19..66, sex: [male, female], consciousness: alert, suicide_talk: [denies, thoughts], psychiatric_diagnosis: [false, true]}
    variants:
      - {suicide_talk: threat}
      - {suicide_talk: thoughts, psychiatric_diagnosis: false, crisis_ingestion: true}
      - {suicide_talk: null, psychiatric_diagnosis: true, consciousness: not_alert}
      - {suicide_talk: threat, psychiatric_diagnosis: false, consciousness: not_alert, hard: true}
      - {suicide_talk: denies, consciousness: null, newly_muddled: true}
      - {suicide_talk: denies, psychiatric_diagnosis: false, consciousness: null, newly_muddled: true, crisis_ingestion: true}
      - {suicide_talk: denies, psychiatric_diagnosis: false, consciousness: null, newly_muddled: true, personality_changed: true}
      - {suicide_talk: null, psychiatric_diagnosis: null, consciousness: null, secondhand_report: true, speakers: [relative]}
    opening:
      - when: {secondhand_report: null}
        tells: [incident, complaint, crisis_act]
        say:
          - "[[{Person} is having some kind of breakdown]], and I can't help {him}."
          - "It's {person}. [[{He}'s in a really bad place mentally]]."
          - "[[{Person} has been crying for hours]] and I think {he} needs to see somebody."
          - "I'm worried about {person}. [[{He}'s falling apart emotionally]]."
          - "(hard) Please don't send a lot of police cars. [[{Person} just isn't coping]], and {he} needs help."
      - when: {secondhand_report: true}
        tells: [incident, complaint, crisis_act]
        say:
          - "I've been told [[{person} is having some kind of breakdown]]."
          - "Can you send someone to {person}? [[I hear {he}'s in a bad way mentally]]."
      - sounds_serious
    details:
      - secondhand_report
      - awake
      - newly_muddled
      - age
      - by: suicide_talk
        say:
          denies:
            - "No. I asked, and [[{he} says {he} doesn't want to die]]."
            - "[[Never, not a word about that]]."
            - "No, [[{he} told me {he} would never do that]]."
            - "[[No, nothing like that]]. {He} just wants to feel better."
            - "(hard) {He} said {he}'s worn out with everything, so I asked {him} straight out. [[{He} has no thought of suicide]]."
          thoughts:
            - "[[{He} says {he} thinks about dying, but {he} isn't going to do anything]]."
            - "{He} told me [[suicide keeps crossing {his} mind. No plan]], {he} just wants help."
            - "[[{He}'s had thoughts of ending it, but says {he} won't act on them]]."
            - "[[{He} wishes {he} weren't alive. {He} isn't making any threats]], though."
          threat:
            - "Yes. [[{He} says {he}'s going to kill {himself} today]]."
            - "[[{He} told me {he}'s ending it as soon as I leave]]."
            - "Yes, [[{he} says {he}'s made up {his} mind to die and I can't stop {him}]]."
            - "[[{He} said goodbye and that {he}'s going to take {his} life]]. {He} hasn't done anything yet."
      - by: psychiatric_diagnosis
        say:
          true:
            - "[[{He} has bipolar disorder]]."
            - "[[{He}'s been treated for depression]] for years."
            - "[[{He} sees a psychiatrist for PTSD]]."
            - "[[{He} was diagnosed with schizophrenia]] a while back."
          false:
            - "No. [[{He}'s never had any mental health trouble before]]."
            - "[[Nothing, physical or mental]]."
            - "No, [[{he}'s never been diagnosed with anything]]."
            - "[[None at all]]. {He}'s never needed so much as a counselor."
      - tells: [crisis_ingestion]
        when: {crisis_ingestion: true}
        prompt: "Has {he} taken anything?"
        say:
          - "[[{He} swallowed something from the medicine cabinet]] earlier, to calm down."
          - "[[Some pills]], to settle {his} nerves. I don't know what kind."
          - "Yes, [[{he} took some medication a friend gave {him}]]."
          - "[[A couple of drinks and some kind of tablet]], {he} says."
      - tells: [personality_changed]
        when: {personality_changed: true}
        prompt: "When did this start?"
        say:
          - "Today. [[It's like a switch flipped, {he}'s a different person]]."
          - "[[Out of nowhere. {He}'s always so gentle, and now {he}'s cursing at me]]."
          - "[[All at once, a few hours ago. It's nothing like {him}]]."
          - "[[{He} was {himself} when {he} got up, and then {he} just changed]]."
    updates:
      - {when: {suicide_talk: thoughts, consciousness: alert}, set: {suicide_talk: threat}, say: ["It's gotten worse. [[Now {he} says {he}'s going to kill {himself} before you get here]]."]}

  - id: suicide-attempt-found
    title: Someone has been found after a suicide attempt
    keywords: [suicide attempt, attempted suicide, self harm, psychiatric emergency]
    speakers: [relative, panicked]
    facts: {incident: medical, complaint: psychiatric, crisis_act: hanging, age: 20..66, sex: [male, female], consciousness: alert, breathing: [normal, few_words]}
    variants:
      - {consciousness: [not_alert, unconscious], breathing: normal}
      - {consciousness: unconscious, breathing: absent}
      - {crisis_act: hurt_self, breathing: normal, wound_flow: [slight, heavy, spurting]}
    opening:
      - tells: [incident, complaint]
        say:
          - "[[{Person} tried to kill {himself}]]. I just found {him}."
          - "I need an ambulance. [[{Person} tried to end {his} life]]."
          - "It's {person}. [[{He} tried to commit suicide]]."
          - "I came to check on {person}, and [[{he}'s tried to take {his} own life]]."
      - sounds_serious
    details:
      - by: crisis_act
        say:
          hanging:
            - "[[{He} tried to hang {himself}]]. I have {him} down now."
            - "[[{He} was hanging]]. I got to {him}, {he}'s on the floor."
            - "[[{He} had something around {his} neck]]. I've taken it off."
            - "[[{He} was strangling {himself}]] when I came in. {His} neck's free now."
          hurt_self:
            - "[[{He} cut {himself}]]."
            - "[[{He}'s hurt {his} arm]]. I've taken the thing away from {him}."
            - "[[{He} has cuts]]. {He} did it before I got here."
            - "[[{He} cut {his} arm]]."
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - age
      - wound_flow
    updates:
      - {say: ["The front door's open. They can come straight in."]}

  - id: person-on-a-ledge
    title: Someone is about to jump, or just has
    keywords: [jumper, suicide threat, person on bridge, suicide attempt]
    speakers: [passerby, officer]
    place: corner
    facts: {incident: medical, complaint: psychiatric, crisis_act: [about_to_jump, jumped]}
    opening:
      tells: [incident, complaint]
      say:
        - "[[A {man} just climbed over the railing on the overpass]]!"
        - "[[A {man} went out on the ledge of the parking garage]], really upset."
        - "You need to send people. [[Somebody got up on the wall of the footbridge]], a {man}."
        - "(officer) {patrol}, I need medical for [[a {male} in crisis at the parking structure]]."
    details:
      - by: crisis_act
        ask: doing_now
        prompt: "What's happening right now?"
        say:
          about_to_jump:
            - "{He}'s still up there. [[{He} says {he}'s going to jump]]."
            - "[[{He}'s holding on and yelling that {he}'ll let go]] if anyone comes near."
            - "[[{He}'s at the edge, telling people {he}'s going over]]."
            - "(officer) [[Still on the top level, stating {he} will jump]]. I'm talking with {him}."
          jumped:
            - "Oh God. [[{He} just jumped]], this second. I can't see {him} from here."
            - "Oh no. [[{He} stepped off]] while I was talking to you. I can't get down there."
            - "No, no! [[{He} let go, {he} jumped]]! I can't see where {he} is."
            - "(officer) [[{He} has just jumped]]. I'm making my way down."
    updates:
      - {when: {crisis_act: about_to_jump}, set: {crisis_act: jumped}, say: ["[[{He} just jumped]]."]}
