- id: guy-windward
  module: wind1978.guy
  origin: computed
  inputs: {region: 3, terrain: open, z: 60 m, alpha_g: 50 deg, phi: 30 deg, d: 30 mm, c_x: 1.2, g_n: 25 N/m}
  expect:
    theta: {value: 56.17416 deg, rel: 1.0e-06, ref: F 7}
    c_theta: {value: 0.8446494, rel: 1.0e-06, ref: F 7}
    q_n: {value: 19.56485 N/m, rel: 1.0e-06, ref: F 27}
    q_sum: {value: 42.29653 N/m, rel: 1.0e-06, ref: F 27}
- id: leeward
  module: wind1978.guy
  origin: computed
  note: q_sum is checked as a sum of vectors.
  inputs: {region: 4, terrain: open, kind: tall, z: 40 m, alpha_g: 35 deg, phi: 160 deg, d: 40 mm, S: 3 m^2, c_x: 1.2,
      g_n: 60 N/m}
  expect:
    theta: {value: 140.3315 deg, rel: 1.0e-05}
    c_theta: {value: 0.4950594, rel: 1.0e-05}
    Q_n: {value: 1266.114 N, rel: 1.0e-05, ref: F 7}
    q_sum: {value: 46.78211 N/m, rel: 1.0e-05, ref: F 27}
    Re: {value: 117549.5, rel: 1.0e-05}
- id: along-the-wind
  module: wind1978.guy
  origin: computed
  inputs: {alpha_g: 0 deg, phi: 0 deg, g_n: 60 N/m}
  expect:
    q_sum: {value: 60 N/m, rel: 1.0e-05}
- id: nearly-along-the-wind
  module: wind1978.guy
  origin: computed
  inputs: {alpha_g: 5 deg, phi: 0 deg}
  get: [c_theta]
  refuse: T 5
