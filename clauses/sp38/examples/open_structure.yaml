- id: pile-row-along-the-ray
  module: sp38.open_structure
  origin: computed
  inputs: {D: 1 m, h: 4 m, lambda: 60 m, d: 14 m, beta_i: 1, beta_v: 0.7, x: [0 m, 8 m, 16 m], l_t: 2 m, l_l: 8 m,
    T_c: 0.9 s, T_mean: 6 s, rho: 1.025 t/m^3}
  expect:
    psi_t: {value: 1.15, rel: 0.003, ref: T Е.5}
    psi_l: {value: 1.0, rel: 0.003, ref: T Е.5}
    k_d: {value: 1.175, rel: 0.003, ref: T Е.6}
    Q_static: {value: 87.03642 kN, rel: 0.003, ref: R Е.17}
    Q_dyn: {value: 102.2678 kN, rel: 0.003, ref: R Е.19}
- id: open-structure-close-group
  module: sp38.open_structure
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {D: 4.5 m, h: 4 m, lambda: 60 m, d: 14 m, beta_i: 1, beta_v: 0.7, x: [0 m, 0 m, 7.875 m, 7.875 m],
    l_t: 6.1875 m, l_l: 7.875 m, T_c: 0.03 s, T_mean: 6 s, rho: 1.025 t/m^3}
  expect:
    psi_t: {value: 1.4125, rel: 0.0001}
    psi_l: {value: 0.89, rel: 0.0001}
    k_d: {value: 1.0, rel: 0.0001}
    Q_static: {value: 2695.364 kN, rel: 0.0001}
- id: open-structure-measured-coefficient
  module: sp38.open_structure
  origin: computed
  inputs: {D: 1 m, C_i: 1.8}
  expect:
    beta_i: {value: 0.9, rel: 1.0e-05, ref: F Е.4}
- id: open-structure-member-vertical
  module: sp38.open_structure
  origin: computed
  inputs: {tilt: 10 deg}
  expect:
    counts_as: {value: vertical, ref: R Е.18}
- id: open-structure-member-inclined
  module: sp38.open_structure
  origin: computed
  inputs: {tilt: 45 deg}
  expect:
    counts_as: {value: inclined, ref: R Е.18}
- id: open-structure-member-horizontal
  module: sp38.open_structure
  origin: computed
  inputs: {tilt: 80 deg}
  expect:
    counts_as: {value: horizontal, ref: R Е.18}
- id: open-structure-too-close
  module: sp38.open_structure
  origin: computed
  inputs: {D: 1 m, lambda: 60 m, l_t: 1.1 m}
  get: [psi_t]
  refuse: T Е.5
- id: open-structure-too-close-along-the-ray
  module: sp38.open_structure
  origin: computed
  inputs: {D: 1 m, lambda: 60 m, l_l: 1.1 m}
  get: [psi_l]
  refuse: T Е.5
- id: open-structure-too-flexible
  module: sp38.open_structure
  origin: computed
  inputs: {T_c: 2.4 s, T_mean: 6 s, Q_static: 100 kN}
  get: [Q_dyn]
  refuse: R Е.19
