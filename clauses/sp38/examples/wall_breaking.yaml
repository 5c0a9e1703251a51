- id: breaking-wave-wall
  module: sp38.wall_breaking
  origin: computed
  inputs: {wave: breaking, h: 3.5 m, lambda: 52 m, d_b: 7 m, d_f: 4.5 m, d_br: 3.5 m, a: 11 m, rho: 1.025 t/m^3}
  expect:
    p_2: {value: 52.79006 kPa, rel: 1.0e-05}
    p_3: {value: 30.56299 kPa, rel: 1.0e-05}
    P_xc: {value: 279.927 kN/m, rel: 1.0e-05}
    mu: {value: 0.77, rel: 1.0e-05}
    P_zc: {value: 129.4342 kN/m, rel: 1.0e-05}
    V_max: {value: 5.460545 m/s, rel: 1.0e-05}
- id: wall-breaking-surf
  module: sp38.wall_breaking
  origin: computed
  inputs: {wave: surf, h: 3 m, lambda: 45 m, d_b: 3.5 m, d_f: 3 m, d_cr: 4 m, a: 8 m, rho: 1.025 t/m^3}
  expect:
    p_2: {value: 45.24862 kPa, rel: 1.0e-05, ref: F 12}
    p_3: {value: 27.6999 kPa, rel: 1.0e-05, ref: F 13}
    P_xc: {value: 191.1457 kN/m, rel: 1.0e-05}
    P_zc: {value: 77.55973 kN/m, rel: 1.0e-05, ref: F 14}
    V_max: {value: 5.19849 m/s, rel: 1.0e-05, ref: F 15}
    eta_c_sur: {value: 4.5 m, rel: 1.0e-05, ref: F 10}
    z: {value: [-3 m, -1 m, 3 m], rel: 1.0e-05}
- id: wall-breaking-wide-base
  module: sp38.wall_breaking
  origin: computed
  inputs: {wave: breaking, d_b: 6 m, d_f: 6 m, a: 12 m}
  expect:
    mu: {value: 1.0, rel: 1.0e-05, ref: R 5.19b}
- id: wall-breaking-high-mound
  module: sp38.wall_breaking
  origin: computed
  inputs: {wave: breaking, d_b: 10 m, d_f: 4 m, a: 12 m}
  expect:
    mu: {value: 0.7, rel: 1.0e-05}
- id: wall-breaking-berm-too-deep
  module: sp38.wall_breaking
  origin: computed
  inputs: {wave: breaking, h: 3 m, lambda: 45 m, d_b: 8 m, d_f: 5 m, d_br: 4 m, rho: 1.025 t/m^3}
  get: [P_xc]
  refuse: R 5.19a
- id: wall-breaking-not-yet-broken
  module: sp38.wall_breaking
  origin: computed
  inputs: {wave: surf, h: 3 m, lambda: 45 m, d_b: 5 m, d_f: 3 m, d_cr: 4 m, rho: 1.025 t/m^3}
  get: [P_xc]
  refuse: R 5.20
- id: uplift-where-the-wave-is-not-surf
  module: sp38.wall_breaking
  origin: computed
  inputs: {wave: surf, p_3: 20 kPa, a: 5 m, d_b: 6 m, d_cr: 5 m}
  expect:
    P_zc: {value: 35 kN/m, ref: F 14}
  warns: [R 5.20]
- id: uplift-where-the-wave-does-not-break
  module: sp38.wall_breaking
  origin: computed
  inputs: {wave: breaking, h: 2 m, p_3: 20 kPa, a: 10 m, d_b: 6 m, d_f: 4 m, d_br: 3 m}
  expect:
    P_zc: {value: 80 kN/m, ref: F 8}
  warns: [R 5.19a]
