- id: dynamic-factor-table-6
  module: wind1978.gust_integrals
  origin: printed
  note: main table 6
  inputs: {eps: 0.3, delta: 0.15}
  expect:
    xi: {value: 3.04, abs: 0.01, ref: F П2.48}
- id: tower-correlation
  module: wind1978.gust_integrals
  origin: computed
  inputs: {eps: 0.1, delta: 0.3, H: 120 m, terrain: suburban, z: 120 m}
  expect:
    xi: {value: 1.765468, rel: 0.001, ref: F П2.48}
    nu_tower: {value: 0.6722584, rel: 0.003}
    m: {value: 0.5094045, rel: 1.0e-05, ref: F П2.46}
- id: two-mode-correlation-table-14
  module: wind1978.gust_integrals
  origin: printed
  note: main table 14, period ratio 0.9
  inputs: {eps: 0.1, eps_l: 0.09, delta: 0.3, H: 50 m, B: 25 m}
  expect:
    nu_il: {value: 0.48, abs: 0.01, ref: F П2.34}
- id: building
  module: wind1978.gust_integrals
  origin: computed
  inputs: {eps: 0.05, delta: 0.3, H: 90 m, B: 45 m}
  expect:
    xi: {value: 1.535273, rel: 0.0001}
    nu_building: {value: 0.4348063, rel: 0.0001, ref: F П2.57}
- id: sharp-peak
  module: wind1978.gust_integrals
  origin: computed
  inputs: {eps: 0.01, delta: 0.05, H: 400 m}
  expect:
    xi: {value: 2.003831, rel: 0.0001}
    nu_tower: {value: 0.3260132, rel: 0.0001, ref: F П2.49}
- id: light-damping-table-6
  module: wind1978.gust_integrals
  origin: printed
  note: main table 6
  inputs: {eps: 0.5, delta: 0.05}
  expect:
    xi: {value: 5.57, abs: 0.01}
- id: pulsation-and-shape
  module: wind1978.gust_integrals
  origin: computed
  inputs: {terrain: open, z: 60 m, H: 120 m}
  expect:
    m_hour: {value: 0.6503047, rel: 1.0e-05, ref: F П2.45}
    m: {value: 0.4504505, rel: 1.0e-05}
    kappa: {value: 0.390625, rel: 1.0e-05, ref: F П2.51}
- id: held-below-10-m
  module: wind1978.gust_integrals
  origin: computed
  inputs: {terrain: city, z: 5 m}
  expect:
    m: {value: 1.75, rel: 1.0e-05}
- id: above-the-top
  module: wind1978.gust_integrals
  origin: computed
  inputs: {z: 130 m, H: 120 m}
  get: [kappa]
  refuse: F П2.51
