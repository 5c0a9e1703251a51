- id: polygon-three-blocks
  module: vnimi.polygon
  origin: computed
  inputs: {P: [3600 tf/m, 7400 tf/m, 5200 tf/m], phi: [55 deg, 38 deg, 5 deg], l: [55 m, 55 m, 90 m],
    k: [26 tf/m^2, 26 tf/m^2, 8 tf/m^2], rho: [31 deg, 31 deg, 19 deg], chi: [30 deg, 10 deg, 0 deg],
    l_b: [50 m, 60 m, 0 m], k_b: [26 tf/m^2, 26 tf/m^2, 0 tf/m^2], rho_b: [31 deg, 31 deg, 0 deg], n_req: 1.3}
  expect:
    dF: {value: -1065.854 tf/m, rel: 0.0001, ref: R 3.18a}
    n: {value: 1.525958, rel: 0.0001}
- id: polygon-default-boundaries
  module: vnimi.polygon
  origin: computed
  note: Both force equations of each block, solved directly
  inputs: {P: [3600 tf/m, 7400 tf/m, 5200 tf/m], phi: [55 deg, 38 deg, 5 deg], l: [55 m, 55 m, 90 m],
    k: [26 tf/m^2, 26 tf/m^2, 8 tf/m^2], rho: [31 deg, 31 deg, 19 deg], l_b: [50 m, 60 m, 0 m], k_b: 26 tf/m^2,
    rho_b: 31 deg, n_req: 1.8}
  expect:
    chi: {value: [24 deg, 7 deg, -14 deg], rel: 0.0001, ref: R 3.14}
    S: {value: [1239.629 tf/m, 2632.99 tf/m, 0 tf/m], rel: 0.0001}
    dF: {value: 1136.571 tf/m, rel: 0.0001, ref: R 3.18a}
    n: {value: 1.506414, rel: 0.0001, ref: R 3.18b}
- id: polygon-one-block
  module: vnimi.polygon
  origin: computed
  note: A block on a plane
  inputs: {P: 1000 tf/m, phi: 30 deg, l: 40 m, k: 5 tf/m^2, rho: 20 deg}
  expect:
    n: {value: 1.030415, rel: 0.0001}
- id: polygon-boundary-cannot-hold
  module: vnimi.polygon
  origin: computed
  inputs: {P: [3600 tf/m, 7400 tf/m, 5200 tf/m], phi: [55 deg, 38 deg, 5 deg], l: [55 m, 55 m, 90 m],
    k: [26 tf/m^2, 26 tf/m^2, 8 tf/m^2], rho: [31 deg, 31 deg, 19 deg], l_b: [50 m, 60 m, 0 m], k_b: 26 tf/m^2,
    rho_b: 31 deg, chi: [85 deg, 85 deg, 0 deg], n_req: 1}
  get: [dF]
  refuse: R 3.18a
- id: polygon-never-closes
  module: vnimi.polygon
  origin: computed
  inputs: {P: 1000 tf/m, phi: -5 deg, l: 40 m, k: 5 tf/m^2, rho: 20 deg}
  get: [n]
  refuse: C 16
- id: polygon-nothing-drives
  module: vnimi.polygon
  origin: computed
  inputs: {P: [4000 tf/m, 3000 tf/m], phi: [1 deg, -9 deg], l: 50 m, k: 10 tf/m^2, rho: 25 deg, chi: 25 deg, l_b: 30 m,
    k_b: 10 tf/m^2, rho_b: 25 deg}
  get: [n]
  refuse: C 16
- id: polygon-folded-beds
  module: vnimi.polygon
  origin: computed
  inputs: {n_trial: [1.42, 1.31, 1.38]}
  expect:
    n_least: {value: 1.31, rel: 0.0001, ref: R 3.19}
- id: polygon-boundary-leaning-into-the-rock
  module: vnimi.polygon
  origin: computed
  note: the boundary holds its block at the root, but not at a much larger factor
  inputs: {P: [3000 tf/m, 6000 tf/m], phi: [60 deg, 5 deg], l: [50 m, 80 m], k: [10 tf/m^2, 3 tf/m^2],
    rho: [30 deg, 15 deg], chi: [-35 deg, 0 deg], l_b: 40 m, k_b: 5 tf/m^2, rho_b: 25 deg}
  expect:
    n: {value: 1.007299, rel: 0.0001}
