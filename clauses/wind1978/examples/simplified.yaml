- id: uniform-building
  module: wind1978.simplified
  origin: computed
  inputs:
    region: 2
    kind: building
    terrain: suburban
    form: building
    H: 75 m
    B: 24 m
    T: 1.6 s
    delta: 0.3
    c: 1.4
    z: [15 m, 40 m, 75 m]
  expect:
    nu: {value: 0.4723819, rel: 1.0e-06, ref: T 11}
    kappa: {value: [0.52, 0.9333333, 1.36], rel: 1.0e-06, ref: T 13}
    q_d: {value: [158.2614 Pa, 284.0589 Pa, 413.9145 Pa], rel: 0.001, ref: F 12}
- id: water-tower
  module: wind1978.simplified
  origin: computed
  inputs:
    region: 4
    terrain: open
    kind: tall
    form: tower
    H: 36 m
    T: 1.1 s
    delta: 0.15
    Q_c: 48 kN
    c: 0.7
    z: [0 m, 3.6 m, 7.2 m, 10.8 m, 14.4 m, 18 m, 21.6 m, 25.2 m, 28.8 m, 32.4 m, 36 m]
  expect:
    Q_d: {value: 29.46769 kN, rel: 1.0e-05, ref: F 11}
    kappa: {value: [0, 0.04, 0.12, 0.23, 0.36, 0.52, 0.69, 0.88, 1.09, 1.32, 1.56], rel: 1.0e-05, ref: T 9}
    q_d: {value: [0 Pa, 14.08678 Pa, 42.26035 Pa, 80.99901 Pa, 126.7811 Pa, 183.1282 Pa, 242.997 Pa, 309.9092
            Pa, 383.8649 Pa, 464.8639 Pa, 549.3846 Pa], rel: 1.0e-05, ref: F 12}
- id: hall
  module: wind1978.simplified
  origin: computed
  inputs: {region: 3, terrain: open, kind: building, form: hall, H: 40 m, B: 96 m, T: 1.5 s, delta: 0.3, c: 1.4,
      b: 12 m, M: 90 t, mu: 3 t/m}
  expect:
    Q_roof: {value: 37.37332 kN, rel: 1.0e-05, ref: F 15}
    w_top: {value: 1.245777 kN/m, rel: 1.0e-05, ref: F 15}
- id: uniform-rack
  module: wind1978.simplified
  origin: computed
  inputs:
    form: frame
    H: 36 m
    z: [0 m, 3.6 m, 7.2 m, 10.8 m, 14.4 m, 18 m, 21.6 m, 25.2 m, 28.8 m, 32.4 m, 36 m]
  expect:
    kappa: {value: [0, 0.34, 0.52, 0.66, 0.79, 0.9, 1, 1.1, 1.19, 1.28, 1.36], rel: 1.0e-05, ref: T 13}
- id: above-the-top
  module: wind1978.simplified
  origin: computed
  inputs: {form: tower, H: 36 m, z: 40 m}
  get: [kappa]
  refuse: T 9
