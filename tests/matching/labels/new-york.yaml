# Model-labelled: the library situations that fit each New York City EMS call type.
# A situation fits when at least one combination of its facts is a call that the agency would plainly
# enter under that code. [] means that none does, or that the entry says too little to tell.
# Labelled from the situations' titles and facts, without their keywords or the matcher's results.
# An entry that only repeats its code is labelled when the abbreviation is plain, as with BACKPN.
# A code that adds fever with a cough, a rash or travel needs those facts too.
"ABDFC": []
"ABDPFC": []
"ABDPFT": []
"ABDPN": [belly-cramps-alone, belly-pain-at-home, testicle-pain, tummy-ache-child-calls]
"ACTIVE": [shooter-in-a-building]
"ALTMEN": [child-cannot-wake-an-adult, diabetic-at-home, diabetic-at-work, mental-health-crisis-at-home,
  passed-out-at-home, sick-at-home, stomach-bug]
"ALTMFC": []
"ALTMFT": []
"AMPARC": []
"AMPARM": []
"AMPDIG": []
"AMPLEC": []
"AMPLEG": []
"AMPMAJ": []
"AMPMIN": []
"ANAPFC": []
"ANAPFT": []
"ANAPH": &as-anaph [food-allergy-at-dinner, reaction-to-new-pill, stung-in-the-yard]
"ANAPHC": *as-anaph
"APTS": []
"ARREFC": []
"ARREFT": []
"ARRESC": &as-arresc [breathing-cut-off, code-at-care-home, collapsed-at-home, collapsed-in-public,
  facility-sends-a-patient-out, found-clearly-dead, hospice-death, passed-out-at-home]
"ARREST": *as-arresc
"ASTHFC": []
"ASTHFT": []
"ASTHMA": [asthma-attack-child]
"ASTHMB": [asthma-attack-child]
"ASTHMC": [asthma-attack-child]
"ASTHMP": [asthma-attack-child]
"ATRANS": &as-atrans [facility-sends-a-patient-out, hospital-to-hospital, hospital-to-rehab, nursery-transfer,
  transfer-for-specialist]
"AUTOAC": [automatic-crash-notification, car-into-fixed-object, crash-at-intersection,
  crash-reported-by-a-driver, crash-with-a-patient, crash-with-nobody-hurt, crash-without-details,
  driver-pulls-out, highway-crash, rear-ended-driver, rollover-crash]
"BACKPN": [back-locked-up, back-pain-at-home, back-pain-care-home]
"BITE": [bitten-at-the-woodpile, bitten-by-a-dog, bitten-by-own-cat, dog-will-not-let-go,
  keeper-bitten-at-ranch, medical-trouble-by-message]
"BLEED": [arm-through-a-window, bleeding-after-a-birth, bleeding-in-a-care-home, cut-in-the-kitchen,
  nosebleed]
"BURN": [bad-sunburn, burned-on-hot-metal, clothes-on-fire, medical-trouble-by-message, scalded-in-kitchen,
  steam-line-burn, tire-blast-injury]
"BURNMA": [clothes-on-fire, scalded-in-kitchen, steam-line-burn]
"BURNMI": [bad-sunburn, burned-on-hot-metal, scalded-in-kitchen, steam-line-burn]
"CARD": &as-card [chest-pain-at-clinic, chest-pain-at-home, chest-tight-own-call,
  facility-sends-a-patient-out, implanted-defibrillator-fires, neighbor-county-chest-pain,
  palpitations-at-home, palpitations-in-a-young-adult, revived-at-the-gym, secondhand-heart-problem,
  watch-shows-irregular-rhythm]
"CARDC": *as-card
"CARDFC": []
"CARDFT": []
"CHBURN": []
"CHEMBN": []
"CHESTC": &as-chestc [chest-pain-at-clinic, chest-pain-at-home, chest-tight-own-call,
  neighbor-county-chest-pain]
"CHESTP": *as-chestc
"CHILDA": [child-discloses-touching, child-neglect-seen, children-left-alone, school-reports-abuse]
"CHOKE": &as-choke [choking-at-restaurant, choking-care-home, toddler-choking]
"CHOKEC": *as-choke
"CHOKFC": []
"CHOKFT": []
"CNS": []
"CNSC": []
"COLD": [chilled-at-a-bus-stop]
"CONV": &as-conv [child-first-seizure, neighbor-county-seizure, seizure-at-home, seizure-coming-on,
  seizure-in-a-store, staring-spell]
