- id: gable-between-cells
  module: wind1978.aero_gable
  origin: computed
  inputs: {alpha: 30 deg, H: 9 m, l: 12 m, B: 18 m}
  expect:
    c_1: {value: -0.25, abs: 1.0e-06, ref: R П1.1a}
    c_2: {value: -0.45, abs: 1.0e-06, ref: R П1.1a}
    c_3: {value: -0.5, abs: 1.0e-06, ref: R П1.1b}
- id: tall-and-narrow
  module: wind1978.aero_gable
  origin: computed
  inputs: {alpha: 50 deg, H: 30 m, l: 10 m, B: 8 m}
  expect:
    c_1: {value: 0.2, rel: 1.0e-05, ref: R П1.1a}
    c_2: {value: -0.8, rel: 1.0e-05}
    c_3: {value: -0.6, rel: 1.0e-05, ref: R П1.1b}
    c_windward: {value: 0.8, rel: 1.0e-05}
- id: low-and-wide
  module: wind1978.aero_gable
  origin: computed
  inputs: {alpha: 10 deg, H: 3 m, l: 12 m, B: 60 m}
  expect:
    c_1: {value: -0.2, rel: 1.0e-05}
    c_2: {value: -0.4, rel: 1.0e-05}
    c_3: {value: -0.5, rel: 1.0e-05}
- id: too-steep
  module: wind1978.aero_gable
  origin: computed
  inputs: {alpha: 65 deg, H: 6 m, l: 12 m}
  get: [c_1]
  refuse: R П1.1a
- id: too-steep-lee
  module: wind1978.aero_gable
  origin: computed
  inputs: {alpha: 65 deg, H: 6 m, l: 12 m}
  get: [c_2]
  refuse: R П1.1a
