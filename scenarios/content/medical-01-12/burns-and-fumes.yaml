# Protocols 7 and 8.
beats:
  burn_extent:
    by: burn_extent
    prompt: "Where is the burn, and how big is it?"
    say:
      tiny:
        - "[[One fingertip]]. It's a little pink, no blister."
        - "[[A red spot the size of a dime]] on the wrist."
        - "[[Just a small pink mark]] on the thumb."
        - "(hard) The way {he} yelled I thought it was the whole arm, but [[it's one little red dot]]."
        - "(self) [[A pink spot on one knuckle]], smaller than a quarter."
      patch:
        - "[[One forearm, wrist to elbow]], with big blisters. Nowhere else."
        - "[[The front of one shin]]. It's blistered and peeling."
        - "On the thigh, [[about three times the size of {his} hand]], and it's blistered badly."
        - "(hard) It looked like it got {him} everywhere, but [[it's only the left arm below the elbow]]. It's all blisters."
        - "(self) [[My right forearm, most of it]], and the skin's bubbled up."
        - "(self) [[From my wrist nearly to the elbow]]. It's one long blister."
        - "(child) [[On {his} arm, from the elbow to the hand]]. It has big bubbles."
      face:
        - "[[All over {his} face]]. It's blistering around the nose and mouth."
        - "[[{His} whole face]]. The skin's peeling off {his} cheeks."
        - "[[Forehead to chin]], and {his} lips are blistered."
        - "[[{He} took it full in the face]], it's raw and swelling."
      large:
        - "[[Both legs, front and back, hips to ankles]]."
        - "[[{His} whole chest and stomach, and all of both arms]]."
        - "[[{His} entire back and the backs of both legs]]."
        - "(hard) Mostly the chest. Wait, I've got {his} clothes off. [[It's {his} whole front, and both thighs too]]."
        - "(child) [[All {his} tummy and chest and both {his} whole legs]]."
  others_sick_from_fumes:
    by: several_patients
    prompt: "How many people are sick?"
    say:
      true:
        - "[[Three people]], now. The other two just started feeling it."
        - "[[There's a second person]] who's queasy from it too."
        - "[[Four, counting {him}]]. The rest aren't as bad."
        - "(hard) Just {him}. No, hang on, [[two more are saying they feel sick]]."
      false:
        - "[[Only {him}]]. Everybody else is fine, and we're all outside."
        - "[[Just the one]]. We're out in the fresh air now."
        - "(self) [[Just me]]. I'm out on the porch now."

