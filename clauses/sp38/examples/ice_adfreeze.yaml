- id: adfreeze-wall-falling
  module: sp38.ice_adfreeze
  origin: computed
  inputs: {h_0: 0.3 m, h_d: 0.8 m, rho: 1000 kg/m^3, level: falling, R_top: 4.5 MPa, R_bottom: 1.7 MPa}
  expect:
    f_d: {value: 0.050813612 MN/m, rel: 1.0e-05, ref: F 83}
    f_d_lim: {value: 0.018055223 MN/m, rel: 1.0e-05, ref: F 84}
    f: {value: 0.018055223 MN/m, rel: 1.0e-05}
    M_l: {value: 0.5579552 MN*m/m, rel: 1.0e-05, ref: F 85}
    M_l_lim: {value: 0.16266667 MN*m/m, rel: 1.0e-05, ref: F 86}
    M: {value: 0.16266667 MN*m/m, rel: 1.0e-05}

- id: adfreeze-level-change-too-large
  module: sp38.ice_adfreeze
  origin: computed
  inputs: {h_0: 1.1 m, h_d: 0.7 m, rho: 1000 kg/m^3}
  get: [f_d]
  refuse: R 7.23a

- id: small-rise
  module: sp38.ice_adfreeze
  origin: computed
  inputs: {h_0: 0.05 m, h_d: 1.1 m, rho: 1000 kg/m^3, level: rising, R_top: 4.8 MPa, R_bottom: 1.7 MPa}
  expect:
    sigma_c: {value: 4.8 MPa, rel: 1.0e-06, ref: R 7.23b}
    sigma_t: {value: 0.51 MPa, rel: 1.0e-06, ref: R 7.23b}
    f_d: {value: 0.01075365 MN/m, rel: 1.0e-06, ref: F 83}
    f_d_lim: {value: 0.03991394 MN/m, rel: 1.0e-06, ref: F 84}
    f: {value: 0.01075365 MN/m, rel: 1.0e-06}
    M_l: {value: 0.1499347 MN*m/m, rel: 1.0e-06, ref: F 85}
    M_l_lim: {value: 0.535425 MN*m/m, rel: 1.0e-06, ref: F 86}
    M: {value: 0.1499347 MN*m/m, rel: 1.0e-06}

- id: rectangular-pier
  module: sp38.ice_adfreeze
  origin: computed
  inputs: {h_d: 1.1 m, R_f: 0.68 MPa, b: 3 m, c: 8 m}
  expect:
    D: {value: 4.898979 m, rel: 1.0e-06, ref: R 7.25}
    k_f: {value: 1.268043, rel: 1.0e-06, ref: F 88}
    F_dp: {value: 1.043345 MN, rel: 1.0e-06, ref: F 87}

- id: four-columns
  module: sp38.ice_adfreeze
  origin: computed
  inputs: {h_d: 1.1 m, R_f: 0.68 MPa, D: 1.2 m, n: 4, K_k: [0.8, 0.8, 0.9]}
  expect:
    K: {value: 0.576, rel: 1.0e-06, ref: F 90}
    F_df: {value: 1.447649 MN, rel: 1.0e-06, ref: F 89}

- id: one-column
  module: sp38.ice_adfreeze
  origin: computed
  inputs: {h_d: 1.1 m, R_f: 0.68 MPa, D: 1.2 m, n: 1}
  expect:
    K: {value: 1, rel: 1.0e-06, ref: F 90}
    F_df: {value: 0.62832 MN, rel: 1.0e-06, ref: F 89}

- id: moment-level-change-too-large
  module: sp38.ice_adfreeze
  origin: computed
  inputs: {h_0: 1.5 m, h_d: 1.1 m, rho: 1000 kg/m^3}
  get: [M_l]
  refuse: R 7.23a

- id: chart-not-read
  module: sp38.ice_adfreeze
  origin: computed
  inputs: {h_d: 1.1 m, R_f: 0.68 MPa, D: 1.2 m, n: 4}
  get: [F_df]
  refuse: C 29
