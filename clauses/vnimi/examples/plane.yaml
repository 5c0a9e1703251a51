- id: plane-example-3-9
  module: vnimi.plane
  origin: printed
  note: The rebuilt figure 6 is 0.4 deg steeper than the printed reading
  covers: [X 3.9]
  inputs: {H: 300 m, k_n: 40 tf/m^2, rho_n: 26 deg, gamma: 2.5 tf/m^3}
  expect:
    H_90: {value: 51.2 m, rel: 0.002, ref: F 6}
    H_rel: {value: 5.9, abs: 0.05}
    alpha_lim: {value: 46.5 deg, abs: 0.7 deg, ref: C 6}
- id: plane-construction
  module: vnimi.plane
  origin: computed
  inputs: {H: 150 m, alpha: 42 deg, k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3}
  expect:
    a: {value: 13.10312 m, rel: 0.0001, ref: F 7}
    R: {value: 255.2444 m, rel: 0.0001, ref: R 3.2a}
    x_O: {value: -42.12747 m, rel: 0.0001, ref: R 3.2a}
    y_O: {value: 251.7438 m, rel: 0.0001, ref: R 3.2a}
    n_check: {value: 1.087195, rel: 0.002}
    n_min: {value: 1.069951, rel: 0.002}
    H_fix: {value: 184.9174 m, rel: 0.005}
    H_lim: {value: 181.9341 m, rel: 0.005, ref: C 6}
    alpha_lim: {value: 45.51669 deg, abs: 0.1 deg, ref: C 6}
- id: plane-weak-flat-slope
  module: vnimi.plane
  origin: computed
  inputs: {alpha: 25 deg, k_n: 4 tf/m^2, rho_n: 9 deg, gamma: 1.9 tf/m^3}
  get: [H_lim]
  refuse: R 3.2b
- id: plane-steep
  module: vnimi.plane
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, alpha: 70 deg}
  expect:
    H_lim: {value: 62.29732 m, rel: 0.001, ref: C 6}
    a_lim: {value: 9.348101 m, rel: 0.001, ref: C 2}
- id: plane-low-wall
  module: vnimi.plane
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, H: 20 m}
  expect:
    alpha_lim: {value: 90 deg, rel: 0.0001, ref: C 6}
- id: plane-no-prism
  module: vnimi.plane
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, H: 30 m, alpha: 42 deg}
  get: [n_check]
  refuse: F 7
- id: plane-under-the-crack
  module: vnimi.plane
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, H: 20 m, alpha: 42 deg}
  get: [n_min]
  refuse: C 6
- id: plane-flatter-than-friction
  module: vnimi.plane
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, alpha: 24 deg}
  get: [H_lim]
  refuse: C 6
- id: plane-limit-past-the-chart
  module: vnimi.plane
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, alpha: 27 deg}
  get: [H_lim]
  refuse: C 6
- id: plane-height-past-the-chart
  module: vnimi.plane
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, H: 1300 m}
  get: [alpha_lim]
  refuse: C 6
- id: plane-weak-found-angle
  module: vnimi.plane
  origin: computed
  inputs: {H: 40 m, k_n: 4 tf/m^2, rho_n: 9 deg, gamma: 1.9 tf/m^3}
  get: [alpha_lim]
  refuse: R 3.2b
- id: plane-weak-steep-slope
  module: vnimi.plane
  origin: computed
  inputs: {H: 10 m, k_n: 4 tf/m^2, rho_n: 9 deg, gamma: 1.9 tf/m^3}
  expect:
    alpha_lim: {value: 70.22371 deg, abs: 0.02 deg, ref: C 6}
- id: plane-high-slope-without-friction
  module: vnimi.plane
  origin: computed
  note: no angle stands, so there is no root to compare with eps
  inputs: {H: 120 m, k_n: 10 tf/m^2, rho_n: 0 deg, gamma: 2 tf/m^3}
  get: [alpha_lim]
  refuse: R 3.2b
