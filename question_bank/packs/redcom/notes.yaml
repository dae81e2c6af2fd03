- >-
  This pack follows REDCOM (Sonoma County, CA) guideline G-3, revised April 1, 2021. It has 48 event
  types, in sections 3.1 to 3.32. The labels, topics and wording are ours.
- >-
  Many types turn on things that the caller does not control: fire season, the number of callers, a
  known control burn, or who is asking. A question shows these beside the call.
- >-
  The guideline shows its revisions in color, and the marks for struck and added text in our copy
  are unreliable. STRU-CHIMNEY and STRU-APPLIANCE are treated as live, and FA-WT is accepted for
  FA-WF. No key rests on struck text alone, such as that on stove-top fires or a child in a hot car.
- >-
  A trouble alarm gets no fire response. The answer is to open no event and refer the caller to the
  alarm company.
- >-
  A spill under 5 gallons is HC, and one over 5 is Hazmat (also written HAZ). Exactly 5 is undefined
  and is not asked. A leak of a chemical such as chlorine is Hazmat at any size.
- >-
  The guideline orders follow-up questions. For a vehicle in water: is the water moving, how fast
  and how high? For a burning RV: does anyone live in it, and is it in a trailer park? For a
  vegetation fire: its size, spread, fuel and what it threatens.
- >-
  STRUW, VEGW, Hazfull, and the change from VEG-WINTER to VEG are upgrades to an open event, not a
  first coding.
- >-
  Alert 1 to Alert 4 belong to Sonoma County Airport, and C1000 to crashes elsewhere. A request for
  an Alert 4 is normally entered under the incident's own type, and is keyed that way. A medical call
  from the airport with no such request is MED or Alert 4. A threat or security problem there is
  Alert 4, LF or LAF.
- >-
  Where two types both fit, both are accepted: LAF and MED; INV-E and HC-LIVE WIRES for an arcing
  transformer; TC and TC-EX for a violent crash with everyone out; FA-RST and the alarm's own type when
  the caller confirms no smoke or fire; and INV-O with GAS-IN or GAS-OUT for a smell of gas with no
  known source.
- >-
  The guideline does not list the resources for its types. Any ranking of errors, such as TC below
  TC-EX or INV-S below VEG, is ours and not REDCOM's.
- >-
  Agencies disagree. Here a trouble alarm gets no response, a contained chimney fire has its own
  type, and a pedestrian hit by a car is MED. Tompkins County codes all three differently.
- >-
  Where two entries both fit and the guideline does not choose, either is right, the first being the better.
  Smoke from burnt food is INV-S or INV-F. Several smoke callers out of season are INV-S or VEG. A pickup
  burning beside dry grass in season is VEHF or VEG. Vegetation that threatens a building in season is
  STRUC or VEG. A boat burning at sea is BOATFIRE or RES-OC.
- >-
  The same goes for rescues and requests. A worker caught in machinery is RESCUE or MED. A swimmer under
  still water is RESCUE, MED or LAF. Illness on a boat, or an injury in a stalled elevator, is MED or
  RESCUE. A chemical leak with someone ill is Hazmat or MED. A fire or ambulance crew's request for a
  standby is SER-AA or SER-SB, and a job done for the police is SER-AA or LF. RESCUE is accepted beside LF
  or LAF when an offender has to be brought down.
- >-
  LAF is accepted for MED only where police would plainly go, as for violence, an overdose, an arrest, a
  drowning, an animal attack, a mental health crisis or a pedestrian hit by a car.
- >-
  DEBF leaves out a burning camp that immediately threatens summer vegetation, and names no type for it.
  It is keyed VEG. A burn that has certainly escaped in season is VEG too.
- >-
  Nothing is asked where the guideline is silent: tamper signals, faulty detectors, a sign or woodpile
  burning away from buildings, smoke seen at a logged burn, a small plane that crashes on the airport,
  a boat safely adrift on a lake, a routine transfer, infectious or radioactive materials, a matter for
  the police alone, or a check on someone who is not known to be hurt or ill.
- >-
  Nor is a medical call asked when a second type could be defended: fumes, a blast, burns with a fire
  still going, a shock with the power still on, a stuck ring, sleeplessness, or an injury in a remote place.
