situations:
  - id: crash-with-a-patient
    title: A crash in which someone is hurt
    keywords: [traffic accident with injuries, motor vehicle accident, injury collision, vehicle crash]
    speakers: [passerby, neighbor]
    place: corner
    facts: {incident: medical, complaint: traffic_injury, wreck_kind: ordinary, injured: true, trapped: false, sex: [male, female], consciousness: alert, breathing: normal}
    variants:
      - {wreck_kind: [bus, rollover, very_fast, chemical_leak]}
      - {trapped: true}
      - {consciousness: not_alert, breathing: [normal, abnormal]}
      - {consciousness: unconscious, breathing: [normal, absent]}
      - {wound_flow: heavy}
      - {trapped: true, consciousness: not_alert, hard: true}
      - {wreck_kind: null, injured: null, trapped: null, consciousness: null, breathing: null, secondhand_report: true}
    opening:
      - when: {secondhand_report: true}
        tells: [incident, complaint]
        say:
          - "[[There's been a wreck]]."
          - "I need to report [[a crash]]. It only just happened."
          - "[[There's been an accident on the road]], you'd better send somebody."
          - "I'm calling about [[a collision]]."
      - when: {wreck_kind: ordinary, consciousness: alert, trapped: false, wound_flow: null}
        tells: [incident, complaint]
        say:
          - "[[There's been a wreck]], you'd better send somebody."
          - "I just saw [[a car accident]]."
          - "[[There's been a crash]] right in front of me."
      - when: {any: [{wreck_kind: [bus, rollover, very_fast, chemical_leak]}, {consciousness: [not_alert, unconscious]}, {trapped: true}, {wound_flow: heavy}]}
        tells: [incident, complaint]
        say:
          - "[[There's been a crash]], get people out here now!"
          - "I just saw [[a wreck]], and you need to hurry!"
          - "[[There's been an accident]], right in front of me! Send help, quick!"
          - "We need help out here, [[there's been a crash]]!"
    details:
      - tells: [secondhand_report]
        when: {secondhand_report: true}
        say:
          - "No, [[I only heard the bang]]. I can't see it from here."
          - "No, [[somebody flagged me down and said to call]]. I don't know any more."
          - "Not anymore. [[I went by too fast to see anything]]."
          - "No. [[A driver shouted it to me and took off]], that's all I have."
      - &wreck_kind
        by: wreck_kind
        prompt: "What hit what?"
        say:
          ordinary:
            - "[[One car ran into the back of another]], maybe twenty-five miles an hour."
            - "[[Two cars, going regular town speed]]. The fenders are all crumpled."
            - "[[A {car} turned into the side of a sedan]]. Neither was going all that fast."
            - "(self) [[I ran into the back of a van]], doing about twenty-five."
            - "(self) [[A {car} pulled out and I hit its side]], at regular town speed."
            - "(hard) It sounded like a bomb, but it was [[two cars going about twenty-five]], no faster."
          bus:
            - "[[A full city bus and a dump truck]]."
            - "[[A tour bus went into a wall]], and it's packed."
            - "[[A train hit a van]] at the crossing."
            - "[[It's a pileup]], a dozen cars at least."
          rollover:
            - "[[A pickup flipped over and over]] and landed on its roof."
            - "[[A car knocked someone off a motorcycle]]."
            - "[[An SUV rolled down the embankment]]."
            - "[[A car hit the curb and went end over end]]."
          very_fast:
            - "[[A car doing ninety, easily]], went into the back of a truck."
            - "[[Two cars were racing flat out]] and one hit a wall."
            - "[[A car hit a tree at full freeway speed]], no brakes at all."
            - "[[A {car} going about a hundred]] hit the barrier."
          chemical_leak:
            - "A car bumped a tanker, and [[some chemical's pouring out of the tank]]."
            - "A car and a delivery truck. [[Drums marked corrosive are leaking]] on the road."
            - "A van clipped a pool supply truck, and [[there's a cloud of chlorine coming off it]]."
            - "A car and a farm truck. [[Its tank of pesticide split open]], and the fumes are awful."
          wires_down:
            - "One car pushed the other into a pole, and [[there's a wire hanging low over the road]]."
            - "Two cars, not fast, but [[they're sitting just past a blind curve]] with traffic coming."
            - "Two cars, and one of them knocked over a hydrant. [[The street's flooding]]."
            - "One car nudged the other into the signal pole, and [[it's leaning like it could come down]]."
          parking_speed:
            - "[[Somebody backed into me at a crawl]]."
            - "[[I got tapped from behind at the light]], five miles an hour at most."
            - "[[A car rolled into mine at walking speed]]."
            - "[[We bumped pulling out of parking spots]]. There's barely a scratch."
      - &wreck_injured
        by: injured
        say:
          true:
            - "Yes, [[a {man} got hurt]]. {He}'s right here by me."
            - "[[A {man}'s injured]]. I'm with {him} now."
            - "Yes, [[there's a {man} here who needs an ambulance]]."
            - "(hard) I don't think so. Wait, yes, [[there's a {man} hurt]]. I'm next to {him} now."
          false:
            - "[[Not that I can see]]."
            - "[[Nobody looks hurt]]. They're all out walking around."
            - "[[It doesn't seem like it]]."
            - "[[I don't think so]], no."
      - by: trapped
        say:
          true:
            - "Yes, [[{his} legs are caught under the dash]]."
            - "[[{He} can't get out]]. The door's pushed in against {him}."
            - "[[{He}'s wedged behind the wheel]], we can't budge {him}."
            - "(hard) The door opens, so no. Oh, wait. [[{His} foot's crushed under the pedals, {he}'s stuck]]."
          false: ["No, [[nobody's stuck]].", "[[No one's pinned]], no.", "No, [[we can get right to {him}, nothing's holding {him}]].", "[[No, nothing like that]]."]
      - unresponsive
      - awake_unless_unresponsive
      - by: breathing
        say:
          normal: ["[[It's quiet and regular]].", "[[{He}'s breathing fine]].", "[[Steady, no noise to it]].", "[[It looks normal]] to me."]
          abnormal: ["[[It's noisy, kind of gurgling]].", "[[It's loud and rattly]].", "[[{He}'s making a snoring sound]] with every breath.", "Not right. [[It's wet and raspy]]."]
          absent: ["[[{He}'s not breathing]].", "[[{His} chest isn't moving]] at all.", "[[There's no breath]], and I can't find a pulse.", "Oh no. [[{He}'s stopped breathing]]."]
      - wound_flow
    updates:
      - {when: {consciousness: alert, wreck_kind: ordinary}, set: {consciousness: not_alert}, say: ["[[{He}'s gotten groggy and doesn't know what happened]]. {He}'s still breathing normally."]}

  - id: crash-with-nobody-hurt
    title: A crash in which nobody seems hurt
    keywords: [non-injury accident, motor vehicle accident, fender bender, vehicle crash]
    speakers: [passerby, neighbor, employee]
    place: corner
    facts: {incident: medical, complaint: traffic_injury, wreck_kind: ordinary, injured: false, wreck_people: 2..4, wreck_all_checked: [true, false]}
    variants:
      - {wreck_people: 6..8, wreck_all_checked: true}
      - {wreck_kind: wires_down, wreck_all_checked: false}
    opening:
      tells: [incident, complaint]
      say:
        - "[[There's been a wreck]]."
        - "I need to report [[a crash]]. It only just happened."
        - "[[Two cars just hit each other]] out here."
        - "I'm calling about [[a car accident]]."
    details:
      - *wreck_kind
      - *wreck_injured
      - tells: [wreck_people]
        say: ["[[{wreck_people} altogether]], counting both cars.", "I count [[{wreck_people} people]].", "[[{wreck_people} in all]]."]
      - by: wreck_all_checked
        say:
          true:
            - "Yes, [[I asked each one, and they're all fine]]."
            - "I did. [[Every one of them says they aren't hurt]]."
            - "Yes, [[I went around to all of them. Not a scratch]]."
            - "[[They've each told me they're okay]]."
          false:
            - "No, [[I'm only looking from across the street]]."
            - "[[I haven't talked to any of them]]."
            - "[[I asked one driver, but nobody in the other car]]."
            - "No, [[I'm just going by how it looks]]."

  - id: crash-reported-by-a-driver
    title: A driver wants to be looked at after a small crash
    keywords: [minor injury accident, motor vehicle accident, low speed collision]
    speakers: [self]
    place: corner
    facts: {incident: medical, complaint: traffic_injury, wreck_kind: parking_speed}
    variants:
      - {wreck_kind: ordinary, injured: true, wreck_caller_hurt: true}
    opening:
      tells: [incident, complaint]
      say: ["[[I've just been in a car accident]].", "[[I was in a little wreck]], and you'd better send somebody.", "[[I've had a crash]]. I'm pulled over now."]
    details:
      - *wreck_kind
      - ask: anyone_hurt
        when: {wreck_caller_hurt: null}
        say: ["Nothing hurts, but I'm shaky. I'd like to be checked.", "I don't think so, but my passenger's rattled and wants to be looked at.", "It's only me, and I don't feel anything yet. I'd just like someone to make sure."]
      - tells: [injured, wreck_caller_hurt]
        when: {wreck_caller_hurt: true}
        say:
          - "[[Only me, and it's just my thumb]]."
          - "[[I jammed my wrist]]. Everyone else is fine."
          - "[[Just my ankle]], I twisted it on the brake. Nobody else."
          - "[[I banged two fingers]], and that's it for anybody."

  - id: automatic-crash-notification
    title: A vehicle's call center reports a crash signal
    keywords: [automatic crash notification, telematics, airbag deployment, crash detection]
    speakers: [alarm]
    place: corner
    facts: {incident: medical, complaint: crash_notification, vehicle_voice: [silence, unclear, unhurt, lone_minor_injury, one_hurt, two_hurt, many_hurt, unresponsive, not_breathing, maybe_dead]}
    variants:
      - {vehicle_voice: [one_hurt, silence], vehicle_rolled_signal: true}
    opening:
      - tells: [incident, complaint]
        say:
          - "This is RoadLink vehicle services. [[We have a crash signal from a {car}]]. We show it at {corner}."
          - "RoadLink emergency center calling. [[One of our vehicles has reported a collision]]. The location is {corner}."
          - "This is an advisor with DriveSafe. [[A subscriber's {car} sent us an impact alert]] from {corner}."
          - "DriveSafe response center, with [[an automatic alert from a {car} that's been in an accident]]. Our map shows {corner}."
      - sounds_serious
    details:
      - tells: [vehicle_rolled_signal]
        when: {vehicle_rolled_signal: true}
        prompt: "What does the vehicle show about the impact?"
        say: ["[[The sensors show a rollover]].", "[[It reports that it's on its roof]].", "[[Several impacts, and it overturned]].", "[[It rolled at least twice]], according to the data."]
      - by: vehicle_voice
        say:
          silence:
            - "Unknown. [[The airbags deployed, and we have no voice contact]]."
            - "[[All I have is the airbag signal]]. The voice link never connected."
            - "I can't say. [[The impact sensor tripped, and we can't raise anyone]]."
            - "[[We show a front airbag out and no audio]] from the vehicle."
          unclear:
            - "[[I hear people talking, but I can't make any of it out]]."
            - "[[Someone answered, then walked away]] before telling us anything."
            - "I don't know. [[The driver said hello and the line dropped]]."
            - "[[There's a voice, but it's all static]]."
          unhurt:
            - "No. [[The driver's alone and tells me he isn't hurt]]."
            - "[[I've spoken with both occupants, and they're fine]]. They want a police report."
            - "[[No injuries, the driver confirms it]]. She slid into a fence."
            - "(hard) An airbag did go off, but I have the driver on the line. [[She's alone and says she hasn't got a scratch]]."
          lone_minor_injury:
            - "[[The driver's by herself and tells me she hurt her thumb]], nothing else."
            - "[[He's the only occupant, and he says it's just a sore wrist]]."
            - "[[I'm speaking with the driver, who's alone. A twisted ankle]] is all."
            - "[[One occupant, who reports a jammed finger]]."
          one_hurt:
            - "Yes. [[The driver says his passenger hurt her shoulder]]. She's awake and talking, and he's fine."
            - "[[One of the two occupants has neck pain]]. Both are speaking clearly."
            - "[[The driver's okay, but her husband's hip hurts]]. He's alert."
            - "[[A passenger has a cut on the forehead]], and is wide awake. The driver's unhurt."
          two_hurt:
            - "[[Two people, both with bumps and bruises]], both alert."
            - "[[The driver and a passenger are both sore]]. They're talking to me."
            - "[[Two, with small cuts]]. They say they can ride in together."
            - "[[Both occupants have minor injuries]]."
          many_hurt:
            - "[[Five people are hurt]], all of them awake."
            - "[[It's a full van, and six are injured]]. Everyone's talking."
            - "[[The driver counts five hurt between the two cars]], all conscious."
            - "[[At least six, some with broken bones]]. They're all alert."
          unresponsive:
            - "Yes. [[The passenger says the driver's breathing fine but won't wake up]]."
            - "[[The driver's very groggy and can't tell me her name]]. Her breathing sounds normal."
            - "[[His wife says he's knocked out]]. He is breathing normally."
            - "(hard) The driver said no at first, but [[he keeps drifting off and has stopped making sense]]. He's breathing all right."
          not_breathing:
            - "Yes. [[The passenger says the driver isn't breathing]]."
            - "[[A bystander reports the driver's chest isn't moving]]."
            - "[[His wife says he's only gasping now and then]]."
            - "[[I'm told the driver has stopped breathing]]."
          maybe_dead:
            - "[[A bystander says the driver looks dead]], but won't go close enough to check."
            - "[[Someone outside is shouting that they can't tell if he's alive]]."
            - "[[A witness sees a person slumped and perfectly still]], and can't get to the car."
            - "[[I heard someone say they think she's gone]]. Nobody has checked."
    updates:
      - {when: {vehicle_voice: silence}, set: {vehicle_voice: unresponsive}, say: ["I have a passenger on the line now. [[She says the driver's breathing but won't wake up]]."]}
