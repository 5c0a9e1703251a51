# The formulas of the amendment, worked by a separate script; the successor's own examples were not at hand.

- id: successor-cone-under-test
  module: gost26202.limit_stress
  with: [gost26202.gost34233_5]
  origin: computed
  note: "238.950 MPa without the amendment"
  inputs: {shell: cone, membrane: meridional, D_K: 1400 mm, alpha: 30 deg, s: 10 mm, c: 1 mm, p: 1.2 MPa, F: -150 kN,
    M: 90 kN*m, sigma_allow: 210 MPa, phi: 1, theta_1: 0.3, condition: test, n_T: 1.1}
  expect:
    K_2: {value: 1.05, rel: 1.0e-06, ref: R 1.2.1}
    theta_2: {value: 0.25855543, rel: 1.0e-06, ref: F 2}
    sigma_i_allow: {value: 225.190071 MPa, rel: 1.0e-06, ref: F 1}

- id: successor-three-brackets
  module: gost26202.bracket
  with: [gost26202.gost34233_5]
  origin: computed
  note: "F_1 is 33.928 kN without the amendment; in service the capacity is that of n_T = 1.5"
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, e_1: 160 mm, p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1,
    condition: operating, design: B, pad: false, h_1: 450 mm, g: 250 mm, n: 3, G: 75 kN, M: 15 kN*m}
  expect:
    F_1: {value: 35.3092784 kN, rel: 1.0e-06, ref: F 19}
    F_1_allow: {value: 43.3999386 kN, rel: 1.0e-06, ref: F 21}

- id: successor-horizontal-force
  module: gost26202.bracket
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, e_1: 160 mm, p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1,
    condition: operating, design: A, h_1: 450 mm, g: 250 mm, n: 4, even_load: false, G: 140 kN, M: 20 kN*m, Q: 24 kN,
    h: 500 mm, pad: false}
  expect:
    F_1: {value: 80.3092784 kN, rel: 1.0e-06}
    Q_1: {value: 6 kN, rel: 1.0e-06}
    lever: {value: 197.355584 mm, rel: 1.0e-06}
    F_1_allow: {value: 33.3765733 kN, rel: 1.0e-06, ref: F 21}
    strength_at_bracket: {value: false}

- id: successor-horizontal-force-pad
  module: gost26202.bracket
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, e_1: 160 mm, p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1,
    condition: operating, design: A, h_1: 450 mm, g: 250 mm, n: 4, even_load: false, G: 140 kN, M: 20 kN*m, Q: 24 kN,
    h: 500 mm, pad: true, b_2: 300 mm, b_3: 450 mm, s_2: 10 mm}
  expect:
    lever: {value: 197.40458 mm, rel: 1.0e-06}
    F_1_allow: {value: 58.1449981 kN, rel: 1.0e-06, ref: F 22}

- id: successor-five-brackets
  module: gost26202.bracket
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, e_1: 160 mm, p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1,
    condition: operating, pad: false, n: 5, G: 75 kN, M: 0 kN*m}
  refuse: F 19
  get: [F_1]

- id: successor-close-ribs-without-pad
  module: gost26202.bracket
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, e_1: 160 mm, p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1,
    condition: operating, design: A, pad: false, h_1: 450 mm, g: 80 mm}
  refuse: R 3.2.2
  get: [F_1_allow]

- id: successor-tall-bracket
  module: gost26202.bracket
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, e_1: 160 mm, p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1,
    condition: operating, design: A, pad: false, h_1: 850 mm, g: 450 mm, K_7: 0.5}
  refuse: R 3.2.2
  get: [F_1_allow]

- id: successor-wide-base-plate
  module: gost26202.bracket
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, e_1: 160 mm, p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1,
    condition: operating, design: D, pad: false, h_1: 450 mm, b_4: 850 mm, M: 0 kN*m, F: 0 kN, K_7: 0.5}
  refuse: R 3.2.2
  get: [F_1_allow]

