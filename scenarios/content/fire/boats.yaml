situations:
  - id: boat-fire-aboard
    title: A fire aboard the caller's boat
    keywords: [boat fire, vessel fire, marine fire, watercraft fire]
    speakers: [relative, panicked]
    place: none
    facts: {incident: fire, burning: boat, boat_place: lake}
    variants: [{boat_place: [river, ocean]}]
    opening:
      tells: [incident, burning]
      say:
        - "[[Our boat's on fire]], it's coming out of the engine hatch!"
        - "[[We've got flames in the cabin of our sailboat]] and the extinguisher's empty."
        - "[[There's a fire on our boat]], down by the fuel tank, and we can't put it out!"
        - "(hard) The motor quit, and I thought we were out of gas, but [[now the back of the boat's burning]]."
    details:
      - by: boat_place
        ask: address
        prompt: "Where are you?"
        say:
          lake:
            - "[[Out in the middle of {lake}]], straight off the launch."
            - "[[On {lake}, a few hundred yards from shore]]."
            - "[[We're anchored in a cove on {lake}]], the north end."
          river: ["[[On {river}]], just above the {street} bridge.", "[[Out on {river}]], in the wide, slow stretch by {park}. We've dropped anchor."]
          ocean: ["[[On the ocean, about a mile outside the harbor]].", "[[Just off the coast]], past the jetty."]
      - {ask: anyone_hurt, say: ["No. We're all up front in life jackets.", "No, there's two of us and we're okay."]}
    updates:
      - {say: ["Another boat's come alongside and they're taking us off. Ours is still burning."]}

  - id: boat-fire-from-shore
    title: A burning boat seen from shore
    keywords: [boat fire, vessel fire, marine fire, jet ski fire]
    speakers: [passerby, neighbor, rambler, employee]
    facts: {incident: fire, burning: boat, boat_place: lake}
    opening:
      tells: [incident, burning]
      say:
        - "[[There's a pontoon boat burning]], I can see the flames from here."
        - "[[Somebody's houseboat is going up]], black smoke and everything."
        - "(employee) I'm at the marina. [[One of our rental boats has caught fire]]."
        - "(hard) I thought it was a bonfire on the far beach, but [[it's a ski boat on fire]]."
    details:
      - by: boat_place
        say:
          lake:
            - "[[Drifting on {lake}]], well out from the docks."
            - "[[Out on a mooring in {lake}]], all by itself."
            - "[[On the water, on {lake}]], maybe a quarter mile out from me."
      - {ask: anyone_hurt, say: ["No. Some fishermen picked the people up, and they're waving that they're fine.", "No, there's nobody on it now. They got off in a dinghy."]}

  - id: cabin-cruiser-fire
    title: A boat that catches fire while being worked on
    keywords: [boat fire, vessel fire, boathouse fire]
    speakers: [relative, employee]
    facts: {incident: fire, burning: boat, boat_place: [lake, shed]}
    opening:
      tells: [incident, burning]
      say:
        - "We were working on the engine and [[the boat caught fire]]."
        - "[[There's a cabin cruiser on fire]]. We hooked up the battery and it just went."
        - "We were trying to get the motor started, and [[now there's flames all over the back of the boat]]."
        - "(hard) It's an engine fire, a big inboard motor. [[The whole stern of the boat's burning]]."
    details:
      - by: boat_place
        say:
          lake:
            - "[[Floating on {lake}]]. We pushed it off, it's well clear of the dock."
            - "[[It's in the water, tied to a buoy on {lake}]]. We rowed in."
            - "(hard) We only got it out of the barn today. [[It's out at anchor on {lake}]]. We got to shore."
          shed:
            - "[[On its trailer, inside the pole barn]]."
            - "(hard) Down by {lake}, [[up on blocks inside the storage building]]."
      - fire_nobody_hurt
