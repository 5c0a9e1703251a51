- id: dump-limit-height
  module: vnimi.dump
  origin: printed
  covers: [X П7.3, X П7.4]
  inputs: {tau_max: 30 tf/m^2, n: 1.2, gamma: 1.8 tf/m^3}
  expect:
    tau_n: {value: 25 tf/m^2, rel: 0.0001}
    H_lim: {value: 71.4 m, abs: 0.1 m, ref: R П7.3}
- id: dump-corrected-angle
  module: vnimi.dump
  origin: computed
  inputs: {alpha_1: 25 deg, n_1: 1.1, n: 1.2}
  expect:
    alpha_new: {value: 23.14422 deg, rel: 0.0001, ref: F 38}
- id: dump-weak-contact
  module: vnimi.dump
  origin: computed
  inputs: {H: 60 m, alpha: 30 deg, k_n: 3 tf/m^2, rho_n: 20 deg, gamma: 1.8 tf/m^3}
  expect:
    a_1: {value: 62.20291 m, rel: 0.0001, ref: F 39}
    a: {value: 7.157088 m, rel: 0.0001, ref: R 5.5}
    tau_base_min: {value: 24 tf/m^2, rel: 0.0001, ref: R П9.1}
- id: dump-contour
  module: vnimi.dump
  origin: computed
  inputs: {H: 47.60493 m, k_n: 5 tf/m^2, rho_n: 20 deg, gamma: 1.8 tf/m^3}
  expect:
    L: {value: 57.91934 m, rel: 0.0001, ref: R 5.3}
    alpha_low: {value: 34 deg, rel: 0.0001}
    alpha_0: {value: 34 deg, rel: 0.0001, ref: R 5.1}
- id: dump-flatter-tier
  module: vnimi.dump
  origin: computed
  inputs: {H_0: 28 m, alpha_0: 35 deg, alpha_1: 30 deg}
  expect:
    H_tier: {value: 33.95826 m, rel: 0.0001, ref: R П9.3}
- id: dump-tier-steeper-than-repose
  module: vnimi.dump
  origin: computed
  inputs: {H_0: 28 m, alpha_1: 40 deg}
  get: [H_tier]
  refuse: R П9.3
- id: dump-formula-37-is-lost
  module: vnimi.dump
  origin: computed
  inputs: {alpha: 35 deg, beta: 8 deg}
  get: [H_inclined]
  refuse: F 37
- id: dump-figure-20-is-lost
  module: vnimi.dump
  origin: computed
  inputs: {alpha: 20 deg, tau_max: 15 tf/m^2}
  get: [H_high]
  refuse: C 20
- id: dump-figure-23-is-lost
  module: vnimi.dump
  origin: computed
  inputs: {tau_base: 8 tf/m^2, h_base: 5 m}
  get: [H_weak_base]
  refuse: C 23
- id: dump-by-formula-37
  module: vnimi.dump
  origin: computed
  inputs: {base: inclined_contact, H_inclined: 42 m}
  expect:
    H_allow: {value: 42 m, rel: 0.0001, ref: F 37}
- id: dump-by-figure-20
  module: vnimi.dump
  origin: computed
  inputs: {base: firm, H_high: 55 m}
  expect:
    H_allow: {value: 55 m, rel: 0.0001, ref: C 20}
- id: dump-by-figure-23
  module: vnimi.dump
  origin: computed
  inputs: {base: weak_layer, H_weak_base: 24 m}
  expect:
    H_allow: {value: 24 m, rel: 0.0001, ref: C 23}
