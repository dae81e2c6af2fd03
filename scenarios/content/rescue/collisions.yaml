beats:
  crash_injuries_seen:
    by: crash_injuries
    say:
      nobody:
        - "No, [[everybody says they're fine]]."
        - "[[Not a scratch on anybody]]."
        - "I asked, and [[nobody's hurt]]."
        - "No. [[It's all bent metal, no one needs a medic]]."
        - "(officer) Negative, [[no complaints of pain]]."
        - "(hard) I was sure somebody would be, but I asked, and [[no one's hurt at all]]."
        - "(hard) Shaken up, that's all. [[Nobody has any pain or any cuts]]."
      somebody:
        - "Yes, [[there's a woman bleeding from her forehead]]."
        - "[[The man who was driving says his chest hurts]] where the belt caught him."
        - "[[There's a guy holding his arm]], and it doesn't look straight."
        - "Yeah, [[one woman's knee is all cut up]]."
        - "(officer) Affirmative, [[one complaining of neck pain]]."
        - "(hard) The driver said no at first, but [[now she says her neck really hurts]]."
      not_known:
        - "[[I couldn't tell you]], I haven't gone up to it."
        - "[[No idea]]. I didn't get close enough."
  crash_occupants_seen:
    by: crash_occupants
    say: &occupants
      all_out:
        - "No, [[everyone's out and on the side of the road]]."
        - "[[Nobody's left inside]], I looked."
        - "No. [[Everybody got out on their own]]."
        - "(officer) Negative, [[all parties are out]]."
        - "(hard) One door's jammed shut, but [[everybody climbed out the other side]]."
      free_inside:
        - "No. Somebody's still sitting inside, but [[the doors open fine and nothing's holding them]]."
        - "[[Nobody's stuck]]. The driver's just staying in the seat with the door open."
        - "(officer) Negative. [[One still seated, doors open, not pinned]]."
        - "(hard) The driver's still in there, but only to look for a phone. [[The door's wide open]]."
      pinned:
        - "Yes, [[the door's crushed in and the driver can't get out]]."
        - "[[The driver's leg is jammed between the seat and the door]]."
        - "People are pulling on the doors and [[they can't get the driver out]]."
        - "[[The driver's wedged behind the wheel]]."
        - "(officer) Affirmative, [[one pinned]]."
        - "(hard) No, they're getting out. Wait, no. [[The driver's foot is caught under the pedals and it won't come free]]."
      not_known:
        - "[[I don't know]]. I haven't seen anybody get out."
        - "[[I can't tell if anyone's still in there]]."
