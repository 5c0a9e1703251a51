- id: combination-r6
  module: iso12494.combination
  origin: computed
  inputs: {ice_class: R6, q_50: 900 Pa, m: 8.9 kg/m, phi_w: 0.6}
  expect:
    k: {value: 0.7, rel: 1.0e-05, ref: T 27}
    q_I: {value: 630 Pa, rel: 1.0e-05, ref: T 26}
    m_I: {value: 2.67 kg/m, rel: 1.0e-05, ref: T 26}
    q_II: {value: 378 Pa, rel: 1.0e-05, ref: T 26}
    m_II: {value: 8.9 kg/m, rel: 1.0e-05, ref: T 26}

- id: combination-g2
  module: iso12494.combination
  origin: computed
  inputs: {ice_class: G2, q_50: 900 Pa, m: 6.8 kg/m, phi_w: 0.6, phi_ice: 0.4}
  expect:
    k: {value: 0.45, rel: 1.0e-06, ref: T 27}
    q_I: {value: 405 Pa, rel: 1.0e-06, ref: T 26}
    m_I: {value: 2.72 kg/m, rel: 1.0e-06, ref: T 26}
    q_II: {value: 243 Pa, rel: 1.0e-06, ref: T 26}
    m_II: {value: 6.8 kg/m, rel: 1.0e-06, ref: T 26}

- id: combination-extreme
  module: iso12494.combination
  origin: computed
  inputs: {ice_class: G6}
  get: [k]
  refuse: T 27
