beats:
  smoke_reports:
    by: smoke_callers
    shown: Other calls
    say:
      one: ["[[Nobody else]] has called about this", "[[This is the only report]]"]
      several: ["[[Four more callers]] in three minutes, all seeing the same thing", "[[Two other lines]] are reporting the same smoke"]
  no_burn_logged:
    shown: Burn log
    say: ["Nothing on file for this area today", "One pile burn today, twenty miles away"]
  indoor_smoke_seen:
    by: smoke_visible
    say:
      true:
        - "No flames, but [[there's a gray haze hanging along the ceiling]]."
        - "[[There's smoke, yes, the hallway's filling with it]]. I don't see fire."
        - "[[Smoke's coming out of the vents]]. No flames."
        - "(hard) I didn't at first, but I just opened a door and [[the whole room's smoky]]."
      false:
        - "No, [[the air's perfectly clear]]. It's only the smell."
        - "[[Nothing you can see]]. I've been in every room."
        - "No. [[Not a wisp]], and I used a flashlight."
        - "(hard) I thought it might be hazy, but I turned all the lights on and [[there's nothing in the air at all]]."

situations:
  - id: smoke-column-in-hills
    title: A column of smoke in the distance
    keywords: [smoke investigation, smoke check, outside smoke, smoke in the area]
    speakers: [neighbor, rambler, relative]
    facts: {incident: smoke_or_odor, smoke_visible: true, smoke_callers: [one, several], fire_season: true}
    variants:
      - {smoke_callers: one, fire_season: false}
      - {smoke_callers: several, fire_season: false}
    opening:
      tells: [incident, smoke_visible]
      say:
        - "[[There's smoke going up behind the ridge]], east of here."
        - "From my porch [[I can see a thin gray plume out in the hills]]."
        - "[[Something's putting up smoke across the valley]], and I've never seen any there before."
        - "(hard) I think there's a wildfire. At least, [[there's a string of smoke rising over the hill]]."
    details:
      - fire_season
      - smoke_reports
      - no_burn_logged
      - {ask: flames_or_smoke, say: ["Just the smoke, one skinny column. No flames.", "No flames. It's one thin streak, going straight up."]}
      - {ask: source, say: ["No, it's a couple of miles off.", "Not from here. The trees are in the way."]}
    updates:
      - {when: {smoke_callers: one, fire_season: true}, set: {smoke_callers: several}, who: Second caller, say: ["I'm over on {street3}, and [[I can see smoke up in the hills too]]. So can my neighbor, she's calling you now."]}

  - id: smoke-seen-from-highway
    title: Smoke seen by a driver
    keywords: [smoke investigation, smoke check, smoke report, outside smoke]
    speakers: [passerby, officer]
    place: none
    facts: {incident: smoke_or_odor, smoke_visible: true, smoke_callers: [one, several], fire_season: true}
    variants: [{smoke_callers: one, fire_season: false}]
    opening:
      tells: [incident, smoke_visible]
      say:
        - "I'm driving, and [[there's a puff of smoke way off to my right]], back in the trees."
        - "[[I can see smoke from the road]], a mile or so off, out in the country."
        - "(hard) I don't know if it's a house or the woods or what. [[There's smoke rising off in the distance]]."
        - "(officer) {patrol}, for fire. [[I've got a light column of smoke, a ways off to the west]]."
        - "(officer) {patrol}, can you have fire check on [[some smoke I'm seeing, a mile or two north of me]]?"
    details:
      - {ask: address, say: ["I'm on {highway}, near {street}.", "{highway}, around the {street} turnoff."]}
      - fire_season
      - smoke_reports
      - no_burn_logged
      - {ask: source, say: ["No, I can't see the bottom of it. No flames.", "Not from the road. All I get is the smoke.", "(officer) Negative. Single column, no flames visible."]}

  - id: smoke-smell-outdoors
    title: A smell of smoke in a neighborhood
    keywords: [odor of smoke, odor investigation, smoke investigation, smoke in the area]
    speakers: [neighbor, rambler, passerby]
    place: corner
    facts: {incident: smoke_or_odor, smoke_visible: [false, true], smoke_callers: one, fire_season: [true, false]}
    opening:
      tells: [incident]
      say:
        - "I'm out walking the dog and [[it really smells like something's burning]]."
        - "[[The whole block smells like a campfire]], and I can't work out why."
        - "[[There's a smoky smell outside]], and it's been hanging around for half an hour."
        - "(hard) I think there's a brush fire somewhere. [[You can smell it out here, like burning leaves]]."
    details:
      - fire_season
      - smoke_reports
      - by: smoke_visible
        say:
          false:
            - "No, [[the sky's clear every way I look]]."
            - "[[Neither one]]. It's just in my nose."
            - "(hard) There's something gray over there. No, that's a cloud. [[I can't see any smoke]]."
          true:
            - "No flames, but [[there's a little smoke drifting over the treetops]]."
            - "[[Some smoke, yes, a few streets over]], out toward the creek."
            - "(hard) No. Oh, hold on, now I'm around the corner [[I can see a wisp going up]], a long way off."
      - {ask: source, say: ["No, I can't tell.", "No idea. I've been up and down the street."]}

  - id: smoke-smell-at-home
    title: A smell of smoke in a home
    keywords: [odor of smoke, smoke in a structure, inside smoke investigation, odor investigation]
    speakers: [relative, rambler, text]
    facts: {incident: smoke_or_odor, smoke_indoors: true, smoke_visible: [false, true], smoke_source: unknown}
    opening:
      tells: [incident, smoke_indoors]
      say:
        - "[[It smells like something's burning in my house]]."
        - "I woke up and [[there's a burnt smell all through the upstairs]]."
        - "I just got home, and [[it smells like smoke inside]]."
        - "(hard) I think my house might be on fire. [[It smells like smoke in here]]."
    details:
      - indoor_smoke_seen
      - {by: smoke_source, say: {unknown: ["No. [[I can't find it]], and nobody's been cooking.", "[[No idea]]. The stove's off, everything's off."]}}
    updates:
      - {when: {smoke_visible: false}, set: {smoke_visible: true}, say: ["Okay, now [[there's smoke coming down around the attic hatch]]."]}

  - id: hot-smell-at-work
    title: A hot plastic smell in an office
    keywords: [electrical odor, odor investigation, smoke in a commercial building]
    speakers: [employee, nurse]
    facts: {incident: smoke_or_odor, smoke_indoors: true, smoke_visible: [false, true], smoke_source: unknown}
    opening:
      tells: [incident, smoke_indoors]
      say:
        - "[[There's a smell like melting plastic in our office]]."
        - "[[Something smells burnt in our building]], and people are starting to notice."
        - "[[We've got a hot, scorched smell inside the store]]."
        - "(hard) I think we've got an electrical problem. [[It smells like hot wires all over the second floor]]."
        - "(nurse) This is {caller}, charge nurse at {care_home}. [[We have a scorched, rubbery smell on the east wing]]. The residents are all fine."
        - "(nurse) I'm a nurse at the walk-in clinic. [[There's a smell like burning plastic in our back hall]]. Nobody feels ill."
    details:
      - indoor_smoke_seen
      - {by: smoke_source, say: {unknown: ["No. [[Maintenance looked and can't find anything]].", "[[We can't pin it down]]. Nothing's sparking, and nobody's cooking."]}}

  - id: strange-odor
    title: A strange smell that nobody can place
    keywords: [odor investigation, strange odor, unknown odor, unusual smell]
    speakers: [neighbor, rambler, passerby]
    facts: {incident: smoke_or_odor, smoke_visible: false}
    opening:
      tells: [incident]
      say:
        - "[[There's a really odd smell on our street]], kind of sweet and sharp."
        - "[[Something out here stinks]], and it's not skunk. I've never smelled it before."
        - "[[There's a strong smell outside that I can't place]]. It's been here about an hour."
        - "(hard) I wonder if somebody spilled something. [[There's this weird sour smell in the air]]."
    details:
      - {by: smoke_visible, say: {false: ["No, [[there's nothing to see]].", "[[Nothing like that]]. No smoke, no puddles, nothing."]}}
      - {ask: source, say: ["No, it comes and goes with the breeze.", "I can't. I went all the way around the block."]}
      - {ask: anyone_hurt, prompt: "Is anyone hurt or feeling sick?", say: ["No, we all feel fine.", "No. It's just unpleasant."]}

  - id: house-full-of-smoke
    title: A home full of smoke
    keywords: [smoke in a structure, smoke condition, burnt food, smoke in residence]
    speakers: [relative]
    facts: {incident: smoke_or_odor, smoke_indoors: true, smoke_visible: true, smoke_source: [unknown, heater]}
    variants: [{smoke_source: burnt_food}]
    opening:
      tells: [incident, smoke_indoors, smoke_visible]
      say:
        - "[[My apartment's full of smoke]]. I don't see any flames."
        - "[[It's so smoky in the house I can hardly see across the room]]."
        - "[[There's smoke all through my house]]. I've got the door open."
        - "(hard) I don't think anything's on fire, but [[the downstairs is thick with smoke]]."
    details:
      - by: smoke_source
        say:
          unknown: ["No, [[I've got no idea]]. Nothing's on.", "(hard) I thought I'd left dinner on, but the stove's cold. [[I don't know where it's from]]."]
          heater: ["[[It's pouring out of the furnace]].", "(hard) Oh, I know what it is, [[it's the old wall heater]]. It's still belching it out."]
          burnt_food: ["Yes, [[I scorched a pot of beans]]. It never flamed, and the pot's outside now.", "[[It's popcorn, I left it in too long]]. It never caught, and the bag's in the sink."]
      - fire_nobody_hurt
