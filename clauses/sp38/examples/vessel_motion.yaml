- id: on-fenders
  module: sp38.vessel_motion
  origin: computed
  inputs: {A_mean: 0.12 m, eta_0: 0.03 m, C_0: 2500 kN/m, n: 6, tau: 7 s, rho: 1025 kg/m^3, W_vol: 20000 m^3, B: 22 m,
    d_s: 9 m, d: 12 m, berth: open_quay}
  expect:
    j: {value: 2.42, rel: 1.0e-06, ref: T Л.3}
    A_sum: {value: 0.3204 m, rel: 1.0e-06, ref: F Л.1}
    F_fender: {value: 801 kN, rel: 1.0e-06, ref: R Л.2}
    sigma: {value: 0.8975979 1/s, rel: 1.0e-06, ref: R Л.1a}
    omega: {value: 0.8553989 1/s, rel: 1.0e-06, ref: R Л.1a}
    k_m: {value: 2.064683, rel: 1.0e-06, ref: T Л.1}
    nu_c: {value: 0.85, rel: 1.0e-06, ref: T Л.2}

- id: on-end-cone-fender
  module: sp38.vessel_motion
  origin: computed
  inputs: {C_0: 2500 kN/m, rho: 1025 kg/m^3, W_vol: 20000 m^3, berth: pier, end_fender: true, nonlinear: true, p: 7}
  expect:
    j: {value: 1.854, rel: 1.0e-06, ref: T Л.3}
    omega: {value: 0.2444506 1/s, rel: 1.0e-06, ref: R Л.1a}
    nu_c: {value: 1, rel: 1.0e-06, ref: T Л.2}

- id: on-nylon-ropes
  module: sp38.vessel_motion
  origin: computed
  inputs: {A_mean: 0.12 m, eta_0: 0.03 m, rho: 1025 kg/m^3, W_vol: 20000 m^3, rope: nylon, N_p: 600 kN, l_rope: 40 m,
    n_ropes: 3, n_breast: 4, L_pp: 150 m, H_side: 13 m, z_g: 8 m}
  expect:
    C_p: {value: 13.31829 kN/m, rel: 1.0e-06, ref: R Л.4b}
    F_rope: {value: 4.26718 kN, rel: 1.0e-06, ref: R Л.5}
    F_dolphin: {value: 12.80154 kN, rel: 1.0e-06, ref: R Л.5}
    omega_rope: {value: 0.05097736 1/s, rel: 1.0e-06, ref: R Л.4a}
    l_phi: {value: 75 m, rel: 1.0e-06, ref: R Л.4a}
    l_theta: {value: 5 m, rel: 1.0e-06, ref: R Л.4a}

- id: steel-rope
  module: sp38.vessel_motion
  origin: computed
  inputs: {berth: solid_quay, rope: steel, N_p: 600 kN, l_rope: 40 m}
  expect:
    e_max: {value: 0.01, rel: 1.0e-06, ref: T Л.4}
    k: {value: 22.5, rel: 1.0e-06, ref: T Л.4}
    m: {value: 1, rel: 1.0e-06, ref: T Л.4}
    C_p: {value: 337.5 kN/m, rel: 1.0e-06, ref: R Л.4b}
    nu_c: {value: 0.75, rel: 1.0e-06, ref: T Л.2}

- id: waves-too-long
  module: sp38.vessel_motion
  origin: computed
  inputs: {tau: 20 s, B: 22 m, d_s: 9 m, d: 12 m}
  get: [k_m]
  refuse: T Л.1

- id: exceedance-past-table
  module: sp38.vessel_motion
  origin: computed
  inputs: {p: 60}
  get: [j]
  refuse: T Л.3

- id: amplitude-not-given
  module: sp38.vessel_motion
  origin: computed
  inputs: {eta_0: 0.03 m}
  get: [A_sum]
  refuse: F Л.2

- id: offset-not-read
  module: sp38.vessel_motion
  origin: computed
  inputs: {A_mean: 0.12 m}
  get: [A_sum]
  refuse: C Л.1
