- id: vault-between-cells
  module: wind1978.aero_vault
  origin: computed
  inputs: {f: 6 m, H: 9.6 m, l: 24 m}
  expect:
    c_1: {value: -0.0875, abs: 1.0e-06, ref: R П1.2}
    c_2: {value: -0.95, abs: 1.0e-06, ref: R П1.2}
- id: vault-too-flat
  module: wind1978.aero_vault
  origin: computed
  inputs: {f: 1.2 m, H: 6 m, l: 24 m}
  get: [c_1]
  refuse: R П1.2
- id: on-high-walls
  module: wind1978.aero_vault
  origin: computed
  inputs: {f: 7 m, H: 30 m, l: 20 m, B: 60 m}
  expect:
    c_1: {value: 0.0, abs: 1.0e-06}
    c_2: {value: -1.05, abs: 1.0e-06}
    c_lee: {value: -0.4, abs: 1.0e-06, ref: R П1.2b}
    z_crown: {value: 4.9 m, abs: 1e-06 m}
    c_3: {value: -0.6, abs: 1.0e-06, ref: R П1.1b}
- id: crown-too-high
  module: wind1978.aero_vault
  origin: computed
  inputs: {f: 12 m, l: 20 m}
  get: [c_2]
  refuse: R П1.2
