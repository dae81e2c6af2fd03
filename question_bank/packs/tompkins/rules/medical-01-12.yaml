# Protocols 1 to 12. The titles are not ranked, so a call with a second complaint is not asked.
groups:
  - scope:
      incident: medical
      death_evidence: null
      complaint: [abdominal_pain, allergy, animal_bite, back_pain, breathing_problem, burns, inhalation,
        cardiac_arrest, chest_pain, choking, seizure]
    rules:
      - when: {arrest_cause: [hanging, strangulation, suffocation]}
        skip: The cause of the arrest fits another nature code as well.
      - when: {complaint: cardiac_arrest}
        code: CARDIAC ARREST
        because: Someone who cannot be woken and has no normal breathing is treated as in arrest. Occasional gasps do not count as breathing.
      - when: {any: [{consciousness: [not_alert, unconscious]}, {breathing: [ineffective, absent]}, {fainted: true}]}
        skip: A faint, a low level of consciousness or an arrest fits a second protocol title.
      - when: {complaint: breathing_problem}
        code: BREATHING PROB
        because: Getting enough air is the whole complaint, and nothing swallowed, inhaled or allergic explains it.
      - when: {complaint: allergy, breathing: [abnormal, few_words]}
        code: ALLERGY
        accept: [BREATHING PROB]
        because: The reaction is the cause of the trouble breathing. The policy does not rank the two titles, so either is right.
      - when: {breathing: [abnormal, few_words]}
        skip: Trouble breathing fits a second protocol title.
      - when:
          any:
            - {attack_wound_pouring: true}
            - {bite_wound: bent_ankle}
            - {animal_still_attacking: true}
            - {aortic_aneurysm: [suspected, diagnosed]}
            - {belly_pain_site: groin}
            - {cocaine_before_pain: true}
            - {seizure_background: [pregnant, diabetic, stroke_or_tumor, swallowed_something]}
            - {burn_event: [sun, clothes_alight, inside_fire, alarm_only]}
            - {co_alarm_contact: [occupants_well, nobody]}
            - {known_only_by_message: true}
        skip: A second nature code could be defended, and the policy does not rank them.
      - when: {complaint: abdominal_pain}
        code: ABDOMINAL
        because: Pain in the belly, with no injury behind it, is the one complaint.
      - when: {complaint: allergy, reaction_trigger: [snake, spider]}
        code: ALLERGY
        accept: [ANIMAL BITES]
        because: Venomous bites belong with allergies under protocol 2. The policy gives only titles, so the animal bite code is accepted too.
      - when: {complaint: allergy}
        code: ALLERGY
        because: Reactions to food or medicine, and insect stings, all go under the allergy protocol.
      - when: {complaint: animal_bite, biting_animal: pack}
        code: ANIMAL BITES
        because: Once loose animals have bitten someone it is a medical call, and no longer only an animal problem.
      - when: {complaint: animal_bite}
        code: ANIMAL BITES
        because: An animal has hurt a person. An animal that is only loose or threatening would be an animal problem.
      - when: {complaint: back_pain, back_pain_from_injury: true}
        code: BACK PAIN
        accept: [TRAUMATIC INJ]
        because: A back strained many hours ago is back pain. The policy gives only titles, so the injury code is accepted too.
      - when: {complaint: back_pain}
        code: BACK PAIN
        because: The back hurts and no fall or other injury caused it.
      - when: {complaint: burns}
        code: BURNS
        because: Burns, scalds and blast injuries share one code. With nothing still burning, it is a medical call only.
      - when: {complaint: inhalation}
        code: CO POISONING
        accept: [HAZMAT]
        because: Illness from breathing any gas or fumes takes this code, not only carbon monoxide. The policy links it with HAZMAT.
      - when: {complaint: chest_pain}
        code: CHEST PAIN
        because: Pain, pressure or tightness in the chest with no injury is chest pain, whatever the caller blames it on.
      - when: {complaint: choking}
        code: CHOKING
        because: Something lodged in the airway is choking, even if it has since come out.
      - when: {complaint: seizure}
        code: CONVULSIONS
        because: A seizure takes this code whether it is coming on, under way or over.
look_alikes:
  - [ABDOMINAL, BACK PAIN, CHEST PAIN, SICK PERSON]
  - [ALLERGY, ANIMAL BITES, ANIMAL PROBLEM, SICK PERSON]
  - [BREATHING PROB, CHOKING, CARDIAC ARREST, ALLERGY]
  - [BURNS, STRUCTURE FIRE, EXPOSURE, TRAUMATIC INJ]
  - [CO POISONING, BREATHING PROB, HEADACHE, OVERDOSE]
  - [CARDIAC ARREST, CHEST PAIN, HEART PROBLEM, UNCONSCIOUS]
  - [CONVULSIONS, UNCONSCIOUS, STROKE, DIABETIC PROB]
