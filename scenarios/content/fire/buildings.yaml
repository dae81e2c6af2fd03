beats:
  fire_everyone_out:
    ask: anyone_inside
    say:
      - "(relative, panicked, text) Everybody's out. I counted."
      - "(relative, panicked, text) We're all outside, and nobody's hurt."
      - "(relative, panicked, text) We all got out. We're fine."
      - "(neighbor, passerby) The people are out on the sidewalk. They say that's everyone."
      - "Everyone's outside, and nobody's hurt."
      - "(child) We all went to the mailbox like we practiced."
      - "(employee) We've got everybody out in the parking lot."
  fire_nobody_hurt:
    ask: anyone_hurt
    say: ["No, nobody.", "No, nobody's hurt.", "No. Everyone's okay.", "Nobody, no."]
  chimney_contained:
    by: fire_escaped
    say:
      false:
        - "No. [[It's only in the flue]]. The attic's been checked, and it's cool and clear."
        - "[[Just the chimney]]. The roof's fine, and there's no smoke in the rooms."
        - "No, [[it's all going straight up the stack]]. Nothing else has caught."
        - "Doesn't look like it. [[The walls are cool, the roof's clear, it's only the chimney]]."
        - "[[Nothing's caught outside the chimney]]. The house itself is fine."
        - "No, [[nothing's burning but the soot in there]]."
        - "No, and I've been all around the place twice. [[Not a thing wrong anywhere but that chimney]]."
        - "(hard) I thought the roof had caught, but that's only the glow on the shingles. [[It hasn't left the chimney]]."
        - "(hard) The whole house is rumbling with it, but no, [[the attic and the walls are fine, it's just the flue]]."
      true:
        - "Yes, [[the shingles around it are burning now]]."
        - "I think so. Yes. [[There are flames in the attic]], you can see them through the vent."
        - "[[The wall next to it has caught]]."
        - "(hard) It was only the chimney a minute ago, but [[now there's fire coming out under the eaves]]."

