- id: equal-beams
  module: wind1978.aero_rack
  origin: computed
  inputs: {a: 4 m, h: 0.5 m}
  expect:
    c_post: {value: 1.4, rel: 1.0e-05}
    eta: {value: 0.8, rel: 1.0e-05, ref: R П1.27}
    c_x: {value: 1.12, rel: 1.0e-05}
- id: deeper-beam
  module: wind1978.aero_rack
  origin: computed
  inputs: {a: 1.2 m, h: 0.6 m, h_prev: 0.4 m}
  expect:
    eta: {value: 0.4, rel: 1.0e-05}
    c_x: {value: 0.84, rel: 1.0e-05}
- id: far-apart
  module: wind1978.aero_rack
  origin: computed
  inputs: {a: 6 m, h: 0.4 m}
  expect:
    eta: {value: 1.0, rel: 1.0e-05}
