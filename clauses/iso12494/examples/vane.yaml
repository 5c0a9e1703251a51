- id: vane-r5-a-30
  module: iso12494.vane
  origin: printed
  note: "as printed in table 5"
  inputs: {ice_class: R5, profile: A, W: 30 mm, gamma: 500 kg/m^3}
  expect:
    L: {value: 174 mm, abs: 0.51 mm, ref: F A.7}
    D: {value: 70 mm, abs: 0.51 mm}

- id: vane-r2-b-100
  module: iso12494.vane
  origin: printed
  note: "as printed in table 5"
  inputs: {ice_class: R2, profile: B, W: 100 mm, gamma: 500 kg/m^3}
  expect:
    L: {value: 23 mm, abs: 0.51 mm, ref: F A.6}
    D: {value: 100 mm, abs: 0.51 mm}

- id: vane-r8-c-300
  module: iso12494.vane
  origin: printed
  note: "as printed in table 6"
  inputs: {ice_class: R8, profile: C, W: 300 mm, gamma: 500 kg/m^3}
  expect:
    L: {value: 224 mm, abs: 0.51 mm, ref: F A.7}
    D: {value: 318 mm, abs: 0.51 mm}

- id: vane-r4-e-100
  module: iso12494.vane
  origin: printed
  note: "as printed in table 7"
  inputs: {ice_class: R4, profile: E, W: 100 mm, gamma: 500 kg/m^3}
  expect:
    L: {value: 39 mm, abs: 0.51 mm, ref: F A.11}
    D: {value: 100 mm, abs: 0.51 mm}

- id: vane-r7-f-30
  module: iso12494.vane
  origin: printed
  note: "as printed in table 7"
  inputs: {ice_class: R7, profile: F, W: 30 mm, gamma: 500 kg/m^3}
  expect:
    L: {value: 353 mm, abs: 0.51 mm, ref: F A.12}
    D: {value: 115 mm, abs: 0.51 mm}

- id: vane-inclined-hard-rime
  module: iso12494.vane
  origin: computed
  inputs: {ice_class: R6, profile: D, W: 60 mm, gamma: 700 kg/m^3, alpha: 35 deg}
  expect:
    L: {value: 170.28248 mm, rel: 1.0e-05, ref: F A.7}
    D: {value: 95.070621 mm, rel: 1.0e-05}
    m_alpha: {value: 5.1048303 kg/m, rel: 1.0e-05, ref: R 7.6.3}
    L_alpha: {value: 97.670021 mm, rel: 1.0e-05, ref: R 7.6.3}

- id: vane-too-wide
  module: iso12494.vane
  origin: computed
  inputs: {ice_class: R3, profile: A, W: 450 mm, gamma: 500 kg/m^3}
  get: [L]
  refuse: R 7.5.2.2b

- id: vane-hollow-not-full
  module: iso12494.vane
  origin: computed
  inputs: {ice_class: R2, profile: E, W: 100 mm, gamma: 500 kg/m^3}
  expect:
    L: {value: 0 mm, rel: 1.0e-06, ref: F A.10}
    t: {value: 0 mm, rel: 1.0e-06, ref: F A.10}
    D: {value: 100 mm, rel: 1.0e-06}
    b_ice: {value: 100 mm, rel: 1.0e-06, ref: R 7.5.2.2c}

- id: vane-hollow-short
  module: iso12494.vane
  origin: computed
  inputs: {ice_class: R4, profile: E, W: 100 mm, gamma: 600 kg/m^3}
  expect:
    L: {value: 27.5868568 mm, rel: 1.0e-06, ref: F A.11}
    t: {value: 0 mm, rel: 1.0e-06, ref: F A.11}
    D: {value: 100 mm, rel: 1.0e-06}
    b_ice: {value: 127.586857 mm, rel: 1.0e-06, ref: R 7.5.2.2c}

- id: vane-hollow-long
  module: iso12494.vane
  origin: computed
  inputs: {ice_class: R4, profile: E, W: 100 mm, gamma: 300 kg/m^3}
  expect:
    L: {value: 80.7997736 mm, rel: 1.0e-06, ref: F A.12}
    t: {value: 3.8499717 mm, rel: 1.0e-06, ref: F A.13}
    D: {value: 107.699943 mm, rel: 1.0e-06}
    b_ice: {value: 180.799774 mm, rel: 1.0e-06, ref: R 7.5.2.2c}

- id: vane-convex-along-the-wind
  module: iso12494.vane
  origin: computed
  inputs: {ice_class: R4, profile: B, W: 100 mm, gamma: 500 kg/m^3, alpha: 4 deg}
  expect:
    L: {value: 66.4985929 mm, rel: 1.0e-06, ref: F A.7}
    t: {value: 2.06232411 mm, rel: 1.0e-06, ref: F A.8}
    D: {value: 104.124648 mm, rel: 1.0e-06}
    b_ice: {value: 166.498593 mm, rel: 1.0e-06, ref: R 7.5.2.2c}
    m_alpha: {value: 0.486214897 kg/m, rel: 1.0e-06, ref: R 7.6.3}
    L_alpha: {value: 11.5473595 mm, rel: 1.0e-06, ref: R 7.6.3}

- id: vane-too-wide-inclined
  module: iso12494.vane
  origin: computed
  inputs: {ice_class: R6, alpha: 35 deg, W: 450 mm}
  get: [m_alpha]
  refuse: R 7.5.2.2b
