groups:
  - scope: {incident: fire, burning: vehicle}
    rules:
      - when: {any: [{lived_in: true}, {in_trailer_park: true}], vehicle_size: rv}
        code: STRUC
        because: An RV that is lived in, or stands in a trailer park, counts as a building.
        section: "3.11"
      - when: {vehicle_size: rv}
        code: VEHFUL
        because: An RV is bigger than a pickup. Nobody lives in this one, and it is not in a trailer park.
contrasts:
  - [VEHFUL, STRUC]
required_asks:
  - {when: {burning: vehicle, vehicle_size: rv}, ask: lived_in, because: "A lived-in RV is entered as a building fire.", section: "3.11"}
