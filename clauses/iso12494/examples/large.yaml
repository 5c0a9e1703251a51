- id: large-r9-flat-1000
  module: iso12494.large
  origin: printed
  note: "as printed in table 8"
  inputs: {ice_class: R9, shape: flat, W: 1000 mm, gamma: 500 kg/m^3}
  expect:
    L: {value: 361 mm, abs: 0.51 mm}
    m_W: {value: 176 kg/m, abs: 0.51 kg/m, ref: F A.14}

- id: large-r5-round-3000
  module: iso12494.large
  origin: printed
  note: "as printed in table 9"
  inputs: {ice_class: R5, shape: round, W: 3000 mm, gamma: 500 kg/m^3}
  expect:
    L: {value: 42 mm, abs: 0.51 mm}
    m_W: {value: 62.3 kg/m, abs: 0.051 kg/m, ref: F A.15}

- id: large-tower
  module: iso12494.large
  origin: computed
  inputs: {ice_class: R9, shape: round, W: 12 m, gamma: 700 kg/m^3}
  expect:
    L: {value: 263.883466 mm, rel: 1.0e-06}
    m_W: {value: 2211.20559 kg/m, rel: 1.0e-06, ref: F A.15}

- id: large-too-narrow
  module: iso12494.large
  origin: computed
  inputs: {ice_class: R9, shape: flat, W: 250 mm, gamma: 500 kg/m^3}
  get: [m_W]
  refuse: R 7.5.2.3
