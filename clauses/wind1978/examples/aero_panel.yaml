- id: on-the-ground
  module: wind1978.aero_panel
  origin: computed
  inputs: {panel: grounded, row: 1, H: 1.2 m, d: 0.3 m, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 1.775, rel: 1.0e-05, ref: R П1.16a}
- id: reynolds-too-high
  module: wind1978.aero_panel
  origin: computed
  inputs: {panel: grounded, row: 2, H: 8 m, d: 2 m, q: 450 Pa, n_p: 1.2}
  get: [c_x]
  refuse: R П1.16a
- id: raised
  module: wind1978.aero_panel
  origin: computed
  note: the value read is made up
  inputs: {panel: raised, c_raised: 1.6}
  expect:
    c_x: {value: 1.6, rel: 1.0e-05, ref: R П1.16b}
- id: reversed
  module: wind1978.aero_panel
  origin: computed
  note: the value read is made up
  inputs: {panel: reversed, c_reversed: 1.1}
  expect:
    c_x: {value: 1.1, rel: 1.0e-05, ref: R П1.17b}
- id: flat
  module: wind1978.aero_panel
  origin: computed
  inputs: {panel: flat, lambda: 32}
  expect:
    c_x: {value: 1.65, rel: 1.0e-05, ref: R П1.17a}
- id: elliptic
  module: wind1978.aero_panel
  origin: computed
  inputs: {panel: elliptic, a_e: 3 m, b_e: 1 m, lambda: 8}
  expect:
    c_x: {value: 1.425, rel: 1.0e-05, ref: R П1.17a}
- id: nearly-flat
  module: wind1978.aero_panel
  origin: computed
  inputs: {panel: elliptic, a_e: 16 m, b_e: 1 m, lambda: 60}
  expect:
    c_x: {value: 2.05, rel: 1.0e-05}
- id: band-edge
  module: wind1978.aero_panel
  origin: computed
  inputs: {l: 2 m, b: 2 m, alpha: 10 deg}
  expect:
    c_n: {value: 1.4, rel: 1.0e-05, ref: R П1.18a}
    c_t: {value: 0.14, rel: 1.0e-05, ref: R П1.18b}
- id: band-edge-long
  module: wind1978.aero_panel
  origin: computed
  inputs: {l: 20 m, b: 2 m, alpha: 10 deg}
  expect:
    c_n: {value: 1.4, rel: 1.0e-05}
- id: between-bands
  module: wind1978.aero_panel
  origin: computed
  inputs: {l: 4 m, b: 2 m, alpha: 35 deg}
  expect:
    c_n: {value: 1.257812, rel: 1.0e-05}
    e: {value: 0.2 m, rel: 1.0e-05}
- id: between-walls
  module: wind1978.aero_panel
  origin: computed
  inputs: {l: 4 m, b: 2 m, alpha: 70 deg, between_walls: true}
  expect:
    c_n: {value: 1.7, rel: 1.0e-05, ref: R П1.18a}
    c_t: {value: 0.425, rel: 1.0e-05}
    e: {value: 0.4 m, rel: 1.0e-05, ref: R П1.18b}
- id: short-between-walls
  module: wind1978.aero_panel
  origin: computed
  inputs: {l: 1 m, b: 5 m, alpha: 0 deg, between_walls: true}
  get: [c_n]
  refuse: R П1.18a
- id: past-the-last-band
  module: wind1978.aero_panel
  origin: computed
  inputs: {l: 2 m, b: 2 m, alpha: 80 deg}
  get: [c_n]
  refuse: R П1.18a
- id: eccentricity-not-given
  module: wind1978.aero_panel
  origin: computed
  inputs: {b: 2 m, alpha: 50 deg}
  get: [e]
  refuse: R П1.18b
- id: wind-from-behind
  module: wind1978.aero_panel
  origin: computed
  inputs: {c_n: 1.2, alpha: 100 deg}
  get: [c_t]
  refuse: R П1.18b
