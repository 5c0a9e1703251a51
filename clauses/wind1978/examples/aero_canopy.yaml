- id: type-1
  module: wind1978.aero_canopy
  origin: computed
  inputs: {scheme: I, alpha: 15 deg, q: 450 Pa, n_p: 1.2, S: 200 m^2}
  expect:
    c_1: {value: 0.8, rel: 1.0e-05, ref: R П1.10a}
    c_2: {value: -0.65, rel: 1.0e-05}
    c_3: {value: -0.55, rel: 1.0e-05}
    c_4: {value: -0.2, rel: 1.0e-05}
    F_T: {value: 4.32 kN, rel: 1.0e-05, ref: R П1.10b}
- id: type-2
  module: wind1978.aero_canopy
  origin: computed
  inputs: {scheme: II, alpha: 25 deg}
  expect:
    c_1: {value: 1.75, rel: 1.0e-05}
    c_2: {value: 0.65, rel: 1.0e-05}
    c_3: {value: 0.2, rel: 1.0e-05}
    c_4: {value: 0.2, rel: 1.0e-05}
- id: type-3
  module: wind1978.aero_canopy
  origin: computed
  inputs: {scheme: III, alpha: 15 deg}
  expect:
    c_1: {value: 1.6, rel: 1.0e-05}
    c_2: {value: 0.45, rel: 1.0e-05}
- id: type-4
  module: wind1978.aero_canopy
  origin: computed
  inputs: {scheme: IV, alpha: 25 deg}
  expect:
    c_1: {value: 1.5, rel: 1.0e-05}
    c_2: {value: 0.35, rel: 1.0e-05}
- id: no-third-point
  module: wind1978.aero_canopy
  origin: computed
  inputs: {scheme: III, alpha: 20 deg}
  get: [c_3]
  refuse: R П1.10a
- id: too-flat
  module: wind1978.aero_canopy
  origin: computed
  inputs: {scheme: I, alpha: 5 deg}
  get: [c_1]
  refuse: R П1.10a
