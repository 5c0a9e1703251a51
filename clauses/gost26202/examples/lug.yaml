- id: lug-longitudinal-assembly
  module: gost26202.lug
  origin: computed
  note: "K_3 to K_5 are test values, not readings from the charts"
  inputs: {shell: cylinder, orientation: longitudinal, pad: false, D: 1600 mm, s: 14 mm, c: 1 mm, p: 0 MPa, G: 60 kN,
    alpha_1: 30 deg, b_1: 200 mm, e_1: 80 mm, e_2: 0 mm, K_3: 0.13, K_4: 0.135, sigma_allow: 210 MPa,
    condition: assembly, n_T: 1.1}
  expect:
    F_1: {value: 34.6410162 kN, rel: 1.0e-06, ref: F 12}
    b_0: {value: 200 mm, rel: 1.0e-06, ref: R 2.4.3}
    sigma_i_allow: {value: 321.09 MPa, rel: 1.0e-06, ref: R 2.4.6}
    F_1_allow: {value: 54.2913657 kN, rel: 1.0e-06, ref: F 13}
    strength_at_lug: {value: true}

- id: lug-circumferential-pad
  module: gost26202.lug
  origin: computed
  note: "K_3 to K_5 are test values, not readings from the charts"
  inputs: {shell: cylinder, orientation: circumferential, pad: true, D: 2000 mm, s: 10 mm, c: 2 mm, p: 0.6 MPa,
    F: 40 kN, M: 120 kN*m, G: 110 kN, alpha_1: 45 deg, b_1: 220 mm, b_3: 320 mm, s_2: 10 mm, e_1: 90 mm, e_2: 20 mm,
    K_3: 0.065, K_4: 0.12, K_5: 1.8, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5}
  expect:
    F_1: {value: 77.7817459 kN, rel: 1.0e-06, ref: F 12}
    b_0: {value: 320 mm, rel: 1.0e-06, ref: R 2.4.3}
    theta_1: {value: 0.3, rel: 1.0e-06, ref: R 2.4.4}
    sigma_m: {value: 43.070423 MPa, rel: 1.0e-06}
    theta_2: {value: 0.23439686, rel: 1.0e-06, ref: F 2}
    K_1: {value: 1.04815597, rel: 1.0e-06, ref: C 1}
    sigma_i_allow: {value: 192.59866 MPa, rel: 1.0e-06, ref: F 1}
    F_1_allow: {value: 41.8368977 kN, rel: 1.0e-06, ref: F 14}
    strength_at_lug: {value: false}

- id: lug-on-ellipsoidal-head
  module: gost26202.lug
  origin: computed
  note: "K_3 to K_5 are test values, not readings from the charts"
  inputs: {shell: ellipsoid, pad: false, D: 1800 mm, H: 450 mm, x: 600 mm, s: 16 mm, c: 2 mm, p: 0.5 MPa, F_1: 25 kN,
    alpha_1: 20 deg, b_1: 180 mm, e_1: 70 mm, e_2: 0 mm, K_3_long: 0.13, K_4_long: 0.135, K_3_circ: 0.1,
    K_4_circ: 0.13, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5}
  expect:
    D_R: {value: 1469.69385 mm, rel: 1.0e-06}
    sigma_m: {value: 26.244533 MPa, rel: 1.0e-06, ref: F 6}
    F_1_allow_long: {value: 48.0354708 kN, rel: 1.0e-06}
    F_1_allow_circ: {value: 53.4713891 kN, rel: 1.0e-06}
    F_1_allow: {value: 48.0354708 kN, rel: 1.0e-06, ref: R 2.4.5}
    strength_at_lug: {value: true}

- id: lug-circumferential-assembly
  module: gost26202.lug
  origin: computed
  inputs: {shell: cylinder, orientation: circumferential, pad: false, D: 1600 mm, s: 14 mm, c: 1 mm, p: 0 MPa,
    G: 60 kN, alpha_1: 30 deg, b_1: 200 mm, e_1: 80 mm, e_2: 0 mm, K_3: 0.13, K_4: 0.135, sigma_allow: 210 MPa,
    condition: assembly, n_T: 1.1, F: 0 kN, M: 0 kN*m}
  expect:
    sigma_i_allow: {value: 295.68 MPa, rel: 1.0e-06, ref: R 2.4.6}
    F_1_allow: {value: 49.9949267 kN, rel: 1.0e-06, ref: F 13}
    strength_at_lug: {value: true, ref: F 13}

- id: lug-longitudinal-on-cone
  module: gost26202.lug
  origin: computed
  inputs: {shell: cone, orientation: longitudinal, pad: true, s: 10 mm, c: 2 mm, p: 0.6 MPa, G: 110 kN,
    alpha_1: 45 deg, b_1: 220 mm, b_3: 320 mm, s_2: 10 mm, e_1: 90 mm, e_2: -15 mm, K_3: 0.065, K_4: 0.12, K_5: 1.8,
    sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5, D_K: 1500 mm, alpha: 25 deg}
  expect:
    theta_1: {value: 0.2, rel: 1.0e-06, ref: R 2.4.4}
    sigma_i_allow: {value: 192.927002 MPa, rel: 1.0e-06, ref: F 1}
    F_1_allow: {value: 34.6348937 kN, rel: 1.0e-06, ref: F 14}
    strength_at_lug: {value: false, ref: F 14}

