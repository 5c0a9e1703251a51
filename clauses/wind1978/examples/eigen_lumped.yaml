- id: rack-three-floors
  module: wind1978.eigen_lumped
  origin: computed
  inputs: {M: [120 t, 100 t, 80 t], h: [6 m, 4.8 m, 4.8 m], EJ: [56000 kN*m^2, 56000 kN*m^2, 40000 kN*m^2],
    n_posts: [8, 8, 6]}
  expect:
    y: {value: [118.2455 mm, 154.5706 mm, 184.7069 mm], rel: 0.001, ref: F П2.177}
    T: {value: 0.7846569 s, rel: 0.001, ref: F П2.176}
    T_modes: {value: [0.7867469 s, 0.3018251 s, 0.1823392 s], rel: 1.0e-05, ref: F П2.174}
- id: shapes-and-iteration
  module: wind1978.eigen_lumped
  origin: computed
  note: from the stiffness matrix
  inputs: {M: [120 t, 100 t, 80 t], h: [6 m, 4.8 m, 4.8 m], EJ: [56000 kN*m^2, 56000 kN*m^2, 40000 kN*m^2],
    n_posts: [8, 8, 6]}
  expect:
    shapes: {value: [[0.5936023, -0.7491366, 1.865639], [0.8040655, -0.3312827, -2.647716], [1.0, 1.0, 1.0]],
      rel: 1.0e-05, ref: F П2.175}
    T_iterated: {value: 0.7652622 s, rel: 1.0e-05, ref: R П2.7a}
- id: one-storey
  module: wind1978.eigen_lumped
  origin: computed
  inputs: {M: 50 t, h: 5 m, EJ: 30000 kN*m^2, n_posts: 4}
  expect:
    T: {value: 0.4139412 s, rel: 1.0e-05}
    T_modes: {value: 0.4139412 s, rel: 1.0e-05}
