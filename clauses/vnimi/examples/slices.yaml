- id: slices-dragline-table-13
  module: vnimi.slices
  origin: printed
  note: Table 13 of appendix 8
  covers: [X П8.2]
  inputs: {a: [4.2 m, 5.6 m, 6 m, 8 m, 8 m], h: [5.7 m, 9.5 m, 8.8 m, 6.8 m, 3 m],
    phi: [56 deg, 44 deg, 34 deg, 26 deg, 16 deg], dP: [6.7 tf/m, 0 tf/m, 0 tf/m, 0 tf/m, 0 tf/m],
    gamma: [1.75 tf/m^3, 1.75 tf/m^3, 1.75 tf/m^3, 1.75 tf/m^3, 1.75 tf/m^3],
    k: [3 tf/m^2, 3 tf/m^2, 3 tf/m^2, 3 tf/m^2, 3 tf/m^2], rho: [26 deg, 26 deg, 26 deg, 26 deg, 26 deg]}
  expect:
    sum_T: {value: 210.2 tf/m, rel: 0.005}
    sum_N: {value: 294.9 tf/m, rel: 0.01}
    n: {value: 1.26, abs: 0.015}
- id: slices-truck-envelope-table-1
  module: vnimi.slices
  origin: printed
  note: Table 1 of appendix 8, with its base lengths as printed
  covers: [X П8.1]
  inputs: {a: [5 m, 8.6 m, 10 m, 10 m, 8 m], h: [3.5 m, 10.5 m, 10.7 m, 7.7 m, 3 m],
    gamma: [1.8 tf/m^3, 1.8 tf/m^3, 1.8 tf/m^3, 1.8 tf/m^3, 1.8 tf/m^3], phi: [53.5 deg, 43 deg, 27 deg, 13 deg, 2 deg],
    dP: [4.1 tf/m, 0 tf/m, 0 tf/m, 0 tf/m, 0 tf/m], l: [8.5 m, 16 m, 11.6 m, 10.5 m, 8.4 m],
    tau: [3 tf/m^2, 6 tf/m^2, 9 tf/m^2, 8.5 tf/m^2, 5 tf/m^2]}
  expect:
    sum_T: {value: 259.6 tf/m, rel: 0.003}
    n_env: {value: 1.37, abs: 0.01, ref: F 20}
- id: slices-flooded
  module: vnimi.slices
  origin: computed
  inputs: {a: [8 m, 10 m, 10 m, 10 m], P: [70 tf/m, 230 tf/m, 210 tf/m, 80 tf/m], phi: [52 deg, 33 deg, 15 deg, -3 deg],
    k: [5 tf/m^2, 2 tf/m^2, 2 tf/m^2, 2 tf/m^2], rho: [28 deg, 33 deg, 33 deg, 33 deg], head: [11 m, 9.5 m, 7 m, 6 m],
    y_base: [13 m, 4.5 m, 0.2 m, -0.6 m], gamma_w: 1 tf/m^3, P_w: [0 tf/m, 0 tf/m, 0 tf/m, 28 tf/m],
    alpha: [0 deg, 30 deg, 30 deg, 30 deg]}
  expect:
    D: {value: [0 tf/m, 59.61816 tf/m, 70.39878 tf/m, 66.09057 tf/m], rel: 0.0001, ref: F 21}
    n_wet: {value: 1.650821, rel: 0.0001}
- id: slices-saturated-sand
  module: vnimi.slices
  origin: printed
  covers: [X П7.5]
  inputs: {Delta: 2.65 tf/m^3, porosity: 0.35, gamma_w: 1 tf/m^3}
  expect:
    gamma_sat: {value: 2.07 tf/m^3, abs: 0.005 tf/m^3, ref: F 24}
- id: slices-envelope
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg],
    sigma_env: [0 tf/m^2, 0.5 tf/m^2, 1.2 tf/m^2, 1.8 tf/m^2, 2.5 tf/m^2, 3.7 tf/m^2, 5.1 tf/m^2, 7.4 tf/m^2,
    12.9 tf/m^2, 14.8 tf/m^2], tau_env: [0 tf/m^2, 0.8 tf/m^2, 1.7 tf/m^2, 2.5 tf/m^2, 3 tf/m^2, 3.9 tf/m^2, 4.9 tf/m^2,
    6 tf/m^2, 8.5 tf/m^2, 9 tf/m^2], n_req: 1.2}
  expect:
    sigma: {value: [2.23115 tf/m^2, 8.1 tf/m^2, 7.145308 tf/m^2], rel: 0.0001, ref: F 19}
    tau_s: {value: [2.658981 tf/m^2, 4.676537 tf/m^2, 0.6251334 tf/m^2], rel: 0.0001, ref: F 19}
    tau: {value: [2.807964 tf/m^2, 6.318182 tf/m^2, 5.878191 tf/m^2], rel: 0.0001}
    n_env: {value: 1.984272, rel: 0.0001, ref: F 20}
    tau_example: {value: [2.807964 tf/m^2, 6.318182 tf/m^2, 5.878191 tf/m^2], rel: 0.0001, ref: C 44}
