- id: gas-holder
  module: wind1978.aero_sphere
  origin: computed
  inputs: {d: 12 m, q: 450 Pa, n_p: 1.2, alpha: 80 deg}
  expect:
    c_p: {value: -1.133333, rel: 1.0e-05, ref: R П1.12a}
    c_x: {value: 0.2, rel: 1.0e-05, ref: R П1.20b}
- id: drag-crisis
  module: wind1978.aero_sphere
  origin: computed
  inputs: {d: 0.12 m, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 0.3822994, rel: 1.0e-05}
- id: small-ball
  module: wind1978.aero_sphere
  origin: computed
  inputs: {d: 0.05 m, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 0.5, rel: 1.0e-05}
- id: cup
  module: wind1978.aero_sphere
  origin: computed
  inputs: {body: cup}
  expect:
    c_n: {value: 1.4, rel: 1.0e-05, ref: R П1.20a}
- id: cap
  module: wind1978.aero_sphere
  origin: computed
  inputs: {body: cap}
  expect:
    c_n: {value: 0.4, rel: 1.0e-05, ref: R П1.20a}
- id: disc
  module: wind1978.aero_sphere
  origin: computed
  inputs: {body: disc}
  expect:
    c_n: {value: 1.4, rel: 1.0e-05, ref: R П1.20a}
- id: pressure-low-reynolds
  module: wind1978.aero_sphere
  origin: computed
  inputs: {d: 0.12 m, q: 450 Pa, n_p: 1.2, alpha: 0 deg}
  get: [c_p]
  refuse: R П1.12a
- id: round-the-sphere
  module: wind1978.aero_sphere
  origin: computed
  inputs: {Re: 500000, alpha: [0 deg, 82.5 deg, 180 deg]}
  expect: {c_p: [1, -1.15, 0.4]}
