- id: below-the-throat
  module: wind1978.shell_geometry
  origin: computed
  note: curvatures by finite differences
  inputs: {a: 25 m, b: 60 m, z: -50 m}
  expect:
    r: {value: 32.54271 m, rel: 1.0e-05, ref: F П2.144}
    R_2: {value: 33.68056 m, rel: 1.0e-05, ref: F П2.127}
    R_1: {value: -352.1115 m, rel: 1.0e-05, ref: F П2.127}
