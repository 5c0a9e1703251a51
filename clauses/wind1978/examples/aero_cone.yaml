- id: cone
  module: wind1978.aero_cone
  origin: computed
  inputs: {body: cone}
  expect:
    c_x: {value: 0.7, rel: 1.0e-05, ref: R П1.32a}
    c_z: {value: -0.3, rel: 1.0e-05, ref: R П1.32a}
- id: pyramid
  module: wind1978.aero_cone
  origin: computed
  inputs: {body: pyramid}
  expect:
    c_x: {value: 1.2, rel: 1.0e-05}
    c_z: {value: -0.3, rel: 1.0e-05}
- id: tip-first
  module: wind1978.aero_cone
  origin: computed
  inputs: {body: tip_first, apex: 40 deg}
  expect:
    c_x: {value: 0.4, rel: 1.0e-05, ref: R П1.32b}
- id: open-base
  module: wind1978.aero_cone
  origin: computed
  inputs: {body: open_base, d: 1 m, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 1.4, rel: 1.0e-05, ref: R П1.32b}
- id: closed-base
  module: wind1978.aero_cone
  origin: computed
  inputs: {body: closed_base, d: 1 m, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 1.2, rel: 1.0e-05}
- id: small-cone
  module: wind1978.aero_cone
  origin: computed
  inputs: {body: open_base, d: 20 mm, q: 450 Pa, n_p: 1.2}
  get: [c_x]
  refuse: R П1.32b
