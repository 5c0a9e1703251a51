- id: slabs-slope-3
  module: sp38.slope_slabs
  origin: computed
  inputs: {h: 2 m, lambda: 30 m, ctg_phi: 3, rho: 1 t/m^3}
  expect:
    k_s: {value: 1.024, rel: 1.0e-05, ref: F Д.3}
    k_f: {value: 1.205718, rel: 1.0e-05, ref: F Д.4}
    p_rel: {value: 2.154435, rel: 1.0e-05}
    p_d: {value: 52.1889 kPa, rel: 1.0e-05, ref: F Д.2}
    z_2: {value: 0.5390422 m, rel: 1.0e-05, ref: F Д.6}
    L_phi: {value: 53.51432 m, rel: 1.0e-05, ref: F Д.9}
- id: slabs-slope-too-flat
  module: sp38.slope_slabs
  origin: computed
  inputs: {h: 2 m, lambda: 30 m, ctg_phi: 6, rho: 1 t/m^3}
  get: [p_d]
  refuse: R Д.2a
- id: slope-slabs-high-wave
  module: sp38.slope_slabs
  origin: computed
  note: The chart readings are made up.
  inputs: {h: 5 m, lambda: 50 m, ctg_phi: 2, p_c_rel: 0.3, rho: 1.025 t/m^3}
  expect:
    k_f: {value: 1.0, rel: 1.0e-05}
    p_rel: {value: 1.7, rel: 1.0e-05, ref: F Д.5}
    p_d: {value: 98.80289 kPa, rel: 1.0e-05}
    A: {value: 4.375 m, rel: 1.0e-05, ref: F Д.7}
    B: {value: 4.035 m, rel: 1.0e-05, ref: F Д.8}
    z_2: {value: 0.17 m, rel: 1.0e-05}
    l_1: {value: 0.9497946 m, rel: 1.0e-05, ref: R Д.2b}
    l_2: {value: 2.469466 m, rel: 1.0e-05}
    l_3: {value: 2.013565 m, rel: 1.0e-05}
    l_4: {value: 5.128891 m, rel: 1.0e-05}
    p_c: {value: 17.4358 kPa, rel: 1.0e-05, ref: F Д.10}
- id: slope-slabs-wave-too-steep
  module: sp38.slope_slabs
  origin: computed
  inputs: {h: 2 m, lambda: 18 m, ctg_phi: 3, rho: 1.025 t/m^3}
  get: [p_d]
  refuse: F Д.4
