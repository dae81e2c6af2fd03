# Noise, and animals that have bitten nobody.
beats:
  noise_how_long:
    ask: when
    prompt: "How long has this been going on?"
    say: ["Going on two hours.", "Forty-five minutes, at least.", "Over an hour now. I kept thinking it would stop."]
  animal_hurt_nobody:
    by: injured
    prompt: "Has anyone been bitten or hurt?"
    say:
      false:
        - "No, [[nothing like that]]."
        - "No, [[nobody's been bitten]]."
        - "No, [[everybody's fine]]."
        - "(child) No. [[It didn't bite anybody]]."

situations:
  - id: neighbors-dog
    title: A neighbor's dog is a nuisance
    keywords: [barking dog, dog at large, loose dog, animal complaint]
    speakers: [neighbor, rambler]
    facts: {incident: animal_complaint, animal_trouble: [barking, loose], injured: false}
    opening:
      tells: [incident]
      say:
        - "[[It's about the dog next door]]. Again."
        - "[[Somebody has got to do something about my neighbor's dog]]."
        - "(hard) I love animals, I do, but [[I've had it with the dog across the way]]."
    details:
      - by: animal_trouble
        prompt: "Where is the dog, and what's it doing?"
        say:
          barking:
            - "[[In their fenced yard, barking its head off]]. It never stops."
            - "[[Inside their house, howling at the window]]. I can hear it over my TV."
            - "[[On their deck, behind the gate, yap yap yap]]. I work nights and I can't sleep."
            - "(hard) It sounds vicious, but it never gets out. [[It just sits in its pen and bays]]."
          loose:
            - "[[It dug under the fence, and it's running up and down the street]]."
            - "[[Three yards over, in somebody's garbage]]. They just open the door and let it go."
            - "(hard) It's always been a barker, but [[now it's slipped its chain and it's out in the road]]."
      - animal_hurt_nobody
      - noise_how_long
    updates:
      - {when: {animal_trouble: barking}, set: {animal_trouble: loose}, say: ["Well, it's quit the racket, because [[it got out, and it's running loose down the block]]."]}

  - id: livestock-out
    title: Farm animals are out
    keywords: [loose livestock, animal in roadway, cows in road, animal at large]
    speakers: [passerby, neighbor]
    place: corner
    facts: {incident: animal_complaint, animal_trouble: loose}
    opening:
      tells: [incident, animal_trouble]
      say:
        - "[[There's five or six cows out]], just wandering along the shoulder."
        - "[[Somebody's horse is trotting down the road]] by itself. No saddle or anything."
        - "(hard) There's going to be a wreck out here. [[A bunch of goats got through a fence]] and cars are swerving."
    details:
      - {ask: anyone_hurt, prompt: "Has anything been hit?", say: ["No, not yet.", "No. Everybody's slowing down, thank goodness."]}

  - id: sick-raccoon
    title: A wild animal may be rabid
    keywords: [rabid animal, sick wildlife, animal control, wild animal]
    speakers: [relative, rambler, child]
    facts: {incident: animal_complaint, animal_trouble: rabid, injured: false}
    opening:
      tells: [incident, animal_trouble]
      say:
        - "[[There's a raccoon in our yard walking in circles and drooling]]."
        - "[[We've got a skunk out back that keeps falling over and snapping at the air]]."
        - "(hard) Something's staggering around my driveway like it's drunk. [[It's a fox, with foam all over its mouth]]."
        - "(child) [[There's a raccoon by our swings and it has spit all over its face]] and it's walking funny. My mom said to call."
    details: [animal_hurt_nobody]

  - id: dog-menacing
    title: A dog is going after people
    keywords: [vicious dog, aggressive dog, dangerous animal, animal control]
    speakers: [panicked, passerby]
    facts: {incident: animal_complaint, animal_trouble: menacing, injured: false}
    opening:
      tells: [incident, animal_trouble]
      say:
        - "[[There's a huge dog out here charging at people]], teeth and everything!"
        - "(hard) A dog's going after the mailman! He's climbed up on his truck, and [[it's snarling and lunging at him]]."
    details:
      - animal_hurt_nobody
      - {ask: animal, prompt: "What kind of dog is it?", say: ["Some kind of shepherd. I don't see an owner.", "Big and brown, with a piece of rope on its collar."]}

  - id: stray-turns-up
    title: A stray has turned up
    keywords: [stray dog, found animal, animal control]
    speakers: [relative, rambler, text]
    facts: {incident: animal_complaint, animal_trouble: stray}
    opening:
      tells: [incident, animal_trouble]
      say:
        - "[[A skinny dog with no collar has been living under our porch]] for three days."
        - "(hard) We've got a visitor who won't leave. [[It's a beagle, no tags, and nobody on the street knows him]]."
    details:
      - {ask: animal, prompt: "How is the dog acting?", say: ["Friendly. Mostly just hungry.", "Shy, but no trouble. We can't keep him, is all."]}

  - id: carcass-in-road
    title: A dead animal by the road
    keywords: [dead animal, dead deer, carcass removal, road kill]
    speakers: [passerby, neighbor]
    place: corner
    facts: {incident: animal_complaint, animal_trouble: dead}
    opening:
      tells: [incident, animal_trouble]
      say:
        - "[[There's a dead deer lying half on the shoulder]]."
        - "(hard) I almost ran over something out here. [[There's a big dead buck]] at the edge of the road."
    details:
      - {ask: saw_it, prompt: "Did you see it get hit?", say: ["No, it's been there a while. The crows have found it.", "No. There's no car here or anything, it's just lying there."]}

  - id: loud-neighbors
    title: The neighbors are too loud
    keywords: [loud party, loud music, noise disturbance, noise complaint]
    speakers: [neighbor, rambler, text]
    facts: {incident: noise, noise_from: [party, music], in_progress: true}
    opening:
      tells: [incident, in_progress]
      say:
        - "[[I can't sleep with what's coming from next door]]."
        - "[[The students behind me are at it again]], and I have to be up at five."
        - "(hard) It sounds like a riot at the neighbors'. [[The noise is actually rattling my windows]]."
    details:
      - by: noise_from
        say:
          party:
            - "[[Forty people in a backyard, all singing]]."
            - "[[A DJ, and a lot of whooping and laughing]]."
            - "(hard) A lot of screaming and laughing. [[It's somebody's birthday and they've got karaoke]]."
          music:
            - "[[Bass. Just thump, thump, thump]] off their stereo."
            - "(hard) Bang, bang, bang, over and over. [[It's a drum set]], and now the guitar's started."
      - {ask: got_physical, prompt: "Is anyone fighting?", say: ["No, nothing like that. It's just loud.", "No, no fighting."]}
      - noise_how_long
    updates:
      - {who: Second caller, say: ["I'm on {street}. Has anyone called about that racket? It's keeping my baby up."]}

  - id: machinery-at-dawn
    title: Heavy equipment wakes the street
    keywords: [construction noise, noise disturbance, loud equipment]
    speakers: [neighbor, rambler]
    facts: {incident: noise, noise_from: machinery}
    opening:
      tells: [incident]
      say: ["It's not even light out and [[the racket from the lot next door has the whole house up]].", "(hard) [[There's a pounding outside that's shaking my dishes]]. I thought something had blown up."]
    details:
      - tells: [noise_from]
        say: ["[[A jackhammer and an excavator]]. It's the crew putting up those apartments.", "[[The builders' pile driver]], and a dump truck that beeps every time it backs up."]
      - noise_how_long

  - id: car-blaring
    title: A car is blaring outside
    keywords: [car alarm, vehicle alarm, horn honking, noise disturbance]
    speakers: [neighbor, employee]
    facts: {incident: noise, noise_from: [car_alarm, car_horn]}
    opening:
      tells: [incident]
      say: ["[[There's a {car} out front that keeps blaring]].", "[[A car across the street has been making a racket]] for ten minutes."]
    details:
      - by: noise_from
        say:
          car_alarm:
            - "[[It's the anti-theft siren]], with the lights flashing. Nobody's in it or near it."
            - "[[Its alarm. It cycles through all the different tones]]. I don't see anyone around."
            - "(hard) Honking and flashing, with nobody in it. [[Something tripped its security system]]."
          car_horn:
            - "[[The driver's leaning on the horn]]. I guess he's waiting on somebody."
            - "(hard) I took it for an alarm, but [[there's a woman sitting in it, honking]] for someone to come out."
      - {ask: blocking, say: ["No, it's in a regular space.", "No, it's parked fine."]}
