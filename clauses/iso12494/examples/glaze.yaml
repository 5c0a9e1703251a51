- id: glaze-g3-100
  module: iso12494.glaze
  origin: printed
  note: "as printed in table 3"
  inputs: {ice_class: G3, d: 100 mm}
  expect:
    t: {value: 30 mm, abs: 1e-06 mm, ref: T 3}
    m: {value: 11 kg/m, abs: 0.051 kg/m, ref: F A.4}

- id: glaze-extreme-class
  module: iso12494.glaze
  origin: computed
  inputs: {ice_class: G6, d: 30 mm}
  get: [m]
  refuse: T 3

- id: glaze-given-thickness
  module: iso12494.glaze
  origin: computed
  inputs: {t: 65 mm, d: 400 mm, gamma: 850 kg/m^3}
  expect:
    m: {value: 80.7114423 kg/m, rel: 1.0e-06, ref: F A.4}
    D: {value: 530 mm, rel: 1.0e-06, ref: R E.3.1}

- id: glaze-rime-class
  module: iso12494.glaze
  origin: computed
  inputs: {ice_class: R3, d: 100 mm}
  get: [m]
  refuse: T 3
