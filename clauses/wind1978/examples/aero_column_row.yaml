- id: along-the-row
  module: wind1978.aero_column_row
  origin: computed
  inputs: {d: 3 m, d_prev: 3 m, a: 9 m, alpha: 0 deg, leading: false, q: 450 Pa, n_p: 1.2, surface: moderate}
  expect:
    eta_1: {value: 0.8, rel: 1.0e-05, ref: R П1.19b}
    c_row: {value: 0.56, rel: 1.0e-05, ref: R П1.19d}
    c_end: {value: 1.0, rel: 1.0e-05, ref: R П1.19a}
- id: behind-a-thinner-column
  module: wind1978.aero_column_row
  origin: computed
  inputs: {d: 3 m, d_prev: 1.5 m, a: 4 m, d_prev2: 4 m, a_prev: 6 m}
  expect:
    eta_1: {value: 0.75, rel: 1.0e-05}
- id: first-column
  module: wind1978.aero_column_row
  origin: computed
  inputs: {d: 3 m, alpha: 10 deg, leading: true, q: 450 Pa, n_p: 1.2, surface: moderate}
  expect:
    c_row: {value: 0.7, rel: 1.0e-05}
- id: oblique
  module: wind1978.aero_column_row
  origin: computed
  inputs: {d: 3 m, alpha: 50 deg, q: 450 Pa, n_p: 1.2, surface: moderate}
  expect:
    c_row: {value: 0.7, rel: 1.0e-05}
- id: across-the-row
  module: wind1978.aero_column_row
  origin: computed
  note: eta_2 as read in appendix 3, example 6
  inputs: {d: 2.6 m, alpha: 90 deg, eta_2: 1.16, q: 450 Pa, n_p: 1.2, surface: moderate}
  expect:
    c_row: {value: 0.812, rel: 1.0e-05}
- id: too-close
  module: wind1978.aero_column_row
  origin: computed
  inputs: {d: 4 m, d_prev: 3 m, a: 4.5 m}
  get: [eta_1]
  refuse: R П1.19b
- id: table-is-asked-for
  module: wind1978.aero_column_row
  origin: computed
  inputs: {d: 2.6 m, d_prev: 4 m, a: 5 m, alpha: 90 deg, q: 450 Pa, n_p: 1.2, surface: moderate}
  get: [c_row]
  refuse: R П1.19c
- id: angle-past-90
  module: wind1978.aero_column_row
  origin: computed
  inputs: {d: 3 m, alpha: 120 deg, eta_2: 1.1, q: 450 Pa, n_p: 1.2, surface: moderate}
  get: [c_row]
  refuse: R П1.19d
