- id: oblique
  module: wind1978.aero_hangar
  origin: computed
  inputs: {alpha: 45 deg}
  expect:
    c_n: {value: 0.65, rel: 1.0e-05, ref: R П1.30b}
    c_t: {value: 0.925, rel: 1.0e-05, ref: R П1.30b}
- id: nearly-along
  module: wind1978.aero_hangar
  origin: computed
  inputs: {alpha: 80 deg, B: 60 m, D: 48 m}
  expect:
    c_n: {value: 0.1666667, rel: 1.0e-05}
    c_t: {value: 1.066667, rel: 1.0e-05}
- id: readings
  module: wind1978.aero_hangar
  origin: computed
  note: the values read are made up
  inputs: {c_zone: -0.9, c_z: -0.4, q: 450 Pa}
  expect:
    q_zone: {value: -405 Pa, rel: 1.0e-05}
    q_lift: {value: -180 Pa, rel: 1.0e-05}
- id: too-long
  module: wind1978.aero_hangar
  origin: computed
  inputs: {alpha: 90 deg, B: 200 m, D: 30 m}
  get: [c_t]
  refuse: R П1.30b
