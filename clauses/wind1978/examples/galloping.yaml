- id: galloping-square-prism
  module: wind1978.galloping
  origin: computed
  inputs: {b: 0.2 m, mu: 160 kg/m, omega: 6 1/s, delta: 0.05, rho: 1.25 kg/m^3, A_1: 2.69, c_1: 1, Ac_3: 168, Ac_5: 6270,
      Ac_7: 59900, v: 60 m/s, v_5: 27.3 m/s}
  expect:
    v_cr: {value: 45.43903 m/s, rel: 1.0e-06, ref: F 40}
    check_needed: {value: false, ref: R 7.16}
    a: {value: 2.563181 m, rel: 1.0e-05, ref: F 42}
- id: galloping-not-quasi-steady
  module: wind1978.galloping
  origin: computed
  inputs: {b: 0.2 m, mu: 30 kg/m, omega: 6 1/s, delta: 0.05, rho: 1.25 kg/m^3, A_1: 2.69, c_1: 1}
  get: [v_cr]
  refuse: R 7.15
- id: below-onset
  module: wind1978.galloping
  origin: computed
  inputs: {b: 0.2 m, mu: 160 kg/m, omega: 6 1/s, delta: 0.05, rho: 1.25 kg/m^3, A_1: 2.69, c_1: 1, Ac_3: 168, Ac_5: 6270,
      Ac_7: 59900, v: 40 m/s}
  expect:
    a: {value: 0 m, rel: 1.0e-05, ref: F 42}
- id: one-small-root
  module: wind1978.galloping
  origin: computed
  inputs: {b: 0.2 m, mu: 160 kg/m, omega: 6 1/s, delta: 0.05, rho: 1.25 kg/m^3, A_1: 2.69, c_1: 1, Ac_3: 168, Ac_5: 6270,
      Ac_7: 59900, v: 50 m/s}
  expect:
    a: {value: 0.3800248 m, rel: 1.0e-05, ref: F 42}
- id: just-past-the-fold
  module: wind1978.galloping
  origin: computed
  inputs: {b: 0.2 m, mu: 160 kg/m, omega: 6 1/s, delta: 0.05, rho: 1.25 kg/m^3, A_1: 2.69, c_1: 1, Ac_3: 168, Ac_5: 6270,
      Ac_7: 59900, v: 56.3 m/s}
  expect:
    a: {value: 2.272848 m, rel: 1.0e-05, ref: F 42}
- id: one-large-root
  module: wind1978.galloping
  origin: computed
  inputs: {b: 0.2 m, mu: 160 kg/m, omega: 6 1/s, delta: 0.05, rho: 1.25 kg/m^3, A_1: 2.69, c_1: 1, Ac_3: 168, Ac_5: 6270,
      Ac_7: 59900, v: 100 m/s}
  expect:
    a: {value: 4.637441 m, rel: 1.0e-05, ref: F 42}
- id: parabolic-mode
  module: wind1978.galloping
  origin: computed
  note: c_1 is checked by integrating formula 41.
  inputs: {b: 0.2 m, mu: 160 kg/m, omega: 6 1/s, delta: 0.05, rho: 1.25 kg/m^3, A_1: 2.69, H: 30 m, alpha_t: 0.16,
      p_mode: 2, v_5: 40.4 m/s}
  expect:
    c_1: {value: 1.155207, rel: 1.0e-05, ref: F 41}
    v_cr: {value: 39.33411 m/s, rel: 1.0e-05}
    check_needed: {value: true}
- id: force
  module: wind1978.galloping
  origin: computed
  inputs: {b: 0.2 m, rho: 1.25 kg/m^3, v: 20 m/s, v_y: 2 m/s, c_x: 2, c_y: -0.5}
  expect:
    c_Fy: {value: 0.3014963, rel: 1.0e-05, ref: F 38}
    F_y: {value: 15.22556 N/m, rel: 1.0e-05, ref: F 37}
- id: slow-wind
  module: wind1978.galloping
  origin: computed
  inputs: {b: 0.2 m, mu: 160 kg/m, omega: 6 1/s, delta: 0.05, rho: 1.25 kg/m^3, A_1: 2.69, c_1: 1, Ac_3: 168, Ac_5: 6270,
      Ac_7: 59900, v: 10 m/s}
  get: [a]
  refuse: R 7.15
