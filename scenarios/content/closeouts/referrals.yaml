# The two dormant dispositions. An active order or nurse line does not decide the run by itself.
beats:
  closeout_refer_order:
    shown: EMS Agency
    by: refer_order_active
    say:
      true: ["Medical director's temporary assess-and-refer order [[is in force]]", "Surge: assess-and-refer order [[active since Monday]]"]
      false: ["[[No temporary orders]] in force", "The assess-and-refer order [[has expired]]"]
  closeout_nurse_line:
    shown: Nurse line
    by: nurse_line_active
    say:
      true: ["The center's nurse system is [[active today]]", "[[Back in operation]] and staffed"]
      false: ["The center's nurse system is [[not active]]"]

situations:
  - id: closeout-mild-flu
    title: How a run for mild flu ended
    keywords: [assess and refer, treat and refer, referred to urgent care]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 22..45, run_ending: referred_elsewhere, refer_order_active: [true, false], transport_code: two}
    variants: [{run_ending: one_to_hospital, refer_order_active: true}]
    opening: {who: CAD, tells: [incident], say: ["[[Cough and body aches]] x 2 days, {age} yo {male}. {medic} assigned.", "{age} yo {male}, [[sore throat, low fever]]. {medic} on scene."]}
    details:
      - {who: CAD, say: ["Home flu test positive. Crew advised to mask.", "3 hospitals on diversion, long waits at the rest."]}
      - who: "{medic}"
        by: run_ending
        say:
          referred_elsewhere:
            - "{medic}, sats are 99 and lungs are clear. [[Told {him} this doesn't need an ambulance, and to go to urgent care]] if the fever holds."
            - "{medic}, young and healthy, good vitals. [[We advised against the ER and set {him} up with a video visit]]."
            - "{medic}, mild case. [[We explained there's no need to ride with us, and left {him} the fever clinic's address]]."
            - "(hard) {medic}, {he} had a bag packed for {hospital}. [[We told {him} it isn't warranted and to call {his} own doctor]], so we're leaving empty."
          one_to_hospital:
            - "{medic}, sats are only 90, so {he}'s not one for the clinic. [[Taking {him} to {hospital}]]."
            - "(hard) {medic}, we were about to point {him} to urgent care, but {he} nearly passed out standing up. [[One to {hospital}]]."
      - {who: "{medic}", when: {refer_order_active: false}, say: ["{He} agrees, and signed the refusal.", "{He}'s decided not to go, and signed the refusal."]}
      - closeout_code
      - closeout_refer_order

  - id: closeout-old-sprain
    title: How a run for an old sprain ended
    keywords: [assess and refer, alternate care, no transport]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 22..45, run_ending: referred_elsewhere, refer_order_active: [true, false]}
    variants: [{run_ending: refused, refer_order_active: true}]
    opening: {who: CAD, tells: [incident], say: ["[[Ankle still sore]] from a pickup game last week, {age} yo {male}. {engine}, {medic} assigned.", "{age} yo {male}, [[twisted knee 4 days ago]], wants an X-ray. {engine}, {medic} assigned."]}
    details:
      - {who: "{engine}", say: ["{engine}, patient walked down to meet us. The medic has it, we're clear.", "{engine}, one patient, sitting on the stoop. Leaving {him} with the medic."]}
      - who: "{medic}"
        by: run_ending
        say:
          referred_elsewhere:
            - "{medic}, walks on it fine, no deformity. [[We said an ambulance isn't called for, and that the walk-in on {street} can X-ray it]]."
            - "{medic}, minor. We wrapped it and [[told {him} it's one for {his} own doctor, not for us]]. Available."
            - "(hard) {medic}, {he} wants it seen today. It's minor, so [[we advised the sports clinic, and {his} roommate will drive]]."
          refused:
            - "{medic}, that leg's hot and swollen and [[we told {him} {he} needs the ER. {He} won't go]], and signed."
            - "(hard) {medic}, {he} says {he}'ll try a clinic next week. [[We urged {him} to come with us, and {he} refused]]."
      - {who: CAD, when: {refer_order_active: false}, say: ["Per crew, pt chose not to be transported. Form signed."]}
      - closeout_refer_order

  - id: closeout-rash
    title: How a run for a rash at a shelter ended
    keywords: [assess and refer, referred to clinic, no transport]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 22..45, run_ending: referred_elsewhere, refer_order_active: [true, false]}
    variants: [{run_ending: walked_away, refer_order_active: true}]
    opening: {who: CAD, tells: [incident], say: ["Shelter staff calling for [[guest with itchy rash]] x 1 wk, breathing normal. {age} yo {male}. {medic} assigned.", "Shelter desk reports {age} yo {male} [[out of eczema cream]], skin flaring. {medic} assigned."]}
    details:
      - {who: CAD, say: ["Staff asking which hospital, so they can hold the bed.", "Staff will meet crew at side door."]}
      - who: "{medic}"
        by: run_ending
        say:
          referred_elsewhere:
            - "{medic}, no hospital. Skin only, vitals normal. [[We told {him} the health center can handle it in the morning, and {he} doesn't need us]]."
            - "{medic}, nothing urgent here. [[Explained that it's not an ambulance problem and put {him} on the list for the shelter's own clinic]]."
            - "(hard) {medic}, staff wanted {him} taken in, but it's only dry skin. [[We've advised {him} to see the pharmacist instead]], and {he}'s staying here."
          walked_away:
            - "{medic}, we'd just got the cuff on when they called dinner. [[{He} got up and left, and won't come back to us]]. Clear."
            - "(hard) {medic}, probably would have been one for a clinic, but we never got that far. [[{He} walked out halfway through the exam]]."
      - {who: "{medic}", when: {refer_order_active: false}, say: ["{He}'s declined transport. We have {his} signature."]}
      - closeout_refer_order

  - id: closeout-earache
    title: How a call about an earache ended
    keywords: [nurse line, nurse triage, nurse navigation, canceled by caller]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 22..70, run_ending: advised_by_nurse, nurse_line_active: [true, false], transport_code: two}
    variants: [{run_ending: one_to_hospital, nurse_line_active: true}]
    opening: {who: CAD, tells: [incident], say: ["[[Earache]] x 2 days, {age} yo {male}, calling for self. No priority symptoms.", "{age} yo {male}, [[ear pain since swimming]], can't sleep. No priority symptoms."]}
    details:
      - who: CAD
        when: {nurse_line_active: true}
        by: run_ending
        say:
          advised_by_nurse:
            - "Xfer to RN at position 12. [[She booked pt a 3 pm clinic visit]]. No unit sent, nothing further."
            - "Passed to the nurse on our floor. [[Warm compress and ibuprofen, pt to see own MD tomorrow]]. RN has ended the call."
            - "(hard) Pt had asked for {hospital}. After 10 min with our dispatch RN, [[taking a taxi she arranged to urgent care]]. She needs nothing from us."
          one_to_hospital:
            - "Xfer to RN at position 12. She finds high fever and stiff neck, [[returns call for dispatch]]. {medic} assigned."
            - "(hard) Our dispatch RN began home care advice, then pt became dizzy. [[RN wants an ambulance]], {medic} assigned."
      - {who: "{medic}", when: {run_ending: one_to_hospital}, tells: [run_ending], say: ["{medic}, [[transporting one]] to {hospital}."]}
      - closeout_code
      - who: CAD
        when: {nurse_line_active: false}
        tells: [run_ending]
        say:
          - "{medic} assigned. Pt called back, reached own health plan's nurse and has a 3 pm visit. [[Doesn't want us now]]."
          - "(hard) {medic} assigned. Pt back on the line, says the advice nurse at {his} clinic handled it, and [[withdraws request for ambulance]]."
      - {who: CAD, when: {nurse_line_active: false}, say: ["Advisement read, pt acknowledged. Unit turned around before arrival."]}
      - closeout_nurse_line

  - id: closeout-missed-pill
    title: How a call about missed medicine ended
    keywords: [nurse line, nurse advice, telephone triage]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 45..80, run_ending: advised_by_nurse, nurse_line_active: [true, false]}
    variants: [{run_ending: null, nurse_line_active: true, canceled_by: caller, crew_reached_patient: false}]
    opening: {who: CAD, tells: [incident], say: ["{age} yo {male} [[missed 2 days of thyroid pills]], feels tired. Alert, no priority symptoms.", "Visitor, {age} yo {male}, [[left cholesterol pills at home]] and is worried. No priority symptoms."]}
    details:
      - who: Nurse desk
        when: {nurse_line_active: true, run_ending: advised_by_nurse}
        tells: [run_ending]
        say:
          - "I conferenced in the pharmacy, and [[a refill will be ready in an hour]]. That's all {he} needs. I'm done with this one."
          - "Went over {his} medicines with {him}. [[A short gap does no harm, and {his} doctor's sending a new script]]. No unit needed, I've ended the call."
          - "(hard) I nearly sent this back to you for a medic, but {he} checks out. [[We sorted out a refill over the phone]], so take it off your board."
      - who: CAD
        when: {canceled_by: caller}
        tells: [canceled_by, crew_reached_patient]
        say:
          - "Before xfer to nurse desk, pt found the pills in a coat. [[Tells call taker never mind, no unit had been sent]]."
          - "(hard) Offered our nurse line. Pt won't hold for it, will phone own MD, and [[tells call taker to drop the whole thing. No crew went]]."
      - who: CAD
        when: {nurse_line_active: false}
        tells: [run_ending]
        say:
          - "Pt's daughter, an RN, rang on the other phone and is bringing a refill. [[Pt asks us not to come]]."
          - "(hard) Pt texted {his} doctor's RN while on the line, and she is calling in a refill. [[Pt no longer wants anyone sent]]."
      - {who: CAD, when: {any: [{nurse_line_active: false}, {canceled_by: caller}]}, say: ["Medical advisement given and understood. Nobody saw pt."]}
      - closeout_nurse_line

  - id: closeout-kitchen-cut
    title: How a call about a small cut ended
    keywords: [nurse line, nurse referral, no unit sent]
    speakers: [crew]
    place: none
    facts: {incident: closeout, age: 19..60, run_ending: advised_by_nurse, nurse_line_active: [true, false]}
    variants: [{run_ending: refused, nurse_line_active: true}]
    opening: {who: CAD, tells: [incident], say: ["[[Cut finger]] on a can, {age} yo {male}. Bleeding stopped, no priority symptoms.", "{age} yo {male} [[nicked thumb slicing a bagel]], asking if it needs stitches. No priority symptoms."]}
    details:
      - {who: CAD, when: {nurse_line_active: true}, say: ["Held for callback by comm center RN.", "Queued for our in-house nurse, who will ring pt by video."]}
      - who: CAD
        when: {nurse_line_active: true}
        by: run_ending
        say:
          advised_by_nurse:
            - "RN note: shallow, edges together. [[Talked pt through washing and taping it]]. No unit, no follow-up."
            - "RN note: no stitches needed. [[Pt to get tetanus shot at drugstore this week]]. Finished."
            - "(hard) RN note: pt says no ambulance, and I agree. [[Wound care taught, clinic visit booked]]. Signing off on this call."
          refused:
            - "RN note: deeper than reported, fingertip numb. [[Needs to be seen, back to dispatch]]. {medic} assigned."
      - {who: "{medic}", when: {run_ending: refused}, tells: [run_ending], say: ["{medic}, we dressed it, but [[{he} won't go with us]]. Signed and clear.", "(hard) {medic}, we looked at it and told {him} the nurse was right. [[{He}'s still declining the ride]]."]}
      - who: CAD
        when: {nurse_line_active: false}
        tells: [run_ending]
        say:
          - "{engine} assigned. 2nd call from pt: neighbor is an ER nurse and has taped it up. [[Says to call off the crew]]. Advisement read, acknowledged."
          - "(hard) {engine} assigned. Pt sent a photo to {his} insurer's nurse app, was told home care, and [[phoned us to say don't come]]. Advisement acknowledged."
      - {who: "{engine}", when: {nurse_line_active: false}, say: ["{engine}, copy. We'd barely left quarters."]}
      - closeout_nurse_line
