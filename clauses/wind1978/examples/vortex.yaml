- id: x5-no-resonance
  module: wind1978.vortex
  origin: printed
  note: Example 5, resonance.
  inputs: {region: 3, section: circle, d: 3.03 m, T: 4.4 s}
  expect:
    v_cr: {value: 3.44 m/s, rel: 0.002, ref: F 29}
    v_min: {value: 13.4 m/s, rel: 0.015, ref: R 7.2}
    check_needed: {value: false, ref: R 7.2}
- id: steel-stack-resonance
  module: wind1978.vortex
  origin: computed
  inputs:
    terrain: open
    section: circle
    c_x: 0.7
    h: [10 m, 10 m, 10 m, 10 m]
    alpha: [0.83, 0.49, 0.21, 0.03]
    region: 2
    build: steel
    d: 2.2 m
    T: 0.7 s
    M: [4.5 t, 4.5 t, 5.5 t, 6.5 t]
  expect:
    v_cr: {value: 15.71429 m/s, rel: 1.0e-06, ref: F 29}
    check_needed: {value: true, ref: R 7.2}
    F_0: {value: 83.25541 N/m, rel: 1.0e-06, ref: F 30}
    M_res: {value: 2333.067 kN*m, rel: 1.0e-06, ref: F 31}
    M_c: {value: 186.4921 kN*m, rel: 1.0e-06}
    M_d: {value: 114.2135 kN*m, rel: 0.001}
    M_total: {value: 2352.366 kN*m, rel: 0.001, ref: F 33}
- id: mast
  module: wind1978.vortex
  origin: computed
  inputs:
    region: 1
    terrain: suburban
    section: cornered
    build: mast
    d: 2 m
    T: 0.9 s
    c_x: 1.1
    h: [12 m, 12 m, 12 m]
    alpha: [0.75, 0.3, 0.04]
    M: [8 t, 9 t, 12 t]
  expect:
    check_needed: {value: true}
    delta_res: {value: 0.1, rel: 1.0e-05, ref: R 7.5}
    F: {value: [100.9053 N/m, 40.36214 N/m, 5.381619 N/m], rel: 1.0e-05, ref: F 30}
    q_c_cr: {value: 147.9945 Pa, rel: 1.0e-05, ref: F 32}
    M_d: {value: 119.394 kN*m, rel: 1.0e-05, ref: R 7.6}
    M_total: {value: 1460.808 kN*m, rel: 1.0e-05, ref: F 33}
- id: pedestal
  module: wind1978.vortex
  origin: computed
  inputs:
    region: 1
    terrain: suburban
    section: circle
    build: pedestal
    d: 2 m
    T: 0.6 s
    c_x: 1.1
    h: [12 m, 12 m, 12 m]
    alpha: [0.75, 0.3, 0.04]
    M: [8 t, 9 t, 12 t]
  expect:
    check_needed: {value: true}
    delta_res: {value: 0.15, rel: 1.0e-05, ref: R 7.5}
    F: {value: [63.85417 N/m, 25.54167 N/m, 3.405556 N/m], rel: 1.0e-05, ref: F 30}
    q_c_cr: {value: 187.3056 Pa, rel: 1.0e-05, ref: F 32}
    M_d: {value: 143.8988 kN*m, rel: 1.0e-05, ref: R 7.6}
    M_total: {value: 715.583 kN*m, rel: 1.0e-05, ref: F 33}
- id: concrete
  module: wind1978.vortex
  origin: computed
  inputs:
    region: 1
    terrain: suburban
    section: circle
    build: concrete
    d: 2 m
    T: 0.3 s
    c_x: 1.1
    h: [12 m, 12 m, 12 m]
    alpha: [0.75, 0.3, 0.04]
    M: [8 t, 9 t, 12 t]
  expect:
    check_needed: {value: false}
    delta_res: {value: 0.3, rel: 1.0e-05, ref: R 7.5}
    F: {value: [255.4167 N/m, 102.1667 N/m, 13.62222 N/m], rel: 1.0e-05, ref: F 30}
    q_c_cr: {value: 749.2222 Pa, rel: 1.0e-05, ref: F 32}
    M_d: {value: 500.9721 kN*m, rel: 1.0e-05, ref: R 7.6}
    M_total: {value: 1901.823 kN*m, rel: 1.0e-05, ref: F 33}
- id: stepped-column
  module: wind1978.vortex
  origin: computed
  inputs: {stepped: true, d_stepped: 3 m, section: circle, T: 1 s}
  expect:
    v_cr: {value: 15 m/s, rel: 1.0e-05}
- id: listed-from-the-bottom
  module: wind1978.vortex
  origin: computed
  inputs: {h: [10 m, 10 m], alpha: [0.3, 0.9], F_0: 100 N/m}
  expect: {F: [30 N/m, 90 N/m]}
  warns: [F 30]
