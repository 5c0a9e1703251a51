- id: wall-small-floe
  module: sp38.ice_wall
  origin: computed
  inputs: {b_s: 20 m, h_d: 1 m, V: 0.3 m/s, A: 5000 m^2, R_c: 2.5 MPa, rho: 1020 kg/m^3}
  expect:
    k: {value: 0.5, rel: 1.0e-05, ref: T 20}
    k_v: {value: 0.5, rel: 1.0e-05, ref: T 19}
    F_cw: {value: 1.6664183 MN, rel: 1.0e-05, ref: F 51}
    F_bw: {value: 12.5 MN, rel: 1.0e-05, ref: F 53}
    F: {value: 1.6664183 MN, rel: 1.0e-05}

- id: large-field-crushes
  module: sp38.ice_wall
  origin: computed
  inputs: {b_s: 6 m, h_d: 0.9 m, V: 0.8 m/s, A: 1000000 m^2, R_c: 1.4 MPa, rho: 1000 kg/m^3, season: spring}
  expect:
    k: {value: 0.6952381, rel: 1.0e-06, ref: T 20}
    eps: {value: 0.03333333 1/s, rel: 1.0e-06, ref: T 19}
    k_v: {value: 0.3, rel: 1.0e-06, ref: T 19}
    F_cw: {value: 32.46234 MN, rel: 1.0e-06, ref: F 51}
    F_bw: {value: 1.5768 MN, rel: 1.0e-06, ref: F 53}
    F: {value: 1.5768 MN, rel: 1.0e-06, ref: R 7.8e}
    z: {value: 0.36 m, rel: 1.0e-06, ref: R 7.18}
