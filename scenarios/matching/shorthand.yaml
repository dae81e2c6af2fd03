# How CAD tables shorten words. `a|b` is either word.
spellings: {w/: with, w/o: without, 9-1-1: "911", b&e: burglary, h&r: hit run, h/r: hit run,
  i/p: in progress, j/o: just occurred, t/c: traffic accident, d/v: domestic violence, f/u: follow up}

# Abbreviations and synonyms with one settled meaning. They apply to our own names too.
abbreviations: {
  aband: abandoned, abd: abdominal, abdn: abandoned, abdo: abdominal, abdom: abdominal,
  abdomen: abdominal, abnd: abandoned, abndn: abandoned, acc: accident, accd: accident,
  accid: accident, acdt: accident, ack: acknowledged, adlt: adult, adw: assault deadly weapon,
  afa: automatic fire alarm, agcy: agency, agg: aggravated, aggr: aggravated,
  aiq: available in quarters, airplane: aircraft, allerg: allergy, allergic: allergy, alm: alarm,
  aloc: altered mental, alrm: alarm, als: advanced, alt: altered|alternate,
  altmen: altered mental, ama: against medical advice, amb: ambulance, ambo: ambulance,
  ams: altered mental, anaph: anaphylaxis, anaphylactic: anaphylaxis, anml: animal,
  aoa: assist other agency, apt: apartment, arr: arrived, arrival: arrived, asault: assault,
  aslt: assault, assistance: assist, asslt: assault, asst: assist, atl: attempt to locate,
  att: attempt, attd: attempt, auto: vehicle, automobile: vehicle, avail: available,
  avl: available, batt: battery, belly: abdominal, bicyclist: bicycle, bike: bicycle,
  biz: business, bldg: building, bls: basic, bne: burglary, breather: breathing, brth: breathing,
  brthg: breathing, bu: backup, burg: burglary, burgl: burglary, burglar: burglary,
  busn: business, canc: canceled, cancelation: canceled, cancellation: canceled,
  cancelled: canceled, car: vehicle, card: cardiac|card, caser: casing, chk: check, chld: child,
  circ: circumstances, circs: circumstances, ck: check, clr: clear, cmpl: complaint,
  cmplnt: complaint, co: carbon monoxide, coll: accident, collision: accident, coml: business,
  comm: business, commercial: business, comml: business, compl: complaint, cond: condition,
  convulsion: seizure, cp: chest pain, crash: accident, crashes: accident, crim: criminal,
  crit: critical, cva: stroke, cyclist: bicycle, deceased: dead, diab: diabetic,
  diabetes: diabetic, dif: difficulty, diff: difficulty, difficult: difficulty,
  disord: disorderly, dist: disturbance, distb: disturbance, distrb: disturbance,
  disturb: disturbance, disturbing: disturbance, doa: dead on arrived, dom: domestic,
  driving: driver, dui: drunk driver, dup: duplicate, dupe: duplicate, dv: domestic violence,
  dwelling: residential, dwi: drunk driver, edp: emotionally disturbed person, elec: electrical,
  elect: electrical, electric: electrical, elev: elevator, emer: emergency, emerg: emergency,
  emrg: emergency, enr: en route, enroute: en route, enrt: en route, entrap: trapped,
  entrapment: trapped, entrapped: trapped, etoh: drunk, expl: explosion,
  ext: extrication|extremity, extric: extrication, fallen: fall, fd: fire department, fel: felony,
  fell: fall, firearm: gun, fnd: found, freeway: highway, fwy: highway, fx: fracture,
  gi: gastrointestinal, goa: gone on arrived, gsw: gunshot wound, gta: vehicle theft,
  haemorrhage: bleeding, handgun: gun, hangup: hang up, haz: hazard, hazardous: hazard,
  hazmat: hazard material, hem: bleeding, hemorrhage: bleeding, holdup: hold up,
  home: residential, hosp: hospital, house: residential, htn: high blood pressure, hurt: injury,
  hwy: highway, hx: history, hypertension: high blood pressure, id: identity,
  ift: interfacility transfer, ill: sick, illness: sick, individual: person, inebriate: drunk,
  inebriated: drunk, inf: information, info: information, inj: injury, injs: injury, inju: injury,
  injured: injury, inprog: in progress, interstate: highway, intox: drunk, intoxicated: drunk,
  intoxication: drunk, inv: investigation, invest: investigation, investigate: investigation,
  ip: in progress, jo: just occurred, juv: juvenile, juvie: juvenile, kid: child, larc: theft,
  larceny: theft, leo: police, lg: large, lockout: lock out, maj: major, mal: malicious,
  mat: material, maternity: pregnancy, mc: motorcycle, mci: mass casualty, mcycle: motorcycle,
  med: medical, mh: mental health, mi: heart attack, minors: juvenile, misch: mischief,
  misd: misdemeanor, miss: missing, mnr: minor, mtg: meeting, mult: multiple, multi: multiple,
  mv: vehicle, mva: vehicle accident, mvc: vehicle accident, mvi: vehicle accident,
  mvt: vehicle theft, narc: drug, narco: drug, narcotic: drug, neg: "no", non: "no",
  noninj: no injury, noninjury: no injury, not: "no", notif: notification, notify: notification,
  nv: nausea, nvd: nausea, ob: pregnancy, obstetric: pregnancy, obstetrical: pregnancy,
  occ: occurred, occd: occurred, od: overdose, odour: odor, ofc: officer, ofcr: officer,
  offr: officer, onscene: on scene, oos: out service, ord: order, oui: drunk driver,
  ovi: drunk driver, owi: drunk driver, pd: police, pda: property damage accident,
  pdo: property damage accident, ped: pedestrian|child, pediatric: child, peds: pedestrian|child,
  pers: person, ph: phone, pia: injury accident, pinned: trapped, pkg: parking, plane: aircraft,
  poss: possible|possession, preg: pregnancy, pregnant: pregnancy, prg: progress, prkg: parking,
  prob: problem, prog: progress, prop: property, prsn: person, psy: psychiatric,
  psych: psychiatric, psychological: psychiatric, pt: patient, pub: public, qtrs: quarters,
  rd: road, react: reaction, recov: recovered, refusal: refused, rep: report, repo: repossession,
  repossessed: repossession, rept: report, req: request, res: residential, resc: rescue,
  resd: residential, resid: residential, residence: residential, resp: respiratory|responding,
  rma: refused medical aid, roadway: road, rob: robbery, robb: robbery, rpt: report,
  rta: vehicle accident, rxn: reaction, seiz: seizure, serv: service, sexual: sex, sig: signal,
  sm: small, smell: odor, sob: shortness breath, sta: station, standby: stand by, stby: stand by,
  stealing: theft, stln: theft, stn: station, stolen: theft, stomach: abdominal, street: road,
  struc: building, struct: building, structural: building, structure: building, subj: person,
  subject: person, suic: suicide, suicidal: suicide, sus: suspicious, susp: suspicious,
  svc: service, sw: swift water, sz: seizure, tc: traffic accident, telephone: phone,
  tfc: traffic, thft: theft, tia: stroke, traf: traffic, traff: traffic, transp: transport,
  traumatic: trauma, tres: trespass, tresp: trespass, trespasser: trespass, trf: traffic,
  trng: training, tro: restraining order, tx: transport|treatment, ukn: unknown, unc: unconscious,
  uncon: unconscious, uncons: unconscious, unk: unknown, unkn: unknown, unresp: unconscious,
  unresponsive: unconscious, utl: unable to locate, vand: vandalism, veg: vegetation,
  veh: vehicle, vehs: vehicle, versus: struck, vessel: boat, vhcl: vehicle,
  vio: violation|violence|violent, viol: violation|violence|violent, vs: struck, warr: warrant,
  watercraft: boat, weap: weapon, welf: welfare, wellbeing: welfare, without: "no", wo: "no",
  wpn: weapon, wreck: accident, wrnt: warrant, xfer: transfer, xport: transport}

