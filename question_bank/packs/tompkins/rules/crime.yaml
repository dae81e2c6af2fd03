groups:
  - scope: {incident: property_gone}
    rules:
      - when: {item_mislaid: true}
        code: PROPERTY CMLNT
        because: The owner lost it. With no sign that anyone took it, this is lost property and not a theft.
      - when: {force_or_fear: true}
        code: ROBBERY
        because: Force or a threat got the property. That makes a robbery wherever it happens, armed or not, and a carjacking is one.
      - when: {gone_from: [home, business]}
        code: BURGLARY
        because: The property came out of a home or a business building. This policy goes by the place, so nobody has to have broken in.
      - when: {gone_from: store_shelf}
        code: THEFT
        because: Shoplifting is a theft even though it happens indoors, so long as nobody is forced or threatened.
      - when: {gone_from: parking_spot}
        code: THEFT
        because: A stolen vehicle is a theft. It would be a robbery only if the driver had been forced or frightened out of it.
      - when: {gone_from: [open_area, vehicle]}
        code: THEFT
        because: What goes from outdoors or out of a vehicle, with nobody threatened, is a theft, whatever the caller calls it.
  - scope: {incident: property_damage}
    rules:
      - when: {anything_taken: true, gone_from: vehicle}
        code: THEFT
        because: The damage was only the way in. Property went out of a vehicle, which is a theft.
      - when: {damage_malicious: true}
        code: CRIM MISCHIEF
        because: Somebody damaged or defaced the property on purpose. Graffiti counts as damage.
      - when: {damage_malicious: false}
        code: CIVIL CMPLNT
        because: Nobody meant to do the damage, so there is no crime. Who pays for it is a civil matter.
  - scope: {incident: money_matter}
    rules:
      - when: {money_problem: bounced_check}
        code: BAD CHECK
        because: The check is genuine, but the account could not cover it. A forged one would be fraud.
      - when: {money_problem: [forgery, counterfeit]}
        code: FRAUD
        because: Passing a forged check or fake money is deliberate deceit. BAD CHECK is only for a real check that bounces.
      - when: {money_problem: [scam, stolen_identity]}
        code: FRAUD
        because: The loss came by trickery. Scams and stolen identities are fraud, even when the caller says robbed or stolen.
      - when: {money_problem: debt}
        code: CIVIL CMPLNT
        because: An unpaid debt, with no deceit and no confrontation, is outside criminal law.
      - when: {money_problem: [tenancy, eviction]}
        code: CIVIL CMPLNT
        because: Landlord and tenant disagreements, evictions among them, are civil. DISPUTE is for a disturbance.
  - scope: {incident: altercation}
    rules:
      - when: {injured: true, parties_are: [relatives, housemates]}
        code: ASSAULT
        accept: [DOMESTIC]
        because: Someone is hurt, and ASSAULT adds EMS. It is still a fight within a family or household, so DOMESTIC is accepted.
      - when: {injured: true, parties_are: unrelated}
        code: ASSAULT
        accept: [DISPUTE]
        because: Someone is hurt, and ASSAULT adds EMS. It is still a fight among unrelated people, so DISPUTE is accepted.
      - when: {parties_are: relatives, injured: false}
        code: DOMESTIC
        because: A quarrel within a family is a domestic, wherever they live and even when it is only words.
      - when: {parties_are: housemates, injured: false}
        code: DOMESTIC
        because: They share a home. That makes it a domestic, even though they are not family.
      - when: {parties_are: unrelated, injured: false}
        code: DISPUTE
        because: They are not family and do not share a home, and nobody is hurt. Words or blows, that is a dispute.
  - scope: {incident: [attack, wounding]}
    rules:
      - when: {raped: true}
        code: SEX OFFENSE
        because: The policy sends rape to SEX OFFENSE and not to ASSAULT, even when the victim has other injuries.
      - when: {wounded_by: bullet}
        code: SHOOTING
        because: A person has been hit by a bullet. On purpose or by accident, that is a shooting.
      - when: {wounded_by: blade}
        code: STABBING
        because: A stab wound has a code of its own, which is more exact than ASSAULT or a code for the quarrel.
      - when: {wounded_by: blows}
        code: ASSAULT
        because: Another person caused the injury by blows, with no stab or gunshot wound. That is an assault, up to and including a killing.
  - scope: {incident: bangs}
    rules:
      - when: {injured: true, bang_source: gun}
        code: SHOOTING
        because: Once someone has been hit, gunfire is a shooting, and EMS goes too.
      - when: {bang_source: gun, injured: false}
        code: SHOTS FIRED
        because: The caller believes it was gunfire, and nobody is known to be hit. Suspicion is enough.
      - when: {bang_source: fireworks}
        code: FIREWORKS
        because: Fireworks of every size, down to sparklers, have their own code. They are neither gunfire nor a noise complaint.
  - scope: {incident: person_concern}
    rules:
      - when: {caller_with_person: false, worry_about: suicide_threat}
        code: WELFARE CHECK
        because: A suicide threat reported by someone who is somewhere else is a welfare check. Think about adding EMS.
      - when: {caller_with_person: true, worry_about: suicide_threat}
        code: PSYCHIATRIC
        because: The threat of suicide is reported from the scene. It would be a welfare check only if the caller were somewhere else.
      - when: {worry_about: suicide_attempt}
        code: PSYCHIATRIC
        because: A suicide attempt is psychiatric, and brings both police and EMS.
      - when: {worry_about: odd_behavior}
        code: PSYCHIATRIC
        because: Abnormal behavior in a mental health crisis is psychiatric, with or without talk of suicide.
      - when: {believed_home: true, worry_about: out_of_touch}
        code: WELFARE CHECK
        because: The person is thought to be at home. The doubt is about how they are, not where they are.
      - when: {believed_home: false, worry_about: out_of_touch}
        code: MISSING PERSON
        because: The home has been checked and nobody knows where the person is, so there is no door to knock on.
      - when: {worry_about: not_coping}
        code: WELFARE CHECK
        because: There is no crime and no medical complaint, only a doubt about how someone is getting along.
      - when: {worry_about: gone}
        code: MISSING PERSON
        because: Nobody knows where the person is. The policy sets no waiting time and no age.
      - when: {worry_about: abducted}
        code: MISSING PERSON
        because: This table has no kidnapping code. Someone carried off by force is entered as a missing person.
  - scope:
      incident: [property_found, sexual_incident, child_mistreatment, unwanted_contact, weapon_shown, bomb_threat, remains_found]
    rules:
      - when: {incident: property_found}
        code: PROPERTY CMLNT
        because: Found property shares a code with lost property.
      - when: {victim_is_child: true, incident: sexual_incident}
        code: SEX OFFENSE
        accept: [CHILD ABUSE]
        because: Molestation is named under SEX OFFENSE, which is priority 1. It is also abuse of a child, so that code is accepted.
      - when: {incident: sexual_incident}
        code: SEX OFFENSE
        because: Anything sexual and unwanted takes this code, from exposure to rape, whether or not anyone is injured.
      - when: {incident: child_mistreatment}
        code: CHILD ABUSE
        because: The code covers neglect of a child as well as abuse, and is more exact than a welfare check.
      - when: {order_violated: true, incident: unwanted_contact}
        code: HARASSMENT
        because: Breaking a protective order is listed under harassment. With no quarrel going on, it is not a domestic.
      - when: {incident: unwanted_contact}
        code: HARASSMENT
        because: The unwanted contact keeps coming, with threats or demands. Stalking, calls and texts all count.
      - when: {incident: weapon_shown}
        code: WEAPONS
        because: A weapon is being held or shown unlawfully, but it has not been fired, used on anyone or used to take anything.
      - when: {incident: bomb_threat}
        code: BOMB THREAT
        because: Someone has been told of an explosive. The place, and whether the caller believes it, make no difference.
      - when: {incident: remains_found}
        code: DEAD BODY
        because: These are human remains, far beyond any help, so police go without EMS.

