- id: berthing-container-ship
  module: sp38.berthing
  origin: public
  note: A published PIANC berthing sheet for the port of Vizhinjam (Scribd document 156710787)
  inputs: {W: 208000 t, L_s: 376 m, B: 57 m, d_s: 15.5 m, rho: 1025 kg/m^3, R: 74.52 m, phi: 61.52 deg, V_n: 0.1 m/s,
    c_m: 1.54, c_c: 1, fender: hard}
  expect:
    c_w: {value: 0.61, abs: 0.005, ref: F М.6}
    K: {value: 85 m, abs: 0.05 m, ref: F М.5}
    c_e: {value: 0.66, abs: 0.005, ref: F М.3}
    E_n: {value: 960 kJ, abs: 5 kJ, ref: F 40}

- id: berthing-tanker
  module: sp38.berthing
  origin: computed
  inputs: {W: 65000 t, waters: exposed, conditions: easy, approach: side, d: 15 m, d_s: 12 m, L_s: 210 m, B: 32 m,
    rho: 1025 kg/m^3, y: 52 m, phi: 68 deg, berth: solid, alpha: 3 deg, fender: soft, ship_type: tanker,
    monitored: false}
  expect:
    V_n: {value: 0.151 m/s, rel: 1.0e-05, ref: T М.1}
    c_m: {value: 1.6875, rel: 1.0e-05, ref: F М.2}
    c_e: {value: 0.57072681, rel: 1.0e-05, ref: F М.3}
    c_c: {value: 0.9, rel: 1.0e-05, ref: R М.5}
    psi: {value: 0.86679134, rel: 0.0001, ref: F М.1}
    E_n: {value: 642.32055 kJ, rel: 1.0e-05, ref: F 40}
    gamma_s: {value: 1.5769231, rel: 1.0e-05}
    E_A: {value: 1012.8901 kJ, rel: 1.0e-05, ref: F М.7}

- id: ferry-end-on
  module: sp38.berthing
  origin: computed
  inputs: {W: 8000 t, waters: sheltered, conditions: medium, approach: end, phi: 5 deg, berth: open, fender: hard,
    ship_type: roro}
  expect:
    V_n: {value: 0.21 m/s, rel: 1.0e-06, ref: T М.1}
    c_m: {value: 1.1, rel: 1.0e-06, ref: R М.3}
    c_e: {value: 1, rel: 1.0e-06, ref: R М.4a}
    c_c: {value: 1, rel: 1.0e-06, ref: R М.5}
    c_s: {value: 0.9, rel: 1.0e-06, ref: R М.6}
    E_n: {value: 174.636 kJ, rel: 1.0e-06, ref: F 40}
    gamma_s: {value: 2, rel: 1.0e-06, ref: T М.2}
    E_A: {value: 349.272 kJ, rel: 1.0e-06, ref: F М.7}

- id: shallow-berth-container
  module: sp38.berthing
  origin: computed
  inputs: {W: 90000 t, approach: side, berth: solid, ship_type: container, d_s: 8 m, d: 8.5 m, alpha: 8 deg}
  expect:
    c_m: {value: 1.8, rel: 1.0e-06, ref: F М.2}
    c_c: {value: 1, rel: 1.0e-06, ref: R М.5}
    gamma_s: {value: 1.8, rel: 1.0e-06, ref: T М.2}

- id: deep-berth-monitored
  module: sp38.berthing
  origin: computed
  inputs: {approach: side, d_s: 8 m, d: 14 m, monitored: true}
  expect:
    c_m: {value: 1.5, rel: 1.0e-06, ref: F М.2}
    gamma_s: {value: 1, rel: 1.0e-06, ref: R М.7}

- id: lock-entry
  module: sp38.berthing
  origin: computed
  inputs: {V: 1.2 m/s, alpha: 6 deg}
  expect:
    V_n: {value: 0.1254342 m/s, rel: 1.0e-06, ref: R М.1}

- id: sheltered-and-difficult
  module: sp38.berthing
  origin: computed
  inputs: {W: 8000 t, waters: sheltered, conditions: difficult}
  get: [V_n]
  refuse: T М.1

- id: displacement-too-large-for-the-hull
  module: sp38.berthing
  origin: computed
  inputs: {W: 12000 t, rho: 1000 kg/m^3, L_s: 100 m, B: 20 m, d_s: 5 m}
  expect:
    c_w: 1.2
  warns: [F М.6]
