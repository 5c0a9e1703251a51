- id: armour-stone
  module: sp38.armour
  origin: computed
  inputs: {element: stone, unsorted: false, h: 2.5 m, lambda: 35 m, ctg_phi: 2, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3,
    z: 3 m}
  expect:
    m: {value: 1.023876 t, rel: 1.0e-05}
    m_z: {value: 0.4733911 t, rel: 1.0e-05}
    D: {value: 0.9036514 m, rel: 1.0e-05, ref: F В.5}
- id: armour-quarry-run-flat
  module: sp38.armour
  origin: computed
  note: The chart readings are made up.
  inputs: {element: stone, unsorted: true, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3, h: 3.2 m, lambda: 40 m, ctg_phi: 8,
    z: 2 m, m_i: 0.05 t, k_gr_min: 0.5, k_gr_max: 0.9, D60_D10: 15}
  expect:
    k_phi: {value: 0.505855, rel: 1.0e-05, ref: R В.5}
    m: {value: 0.135943 t, rel: 1.0e-05, ref: F В.2}
    m_z: {value: 0.135943 t, rel: 1.0e-05}
    k_gr: {value: 0.7164806, rel: 1.0e-05, ref: F В.4}
    D_i: {value: 0.3302999 m, rel: 1.0e-05}
    grading_fits: {value: true}
    share_min: {value: 27.5, rel: 1.0e-05, ref: T В.2}
- id: armour-quarry-run-by-size
  module: sp38.armour
  origin: computed
  inputs: {element: stone, unsorted: true, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3, h: 2 m, lambda: 24 m, ctg_phi: 4,
    D_i: 0.3 m, D60_D10: 60}
  expect:
    m: {value: 0.1805961 t, rel: 1.0e-05}
    k_gr: {value: 0.5919703, rel: 1.0e-05}
    share_min: {value: 20.0, rel: 1.0e-05}
- id: armour-block
  module: sp38.armour
  origin: computed
  inputs: {element: block, unsorted: false, rho_m: 2.4 t/m^3, rho: 1.025 t/m^3, h: 5 m, lambda: 90 m, ctg_phi: 1.5}
  expect:
    k_fr: {value: 0.021, rel: 1.0e-05, ref: T В.1}
    m: {value: 16.72778 t, rel: 1.0e-05}
- id: armour-shaped-dumped
  module: sp38.armour
  origin: computed
  inputs: {element: shaped_dumped, unsorted: false, rho_m: 2.4 t/m^3, rho: 1.025 t/m^3, h: 5 m, lambda: 90 m,
    ctg_phi: 1.5}
  expect:
    k_fr: {value: 0.008, rel: 1.0e-05, ref: T В.1}
    m: {value: 6.372488 t, rel: 1.0e-05}
- id: armour-shaped-placed
  module: sp38.armour
  origin: computed
  inputs: {element: shaped_placed, unsorted: false, rho_m: 2.4 t/m^3, rho: 1.025 t/m^3, h: 5 m, lambda: 90 m,
    ctg_phi: 1.5}
  expect:
    k_fr: {value: 0.006, rel: 1.0e-05, ref: T В.1}
    m: {value: 4.779366 t, rel: 1.0e-05}
- id: armour-quarry-run-too-steep
  module: sp38.armour
  origin: computed
  inputs: {element: stone, unsorted: true, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3, h: 2 m, lambda: 24 m, ctg_phi: 2}
  get: [m]
  refuse: R В.6
- id: armour-quarry-run-wave-too-high
  module: sp38.armour
  origin: computed
  inputs: {element: stone, unsorted: true, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3, h: 3.2 m, lambda: 40 m, ctg_phi: 4}
  get: [m]
  refuse: R В.4
- id: armour-quarry-run-too-flat
  module: sp38.armour
  origin: computed
  inputs: {element: stone, unsorted: true, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3, h: 2 m, lambda: 24 m, ctg_phi: 16}
  get: [m]
  refuse: R В.5
- id: armour-floats
  module: sp38.armour
  origin: computed
  inputs: {element: block, unsorted: false, rho_m: 0.9 t/m^3, rho: 1.025 t/m^3, h: 2 m, lambda: 24 m, ctg_phi: 2}
  get: [m]
  refuse: F В.2
- id: armour-too-uniform
  module: sp38.armour
  origin: computed
  inputs: {D60_D10: 3}
  get: [share_min]
  refuse: T В.2
