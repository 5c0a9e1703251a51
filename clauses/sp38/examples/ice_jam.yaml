- id: jam-middle-zone
  module: sp38.ice_jam
  origin: computed
  inputs: {m: 0.83, b: 4 m, zone: middle, H_bi: 7 m, H_j: 5 m}
  expect:
    h_bi: {value: 4.41 m, rel: 1.0e-05, ref: F 92}
    F_bi: {value: 2.56221 MN, rel: 1.0e-05, ref: F 91}
    F_bj: {value: 1.5936 MN, rel: 1.0e-05, ref: F 93}

- id: northern-river-wedge
  module: sp38.ice_jam
  origin: computed
  inputs: {nose: triangle, nose_angle: 90 deg, b: 3 m, zone: north, H_bi: 17 m, H_j: 4 m}
  expect:
    m: {value: 0.58, rel: 1.0e-06, ref: T 17}
    R_bi: {value: 0.45 MPa, rel: 1.0e-06, ref: R 7.27}
    a_i: {value: 0.38, rel: 1.0e-06, ref: T 32}
    F_bi: {value: 2.52909 MN, rel: 1.0e-06, ref: F 91}
    F_bj: {value: 0.66816 MN, rel: 1.0e-06, ref: F 93}

- id: southern-river
  module: sp38.ice_jam
  origin: computed
  inputs: {nose: rectangle, b: 3 m, zone: south, H_bi: 4 m}
  expect:
    F_bi: {value: 1.2 MN, rel: 1.0e-06, ref: F 91}

- id: too-shallow
  module: sp38.ice_jam
  origin: computed
  inputs: {H_bi: 2 m}
  get: [h_bi]
  refuse: T 32
