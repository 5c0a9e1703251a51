- id: leg-three-on-ellipsoid
  module: gost26202.leg
  origin: computed
  inputs: {head: ellipsoid, D: 1600 mm, d_4: 1100 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: false, beta: 0 deg,
    n: 3, G: 90 kN, M: 0 kN*m, p: 0.6 MPa, p_1_allow: 1.55 MPa, sigma_allow: 147 MPa}
  expect:
    F_1: {value: 30 kN, rel: 1.0e-06, ref: F 49}
    r_m: {value: 1008.56126 mm, rel: 1.0e-06, ref: T 4}
    alpha_2: {value: 25.3312191 deg, rel: 1.0e-06, ref: T 4}
    d_e: {value: 108 mm, rel: 1.0e-06, ref: R 5.4.1}
    F_1_allow: {value: 51.533267 kN, rel: 1.0e-06, ref: F 54}
    u_with_pressure: {value: 0.862585151, rel: 1.0e-06, ref: F 52}
    u_without_pressure: {value: 0.582148226, rel: 1.0e-06, ref: F 53}
    strength_with_pressure: {value: true, ref: F 52}
    strength_without_pressure: {value: true, ref: F 53}

- id: leg-four-inclined-with-pad
  module: gost26202.leg
  origin: computed
  inputs: {head: B, D: 1600 mm, d_4: 1100 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: true, beta: 15 deg, n: 4,
    G: 300 kN, M: 30 kN*m, p: 1.0 MPa, p_1_allow: 1.7 MPa, sigma_allow: 147 MPa, d_3: 170 mm, even_load: true,
    legs_tied: true}
  expect:
    F_1: {value: 102.272727 kN, rel: 1.0e-06, ref: F 50}
    r_m: {value: 1440 mm, rel: 1.0e-06, ref: T 4}
    alpha_2: {value: 22.4541781 deg, rel: 1.0e-06, ref: T 4}
    d_e: {value: 170 mm, rel: 1.0e-06, ref: R 5.4.1}
    F_1_allow: {value: 58.1277721 kN, rel: 1.0e-06, ref: F 54}
    u_with_pressure: {value: 1.95719745, rel: 1.0e-06, ref: F 52}
    u_without_pressure: {value: 1.75944688, rel: 1.0e-06, ref: F 53}
    strength_with_pressure: {value: false, ref: F 52}
    strength_without_pressure: {value: false, ref: F 53}
    no_uplift: {value: true, ref: F 51}

- id: leg-under-vacuum
  module: gost26202.leg
  origin: computed
  inputs: {head: ellipsoid, D: 1600 mm, d_4: 1100 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: false, beta: 0 deg,
    p: -0.05 MPa, sigma_allow: 147 MPa}
  get: [F_1_allow]
  refuse: R 5.2.2

- id: leg-three-under-a-moment
  module: gost26202.leg
  origin: computed
  inputs: {head: A, D: 1600 mm, d_4: 1100 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: false, beta: 0 deg, n: 3,
    G: 90 kN, M: -30 kN*m, p: 0.6 MPa, sigma_allow: 147 MPa, legs_tied: true}
  expect:
    F_1: {value: 61.4927567 kN, rel: 1.0e-06, ref: F 49}
    r_m: {value: 1600 mm, rel: 1.0e-06, ref: T 4}
    alpha_2: {value: 20.1055098 deg, rel: 1.0e-06, ref: T 4}
    F_1_allow: {value: 40.8334737 kN, rel: 1.0e-06, ref: F 54}
    no_uplift: {value: false, ref: F 51}

- id: leg-four-uneven
  module: gost26202.leg
  origin: computed
  inputs: {head: C, D: 1600 mm, d_4: 1100 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: true, beta: 15 deg, n: 4,
    G: 300 kN, M: 30 kN*m, p: 1.0 MPa, sigma_allow: 147 MPa, d_3: 170 mm, even_load: false, legs_tied: true}
  expect:
    F_1: {value: 177.272727 kN, rel: 1.0e-06, ref: F 49}
    r_m: {value: 1280 mm, rel: 1.0e-06, ref: T 4}
    alpha_2: {value: 25.4477297 deg, rel: 1.0e-06, ref: T 4}
    F_1_allow: {value: 61.8931178 kN, rel: 1.0e-06, ref: F 54}
    no_uplift: {value: true, ref: F 51}

- id: leg-inclined-and-free
  module: gost26202.leg
  origin: computed
  inputs: {head: B, D: 1600 mm, d_4: 1100 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: true, beta: 15 deg, p: 1.0 MPa,
    sigma_allow: 147 MPa, d_3: 170 mm, legs_tied: false}
  get: [F_1_allow]
  refuse: R 5.2.1

- id: leg-pad-too-large
  module: gost26202.leg
  origin: computed
  inputs: {head: B, D: 1600 mm, d_4: 1100 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: true, beta: 15 deg, p: 1.0 MPa,
    sigma_allow: 147 MPa, d_3: 180 mm, legs_tied: true}
  get: [F_1_allow]
  refuse: R 5.2.3

- id: leg-near-the-knuckle
  module: gost26202.leg
  origin: computed
  inputs: {head: ellipsoid, D: 1600 mm, d_4: 1300 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: false, beta: 0 deg,
    p: 0.6 MPa, sigma_allow: 147 MPa}
  get: [F_1_allow]
  refuse: R 5.2.4

- id: leg-outside-the-head
  module: gost26202.leg
  origin: computed
  inputs: {head: B, D: 1600 mm, d_4: 1700 mm, s_1: 10 mm, c: 1.5 mm, d_2: 108 mm, pad: true, beta: 15 deg, p: 1.0 MPa,
    sigma_allow: 147 MPa, d_3: 170 mm, legs_tied: true}
  get: [F_1_allow]
  refuse: R 5.2.4

- id: leg-moment-and-free
  module: gost26202.leg
  origin: computed
  inputs: {d_4: 1100 mm, n: 4, G: 300 kN, M: 30 kN*m, even_load: true, legs_tied: false}
  get: [F_1]
  refuse: R 5.3.3

- id: leg-five
  module: gost26202.leg
  origin: computed
  inputs: {d_4: 1100 mm, n: 5, G: 90 kN, M: 0 kN*m}
  get: [F_1]
  refuse: F 49

- id: leg-no-wall-left
  module: gost26202.leg
  origin: computed
  inputs: {head: ellipsoid, D: 1600 mm, d_4: 1100 mm, s_1: 10 mm, c: 10 mm, d_2: 108 mm, pad: false, beta: 0 deg,
    p: 0.6 MPa, sigma_allow: 147 MPa}
  get: [F_1_allow]
  refuse: F 54
