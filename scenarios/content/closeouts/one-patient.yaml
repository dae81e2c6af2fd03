# Medical runs with one patient, and the endings that other files share.
beats:
  closeout_ending:
    who: "{medic}"
    by: run_ending
    say:
      one_to_hospital:
        - "{medic}, [[transporting one]] to {hospital}."
        - "{medic}, [[leaving for {hospital} with our patient]]."
        - "{medic}, [[one aboard]] for the ER at {hospital}."
        - "{medic}, [[we're taking {him} in]] to {hospital}."
        - "(hard) {medic}, {he} was going to sign AMA, but changed {his} mind. [[We're taking {him} to {hospital}]]."
      refused:
        - "{medic}, [[patient signed AMA]]. We're clear."
        - "{medic}, assessed one, [[{he}'s declining transport]]. Available."
        - "{medic}, [[PDT on this one]], paperwork's signed."
        - "{medic}, we checked {him} out and [[{he} won't go with us]]. Back in service."
        - "{medic}, [[treated and staying here]], by {his} own choice. Clear."
        - "{medic}, [[one refusal]], we're leaving empty."
        - "(hard) {medic}, we had {him} on the gurney for {hospital}, but [[{he} changed {his} mind and signed the refusal]]."
        - "(hard) {medic}, {he} says {he}'ll get to {hospital} later in a friend's car. [[Not going with us]]."
      walked_away:
        - "{medic}, we got a set of vitals and then [[{he} walked off]]. Clear."
        - "{medic}, [[patient left in the middle of our assessment]]. Available."
        - "(hard) {medic}, {he}'s gone, no idea where. [[We'd started examining {him} when {he} took off]]."
      needed_no_care:
        - "{medic}, made contact. [[Just a sleeper]], no complaints, staying where {he} is."
        - "{medic}, [[we talked to {him} and there's no merit]]. No transport."
        - "(hard) {medic}, took us a minute to find {him}. [[Woke right up and needs nothing from us]]."
      pronounced:
        - "{medic}, [[patient pronounced]] at 1412."
        - "{medic}, [[efforts terminated]], time of death 0936."
        - "{medic}, [[we've called it here]]. Police are staying with the body."
        - "{medic}, [[{he}'s deceased]], declared on scene."
        - "{medic}, [[field pronouncement]] at 2204. Please notify the medical examiner."
        - "{medic}, never got a pulse back. [[This is a death in the field]]."
        - "{medic}, [[resuscitation stopped, {he} didn't survive]]. The body stays here."
        - "(hard) {medic}, we were getting ready to go code 3 to {hospital}, but [[we've pronounced {him} here]]."
        - "(hard) {medic}, no transport. [[Base physician gave us a time of death]]."
      nobody_found:
        - "{medic}, [[unable to locate]]. We're clear."
        - "{medic}, [[gone on arrival]]."
        - "{medic}, checked all around and [[there's nobody here]]."
        - "{medic}, [[GOA]], we never saw a patient."
        - "{medic}, two passes and [[no sign of a patient]]."
        - "{medic}, [[no patient here, left before we arrived]]."
        - "{medic}, [[we searched and came up empty]]. Available."
        - "(hard) {medic}, a bystander says {he} didn't want an ambulance and left. [[That was before we pulled up, we never saw {him}]]."
        - "(hard) {medic}, police here haven't seen {him} either. [[We've looked everywhere and can't find a patient]]."
  closeout_code:
    who: "{medic}"
    when: {any: [{run_ending: one_to_hospital}, {patients_transported: 1}]}
    by: transport_code
    say:
      two:
        - "[[Code 2]]."
        - "[[Show it code two]]."
        - "Stable, [[we'll go code 2]]."
        - "[[No lights or siren]], code 2."
        - "[[Easy ride in, code 2]]."
        - "[[Routine transport, code two]]."
        - "[[Running code 2]], about fifteen minutes."
        - "(hard) No need for code 3, [[the trip in is code 2]]."
        - "(hard) Code 3. Correction, [[make that code 2]]."
      three:
        - "[[Code 3]]."
        - "[[Show it code three]]."
        - "Critical, [[we'll go code 3]]."
        - "[[Lights and siren]], code 3."
        - "[[Expediting, code 3]]."
        - "[[Emergency transport, code three]]."
        - "[[Running code 3]], let them know we're coming."
        - "(hard) We were going to go code 2, but the patient's getting worse. [[Make it code 3]]."
        - "(hard) Code 2. Correction, pressure's dropping, [[upgrade that to code 3]]."