- id: lug-on-sphere-with-pad
  module: gost26202.lug
  origin: computed
  inputs: {shell: sphere, pad: true, s: 16 mm, c: 2 mm, p: 0.5 MPa, F_1: 25 kN, alpha_1: 20 deg, b_1: 180 mm,
    e_1: 70 mm, e_2: 0 mm, K_3_long: 0.13, K_4_long: 0.135, K_3_circ: 0.1, K_4_circ: 0.13, sigma_allow: 147 MPa,
    phi: 1, condition: operating, n_T: 1.5, R: 1800 mm, b_3: 260 mm, s_2: 16 mm, K_5_long: 1.9, K_5_circ: 1.4}
  expect:
    F_1_allow_long: {value: 92.1145324 kN, rel: 1.0e-06}
    F_1_allow_circ: {value: 75.7419615 kN, rel: 1.0e-06}
    F_1_allow: {value: 75.7419615 kN, rel: 1.0e-06, ref: R 2.4.5}
    strength_at_lug: {value: true, ref: F 14}

- id: lug-on-head-in-assembly
  module: gost26202.lug
  origin: computed
  inputs: {shell: ellipsoid, pad: false, D: 1800 mm, H: 450 mm, x: 600 mm, s: 16 mm, c: 2 mm, p: 0 MPa,
    alpha_1: 20 deg, b_1: 180 mm, e_1: 70 mm, e_2: 0 mm, K_3_long: 0.13, K_4_long: 0.135, K_3_circ: 0.1,
    K_4_circ: 0.13, sigma_allow: 147 MPa, condition: assembly, n_T: 1.1}
  expect:
    sigma_i_allow: {value: 206.976 MPa, rel: 1.0e-06, ref: R 2.4.6}
    F_1_allow_long: {value: 42.7729727 kN, rel: 1.0e-06}
    F_1_allow_circ: {value: 52.5954702 kN, rel: 1.0e-06}
    F_1_allow: {value: 42.7729727 kN, rel: 1.0e-06, ref: R 2.4.5}

- id: lug-wall-too-thick
  module: gost26202.lug
  origin: computed
  inputs: {shell: cylinder, orientation: longitudinal, pad: false, D: 1600 mm, s: 90 mm, c: 1 mm, p: 0 MPa,
    alpha_1: 30 deg, b_1: 200 mm, e_1: 80 mm, e_2: 0 mm, K_3: 0.13, K_4: 0.135, sigma_allow: 210 MPa,
    condition: assembly, n_T: 1.1}
  get: [F_1_allow]
  refuse: R 2.2.1

- id: lug-pad-too-long
  module: gost26202.lug
  origin: computed
  inputs: {shell: cylinder, orientation: circumferential, pad: true, D: 2000 mm, s: 10 mm, c: 2 mm, p: 0.6 MPa,
    F: 40 kN, M: 120 kN*m, alpha_1: 45 deg, b_1: 220 mm, b_3: 340 mm, s_2: 10 mm, e_1: 90 mm, e_2: 20 mm, K_3: 0.065,
    K_4: 0.12, K_5: 1.8, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5}
  get: [F_1_allow]
  refuse: R 2.2.1

- id: lug-pad-too-thin
  module: gost26202.lug
  origin: computed
  inputs: {shell: cylinder, orientation: circumferential, pad: true, D: 2000 mm, s: 10 mm, c: 2 mm, p: 0.6 MPa,
    F: 40 kN, M: 120 kN*m, alpha_1: 45 deg, b_1: 220 mm, b_3: 320 mm, s_2: 8 mm, e_1: 90 mm, e_2: 20 mm, K_3: 0.065,
    K_4: 0.12, K_5: 1.8, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5}
  get: [F_1_allow]
  refuse: R 2.2.1

- id: lug-near-the-knuckle
  module: gost26202.lug
  origin: computed
  inputs: {shell: ellipsoid, pad: false, D: 1800 mm, H: 450 mm, x: 750 mm, s: 16 mm, c: 2 mm, p: 0.5 MPa,
    alpha_1: 20 deg, b_1: 180 mm, e_1: 70 mm, e_2: 0 mm, K_3_long: 0.13, K_4_long: 0.135, K_3_circ: 0.1,
    K_4_circ: 0.13, sigma_allow: 147 MPa, phi: 1, condition: operating, n_T: 1.5}
  get: [F_1_allow]
  refuse: R 2.2.3

- id: lug-force-along-the-wall
  module: gost26202.lug
  origin: computed
  inputs: {G: 60 kN, alpha_1: 90 deg}
  get: [F_1]
  refuse: F 12

- id: lug-chart-not-read
  module: gost26202.lug
  origin: computed
  inputs: {shell: cylinder, orientation: longitudinal, pad: false, D: 1600 mm, s: 14 mm, c: 1 mm, p: 0 MPa,
    alpha_1: 30 deg, b_1: 200 mm, e_1: 80 mm, e_2: 0 mm, K_4: 0.135, sigma_allow: 210 MPa, condition: assembly,
    n_T: 1.1}
  get: [F_1_allow]
  refuse: C 5
