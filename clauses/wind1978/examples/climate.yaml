- id: moscow-five-year-speed
  module: wind1978.climate
  origin: printed
  covers: [X П2.1]
  inputs: {v_low: [0 m/s, 2 m/s, 4 m/s, 6 m/s, 8 m/s, 10 m/s, 12 m/s, 14 m/s, 16 m/s, 18 m/s, 21 m/s], p: [22.2, 31.5,
    26.3, 12.3, 4.9, 1.4, 0.8, 0.3, 0.2, 0.1, 0.01], N_obs: 1460, n_years: 5, directional: false}
  expect:
    F_n: {value: 0.000137, rel: 0.001, ref: R П2.3a}
    v_n: {value: 20 m/s, abs: 0.5 m/s, ref: F П2.12}
- id: moscow-north-sector
  module: wind1978.climate
  origin: printed
  note: the guide rules its line by eye and reads 18 m/s; least squares gives 18.9
  covers: [X П2.2]
  inputs: {v_low: [0 m/s, 2 m/s, 6 m/s, 10 m/s, 14 m/s, 18 m/s], p: [3.025, 6.07, 1.82, 0.3, 0.099, 0.041],
    N_obs: 1460, n_years: 5, directional: true}
  expect:
    P_dir: {value: 0.1136, rel: 0.001}
    F_dir: {value: 0.0012, rel: 0.01, ref: F П2.13}
    v_n: {value: 18 m/s, abs: 1 m/s, ref: F П2.12}
- id: fit-with-an-empty-class
  module: wind1978.climate
  origin: computed
  inputs: {v_low: [0 m/s, 2 m/s, 4 m/s, 6 m/s, 8 m/s, 10 m/s, 12 m/s, 14 m/s], p: [20, 30, 25, 15, 7, 2.5, 0.5, 0],
    N_obs: 2920, n_years: 50, directional: false, v: 15 m/s}
  expect:
    F_i: {value: [1.0, 0.8, 0.5, 0.25, 0.1, 0.03, 0.005, 0.0], rel: 1.0e-05}
    gamma: {value: 1.747968, rel: 1.0e-05, ref: C П2.4}
    beta: {value: 4.847065 m/s, rel: 1.0e-05, ref: C П2.4}
    F_fit: {value: [1.0, 0.8083082, 0.4892883, 0.2340846, 0.09063476, 0.02883175, 0.007617591, 0.001685703],
      rel: 1.0e-05}
    F: {value: 0.0007435944, rel: 1.0e-05, ref: F П2.12}
    v_n: {value: 19.98073 m/s, rel: 1.0e-05}
- id: gumbel
  module: wind1978.climate
  origin: computed
  inputs: {v: 28 m/s, a_G: 20 m/s, b_G: 3 m/s}
  expect:
    P: {value: 0.9328756, rel: 1.0e-05, ref: F П2.14}
- id: region
  module: wind1978.climate
  origin: printed
  inputs: {region: 3, n_years: 20}
  expect:
    v_region: {value: 31 m/s, rel: 1.0e-05, ref: T П2.2}
- id: period-not-tabulated
  module: wind1978.climate
  origin: computed
  inputs: {region: 3, n_years: 15}
  get: [v_region]
  refuse: T П2.2
- id: one-point
  module: wind1978.climate
  origin: computed
  inputs: {v_low: [0 m/s, 2 m/s], p: [60, 40]}
  get: [gamma]
  refuse: C П2.4
- id: classes-out-of-order
  module: wind1978.climate
  origin: computed
  inputs: {v_low: [6 m/s, 4 m/s, 2 m/s], p: [10, 30, 60]}
  get: [gamma]
  refuse: T П2.3
- id: direction-too-rare
  module: wind1978.climate
  origin: computed
  inputs: {gamma: 1.5, beta: 4 m/s, N_obs: 10, n_years: 1, P_dir: 0.05}
  get: [v_n]
  refuse: F П2.12
