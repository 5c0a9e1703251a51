- id: submerged-breakwater-steep-bed
  module: sp38.submerged_breakwater
  origin: computed
  inputs: {h: 2.4 m, d: 4 m, z_1: 0.5 m, i: 0.05, rho: 1.025 t/m^3}
  expect:
    z_2: {value: 0.7753306 m, rel: 1.0e-05, ref: T 4}
    z_4: {value: -0.4034199 m, rel: 1.0e-05, ref: T 4}
    p_1: {value: 9.084113 kPa, rel: 1.0e-05, ref: T 4}
    p_2: {value: 11.85263 kPa, rel: 1.0e-05, ref: T 4}
    P_x: {value: 41.10308 kN/m, rel: 1.0e-05}
- id: submerged-breakwater-flat-bed
  module: sp38.submerged_breakwater
  origin: computed
  inputs: {h: 2.4 m, lambda: 40 m, d: 4 m, z_1: 0.5 m, i: 0.02, k_w: 0.8, rho: 1.025 t/m^3}
  expect:
    z_5: {value: -0.8017578 m, rel: 1.0e-05}
    p_1: {value: 9.084113 kPa, rel: 1.0e-05}
    p_2: {value: 12.53306 kPa, rel: 1.0e-05}
    p_3: {value: 10.02645 kPa, rel: 1.0e-05}
    P_x: {value: 39.34942 kN/m, rel: 1.0e-05, ref: T 4}
- id: submerged-breakwater-deep-top-low-wave
  module: sp38.submerged_breakwater
  origin: computed
  inputs: {h: 1.4 m, lambda: 40 m, d: 4 m, z_1: 1.2 m, i: 0.02, k_w: 0.8, rho: 1.025 t/m^3}
  expect:
    z_5: {value: -0.4198976 m, rel: 1.0e-05}
    p_1: {value: 4.878314 kPa, rel: 1.0e-05}
    p_2: {value: 4.878314 kPa, rel: 1.0e-05}
    p_3: {value: 3.902652 kPa, rel: 1.0e-05}
    P_x: {value: 12.29335 kN/m, rel: 1.0e-05, ref: T 4}
- id: submerged-breakwater-top-below-the-bed
  module: sp38.submerged_breakwater
  origin: computed
  inputs: {h: 2.4 m, d: 4 m, z_1: 5 m, i: 0.05, rho: 1.025 t/m^3}
  get: [P_x]
  refuse: T 4
