- id: limit-stress-printed-1.39
  module: gost26202.limit_stress
  origin: printed
  note: "the factor printed in 2.4.6; the strip formula is 0.4 % lower"
  inputs: {theta_1: 0.2, theta_2: 0}
  expect:
    K_1: {value: 1.39, abs: 0.006, ref: C 1}

- id: limit-stress-printed-1.28
  module: gost26202.limit_stress
  origin: printed
  note: "the factor printed in 2.4.6"
  inputs: {theta_1: 0.3, theta_2: 0}
  expect:
    K_1: {value: 1.28, abs: 0.005, ref: C 1}

- id: limit-stress-cylinder-near-weld
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: cylinder, membrane: hoop, D: 2000 mm, s: 12 mm, c: 2 mm, p: 1.0 MPa, sigma_allow: 147 MPa,
    weld_distance: 100 mm, phi_weld: 0.9, theta_1: 0.3, condition: operating, n_T: 1.5}
  expect:
    D_R: {value: 2000 mm, rel: 1.0e-06, ref: F 7}
    phi: {value: 0.9, rel: 1.0e-06, ref: R 1.2.3b}
    sigma_my: {value: 100 MPa, rel: 1.0e-06, ref: F 5}
    K_2: {value: 1.2, rel: 1.0e-06, ref: R 1.2.1}
    theta_2: {value: 0.604686319, rel: 1.0e-06, ref: F 2}
    K_1: {value: 0.586153695, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 107.705741 MPa, rel: 1.0e-06, ref: F 1}

- id: limit-stress-cone-meridional
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: cone, membrane: meridional, D_K: 1400 mm, alpha: 30 deg, s: 10 mm, c: 1 mm, p: 1.2 MPa, F: -150 kN,
    M: 90 kN*m, sigma_allow: 210 MPa, phi: 1, theta_1: 0.3, condition: test, n_T: 1.1}
  expect:
    D_R: {value: 1616.58075 mm, rel: 1.0e-06, ref: F 8}
    sigma_mx_plus: {value: 57.0114724 MPa, rel: 1.0e-06, ref: F 4}
    sigma_mx_minus: {value: 42.0093256 MPa, rel: 1.0e-06, ref: F 4}
    sigma_m: {value: 57.0114724 MPa, rel: 1.0e-06}
    K_2: {value: 1, rel: 1.0e-06, ref: R 1.2.1}
    theta_2: {value: 0.246802911, rel: 1.0e-06, ref: F 2}
    K_1: {value: 1.03441405, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 238.949645 MPa, rel: 1.0e-06, ref: F 1}

- id: limit-stress-membrane-exhausted
  module: gost26202.limit_stress
  origin: computed
  inputs: {theta_1: 0.3, theta_2: 1.05}
  get: [K_1]
  refuse: C 1

- id: sphere-far-from-weld
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: sphere, s: 12 mm, c: 2 mm, p: 1.0 MPa, sigma_allow: 147 MPa, weld_distance: 400 mm, theta_1: 0.3,
    condition: assembly, n_T: 1.1, R: 1800 mm}
  expect:
    phi: {value: 1, rel: 1.0e-06, ref: R 1.2.3b}
    D_R: {value: 1800 mm, rel: 1.0e-06, ref: F 9}
    sigma_m: {value: 90 MPa, rel: 1.0e-06, ref: F 6}
    theta_2: {value: 0.556586271, rel: 1.0e-06, ref: F 2}
    K_1: {value: 0.651596712, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 105.363188 MPa, rel: 1.0e-06, ref: F 1}

- id: shallow-ellipsoid
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: ellipsoid, D: 2000 mm, s: 12 mm, c: 2 mm, p: 1.0 MPa, sigma_allow: 147 MPa, theta_1: 0.3,
    condition: operating, n_T: 1.5, H: 400 mm, x: 500 mm, phi: 1}
  expect:
    D_R: {value: 2222.0486 mm, rel: 1.0e-06, ref: F 10}
    sigma_m: {value: 111.10243 MPa, rel: 1.0e-06, ref: F 6}
    theta_2: {value: 0.604639076, rel: 1.0e-06, ref: F 2}
    K_1: {value: 0.586218672, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 107.717681 MPa, rel: 1.0e-06, ref: F 1}

- id: two-to-one-ellipsoid
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: ellipsoid, D: 2000 mm, s: 12 mm, c: 2 mm, p: 1.0 MPa, sigma_allow: 147 MPa, theta_1: 0.3,
    condition: operating, n_T: 1.5, H: 500 mm, x: 500 mm, phi: 1}
  expect:
    D_R: {value: 1802.77564 mm, rel: 1.0e-06, ref: F 11}
    sigma_m: {value: 90.1387819 MPa, rel: 1.0e-06, ref: F 6}
    theta_2: {value: 0.490551194, rel: 1.0e-06, ref: F 2}
    K_1: {value: 0.739028857, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 135.796552 MPa, rel: 1.0e-06, ref: F 1}

- id: smaller-stress-governs
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: cylinder, membrane: meridional, D: 2000 mm, s: 12 mm, c: 2 mm, p: -0.1 MPa, sigma_allow: 147 MPa,
    theta_1: 0.3, condition: operating, n_T: 1.5, F: 0 kN, M: 600 kN*m, phi: 1}
  expect:
    sigma_mx_plus: {value: 14.0985932 MPa, rel: 1.0e-06, ref: F 3}
    sigma_mx_minus: {value: -24.0985932 MPa, rel: 1.0e-06, ref: F 3}
    D_R: {value: 2000 mm, rel: 1.0e-06, ref: F 7}
    sigma_m: {value: 14.0985932 MPa, rel: 1.0e-06}
    theta_2: {value: 0.0767270377, rel: 1.0e-06, ref: F 2}
    K_1: {value: 1.20997148, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 222.33226 MPa, rel: 1.0e-06, ref: F 1}

- id: negative-moment
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: cylinder, membrane: meridional, D: 2000 mm, s: 12 mm, c: 2 mm, p: 1.0 MPa, sigma_allow: 147 MPa,
    theta_1: 0.3, condition: operating, n_T: 1.5, F: 50 kN, M: -300 kN*m, phi: 1}
  expect:
    sigma_mx_plus: {value: 41.2464781 MPa, rel: 1.0e-06, ref: F 3}
    sigma_mx_minus: {value: 60.3450713 MPa, rel: 1.0e-06, ref: F 3}
    D_R: {value: 2000 mm, rel: 1.0e-06, ref: F 7}
    sigma_m: {value: 60.3450713 MPa, rel: 1.0e-06}
    theta_2: {value: 0.328408551, rel: 1.0e-06, ref: F 2}
    K_1: {value: 0.940711279, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 172.855697 MPa, rel: 1.0e-06, ref: F 1}

- id: outside-the-head-10
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: ellipsoid, D: 2000 mm, H: 400 mm, x: 1050 mm}
  get: [D_R]
  refuse: F 10

- id: outside-the-head-11
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: ellipsoid, D: 2000 mm, H: 500 mm, x: 1050 mm}
  get: [D_R]
  refuse: F 11

- id: no-wall-left
  module: gost26202.limit_stress
  origin: computed
  inputs: {shell: cylinder, D: 2000 mm, s: 4 mm, c: 5 mm, p: 1 MPa}
  get: [sigma_my]
  refuse: clause 1.3
