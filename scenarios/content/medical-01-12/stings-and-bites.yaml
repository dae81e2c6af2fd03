# Protocols 2 and 3.
beats:
  reaction_signs:
    by: reaction_signs
    prompt: "What symptoms are there?"
    say:
      hives:
        - "[[Itchy red welts]] all over {his} arms. {He} can swallow fine."
        - "[[{He}'s covered in hives]]. {His} throat's okay."
        - "[[A blotchy rash, and {he} can't stop scratching]]. There's no trouble swallowing."
        - "[[Raised bumps on {his} neck and stomach]]. Nothing in {his} mouth or throat."
        - "(self) [[I've got hives everywhere]]. I can swallow fine."
        - "(self) [[An itchy rash up both arms]]. My throat's okay."
        - "(nurse) [[Hives on the trunk]]. No swelling, swallowing normally."
      hard_to_swallow:
        - "[[{His} throat's swelling and it's hard to swallow]]."
        - "{He} tried some water and [[{he} could hardly get it down]]."
        - "[[{His} tongue's thick and {he}'s struggling to swallow {his} spit]]."
        - "(hard) Just some itching. Oh, and [[{he} keeps trying to swallow and it won't go]]."
        - "(self) [[My throat feels fat, it's hard to swallow]]."
        - "(nurse) Lip swelling, and [[{he}'s having trouble swallowing]]."
      none:
        - "[[Nothing so far]]. No rash, no swelling. I just got scared."
        - "[[Nothing at all yet]], {he} feels fine."
        - "I've looked {him} all over and [[I don't see a thing wrong]]."
        - "Honestly, [[{he} seems completely normal]]."
        - "(self) [[I don't feel anything yet]]. No rash, nothing."
        - "(nurse) [[Asymptomatic so far]]."
  severe_reaction_before:
    by: severe_reaction_before
    prompt: "Has there ever been a bad reaction before?"
    say:
      true:
        - "Yes, [[last time {his} throat closed and {he} was in intensive care]]."
        - "[[{He} went into shock from this once]]. They had to give {him} epinephrine."
        - "Two years ago. [[{He} almost died]]."
        - "[[{He}'s had anaphylaxis twice]]."
        - "(hard) Not lately. [[There was the time it put {him} on a ventilator]], but that's years back."
        - "(self) Yes. [[Last time I ended up in intensive care]]."
        - "(nurse) Yes, [[anaphylaxis last year]], according to the file."
      false:
        - "No, [[never anything serious]]."
        - "[[A little itching once, that's the worst it's been]]."
        - "No, [[never a serious one]]."
        - "(hard) The doctor gave {him} an EpiPen just in case, but [[{he}'s never had a bad one]]."
        - "(self) No, [[never a bad one]]."
        - "(nurse) [[Nothing severe on file]]."
  bite_wound:
    by: bite_wound
    say:
      scratch:
        - "On the hand. [[It barely broke the skin]]."
        - "[[Just a shallow scrape]] on one finger."
        - "[[A couple of little surface marks]] on {his} hand, nothing deep."
        - "(hard) I thought {his} hand was torn open, but up close [[it's only a graze]]."
        - "(self) My hand. [[They're just light scratches]], really."
        - "(child) On {his} hand. [[It's a tiny little scratch]]."
      hand:
        - "[[{His} hand has two deep holes in it]]."
        - "[[It got {him} on the wrist]], and it went in pretty far."
        - "[[There's a gash across {his} palm]]."
        - "[[{His} forearm]]. You can see where the teeth went in."
        - "(self) [[The meaty part of my thumb]], and it's deep."
        - "(child) [[{His} hand has big holes in it]]."
      bent_ankle:
        - "It had {him} by the ankle, and [[the foot's pointing the wrong way]]."
        - "[[{His} ankle's bent at an angle]] where it clamped down."
        - "Just above the foot. [[The ankle looks crooked, like it's broken]]."
        - "[[{His} ankle's twisted out of shape]]."
      thigh:
        - "[[High up on {his} thigh]], and it's deep."
        - "[[It tore into {his} upper leg]]."
        - "[[The big muscle above the knee]] has a deep bite in it."
        - "[[The back of {his} thigh]], right through {his} jeans."
      armpit:
        - "[[Right up in {his} armpit]], and it's deep."
        - "[[Under the arm, where it meets the body]]."
        - "{He} put {his} arm up and [[it tore the armpit open]]."
        - "[[There's a deep wound in the pit of {his} arm]]."
      neck:
        - "[[It got {him} by the throat]]."
        - "[[The side of {his} neck]]."
        - "[[There are holes in {his} neck]], under the jaw."
        - "[[The front of the neck]], by the windpipe."
  attack_wound_pouring:
    by: attack_wound_pouring
    say:
      true:
        - "Yes, [[it's pouring, it soaks through whatever we put on it]]."
        - "[[It's spurting]] and I can't make it stop."
        - "A lot. [[There's a puddle, and it keeps coming]]."
        - "[[It's running out in a stream]] even with me pressing on it."
      false:
        - "[[Hardly any]], and it's stopped."
        - "[[There was a little, but not now]]."
        - "[[Not much]], and it's stopped now."

