- id: setup-river-published
  module: sp38.setup
  origin: public
  note: A public calculation of a Dong Nai river embankment to TCVN 8421:2010 (caotrinh_ke.py).
  inputs: {V_w: 22.32 m/s, L: 800 m, d: 4 m, alpha_w: 0 deg}
  expect:
    k_w: {value: 2.3088e-06, rel: 0.0001, ref: F Б.2a}
    dh_set: {value: 0.0234 m, rel: 0.005}
- id: setup-lake
  module: sp38.setup
  origin: computed
  inputs: {V_w: 25 m/s, L: 40 km, d: 5 m, alpha_w: 20 deg, h_sur: 3 m, T_mean: 7 s}
  expect:
    dh_set: {value: 1.100257 m, rel: 1.0e-05, ref: F Б.1a}
    dh_set_implicit: {value: 1.100257 m, rel: 1.0e-05, ref: F Б.1}
    dh_wav: {value: 0.2565063 m, rel: 1.0e-05, ref: F Б.3}
- id: setup-given-viscosity
  module: sp38.setup
  origin: computed
  inputs: {V_w: 25 m/s, nu: 1.5e-5 m^2/s}
  expect:
    k_w: {value: 2.26044e-06, rel: 1.0e-05, ref: F Б.2}
- id: setup-past-the-usual-limit
  module: sp38.setup
  origin: computed
  inputs: {h_sur: 9 m, T_mean: 7.5 s}
  expect:
    dh_wav: {value: 2.011009 m, rel: 1.0e-05}
