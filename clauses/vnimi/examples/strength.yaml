- id: strength-jointed-mass
  module: vnimi.strength
  origin: computed
  inputs: {k: 120 kgf/cm^2, k_c: 10 tf/m^2, H: 200 m, W: 2 1/m, rock: layered_normal}
  expect:
    a_w: {value: 3, rel: 0.0001, ref: T 1}
    k_m: {value: 72.7161 tf/m^2, rel: 0.0001, ref: F 3}
- id: strength-layers-to-design
  module: vnimi.strength
  origin: computed
  inputs: {k_i: [10 tf/m^2, 25 tf/m^2, 30 tf/m^2, 40 tf/m^2], rho_i: [26 deg, 28 deg, 30 deg, 25 deg],
    S_i: [60 m, 90 m, 110 m, 80 m], sigma_i: [35 tf/m^2, 110 tf/m^2, 150 tf/m^2, 70 tf/m^2], gamma: 2.65 tf/m^3,
    slope_kind: final_wall_clay, service_life: 20 year}
  expect:
    k_av: {value: 27.5 tf/m^2, rel: 0.0001, ref: F 1}
    rho_av: {value: 28.38435 deg, rel: 0.0001, ref: F 2}
    n: {value: 1.3, rel: 0.0001, ref: R 2.11b}
    rho_n: {value: 22.57021 deg, rel: 0.0001, ref: F 4}
    H_90: {value: 23.92528 m, rel: 0.0001, ref: F 6}
- id: strength-jointing-loose-clayey-4
  module: vnimi.strength
  origin: printed
  inputs: {k: 4 kgf/cm^2, rock: loose_clayey}
  expect:
    a_w: {value: 0.5, rel: 0.0001, ref: T 1}
- id: strength-jointing-compact-normal-80
  module: vnimi.strength
  origin: printed
  inputs: {k: 80 kgf/cm^2, rock: compact_normal}
  expect:
    a_w: {value: 2, rel: 0.0001, ref: T 1}
- id: strength-jointing-compact-oblique-50
  module: vnimi.strength
  origin: printed
  inputs: {k: 50 kgf/cm^2, rock: compact_oblique}
  expect:
    a_w: {value: 3, rel: 0.0001, ref: T 1}
- id: strength-jointing-layered-normal-150
  module: vnimi.strength
  origin: printed
  inputs: {k: 150 kgf/cm^2, rock: layered_normal}
  expect:
    a_w: {value: 4, rel: 0.0001, ref: T 1}
- id: strength-jointing-layered-normal-200
  module: vnimi.strength
  origin: printed
  inputs: {k: 200 kgf/cm^2, rock: layered_normal}
  expect:
    a_w: {value: 4, rel: 0.0001, ref: T 1}
- id: strength-jointing-hard-normal-200
  module: vnimi.strength
  origin: printed
  inputs: {k: 200 kgf/cm^2, rock: hard_normal}
  expect:
    a_w: {value: 6, rel: 0.0001, ref: T 1}
- id: strength-jointing-hard-normal-250
  module: vnimi.strength
  origin: printed
  inputs: {k: 250 kgf/cm^2, rock: hard_normal}
  expect:
    a_w: {value: 6, rel: 0.0001, ref: T 1}
- id: strength-jointing-hard-normal-300
  module: vnimi.strength
  origin: printed
  inputs: {k: 300 kgf/cm^2, rock: hard_normal}
  expect:
    a_w: {value: 7, rel: 0.0001, ref: T 1}
- id: strength-jointing-hard-oblique-450
  module: vnimi.strength
  origin: printed
  inputs: {k: 450 kgf/cm^2, rock: hard_oblique}
  expect:
    a_w: {value: 10, rel: 0.0001, ref: T 1}
- id: strength-between-bands
  module: vnimi.strength
  origin: computed
  inputs: {k: 90 kgf/cm^2, rock: compact_normal}
  get: [a_w]
  refuse: T 1
- id: strength-joints-wider-than-the-wall
  module: vnimi.strength
  origin: computed
  inputs: {k: 60 kgf/cm^2, rock: compact_normal, k_c: 5 tf/m^2, H: 4 m, W: 0.2 1/m}
  get: [k_m]
  refuse: F 3
- id: strength-weak-clay
  module: vnimi.strength
  origin: computed
  inputs: {k: 3 kgf/cm^2, lambda: 0.6}
  expect:
    k_m: {value: 18 tf/m^2, rel: 0.0001, ref: R 2.8}
- id: strength-weakening-out-of-range
  module: vnimi.strength
  origin: computed
  inputs: {k: 3 kgf/cm^2, lambda: 0.9}
  get: [k_m]
  refuse: R 2.8
