- id: runup-riprap
  module: sp38.runup
  origin: computed
  note: The chart readings are made up.
  inputs: {cover: granular, r: 0.15 m, h_1: 2 m, ctg_phi: 3, V_w: 16 m/s, k_run: 1.5, p_run: 2, alpha: 25 deg}
  expect:
    k_r: {value: 0.775, rel: 1.0e-05, ref: T Д.1}
    k_p: {value: 0.65, rel: 1.0e-05, ref: T Д.1}
    k_sp: {value: 1.34, rel: 1.0e-05, ref: T Д.2}
    k_i: {value: 0.96, rel: 1.0e-05, ref: T Д.3}
    k_alpha: {value: 0.94, rel: 1.0e-05, ref: T Д.4}
    h_run: {value: 1.827428 m, rel: 1.0e-05, ref: F Д.1}
- id: runup-dam-published
  module: sp38.runup
  origin: public
  note: Diploma project on the Novy Rassvet dam (cwetochki.ru); slope and wind are chosen to give its k_sp.
  inputs: {cover: slabs, h_1: 1.35 m, lambda_d: 13.5 m, ctg_phi: 3, V_w: 20 m/s, p_run: 1, alpha: 0 deg}
  expect:
    k_sp: {value: 1.5, rel: 1.0e-05, ref: T Д.2}
    k_run: {value: 1.38, rel: 0.1, ref: C Д.1}
    h_run: {value: 2.52 m, rel: 0.1, ref: F Д.1}
- id: runup-too-oblique
  module: sp38.runup
  origin: computed
  inputs: {cover: slabs, h_1: 2 m, ctg_phi: 3, V_w: 20 m/s, k_run: 1.5, p_run: 1, alpha: 70 deg}
  get: [h_run]
  refuse: T Д.4
- id: runup-slabs-between-slopes
  module: sp38.runup
  origin: computed
  inputs: {cover: slabs, h_1: 2 m, lambda_d: 30 m, ctg_phi: 2.5, V_w: 25 m/s, p_run: 20, alpha: 55 deg}
  expect:
    k_r: {value: 1.0, rel: 1.0e-05, ref: T Д.1}
    k_p: {value: 0.9, rel: 1.0e-05}
    k_sp: {value: 1.45, rel: 1.0e-05}
    k_run: {value: 2.071618, rel: 1.0e-05, ref: C Д.1}
    h_run: {value: 3.45989 m, rel: 1.0e-05, ref: F Д.1}
- id: runup-steep-slope-capped
  module: sp38.runup
  origin: computed
  inputs: {cover: granular, r: 0.6 m, h_1: 2 m, lambda_d: 40 m, ctg_phi: 1.5, V_w: 3 m/s}
  expect:
    k_r: {value: 0.7, rel: 1.0e-05}
    k_p: {value: 0.5, rel: 1.0e-05}
    k_sp: {value: 1.0, rel: 1.0e-05}
    k_run: {value: 2.6, rel: 1.0e-05}
- id: runup-beach
  module: sp38.runup
  origin: computed
  inputs: {cover: granular, r: 2 mm, h_1: 2 m, lambda_d: 12 m, ctg_phi: 12, V_w: 7.5 m/s, h: 1.5 m}
  expect:
    k_r: {value: 1.0, rel: 1.0e-05}
    k_p: {value: 0.9, rel: 1.0e-05}
    k_sp: {value: 0.9, rel: 1.0e-05}
    k_run: {value: 0.334763, rel: 1.0e-05}
    dz_beach: {value: 0.45 m, rel: 1.0e-05, ref: R Д.1}
- id: runup-wave-too-long
  module: sp38.runup
  origin: computed
  inputs: {h_1: 1 m, lambda_d: 30 m, ctg_phi: 3}
  get: [k_run]
  refuse: C Д.1
- id: runup-slope-too-steep
  module: sp38.runup
  origin: computed
  inputs: {V_w: 10 m/s, ctg_phi: 0.8}
  get: [k_sp]
  refuse: T Д.2
- id: runup-exceedance-too-high
  module: sp38.runup
  origin: computed
  inputs: {p_run: 60}
  get: [k_i]
  refuse: T Д.3
