- id: closed
  module: wind1978.aero_open
  origin: computed
  inputs: {open_side: none, openings: 0.04}
  expect:
    c_inner: {value: 0.2, rel: 1.0e-05, ref: R П1.11}
    c_inner_min: {value: -0.2, rel: 1.0e-05}
    side_open: {value: false, ref: R П1.8a}
- id: open-to-windward
  module: wind1978.aero_open
  origin: computed
  inputs: {open_side: windward, openings: 0.3}
  expect:
    c_inner: {value: 0.8, rel: 1.0e-05, ref: R П1.11}
    c_inner_min: {value: 0.8, rel: 1.0e-05}
    side_open: {value: true}
- id: open-to-leeward
  module: wind1978.aero_open
  origin: computed
  inputs: {open_side: leeward, H: 9 m, l: 12 m, B: 12 m}
  expect:
    c_inner: {value: -0.45, rel: 1.0e-05, ref: R П1.11}
- id: two-open-walls
  module: wind1978.aero_open
  origin: computed
  note: the value read is made up
  inputs: {open_side: two, c_drawn: 0.5}
  expect:
    c_inner: {value: 0.5, rel: 1.0e-05, ref: R П1.11b}
- id: drawing-is-asked-for
  module: wind1978.aero_open
  origin: computed
  inputs: {open_side: parallel}
  get: [c_inner]
  refuse: R П1.11b
