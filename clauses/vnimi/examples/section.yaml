- id: section-fredlund-krahn-dry
  module: vnimi.section
  origin: public
  note: Case 1 of Fredlund and Krahn (1977) by the ordinary method; the value is from
    macslope.com/verification/fredlund-example
  inputs: {surface: circle, x_g: [-40 ft, 0 ft, 80 ft, 140 ft], y_g: [0 ft, 0 ft, 40 ft, 40 ft], y_top: [40 ft],
    k: [600 lbf/ft^2], rho: [20 deg], gamma: [120 lbf/ft^3], x_O: 20 ft, y_O: 70 ft, R: 80 ft}
  expect:
    n: {value: 1.928, rel: 0.005}
- id: section-toe-search
  module: vnimi.section
  origin: computed
  note: The wall of X П7.2 with level layers of our own thicknesses
  inputs: {surface: toe, x_g: [-50 m, 0 m, 66.7 m, 164.4 m, 293 m, 500 m],
    y_g: [0 m, 0 m, 66.7 m, 133.3 m, 200 m, 200 m], y_top: [200 m, 150 m, 90 m, 40 m],
    k: [10 tf/m^2, 25 tf/m^2, 30 tf/m^2, 40 tf/m^2], rho: [26 deg, 28 deg, 30 deg, 25 deg],
    gamma: [2.6 tf/m^3, 2.7 tf/m^3, 2.6 tf/m^3, 2.7 tf/m^3], H_90: 24 m, rho_n: 21.7 deg}
  expect:
    n: {value: 1.391845, rel: 0.01}
- id: section-weak-base
  module: vnimi.section
  origin: computed
  inputs: {surface: deep, x_g: [-90 m, 0 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m],
    k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg], gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m, rho_n: 24 deg,
    y_min: -40 m}
  expect:
    n: {value: 1.118856, rel: 0.02}
- id: section-flooded-circle
  module: vnimi.section
  origin: computed
  inputs: {surface: circle, x_g: [-90 m, 0 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m],
    k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg], gamma: [1.8 tf/m^3, 1.9 tf/m^3], x_O: 20 m, y_O: 50 m, R: 62 m,
    x_w: [-90 m, 20 m, 150 m], y_w: [10 m, 10 m, 22 m], gamma_sat: [2 tf/m^3, 2.05 tf/m^3]}
  expect:
    n: {value: 1.075939, rel: 0.005}
    x_A: {value: -16.66061 m, rel: 0.0001}
    x_B: {value: 78.6856 m, rel: 0.0001}
    t_B: {value: 71.18094 deg, rel: 0.0001}
- id: section-circle-over-the-rock
  module: vnimi.section
  origin: computed
  inputs: {surface: circle, x_g: [-90 m, 0 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m],
    k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg], gamma: [1.8 tf/m^3, 1.9 tf/m^3], x_O: 20 m, y_O: 50 m, R: 62 m,
    y_min: -5 m}
  get: [n]
  refuse: R 3.10c
- id: section-bounded-by-rock
  module: vnimi.section
  origin: computed
  note: Found by differential evolution
  inputs: {surface: deep, x_g: [-90 m, 0 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m],
    k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg], gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m, y_min: -8 m}
  expect:
    n: {value: 1.18361, rel: 0.005, ref: R 3.11}
- id: section-uniform-toe
  module: vnimi.section
  origin: computed
  inputs: {surface: toe, x_g: [-30 m, 0 m, 40 m, 120 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: 30 m, k: 4 tf/m^2,
    rho: 25 deg, gamma: 2 tf/m^3, H_90: 5 m, rho_n: 20 deg}
  expect:
    n: {value: 1.315866, rel: 0.001, ref: R 3.10c}
    x_A: {value: 0 m, rel: 0.0001}
    x_B: {value: 46.07531 m, rel: 0.005}
    t_B: {value: 55 deg, rel: 0.0001}
- id: section-given-arc
  module: vnimi.section
  origin: computed
  inputs: {surface: deep, x_A: -20 m, x_B: 70 m, t_B: 60 deg, x_g: [-90 m, 0 m, 60 m, 150 m],
    y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m], k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg],
    gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m}
  expect:
    n: {value: 1.329318, rel: 0.005}
    y_slip: {value: [0 m, -1.13 m, -2.16 m, -3.09 m, -3.93 m, -4.68 m, -5.35 m, -5.93 m, -6.42 m, -6.84 m, -7.18 m,
      -7.45 m, -7.63 m, -7.75 m, -7.78 m, -7.75 m, -7.63 m, -7.44 m, -7.18 m, -6.84 m, -6.42 m, -5.92 m, -5.34 m,
      -4.67 m, -3.92 m, -3.08 m, -2.15 m, -1.12 m, 0.02 m, 1.26 m, 2.61 m, 4.1 m, 5.71 m, 7.47 m, 9.4 m, 11.5 m,
      13.81 m, 16.36 m, 19.19 m, 22.37 m, 26 m, 30 m], abs: 0.006 m}
- id: section-arc-over-its-chord
  module: vnimi.section
  origin: computed
  inputs: {surface: deep, x_A: -20 m, x_B: 70 m, t_B: 10 deg, x_g: [-90 m, 0 m, 60 m, 150 m],
    y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m], k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg],
    gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m}
  get: [n]
  refuse: R 3.10c
- id: section-arc-in-the-air
  module: vnimi.section
  origin: computed
  inputs: {surface: deep, x_A: -40 m, x_B: 70 m, t_B: 15 deg, x_g: [-90 m, 0 m, 60 m, 150 m],
    y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m], k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg],
    gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m}
  get: [n]
  refuse: R 3.10c
- id: section-kink
  module: vnimi.section
  origin: computed
  inputs: {rho_1: 28 deg, rho_2: 8 deg}
  expect:
    kink: {value: 10 deg, rel: 0.0001, ref: F 18}
