- id: x3-asymmetric-suburban
  module: wind1978.asymmetric
  origin: printed
  covers: [X 3]
  note: Example 3, which works with m = 0.56 and k = 1.72, both rounded.
  inputs:
    H: 90 m
    B: 54 m
    z: 90 m
    region: 1
    c: 1.2
    b_12: 0
    mu: 580 t/m
    J: 214000 t*m
    omega: [1.67 1/s, 2.17 1/s, 3.87 1/s]
    k_2: [0.66, 11.45, -7.29]
    k_3: [0.092 1/m, 0.32 1/m, 0.54 1/m]
    M: [3150000 t, 3080000 t, 3100000 t]
    terrain: suburban
    nu_11: 0.4
    nu_22: 0.4
    nu_33: 0.4
    nu_12: 0.35
    nu_13: 0.35
    nu_23: 0.35
  expect:
    A: {value: [1.41, 14.04, -2.92], rel: 0.005, ref: F 16}
    C: {value: 1244 kN, rel: 0.02, ref: F 16}
    y_d: {value: 5.73 mm, rel: 0.02, ref: F 16}
    w_d: {value: 16.6 kN/m, rel: 0.015, ref: F 17}
    M_t: {value: 122 kN*m/m, rel: 0.02, ref: F 19}
- id: from-the-table
  module: wind1978.asymmetric
  origin: computed
  inputs:
    region: 2
    terrain: open
    kind: building
    H: 70 m
    B: 84 m
    z: 56 m
    c: 1.2
    mu: 500 t/m
    J: 300000 t*m
    b_12: 0.4
    omega: [2.1 1/s, 2.3 1/s, 3.4 1/s]
    k_1: [1.0, 0.3, -0.2]
    k_2: [0.2, 1.0, -0.6]
    k_3: [0.004 1/m, 0.012 1/m, 0.04 1/m]
  expect:
    nu_11: {value: 0.3690217, rel: 1.0e-05, ref: T 14}
    nu_12: {value: 0.3512872, rel: 1.0e-05, ref: T 14}
    nu_13: {value: 0.34, rel: 1.0e-05, ref: T 14}
    nu_22: {value: 0.3631067, rel: 1.0e-05, ref: T 14}
    nu_23: {value: 0.34, rel: 1.0e-05, ref: T 14}
    nu_33: {value: 0.3474786, rel: 1.0e-05, ref: T 14}
    M: {value: [12245.33 t, 13724.67 t, 15866.67 t], rel: 1.0e-05, ref: F 16}
    y_d: {value: 9.829895 mm, rel: 1.0e-05, ref: F 16}
    w_d: {value: 26.28677 kN/m, rel: 1.0e-05, ref: F 17}
    M_t: {value: 135.8548 kN*m/m, rel: 1.0e-05, ref: F 19}
- id: too-narrow
  module: wind1978.asymmetric
  origin: computed
  inputs: {region: 2, kind: building, H: 70 m, B: 20 m, omega: [2.1 1/s, 2.3 1/s, 3.4 1/s]}
  get: [nu_12]
  refuse: T 14
- id: above-the-roof
  module: wind1978.asymmetric
  origin: computed
  inputs: {H: 90 m, z: 91 m, C: 1000 kN, mu: 500 t/m, D_2: 1e-5 1/t}
  get: [w_d]
  refuse: F 16
