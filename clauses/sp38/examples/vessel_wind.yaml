- id: wind-cargo-ship-textbook
  module: sp38.vessel_wind
  origin: public
  note: 'Example 3.5 of Port hydraulic structures, by Yakovlev, Tyurin and Fortuchenko'
  inputs: {body: ship, group: 2, A_side: 3928 m^2, V_n: 25 m/s, a_side: 200 m}
  expect:
    xi_n: {value: 0.5, abs: 1.0e-06}
    Q_w: {value: 903 kN, abs: 1 kN, ref: F 31}

- id: storm-berth
  module: sp38.vessel_wind
  origin: computed
  inputs: {body: ship, group: 2, A_side: 1500 m^2, A_front: 320 m^2, V_n: 22 m/s, V_l: 28 m/s, a_side: 130 m,
    a_front: 20 m}
  expect:
    xi_n: {value: 0.605, rel: 1.0e-06, ref: T 8}
    xi_l: {value: 1, rel: 1.0e-06, ref: T 8}
    Q_w: {value: 323.2733 kN, rel: 1.0e-06, ref: F 31}
    N_w: {value: 122.9312 kN, rel: 1.0e-06, ref: F 32}
    return_period: {value: 50 year, rel: 1.0e-06, ref: T 7}

- id: long-stay
  module: sp38.vessel_wind
  origin: computed
  inputs: {body: ship, group: 4, A_side: 1500 m^2, A_front: 320 m^2, V_n: 22 m/s, V_l: 28 m/s}
  expect:
    xi_n: {value: 1, rel: 1.0e-06, ref: R 6.4a}
    xi_l: {value: 1, rel: 1.0e-06, ref: R 6.4a}
    Q_w: {value: 534.336 kN, rel: 1.0e-06, ref: F 31}
    N_w: {value: 122.9312 kN, rel: 1.0e-06, ref: F 32}
    return_period: {value: 50 year, rel: 1.0e-06, ref: T 7}

- id: dock
  module: sp38.vessel_wind
  origin: computed
  inputs: {body: dock, A_side: 1500 m^2, A_front: 320 m^2, V_n: 22 m/s, V_l: 28 m/s}
  expect:
    Q_w: {value: 577.17 kN, rel: 1.0e-06, ref: F 33}
    N_w: {value: 199.4496 kN, rel: 1.0e-06, ref: F 34}

- id: service-call
  module: sp38.vessel_wind
  origin: computed
  inputs: {group: 1, a_side: 70 m, a_front: 40 m}
  expect:
    return_period: {value: 1 year, rel: 1.0e-06, ref: T 7}
    xi_n: {value: 0.74, rel: 1.0e-06, ref: T 8}
    xi_l: {value: 0.88, rel: 1.0e-06, ref: T 8}

- id: operation-near-structures
  module: sp38.vessel_wind
  origin: computed
  inputs: {group: 7, near_structures: true}
  expect:
    return_period: {value: 10 year, rel: 1.0e-06, ref: T 7}

- id: operation-in-open-water
  module: sp38.vessel_wind
  origin: computed
  inputs: {group: 7, near_structures: false}
  expect:
    return_period: {value: 5 year, rel: 1.0e-06, ref: T 7}

- id: no-such-group
  module: sp38.vessel_wind
  origin: computed
  inputs: {group: 9, a_side: 130 m}
  get: [xi_n]
  refuse: T 7

- id: shielded-by-sheds
  module: sp38.vessel_wind
  origin: computed
  inputs: {h_k: 2 m, H_e: 8 m, L_e: 90 m, l_e: 25 m, L: 200 m, L_s: 125 m}
  expect:
    a_n: {value: 125 m, rel: 1.0e-06, ref: R И}
    alpha_e: {value: 0.1152, rel: 1.0e-06, ref: F И.2}
    A_e: {value: 365.2 m^2, rel: 1.0e-06, ref: F И.1}

- id: shielded-at-short-berth
  module: sp38.vessel_wind
  origin: computed
  inputs: {h_k: 2 m, H_e: 8 m, L_e: 90 m, l_e: 5 m, L: 80 m, L_s: 125 m}
  expect:
    a_n: {value: 80 m, rel: 1.0e-06, ref: R И}
    alpha_e: {value: 0.5, rel: 1.0e-06, ref: F И.2}
    A_e: {value: 480 m^2, rel: 1.0e-06, ref: F И.1}

- id: shielded-by-quay-alone
  module: sp38.vessel_wind
  origin: computed
  inputs: {h_k: 2 m, H_e: 0 m, L: 200 m, L_s: 125 m}
  expect:
    A_e: {value: 250 m^2, rel: 1.0e-06, ref: F И.1}
