- id: convex-table
  module: vnimi.convex
  origin: computed
  note: The wall of X П7.2, by table 3; the example itself uses figure 8 and gets a flatter one
  inputs: {H: 200 m, k_n: 22.3 tf/m^2, rho_n: 21.7 deg, gamma: 2.65 tf/m^3, alpha_tech: 45 deg}
  expect:
    L_rel: {value: 10.65238, rel: 0.0001}
    L: {value: 264.3007 m, rel: 0.0001}
    alpha: {value: 37.1153 deg, rel: 0.0001}
    alpha_low: {value: 45 deg, rel: 0.0001, ref: R 3.10b}
    alpha_top: {value: 31.32638 deg, rel: 0.0001, ref: R 3.10b}
- id: convex-beyond-table
  module: vnimi.convex
  origin: computed
  inputs: {H: 100 m, k_n: 20 tf/m^2, rho_n: 38 deg, gamma: 2.5 tf/m^3}
  get: [L]
  refuse: T 3
- id: convex-printed-profile
  module: vnimi.convex
  origin: printed
  note: With the extent that the example reads from figure 8
  covers: [X П7.2]
  inputs: {H: 200 m, L: 293 m, alpha_tech: 45 deg, k_n: 22.3 tf/m^2, rho_n: 21.7 deg, gamma: 2.65 tf/m^3}
  expect:
    alpha: {value: 34 deg, abs: 0.5 deg, ref: R 3.10a}
    alpha_low: {value: 45 deg, rel: 0.0001}
    alpha_top: {value: 26 deg, abs: 1.5 deg, ref: R 3.10b}
- id: convex-toe-at-its-limit
  module: vnimi.convex
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, H: 301.3796 m, alpha_tech: 75 deg}
  expect:
    L: {value: 400.5838 m, rel: 0.0001, ref: R 3.10a}
    alpha_low: {value: 55.12065 deg, abs: 0.02 deg}
    alpha_top: {value: 27.01597 deg, abs: 0.02 deg}
    x_g: {value: [0 m, 70.02797 m, 203.5559 m, 400.5838 m], rel: 0.001}
    y_g: {value: [0 m, 100.4599 m, 200.9198 m, 301.3796 m], rel: 0.0001}
- id: convex-end-of-a-column
  module: vnimi.convex
  origin: computed
  inputs: {H: 100 m, H_90: 10 m, rho_n: 12 deg}
  get: [L]
  refuse: T 3
- id: convex-toe-too-flat
  module: vnimi.convex
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, H: 50 m, alpha_tech: 30 deg}
  get: [alpha_top]
  refuse: R 3.10b
