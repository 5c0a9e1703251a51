- id: square
  module: wind1978.aero_prism
  origin: computed
  inputs: {sides: 4, wind: face, H: 48 m, a: 3 m}
  expect:
    c_x: {value: 1.7, rel: 1.0e-05, ref: R П1.26}
- id: square-diagonal
  module: wind1978.aero_prism
  origin: computed
  inputs: {sides: 4, wind: diagonal, H: 12 m, a: 3 m}
  expect:
    c_x: {value: 1.05, rel: 1.0e-05}
- id: octagon
  module: wind1978.aero_prism
  origin: computed
  inputs: {sides: 8, H: 48 m, a: 3 m, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 1.3, rel: 1.0e-05}
- id: twelve-sides
  module: wind1978.aero_prism
  origin: computed
  inputs: {sides: 12, H: 12 m, a: 3 m, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 0.9, rel: 1.0e-05}
- id: thin-polygon
  module: wind1978.aero_prism
  origin: computed
  inputs: {sides: 8, H: 1 m, a: 0.1 m, q: 450 Pa, n_p: 1.2}
  get: [c_x]
  refuse: R П1.26
- id: pentagon
  module: wind1978.aero_prism
  origin: computed
  inputs: {sides: 5, H: 12 m, a: 3 m, q: 450 Pa, n_p: 1.2}
  get: [c_x]
  refuse: R П1.26
