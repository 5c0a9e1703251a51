- id: pressure-profile
  module: wind1978.pressure
  origin: computed
  inputs: {region: 4, terrain: suburban, z: [5 m, 25 m, 150 m, 400 m], c: 0.8, kind: building}
  expect:
    q_0: {value: 550 Pa, rel: 1.0e-06, ref: T 1}
    k: {value: [0.65, 0.975, 2.125, 3.1], rel: 1.0e-06, ref: T 2}
    m: {value: [0.88, 0.725, 0.5, 0.4], rel: 1.0e-06, ref: T 7}
    q_c: {value: [286 Pa, 429 Pa, 935 Pa, 1364 Pa], rel: 1.0e-06, ref: F 1}
    q_p: {value: [343.2 Pa, 514.8 Pa, 1122 Pa, 1636.8 Pa], rel: 1.0e-06}
- id: low-building-in-city
  module: wind1978.pressure
  origin: computed
  note: Clause 4.4 changes k and leaves m.
  inputs: {region: 2, terrain: city, kind: building, H: 30 m, z: [8 m, 30 m], c: 0.8}
  expect:
    terrain_k: {value: suburban, ref: R 4.4}
    k: {value: [0.65, 1.05], rel: 1.0e-06}
    m: {value: [1.75, 1.25], rel: 1.0e-06, ref: T 7}
    q_c: {value: [182 Pa, 294 Pa], rel: 1.0e-06, ref: F 1}
- id: sea-above-100-m
  module: wind1978.pressure
  origin: computed
  inputs: {terrain: sea, z: 120 m}
  get: [k]
  refuse: T 2
- id: profile-open
  module: wind1978.pressure
  origin: computed
  inputs:
    region: 1
    terrain: open
    kind: tall
    H: 350 m
    c: -0.6
    z: [10 m, 20 m, 30 m, 40 m, 60 m, 100 m, 200 m, 350 m]
  expect:
    k: {value: [1, 1.25, 1.4, 1.55, 1.75, 2.1, 2.6, 3.1], rel: 1.0e-05, ref: T 2}
    m: {value: [0.6, 0.55, 0.515, 0.48, 0.46, 0.42, 0.38, 0.35], rel: 1.0e-05, ref: T 7}
    k_H: {value: 3.1, rel: 1.0e-05, ref: T 2}
    m_H: {value: 0.35, rel: 1.0e-05, ref: T 7}
    q_H: {value: -502.2 Pa, rel: 1.0e-05, ref: F 1}
    n: {value: 1.3, rel: 1.0e-05, ref: R 2.2}
- id: profile-city
  module: wind1978.pressure
  origin: computed
  inputs:
    region: 5
    terrain: city
    kind: tall
    H: 350 m
    c: -0.6
    z: [10 m, 20 m, 30 m, 40 m, 60 m, 100 m, 200 m, 350 m]
  expect:
    k: {value: [0.3, 0.5, 0.6, 0.75, 1, 1.4, 2.2, 3.1], rel: 1.0e-05, ref: T 2}
    m: {value: [1.75, 1.4, 1.25, 1.1, 0.97, 0.82, 0.65, 0.54], rel: 1.0e-05, ref: T 7}
    k_H: {value: 3.1, rel: 1.0e-05, ref: T 2}
    m_H: {value: 0.54, rel: 1.0e-05, ref: T 7}
    q_H: {value: -1302 Pa, rel: 1.0e-05, ref: F 1}
    n: {value: 1.3, rel: 1.0e-05, ref: R 2.2}
- id: profile-sea
  module: wind1978.pressure
  origin: computed
  inputs: {region: 7, terrain: sea, kind: tall, H: 100 m, c: -0.6, z: [10 m, 20 m, 30 m, 40 m, 60 m, 100 m]}
  expect:
    k: {value: [1, 1.15, 1.25, 1.3, 1.4, 1.5], rel: 1.0e-05, ref: T 2}
    m: {value: [0.4, 0.37, 0.355, 0.34, 0.33, 0.32], rel: 1.0e-05, ref: T 7}
    k_H: {value: 1.5, rel: 1.0e-05, ref: T 2}
    m_H: {value: 0.32, rel: 1.0e-05, ref: T 7}
    q_H: {value: -900 Pa, rel: 1.0e-05, ref: F 1}
    n: {value: 1.3, rel: 1.0e-05, ref: R 2.2}
