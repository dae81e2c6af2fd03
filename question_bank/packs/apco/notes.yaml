- >-
  This pack teaches the 57 common unit status codes in section 2.2 of APCO ANS 1.116.1-2015. The
  standard belongs to APCO International. The labels, topics and descriptions are ours.
- A question is a unit's radio transmission, and the answer is the status to log.
- >-
  The codes keep the standard's own capitals, as in BackUpEnroute, BacktoAssignedArea and
  OutofService.
- >-
  Some statuses combine: Departed with Court, and Enroute or Arrived with Location, Station or Post.
  Such a question says that it wants two codes, and takes them in either order.
- >-
  Some statuses overlap: Arrived and OnScene; Assigned and Dispatched; Available and InService;
  Transporting and EnrouteToHospital or EnrouteToJail; Break and Meal. The more specific code is
  preferred, and the other is accepted.
- >-
  An agency keeps its own mnemonics and maps them to these codes for sharing, as the standard's
  example maps IC to EstablishedCommand. An agency's imported statuses map the same way.
- >-
  A general status that is still true is accepted beside the specific one: Available for a unit that is
  available by radio, by phone or at a scene, and Location in place of Station, Post or Court in a pair.
