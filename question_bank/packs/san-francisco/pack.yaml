id: san-francisco
name: San Francisco fire and EMS dispositions
kind: disposition
policy: San Francisco training bulletin TB23-007
version: "2023-05-24"
effective: 2023-05-24
actions:
  - code: APPEND
    label: Append, with no disposition
    topic: Special cases
    criterion: >-
      An ordinary second report of an open incident is merged into it. A run that an event's own
      medical staff confirm they are handling is merged into the event's administrative incident.
      Neither gets a disposition.
    section: Duplicate incidents and special events
  - code: SEPARATE INCIDENT
    label: Open another CAD record
    topic: Special cases
    criterion: >-
      When a crew comes upon a patient who has nothing to do with the call they are on, that patient
      gets a CAD record of their own, and each record mentions the other.
    section: Multiple patients
places:
  police: [SFPD]
  highway: ["Highway 101", "Interstate 280"]
