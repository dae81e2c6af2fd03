# People who are a nuisance, out of place, or involved with drugs.
beats:
  nuisance_is_sober:
    ask: drinking
    prompt: "Does he seem drunk, or confused?"
    say: ["No, he's steady on his feet and he knows what he's doing.", "No. He seems perfectly sober and with it.", "I don't think so. He's not slurring or stumbling."]
  stranger_description:
    ask: suspect_description
    prompt: "What does he look like?"
    say: ["Thirties, tan work jacket, jeans.", "Tall, with a gray knit hat and a backpack.", "Maybe fifty. Beard, dark sweatshirt.", "Young, thin, red windbreaker."]
  stranger_unarmed:
    ask: weapons
    say: ["No, none that I saw.", "No, I haven't seen any."]

situations:
  - id: man-at-bus-stop
    title: A man is bothering people downtown
    keywords: [disorderly conduct, disturbing the peace, panhandling, aggressive begging]
    speakers: [passerby, employee]
    place: corner
    facts: {incident: public_nuisance, nuisance_act: [making_a_scene, begging]}
    opening:
      tells: [incident]
      say: ["[[There's a man at the bus stop who's bothering everybody]].", "[[Can you send somebody about a guy out on the sidewalk]]? People are crossing the street to avoid him."]
    details:
      - by: nuisance_act
        prompt: "What's he doing right now?"
        say:
          making_a_scene:
            - "[[Swearing at the top of his lungs and kicking the trash can around]]. He missed his bus."
            - "[[Pounding on the shelter and screaming curse words]] about the fares. Not at anyone in particular."
            - "(hard) It sounds like a fight, but he's by himself. [[He's stomping around yelling every swear word there is]] about a parking ticket."
          begging:
            - "[[Going up to each person asking for a dollar]]. He's polite enough about it."
            - "[[Holding out a cup and asking for change]], one person after another."
            - "(hard) Hitting people up. He isn't loud or threatening, but [[he asks every single person for money]]."
      - nuisance_is_sober
      - stranger_description

  - id: man-in-the-park
    title: A man is spoiling the park for others
    keywords: [disorderly person, public disturbance, open container, drinking in public]
    speakers: [passerby, neighbor]
    facts: {incident: public_nuisance, nuisance_act: [making_a_scene, open_drink]}
    opening:
      tells: [incident]
      say: ["[[There's a man at {park} that I think an officer should talk to]].", "[[I want to complain about a guy over at {park}]]. There are families here."]
    details:
      - by: nuisance_act
        prompt: "What's he doing right now?"
        say:
          making_a_scene:
            - "[[Flipping the trash barrels over and hollering obscenities]]. His team lost, apparently."
            - "[[Standing on a table, cursing and making rude gestures]] while his phone films it. People are packing up."
            - "(hard) [[He's spraying a bottle of soda around and screaming the F-word]]. He thinks it's funny."
          open_drink:
            - "[[Sitting on a bench with an open beer]], right under the sign that says you can't."
            - "[[Walking around sipping from a bottle of wine]]. Quietly, but it's not allowed here."
            - "(hard) Drinking in public. [[He just cracked his first tall can]], and he's reading the paper."
      - nuisance_is_sober

  - id: scene-in-the-street
    title: Someone makes a scene in the street
    keywords: [disorderly conduct, breach of peace, unruly person, public disturbance]
    speakers: [employee, passerby, rambler]
    place: corner
    facts: {incident: public_nuisance, nuisance_act: making_a_scene}
    opening:
      tells: [incident, nuisance_act]
      say:
        - "[[There's a young guy running through the farmers market, yelling swear words and knocking signs over]]. It's some kind of dare."
        - "[[A man's in the middle of the plaza throwing a tantrum]], screaming and flinging chairs around because his car got towed."
        - "(hard) There's a guy scaring everybody down here. [[He's jumping out at people on the sidewalk and screaming cuss words]] for some video."
    details:
      - {ask: anyone_hurt, prompt: "Is anyone hurt, or anything broken?", say: ["No. He hasn't touched anybody, and nothing's broken.", "No, neither. Everybody's just steering clear."]}
      - nuisance_is_sober
    updates:
      - {who: Second caller, say: ["You probably know already, but there's a man making a spectacle of himself on {street}."]}

  - id: store-sells-to-kids
    title: A store is selling to minors
    keywords: [sale to minors, underage alcohol sale, tobacco violation, ordinance violation]
    speakers: [passerby, rambler, neighbor]
    facts: {incident: public_nuisance, nuisance_act: selling_to_minors}
    opening:
      tells: [incident, nuisance_act]
      say:
        - "[[The clerk at {store} just sold a twelve-pack to two high school kids]]."
        - "[[{store} is letting middle schoolers buy cigarettes]]."
        - "(hard) They're dealing to children at {store}. [[Chewing tobacco and smokes, right over the counter]], to fourteen-year-olds."
    details:
      - {ask: saw_it, prompt: "Did you see it yourself?", say: ["Yes, I was next in line. Nobody asked them for ID.", "Yes, just now. They had their school bags on."]}

  - id: dealing-from-car
    title: Someone is selling drugs from a car
    keywords: [drug dealing, narcotics activity, drug sales, narcotics violation]
    speakers: [neighbor, employee, text]
    facts: {incident: drug_activity, drug_act: selling, in_progress: true}
    opening:
      tells: [incident]
      say: ["[[There's a guy dealing out of a {car}]] in the lot.", "(hard) There's a {car} that's been parked here an hour with people coming and going, and [[I know what he's selling]]."]
    details:
      - tells: [drug_act]
        prompt: "What did you see?"
        say:
          - "[[Cash going in the window and little bags of white powder coming out]]."
          - "[[He counted pills into a woman's hand and took her money]]."
          - "[[He offered me some. He said he had coke and Percs]], and he showed me."
      - stranger_description
      - stranger_unarmed

  - id: using-in-public
    title: Someone is taking drugs in plain view
    keywords: [drug use, narcotics in progress, drug possession]
    speakers: [employee, passerby]
    facts: {incident: drug_activity, drug_act: using, in_progress: true}
    opening:
      tells: [incident, drug_act]
      say:
        - "[[There's two people shooting up in the stairwell]] of the parking garage."
        - "[[A couple of guys are passing a crack pipe]] behind the laundromat."
        - "(hard) I don't want to see another overdose here. [[Two women are snorting something off a phone]] by the bike racks, and one said it's fentanyl."
    details:
      - {ask: awake, prompt: "Are they awake and all right?", say: ["Oh, yes. They're chatting away.", "Wide awake, both of them. Nobody's sick."]}

  - id: tenant-drug-operation
    title: A repair worker finds drugs being produced
    keywords: [drug cultivation, grow operation, meth lab, clandestine lab, narcotics]
    speakers: [employee]
    facts: {incident: drug_activity, drug_act: [growing, cooking_meth]}
    opening:
      tells: [incident]
      say: ["I do maintenance for some rentals, and [[a tenant's got a drug operation in the basement]].", "I went in to fix a leak in one of our units, and [[they're producing drugs in there]]."]
    details:
      - by: drug_act
        prompt: "What did you see?"
        say:
          growing:
            - "[[Shelves of magic mushrooms growing in tubs]], and a scale."
            - "[[Hundreds of pot plants under lights]]. Way past anything legal."
            - "(hard) With all the tubing I thought it was a lab, but that's only for watering. [[It's wall-to-wall marijuana plants]], a few hundred."
          cooking_meth:
            - "[[Jars, hoses and cans of solvent. It's a meth setup]], I've seen one before."
            - "(hard) I figured it'd be pot plants. But [[it's bottles of chemicals bubbling away, they're cooking meth]]."
      - {ask: anyone_hurt, prompt: "Is anyone sick or hurt?", say: ["No. Nobody's home, and I came straight out. I feel fine.", "No, I'm fine, and the place is empty."]}

  - id: stranger-in-yard
    title: A stranger is in the caller's yard
    keywords: [prowler, suspicious person, trespasser, unwanted person]
    speakers: [relative, rambler, text]
    facts: {incident: someone_out_of_place, odd_activity: prowling, refused_to_leave: [false, true], in_progress: true}
    opening:
      tells: [incident, odd_activity]
      say:
        - "[[There's a man I don't know wandering around my backyard]]."
        - "[[Some guy is poking around behind our garage]]."
        - "(hard) I've got a trespasser. [[Some man's out by my shed, just looking at things]]."
        - "(text) [[Strange man walking around behind our house]]"
    details:
      - by: refused_to_leave
        prompt: "Has anyone told him to leave?"
        say:
          false:
            - "No. [[I haven't let him know I'm here]]."
            - "No, [[nobody's said a word to him]]. I'm not going out there."
            - "(hard) I was about to, but I lost my nerve. [[He doesn't know I've seen him]]."
          true:
            - "Twice, out the window. [[He said no, he likes it here]]."
            - "Yes. [[I told him to get off my property and he sat down on the grass]]."
            - "(hard) I did, and he said okay and walked to the gate. But [[he turned around, and now he says he's staying]]."
      - stranger_description
      - stranger_unarmed
    updates:
      - {when: {refused_to_leave: false}, set: {refused_to_leave: true}, say: ["I finally called out and told him to go. [[He says he won't]]."]}

  - id: lingering-at-business
    title: A man is hanging around a business
    keywords: [loitering, suspicious person, refusing to leave, unwanted subject, trespassing]
    speakers: [employee]
    facts: {incident: someone_out_of_place, odd_activity: lingering, refused_to_leave: [false, true], in_progress: true}
    opening:
      tells: [incident, odd_activity]
      say:
        - "This is {store}. [[A man's been standing by our back door for an hour]], not doing anything."
        - "I'm at {store}, and [[there's a guy who's been hanging around our entrance since we opened]]."
        - "(hard) It's {store}. I think we might be about to get robbed. [[This man's just been standing in our lot, watching the door]]."
    details:
      - by: refused_to_leave
        prompt: "Has anyone told him to leave?"
        say:
          false: ["No, [[none of us has talked to him]]. He just gives us the creeps.", "[[Not yet]]. We'd like to know what he's up to."]
          true:
            - "Three times. [[He just shakes his head and stays put]]."
            - "Yes, the manager did. [[He said we'd have to call the police]], so here I am."
            - "(hard) Yes, and he's very polite about it. [[He says no thank you, he's not going anywhere]]."
      - stranger_description
      - stranger_unarmed

  - id: guest-will-not-go
    title: A customer will not leave
    keywords: [unwanted person, refusing to leave, unwanted guest, criminal trespass]
    speakers: [employee]
    facts: {incident: someone_out_of_place, refused_to_leave: true, in_progress: true}
    opening:
      tells: [incident]
      say: ["I'm at the library, and we closed twenty minutes ago. [[There's a man still sitting in here]].", "This is the diner. [[A man we banned last month is back in one of our booths]]."]
    details:
      - tells: [refused_to_leave]
        prompt: "Has anyone told him to leave?"
        say: ["Over and over. [[He won't get up]].", "I did. [[He folded his arms and said make me]].", "Yes, and [[he says he'll go when he's good and ready]]."]
      - {ask: doing_now, prompt: "What's he doing right now?", say: ["Reading the paper. He's not loud, and he's sober.", "Just looking at his phone. There's no shouting or anything."]}

  - id: car-circling
    title: A vehicle keeps coming around the block
    keywords: [suspicious vehicle, suspicious activity, casing]
    speakers: [neighbor, rambler]
    facts: {incident: someone_out_of_place, odd_activity: circling, refused_to_leave: false}
    opening:
      tells: [incident, odd_activity]
      say:
        - "[[A white van keeps coming down our street and stopping at each house]], and the passenger takes pictures."
        - "(hard) There's somebody driving really slowly around here. [[The same {car} has been by six times, and they're shining a flashlight up the driveways]]."
    details:
      - {tells: [refused_to_leave], prompt: "Has anyone told them to move along?", say: ["No, [[nobody's spoken to them]].", "Goodness, no. [[I've only watched from the window]]."]}
      - plate_if_seen

  - id: dice-game
    title: People are gambling behind a building
    keywords: [illegal gambling, vice, suspicious activity]
    speakers: [neighbor, employee]
    facts: {incident: someone_out_of_place, odd_activity: gambling}
    opening:
      tells: [incident, odd_activity]
      say: ["[[There's a dice game going in the alley]], with a pile of cash on the ground.", "(hard) There's a lot of money changing hands in the alley. [[Some men have set up a card table and they're taking bets]]."]
    details:
      - {ask: how_many, say: ["Six or seven. They're keeping it quiet.", "About five men. Nobody's arguing."]}

  - id: soliciting-on-corner
    title: Someone seems to be selling sex
    keywords: [prostitution, solicitation, vice, suspicious activity]
    speakers: [neighbor, employee]
    place: corner
    facts: {incident: someone_out_of_place, odd_activity: soliciting}
    opening:
      tells: [incident, odd_activity]
      say: ["[[There's a woman on the corner flagging down cars and quoting prices for a date]].", "[[I think a woman's turning tricks out here]]. She gets in a car, and ten minutes later she's back for the next."]
    details:
      - {ask: force, prompt: "Does she seem to be forced, or underage?", say: ["No. She's about forty, and she's on her own.", "No, she's a grown woman, and nobody's with her."]}
