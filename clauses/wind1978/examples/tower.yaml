- id: x1-lattice-tower
  module: wind1978.tower
  origin: printed
  covers: [X 1]
  note: Example 1. Its k skips the 200 m column of table 2, so k is given.
  inputs:
    region: 2
    kind: tall
    terrain: open
    form: tower
    mode: 1
    T: 1.84 s
    delta: 0.15
    h: [15 m, 10 m, 12 m, 17 m, 18 m, 18 m, 22.5 m, 27 m, 27 m, 13.5 m]
    M: [10.7 t, 10.7 t, 10.7 t, 18.35 t, 25.28 t, 32.62 t, 40.77 t, 84.61 t, 94.8 t, 100.92 t]
    S: [28.77 m^2, 19.18 m^2, 28.25 m^2, 59.58 m^2, 87.71 m^2, 113.85 m^2, 186.19 m^2, 308.52 m^2, 421.9 m^2,
        259.93 m^2]
    c: [0.284, 0.284, 0.227, 0.193, 0.173, 0.162, 0.131, 0.131, 0.099, 0.131]
    alpha: [0.822, 0.553, 0.382, 0.243, 0.143, 0.0814, 0.0412, 0.0158, 0.0053, 0.0002]
    k: [2.39, 2.34, 2.296, 2.238, 2.168, 2.091, 1.916, 1.69, 1.355, 1]
  expect:
    Q_c: {value: [6.835 kN, 4.461 kN, 5.153 kN, 9.006 kN, 11.515 kN, 13.496 kN, 16.356 kN, 23.907 kN, 19.802
            kN, 11.918 kN], rel: 0.002, ref: F 5}
    xi: {value: 1.85, rel: 0.02, ref: C 6}
    nu: {value: 0.53, rel: 0.015, ref: T 8}
    Q_gen: {value: 6.512 kN, rel: 0.005, ref: F 10}
    M_gen: {value: 13.973 t, rel: 0.002, ref: F 10}
    Q_d: {value: [4.018 kN, 2.707 kN, 1.867 kN, 2.033 kN, 1.661 kN, 1.215 kN, 0.759 kN, 0.614 kN, 0.232 kN, 0.01
            kN], rel: 0.035, abs: 0.01 kN, ref: F 9}
- id: x2-chimney
  module: wind1978.tower
  origin: printed
  covers: [X 2]
  note: Example 2, along the wind. Areas come from the diameters on its figure; c = 0.7 fits the legible columns.
  inputs:
    region: 5
    kind: chimney
    terrain: open
    form: tower
    mode: 1
    T: 12.15 s
    delta: 0.3
    h: [45 m, 45 m, 45 m, 45 m, 45 m, 45 m, 45 m, 45 m, 55 m]
    M: [1112 t, 1233 t, 1575 t, 2318 t, 3281 t, 4500 t, 6116 t, 8105 t, 11327 t]
    c: 0.7
    S: [472.5 m^2, 533.25 m^2, 654.75 m^2, 776.25 m^2, 897.75 m^2, 1059.75 m^2, 1262.25 m^2, 1485 m^2, 2145
          m^2]
    alpha: [0.87, 0.63, 0.43, 0.27, 0.16, 0.089, 0.043, 0.017, 0.0038]
  expect:
    n: {value: 1.5, rel: 1.0e-06, ref: R 2.2}
    xi: {value: 2.29, rel: 0.005}
    Q_gen: {value: 801.5 kN, rel: 0.01, ref: F 10}
    M_gen: {value: 1924.7 t, rel: 0.002, ref: F 10}
    Q_p: {value: [1768 kN, 1765 kN, 1903 kN, 2049 kN, 2125 kN, 2202 kN, 2265 kN, 2184 kN, 2191 kN], rel: 0.02}
- id: x5-vessel
  module: wind1978.tower
  origin: printed
  covers: [X 5]
  note: Example 5, along the wind.
  inputs:
    region: 3
    kind: tall
    terrain: open
    form: tower
    mode: 1
    delta: 0.15
    H: 67.2 m
    z: [62.2 m, 52.2 m, 42.2 m, 32.2 m, 22.2 m, 12.2 m, 3.6 m]
    M: [85.7 t, 88.3 t, 155.5 t, 231.8 t, 133 t, 18.1 t, 40.7 t]
    y_0: 2.517 mm/kN
    y: [2.27 mm/kN, 1.79 mm/kN, 1.345 mm/kN, 0.917 mm/kN, 0.518 mm/kN, 0.233 mm/kN, 0.139 mm/kN]
    Q_c: [18.57 kN, 17.55 kN, 27.45 kN, 25.03 kN, 13.47 kN, 11.08 kN, 14.52 kN]
  expect:
    T: {value: 4.4 s, rel: 0.005}
    xi: {value: 2.4, rel: 0.01, ref: C 6}
    nu: {value: 0.74, rel: 0.02, ref: T 8}
    Q_gen: {value: 27.73 kN, rel: 0.01, ref: F 10}
    M_gen: {value: 195.3 t, rel: 0.003, ref: F 10}
    Q_p: {value: [49.48 kN, 43.4 kN, 62.9 kN, 60.19 kN, 26.49 kN, 14.95 kN, 19.61 kN], rel: 0.02}
