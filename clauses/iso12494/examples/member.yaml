- id: member-rimed-diagonal
  module: iso12494.member
  origin: computed
  inputs: {ice_class: R5, profile: A, W: 48 mm, gamma: 500 kg/m^3, C_0: 1.2, q: 600 Pa, theta: 50 deg}
  expect:
    m_ice: {value: 5 kg/m, rel: 1.0e-05}
    b_ice: {value: 198.42088 mm, rel: 1.0e-05}
    C_i: {value: 1.4222222, rel: 1.0e-05}
    F_w90: {value: 169.31915 N/m, rel: 1.0e-05, ref: R E.6}
    F_w: {value: 99.360556 N/m, rel: 1.0e-05, ref: R 8.3a}
    F_along: {value: 76.114602 N/m, rel: 1.0e-05, ref: R 8.3b}

- id: member-glazed-square-bar
  warns: []
  module: iso12494.member
  origin: computed
  inputs: {ice_class: G3, W: 100 mm, d: 127.3 mm}
  expect:
    m_ice: {value: 13.342658 kg/m, rel: 1.0e-05}
    b_ice: {value: 160 mm, rel: 1.0e-05}

- id: member-glazed-tube
  warns: [clause 7.4]
  module: iso12494.member
  origin: computed
  inputs: {ice_class: G2, W: 48 mm, C_0: 1.2, q: 600 Pa}
  expect:
    m_ice: {value: 3.84530941 kg/m, rel: 1.0e-06}
    b_ice: {value: 88 mm, rel: 1.0e-06}
    F_w90: {value: 67.584 N/m, rel: 1.0e-06, ref: R E.6}
    C_i: {value: 1.28, rel: 1.0e-06, ref: F A.16}

- id: member-wide-round
  module: iso12494.member
  origin: computed
  inputs: {ice_class: R8, profile: A, W: 800 mm, gamma: 500 kg/m^3, C_0: 1.2, q: 600 Pa}
  expect:
    m_ice: {value: 82.2845748 kg/m, rel: 1.0e-06}
    b_ice: {value: 1017.1383 mm, rel: 1.0e-06}
    F_w90: {value: 926.245089 N/m, rel: 1.0e-06, ref: R E.6}
    C_i: {value: 1.5177305, rel: 1.0e-06, ref: F A.19}

- id: member-wide-flat
  module: iso12494.member
  origin: computed
  inputs: {ice_class: R8, profile: E, W: 800 mm, gamma: 500 kg/m^3, C_0: 1.2, q: 600 Pa}
  expect:
    m_ice: {value: 83.9731289 kg/m, rel: 1.0e-06}
    b_ice: {value: 1023.89252 mm, rel: 1.0e-06}
    F_w90: {value: 932.395738 N/m, rel: 1.0e-06, ref: R E.6}
    C_i: {value: 1.5177305, rel: 1.0e-06, ref: F A.19}

- id: member-extreme-rime
  module: iso12494.member
  origin: computed
  inputs: {ice_class: R10, profile: A, W: 48 mm, gamma: 500 kg/m^3, q: 600 Pa, m: 65 kg/m, C_i: 1.6}
  expect:
    m_ice: {value: 65 kg/m, rel: 1.0e-06}
    b_ice: {value: 771.693998 mm, rel: 1.0e-06}
    F_w90: {value: 740.826238 N/m, rel: 1.0e-06, ref: R E.6}

- id: member-extreme-glaze
  module: iso12494.member
  origin: computed
  inputs: {ice_class: G6, W: 48 mm, q: 600 Pa, t: 70 mm, C_i: 1.4}
  expect:
    m_ice: {value: 23.3545998 kg/m, rel: 1.0e-06}
    b_ice: {value: 188 mm, rel: 1.0e-06}
    F_w90: {value: 157.92 N/m, rel: 1.0e-06, ref: R E.6}

- id: member-extreme-without-mass
  module: iso12494.member
  origin: computed
  inputs: {ice_class: R10, W: 48 mm}
  get: [m_ice]
  refuse: T 4

- id: member-thickness-given-for-rime
  module: iso12494.member
  origin: printed
  note: table 4; the thickness has no part in a rime class
  inputs: {ice_class: R3, t: 30 mm, W: 90 mm}
  expect:
    m_ice: 1.6 kg/m
  warns: [clause 6.4]

- id: member-mass-given-for-glaze
  module: iso12494.member
  origin: printed
  note: table 3; the mass of rime has no part in a glaze class
  inputs: {ice_class: G3, m: 30 kg/m, W: 100 mm, d: 100 mm}
  expect:
    m_ice: {value: 11.0 kg/m, abs: 0.05 kg/m}
  warns: [clause 6.4]
