- id: round-platform
  module: sp38.iceberg
  origin: computed
  inputs: {voids: 0.25, alpha: 70 deg, h_u: 8 m, psi: 0.1, rho: 1025 kg/m^3, rho_i: 900 kg/m^3, nose: round, k_b: 2.2,
    k_v: 0.5, R_c: 3 MPa, b: 25 m, F_k: 300 MN, P_collision: 0.0003}
  expect:
    k_f: {value: 0.75, rel: 1.0e-06, ref: T 33}
    k_alpha: {value: 0.7666667, rel: 1.0e-06, ref: T 34}
    gamma_e: {value: 1.103625 kN/m^3, rel: 1.0e-06, ref: F 112}
    F_u: {value: 328.68 MN, rel: 1.0e-06, ref: F 110}
    F: {value: 628.68 MN, rel: 1.0e-06, ref: F 109}
    credible: {value: true, ref: R 7.33}

- id: too-hollow
  module: sp38.iceberg
  origin: computed
  inputs: {voids: 0.6}
  get: [k_f]
  refuse: T 33

- id: angle-past-table
  module: sp38.iceberg
  origin: computed
  inputs: {alpha: 100 deg}
  get: [k_alpha]
  refuse: T 34

- id: ice-heavier-than-water
  module: sp38.iceberg
  origin: computed
  inputs: {psi: 0.1, rho: 1025 kg/m^3, rho_i: 1100 kg/m^3}
  get: [gamma_e]
  refuse: F 112

- id: underwater-part-not-given
  module: sp38.iceberg
  origin: computed
  inputs: {voids: 0.25, h_u: 8 m, nose: round, k_b: 2.2, k_v: 0.5, R_c: 3 MPa, b: 25 m}
  get: [F]
  refuse: F 111