"CPR": *as-arresc
"CPRC": *as-arresc
"CVA": &as-cva [headache-at-home, stroke-heard-secondhand, stroke-signs-in-public,
  stroke-signs-seen-by-child-or-nurse, stroke-suspected-at-home]
"CVAC": *as-cva
"CVACFC": []
"CVACFT": []
"CVAFC": []
"CVAFT": []
"DDOA": &as-ddoa [drowned-hours-ago, found-clearly-dead, hospice-death, long-dead-tenant, shot-and-long-dead]
"DIAB": [diabetic-at-home, diabetic-at-work, diabetic-high-reading]
"DIALYS": []
"DIFFBC": &as-diffbc [asthma-attack-child, cannot-catch-breath, tracheostomy-trouble, winded-and-alone]
"DIFFBR": *as-diffbc
"DIFFFC": []
"DIFFFT": []
"DIFFRF": []
"DISLOC": &as-disloc [fall-on-the-level, hurt-playing-sports, struck-by-a-load]
"DOA": *as-ddoa
"DOA2": *as-ddoa
"DOA3": *as-ddoa
"DROWN": &as-drown [caught-in-current, child-found-in-water, diver-with-the-bends, drowned-hours-ago,
  scuba-diver-ill, secondhand-drowning, swimmer-goes-under, swimmer-in-open-water, swimmer-in-surf,
  trouble-in-a-pool]
"DROWNC": *as-drown
"DRUG": [drunk-after-the-game, drunk-in-the-park, drunk-outside-a-bar, overdose-in-a-restroom,
  secondhand-overdose, too-many-pills]
"DRUGFC": []
"EDP": [caller-is-suicidal, friend-says-goodbye, losing-touch-with-reality, mental-health-crisis-at-home,
  relative-talks-of-suicide, suicide-attempt-found, suicide-attempt-interrupted]
"ELECT": &as-elect [lightning-strike, secondhand-shock, shock-from-an-appliance, shock-from-wiring,
  shock-on-a-ladder]
"ELECTC": *as-elect
"EPIL": *as-conv
"EVAC": []
"EVISC": []
"EVISCC": []
"EYEINJ": [contact-lens-stuck, eye-hurt-in-workshop]
"FDTEST": &as-fdtest [cad-upgrade-tried, new-address-tried, response-plan-tried]
"FEVER": &as-fever [fever-and-cough-at-home, fever-and-cough-caller, fever-and-cough-in-a-residence]
"FIRE": &as-fire [bedroom-fire-put-out, business-on-fire, command-at-store-fire, deck-on-fire,
  header-seen-en-route, house-on-fire, size-up-at-house-fire, someone-inside-a-fire]
"FIRE75": *as-fire
"FIRE76": []
"FIRE77": []
"FROST": []
"FX": *as-disloc
"GYN": []
"GYNHEM": [bleeding-after-a-birth]
"GYNMAJ": [bleeding-after-a-birth]
"GYNMIN": []
"HANG": [breathing-cut-off, suicide-attempt-found]
"HANGC": [breathing-cut-off, suicide-attempt-found]
"HDACHE": &as-hdache [headache-at-home, headache-at-work, own-migraine, secondhand-headache]
"HEADPN": *as-hdache
"HEART": *as-card
"HEARTC": *as-card
"HEAT": &as-heat [field-crew-overheated, overheated-in-the-yard, secondhand-exposure]
"HEATST": *as-heat
"HEMI": []
"HEMIC": []
"HEMT": []
"HTHERM": []
"HYPOTH": [chilled-at-a-bus-stop]
"HYPTN": []
"INBLEC": [bleeding-in-a-care-home, facility-sends-a-patient-out]
"INBLED": [bleeding-in-a-care-home, facility-sends-a-patient-out]
"INBLFC": []
"INBLFT": []
"INGEST": &as-ingest [poison-center-requests-ambulance, toddler-swallowed-something, too-many-pills]
"INHALC": &as-inhalc [fumes-at-work, medical-trouble-by-message, mixed-cleaners, sick-from-exhaust,
  someone-inside-a-fire]
"INHALE": *as-inhalc
"INJALS": [cannot-get-up, fall-on-home-stairs, fall-on-the-level, neighbor-county-fall]
"INJMAJ": &as-injmaj [arm-through-a-window, bitten-by-a-dog, caught-in-machine, fall-from-a-height,
  fall-from-bluff, fall-on-the-level, hurt-in-a-beating, struck-by-a-load, tire-blast-injury,
  trapped-on-a-work-site]
"INJMIN": &as-injmin [bitten-by-own-cat, cannot-get-up, cut-in-the-kitchen, fall-on-home-stairs,
  fall-on-the-level, finger-caught, hand-or-foot-mishap, hurt-in-training, hurt-playing-sports,
  officer-hurt-on-duty, struck-by-a-load]
