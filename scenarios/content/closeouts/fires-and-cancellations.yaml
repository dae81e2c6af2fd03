# Suppression incidents, with and without a patient, and responses that were called off.
beats:
  closeout_nobody_hurt:
    who: "{engine}"
    when: {run_ending: no_patients}
    tells: [run_ending]
    say: ["[[No injuries]].", "[[Nobody hurt]], we're available.", "[[No patients here]].", "(hard) [[Nobody hurt]], no ambulance needed."]
  closeout_police_cancel:
    who: CAD
    by: canceled_by
    say:
      police:
        - "[[{police} on scene, advises cancel fire and medics]]."
        - "[[Per police dispatch, no ambulance needed]], cancel."
        - "[[Officer on scene says we can disregard]]."
        - "[[PD sergeant calling off EMS]]."
        - "(hard) RP had asked for medics, but [[officers on scene have canceled us]]."
      caller:
        - "[[Pt called back to cancel]], feels fine. No priority symptoms. Advisement read and acknowledged."
        - "[[Pt on the line, no longer wants ambulance]]. No priority symptoms. Advisement given, understood."
        - "(hard) {police} still en route. [[Pt phoned in and called us off]], no priority symptoms, acknowledged advisement."
  closeout_contact:
    who: "{engine}"
    by: crew_reached_patient
    say:
      false:
        - "{engine}, copy the cancel. [[We never got there]]."
        - "{engine}, turning around, [[no patient contact]]."
        - "{engine}, copy, [[we and the medic are both still blocks away]]."
        - "(hard) {engine}, copy. We were just pulling up, but [[nobody got out or saw a patient]]."
      true:
        - "{engine}, copy. [[We'd already assessed the patient]]. No transport, we're clear."
        - "{engine}, be advised [[we did make patient contact]] before that. No transport."
        - "(hard) {engine}, copy canceled. [[We'd only just finished taking vitals]]. Patient's staying, we're available."

