- id: thermal-reservoir
  module: sp38.ice_thermal
  origin: computed
  inputs: {s_i: 0, h_d: 0.9 m, h_s: 0.05 m, lambda: 2.3 W/(m*K), w: 4 m/s, t_a: -16 degC, t_0: -24 degC, V_t: 2 K/hour,
    tau: 8 hour, a: 1.1e-06 m^2/s, sigma_0: 50 kPa, alpha_t: 5.5e-05 1/K, L: 100 m}
  expect:
    k_L: {value: 0.76666667, rel: 1.0e-05, ref: T 30}
    h_red: {value: 1.0587005 m, rel: 1.0e-05, ref: F 81}
    eta_0: {value: 0.85009879, rel: 1.0e-05, ref: F 80}
    F_0: {value: 0.028264347, rel: 1.0e-05, ref: R 7.22}
    psi: {value: 0.32603829, rel: 0.0001, ref: C 24}
    phi: {value: 0.17951351, rel: 0.0001, ref: C 25}
    t_i: {value: -17.794065 degC, rel: 0.0001, ref: F 79}
    mu: {value: 12442508000 kPa*s, rel: 0.0001, ref: F 77}
    p: {value: 186.49768 kPa, rel: 0.0001}
    q: {value: 128.6834 kN/m, rel: 0.0001}

- id: cold-and-fast-episodes
  module: sp38.ice_thermal
  origin: computed
  inputs: {s_i: 0, h_d: 1.2 m, h_s: 0 m, lambda: 2.3 W/(m*K), w: 6 m/s, t_a: -32 degC, t_0: -36 degC, V_t: 1 K/hour,
    tau: 6 hour, a: 1.1e-06 m^2/s, sigma_0: 50 kPa, alpha_t: 5.5e-05 1/K, L: 200 m, t_0_fast: -20 degC,
    V_t_fast: 3 K/hour, tau_fast: 5 hour, w_fast: 8 m/s, t_a_fast: -12 degC}
  expect:
    B: {value: 6.928 J/(m^3*K), rel: 1.0e-06, ref: T 31}
    alpha_s: {value: 41.568 W/(m^2*K), rel: 1.0e-06, ref: F 82}
    psi: {value: 0.6550483, rel: 1.0e-06, ref: C 24}
    phi: {value: 0.2069558, rel: 1.0e-06, ref: C 25}
    t_i: {value: -32.44809 degC, rel: 1.0e-06, ref: F 79}
    mu: {value: 2.279843e+10 kPa*s, rel: 1.0e-06, ref: F 78}
    p: {value: 194.1692 kPa, rel: 1.0e-06, ref: F 76}
    q: {value: 139.8018 kN/m, rel: 1.0e-06, ref: F 74}
    q_fast: {value: 147.4576 kN/m, rel: 1.0e-06}
    q_max: {value: 147.4576 kN/m, rel: 1.0e-06, ref: R 7.21}

- id: saline-short-cover
  module: sp38.ice_thermal
  origin: computed
  inputs: {s_i: 4, h_d: 1.2 m, L: 30 m}
  expect:
    k_L: {value: 1, rel: 1.0e-06, ref: T 30}
    p: {value: 100 kPa, rel: 1.0e-06, ref: F 75}
    q: {value: 120 kN/m, rel: 1.0e-06, ref: F 74}

- id: charts-read
  module: sp38.ice_thermal
  origin: computed
  inputs: {s_i: 0, h_d: 1.2 m, h_s: 0 m, lambda: 2.3 W/(m*K), w: 6 m/s, t_a: -32 degC, t_0: -36 degC, V_t: 1 K/hour,
    tau: 6 hour, sigma_0: 50 kPa, alpha_t: 5.5e-05 1/K, L: 200 m, psi: 0.4, phi: 0.25}
  expect:
    t_i: {value: -33.21323 degC, rel: 1.0e-06, ref: F 79}
    q: {value: 164.1941 kN/m, rel: 1.0e-06, ref: F 74}

- id: thaw
  module: sp38.ice_thermal
  origin: computed
  inputs: {h_d: 1.2 m, h_s: 0 m, lambda: 2.3 W/(m*K), w: 6 m/s, t_a: 4 degC, t_0: -1 degC, V_t: 2 K/hour, tau: 6 hour,
    a: 1.1e-06 m^2/s}
  expect:
    t_i: {value: 2.776859 degC, rel: 1.0e-06, ref: F 79}
    mu: {value: 1.138496e+09 kPa*s, rel: 1.0e-06, ref: F 77}

- id: no-wind
  module: sp38.ice_thermal
  origin: computed
  inputs: {w: 0 m/s, t_a: -32 degC}
  get: [alpha_s]
  refuse: F 82

- id: too-cold
  module: sp38.ice_thermal
  origin: computed
  inputs: {t_a: -45 degC}
  get: [B]
  refuse: T 31

- id: instant-warming-psi
  module: sp38.ice_thermal
  origin: computed
  inputs: {h_d: 1.2 m, h_s: 0 m, lambda: 2.3 W/(m*K), w: 6 m/s, t_a: -32 degC, tau: 6 hour, a: 1.1e-06 m^2/s,
    eta_0: 0.9, F_0: 1.0e-06}
  get: [psi]
  refuse: C 24

- id: instant-warming-phi
  module: sp38.ice_thermal
  origin: computed
  inputs: {h_d: 1.2 m, h_s: 0 m, lambda: 2.3 W/(m*K), w: 6 m/s, t_a: -32 degC, tau: 6 hour, a: 1.1e-06 m^2/s,
    eta_0: 0.9, F_0: 1.0e-06}
  get: [phi]
  refuse: C 25
