- id: groyne-oblique
  module: sp38.groyne
  origin: computed
  inputs: {h: 2 m, lambda: 40 m, l: 3 m, alpha: 70 deg, rho: 1.025 t/m^3}
  expect:
    p_ext: {value: 11.79307 kPa, rel: 1.0e-05, ref: F 25}
    p_int: {value: 5.831708 kPa, rel: 1.0e-05, ref: F 25}
    eta_ext: {value: 1.172827 m, rel: 1.0e-05, ref: F 26}
    eta_int: {value: 0.5799664 m, rel: 1.0e-05}
- id: groyne-head-on
  module: sp38.groyne
  origin: computed
  inputs: {h: 2 m, lambda: 40 m, l: 1 m, alpha: 90 deg, rho: 1.025 t/m^3}
  expect:
    p_ext: {value: 15.08287 kPa, rel: 1.0e-05, ref: F 25}
    p_int: {value: 15.08287 kPa, rel: 1.0e-05, ref: F 25}
    eta_ext: {value: 1.5 m, rel: 1.0e-05, ref: F 26}
    eta_int: {value: 1.5 m, rel: 1.0e-05}
- id: groyne-along
  module: sp38.groyne
  origin: computed
  inputs: {h: 2 m, lambda: 40 m, l: 10 m, alpha: 0 deg, rho: 1.025 t/m^3}
  expect:
    p_ext: {value: 18.09945 kPa, rel: 1.0e-05, ref: F 25}
    p_int: {value: 0 kPa, rel: 1.0e-05, ref: F 25}
    eta_ext: {value: 1.8 m, rel: 1.0e-05, ref: F 26}
    eta_int: {value: 0 m, rel: 1.0e-05}
- id: groyne-from-behind
  module: sp38.groyne
  origin: computed
  inputs: {lambda: 40 m, l: 3 m, alpha: 100 deg}
  get: [k_alpha_int]
  refuse: T 6
