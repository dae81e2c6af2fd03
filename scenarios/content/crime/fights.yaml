# Quarrels, fights and attacks.
beats:
  fight_injuries:
    by: injured
    say:
      false:
        - "No, [[nobody's hurt]]."
        - "[[Not a scratch on either one]] so far."
        - "No, [[they're both okay]], just furious."
        - "(text) [[No one hurt]]"
        - "(child) No. [[Nobody got hurt]]."
        - "(hard) I thought I saw blood, but no, [[neither one's hurt]]."
      true:
        - "Yes, [[one of them took a punch and his nose is pouring blood]]."
        - "[[One just got hit in the face, and his eye's swelling shut]]."
        - "Yeah, [[one got knocked down, and he's got a gash on his head]]."
        - "(hard) No, I don't think so. Oh, wait. [[One of them got hit in the mouth, he's spitting out a tooth]]."
  fight_unarmed:
    by: crime_weapon
    say:
      none: ["No, [[no weapons]].", "No, [[none]].", "No, [[nothing like that]].", "(child) [[No]]."]

situations:
  - id: yard-argument
    title: Two men are arguing outside a house
    keywords: [verbal dispute, neighbor dispute, family disturbance, domestic disturbance]
    speakers: [neighbor, rambler]
    facts: {incident: altercation, parties_are: [unrelated, relatives, housemates], injured: false, came_to_blows: false, in_progress: true}
    opening:
      tells: [incident, in_progress]
      say:
        - "[[Two men are screaming at each other]] in the driveway across from me."
        - "[[There's a terrible argument going on]] next door, two fellows out on the lawn."
        - "(hard) I'm calling about the noise. [[Two guys are nose to nose, cursing each other out]] in the yard across the street."
    details:
      - by: parties_are
        say:
          unrelated:
            - "[[One lives there and the other's from down the block]]. No relation."
            - "[[It's the owner and the man who did his roof]]."
            - "(hard) They carry on like brothers, but [[they're only neighbors]]."
          relatives:
            - "[[They're father and son]]."
            - "[[It's the owner and his brother]]."
            - "(hard) One's just visiting from out of town. [[He's the owner's son]]."
          housemates:
            - "[[They rent that house together]]."
            - "(hard) [[One just rents a bedroom in the other one's house]]. They're no relation."
      - {tells: [came_to_blows], say: ["No, [[it's all yelling]] so far.", "Not yet. [[Just a lot of finger pointing]]."]}
      - fight_injuries
    updates:
      - {set: {injured: true, came_to_blows: true}, say: ["Oh! [[One just punched the other, and his face is bleeding]]."]}

  - id: bar-scuffle
    title: A fight at a bar
    keywords: [fight in progress, bar fight, physical altercation, battery]
    speakers: [employee]
    facts: {incident: altercation, parties_are: [unrelated, relatives], injured: [false, true], came_to_blows: true, crime_weapon: none, in_progress: true}
    opening:
      tells: [incident, came_to_blows, in_progress]
      say:
        - "This is {bar}. [[I've got two guys swinging at each other]] by the pool table."
        - "I'm the bartender at {bar}, and [[two men are going at it on the patio]], shoving and grabbing."
        - "(hard) We've got a couple of drunks at {bar}. [[They're wrestling each other over a spilled beer]]."
    details:
      - by: parties_are
        say:
          unrelated: ["[[They don't]]. They never met before tonight.", "[[They play in the same dart league]], that's all.", "(hard) One keeps calling the other bro, but [[they're total strangers]]."]
          relatives: ["[[They're brothers]]. They do this every year.", "(hard) They came in separately, but I know them. [[That's a father and his son]]."]
      - fight_injuries
      - fight_unarmed

  - id: sideline-quarrel
    title: Two people are quarreling at a ball game
    keywords: [verbal dispute, disturbance, fight, argument]
    speakers: [relative]
    facts: {incident: altercation, parties_are: unrelated, injured: [false, true], crime_weapon: none, in_progress: true}
    opening:
      tells: [incident, in_progress]
      say:
        - "I'm at the Little League field and [[two dads are in each other's faces]]."
        - "[[A coach and one of the fathers are going at each other]] at the soccer game."
        - "(hard) It's getting ugly at my kid's ball game. [[Two of the dads are fighting over a call]]."
    details:
      - tells: [parties_are]
        say: ["[[Just from the league]]. They're with different teams.", "[[I don't think they do]]. One's from the visiting team, from out of town."]
      - fight_injuries
      - fight_unarmed
    updates:
      - {say: ["Some of the other parents are getting between them now."]}

  - id: parents-fighting
    title: A child's parents are fighting
    keywords: [domestic disturbance, domestic violence, family fight, domestic dispute]
    speakers: [child, text]
    facts: {incident: altercation, parties_are: relatives, injured: [false, true], crime_weapon: none, in_progress: true}
    opening:
      tells: [parties_are, incident, in_progress]
      say:
        - "(child) [[My mom and dad are fighting]] and they won't stop."
        - "(child) [[Daddy's yelling at Mommy and she's yelling back]]. It's really loud."
        - "(text) [[My parents are fighting really bad]]. Can't let them hear me"
        - "(text) [[Mom and my stepdad are screaming at each other]] pls send someone"
    details:
      - by: injured
        say:
          false: ["No. [[Nobody's hitting]], it's just yelling.", "[[No one's hurt]]. I'm just scared."]
          true: ["Yes. [[He hit her and her lip is bleeding]].", "Yes. [[He pushed her down and she can't move her arm]]."]
      - fight_unarmed
      - {ask: caller_safe, say: ["I'm in my room with the door shut.", "I'm in the bathroom. I locked it."]}
    updates:
      - {when: {injured: false}, set: {injured: true}, say: ["[[He just hit her. Her nose is bleeding]]."]}

  - id: quarrel-at-home
    title: The caller is in a quarrel at home
    keywords: [domestic dispute, roommate dispute, family disturbance, verbal domestic]
    speakers: [relative, text]
    facts: {incident: altercation, parties_are: [housemates, relatives], injured: false, crime_weapon: none, in_progress: true}
    opening:
      tells: [incident, in_progress]
      say:
        - "[[{male_name} and I got into it and he won't stop screaming at me]]."
        - "I need somebody here before this gets worse. [[I've been fighting with {male_name} for an hour]] and he's right outside my door."
        - "(hard) {male_name} and I started arguing about money. [[Now he's in my face and we're both yelling]]."
    details:
      - by: parties_are
        prompt: "How do you know him?"
        say:
          housemates: ["[[He's my roommate]].", "He's my boyfriend. [[We live together]].", "(hard) I barely do. [[He answered an ad and we share the apartment]]."]
          relatives: ["[[He's my husband]].", "[[He's my son]]. He's twenty-six.", "(hard) [[He's my brother]]. He's only here visiting."]
      - {tells: [injured], say: ["No, [[he hasn't touched me]].", "[[Nobody's hurt]]."]}
      - fight_unarmed

  - id: attacked-on-way-home
    title: A woman is attacked on her way home
    keywords: [assault, battery, rape, sexual assault]
    speakers: [relative]
    facts: {incident: attack, wounded_by: blows, injured: true, raped: [false, true], in_progress: false}
    opening:
      tells: [incident, in_progress]
      say:
        - "[[My roommate just got home, and a man attacked her on the way]]."
        - "I'm with my sister. [[A stranger jumped her on the path]] about an hour ago."
        - "(hard) I need to report an assault. [[Some man went after my friend in the parking garage]], and she just made it here."
    details:
      - by: raped
        prompt: "Has she told you what happened?"
        say:
          true:
            - "Yes. [[She says he raped her]]."
            - "Yes, just now. [[He forced her to have sex]]."
            - "(hard) At first she only said he hit her. But [[she's just told me he raped her]]."
          false:
            - "Yes. He hit her and ran. [[She says it was nothing sexual]], and he didn't take anything."
            - "Yes. He came out of nowhere swinging, then took off. [[That's all he did]], I asked."
            - "(hard) Her shirt's torn, so I was afraid of the worst, but [[she's very clear that he only hit her]]. She still has her purse."
      - tells: [wounded_by, injured]
        ask: where_hurt
        prompt: "Where is she hurt?"
        say: ["[[Her cheek's swollen where he punched her]].", "[[She has a black eye from his fist]].", "[[He kicked her in the ribs]], and they're sore."]

  - id: man-attacked-outside
    title: A man is attacked in the street
    keywords: [assault with injury, aggravated assault, stabbing, shooting]
    speakers: [passerby, employee]
    place: corner
    facts: {incident: attack, wounded_by: [blows, blade, bullet], injured: true, in_progress: false}
    opening:
      tells: [incident, injured]
      say:
        - "[[A man just got attacked out here and he's bleeding]]."
        - "[[Somebody ran up on a guy at the bus stop and hurt him bad]]."
        - "(hard) There's a man down on the sidewalk. I thought he fell, but [[he says somebody did this to him]]."
    details:
      - by: wounded_by
        prompt: "How was he hurt?"
        say:
          blows:
            - "[[He got punched and kicked]], over and over. Nothing was taken."
            - "[[He got hit with a piece of pipe]]. The guy didn't say a word or take anything."
            - "(hard) Somebody yelled knife, but there wasn't one. [[It was all fists]]."
          blade:
            - "[[He got stuck with a knife]], in the side."
            - "[[He got a blade in the back]], two times I think."
            - "(hard) He thought he'd been punched, but [[it was a knife, it went into his stomach]]."
          bullet:
            - "[[He took a bullet in the leg]]."
            - "[[He's been shot]], in the shoulder."
            - "(hard) I heard a bang and figured it was a firecracker, but [[he's got a bullet hole in his arm]]."
      - {ask: awake, prompt: "Is he awake?", say: ["Yes, he's talking.", "Yeah, he's sitting up against the wall."]}
      - {tells: [in_progress], ask: suspect_where, prompt: "Where's the attacker now?", say: ["[[Gone]]. Ran behind the buildings.", "[[Took off]] in a {car}."]}

  - id: worker-attacked
    title: A worker is attacked without warning
    keywords: [assault, battery, assault with a deadly weapon, stabbing]
    speakers: [employee]
    facts: {incident: attack, wounded_by: [blows, blade], injured: true, in_progress: false}
    opening:
      tells: [incident, injured]
      say:
        - "[[Our dishwasher got jumped taking out the trash]], and he's hurt."
        - "[[One of our drivers just came in all bloody, somebody attacked him]] in the lot."
        - "(hard) I thought we were being robbed, but nothing's gone. [[A stranger just went for our night guy and hurt him]]."
    details:
      - by: wounded_by
        prompt: "How was he hurt?"
        say:
          blows: ["[[He got slugged in the jaw]]. I think it's broken.", "[[He was beaten with a stick]], around the head and arms.", "(hard) There's so much blood I thought he'd been stabbed, but it's from his nose. [[He got head-butted]]."]
          blade: ["[[He's been stabbed in the thigh]].", "[[He took a knife in the shoulder]]. We've got towels on it.", "(hard) He says it's just a cut, but [[the knife went straight in under his ribs]]."]
      - {tells: [in_progress], ask: suspect_where, prompt: "Where's the attacker now?", say: ["[[Ran off]]. We've locked the doors.", "[[Gone]], down the alley."]}
    updates:
      - {when: {wounded_by: blows}, set: {wounded_by: blade}, say: ["Wait, we got his jacket off. [[He's been stabbed in the back]], too."]}

  - id: beaten-to-death
    title: A man is beaten and may be dead
    keywords: [homicide, murder, aggravated assault, beating]
    speakers: [passerby, panicked]
    place: corner
    facts: {incident: attack, wounded_by: blows, injured: true}
    opening:
      tells: [wounded_by, incident, injured]
      say:
        - "[[Two men just beat a guy with a bat]] and left him lying here!"
        - "(hard) I think I just saw a murder. [[Some guys jumped out of a car and kicked this man until he stopped moving]]."
    details:
      - {ask: breathing, prompt: "Is he breathing?", say: ["Yes, I can see his chest going. But he's in a bad way.", "He is, yes. He just groaned."]}
      - {ask: suspect_where, prompt: "Where did the attackers go?", say: ["They drove off in a {car}.", "Gone, toward the highway."]}

  - id: wounded-at-party
    title: A guest is wounded at a party
    keywords: [stabbing, knife wound, gunshot wound, person shot]
    speakers: [panicked, relative]
    facts: {incident: wounding, wounded_by: [blade, bullet], injured: true}
    opening:
      tells: [incident, injured]
      say:
        - "[[My friend's bleeding really bad]], some guy attacked him and ran!"
        - "We're at a party and [[some guy just hurt my cousin, he's on the floor]]."
        - "(hard) There was a fight, it's over, the other guy left. But [[my brother's shirt is soaked with blood]]."
    details:
      - by: wounded_by
        prompt: "How was he hurt?"
        say:
          blade: ["[[The guy got him with a kitchen knife]], in the chest.", "[[He got stabbed]]. In the belly.", "(hard) I thought it was only a punch, but [[the guy had a knife, he stabbed him]]."]
          bullet: ["[[The guy pulled a pistol and shot him]].", "[[He got shot in the stomach]].", "(hard) There was a pop, and I didn't know what it was. [[The guy had a gun, and it got him in the hip]]."]
      - {ask: awake, prompt: "Is he awake?", say: ["Yes. Stay with me! Yes, he's awake.", "Yeah, he's looking at me."]}

  - id: killed-in-doorway
    title: A man is shot or stabbed and appears dead
    keywords: [homicide, murder, fatal shooting, fatal stabbing]
    speakers: [panicked, neighbor]
    facts: {incident: wounding, wounded_by: [bullet, blade], injured: true}
    opening:
      tells: [incident, injured]
      say:
        - "[[I think a man just killed my neighbor]]. I saw it from my window."
        - "(hard) My neighbor's lying on his front steps. [[A man went after him not one minute ago]], and I think he's dead."
    details:
      - by: wounded_by
        prompt: "What exactly happened to him?"
        say:
          bullet: ["He answered the door and [[the man shot him]].", "[[The man fired at him twice]], and he dropped."]
          blade: ["He answered the door and [[the man stabbed him]].", "[[The man had a knife and he drove it into him]]."]
      - {ask: suspect_where, prompt: "Where's the attacker now?", say: ["He drove off in a {car}.", "He ran. I can't see him anymore."]}
      - {ask: caller_safe, say: ["I'm inside with the door locked.", "Yes. I'm not going out there."]}

  - id: accidental-gunshot
    title: A man is hit when a gun goes off
    keywords: [accidental shooting, gunshot wound, hunting accident]
    speakers: [panicked, relative]
    facts: {incident: wounding, wounded_by: bullet, injured: true}
    opening:
      tells: [wounded_by, incident, injured]
      say:
        - "My husband was cleaning his pistol and [[it went off into his leg]]."
        - "We were out after deer and [[my buddy caught a slug in the arm]]."
        - "(hard) There's been an accident. [[A rifle fell over and fired and it hit my dad in the foot]]."
    details:
      - {ask: bleeding, say: ["Yes, a lot. I'm pressing on it.", "Some. We've got a shirt tied around it."]}
      - {ask: weapons, prompt: "Where's the gun now?", say: ["Unloaded, on the ground.", "I put it away from us. Nobody's touching it."]}