situations:
  - id: food-allergy-at-dinner
    title: A reaction to food
    keywords: [allergic reaction, food allergy, anaphylaxis, allergies]
    speakers: [relative, rambler, text]
    facts: {incident: medical, complaint: allergy, reaction_trigger: food, age: 8..60, sex: [male, female], consciousness: alert, breathing: normal, reaction_signs: hives, severe_reaction_before: false}
    variants:
      - {reaction_signs: [none, hard_to_swallow], speakers: [relative, text]}
      - {severe_reaction_before: true, speakers: [relative, text]}
      - {breathing: abnormal}
      - {breathing: few_words, speakers: [relative, panicked]}
      - {consciousness: not_alert, speakers: [relative, panicked]}
      - {consciousness: not_alert, breathing: ineffective, reaction_signs: null, speakers: [relative, panicked]}
      - {reaction_signs: none, severe_reaction_before: true, hard: true, speakers: [relative, text]}
      - {breathing: few_words, severe_reaction_before: true, hard: true, speakers: [relative, panicked]}
    opening:
      - when: {breathing: {not: [few_words, ineffective]}}
        tells: [incident, complaint, reaction_trigger]
        say:
          - "{Person} [[ate something with peanuts in it, and {he}'s allergic]]."
          - "[[There was shrimp in the soup, and {person} reacts to shellfish]]."
          - "{Person} just [[had a cookie with walnuts, and {he} can't have nuts]]."
          - "We got takeout and [[they put sesame in it. {Person} has an allergy]]."
          - "(hard) We just ate out, and [[{person} got the sauce with cashews. Nuts set {him} off]]."
      - when: {breathing: [few_words, ineffective]}
        tells: [incident, complaint, reaction_trigger]
        say:
          - "{Person} [[ate something with peanuts, and {he}'s having a terrible reaction]]!"
          - "[[{Person} is allergic to shellfish and there was shrimp in the soup]]. {He}'s in real trouble!"
          - "It's {person}, [[it's {his} nut allergy, {he} ate a cookie]] and it's never come on this fast!"
      - sounds_serious
    details: [awake, breathing, age, reaction_signs, severe_reaction_before]
    updates:
      - {when: {breathing: normal, consciousness: alert}, set: {breathing: few_words}, say: ["It's getting worse. [[{He} can only get one word out between breaths now]]."]}

  - id: reaction-to-new-pill
    title: A reaction to a new medicine
    keywords: [allergic reaction, medication reaction, hives]
    speakers: [self, nurse]
    facts: {incident: medical, complaint: allergy, reaction_trigger: medicine, age: 22..80, sex: [male, female], breathing: normal, reaction_signs: [hives, hard_to_swallow], severe_reaction_before: [false, true]}
    opening:
      tells: [incident, complaint, reaction_trigger]
      say:
        - "(self) I took the first pill of a new antibiotic and [[I think I'm reacting to it]]."
        - "(self) [[I must be allergic to this new prescription]]. I only took the one, like it says."
        - "(self, hard) I took a pill left over from the dentist, and [[it turns out it's penicillin, which sets me off]]."
        - "(nurse) This is the nurse at the walk-in clinic. I have a patient [[reacting to an antibiotic shot]]."
        - "(nurse) I'm the nurse at the imaging center. We've got [[an allergic reaction to contrast dye]]."
    details: [age, breathing, reaction_signs, severe_reaction_before]

  - id: stung-in-the-yard
    title: Stung while doing yard work
    keywords: [bee sting, insect sting, envenomation, allergic reaction]
    speakers: [relative, neighbor]
    facts: {incident: medical, complaint: allergy, reaction_trigger: [one_sting, swarm], age: 24..76, sex: [male, female], consciousness: alert, breathing: normal, reaction_signs: hives}
    variants:
      - {breathing: abnormal}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} was out mowing and [[{he} got stung]]."
        - "{Person} was trimming the hedge and [[got into some yellow jackets]]."
        - "[[{Person} has been stung]], out by the shed, and I don't like the look of it."
        - "(hard) {Person} came in yelling that something bit {him}. [[It looks like {he}'s been stung]]."
    details:
      - by: reaction_trigger
        prompt: "What happened? One sting or many?"
        say:
          one_sting:
            - "[[Just the one]], on the arm."
            - "[[A single sting]], on the back of the hand."
            - "[[Only one got {him}]]."
            - "(hard) There's a whole nest out there, but they stayed put. [[It was one, on the ankle]]."
          swarm:
            - "[[The whole nest came out after {him}]]. Dozens."
            - "[[There was a cloud of them all over {him}]]."
            - "[[Forty or fifty]]. They chased {him} to the door."
            - "(hard) One, I thought. No, [[they swarmed {him}, they're all through {his} shirt]]."
      - age
      - awake
      - breathing
      - reaction_signs

  - id: bitten-at-the-woodpile
    title: A snake or spider bite
    keywords: [snakebite, spider bite, envenomation]
    speakers: [relative, text]
    facts: {incident: medical, complaint: allergy, reaction_trigger: [spider, snake], age: 19..70, sex: [male, female], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} reached into the woodpile and [[got bitten, and I think it's poisonous]]."
        - "{Person} was clearing out the shed and [[something bit {him}, something venomous, I think]]."
        - "{Person} moved a tarp and [[there are two little fang marks on {his} hand]]."
    details:
      - by: reaction_trigger
        ask: animal
        prompt: "What kind of creature was it?"
        say:
          snake:
            - "[[A rattler]]. It went off under the fence."
            - "[[A snake]], brown with a pattern. It's gone now."
            - "[[It was coiled up, about three feet long]], with a rattle."
            - "(hard) I figured a spider, but [[{he} saw the snake slide away]]."
          spider:
            - "[[A black widow]]. We've got it in a jar."
            - "[[A brown spider]]. {He} squashed it."
            - "[[Some shiny black spider]], it was still on {his} sleeve."
            - "(hard) I was scared it was a snake, but [[it's a spider, {he} shook it off]]."
      - age
      - awake
      - breathing

  - id: bitten-by-a-dog
    title: Bitten by a dog
    keywords: [dog bite, animal bite, animal attack]
    speakers: [relative, neighbor, passerby]
    facts: {incident: medical, complaint: animal_bite, biting_animal: pet, age: 18..78, sex: [male, female], consciousness: alert, breathing: normal, bite_wound: hand, attack_wound_pouring: false}
    variants:
      - {bite_wound: [scratch, bent_ankle, thigh, armpit]}
      - {attack_wound_pouring: true}
      - {biting_animal: pack}
      - {hours_since: 2..20, speakers: [relative]}
      - {consciousness: [not_alert, unconscious], bite_wound: thigh, attack_wound_pouring: true, speakers: [relative, panicked, passerby]}
      - {bite_wound: neck, breathing: abnormal, speakers: [relative, panicked, passerby]}
      - {bite_wound: neck, consciousness: unconscious, breathing: absent, attack_wound_pouring: null, speakers: [panicked, passerby]}
    opening:
      - when: {biting_animal: pet, consciousness: alert, bite_wound: {not: neck}}
        tells: [incident, complaint]
        say:
          - "{Person} [[got bit by a dog]]."
          - "[[A dog went after {person} and bit {him}]]."
          - "I need an ambulance, {person} [[has a dog bite]]."
          - "[[A dog got hold of {person}]] out by the mailboxes."
          - "(hard) There was a dog running loose out here, and [[it bit {person}]]."
          - "(hard) {Person} was just walking along and got attacked. [[A dog bit {him}]]."
      - when: {biting_animal: pack}
        tells: [incident, complaint]
        say:
          - "{Person} [[got attacked by dogs]]."
          - "[[Some loose dogs went after {person}]], and {he}'s been bitten."
          - "I need an ambulance, [[dogs got hold of {person}]] out by the mailboxes."
      - when: {consciousness: {not: unconscious}, any: [{consciousness: not_alert}, {bite_wound: neck}]}
        tells: [incident, complaint]
        say:
          - "[[A dog bit {person}]], and {he} needs an ambulance!"
          - "{Person} needs an ambulance right now, [[a dog got {him}]]!"
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "[[A dog bit {person}]], and now {he}'s on the ground, not moving!"
          - "{Person} just collapsed! [[A dog bit {him}]], and it's a terrible wound!"
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - by: biting_animal
        say:
          pet:
            - "[[One dog, a boxer mix]]. It bit once and let go. It's shut in a garage now."
            - "[[Just the one, a cattle dog]]. One bite, and the owner dragged it inside."
            - "[[A medium-sized mutt]]. It bit once, and now it's chained up."
            - "(hard) The owner has three, but [[it was only the bulldog]]. One bite. It's locked up again."
          pack:
            - "Strays. [[There were three of them, all biting at once]]. They ran off."
            - "[[A whole pack of mutts, all on {him} together]]. They're gone now."
            - "Shepherd mixes. [[Two of them, and they both bit {him}]]. The owner's got them now."
            - "[[Four dogs altogether, and they all went for {him}]]. Somebody chased them away."
      - bite_wound
      - attack_wound_pouring
      - hours_since_hurt

  - id: dog-will-not-let-go
    title: A dog attack that is still going on
    keywords: [dog attack, animal attack in progress, vicious dog]
    speakers: [panicked, passerby, neighbor]
    place: corner
    facts: {incident: medical, complaint: animal_bite, animal_still_attacking: true, age: 20..65, sex: [male, female], consciousness: alert}
    opening:
      tells: [incident, complaint]
      say:
        - "[[A dog's got {person} by the sleeve, it's biting {his} arm]]!"
        - "[[There's a dog biting {person}]], on the sidewalk!"
        - "[[Somebody's dog just latched onto {person}]], it's got {his} hand!"
    details:
      - by: animal_still_attacking
        say:
          true: ["Yes! [[It won't let go]]!", "[[It's still on {him}]], they're trying to pull it off!", "[[It's happening right now]]!", "Yes, [[it's hanging on and nobody can get it loose]]!"]
      - {by: consciousness, say: {alert: ["Yes, [[{he}'s on {his} feet, yelling at me to call you]]."]}}
    updates:
      - {say: ["The owner's running over with a leash. It's still got hold of {him}."]}

  - id: bitten-by-own-cat
    title: A caller bitten by a cat
    keywords: [cat bite, animal bite, pet bite]
    speakers: [self]
    facts: {incident: medical, complaint: animal_bite, age: 30..84, sex: [male, female], breathing: normal, bite_wound: [hand, scratch], attack_wound_pouring: false, hours_since: 2..20}
    opening:
      tells: [incident, complaint]
      say:
        - "I was giving my cat her pill and [[she bit me]]."
        - "[[My cat turned around and got me with his teeth]], and I've got no ride to the doctor."
        - "(hard) I was putting my cat in the carrier and [[he nailed me with his teeth]]."
    details: [bite_wound, attack_wound_pouring, hours_since_hurt, age, breathing]

  - id: keeper-bitten-at-ranch
    title: A ranch worker attacked by an animal
    keywords: [animal attack, horse bite, exotic animal bite, livestock attack]
    speakers: [employee]
    facts: {incident: medical, complaint: animal_bite, biting_animal: [large, exotic], age: 19..62, sex: [male, female], consciousness: alert, breathing: normal, bite_wound: hand}
    variants:
      - {bite_wound: scratch, hard: true}
    opening:
      tells: [incident, complaint]
      say:
        - "This is the animal sanctuary. {Person} [[was bitten at feeding time]]."
        - "I'm at the rescue ranch, and [[{person} just got bitten by one of the animals]]."
        - "{Person} was cleaning a pen and [[the animal in it lunged and bit {him}]]."
    details:
      - by: biting_animal
        say:
          large: ["[[A draft horse]]. He's back in his stall.", "[[Our stallion, twelve hundred pounds]]. He's tied up now.", "[[A full-grown mule]]. We shut the gate on her.", "[[The big boar, six hundred pounds]]. He's penned."]
          exotic: ["[[A capuchin monkey]]. It's back in its cage.", "[[One of the lemurs]]. It's locked in now.", "[[A kinkajou]], it's a little rain forest animal. It's crated.", "[[A serval, the small African wildcat]]. It's secured."]
      - bite_wound
      - awake
      - breathing

  - id: medical-trouble-by-message
    title: A message from someone who cannot be reached
    keywords: [unknown medical, third party medical, unknown status]
    speakers: [relative]
    facts: {incident: medical, complaint: [allergy, animal_bite, burns, inhalation], known_only_by_message: true, age: 25..80, sex: [male, female]}
    opening:
      by: complaint
      tells: [incident]
      say:
        allergy: ["{Person} left me a voicemail that [[{he}'s having an allergic reaction]].", "I got a text from {person}, [[{he} ate something {he}'s allergic to]]."]
        animal_bite: ["{Person} texted me that [[a dog bit {him}]] and to get help.", "I have a message from {person} saying [[{he} was bitten by some animal]]."]
        burns: ["{Person} left a message that [[{he} scalded {himself}]] and needs an ambulance.", "I got a text from {person}, [[{he} burned {himself} on the stove]]."]
        inhalation: ["{Person} texted that [[{he} breathed in some fumes]] and needs help.", "I have a voicemail from {person} about [[getting a lungful of some chemical]]."]
    details:
      - {ask: address, say: ["{He}'s at {address}, as far as I know.", "{He} should be at home, {address}."]}
      - known_only_by_message
      - age
