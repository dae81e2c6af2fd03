id: redcom
name: REDCOM event types
kind: nature
policy: REDCOM (Sonoma County, CA) guideline G-3
version: "2021-04-01"
effective: 2021-04-01
actions:
  - code: NO EVENT
    label: Refer to the alarm company
    topic: Alarms
    criterion: >-
      A system that only signals a fault gets no fire unit. Open no event, and send the caller
      to the company that looks after the system.
    section: "3.17"
places:
  airport: [Sonoma County Airport]
  lake: [Lake Sonoma]
  river: [the Russian River]
  neighboring_county: [Marin County, Napa County, Mendocino County, Lake County]
  highway: [Highway 101, Highway 12, Highway 116, Highway 128]
