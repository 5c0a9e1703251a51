- id: forces
  module: wind1978.static
  origin: computed
  inputs: {region: 3, terrain: suburban, kind: building, z: 15 m, c: 0.8, S: 120 m^2, alpha_s: 60 deg, k_l: 0.75,
      c_infinite: 2, taut: true, c_apex: -1.5, L_side: 12 m}
  expect:
    Q_c: {value: 33480 N, rel: 1.0e-05, ref: F 5}
    F_roof: {value: 4017.6 N, rel: 1.0e-05, ref: F 6}
    F_loggia: {value: 5022 N, rel: 1.0e-05, ref: R 5.11}
    Q_member: {value: 62775 N, rel: 1.0e-05}
    Q_profile: {value: 58590 N, rel: 1.0e-05}
    Q_equipment: {value: 36828 N, rel: 1.0e-05}
    Q_flag: {value: 58590 N, rel: 1.0e-05}
    q_apex: {value: -523.125 Pa, rel: 1.0e-05}
    b_local: {value: 1.2 m, rel: 1.0e-05, ref: R 5.19}
    q_local: {value: -697.5 Pa, rel: 1.0e-05}
- id: hanging-flag-and-steep-roof
  module: wind1978.static
  origin: computed
  inputs: {region: 3, terrain: suburban, kind: building, z: 15 m, S: 6 m^2, taut: false, alpha_roof: 45 deg, L_side: 60
        m}
  expect:
    Q_flag: {value: 732.375 N, rel: 1.0e-05}
    b_local: {value: 1.5 m, rel: 1.0e-05}
- id: fixed-coefficients
  module: wind1978.static
  origin: computed
  inputs: {face: leeward}
  expect:
    c_wall: {value: -0.6, rel: 1.0e-05, ref: R 5.3}
    c_cladding_in: {value: 1, rel: 1.0e-05}
    c_cladding_out: {value: -0.8, rel: 1.0e-05}
    c_closed_max: {value: 0.2, rel: 1.0e-05}
    c_shell_inner: {value: -0.5, rel: 1.0e-05}
    phi_railing: {value: 0.3, rel: 1.0e-05}
- id: complex-profile
  module: wind1978.static
  origin: computed
  inputs: {face: intermediate, complex_profile: true}
  expect:
    c_wall: {value: -0.5, rel: 1.0e-05}
- id: closed-building
  module: wind1978.static
  origin: computed
  inputs: {permeability: 5, c_closed: 0.2, c_open: 0.8}
  expect:
    enclosure: {value: closed, ref: R 5.1}
    c_inner: {value: 0.2, rel: 1.0e-05, ref: R 5.8b}
- id: partly-open-building
  module: wind1978.static
  origin: computed
  inputs: {permeability: 15, c_closed: 0.2, c_open: 0.8}
  expect:
    enclosure: {value: partly_open, ref: R 5.1}
    c_inner: {value: 0.44, rel: 1.0e-05, ref: R 5.8b}
- id: open-building
  module: wind1978.static
  origin: computed
  inputs: {permeability: 30, c_closed: 0.2, c_open: 0.8}
  expect:
    enclosure: {value: open, ref: R 5.1}
    c_inner: {value: 0.8, rel: 1.0e-05, ref: R 5.8b}
- id: inner-walls-low
  module: wind1978.static
  origin: computed
  inputs: {region: 2, H: 30 m}
  expect:
    q_inner: {value: 140 Pa, rel: 1.0e-05, ref: R 5.9}
    q_partition: {value: 100 Pa, rel: 1.0e-05, ref: R 5.9}
    k_inner: {value: 1, rel: 1.0e-05, ref: R 5.9}
- id: inner-walls-high
  module: wind1978.static
  origin: computed
  inputs: {region: 5, H: 80 m, z: 60 m}
  expect:
    q_inner: {value: 406 Pa, rel: 1.0e-05}
    q_partition: {value: 203 Pa, rel: 1.0e-05}
    k_inner: {value: 1.45, rel: 1.0e-05, ref: R 5.9}
- id: oblique-wind
  module: wind1978.static
  origin: computed
  inputs: {l: 14 m, B: 40 m, H: 160 m}
  expect:
    c_x: {value: 1.3, rel: 1.0e-05, ref: T 4}
    e_a: {value: 6 m, rel: 1.0e-05, ref: R 5.10}
    c_n: {value: 1.2, rel: 1.0e-05, ref: R 5.10}
    c_t: {value: 0.5, rel: 1.0e-05, ref: R 5.10}
- id: square-plan
  module: wind1978.static
  origin: computed
  inputs: {l: 24 m, B: 20 m, H: 80 m}
  expect:
    c_x: {value: 1.35, rel: 1.0e-05}
- id: deep-plan
  module: wind1978.static
  origin: computed
  inputs: {l: 50 m, B: 20 m, H: 140 m}
  expect:
    c_x: {value: 1.24, rel: 1.0e-05}
- id: squat-building
  module: wind1978.static
  origin: computed
  inputs: {l: 20 m, B: 40 m, H: 20 m}
  get: [c_x]
  refuse: T 4
- id: oblique-wind-on-a-square
  module: wind1978.static
  origin: computed
  inputs: {l: 20 m, B: 20 m}
  get: [e_a]
  refuse: R 5.10
- id: subcritical
  module: wind1978.static
  origin: computed
  inputs: {Re: 100000}
  expect:
    regime: {value: subcritical, ref: R 5.12}
- id: critical
  module: wind1978.static
  origin: computed
  inputs: {Re: 400000}
  expect:
    regime: {value: critical, ref: R 5.12}
- id: supercritical
  module: wind1978.static
  origin: computed
  inputs: {Re: 3000000}
  expect:
    regime: {value: supercritical, ref: R 5.12}
- id: transcritical
  module: wind1978.static
  origin: computed
  inputs: {Re: 20000000}
  expect:
    regime: {value: transcritical, ref: R 5.12}
- id: ribbed-shell
  module: wind1978.static
  origin: computed
  inputs: {d: 60 m, a_rib: 3 m, h_rib: 30 mm}
  expect:
    rough: {value: true, ref: R 5.13}
- id: ribs-too-low
  module: wind1978.static
  origin: computed
  inputs: {d: 60 m, a_rib: 3 m, h_rib: 15 mm}
  expect:
    rough: {value: false}
- id: cone
  module: wind1978.static
  origin: computed
  inputs: {H: 20 m, d: 10 m, c: 0.7, c_z: -0.3, q_mean: 500 Pa, S: 100 m^2, S_base: 78.5 m^2}
  expect:
    Q_x: {value: 35 kN, rel: 1.0e-05, ref: F 8}
    Q_z: {value: -11.775 kN, rel: 1.0e-05, ref: F 8}
- id: flat-cone
  module: wind1978.static
  origin: computed
  inputs: {H: 10 m, d: 10 m, c: 0.7, q_mean: 500 Pa, S: 50 m^2}
  get: [Q_x]
  refuse: R 5.17a
- id: no-edge-strip-on-a-steep-roof
  module: wind1978.static
  origin: computed
  inputs: {q_z: 400 Pa, alpha_roof: 45 deg}
  get: [q_local]
  refuse: R 5.19
- id: cone-by-its-drag-coefficient
  module: wind1978.static
  origin: computed
  inputs: {c_x: 0.7, c: 0.8, q_mean: 500 Pa, S: 100 m^2, H: 20 m, d: 10 m}
  expect: {Q_x: {value: 35 kN, ref: F 8}}
