id: tompkins
name: Tompkins County nature codes
kind: nature
policy: Tompkins County (NY) policy 300.116
version: "2024-01-10"
effective: 2024-01-10
fields:
  - name: priority_one
    label: Priority 1
    type: flag
    options:
      - {value: "yes", label: "Yes", rank: 1, vital: true}
      - {value: "no", label: "No"}
  - name: disciplines
    label: Minimum disciplines
    type: set
    options:
      - {value: law, label: Law, vital: true}
      - {value: fire, label: Fire, vital: true}
      - {value: ems, label: EMS, vital: true}
places:
  airport: [the Ithaca airport]
  lake: [Cayuga Lake]
  neighboring_county: [Cortland County, Tioga County, Schuyler County, Seneca County, Cayuga County]
  highway: [Route 13, Route 79, Route 96, Route 34, Route 89]
