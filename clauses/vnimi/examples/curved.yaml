- id: curved-complex-plan
  module: vnimi.curved
  origin: printed
  note: The gain is the one that the example reads from figure 25
  covers: [X П7.6]
  inputs: {k_n: 25 tf/m^2, rho_n: 20 deg, gamma: 2 tf/m^3, R_floor: 216 m, l: 250 m, alpha_pl: 35 deg, d_alpha_0: 9 deg}
  expect:
    H_90: {value: 35.7 m, abs: 0.05 m, ref: F 6}
    R_rel: {value: 6, abs: 0.1}
    l_e: {value: 6.3, abs: 0.1, ref: F 41}
    l_rel: {value: 13.3, abs: 0.1, ref: F 42}
    alpha: {value: 44 deg, rel: 0.0001}
- id: curved-round-pit-in-beds
  module: vnimi.curved
  origin: printed
  note: The gain is the one that the example reads from figure 25
  covers: [X П7.7]
  inputs: {k_n: 25 tf/m^2, rho_n: 25 deg, gamma: 2 tf/m^3, R_floor: 195 m, alpha_pl: 43 deg, d_alpha_0: 10 deg}
  expect:
    H_90: {value: 39.2 m, abs: 0.1 m}
    R_rel: {value: 5, abs: 0.05}
    alpha: {value: 53 deg, rel: 0.0001, ref: R П5.1}
    alpha_half: {value: 48 deg, rel: 0.0001, ref: R П5.8}
- id: curved-short-straight-wall
  module: vnimi.curved
  origin: computed
  inputs: {H: 250 m, alpha_pl: 35 deg, d_alpha_0: 9 deg, R_floor: 216 m, l: 250 m, d_alpha_l: 4 deg, from_trench: 0.5,
    theta: 120 deg}
  expect:
    alpha_straight: {value: 39 deg, rel: 0.0001, ref: R П5.2}
    R_crest: {value: 474.8826 m, rel: 0.0001, ref: R П5.3}
    alpha_trench: {value: 39.5 deg, rel: 0.0001, ref: R П5.6}
    alpha_bend: {value: 44 deg, rel: 0.0001, ref: R П5.7}
- id: curved-long-straight-wall
  module: vnimi.curved
  origin: computed
  inputs: {H: 250 m, alpha_pl: 35 deg, l: 900 m}
  expect:
    alpha_straight: {value: 35 deg, rel: 0.0001, ref: R П5.2}
- id: curved-tight-bend
  module: vnimi.curved
  origin: computed
  inputs: {alpha_pl: 35 deg, d_alpha_0: 14 deg, theta: 120 deg}
  expect:
    alpha_bend: {value: 47.12436 deg, rel: 0.0001, ref: R П5.7}
- id: curved-bend-out-of-range
  module: vnimi.curved
  origin: computed
  inputs: {H: 250 m, alpha_pl: 35 deg, d_alpha_0: 9 deg, theta: 60 deg}
  get: [alpha_bend]
  refuse: R П5.7
- id: curved-overhang
  module: vnimi.curved
  origin: computed
  inputs: {alpha_pl: 85 deg, d_alpha_0: 10 deg}
  get: [alpha]
  refuse: R П5.1
- id: curved-floor-too-small
  module: vnimi.curved
  origin: computed
  inputs: {H: 250 m, alpha_pl: 35 deg, d_alpha_0: 9 deg, R_floor: 60 m, R_floor_min: 90 m}
  get: [alpha]
  refuse: C 26
- id: curved-reading-of-figure-26
  module: vnimi.curved
  origin: computed
  inputs: {R_floor: 60 m, R_floor_min: 90 m, alpha_concave: 52 deg}
  expect:
    alpha: {value: 52 deg, rel: 0.0001, ref: C 26}
- id: curved-figure-25-is-lost
  module: vnimi.curved
  origin: computed
  inputs: {k_n: 25 tf/m^2, rho_n: 25 deg, gamma: 2 tf/m^3, R_floor: 195 m, alpha_pl: 43 deg}
  get: [alpha]
  refuse: C 25
- id: curved-figure-27-is-lost
  module: vnimi.curved
  origin: computed
  inputs: {k_n: 25 tf/m^2, rho_n: 25 deg, gamma: 2 tf/m^3, R_floor: 195 m, l: 250 m, H: 250 m, alpha_pl: 35 deg,
    d_alpha_0: 9 deg}
  get: [alpha_straight]
  refuse: C 27
