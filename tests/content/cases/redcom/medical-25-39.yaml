- given: {incident: medical}
  cases:
    - [{complaint: stroke}, MED]
    - [{complaint: fainting, consciousness: unconscious}, MED]
    - [{complaint: trauma, breathing: absent}, MED, LAF]
    - [{complaint: sick_person, ailment: stuck_ring}, not asked]
