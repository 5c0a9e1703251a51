- id: davenport-open
  module: wind1978.spectrum
  origin: computed
  inputs: {terrain: open, v_0: 25 m/s, n: 0.2 Hz, z: 40 m}
  expect:
    u: {value: 9.6, rel: 1.0e-05}
    S: {value: 6.81951 m^2/s, rel: 1.0e-05, ref: F П2.1}
    sigma_v: {value: 4.330127 m/s, rel: 1.0e-05, ref: F П2.3}
    gamma_T: {value: 0.1387783, rel: 1.0e-05, ref: F П2.2}
- id: suburban
  module: wind1978.spectrum
  origin: computed
  inputs: {terrain: suburban, v_0: 22 m/s, n: 0.3 Hz, z: 60 m, v_z: 30 m/s}
  expect:
    k_0: {value: 0.01, rel: 1.0e-05, ref: R П2.2d}
    k_10: {value: 0.65, rel: 1.0e-05}
    m_10: {value: 0.88, rel: 1.0e-05}
    S_norm: {value: 0.1715322 s, rel: 1.0e-05, ref: F П2.4}
    S_norm_e: {value: 0.1715322 s, rel: 1.0e-05, ref: F П2.28}
    L_z: {value: 923.712 m, rel: 1.0e-05, ref: F П2.6}
    n_peak: {value: 0.03977684 Hz, rel: 1.0e-05, ref: F П2.7}
    S_K: {value: 10.34552 m^2/s, rel: 1.0e-05, ref: F П2.5}
    S_w: {value: 5.934674 m^2/s, rel: 1.0e-05, ref: F П2.8}
- id: city
  module: wind1978.spectrum
  origin: computed
  inputs: {terrain: city, v_0: 22 m/s, n: 0.3 Hz, z: 60 m, v_z: 30 m/s}
  expect:
    k_0: {value: 0.04, rel: 1.0e-05, ref: R П2.2d}
    k_10: {value: 0.3, rel: 1.0e-05}
    m_10: {value: 1.75, rel: 1.0e-05}
    S_norm: {value: 0.1715322 s, rel: 1.0e-05, ref: F П2.4}
    S_norm_e: {value: 0.1715322 s, rel: 1.0e-05, ref: F П2.28}
    L_z: {value: 1212.168 m, rel: 1.0e-05, ref: F П2.6}
    n_peak: {value: 0.03031126 Hz, rel: 1.0e-05, ref: F П2.7}
    S_K: {value: 34.66494 m^2/s, rel: 1.0e-05, ref: F П2.5}
    S_w: {value: 23.7387 m^2/s, rel: 1.0e-05, ref: F П2.8}
- id: sea
  module: wind1978.spectrum
  origin: computed
  inputs: {terrain: sea, v_0: 22 m/s, n: 0.3 Hz, z: 60 m, v_z: 30 m/s}
  expect:
    k_0: {value: 0.002, rel: 1.0e-05, ref: R П2.2d}
    k_10: {value: 1.0, rel: 1.0e-05}
    m_10: {value: 0.4, rel: 1.0e-05}
    S_norm: {value: 0.1715322 s, rel: 1.0e-05, ref: F П2.4}
    S_norm_e: {value: 0.1715322 s, rel: 1.0e-05, ref: F П2.28}
    L_z: {value: 2427.175 m, rel: 1.0e-05, ref: F П2.6}
    n_peak: {value: 0.01513791 Hz, rel: 1.0e-05, ref: F П2.7}
    S_K: {value: 1.09566 m^2/s, rel: 1.0e-05, ref: F П2.5}
    S_w: {value: 1.186935 m^2/s, rel: 1.0e-05, ref: F П2.8}
- id: inertial-along
  module: wind1978.spectrum
  origin: computed
  inputs: {component: along, dissipation: 0.05 m^2/s^3, v_z: 30 m/s, z: 60 m, n: 2 Hz, z_0: 0.05 m}
  expect:
    S_in: {value: 0.06067291 m^2/s, rel: 1.0e-05, ref: R П2.2c}
    sigma_log: {value: 4.231266 m/s, rel: 1.0e-05, ref: R П2.2a}
- id: inertial-vertical
  module: wind1978.spectrum
  origin: computed
  inputs: {component: vertical, dissipation: 0.05 m^2/s^3, v_z: 30 m/s, z: 60 m, n: 2 Hz, z_0: 0.05 m}
  expect:
    S_in: {value: 0.08089722 m^2/s, rel: 1.0e-05, ref: R П2.2c}
    sigma_log: {value: 4.231266 m/s, rel: 1.0e-05, ref: R П2.2a}
- id: coherence
  module: wind1978.spectrum
  origin: computed
  inputs: {separation: across, gust: adopted, n: 0.1 Hz, v_0: 25 m/s, dist: 12 m, dx: 12 m, dy: -30 m, dz: 9 m}
  expect:
    c: {value: 20.0, rel: 1.0e-05, ref: T П2.1}
    R: {value: 0.3828929, rel: 1.0e-05, ref: F П2.10}
    R_3: {value: 0.1099203, rel: 1.0e-05, ref: F П2.32}
- id: below-the-inertial-range
  module: wind1978.spectrum
  origin: computed
  inputs: {component: along, dissipation: 0.05 m^2/s^3, v_z: 30 m/s, z: 60 m, n: 0.05 Hz}
  get: [S_in]
  refuse: R П2.2c
- id: within-the-roughness
  module: wind1978.spectrum
  origin: computed
  inputs: {v_z: 5 m/s, z: 1 m, z_0: 2 m}
  get: [sigma_log]
  refuse: R П2.2a
- id: several-frequencies
  module: wind1978.spectrum
  origin: computed
  inputs: {terrain: open, v_0: 20 m/s, n: [0.1 Hz, 1 Hz]}
  expect: {S: {value: [11.67957 m^2/s, 0.2608945 m^2/s], rel: 1.0e-06}}