"INJURY": [assault-by-message, bitten-by-a-dog, cannot-get-up, cut-in-the-kitchen, fall-on-home-stairs,
  fall-on-the-level, finger-caught, hand-or-foot-mishap, help-getting-up, hurt-far-from-the-phone,
  hurt-in-a-beating, hurt-playing-sports, man-attacked-outside, neighbor-county-fall, secondhand-fall,
  spouse-needs-lifting, struck-by-a-load, worker-attacked]
"INTBLC": [bleeding-in-a-care-home, facility-sends-a-patient-out]
"INTBLD": [bleeding-in-a-care-home, facility-sends-a-patient-out]
"JUMPDC": [person-on-a-ledge]
"JUMPDN": [person-on-a-ledge]
"JUMPUP": [person-on-a-ledge]
"LABOR": [labor-at-home, labor-by-text]
"MAJINC": *as-injmaj
"MAJINJ": *as-injmaj
"MANDWN": [person-down-seen-from-a-window, person-down-seen-in-passing]
"MCI21": *as-fire
"MCI21P": *as-fire
"MCI22": &as-mci22 [command-at-store-fire, header-seen-en-route, size-up-at-house-fire]
"MCI22P": *as-mci22
"MCI23": []
"MCI23P": []
"MCI24": []
"MCI24P": []
"MCI25": []
"MCI25P": []
"MCI26": []
"MCI26P": []
"MCI27": []
"MCI27P": []
"MCI28": []
"MCI28P": []
"MCI29": &as-mci29 [airport-terminal-alert, bomb-note-at-school, bomb-phoned-in, bomb-squad-standby,
  bomb-under-car]
"MCI29P": *as-mci29
"MCI30": &as-mci30 [electrical-vault, tire-blast-injury, transformer-trouble]
"MCI30P": *as-mci30
"MCI31": []
"MCI31P": []
"MCI32": [automatic-crash-notification, crash-with-a-patient]
"MCI32P": [automatic-crash-notification, crash-with-a-patient]
"MCI33": [structure-comes-down, trapped-on-a-work-site]
"MCI33P": [structure-comes-down, trapped-on-a-work-site]
"MCI34": [trapped-on-a-work-site, trench-cave-in]
"MCI34P": [trapped-on-a-work-site, trench-cave-in]
"MCI35": &as-mci35 [grain-bin-engulfment, stuck-down-a-shaft, trapped-on-a-work-site]
"MCI35P": *as-mci35
"MCI36": []
"MCI36P": []
"MCI37": []
"MCI38": &as-mci38 [boat-drifting-to-rocks, boat-engine-quits, boat-fire-aboard, boat-fire-from-shore,
  boat-going-down, boat-seen-from-shore, boats-collide]
"MCI38P": *as-mci38
"MCI39": &as-mci39 [airliner-mechanical, light-plane-engine-trouble, light-plane-gear-trouble,
  small-turboprop-trouble]
"MCI39P": *as-mci39
"MCI40": &as-mci40 [airliner-down, balloon-down, light-plane-down]
"MCI40P": *as-mci40
"MCI42": []
"MCI42P": []
"MCI43": [tactical-standby]
"MCI43P": [tactical-standby]
"MCI44": []
"MCI44P": []
"MCI50": [shooter-in-a-building]
"MCI50P": [shooter-in-a-building]
"MCI57": []
"MCI58": &as-mci58 [fair-crew, race-crew, school-event-crew]
"MCI58P": *as-mci58
"MCI59": []
"MCI59P": []
"MCI80": &as-mci80 [ammonia-report-en-route, chemical-leak-at-plant, containers-off-a-truck, fumes-at-work,
  leaking-tanker-report, size-up-at-chlorine-leak]
"MCI80P": *as-mci80
"MEDRFC": []
"MEDRXN": [reaction-to-new-pill]
"MEDVAC": []
"MININJ": *as-injmin
"MODAT": *as-fdtest
"MVA": [automatic-crash-notification, car-into-fixed-object, crash-at-intersection, crash-with-nobody-hurt,
  crash-without-details, highway-crash, rear-ended-driver, rollover-crash]
"MVAINJ": [automatic-crash-notification, car-into-fixed-object, crash-at-intersection,
  crash-reported-by-a-driver, crash-with-a-patient, driver-pulls-out, highway-crash, rear-ended-driver,
  rollover-crash]
