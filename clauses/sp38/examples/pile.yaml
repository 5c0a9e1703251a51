- id: pile-third-order-wave
  module: sp38.pile
  origin: computed
  inputs: {b: 1.2 m, h: 5 m, lambda: 75 m, d: 15 m, beta_i: 1, beta_v: 1, rho: 1.025 t/m^3}
  expect:
    k_v: {value: 1.0, rel: 0.003, ref: T Е.1}
    eta_c: {value: 2.985167 m, rel: 0.003}
    alpha_i: {value: 0.8975927, rel: 0.003, ref: C Е.2}
    alpha_v: {value: 1.718825, rel: 0.003, ref: C Е.2}
    Q_i_max: {value: 51.03811 kN, rel: 0.003, ref: F Е.2}
    Q_v_max: {value: 43.20804 kN, rel: 0.003, ref: F Е.3}
    Q_max: {value: 65.04307 kN, rel: 0.003}
    z_Q_max: {value: 4.263182 m, rel: 0.003}
- id: pile-too-wide
  module: sp38.pile
  origin: computed
  inputs: {b: 30 m, h: 4 m, lambda: 60 m, alpha_i: 0.95, beta_i: 1, rho: 1.025 t/m^3}
  get: [Q_i_max]
  refuse: R Е.1a
- id: pile-both-components
  module: sp38.pile
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {b: 1.2 m, h: 5 m, lambda: 75 m, d: 15 m, beta_i: 1, beta_v: 0.7, z: 4 m, rho: 1.025 t/m^3}
  expect:
    governs: {value: both}
    k_v: {value: 1.0, rel: 0.0001, ref: T Е.1}
    Q_max: {value: 58.29878 kN, rel: 0.0001}
    z_Q_max: {value: 4.810695 m, rel: 0.0001}
    q: {value: 3.693959 kN/m, rel: 0.0001, ref: F Е.6}
    delta_d: {value: 0.4851665 m, rel: 0.0001, ref: F Е.10}
- id: pile-inertia-governs
  module: sp38.pile
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {b: 9 m, h: 5 m, lambda: 75 m, d: 15 m, beta_i: 1, beta_v: 0.7, z: 4 m, rho: 1.025 t/m^3}
  expect:
    governs: {value: inertia}
    k_v: {value: 0.954, rel: 0.0001, ref: T Е.1}
    Q_max: {value: 2738.833 kN, rel: 0.0001}
    z_Q_max: {value: 5.908283 m, rel: 0.0001}
    q: {value: 196.3492 kN/m, rel: 0.0001, ref: F Е.6}
    delta_d: {value: 0.4851665 m, rel: 0.0001, ref: F Е.10}
- id: pile-drag-governs
  module: sp38.pile
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {b: 0.12 m, h: 5 m, lambda: 75 m, d: 15 m, beta_i: 1, beta_v: 0.7, z: 4 m, rho: 1.025 t/m^3}
  expect:
    governs: {value: drag}
    k_v: {value: 1.0, rel: 0.0001, ref: T Е.1}
    Q_max: {value: 3.024563 kN, rel: 0.0001}
    z_Q_max: {value: 2.894613 m, rel: 0.0001}
    q: {value: 0.15803 kN/m, rel: 0.0001, ref: F Е.6}
    delta_d: {value: 0.4851665 m, rel: 0.0001, ref: F Е.10}
- id: pile-given-position
  module: sp38.pile
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {b: 1.2 m, h: 5 m, lambda: 75 m, d: 15 m, beta_i: 1, beta_v: 0.7, rho: 1.025 t/m^3, xi: 0.3, z: 3 m}
  expect:
    Q: {value: 34.667 kN, rel: 0.0001, ref: F Е.1}
    q: {value: 2.918808 kN/m, rel: 0.0001}
    eta: {value: -1.042934 m, rel: 0.0001, ref: F Е.9}
    Q_max: {value: 58.29878 kN, rel: 0.0001}
    z_Q_max: {value: 4.810695 m, rel: 0.0001}
- id: pile-chart-readings
  module: sp38.pile
  origin: computed
  note: The chart readings are made up.
  inputs: {b: 2 m, h: 3 m, lambda: 80 m, d: 6 m, beta_i: 1, beta_v: 1, alpha_i: 0.6, alpha_v: 3, delta_i: 0.7,
    delta_v: 0.6, mu_i: 0.9, zeta_i: 0.03, mu_v: 1.1, zeta_v: 0.02, rho: 1.025 t/m^3}
  expect:
    Q_max: {value: 66.95194 kN, rel: 1.0e-05}
    z_Q_i: {value: 2.16 m, rel: 1.0e-05, ref: F Е.12}
    z_Q_v: {value: 1.76 m, rel: 1.0e-05, ref: F Е.13}
    z_Q_max: {value: 1.997799 m, rel: 1.0e-05, ref: F Е.11}
- id: pile-measured-coefficients
  module: sp38.pile
  origin: computed
  inputs: {a: 1.5 m, b: 1 m, C_i: 1.8, C_v: 1.1}
  expect:
    beta_i: {value: 1.35, rel: 1.0e-05, ref: F Е.4}
    beta_v: {value: 1.1, rel: 1.0e-05, ref: F Е.5}
- id: pile-oblique
  module: sp38.pile
  origin: computed
  note: The chart readings are made up.
  inputs: {skew: 30 deg, beta_i1: 1.2, beta_i2: 0.9, beta_v1: 0.6, beta_v2: 1.5}
  expect:
    beta_i: {value: 1.1, rel: 1.0e-05, ref: R Е.1c}
    beta_v: {value: 0.9, rel: 1.0e-05}
- id: pile-beyond-third-order
  module: sp38.pile
  origin: computed
  inputs: {b: 2 m, h: 3 m, lambda: 80 m, d: 6 m, beta_i: 1, beta_v: 1, rho: 1.025 t/m^3}
  get: [Q_max]
  refuse: C Е.2
- id: pile-below-the-bed
  module: sp38.pile
  origin: computed
  inputs: {b: 1.2 m, h: 5 m, lambda: 75 m, d: 15 m, beta_i: 1, beta_v: 0.7, rho: 1.025 t/m^3, z: 16 m}
  get: [q]
  refuse: C Е.5
- id: pile-drag-dropped-near-the-limit
  module: sp38.pile
  origin: computed
  inputs: {Q_i_max: 100 kN, Q_v_max: 50 kN}
  expect:
    Q_max: {value: 100 kN, ref: R Е.1b}
  warns: [R Е.1b]
- id: pile-too-long-along-the-ray
  module: sp38.pile
  origin: computed
  inputs: {a: 30 m, b: 6 m, lambda: 60 m}
  expect:
    k_v: 0.97
  warns: [R Е.1a]
