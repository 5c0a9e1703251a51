- id: saddle-published
  module: gost26202.saddle
  origin: public
  note: "figures of SaddleTest.cs in github.com/darkbgit/Calculate, a program for GOST 34233.5-2017"
  inputs: {scheme: A, pad: false, D: 600 mm, s: 8 mm, c: 2.8 mm, L: 6632 mm, H: 204 mm, a: 1532 mm, e: 1632 mm,
    b: 180 mm, delta_1: 112 deg, G: 54000 N, p: 2.5 MPa, sigma_allow: 139 MPa, M_allow: 202217365.417 N*mm,
    F_allow: 1374253.766 N, Q_allow: 318845.436 N, condition: operating, n_T: 1.5}
  expect:
    q: {value: 7.821 N/mm, abs: 0.001 N/mm, ref: F 23}
    F_i: {value: 27000 N, abs: 0.001 N, ref: F 25}
    gamma: {value: 0.673, abs: 0.001, ref: F 34}
    beta: {value: 2.932, abs: 0.001, ref: F 35}
    sigma_mx: {value: 6.965 MPa, abs: 0.001 MPa, ref: F 36}
    K_10: {value: 0.25, abs: 0.001, ref: C 19}
    K_11: {value: 0.359, abs: 0.001, ref: C 19}
    K_12: {value: 1.05, abs: 0.001, ref: C 20}
    K_13: {value: 0.474, abs: 0.001, ref: C 20}
    K_14: {value: 0.735, abs: 0.001, ref: C 20}
    K_15: {value: 1, abs: 0.001, ref: C 21}
    K_16: {value: 0.972, abs: 0.001, ref: C 22}
    K_17: {value: 0.369, abs: 0.001, ref: C 23}
    theta_1_2: {value: -0.416, abs: 0.001, ref: T 1}
    theta_1_3: {value: -0.87, abs: 0.001, ref: T 1}
    theta_21_2: {value: -0.04, abs: 0.001, ref: T 1}
    theta_22_2: {value: 0.375, abs: 0.001, ref: T 1}
    theta_22_3: {value: 0.83, abs: 0.001, ref: T 1}
    K_1_2: {value: 1.118, abs: 0.001}
    K_1_3: {value: 0.79, abs: 0.001}
    sigma_i_2_allow: {value: 194.185 MPa, abs: 0.001 MPa}
    sigma_i_3_allow: {value: 137.31 MPa, abs: 0.001 MPa}
    u_support: {value: 0.131, abs: 0.001, ref: F 40}
    M_0: {value: 175984.936 N*mm, abs: 0.1 N*mm, ref: F 24}
    M_i: {value: 10240070.684 N*mm, abs: 1 N*mm, ref: F 26}
    M_ij: {value: 1741984.936 N*mm, abs: 1 N*mm, ref: F 28}
    Q_i: {value: 13953.65 N, abs: 0.01 N, ref: F 30}
    F_2_allow: {value: 150477.23 N, abs: 0.1 N, ref: F 38}
    F_3_allow: {value: 136214.77 N, abs: 0.1 N, ref: F 39}
    F_e: {value: 108072.236 N, abs: 0.1 N, ref: F 41}
    span_moment_governs: {value: false, ref: F 29}
    strength_at_support: {value: true}
    stability_at_support: {value: true}

