- id: stopped-field
  module: sp38.ice_stopped
  origin: computed
  inputs: {V_max: 1.5 m/s, V_wmax: 20 m/s, h_d: 0.8 m, i: 0.0002, river_width: 150 m, A: 13500 m^2, rho: 1000 kg/m^3,
    b_s: 30 m, R_c: 1.5 MPa}
  expect:
    p_mu: {value: 1.125e-05 MPa, rel: 1.0e-05, ref: F 70}
    p_v: {value: 2e-06 MPa, rel: 1.0e-05, ref: F 71}
    p_i: {value: 1.475424e-06 MPa, rel: 1.0e-05, ref: F 72}
    p_mua: {value: 8e-06 MPa, rel: 1.0e-05, ref: F 73}
    F_s: {value: 0.30679322 MN, rel: 1.0e-05, ref: F 69}
    F: {value: 0.30679322 MN, rel: 1.0e-05}

- id: crushing-governs
  module: sp38.ice_stopped
  origin: computed
  inputs: {V_max: 2 m/s, V_wmax: 25 m/s, h_d: 0.5 m, i: 0.0005, L_m: 900 m, A: 250000 m^2, rho: 1000 kg/m^3, b_s: 12 m,
    R_c: 1.2 MPa}
  expect:
    F_s: {value: 8.979115 MN, rel: 1.0e-06, ref: F 69}
    F: {value: 0.3024 MN, rel: 1.0e-06, ref: R 7.20b}
