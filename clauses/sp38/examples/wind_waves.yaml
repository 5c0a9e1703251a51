- id: wind-waves-reservoir-published
  module: sp38.wind_waves
  origin: public
  note: 'Course project on the Novy Rassvet dam (d1tyyevi24t67e.cloudfront.net/a/24068-2/): its chart readings at gL/V^2 = 937, with the wind speed worked back.'
  inputs: {fetch_case: deep, V_w: 7.657 m/s, L: 5.6 km, t: 6 hour}
  expect:
    h_mean: {value: 0.2689 m, rel: 0.05}
    T_mean: {value: 2.264 s, rel: 0.05}
- id: wind-waves-shallow-lake
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: shallow, V_w: 22 m/s, L: 18 km, d: 5 m, p: 1}
  expect:
    h_mean: {value: 0.7275453 m, rel: 1.0e-05}
    T_mean: {value: 3.131285 s, rel: 1.0e-05}
    lambda_d: {value: 15.30856 m, rel: 1.0e-05, ref: F А.1}
    k_i: {value: 2.421463, rel: 1.0e-05, ref: C А.2}
    h_i: {value: 1.761724 m, rel: 1.0e-05}
- id: wind-waves-varying-depth
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: varying_depth, V_w: 20 m/s, L_seg: [4 km, 6 km, 5 km], d_seg: [4 m, 7 m, 10 m]}
  expect:
    h_mean: {value: 0.913419 m, rel: 0.0001}
    T_mean: {value: 3.696808 s, rel: 0.0001}
- id: wind-waves-deep-fetch-governs
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: deep, V_w: 25 m/s, L: 100 km, t: 24 hour, p: 5, gamma: 3.3}
  expect:
    h_mean: {value: 3.539511 m, rel: 1.0e-05, ref: R А.6}
    T_mean: {value: 8.152113 s, rel: 1.0e-05, ref: C А.1}
    lambda_d: {value: 103.7599 m, rel: 1.0e-05, ref: F А.1}
    h_i: {value: 6.912733 m, rel: 1.0e-05, ref: R А.7}
    T_p: {value: 10.70038 s, rel: 1.0e-05, ref: R А.10}
    h_s: {value: 5.704753 m, rel: 1.0e-05}
    h_max: {value: 12.66503 m, rel: 1.0e-05, ref: R А.11}
    L_u: {value: 1200 km, rel: 1.0e-05, ref: T А.1}
- id: wind-waves-deep-duration-governs
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: deep, V_w: 25 m/s, L: 2000 km, t: 2 hour}
  expect:
    h_mean: {value: 3.034905 m, rel: 1.0e-05}
- id: wind-waves-beyond-the-depth-curves
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: shallow, V_w: 10 m/s, L: 5 km, d: 40 m}
  expect:
    h_mean: {value: 0.360179 m, rel: 1.0e-05, ref: R А.14}
- id: wind-waves-limiting-fetch
  module: sp38.wind_waves
  origin: computed
  inputs: {V_w: 35 m/s}
  expect:
    L_u: {value: 400 km, rel: 1.0e-05}
- id: wind-waves-no-limiting-fetch
  module: sp38.wind_waves
  origin: computed
  inputs: {V_w: 15 m/s}
  get: [L_u]
  refuse: T А.1
- id: wind-waves-storm-shorter-than-a-wave
  module: sp38.wind_waves
  origin: computed
  inputs: {h_s: 2 m, T_mean: 6 s, t: 5 s}
  get: [h_max]
  refuse: R А.11
- id: wind-waves-complex-coast
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: complex_coast, V_w: 20 m/s, L_ray: [1 km, 4 km, 12 km, 30 km, 22 km, 6 km, 2 km]}
  expect:
    h_mean: {value: 1.284801 m, rel: 1.0e-05, ref: F А.2}
    T_mean: {value: 4.575417 s, rel: 1.0e-05}
    coast_is_complex: {value: true, ref: R А.8}
- id: wind-waves-plain-coast
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: complex_coast, V_w: 20 m/s, L_ray: [10 km, 10 km, 10 km, 10 km, 10 km, 10 km, 10 km]}
  expect:
    h_mean: {value: 1.072582 m, rel: 1.0e-05}
    coast_is_complex: {value: false}
- id: wind-waves-islands
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: complex_coast, V_w: 20 m/s, L_ray: [1 km, 4 km, 12 km, 30 km, 22 km, 6 km, 2 km],
    ray_part: [4, 4], chi: [0.4, 0.6], L_part: [5 km, 30 km]}
  expect:
    h_mean: {value: 1.193423 m, rel: 1.0e-05}
- id: wind-waves-sector-not-filled
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: complex_coast, V_w: 20 m/s, L_ray: [1 km, 4 km, 12 km, 30 km, 22 km, 6 km, 2 km],
    ray_part: [4, 4], chi: [0.4, 0.3], L_part: [5 km, 30 km]}
  get: [h_mean]
  refuse: F А.3
- id: wind-waves-over-a-bar
  module: sp38.wind_waves
  origin: computed
  inputs: {fetch_case: varying_depth, V_w: 20 m/s, L_seg: [20 km, 1 km, 3 km], d_seg: [15 m, 2 m, 8 m]}
  expect:
    a_seg: {value: [0.03018364, 0.008954826, 0.01593283], rel: 1.0e-05}
    h_mean: {value: 0.6496569 m, rel: 1.0e-05, ref: R А.15}
