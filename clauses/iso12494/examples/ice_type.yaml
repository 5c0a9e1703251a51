- id: ice-type-hard-rime
  module: iso12494.ice_type
  origin: computed
  inputs: {t_a: -6 degC, v: 12 m/s}
  expect:
    v_hard: {value: 7.1686322 m/s, rel: 1.0e-05, ref: F A.2}
    kind: {value: hard_rime}

- id: ice-type-glaze
  module: iso12494.ice_type
  origin: computed
  inputs: {t_a: -2 degC, v: 12 m/s}
  expect:
    v_glaze: {value: 7.75797659 m/s, rel: 1.0e-06, ref: F A.1}
    kind: {value: glaze, ref: C 1}
    gamma_min: {value: 900 kg/m^3, rel: 1.0e-06, ref: T 1}
    gamma_max: {value: 900 kg/m^3, rel: 1.0e-06, ref: T 1}
    freezing_rain_possible: {value: true, ref: T 2}

- id: ice-type-soft-rime
  module: iso12494.ice_type
  origin: computed
  inputs: {t_a: -15 degC, v: 12 m/s}
  expect:
    kind: {value: soft_rime, ref: C 1}
    gamma_min: {value: 200 kg/m^3, rel: 1.0e-06, ref: T 1}
    gamma_max: {value: 600 kg/m^3, rel: 1.0e-06, ref: T 1}
    freezing_rain_possible: {value: false, ref: T 2}

- id: ice-type-wet-snow
  module: iso12494.ice_type
  origin: computed
  inputs: {t_a: 1 degC, kind: wet_snow}
  expect:
    gamma_min: {value: 300 kg/m^3, rel: 1.0e-06, ref: T 1}
    gamma_max: {value: 600 kg/m^3, rel: 1.0e-06, ref: T 1}
    wet_snow_possible: {value: true, ref: T 2}

- id: ice-type-too-cold
  module: iso12494.ice_type
  origin: computed
  inputs: {t_a: -25 degC, v: 12 m/s}
  get: [kind]
  refuse: C 1

- id: ice-type-thaw
  module: iso12494.ice_type
  origin: computed
  inputs: {t_a: 4 degC, v: 12 m/s}
  get: [kind]
  refuse: C 1