situations:
  - id: closeout-house-fire
    title: How a house fire ended
    keywords: [fire report, nfirs, fire extinguished, fire with injury, fire fatality]
    speakers: [crew]
    place: none
    facts: {incident: closeout, suppression_work: fire, run_ending: [no_patients, refused, one_to_hospital, pronounced], transport_code: two}
    variants: [{run_ending: one_to_hospital, transport_code: three}]
    opening: {who: CAD, tells: [incident], say: ["[[Smoke from 2nd floor]], {address}. Full box assigned.", "[[Kitchen fire]], {address}. Working fire per {chief}."]}
    details:
      - who: "{engine}"
        tells: [suppression_work]
        say:
          - "{engine}, [[fire's out]], overhaul complete."
          - "{engine}, [[knocked down, held to one room]]."
          - "{engine}, [[extinguished, no extension]]. Picking up hose."
          - "{engine}, [[we put it out with one line]]. I'll have the NFIRS."
      - closeout_nobody_hurt
      - who: CAD
        when: {run_ending: [refused, one_to_hospital]}
        say: ["1 {male} resident with smoke inhalation, with {medic}. No other pts."]
      - {who: CAD, when: {run_ending: pronounced}, say: ["1 {male} resident pulled out, CPR by {medic}. No other pts."]}
      - closeout_ending
      - closeout_code

  - id: closeout-false-alarm
    title: How a building alarm ended
    keywords: [false alarm, alarm malfunction, fire report, nfirs]
    speakers: [crew]
    place: none
    facts: {incident: closeout, suppression_work: false_alarm, run_ending: [no_patients, refused, one_to_hospital], transport_code: two}
    opening: {who: CAD, tells: [incident], say: ["[[Building alarm]], {address}, via {alarm_company}. {engine}, {truck} assigned.", "[[Fire alarm sounding]] at offices, {address}. {engine} on scene."]}
    details:
      - who: "{engine}"
        tells: [suppression_work]
        say:
          - "{engine}, [[false alarm]], panel's reset."
          - "{engine}, [[construction dust set off a detector]]."
          - "{engine}, [[somebody pulled the box as a prank]]."
          - "(hard) {engine}, cancel everybody else. We've walked the building and [[it's a faulty detector]]."
          - "(hard) {engine}, no smoke or fire found. [[System malfunction]], we've reset it."
      - closeout_nobody_hurt
      - {who: CAD, when: {run_ending: {not: no_patients}}, say: ["1 {male} fell on stairs while evacuating for this alarm. {medic} added."]}
      - closeout_ending
      - closeout_code

  - id: closeout-service-call
    title: How a service call ended
    keywords: [public assist, service call, elevator rescue, water leak, lockout]
    speakers: [crew]
    place: none
    facts: {incident: closeout, suppression_work: service, run_ending: no_patients}
    opening: {who: CAD, tells: [incident], say: ["[[Citizen assist]], {address}. {engine} assigned.", "[[Service call]] from building manager, {address}. {engine} on scene."]}
    details:
      - who: "{engine}"
        tells: [suppression_work]
        say:
          - "{engine}, [[we shut off the water to a burst pipe]]."
          - "{engine}, [[let two people out of a stalled elevator]]."
          - "{engine}, [[secured a loose awning]] over the sidewalk."
          - "(hard) {engine}, assist only. [[We got a locked-out tenant back inside]]."
          - "(hard) {engine}, [[we freed six people from a stuck elevator]]."
      - closeout_nobody_hurt

  - id: closeout-dumpster-fire
    title: How a trash fire ended
    keywords: [outside fire, fire extinguished, fire report]
    speakers: [crew]
    place: none
    facts: {incident: closeout, suppression_work: fire, run_ending: [no_patients, refused]}
    opening: {who: CAD, tells: [incident], say: ["[[Dumpster burning]] behind {store}. {engine} assigned.", "[[Trash fire]] in alley, {corner}. {engine} assigned."]}
    details:
      - {who: "{engine}", tells: [suppression_work], say: ["{engine}, [[rubbish fire, we've soaked it]].", "(hard) {engine}, [[we've put the fire out]]. Whoever lit it was gone on arrival."]}
      - closeout_nobody_hurt
      - {who: CAD, when: {run_ending: refused}, say: ["1 {male} burned hand trying to put it out. {medic} added."]}
      - closeout_ending

  - id: closeout-scuffle-canceled
    title: A response to a scuffle is called off
    keywords: [canceled by police, canceled by law enforcement, canceled by caller, canceled en route]
    speakers: [crew]
    place: none
    facts: {incident: closeout, canceled_by: [police, caller], crew_reached_patient: [false, true]}
    never: [{canceled_by: caller, crew_reached_patient: true}]
    opening: {who: CAD, tells: [incident], say: ["[[Shoved in an argument, scraped elbow]], {corner}. {engine}, {medic}, {police} assigned.", "[[Bumped by shoplifter, sore shoulder]], {store}. {engine}, {medic} and {police} assigned."]}
    details: [closeout_police_cancel, closeout_contact]

  - id: closeout-freeway-canceled
    title: A response to a freeway crash is called off
    keywords: [canceled by highway patrol, canceled by police, canceled en route]
    speakers: [crew]
    place: none
    facts: {incident: closeout, canceled_by: [police, caller], crew_reached_patient: [false, true]}
    never: [{canceled_by: caller, crew_reached_patient: true}]
    opening: {who: CAD, tells: [incident], say: ["[[Rear-ender]] on {highway}, driver shaken up. {engine}, {medic} assigned.", "[[Car into guardrail]] on {highway}, driver wants to be checked. {engine}, {medic} assigned."]}
    details:
      - who: CAD
        by: canceled_by
        say:
          police:
            - "[[CHP on scene, cancels fire and EMS]]."
            - "[[Highway patrol advises medics not needed]]."
            - "(hard) Tow en route. [[CHP officer has called off all fire units]]."
          caller:
            - "[[Driver called back, says don't send anyone]]. No priority symptoms, advisement acknowledged."
            - "(hard) CHP not yet on scene. [[Driver tells call taker to cancel medics]], no priority symptoms. Advisement read, acknowledged."
      - closeout_contact

  - id: closeout-park-canceled
    title: A response to a fallen jogger is called off
    keywords: [canceled by park police, canceled by law enforcement, canceled]
    speakers: [crew]
    place: none
    facts: {incident: closeout, canceled_by: [police, caller], crew_reached_patient: [false, true]}
    never: [{canceled_by: caller, crew_reached_patient: true}]
    opening: {who: CAD, tells: [incident], say: ["[[Jogger tripped]] on Presidio trail, skinned knee. {engine}, {medic} assigned."]}
    details:
      - who: CAD
        by: canceled_by
        say:
          police:
            - "[[US Park Police with pt, canceling us]]."
            - "[[Park Police desk phoned to stand down medics]]."
          caller:
            - "[[Jogger rang back, walking home, doesn't want us]]. No priority symptoms. Advisement acknowledged."
            - "(hard) Park Police not yet on scene. [[Jogger called back and canceled]]. No priority symptoms, advisement acknowledged."
      - closeout_contact

  - id: closeout-nosebleed-canceled
    title: A response to a nosebleed is called off
    keywords: [canceled by caller, canceled by patient, canceled on scene, ambulance canceled]
    speakers: [crew]
    place: none
    facts: {incident: closeout, canceled_by: caller, crew_reached_patient: [false, true]}
    variants: [{canceled_by: engine, crew_reached_patient: true}]
    opening: {who: CAD, tells: [incident], say: ["[[Nosebleed]], {age} yo {male}, no priority symptoms. {engine}, {medic} assigned."]}
    details:
      - who: CAD
        by: canceled_by
        say:
          caller:
            - "Bleeding stopped, [[pt asks to cancel]]. Advisement read and acknowledged."
            - "[[Pt says never mind]], will see own MD. Advisement given, pt understands."
            - "(hard) [[Pt tells call taker {he} declines an ambulance]]. Advisement read, acknowledged."
      - who: "{engine}"
        when: {canceled_by: caller}
        by: crew_reached_patient
        say:
          false: ["{engine}, copy, [[we hadn't arrived]]. Neither had the medic.", "{engine}, returning, [[nobody made contact]]."]
          true: ["{engine}, copy. We're already on scene and [[we've examined {him}]]. No transport."]
      - who: "{engine}"
        when: {canceled_by: engine}
        tells: [canceled_by, crew_reached_patient]
        say:
          - "{engine}, [[we're with the patient, cancel the medic]]. No transport."
          - "{engine}, [[we've checked {him} and the ambulance can go back]]."
      - {who: "{medic}", when: {canceled_by: engine}, say: ["{medic}, canceled en route.", "(hard) {medic}, copy canceled. No patient contact for us."]}

  - id: closeout-pendant-canceled
    title: A medical pendant pressed by mistake
    keywords: [accidental medical alarm, canceled by alarm company, canceled en route]
    speakers: [crew]
    place: none
    facts: {incident: closeout, canceled_by: caller, crew_reached_patient: false}
    opening: {who: CAD, tells: [incident], say: ["[[Medical pendant activation]], {address}, via {alarm_company}. {engine}, {medic} assigned."]}
    details:
      - who: CAD
        tells: [canceled_by]
        say:
          - "[[Alarm co calling back to cancel]]. Subscriber pressed it by accident."
          - "[[Monitoring operator withdraws the request]], reached subscriber, all well."
      - closeout_contact

  - id: closeout-qrv-cancels-medic
    title: A quick response vehicle calls off the ambulance
    keywords: [ambulance canceled, canceled on scene, no transport]
    speakers: [crew]
    place: none
    facts: {incident: closeout, canceled_by: engine, crew_reached_patient: true}
    opening: {who: CAD, tells: [incident], say: ["[[Felt faint in line]] at {store}, {age} yo {male}. QRV 1, {medic} assigned."]}
    details:
      - who: QRV 1
        tells: [canceled_by, crew_reached_patient]
        say: ["QRV 1, [[I've assessed {him}, cancel the medic]]. {He}'s going home.", "QRV 1, [[with the patient, and we won't need the ambulance]]."]
      - {who: "{medic}", say: ["{medic}, copy, canceled.", "(hard) {medic}, canceled before arrival, no contact for us."]}
