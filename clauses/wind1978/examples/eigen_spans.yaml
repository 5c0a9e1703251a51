- id: pipeline-five-spans
  module: wind1978.eigen_spans
  origin: printed
  note: the printed frequencies are met within 0.8 %
  covers: [X П2.3]
  inputs: {n_spans: 5, l: 50 m, EJ: 3980000 kN*m^2, mu: 2.14 t/m, N: 400 kN}
  expect:
    omega: {value: [5.3 1/s, 5.89 1/s, 7.39 1/s, 9.43 1/s, 11.2 1/s], rel: 0.01}
- id: two-spans
  module: wind1978.eigen_spans
  origin: computed
  note: the second mode is that of a span clamped at one end
  inputs: {l: 20 m, EJ: 50000 kN*m^2, mu: 0.3 t/m, n_spans: 2, N: 0 kN}
  expect:
    omega: {value: [10.07312 1/s, 15.73614 1/s], rel: 1.0e-05, ref: T П2.10}
- id: one-compressed-span
  module: wind1978.eigen_spans
  origin: computed
  inputs: {l: 20 m, EJ: 50000 kN*m^2, mu: 0.3 t/m, n_spans: 1, N: 600 kN}
  expect:
    omega: {value: [7.219403 1/s], rel: 1.0e-05}
    T: {value: [0.8703192 s], rel: 1.0e-05}
- id: buckled
  module: wind1978.eigen_spans
  origin: computed
  inputs: {l: 20 m, EJ: 50000 kN*m^2, mu: 0.3 t/m, n_spans: 3, N: 1300 kN}
  get: [omega]
  refuse: F П2.197
