- >-
  This pack follows San Francisco training bulletin TB23-007, in effect from May 24, 2023, and its
  cover memo. It has 15 live dispositions and 19 retired ones. The labels, topics and wording are
  ours.
- A question tells how an incident ended, in radio traffic and CAD comments.
- >-
  Six or more patients identified is MCI, however many were transported. Otherwise two or more
  transported is TMP, and exactly one is TH2 or TH3, whatever the others did. The summary table's
  "2-5 identified" for TMP does not override that, as the bulletin's two-victim example shows.
- On an incident with both suppression and patients, the patients' outcome comes before FIR.
- >-
  Some right answers are actions and not codes. An ordinary duplicate, or a run handed to event
  staff, is appended with no disposition. An unrelated patient found on scene gets a separate
  incident.
- >-
  ECN and RFR are dormant. Each is right only when the question says that the nurse line or the
  order is active, and the nurse or the paramedics did end the run that way. With no order, a patient
  sent to other care is NON. A caller who cancels on an outside nurse's advice is CAN.
- >-
  A retired code is never right. AMA, NOM and PDT became NON; AMR, KAA and PRO became PRI; and GOA
  became UTL. The other twelve have no replacement, and the bulletin does not spell most of them out.
- >-
  The bulletin does not settle one death plus other patients, none of them transported. That case is
  not asked.
- >-
  DEC is the Division of Emergency Communications, the city's dispatch center. The bulletin uses
  code 2 and code 3 without defining them.
