- id: standing-wave-wall
  module: sp38.wall_standing
  origin: computed
  note: The chart readings are made up.
  inputs: {h: 4 m, d_b: 14 m, d_f: 11 m, d_br: 9.5 m, k_br: 0.6, z_sup: 6 m, a: 12 m, rho: 1.025 t/m^3, k_eta1: 1.25,
    k_eta2: 1.15, k_eta3: 0.76, k_2: 0.86, k_3: 0.68, k_4: 0.55, k_5: 0.46, k_8: 0.64, k_9: 0.56}
  expect:
    d: {value: 12.8 m, rel: 1.0e-05, ref: F 1}
    k_c: {value: 1.0, rel: 1.0e-05}
    P_xc: {value: 353.5916 kN/m, rel: 1.0e-05}
    P_xt: {value: -254.1545 kN/m, rel: 1.0e-05}
    P_zc: {value: 117.1185 kN/m, rel: 1.0e-05, ref: R 5.17}
- id: standing-wave-no-charts
  module: sp38.wall_standing
  origin: computed
  inputs: {h: 3 m, lambda: 66 m, d_b: 13 m, d_f: 10 m, d_br: 9 m, k_br: 0.5, z_sup: 5 m, a: 11 m, rho: 1.025 t/m^3}
  expect:
    k_eta1: {value: 1.238774, rel: 1.0e-05, ref: C Г.1}
    k_eta3: {value: 0.8211925, rel: 1.0e-05, ref: C Г.1}
    k_3: {value: 0.8163683, rel: 1.0e-05, ref: C Г.2}
    k_5: {value: 0.6018323, rel: 1.0e-05, ref: C Г.2}
    k_8: {value: 0.8083176, rel: 1.0e-05, ref: C Г.2}
    k_9: {value: 0.7158754, rel: 1.0e-05, ref: C Г.2}
    P_xc: {value: 284.9521 kN/m, rel: 1.0e-05}
    P_xt: {value: -210.5364 kN/m, rel: 1.0e-05}
    P_zc: {value: 103.852 kN/m, rel: 1.0e-05, ref: R 5.17}
- id: wall-standing-low-top
  module: sp38.wall_standing
  origin: computed
  inputs: {h: 3 m, lambda: 52.5 m, d_b: 13 m, d_f: 10 m, d_br: 9 m, k_br: 0.5, z_sup: 2 m, a: 11 m, rho: 1.025 t/m^3,
    alpha: 67.5 deg, x: 2 m}
  expect:
    k_c: {value: 0.8866667, rel: 1.0e-05, ref: F Г.1}
    eta_max: {value: 3.290389 m, rel: 1.0e-05, ref: R Г.1}
    P_xc: {value: 218.5242 kN/m, rel: 1.0e-05, ref: R Г.2}
    P_xt: {value: -177.9369 kN/m, rel: 1.0e-05}
    P_zc: {value: 74.32564 kN/m, rel: 1.0e-05}
    P_zt: {value: -97.56867 kN/m, rel: 1.0e-05, ref: R 5.17}
    z_c: {value: [-2 m, 0 m, 2.875 m, 5.75 m, 10 m], rel: 1.0e-05}
    p_c: {value: [10.48933 kPa, 26.74696 kPa, 20.08532 kPa, 15.82514 kPa, 13.51375 kPa], rel: 1.0e-05}
    z_t: {value: [0 m, 2.117438 m, 5.75 m, 10 m], rel: 1.0e-05}
    p_t: {value: [0 kPa, -21.29136 kPa, -20.05115 kPa, -17.73976 kPa], rel: 1.0e-05}
    k_cs: {value: 0.8, rel: 1.0e-05, ref: T 2}
    k_berm: {value: 0.75, rel: 1.0e-05, ref: T Г.3}
    p_br: {value: 10.60313 kPa, rel: 1.0e-05, ref: F Г.8}
- id: wall-standing-drowned-top-no-berm
  module: sp38.wall_standing
  origin: computed
  inputs: {h: 2 m, lambda: 28 m, d_b: 12 m, d_f: 12 m, d_br: 12 m, z_sup: -1 m, a: 8 m, rho: 1.025 t/m^3, x: 2 m}
  expect:
    k_c: {value: 0.665, rel: 1.0e-05, ref: F Г.1}
    eta_max: {value: 1.63401 m, rel: 1.0e-05, ref: R Г.1}
    P_xc: {value: 50.5419 kN/m, rel: 1.0e-05, ref: R Г.2}
    P_xt: {value: -76.93278 kN/m, rel: 1.0e-05}
    P_zc: {value: 7.209142 kN/m, rel: 1.0e-05}
    P_zt: {value: -19.10365 kN/m, rel: 1.0e-05, ref: R 5.17}
    z_c: {value: [1 m, 1 m, 3 m, 6 m, 12 m], rel: 1.0e-05}
    p_c: {value: [11.21897 kPa, 11.21897 kPa, 6.909948 kPa, 3.698045 kPa, 1.802286 kPa], rel: 1.0e-05}
    z_t: {value: [1 m, 1.028801 m, 6 m, 12 m], rel: 1.0e-05}
    p_t: {value: [-10.05525 kPa, -10.34485 kPa, -6.67167 kPa, -4.775911 kPa], rel: 1.0e-05}
    k_berm: {value: 0.3, rel: 1.0e-05, ref: T Г.3}
    p_br: {value: 0.7325428 kPa, rel: 1.0e-05, ref: F Г.8}