- id: saddle-two-supports
  warns: []
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 2000 mm, s: 12 mm, c: 2 mm, L: 8000 mm, H: 500 mm, a: 1200 mm, G: 320 kN, p: 1.0 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: false, M_allow: 3500 kN*m, F_allow: 6800 kN,
    Q_allow: 1400 kN, phi: 0.9, condition: operating, n_T: 1.5}
  expect:
    q: {value: 36.9230769 N/mm, rel: 1.0e-06, ref: F 23}
    M_0: {value: 9.23076923 kN*m, rel: 1.0e-06, ref: F 24}
    e: {value: 1533.33333 mm, rel: 1.0e-06, ref: R 4.3.1b}
    F_i: {value: 160 kN, rel: 1.0e-06, ref: F 25}
    M_i: {value: 34.174359 kN*m, rel: 1.0e-06, ref: F 26}
    Q_i: {value: 103.384615 kN, rel: 1.0e-06, ref: F 30}
    span_check_required: {value: true, ref: R 4.4}
    M_ij: {value: 110.564103 kN*m, rel: 1.0e-06, ref: F 28}
    K_9: {value: 1.38957376, rel: 1.0e-06, ref: C 18}
    sigma_between: {value: 54.8904168 MPa, rel: 1.0e-06, ref: F 31}
    strength_between_supports: {value: true, ref: F 31}
    u_between: {value: 0.0315897436, rel: 1.0e-06, ref: F 32}
    stability_between_supports: {value: true}
    gamma: {value: 0.120066731, rel: 1.0e-06, ref: F 34}
    beta: {value: 1.93040151, rel: 1.0e-06, ref: F 35}
    sigma_mx: {value: 1.08780363 MPa, rel: 1.0e-06, ref: F 36}
    K_10: {value: 0.25, rel: 1.0e-06, ref: C 19}
    K_11: {value: 0.544476277, rel: 1.0e-06, ref: C 19}
    K_12: {value: 0.981590861, rel: 1.0e-06, ref: C 20}
    K_13: {value: 0.346410162, rel: 1.0e-06, ref: C 20}
    K_14: {value: 0.634404145, rel: 1.0e-06, ref: C 20}
    K_15: {value: 0.476321569, rel: 1.0e-06, ref: C 21}
    K_16: {value: 0.697415107, rel: 1.0e-06, ref: C 22}
    K_17: {value: 0.475663007, rel: 1.0e-06, ref: C 23}
    theta_1_2: {value: -0.154649383, rel: 1.0e-06, ref: T 1}
    theta_1_3: {value: -1.58331549, rel: 1.0e-06, ref: T 1}
    K_1_2: {value: 1.4233579, rel: 1.0e-06}
    K_1_3: {value: 0.512464015, rel: 1.0e-06}
    F_2_allow: {value: 1055.07659 kN, rel: 1.0e-06, ref: F 38}
    F_3_allow: {value: 569.497065 kN, rel: 1.0e-06, ref: F 39}
    F_i_allow: {value: 569.497065 kN, rel: 1.0e-06, ref: F 37}
    strength_at_support: {value: true}
    F_e: {value: 293.234951 kN, rel: 1.0e-06, ref: F 41}
    u_support: {value: 0.0583401439, rel: 1.0e-06, ref: F 40}
    stability_at_support: {value: true}

- id: saddle-thin-wall-fails
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 1000 kN, p: 0.3 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: false, condition: operating, n_T: 1.5}
  expect:
    F_i: {value: 500 kN, rel: 1.0e-06, ref: F 25}
    F_2_allow: {value: 949.768542 kN, rel: 1.0e-06, ref: F 38}
    F_3_allow: {value: 473.105405 kN, rel: 1.0e-06, ref: F 39}
    F_i_allow: {value: 473.105405 kN, rel: 1.0e-06, ref: F 37}
    strength_at_support: {value: false}

- id: saddle-wide-pad
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 1000 kN, p: 0.3 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: true, condition: operating, n_T: 1.5, b_2: 650 mm,
    s_2: 10 mm, f: 320 mm}
  expect:
    F_i: {value: 500 kN, rel: 1.0e-06, ref: F 25}
    K_19: {value: 0.0551759371, rel: 1.0e-06, ref: C 24}
    pad_wide: {value: true, ref: F 42}
    F_2_allow: {value: 949.768542 kN, rel: 1.0e-06, ref: F 38}
    F_3_allow: {value: 473.105405 kN, rel: 1.0e-06, ref: F 39}
    F_i_allow: {value: 709.658107 kN, rel: 1.0e-06, ref: F 43}
    strength_at_support: {value: true}

- id: saddle-narrow-pad
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 950 kN, p: 0.3 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: true, condition: operating, n_T: 1.5, b_2: 450 mm,
    s_2: 12 mm, f: 320 mm, delta_2: 144 deg, M_allow: 3300 kN*m, F_allow: 4200 kN, Q_allow: 750 kN}
  expect:
    pad_wide: {value: false, ref: F 42}
    s_ef: {value: 14.4222051 mm, rel: 1.0e-06, ref: R 4.5.3.2b}
    F_allow_pad_as_saddle: {value: 794.000355 kN, rel: 1.0e-06}
    F_allow_pad_as_wall: {value: 951.590554 kN, rel: 1.0e-06}
    F_i_allow: {value: 794.000355 kN, rel: 1.0e-06}
    strength_at_support: {value: true}
    F_e: {value: 782.269006 kN, rel: 1.0e-06, ref: F 41}
    u_support: {value: 0.410335797, rel: 1.0e-06, ref: F 40}
    stability_at_support: {value: true}