"NAUSEA": [stomach-bug]
"NVD": [stomach-bug]
"OBCOMP": &as-obcomp [baby-already-born, bleeding-after-a-birth, labor-at-home, midwife-reports-stillbirth,
  secondhand-pregnancy, trouble-in-pregnancy, very-early-delivery]
"OBLAB": [labor-at-home, labor-by-text]
"OBMAJ": *as-obcomp
"OBMIS": [trouble-in-pregnancy, very-early-delivery]
"OBOUT": &as-obout [baby-already-born, labor-at-home, labor-by-text]
"OBS": [baby-already-born, labor-at-home, labor-by-text, midwife-reports-stillbirth, secondhand-pregnancy,
  trouble-in-pregnancy, very-early-delivery]
"OBSCOC": *as-obcomp
"OBSCOM": *as-obcomp
"OBSHEM": [bleeding-after-a-birth, trouble-in-pregnancy]
"OBSOUT": *as-obout
"OD": &as-od [overdose-in-a-restroom, poison-center-requests-ambulance, secondhand-overdose, too-many-pills]
"ODC": *as-od
"OTHER": &as-other [ambulance-wanted-by-front-desk, ambulance-wanted-caller-steps-away,
  ambulance-wanted-interpreter-joining, caller-not-understood, medical-pendant-no-answer,
  person-down-seen-from-a-window, person-down-seen-in-passing]
"PARALY": [headache-at-home, stroke-signs-in-public, stroke-suspected-at-home]
"PD13": []
"PD13C": []
"PD13U": []
"PEDFC": []
"PEDFT": []
"PEDRF": []
"PEDSTC": [child-struck-by-car, driver-pulls-out]
"PEDSTR": [child-struck-by-car, driver-pulls-out]
"POISON": *as-ingest
"PREMIE": [very-early-delivery]
"PRUGO": []
"PRUNON": []
"PTRANS": *as-atrans
"PTS": []
"PXFER": *as-atrans
"RAPE": [attacked-on-way-home, hurt-in-an-attack, rape-reported-later]
"RESPFC": []
"RESPFT": []
"RESPIR": *as-diffbc
"SEIZFC": []
"SEIZFT": []
"SEIZR": *as-conv
"SHOT": &as-shot [accidental-gunshot, bangs-at-night, bangs-from-car, killed-in-doorway, man-attacked-outside,
  shot-and-long-dead, stab-or-gunshot-patient, wounded-at-party]
"SHOTC": *as-shot
"SICK": [back-locked-up, back-pain-at-home, back-pain-care-home, dizzy-caller, facility-sends-a-patient-out,
  headache-at-home, headache-at-work, ill-aboard-boat, ill-on-a-flight, own-migraine, secondhand-headache,
  sick-at-home, stomach-bug]
"SICKFC": *as-fever
"SICKFT": []
"SICKP": []
"SICKRF": []
"SICMIN": [eye-swollen-shut, facility-sends-a-patient-out, sick-at-home, small-complaint, stomach-bug]
"SICPED": []
"SKMNFC": *as-fever
"SOB": *as-diffbc
"SOBC": *as-diffbc
"SPEVNT": *as-mci58
"STAB": &as-stab [killed-in-doorway, man-attacked-outside, stab-or-gunshot-patient, worker-attacked,
  wounded-at-party]
"STABC": *as-stab
"STATEP": [child-first-seizure, seizure-at-home, seizure-in-a-store]
"STATFC": []
"STATFT": []
"STNDBY": [bomb-squad-standby, fair-crew, fire-wants-a-medic, police-want-a-medic, race-crew,
  school-event-crew, tactical-standby]
"STRANS": [hospital-to-hospital, nursery-transfer, transfer-for-specialist]
"TEMP": []
"TEST": *as-fdtest
"TEST2": *as-fdtest
"TRANS": *as-atrans
"TRAUMA": [caught-in-machine, crash-with-a-patient, fall-from-a-height, fall-from-bluff, highway-crash,
  rollover-crash, struck-by-a-load, structure-comes-down, tire-blast-injury, trapped-on-a-work-site]
"TST63": []
"UNC": &as-unc [caller-blacked-out, child-cannot-wake-an-adult, diabetic-at-home, fainted-in-public,
  overdose-in-a-restroom, passed-out-at-home, too-many-pills]
"UNCC": *as-unc
"UNCFC": []
"UNCFT": []
"UNCRF": []
"UNKNOW": *as-other
"VENOM": [bitten-at-the-woodpile]
"VENOMC": [bitten-at-the-woodpile]
"WOUND": [arm-through-a-window, cut-in-the-kitchen, stab-or-gunshot-patient]
"XFER": *as-atrans
