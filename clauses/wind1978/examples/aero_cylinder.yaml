- id: tank-wall-and-roof
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 24 m, H: 12 m, q: 450 Pa, n_p: 1.2, alpha: 80 deg, roof: flat}
  expect:
    Re: {value: 49232300.0, rel: 1.0e-05, ref: R П1.12e}
    c_wall: {value: -1.108333, abs: 1.0e-06, ref: R П1.12b}
    c_roof: {value: -0.7, abs: 1.0e-06, ref: R П1.12c}
- id: tube-in-drag-crisis
  module: wind1978.aero_cylinder
  origin: printed
  note: appendix 3, example 1
  inputs: {d: 114 mm, q: 672 Pa, n_p: 1.3, surface: moderate}
  expect:
    Re: {value: 300000.0, rel: 0.02, ref: R П1.12e}
    c_x: {value: 0.75, abs: 0.02, ref: C П1.13}
- id: cylinder-pressure-low-reynolds
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 0.1 m, H: 2 m, q: 350 Pa, n_p: 1.2, alpha: 90 deg}
  get: [c_wall]
  refuse: R П1.12b
- id: open-tank
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 20 m, H: 15 m, roof: dome}
  expect:
    c_inner: {value: -0.725, rel: 1.0e-05, ref: R П1.12d}
    c_roof: {value: -0.6875, rel: 1.0e-05, ref: R П1.12c}
- id: slender-stack
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 3 m, H: 90 m, q: 450 Pa, n_p: 1.2, alpha: 100 deg, surface: moderate}
  expect:
    v: {value: 29.74451 m/s, rel: 1.0e-05}
    c_wall: {value: -2.133333, rel: 1.0e-05}
    c_x: {value: 0.7, rel: 1.0e-05, ref: C П1.13}
- id: thin-tube
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 40 mm, q: 450 Pa, n_p: 1.2, surface: moderate}
  expect:
    c_x: {value: 1.2, rel: 1.0e-05, ref: C П1.13}
- id: large-tube
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 0.8 m, q: 450 Pa, n_p: 1.2, surface: moderate}
  expect:
    c_x: {value: 0.558091, rel: 1.0e-05}
- id: ribbed
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 2 m, H: 32 m, h_rib: 100 mm, q: 450 Pa, n_p: 1.2, surface: ribbed}
  expect:
    c_x: {value: 0.975, rel: 1.0e-05, ref: R П1.13a}
- id: thick-wire
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 20 mm, surface: wire, iced: false}
  expect:
    c_x: {value: 1.1, rel: 1.0e-05, ref: R П1.13b}
- id: iced-wire
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 25 mm, surface: wire, iced: true}
  expect:
    c_x: {value: 1.2, rel: 1.0e-05}
- id: thin-wire
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 12 mm, surface: wire}
  expect:
    c_x: {value: 1.2, rel: 1.0e-05}
- id: ribbed-low-reynolds
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 0.1 m, H: 1 m, h_rib: 4 mm, q: 450 Pa, n_p: 1.2, surface: ribbed}
  get: [c_x]
  refuse: R П1.13a
- id: ribs-too-high
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 2 m, H: 20 m, h_rib: 200 mm, q: 450 Pa, n_p: 1.2, surface: ribbed}
  get: [c_x]
  refuse: R П1.13a
- id: roof-too-squat
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 40 m, H: 5 m, roof: flat}
  get: [c_roof]
  refuse: R П1.12c
- id: inside-too-squat
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 40 m, H: 5 m}
  get: [c_inner]
  refuse: R П1.12d
- id: round-the-wall
  module: wind1978.aero_cylinder
  origin: computed
  inputs: {d: 6 m, H: 6 m, Re: 500000, alpha: [0 deg, 52.5 deg, 180 deg]}
  expect: {c_wall: {value: [1, -0.95, -0.4], ref: R П1.12b}}