- id: saddle-vacuum
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 2000 mm, s: 12 mm, c: 2 mm, L: 8000 mm, H: 500 mm, a: 1200 mm, G: 320 kN, p: -0.1 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: false, M_allow: 3500 kN*m, F_allow: 6800 kN,
    Q_allow: 1400 kN, condition: operating, n_T: 1.5, p_allow: 0.104 MPa}
  expect:
    u_between: {value: 0.993128205, rel: 1.0e-06, ref: F 33}
    stability_between_supports: {value: true}
    theta_22_2: {value: -0.0331309041, rel: 1.0e-06, ref: T 1}
    theta_22_3: {value: -0.0544217687, rel: 1.0e-06, ref: T 1}
    K_1_2: {value: 1.40584194, rel: 1.0e-06}
    K_1_3: {value: 0.485134637, rel: 1.0e-06}
    F_i_allow: {value: 539.12615 kN, rel: 1.0e-06, ref: F 37}
    strength_at_support: {value: true}
    F_e: {value: 293.234951 kN, rel: 1.0e-06, ref: F 41}
    u_support: {value: 1.01987861, rel: 1.0e-06, ref: F 40}
    stability_at_support: {value: false}

- id: saddle-four-supports
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, D: 2000 mm, s: 12 mm, c: 2 mm, L: 18000 mm, H: 500 mm, a: 1500 mm, G: 700 kN, p: 1.0 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: false, M_allow: 3500 kN*m, F_allow: 6800 kN,
    Q_allow: 1400 kN, condition: operating, n_T: 1.5, n: 4, i: 2}
  expect:
    l_1: {value: 5000 mm, rel: 1.0e-06}
    psi_i: {value: 1.09214286, rel: 1.0e-06, ref: C 17}
    F_i: {value: 191.125 kN, rel: 1.0e-06, ref: F 25}
    M_i: {value: 117.1875 kN*m, rel: 1.0e-06, ref: F 27}
    Q_i: {value: 95.5625 kN, rel: 1.0e-06, ref: F 30}
    span_check_required: {value: false, ref: R 4.4}
    a_i: {value: 6500 mm, rel: 1.0e-06}
    gamma: {value: 0.650361462, rel: 1.0e-06, ref: F 34}
    F_i_allow: {value: 525.572819 kN, rel: 1.0e-06, ref: F 37}
    strength_at_support: {value: true}
    F_e: {value: 735.382009 kN, rel: 1.0e-06, ref: F 41}
    u_support: {value: 0.146285837, rel: 1.0e-06, ref: F 40}
    stability_at_support: {value: true}

- id: saddle-scheme-c
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: C, D: 2000 mm, s: 12 mm, c: 2 mm, L: 11000 mm, a: 1200 mm, p: 1.0 MPa, sigma_allow: 147 MPa,
    b: 300 mm, delta_1: 120 deg, pad: false, M_allow: 3500 kN*m, F_allow: 6800 kN, Q_allow: 1400 kN,
    condition: operating, n_T: 1.5, F_i: 240 kN, M_i: 110 kN*m, M_ij: 290 kN*m, Q_i_left: 85 kN, Q_i_right: 155 kN,
    phi: 1}
  expect:
    Q_i: {value: 155 kN, rel: 1.0e-06, ref: F 30}
    span_moment_governs: {value: true, ref: F 29}
    span_check_required: {value: true, ref: R 4.4}
    K_9: {value: 1.33319025, rel: 1.0e-06, ref: C 18}
    sigma_between: {value: 62.3066615 MPa, rel: 1.0e-06, ref: F 31}
    strength_between_supports: {value: true, ref: F 31}
    F_i_allow: {value: 569.497065 kN, rel: 1.0e-06, ref: F 37}
    strength_at_support: {value: true}
    F_e: {value: 439.852426 kN, rel: 1.0e-06, ref: F 41}
    u_support: {value: 0.108370405, rel: 1.0e-06, ref: F 40}
    stability_at_support: {value: true}

