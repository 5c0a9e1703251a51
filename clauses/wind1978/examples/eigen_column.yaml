- id: column-on-soil
  module: wind1978.eigen_column
  origin: computed
  inputs: {base: soil, H: 30 m, EJ: 12000000 kN*m^2, mu_0: 2.5 t/m, M_s: [2 t, 2 t], x_s: [15 m, 27 m],
    R_soil: 0.25 MPa, J_f: 30 m^4, s: [0, 0.5, 0.8]}
  expect:
    mu: {value: 2.728667 t/m, rel: 0.001, ref: R П2.7c}
    k_phi: {value: 2700000 kN*m, rel: 1.0e-05, ref: R П2.7b}
    T: {value: 0.969915 s, rel: 0.001, ref: F П2.178}
    alpha_1: {value: [0.0, 0.3960033, 0.7518384], abs: 0.003, ref: T П2.17}
    alpha_2: {value: [2.331453, 0.7671574, 0.1417806], abs: 0.012, ref: T П2.18}
    alpha_3: {value: [3.32041, 2.677451, 1.353843], abs: 0.012, ref: T П2.19}
    lambda: {value: 1.667388, rel: 0.0001, ref: C П2.29}
- id: soil-too-weak
  module: wind1978.eigen_column
  origin: computed
  inputs: {base: soil, H: 30 m, EJ: 12000000 kN*m^2, mu: 2.5 t/m, R_soil: 0.05 MPa, J_f: 30 m^4}
  get: [T]
  refuse: T П2.15
- id: fixed-base
  module: wind1978.eigen_column
  origin: computed
  inputs: {base: fixed, H: 30 m, EJ: 12000000 kN*m^2, mu_0: 2.5 t/m}
  expect:
    lambda: {value: 1.875, rel: 1.0e-05, ref: F П2.178}
    T: {value: 0.7341744 s, rel: 1.0e-05}
- id: fixed-base-tables
  module: wind1978.eigen_column
  origin: printed
  note: last rows of tables 17-19
  inputs: {base: fixed, s: [0, 0.3, 0.7, 1]}
  expect:
    alpha_1: {value: [0.0, 0.137, 0.587, 1.0], abs: 0.005}
    alpha_2: {value: [3.516, 2.078, 0.48, 0.0], abs: 0.005}
- id: tables-at-1.3
  module: wind1978.eigen_column
  origin: printed
  inputs: {lambda: 1.3, s: [0.1, 0.5, 0.9]}
  expect:
    alpha_1: {value: [0.079, 0.46, 0.891], abs: 0.003}
    alpha_2: {value: [0.783, 0.292, 0.014], abs: 0.003}
    alpha_3: {value: [1.34, 1.041, 0.27], abs: 0.003}
- id: linked-row
  module: wind1978.eigen_column
  origin: printed
  note: appendix 3, example 6
  inputs: {base: row, H: 28 m, EJ: 11529000 kN*m^2, mu: 3.16 t/m, T_row: 1.8 s}
  expect:
    lambda: {value: 1.2, abs: 0.005, ref: F П2.179}
    T: {value: 1.8 s, abs: 0.005 s}
- id: row-stiffer-than-the-column
  module: wind1978.eigen_column
  origin: computed
  inputs: {base: row, H: 28 m, EJ: 11529000 kN*m^2, mu: 3.16 t/m, T_row: 0.5 s, s: 0.5}
  get: [alpha_2]
  refuse: T П2.17
- id: platform-above-the-top
  module: wind1978.eigen_column
  origin: computed
  inputs: {H: 30 m, mu_0: 2.5 t/m, M_s: [2 t], x_s: [32 m]}
  get: [mu]
  refuse: T П2.16
