- id: lantern
  module: wind1978.aero_lantern
  origin: computed
  inputs: {alpha_s: 20 deg, alpha: 0 deg, H: 6 m, l: 12 m, B: 36 m}
  expect:
    c_end: {value: -0.6, rel: 1.0e-05, ref: R П1.3a}
    c_slope: {value: -0.8, rel: 1.0e-05, ref: R П1.3a}
    c_shielded: {value: 1.4, rel: 1.0e-05, ref: R П1.3b}
    c_1: {value: -0.6, rel: 1.0e-05, ref: R П1.1a}
    c_3: {value: -0.5, rel: 1.0e-05}
- id: steep-lantern
  module: wind1978.aero_lantern
  origin: computed
  inputs: {alpha_s: 25 deg}
  get: [c_slope]
  refuse: R П1.3a
- id: scheme-3
  module: wind1978.aero_lantern
  origin: computed
  note: the value read is made up
  inputs: {scheme: 3, c_scheme_3: -0.3}
  expect:
    c_face: {value: -0.3, rel: 1.0e-05, ref: R П1.3c}
- id: scheme-4
  module: wind1978.aero_lantern
  origin: computed
  note: the value read is made up
  inputs: {scheme: 4, c_scheme_4: -0.4}
  expect:
    c_face: {value: -0.4, rel: 1.0e-05, ref: R П1.4}
- id: scheme-5
  module: wind1978.aero_lantern
  origin: computed
  note: the value read is made up
  inputs: {scheme: 5, c_scheme_5: -0.5}
  expect:
    c_face: {value: -0.5, rel: 1.0e-05, ref: R П1.5}
- id: scheme-6
  module: wind1978.aero_lantern
  origin: computed
  note: the value read is made up
  inputs: {scheme: 6, c_scheme_6: -0.6}
  expect:
    c_face: {value: -0.6, rel: 1.0e-05, ref: R П1.6b}
- id: scheme-7
  module: wind1978.aero_lantern
  origin: computed
  note: the value read is made up
  inputs: {scheme: 7, c_scheme_7: -0.7}
  expect:
    c_face: {value: -0.7, rel: 1.0e-05, ref: R П1.7}
- id: drawing-is-asked-for
  module: wind1978.aero_lantern
  origin: computed
  inputs: {scheme: 4}
  get: [c_face]
  refuse: R П1.4
- id: not-a-lantern-scheme
  module: wind1978.aero_lantern
  origin: computed
  inputs: {scheme: 2}
  get: [c_face]
  refuse: R П1.3c
