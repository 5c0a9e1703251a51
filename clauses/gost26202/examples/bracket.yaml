- id: bracket-published
  module: gost26202.bracket
  origin: public
  note: "figures of BracketVerticalTest.cs in github.com/darkbgit/Calculate, a program for GOST 34233.5-2017"
  inputs: {shell: cylinder, design: A, pad: false, D: 800 mm, s: 8 mm, c: 2.8 mm, h_1: 200 mm, g: 80 mm, l_1: 100 mm,
    n: 2, G: 20000 N, M: 0 N*mm, p: -0.6 MPa, sigma_allow: 145 MPa, phi: 1, condition: operating, n_T: 1.5}
  expect:
    e_1: {value: 83.333 mm, abs: 0.001 mm, ref: R 3.3.1}
    F_1: {value: 10000 N, abs: 0.001 N, ref: F 19}
    K_7: {value: 0.717, abs: 0.001, ref: C 10}
    theta_2: {value: -0.254, abs: 0.001, ref: F 2}
    K_1: {value: 1.451, abs: 0.001, ref: C 1}
    sigma_i_allow: {value: 263 MPa, abs: 0.001 MPa, ref: F 1}
    F_1_allow: {value: 21419.183 N, abs: 0.02 N}
    strength_at_bracket: {value: true}

- id: bracket-three-design-b
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, design: B, pad: false, h_1: 450 mm, g: 250 mm, e_1: 160 mm,
    p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5, n: 3, G: 75 kN, M: 15 kN*m}
  expect:
    F_1: {value: 33.9283588 kN, rel: 1.0e-06, ref: F 19}
    K_7: {value: 0.617163343, rel: 1.0e-06, ref: C 11}
    theta_2: {value: 0.43537415, rel: 1.0e-06, ref: F 2}
    K_1: {value: 0.809821653, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 148.804729 MPa, rel: 1.0e-06, ref: F 1}
    F_1_allow: {value: 43.3999386 kN, rel: 1.0e-06, ref: F 21}
    strength_at_bracket: {value: true}

- id: bracket-design-d-even-load
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, design: D, pad: false, h_1: 300 mm, e_1: 160 mm, p: 0.8 MPa,
    sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5, b_4: 220 mm, n: 4, even_load: true, G: 140 kN,
    M: 20 kN*m, F: 100 kN}
  expect:
    F_1: {value: 45.3092784 kN, rel: 1.0e-06, ref: F 20}
    K_7: {value: 0.561676916, rel: 1.0e-06, ref: C 12}
    sigma_m: {value: 43.730194 MPa, rel: 1.0e-06}
    theta_2: {value: 0.23798745, rel: 1.0e-06, ref: F 2}
    K_1: {value: 1.0441929, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 191.870445 MPa, rel: 1.0e-06, ref: F 1}
    F_1_allow: {value: 40.9923441 kN, rel: 1.0e-06, ref: F 21}
    strength_at_bracket: {value: false}

- id: bracket-cone-with-pad
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 10 mm, c: 2 mm, design: C, pad: true, h_1: 300 mm, g: 180 mm, e_1: 160 mm, p: 1.1 MPa,
    sigma_allow: 210 MPa, phi: 1, condition: test, n_T: 1.1, D_K: 1500 mm, alpha: 20 deg, b_2: 300 mm, b_3: 420 mm,
    s_2: 10 mm, n: 2, moment_in_plane: true, G: 100 kN, M: 12 kN*m}
  expect:
    D_R: {value: 1596.26666 mm, rel: 1.0e-06, ref: F 8}
    F_1: {value: 56.4516129 kN, rel: 1.0e-06, ref: F 19}
    theta_1: {value: 0.4, rel: 1.0e-06, ref: R 3.4.8}
    K_8: {value: 0.331952836, rel: 1.0e-06, ref: C 13}
    theta_2: {value: 0.475079363, rel: 1.0e-06, ref: F 2}
    K_1: {value: 0.670924771, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 154.983622 MPa, rel: 1.0e-06, ref: F 1}
    F_1_allow: {value: 73.8226731 kN, rel: 1.0e-06, ref: F 22}
    pad_width_in_range: {value: true, ref: R 3.2.2}
    strength_at_bracket: {value: true}

- id: bracket-wall-too-thick
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 700 mm, s: 40 mm, c: 2 mm, design: A, pad: false, h_1: 300 mm, g: 180 mm, e_1: 160 mm,
    p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5}
  get: [F_1_allow]
  refuse: R 3.2.2

- id: bracket-four-uneven-close-ribs
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, design: C, pad: false, h_1: 450 mm, g: 150 mm, e_1: 160 mm,
    p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5, n: 4, G: 75 kN, M: -15 kN*m,
    even_load: false}
  expect:
    K_7: {value: 0.650605986, rel: 1.0e-06, ref: C 10}
    F_1: {value: 45.2319588 kN, rel: 1.0e-06, ref: F 19}
    F_1_allow: {value: 34.3075683 kN, rel: 1.0e-06, ref: F 21}
    strength_at_bracket: {value: false, ref: F 21}