- id: steel-stack
  module: wind1978.tower
  origin: computed
  inputs:
    region: 3
    terrain: suburban
    h: [10 m, 15 m, 20 m]
    M: [6 t, 12 t, 25 t]
    S: [20 m^2, 36 m^2, 60 m^2]
    kind: chimney
    form: tower
    delta: 0.15
    c: 0.7
    y_0: 2 mm/kN
    y: [1.6 mm/kN, 0.9 mm/kN, 0.15 mm/kN]
  expect:
    z: {value: [40 m, 27.5 m, 10 m], rel: 1.0e-05}
    T: {value: 0.7114511 s, rel: 1.0e-05, ref: F П2.181}
    alpha: {value: [0.8, 0.45, 0.075], rel: 1.0e-05, ref: F П2.181}
    Q_d: {value: [6.540859 kN, 7.358466 kN, 2.555023 kN], rel: 1.0e-05, ref: F 9}
    M_c: {value: [37.8 kN*m, 237.3131 kN*m, 740.9981 kN*m], rel: 1.0e-05}
    M_d: {value: [32.70429 kN*m, 186.0057 kN*m, 489.5424 kN*m], rel: 1.0e-05}
    M_p: {value: [91.65558 kN*m, 550.3144 kN*m, 1599.703 kN*m], rel: 1.0e-05, ref: F 14}
    y_d: {value: [13.977 mm, 7.862061 mm, 1.310343 mm], rel: 1.0e-05, ref: F 13}
    Q_first: {value: [14.5236 kN, 21.22848 kN, 21.47145 kN], rel: 1.0e-05}
    y_sun: {value: [177.7778 mm, 84.02778 mm, 11.11111 mm], rel: 1.0e-05}
    q_p: {value: [491.4 Pa, 414.6187 Pa, 266.175 Pa], rel: 1.0e-05}
    q_H: {value: 397.6875 Pa, rel: 1.0e-05}
- id: second-mode-in-suction
  module: wind1978.tower
  origin: computed
  inputs:
    region: 3
    terrain: suburban
    h: [10 m, 15 m, 20 m]
    M: [6 t, 12 t, 25 t]
    S: [20 m^2, 36 m^2, 60 m^2]
    kind: tall
    mode: 2
    T: 0.15 s
    delta: 0.15
    c: -0.7
    alpha: [0.6, -0.5, -0.3]
  expect:
    Q_d: {value: [2.626403 kN, -4.377338 kN, -5.471672 kN], rel: 1.0e-05}
    M_p: {value: [-66.21162 kN*m, -334.1145 kN*m, -1054.346 kN*m], rel: 1.0e-05}
    y_d: {value: [0.2494783 mm, 0.2078986 mm, 0.1247392 mm], rel: 1.0e-05}
- id: rack-tied-to-a-building
  module: wind1978.tower
  origin: computed
  inputs:
    region: 3
    terrain: suburban
    h: [10 m, 15 m, 20 m]
    M: [6 t, 12 t, 25 t]
    S: [20 m^2, 36 m^2, 60 m^2]
    kind: building
    form: frame
    tied: true
    B: 90 m
    T: 0.8 s
    c: 1.4
  expect:
    xi: {value: 1, rel: 1.0e-05, ref: R 6.14}
    alpha: {value: [0.8888889, 0.6111111, 0.2222222], rel: 1.0e-05, ref: R 6.14}
    Q_d: {value: [4.835983 kN, 6.649477 kN, 5.037482 kN], rel: 1.0e-05}
- id: two-modes
  module: wind1978.tower
  origin: computed
  inputs: {X_c: 0.1 MN*m, X_d: [30 kN*m, -40 kN*m], N_c: 20 kN, N_d: [5 kN, 12 kN], u_c: 0 mm, u_d: [8 mm, 1.5 cm]}
  expect:
    X: {value: 150 kN*m, ref: F 14}
    N: {value: 33 kN, ref: F 14}
    u: {value: 17 mm, ref: F 14}
- id: two-modes-negative
  module: wind1978.tower
  origin: computed
  inputs: {X_c: -100 kN*m, X_d: [30 kN*m, 40 kN*m], N_c: -20 kN, N_d: [5 kN, 12 kN], u_c: -3 mm, u_d: [8 mm, 15 mm]}
  expect:
    X: {value: -150 kN*m, ref: F 14}
    N: -33 kN
    u: -20 mm
- id: listed-from-the-bottom
  module: wind1978.tower
  origin: computed
  inputs: {h: [10 m, 10 m], z: [5 m, 15 m], Q_c: [4 kN, 6 kN]}
  get: [M_c]
  refuse: F 14
- id: higher-mode-not-declared
  module: wind1978.tower
  origin: computed
  inputs: {alpha: [1, -0.5], M: [4 t, 4 t], Q_c: [10 kN, 10 kN], m: [0.5, 0.5], xi: 2, nu: 0.7}
  expect: {Q_d: [2.8 kN, -1.4 kN]}
  warns: [R 6.5]