- id: strength-ekibastuz
  module: vnimi.strength
  origin: printed
  covers: [X П6.1]
  inputs: {k_av: 44.5 tf/m^2, rho_av: 34 deg, n: 1.3, gamma: 2.5 tf/m^3}
  expect:
    k_n: {value: 34.2 tf/m^2, abs: 0.05 tf/m^2, ref: F 4}
    rho_n: {value: 27.5 deg, abs: 0.1 deg, ref: F 4}
    H_90: {value: 45.5 m, rel: 0.015, ref: F 6}
- id: strength-contact
  module: vnimi.strength
  origin: computed
  inputs: {k_c: 8 tf/m^2, rho_c: 20 deg, slope_kind: final_bench_clay, service_life: 5 year}
  expect:
    n: {value: 1.5, rel: 0.0001, ref: R 2.11b}
    k_cn: {value: 5.333333 tf/m^2, rel: 0.0001, ref: F 4}
    rho_cn: {value: 13.63904 deg, rel: 0.0001, ref: F 4}
- id: strength-partial-factors
  module: vnimi.strength
  origin: computed
  inputs: {n_2: 1.25, n_3: 1.15}
  expect:
    n: {value: 1.538125, rel: 0.0001, ref: R 2.11a}
- id: strength-old-working-wall
  module: vnimi.strength
  origin: computed
  inputs: {slope_kind: working_wall, service_life: 6 year}
  get: [n]
  refuse: R 2.11b
- id: strength-contact-guess
  module: vnimi.strength
  origin: printed
  inputs: {contact: compacted}
  expect:
    k_c_low: {value: 10 tf/m^2, rel: 0.0001, ref: T 2}
    k_c_high: {value: 15 tf/m^2, rel: 0.0001, ref: T 2}
- id: strength-uncompacted-contact
  module: vnimi.strength
  origin: computed
  inputs: {contact: uncompacted, k_across: 7 tf/m^2}
  expect:
    k_c_low: {value: 3.5 tf/m^2, rel: 0.0001}
    k_c_high: {value: 3.5 tf/m^2, rel: 0.0001}
- id: strength-survey-flat-beds
  module: vnimi.strength
  origin: computed
  inputs: {a: 40 m, H: 200 m, gentle_beds: true}
  expect:
    survey_width: {value: 200 m, rel: 0.0001, ref: R 2.5}
- id: strength-survey-steep-beds
  module: vnimi.strength
  origin: computed
  inputs: {a: 40 m, gentle_beds: false}
  expect:
    survey_width: {value: 40 m, rel: 0.0001, ref: R 2.5}
- id: strength-chord
  module: vnimi.strength
  origin: computed
  inputs: {sigma_env: [0 tf/m^2, 10 tf/m^2, 30 tf/m^2, 60 tf/m^2], tau_env: [4 tf/m^2, 12 tf/m^2, 20 tf/m^2, 26 tf/m^2],
    gamma: 1.8 tf/m^3, h: [10 m, 25 m, 12 m], phi: [50 deg, 25 deg, 5 deg]}
  expect:
    sigma_min: {value: 4.291612 tf/m^2, rel: 0.0001}
    sigma_max: {value: 36.96272 tf/m^2, rel: 0.0001}
    rho_chord: {value: 23.13537 deg, rel: 0.0001, ref: R 2.7}
    k_chord: {value: 5.599629 tf/m^2, rel: 0.0001, ref: R 2.7}
- id: strength-chord-too-short
  module: vnimi.strength
  origin: computed
  inputs: {sigma_env: [0 tf/m^2, 10 tf/m^2, 30 tf/m^2, 60 tf/m^2], tau_env: [4 tf/m^2, 12 tf/m^2, 20 tf/m^2, 26 tf/m^2],
    gamma: 1.8 tf/m^3, h: [1 m, 1 m, 1 m], phi: [50 deg, 25 deg, 5 deg]}
  get: [rho_chord]
  refuse: R 2.7
- id: strength-weak-rock-with-given-coefficient
  module: vnimi.strength
  origin: computed
  note: 19 / (1 + 0.5 ln 100) + 1
  inputs: {k: 2 kgf/cm^2, a_w: 0.5, k_c: 1 tf/m^2, H: 100 m, W: 1 1/m}
  expect:
    k_m: {value: 6.75307 tf/m^2, rel: 0.00001, ref: F 3}
- id: strength-below-table-1
  module: vnimi.strength
  origin: computed
  inputs: {k: 2 kgf/cm^2, rock: loose_clayey, k_c: 1 tf/m^2, H: 100 m, W: 1 1/m}
  get: [k_m]
  refuse: T 1
