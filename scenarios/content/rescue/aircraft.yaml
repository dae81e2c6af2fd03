beats:
  inbound_to_airport:
    tells: [at_airport]
    ask: address
    prompt: "Where is it landing?"
    say: ["[[Here at {airport}]], runway 32, about four minutes out.", "[[{airport}]], runway 14. Five minutes.", "[[It's coming in to {airport}]], five miles out now."]
  private_aircraft:
    tells: [aircraft_operator, aircraft_seats]
    say:
      - "[[A privately owned Piper, {aircraft_seats} seats]]. Two on board."
      - "[[A {aircraft_seats}-seat Cessna, owner flying]]. One on board, two hours of fuel."
      - "[[Private Beechcraft, {aircraft_seats} seats]], three on board."
      - "(hard) I had it down as a charter, but it's [[the pilot's own {aircraft_seats}-seat Cessna]]. He's alone."
      - "(hard) He's following the airline flight in. It's [[a private Piper, {aircraft_seats} seats]], two on board."
  airline_aircraft:
    tells: [aircraft_operator, aircraft_seats]
    say:
      - "[[A scheduled airline jet, {aircraft_seats} seats]]."
      - "[[Regional airliner, {aircraft_seats} seats]], 44 on board."
      - "It's [[the airline's afternoon flight, a {aircraft_seats}-seater]]."
      - "[[{aircraft_seats}-seat regional jet on an airline run]], 4,000 pounds of fuel."
      - "(hard) [[An airline jet with {aircraft_seats} seats]], but only 19 people on it today."
  airport_fire_coverage:
    by: at_airport
    shown: Map
    say:
      true: ["[[On airport grounds]], covered by the airport's ARFF plan"]
      false: ["[[Miles from the airport]], in our county but beyond its ARFF plan"]
