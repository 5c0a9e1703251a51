- id: long-ship
  module: sp38.vessel_waves
  origin: computed
  inputs: {h: 1.5 m, lambda: 60 m, a_l: 150 m, d_s: 9 m, A_side: 1300 m^2, A_front: 190 m^2, rho: 1025 kg/m^3,
    kappa: 0.6}
  expect:
    zeta: {value: 0.46, rel: 1.0e-06, ref: T 9}
    Q: {value: 5411.736 kN, rel: 1.0e-06, ref: F 37}
    N: {value: 1719.448 kN, rel: 1.0e-06, ref: F 38}
    kappa_mean: {value: 0.6475896, rel: 1.0e-06}

- id: short-pontoon
  module: sp38.vessel_waves
  origin: computed
  inputs: {h: 1.5 m, lambda: 60 m, a_l: 20 m, A_side: 1300 m^2, rho: 1025 kg/m^3, kappa: 0.6}
  expect:
    zeta: {value: 1, rel: 1.0e-06, ref: T 9}
    Q: {value: 11764.64 kN, rel: 1.0e-06, ref: F 37}

- id: chart-not-read
  module: sp38.vessel_waves
  origin: computed
  inputs: {h: 1.5 m, A_front: 190 m^2, rho: 1025 kg/m^3}
  get: [N]
  refuse: C 15