situations:
  - id: crash-at-intersection
    title: Two cars collide at an intersection
    keywords: [traffic collision, motor vehicle accident, car crash, auto accident]
    speakers: [passerby, neighbor, officer]
    place: corner
    facts: {incident: collision, crash_with: vehicle, crash_force: low_speed, crash_injuries: [nobody, somebody], crash_occupants: [all_out, free_inside, pinned]}
    never: [{crash_injuries: nobody, crash_occupants: pinned}]
    opening:
      tells: [incident, crash_with]
      say:
        - "[[Two cars just hit each other]] at the light."
        - "[[A minivan turned left in front of a {car}]] and they hit."
        - "Somebody rolled through the stop sign and [[ran into the side of a pickup]]."
        - "(neighbor) [[Two cars have run into each other]] at our corner again."
        - "(officer) {patrol}, I just rolled up on [[a two-car crash]]."
        - "(officer) {patrol}, show me out with [[a two-vehicle collision]]."
        - "(officer) {patrol}, [[two cars just collided]] in front of me."
        - "(hard) There's glass everywhere and a horn that won't quit. [[A taxi and a {car} ran into each other]]."
    details:
      - by: crash_force
        prompt: "How fast were they going?"
        say:
          low_speed: ["[[Not fast]], fifteen or twenty.", "[[Pretty slow]]. They'd both hit the brakes.", "(officer) [[Low speed]], by the look of it."]
      - crash_injuries_seen
      - crash_occupants_seen
      - {hard: true, ask: blocking, say: ["One lane is. People are going around.", "Partly. Traffic's backing up past the bank.", "(officer) One lane."]}
    updates:
      - {when: {crash_injuries: nobody}, set: {crash_injuries: somebody}, who: Second caller, say: ["I'm at that crash. [[One of the drivers is getting a bad pain in her neck]] now."]}
      - {when: {crash_injuries: somebody, crash_occupants: free_inside}, set: {crash_occupants: pinned}, say: ["The driver just tried to get out and can't. [[One leg is caught under the dash]]."]}
      - {say: ["A tow truck just pulled up."]}

  - id: car-into-fixed-object
    title: A car runs off the street into something
    keywords: [traffic collision, single vehicle accident, vehicle into object, collision with extrication]
    speakers: [neighbor, passerby]
    facts: {incident: collision, crash_with: [small_object, large_object], crash_injuries: [nobody, somebody], crash_occupants: all_out}
    variants:
      - {crash_injuries: somebody, crash_occupants: all_out}
      - {crash_injuries: not_known, crash_occupants: not_known, crash_force: low_speed}
      - {crash_injuries: somebody, crash_occupants: pinned}
    opening:
      tells: [incident]
      say:
        - "[[A car just jumped the curb and crashed]]."
        - "[[Somebody missed the turn and wrecked]]."
        - "[[A {car} went right off the road]] and hit something."
        - "(hard) It sounded like a bomb going off. [[A car just crashed]], I watched it happen."
    details:
      - by: crash_with
        say:
          small_object:
            - "[[A hydrant]]. It's still standing."
            - "[[The picket fence]]. It took out about three sections."
            - "[[One of those short posts that keep cars off the path]]."
            - "[[The speed limit sign]]. It's bent flat."
            - "(hard) It was headed right for the big oak, but it missed and [[only got a street sign]]."
          large_object:
            - "[[A huge oak tree]]. The front end's all smashed in."
            - "[[The concrete support for the overpass]], dead on."
            - "[[A big stone retaining wall]]. The hood's folded up."
            - "(hard) Just a fence, at first. Then it kept going [[straight into the trunk of a big old tree]]."
      - by: crash_force
        say:
          low_speed: ["[[Regular street speed]], twenty-five or so.", "[[It wasn't speeding]]. Twenty-five, maybe."]
      - crash_injuries_seen
      - {by: crash_occupants, when: {any: [{crash_with: large_object}, {crash_occupants: {not: pinned}}]}, say: *occupants}
      - by: crash_occupants
        when: {crash_with: small_object}
        say:
          pinned:
            - "Yes. It slid in sideways, and [[the door's bent in on the driver's leg]]."
            - "Yes, [[the driver's foot is jammed under the pedals and won't come free]]."
    updates:
      - {when: {crash_occupants: not_known}, set: {crash_occupants: pinned, crash_injuries: somebody}, who: Second caller, say: ["I'm at the car that crashed. [[The driver's bleeding and his legs are caught]]."]}

  - id: rollover-crash
    title: A vehicle rolls over
    keywords: [rollover, overturned vehicle, traffic collision with extrication, vehicle entrapment]
    speakers: [passerby, neighbor, panicked]
    place: corner
    facts: {incident: collision, crash_force: rollover, crash_injuries: somebody, crash_occupants: [all_out, pinned]}
    variants:
      - {crash_injuries: nobody, crash_occupants: all_out, speakers: [passerby, neighbor]}
      - {crash_injuries: not_known, crash_occupants: not_known}
    opening:
      tells: [incident, crash_force]
      say:
        - "[[There's a pickup on its roof]] in the ditch!"
        - "[[An SUV flipped]], it went over twice."
        - "[[A car's upside down]] on the side of the road."
        - "A van caught the shoulder and [[went over and over into the field]]."
        - "(hard) A car slid off the shoulder, kind of slowly, and then [[it tipped and ended up wheels in the air]]."
    details:
      - crash_occupants_seen
      - crash_injuries_seen
      - {ask: flames_or_smoke, say: ["No, just dust.", "No, nothing like that."]}
    updates:
      - {when: {crash_occupants: all_out}, set: {crash_occupants: pinned, crash_injuries: somebody}, say: ["Wait, we missed one. [[There's a boy in the back, he's hurt and we can't get him out]]."]}

  - id: highway-crash
    title: A crash on the highway
    keywords: [freeway accident, major traffic collision, head-on collision, injury accident]
    speakers: [passerby]
    place: none
    facts: {incident: collision, crash_with: vehicle, crash_force: [low_speed, high_speed], crash_injuries: not_known, crash_occupants: not_known}
    variants:
      - {crash_force: high_speed, crash_injuries: somebody, crash_occupants: [pinned, all_out]}
    opening:
      tells: [incident, crash_with]
      say:
        - "[[A pickup and a car just collided]] on the highway."
        - "[[There's a wreck, two vehicles]], I saw it happen."
        - "[[Two cars just crashed]] up ahead of me. I've pulled over."
        - "[[A box truck just hit a {car}]] right in front of me."
    details:
      - {ask: address, say: ["{highway}, just past {street}.", "On {highway}, maybe a half mile before {street}."]}
      - by: crash_force
        prompt: "How fast were they going?"
        say:
          low_speed:
            - "[[Barely moving]], it's stop and go here. It was a bump from behind."
            - "[[Ten miles an hour]], maybe. Everyone's crawling through the roadwork."
            - "(hard) People do seventy through here, but it's backed up today. [[It was about walking speed]]."
          high_speed:
            - "[[Sixty at least, and it was head-on]]."
            - "[[Full highway speed]]. Nobody even touched the brakes."
            - "[[Seventy, easy]]. There's an engine lying in the road."
            - "(hard) One of them was stopped, actually. But [[the other one plowed in doing sixty-five]]."
      - crash_injuries_seen
      - crash_occupants_seen

  - id: crash-without-details
    title: A crash that the caller knows nothing about
    keywords: [traffic collision, accident with unknown injuries, motor vehicle accident]
    speakers: [passerby, employee]
    place: corner
    facts: {incident: collision, crash_injuries: not_known, crash_occupants: not_known}
    opening:
      tells: [incident]
      say:
        - "(employee) A customer came in and said [[there's been a car accident]] up the road, and then she left."
        - "(employee) Our delivery driver says [[he passed a wreck]], and to call it in."
        - "(passerby) A man going the other way yelled that [[there's a car crash]] up ahead."
        - "(passerby) Somebody flagged me down and said to report [[a car accident]]. Then he drove off."
    details:
      - {by: crash_injuries, say: {not_known: ["[[Nobody said anything about that]].", "[[I wasn't told]]."]}}
      - {by: crash_occupants, say: {not_known: ["[[I don't know that either way]]. That's all I've got.", "[[No idea]], I never saw it myself."]}}
    updates:
      - {set: {crash_occupants: pinned, crash_injuries: somebody}, who: Second caller, say: ["I'm at this crash, and [[a woman's hurt and pinned in her car]]."]}

  - id: rear-ended-driver
    title: A driver reports their own minor crash
    keywords: [fender bender, property damage accident, minor traffic collision, vehicle versus deer]
    speakers: [self]
    place: corner
    facts: {incident: collision, crash_with: [vehicle, animal], crash_force: low_speed, crash_injuries: [nobody, somebody], crash_occupants: all_out}
    opening:
      tells: [incident]
      by: crash_with
      say:
        vehicle:
          - "[[I just got rear-ended]]."
          - "[[A lady backed into my car]], and I guess I need a report."
          - "[[I slid into the car in front of me]]. It's my fault."
          - "(hard) My car's dead and I need a tow. [[A guy in a van ran into it]] while I was waiting to turn."
        animal:
          - "[[I hit a deer]]. It ran off, but my hood's a mess."
          - "(hard) A deer came out of nowhere and [[I drove right into it]]. It's gone, it took off into the woods."
    details:
      - by: crash_force
        prompt: "How fast was the impact?"
        say:
          low_speed: ["[[Slow]]. Ten or fifteen miles an hour.", "[[Not fast at all]], the airbags didn't go off."]
      - by: crash_injuries
        say:
          nobody:
            - "No, [[nobody's hurt]]. I'm just mad."
            - "[[No injuries]], only the car."
            - "(hard) My hands are shaking like crazy, but no, [[nothing hurts, and no one else is hurt]]."
          somebody:
            - "[[My neck's really starting to hurt]]."
            - "[[My daughter hit her mouth and it's bleeding]]."
            - "(hard) Not really. I mean, [[my wrist is swelling up and I can't turn it]]."
      - {by: crash_occupants, say: {all_out: ["No, [[everyone's out]].", "No. [[Nobody's still in a car]]."]}}
    updates:
      - {when: {crash_injuries: nobody}, set: {crash_injuries: somebody}, say: ["Actually, now that I'm standing here, [[my back's hurting pretty badly]]."]}

  - id: driver-pulls-out
    title: A driver pulls out and hits someone
    keywords: [pedestrian struck, vehicle versus pedestrian, bicyclist struck, auto versus bicycle]
    speakers: [passerby, employee, neighbor]
    facts: {incident: collision, crash_with: [pedestrian, bicycle, vehicle], crash_force: low_speed, crash_injuries: somebody, crash_occupants: all_out}
    opening:
      tells: [incident]
      say:
        - "[[There's been an accident]], a car was pulling out of the lot."
        - "A {car} came out of the driveway without looking and [[there was a crash]]."
        - "[[I just saw an accident]]. A car was backing out of a parking space."
        - "(hard) I want to report [[a traffic collision]]. A pickup was turning right, and the driver never looked."
    details:
      - by: crash_with
        say:
          pedestrian: ["[[A woman who was walking across]].", "[[A lady on foot]], with her groceries.", "(hard) It just missed another car, and then [[it caught a woman on the sidewalk]]."]
          bicycle: ["[[A woman on a bike]].", "[[A girl pedaling along in the bike lane]].", "(hard) I thought it was a motorcycle, but [[it's a woman on a regular ten-speed]]."]
          vehicle: ["[[Another car]], with a woman driving.", "[[A woman's station wagon]], on the fender.", "(hard) It just missed a kid on a bike and [[hit a woman's car]] instead. The kid rode off."]
      - {by: crash_force, say: {low_speed: ["[[Slow]], ten miles an hour maybe.", "[[Not fast]]."]}}
      - by: crash_injuries
        say:
          somebody: ["Yes, [[she's holding her shoulder and crying]].", "[[Her wrist looks broken]]. She's talking, though.", "[[She's got a cut over her eye]]."]
      - {by: crash_occupants, say: {all_out: ["No, [[nobody's stuck. She's sitting on the curb]].", "No, [[everyone's over on the curb now]]."]}}

  - id: child-struck-by-car
    title: A child is hit by a car
    keywords: [pedestrian struck, child hit by car, vehicle versus bicycle, injury accident]
    speakers: [panicked, child, neighbor]
    facts: {incident: collision, crash_with: [pedestrian, bicycle], crash_injuries: somebody, age: 5..12, sex: [male, female]}
    opening:
      tells: [incident]
      by: crash_with
      say:
        pedestrian:
          - "{Person} ran out after a ball and [[a car hit {him}]]!"
          - "[[A van knocked {person} down in the crosswalk]]!"
          - "(child) [[A car bumped {person}]] when we were walking across the street."
          - "(child) {Person} ran in the street and [[a car hit {him}]]."
        bicycle:
          - "[[A truck knocked {person} off {his} bike]]!"
          - "{Person} was riding {his} bicycle and [[a car ran right into {him}]]!"
          - "(child) [[A car hit {person} on {his} bike]]."
          - "(child) We were riding bikes and [[a car knocked {person} over]]."
    details:
      - by: crash_injuries
        ask: where_hurt
        say:
          somebody: ["[[{His} leg]]. {He}'s screaming that it hurts.", "[[{His} head's bleeding]], and {his} arm.", "(child) [[{His} leg hurts]] and {he}'s crying."]
      - {ask: anyone_trapped, say: ["No, {he}'s on the grass. The driver stopped.", "(child) No. {He}'s on the sidewalk."]}
      - age

  - id: boats-collide
    title: A boat runs into something
    keywords: [boating accident, watercraft collision, jet ski accident]
    speakers: [passerby, employee, neighbor]
    place: none
    facts: {incident: boat_collision, crash_injuries: [nobody, somebody]}
    opening:
      tells: [incident]
      say:
        - "[[A jet ski just ran into a pontoon boat]]."
        - "[[Two boats hit each other]] coming in to the ramp."
        - "[[A fishing boat just backed hard into another boat]] by the fuel dock."
        - "(hard) We've got a problem out on the lake. [[A ski boat came in too hot and rammed a sailboat]]."
    details:
      - {ask: address, say: ["{lake}, at the launch on {street}.", "The marina on {street}, on {lake}."]}
      - by: crash_injuries
        say:
          nobody: ["No, [[everybody's fine]]. It's just cracked fiberglass.", "[[Nobody got hurt]]. They're swapping insurance."]
          somebody: ["Yes, [[a girl got thrown against the rail and her arm's broken]].", "[[One man split his head open]] when they hit."]
      - {ask: anything_else, say: ["Nothing's sinking. They both made it to the dock on their own.", "They're both tied up at the dock now, and everybody's ashore."]}
