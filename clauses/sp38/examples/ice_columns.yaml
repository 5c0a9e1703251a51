- id: columns-close-row
  module: sp38.ice_columns
  origin: computed
  inputs: {n: 4, b_1: 1.2 m, S: 0.9 m, h_d: 1 m, F_1: 1.8 MN}
  expect:
    k_b: {value: 3.19, rel: 1.0e-05, ref: T 18}
    k_bn: {value: 1.9685714, rel: 1.0e-05, ref: T 18}
    F_p: {value: 1.563085 MN, rel: 1.0e-05}
    F_row: {value: 6.2523399 MN, rel: 1.0e-05, ref: R 7.17}

- id: wide-gaps
  module: sp38.ice_columns
  origin: computed
  inputs: {n: 3, S: 2 m, h_d: 0.8 m, F_1: 1.1 MN}
  expect:
    F_p: {value: 1.1 MN, rel: 1.0e-06, ref: R 7.10}
    F_row: {value: 3.3 MN, rel: 1.0e-06, ref: R 7.17}

- id: following-column
  module: sp38.ice_columns
  origin: computed
  inputs: {b_1: 1 m, h_d: 0.8 m, l: 3 m, l_max: 4 m, F_f: 1.1 MN, xi: 0.45, Delta: 0.3 m, gamma: 12 deg, nose: round,
    V: 0.5 m/s, R_c: 1.8 MPa, row: lone}
  expect:
    F_cut: {value: 0.495 MN, rel: 1.0e-06, ref: F 61}
    xi_0: {value: 1.09505, rel: 1.0e-06, ref: F 63}
    alpha: {value: 51.96152 deg, rel: 1.0e-06, ref: F 65}
    F_wall: {value: 0.3228177 MN, rel: 1.0e-06, ref: F 66}
    F_gamma: {value: 0.893533 MN, rel: 1.0e-06, ref: F 68}
    n_cut: {value: 2, rel: 1.0e-06, ref: R 7.12}

- id: thick-wall
  module: sp38.ice_columns
  origin: computed
  inputs: {b_1: 1 m, l: 3 m, l_max: 4 m, F_f: 1.1 MN, xi: 0.45, Delta: 0.9 m, row: outer}
  expect:
    F_wall: {value: 0.02022843 MN, rel: 1.0e-06, ref: F 67}
    n_cut: {value: 1, rel: 1.0e-06, ref: R 7.12}

- id: far-apart
  module: sp38.ice_columns
  origin: computed
  inputs: {l: 5 m, l_max: 4 m, F_f: 1.1 MN, row: inner}
  expect:
    F_cut: {value: 1.1 MN, rel: 1.0e-06, ref: R 7.11}
    F_wall: {value: 1.1 MN, rel: 1.0e-06, ref: R 7.11}
    F_gamma: {value: 1.1 MN, rel: 1.0e-06, ref: R 7.15}
    n_cut: {value: 0, rel: 1.0e-06, ref: R 7.12}

- id: wall-without-largest-spacing
  module: sp38.ice_columns
  origin: computed
  inputs: {b_1: 1 m, l: 3 m, F_f: 1.1 MN, xi: 0.45, Delta: 0.3 m}
  expect:
    F_wall: {value: 0.3228177 MN, rel: 1.0e-06, ref: F 66}

- id: strong-skew
  module: sp38.ice_columns
  origin: computed
  inputs: {n: 3, b_1: 1 m, h_d: 0.8 m, F_1: 1.1 MN, l: 3 m, l_max: 4 m, F_f: 1.1 MN, gamma: 25 deg}
  expect:
    F_gamma: {value: 1.1 MN, rel: 1.0e-06, ref: R 7.15}
    F_run: {value: 0.9930782 MN, rel: 1.0e-06, ref: R 7.16}

- id: ice-run-along-the-row
  module: sp38.ice_columns
  origin: computed
  inputs: {b_1: 1 m, l: 3 m, gamma: 5 deg}
  expect:
    F_run: {value: 0 MN, rel: 1.0e-06, ref: R 7.16}

- id: overlapping-columns
  module: sp38.ice_columns
  origin: computed
  inputs: {n: 3, b_1: 1 m, h_d: 0.8 m, F_1: 1.1 MN, l: 0.5 m, gamma: 12 deg}
  get: [F_run]
  refuse: R 7.16

- id: wall-wider-than-column
  module: sp38.ice_columns
  origin: computed
  inputs: {b_1: 1 m, l: 3 m, l_max: 4 m, F_f: 1.1 MN, xi: 0.45, Delta: 1.2 m}
  get: [F_wall]
  refuse: F 67

- id: sector-past-90
  module: sp38.ice_columns
  origin: computed
  inputs: {b_1: 1 m, l: 10 m}
  get: [alpha]
  refuse: F 65

- id: reduction-not-given
  module: sp38.ice_columns
  origin: computed
  inputs: {l: 3 m, l_max: 4 m, F_f: 1.1 MN}
  get: [F_cut]
  refuse: F 62

- id: largest-spacing-not-given
  module: sp38.ice_columns
  origin: computed
  inputs: {l: 3 m, F_f: 1.1 MN, xi: 0.45}
  get: [F_cut]
  refuse: F 60
