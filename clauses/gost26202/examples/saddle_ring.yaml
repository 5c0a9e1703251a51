- id: saddle-ring-flat-bar
  module: gost26202.saddle_ring
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 950 kN, p: 0.3 MPa,
    sigma_allow: 147 MPa, delta_1: 120 deg, table_2_column: first, ring_side: outside, t: 30 mm, h_ring: 180 mm,
    sigma_k_allow: 160 MPa, phi: 1, M_allow: 3300 kN*m, Q_allow: 750 kN}
  expect:
    F_i: {value: 475 kN, rel: 1.0e-06, ref: F 25}
    M_i: {value: 105.048077 kN*m, rel: 1.0e-06, ref: F 26}
    Q_i: {value: 328.846154 kN, rel: 1.0e-06, ref: F 30}
    sigma_support: {value: 29.9826579 MPa, rel: 1.0e-06, ref: F 44}
    strength_at_support: {value: true, ref: F 44}
    u_support: {value: 0.224081271, rel: 1.0e-06}
    stability_at_support: {value: true}
    l_e: {value: 649.677335 mm, rel: 1.0e-06, ref: F 47}
    s_e: {value: 4.5375 mm, rel: 1.0e-06, ref: F 46}
    e_4: {value: 40.8681515 mm, rel: 1.0e-06}
    W_p: {value: 442.581899 cm^3, rel: 1.0e-06}
    M_T_allow: {value: 70.8131038 kN*m, rel: 1.0e-06, ref: F 48}
    K_18: {value: 33, rel: 1.0e-06, ref: T 2}
    F_ring_allow: {value: 1516.56871 kN, rel: 1.0e-06, ref: F 45}
    strength_of_ring: {value: true, ref: F 45}

- id: saddle-ring-given-profile
  module: gost26202.saddle_ring
  origin: computed
  inputs: {D: 2400 mm, s: 10 mm, c: 2 mm, F_i: 900 kN, delta_1: 135 deg, table_2_column: second, ring_side: inside,
    W_p: 180 cm^3, e_4: 12 mm, sigma_k_allow: 147 MPa, phi: 0.9}
  expect:
    K_18: {value: 37.4165739, rel: 1.0e-06, ref: T 2}
    M_T_allow: {value: 26.46 kN*m, rel: 1.0e-06, ref: F 48}
    F_ring_allow: {value: 750.032231 kN, rel: 1.0e-06, ref: F 45}
    strength_of_ring: {value: false, ref: F 45}

- id: saddle-ring-table-2
  module: gost26202.saddle_ring
  origin: printed
  inputs: {delta_1: 150 deg, table_2_column: first}
  expect:
    K_18: {value: 56, abs: 0.0001, ref: T 2}

- id: saddle-ring-small-bar-in-vacuum
  module: gost26202.saddle_ring
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 950 kN, p: -0.05 MPa,
    sigma_allow: 147 MPa, delta_1: 165 deg, table_2_column: first, ring_side: inside, t: 16 mm, h_ring: 100 mm,
    sigma_k_allow: 160 MPa, phi: 1, M_allow: 3300 kN*m, Q_allow: 750 kN, p_allow: 0.09 MPa}
  expect:
    s_e: {value: 6.88125 mm, rel: 1.0e-06, ref: F 46}
    e_4: {value: 0 mm, rel: 1.0e-06, ref: F 48}
    W_p: {value: 92.0232849 cm^3, rel: 1.0e-06, ref: F 48}
    K_18: {value: 75.9473502, rel: 1.0e-06, ref: T 2}
    F_ring_allow: {value: 745.485295 kN, rel: 1.0e-06, ref: F 45}
    strength_of_ring: {value: true, ref: F 45}
    u_support: {value: 0.779636827, rel: 1.0e-06, ref: R 4.6.1.2}
    stability_at_support: {value: true, ref: F 40}
    u_between: {value: 0.747936092, rel: 1.0e-06, ref: F 33}

- id: saddle-ring-span
  module: gost26202.saddle_ring
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 950 kN, p: 0.3 MPa,
    sigma_allow: 147 MPa, phi: 1, M_allow: 3300 kN*m}
  expect:
    M_ij: {value: 634.855769 kN*m, rel: 1.0e-06, ref: F 28}
    span_check_required: {value: true, ref: R 4.4}
    sigma_between: {value: 44.3476528 MPa, rel: 1.0e-06, ref: F 31}
    strength_between_supports: {value: true, ref: F 31}
    stability_between_supports: {value: true, ref: F 32}

- id: saddle-ring-wall-too-thick
  module: gost26202.saddle_ring
  origin: computed
  inputs: {D: 3000 mm, s: 160 mm, c: 2 mm, p: 0.3 MPa, sigma_allow: 147 MPa, delta_1: 120 deg, table_2_column: first,
    ring_side: outside, t: 30 mm, h_ring: 180 mm, sigma_k_allow: 160 MPa, phi: 1}
  get: [F_ring_allow]
  refuse: R 4.2.1

- id: saddle-ring-angle-too-small
  module: gost26202.saddle_ring
  origin: computed
  inputs: {delta_1: 50 deg, table_2_column: first}
  get: [K_18]
  refuse: R 4.2.1

- id: saddle-ring-empty-cell
  module: gost26202.saddle_ring
  origin: computed
  inputs: {delta_1: 160 deg, table_2_column: second}
  get: [K_18]
  refuse: T 2

- id: saddle-ring-wall-used-up
  module: gost26202.saddle_ring
  origin: computed
  inputs: {D: 3000 mm, s: 10 mm, c: 2 mm, p: 0.9 MPa, sigma_allow: 147 MPa, sigma_k_allow: 160 MPa}
  get: [s_e]
  refuse: F 46

- id: saddle-ring-profile-not-given
  module: gost26202.saddle_ring
  origin: computed
  inputs: {D: 3000 mm, s: 10 mm, c: 2 mm, p: 0.3 MPa, sigma_allow: 147 MPa, t: 30 mm, sigma_k_allow: 160 MPa}
  get: [M_T_allow]
  refuse: T 3

- id: saddle-ring-axis-past-the-centre
  module: gost26202.saddle_ring
  origin: computed
  inputs: {D: 2400 mm, s: 10 mm, c: 2 mm, K_18: 33, M_T_allow: 26 kN*m, phi: 1, ring_side: inside, e_4: 1300 mm}
  get: [F_ring_allow]
  refuse: F 45
