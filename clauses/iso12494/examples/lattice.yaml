- id: lattice-panel
  module: iso12494.lattice
  origin: computed
  inputs: {ice_class: R4, gamma: 500 kg/m^3, W: [90 mm, 40 mm, 40 mm], length: [6 m, 8.5 m, 3 m],
    alpha: [90 deg, 45 deg, 0 deg], profile: [A, E, C], A_panel: 9 m^2}
  expect:
    m_total: {value: 35.087786 kg, rel: 1.0e-05, ref: R 7.6.1}
    tau_ice: {value: 0.23647733, rel: 1.0e-05, ref: R 8.4a}
    leeward_class: {value: R3, ref: R 8.4b}

- id: lattice-glazed-tubes
  warns: [clause 7.4]
  module: iso12494.lattice
  origin: computed
  inputs: {ice_class: G3, W: [90 mm, 40 mm, 40 mm], length: [6 m, 8.5 m, 3 m], A_panel: 9 m^2}
  expect:
    m_total: {value: 129.355078 kg, rel: 1.0e-06, ref: R 7.6.1}
    tau_ice: {value: 0.227777778, rel: 1.0e-06, ref: R 8.4a}
    leeward_class: {value: G3, ref: R 8.4b}

- id: lattice-glazed-angles
  warns: []
  module: iso12494.lattice
  origin: computed
  inputs: {ice_class: G3, W: [90 mm, 40 mm, 40 mm], length: [6 m, 8.5 m, 3 m], A_panel: 9 m^2,
    d: [90 mm, 44 mm, 51 mm]}
  expect:
    m_total: {value: 135.038219 kg, rel: 1.0e-06, ref: R 7.6.1}
    tau_ice: {value: 0.227777778, rel: 1.0e-06, ref: R 8.4a}
    leeward_class: {value: G3, ref: R 8.4b}

- id: lattice-closed-by-rime
  module: iso12494.lattice
  origin: computed
  inputs: {ice_class: R9, gamma: 500 kg/m^3, W: [450 mm, 40 mm, 40 mm], length: [6 m, 8.5 m, 3 m],
    alpha: [90 deg, 45 deg, 0 deg], profile: [A, E, C], A_panel: 9 m^2}
  expect:
    m_total: {value: 781.52882 kg, rel: 1.0e-06, ref: R 7.6.1}
    tau_ice: {value: 1, rel: 1.0e-06, ref: R 8.4a}
    leeward_class: {value: R8, ref: R 8.4b}

- id: lattice-lightest-rime
  module: iso12494.lattice
  origin: computed
  inputs: {ice_class: R1, gamma: 500 kg/m^3, W: [90 mm, 40 mm, 40 mm], length: [6 m, 8.5 m, 3 m],
    alpha: [90 deg, 45 deg, 0 deg], profile: [A, E, C], A_panel: 9 m^2}
  expect:
    m_total: {value: 6.26567609 kg, rel: 1.0e-06, ref: R 7.6.1}
    tau_ice: {value: 0.135031488, rel: 1.0e-06, ref: R 8.4a}
    leeward_class: {value: R1, ref: R 8.4b}
