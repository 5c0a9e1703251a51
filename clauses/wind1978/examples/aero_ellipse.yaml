- id: subcritical
  module: wind1978.aero_ellipse
  origin: computed
  inputs: {a: 30 mm, b: 20 mm, l: 2 m, q: 450 Pa, n_p: 1.2}
  expect:
    Re: {value: 92310.55, rel: 1.0e-05, ref: R П1.15b}
    c_x: {value: 0.9, rel: 1.0e-05, ref: R П1.15a}
- id: flat-plate
  module: wind1978.aero_ellipse
  origin: computed
  inputs: {a: 0 mm, b: 200 mm, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 2.0, rel: 1.0e-05}
- id: supercritical
  module: wind1978.aero_ellipse
  origin: computed
  note: kappa is made up
  inputs: {a: 0.4 m, b: 0.2 m, kappa: 0.6, q: 450 Pa, n_p: 1.2}
  expect:
    c_x: {value: 0.3348546, rel: 1.0e-05, ref: R П1.15b}
- id: too-short
  module: wind1978.aero_ellipse
  origin: computed
  inputs: {a: 30 mm, b: 20 mm, l: 0.5 m, q: 450 Pa, n_p: 1.2}
  get: [c_x]
  refuse: R П1.15a
- id: chart-is-asked-for
  module: wind1978.aero_ellipse
  origin: computed
  inputs: {a: 0.4 m, b: 0.2 m, q: 450 Pa, n_p: 1.2}
  get: [c_x]
  refuse: C П1.15
- id: where-the-line-may-be-low
  module: wind1978.aero_ellipse
  origin: computed
  inputs: {Re: 1820000, kappa: 0.5}
  expect: {c_x: 0.29}
  warns: [C П1.13]
