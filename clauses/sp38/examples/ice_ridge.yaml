- id: ridge-vertical-pier
  module: sp38.ice_ridge
  origin: computed
  inputs: {structure: pier, m: 0.83, b: 12 m, beta: 90 deg, f: 0.15, h_t: 0.5 m, phi_u: 35 deg, alpha_u: 30 deg,
    c_u: 0.004 MPa, psi_u: 0.5, rho_i: 900 kg/m^3, rho: 1025 kg/m^3, h_c: 2 m, r_c: 0.8, R_c: 1.8 MPa, V: 0.3 m/s,
    h_k: 10 m, phi_k: 18 deg, c_k: 0.025 MPa, psi_k: 0.35}
  expect:
    h_u: {value: 2.3337609 m, rel: 1.0e-05, ref: F 97}
    k_uphi: {value: 1.2412316, rel: 1.0e-05, ref: F 98}
    k_uc: {value: 2.4371287, rel: 1.0e-05, ref: F 99}
    k_k: {value: 2.3051875, rel: 1.0e-05, ref: F 107}
    F_uh: {value: 0.29401717 MN, rel: 1.0e-05, ref: F 95}
    F_uv: {value: -0.056101217 MN, rel: 1.0e-05, ref: F 96}
    F_ch: {value: 23.41909 MN, rel: 1.0e-05}
    F_kh0: {value: 5.5258982 MN, rel: 1.0e-05, ref: F 105}
    F_kh: {value: 5.5258982 MN, rel: 1.0e-05}
    F_rh: {value: 29.239006 MN, rel: 1.0e-05, ref: F 94}

- id: sloping-wall
  module: sp38.ice_ridge
  origin: computed
  inputs: {structure: wall, b: 40 m, beta: 65 deg, f: 0.1, h_t: 0.8 m, phi_u: 35 deg, c_u: 0.003 MPa, rho_i: 910 kg/m^3,
    rho: 1025 kg/m^3, h_c: 2.4 m, R_c: 2 MPa, V: 0.2 m/s, h_k: 12 m, phi_k: 20 deg, c_k: 0.03 MPa, psi_k: 0.3}
  expect:
    h_u: {value: 2.556507 m, rel: 1.0e-06, ref: F 97}
    k_uphi: {value: 0.666115, rel: 1.0e-06, ref: F 98}
    k_uc: {value: 1.659541, rel: 1.0e-06, ref: F 99}
    k_k: {value: 1.787735, rel: 1.0e-06, ref: F 107}
    F_uh: {value: 0.5331273 MN, rel: 1.0e-06, ref: F 95}
    F_uv: {value: 0.1646814 MN, rel: 1.0e-06, ref: F 96}
    F_ch: {value: 63.30182 MN, rel: 1.0e-06}
    F_cv: {value: 22.15484 MN, rel: 1.0e-06, ref: F 104}
    F_kh: {value: 15.06847 MN, rel: 1.0e-06, ref: R 7.32b}
    F_kv: {value: 3.691229 MN, rel: 1.0e-06, ref: F 106}
    F_rh: {value: 78.90342 MN, rel: 1.0e-06, ref: F 94}
    F_rv: {value: 26.01075 MN, rel: 1.0e-06, ref: F 94}
    z_u: {value: 0.852169 m, rel: 1.0e-06, ref: R 7.30}
    z_c: {value: 1.2 m, rel: 1.0e-06, ref: R 7.31}
    z_k: {value: 3.168 m, rel: 1.0e-06, ref: R 7.32a}

- id: keel-capped-on-wedge
  module: sp38.ice_ridge
  origin: computed
  inputs: {structure: pier, b: 8 m, beta: 85 deg, f: 0.1, rho_i: 910 kg/m^3, rho: 1025 kg/m^3, h_c: 2.4 m, R_c: 2 MPa,
    V: 0.2 m/s, h_k: 12 m, phi_k: 20 deg, c_k: 0.03 MPa, psi_k: 0.3, nose: triangle, nose_angle: 60 deg, b_k: 10 m}
  expect:
    F_ch: {value: 14.01556 MN, rel: 1.0e-06}
    F_kh0: {value: 5.526987 MN, rel: 1.0e-06, ref: F 105}
    F_kh: {value: 5.4144 MN, rel: 1.0e-06, ref: R 7.32b}
    F_kv: {value: -0.4627906 MN, rel: 1.0e-06, ref: F 106}

- id: face-too-flat
  module: sp38.ice_ridge
  origin: computed
  inputs: {beta: 35 deg, f: 0.1, phi_k: 20 deg}
  get: [k_k]
  refuse: R 7.29

- id: layer-on-too-flat-face
  module: sp38.ice_ridge
  origin: computed
  inputs: {structure: wall, b: 40 m, beta: 35 deg, h_c: 2.4 m, R_c: 2 MPa, V: 0.2 m/s}
  get: [F_ch]
  refuse: R 7.29

- id: sail-too-steep
  module: sp38.ice_ridge
  origin: computed
  inputs: {beta: 65 deg, f: 0.1, phi_u: 35 deg, alpha_u: 38 deg}
  get: [k_1]
  refuse: F 100

- id: keel-within-layer
  module: sp38.ice_ridge
  origin: computed
  inputs: {b: 40 m, beta: 65 deg, f: 0.1, rho_i: 910 kg/m^3, rho: 1025 kg/m^3, h_c: 2.4 m, h_k: 2 m, phi_k: 20 deg,
    c_k: 0.03 MPa, psi_k: 0.3}
  get: [F_kh0]
  refuse: F 105

- id: ice-heavier-than-water
  module: sp38.ice_ridge
  origin: computed
  inputs: {b: 40 m, beta: 65 deg, f: 0.1, rho_i: 1100 kg/m^3, rho: 1025 kg/m^3, h_c: 2.4 m, h_k: 12 m, phi_k: 20 deg,
    c_k: 0.03 MPa, psi_k: 0.3}
  get: [F_kh0]
  refuse: F 105
