- id: antenna-curtain
  module: wind1978.antenna
  origin: computed
  inputs: {region: 3, terrain: open, H: 100 m, L: 130 m, z: 70 m, c: 1.2, d: 8 mm, s: 4}
  expect:
    w_h: {value: 9.866934 N/m, rel: 1.0e-06, ref: F 23}
    nu_1: {value: 0.4025, rel: 1.0e-06, ref: T 16}
    nu_2: {value: 2.08875, rel: 1.0e-06, ref: T 17}
    w_v: {value: 8.857164 N/m, rel: 1.0e-06, ref: F 25}
- id: curtain-and-member
  module: wind1978.antenna
  origin: computed
  inputs: {region: 4, terrain: open, H: 60 m, L: 60 m, c: 0.05, b: 2.5 m}
  expect:
    nu_L: {value: 0.65, rel: 1.0e-05, ref: T 15}
    q_curtain: {value: 47.66541 Pa, rel: 1.0e-05, ref: F 24}
    w_member: {value: 119.1635 N/m, rel: 1.0e-05, ref: F 26}
- id: six-wires
  module: wind1978.antenna
  origin: computed
  inputs: {H: 140 m, L: 140 m, s: 6}
  expect:
    nu_2: {value: 2.915, rel: 1.0e-05}
- id: chain-of-masts
  module: wind1978.antenna
  origin: computed
  inputs: {terrain: open, z: 40 m, w_guy: 30 N/m, nu_c: 0.5, masts: 4, tiers: 3, guys: 8, X_c: -200 kN*m,
    X_d: 70 kN*m, N_c: 40 kN, N_d: -15 kN}
  expect:
    R: {value: 7.2 N/m, rel: 1.0e-05, ref: F 28}
    R_node: {value: 0.6 N/m, rel: 1.0e-05, ref: R 6.35}
    nu_guys: {value: 0.35, rel: 1.0e-05, ref: R 6.30}
    X: {value: 270 kN*m, rel: 1.0e-05, ref: R 6.32}
    N: {value: 55 kN, ref: R 6.32}
- id: three-wires
  module: wind1978.antenna
  origin: computed
  inputs: {H: 80 m, L: 80 m, s: 3}
  get: [nu_2]
  refuse: T 17
- id: short-wire
  module: wind1978.antenna
  origin: computed
  inputs: {L: 30 m}
  get: [nu_L]
  refuse: T 15
- id: tall-curtain
  module: wind1978.antenna
  origin: computed
  inputs: {L: 80 m, H: 200 m}
  get: [nu_1]
  refuse: T 16
- id: five-guys
  module: wind1978.antenna
  origin: computed
  inputs: {guys: 5}
  get: [nu_guys]
  refuse: R 6.30
