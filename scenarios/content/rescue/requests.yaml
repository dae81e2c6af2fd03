beats:
  standby_unit_wanted:
    by: unit_requested
    prompt: "What kind of unit do you need from us?"
    say:
      ambulance: ["[[One ambulance]].", "[[Just a medic unit]].", "[[A rig with a couple of paramedics]].", "[[EMS only]], one unit.", "[[Send us a medic]], no lights or siren.", "(hard) I thought about an engine too, but [[just the ambulance]].", "(hard) Fire can stay in quarters. [[All I need is an ambulance]]."]
      fire_unit: ["[[One engine]].", "[[Just a fire crew]].", "[[An engine company]], no lights or siren.", "[[Fire only]], one piece.", "[[A pumper and its crew]].", "(hard) I thought about an ambulance too, but [[just an engine]].", "(hard) We've got our own medic. [[All I need is an engine]]."]
  crew_only_waits:
    by: crew_role
    say:
      wait_in_case:
        - "[[Park down the block and wait]], in case it goes bad. Nobody's hurt."
        - "[[Nothing, I hope]]. No injuries, I just want them close."
        - "[[Sit at the command post until we're done]]. It's only a precaution."
        - "[[Just be there in case]]. There's no patient and no fire."
        - "(hard) We could have people badly hurt if this goes wrong, but there's nothing now. [[They'll only be waiting]]."
        - "(hard) [[Stay back and be ready]], in case something goes wrong. Nobody's hurt."
  transfer_pickup:
    ask: address
    prompt: "What's the address for the pickup?"
    say: ["{address}, the ambulance entrance.", "We're at {address}.", "{address}. Have them check in at the desk."]
  event_address:
    ask: address
    prompt: "Where is it being held?"
    say: ["{address}.", "It's at {address}.", "{address}. They can use the main gate."]
  transfer_when:
    by: transfer_timing
    say:
      at_once: ["[[Right now]], lights and siren.", "[[Immediately]]. The team there is waiting.", "[[This can't wait]], the doctor wants wheels rolling.", "[[Stat]].", "[[As fast as you can get here]].", "[[Now]]. Every minute counts on this one.", "[[Ten minutes ago]], honestly.", "[[Your very next unit]], this is time-critical."]
      within_hours: ["[[Within the hour]], if you can. No siren needed.", "[[In the next two hours]].", "[[Soon]]. It isn't critical, but it shouldn't wait long.", "[[Ninety minutes at the outside]].", "Not this second, but [[before the shift's over]].", "[[They're holding the bed for three hours]].", "[[The doctor wants it done in an hour or two]].", "[[Fairly quickly]], though it isn't a lights-and-siren run."]
      booked: ["[[Tomorrow at nine]].", "[[It's set for Thursday morning]].", "[[Pickup is Monday at two]].", "[[The day after tomorrow]], at noon.", "[[Friday, ten thirty]].", "[[Next Tuesday at eight]]. I'm calling ahead.", "[[Put us down for seven tomorrow morning]].", "[[Wednesday at one]], it's all arranged."]
      open: ["[[Whenever you have a crew free]].", "[[No particular time]].", "[[There's no rush]], we'll work around you.", "[[Any time that suits]].", "[[I wasn't given a time]].", "[[When you can fit it in]].", "[[It's up to you]]. The bed's there whenever.", "[[No deadline]] on this one."]
  which_side_of_line:
    by: across_county_line
    say:
      true:
        - "[[Ours]]. All our ambulances are tied up, so we're asking for one of yours."
        - "[[It's on our side]], but your ambulance is a lot closer."
        - "[[Our county]]. We've got nothing left to send, so this is mutual aid."
        - "[[That's in ours]], in the area where you go automatically."
        - "[[Two miles into our county]]. Our nearest rig is forty minutes out."
        - "(hard) The mailing address is one of your towns, but [[the spot itself is in our county]]. We need to borrow a unit."
      false:
        - "[[Yours]]. The cell call just hit our tower."
        - "[[It's on your side]], so it's your call. We only answered it."
        - "(hard) We were about to ask for mutual aid, but it plots [[a mile inside your county]]. It's all yours."
