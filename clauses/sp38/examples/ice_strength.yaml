- id: strength-river-ice
  module: sp38.ice_strength
  origin: computed
  inputs: {N: 4, t_u: -18 degC, s_w: 0, s_i: 0, water_body: inland, structure_class: 2, river_group: 3}
  expect:
    t_i: {value: [-15.75 degC, -11.25 degC, -6.75 degC, -2.25 degC], rel: 0.0001}
    R_i: {value: [5.155 MPa, 5.10625 MPa, 4.39375 MPa, 3.275 MPa], rel: 1.0e-05}
    R_c: {value: 4.5463853 MPa, rel: 1.0e-05, ref: F 48}
    R_f: {value: 0.68 MPa, rel: 1.0e-05, ref: F 49}
    R_c_spring: {value: 2.9096866 MPa, rel: 1.0e-05, ref: R 7.6}

- id: sea-ice
  module: sp38.ice_strength
  origin: computed
  inputs: {N: 5, t_u: -24 degC, s_w: 32, s_i: 4.5, water_body: sea, structure_class: 1}
  expect:
    t_b: {value: -1.824 degC, rel: 1.0e-06, ref: R 7.4b}
    R_i: {value: [6.885648 MPa, 6.423472 MPa, 5.3821 MPa, 3.21994 MPa, 1.05778 MPa], rel: 1.0e-06}
    R_c: {value: 5.081871 MPa, rel: 1.0e-06, ref: F 48}
    R_f: {value: 0.22 MPa, rel: 1.0e-06, ref: F 49}
    p_local: {value: 5.081871 MPa, rel: 1.0e-06, ref: R 7.19}

- id: brackish-class-4
  module: sp38.ice_strength
  origin: computed
  inputs: {N: 6, t_u: -24 degC, s_w: 6, s_i: 2, water_body: sea, structure_class: 4}
  expect:
    R_i: {value: [5.615423 MPa, 3.64399 MPa, 3.407104 MPa, 2.979946 MPa, 2.552787 MPa, 1.902517 MPa], rel: 1.0e-06}
    R_c: {value: 3.545804 MPa, rel: 1.0e-06, ref: F 48}
    R_f: {value: 0.41928 MPa, rel: 1.0e-06, ref: F 49}

- id: river-class-1
  module: sp38.ice_strength
  origin: computed
  inputs: {N: 3, t_u: -24 degC, s_w: 0, s_i: 0, water_body: inland, structure_class: 1, river_group: 1}
  expect:
    R_c_spring: {value: 2.280658 MPa, rel: 1.0e-06, ref: R 7.6}
    R_f_spring: {value: 0.324 MPa, rel: 1.0e-06, ref: R 7.6}

- id: two-layers
  module: sp38.ice_strength
  origin: computed
  inputs: {N: 2, t_u: -24 degC, s_w: 32, s_i: 4.5, water_body: sea, structure_class: 1}
  get: [R_c]
  refuse: R 7.4a

- id: too-salty
  module: sp38.ice_strength
  origin: computed
  inputs: {s_w: 32, s_i: 7, water_body: sea, structure_class: 1}
  get: [R_f]
  refuse: T 15

- id: salty-lake
  module: sp38.ice_strength
  origin: computed
  inputs: {s_w: 32, s_i: 4.5, water_body: inland, structure_class: 1}
  get: [R_f]
  refuse: T 15

- id: too-cold-fresh
  module: sp38.ice_strength
  origin: computed
  inputs: {N: 5, t_u: -40 degC, s_w: 32, s_i: 0, water_body: sea, structure_class: 1}
  get: [R_c]
  refuse: T 14

- id: too-cold-sea
  module: sp38.ice_strength
  origin: computed
  inputs: {N: 5, t_u: -40 degC, s_w: 32, s_i: 4.5, water_body: sea, structure_class: 1}
  get: [R_c]
  refuse: T 15

- id: no-such-class
  module: sp38.ice_strength
  origin: computed
  inputs: {s_w: 32, s_i: 4.5, water_body: sea, structure_class: 5}
  get: [R_f]
  refuse: R 7.5c

- id: no-such-river-group
  module: sp38.ice_strength
  origin: computed
  inputs: {N: 5, t_u: -24 degC, s_w: 32, s_i: 4.5, water_body: sea, structure_class: 1, river_group: 5, R_c: 3 MPa}
  get: [R_c_spring]
  refuse: R 7.6