situations:
  - id: scalded-in-kitchen
    title: Scalded in the kitchen
    keywords: [burns, scald, burn victim]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: burns, burn_event: heat, age: 18..80, sex: [male, female], consciousness: alert, breathing: normal, burn_extent: patch}
    variants:
      - {burn_extent: tiny}
      - {burn_extent: [face, large], speakers: [relative, panicked]}
      - {hours_since: 2..20}
      - {breathing: abnormal}
      - {burn_extent: face, breathing: few_words, speakers: [relative, panicked]}
      - {burn_extent: large, consciousness: [not_alert, unconscious], speakers: [relative, panicked]}
    opening:
      - when: {burn_extent: tiny}
        tells: [incident, complaint, burn_event]
        say:
          - "{Person} was draining pasta and [[some boiling water splashed {him}]]. I don't know if it needs looking at."
          - "{Person} [[got spattered with hot oil]], making dinner."
          - "{Person} [[burned {himself} on the oven rack]], and I'd like somebody to check it."
      - when: {burn_extent: face}
        tells: [incident, complaint, burn_event]
        say:
          - "{Person} opened the pressure cooker too soon and [[the steam scalded {him}]]!"
          - "{Person} was bent over the pot and [[boiling jam spat up all over {him}]]!"
          - "{Person} dropped the kettle in the sink and [[the boiling water flew up at {him}]]!"
      - when: {burn_extent: patch}
        tells: [incident, complaint, burn_event]
        say:
          - "{Person} was draining pasta and [[the boiling water got {him}]]."
          - "[[The canning pot tipped and scalded {person}]]."
          - "{Person} [[got splashed with hot oil]] from the fryer."
          - "[[A pot of soup came off the stove and burned {person}]]."
          - "(hard) {Person} caught the cord with {his} sleeve and [[the kettle spilled on {him}]]. It had just boiled."
      - when: {burn_extent: large, consciousness: {not: unconscious}}
        tells: [incident, complaint, burn_event]
        say:
          - "[[The big canning pot went over on {person}]], gallons of boiling water!"
          - "{Person} was carrying the stockpot and [[the whole thing poured over {him}, boiling]]!"
          - "[[{Person}'s been scalded]], badly. A huge pot came off the stove."
      - when: {burn_extent: large, consciousness: unconscious}
        tells: [incident, complaint, burn_event]
        say:
          - "[[A huge pot of boiling water went over {person}]], and now {he}'s gone limp!"
          - "{Person} [[got scalded by the canning pot]], and {he} screamed and then collapsed!"
      - sounds_serious
    details: [unresponsive, awake_unless_unresponsive, breathing, burn_extent, hours_since_hurt, age]
    updates:
      - {say: ["We've got cool water running on it now."]}

  - id: burned-on-hot-metal
    title: A caller burned on hot metal
    keywords: [burns, thermal burn, minor burn]
    speakers: [self]
    facts: {incident: medical, complaint: burns, burn_event: heat, age: 19..70, sex: [male, female], breathing: normal, burn_extent: [patch, tiny]}
    opening:
      by: burn_extent
      tells: [incident, complaint, burn_event]
      say:
        tiny:
          - "I was working on my motorcycle and [[I touched the hot exhaust pipe]]."
          - "[[I just burned myself on the wood stove]], and I don't know what to put on it."
          - "(hard) I had the grill going, and [[I bumped the side of it and burned myself]]."
        patch:
          - "My motorcycle tipped while I was working on it, and [[the hot exhaust pipe lay right along my arm]]."
          - "I was loading the wood stove and [[the hot door swung shut on my arm]]."
          - "(hard) I had the grill going, and [[the hot lid came down on my arm and burned it]]."
    details: [burn_extent, age, breathing]

  - id: steam-line-burn
    title: A worker burned by steam
    keywords: [burns, steam burn, industrial burn]
    speakers: [nurse]
    facts: {incident: medical, complaint: burns, burn_event: heat, age: 20..63, sex: [male, female], consciousness: alert, breathing: normal, burned_percent: 8..36}
    opening:
      tells: [incident, complaint, burn_event]
      say:
        - "This is the plant nurse at the cannery. A worker [[was scalded by a steam hose]]. It's shut off."
        - "I'm the occupational nurse at the dairy plant. I have an employee with [[hot water burns from the washdown line]]."
        - "Plant nurse at the laundry here. One of our workers has [[second-degree burns from a steam press]]."
    details:
      - tells: [burned_percent]
        prompt: "Where is the burn, and how big is it?"
        say: ["Arms and trunk, not the face. I make it [[{burned_percent} percent of the body]].", "[[About {burned_percent} percent]], blistered, all below the neck."]
      - age
      - awake
      - breathing

  - id: tire-blast-injury
    title: Hurt by an explosion in a shop
    keywords: [explosion with injuries, blast injury, burns]
    speakers: [employee]
    facts: {incident: medical, complaint: burns, burn_event: blast, age: 20..62, sex: [male, female], consciousness: alert, breathing: normal, several_patients: false}
    variants:
      - {several_patients: true}
      - {breathing: abnormal}
      - {consciousness: [not_alert, unconscious]}
      - {consciousness: unconscious, breathing: absent}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint, burn_event]
        say:
          - "[[An air tank exploded next to {person}]]. There's no fire, but the blast got {him}."
          - "[[A truck tire blew up while {person} was filling it]], and {he} caught the blast. Nothing's burning."
          - "[[We had an explosion in the shop]], the compressor. No fire, no damage to the building, but it hurt {person}."
          - "[[A pressure tank burst with a huge bang and the blast hit {person}]]. There's no smoke or flame."
      - when: {consciousness: unconscious}
        tells: [incident, complaint, burn_event]
        say:
          - "[[An air tank exploded next to {person}]] and {he}'s down, {he} isn't moving! There's no fire."
          - "[[A truck tire blew up on {person}]] and laid {him} out flat. Nothing's burning, but {he} hasn't moved."
          - "{Person} is on the floor, not moving. [[The compressor exploded right beside {him}]]. No fire, and the building's fine."
      - sounds_serious
    details:
      - by: several_patients
        prompt: "How many people are hurt?"
        say:
          true: ["[[Two]]. The other one's ears are bleeding. I'm with the first.", "[[Three people]], now that I look. I'm with the one who was closest.", "[[A second mechanic got hit too]]. I'm with the first."]
          false: ["[[Just {him}]].", "[[Only the one]]. The rest of us were up front."]
      - unresponsive
      - awake_unless_unresponsive
      - breathing
      - when: {consciousness: alert}
        ask: where_hurt
        say: ["{His} ears are ringing and {his} arm's bruised. No burns.", "{His} hand's cut up, and {his} ears hurt from the bang."]

  - id: clothes-on-fire
    title: Someone's clothes are on fire
    keywords: [person on fire, burn victim, burns]
    speakers: [panicked, neighbor, passerby]
    facts: {incident: medical, complaint: burns, burn_event: clothes_alight, age: 22..75, sex: [male, female]}
    opening:
      tells: [incident, complaint, burn_event]
      say:
        - "The grill flared up on {person}, and [[{his} shirt is on fire]]!"
        - "[[{Person} caught fire]] at the burn barrel!"
        - "[[{Person} is on fire]], it's going up {his} back!"
        - "{Person} got too close to the fire pit and [[{his} pants are burning]]!"
    details:
      - {ask: still_happening, say: ["Yes! They're trying to roll {him}, but it's still burning!", "Yes, it's not out! Somebody's getting a hose!"]}

  - id: someone-inside-a-fire
    title: A fire with someone still indoors
    keywords: [fire with person inside, possible burn victim, occupied structure fire]
    speakers: [neighbor, passerby]
    facts: {incident: medical, complaint: burns, burn_event: inside_fire}
    opening:
      tells: [incident, complaint]
      say:
        - "[[There's a house on fire]], and you'd better send an ambulance too."
        - "[[The back of this duplex is burning]], somebody's going to get hurt."
    details:
      - by: burn_event
        ask: anyone_inside
        prompt: "Is anyone inside?"
        say:
          inside_fire:
            - "Yes, [[a man's still in there]]. He's at the upstairs window, away from the flames."
            - "[[The owner went back in for her cat]] and hasn't come out."
            - "The wife's out here, and she says [[her husband's in the front bedroom]]."
            - "[[One person hasn't made it out]]. I can hear him calling."

  - id: fire-alarm-nothing-known
    title: A fire alarm with nothing else known
    keywords: [fire alarm, smoke alarm activation, unknown situation]
    speakers: [alarm]
    facts: {incident: medical, complaint: burns, burn_event: alarm_only}
    opening:
      tells: [incident, complaint, burn_event]
      say:
        - "This is {alarm_company} with [[a residential fire alarm]]."
        - "{alarm_company} calling. We show [[a smoke detector tripped in a hallway]]."
        - "{alarm_company}, reporting [[a general fire signal]] at a home."
        - "This is {alarm_company}. I have [[a heat detector activation]] in a kitchen."
    details:
      - {ask: anyone_inside, prompt: "Is anyone inside?", say: ["Unknown. There's no answer at the premises.", "We couldn't reach anyone. The signal is all I have."]}

  - id: bad-sunburn
    title: A painful sunburn
    keywords: [sunburn, burns, minor burn]
    speakers: [relative, self]
    facts: {incident: medical, complaint: burns, burn_event: sun, age: 18..55, sex: [male, female], consciousness: alert, breathing: normal}
    opening:
      tells: [incident, complaint, burn_event]
      say:
        - "{Person} [[fell asleep in the sun]] this afternoon and {his} shoulders are bright red."
        - "We just got back from the lake and {person} [[has an awful sunburn]] on {his} shoulders."
        - "(self) I just got back from the beach. [[I forgot sunscreen]], and the tops of my feet are fried."
        - "(self) I just came in from the pool and [[the sun's burned my neck and shoulders]]. It really stings."
    details: [age, awake, breathing]

  - id: sick-from-exhaust
    title: Sick from a heater or generator
    keywords: [carbon monoxide poisoning, carbon monoxide with symptoms, inhalation]
    speakers: [relative, rambler]
    facts: {incident: medical, complaint: inhalation, age: 20..82, sex: [male, female], consciousness: alert, breathing: normal, several_patients: false}
    variants:
      - {several_patients: true, speakers: [relative]}
      - {breathing: [abnormal, few_words], speakers: [relative]}
      - {consciousness: [not_alert, unconscious], speakers: [relative, panicked]}
      - {consciousness: unconscious, breathing: absent, speakers: [panicked]}
      - {breathing: abnormal, several_patients: true, hard: true, speakers: [relative]}
    opening:
      - when: {consciousness: {not: unconscious}}
        tells: [incident, complaint]
        say:
          - "{Person} [[had a generator running in the basement, and the exhaust got to {him}]]."
          - "I think {person} [[has carbon monoxide poisoning]]. The furnace vent was blocked."
          - "{Person} [[was heating the den with a charcoal grill and breathed the fumes]] all evening."
          - "(hard) {Person} has a headache and feels sick. [[{He}'s been shut in with a bad propane heater]], and the CO detector's going off."
      - when: {consciousness: unconscious}
        tells: [incident, complaint]
        say:
          - "I found {person} collapsed, and [[there was a generator running in the basement]]! I dragged {him} out."
          - "{Person} is limp, and I think [[it's carbon monoxide]]! The detector was screaming."
          - "{Person} [[was shut in with a bad propane heater and breathed the fumes]]. I pulled {him} outside and {he} isn't moving!"
      - sounds_serious
    details: [others_sick_from_fumes, unresponsive, awake_unless_unresponsive, breathing, age]
    updates:
      - {when: {several_patients: false}, set: {several_patients: true}, say: ["[[Now I'm getting dizzy and sick too]]. I was in there a while."]}

  - id: mixed-cleaners
    title: A caller who breathed cleaning fumes
    keywords: [chemical inhalation, toxic fumes, inhalation]
    speakers: [self]
    facts: {incident: medical, complaint: inhalation, age: 20..75, sex: [male, female], consciousness: alert, breathing: [normal, abnormal], several_patients: false}
    opening:
      tells: [incident, complaint]
      say:
        - "I used two cleaners in the shower and [[I breathed in whatever they made]]. I feel sick."
        - "I opened the tub of pool chlorine and [[got a big whiff of it]]. Now I'm queasy."
        - "(hard) I feel sick to my stomach. I was stripping paint with the door shut, and [[I think the vapors got to me]]."
    details: [others_sick_from_fumes, age, awake, breathing]

  - id: fumes-at-work
    title: A worker overcome by fumes
    keywords: [fume inhalation, carbon monoxide poisoning, chemical exposure]
    speakers: [employee]
    facts: {incident: medical, complaint: inhalation, age: 19..63, sex: [male, female], consciousness: alert, breathing: [normal, abnormal], several_patients: [false, true]}
    opening:
      tells: [incident, complaint]
      say:
        - "{Person} [[was running the forklift in a closed cooler, and the exhaust made {him} sick]]."
        - "{Person} [[inhaled floor sealer fumes]] and {he}'s throwing up."
        - "They had a gas-powered saw going indoors, and [[{person} is sick to {his} stomach from the air in there]]."
        - "(hard) {Person} has a headache and {he}'s throwing up. [[{He} was in the spray booth with no respirator]]."
    details: [others_sick_from_fumes, age, awake, breathing]

  - id: co-alarm-monitored
    title: A monitored carbon monoxide alarm
    keywords: [carbon monoxide alarm, carbon monoxide detector, alarm activation]
    speakers: [alarm]
    facts: {incident: medical, complaint: inhalation, co_alarm_contact: [occupants_well, nobody]}
    opening:
      tells: [incident, complaint]
      say:
        - "This is {alarm_company} with [[a residential carbon monoxide alarm]]."
        - "{alarm_company} calling. We show [[a CO detector going off]] in an upstairs hall."
    details:
      - by: co_alarm_contact
        prompt: "Have you reached anyone inside?"
        say:
          occupants_well:
            - "Yes, [[I have the homeowner on the other line, and everyone feels fine]]."
            - "[[We spoke to the resident. Nobody has symptoms]], and they're stepping outside."
            - "[[The tenant answered. No one's sick]], it's only the alarm."
            - "(hard) Not on the first try. [[The homeowner just called back from the front yard, and they're all well]]."
          nobody:
            - "No, [[there's no answer at the house]]."
            - "[[We've tried every number and reached no one]]."
            - "No. [[The signal is all we have]]."
            - "(hard) We reached the owner, but he's overseas. [[Nobody at the house has picked up]]."
