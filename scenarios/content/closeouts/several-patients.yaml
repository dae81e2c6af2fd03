# Incidents with more than one patient. The counts are always spoken.
beats:
  closeout_count:
    who: "{engine}"
    tells: [patients_identified]
    say:
      - "{engine}, [[final count is {patients_identified} patients]]."
      - "{engine}, [[we've assessed {patients_identified} patients in all]]."
      - "{engine}, [[total of {patients_identified} patients]], that's everyone."
      - "{engine}, for your log, [[{patients_identified} patients identified]]."
      - "{engine}, [[we have {patients_identified} patients in total]]."
      - "{engine}, everybody's been looked at. [[Patient tally is {patients_identified}]]."
      - "{engine}, [[we're writing charts on {patients_identified} patients]], no others."
      - "(hard) {engine}, we've been through everybody now, and [[I have {patients_identified} patients]]."
      - "(hard) {engine}, we've got a crowd here, but [[only {patients_identified} are patients]]."
  closeout_transports:
    who: "{engine}"
    by: patients_transported
    say:
      0: ["[[Nobody's being transported]].", "[[Zero transports]], the ambulances can clear.", "(hard) We had one ready to load, but [[now nobody's going]]."]
      1: ["[[Just one is going to the hospital]].", "[[One transport]], with {medic}.", "(hard) We won't need a second ambulance. [[Only one is going]]."]
      2:
        - "[[Two transported]], by {medic} and {medic2}."
        - "[[{medic} has one and {medic2} has another]], no other transports."
        - "[[Two are going to the hospital]]."
        - "[[We're sending two in]] by ambulance."
        - "[[One transport to {hospital} and one to {hospital2}]]."
        - "(hard) Just the one ambulance transporting, but [[{medic} has two patients in the back]]."
        - "(hard) I thought we'd only have one transport, but [[a second is going too, so two]]."
      3:
        - "[[Three transported]]."
        - "[[Three are on their way to hospitals]], one per ambulance."
        - "[[{medic} took two and {medic2} took one]]."
        - "(hard) Only two ambulances used, [[carrying three between them]]."
  closeout_lone_transport: {who: "{medic}", when: {patients_transported: 1}, say: ["{medic}, we have that one, going to {hospital}.", "{medic}, leaving for {hospital} with one."]}
  closeout_codes:
    who: CAD
    when: {patients_transported: {at_least: 2}}
    by: transport_code
    say:
      two: ["Each transport [[code 2]].", "Transports logged, [[all code 2]]."]
      three: ["Each transport [[code 3]].", "Transports logged, [[all code 3]]."]

