- id: galloping-cantilever-table-14
  module: wind1978.gallop_constants
  origin: printed
  note: case 4b
  inputs: {mode: parabola, p: 0.1666667}
  expect:
    Ac_1: {value: 2.6, rel: 0.002, ref: T П2.14}
    Ac_3: {value: 95.09, rel: 0.001, ref: T П2.14}
    Ac_5: {value: 2508.0, rel: 0.001, ref: T П2.14}
    Ac_7: {value: 18526.0, rel: 0.001, ref: T П2.14}
- id: string
  module: wind1978.gallop_constants
  origin: printed
  note: case 2
  inputs: {mode: sine, p: 0}
  expect:
    c_1: {value: 1.0, rel: 0.0001, ref: T П2.13}
    c_2: {value: 0.8488264, rel: 0.0001}
    Ac_3: {value: 126.0, rel: 0.0001}
    Ac_5: {value: 3919.0, rel: 0.0001}
    Ac_7: {value: 32758.0, rel: 0.0001}
- id: rigid-prism
  module: wind1978.gallop_constants
  origin: printed
  note: case 1a
  inputs: {mode: rigid, p: 0}
  expect:
    Ac_1: {value: 2.69, rel: 1.0e-05}
    Ac_3: {value: 168.0, rel: 1.0e-05}
    Ac_5: {value: 6270.0, rel: 1.0e-05}
    Ac_7: {value: 59900.0, rel: 1.0e-05}
- id: rocking-cantilever
  module: wind1978.gallop_constants
  origin: printed
  note: case 3b
  inputs: {mode: linear, p: 0.1666667}
  expect:
    c_1: {value: 0.9473684, rel: 1.0e-05, ref: T П2.13}
    c_2: {value: 0.75, rel: 1.0e-05}
    c_3: {value: 0.6206897, rel: 1.0e-05}
    c_5: {value: 0.4615385, rel: 1.0e-05}
    c_7: {value: 0.3673469, rel: 1.0e-05}
- id: unstable-section
  module: wind1978.gallop_constants
  origin: computed
  inputs: {dc_y_da: -4.7, c_x: 2}
  expect:
    A_1: {value: 2.7, rel: 1.0e-05, ref: F П2.170}
    can_gallop: {value: true}
- id: charted-section
  module: wind1978.gallop_constants
  origin: computed
  note: the value read is made up
  inputs: {charted: true, A_1_chart: -0.5}
  expect:
    A_1: {value: -0.5, rel: 1.0e-05, ref: C П2.26}
    can_gallop: {value: false}
- id: integral-diverges
  module: wind1978.gallop_constants
  origin: computed
  inputs: {mode: rigid, p: 0.3333333}
  get: [c_7]
  refuse: T П2.13
- id: string-in-a-profile
  module: wind1978.gallop_constants
  origin: computed
  inputs: {mode: sine, p: 0.2}
  get: [c_3]
  refuse: T П2.13
- id: a-third-rounded-down
  module: wind1978.gallop_constants
  origin: computed
  inputs: {mode: rigid, p: 0.33}
  expect: {c_5: 100}
  warns: [T П2.13]
