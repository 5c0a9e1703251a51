- id: pipe-suspended-circle
  module: sp38.pipe
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: suspended, z_c: 5 m, beta_i: 1, beta_v: 0.7,
    a: 0.4 m, b: 0.4 m}
  expect:
    P_x_max: {value: 0.3737382 kN/m, rel: 0.0001, ref: F Е.25}
    P_z: {value: 0.1440772 kN/m, rel: 0.0001, ref: F Е.28}
    P_z_max: {value: 0.2576757 kN/m, rel: 0.0001}
    P_x: {value: 0.1158842 kN/m, rel: 0.0001}
    P: {value: 0.4005478 kN/m, rel: 0.0001, ref: F Е.24}
- id: pipe-suspended-flat
  module: sp38.pipe
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: suspended, z_c: 5 m, beta_i: 1, beta_v: 0.7,
    a: 5 m, b: 1 m, beta_zi: 0.9, beta_zv: 1.6}
  expect:
    P_x_max: {value: 1.976054 kN/m, rel: 0.0001, ref: F Е.25}
    P_z: {value: 3.465931 kN/m, rel: 0.0001, ref: F Е.28}
    P_z_max: {value: 35.67567 kN/m, rel: 0.0001}
    P_x: {value: 0.6766308 kN/m, rel: 0.0001}
    P: {value: 35.68209 kN/m, rel: 0.0001, ref: F Е.24}
- id: pipe-given-position
  module: sp38.pipe
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: suspended, z_c: 5 m, beta_i: 1, beta_v: 0.7,
    a: 2 m, b: 1 m, beta_zi: 1, beta_zv: 0.7, xi: 0.1}
  expect:
    P_x: {value: 1.702724 kN/m, rel: 1.0e-05}
    P_z: {value: 4.617518 kN/m, rel: 1.0e-05}
    P: {value: 4.921458 kN/m, rel: 1.0e-05}
- id: pipe-suspended-chart-readings
  module: sp38.pipe
  origin: computed
  note: The chart readings are made up.
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: suspended, z_c: 5 m, beta_i: 1, beta_v: 0.7,
    a: 1 m, b: 1 m, theta_xi: 0.7, theta_xv: 0.3, theta_zi: 0.5, theta_zv: 0.15, delta_xi: 0.9, delta_xv: 0.2,
    delta_zi: 0.4, delta_zv: 0.8}
  expect:
    P_xi: {value: 1.984827 kN/m, rel: 1.0e-05, ref: F Е.26}
    P_xv: {value: 1.010864 kN/m, rel: 1.0e-05, ref: F Е.27}
    P_zi: {value: 1.417733 kN/m, rel: 1.0e-05, ref: F Е.29}
    P_zv: {value: 0.505432 kN/m, rel: 1.0e-05, ref: F Е.30}
    P_x_max: {value: 1.988517 kN/m, rel: 1.0e-05}
    P_z_max: {value: 0.971439 kN/m, rel: 1.0e-05}
- id: pipe-on-the-bed
  module: sp38.pipe
  origin: computed
  note: Expected values are from Morison's equation on the third-order wave.
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: on_bed, D: 0.2 m}
  expect:
    P_xi: {value: 0.07569117 kN/m, rel: 0.0001, ref: F Е.33}
    P_xv: {value: 0.1184635 kN/m, rel: 0.0001, ref: F Е.34}
    P_x_max: {value: 0.1315011 kN/m, rel: 0.0001, ref: F Е.31}
    P_z: {value: -0.189947 kN/m, rel: 0.0001, ref: F Е.32}
    P_z_max: {value: -0.2132342 kN/m, rel: 0.0001, ref: R Е.16}
    P_x: {value: 0.1184635 kN/m, rel: 0.0001}
    P: {value: 0.2439312 kN/m, rel: 0.0001}
- id: pipe-on-the-bed-chart-readings
  module: sp38.pipe
  origin: computed
  note: The chart readings are made up.
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: on_bed, D: 1 m, theta_xi: 0.45, theta_xv: 0.12,
    delta_xi: 0.9, delta_xv: 0.3}
  expect:
    P_x_max: {value: 1.982483 kN/m, rel: 1.0e-05}
    P_x: {value: 1.982483 kN/m, rel: 1.0e-05}
    P_z: {value: -0.4678856 kN/m, rel: 1.0e-05}
- id: pipe-axis-below-the-bed
  module: sp38.pipe
  origin: computed
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: suspended, z_c: 17 m, beta_i: 1, beta_v: 0.7}
  get: [theta_xi]
  refuse: C Е.5
- id: pipe-near-the-surface
  module: sp38.pipe
  origin: computed
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: suspended, z_c: 2 m, beta_i: 1, beta_v: 0.7,
    a: 1 m, b: 1 m}
  get: [P_x_max]
  refuse: R Е.11
- id: pipe-too-thick
  module: sp38.pipe
  origin: computed
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: on_bed, D: 2 m}
  get: [P_x_max]
  refuse: R Е.15
- id: pipe-beyond-third-order
  module: sp38.pipe
  origin: computed
  inputs: {h: 3 m, lambda: 80 m, d: 6 m, rho: 1.025 t/m^3, placement: on_bed, D: 0.5 m}
  get: [P_x_max]
  refuse: C Е.5
- id: pipe-flat-needs-its-own-vertical-factors
  module: sp38.pipe
  origin: computed
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: suspended, z_c: 5 m, beta_i: 1, beta_v: 0.7,
    a: 5 m, b: 1 m}
  get: [P_z_max]
  refuse: C Е.3
- id: pipe-flat-horizontal-load-alone
  module: sp38.pipe
  origin: computed
  note: The expected value is from Morison's equation on the third-order wave.
  inputs: {h: 4 m, lambda: 70 m, d: 16 m, rho: 1.025 t/m^3, placement: suspended, z_c: 5 m, beta_i: 1, beta_v: 0.7,
    a: 5 m, b: 1 m}
  expect:
    P_x_max: {value: 1.976054 kN/m, rel: 0.0001}
- id: pipe-resultant-of-given-components
  module: sp38.pipe
  origin: computed
  inputs: {P_x: 3 kN/m, P_z: -4 kN/m}
  expect:
    P: {value: 5 kN/m, ref: F Е.24}