situations:
  - id: closeout-chest-pain
    title: How a chest pain run ended
    keywords: [transported to hospital, transport code 2, transport code 3, refusal, against medical advice]
    speakers: [crew]
    place: none
    facts: {incident: closeout, run_ending: [one_to_hospital, refused], transport_code: [two, three]}
    opening:
      who: CAD
      tells: [incident]
      say:
        - "[[Chest pain]], {age} yo {male}, {address}. {engine}, {medic} assigned."
        - "{age} yo {male}, [[chest pressure x 1 hr]]. {engine} and {medic} on scene."
    details:
      - {who: "{engine}", say: ["{engine}, patient's turned over to the medic, we're clear.", "{engine}, the medic has it from here."]}
      - {who: CAD, hard: true, say: ["Spouse has pt med list.", "Hx at address: 2 AMAs last month."]}
      - closeout_ending
      - closeout_code

  - id: closeout-bicycle
    title: How a run for a fallen cyclist ended
    keywords: [transported, patient declined transport, no transport, gone on arrival, unable to locate]
    speakers: [crew]
    place: none
    facts: {incident: closeout, run_ending: [one_to_hospital, refused, walked_away, nobody_found], transport_code: two}
    variants: [{run_ending: one_to_hospital, transport_code: three}]
    opening:
      who: CAD
      tells: [incident]
      say:
        - "[[Solo bike crash]], {corner}. RP driving by, did not stop. {medic} assigned."
        - "[[Cyclist down]] on the rail tracks, {corner}. {medic} responding."
    details:
      - {who: CAD, hard: true, say: ["{police} also en route for traffic control.", "RP says several bystanders had stopped."]}
      - closeout_ending
      - closeout_code

  - id: closeout-person-down
    title: How a run for someone lying on the sidewalk ended
    keywords: [no merit, sleeper, walk away, gone on arrival, unable to locate, no patient found]
    speakers: [crew]
    place: none
    facts: {incident: closeout, run_ending: [needed_no_care, walked_away, nobody_found, one_to_hospital], transport_code: two}
    opening:
      who: CAD
      tells: [incident]
      say:
        - "[[{Male} lying in doorway]], {address}. Unk if breathing. {medic} assigned."
        - "Bus passenger saw [[{male} slumped at the stop]], {corner}. {medic} assigned."
    details:
      - {who: CAD, say: ["Callback to RP, went to voicemail.", "RP no longer on scene, nothing further."]}
      - closeout_ending
      - closeout_code

  - id: closeout-arrest
    title: How a cardiac arrest ended
    keywords: [dead on scene, pronounced, coroner, medical examiner, transport code 3]
    speakers: [crew]
    place: none
    facts: {incident: closeout, run_ending: [pronounced, one_to_hospital], transport_code: three}
    opening:
      who: CAD
      tells: [incident]
      say:
        - "{age} yo {male} [[collapsed, not breathing]], {address}. CPR instructions given."
        - "[[Cardiac arrest]], {age} yo {male}. {engine}, {medic} assigned."
    details:
      - {who: "{engine}", say: ["{engine}, CPR in progress.", "{engine}, working a code, two shocks so far."]}
      - {who: "{engine}", when: {run_ending: one_to_hospital}, say: ["Update, we've got pulses back."]}
      - closeout_ending
      - who: "{medic}"
        when: {run_ending: one_to_hospital}
        tells: [transport_code]
        say: ["[[Code 3]].", "[[Code 3 with a rider]] from the engine."]

  - id: closeout-not-seen-in-days
    title: How a check on someone not seen in days ended
    keywords: [dead on arrival, obvious death, medical examiner, coroner case]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 66..90, run_ending: [pronounced, one_to_hospital, refused], transport_code: two}
    opening:
      who: CAD
      tells: [incident]
      say:
        - "Hotel manager reports [[tenant on floor of room, not answering]]. {age} yo {male}. {medic} assigned."
        - "[[Poss person down]], {address}. {age} yo {male} not seen x 3 days. {medic} assigned."
    details:
      - {who: CAD, hard: true, say: ["{police} on scene, standing by.", "Key on site, no forced entry needed."]}
      - who: "{medic}"
        by: run_ending
        say:
          pronounced:
            - "{medic}, [[obvious death]], declared at 1050."
            - "{medic}, [[{he}'s been dead some time]]. We've pronounced."
            - "{medic}, cold with rigor. [[Confirmed deceased]]."
            - "(hard) {medic}, nothing to work here, {he}'s been down a day or more. [[Pronounced on scene]]."
          one_to_hospital: ["{medic}, awake but dehydrated. [[Taking {him} to {hospital}]].", "{medic}, {he} fell and couldn't get up. [[One going to {hospital}]]."]
          refused: ["{medic}, {he}'s awake, we looked {him} over and [[{he} refuses to go]].", "{medic}, weak but oriented. [[Signed AMA]], we're clear."]
      - closeout_code

  - id: closeout-slid-out-of-bed
    title: How a fall at home ended
    keywords: [lift assist, assist only, put back to bed, no transport]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 76..94, run_ending: [helped_up, one_to_hospital], transport_code: two}
    opening:
      who: CAD
      tells: [incident]
      say:
        - "[[Medical, fall]]. {age} yo {male} slid out of bed, hip sore. {engine}, {medic} assigned."
        - "[[Medical call]], {age} yo {male} dizzy, on bedroom floor. {engine}, {medic} assigned."
    details:
      - who: "{engine}"
        by: run_ending
        say:
          helped_up:
            - "{engine}, patient assessed, no injury. [[Put back to bed]], cancel the medic."
            - "{engine}, vitals are good. [[Assist only]], no ambulance needed."
            - "(hard) {engine}, cancel the medic, this is more of a service call. [[We checked the patient and lifted {him} into bed]]."
      - closeout_ending
      - closeout_code

  - id: closeout-community-paramedics
    title: Community paramedics take over a patient
    keywords: [alternate destination, community paramedicine, sobering center, shelter transport]
    speakers: [crew]
    place: none
    facts: {incident: closeout, run_ending: [driven_to_services, one_to_hospital], transport_code: two}
    opening:
      who: CAD
      tells: [incident]
      say:
        - "[[{Male} cold and unsteady]] outside library, {corner}. {medic} and Community Paramedic 5 on scene."
        - "[[Sick {male}, living in tent]], {corner}. Community Paramedic 5 assigned with {medic}."
    details:
      - who: Community Paramedic 5
        by: run_ending
        say:
          driven_to_services:
            - "Community Paramedic 5, medic's released. [[We're taking {him} to a shelter in our van]]."
            - "Community Paramedic 5, no ambulance. [[We'll drive {him} to detox]]."
            - "Community Paramedic 5, [[one with us to the navigation center]]. The medic's clear."
            - "(hard) Community Paramedic 5, transporting one, code 2, [[in our van to the neighborhood clinic]]."
          one_to_hospital: ["Community Paramedic 5, we had a shelter bed lined up, but [[{he} needs the ambulance]].", "Community Paramedic 5, too sick for the clinic. [[{He}'s going with the medic]]."]
      - {who: "{medic}", when: {run_ending: one_to_hospital}, say: ["{medic}, one to {hospital}."]}
      - closeout_code

  - id: closeout-handed-to-crisis-team
    title: An engine turns a run over to the street crisis team
    keywords: [crisis team, turned over, no transport]
    speakers: [crew]
    place: none
    facts: {incident: closeout, run_ending: [driven_to_services, refused]}
    opening: {who: CAD, tells: [incident], say: ["[[{Male} crying, disoriented]], {corner}. {engine} on scene."]}
    details:
      - {who: "{engine}", say: ["{engine}, we've turned this patient over to SCRT. We're clear."]}
      - who: SCRT 2
        by: run_ending
        say:
          driven_to_services: ["SCRT 2, our community paramedic cleared {him}. [[We're driving {him} to a shelter]], no ambulance."]
          refused: ["SCRT 2, assessed, and [[{he}'s turned down any transport]]. You can close it."]