situations:
  - id: light-plane-engine-trouble
    title: A light plane has engine trouble
    keywords: [aircraft emergency, aircraft in distress, airport alert, aircraft standby]
    speakers: [official]
    place: none
    facts: {incident: aircraft_trouble, at_airport: true, aircraft_operator: private, aircraft_seats: [4, 6], aircraft_problem: [minor, major]}
    opening:
      tells: [incident]
      say:
        - "This is the tower. [[We have a single-engine inbound with an engine problem]]."
        - "Tower here, [[a pilot's turning back to the field with engine trouble]]."
        - "It's the tower. [[A pilot's just reported a problem with his engine]], and he's heading for us."
        - "Control tower calling. [[I have a light aircraft inbound with engine trouble]]."
    details:
      - by: aircraft_problem
        prompt: "What exactly is the engine doing?"
        say:
          minor:
            - "[[Running a little rough]], but he's holding altitude and expects a normal landing."
            - "[[It's missing now and then, still making good power]]."
            - "[[Some vibration, that's all]]. He's coming in as a precaution."
            - "(hard) First report was that it quit, but that's wrong. [[It coughed twice and it's still pulling fine]]."
          major:
            - "Nothing. [[It's stopped, and he's gliding]]."
            - "[[It seized]]. He's not sure he'll make the runway."
            - "[[Total power loss]], and it won't restart."
            - "(hard) He called it in as a little rough. Stand by. [[Now he says the prop's stopped]]."
      - private_aircraft
      - inbound_to_airport
    updates:
      - {when: {aircraft_problem: minor}, set: {aircraft_problem: major}, say: ["Update from the pilot, [[the engine just quit altogether]]. He's gliding."]}
      - {say: ["We're holding all other traffic."]}

  - id: light-plane-gear-trouble
    title: A light plane has landing gear trouble
    keywords: [aircraft emergency, landing gear problem, airport alert, aircraft standby]
    speakers: [official]
    place: none
    facts: {incident: aircraft_trouble, at_airport: true, aircraft_operator: private, aircraft_seats: [4, 6], aircraft_problem: [minor, major]}
    opening:
      tells: [incident]
      say:
        - "Tower calling. [[I've got an aircraft with a landing gear issue]]."
        - "This is airport operations. [[A pilot's reporting trouble with his gear]]."
        - "This is the tower. [[We have an inbound with a gear problem]]."
        - "Tower here. [[A pilot went around because of his landing gear]], and he's coming back to try again."
    details:
      - by: aircraft_problem
        prompt: "What exactly is wrong with it?"
        say:
          minor:
            - "[[One green light won't come on]]. He flew by and all three wheels look down."
            - "[[Just a warning light]]. The wheels appear down and locked."
            - "(hard) He was talking about a belly landing, but we've had a look and [[the wheels are down. It's probably the bulb]]."
          major:
            - "[[The wheels won't come down]]. He's going to put it on its belly."
            - "[[The left main is stuck up]], and the hand crank didn't work."
            - "(hard) He thought it was only the indicator, but we put binoculars on him and [[there are no wheels showing]]."
      - private_aircraft
      - inbound_to_airport

  - id: small-turboprop-trouble
    title: A small turboprop has a mechanical problem
    keywords: [aircraft emergency, aircraft in distress, commuter aircraft alert]
    speakers: [official]
    place: none
    facts: {incident: aircraft_trouble, at_airport: true, aircraft_operator: [private, airline], aircraft_seats: 9, aircraft_problem: [minor, major]}
    opening:
      tells: [incident]
      say:
        - "It's the tower. [[We've got a turboprop coming in with a mechanical]]."
        - "Tower here with [[an inbound aircraft reporting a problem]]."
        - "This is the tower. [[A turboprop's turned back with some trouble]]."
        - "Airport operations calling. [[We've got an aircraft diverting here with a mechanical problem]]."
    details:
      - by: aircraft_problem
        prompt: "What exactly is the problem?"
        say:
          minor: ["[[One of two generators dropped off line]]. Everything else is normal.", "[[A flickering oil gauge]]. The engine's running fine and the pilot expects a routine landing."]
          major: ["[[Its only engine has flamed out]] and it's losing altitude.", "[[The elevator's jammed and the pilot can barely control it]]."]
      - by: aircraft_operator
        tells: [aircraft_seats]
        say:
          private: ["[[A {aircraft_seats}-seat Pilatus, privately owned]]. It's a family trip.", "[[A rancher's own Caravan, {aircraft_seats} seats]]."]
          airline: ["[[A {aircraft_seats}-seat Pilatus on a scheduled airline run]].", "(hard) Just a little Cessna Caravan, [[{aircraft_seats} seats. It's the commuter airline's noon flight]]."]
      - inbound_to_airport

  - id: airliner-mechanical
    title: An airliner has a mechanical problem
    keywords: [aircraft emergency, commercial aircraft alert, large aircraft in distress]
    speakers: [official]
    place: none
    facts: {incident: aircraft_trouble, at_airport: true, aircraft_operator: airline, aircraft_seats: [50, 70, 76], aircraft_problem: [minor, major]}
    opening:
      tells: [incident]
      say:
        - "This is the tower, [[we have a jet inbound that's declared an emergency]]."
        - "Tower. [[A departure's coming back with a problem]] and wants the equipment out."
        - "Airport operations here. [[A flight's diverting to us with a mechanical]]."
    details:
      - by: aircraft_problem
        prompt: "What exactly is the problem?"
        say:
          minor: ["[[The flaps are stuck partway]]. They expect a normal landing, a bit fast.", "[[A hydraulic caution light]], backup system's working.", "(hard) The captain's calling it minor. [[One engine's running a little rough]]."]
          major: ["[[They've lost the left engine]].", "[[The nose gear won't extend]].", "[[Both hydraulic systems are gone]], and they may have no brakes."]
      - airline_aircraft
      - inbound_to_airport
    updates:
      - {set: {aircraft_problem: crashed}, say: ["[[It's crashed on landing]]. It's off the side of the runway with a wing torn off."]}

  - id: airliner-down
    title: An airliner crashes
    keywords: [aircraft crash, plane crash, commercial aircraft down]
    speakers: [official]
    place: none
    facts: {incident: aircraft_trouble, at_airport: [true, false], aircraft_operator: airline, aircraft_seats: [70, 76], aircraft_problem: crashed}
    opening:
      tells: [incident, aircraft_problem]
      say:
        - "This is the tower. [[We have an aircraft down]]."
        - "Tower, emergency. [[A jet has crashed]]."
        - "Airport operations. [[An arriving flight has hit the ground and broken up]]."
        - "It's the tower. [[A jet's gone down on approach]]. Send everything."
    details:
      - by: at_airport
        ask: address
        say:
          true: ["[[On the field at {airport}]], just off runway 32.", "[[Inside our fence at {airport}]], between the runway and the taxiway."]
          false: ["[[In the hills twelve miles north of us]], near {street}.", "(hard) It was cleared to land at {airport}, but [[it went in ten miles short]], off {street}."]
      - airline_aircraft
      - airport_fire_coverage

  - id: light-plane-down
    title: A light plane crashes
    keywords: [plane crash, aircraft down, small aircraft crash]
    speakers: [passerby, neighbor, panicked]
    place: none
    facts: {incident: aircraft_trouble, at_airport: [true, false], aircraft_operator: private, aircraft_problem: crashed}
    opening:
      tells: [incident, aircraft_problem]
      say:
        - "[[A little plane just crashed]]! I watched it go in."
        - "[[A small airplane came down and flipped over]]."
        - "[[A helicopter just dropped out of the sky]], a little two-seater."
        - "(hard) There was a little plane with its engine sputtering, and I thought he'd make it, but [[he hit the ground and a wing came off]]."
    details:
      - by: at_airport
        ask: address
        say:
          true: ["[[At {airport}, right on the runway]].", "[[Inside the fence at {airport}]], on the grass."]
          false: ["[[In a hayfield off {street}]].", "[[Back in the trees behind {address}]].", "[[In the vineyard on {street}]]."]
      - {ask: anyone_hurt, say: ["I can't tell. Nobody's gotten out.", "I think so. Someone's crawling away from it."]}
      - airport_fire_coverage

  - id: balloon-down
    title: A hot air balloon crashes
    keywords: [balloon crash, aircraft down, aircraft accident]
    speakers: [neighbor, passerby]
    place: none
    facts: {incident: aircraft_trouble, at_airport: false, aircraft_operator: private, aircraft_problem: crashed}
    opening:
      tells: [incident, aircraft_problem]
      say:
        - "[[A hot air balloon just crashed]]. The basket hit and tumbled over."
        - "One of those big sightseeing balloons [[folded up and slammed into the ground]]."
        - "[[A balloon with people in it just crashed]], and it dragged the basket along the ground."
        - "(hard) There are people spilled all over the grass. [[Their balloon came down like a rock]], one of the ones you ride in."
    details:
      - {tells: [at_airport], ask: address, say: ["[[The pasture behind {address}]].", "[[On the golf course, off {street}]].", "[[A field at {corner}]]."]}
      - {ask: flames_or_smoke, say: ["No, the burner's out.", "No, none."]}
      - airport_fire_coverage

  - id: laser-at-aircraft
    title: A laser is aimed at an aircraft
    keywords: [laser strike, laser pointed at aircraft, aircraft incident]
    speakers: [official]
    place: corner
    facts: {incident: aircraft_disturbance, flight_disturbance: laser}
    opening:
      tells: [incident, flight_disturbance]
      say:
        - "This is the tower. [[A pilot on final just got a green laser in the cockpit]], from somebody on the ground."
        - "Flight communications for the medevac. [[Somebody on the ground keeps hitting our helicopter with a laser]]."
        - "Approach control here. [[Two crews have been lit up by a laser pointer]] from the same neighborhood."
        - "(hard) Tower calling about a regional jet on approach. [[Someone down below is shining a green beam in the pilots' windows]]."
    details:
      - {ask: anyone_hurt, say: ["No. No eye trouble, and no problem flying.", "No, and nobody's declaring an emergency."]}

  - id: trouble-in-the-cabin
    title: A passenger is disruptive on a flight
    keywords: [unruly passenger, disturbance on aircraft, aircraft incident]
    speakers: [official]
    place: none
    facts: {incident: aircraft_disturbance, flight_disturbance: unruly_passenger}
    opening:
      tells: [incident]
      say:
        - "Airline operations here. [[We need someone to meet our inbound flight, about a passenger]]."
        - "This is the tower. [[A crew's asking for help with someone on board]]."
        - "This is the gate supervisor at the airport. [[The captain of an arriving flight has called ahead about a passenger]]."
        - "Tower here. [[An inbound airliner's reporting a problem in the cabin]]."
    details:
      - by: flight_disturbance
        say:
          unruly_passenger:
            - "[[A man's cursing at the flight attendants and won't sit down]]."
            - "[[A woman's screaming at the crew and kicking seats]]."
            - "(hard) A man's had a lot to drink, and [[he's been yelling in the aisle and ignoring the crew]] for an hour."
      - {ask: address, say: ["Gate 2 at {airport}, in about ten minutes.", "{airport}. They'll keep everyone aboard at the gate."]}
      - {ask: anyone_hurt, say: ["No, and the aircraft's fine.", "No, nobody's been touched."]}

  - id: ill-on-a-flight
    title: A passenger falls ill on a flight
    keywords: [in-flight medical emergency, medical on aircraft, aircraft incident]
    speakers: [official]
    place: none
    facts: {incident: aircraft_disturbance, flight_disturbance: ill_passenger}
    opening:
      tells: [incident, flight_disturbance]
      say:
        - "Tower here. [[An inbound flight has a passenger with chest pain]]."
        - "This is airline operations. [[A woman fainted on our arriving flight]] and the crew wants it met."
        - "Airport operations. [[A flight's diverting here with a passenger who's having trouble breathing]]."
        - "(hard) It's the tower. I have an airliner asking for a priority landing. [[A man in the cabin is having a seizure]]."
    details:
      - {ask: address, say: ["{airport}, gate 1. They land in ten minutes.", "They'll taxi straight to the terminal at {airport}."]}
      - {ask: anything_else, say: ["Nothing's wrong with the aircraft.", "The airplane itself is fine."]}

  - id: airport-terminal-alert
    title: The airport calls an alert for the terminal
    keywords: [airport incident, airport alert, airport bomb threat, airport emergency]
    speakers: [official]
    place: none
    facts: {incident: airport_incident, airport_matter: [bomb_threat, illness]}
    opening:
      tells: [incident]
      say:
        - "Operations at {airport}. [[We're calling an alert for the terminal]], no aircraft involved."
        - "This is the duty manager at {airport}. [[I need a non-aircraft alert started]]."
        - "{caller}, terminal supervisor at {airport}. [[We need an alert put out for the building]]."
        - "It's the operations desk at {airport}. [[I'm calling an alert for an incident in the terminal]]."
    details:
      - by: airport_matter
        prompt: "What's the nature of it?"
        say:
          bomb_threat:
            - "[[Someone phoned the ticket counter and said there's a bomb in the building]]."
            - "[[A note in the restroom says the terminal will blow up at five]]."
            - "[[We got an email saying there are explosives in baggage claim]]."
          illness:
            - "[[A man at the rental counter is having chest pain]]."
            - "[[One of our screeners is having a seizure]]."
      - {ask: where_exactly, prompt: "Where exactly should they come?", say: ["The front curb. I'll meet them.", "Main doors, by the flagpole."]}

  - id: airport-alert-by-number
    title: Airport fire asks for an alert that has a type of its own
    keywords: [airport incident, airport alert, airport medical emergency]
    speakers: [official]
    place: none
    facts: {incident: airport_incident, airport_matter: [illness, trash_fire], alert_asked_by_number: true}
    opening:
      tells: [incident, alert_asked_by_number]
      say:
        - "Airport fire at {airport}, [[requesting an Alert 4]]."
        - "This is operations at {airport}. [[Can you start us an Alert 4]]?"
        - "Duty manager at {airport}. [[I'd like an Alert 4, please]]."
        - "{caller} with airport fire, {airport}. [[Put out an Alert 4 for us]]."
    details:
      - by: airport_matter
        prompt: "What's the nature of it?"
        say:
          illness: ["[[A woman in the cafe is having trouble breathing]].", "[[A traveler passed out in the ticket line]]."]
          trash_fire: ["[[A dumpster's burning]] in the middle of the paved lot. Nothing's near it.", "[[A trash can's on fire]] out in long-term parking, well clear of the cars and buildings."]
      - {ask: where_exactly, prompt: "Where exactly should they come?", say: ["Use the main entrance road.", "Come in the front and we'll flag them down."]}

  - id: airport-fence-breach
    title: Someone gets inside the airport fence
    keywords: [airport security breach, airport incident, airport alert]
    speakers: [official]
    place: none
    facts: {incident: airport_incident, airport_matter: security}
    opening:
      tells: [incident]
      say:
        - "Airport fire at {airport}. [[We need an alert put out for the airfield]], not for an aircraft."
        - "Operations supervisor, {airport}. [[I'm declaring an alert on the grounds]]."
        - "This is the duty manager at {airport}. [[We have an incident on the airfield and I need an alert]]."
        - "{caller} in operations at {airport}. [[Start an alert for the ramp area, please]]."
    details:
      - by: airport_matter
        prompt: "What's the nature of it?"
        say:
          security:
            - "[[A man climbed the fence and he's somewhere among the hangars]]."
            - "[[A pickup followed a fuel truck through the gate]] and the driver won't stop for us."
            - "(hard) We've had to stop all departures. [[The fence has been cut and cameras show two people inside it]]."
      - {ask: anyone_hurt, say: ["No, nobody.", "No injuries."]}

  - id: airport-checkpoint-problem
    title: A security problem at the airport checkpoint
    keywords: [airport security problem, suspicious bag at airport, airport alert]
    speakers: [official]
    place: none
    facts: {incident: airport_incident, airport_matter: security}
    opening:
      tells: [incident]
      say:
        - "This is the security coordinator at {airport}. [[We're clearing the terminal and I need an alert started]]."
        - "Airport manager's office, {airport}. [[We've shut the checkpoint and we're calling an alert]]."
        - "Operations at {airport}. [[We've stopped screening, and I need an alert for the terminal]]."
        - "This is {caller}, duty manager at {airport}. [[We're emptying the concourse, so please put out an alert]]."
    details:
      - by: airport_matter
        prompt: "What's the nature of it?"
        say:
          security:
            - "[[Someone ran past screening and we can't find him]]."
            - "[[There's a bag nobody will claim, and the X-ray doesn't look right]]."
            - "[[A secure door was forced]], and we don't know who went through."
      - {ask: anyone_hurt, say: ["No. Everybody's walking out calmly.", "No, nobody."]}
