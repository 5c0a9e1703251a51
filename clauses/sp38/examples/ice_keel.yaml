- id: first-year-ridge
  module: sp38.ice_keel
  origin: computed
  inputs: {h_k: 9 m, b_k: 12 m, phi_k: 18 deg, c_k: 0.025 MPa, n: 0.3, rho: 1025 kg/m^3, rho_i: 900 kg/m^3, F_c: 23 MN}
  expect:
    mu: {value: 1.376382, rel: 1.0e-06, ref: F Р.3}
    gamma_e: {value: 0.858375 kN/m^3, rel: 1.0e-06, ref: F Р.4}
    F_k: {value: 9.250606 MN, rel: 1.0e-06, ref: F Р.2}
    F_R: {value: 32.25061 MN, rel: 1.0e-06, ref: F Р.1}

- id: ice-heavier-than-water
  module: sp38.ice_keel
  origin: computed
  inputs: {n: 0.3, rho: 1025 kg/m^3, rho_i: 1100 kg/m^3}
  get: [gamma_e]
  refuse: F Р.4
