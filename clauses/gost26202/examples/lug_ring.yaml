- id: lug-ring-longitudinal
  module: gost26202.lug_ring
  origin: computed
  inputs: {orientation: longitudinal, D: 2000 mm, s: 10 mm, c: 2 mm, t: 20 mm, G: 80 kN, alpha_1: 25 deg, e_3: 150 mm,
    r: 1050 mm, W_i: 120 cm^3, W_k: 25 cm^3, sigma_allow: 190 MPa, sigma_k_allow: 210 MPa}
  expect:
    F_1: {value: 44.1351168 kN, rel: 1.0e-06, ref: F 12}
    l_e: {value: 159.140217 mm, rel: 1.0e-06, ref: F 15}
    K_6: {value: 1.47142638, rel: 1.0e-06, ref: F 17}
    F_1_allow: {value: 59.0292141 kN, rel: 1.0e-06, ref: F 16}
    strength_of_ring: {value: true, ref: F 16}

- id: lug-ring-circumferential
  module: gost26202.lug_ring
  origin: computed
  inputs: {orientation: circumferential, D: 2000 mm, s: 10 mm, c: 2 mm, G: 80 kN, alpha_1: 25 deg, r: 1050 mm,
    W_i: 120 cm^3, sigma_allow: 190 MPa, sigma_k_allow: 150 MPa, K_6: 1.8}
  expect:
    F_1_allow: {value: 38.0952381 kN, rel: 1.0e-06, ref: F 16}
    strength_of_ring: {value: false, ref: F 16}

- id: lug-ring-wall-too-thick
  module: gost26202.lug_ring
  origin: computed
  inputs: {orientation: longitudinal, D: 2000 mm, s: 110 mm, c: 2 mm, alpha_1: 25 deg, e_3: 150 mm, r: 1050 mm,
    W_i: 120 cm^3, W_k: 25 cm^3, sigma_allow: 190 MPa, sigma_k_allow: 210 MPa}
  get: [F_1_allow]
  refuse: R 2.2.1

- id: lug-ring-factor-not-read
  module: gost26202.lug_ring
  origin: computed
  inputs: {orientation: circumferential, D: 2000 mm, s: 10 mm, c: 2 mm, alpha_1: 25 deg, e_3: 150 mm, r: 1050 mm,
    W_i: 120 cm^3, W_k: 25 cm^3, sigma_allow: 190 MPa, sigma_k_allow: 210 MPa}
  get: [F_1_allow]
  refuse: F 18
