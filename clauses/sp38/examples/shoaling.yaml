- id: shoaling-oblique
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 2.1 m, T_mean: 7.5 s, d: 9 m, i: 0.015, alpha_d: 35 deg, k_i: 2.2}
  expect:
    lambda: {value: 62.87903 m, rel: 0.0001, ref: C А.4a}
    k_t: {value: 0.9307706, rel: 0.0001, ref: C А.5a}
    k_r: {value: 0.947841, rel: 0.0001, ref: F А.5}
    k_l: {value: 0.8614868, rel: 0.0001, ref: T А.2}
    h_i: {value: 3.511307 m, rel: 0.0001, ref: F А.4}
    d_cr: {value: 4.676404 m, rel: 0.0001}
    n_break: {value: 3, rel: 0.0001, ref: R А.18}
    d_cr_u: {value: 1.856065 m, rel: 0.0001}
- id: shoaling-shallow-zone
  module: sp38.shoaling
  origin: computed
  note: The chart readings are made up.
  inputs: {h_mean: 1.8 m, T_mean: 7 s, k_i: 2.3, alpha_d: 20 deg, d: 8 m, i: 0.022, eta_c_rel: 0.65}
  expect:
    k_l: {value: 0.8901933, rel: 1.0e-05, ref: T А.2}
    zone: {value: shallow, ref: R 5.6}
    h_local: {value: 3.372248 m, rel: 1.0e-05}
    lambda_local: {value: 55.19496 m, rel: 1.0e-05}
    eta_c: {value: 2.191961 m, rel: 1.0e-05}
    d_cr: {value: 4.517505 m, rel: 1.0e-05, ref: R А.17}
    k_u: {value: 0.536, rel: 1.0e-05, ref: T А.3}
    n_break: {value: 3.0, rel: 1.0e-05}
    d_cr_u: {value: 1.581127 m, rel: 1.0e-05, ref: F А.6}
- id: shoaling-surf-zone
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 1.8 m, T_mean: 7 s, k_i: 2.3, alpha_d: 20 deg, d: 3 m, i: 0.04}
  expect:
    k_l: {value: 1.0, rel: 1.0e-05}
    zone: {value: surf}
    h_sur: {value: 2.596607 m, rel: 1.0e-05, ref: C А.5b}
    lambda_sur: {value: 42.76975 m, rel: 1.0e-05, ref: C А.4b}
    h_local: {value: 2.596607 m, rel: 1.0e-05, ref: R А.16}
    lambda_local: {value: 42.76975 m, rel: 1.0e-05}
    n_break: {value: 2.0, rel: 1.0e-05}
    d_cr_u: {value: 1.971626 m, rel: 1.0e-05}
- id: shoaling-steep-bed
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 1.8 m, T_mean: 7 s, k_i: 2.3, alpha_d: 20 deg, d: 2 m, i: 0.08}
  expect:
    zone: {value: swash}
    d_cr_u: {value: 4.054251 m, rel: 1.0e-05, ref: R А.18}
- id: shoaling-deep-zone
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 1.8 m, T_mean: 7 s, k_i: 2.3, alpha_d: 20 deg, d: 60 m, i: 0.01}
  expect:
    zone: {value: deep}
    k_l: {value: 1.0, rel: 1.0e-05}
    h_i: {value: 4.138051 m, rel: 1.0e-05}
    n_break: {value: 4.0, rel: 1.0e-05}
- id: shoaling-bed-too-flat
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 1.8 m, T_mean: 7 s, k_i: 2.3, alpha_d: 20 deg, d: 8 m, i: 0.001}
  get: [h_i]
  refuse: R А.12
- id: shoaling-bed-too-steep
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 1.8 m, T_mean: 7 s, k_i: 2.3, alpha_d: 20 deg, d: 3 m, i: 0.12}
  get: [h_sur]
  refuse: C А.5b
- id: shoaling-too-shallow-for-losses
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 1.8 m, T_mean: 7 s, k_i: 2.3, alpha_d: 20 deg, d: 0.5 m, i: 0.01}
  get: [k_l]
  refuse: T А.2
- id: shoaling-no-last-breaking
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 1.8 m, T_mean: 7 s, k_i: 2.3, alpha_d: 20 deg, i: 0.005}
  get: [d_cr_u]
  refuse: T А.3
- id: shoaling-never-breaks
  module: sp38.shoaling
  origin: computed
  inputs: {h_mean: 0.05 m, T_mean: 10 s, k_i: 2, alpha_d: 0 deg, i: 0.02}
  get: [d_cr]
  refuse: R А.17
