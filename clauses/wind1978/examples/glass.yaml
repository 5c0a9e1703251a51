- id: glass-table-20
  module: wind1978.glass
  origin: printed
  note: A cell of table 20 gives 10 MPa along the long side if n = 1.
  inputs: {a: 3.5 m, b: 2.5 m, h: 8 mm, z: 10 m, c: 1, n: 1, q_0: 294 Pa}
  expect:
    sigma_long: {value: 10 MPa, rel: 0.015, ref: F 47}
- id: glass-pane
  module: wind1978.glass
  origin: computed
  inputs: {a: 3 m, b: 2 m, h: 8 mm, z: 4 m, c: 1, kind: building, region: 1, R: 10 MPa}
  expect:
    T: {value: 0.1473245 s, rel: 1.0e-06, ref: F 44}
    q_p: {value: 386.38 Pa, rel: 0.001, ref: F 43}
    w_0: {value: 12.84518 mm, rel: 0.001, ref: F 45}
    sigma_long: {value: 8.336648 MPa, rel: 0.001, ref: F 47}
    sigma_short: {value: 10.75877 MPa, rel: 0.001, ref: F 48}
    ok: {value: false, ref: F 46}
- id: corner-pane
  module: wind1978.glass
  origin: computed
  inputs: {region: 2, kind: building, a: 2.5 m, b: 2 m, h: 10 mm, z: 45 m, corner: true, R: 10 MPa}
  expect:
    m: {value: 0.52, rel: 1.0e-05, ref: T 19}
    k: {value: 1.2625, rel: 1.0e-05, ref: T 2}
    xi: {value: 1.167619, rel: 1.0e-05, ref: C 10}
    q_p: {value: 1704.395 Pa, rel: 1.0e-05, ref: F 43}
    sigma_long: {value: 19.93739 MPa, rel: 1.0e-05}
    sigma_short: {value: 22.2559 MPa, rel: 1.0e-05}
    ok: {value: false}
- id: thick-pane
  module: wind1978.glass
  origin: computed
  inputs: {region: 2, kind: building, a: 2.5 m, b: 2 m, h: 12 mm, z: 10 m, corner: false, R: 10 MPa}
  expect:
    m: {value: 0.7, rel: 1.0e-05, ref: T 19}
    k: {value: 0.65, rel: 1.0e-05, ref: T 2}
    xi: {value: 1.149582, rel: 1.0e-05, ref: C 10}
    q_p: {value: 492.6851 Pa, rel: 1.0e-05, ref: F 43}
    sigma_long: {value: 4.737167 MPa, rel: 1.0e-05}
    sigma_short: {value: 5.932577 MPa, rel: 1.0e-05}
    ok: {value: true}
- id: standard-pane
  module: wind1978.glass
  origin: printed
  inputs: {a: 3 m, b: 2 m, h: 7 mm, z: 3 m}
  expect:
    q_limit: {value: 326 Pa, rel: 1.0e-05, ref: T 20}
- id: no-such-pane
  module: wind1978.glass
  origin: computed
  inputs: {a: 4.5 m, b: 2 m, h: 7 mm, z: 3 m}
  get: [q_limit]
  refuse: T 20
- id: standard-pane-too-high
  module: wind1978.glass
  origin: computed
  inputs: {a: 3 m, b: 2 m, h: 7 mm, z: 20 m}
  get: [q_limit]
  refuse: T 20
- id: sides-swapped
  module: wind1978.glass
  origin: computed
  inputs: {a: 2 m, b: 3 m, h: 7 mm}
  get: [T]
  refuse: F 44
- id: above-100-m
  module: wind1978.glass
  origin: computed
  inputs: {z: 120 m}
  get: [m]
  refuse: T 19
