- id: common-footing
  module: wind1978.eigen_group
  origin: computed
  inputs: {M: [80 t, 60 t, 60 t], H: [30 m, 24 m, 20 m], R_soil: 0.3 MPa, J_f: 150 m^4}
  expect:
    k_phi: {value: 1.5e+07 kN*m, rel: 1.0e-05, ref: R П2.7b}
    T: {value: 0.3386617 s, rel: 1.0e-05, ref: F П2.180}
- id: separate-footings
  module: wind1978.eigen_group
  origin: computed
  note: the stiffness is made up
  inputs: {M: [80 t, 60 t, 60 t], H: [30 m, 24 m, 20 m], footing: separate, k_separate: 9000000 kN*m}
  expect:
    T: {value: 0.4372104 s, rel: 1.0e-05}
- id: stiffness-is-asked-for
  module: wind1978.eigen_group
  origin: computed
  inputs: {M: [80 t, 60 t, 60 t], H: [30 m, 24 m, 20 m], footing: separate}
  get: [T]
  refuse: R П2.7e
