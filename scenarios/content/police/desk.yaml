# Calls that end at the desk: questions, pages, notices, test entries and health orders.
beats:
  address_for_the_log:
    ask: address
    prompt: "What's the address?"
    say: ["{address}.", "It's {address}.", "Put it at {address}."]
  health_emergency_declared:
    by: health_emergency
    shown: County status
    say:
      true:
        - "[[A health emergency has been declared]], and its orders are in force"
        - "[[State of emergency for a virus outbreak]], declared last week"
        - "[[Epidemic emergency in effect]] by order of the county"
        - "[[Day 12 of the declared pandemic emergency]]"
        - "[[Countywide disease emergency]], declared Monday"
        - "[[The COVID emergency declaration stands]] until further notice"
        - "[[Outbreak emergency declared]], with closure and isolation orders"
        - "[[The health commissioner's emergency order is active]]"
  health_nobody_ill:
    ask: anyone_hurt
    prompt: "Does anyone need medical help?"
    say: ["No, nobody's sick that I know of.", "No. They said on the news to report it."]
  repossessed_vehicle:
    ask: vehicle
    say: ["A {car}, plate {plate_number}.", "A {car}, registered to a {surname2}.", "It's a {car}. I can read you the VIN when you're ready."]
  test_sends_nobody:
    ask: what_needed
    prompt: "Do you need anyone sent?"
    say: ["No, don't tone anybody. Nothing's happening there.", "No, nobody. Close it out when I tell you.", "No, it's only for the computer."]