contrasts:
  - [THEFT, BURGLARY]
  - [THEFT, ROBBERY]
  - [BURGLARY, ROBBERY]
  - [THEFT, PROPERTY CMLNT]
  - [THEFT, CRIM MISCHIEF]
  - [CRIM MISCHIEF, CIVIL CMPLNT]
  - [BAD CHECK, FRAUD]
  - [BAD CHECK, CIVIL CMPLNT]
  - [DISPUTE, DOMESTIC]
  - [DISPUTE, ASSAULT]
  - [DOMESTIC, ASSAULT]
  - [ASSAULT, SEX OFFENSE]
  - [ASSAULT, STABBING]
  - [SHOOTING, STABBING]
  - [SHOTS FIRED, SHOOTING]
  - [SHOTS FIRED, FIREWORKS]
  - [WELFARE CHECK, PSYCHIATRIC]
  - [WELFARE CHECK, MISSING PERSON]

look_alikes:
  - [THEFT, BURGLARY, ROBBERY, PROPERTY CMLNT]
  - [CRIM MISCHIEF, THEFT, CIVIL CMPLNT, BURGLARY]
  - [BAD CHECK, FRAUD, CIVIL CMPLNT, THEFT]
  - [DISPUTE, DOMESTIC, ASSAULT, DISORDERLY COND]
  - [SEX OFFENSE, ASSAULT, HARASSMENT, SUSPICIOUS]
  - [CHILD ABUSE, DOMESTIC, WELFARE CHECK, ASSAULT]
  - [SHOOTING, STABBING, ASSAULT, SHOTS FIRED]
  - [SHOTS FIRED, FIREWORKS, WEAPONS, NOISE CMLPNT]
  - [BOMB THREAT, SUSPICIOUS, HARASSMENT, WEAPONS]
  - [WELFARE CHECK, PSYCHIATRIC, MISSING PERSON, SUSPICIOUS]
  - [DEAD BODY, CARDIAC ARREST, WELFARE CHECK, SUSPICIOUS]

required_asks:
  - {when: {incident: altercation}, ask: relationship, because: "Family or a shared home turns a dispute into a domestic."}
  - {when: {incident: altercation}, ask: anyone_hurt, because: "An injury makes it an assault, which needs EMS."}
  - {when: {incident: bangs, bang_source: gun}, ask: anyone_hurt, because: "Gunfire is a shooting once someone is hit."}
