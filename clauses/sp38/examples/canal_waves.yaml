- id: canal-ship-wave
  module: sp38.canal_waves
  origin: computed
  inputs: {V: 3 m/s, delta: 0.8, d_s: 2.5 m, l_u: 80 m, k_a: 0.12, two_way: false, A: 300 m^2, b: 75 m, lining: slabs,
    ctg_phi: 3}
  expect:
    V_adm: {value: 3.315746 m/s, rel: 1.0e-05, ref: F 29}
    h_sh: {value: 0.2901172 m, rel: 1.0e-05, ref: F 27}
    lambda_sh: {value: 5.183486 m, rel: 1.0e-05, ref: F 28}
    h_rsh: {value: 0.4655795 m, rel: 1.0e-05, ref: F 30}
- id: canal-waves-two-way-paving
  module: sp38.canal_waves
  origin: computed
  inputs: {delta: 0.8, d_s: 2.5 m, l_u: 80 m, A: 300 m^2, b: 75 m, rho: 1 t/m^3, V: 2 m/s, k_a: 0.12, two_way: true,
    lining: paving, ctg_phi: 3, toe: watertight, d_inf: 1.5 m}
  expect:
    V_adm: {value: 2.411051 m/s, rel: 1.0e-05}
    h_rsh: {value: 0.147803 m, rel: 1.0e-05}
    dz_f: {value: 0.03223525 m, rel: 1.0e-05, ref: R Ж}
    P_up: {value: 0.8370159 kN/m, rel: 1.0e-05, ref: R 5.38}
    P_down: {value: -0.4590511 kN/m, rel: 1.0e-05}
- id: canal-waves-riprap
  module: sp38.canal_waves
  origin: computed
  inputs: {delta: 0.8, d_s: 2.5 m, l_u: 80 m, A: 300 m^2, b: 75 m, rho: 1 t/m^3, V: 2 m/s, V_adm: 2.5 m/s,
    lining: riprap, ctg_phi: 3, toe: stone}
  expect:
    beta_sl: {value: 0.8, rel: 1.0e-05, ref: R 5.37}
    h_rsh: {value: 0.1182424 m, rel: 1.0e-05}
    dz_f: {value: 0.0257882 m, rel: 1.0e-05}
- id: canal-waves-sheet-wall
  module: sp38.canal_waves
  origin: computed
  inputs: {delta: 0.8, d_s: 2.5 m, l_u: 80 m, A: 300 m^2, b: 75 m, rho: 1 t/m^3, V: 2 m/s, toe: sheet_piles, d_sh: 3 m,
    d_h: 4 m}
  expect:
    P_sheet: {value: -2.51025 kN/m, rel: 1.0e-05}
- id: canal-waves-too-fast
  module: sp38.canal_waves
  origin: computed
  inputs: {delta: 0.8, d_s: 2.5 m, l_u: 80 m, A: 300 m^2, b: 75 m, rho: 1 t/m^3, V: 4 m/s, k_a: 0.12, two_way: false,
    lining: slabs, ctg_phi: 3}
  get: [h_rsh]
  refuse: R 5.36
- id: canal-waves-blocked
  module: sp38.canal_waves
  origin: computed
  inputs: {delta: 0.8, d_s: 2.5 m, l_u: 80 m, A: 300 m^2, b: 75 m, rho: 1 t/m^3, k_a: 0.6, two_way: true}
  get: [V_adm]
  refuse: F 29
- id: canal-waves-bank-too-flat
  module: sp38.canal_waves
  origin: computed
  inputs: {delta: 0.8, d_s: 2.5 m, l_u: 80 m, A: 300 m^2, b: 75 m, rho: 1 t/m^3, V: 2 m/s, V_adm: 3 m/s, lining: slabs,
    ctg_phi: 20}
  get: [h_rsh]
  refuse: F 30
- id: canal-waves-lining-too-short
  module: sp38.canal_waves
  origin: computed
  inputs: {h_sh: 0.4 m, toe: stone, d_inf: 0.1 m, rho: 1.025 t/m^3}
  get: [P_down]
  refuse: T Ж.1
- id: canal-waves-sheet-wall-too-shallow
  module: sp38.canal_waves
  origin: computed
  inputs: {h_sh: 0.4 m, toe: sheet_piles, d_sh: 0.1 m, d_h: 2 m, rho: 1.025 t/m^3}
  get: [P_sheet]
  refuse: T Ж.1
