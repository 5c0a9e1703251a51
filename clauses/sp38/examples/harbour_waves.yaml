- id: harbour-detached-reflection
  module: sp38.harbour_waves
  origin: computed
  note: The chart readings are made up.
  inputs: {layout: detached, k_dif_s1: 0.4, k_dif_s2: 0.3, h_i: 4 m, lambda: 50 m, i_ref: 0.5, k_dif_face: 0.45,
    k_r: 0.8, k_p: 0.7, theta_r: 30 deg, r: 120 m}
  expect:
    h_dif: {value: 2.0 m, rel: 1.0e-05, ref: F А.7}
    k_ref_i: {value: 0.6, rel: 1.0e-05, ref: T А.4}
    k_ref: {value: 0.1161268, rel: 1.0e-05, ref: F А.13}
    h_dif_r: {value: 2.464507 m, rel: 1.0e-05, ref: F А.12}
- id: harbour-waves-one-mole
  module: sp38.harbour_waves
  origin: computed
  note: The chart readings are made up.
  inputs: {layout: single, k_dif_s: 0.35, h_i: 4 m, i_ref: 2}
  expect:
    h_dif: {value: 1.4 m, rel: 1.0e-05}
    k_ref_i: {value: 1.0, rel: 1.0e-05, ref: T А.4}
- id: harbour-waves-converging-moles
  module: sp38.harbour_waves
  origin: computed
  note: The chart readings are made up.
  inputs: {layout: converging, k_dif_s: 0.5, psi_c: 0.8, b: 120 m, l_1: 150 m, l_2: 90 m, l_a1: 60 m, l_a2: 40 m}
  expect:
    k_dif: {value: 0.4, rel: 1.0e-05, ref: F А.8}
    d_c: {value: 1.5, rel: 1.0e-05, ref: F А.9}
    x: {value: 78 m, rel: 1.0e-05, ref: F А.10}
- id: harbour-waves-face-between-slopes
  module: sp38.harbour_waves
  origin: computed
  inputs: {lambda: 35 m, h_dif: 1 m, i_ref: 0.375}
  expect:
    k_ref_i: {value: 0.4575, rel: 1.0e-05}
- id: harbour-waves-face-too-flat
  module: sp38.harbour_waves
  origin: computed
  inputs: {lambda: 35 m, h_dif: 1 m, i_ref: 0.2}
  get: [k_ref_i]
  refuse: T А.4
- id: harbour-waves-no-reading
  module: sp38.harbour_waves
  origin: computed
  inputs: {layout: single, h_i: 4 m}
  get: [h_dif]
  refuse: C А.7
