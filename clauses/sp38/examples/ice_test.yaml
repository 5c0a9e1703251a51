- id: five-specimens
  module: sp38.ice_test
  origin: computed
  inputs: {P_max: [31 kN, 35.5 kN, 29 kN, 33 kN, 34 kN], f: 0.01 m^2, Delta_i: 0.3 MPa, t_i: -12 degC, ice: sea}
  expect:
    C_j: {value: [3.1 MPa, 3.55 MPa, 2.9 MPa, 3.3 MPa, 3.4 MPa], rel: 1.0e-06, ref: F П.1}
    C_i: {value: 3.25 MPa, rel: 1.0e-06, ref: F П.2}
    R_i: {value: 3.55 MPa, rel: 1.0e-06, ref: R П}
    eps: {value: 0.00017 1/s, rel: 1.0e-06, ref: T П.1}

- id: fresh-ice-rate
  module: sp38.ice_test
  origin: computed
  inputs: {ice: fresh}
  expect:
    eps: {value: 0.0003 1/s, rel: 1.0e-06, ref: R П}

- id: sea-ice-too-warm
  module: sp38.ice_test
  origin: computed
  inputs: {t_i: -1 degC, ice: sea}
  get: [eps]
  refuse: T П.1

- id: specimens-of-unequal-section
  module: sp38.ice_test
  origin: computed
  inputs: {P_max: [20 kN, 36 kN], f: [0.01 m^2, 0.012 m^2]}
  expect:
    C_i: {value: 2.5 MPa, ref: F П.2}
