- id: rime-r6-300
  module: iso12494.rime
  origin: printed
  note: "as printed in table 4"
  inputs: {ice_class: R6, d: 30 mm, gamma: 300 kg/m^3}
  expect:
    m: {value: 8.9 kg/m, abs: 1e-06 kg/m, ref: T 4}
    D: {value: 197 mm, abs: 0.51 mm, ref: F A.5}

- id: rime-given-mass
  module: iso12494.rime
  origin: computed
  inputs: {d: 30 mm, gamma: 300 kg/m^3, m: 70 kg/m}
  expect:
    D: {value: 545.883895 mm, rel: 1.0e-06, ref: F A.5}

- id: rime-extreme-class
  module: iso12494.rime
  origin: computed
  inputs: {ice_class: R10, d: 30 mm, gamma: 300 kg/m^3}
  get: [D]
  refuse: T 4

- id: rime-glaze-class
  module: iso12494.rime
  origin: computed
  inputs: {ice_class: G2, d: 30 mm, gamma: 300 kg/m^3}
  get: [D]
  refuse: T 4