situations:
  - id: house-on-fire
    title: A house on fire
    keywords: [structure fire, house fire, residential fire, building fire, dwelling fire]
    speakers: [panicked, relative, neighbor, passerby, child, text]
    facts: {incident: fire, burning: building}
    opening:
      tells: [incident, burning]
      say:
        - "[[The house is on fire]], it's coming out the upstairs windows!"
        - "(relative, panicked) [[There's flames in the back bedroom]], it's all up the curtains and the ceiling."
        - "(panicked) [[Our kitchen's burning]], the cabinets, the ceiling, all of it!"
        - "(relative) [[My son's closet is on fire]]. I shut the door on it, but it's coming through."
        - "(neighbor) [[The place across from me has flames coming through the roof]]."
        - "(passerby) [[Somebody's whole front room is orange]], and the window just blew out."
        - "(child) [[There's fire in my room]] and it's getting on the wall."
        - "(child) [[Our house is burning]]. Mommy said call."
        - "(text) [[House on fire]], upstairs"
        - "(hard) I smelled smoke and figured somebody was burning leaves, but [[it's the attic, there's flames in the attic]]."
    details:
      - fire_everyone_out
      - {hard: true, ask: source, prompt: "Can you tell what it started from?", say: ["(relative, panicked) I don't know. There was a popping noise earlier, like an outlet.", "(relative, text) No. It just smelled funny first, and then the alarm went."]}
    updates:
      - {say: ["Another window just broke. We're all staying back."]}
      - {set: {open_fire_event: building_fire, crew_wants: small_balance}, who: "{engine}", say: ["On scene, fire showing. [[Make this a working fire]], no second alarm."]}

  - id: business-on-fire
    title: A fire in a business
    keywords: [commercial structure fire, building fire, warehouse fire, commercial fire]
    speakers: [employee, officer]
    facts: {incident: fire, burning: building}
    opening:
      tells: [incident, burning]
      say:
        - "[[Our stockroom's on fire]]. It's up the shelves and into the ceiling."
        - "This is {store}, [[we've got flames in the back office]] and the extinguisher didn't touch it."
        - "[[The shop's burning]]. Somebody was welding and the whole wall went."
        - "(hard) Our fire alarm went off, so I went to look, and [[the ceiling over the loading dock is burning]]."
        - "(officer) {patrol}, start the fire department. [[I've got flames through the roof at {store}]]."
        - "(officer) {patrol}, I just rolled up on [[a storefront with fire showing from the second floor]]."
    details:
      - ask: anyone_inside
        say:
          - "Everybody's out in the lot. Nobody's hurt."
          - "We did a head count, we've got everyone."
          - "(officer) Manager advises everyone's out, no injuries."

  - id: deck-on-fire
    title: A fire on a deck or fence joined to a house
    keywords: [structure fire, deck fire, porch fire, fence fire]
    speakers: [relative, neighbor]
    facts: {incident: fire, burning: building}
    opening:
      tells: [incident]
      say:
        - "[[There's a fire out back]] and the hose isn't doing anything."
        - "Somebody dumped hot ashes and [[it's started a fire]]."
        - "(neighbor) [[I can see flames in the yard next door]]."
        - "(hard) [[The grill tipped over and started a fire]], out in the back yard."
    details:
      - tells: [burning]
        say:
          - "[[The deck, the one built onto the kitchen]]. It's almost to the sliding door."
          - "[[The back porch]]. It's going up the posts to the roof."
          - "[[The wood fence, right where it's bolted to the house]]. The siding's starting to melt."
          - "(hard) It was just some leaves at first, but [[now it's the deck, right where it joins the house]]."
      - fire_everyone_out

  - id: bedroom-fire-put-out
    title: A small fire indoors that may be out
    keywords: [fire out, extinguished fire, fire investigation, structure fire]
    speakers: [relative, text]
    facts: {incident: fire, burning: building, fire_out: [true, false]}
    opening:
      tells: [incident, burning]
      say:
        - "A candle tipped over and [[the curtains and the window frame caught fire]]."
        - "[[The bathroom wall caught fire]], from a towel on the heater."
        - "Somebody left a cigarette and [[it set the carpet and the baseboard on fire]]."
        - "A lamp fell over and [[set the bedroom wall on fire]]."
    details:
      - by: fire_out
        prompt: "Is it still burning?"
        say:
          true:
            - "No, [[we got it out with the extinguisher]] an hour ago, and the air's cleared. I'd just like somebody to look at it."
            - "[[It's out]]. No smoke, it's cold to the touch. I want to be sure it's safe."
            - "No, [[that was this morning, we soaked it]]. The landlord says it has to be checked."
            - "(hard) It was really going, it was terrifying. But no, [[it's been dead out for a good while]], no smoke or anything."
          false:
            - "Yes, [[it's climbing toward the ceiling]]."
            - "[[It's still burning]]. Water didn't do anything."
            - "(hard) We thought we'd put it out, but [[it's flared back up, the wall's burning again]]."
      - fire_nobody_hurt
    updates:
      - {when: {fire_out: true}, set: {fire_out: false}, say: ["Oh, no. It was inside the wall. [[There's flames again]]."]}

  - id: fireplace-chimney-fire
    title: A fireplace chimney on fire
    keywords: [chimney fire, flue fire, fireplace fire]
    speakers: [relative, text]
    facts: {incident: fire, burning: chimney, fire_escaped: [false, true]}
    opening:
      tells: [incident, burning]
      say:
        - "We lit the fireplace and [[now the chimney's roaring like a jet, with flames out the top]]."
        - "[[I think our chimney's on fire]]. It sounds like a freight train."
        - "We burned some wrapping paper and [[it caught up inside the chimney]]."
        - "(hard) A neighbor ran over yelling that our house was on fire. [[There's flames shooting out the top, where the fireplace smoke goes]]."
    details: [chimney_contained, fire_everyone_out]
    updates:
      - {when: {fire_escaped: false}, set: {fire_escaped: true}, say: ["It's changed. [[There's fire in the attic now]], I can see it through the vent."]}

  - id: woodstove-flue-fire
    title: A woodstove flue on fire
    keywords: [chimney fire, flue fire, wood stove fire]
    speakers: [relative]
    facts: {incident: fire, burning: chimney, fire_escaped: [false, true]}
    opening:
      tells: [incident, burning]
      say:
        - "[[The flue on our woodstove has caught]]. I shut the damper and it's still howling."
        - "[[I've got a fire in the chimney over my wood stove]]. You can hear it roaring."
        - "We've got the wood stove going, and now [[the creosote's burning up in the chimney]]."
        - "(hard) Our stove got way too hot, the wood stove, and [[now there's fire up the flue]]."
    details:
      - chimney_contained
      - {ask: when, say: ["It started about five minutes ago.", "Just now, right after I loaded it."]}
    updates:
      - {when: {fire_escaped: false}, say: ["The roaring's died down some. You can still see a glow at the top."]}

  - id: sparks-from-chimney
    title: Flames seen at a neighbor's chimney
    keywords: [chimney fire, sparks from chimney, flue fire]
    speakers: [neighbor, passerby]
    facts: {incident: fire, burning: chimney, fire_escaped: [false, true]}
    opening:
      tells: [incident, burning]
      say:
        - "[[There's a house with sparks pouring out of the chimney]], like a Roman candle. I got the owner outside."
        - "(neighbor) [[Next door's chimney has three feet of flame coming out]]. I'm over here with them now."
        - "(passerby) I knocked on these people's door because [[their chimney's shooting fire]]. They're out here with me."
        - "(hard) I thought somebody was setting off fireworks, but [[it's flames and embers out of a chimney]]. The owner's here with me."
    details: [chimney_contained, fire_nobody_hurt]

  - id: dryer-fire
    title: A clothes dryer on fire
    keywords: [appliance fire, dryer fire, laundry room fire]
    speakers: [relative, panicked, text, employee]
    facts: {incident: fire, burning: appliance, fire_escaped: [false, true]}
    opening:
      tells: [incident, burning]
      say:
        - "[[The dryer's on fire]], I can see flames through the little window."
        - "[[There's a load of towels burning in the dryer]]."
        - "I put a load in to dry, and [[it's caught fire inside the machine]]."
        - "(employee) I'm at the laundromat, [[one of our big dryers has flames in it]]."
        - "(hard) I smelled something electrical, and I went and looked, and [[the clothes are on fire in the dryer]]."
    details:
      - by: fire_escaped
        say:
          false:
            - "No, [[it's all inside the drum]]. The door's shut and the room's clear."
            - "[[It's just in the machine]]. Hardly any smoke's getting out."
            - "No. [[Nothing around it has caught]], and the air's clear in there."
            - "(hard) It's burning hard, but no. [[It's shut up in the dryer]], smoke and all."
          true:
            - "Yes, [[it's going up the wall behind it]]."
            - "[[The shelves over it are burning now]]."
            - "(hard) It was only the dryer at first, but [[now the ceiling above it is burning too]]."
      - fire_everyone_out
    updates:
      - {when: {fire_escaped: false}, set: {fire_escaped: true}, say: ["It's got out the back. [[The wall's on fire now]]."]}

  - id: oven-fire
    title: A fire inside an oven
    keywords: [appliance fire, oven fire, cooking fire, kitchen fire]
    speakers: [relative, child, employee]
    facts: {incident: fire, burning: appliance, fire_escaped: [false, true]}
    opening:
      tells: [incident, burning]
      say:
        - "[[There's flames in the oven]] and they won't go out. It's turned off."
        - "It was on self-clean and [[now the inside of the oven's on fire]]."
        - "(employee) I'm at the diner. [[One of our ovens is burning inside]], the grease caught."
        - "(child) [[There's fire in the oven]]. Grandma told me to call."
        - "(child) We were making dinner and [[the inside of the oven caught on fire]]."
        - "(hard) There's a fire in the kitchen! [[The oven, it's full of flames]]."
    details:
      - by: fire_escaped
        say:
          false:
            - "No, [[the door's closed and it's staying in there]]. There's barely any smoke."
            - "[[Only the oven]]. The cabinets and the wall are fine, and it isn't smoky."
            - "No. [[It's all behind the glass]], and the room's clear."
            - "(child) No. [[It's just inside, behind the little window]]. It's not smoky."
          true:
            - "Yes, somebody opened the door and [[the cabinets caught]]."
            - "[[It's come out the top and the wall's burning]]."
            - "(child) Yes. [[The cupboards are on fire too]]."
      - fire_everyone_out
