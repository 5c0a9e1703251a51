- id: x6-vessel-row
  module: wind1978.dynamic
  origin: printed
  covers: [X 6]
  note: The legible part of example 6.
  inputs: {region: 2, kind: tall, T: 1.8 s, delta: 0.15}
  expect:
    v: {value: 27 m/s, rel: 0.015, ref: R 6.3}
    xi: {value: 1.85, rel: 0.015, ref: C 6}
- id: xi-table-6-steel
  module: wind1978.dynamic
  origin: printed
  note: A cell of table 6.
  inputs: {eps: 0.3, delta: 0.05}
  expect:
    xi: {value: 5.17, rel: 0.002}
- id: xi-successor-chart
  module: wind1978.dynamic
  origin: public
  note: Figure 11.1 of SP 20.13330, digitised by github.com/Konstantin8105/load (wind/wind_test.go).
  inputs: {eps: 0.1, delta: 0.3}
  expect:
    xi: {value: 1.769, rel: 0.006, ref: C 6}
- id: period-beyond-table-6
  module: wind1978.dynamic
  origin: computed
  inputs: {region: 7, kind: tall, T: 14 s, delta: 0.3}
  get: [xi]
  refuse: T 6
- id: building-40-m
  module: wind1978.dynamic
  origin: computed
  inputs: {form: building, H: 40 m}
  expect:
    dynamic_needed: {value: false, ref: R 1.3}
- id: narrow-hall
  module: wind1978.dynamic
  origin: computed
  inputs: {form: hall, H: 40 m, span: 24 m}
  expect:
    dynamic_needed: {value: true, ref: R 1.3}
- id: wide-hall
  module: wind1978.dynamic
  origin: computed
  inputs: {form: hall, H: 40 m, span: 30 m}
  expect:
    dynamic_needed: {value: false, ref: R 1.3}
- id: stiff-tower
  module: wind1978.dynamic
  origin: computed
  inputs: {form: tower, T: 0.2 s}
  expect:
    dynamic_needed: {value: false, ref: R 1.3}
- id: gallery
  module: wind1978.dynamic
  origin: computed
  inputs: {form: gallery, T: 0.6 s}
  expect:
    dynamic_needed: {value: true, ref: R 1.3}
- id: table-6-concrete
  module: wind1978.dynamic
  origin: printed
  inputs: {eps: 0.25, damping: concrete}
  expect:
    delta: {value: 0.3, rel: 0.003, ref: R 6.3}
    xi: {value: 2.13, rel: 0.003, ref: C 6}
    xi_table: {value: 2.13, rel: 0.003, ref: T 6}
- id: table-6-steel
  module: wind1978.dynamic
  origin: printed
  inputs: {eps: 0.45, damping: steel}
  expect:
    delta: {value: 0.15, rel: 0.003, ref: R 6.3}
    xi: {value: 3.21, rel: 0.003, ref: C 6}
    xi_table: {value: 3.21, rel: 0.003, ref: T 6}
- id: table-6-resonance
  module: wind1978.dynamic
  origin: printed
  inputs: {eps: 0.5, damping: resonance}
  expect:
    delta: {value: 0.05, rel: 0.003, ref: R 6.3}
    xi: {value: 5.57, rel: 0.003, ref: C 6}
    xi_table: {value: 5.57, rel: 0.003, ref: T 6}
- id: sharp-peak
  module: wind1978.dynamic
  origin: computed
  inputs: {eps: 0.002, delta: 0.05}
  expect:
    xi: {value: 1.42529, rel: 1.0e-05}
- id: tower
  module: wind1978.dynamic
  origin: computed
  inputs: {form: tower, eps: 0.07, H: 100 m}
  expect:
    nu: {value: 0.6433333, rel: 1.0e-05, ref: T 8}
    nu_mode: {value: 0.6433333, rel: 1.0e-05, ref: R 6.5}
- id: second-mode
  module: wind1978.dynamic
  origin: computed
  inputs: {mode: 2}
  expect:
    nu_mode: {value: 1, rel: 1.0e-05, ref: R 6.5}
- id: long-gallery
  module: wind1978.dynamic
  origin: computed
  inputs: {form: gallery, L: 90 m}
  expect:
    nu: {value: 0.595, rel: 1.0e-05, ref: T 15}
- id: rack
  module: wind1978.dynamic
  origin: computed
  inputs: {form: frame, eps: 0.03, H: 60 m, B: 150 m}
  expect:
    nu: {value: 0.336875, rel: 1.0e-05, ref: T 10}
- id: building
  module: wind1978.dynamic
  origin: computed
  inputs: {form: building, eps: 0.07, H: 100 m, B: 30 m}
  expect:
    nu: {value: 0.4175556, rel: 1.0e-05, ref: T 11}
- id: slender-building
  module: wind1978.dynamic
  origin: computed
  inputs: {form: building, eps: 0.075, H: 70 m, B: 12 m}
  expect:
    nu: {value: 0.69, rel: 1.0e-05, ref: T 12}
- id: wide-building
  module: wind1978.dynamic
  origin: computed
  inputs: {form: building, eps: 0.05, H: 60 m, B: 40 m}
  get: [nu]
  refuse: T 11
- id: narrow-rack
  module: wind1978.dynamic
  origin: computed
  inputs: {form: frame, eps: 0.05, H: 60 m, B: 40 m}
  get: [nu]
  refuse: T 10
- id: slender-and-soft
  module: wind1978.dynamic
  origin: computed
  inputs: {form: building, eps: 0.15, H: 70 m, B: 12 m}
  get: [nu]
  refuse: T 12
- id: low-tower
  module: wind1978.dynamic
  origin: computed
  inputs: {form: tower, H: 20 m, eps: 0.05}
  expect: {nu: 0.75}
  warns: [T 8]
