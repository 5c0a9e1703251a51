- id: bollard-textbook
  module: sp38.mooring
  origin: public
  note: 'Example 3.5 of Port hydraulic structures, by Yakovlev, Tyurin and Fortuchenko'
  inputs: {Q_tot: 903 kN, l_max: 200 m, fleet: sea, position: edge, laden: false}
  expect:
    n: {value: 5, abs: 1.0e-09, ref: T 11}
    alpha: {value: 30 deg, abs: 1e-09 deg, ref: T 12}
    beta: {value: 40 deg, abs: 1e-09 deg, ref: T 12}
    S_n: {value: 180.6 kN, abs: 0.05 kN, ref: F 45}

- id: bollard-rear-laden
  module: sp38.mooring
  origin: computed
  inputs: {Q_tot: 1400 kN, l_max: 260 m, fleet: sea, position: rear, laden: true}
  expect:
    n: {value: 6, rel: 1.0e-05, ref: T 11}
    S: {value: 368.60212 kN, rel: 1.0e-05, ref: F 44}
    S_n: {value: 233.33333 kN, rel: 1.0e-05, ref: F 45}
    S_l: {value: 278.07584 kN, rel: 1.0e-05, ref: F 46}
    S_v: {value: 64.007087 kN, rel: 1.0e-05, ref: F 47}

- id: river-passenger-ship-too-large
  module: sp38.mooring
  origin: computed
  inputs: {fleet: river_passenger, W: 4000 t}
  get: [S_river]
  refuse: T 13

- id: large-tanker-on-dolphins
  module: sp38.mooring
  origin: computed
  inputs: {Q_tot: 2100 kN, N_tot: 640 kN, l_max: 280 m, fleet: sea, W: 120000 t, separate_foundation: true,
    position: edge, n_dolphins: 2}
  expect:
    n: {value: 7, rel: 1.0e-06, ref: T 11}
    l_s: {value: 30 m, rel: 1.0e-06, ref: T 11}
    beta: {value: 30 deg, rel: 1.0e-06, ref: T 12}
    S: {value: 692.8203 kN, rel: 1.0e-06, ref: F 44}
    S_end: {value: 640 kN, rel: 1.0e-06, ref: R 6.11}
    S_dolphin: {value: 840 kN, rel: 1.0e-06, ref: R 6.12}
    S_spring: {value: 630 kN, rel: 1.0e-06, ref: R 6.12}

- id: river-barge
  module: sp38.mooring
  origin: computed
  inputs: {Q_tot: 160 kN, l_max: 90 m, fleet: river_cargo, W: 2000 t}
  expect:
    n: {value: 2, rel: 1.0e-06, ref: T 11}
    l_s: {value: 22 m, rel: 1.0e-06, ref: T 11}
    alpha: {value: 30 deg, rel: 1.0e-06, ref: T 12}
    beta: {value: 0 deg, rel: 1.0e-06, ref: T 12}
    S: {value: 160 kN, rel: 1.0e-06, ref: F 44}
    S_river: {value: 125 kN, rel: 1.0e-06, ref: T 13}

- id: river-passenger-ship
  module: sp38.mooring
  origin: computed
  inputs: {fleet: river_passenger, W: 700 t}
  expect:
    alpha: {value: 45 deg, rel: 1.0e-06, ref: T 12}
    beta: {value: 0 deg, rel: 1.0e-06, ref: T 12}
    beta_light: {value: 0 deg, rel: 1.0e-06, ref: T 12}
    S_river: {value: 145 kN, rel: 1.0e-06, ref: T 13}

- id: river-ship-rear-bollard
  module: sp38.mooring
  origin: computed
  inputs: {fleet: river_cargo, position: rear}
  get: [alpha]
  refuse: T 12

- id: no-end-force-for-small-ship
  module: sp38.mooring
  origin: computed
  inputs: {N_tot: 640 kN, fleet: sea, W: 30000 t}
  get: [S_end]
  refuse: R 6.11
