- id: lattice-tower-panel
  module: wind1978.aero_truss
  origin: printed
  note: appendix 3, example 1, panel 6-7, with its own eta
  inputs: {f: [14.625 m^2, 1.5456 m^2, 2.987 m^2, 1.742 m^2], c_xi: [0.46, 1.2, 0.46, 0.75], S: 186 m^2, eta: 0.99,
    plan: square, wind: diagonal, build: single}
  expect:
    phi: {value: 0.11, abs: 0.005, ref: R П1.23}
    c_f: {value: 0.06, abs: 0.001, ref: R П1.23}
    c_tower: {value: 0.131, rel: 0.015, ref: R П1.25}
- id: lattice-tower-angles
  module: wind1978.aero_truss
  origin: computed
  inputs: {f: [6 m^2, 4 m^2], c_xi: [1.4, 1.4], S: 40 m^2, b: 6 m, h: 4 m, supercritical: false, plan: triangle,
    wind: face}
  expect:
    eta: {value: 0.765, rel: 1.0e-05, ref: R П1.24a}
    c_tower: {value: 0.555975, rel: 1.0e-05, ref: R П1.25}
- id: tubes-and-angles
  module: wind1978.aero_truss
  origin: computed
  inputs: {f: [3 m^2, 2 m^2], profile: [rolled, tube], d: [80 mm, 150 mm], S: 20 m^2, q: 450 Pa, n_p: 1.2}
  expect:
    c_xi: {value: [1.4, 0.7268945], rel: 1.0e-05}
    c_f: {value: 0.2826894, rel: 1.0e-05, ref: R П1.23}
- id: large-tubes
  module: wind1978.aero_truss
  origin: computed
  inputs: {c_f: 0.1, supercritical: true, plan: square, wind: face}
  expect:
    eta: {value: 0.95, rel: 1.0e-05, ref: R П1.24b}
    c_behind: {value: 0.095, rel: 1.0e-05}
    c_tower: {value: 0.195, rel: 1.0e-05}
- id: timber-on-the-diagonal
  module: wind1978.aero_truss
  origin: computed
  inputs: {c_f: 0.9, phi: 0.7, b: 3 m, h: 3 m, supercritical: false, plan: square, wind: diagonal, build: timber}
  expect:
    eta: {value: 0.15, rel: 1.0e-05}
    c_tower: {value: 1.3455, rel: 1.0e-05}
- id: open-triangle
  module: wind1978.aero_truss
  origin: computed
  inputs: {phi: 0.08, plan: triangle}
  expect:
    k: {value: 1.0, rel: 1.0e-05}
- id: built-up
  module: wind1978.aero_truss
  origin: computed
  inputs: {plan: square, wind: diagonal, build: built_up}
  expect:
    k: {value: 1.2, rel: 1.0e-05}
- id: trusses-too-far-apart
  module: wind1978.aero_truss
  origin: computed
  inputs: {phi: 0.3, b: 21 m, h: 3 m, supercritical: false}
  get: [eta]
  refuse: R П1.24a
- id: more-than-solid
  module: wind1978.aero_truss
  origin: computed
  inputs: {f: [30 m^2], S: 20 m^2}
  get: [phi]
  refuse: R П1.23
- id: thick-tube
  module: wind1978.aero_truss
  origin: computed
  inputs: {profile: [tube, rolled], d: 0.725 m, v: 36.4 m/s}
  expect: {c_xi: [0.58, 1.4]}
  warns: [C П1.13]
