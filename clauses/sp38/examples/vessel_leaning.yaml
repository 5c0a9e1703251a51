- id: leaning-with-waves
  module: sp38.vessel_leaning
  origin: computed
  inputs: {Q_w: 900 kN, Q_c: 250 kN, Q_wave: 600 kN, h: 1.6 m, W: 30000 t, alpha: 60 deg, l_d: 70 m}
  expect:
    h_allow: {value: 1.4 m, rel: 1.0e-05, ref: T 10}
    Q_tot: {value: 1750 kN, rel: 1.0e-05, ref: R 6.7}
    q: {value: 27.5 kN/m, rel: 0.0001, ref: F 39}

- id: calm
  module: sp38.vessel_leaning
  origin: computed
  inputs: {Q_w: 600 kN, Q_c: 150 kN, h: 0.5 m, W: 7000 t, alpha: 30 deg, l_d: 45 m}
  expect:
    h_allow: {value: 0.78 m, rel: 1.0e-06, ref: T 10}
    Q_tot: {value: 750 kN, rel: 1.0e-06, ref: R 6.7}
    q: {value: 18.33333 kN/m, rel: 1.0e-06, ref: F 39}

- id: largest-ship-beam-sea
  module: sp38.vessel_leaning
  origin: computed
  inputs: {W: 250000 t, alpha: 90 deg}
  expect:
    h_allow: {value: 3.2 m, rel: 1.0e-06, ref: T 10}

- id: angle-past-table
  module: sp38.vessel_leaning
  origin: computed
  inputs: {W: 7000 t, alpha: 100 deg}
  get: [h_allow]
  refuse: T 10
