# Property that was stolen, lost or found.
beats:
  thief_description:
    ask: suspect_description
    prompt: "What did he look like?"
    say:
      - "Twenties, maybe. Gray hoodie, black sweatpants."
      - "Tall, skinny, green jacket. That's about all I can tell you."
      - "About forty, with a beard and a ball cap."
      - "Short, heavyset, dark coat."
  nobody_hurt_in_crime:
    by: injured
    say:
      false: ["No, [[nobody's hurt]].", "[[No injuries]], no.", "No. [[Just shaken up]]."]

situations:
  - id: bicycle-stolen
    title: A bicycle is stolen
    keywords: [stolen bicycle, larceny, petty theft, residential burglary]
    speakers: [relative, rambler]
    facts: {incident: property_gone, gone_from: [open_area, home], force_or_fear: false, in_progress: false}
    opening:
      tells: [incident]
      say:
        - "[[Somebody made off with my bike]]."
        - "[[My good bicycle's been stolen]], and I only got it in May."
        - "(hard) I've been robbed. [[They got my electric bike]]."
    details:
      - by: gone_from
        say:
          open_area:
            - "[[Right off the front lawn]]. It was leaning on the maple."
            - "[[Out in the side yard]], by the clothesline. Nobody came inside."
            - "[[The rack out by the sidewalk]]. The cable's still hanging there."
            - "(hard) I always keep it in the front hall, but for once [[I left it at the end of the driveway]]."
          home:
            - "[[Out of my front hallway]]. They came right in the house for it."
            - "[[My living room]]. I keep it indoors so this wouldn't happen."
            - "(hard) It's usually out in the yard, but with the rain [[I'd brought it into the kitchen]]. I guess I didn't lock up."
      - tells: [force_or_fear, in_progress]
        ask: saw_it
        prompt: "Did you see who took it?"
        say: ["No, [[it happened while I was out]].", "[[I never saw a soul]]. I got back and it was gone."]
      - {ask: item_description, say: ["Dark green, with a rack on the back.", "It's a blue Trek. I have the serial number somewhere."]}

  - id: tools-stolen
    title: A contractor's tools are stolen
    keywords: [theft from vehicle, larceny from auto, commercial burglary, stolen tools]
    speakers: [employee]
    facts: {incident: property_gone, gone_from: [vehicle, business, open_area], in_progress: false}
    opening:
      tells: [incident, in_progress]
      say:
        - "[[We had a bunch of tools stolen overnight]]."
        - "[[Somebody helped themselves to our saws over the weekend]]."
        - "(hard) I need to report a burglary, I guess. [[Our power tools got taken last night]]."
    details:
      - by: gone_from
        say:
          vehicle:
            - "[[The back of the work van]]. It was parked on the street."
            - "[[Out of the cab of the pickup]]. One of the guys left it unlocked."
            - "(hard) It was all at the shop, [[in the truck out in the lot]]. The building's fine."
          business:
            - "[[Inside our shop]]. They came in through the back door."
            - "[[The stockroom, behind the office]]. A window was left unlatched."
            - "(hard) Normally it all stays on the truck, but [[we'd unloaded into the warehouse]], and that's where they went in."
          open_area:
            - "[[Off the ground at the job site]]. It's just a bare lot, we had a tarp over everything."
            - "[[By the side of the road]], where we're putting in a culvert."
      - {ask: suspect_description, prompt: "Do you have a description of who did it?", say: ["No. Nobody was around.", "Not yet. The owner's going to check for cameras."]}

  - id: shoplifter
    title: Someone leaves a store without paying
    keywords: [shoplifting, retail theft, petty theft, strong arm robbery]
    speakers: [employee]
    facts: {incident: property_gone, gone_from: store_shelf, force_or_fear: [false, true], injured: false}
    opening:
      tells: [incident, gone_from]
      say:
        - "This is {store}. [[A guy just walked out with a cart full of stuff he didn't pay for]]."
        - "I'm at {store}, and [[a man filled his backpack off our shelves and left]]."
        - "[[A customer stuck a bunch of batteries down his coat and went right past the register]]."
        - "(hard) We just got robbed at {store}. [[A guy cleared off a whole shelf and ran]]."
    details:
      - by: force_or_fear
        say:
          false:
            - "No, [[he never said a word or came near anybody]]."
            - "No. [[We're not allowed to stop them, so we just watched]]."
            - "(hard) The cashier's pretty upset, but no. [[He didn't even look at her]]."
          true:
            - "Yes. [[He told the cashier he'd break her jaw if she didn't let go of the stuff]]."
            - "The manager got hold of it, and [[he shoved her into the wall and yanked it back]]."
            - "(hard) Sort of. I didn't see a weapon, but [[he put his fist up and said back off or else]], so we let him have it all."
      - nobody_hurt_in_crime
      - thief_description
    updates:
      - {when: {force_or_fear: false}, set: {force_or_fear: true}, say: ["Hang on. Our cart guy tried to get it back at the door, and [[the man threatened to cut him]], so he let go."]}

  - id: car-taken
    title: A car is taken
    keywords: [stolen vehicle, auto theft, motor vehicle theft, carjacking]
    speakers: [relative, panicked]
    facts: {incident: property_gone, gone_from: parking_spot, force_or_fear: [false, true], injured: false}
    opening:
      tells: [incident, gone_from]
      say:
        - "[[Some guy just drove off in my car]]!"
        - "[[A man took my car]], right out of the parking lot."
        - "[[My car's gone, a guy just took off with it]], and I have no idea who he is."
        - "(hard) I think I just got carjacked. [[A stranger's driving away in my car]]."
    details:
      - by: force_or_fear
        say:
          false:
            - "No, [[I was inside paying]]. I left it running and saw it through the window."
            - "No, [[the car was empty, I was way across the lot]]."
            - "(hard) It scared me to death, but no. [[I was in the store, he never saw me]]."
          true:
            - "Yes! [[He opened my door and dragged me out by the coat]]."
            - "[[He put a gun up to the window and told me to get out]]."
            - "(hard) He never touched me. [[He said he'd kill me if I didn't hand over the keys]], so I did."
      - nobody_hurt_in_crime
      - {ask: vehicle, say: ["A {car}. I don't know the plate.", "It's a {car}, with a dent in the back bumper."]}
    updates:
      - {say: ["I just remembered, my work phone's in the glove box. You might be able to track it."]}

  - id: car-gone-from-lot
    title: A parked car is gone
    keywords: [stolen vehicle, auto theft, motor vehicle theft]
    speakers: [relative, rambler]
    facts: {incident: property_gone, gone_from: parking_spot, in_progress: false}
    opening:
      tells: [gone_from, incident]
      say:
        - "I came out of the store and [[somebody's stolen my car out of the lot]]."
        - "[[My car's been stolen from the curb]]. There's just glass where it was."
        - "(hard) I thought my car had been towed, but the lot says they didn't touch it. [[Somebody's taken it]]."
    details:
      - {ask: vehicle, say: ["A {car}.", "It's a {car}, with a roof rack."]}
      - {tells: [in_progress], say: ["[[Sometime in the last two hours]]. I've got both keys right here.", "[[In the past hour or so]]. Nobody else has a key."]}

  - id: home-ransacked
    title: Valuables are taken from a home
    keywords: [residential burglary, breaking and entering, home invasion, house break-in]
    speakers: [relative, panicked, rambler]
    facts: {incident: property_gone, gone_from: home, force_or_fear: false, in_progress: false}
    variants:
      - {force_or_fear: true, speakers: [relative, panicked]}
    opening:
      tells: [incident, gone_from]
      say:
        - "[[Somebody got in my house and took all my jewelry]]."
        - "[[Somebody's been through my bedroom and the cash is gone out of the dresser]]."
        - "[[Somebody took the TV right out of my living room]], and the laptop."
        - "(hard) We've been robbed! [[Somebody went through every room and took the safe]]."
    details:
      - by: force_or_fear
        say:
          false:
            - "No, [[nobody was home]]. I just got back."
            - "No. [[We were away all weekend]]."
            - "(hard) I'm shaking like a leaf, but no, [[I was out when they came]]."
          true:
            - "Yes. [[There were two of them, and one held a gun on me]]. I'm not hurt."
            - "Yes, there were two men. [[One stood over me with a crowbar and said don't move]]. They didn't hit me."
            - "(hard) They didn't lay a hand on me, but [[they said they would if I didn't show them where everything was]]."
      - {ask: how_entered, say: ["Through the back door.", "The slider, off the deck.", "The side door. I don't think it was even locked."]}
      - {tells: [in_progress], ask: anyone_inside, prompt: "Is anyone still inside?", say: ["No, [[they're gone]].", "No. [[I've looked in every room]]."]}

  - id: business-broken-into
    title: A closed business is broken into
    keywords: [commercial burglary, business break-in, breaking and entering]
    speakers: [employee]
    facts: {incident: property_gone, gone_from: business, in_progress: false}
    opening:
      tells: [incident, gone_from, in_progress]
      say:
        - "I came in to open the diner and [[the cash drawer's been emptied overnight]]."
        - "[[Someone got into our office last night and took the computers]]."
        - "(hard) We got robbed. [[Sometime after closing they took the safe out of the back room]]."
    details:
      - {ask: how_entered, say: ["They pried the back door.", "There's a window out on the alley side.", "I can't tell. Nothing's broken, so maybe we left a door unlocked."]}
      - {ask: anyone_inside, prompt: "Is anyone inside?", say: ["No, we walked through. They're long gone.", "No. I've looked, and now I'm waiting in my car."]}
      - {hard: true, ask: anything_else, say: ["We have an alarm, but it never went off.", "We had some petty cash go missing last year, but nothing like this."]}

  - id: burglars-seen
    title: A neighbor sees a house being emptied
    keywords: [burglary in progress, residential burglary, breaking and entering]
    speakers: [neighbor, text]
    facts: {incident: property_gone, gone_from: home, in_progress: true}
    opening:
      tells: [incident, gone_from, in_progress]
      say:
        - "[[Two men are passing stuff out the window of the house next door]]. TVs and things."
        - "[[Some guys climbed into the house across the street and they're hauling things out]]."
        - "(hard) There's some men next door I took for movers, but they kicked the door, and [[now they're carrying my neighbor's things out of the house]]."
    details:
      - {ask: anyone_inside, prompt: "Are the owners home?", say: ["No, they're in Florida. I have the only key.", "No, they're both at work. Nobody should be there."]}
      - {ask: vehicle, prompt: "Do you see a vehicle?", say: ["A {car}, backed up the driveway.", "A white van, no lettering."]}
    updates:
      - {say: ["They're pulling out now, toward {street2}."]}

  - id: street-mugging
    title: Someone is made to give up a wallet or phone
    keywords: [mugging, street robbery, strong arm robbery, armed robbery]
    speakers: [relative, panicked]
    place: corner
    facts: {incident: property_gone, gone_from: person, force_or_fear: true, crime_weapon: [none, knife, gun], injured: false}
    opening:
      tells: [incident, gone_from]
      say:
        - "[[A guy just took my wallet off me]], right on the sidewalk."
        - "[[This man came up and took my bag]], it's got everything in it."
        - "(hard) My phone's been stolen. [[A man just took it off me]] at the bus stop."
    details:
      - tells: [force_or_fear]
        say:
          - "Yes. [[He backed me up to a wall and said give it here or get hurt]]."
          - "Yes. [[He had me by the collar until I let go]]."
          - "(hard) He never raised his voice, but [[he said I'd get hurt if I didn't hand it over]]."
      - by: crime_weapon
        say:
          none: ["No, [[his hands were empty]].", "[[Not that I saw]]."]
          knife: ["[[He had a knife]], down by his leg.", "Yes, [[a box cutter]]."]
          gun: ["[[There was a gun in his waistband]]. He made sure I saw it.", "Yes, [[a little black pistol]]."]
      - nobody_hurt_in_crime
      - thief_description

  - id: counter-holdup
    title: A clerk or teller is held up
    keywords: [commercial robbery, bank robbery, holdup, armed robbery]
    speakers: [employee]
    facts: {incident: property_gone, gone_from: business, force_or_fear: true, injured: false}
    opening:
      tells: [incident, gone_from]
      say:
        - "[[A man just left with everything in my register]]."
        - "This is the credit union. [[A man just got all the cash from a teller's drawer]]."
        - "(hard) I don't know if our alarm went through. [[A guy came in and stole the day's cash]]."
    details:
      - tells: [force_or_fear]
        say:
          - "Yes. [[He had a note that said he'd start shooting]] if he didn't get it."
          - "Yes, [[he pointed a gun and made us all get on the floor]]."
          - "(hard) I never saw a weapon. [[He kept a hand in his pocket and said don't make me use this]]."
      - nobody_hurt_in_crime
      - thief_description
      - {ask: suspect_where, prompt: "Which way did he go?", say: ["On foot, toward {street2}.", "He got in a {car}. I couldn't see which way it turned."]}

  - id: purse-gone-at-park
    title: A bag or phone is gone after a day at the park
    keywords: [lost property, lost wallet, larceny, petty theft]
    speakers: [relative, rambler]
    facts: {incident: property_gone, gone_from: open_area, item_mislaid: [true, false]}
    opening:
      tells: [incident, gone_from]
      say:
        - "[[I had my wallet with me out at the ball field, and now it's gone]]."
        - "[[My phone's gone. I had it with me on the lawn at {park}]]."
        - "[[I came to the playground with my camera and I don't have it anymore]]."
    details:
      - by: item_mislaid
        prompt: "What happened to it?"
        say:
          true:
            - "[[It must have dropped out of my bag]], the zipper's broken. Nobody came near me."
            - "[[I set it down in the grass and I can't find the spot]]. It's my own fault."
            - "(hard) I thought at first it was stolen, but no. [[There's a hole right through my bag]]."
          false:
            - "It was on the bench, and [[a kid scooped it up and ran]] while I was over at the fountain."
            - "[[A woman saw a man take it off my blanket]] while I was at the restroom."
            - "(hard) I figured I'd lost it, but [[somebody just showed me a video of a guy lifting it off the picnic table]]."
      - {ask: when, say: ["About an hour ago.", "Twenty minutes or so."]}

  - id: valuables-lost
    title: Someone needs a report for something lost
    keywords: [lost property, lost license plate, lost passport]
    speakers: [relative, rambler]
    facts: {incident: property_gone, item_mislaid: true}
    opening:
      tells: [incident, item_mislaid]
      say:
        - "[[My wedding ring slipped off somewhere]] when I was out walking, and the insurance wants a report."
        - "[[I dropped my passport somewhere downtown]] and I can't find it."
        - "[[I lost my work badge someplace]] between the bank and home, and they want a report."
        - "(hard) My keys are missing, the whole ring. [[They fell off my belt somewhere]]."
    details:
      - {ask: when, say: ["Yesterday afternoon. I've been back over the whole route.", "Two days ago. I kept hoping somebody would turn it in."]}
      - {hard: true, ask: anything_else, say: ["My sister thinks I got pickpocketed, but there was nobody anywhere near me."]}

  - id: wallet-found
    title: Someone finds a wallet or phone
    keywords: [found property, found wallet, recovered property]
    speakers: [passerby, neighbor, employee]
    facts: {incident: property_found}
    opening:
      tells: [incident]
      say:
        - "[[I picked up somebody's wallet]] off the sidewalk. The money's all still in it."
        - "[[Somebody dropped a ring of keys]] out front, and I'd like to turn them in."
        - "(employee) [[A customer left her purse here]] last week and never came back."
        - "(hard) I've got a phone here that isn't mine. [[It was lying on a bench and I picked it up]]."
    details:
      - {ask: what_needed, say: ["Could an officer come pick this up?", "I just want to hand it over to someone."]}

  - id: bicycle-found
    title: A bicycle is left in a yard
    keywords: [found property, found bicycle, abandoned property]
    speakers: [neighbor, rambler]
    facts: {incident: property_found}
    opening:
      tells: [incident]
      say:
        - "[[There's a bike in my hedge that isn't mine]]. Somebody must be looking for it."
        - "[[A kid's bicycle turned up on my lawn]] and nobody on the street claims it."
        - "(hard) Somebody's been on my property and left a bike. [[I found it down in my ditch]], and I'd like it to get back to its owner."
    details:
      - {ask: item_description, say: ["Red, with a bell.", "Silver, with a flat front tire."]}
      - {ask: when, prompt: "How long has it been there?", say: ["Three days now.", "Since the weekend."]}
