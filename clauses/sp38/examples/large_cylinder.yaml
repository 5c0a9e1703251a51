- id: large-cylinder
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 20 m, h: 4 m, lambda: 80 m, d: 16 m, T: 7.8 s, theta: 40 deg, z: 5 m, point: side, rho: 1.025 t/m^3}
  expect:
    M_z_por: {value: 11118.98 kN*m, rel: 1.0e-05, ref: F Е.21}
    chi: {value: 0.695, rel: 1.0e-05, ref: T Е.3}
    p: {value: 20.5629 kPa, rel: 1.0e-05}
    V_b_max: {value: 1.846087 m/s, rel: 1.0e-05}
- id: large-cylinder-moment-and-front
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 24 m, h: 4 m, lambda: 80 m, d: 16 m, rho: 1.025 t/m^3, beta_i: 1, beta_v: 0.7, T: 7.8 s, point: front,
    theta: 0 deg, z: -1.7 m}
  expect:
    M_total: {value: 124777.6 kN*m, rel: 0.0001, ref: R Е.8}
    phi_v: {value: 0.75, rel: 0.0001}
    V_b_max: {value: 1.496827 m/s, rel: 0.0001}
    p: {value: 17.09392 kPa, rel: 0.0001, ref: R Е.9}
- id: large-cylinder-lee-in-the-trough
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 24 m, h: 4 m, lambda: 80 m, d: 16 m, rho: 1.025 t/m^3, theta: 180 deg, z: 0.9 m}
  expect:
    p: {value: -8.049042 kPa, rel: 1.0e-05, ref: R Е.9}
- id: large-cylinder-lee-below-the-trough
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 24 m, h: 4 m, lambda: 80 m, d: 16 m, rho: 1.025 t/m^3, theta: 180 deg, z: 6 m}
  expect:
    p: {value: -12.62426 kPa, rel: 1.0e-05, ref: F Е.22}
- id: large-cylinder-above-the-water
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 24 m, h: 4 m, lambda: 80 m, d: 16 m, rho: 1.025 t/m^3, theta: 30 deg, z: -4 m}
  expect:
    p: {value: 0 kPa, rel: 1.0e-05}
- id: large-cylinder-measured-coefficient
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 24 m, C_i: 1.8}
  expect:
    beta_i: {value: 0.9, rel: 1.0e-05, ref: F Е.4}
- id: large-cylinder-thin-moment
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 10 m, lambda: 80 m}
  get: [beta_por]
  refuse: T Е.2
- id: large-cylinder-thin-pressure
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 10 m, lambda: 80 m, theta: 0 deg}
  get: [chi]
  refuse: T Е.3
- id: large-cylinder-thin-velocity
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 10 m, lambda: 80 m, point: side}
  get: [phi_v]
  refuse: T Е.4
- id: large-cylinder-below-the-bed
  module: sp38.large_cylinder
  origin: computed
  inputs: {D: 24 m, h: 4 m, lambda: 80 m, d: 16 m, rho: 1.025 t/m^3, theta: 0 deg, z: 17 m}
  get: [p]
  refuse: F Е.22
