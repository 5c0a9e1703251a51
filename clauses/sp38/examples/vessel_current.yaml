- id: current-frigate-shallow
  module: sp38.vessel_current
  origin: public
  note: 'The FFG-7 frigate of UFC 4-159-03 (2005), table 4-6; its hull sizes and the water density are recalled'
  inputs: {L_s: 124.36 m, B_s: 11.58 m, T_s: 4.389 m, A_front: 39.64 m^2, A_side: 545.8 m^2, W_vol: 3556 m^3,
    C_n_1: 3.2, V_n: 1.5 m/s, rho: 1026 kg/m^3, d: 7.62 m}
  expect:
    Q_c: {value: 1030 kN, abs: 10 kN, ref: F 35}

- id: current-tanker
  module: sp38.vessel_current
  origin: computed
  inputs: {ship_type: tanker, L_s: 180 m, B_s: 30 m, T_s: 11 m, d: 14 m, delta: 0.8, W_vol: 47520 m^3, A_side: 1900 m^2,
    A_front: 325 m^2, V_n: 0.4 m/s, V_l: 1.2 m/s, rho: 1025 kg/m^3}
  expect:
    C_f: {value: 0.0018691447, rel: 1.0e-05, ref: F К.2}
    C_l: {value: 0.21626135, rel: 1.0e-05, ref: F К.1}
    C_n_inf: {value: 0.59791304, rel: 1.0e-05}
    C_n_1: {value: 3.0034239, rel: 1.0e-05}
    C_n: {value: 2.0829478, rel: 1.0e-05, ref: F К.4}
    Q_c: {value: 324.52327 kN, rel: 1.0e-05, ref: F 35}
    N_c: {value: 51.870285 kN, rel: 1.0e-05, ref: F 36}

- id: small-ship-lower-limits
  module: sp38.vessel_current
  origin: computed
  inputs: {ship_type: cargo, L_s: 40 m, B_s: 14 m, T_s: 4 m, d: 6 m, delta: 0.85, W_vol: 1900 m^3, A_front: 54 m^2,
    V_l: 1.5 m/s, rho: 1000 kg/m^3}
  expect:
    C_n_inf: {value: 0.4, rel: 1.0e-06}
    C_n_1: {value: 2, rel: 1.0e-06}
    C_n: {value: 1.111111, rel: 1.0e-06, ref: F К.4}
    Re: {value: 60000000, rel: 1.0e-06, ref: F К.3}
    A_R: {value: 240, rel: 1.0e-06, ref: T К.1}
    C_l: {value: 0.1800052, rel: 1.0e-06, ref: F К.1}
    N_c: {value: 10.93532 kN, rel: 1.0e-06, ref: F 36}

- id: coaster
  module: sp38.vessel_current
  origin: computed
  inputs: {ship_type: cargo, L_s: 60 m, B_s: 14 m, T_s: 4 m, d: 6 m, delta: 0.6, W_vol: 2016 m^3, A_side: 230 m^2,
    A_front: 54 m^2, V_n: 0.6 m/s, V_l: 1.5 m/s, rho: 1000 kg/m^3}
  expect:
    C_n_inf: {value: 0.5773797, rel: 1.0e-06}
    C_n_1: {value: 2, rel: 1.0e-06}
    Q_c: {value: 50.07973 kN, rel: 1.0e-06, ref: F 35}
    N_c: {value: 12.72421 kN, rel: 1.0e-06, ref: F 36}

- id: past-table-end
  module: sp38.vessel_current
  origin: computed
  inputs: {L_s: 260 m, B_s: 14 m, T_s: 4 m, delta: 0.85, A_front: 54 m^2}
  expect:
    C_n_1: {value: 6.125852, rel: 1.0e-06}

- id: still-water
  module: sp38.vessel_current
  origin: computed
  inputs: {V_l: 0 m/s}
  expect:
    N_c: {value: 0 kN, rel: 1.0e-06, ref: F 36}

- id: aground
  module: sp38.vessel_current
  origin: computed
  inputs: {L_s: 60 m, B_s: 14 m, T_s: 4 m, d: 3.5 m, delta: 0.6, W_vol: 2016 m^3, A_front: 54 m^2}
  get: [C_n]
  refuse: F К.4
