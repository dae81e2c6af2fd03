situations:
  - id: struck-by-a-load
    title: Something heavy has landed on someone
    keywords: [traumatic injury, blunt trauma, industrial injury, injured person]
    speakers: [employee, relative]
    facts: {incident: medical, complaint: trauma, injury_zone: [hand_or_foot, thigh_or_hip, chest], hours_since: 0, age: 20..64, sex: [male, female], consciousness: alert, breathing: normal}
    variants:
      - {injury_zone: hand_or_foot, hours_since: 48}
      - {injury_zone: hand_or_foot, hours_since: [3, 10], hard: true}
      - {injury_zone: hand_or_foot, injury_misshapen: true}
      - {injury_zone: hand_or_foot, wound_flow: heavy}
      - {injury_zone: chest, breathing: few_words}
      - {injury_zone: head, consciousness: [not_alert, unconscious]}
      - {injury_zone: [head, chest], consciousness: unconscious, breathing: absent}
      - {injury_zone: thigh_or_hip, injury_great_force: true}
    opening:
      - when: {consciousness: {not: unconscious}, injury_great_force: null, hours_since: 0}
        tells: [incident, complaint]
        say:
          - "[[{Person} got hit by a load of lumber]] sliding off a rack."
          - "(employee) [[A length of pipe rolled off the truck and hit {person}]]."
          - "(relative) We were moving a dresser and [[it tipped and hit {person}]] on its way down."
          - "We were trimming trees and [[a big limb dropped and hit {person}]]."
          - "[[A heavy crate tipped off a shelf and hit {person}]]."
          - "(hard) {Person} was steadying a ladder, and [[a toolbox fell off the top and hit {him}]]."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "[[A big limb swung down and hit {person}]], and {he} isn't moving!"
          - "[[{Person} got hit by a load of lumber]] and went down. {He}'s just lying there!"
          - "(employee) [[A steel beam swung into {person}]], and {he}'s down and not moving!"
      - when: {injury_great_force: true}
        tells: [incident, complaint]
        say:
          - "[[A log swung loose and slammed into {person}]]."
          - "[[A tree trunk kicked back and hit {person}]]."
          - "(employee) [[A steel beam swung around and caught {person}]]."
      - when: {hours_since: [3, 10, 48]}
        tells: [incident, complaint]
        say:
          - "[[{Person} got hit by some falling lumber]], and it's not getting any better."
          - "[[A heavy crate landed on {person}]], and {he}'s finally agreed to be seen."
          - "[[{Person} got hurt when a toolbox fell on {him}]], and the pain keeps getting worse."
      - sounds_serious
    details:
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - tells: [injury_great_force]
        when: {injury_great_force: true}
        prompt: "How hard was {he} hit?"
        say:
          - "[[It threw {him} about fifteen feet]]."
          - "[[Like being hit by a truck]]. That thing weighs hundreds of pounds."
          - "[[It came at {him} so fast it was a blur]], and it sent {him} flying."
          - "[[Hard enough to lift {him} right off the ground]]."
      - &injury_zone
        by: injury_zone
        say:
          hand_or_foot:
            - "[[{His} foot]], and nowhere else."
            - "[[Just {his} left hand]]."
            - "[[It got {his} toes]], that's all."
            - "[[Only {his} wrist]]."
            - "(hard) I expected worse from the way {he} yelled, but [[it's only {his} fingers]]."
          thigh_or_hip: ["[[{His} thigh]]. {He} can't stand on it.", "[[The top of {his} leg]], it's swelling up.", "[[Right above the knee]], on the big bone.", "[[{His} upper leg]], the right one."]
          chest: ["[[Square in the chest]].", "[[{His} ribs]], on the left.", "[[Right on the breastbone]].", "[[Across the front of {his} rib cage]]."]
          head: ["[[{His} head]].", "[[The back of {his} skull]].", "[[Right above the ear]].", "[[It got {him} on top of the head]]."]
      - &injury_misshapen
        tells: [injury_misshapen]
        when: {injury_misshapen: true}
        say: ["[[It's bent the wrong way]].", "[[It's crooked]]. The skin isn't broken.", "[[There's a bump where there shouldn't be one, and it's at an angle]].", "[[It's all out of shape]]."]
      - injury_age
      - age
      - wound_flow
    updates:
      - {when: {consciousness: alert, breathing: normal}, say: ["We've put some ice on it, and {he}'s sitting still."]}

  - id: hurt-playing-sports
    title: A player is hurt in a game
    keywords: [traumatic injury, sports injury, broken bone, sprain, injured person]
    speakers: [relative, passerby]
    facts: {incident: medical, complaint: trauma, injury_zone: [hand_or_foot, thigh_or_hip], age: 14..36, sex: [male, female], consciousness: alert}
    variants:
      - {injury_zone: hand_or_foot, injury_misshapen: true}
    opening:
      tells: [incident, complaint]
      say:
        - "We're at the ball field. [[{Person} took a line drive]] and something may be broken."
        - "[[{Person} got hurt in a soccer game]]. Two of them went for the ball at once."
        - "[[{Person} caught a stick playing lacrosse]] and {he}'s in a lot of pain."
        - "(hard) There was a pileup in the rugby match, and [[{person} got stepped on]]."
    details:
      - *injury_zone
      - *injury_misshapen
      - age
      - awake
      - {ask: bleeding, say: ["No, no blood.", "No, none that I can see."]}

  - id: hand-or-foot-mishap
    title: The caller has hurt a hand or foot
    keywords: [traumatic injury, broken bone, crush injury, extremity injury]
    speakers: [self]
    facts: {incident: medical, complaint: trauma, injury_zone: hand_or_foot, hours_since: [0, 48], age: 20..80, sex: [male, female], breathing: normal}
    opening:
      tells: [incident, complaint, injury_zone]
      say:
        - "[[I shut my hand in the tailgate]]. I got it out, but I think something's broken."
        - "[[I dropped a dumbbell on my foot]] and I can't put weight on it."
        - "[[I smashed my thumb with a sledgehammer]], and it's twice the size."
        - "(hard) I can hardly walk. [[I kicked the bed frame, barefoot]], and I think I broke two toes."
    details:
      - by: hours_since
        say:
          0: ["[[Ten minutes ago]].", "[[Just now]]."]
          48: ["[[Two days ago]]. I thought it'd get better.", "[[The day before yesterday]], and it's no better."]
      - age
      - breathing
      - {ask: injury_look, say: ["Puffy and purple, but straight. There's no blood.", "Just bruised and swollen. The skin's not broken."]}

  - id: hurt-far-from-the-phone
    title: Someone is hurt a long way from the caller
    keywords: [traumatic injury, farm accident, injured person, remote patient]
    speakers: [employee]
    facts: {incident: medical, complaint: trauma, injury_zone: unknown, age: 20..60, sex: male}
    opening:
      tells: [incident, complaint]
      say:
        - "They radioed from the far orchard that [[{person} got hit by a bin and is hurt]]."
        - "[[{Person} has been injured out on the levee]]. A gate swung into {him}."
    details:
      - tells: [injury_zone]
        say:
          - "[[I don't know. {He}'s two miles out]], and the radio quit."
          - "[[They didn't say, and I can't get to {him} from the office]]."
          - "[[No idea. It's way out at the back of the property]]."
          - "[[I couldn't tell you, there's no signal where {he} is]]."
