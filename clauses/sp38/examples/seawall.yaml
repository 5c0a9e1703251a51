- id: seawall-swash
  module: sp38.seawall
  origin: computed
  inputs: {position: swash, h_br: 1.4 m, lambda: 28 m, d: 1.8 m, a_i: 12 m, a_n: 30 m, rho: 1.025 t/m^3}
  expect:
    p_u: {value: 17.78439 kPa, rel: 1.0e-05, ref: F 17}
    p: {value: 15.65026 kPa, rel: 1.0e-05}
    eta_c: {value: 1.556427 m, rel: 1.0e-05}
- id: seawall-breaking-line
  module: sp38.seawall
  origin: computed
  inputs: {h_br: 1.4 m, lambda: 28 m, d: 1.8 m, rho: 1.025 t/m^3, position: breaking_line, z_1: -1 m}
  expect:
    p: {value: 17.78439 kPa, rel: 1.0e-05, ref: F 17}
    eta_c: {value: 1.768667 m, rel: 1.0e-05, ref: F 18}
    k_zd: {value: 1.0, rel: 1.0e-05, ref: T 5}
- id: seawall-shore
  module: sp38.seawall
  origin: computed
  inputs: {h_br: 1.4 m, lambda: 28 m, d: 1.8 m, rho: 1.025 t/m^3, position: shore, a_l: 3 m, h_run: 1.2 m, ctg_phi: 10,
    z_1: 0.21 m}
  expect:
    a_r: {value: 12 m, rel: 1.0e-05, ref: F 23}
    p: {value: 9.336802 kPa, rel: 1.0e-05, ref: F 21}
    eta_c: {value: 0.92855 m, rel: 1.0e-05, ref: F 22}
    k_zd: {value: 0.825, rel: 1.0e-05}
    dz_r: {value: 0.35 m, rel: 1.0e-05, ref: R 5.32}
    p_r: {value: -7.038675 kPa, rel: 1.0e-05, ref: F 24}
- id: seawall-backwash-far-from-the-water
  module: sp38.seawall
  origin: computed
  inputs: {h_br: 1.4 m, a_l: 4.2 m, z_1: -0.42 m, rho: 1.025 t/m^3}
  expect:
    p_r: {value: -10.55801 kPa, rel: 1.0e-05}
    k_zd: {value: 0.95, rel: 1.0e-05}
- id: seawall-past-the-water-line
  module: sp38.seawall
  origin: computed
  inputs: {h_br: 1.4 m, lambda: 28 m, d: 1.8 m, rho: 1.025 t/m^3, position: swash, a_i: 35 m, a_n: 30 m}
  get: [p]
  refuse: F 19
- id: seawall-beyond-the-run-up
  module: sp38.seawall
  origin: computed
  inputs: {h_br: 1.4 m, lambda: 28 m, d: 1.8 m, rho: 1.025 t/m^3, position: shore, a_l: 15 m, h_run: 1.2 m,
    ctg_phi: 10}
  get: [p]
  refuse: F 21
- id: seawall-top-too-deep
  module: sp38.seawall
  origin: computed
  inputs: {h_br: 1 m, z_1: 0.8 m}
  get: [k_zd]
  refuse: T 5
