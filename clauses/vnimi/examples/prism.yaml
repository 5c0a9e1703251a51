- id: prism-arc-and-tangent
  module: vnimi.prism
  origin: computed
  inputs: {H: 30 m, alpha: 40 deg, gamma: 2 tf/m^3, x_1: 0 m, y_1: 0 m, x_2: 38 m, y_2: 15 m, t_2: 58 deg, s: 6 m}
  expect:
    sum_N: {value: 931.8825 tf/m, rel: 0.0003}
    sum_T: {value: 529.3843 tf/m, rel: 0.0003}
    L: {value: 55.06895 m, rel: 0.0003}
- id: prism-tangent-under-the-face
  module: vnimi.prism
  origin: computed
  inputs: {H: 30 m, alpha: 40 deg, gamma: 2 tf/m^3, x_1: 0 m, y_1: 0 m, x_2: 30 m, y_2: 8 m, t_2: 58 deg, s: 9 m}
  expect:
    sum_N: {value: 804.3305 tf/m, rel: 0.0003}
    sum_T: {value: 469.1728 tf/m, rel: 0.0003}
    L: {value: 51.16091 m, rel: 0.0003}
- id: prism-overhanging-arc
  module: vnimi.prism
  origin: computed
  inputs: {H: 30 m, alpha: 40 deg, gamma: 2 tf/m^3, x_1: 0 m, y_1: 0 m, x_2: 38 m, y_2: -20 m, t_2: 58 deg, s: 6 m}
  get: [L]
  refuse: R 3.2a
- id: prism-arc-in-the-air
  module: vnimi.prism
  origin: computed
  inputs: {H: 30 m, alpha: 40 deg, gamma: 2 tf/m^3, x_1: 0 m, y_1: 0 m, x_2: 15 m, y_2: 15 m, t_2: 58 deg, s: 6 m}
  get: [sum_T]
  refuse: R 3.2a
