- id: reading
  module: wind1978.aero_dome
  origin: computed
  note: the value read is made up
  inputs: {c: -1.1, q: 450 Pa}
  expect:
    q_c: {value: -495 Pa, rel: 1.0e-05}
- id: chart-is-asked-for
  module: wind1978.aero_dome
  origin: computed
  inputs: {H: 5 m, d: 20 m, q: 450 Pa}
  get: [q_c]
  refuse: C П1.31
