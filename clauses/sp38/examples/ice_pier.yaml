- id: pier-round-crushing
  module: sp38.ice_pier
  origin: computed
  inputs: {nose: round, b: 3 m, h_d: 0.8 m, V: 1.2 m/s, A: 20000 m^2, R_c: 1.6 MPa, rho: 1000 kg/m^3, season: spring}
  expect:
    m: {value: 0.83, rel: 1.0e-05, ref: T 17}
    k_b: {value: 2.1035714, rel: 1.0e-05, ref: T 18}
    eps: {value: 0.1 1/s, rel: 1.0e-05}
    k_v: {value: 0.3, rel: 1.0e-05, ref: T 19}
    F_cp: {value: 8.2084685 MN, rel: 1.0e-05, ref: F 50}
    F_bp: {value: 2.0113509 MN, rel: 1.0e-05, ref: F 52}
    F: {value: 2.0113509 MN, rel: 1.0e-05}
    z: {value: 0.32 m, rel: 1.0e-05, ref: R 7.18}

- id: pier-nose-too-sharp
  module: sp38.ice_pier
  origin: computed
  inputs: {nose: triangle, nose_angle: 30 deg}
  get: [m]
  refuse: T 17

- id: wedge-stops-small-floe
  module: sp38.ice_pier
  origin: computed
  inputs: {nose: triangle, nose_angle: 80 deg, b: 2.5 m, h_d: 0.7 m, V: 0.4 m/s, span: 20 m, R_c: 1.5 MPa,
    rho: 1000 kg/m^3, season: winter, structure_class: 2}
  expect:
    m: {value: 0.54, rel: 1.0e-06, ref: T 17}
    gamma: {value: 40 deg, rel: 1.0e-06, ref: R 7.8b}
    A: {value: 1200 m^2, rel: 1.0e-06, ref: R 7.8a}
    F_cp: {value: 0.2544866 MN, rel: 1.0e-06, ref: F 50}
    F_bp: {value: 0.9043071 MN, rel: 1.0e-06, ref: F 52}
    F: {value: 0.2544866 MN, rel: 1.0e-06, ref: R 7.8d}
    z: {value: 0.14 m, rel: 1.0e-06, ref: R 7.18}
    p_thickness: {value: 0.1, rel: 1.0e-06, ref: T 16}

- id: rectangle-in-reservoir
  module: sp38.ice_pier
  origin: computed
  inputs: {nose: rectangle, b: 14 m, h_d: 0.7 m, R_c: 1.5 MPa, structure_class: 3, V_wind: 6 m/s}
  expect:
    V: {value: 0.18 m/s, rel: 1.0e-06, ref: R 7.8c}
    m: {value: 1, rel: 1.0e-06, ref: T 17}
    eps: {value: 0.004285714 1/s, rel: 1.0e-06, ref: T 19}
    k_v: {value: 0.5535714, rel: 1.0e-06, ref: T 19}
    F: {value: 8.544375 MN, rel: 1.0e-06, ref: R 7.8d}
    p_thickness: {value: 1, rel: 1.0e-06, ref: T 16}

- id: frozen-in-round
  module: sp38.ice_pier
  origin: computed
  inputs: {nose: round, b: 2.5 m, h_d: 0.7 m, V: 0.0003 m/s, R_c: 1.5 MPa, frozen: true}
  expect:
    m: {value: 1.26, rel: 1.0e-06, ref: T 17}
    k_v: {value: 0.5793587, rel: 1.0e-06, ref: T 19}
    F: {value: 4.07492 MN, rel: 1.0e-06, ref: R 7.8d}

- id: frozen-in-wedge
  module: sp38.ice_pier
  origin: computed
  inputs: {nose: triangle, frozen: true}
  expect:
    m: {value: 1, rel: 1.0e-06, ref: T 17}
