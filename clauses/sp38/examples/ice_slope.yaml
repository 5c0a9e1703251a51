- id: slope-45
  module: sp38.ice_slope
  origin: computed
  inputs: {beta: 45 deg, b: 25 m, h_d: 1.5 m, R_f: 0.6 MPa, f: 0.15}
  expect:
    m_h: {value: 0.43175 MN/m, rel: 1.0e-05, ref: T 26}
    m_v: {value: 0.328 MN/m, rel: 1.0e-05, ref: T 28}
    F_h: {value: 14.929645 MN, rel: 1.0e-05, ref: F 56}
    F_v: {value: 10.796125 MN, rel: 1.0e-05, ref: F 57}

- id: steep-thick-ice
  module: sp38.ice_slope
  origin: computed
  inputs: {beta: 64 deg, b: 8 m, h_d: 3.3 m, R_f: 0.5 MPa, f: 0.2}
  expect:
    k_beta: {value: 2.5, rel: 1.0e-06, ref: T 24}
    k_Delta: {value: 0.076, rel: 1.0e-06, ref: T 25}
    A_1: {value: 2.19, rel: 1.0e-06, ref: T 27}
    A_2: {value: 31.32, rel: 1.0e-06, ref: T 27}
    A_3: {value: 0.342, rel: 1.0e-06, ref: T 27}
    F_h: {value: 52.95932 MN, rel: 1.0e-06, ref: F 56}
    F_v: {value: 12.0104 MN, rel: 1.0e-06, ref: F 57}

- id: flat-thin-ice
  module: sp38.ice_slope
  origin: computed
  inputs: {beta: 33 deg, b: 8 m, h_d: 0.6 m, R_f: 0.5 MPa, f: 0.05}
  expect:
    F_h: {value: 0.5289701 MN, rel: 1.0e-06, ref: F 56}
    F_v: {value: 0.5177719 MN, rel: 1.0e-06, ref: F 57}

- id: ice-cannot-slide
  module: sp38.ice_slope
  origin: computed
  inputs: {beta: 70 deg, b: 8 m, h_d: 3.3 m, R_f: 0.5 MPa, f: 0.4}
  get: [F_h]
  refuse: F 56

- id: too-flat
  module: sp38.ice_slope
  origin: computed
  inputs: {beta: 25 deg}
  get: [k_beta]
  refuse: T 24

- id: too-thin
  module: sp38.ice_slope
  origin: computed
  inputs: {h_d: 0.4 m}
  get: [k_Delta]
  refuse: T 25
