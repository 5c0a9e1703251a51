- id: transition-open-to-suburban
  module: wind1978.transition
  origin: computed
  inputs: {region: 3, upwind: open, terrain: suburban, x: 350 m, z: [4 m, 20 m, 80 m]}
  expect:
    delta_b: {value: 52.5 m, rel: 1.0e-06, ref: T 3}
    q_z: {value: [368.8021 Pa, 500.3185 Pa, 875.3895 Pa], rel: 1.0e-06, ref: F 3}
- id: suburban-to-city
  module: wind1978.transition
  origin: computed
  inputs: {upwind: suburban, terrain: city, x: 1250 m, H: 35 m, z: [5 m, 30 m, 300 m]}
  expect:
    delta_b: {value: 225 m, rel: 1.0e-05, ref: T 3}
    k: {value: [0.3276674, 0.6766019, 2.902998], rel: 1.0e-05, ref: F 3}
    k_1: {value: [0.65, 1.054015, 2.902998], rel: 1.0e-05}
    k_H: {value: 0.7490626, rel: 1.0e-05}
- id: suburban-to-open
  module: wind1978.transition
  origin: computed
  inputs: {upwind: suburban, terrain: open, x: 50 m, H: 35 m, z: [5 m, 30 m, 300 m]}
  expect:
    delta_b: {value: 9 m, rel: 1.0e-05, ref: T 3}
    k: {value: [0.65, 1.054015, 2.902998], rel: 1.0e-05, ref: F 3}
    k_1: {value: [0.65, 1.054015, 2.902998], rel: 1.0e-05}
    k_H: {value: 1.127985, rel: 1.0e-05}
- id: city-to-suburban
  module: wind1978.transition
  origin: computed
  inputs: {upwind: city, terrain: suburban, x: 200 m, H: 35 m, z: [5 m, 30 m, 300 m]}
  expect:
    delta_b: {value: 42 m, rel: 1.0e-05, ref: T 3}
    k: {value: [0.4113733, 0.667067, 2.831531], rel: 1.0e-05, ref: F 3}
    k_1: {value: [0.3, 0.6194714, 2.831531], rel: 1.0e-05}
    k_H: {value: 0.7138814, rel: 1.0e-05}
- id: pair-not-tabulated
  module: wind1978.transition
  origin: computed
  inputs: {upwind: open, terrain: city, x: 300 m}
  get: [delta_b]
  refuse: T 3
- id: too-far
  module: wind1978.transition
  origin: computed
  inputs: {upwind: open, terrain: suburban, x: 2500 m}
  get: [delta_b]
  refuse: T 3
- id: from-the-sea
  module: wind1978.transition
  origin: computed
  inputs: {upwind: sea, terrain: open, x: 300 m}
  get: [delta_b]
  refuse: T 3
- id: low-building-in-a-city
  module: wind1978.transition
  origin: computed
  inputs: {upwind: suburban, terrain: city, x: 500 m, z: 20 m, kind: building, H: 20 m}
  expect: {k: {value: 0.6060197, rel: 1.0e-06}}
  warns: [R 4.4]
- id: tall-building-in-a-city
  module: wind1978.transition
  origin: computed
  inputs: {upwind: suburban, terrain: city, x: 500 m, z: 20 m, kind: building, H: 60 m}
  expect: {k: {value: 0.6060197, rel: 1.0e-06}}
  warns: []
