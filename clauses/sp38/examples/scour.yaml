- id: scour-wall
  module: sp38.scour
  origin: computed
  inputs: {structure: wall, h: 3 m, lambda: 55 m, T: 6.6 s, d: 10 m, D_50: 0.2 m, k_s_b: 0 m, D: 0.2 m,
    rho_m: 2.65 t/m^3, rho: 1.025 t/m^3}
  expect:
    k_sl: {value: 0.8002701, rel: 1.0e-05}
    V_b_max: {value: 1.623721 m/s, rel: 1.0e-05, ref: F 2}
    f_w: {value: 0.1252096, rel: 1.0e-05, ref: R 5.18b}
    tau_w_max: {value: 0.169182 kPa, rel: 1.0e-05, ref: F 3}
    V_b_adm: {value: 2.469121 m/s, rel: 1.0e-05, ref: F В.1}
    stable: {value: true, ref: R В.1}
- id: scour-stone-for-waves-and-current
  module: sp38.scour
  origin: computed
  inputs: {V_b_max: 0.6 m/s, T: 8 s, k_s_b: 0 m, U: 2.5 m/s, C: 45 m^0.5/s, angle_cw: 0 deg, psi_cr: 0.03,
    rho_m: 2.65 t/m^3, rho: 1.025 t/m^3}
  expect:
    tau_c: {value: 0.03103472 kPa, rel: 0.0001, ref: F В.6}
    D_50_min: {value: 0.088959 m, rel: 0.0001}
- id: scour-long-wave-fine-bed
  module: sp38.scour
  origin: computed
  note: The chart readings are made up.
  inputs: {structure: wall, h: 2 m, lambda: 70 m, T: 8 s, d: 10 m, D: 5 mm, V_b_chart: 0.6 m/s}
  expect:
    k_sl: {value: 1.0, rel: 1.0e-05, ref: R 5.18a}
    V_b_max: {value: 1.535364 m/s, rel: 1.0e-05}
    V_b_adm: {value: 0.6 m/s, rel: 1.0e-05}
    stable: {value: false}
- id: scour-submerged-short-wave
  module: sp38.scour
  origin: computed
  inputs: {structure: submerged_breakwater, lambda: 40 m, d: 4 m}
  expect:
    k_sl: {value: 0.7165929, rel: 1.0e-05, ref: R 5.30}
- id: scour-submerged-long-wave
  module: sp38.scour
  origin: computed
  inputs: {structure: submerged_breakwater, lambda: 90 m, d: 4 m}
  expect:
    k_sl: {value: 1.1, rel: 1.0e-05}
- id: scour-very-rough-bed
  module: sp38.scour
  origin: computed
  inputs: {V_b_max: 0.5 m/s, T: 4 s, D_50: 0.3 m, D_b: 0.2 m, L_b: 2 m, rho: 1.025 t/m^3}
  expect:
    k_s: {value: 0.9519413 m, rel: 1.0e-05, ref: R 5.18c}
    f_w: {value: 0.3, rel: 1.0e-05}
    tau_w: {value: 0.01921875 kPa, rel: 1.0e-05, ref: F 4}
- id: scour-oblique-current
  module: sp38.scour
  origin: computed
  inputs: {V_b_max: 0.8 m/s, T: 8 s, k_s_b: 0 m, C: 45 m^0.5/s, angle_cw: 40 deg, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3,
    D_50: 50 mm, U: 2.5 m/s, psi_cr: 0.04}
  expect:
    tau_cw: {value: 0.04188595 kPa, rel: 1.0e-05, ref: F В.6}
    D_50_req: {value: 0.065688 m, rel: 1.0e-05, ref: F В.7}
    D_50_min: {value: 0.06899235 m, rel: 1.0e-05}
- id: scour-current-too-weak
  module: sp38.scour
  origin: computed
  inputs: {V_b_max: 0.8 m/s, T: 8 s, k_s_b: 0 m, C: 45 m^0.5/s, angle_cw: 40 deg, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3,
    D_50: 50 mm, U: 0.5 m/s}
  get: [tau_cw]
  refuse: R В.7
- id: scour-current-too-weak-at-the-root
  module: sp38.scour
  origin: computed
  inputs: {V_b_max: 0.8 m/s, T: 8 s, k_s_b: 0 m, C: 45 m^0.5/s, angle_cw: 40 deg, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3,
    D_50: 50 mm, U: 0.3 m/s, psi_cr: 0.03}
  get: [D_50_min]
  refuse: R В.7
- id: scour-grains-too-fine
  module: sp38.scour
  origin: computed
  inputs: {D: 50 mm, rho_m: 2.65 t/m^3, rho: 1.025 t/m^3}
  get: [V_b_adm]
  refuse: F В.1
- id: scour-stone-floats
  module: sp38.scour
  origin: computed
  inputs: {tau_cw: 0.05 kPa, psi_cr: 0.03, rho_m: 0.9 t/m^3, rho: 1.025 t/m^3}
  get: [D_50_req]
  refuse: F В.7
