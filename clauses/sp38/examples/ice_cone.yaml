- id: cone-sea-ice
  module: sp38.ice_cone
  origin: computed
  inputs: {beta: 55 deg, d: 14 m, d_t: 8 m, h_d: 1.2 m, R_f: 0.5 MPa, rho: 1025 kg/m^3, V: 0.5 m/s, R_c: 2 MPa}
  expect:
    k_h1: {value: 1.8142357, rel: 1.0e-05, ref: T 21}
    k_h2: {value: 0.15288213, rel: 1.0e-05, ref: T 21}
    k_h4: {value: 2.2, rel: 1.0e-05, ref: T 22}
    k_vf: {value: 1.6006944, rel: 1.0e-05, ref: T 23}
    F_hp: {value: 6.8321006 MN, rel: 1.0e-05, ref: F 54}
    F_vp: {value: 4.488648 MN, rel: 1.0e-05, ref: F 55}
    F_hf: {value: 13.008845 MN, rel: 1.0e-05, ref: F 58}

- id: cone-wind-turbine-icefloe
  module: sp38.ice_cone
  origin: public
  note: Ralston's cone in OpenFAST's IceFloe log GLA_proto_flex_IEC; rho and U follow from its ice density and ride-up
  inputs: {beta: 60 deg, d: 5 m, h_d: 1 m, R_f: 0.7 MPa, rho: 1018 kg/m^3, k_vf: 1, U: 0.568 MN}
  expect:
    F_hp: {value: 3.745 MN, abs: 0.04 MN, ref: F 54}

- id: wide-cone-thin-ice
  module: sp38.ice_cone
  origin: computed
  inputs: {beta: 45 deg, d: 30 m, d_t: 18 m, h_d: 0.6 m, R_f: 0.4 MPa, rho: 1025 kg/m^3, V: 0.9 m/s}
  expect:
    k_h1: {value: 2.703315, rel: 1.0e-06, ref: T 21}
    k_h2: {value: 0.03475138, rel: 1.0e-06, ref: T 21}
    k_vf: {value: 2.997266, rel: 1.0e-06, ref: T 23}
    U: {value: 3.475094 MN, rel: 1.0e-06}
    F_hp: {value: 3.905409 MN, rel: 1.0e-06, ref: F 54}
    F_vp: {value: 3.836979 MN, rel: 1.0e-06, ref: F 55}

- id: frozen-in
  module: sp38.ice_cone
  origin: computed
  inputs: {beta: 80 deg, d: 6 m, h_d: 0.6 m, V: 0.01 m/s, R_c: 1.5 MPa}
  expect:
    m: {value: 1.26, rel: 1.0e-06, ref: T 17}
    k_beta_i: {value: 0.9466667, rel: 1.0e-06, ref: T 29}
    F_bp: {value: 8.8452 MN, rel: 1.0e-06, ref: F 52}
    F_hf: {value: 8.373456 MN, rel: 1.0e-06, ref: F 58}

- id: too-flat-for-speed-factor
  module: sp38.ice_cone
  origin: computed
  inputs: {beta: 30 deg, R_f: 0.4 MPa, rho: 1025 kg/m^3, V: 0.9 m/s}
  get: [k_vf]
  refuse: T 23

- id: too-fast
  module: sp38.ice_cone
  origin: computed
  inputs: {beta: 45 deg, R_f: 0.4 MPa, rho: 1025 kg/m^3, V: 2 m/s}
  get: [k_vf]
  refuse: T 23

- id: too-steep
  module: sp38.ice_cone
  origin: computed
  inputs: {beta: 75 deg}
  get: [k_h4]
  refuse: T 22

- id: too-wide
  module: sp38.ice_cone
  origin: computed
  inputs: {d: 60 m, h_d: 0.6 m, R_f: 0.4 MPa, rho: 1025 kg/m^3}
  get: [k_h1]
  refuse: T 21

- id: too-flat-frozen-in
  module: sp38.ice_cone
  origin: computed
  inputs: {beta: 40 deg}
  get: [k_beta_i]
  refuse: T 29

- id: top-wider-than-waterline
  module: sp38.ice_cone
  origin: computed
  inputs: {d: 30 m, d_t: 32 m, h_d: 0.6 m, rho: 1025 kg/m^3}
  get: [U]
  refuse: F 54
