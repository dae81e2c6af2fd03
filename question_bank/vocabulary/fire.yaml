facts:
  incident: {values: [fire]}
  burning: {means: What is on fire, ask: whats_burning, values: [vehicle]}
  vehicle_size: {means: The kind of vehicle on fire, ask: vehicle, values: [rv]}
  lived_in: {means: Someone lives in the vehicle, ask: lived_in}
  in_trailer_park: {means: The vehicle stands in a trailer park, ask: trailer_park}
