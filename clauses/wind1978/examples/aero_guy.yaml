- id: rope
  module: wind1978.aero_guy
  origin: computed
  inputs: {d: 40 mm, theta: 50 deg, q: 450 Pa, n_p: 1.2, surface: moderate}
  expect:
    c_theta: {value: 0.7041889, rel: 1.0e-05, ref: R П1.21}
