- id: basis-open-class-2
  module: sp38.wave_basis
  origin: computed
  inputs: {structure: open, structure_class: II}
  expect:
    storm_period: {value: 50 year, rel: 1.0e-05, ref: R 5.2}
    p_wave: {value: 3, rel: 1.0e-05, ref: T 1}
    p_level: {value: 5, rel: 1.0e-05, ref: R 5.9}
- id: wave-basis-class-1
  module: sp38.wave_basis
  origin: computed
  inputs: {structure: vertical, structure_class: I, lambda_mean: 60 m, F_norm: 500 kN, gamma_f: 1.1}
  expect:
    storm_period: {value: 100 year, rel: 1.0e-05, ref: R 5.2}
    p_wave: {value: 1.0, rel: 1.0e-05, ref: T 1}
    p_level: {value: 1.0, rel: 1.0e-05}
    needs_model_tests: {value: true, ref: R 4.3}
    needs_spectrum: {value: true, ref: R 5.7b}
    lambda_min: {value: 60 m, rel: 1.0e-05}
    lambda_max: {value: 84 m, rel: 1.0e-05, ref: R 5.7c}
    F_design: {value: 550 kN, rel: 1.0e-05, ref: R 4.1}
    p_shelter: {value: 5.0, rel: 1.0e-05}
    p_runup: {value: 1.0, rel: 1.0e-05}
    p_deck: {value: 0.1, rel: 1.0e-05}
- id: wave-basis-class-4
  module: sp38.wave_basis
  origin: computed
  inputs: {structure: open, structure_class: IV, lambda_mean: 60 m, h: 5 m, T_c: 2 s}
  expect:
    storm_period: {value: 25 year, rel: 1.0e-05}
    p_wave: {value: 5.0, rel: 1.0e-05}
    p_level: {value: 10.0, rel: 1.0e-05}
    needs_model_tests: {value: false}
    needs_spectrum: {value: false}
    lambda_min: {value: 48 m, rel: 1.0e-05}
- id: wave-basis-class-3-high-wave
  module: sp38.wave_basis
  origin: computed
  inputs: {structure: shore_protection, structure_class: III, h: 5.5 m, T_c: 2.5 s}
  expect:
    storm_period: {value: 25 year, rel: 1.0e-05}
    p_wave: {value: 5.0, rel: 1.0e-05}
    p_level: {value: 5.0, rel: 1.0e-05}
    needs_model_tests: {value: true}
    needs_spectrum: {value: true}
- id: wave-basis-tideless-seawall
  module: sp38.wave_basis
  origin: computed
  inputs: {structure: shore_protection, structure_class: II, tideless_shore: true}
  expect:
    p_wave: {value: 1.0, rel: 1.0e-05}
    p_level: {value: 1.0, rel: 1.0e-05, ref: R 5.9}
