- id: tower-exact-variance
  module: wind1978.gust_response
  origin: computed
  inputs: {z: [15 m, 45 m, 75 m], Q: [60 kN, 70 kN, 65 kN], M: [400 t, 250 t, 150 t], shape: [0.03, 0.25, 0.7],
    gamma_T: [0.162, 0.136, 0.126], T: 2 s, v_0: 30 m/s, delta: 0.3}
  expect:
    sigma_p: {value: 23.57189 mm, rel: 0.001}
    sigma_y: {value: [0.7071568 mm, 5.892973 mm, 16.50032 mm], rel: 0.001, ref: F П2.41}
- id: two-modes
  module: wind1978.gust_response
  origin: computed
  inputs: {z: [15 m, 45 m, 75 m], Q: [60 kN, 70 kN, 65 kN], M: [400 t, 250 t, 150 t], shape: [0.03, 0.25, 0.7],
    shape_l: [-0.2, -0.6, 0.5], gamma_T: [0.162, 0.136, 0.126], T: 2 s, T_l: 0.5 s, v_0: 30 m/s, delta: 0.3}
  expect:
    covariance: {value: -2.101314 mm^2, rel: 0.0001, ref: F П2.33}
- id: stiff-tower
  module: wind1978.gust_response
  origin: computed
  inputs: {building: false, T: 0.2 s}
  expect:
    dynamic_needed: {value: false, ref: R П2.5a}
- id: tall-building
  module: wind1978.gust_response
  origin: computed
  inputs: {building: true, H: 60 m}
  expect:
    dynamic_needed: {value: true}
