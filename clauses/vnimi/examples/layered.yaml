- id: layered-flat-contact
  module: vnimi.layered
  origin: printed
  note: Two prisms stand in for table 4
  covers: [X П7.1]
  inputs: {scheme: IX, alpha: 40 deg, k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg,
    H_0: 193 m, beta: 0 deg}
  expect:
    theta: {value: 31 deg, abs: 0.3 deg, ref: F 26}
    c: {value: 0.22, abs: 0.015, ref: F 27}
    b: {value: 0.763, rel: 0.03}
    H_1: {value: 147.5 m, rel: 0.03, ref: F 30}
- id: layered-steep-contact
  module: vnimi.layered
  origin: printed
  covers: [X П6.3]
  inputs: {scheme: X, alpha: 40 deg, beta: 50 deg, rho_n: 27.4 deg, rho_cn: 17 deg, psi_cn: 18.9 deg, H_0: 450 m}
  expect:
    c: {value: 0.12, abs: 0.01, ref: F 31}
    b_0: {value: 0.595, rel: 0.0001}
    b: {value: 0.592, abs: 0.001}
    H_1: {value: 266 m, abs: 1 m, ref: F 30}
- id: layered-passive-prism
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, beta: 5 deg,
    sum_T: 13000 tf/m, sum_N: 13500 tf/m, L: 165 m, h_p: 70 m}
  expect:
    E: {value: 3404.847 tf/m, rel: 0.0001, ref: F 32}
    l_p: {value: 95.18473 m, rel: 0.0001, ref: F 25}
- id: layered-dip-into-the-rock
  module: vnimi.layered
  origin: printed
  note: The example calls this dip +10 deg
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, scheme: IX, alpha: 40 deg,
    beta: -10 deg, H_0: 193 m}
  expect:
    b: {value: 0.828, rel: 0.03, ref: T 4}
    H_1: {value: 160 m, rel: 0.03}
- id: layered-dip-to-the-pit
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, scheme: IX, alpha: 40 deg,
    beta: 10 deg, H: 150 m}
  expect:
    H_0: {value: 207.0875 m, rel: 0.001}
    H_9: {value: 139.0151 m, rel: 0.001}
    b: {value: 0.6642238, rel: 0.001, ref: T 4}
    H_1: {value: 137.5525 m, rel: 0.001}
    reserve: {value: -342.8904 tf/m, abs: 1 tf/m, ref: R 3.17}
- id: layered-strong-contact
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 20 tf/m^2, rho_cn: 24 deg, scheme: IX, alpha: 40 deg,
    beta: -10 deg}
  expect:
    b: {value: 1, rel: 0.001}
- id: layered-printed-table-4
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, scheme: IX, alpha: 40 deg,
    beta: 0 deg, H_0: 193 m, b_0: 0.8, delta: 0.17}
  expect:
    sigma_av: {value: 241.25 tf/m^2, rel: 0.0001, ref: F 29}
    b: {value: 0.761387, rel: 0.0001, ref: F 30}
- id: layered-correction-below-zero
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, scheme: IX, alpha: 40 deg,
    beta: 0 deg, H_0: 193 m, b_0: 0.1, delta: 0.9}
  get: [b]
  refuse: F 30
- id: layered-dip-too-steep
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, scheme: IX, alpha: 40 deg,
    beta: 20 deg, H_0: 193 m}
  get: [b]
  refuse: R 3.15
- id: layered-crack-too-shallow
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 2 tf/m^2, rho_cn: 5 deg, scheme: IX, alpha: 40 deg,
    beta: 14 deg, H_0: 193 m}
  get: [b]
  refuse: R 3.15
- id: layered-steep-into-the-rock
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, scheme: IX, alpha: 40 deg,
    beta: -40 deg, H_0: 193 m}
  get: [H_1]
  refuse: R 3.15
- id: layered-hanging-wall
  module: vnimi.layered
  origin: printed
  covers: [X П6.4]
  inputs: {rho_n: 27.5 deg, rho_cn: 17 deg}
  expect:
    theta: {value: 30 deg, abs: 0.7 deg, ref: F 26}
- id: layered-contact-stronger-than-rock
  module: vnimi.layered
  origin: computed
  inputs: {rho_n: 20 deg, rho_cn: 25 deg}
  get: [theta]
  refuse: F 26
- id: layered-steep-contact-stronger-than-rock
  module: vnimi.layered
  origin: computed
  inputs: {rho_n: 20 deg, rho_cn: 25 deg}
  get: [theta_1]
  refuse: F 26