situations:
  - id: closeout-two-assaulted
    title: Two people hurt in an assault
    keywords: [multiple patients transported, one transported one refusal, refusal]
    speakers: [crew]
    place: none
    facts: {incident: closeout, patients_identified: 2, patients_transported: [0, 1, 2], transport_code: [two, three]}
    opening: {who: CAD, tells: [incident], say: ["[[Assault]] outside {bar}. {police} on scene, secure for medics.", "[[Victims beaten in robbery]], {corner}. Scene secure per {police}."]}
    details:
      - closeout_count
      - closeout_transports
      - closeout_lone_transport
      - closeout_code
      - closeout_codes
      - {who: CAD, by: patients_transported, say: {0: ["[[Both victims signed AMA]]."], 1: ["[[Other victim signed AMA]].", "[[2nd pt refused]] against advice."]}}

  - id: closeout-van-rollover
    title: A passenger van overturns on the freeway
    keywords: [mass casualty, multi casualty incident, multiple patients transported]
    speakers: [crew]
    place: none
    facts: {incident: closeout, patients_identified: [5, 6, 7], patients_transported: [2, 3], transport_code: three}
    opening: {who: CAD, tells: [incident], say: ["[[Passenger van on its roof]], northbound on {highway}. CHP en route.", "[[Shuttle van rolled]] on {highway}, mult callers. {engine} first in."]}
    details:
      - {who: Division 3, when: {patients_identified: 7}, say: ["Division 3, I'm declaring a multi-casualty incident."]}
      - closeout_count
      - closeout_transports
      - closeout_codes
      - {who: CAD, say: ["Remaining pts triaged green, declined transport.", "All other pts green, signed refusals."]}

  - id: closeout-bus-stops-hard
    title: Riders fall when a bus brakes hard
    keywords: [mass casualty, multiple patients, refusals]
    speakers: [crew]
    place: none
    facts: {incident: closeout, patients_identified: 3..9, patients_transported: [0, 1, 2], transport_code: two}
    opening: {who: CAD, tells: [incident], say: ["[[Bus braked hard, riders down]], {corner}. Approx 30 aboard.", "[[Streetcar vs delivery truck]], low speed, {corner}. Riders c/o neck pain."]}
    details: &counted
      - closeout_count
      - closeout_transports
      - closeout_lone_transport
      - closeout_code
      - closeout_codes
      - {who: CAD, say: ["Anyone staying on scene has signed a refusal.", "Pts staying on scene all declined transport."]}

  - id: closeout-pepper-spray
    title: Pepper spray in a crowded room
    keywords: [mass casualty, multi casualty incident, treated and released]
    speakers: [crew]
    place: none
    facts: {incident: closeout, patients_identified: 4..11, patients_transported: [0, 1, 2], transport_code: two}
    opening: {who: CAD, tells: [incident], say: ["[[Pepper spray discharged]] inside {bar}. Several coughing.", "[[Customers with burning eyes]] at {store}, someone sprayed mace."]}
    details: *counted

  - id: closeout-apartment-fire-victims
    title: An apartment fire with several people overcome by smoke
    keywords: [fire with injuries, smoke inhalation, multiple patients transported, mass casualty]
    speakers: [crew]
    place: none
    facts: {incident: closeout, suppression_work: fire, patients_identified: 4..8, patients_transported: [1, 3], transport_code: [two, three]}
    opening:
      - {who: CAD, tells: [incident], say: ["[[Working fire]], 3-story apts, {address}. Residents out with smoke inhalation."]}
      - {who: "{chief}", tells: [suppression_work], say: ["{chief}, [[fire's out]], I'll do the NFIRS. {engine} has medical.", "{chief}, [[under control]], two units burned. Get your patient numbers from {engine}."]}
    details: *counted

  - id: closeout-fatal-crash
    title: A head-on crash with a death and a survivor
    keywords: [fatality, one transported, transport code 3]
    speakers: [crew]
    place: none
    facts: {incident: closeout, patients_identified: 2, one_patient_died: true, patients_transported: 1, transport_code: [two, three]}
    variants: [{patients_transported: 0}, {patients_identified: 3, patients_transported: 2}]
    opening: {who: CAD, tells: [incident], say: ["[[Head-on collision]] on {highway}. {engine}, {medic}, {medic2} assigned."]}
    details:
      - closeout_count
      - {who: "{engine}", tells: [one_patient_died], say: ["That includes [[one driver pronounced here]].", "[[One of them is deceased]], declared on scene."]}
      - closeout_transports
      - closeout_lone_transport
      - closeout_code
      - closeout_codes

  - id: closeout-approached-on-scene
    title: A second patient comes up to a crew on a chest pain call
    keywords: [new incident, second patient, separate call, walk up]
    speakers: [crew]
    place: none
    facts: &second {incident: closeout, second_patient_unrelated: [true, false], patients_transported: 2}
    opening: {who: CAD, tells: [incident], say: ["[[Chest pain]], 61 yo male, {corner}. {engine} on scene, evaluating."]}
    details:
      - who: "{engine}"
        by: second_patient_unrelated
        say:
          true:
            - "{engine}, a woman just came up to us with ankle pain. [[She fell down the block, nothing to do with our patient]]."
            - "{engine}, we have a walk-up with a bad ankle. [[Tripped on her own, she doesn't know this man]]."
            - "(hard) {engine}, make it two patients here. The second twisted her ankle [[getting off a bus and happened to see our rig]]."
          false:
            - "{engine}, his wife hurt her ankle. [[He collapsed onto her and they went down together]]."
            - "{engine}, second patient with ankle pain. [[She was holding him up and he pulled her over]]."
      - &still_working
        who: "{engine}"
        when: {second_patient_unrelated: true}
        say: ["We're still working on the first. How do you want the new one logged?", "We haven't finished with either one. How do you want to log the second?"]
      - &both_went
        who: CAD
        when: {second_patient_unrelated: false}
        tells: [patients_transported]
        say: ["2 pts total. [[Both transported]] code 2, {medic} and {medic2}.", "[[{medic} and {medic2} each took one]] to {hospital}, code 2. No other pts."]

  - id: closeout-second-patient-at-crash
    title: A crew at a crash is brought a second patient
    keywords: [new incident, unrelated patient, flagged down]
    speakers: [crew]
    place: none
    facts: *second
    opening: {who: CAD, tells: [incident], say: ["[[Car into pole]], {corner}. Driver c/o neck pain. {engine} on scene."]}
    details:
      - who: "{engine}"
        by: second_patient_unrelated
        say:
          true:
            - "{engine}, a shop owner's brought us a clerk with a bee sting. [[Not part of the crash]]."
            - "{engine}, a man from the laundromat wants us to look at his stomach pain. [[He's had it since yesterday, he wasn't involved]]."
            - "(hard) {engine}, we've got a second patient, a cook from the cafe. [[Cut his hand in the kitchen before the crash]]."
          false:
            - "{engine}, one more patient, [[a passenger from the same car]]."
            - "(hard) {engine}, a man just walked up from down the block with a cut head. Turns out [[he was riding in this car]]."
      - *still_working
      - *both_went

  - id: closeout-second-patient-in-building
    title: A crew in an apartment building finds a second patient
    keywords: [new incident, unrelated patient, second call same address]
    speakers: [crew]
    place: none
    facts: *second
    opening: {who: CAD, tells: [incident], say: ["[[Vomiting since dinner]], 70 yo female, {address}, apt 4. {engine} on scene."]}
    details:
      - who: "{engine}"
        by: second_patient_unrelated
        say:
          true:
            - "{engine}, a tenant from upstairs stopped us about his back. [[Hurt it lifting at work, no connection to this]]."
            - "{engine}, the manager wants his infected foot seen. [[A whole different problem from our patient's]]."
            - "(hard) {engine}, same address, second patient. A boy in apartment 9 [[fell off his skateboard, different family]]."
          false:
            - "{engine}, her husband's vomiting too. [[Same meal, same symptoms]]."
            - "{engine}, second patient in this apartment, [[sick from the same pot of stew]]."
      - *still_working
      - *both_went
