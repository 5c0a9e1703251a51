- id: x4-slab-suburban
  module: wind1978.slab
  origin: printed
  covers: [X 4]
  note: Example 4.
  inputs: {H: 85 m, B: 78 m, z: 85 m, region: 1, c: 1.3, terrain: suburban, nu_33: 0.36}
  expect:
    q_H: {value: 590 Pa, rel: 0.01, ref: F 1}
    C: {value: 1766 kN, rel: 0.02, ref: F 16}
    M_t: {value: 262 kN*m/m, rel: 0.02, ref: F 22}
- id: x4-slab-corrected
  module: wind1978.slab
  origin: computed
  note: The data of example 4; its displacement, 0.126 m, has a stray factor of 10.
  inputs: {H: 85 m, B: 78 m, z: 85 m, C: 1766 kN, mu: 622 t/m, J: 439000 t*m, omega_2: 2.21 1/s, omega_3: 2.13 1/s,
      nu_22: 0.36, nu_23: 0.36, nu_33: 0.36}
  expect:
    y_d: {value: 12.52689 mm, rel: 1.0e-06, ref: F 20}
    w_d: {value: 25.80438 kN/m, rel: 1.0e-06, ref: F 21}
- id: from-the-table
  module: wind1978.slab
  origin: computed
  inputs: {region: 2, terrain: open, kind: building, H: 70 m, B: 84 m, z: 56 m, c: 1.2, mu: 500 t/m, J: 300000 t*m,
      omega_2: 2.1 1/s, omega_3: 2.3 1/s}
  expect:
    nu_22: {value: 0.3690217, rel: 1.0e-05, ref: T 14}
    nu_33: {value: 0.3631067, rel: 1.0e-05, ref: T 14}
    nu_23: {value: 0.3512872, rel: 1.0e-05, ref: T 14}
    y_d: {value: 16.16821 mm, rel: 1.0e-05, ref: F 20}
    w_d: {value: 23.99357 kN/m, rel: 1.0e-05, ref: F 21}
    a_sway: {value: 96.55195 mm/s^2, rel: 1.0e-05}
    comfort: {value: true, ref: R 6.21}
- id: too-lively
  module: wind1978.slab
  origin: computed
  inputs: {a_sway: 120 mm/s^2}
  expect:
    comfort: {value: false}
- id: sway-load-alone
  module: wind1978.slab
  origin: computed
  inputs: {H: 100 m, B: 80 m, z: 50 m, C: 1000 kN, nu_22: 0.4, nu_23: 0, nu_33: 0}
  expect: {w_d: 6 kN/m}
  warns: [F 21]
- id: above-the-roof
  module: wind1978.slab
  origin: computed
  inputs: {H: 100 m, B: 80 m, z: 101 m, C: 1000 kN, nu_33: 0.4}
  get: [M_t]
  refuse: F 20