- id: wall-standing-shallow-berm
  module: sp38.wall_standing
  origin: computed
  inputs: {h: 2 m, lambda: 40 m, d_b: 12 m, d_f: 12 m, d_br: 2.8 m, z_sup: 5 m, a: 8 m, rho: 1.025 t/m^3, x: 2 m}
  expect:
    k_c: {value: 1.0, rel: 1.0e-05, ref: F Г.1}
    eta_max: {value: 2.34558 m, rel: 1.0e-05, ref: R Г.1}
    P_xc: {value: 150.3514 kN/m, rel: 1.0e-05, ref: R Г.2}
    P_xt: {value: -138.5091 kN/m, rel: 1.0e-05}
    P_zc: {value: 23.87748 kN/m, rel: 1.0e-05}
    P_zt: {value: -35.94379 kN/m, rel: 1.0e-05, ref: R 5.17}
    z_c: {value: [-2.34558 m, 0 m, 3 m, 6 m, 12 m], rel: 1.0e-05}
    p_c: {value: [0 kPa, 20.1105 kPa, 12.99664 kPa, 8.822709 kPa, 5.969369 kPa], rel: 1.0e-05}
    z_t: {value: [0 m, 1.671014 m, 6 m, 12 m], rel: 1.0e-05}
    p_t: {value: [0 kPa, -16.80246 kPa, -11.83929 kPa, -8.985948 kPa], rel: 1.0e-05}
    k_berm: {value: 0.44, rel: 1.0e-05, ref: T Г.3}
    p_br: {value: 2.497971 kPa, rel: 1.0e-05, ref: F Г.8}
- id: wall-standing-breaks-on-the-berm
  module: sp38.wall_standing
  origin: computed
  inputs: {d_b: 13 m, d_f: 10 m, k_br: 0.5, a: 10 m, rho: 1.025 t/m^3, h: 3 m, lambda: 60 m, d_br: 3.5 m, z_sup: 5 m}
  get: [P_xc]
  refuse: R 5.13
- id: wall-standing-base-below-the-bed
  module: sp38.wall_standing
  origin: computed
  inputs: {d_b: 10 m, d_f: 11 m, k_br: 0.5, h: 3 m, d_br: 9 m}
  get: [d]
  refuse: F 1
- id: wall-standing-no-berm-reading
  module: sp38.wall_standing
  origin: computed
  inputs: {d_b: 13 m, d_f: 10 m, h: 3 m, d_br: 9 m}
  get: [d]
  refuse: C 3
- id: wall-standing-wave-too-long
  module: sp38.wall_standing
  origin: computed
  inputs: {d_b: 13 m, d_f: 10 m, k_br: 0.5, a: 10 m, rho: 1.025 t/m^3, h: 3 m, lambda: 130 m, d_br: 9 m}
  get: [k_eta1]
  refuse: C Г.1
- id: wall-standing-wave-too-steep
  module: sp38.wall_standing
  origin: computed
  inputs: {d_b: 13 m, d_f: 10 m, k_br: 0.5, a: 10 m, rho: 1.025 t/m^3, h: 5 m, lambda: 40 m, d_br: 9 m}
  get: [k_5]
  refuse: C Г.2
- id: wall-standing-trough-too-deep
  module: sp38.wall_standing
  origin: computed
  inputs: {d: 6 m, d_f: 6 m, h: 4 m, k_c: 1, k_eta3: 0.8, k_8: 0.6, k_9: 0.5, z_sup: 6 m, rho: 1.025 t/m^3}
  get: [P_xt]
  refuse: T Г.1
- id: wall-standing-top-below-the-base
  module: sp38.wall_standing
  origin: computed
  inputs: {d_b: 13 m, d_f: 10 m, k_br: 0.5, a: 10 m, rho: 1.025 t/m^3, h: 3 m, lambda: 60 m, d_br: 9 m, z_sup: -11 m}
  get: [P_xc]
  refuse: R Г.2
- id: wall-standing-top-far-under-water
  module: sp38.wall_standing
  origin: computed
  inputs: {h: 1 m, k_eta1: 1.2, z_sup: -5 m}
  get: [k_c]
  refuse: F Г.1
- id: wall-standing-too-oblique
  module: sp38.wall_standing
  origin: computed
  inputs: {alpha: 80 deg}
  get: [k_cs]
  refuse: T 2
