- id: windward
  module: wind1978.aero_gallery
  origin: computed
  inputs: {face: windward}
  expect:
    c: {value: 0.8, rel: 1.0e-05, ref: R П1.29}
- id: another-face
  module: wind1978.aero_gallery
  origin: computed
  inputs: {face: other, c_drawn: -1.4}
  expect:
    c: {value: -1.4, rel: 1.0e-05}
- id: drawing-is-asked-for
  module: wind1978.aero_gallery
  origin: computed
  inputs: {face: other}
  get: [c]
  refuse: R П1.29
