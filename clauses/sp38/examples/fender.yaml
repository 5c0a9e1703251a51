- id: fender-on-flexible-dolphin
  module: sp38.fender
  origin: computed
  inputs: {f_curve: [0 m, 0.1 m, 0.2 m, 0.3 m, 0.4 m, 0.5 m], F_curve: [0 kN, 300 kN, 520 kN, 680 kN, 900 kN, 1500 kN],
    E_n: 200 kJ, k_i: 6000 kN/m, facing: rubber}
  expect:
    f_e: {value: 0.34556539 m, rel: 0.0001}
    F_n: {value: 780.24386 kN, rel: 0.0001}
    E_i: {value: 50.731707 kJ, rel: 0.0001, ref: F 41}
    F_l: {value: 390.12193 kN, rel: 0.0001, ref: F 42}

- id: buckling-on-stiff-quay
  module: sp38.fender
  origin: computed
  inputs: {f_curve: [0 m, 0.2 m, 0.4 m, 0.6 m, 0.7 m], F_curve: [0 kN, 800 kN, 700 kN, 780 kN, 1400 kN], E_n: 260 kJ,
    k_i: 200000 kN/m, facing: polyethylene, F_allow: 1000 kN, psi: 0.8, W: 40000 t}
  expect:
    f_e: {value: 0.4423448 m, rel: 1.0e-06, ref: C 16}
    F_n: {value: 800 kN, rel: 1.0e-06, ref: C 16}
    E_e: {value: 260 kJ, rel: 1.0e-06}
    E_i: {value: 1.6 kJ, rel: 1.0e-06, ref: F 41}
    F_l: {value: 120 kN, rel: 1.0e-06, ref: F 42}
    E_tot: {value: 409.5806 kJ, rel: 1.0e-06, ref: R 6.9a}
    V_adm: {value: 0.1599962 m/s, rel: 1.0e-06, ref: F 43}

- id: soft-structure-takes-the-rest
  module: sp38.fender
  origin: computed
  inputs: {f_curve: [0 m, 0.2 m, 0.4 m, 0.6 m, 0.7 m], F_curve: [0 kN, 800 kN, 700 kN, 780 kN, 1400 kN], E_n: 600 kJ,
    k_i: 3000 kN/m, facing: timber, F_allow: 750 kN, psi: 0.8, W: 40000 t}
  expect:
    f_e: {value: 0.6430518 m, rel: 1.0e-06, ref: C 16}
    F_n: {value: 1046.921 kN, rel: 1.0e-06, ref: C 16}
    E_i: {value: 182.6739 kJ, rel: 1.0e-06, ref: F 41}
    F_l: {value: 418.7684 kN, rel: 1.0e-06, ref: F 42}
    E_tot: {value: 164.0625 kJ, rel: 1.0e-06, ref: R 6.9a}
    V_adm: {value: 0.1012616 m/s, rel: 1.0e-06, ref: F 43}

- id: preloaded
  module: sp38.fender
  origin: computed
  inputs: {f_curve: [0 m, 0.2 m, 0.4 m, 0.6 m, 0.7 m], F_curve: [300 kN, 800 kN, 700 kN, 780 kN, 1400 kN],
    k_i: 200000 kN/m, F_allow: 250 kN}
  expect:
    E_tot: {value: 0.15625 kJ, rel: 1.0e-06, ref: R 6.9a}

- id: curve-too-short
  module: sp38.fender
  origin: computed
  inputs: {f_curve: [0 m, 0.2 m, 0.4 m, 0.6 m, 0.7 m], F_curve: [0 kN, 800 kN, 700 kN, 780 kN, 1400 kN], E_n: 900 kJ,
    k_i: 200000 kN/m}
  get: [F_n]
  refuse: C 16

- id: force-never-reached
  module: sp38.fender
  origin: computed
  inputs: {f_curve: [0 m, 0.2 m, 0.4 m, 0.6 m, 0.7 m], F_curve: [0 kN, 800 kN, 700 kN, 780 kN, 1400 kN],
    k_i: 200000 kN/m, F_allow: 2000 kN, psi: 0.8, W: 40000 t}
  get: [V_adm]
  refuse: C 16

- id: curve-not-from-zero
  module: sp38.fender
  origin: computed
  inputs: {f_curve: [0.1 m, 0.2 m, 0.4 m, 0.6 m, 0.7 m], F_curve: [0 kN, 800 kN, 700 kN, 780 kN, 1400 kN], E_n: 260 kJ,
    k_i: 200000 kN/m}
  get: [f_e]
  refuse: C 16
