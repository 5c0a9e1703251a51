- id: wave-number
  module: sp38.wave
  origin: computed
  inputs: {lambda: 50 m}
  expect:
    k: {value: 0.1256637 1/m, rel: 1.0e-05}
    g: {value: 9.81 m/s^2, rel: 1.0e-05}
