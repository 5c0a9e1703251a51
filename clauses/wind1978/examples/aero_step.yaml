- id: long-roof
  module: wind1978.aero_step
  origin: computed
  inputs: {h_1: 4 m, l_1: 18 m, alpha: 5 deg, a: 6 m, b: 15 m, c_step: 0.8}
  expect:
    l_pressure: {value: 4 m, rel: 1.0e-05, ref: R П1.9a}
    l_transition: {value: 2 m, rel: 1.0e-05}
    a_pressure: {value: 6 m, rel: 1.0e-05}
    a_transition: {value: 3 m, rel: 1.0e-05}
    c_roof: {value: 0.8, rel: 1.0e-05}
- id: short-roof
  module: wind1978.aero_step
  origin: computed
  inputs: {h_1: 4 m, l_1: 3 m, alpha: 0 deg, a: 6 m, b: 5 m}
  expect:
    l_pressure: {value: 3 m, rel: 1.0e-05}
    l_transition: {value: 0 m, rel: 1.0e-05}
    a_pressure: {value: 5 m, rel: 1.0e-05}
    a_transition: {value: 0 m, rel: 1.0e-05}
- id: steep-roof
  module: wind1978.aero_step
  origin: computed
  inputs: {h_1: 4 m, l_1: 18 m, alpha: 15 deg}
  get: [l_pressure]
  refuse: R П1.9a