situations:
  - id: general-question
    title: Someone has a question
    keywords: [general information, information call, citizen inquiry, public question]
    speakers: [self, relative]
    place: none
    facts: {incident: desk_request, desk_need: an_answer}
    opening:
      tells: [incident]
      say: ["This isn't an emergency, [[I just have a question]].", "(self) Nothing's wrong, [[I only need to know something]].", "(self) Sorry to bother you. [[I wasn't sure who to ask]]."]
    details:
      - tells: [desk_need]
        prompt: "What do you need?"
        say:
          - "[[What hours is the sheriff's records window open]]?"
          - "[[Where do I go to get fingerprinted for a job]]?"
          - "(hard) It's about parking tickets. [[What date do the odd-even rules start]]?"
          - "(hard) [[What time do the town's fireworks start on Saturday]]?"
      - {ask: anything_else, prompt: "Is there anything to report?", say: ["No, that's all I wanted to know.", "No, nothing. Just that."]}

  - id: wrong-office
    title: A caller needs a different office
    keywords: [referral, referred to other agency, information call]
    speakers: [self, relative]
    place: none
    facts: {incident: desk_request, desk_need: another_agency}
    opening:
      tells: [incident]
      say: ["[[I'm trying to find out who I should be calling]].", "[[I'm hoping you can point me to the right office]].", "(self) This may not be you, but [[I don't know who handles this]].", "(self) [[I think I've got the wrong place]], but maybe you can steer me."]
    details:
      - tells: [desk_need]
        prompt: "What do you need?"
        say:
          - "[[The number for whoever renews dog licenses]]."
          - "My registration's about to run out. [[Is that you, or motor vehicles]]?"
          - "(hard) I had a crash last spring, and the troopers wrote it up. [[Who do I call for a copy of their report]]?"
      - {who: You, say: ["That's another office. I'll give you their number.", "We don't handle that here, but I have the number for you."]}

  - id: hospital-asks-for-dss
    title: A hospital calls about social services
    keywords: [page on call worker, social services notification, dss page, information call]
    speakers: [nurse]
    place: none
    facts: {incident: desk_request, desk_need: [social_services_paged, an_answer]}
    opening:
      tells: [incident]
      say: ["This is the charge nurse at {hospital}. [[I'm calling about county social services]].", "Hi, it's the discharge nurse at {hospital}. [[I tried social services and got their recording]]."]
    details:
      - by: desk_need
        say:
          social_services_paged:
            - "[[Can you beep their on-call worker]] and have them ring me at {phone}?"
            - "[[I need whoever's covering for DSS tonight to call me]]. It's about housing for a patient."
            - "(hard) We have an elderly patient going home tonight who needs an aide set up. [[Please page the adult services worker on call]]."
          an_answer:
            - "[[Just what time their office opens tomorrow]]. It can wait until then."
            - "(hard) I was going to have you page them, but it can wait. [[I only need their street address]] for a form."

  - id: officer-wants-caseworker
    title: An officer wants the on-call caseworker
    keywords: [page caseworker, child protective services page, dss page, on call notification]
    speakers: [officer]
    place: none
    facts: {incident: desk_request, desk_need: social_services_paged}
    opening:
      tells: [incident, desk_need]
      say:
        - "{patrol}, I'm at the station. [[Can you get the on-call DSS caseworker to phone me]]?"
        - "{patrol}. [[Reach out to after-hours social services]] and have them call my cell."
        - "(hard) {patrol}, I'm finishing the paperwork on last week's child abuse case. [[I need the on-call child protective worker paged]] about a form."
    details:
      - {ask: phone, prompt: "What number should they call?", say: ["{phone}.", "{phone}. That's all I need."]}

  - id: shelter-wants-approval
    title: A shelter needs the after-hours worker
    keywords: [emergency housing page, dss page, social services on call]
    speakers: [official]
    place: none
    facts: {incident: desk_request, desk_need: social_services_paged}
    opening:
      tells: [incident]
      say: ["This is the night desk at the shelter. [[We've got a family here who need a motel voucher]].", "Hi, it's the shelter. We're full, and [[I need the county's okay to put a man up at a motel]]."]
    details:
      - tells: [desk_need]
        say:
          - "[[Just page the social services worker on call]]. They sign off on it."
          - "[[Have the DSS duty person call me]] at {phone}."
          - "(hard) It counts as emergency housing, so [[I need a call back from whoever has the social services pager]]."

  - id: repossession-at-home
    title: A tow company will take a car from a driveway
    keywords: [repossession, repo notification, vehicle repossession]
    speakers: [official]
    facts: {incident: desk_request, desk_need: repossession_logged}
    opening:
      tells: [incident, desk_need]
      say:
        - "{surname} Towing. [[We're about to pick up a car for the bank]], just letting you know."
        - "This is {surname} Towing and Recovery, [[calling in a repo before we hook it]]."
        - "(hard) {surname} Towing. You may get a stolen car call in a bit. That'll be us, [[we're taking one back for the finance company]]."
    details: [address_for_the_log, repossessed_vehicle]

  - id: repossession-at-work
    title: A tow driver has found a car that a lender wants
    keywords: [repossession, repo notification, lien recovery]
    speakers: [official]
    facts: {incident: desk_request, desk_need: repossession_logged}
    opening:
      tells: [incident]
      say: ["I drive for {surname} Towing. [[I'm going to be pulling a car out of the lot at {store}]].", "{surname} Wrecker Service. [[I need to log a tow I'm about to do behind {store}]]."]
    details:
      - address_for_the_log
      - tells: [desk_need]
        ask: what_happened
        prompt: "Why is it being towed?"
        say:
          - "[[Four missed payments. The credit union wants it back]]."
          - "[[The lease is in default]], and I've got the order from the dealer."
          - "(hard) It's parked legally, but [[the owner quit paying and the lender sent me]]."
      - repossessed_vehicle

  - id: repossession-of-machine
    title: A tow company will take back a truck or camper
    keywords: [repossession, repo notification, asset recovery]
    speakers: [official]
    facts: {incident: desk_request, desk_need: repossession_logged}
    opening:
      tells: [incident, desk_need]
      say:
        - "It's the office at {surname} Heavy Towing. [[We'll be collecting a dump truck for the lienholder]] within the hour."
        - "{surname} Towing, courtesy call. [[My driver's on his way to take back a box truck with a defaulted loan]]."
        - "(hard) {surname} Towing here. A man owes a lot of money on a motorhome, and [[the bank's hired us to go get it]] today."
    details:
      - address_for_the_log
      - {ask: what_needed, prompt: "Do you need an officer there?", say: ["No, we don't expect any trouble. Just put it in your log.", "No need. We only have to notify you."]}

  - id: new-address-tried
    title: The mapping office tries a new address
    keywords: [test call, cad test, address verification]
    speakers: [official]
    facts: {incident: desk_request, desk_need: practice_entry}
    opening:
      tells: [incident, desk_need]
      say:
        - "It's {caller_first} in mapping, at Emergency Response. [[Put in a dummy call so I can see if a new address verifies]]."
        - "This is {caller_first} from DOER. We just loaded a new subdivision. [[Can you build a fake incident there and see if it plots]]?"
        - "(hard) {caller_first} at Emergency Response. We've just put a new house on the map. [[Enter a pretend call there and tell me where the pin lands]]."
    details: [address_for_the_log, test_sends_nobody]

  - id: response-plan-tried
    title: The CAD administrator tries a response plan
    keywords: [test call, cad test, response plan test, training entry]
    speakers: [official]
    facts: {incident: desk_request, desk_need: practice_entry}
    opening:
      tells: [incident, desk_need]
      say:
        - "It's {caller_first}, the CAD administrator at DOER. I changed a run card. [[Make up an incident so I can see who it recommends]]."
        - "{caller_first} from Emergency Response. We redrew a district line, and [[I need a trial entry to see which station comes up]]."
        - "(hard) This is {caller_first} at DOER. The fire chief says the wrong engines come up for the new hotel. I think I fixed it, so [[give me a dry-run entry there]]."
    details: [address_for_the_log, test_sends_nobody]

  - id: cad-upgrade-tried
    title: A supervisor checks CAD after an upgrade
    keywords: [test call, system test, cad test]
    speakers: [official]
    facts: {incident: desk_request, desk_need: practice_entry}
    opening:
      tells: [incident, desk_need]
      say:
        - "It's {caller_first} in the DOER systems office. The update's done. [[Key in a throwaway call so I can watch it reach the server]]."
        - "{caller_first} here, Emergency Response IT. [[I need a sample incident to see whether the premise warning pops up]]."
        - "(hard) This is {caller_first} from DOER. The police laptops weren't getting our alerts. [[Start a make-believe call so I can see if that's fixed]]."
    details: [address_for_the_log, test_sends_nobody]

  - id: open-despite-order
    title: A business stays open against a health order
    keywords: [health order violation, covid violation, executive order violation]
    speakers: [neighbor, passerby]
    facts: {incident: health_order_ignored, health_emergency: true}
    opening:
      tells: [incident]
      say: ["[[The gym's supposed to be shut because of the virus, and it's full of people]].", "[[The bowling alley never closed like the emergency order says]]. The lot's packed.", "(hard) They're sneaking people in the back door at {bar}. [[All the bars were ordered closed for the outbreak]]."]
    details: [health_nobody_ill, health_emergency_declared]

  - id: quarantine-broken
    title: Someone is ignoring a quarantine order
    keywords: [quarantine violation, isolation order, public health order]
    speakers: [neighbor, rambler]
    facts: {incident: health_order_ignored, health_emergency: true}
    opening:
      tells: [incident]
      say: ["[[The man next door is under a quarantine order, and he's going door to door visiting]].", "[[The couple upstairs were ordered to isolate for two weeks, and they keep going out shopping]].", "(hard) My neighbor was exposed to that virus. She feels fine, but [[the health department ordered her to stay in, and she's holding a yard sale]]."]
    details: [health_nobody_ill, health_emergency_declared]

  - id: gathering-over-limit
    title: A gathering breaks a health order
    keywords: [social distancing complaint, mass gathering violation, health order violation]
    speakers: [neighbor, passerby, text]
    facts: {incident: health_order_ignored, health_emergency: true}
    opening:
      tells: [incident]
      say: ["[[There's two hundred people packed in the banquet hall, and the outbreak limit is ten]].", "[[Somebody's holding a huge wedding, and gatherings are banned for the epidemic]].", "(hard) There's a big party going on at the lodge, and [[with the virus rules you can't have a crowd like that]]."]
    details: [health_nobody_ill, health_emergency_declared]