- id: bracket-narrow-pad-design-d
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 10 mm, c: 2 mm, design: D, pad: true, h_1: 300 mm, e_1: 160 mm, p: 1.1 MPa,
    sigma_allow: 210 MPa, phi: 1, condition: test, n_T: 1.1, D_K: 1500 mm, alpha: 20 deg, b_2: 200 mm, b_3: 420 mm,
    s_2: 10 mm, n: 2, moment_in_plane: true, G: 100 kN, M: 12 kN*m}
  expect:
    K_8: {value: 0.331952836, rel: 1.0e-06, ref: C 13}
    pad_width_in_range: {value: false, ref: R 3.2.2}
    F_1: {value: 56.4516129 kN, rel: 1.0e-06, ref: F 19}
    F_1_allow: {value: 64.6827231 kN, rel: 1.0e-06, ref: F 22}
    strength_at_bracket: {value: true, ref: F 22}

- id: bracket-low-design-b
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, design: B, h_1: 80 mm}
  expect:
    K_7: {value: 1.08614753, rel: 1.0e-06, ref: C 11}

- id: bracket-short-pad
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 10 mm, c: 2 mm, D_K: 1500 mm, alpha: 20 deg, b_3: 100 mm}
  expect:
    K_8: {value: 0.899204697, rel: 1.0e-06, ref: C 13}

- id: bracket-long-pad
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 10 mm, c: 2 mm, D_K: 1500 mm, alpha: 20 deg, b_3: 1200 mm}
  expect:
    K_8: {value: 0.124508665, rel: 1.0e-06, ref: C 13}

- id: bracket-on-a-sphere
  module: gost26202.bracket
  origin: computed
  inputs: {shell: sphere, D: 1600 mm, s: 10 mm, c: 2 mm, design: B, pad: false, h_1: 450 mm, g: 250 mm, e_1: 160 mm,
    p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5, R: 1600 mm}
  get: [F_1_allow]
  refuse: R 3.2.1

- id: bracket-ribs-too-close
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 10 mm, c: 2 mm, design: C, pad: true, h_1: 300 mm, g: 50 mm, e_1: 160 mm, p: 1.1 MPa,
    sigma_allow: 210 MPa, phi: 1, condition: test, n_T: 1.1, D_K: 1500 mm, alpha: 20 deg, b_2: 300 mm, b_3: 420 mm,
    s_2: 10 mm}
  get: [F_1_allow]
  refuse: R 3.2.2

- id: bracket-pad-too-long
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 10 mm, c: 2 mm, design: C, pad: true, h_1: 300 mm, g: 180 mm, e_1: 160 mm, p: 1.1 MPa,
    sigma_allow: 210 MPa, phi: 1, condition: test, n_T: 1.1, D_K: 1500 mm, alpha: 20 deg, b_2: 300 mm, b_3: 460 mm,
    s_2: 10 mm}
  get: [F_1_allow]
  refuse: R 3.2.2

- id: bracket-pad-too-thin
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 10 mm, c: 2 mm, design: C, pad: true, h_1: 300 mm, g: 180 mm, e_1: 160 mm, p: 1.1 MPa,
    sigma_allow: 210 MPa, phi: 1, condition: test, n_T: 1.1, D_K: 1500 mm, alpha: 20 deg, b_2: 300 mm, b_3: 420 mm,
    s_2: 8 mm}
  get: [F_1_allow]
  refuse: R 3.2.2

- id: bracket-five
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, pad: false, e_1: 160 mm, n: 5, G: 75 kN, M: 15 kN*m}
  get: [F_1]
  refuse: F 19

- id: bracket-moment-out-of-plane
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 10 mm, pad: true, e_1: 160 mm, D_K: 1500 mm, s_2: 10 mm, n: 2, moment_in_plane: false,
    G: 100 kN, M: 12 kN*m}
  get: [F_1]
  refuse: R 3.3.2

- id: bracket-off-chart-10
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, design: A, h_1: 900 mm}
  get: [K_7]
  refuse: C 10

- id: bracket-off-chart-11
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, design: B, h_1: 50 mm}
  get: [K_7]
  refuse: C 11

- id: bracket-off-chart-12
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, design: D, b_4: 900 mm}
  get: [K_7]
  refuse: C 12

- id: bracket-off-chart-13
  module: gost26202.bracket
  origin: computed
  inputs: {shell: cone, s: 2.5 mm, c: 2 mm, D_K: 1500 mm, alpha: 20 deg, b_3: 420 mm}
  get: [K_8]
  refuse: C 13
