- id: along-the-wind
  module: wind1978.air_damping
  origin: computed
  inputs: {structure: steel, h: [10 m, 20 m], v: [25 m/s, 30 m/s], shape: [0.2, 1], v_0: 25 m/s, c: 0.7,
    rho: 1.225 kg/m^3, d: 2 m, mu: 1.5 t/m, n: 0.8 Hz}
  expect:
    delta: {value: 0.15, rel: 1.0e-05, ref: R П2.5b}
    D: {value: 1.67451, rel: 1.0e-05, ref: F П2.70}
    delta_a: {value: 0.02136744, rel: 1.0e-05, ref: F П2.69}
- id: oblique
  module: wind1978.air_damping
  origin: computed
  inputs: {h: 30 m, v: 25 m/s, v_0: 25 m/s, shape: 1, c: 1.2, dc_da: -0.5, a: 20 deg, structure: concrete}
  expect:
    delta: {value: 0.3, rel: 1.0e-05}
    D: {value: 2.426272, rel: 1.0e-05}
- id: other-axis
  module: wind1978.air_damping
  origin: computed
  inputs: {h: 30 m, v: 25 m/s, v_0: 25 m/s, shape: 1, c: 1.2, dc_da: -0.5, a: 20 deg, motion: across, structure: welded}
  expect:
    delta: {value: 0.05, rel: 1.0e-05}
    D: {value: 0.351002, rel: 1.0e-05}