- id: successor-short-pad
  module: gost26202.bracket
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, e_1: 160 mm, p: 0.8 MPa, sigma_allow: 147 MPa, phi: 1,
    condition: operating, design: A, pad: true, h_1: 800 mm, g: 450 mm, b_2: 60 mm, b_3: 60 mm, s_2: 10 mm, K_8: 0.5}
  refuse: R 3.2.2
  get: [F_1_allow]

- id: successor-lug-in-assembly
  module: gost26202.lug
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {shell: cylinder, D: 1600 mm, s: 10 mm, c: 2 mm, p: 0 MPa, sigma_allow: 210 MPa, phi: 1,
    condition: assembly, orientation: longitudinal}
  expect:
    sigma_i_allow: {value: 305.374821 MPa, rel: 1.0e-06, ref: F 1}

- id: successor-lug-ring-as-before
  module: gost26202.lug_ring
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {orientation: longitudinal, D: 2000 mm, s: 10 mm, c: 2 mm, alpha_1: 0 deg, e_3: 150 mm, r: 850 mm,
    W_i: 200 cm^3, W_k: 25 cm^3, sigma_allow: 147 MPa, sigma_k_allow: 140 MPa}
  expect:
    F_1_allow: {value: 131.764706 kN, rel: 1.0e-06, ref: F 16}

- id: successor-legs-as-before
  module: gost26202.leg
  with: [gost26202.gost34233_5]
  origin: computed
  note: "nothing is known of formula 49 in the successor, so it keeps its 0.866"
  inputs: {n: 3, G: 90 kN, M: 6 kN*m, d_4: 1200 mm, legs_tied: true}
  expect:
    F_1: {value: 35.7736721 kN, rel: 1.0e-06, ref: F 49}

- id: successor-saddle-under-test
  module: gost26202.saddle
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {scheme: A, D: 2000 mm, L: 8000 mm, H: 500 mm, s: 12 mm, c: 2 mm, G: 320 kN, a: 1200 mm, b: 300 mm,
    delta_1: 120 deg, condition: test, p: 1.3 MPa, sigma_allow: 210 MPa, pad: false}
  expect:
    sigma_i_3_allow: {value: 112.998315 MPa, rel: 1.0e-06}
    F_3_allow: {value: 683.396478 kN, rel: 1.0e-06, ref: F 39}
    span_check_required: {value: true, ref: R 4.4}

- id: successor-long-overhang
  module: gost26202.saddle
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {scheme: A, D: 2000 mm, L: 8000 mm, H: 500 mm, s: 12 mm, c: 2 mm, G: 320 kN, a: 2200 mm}
  expect:
    M_i: {value: 109.251282 kN*m, rel: 1.0e-06}
    span_check_required: {value: false, ref: R 4.4}

- id: successor-many-saddles
  module: gost26202.saddle
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {scheme: B}
  expect:
    span_check_required: {value: false}

- id: successor-pad-wraps-too-little
  module: gost26202.saddle
  with: [gost26202.gost34233_5]
  origin: computed
  inputs: {scheme: A, D: 2000 mm, L: 8000 mm, H: 500 mm, s: 12 mm, c: 2 mm, G: 320 kN, a: 1200 mm, b: 300 mm,
    delta_1: 120 deg, condition: test, p: 1.3 MPa, sigma_allow: 210 MPa, pad: true, b_2: 900 mm, s_2: 12 mm,
    f: 300 mm, delta_2: 139 deg}
  refuse: R 4.2.1
  get: [F_i_allow]

- id: successor-small-ring
  module: gost26202.saddle_ring
  with: [gost26202.gost34233_5]
  origin: computed
  note: "1400 mm^2 against the least 1414 mm^2"
  inputs: {D: 2000 mm, s: 12 mm, c: 2 mm, p: 0.3 MPa, sigma_allow: 147 MPa, delta_1: 120 deg, table_2_column: first,
    ring_side: outside, t: 14 mm, h_ring: 100 mm, sigma_k_allow: 160 MPa, phi: 1}
  refuse: R 4.2.1
  get: [F_ring_allow]
