situations:
  - id: farm-pile-burn
    title: A farmer's burn pile
    keywords: [controlled burn, agricultural burn, burn notification, escaped burn]
    speakers: [self]
    facts: {incident: open_burn, burn_state: [tended, in_doubt, escaped], fire_season: true}
    variants: [{burn_state: tended, fire_season: false}]
    opening:
      tells: [incident]
      say:
        - "This is {caller}. [[I lit my pile of vineyard prunings this morning]], under my permit."
        - "[[I'm burning some brush I cleared]] off the back pasture. I've got the permit here."
        - "It's {caller}, out at the ranch. [[I've got a permitted pile of old apple wood burning]]."
        - "I'm calling about my burn. [[I lit a pile of tree limbs an hour ago]], and I do have the permit."
        - "(hard) I've got a fire going out here, a good-sized one. [[It's orchard trimmings, on an ag permit]]."
    details:
      - fire_season
      - by: burn_state
        say:
          tended:
            - "No, [[it's right where I put it]], and I'm standing by with the hose. I only want it on your list."
            - "No, no. [[I disked a break around it and I'll be with it all day]]. No need to send anybody."
            - "(hard) It's putting up a lot of smoke, so you'll get calls. But no, [[it's behaving fine]]. I'm just letting you know."
          in_doubt:
            - "I'm not sure. [[A gust carried some embers over into the gully, and I can't see down there]]. No flames that I can tell, but I can't leave the pile to look."
            - "(hard) Not that I can see, the pile's fine. Only [[some sparks blew past my line, and I don't know if they took]]. I'd feel better if somebody checked."
          escaped:
            - "Yes, that's the trouble. [[The wind took it into the dry grass, and it's running up the hill]]."
            - "(hard) No, it's fine, it's— oh, no. [[It's jumped the line, the whole field's going]]. I can't stop it."
    updates:
      - {when: {burn_state: tended, fire_season: true}, set: {burn_state: escaped}, say: ["Hold on, the wind's come up. [[It's in the grass and it's getting away from me]]."]}

  - id: prescribed-burn-notice
    title: An agency gives notice of a prescribed burn
    keywords: [prescribed burn, controlled burn, burn notification, prescribed fire]
    speakers: [official]
    facts: {incident: open_burn, burn_state: tended}
    opening:
      tells: [incident, burn_state]
      say:
        - "This is {caller} with state parks. [[We're lighting twelve acres of understory at ten]], as planned."
        - "{caller}, burn boss for the land trust. [[We're starting our permitted grassland burn]], with our own crews holding it."
        - "This is {caller} at the forestry office, letting you know [[we'll be burning slash piles all day]] to clear out fuel."
        - "(hard) This is {caller} with the preserve. You'll be getting calls about a brush fire up here. [[That's our twenty acres, and it's all going according to the burn plan]]."
    details:
      - {ask: what_needed, say: ["Nothing, just log it. People will see the smoke from the highway.", "Only a note of it. I'll call when we've mopped up."]}

  - id: yard-burn-notice
    title: A resident gives notice of a brush pile
    keywords: [controlled burn, permit burn, open burning notification]
    speakers: [relative]
    facts: {incident: open_burn, burn_state: tended}
    opening:
      tells: [incident, burn_state]
      say:
        - "It's not an emergency. [[I'm about to light my brush pile]], and I was told to let you know first."
        - "[[We're going to burn the blackberry canes we cut]], and I wanted you to know it's us."
        - "I'm supposed to call before I light it. [[I've got a pile of hedge clippings to burn]] this morning."
        - "(hard) If anybody reports a fire at my place, [[that's me burning off the storm limbs]]. I'll be right there with it."
    details:
      - {ask: permit, say: ["Yes, I've got it right here, and it's a burn day.", "Yes, I picked it up Tuesday, and I checked that today's allowed."]}
      - {ask: threatening, say: ["It's out on bare dirt, a long way from anything.", "Nothing's near it. I've raked all around and I have a hose."]}

  - id: neighbor-burning-garbage
    title: A neighbor burning garbage
    keywords: [illegal burn, unauthorized burning, burn complaint, open burning]
    speakers: [neighbor, rambler]
    facts: {incident: open_burn, burning: trash, burn_state: illegal}
    opening:
      tells: [incident, burning]
      say:
        - "[[The man behind me is burning his garbage in a pit]] again."
        - "[[My neighbor's set fire to a heap of old tires and junk]], on purpose."
        - "[[The guy next door is burning his household trash in a barrel]], plastic and all."
        - "(hard) Next door has what he calls a control burn going. [[It's a mattress and bags of trash]]."
    details:
      - by: burn_state
        ask: permit
        say:
          illegal: ["No. [[You can't get one for that]], and he's been told.", "[[No, he laughed when I asked]].", "[[He doesn't have one]], he told me so himself."]
      - {ask: threatening, say: ["It's in the middle of his dirt lot, and he's standing there with it.", "Nothing's close. He's watching it, and it's not going anywhere."]}

  - id: burn-left-alone
    title: A known burn that may have got away
    keywords: [escaped controlled burn, unattended burn, fire investigation]
    speakers: [neighbor, passerby]
    facts: {incident: open_burn, burn_state: [in_doubt, escaped], fire_season: true}
    opening:
      tells: [incident]
      say:
        - "[[The ranch up the road had a burn pile going]], and I think they've gone off and left it."
        - "[[Somebody lit a pile of prunings in the orchard this morning]], and now there's no one with it."
        - "[[There's a burn pile going on a farm out here]], and I don't see anybody tending it."
        - "(hard) I know it's a permitted burn, but [[nobody's watching that pile at the vineyard]]."
    details:
      - fire_season
      - {shown: Burn log, say: ["A pile burn is on file at this property today"]}
      - by: burn_state
        say:
          in_doubt:
            - "I can't tell. [[It looks wider than it did, and I'm afraid it may have crept out]], but I don't see anything else alight."
            - "[[It might be, I'm not sure]]. There's a rise in the way. Somebody should go look."
          escaped:
            - "Yes. [[It's out in the dry grass, I can see a line of flame moving]]."
            - "[[It's got into the brush, and it's going up the slope]]."
