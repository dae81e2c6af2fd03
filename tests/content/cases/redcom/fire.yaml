- given: {incident: fire, burning: vehicle, vehicle_size: rv}
  cases:
    - [{lived_in: true, in_trailer_park: false}, STRUC]
    - [{lived_in: false, in_trailer_park: true}, STRUC]
    - [{lived_in: false, in_trailer_park: false}, VEHFUL]