- id: layered-table-6
  module: vnimi.layered
  origin: computed
  inputs: {scheme: X, rho_n: 25 deg, rho_cn: 17 deg, alpha: 37.5 deg, beta: 55 deg, psi_cn: 22 deg}
  expect:
    c: {value: -0.245848, rel: 0.0001, ref: F 31}
    b_0: {value: 0.78125, rel: 0.0001, ref: T 6}
    delta: {value: 0.2315, rel: 0.0001, ref: T 6}
    b: {value: 0.8381638, rel: 0.0001, ref: R 3.16}
- id: layered-capped
  module: vnimi.layered
  origin: computed
  inputs: {scheme: X, rho_n: 20 deg, rho_cn: 17 deg, alpha: 20 deg, beta: 35 deg, psi_cn: 24 deg}
  expect:
    b: {value: 1, rel: 0.0001}
- id: layered-past-the-row
  module: vnimi.layered
  origin: computed
  inputs: {scheme: X, rho_n: 25 deg, rho_cn: 17 deg, alpha: 30 deg, beta: 80 deg, c: 0.5}
  expect:
    b_0: {value: 1, rel: 0.0001, ref: T 5}
    delta: {value: 0.008, rel: 0.0001, ref: T 5}
    b: {value: 0.996, rel: 0.0001}
- id: layered-unreadable-row
  module: vnimi.layered
  origin: computed
  inputs: {scheme: X, rho_n: 25 deg, rho_cn: 17 deg, alpha: 22 deg, beta: 40 deg, c: 0.2}
  get: [b]
  refuse: T 5
- id: layered-given-delta
  module: vnimi.layered
  origin: computed
  inputs: {scheme: X, rho_n: 25 deg, rho_cn: 17 deg, alpha: 20 deg, beta: 30 deg, c: 0.2, delta: 0.4}
  expect:
    b: {value: 0.57, rel: 0.0001}
- id: layered-left-of-the-row
  module: vnimi.layered
  origin: computed
  inputs: {scheme: X, rho_n: 25 deg, rho_cn: 17 deg, alpha: 45 deg, beta: 55 deg, c: -0.1}
  get: [b]
  refuse: T 6
- id: layered-undercut
  module: vnimi.layered
  origin: computed
  inputs: {scheme: X, rho_n: 25 deg, rho_cn: 17 deg, alpha: 50 deg, beta: 40 deg, c: 0.1}
  get: [b]
  refuse: R 3.16
- id: layered-prisms
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, beta: 5 deg, l_c: 90 m,
    P_p: 8000 tf/m}
  expect:
    E_p: {value: 3258.205 tf/m, rel: 0.0001, ref: F 33}
- id: layered-steep-prisms
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, beta: 50 deg,
    sum_T: 3500 tf/m, sum_N: 9000 tf/m, L: 120 m, l_c: 110 m}
  expect:
    theta_1: {value: 21.11773 deg, rel: 0.0001, ref: F 26}
    E_toe: {value: 3096.769 tf/m, rel: 0.0001, ref: F 35}
    P_a: {value: 7220.749 tf/m, rel: 0.0001, ref: F 34}
- id: layered-no-active-prism
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, beta: 10 deg,
    sum_T: 3500 tf/m, sum_N: 9000 tf/m, L: 120 m, l_c: 110 m}
  get: [P_a]
  refuse: F 34
- id: layered-check-of-scheme-x
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, alpha: 40 deg,
    beta: 50 deg, H: 120 m, psi_cn: 20 deg}
  expect:
    held_min: {value: 1.073174, rel: 0.001, ref: R 3.17}
    H_toe: {value: 36.15784 m, rel: 0.0001}
- id: layered-check-of-undercut-beds
  module: vnimi.layered
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 10 tf/m^2, rho_cn: 15 deg, alpha: 50 deg,
    beta: 40 deg, H: 120 m}
  get: [held_min]
  refuse: R 3.17
- id: layered-vertical-beds
  module: vnimi.layered
  origin: computed
  note: no normal stress on the contact; the last column of table 6
  inputs: {scheme: X, alpha: 40 deg, beta: 90 deg, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 3 tf/m^2, rho_cn: 15 deg,
    H_0: 200 m}
  expect:
    c: -1.4
    H_1: 200 m
- id: layered-vertical-beds-without-cohesion
  module: vnimi.layered
  origin: computed
  inputs: {beta: 90 deg, gamma: 2.5 tf/m^3, k_cn: 0 tf/m^2, rho_cn: 15 deg, H_0: 200 m}
  expect:
    psi_cn: {value: 15 deg, ref: F 28}
