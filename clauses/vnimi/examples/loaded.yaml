- id: loaded-dragline
  module: vnimi.loaded
  origin: printed
  note: The dragline of X П8.2
  inputs: {k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2, Q: 180 tf, b: 6.5 m, c: 12.8 m}
  expect:
    H_90_load: {value: 1.8 m, abs: 0.05 m, ref: R 4.8a}
    dP: {value: 12 tf/m, abs: 0.05 tf/m, ref: R П8.1}
- id: loaded-berm
  module: vnimi.loaded
  origin: computed
  inputs: {H: 25 m, alpha: 42 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2, dP: 12 tf/m,
    x_load: 12 m}
  expect:
    P_allow: {value: 38.98818 tf/m, rel: 0.02}
    berm: {value: 8.831118 m, abs: 0.15 m}
- id: loaded-given-sums
  module: vnimi.loaded
  origin: computed
  inputs: {k_n: 2.5 tf/m^2, rho_n: 22 deg, k: 3 tf/m^2, rho: 26 deg, L: 46 m, sum_N: 410 tf/m, sum_T: 255 tf/m,
    dP: 12 tf/m}
  expect:
    P_allow: {value: 42.53088 tf/m, rel: 0.0001, ref: R 4.8b}
    n: {value: 1.287961, rel: 0.0001, ref: R 4.8b}
- id: loaded-nothing-drives
  module: vnimi.loaded
  origin: computed
  inputs: {rho_n: 22 deg, k: 3 tf/m^2, rho: 26 deg, L: 46 m, sum_N: 410 tf/m, sum_T: -20 tf/m, dP: 12 tf/m}
  get: [n]
  refuse: R 4.8b
- id: loaded-near-the-crest
  module: vnimi.loaded
  origin: computed
  inputs: {H: 25 m, alpha: 42 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2, x_load: 6 m}
  expect:
    P_allow: {value: 0.9585722 tf/m, abs: 0.05 tf/m}
    sum_N: {value: 397.9356 tf/m, rel: 0.005}
    sum_T: {value: 270.049 tf/m, rel: 0.005}
    L: {value: 43.94027 m, rel: 0.005}
    P_face: {value: 0.9585722 tf/m, abs: 0.05 tf/m, ref: C 18}
- id: loaded-arc-alone
  module: vnimi.loaded
  origin: computed
  inputs: {H: 25 m, alpha: 42 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2, x_load: 6 m}
  expect:
    prism.L: {value: 41.9557 m, rel: 0.0001}
- id: loaded-light-plant
  module: vnimi.loaded
  origin: computed
  inputs: {H: 12 m, alpha: 42 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2, dP: 1 tf/m}
  expect:
    berm: {value: 0 m, rel: 0.0001, ref: R 4.8c}
- id: loaded-too-heavy
  module: vnimi.loaded
  origin: computed
  inputs: {H: 25 m, alpha: 42 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2, dP: 5000 tf/m}
  get: [berm]
  refuse: R 4.8c
- id: loaded-too-near-the-crest
  module: vnimi.loaded
  origin: computed
  inputs: {H: 25 m, alpha: 75 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2, x_load: 1 m}
  get: [P_allow]
  refuse: R 4.8c
- id: loaded-lower-than-the-crack
  module: vnimi.loaded
  origin: computed
  inputs: {H: 1 m, alpha: 42 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2, x_load: 1 m}
  get: [P_allow]
  refuse: R 4.8c
- id: loaded-equivalent-layer
  module: vnimi.loaded
  origin: computed
  inputs: {H: 25 m, alpha: 42 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 4.3 tf/m^2}
  expect:
    dH: {value: 2.457143 m, rel: 0.0001, ref: R 4.11}
    alpha_guess: {value: 40.5727 deg, abs: 0.02 deg, ref: R 4.11}
    H_guess: {value: 23.09282 m, rel: 0.001, ref: R 4.11}
- id: loaded-layer-too-thick
  module: vnimi.loaded
  origin: computed
  inputs: {H: 25 m, alpha: 42 deg, k_n: 2.5 tf/m^2, rho_n: 22 deg, gamma: 1.75 tf/m^3, p: 60 tf/m^2}
  get: [H_guess]
  refuse: R 4.11
- id: loaded-truck
  module: vnimi.loaded
  origin: printed
  note: The truck of X П8.1
  inputs: {Q: 49.5 tf, b: 2.35 m, c: 14.4 m}
  expect:
    dP: {value: 4.1 tf/m, abs: 0.05 tf/m, ref: R П8.1}
- id: loaded-shoe
  module: vnimi.loaded
  origin: computed
  inputs: {p: 9.5 tf/m^2, shoe: 1.5 m}
  expect:
    dP: {value: 14.25 tf/m, rel: 0.0001, ref: R П8.1}
- id: loaded-round-base
  module: vnimi.loaded
  origin: computed
  inputs: {Q: 180 tf, D: 7.4 m, a_in: 3.2 m, b: 6.5 m, c: 7 m}
  expect:
    Q_c: {value: 74.56192 tf, rel: 0.0001, ref: R П8.2}
    dP_c: {value: 6.677186 tf/m, rel: 0.0001, ref: R П8.2}
- id: loaded-wider-than-the-base
  module: vnimi.loaded
  origin: computed
  inputs: {Q: 180 tf, D: 7.4 m, a_in: 8 m}
  get: [Q_c]
  refuse: R П8.2
- id: loaded-digging
  module: vnimi.loaded
  origin: printed
  note: The dragline of X П8.2
  inputs: {Q: 180 tf, Q_cut: 20 tf, D: 7.4 m, c: 7.2 m}
  expect:
    S_dig: {value: 16 m^2, abs: 0.1 m^2}
    p_dig: {value: 12.5 tf/m^2, abs: 0.1 tf/m^2, ref: R П8.3}
    dP_dig: {value: 19.8 tf/m, abs: 0.25 tf/m, ref: R П8.3}
