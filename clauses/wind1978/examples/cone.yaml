- id: x2-second-mode
  module: wind1978.cone
  origin: printed
  note: Example 2, vortex shedding.
  inputs: {d_cr: 28 m, z_cr: 122 m, alpha_cr: 0.132, T: 4.13 s, taper: 0.05, M_gen: 1710 t}
  expect:
    v_cr: {value: 30.8 m/s, rel: 0.003, ref: F 34}
    beta: {value: 0.087, rel: 0.005, ref: F 36}
    P: {value: 0.152 m, rel: 0.006, ref: F 36}
- id: from-segments
  module: wind1978.cone
  origin: computed
  inputs:
    z: [225 m, 175 m, 125 m, 75 m, 25 m]
    d: [9 m, 11 m, 13 m, 16 m, 20 m]
    alpha: [0.6, -0.1, -0.45, -0.3, -0.05]
    M: [600 t, 900 t, 1400 t, 2200 t, 3500 t]
    T: 1.9 s
    taper: 0.025
    M_mode: [10000 kN*m/m, 40000 kN*m/m, 50000 kN*m/m, 10000 kN*m/m, -80000 kN*m/m]
  expect:
    d_cr: {value: 16 m, rel: 1.0e-05, ref: R 7.9}
    z_cr: {value: 75 m, rel: 1.0e-05, ref: R 7.9}
    alpha_cr: {value: 0.3, rel: 1.0e-05, ref: R 7.9}
    v_cr: {value: 38.27751 m/s, rel: 1.0e-05}
    P: {value: 0.1069367 m, rel: 1.0e-05, ref: F 36}
    y: {value: [64.16201 mm, -10.69367 mm, -48.12151 mm, -32.081 mm, -5.346834 mm], rel: 1.0e-05, ref: F 35}
    M_res: {value: [1069.367 kN*m, 4277.467 kN*m, 5346.834 kN*m, 1069.367 kN*m, -8554.934 kN*m], rel: 1.0e-05,
        ref: F 35}
