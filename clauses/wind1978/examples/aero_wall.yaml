- id: raised-board
  module: wind1978.aero_wall
  origin: computed
  inputs: {B: 3 m, H: 3 m, clearance: 4 m}
  expect:
    c_n: {value: 1.15, rel: 1.0e-05, ref: R П1.28}
    c_n_oblique: {value: 1.8, rel: 1.0e-05}
    alpha_oblique: {value: 50 deg, rel: 1.0e-05}
    e_a: {value: 0.3 m, rel: 1.0e-05}
- id: wall-on-the-ground
  module: wind1978.aero_wall
  origin: computed
  inputs: {B: 30 m, H: 3 m, clearance: 0 m}
  expect:
    c_n: {value: 1.2, rel: 1.0e-05}
    c_n_oblique: {value: 1.5, rel: 1.0e-05}
    alpha_oblique: {value: 40 deg, rel: 1.0e-05}
    e_a: {value: 6 m, rel: 1.0e-05}
- id: long-raised-strip
  module: wind1978.aero_wall
  origin: computed
  inputs: {B: 40 m, H: 2 m, raised: true}
  expect:
    c_n: {value: 1.65, rel: 1.0e-05}
- id: oblique-not-given
  module: wind1978.aero_wall
  origin: computed
  inputs: {B: 15 m, H: 3 m, raised: false}
  get: [c_n_oblique]
  refuse: R П1.28
- id: narrow-board
  module: wind1978.aero_wall
  origin: computed
  inputs: {B: 1 m, H: 3 m, raised: true}
  get: [c_n]
  refuse: R П1.28
- id: normal-wind-does-not-govern
  module: wind1978.aero_wall
  origin: computed
  inputs: {B: 11 m, H: 2 m, clearance: 0 m}
  expect: {c_n: 1.15}
  warns: [R П1.28]
