- id: steel-stack
  module: wind1978.wake
  origin: computed
  inputs: {d: 2 m, v: 10 m/s, n: 1 Hz, rho: 1.225 kg/m^3, mu: 0.8 t/m, delta: 0.05, omega: 6.28 1/s, l: 30 m,
    J: 7200 t*m^2}
  expect:
    Sh: {value: 0.2, rel: 1.0e-05, ref: F П2.145}
    F_0: {value: 30.625 N/m, rel: 1.0e-05, ref: F П2.149}
    y_scruton: {value: 0.067375 m, rel: 1.0e-05, ref: F П2.148}
    phi_0: {value: 0.002588425 rad, rel: 1.0e-05, ref: F П2.154}
    y_0: {value: 0.07765274 m, rel: 1.0e-05, ref: F П2.158}
- id: readings-for-a-circle
  module: wind1978.wake
  origin: computed
  note: the values read are made up
  inputs: {d: 2 m, v: 10 m/s, Sh_circle: 0.22, k_a: 15, rho: 1.2 kg/m^3, mu: 0.8 t/m, sigma_p: 40 mm, shape: -0.5}
  expect:
    n_shed: {value: 1.1 Hz, rel: 1.0e-05}
    delta_needed: {value: 0.045, rel: 1.0e-05}
    sigma_y: {value: 20 mm, rel: 1.0e-05}
- id: readings-for-a-rectangle
  module: wind1978.wake
  origin: computed
  note: the values read are made up
  inputs: {section: rectangle, d: 2 m, v: 10 m/s, Sh_prism: 0.12, c_y_prism: 0.5, rho: 1.2 kg/m^3}
  expect:
    n_shed: {value: 0.6 Hz, rel: 1.0e-05}
    F_0: {value: 60 N/m, rel: 1.0e-05}
- id: chart-is-asked-for
  module: wind1978.wake
  origin: computed
  inputs: {d: 2 m, v: 10 m/s}
  get: [n_shed]
  refuse: C П2.19
