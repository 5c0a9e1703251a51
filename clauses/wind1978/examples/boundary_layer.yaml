- id: internal-layer-open-to-suburb
  module: wind1978.boundary_layer
  origin: printed
  note: main table 3
  inputs: {z_01: 0.02 m, z_02: 0.2 m, x: 2000 m}
  expect:
    delta_ibl: {value: 215 m, rel: 0.01, ref: F П2.19}
- id: suburban
  module: wind1978.boundary_layer
  origin: computed
  inputs: {terrain: suburban, z: 80 m, v_10: 20 m/s, z_0: 0.3 m, v_G: 40 m/s}
  expect:
    v_pow: {value: 31.60165 m/s, rel: 1.0e-05, ref: F П2.15}
    v_log: {value: 31.8603 m/s, rel: 1.0e-05, ref: F П2.16}
    v_dav: {value: 25.67007 m/s, rel: 1.0e-05, ref: F П2.17}
    k: {value: 1.62283, rel: 1.0e-05, ref: F П2.18}
    k_0_typical: {value: 0.015, rel: 1.0e-05, ref: T П2.9}
    z_0_min: {value: 0.2 m, rel: 1.0e-05}
    z_0_max: {value: 1 m, rel: 1.0e-05}
- id: above-the-gradient-height
  module: wind1978.boundary_layer
  origin: computed
  inputs: {terrain: open, z: 400 m, v_G: 40 m/s}
  expect:
    v_dav: {value: 40 m/s, abs: 0.0001 m/s}
    k: {value: 3.119621, abs: 0.0001}
    k_profile: {value: [1.0, 1.2483, 1.4213, 1.5583, 1.6737, 1.7742, 1.8639, 1.9453, 2.02, 2.0893, 2.154, 2.2148,
      2.2723, 2.3268, 2.3788, 2.4284, 2.476, 2.5217, 2.5657, 2.6081, 2.6492, 2.6889, 2.7274, 2.7648, 2.8012, 2.8366,
      2.871, 2.9046, 2.9374, 2.9695, 3.0008, 3.0314, 3.0614, 3.0908, 3.1196], abs: 0.0001, ref: F П2.18}
- id: near-the-ground
  module: wind1978.boundary_layer
  origin: computed
  inputs: {terrain: city, z: 4 m}
  expect:
    k: {value: 0.3, rel: 1.0e-05}
- id: inside-the-new-layer
  module: wind1978.boundary_layer
  origin: computed
  inputs: {z_01: 0.035 m, z_02: 0.4 m, x: 500 m, k_0: 0.005, v_10: 25 m/s, z: 30 m}
  expect:
    C: {value: 0.6769165, rel: 1.0e-05, ref: F П2.20}
    v_T2: {value: 2.578093 m/s, rel: 1.0e-05, ref: F П2.22}
    v_z: {value: 27.82721 m/s, rel: 1.0e-05, ref: F П2.21}
- id: above-the-new-layer
  module: wind1978.boundary_layer
  origin: computed
  inputs: {z_01: 0.035 m, z_02: 0.4 m, x: 500 m, k_0: 0.005, v_10: 25 m/s, z: 150 m}
  expect:
    v_z: {value: 36.95978 m/s, rel: 1.0e-05}
- id: within-the-roughness
  module: wind1978.boundary_layer
  origin: computed
  inputs: {z_01: 0.035 m, z_02: 0.4 m, x: 500 m, k_0: 0.005, v_10: 25 m/s, z: 0.2 m}
  get: [v_z]
  refuse: F П2.21
- id: log-law-too-low
  module: wind1978.boundary_layer
  origin: computed
  inputs: {v_10: 20 m/s, z: 0.1 m, z_0: 0.3 m}
  get: [v_log]
  refuse: F П2.16
- id: no-gradient-profile-at-sea
  module: wind1978.boundary_layer
  origin: computed
  inputs: {terrain: sea, z: 50 m, v_G: 40 m/s}
  get: [v_dav]
  refuse: F П2.17
- id: too-near-the-change
  module: wind1978.boundary_layer
  origin: computed
  inputs: {z_01: 2 m, z_02: 0.02 m, x: 1 m, k_0: 0.05, v_10: 20 m/s}
  get: [v_T2]
  refuse: F П2.22
- id: several-heights
  module: wind1978.boundary_layer
  origin: computed
  inputs: {terrain: open, v_10: 20 m/s, z: [10 m, 100 m]}
  expect: {v_pow: {value: [20 m/s, 28.9088 m/s], rel: 1.0e-06}, k: {value: [1, 2.089296], rel: 1.0e-06}}
