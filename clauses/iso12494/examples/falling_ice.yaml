- id: falling-ice-mast
  module: iso12494.falling_ice
  origin: computed
  inputs: {ice_class: R5, H: 120 m}
  expect:
    distance: {value: 80 m, rel: 1.0e-05, ref: T 28}
    guys_closed: {value: true, ref: R 11}

- id: falling-ice-g1
  module: iso12494.falling_ice
  origin: computed
  inputs: {ice_class: G1, H: 120 m}
  expect:
    distance: {value: 0 m, rel: 1.0e-06, ref: T 28}
    guys_closed: {value: false, ref: R 11}

- id: falling-ice-g4
  module: iso12494.falling_ice
  origin: computed
  inputs: {ice_class: G4, H: 120 m}
  expect:
    distance: {value: 120 m, rel: 1.0e-06, ref: T 28}
    guys_closed: {value: true, ref: R 11}

- id: falling-ice-r10
  module: iso12494.falling_ice
  origin: computed
  inputs: {ice_class: R10, H: 120 m}
  expect:
    distance: {value: 180 m, rel: 1.0e-06, ref: T 28}
    guys_closed: {value: true, ref: R 11}

- id: falling-ice-g6
  module: iso12494.falling_ice
  origin: computed
  inputs: {ice_class: G6, H: 120 m}
  get: [distance]
  refuse: T 28
