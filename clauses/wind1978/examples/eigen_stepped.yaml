- id: stepped-column-period
  module: wind1978.eigen_stepped
  origin: printed
  note: appendix 3, example 5
  inputs: {M: [85.7 t, 88.3 t, 155.5 t, 231.8 t, 133 t, 18.1 t, 40.7 t], y: [0.00227 m/kN, 0.00179 m/kN,
    0.001345 m/kN, 0.000917 m/kN, 0.000518 m/kN, 0.000233 m/kN, 0.000139 m/kN], y_0: 0.002517 m/kN}
  expect:
    T: {value: 4.4 s, rel: 0.005, ref: F П2.181}
- id: on-a-pedestal
  module: wind1978.eigen_stepped
  origin: printed
  note: appendix 3, example 5, table 14
  inputs: {base: soil, pedestal: true, k_phi: 21500000 kN*m, H: 70.2 m, z: [65.2 m, 55.2 m, 45.2 m, 35.2 m, 25.2 m,
    15.2 m, 9.7 m], M: [85.7 t, 88.3 t, 155.5 t, 231.8 t, 133 t, 18.1 t, 40.7 t], y_fixed: [0.001383 m/kN,
    0.001038 m/kN, 0.000728 m/kN, 0.000435 m/kN, 0.000171 m/kN, 2e-05 m/kN, 0 m/kN], y_0_fixed: 0.001563 m/kN,
    h_p: 9.2 m, h_c: 8.2 m, H_a: 61 m, E: 26500 MPa, F_c: 0.16 m^2, J_c: 0.00213 m^4, y_c: [1.2 m, 1.2 m, -1.2 m,
    -1.2 m, 1.7 m, -1.7 m, 0 m, 0 m]}
  expect:
    y: {value: [0.00227 m/kN, 0.00179 m/kN, 0.001345 m/kN, 0.000917 m/kN, 0.000518 m/kN, 0.000233 m/kN,
      0.000139 m/kN], rel: 0.005, ref: R П2.7f}
    y_0: {value: 0.002517 m/kN, rel: 0.005}
    T: {value: 4.4 s, rel: 0.005}
- id: fixed-base
  module: wind1978.eigen_stepped
  origin: computed
  inputs: {base: fixed, pedestal: false, M: [20 t, 30 t], y_fixed: [0.0006 m/kN, 0.0001 m/kN], y_0_fixed: 0.001 m/kN}
  expect:
    alpha: {value: [0.6, 0.1], rel: 1.0e-05}
    T: {value: 0.5441398 s, rel: 1.0e-05}
- id: below-the-posts
  module: wind1978.eigen_stepped
  origin: computed
  inputs: {base: fixed, pedestal: true, z: 4 m, y_fixed: 0 m/kN, h_p: 9 m, h_c: 8 m, H_a: 60 m, E: 26500 MPa,
    F_c: 0.16 m^2, J_c: 0.002 m^4, y_c: [1 m, -1 m]}
  get: [y]
  refuse: R П2.7f
