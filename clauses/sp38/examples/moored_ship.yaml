- id: laden-tanker
  module: sp38.moored_ship
  origin: computed
  inputs: {wind.group: 2, wind.A_side: 2600 m^2, wind.A_front: 620 m^2, wind.a_side: 218 m, wind.a_front: 32 m,
    wind.V_n: 24 m/s, wind.V_l: 14 m/s, current.ship_type: tanker, current.L_s: 210 m, current.B_s: 32 m,
    current.T_s: 12 m, current.d: 15 m, current.delta: 0.8, current.W_vol: 64500 m^3, current.A_side: 2450 m^2,
    current.A_front: 380 m^2, current.V_n: 0.3 m/s, current.V_l: 1.1 m/s, current.rho: 1025 kg/m^3, l_max: 218 m,
    W: 66100 t, fleet: sea, position: edge, laden: true}
  expect:
    Q_tot: {value: 808.0791 kN, rel: 1.0e-06}
    N_tot: {value: 109.0822 kN, rel: 1.0e-06}
    n: {value: 5, rel: 1.0e-06, ref: T 11}
    S: {value: 343.9759 kN, rel: 1.0e-06, ref: F 44}
    S_n: {value: 161.6158 kN, rel: 1.0e-06, ref: F 45}
    S_l: {value: 279.9268 kN, rel: 1.0e-06, ref: F 46}
    S_v: {value: 117.6467 kN, rel: 1.0e-06, ref: F 47}
    S_end: {value: 109.0822 kN, rel: 1.0e-06, ref: R 6.11}
