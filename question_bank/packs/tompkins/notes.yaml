- >-
  This pack follows Tompkins County (NY) policy 300.116, CAD Nature Codes, last revised January 10,
  2024. It has 112 codes, and 18 of them are priority 1. The labels, topics and wording are ours.
- A full answer is the code, whether it is priority 1, and the disciplines to send.
- >-
  The disciplines are minimums, and questions ask for the minimum. A jurisdiction's response plan
  may send more. The policy heads its law enforcement column LE/SC.
- >-
  Nine rows mark no discipline. CONTROLLED BURN and PAGE REQUEST say that no unit goes. The other
  seven are blank or hold a remark, so their disciplines are not graded.
- >-
  Most medical codes are bare EMD protocol titles, and nothing ranks them. A call for one has a
  single chief complaint, or accepts each code that fits. EMS is right only while the complaint
  cannot be learned.
- NOISE CMLPNT, PROPERTY CMLNT, CIVIL CMPLNT and UNSECURE PREMIS are spelled as the CAD spells them.
- >-
  No call can decide TECH RESCUE, UNKNOWN FIRE, PROBATION, CARE FOLLOW-UP or UNCLASSIFIED, or SEND-E
  against SEND-N. They stay in the table and are not asked.
- The four TRANSFER codes share one description, so any of them is accepted.
- THEFT, BURGLARY and ROBBERY are told apart by this policy's wording, not by penal law.
- >-
  Where two codes both fit, both are accepted: ASSIST and LAKE ASSIST for a disabled boat; DROWNING
  and LAKE EMERGENCY; AIR 1 and AIR 2 for any crash; CO POISONING and HAZMAT; and ASSAULT with
  DOMESTIC or DISPUTE once someone is hurt.
- The HAZMAT row mentions CO ALARMS, but the table has no such code.
- >-
  Agencies disagree. Here a trouble alarm gets a fire response, a chimney fire is STRUCTURE FIRE,
  and a pedestrian hurt by a car is PI ACCIDENT. REDCOM codes all three differently.
- The policy does not spell out ARFF, BUNY or DSS. The explanations beside them are ours.
- >-
  Where two descriptions both fit and the policy does not choose, either code is right, the first being
  the better. Molestation of a child is SEX OFFENSE or CHILD ABUSE. A meth lab is HAZMAT or DRUGS. A snake
  or spider bite is ALLERGY or ANIMAL BITES. A fall that needs only a lift is FALLS, ASSIST or SERVICE
  CALL. A crash away from the airport is AIRCRAFT EMERGENCY, AIR 1 or AIR 2.
- >-
  The same goes for some fire calls. A carbon monoxide alarm is ALARM FIRE or HAZMAT. A lived-in RV is
  VEHICLE FIRE or STRUCTURE FIRE. A vehicle fire that reaches grass is VEHICLE FIRE or BRUSH FIRE. Sparking
  wires are SERVICE CALL or OUTSIDE FIRE. Burning mulch is OUTSIDE FIRE or BRUSH FIRE. An illegal trash
  burn is OUTSIDE FIRE or LOCAL LAW.
- >-
  The policy does not say which calls are PUBLIC HEALTH. It is asked only for a breach of a health order
  during a declared emergency, with nobody ill.
- >-
  Rescues and requests for help overlap too. Someone trapped or out of reach is ENTRAPMENT or TECH RESCUE,
  and FALLS as well after a fall. Once freed, they are TRAUMATIC INJ or ENTRAPMENT. A stalled elevator is
  ENTRAPMENT, or else SERVICE CALL or ASSIST with nobody hurt and TRAUMATIC INJ with an injury. A lockout,
  or a job for another agency's benefit, is ASSIST or SERVICE CALL. An alarm reset is ALARM FIRE or SERVICE
  CALL, and spilled paint is HAZMAT or SERVICE CALL. OOE EMS shares a call with the complaint's own code.
- >-
  Medical pairs accepted are ALLERGY or BREATHING PROB for a reaction with trouble breathing; OVERDOSE or
  UNCONSCIOUS; HEMORRHAGE or PREGNANCY after a birth; UNKNOWN PROBLEM or EMS for a medical alarm or a
  caller who is not understood; UNKNOWN PROBLEM or UNCONSCIOUS for someone seen lying still; and TRAUMATIC
  INJ beside BACK PAIN, EYE PROBLEMS or FALLS for a strain, a cut eye or a fracture. Other calls that fit
  two protocol titles are not asked.
- >-
  Three lines are our reading. An unprovoked attack with no quarrel is ASSAULT alone. A chemical leak
  with nobody ill is HAZMAT alone. A secondhand report of a crash, with no word of injuries, is PD ACCIDENT.
- >-
  Nothing is asked where the policy is silent: odors, distant smoke, arcing without fire, a fire that
  is already out, a burn that only may have escaped, a burning trailer, alarm tests, a witnessed crash
  with injuries unknown, someone stranded in a current, a patient reported by an officer, a boat fire on
  a river, or anything at sea.