- id: saddle-angle-too-small
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 2000 mm, s: 12 mm, c: 2 mm, L: 8000 mm, H: 500 mm, a: 1200 mm, G: 320 kN, p: 1.0 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 50 deg, pad: false, condition: operating, n_T: 1.5}
  get: [F_i_allow]
  refuse: R 4.2.1

- id: saddle-narrow-and-fully-wrapped
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 2000 mm, s: 12 mm, c: 2 mm, L: 8000 mm, H: 500 mm, a: 300 mm, G: 320 kN, p: 1.0 MPa,
    sigma_allow: 147 MPa, b: 100 mm, delta_1: 180 deg, M_allow: 3500 kN*m, F_allow: 6800 kN, Q_allow: 1400 kN,
    condition: test, n_T: 1.1}
  expect:
    M_i: {value: -1.82564103 kN*m, rel: 1.0e-06, ref: F 26}
    K_10: {value: 0.489949097, rel: 1.0e-06, ref: C 19}
    K_13: {value: 0, rel: 1.0e-06, ref: C 20}
    F_2_allow: {value: 632.900765 kN, rel: 1.0e-06, ref: F 38}
    F_3_allow: {value: 419.03178 kN, rel: 1.0e-06, ref: F 39}
    F_e: {value: 0 kN, rel: 1.0e-06, ref: F 41}
    u_support: {value: 0.0100439399, rel: 1.0e-06, ref: F 40}

- id: saddle-long-overhangs
  warns: [clause 4.3.3.3]
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 2000 mm, s: 12 mm, c: 2 mm, L: 8000 mm, H: 500 mm, a: 2600 mm, G: 320 kN, p: 1.0 MPa,
    M_allow: 3500 kN*m}
  expect:
    M_ij: {value: -113.435897 kN*m, rel: 1.0e-06, ref: F 28}
    Q_i: {value: 51.6923077 kN, rel: 1.0e-06, ref: F 30}
    span_moment_governs: {value: false, ref: F 29}
    sigma_between: {value: 55.0174406 MPa, rel: 1.0e-06, ref: F 31}
    u_between: {value: 0.0324102564, rel: 1.0e-06, ref: F 32}

- id: saddle-end-of-three
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, D: 2000 mm, s: 12 mm, c: 2 mm, L: 18000 mm, H: 500 mm, a: 1500 mm, G: 700 kN, p: 1.0 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: false, condition: operating, n_T: 1.5, n: 3, i: 3}
  expect:
    psi_i: {value: 0.800669643, rel: 1.0e-06, ref: C 17}
    F_i: {value: 186.822917 kN, rel: 1.0e-06, ref: F 25}
    a_i: {value: 1500 mm, rel: 1.0e-06}
    F_i_allow: {value: 561.36242 kN, rel: 1.0e-06, ref: F 37}

- id: saddle-sixth-of-eight
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, L: 18000 mm, H: 500 mm, a: 600 mm, G: 700 kN, n: 8, i: 6}
  expect:
    psi_i: {value: 1.02521797, rel: 1.0e-06, ref: C 17}
    F_i: {value: 89.7065728 kN, rel: 1.0e-06, ref: F 25}
    a_i: {value: 5400 mm, rel: 1.0e-06}

- id: saddle-scheme-c-light-span
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: C, M_i: 110 kN*m, M_ij: 60 kN*m}
  expect:
    span_moment_governs: {value: false, ref: F 29}
    span_check_required: {value: false, ref: R 4.4}

- id: saddle-pad-as-wall-past-the-limit
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 600 mm, s: 28 mm, c: 2 mm, L: 8000 mm, H: 150 mm, a: 1200 mm, G: 320 kN, p: 1.0 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: true, condition: operating, n_T: 1.5, s_2: 28 mm,
    b_2: 400 mm, f: 80 mm, delta_2: 140 deg}
  expect:
    s_ef: {value: 38.2099463 mm, rel: 1.0e-06, ref: R 4.5.3.2b}
    F_allow_pad_as_saddle: {value: 2198.74071 kN, rel: 1.0e-06, ref: R 4.5.3.2a}
    F_allow_pad_as_wall: {value: 2158.2563 kN, rel: 1.0e-06, ref: R 4.5.3.2b}
    F_i_allow: {value: 2158.2563 kN, rel: 1.0e-06}
    strength_at_support: {value: true, ref: F 37}

