- id: guy-tier-three-guys
  module: wind1978.guy_tier
  origin: computed
  inputs: {L: 100 m, EF: 120000 kN, alpha: 45 deg, g_w: 0.07 kN/m, T_0: 150 kN, phi: [180 deg, 60 deg, 300 deg],
    q: [0.08 kN/m, 0.06 kN/m, 0.06 kN/m], X: 0 m, Y: 0.2 m}
  expect:
    T: {value: [317.4369 kN, 84.75844 kN, 84.75844 kN], rel: 1.0e-05, ref: F П2.97}
    P_y: {value: -164.5285 kN, rel: 1.0e-05, ref: F П2.98}
    dN: {value: 344.3283 kN, rel: 1.0e-05, ref: F П2.99}
- id: skew-displacement
  module: wind1978.guy_tier
  origin: computed
  inputs: {L: 100 m, EF: 120000 kN, alpha: 45 deg, g_w: 0.07 kN/m, T_0: 150 kN, phi: [180 deg, 60 deg, 300 deg],
    q: [0.08 kN/m, 0.06 kN/m, 0.06 kN/m], X: 0.05 m, Y: 0.1 m, du: 10 mm, omega: 2 1/s, mu: 7 kg/m}
  expect:
    T: {value: [235.1933 kN, 88.41363 kN, 147.1809 kN], rel: 1.0e-05}
    P_x: {value: -35.98745 kN, rel: 1.0e-05, ref: F П2.98}
    dT: {value: 12 kN, rel: 1.0e-05, ref: F П2.103}
    r: {value: [1.334988 kN/m, -0.3333705 kN/m, 0.3936043 kN/m], rel: 1.0e-05, ref: F П2.191}
    H_k: {value: 900.7202 kN/m, rel: 1.0e-05, ref: F П2.211}
- id: at-rest
  module: wind1978.guy_tier
  origin: computed
  note: under its own weight a guy keeps its pretension
  inputs: {L: 100 m, EF: 120000 kN, alpha: 45 deg, g_w: 0.07 kN/m, T_0: 150 kN, phi: 0 deg, q: 0.049497475 kN/m,
    Y: 0 m, omega: 0 1/s}
  expect:
    T: {value: 150 kN, rel: 1.0e-05}
    r: {value: 1.5 kN/m, rel: 1.0e-05}
- id: weightless
  module: wind1978.guy_tier
  origin: computed
  note: the leeward guy goes slack
  inputs: {L: 100 m, EF: 120000 kN, alpha: 45 deg, g_w: 0 kN/m, T_0: 150 kN, phi: [0 deg, 180 deg], q: 0 kN/m, Y: 0.2 m}
  expect:
    T: {value: [0 kN, 319.7056 kN], rel: 1.0e-05}