- id: slices-stresses-with-a-load
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg],
    dP: [4 tf/m, 0 tf/m, 0 tf/m]}
  expect:
    sigma: {value: [2.561691 tf/m^2, 8.1 tf/m^2, 7.145308 tf/m^2], rel: 0.0001}
    tau_s: {value: [3.052904 tf/m^2, 4.676537 tf/m^2, 0.6251334 tf/m^2], rel: 0.0001}
- id: slices-past-the-envelope
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 14 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg],
    sigma_env: [0 tf/m^2, 0.5 tf/m^2, 1.2 tf/m^2, 1.8 tf/m^2, 2.5 tf/m^2, 3.7 tf/m^2, 5.1 tf/m^2, 7.4 tf/m^2,
    12.9 tf/m^2, 14.8 tf/m^2], tau_env: [0 tf/m^2, 0.8 tf/m^2, 1.7 tf/m^2, 2.5 tf/m^2, 3 tf/m^2, 3.9 tf/m^2, 4.9 tf/m^2,
    6 tf/m^2, 8.5 tf/m^2, 9 tf/m^2]}
  get: [n_env]
  refuse: F 20
- id: slices-past-the-example
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 14 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg]}
  get: [tau_example]
  refuse: C 44
- id: slices-dry
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg], k: 3 tf/m^2,
    rho: 26 deg, n_req: 1.2}
  expect:
    n: {value: 2.296311, rel: 0.0001, ref: F 15}
- id: slices-drawn
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg], k: 3 tf/m^2, rho: 26 deg, M: 200,
    N_drawn: [9.641814 mm, 25.98076 mm, 19.92389 mm], T_drawn: [11.49067 mm, 15 mm, 1.743115 mm]}
  expect:
    n_drawn: {value: 2.296311, rel: 0.0001, ref: F 17}
- id: slices-groundwater
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg], k: 3 tf/m^2,
    rho: 26 deg, n_req: 1.2, head: [9 m, 7 m, 5 m], y_base: [8 m, 3 m, 0 m]}
  expect:
    D: {value: [7.778619 tf/m, 36.95042 tf/m, 50.19099 tf/m], rel: 0.0001, ref: F 21}
    n_wet: {value: 1.636438, rel: 0.0001, ref: F 22}
- id: slices-fat-clay
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg], k: 3 tf/m^2,
    rho: 26 deg, fat_clay: [false, false, true], head: [9 m, 7 m, 5 m], y_base: [8 m, 3 m, 0 m]}
  expect:
    D: {value: [7.778619 tf/m, 36.95042 tf/m, 0 tf/m], rel: 0.0001}
    n_wet: {value: 1.98536, rel: 0.0001, ref: F 22}
- id: slices-nothing-drives
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [-20 deg, -5 deg, 5 deg], k: 3 tf/m^2,
    rho: 26 deg}
  get: [n]
  refuse: F 15
- id: slices-nothing-drives-envelope
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [-20 deg, -5 deg, 5 deg], k: 3 tf/m^2,
    rho: 26 deg, tau: 5 tf/m^2}
  get: [n_env]
  refuse: F 20
- id: slices-nothing-drives-wet
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [-20 deg, -5 deg, 5 deg], k: 3 tf/m^2,
    rho: 26 deg, head: [9 m, 7 m, 5 m], y_base: [8 m, 3 m, 0 m]}
  get: [n_wet]
  refuse: F 22
- id: slices-held-by-water
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [50 deg, 30 deg, 5 deg], k: 3 tf/m^2,
    rho: 26 deg, P_w: [0 tf/m, 0 tf/m, 300 tf/m], alpha: 30 deg, head: [9 m, 7 m, 5 m], y_base: [8 m, 3 m, 0 m]}
  get: [n_wet]
  refuse: F 23
- id: slices-nothing-drives-drawn
  module: vnimi.slices
  origin: computed
  inputs: {a: [5 m, 8 m, 10 m], h: [3 m, 6 m, 4 m], gamma: 1.8 tf/m^3, phi: [-20 deg, -5 deg, 5 deg], k: 3 tf/m^2,
    rho: 26 deg, M: 200, N_drawn: 10 mm, T_drawn: -1 mm}
  get: [n_drawn]
  refuse: F 17
- id: slices-toe-strength
  module: vnimi.slices
  origin: computed
  inputs: {sigma_c: 9 tf/m^2}
  expect:
    tau_toe: {value: 4.5 tf/m^2, rel: 0.0001, ref: R 3.12}
- id: slices-profiles
  module: vnimi.slices
  origin: computed
  inputs: {R_p: [300 tf/m, 420 tf/m, 280 tf/m], T_p: [200 tf/m, 360 tf/m, 190 tf/m], w_p: [10 m, 6 m, 10 m]}
  expect:
    n_3d: {value: 1.372937, rel: 0.0001, ref: R 3.21}
- id: slices-profiles-nothing-drives
  module: vnimi.slices
  origin: computed
  inputs: {R_p: [300 tf/m, 420 tf/m], T_p: [-20 tf/m, 10 tf/m], w_p: 10 m}
  get: [n_3d]
  refuse: R 3.21