- id: saddle-wall-too-thick
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 2000 mm, s: 110 mm, c: 2 mm, L: 8000 mm, H: 500 mm, a: 1200 mm, G: 320 kN, p: 1.0 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: false, condition: operating, n_T: 1.5}
  get: [F_i_allow]
  refuse: R 4.2.1

- id: saddle-pad-too-thin
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 950 kN, p: 0.3 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: true, condition: operating, n_T: 1.5, b_2: 450 mm,
    s_2: 8 mm, f: 320 mm, delta_2: 144 deg}
  get: [F_i_allow]
  refuse: R 4.2.1

- id: saddle-pad-too-short
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 950 kN, p: 0.3 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: true, condition: operating, n_T: 1.5, b_2: 450 mm,
    s_2: 12 mm, f: 250 mm, delta_2: 144 deg}
  get: [F_i_allow]
  refuse: R 4.2.1

- id: saddle-pad-wraps-too-far
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 3000 mm, s: 10 mm, c: 2 mm, L: 12000 mm, H: 750 mm, a: 1500 mm, G: 950 kN, p: 0.3 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: true, condition: operating, n_T: 1.5, b_2: 450 mm,
    s_2: 12 mm, f: 320 mm, delta_2: 190 deg}
  get: [F_i_allow]
  refuse: R 4.2.1

- id: saddle-nine-supports
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, L: 18000 mm, H: 500 mm, a: 1500 mm, G: 700 kN, n: 9, i: 2}
  get: [F_i]
  refuse: C 17

- id: saddle-no-such-support
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, L: 18000 mm, H: 500 mm, a: 1500 mm, G: 700 kN, n: 4, i: 5}
  get: [F_i]
  refuse: C 17

- id: saddle-lifts-off
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, L: 18000 mm, H: 500 mm, a: 4500 mm, G: 700 kN, n: 3, i: 2}
  get: [F_i]
  refuse: C 17

- id: saddle-overhang-governs
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, L: 18000 mm, H: 500 mm, a: 3000 mm, G: 700 kN, n: 4}
  get: [M_i]
  refuse: F 27

- id: saddle-too-long-for-chart-18
  module: gost26202.saddle
  origin: computed
  inputs: {D: 2000 mm, s: 12 mm, c: 2 mm, L: 50000 mm}
  get: [K_9]
  refuse: C 18

- id: saddle-crossed-span-moment
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 2000 mm, L: 8000 mm, H: 500 mm, a: 4100 mm, G: 320 kN}
  get: [M_ij]
  refuse: F 28

- id: saddle-crossed-shear
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, L: 8000 mm, H: 500 mm, a: 4100 mm, G: 320 kN}
  get: [Q_i]
  refuse: F 30

- id: saddle-no-span-moment-in-b
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, D: 2000 mm, L: 8000 mm, H: 500 mm, a: 1200 mm, G: 320 kN, n: 4, i: 2}
  get: [M_ij]
  refuse: F 28

- id: saddle-pressure-uses-up-the-wall
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: A, D: 2000 mm, s: 12 mm, c: 2 mm, L: 8000 mm, H: 500 mm, a: 1200 mm, G: 320 kN, p: 2 MPa,
    sigma_allow: 147 MPa, b: 300 mm, delta_1: 120 deg, pad: false, condition: operating, n_T: 1.5}
  get: [F_i_allow]
  refuse: C 1

- id: saddle-crossed-spacing
  module: gost26202.saddle
  origin: computed
  inputs: {L: 8000 mm, a: 4100 mm, n: 3}
  get: [l_1]
  refuse: clause 4.3.1

- id: saddle-no-such-position
  module: gost26202.saddle
  origin: computed
  inputs: {scheme: B, L: 18000 mm, a: 1500 mm, n: 4, i: 0}
  get: [a_i]
  refuse: C 17
