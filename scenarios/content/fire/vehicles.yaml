situations:
  - id: motorhome-fire
    title: A motorhome on fire
    keywords: [vehicle fire, rv fire, large vehicle fire]
    speakers: [neighbor, rambler, passerby]
    facts:
      incident: fire
      burning: vehicle
      vehicle_size: rv
      lived_in: [false, true]
      in_trailer_park: false
    variants:
      - {lived_in: false, in_trailer_park: true, hard: true}
    opening:
      tells: [incident, burning, vehicle_size]
      say:
        - "[[There's a motorhome on fire]], it's coming out the side window!"
        - "[[Somebody's Winnebago is burning]]. The whole back end's going."
        - "(neighbor) [[The big camper next door has flames coming out the roof vent]]."
        - "(passerby) [[One of those bus-sized RVs is going up]], black smoke everywhere."
        - "(hard) I thought it was their house at first, but [[it's the RV that's burning]]."
    details:
      - by: lived_in
        say:
          true:
            - "[[Their son's been staying in it]] since spring. I don't see his truck, though."
            - "Yeah, [[there's a woman who sleeps there every night]]. She's out, she's standing here."
            - "(passerby) A guy here says [[it's his home]]. He got out okay."
            - "(hard) No, I don't think so. Hang on. Oh, they're telling me [[a fellow rents it as his place]]."
          false:
            - "No, [[it only goes out for vacations]]."
            - "[[Nobody]]. It's been sitting empty with a for-sale sign."
            - "(passerby) The owner's here, he says [[no, they just store it]]."
      - by: in_trailer_park
        prompt: "Where is it parked?"
        say:
          true:
            - "[[In space 14 at the mobile home court]]."
            - "It's [[on one of the pads in the trailer court]]."
          false:
            - "[[Off by itself on a gravel lot]]. Nothing's near it."
            - "[[Out at the curb]], a long way from any of the houses."
    updates:
      - {when: {lived_in: false}, set: {lived_in: true}, who: Second caller, say: ["That RV that's burning, [[my uncle lives in there]]. He's out, he's with me."]}
      - {say: ["One of the tires just blew. That was the bang."]}
