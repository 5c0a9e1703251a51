- id: i-beam
  module: wind1978.aero_section
  origin: computed
  inputs: {section: 9, alpha: 30 deg, l: 6 m, h: 0.4 m}
  expect:
    c_n_inf: {value: 1.533333, rel: 1.0e-05, ref: T П1.2a}
    c_t_inf: {value: 1.0, rel: 1.0e-05}
    k_l: {value: 0.7, rel: 1.0e-05, ref: T П1.2b}
    c_n: {value: 1.073333, rel: 1.0e-05}
    c_t: {value: 0.7, rel: 1.0e-05}
- id: long-channel
  module: wind1978.aero_section
  origin: computed
  inputs: {section: 6, alpha: 135 deg, l: 20 m, h: 0.1 m}
  expect:
    k_l: {value: 0.975, rel: 1.0e-05}
    c_n: {value: -1.56, rel: 1.0e-05}
    c_t: {value: 0.39, rel: 1.0e-05}
- id: plane-truss
  module: wind1978.aero_section
  origin: computed
  inputs: {phi: 0.5, l: 200 m, h: 2 m, q: 500 Pa, S_solid: 200 m^2}
  expect:
    c_inf: {value: 1.6, rel: 1.0e-05, ref: T П1.2d}
    k_truss: {value: 0.99, rel: 1.0e-05, ref: T П1.2c}
    Q: {value: 158.4 kN, rel: 1.0e-05}
- id: leeward-member
  module: wind1978.aero_section
  origin: computed
  inputs: {section: 12, alpha: 0 deg, h: 0.2 m, l: 4 m, beta: 30 deg, phi: 0.2, q: 450 Pa, leeward: true, b: 3 m,
    h_truss: 3 m}
  expect:
    c_beta: {value: 1.86, rel: 1.0e-05, ref: T П1.2e}
    Q: {value: 352.2835 N, rel: 1.0e-05, ref: T П1.2e}
- id: tangential-force
  module: wind1978.aero_section
  origin: computed
  inputs: {section: 9, alpha: 45 deg, beta: 45 deg, force: tangential}
  expect:
    c_beta: {value: 1.32, rel: 1.0e-05}
- id: thin-tube
  module: wind1978.aero_section
  origin: computed
  inputs: {profile: tube, d: 80 mm, l: 4 m, beta: 30 deg, phi: 0.2, q: 450 Pa, n_p: 1.2}
  expect:
    Q: {value: 116.7264 N, rel: 1.0e-05}
- id: thick-leeward-tube
  module: wind1978.aero_section
  origin: computed
  inputs: {profile: tube, d: 400 mm, l: 4 m, beta: 30 deg, phi: 0.2, q: 450 Pa, n_p: 1.2, leeward: true}
  expect:
    Q: {value: 204.0685 N, rel: 1.0e-05}
- id: angle-not-given
  module: wind1978.aero_section
  origin: computed
  inputs: {section: 9, alpha: 120 deg}
  get: [c_n_inf]
  refuse: T П1.2a
- id: too-short
  module: wind1978.aero_section
  origin: computed
  inputs: {l: 1 m, h: 0.4 m}
  get: [k_l]
  refuse: T П1.2b
- id: truss-too-open
  module: wind1978.aero_section
  origin: computed
  inputs: {phi: 0.1, l: 20 m, h: 2 m}
  get: [k_truss]
  refuse: T П1.2c
- id: space-truss-too-solid
  module: wind1978.aero_section
  origin: computed
  inputs: {profile: tube, d: 80 mm, l: 4 m, beta: 30 deg, phi: 0.4, q: 450 Pa, n_p: 1.2}
  get: [Q]
  refuse: T П1.2e
- id: windward-member-without-solidity
  module: wind1978.aero_section
  origin: computed
  inputs: {section: 8, alpha: 0 deg, l: 2 m, h: 0.1 m, beta: 60 deg, q: 500 Pa}
  expect: {Q: 61.5 N}
  warns: [T П1.2e]
