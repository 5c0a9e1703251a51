- id: cooling-tower-ribbed
  module: wind1978.aero_cooling_tower
  origin: computed
  inputs: {surface: ribbed, phi: 72 deg}
  expect:
    c_series: {value: -1.313377, rel: 1.0e-05, ref: R П1.14b}
- id: moderate
  module: wind1978.aero_cooling_tower
  origin: computed
  inputs: {surface: moderate, phi: 50 deg}
  expect:
    c_table: {value: -0.8666667, rel: 1.0e-05, ref: R П1.12b}
    c_series: {value: -0.8479013, rel: 1.0e-05, ref: R П1.14b}
    c_net: {value: -0.3479013, rel: 1.0e-05}
- id: ribbed-flank
  module: wind1978.aero_cooling_tower
  origin: computed
  inputs: {surface: ribbed, phi: 100 deg}
  expect:
    c_table: {value: -0.5666667, rel: 1.0e-05, ref: R П1.14a}
- id: ribbed-wake
  module: wind1978.aero_cooling_tower
  origin: computed
  inputs: {surface: ribbed, phi: 150 deg}
  expect:
    c_table: {value: -0.4, rel: 1.0e-05}
- id: any-roughness
  module: wind1978.aero_cooling_tower
  origin: computed
  note: the value read is made up
  inputs: {c_curve: -1.1}
  expect:
    c_net_curve: {value: -0.6, rel: 1.0e-05}
- id: curve-is-asked-for
  module: wind1978.aero_cooling_tower
  origin: computed
  inputs: {phi: 70 deg, roughness: 0.0005, c_peak: -1.3}
  get: [c_net_curve]
  refuse: C П2.18
- id: round-the-shell
  module: wind1978.aero_cooling_tower
  origin: computed
  inputs: {surface: ribbed, phi: [0 deg, 180 deg]}
  expect: {c_table: [1, -0.4], c_series: [1.014, -0.42]}