# Penal and radio codes, and initials, that differ from place to place: never a confident match.
guesses: {
  "10-23": on scene, "10-41": on duty, "10-42": off duty, "10-50": accident, "10-6": busy,
  "10-7": out service, "10-76": en route, "10-8": in service, "10-97": on scene, "10-98": clear,
  "10851": vehicle theft, "11-24": abandoned vehicle, "11-25": traffic hazard, "11-44": dead body,
  "11-79": injury accident, "11-80": injury accident, "11-81": injury accident,
  "11-82": no injury accident, "11-83": accident unknown injury, "187": homicide,
  "20001": hit run, "20002": hit run, "207": kidnapping, "211": robbery, "215": carjacking,
  "23103": reckless driver, "23152": drunk driver, "240": battery, "242": battery,
  "245": assault deadly weapon, "246": shots fired, "261": rape, "273.5": domestic violence,
  "288": child molestation, "314": indecent exposure, "390": drunk, "415": disturbance,
  "417": brandishing, "422": threat, "451": arson, "459": burglary, "470": forgery, "484": theft,
  "487": theft, "488": theft, "502": drunk driver, "5150": psychiatric, "530.5": identity theft,
  "586": illegal parking, "594": vandalism, "602": trespass, "653": harassment, ac: accident,
  av: available, bld: bleeding|building, bn: burn, disp: dispatched, dn: down, dp: dispatched,
  er: en route, fa: fire alarm, hd: head, hr: hit run, mp: missing person, obs: pregnancy,
  os: on scene, pi: injury, pn: pain, ts: traffic stop, wf: water flow}

ignored: [
  a, an, and, any, are, for, is, of, or, the]

# Words that a match need not account for.
fillers: [
  activity, at, by, call, case, complaint, condition, emergency, from, general, in, incident,
  involving, "on", patient, person, possible, problem, reaction, related, situation, to, type,
  unit, victim, with]

# Words that leave the kind of call as it is, but draw a line that a person must look at.
modifiers: [
  acute, adult, advanced, aggravated, all, attempt, basic, child, code, cold, confirmed, cough,
  critical, elderly, extremity, felony, female, fever, grand, high, history, illegal, information,
  investigation, just, juvenile, large, level, low, lower, major, male, minor, misc,
  miscellaneous, misdemeanor, multiple, needed, notification, now, occurred, old, only, other,
  over, petit, petty, planned, priority, progress, rash, report, request, response, routine,
  serious, severe, simple, small, suspect, there, travel, unconfirmed, under, units, unknown,
  upper, urgent, violation, violent, year, yr]

# Words whose ending changes their meaning.
uninflected: [
  building, burning, casing, disturbed, drowning, firing, meeting, missing, news, parking,
  posting, shots, training]
