- id: pile-breaking-force
  module: sp38.pile_breaking
  origin: computed
  note: The chart readings are made up.
  inputs: {D: 1.5 m, d_cr: 5 m, h_sur: 3.2 m, eta_c_sur: 2.5 m, delta_i_cr: 0.15, delta_v_cr: 0.3, eps_i_cr: 0.2,
    eps_v_cr: 0.25, rho: 1.025 t/m^3}
  expect:
    d_t: {value: 4.3 m, rel: 1.0e-05, ref: F Е.17}
    Q_i_cr: {value: 39.98046 kN, rel: 1.0e-05, ref: F Е.15}
    Q_cr: {value: 98.35119 kN, rel: 1.0e-05, ref: F Е.14}
    q_cr: {value: 18.41979 kN/m, rel: 1.0e-05, ref: F Е.18}
- id: pile-breaking-too-thick
  module: sp38.pile_breaking
  origin: computed
  inputs: {D: 2.5 m, d_cr: 5 m, h_sur: 3.2 m, eta_c_sur: 2.5 m, delta_i_cr: 0.15, delta_v_cr: 0.3, rho: 1.025 t/m^3}
  get: [Q_cr]
  refuse: R Е.6