- id: profile-suburban
  module: wind1978.pressure
  origin: computed
  inputs:
    region: 6
    terrain: suburban
    kind: tall
    H: 350 m
    c: -0.6
    z: [10 m, 20 m, 30 m, 40 m, 60 m, 100 m, 200 m, 350 m]
  expect:
    k: {value: [0.65, 0.9, 1.05, 1.2, 1.45, 1.8, 2.45, 3.1], rel: 1.0e-05, ref: T 2}
    m: {value: [0.88, 0.75, 0.7, 0.65, 0.6, 0.54, 0.46, 0.4], rel: 1.0e-05, ref: T 7}
    k_H: {value: 3.1, rel: 1.0e-05, ref: T 2}
    m_H: {value: 0.4, rel: 1.0e-05, ref: T 7}
    q_H: {value: -1581 Pa, rel: 1.0e-05, ref: F 1}
    n: {value: 1.3, rel: 1.0e-05, ref: R 2.2}
- id: chimney-149-m
  module: wind1978.pressure
  origin: computed
  inputs: {kind: chimney, H: 149 m}
  expect:
    n: {value: 1.3, rel: 1.0e-05, ref: R 2.2}
- id: chimney-150-m
  module: wind1978.pressure
  origin: computed
  inputs: {kind: chimney, H: 150 m}
  expect:
    n: {value: 1.4, rel: 1.0e-05, ref: R 2.2}
- id: chimney-300-m
  module: wind1978.pressure
  origin: computed
  inputs: {kind: chimney, H: 300 m}
  expect:
    n: {value: 1.4, rel: 1.0e-05, ref: R 2.2}
- id: chimney-301-m
  module: wind1978.pressure
  origin: computed
  inputs: {kind: chimney, H: 301 m}
  expect:
    n: {value: 1.5, rel: 1.0e-05, ref: R 2.2}
- id: city-building-above-40-m
  module: wind1978.pressure
  origin: computed
  inputs: {terrain: city, kind: building, H: 41 m}
  expect:
    terrain_k: {value: city, ref: R 4.4}
    k_H: {value: 0.7625, rel: 1.0e-05}
- id: vane
  module: wind1978.pressure
  origin: computed
  inputs: {v_5: 30 m/s, vane: true}
  expect:
    alpha_v: {value: 0.9166667, rel: 1.0e-05, ref: F 2}
    q_0_site: {value: 463.5813 Pa, rel: 1.0e-05, ref: F 2}
- id: vane-in-light-wind
  module: wind1978.pressure
  origin: computed
  inputs: {v_5: 18 m/s, vane: true}
  expect:
    q_0_site: {value: 198.612 Pa, rel: 1.0e-05}
- id: anemometer
  module: wind1978.pressure
  origin: computed
  inputs: {v_5: 30 m/s, vane: false}
  expect:
    q_0_site: {value: 551.7 Pa, rel: 1.0e-05}
- id: low-shed
  module: wind1978.pressure
  origin: computed
  inputs: {region: 3, terrain: open, H: 5 m}
  expect:
    q_0_low: {value: 337.5 Pa, rel: 1.0e-05, ref: R 4.3}
- id: steep-slope
  module: wind1978.pressure
  origin: computed
  inputs: {terrain: open, z: 25 m, i_ground: 0.5}
  expect:
    k: {value: 1.325, rel: 1.0e-05}
- id: shed-too-high
  module: wind1978.pressure
  origin: computed
  inputs: {region: 3, terrain: open, H: 6 m}
  get: [q_0_low]
  refuse: R 4.3
- id: no-such-region
  module: wind1978.pressure
  origin: computed
  inputs: {region: 8}
  get: [q_0]
  refuse: T 1
- id: sea-pulsation-above-100-m
  module: wind1978.pressure
  origin: computed
  inputs: {terrain: sea, z: 120 m}
  get: [m]
  refuse: T 7