situations:
  - id: tactical-standby
    title: Police want a crew near a tactical operation
    keywords: [law enforcement standby, swat standby, police standby, ambulance standby]
    speakers: [officer]
    facts: {incident: agency_request, requesting_agency: police, unit_requested: [ambulance, fire_unit], crew_role: wait_in_case}
    opening:
      tells: [incident, requesting_agency]
      say:
        - "[[Sergeant {surname}, sheriff's office]]. Our tactical team's going into a house shortly and I'd like some backup from your side."
        - "[[This is Lieutenant {surname} with SWAT]]. We're set up on a house and I need one of your crews out here."
        - "[[Detective {surname}, narcotics task force]]. We're serving a high-risk warrant in half an hour, and I'd like one of your units."
        - "(hard) [[Police command post here]]. We've got a man barricaded, possibly armed. We have all the officers we need, but I'd like one of your crews."
    details: [standby_unit_wanted, crew_only_waits]
    updates:
      - {say: ["Have them come in from the north end. The south is blocked off."]}

  - id: bomb-squad-standby
    title: The bomb squad wants a crew nearby
    keywords: [bomb squad standby, explosive ordnance standby, law enforcement standby, fire standby]
    speakers: [officer]
    facts: {incident: agency_request, requesting_agency: police, unit_requested: [ambulance, fire_unit], crew_role: wait_in_case}
    opening:
      tells: [incident, requesting_agency]
      say:
        - "[[Deputy {surname}, bomb squad]]. We're about to move an old grenade somebody found in an attic, and I need a crew from you."
        - "[[State police bomb unit]]. We're disposing of some old dynamite from a barn, and we need a unit before we start."
        - "[[This is Sergeant {surname} with the police bomb squad]]. We're about to haul off some old blasting caps, and I'd like one of your crews."
        - "(hard) [[Sheriff's bomb squad]], looking for an agency assist. We're going to blow an old artillery shell in place."
    details: [standby_unit_wanted, crew_only_waits]

  - id: police-want-a-medic
    title: Police want an ambulance held nearby
    keywords: [stage for law enforcement, ambulance standby, medical staging]
    speakers: [officer]
    facts: {incident: agency_request, requesting_agency: police, unit_requested: ambulance, crew_role: [wait_in_case, treat_patient]}
    opening:
      tells: [incident, requesting_agency, unit_requested]
      say:
        - "{patrol}. [[Can you have an ambulance hold around the corner from us]]? We're about to clear a house."
        - "[[Deputy {surname} here, I need a medic to stand by]] down the street from my location."
        - "{patrol}, [[have a medic stage a block from us]]. We're going in on a disturbance."
        - "[[Sergeant {surname}, police. I'd like an ambulance staged nearby]] while we make entry."
    details:
      - by: crew_role
        ask: anyone_hurt
        say:
          wait_in_case: ["Negative, [[no patient. It's only in case]].", "No. [[I just want them close if it turns into a fight]]."]
          treat_patient: ["Affirmative, [[there's a male inside with a bad cut to the head]]. I'll call them in once it's safe.", "Yes, [[a female inside took too many pills]]. They can come in when we've secured it."]
    updates:
      - {when: {crew_role: wait_in_case}, say: ["We'll be about twenty more minutes."]}

  - id: police-want-an-engine
    title: Police want a fire crew at their scene
    keywords: [assist police, agency assist, fire standby, ladder request]
    speakers: [officer]
    facts: {incident: agency_request, requesting_agency: police, unit_requested: fire_unit, crew_role: [wait_in_case, do_a_job]}
    opening:
      tells: [incident, requesting_agency, unit_requested]
      say:
        - "{patrol}, [[can you send an engine to my location]]? Non-emergency."
        - "[[Detective {surname}, police. I could use a fire crew]] at a scene we're working."
        - "[[Sheriff's office, requesting one fire unit]] at a property we're searching."
        - "[[Sergeant {surname} with the police. Could you send an engine over]] to where we're working?"
    details:
      - by: crew_role
        say:
          wait_in_case:
            - "[[Just stand by while we cut a safe open]], in case the sparks catch anything."
            - "[[Wait with a hose ready]] while our people use a torch on a container. Nothing's burning."
          do_a_job:
            - "[[Put a ladder up]] so we can get some evidence off the roof."
            - "[[Set up their big lights]] so we can take photos."
            - "[[Cut a padlock for us]]. Our cutters won't touch it."
            - "(hard) They won't be standing around long. [[I need them to hose down the sidewalk]] now that we're finished."

  - id: city-crew-wants-help
    title: A public department asks for a fire crew's help
    keywords: [agency assist, assist other agency, assist public works]
    speakers: [official]
    facts: {incident: agency_request, requesting_agency: civil, unit_requested: fire_unit, crew_role: do_a_job}
    opening:
      tells: [incident, requesting_agency, unit_requested]
      say:
        - "[[This is {caller} with city public works. Could we borrow a fire crew]] for half an hour?"
        - "[[County parks department here. We're hoping the fire department can give us a hand]]."
        - "[[It's {caller} at the city maintenance yard. We could use an engine crew]] for a small job."
        - "[[This is the town's buildings and grounds office. I'm calling to ask a favor of the fire department]]."
    details:
      - by: crew_role
        say:
          do_a_job:
            - "[[Use their aerial to restring the rope on our flagpole]]. Our lift's in the shop."
            - "[[Run water through a new storm drain]] so we can test it."
            - "(hard) [[We need them to cut the lock off one of our own gates]]. The key's lost, and our mower's stuck behind it."
      - {ask: how_soon, say: ["Whenever they're free.", "Any time before we knock off."]}

  - id: inspector-wants-help
    title: A county office needs firefighters' equipment
    keywords: [agency assist, assist other agency, equipment request]
    speakers: [official]
    facts: {incident: agency_request, requesting_agency: civil, unit_requested: fire_unit, crew_role: do_a_job}
    opening:
      tells: [incident, requesting_agency, unit_requested]
      say:
        - "[[{caller}, county building inspector. I'd like a truck company to meet me]] at a vacant property."
        - "[[This is the county health department. Our inspector needs a fire crew's help]] at a site."
        - "[[{caller} with code enforcement. Could a fire crew meet me]] at an empty house?"
        - "[[It's the county housing office. We'd like a hand from the fire department]] with an inspection."
    details:
      - {ask: address, say: ["{address}.", "It's {address}. We'll be out front."]}
      - by: crew_role
        say:
          do_a_job:
            - "[[Put up their long ladder]] so we can look at the roof. Ours doesn't reach."
            - "[[Bring their heat camera]] and help us find where the bats are roosting."
      - {ask: anyone_hurt, say: ["No, it's routine.", "No, there's no emergency."]}

  - id: fire-wants-a-medic
    title: A fire department wants an ambulance on hand
    keywords: [ambulance standby, ems standby, firefighter rehab]
    speakers: [crew]
    facts: {incident: agency_request, requesting_agency: fire, unit_requested: ambulance, crew_role: wait_in_case}
    opening:
      tells: [incident, requesting_agency, unit_requested]
      say:
        - "{chief}. [[Start me an ambulance to the fire training grounds]], we're running drills in full gear."
        - "[[Chief {surname}, fire department. I'd like a medic unit out here]] while my people do ladder drills."
        - "{chief}. [[Can I get an ambulance to stand by at our fire academy]]? The recruits are doing their fitness test."
        - "(hard) {chief}. We've got live fire in the training tower today, and [[I want an ambulance here for my firefighters]]."
    details:
      - {by: crew_role, ask: anyone_hurt, say: {wait_in_case: ["Negative. [[Strictly a precaution]].", "No, [[they'll just sit here in case somebody overheats]]."]}}

  - id: medic-wants-an-engine
    title: An ambulance crew wants an engine on hand
    keywords: [fire standby, landing zone standby, helicopter landing zone]
    speakers: [crew]
    facts: {incident: agency_request, requesting_agency: ambulance, unit_requested: fire_unit, crew_role: wait_in_case}
    opening:
      tells: [incident, requesting_agency, unit_requested]
      say:
        - "{medic}. [[Can we get an engine to the ball field]]? A helicopter's landing there for our training day."
        - "[[Ambulance supervisor here, requesting a fire unit]] at our base while the vendor fills the bulk oxygen tank."
        - "{medic}, [[requesting an engine at the hospital helipad]]. They're doing practice landings."
        - "(hard) {medic}. We've got an aircraft coming in, just a practice landing with the flight crew. [[I need an engine at the landing zone]]."
    details:
      - {by: crew_role, say: {wait_in_case: ["[[Only be on hand]] until it's over. Nothing's wrong.", "[[Wait nearby in case anything catches]]. There's no problem now."]}}

  - id: school-event-crew
    title: A school books a crew for an event
    keywords: [event standby, football game standby, ems demonstration, public education]
    speakers: [official]
    facts: {incident: public_event, crew_role: [wait_in_case, show_and_tell]}
    opening:
      tells: [incident]
      say:
        - "This is {caller} at Central High. [[I'm confirming the ambulance for our homecoming game]]."
        - "Hi, it's the school district office. [[We arranged for an ambulance at our field day]], and I'm calling to get it on your board."
        - "This is the athletic director at Central High. [[We have an ambulance booked for our track meet]]."
        - "{caller} from the parents' association. [[I'm checking on the ambulance that's coming to our sports day]]."
    details:
      - event_address
      - by: crew_role
        say:
          wait_in_case:
            - "[[Park by the field in case one of the kids gets hurt]]."
            - "[[Be on the sideline for any injuries]]. We can't start without them."
            - "(hard) Last year they did tours of the rig, but not this time. [[We need them ready if an athlete goes down]]."
          show_and_tell:
            - "[[Let the kids climb through and see the equipment]]. Our own staff handle any injuries."
            - "[[Give a little talk on when to call 911]], and hand out stickers. That's all."
            - "(hard) They'll be standing by the gate, but not for injuries, we have trainers for that. [[It's so families can tour the rig]]."
      - {ask: how_soon, say: ["Friday, by four.", "At three tomorrow."]}

  - id: fair-crew
    title: A fair books a crew
    keywords: [special event standby, fair standby, community outreach, show and tell]
    speakers: [official]
    facts: {incident: public_event, crew_role: [wait_in_case, show_and_tell]}
    opening:
      tells: [incident]
      say:
        - "{caller} with the fair board. [[We have one of your ambulances booked for the fair]]."
        - "Hi, I'm organizing the harvest festival, and [[I'm calling about the paramedics we lined up]]."
        - "This is {caller} at the fairgrounds office. [[I'm confirming the medic crew for this weekend]]."
        - "{caller}, with the Frontier Days committee. [[We asked for an ambulance at our festival]], and I want to be sure it's on your list."
    details:
      - event_address
      - by: crew_role
        say:
          wait_in_case:
            - "[[Wait behind the arena during the rodeo]], in case a rider's thrown."
            - "[[Look after anyone who gets sick or hurt]] on the grounds."
            - "(hard) It's for the chainsaw carving demonstration. [[The insurance wants them there in case of an accident]]."
          show_and_tell:
            - "[[Run a booth and teach hands-only CPR]]. First aid's covered by somebody else."
            - "[[Show people the inside of the ambulance]] and answer questions."
            - "[[Put on a pretend rescue for the crowd]], with a dummy."
      - {ask: how_soon, say: ["Saturday, ten to four.", "Sunday at noon."]}

  - id: race-crew
    title: A crew goes to a race
    keywords: [race standby, event standby, public relations detail, ems demonstration]
    speakers: [crew]
    facts: {incident: public_event, crew_role: [wait_in_case, show_and_tell]}
    opening:
      tells: [incident]
      say:
        - "{medic}. [[Can you start an event for us at the charity 10K]]? We're on the calendar for it."
        - "{medic}, [[we're heading over to the speedway for our detail]]. Need an event number."
        - "{medic}, [[show us on the detail at the bike race]]."
        - "{medic}. [[We're assigned to the triathlon this morning]], and we need an event opened."
    details:
      - by: crew_role
        prompt: "What will you be doing there?"
        say:
          wait_in_case: ["[[Covering the racers]] until the last one's in.", "[[Posted at the finish in case anybody needs us]].", "[[Medical coverage]] for the whole race."]
          show_and_tell: ["[[Showing the rig to kids]] in the family area. Another outfit's covering the race.", "[[Recruiting table and equipment display]]. We're not the medical coverage.", "[[Teaching the public to use a defibrillator]], that's all."]

  - id: neighbor-county-chest-pain
    title: A neighboring center passes on a chest pain call
    keywords: [mutual aid ambulance, out of county medical, medical from another dispatch center]
    speakers: [center]
    facts: {incident: other_center_call, unit_requested: ambulance, relayed_problem: chest_pain, across_county_line: [true, false], age: 48..84, sex: [male, female]}
    opening:
      tells: [incident, unit_requested, relayed_problem]
      say:
        - "{neighboring_county} dispatch. [[We took a call that needs your ambulance, a {age}-year-old {male} with chest pain]]."
        - "Hi, it's {neighboring_county}. [[Can you start a medic for a {male} with chest pains]]? We've done the questions with the caller."
        - "{neighboring_county} here. [[I have an ambulance call for you, {male}, {age}, pressure in the chest]]."
        - "This is {neighboring_county} 911. [[I need your ambulance for a {male}, {age}, having chest pain]]."
    details: [which_side_of_line, {ask: awake, prompt: "Is {he} awake?", say: ["Conscious and alert.", "Yes, alert and breathing normally."]}]
    updates:
      - {say: ["Caller says the porch light's on and the dog's put away."]}

  - id: neighbor-county-fall
    title: A neighboring center passes on a fall
    keywords: [automatic aid ambulance, out of county medical, medical from another dispatch center]
    speakers: [center]
    facts: {incident: other_center_call, unit_requested: ambulance, relayed_problem: fall, across_county_line: [true, false], age: 66..93, sex: [male, female]}
    opening:
      tells: [incident, unit_requested, relayed_problem]
      say:
        - "This is {neighboring_county} 911. [[We need your ambulance for a {male} who fell in the kitchen]], hip pain."
        - "{neighboring_county} with one for you. [[Ambulance for a {age}-year-old who tripped on the porch]] and hurt a shoulder."
        - "It's {neighboring_county} dispatch. [[Our caller's neighbor slipped in the driveway and needs an ambulance]]. Ankle injury."
        - "{neighboring_county} communications. [[I've got an ambulance call, elderly {male}, fell in the bathroom]] and hurt a wrist."
    details: [which_side_of_line, {ask: phone, prompt: "What's the callback number?", say: ["{phone}.", "It's {phone}. They've hung up."]}]

  - id: neighbor-county-seizure
    title: A neighboring center passes on a seizure
    keywords: [mutual aid medical, out of county ambulance, medical from another dispatch center]
    speakers: [center]
    facts: {incident: other_center_call, unit_requested: ambulance, relayed_problem: seizure, across_county_line: [true, false], age: 18..55, sex: [male, female]}
    opening:
      tells: [incident, unit_requested, relayed_problem]
      say:
        - "{neighboring_county} communications. [[We need your ambulance for a {male} having a seizure]] at a campground? We've got the caller on our line."
        - "Hey, it's {neighboring_county}. [[We're working a call for a {male} seizing at a gas station, and it needs your medic]]."
        - "It's {neighboring_county} dispatch. [[Can you send a medic for a seizure, {male}, {age}]]?"
        - "(hard) {neighboring_county} here. I tried to transfer the caller, but it wouldn't go through. [[Ambulance needed, {age}-year-old {male} having a seizure]]."
    details: [which_side_of_line, {ask: breathing, say: ["Breathing, per the caller.", "Breathing fine. We're giving instructions."]}]

  - id: neighbor-county-cover
    title: A neighboring county asks to borrow a unit
    keywords: [mutual aid request, station coverage, move up and cover]
    speakers: [center]
    facts: {incident: other_center_call, unit_requested: [ambulance, fire_unit], across_county_line: true}
    opening:
      tells: [incident, across_county_line]
      say:
        - "{neighboring_county} dispatch. We're stripped, and [[we need mutual aid to cover one of our stations]]."
        - "This is {neighboring_county}. Everything we have is committed. [[Can you send a unit over to our side to take calls]]?"
        - "{neighboring_county} here, with a mutual aid request. [[We need one of your units to move up to our main station]]."
        - "Hi, it's {neighboring_county}. We've got everyone on a big incident. [[Could you post a unit in our county]] for a couple of hours?"
    details:
      - {ask: address, prompt: "Where do you want them?", say: ["Our station at {address}.", "{address}. The bay door will be open."]}
      - standby_unit_wanted

  - id: hospital-to-hospital
    title: A hospital sends a patient to a larger one
    keywords: [interfacility transfer, emergency transfer, hospital transfer, critical care transport]
    speakers: [nurse]
    facts: {incident: facility_transfer, transfer_timing: [at_once, within_hours]}
    opening:
      tells: [incident]
      say:
        - "This is the charge nurse in the ER at {hospital}. [[We have a patient going to {hospital2}]] for surgery."
        - "ICU at {hospital}. [[I need an ambulance to take a patient over to {hospital2}]], they've accepted."
        - "Emergency department at {hospital}. [[We need to transfer a patient to {hospital2}]], we don't have the specialist here."
        - "(hard) ER at {hospital}. We have a man who was in a car crash yesterday, and [[he's being moved to the trauma unit at {hospital2}]]."
    details: [transfer_pickup, transfer_when, {ask: anything_else, say: ["There's a monitor and one drip.", "The chart and the scans are ready to go."]}]

  - id: hospital-to-rehab
    title: A hospital sends a patient to a care facility
    keywords: [interfacility transfer, scheduled transfer, non-emergency transport, discharge to nursing home]
    speakers: [nurse]
    facts: {incident: facility_transfer, transfer_timing: [booked, open, within_hours]}
    opening:
      tells: [incident]
      say:
        - "Discharge planning at {hospital}. [[I have a stretcher patient going to {care_home}]]."
        - "Fourth floor at {hospital}. [[We need an ambulance to take a resident back to {care_home}]]."
        - "This is the case manager at {hospital}. [[One of our patients is being discharged to {care_home} and has to go by ambulance]]."
        - "(hard) This is {hospital}. I need a transport for a woman who had a stroke last month. [[She's moving from our floor to rehab at {care_home}]]."
    details: [transfer_pickup, transfer_when, {ask: anything_else, say: ["Two liters of oxygen, nothing else.", "The family will follow by car."]}]

  - id: transfer-for-specialist
    title: A patient is moved to a specialty unit
    keywords: [interfacility transfer, ambulance transfer, urgent transfer, patient transport]
    speakers: [official]
    facts: {incident: facility_transfer, transfer_timing: [at_once, within_hours, booked, open]}
    opening:
      tells: [incident]
      say:
        - "It's the bed coordinator at {hospital}. [[One of our inpatients has to go by ambulance to the heart unit at {hospital2}]]."
        - "Nursing supervisor at {hospital}. [[We're sending a patient to the specialists at {hospital2}]] and need an ambulance."
        - "Transfer desk at {hospital}. [[I need an ambulance to move a patient to the neurology floor at {hospital2}]]."
        - "This is {caller}, house supervisor at {hospital}. [[{hospital2} has accepted one of our patients]], and we need a crew for the trip."
    details: [transfer_pickup, transfer_when]

  - id: nursery-transfer
    title: A newborn is moved between hospitals
    keywords: [interfacility transfer, neonatal transfer, hospital transfer]
    speakers: [nurse]
    facts: {incident: facility_transfer, transfer_timing: [at_once, booked, open]}
    opening:
      tells: [incident]
      say:
        - "This is the nursery at {hospital}. [[We have a baby who needs to go to {hospital2} by ambulance]]."
        - "Newborn unit at {hospital}. [[I need a crew to move an infant over to {hospital2}]]."
        - "It's the charge nurse in maternity at {hospital}. [[We're transferring a newborn to {hospital2}]] and need an ambulance."
    details: [transfer_pickup, transfer_when, {ask: anything_else, say: ["One of our nurses is riding along.", "We'll supply the isolette."]}]
