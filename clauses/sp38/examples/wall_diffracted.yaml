- id: diffracted-wave-wall
  module: sp38.wall_diffracted
  origin: computed
  inputs: {h_dif: 1.6 m, lambda: 60 m, d: 11 m, d_f: 9 m, l: 21 m, rho: 1.025 t/m^3}
  expect:
    k_l: {value: 0.805, rel: 1.0e-05, ref: T Г.2}
    eta_max: {value: 0.8409467 m, rel: 1.0e-05, ref: F Г.2}
    p_2c: {value: 6.144139 kPa, rel: 1.0e-05, ref: F Г.3}
    P_xc: {value: 46.48534 kN/m, rel: 1.0e-05}
    P_xt: {value: -43.43313 kN/m, rel: 1.0e-05}
- id: wall-diffracted-short-section
  module: sp38.wall_diffracted
  origin: computed
  inputs: {h_dif: 1.2 m, lambda: 60 m, d: 10 m, d_f: 8 m, l: 4 m, rho: 1.025 t/m^3}
  expect:
    k_l: {value: 0.98, rel: 1.0e-05}
    eta_t: {value: 0.575856 m, rel: 1.0e-05, ref: F Г.6}
    p_3c: {value: 3.601738 kPa, rel: 1.0e-05, ref: F Г.4}
    p_3t: {value: -3.787546 kPa, rel: 1.0e-05, ref: F Г.7}
    P_xc: {value: 38.8761 kN/m, rel: 1.0e-05}
    P_xt: {value: -36.75792 kN/m, rel: 1.0e-05}
    p_c: {value: [0 kPa, 5.674569 kPa, 3.601738 kPa], rel: 1.0e-05}
    p_t: {value: [0 kPa, -5.674569 kPa, -3.787546 kPa], rel: 1.0e-05}
- id: wall-diffracted-deep-water
  module: sp38.wall_diffracted
  origin: computed
  inputs: {h_dif: 1.2 m, lambda: 30 m, d: 14 m, d_f: 12 m, l: 15 m, rho: 1.025 t/m^3}
  expect:
    k_l: {value: 0.64, rel: 1.0e-05}
    eta_t: {value: 0.5620862 m, rel: 1.0e-05, ref: F Г.6}
    p_3c: {value: 0.4075482 kPa, rel: 1.0e-05, ref: F Г.4}
    p_3t: {value: -0.4130583 kPa, rel: 1.0e-05, ref: F Г.7}
    P_xc: {value: 17.43126 kN/m, rel: 1.0e-05}
    P_xt: {value: -16.27752 kN/m, rel: 1.0e-05}
    p_c: {value: [0 kPa, 3.617227 kPa, 0 kPa], rel: 1.0e-05}
    p_t: {value: [0 kPa, -3.617227 kPa, 0 kPa], rel: 1.0e-05}
- id: wall-diffracted-deep-water-shallow-base
  module: sp38.wall_diffracted
  origin: computed
  inputs: {h_dif: 1.2 m, lambda: 30 m, d: 14 m, d_f: 7 m, l: 24 m, rho: 1.025 t/m^3}
  expect:
    k_l: {value: 0.26, rel: 1.0e-05}
    eta_t: {value: 0.5620862 m, rel: 1.0e-05, ref: F Г.6}
    p_3c: {value: 0.1655664 kPa, rel: 1.0e-05, ref: F Г.4}
    p_3t: {value: -0.1678049 kPa, rel: 1.0e-05, ref: F Г.7}
    P_xc: {value: 6.754895 kN/m, rel: 1.0e-05}
    P_xt: {value: -6.264435 kN/m, rel: 1.0e-05}
    p_c: {value: [0 kPa, 1.469499 kPa, 0.3265552 kPa], rel: 1.0e-05}
    p_t: {value: [0 kPa, -1.469499 kPa, -0.3483085 kPa], rel: 1.0e-05}
- id: wall-diffracted-section-too-long
  module: sp38.wall_diffracted
  origin: computed
  inputs: {l: 50 m, lambda: 60 m}
  get: [k_l]
  refuse: R Г.4
