# Crime and police service. See docs/matching.md.
families:
  Burglary:
    when: {incident: property_gone, gone_from: [home, business], force_or_fear: {not: true}}
    names: [burglary, breaking and entering, break in]
    near: [hot prowl]
  Theft:
    when: {incident: property_gone, gone_from: [open_area, store_shelf, vehicle],
        force_or_fear: {not: true}, item_mislaid: {not: true}}
    names: [theft]
    implies: [property]
  Shoplifting:
    when: {gone_from: store_shelf, force_or_fear: false}
    names: [shoplifting, shoplifter, retail theft]
  Theft from a vehicle:
    when:
      - {incident: property_gone, gone_from: vehicle}
      - {gone_from: vehicle, anything_taken: true}
    names: [theft from vehicle, vehicle burglary, vehicle break in, vehicle prowl]
    near: [vehicle tampering]
  Stolen vehicle:
    when: {gone_from: parking_spot, force_or_fear: {not: true}}
    names: [vehicle theft]
    near: [unauthorized use vehicle]
    implies: [motor, grand]
  Stolen bicycle:
    when: {situation: bicycle-stolen, gone_from: open_area}
    names: [bicycle theft]
  Robbery:
    when: {incident: property_gone, force_or_fear: true}
    names: [robbery, hold up]
  Street robbery:
    when: {gone_from: person, force_or_fear: true}
    names: [mugging, street robbery]
    near: [purse snatch]
  Robbery of a business:
    when: {gone_from: business, force_or_fear: true}
    near: [bank robbery]
  Carjacking:
    when: {gone_from: parking_spot, force_or_fear: true}
    names: [carjacking, car jacking]
  Home invasion:
    when: {gone_from: home, force_or_fear: true}
    names: [home invasion]
    implies: [robbery]
  Lost property:
    when: {item_mislaid: true}
    names: [lost property, lost article]
    near: [lost, lost or stolen]
  Found property:
    when: {incident: property_found}
    names: [found property, found article]
    near: [recovered property]
  Lost or found property:
    when: [{item_mislaid: true}, {incident: property_found}]
    names: [lost found property, lost found]
  Vandalism:
    when: {incident: property_damage, damage_malicious: true, anything_taken: {not: true}}
    names: [vandalism, malicious mischief, criminal mischief, criminal damage,
        destruction of property]
    near: [property damage, mischief]
  Graffiti:
    when: {situation: graffiti}
    names: [graffiti, tagging]
    near: [tagger]
    implies: [vandalism]
  Fraud:
    when: {money_problem: [scam, stolen_identity]}
    names: [fraud, scam, swindle]
    near: [false pretenses, defraud]
  Identity theft:
    when: {money_problem: stolen_identity}
    names: [identity theft, identity fraud]
    near: [credit card, false identity]
  Forgery or counterfeiting:
    when: {money_problem: [forgery, counterfeit]}
    names: [forgery, forgery counterfeit]
    near: [forged]
  Counterfeiting:
    when: {money_problem: counterfeit}
    names: [counterfeit]
    implies: [money, currency, bill]
  Bad check:
    when: {money_problem: bounced_check}
    names: [bad check, bounced check, worthless check, insufficient funds]
    near: [check fraud]
  Civil matter:
    when: {money_problem: [debt, tenancy, eviction]}
    names: [civil matter, civil dispute, civil problem, civil complaint]
    near: [civil]
  Landlord and tenant:
    when: {money_problem: [tenancy, eviction]}
    names: [landlord tenant]
    near: [eviction, landlord, tenant]
    implies: [dispute, disturbance]
  # Whether brothers who fight in a bar are a domestic call varies by state.
  Domestic dispute:
    when: {incident: altercation, parties_are: relatives, situation: {not: bar-scuffle}}
    names: [domestic, family fight, family disturbance, family dispute]
    implies: [disturbance, dispute]
  Domestic violence:
    when: {incident: altercation, parties_are: relatives, injured: true,
        situation: {not: bar-scuffle}}
    names: [domestic violence, domestic assault, domestic battery]
    near: [domestic abuse, spousal abuse]
  Fight:
    when:
      - {incident: altercation, parties_are: unrelated, came_to_blows: true}
      - {incident: altercation, parties_are: unrelated, injured: true}
    names: [fight, affray, physical altercation]
    near: [battery, physical disturbance, disturbance with violence]
  Dispute:
    when: {incident: altercation, parties_are: unrelated, injured: false,
        came_to_blows: {not: true}}
    names: [dispute, argument, verbal disturbance]
    near: [disturbance, neighbor dispute, neighbor problem]
    implies: [verbal]
  Disorderly person:
    when: {nuisance_act: making_a_scene}
    names: [disorderly, unruly person, breach of peace]
    near: [disturbance, disturbing the peace, nuisance]
    implies: [conduct, public]
  Panhandling:
    when: {nuisance_act: begging}
    names: [panhandling, panhandler, begging, beggar]
  Drinking in public:
    when: {nuisance_act: open_drink}
    names: [open container, drinking in public]
    near: [liquor violation, alcohol violation, drinking]
  Sale to minors:
    when: {nuisance_act: selling_to_minors}
    names: [sale to minors]
    near: [liquor violation, alcohol violation, tobacco]
  Ordinance violation:
    when: {nuisance_act: [begging, open_drink, selling_to_minors]}
    near: [ordinance, local law, municipal code]
  Drunk person:
    when: {incident: public_drinking, drunk_condition: up_and_talking}
    names: [drunk]
    near: [under the influence, detox]
    implies: [public]
  # Other beatings may be with a pipe or a stick, or hours old, which many tables code apart.
  Assault:
    when:
      - {situation: attacked-on-way-home, raped: false}
      - {complaint: assault, assault_means: blows, hours_since: null}
    names: [assault, battery]
    near: [beating]
  Assault with a weapon:
    when: {incident: attack, wounded_by: [blade, bullet]}
    names: [assault deadly weapon, assault with weapon, aggravated assault]
  Homicide:
    when: {situation: [beaten-to-death, killed-in-doorway]}
    names: [homicide, murder]
  Person shot:
    when: [{wounded_by: bullet}, {wound_from: gunshot}]
    names: [gunshot wound, gun shot wound, person shot, shooting victim, gunshot victim]
    near: [shooting, shot, gunshot]
  Person stabbed:
    when: [{wounded_by: blade}, {wound_from: stab}]
    names: [stabbing, knife wound]
    near: [cutting]
    implies: [wound]
  Person stabbed or shot:
    when: [{wounded_by: [blade, bullet]}, {complaint: penetrating_trauma}]
    names: [stab gunshot, stabbing shooting, penetrating trauma]
    implies: [wound]
  Shots fired:
    when: {bang_source: gun, injured: false}
    names: [shots fired, shots heard, gunfire, shots, gunshots heard, discharge of firearm]
    near: [shooting, gunshot, drive by, firing]
  Active shooter:
    when: {complaint: active_assailant}
    names: [active shooter, active assailant, mass shooting]
    near: [active threat, active shooting]
  Fireworks:
    when: {bang_source: fireworks}
    names: [fireworks, firecrackers]
    implies: [illegal]
  Weapon:
    when: {incident: weapon_shown}
    names: [weapon, weapon violation, weapon offense]
    near: [armed person, concealed weapon]
    implies: [possession]
  Weapon shown:
    when: {situation: weapon-waved}
    names: [brandishing, menacing]
    near: [threatening with weapon, exhibiting weapon, disturbance with weapon]
    implies: [weapon]
  Person with a gun:
    when: {incident: weapon_shown, crime_weapon: gun, situation: {not: prohibited-guns}}
    names: [person with gun, man with gun]
    near: [gun]
  Person with a knife:
    when: {incident: weapon_shown, crime_weapon: knife}
    names: [person with knife, man with knife]
    near: [knife]
  Bomb threat:
    when: {incident: bomb_threat}
    names: [bomb threat]
    near: [bomb, explosive threat, explosives, suspicious package]
  Sex offense:
    when: [{incident: sexual_incident}, {raped: true}]
    names: [sex offense, sex crime]
  Sexual assault:
    when: [{situation: [groped, rape-reported-later]}, {raped: true}, {assault_means: sexual}]
    names: [sexual assault]
    near: [sexual battery, sexual abuse]
  Rape:
    when: [{situation: rape-reported-later}, {raped: true}]
    names: [rape]
  Indecent exposure:
    when: {situation: man-exposing-himself}
    names: [indecent exposure, flasher]
    near: [lewd, indecent]
    implies: [conduct, act]
  Child molestation:
    when: {incident: sexual_incident, victim_is_child: true}
    names: [child molestation, child molest, child sexual abuse]
    near: [molest, lewd child, sex crime child]
  Child abuse or neglect:
    when: {incident: child_mistreatment}
    names: [child abuse neglect]
    near: [child abuse, child endangerment, child cruelty, child welfare]
  Child neglect:
    when: {situation: [children-left-alone, child-neglect-seen]}
    names: [child neglect]
    near: [child left alone, unattended child, abandoned child, child desertion]
  Harassment:
    when: {incident: unwanted_contact, order_violated: {not: true}}
    names: [harassment]
  Threats or harassing calls:
    when: {situation: threatening-messages}
    names: [harassing phone, threatening phone]
    near: [threat, annoying call, obscene call]
    implies: [criminal]
  Stalking:
    when: {situation: being-stalked}
    names: [stalking, stalker]
  Protective order violated:
    when: {order_violated: true}
    names: [restraining order violation, protective order violation, protection order violation]
    near: [court order violation, restraining order, protective order, order violation]
  Missing person:
    when: {worry_about: gone}
    names: [missing person]
    near: [missing, lost person, walkaway]
    implies: [endangered, at risk]
  Missing child:
    when: {situation: [child-not-found, teenager-ran-away]}
    names: [missing juvenile, missing child]
    near: [lost child]
  Missing adult:
    when: [{situation: resident-walked-away}, {worry_about: out_of_touch, believed_home: false}]
    names: [missing adult]
    near: [missing elderly]
    implies: [endangered, at risk]
  Runaway:
    when: {situation: teenager-ran-away}
    near: [runaway]
    implies: [juvenile]
  Kidnapping:
    when: {worry_about: abducted}
    names: [kidnapping, abduction]
    near: [child stealing]
  Welfare check:
    when: [{worry_about: not_coping}, {worry_about: out_of_touch, believed_home: true}]
    names: [welfare check]
    near: [welfare, well being, attempt to contact]
  Dead body:
    when: [{incident: remains_found}, {situation: found-clearly-dead}]
    names: [dead body, dead person, body found, unattended death, death investigation,
        dead on arrival]
    near: [death, coroner, human remains]
  Drug activity:
    when: {incident: drug_activity}
    names: [drug activity, drug violation, drug offense, drug complaint]
    near: [drug, controlled substance, marijuana]
  Suspicious activity:
    when: {odd_activity: [prowling, lingering, circling], refused_to_leave: false}
    names: [suspicious activity, suspicious circumstances, suspicious incident,
        suspicious person vehicle]
    near: [suspicious]
  Suspicious person:
    when: {odd_activity: [prowling, lingering], refused_to_leave: false}
    names: [suspicious person]
  Suspicious vehicle:
    when: {odd_activity: circling}
    names: [suspicious vehicle]
    near: [casing]
  Prowler:
    when: {odd_activity: prowling, refused_to_leave: false}
    names: [prowler, prowling]
    near: [peeping]
  Loitering:
    when: {odd_activity: lingering, refused_to_leave: false}
    names: [loitering, loiterer]
  Trespassing:
    when: {refused_to_leave: true}
    names: [trespass, unwanted person, unwanted guest, refusing to leave]
    near: [unwanted]
    implies: [criminal]
  Gambling:
    when: {odd_activity: gambling}
    names: [gambling]
    near: [vice]
    implies: [illegal]
  Prostitution:
    when: {odd_activity: soliciting}
    names: [prostitution, prostitute]
    near: [vice, soliciting]
  9-1-1 hang-up:
    when: {incident: silent_call, line_connected: false}
    names: [911 hang up, hang up, abandoned 911, 911 disconnect]
    near: [incomplete 911, incomplete call, incomplete phone call, abandoned call]
    implies: ["911"]
  Open 9-1-1 line:
    when: {incident: silent_call, line_connected: true}
    names: [open line, 911 open]
    near: [silent 911, silent call]
    implies: ["911"]
  9-1-1 call with no voice:
    when: {incident: silent_call}
    names: [hang up open line]
    near: ["911", misdial]
  Burglar alarm:
    when: {alarm_report: intrusion}
    names: [burglary alarm, intrusion alarm]
    near: [audible alarm, silent alarm, security alarm]
  Holdup or panic alarm:
    when: {alarm_report: [holdup, panic, duress]}
    names: [hold up panic alarm]
    near: [silent alarm]
  Holdup alarm:
    when: {alarm_report: holdup}
    names: [hold up alarm, robbery alarm]
  Panic alarm:
    when: {alarm_report: [panic, duress]}
    names: [panic alarm]
    near: [duress alarm]
  Police alarm:
    when: {alarm_report: [intrusion, holdup, panic, duress]}
    names: [police alarm]
    near: [alarm]
  Car alarm:
    when: {noise_from: car_alarm}
    names: [vehicle alarm]
    implies: [audible]
  Noise:
    when: {incident: noise}
    names: [noise]
    implies: [disturbance, loud, excessive]
  Loud party:
    when: {noise_from: party}
    names: [loud party]
    near: [party]
    implies: [disturbance, noise]
  Loud music:
    when: {noise_from: music}
    names: [loud music]
    near: [music]
    implies: [disturbance, noise]
  Animal problem:
    when: {incident: animal_complaint}
    names: [animal problem, animal complaint, animal control, animal call]
    near: [animal, dog]
  Barking dog:
    when: {animal_trouble: barking}
    names: [barking]
    near: [animal noise, noisy animal]
    implies: [dog]
  Loose animal:
    when: {animal_trouble: [loose, stray]}
    names: [loose animal, animal at large, stray animal]
    near: [loose dog, dog at large, stray, livestock]
  Dangerous animal:
    when: {animal_trouble: menacing}
    names: [vicious animal, vicious dog, aggressive dog, dangerous animal, aggressive animal]
  Dead animal:
    when: {animal_trouble: dead}
    names: [dead animal, carcass]
  Traffic stop:
    when: {vehicle_doing: pulled_over}
    names: [traffic stop, vehicle stop]
    near: [traffic offense, traffic violation, traffic enforcement]
  Parking violation:
    when: {vehicle_doing: parked_illegally}
    names: [illegal parking, parking violation, parking problem, parking complaint,
        illegally parked]
    near: [parking, blocked driveway, abandoned vehicle]
    implies: [vehicle]
  Vehicle disabled in the road:
    when: {vehicle_doing: dead_in_lane}
    names: [disabled vehicle, stalled vehicle]
    near: [traffic hazard, motorist assist, road hazard, vehicle blocking]
  Reckless driver:
    when: {vehicle_doing: driven_badly}
    names: [reckless driver, erratic driver, reckless vehicle]
    near: [speeding, racing, street racing, reckless, traffic complaint]
  Drunk driver:
    when: {situation: weaving-driver}
    near: [drunk driver, impaired driver, driving under the influence]
  Road rage:
    when: {vehicle_doing: road_rage}
    names: [road rage]
    near: [aggressive driver]
  Off-road vehicle:
    when: {recreational_vehicle: true}
    names: [off road vehicle, atv]
    near: [recreational vehicle, snowmobile]
  Civil standby:
    when: {police_task: stand_by}
    names: [civil standby, keep the peace, preserve the peace]
    near: [citizen assist, child custody]
  Police escort:
    when: {police_task: accompany}
    names: [police escort]
    near: [escort]
  Prisoner transport:
    when: {situation: prisoner-run}
    names: [prisoner transport]
    near: [prisoner, transport]
  Warrant service:
    when: {police_task: serve_warrant}
    names: [warrant service]
    near: [warrant, wanted person, arrest]
    implies: [arrest, serve]
  Special detail:
    when: {police_task: work_event}
    names: [special detail, special assignment]
    near: [special event, detail, checkpoint, directed enforcement, selective enforcement]
  Police help for another agency:
    when: {police_task: lend_a_hand}
    near: [assist other agency, agency assist, mutual aid]
  Property check:
    when: {incident: building_security, found_open: false}
    names: [property check, building check, premises check, security check]
    near: [business check, house check, vacation check, extra patrol, area check]
  Open door or window:
    when: {found_open: true}
    names: [open door, open window, unsecured premises, unsecured building]
  Repossession:
    when: {desk_need: repossession_logged}
    names: [repossession]
    implies: [vehicle]
  Information:
    when: {desk_need: [an_answer, another_agency]}
    names: [general information]
    near: [information, referral]
  Test call:
    when: {desk_need: practice_entry}
    names: [test call, cad test]
    near: [test]
  Public health order:
    when: {incident: health_order_ignored}
    names: [health order]
    near: [public health]
    implies: [violation]
