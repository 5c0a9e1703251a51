- id: climate-two-events
  module: iso12494.climate
  origin: computed
  inputs: {H: 100 m, t_a: [-3 degC, -4 degC, -1 degC, 2 degC, -5 degC, -6 degC],
    H_b: [60 m, 150 m, 40 m, 50 m, 80 m, 90 m], v: [8 m/s, 10 m/s, 12 m/s, 9 m/s, 6 m/s, 7 m/s],
    tau: [3 hour, 3 hour, 6 hour, 3 hour, 3 hour, 3 hour]}
  expect:
    M_max: {value: 10.56 kg/m^2, rel: 1.0e-05}
    m_max: {value: 0.3168 kg/m, rel: 1.0e-05}

- id: climate-zero-is-no-thaw
  module: iso12494.climate
  origin: computed
  inputs: {H: 100 m, t_a: [-3 degC, -4 degC, -1 degC, 0 degC, -5 degC, -6 degC],
    H_b: [60 m, 150 m, 40 m, 50 m, 80 m, 90 m], v: [8 m/s, 10 m/s, 12 m/s, 9 m/s, 6 m/s, 7 m/s],
    tau: [3 hour, 3 hour, 6 hour, 3 hour, 3 hour, 3 hour]}
  expect:
    M_sum: {value: [2.64 kg/m^2, 2.64 kg/m^2, 10.56 kg/m^2, 10.56 kg/m^2, 12.54 kg/m^2, 14.85 kg/m^2], rel: 1.0e-06, ref: R D.3.2c}
    M_max: {value: 14.85 kg/m^2, rel: 1.0e-06}
    m_max: {value: 0.4455 kg/m, rel: 1.0e-06}

- id: climate-heavy-rain-and-snow
  module: iso12494.climate
  origin: computed
  inputs: {heavy: true, rain_duration: 0.75 hour, snowfall: 40 kg/m^2}
  expect:
    rain_matters: {value: true, ref: R D.3.1}
    m_snow: {value: 1.2 kg/m, rel: 1.0e-06, ref: R D.3.3}

- id: climate-light-rain
  module: iso12494.climate
  origin: computed
  inputs: {heavy: false, rain_duration: 0.75 hour}
  expect:
    rain_matters: {value: false, ref: R D.3.1}
