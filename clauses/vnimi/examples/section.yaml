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
    n: {value: 1.075944, rel: 0.005}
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
    n: {value: 1.186583, rel: 0.0005, ref: R 3.11}
- id: section-uniform-toe
  module: vnimi.section
  origin: computed
  inputs: {surface: toe, x_g: [-30 m, 0 m, 40 m, 120 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: 30 m, k: 4 tf/m^2,
    rho: 25 deg, gamma: 2 tf/m^3, H_90: 5 m, rho_n: 20 deg}
  expect:
    n: {value: 1.315874, rel: 0.001, ref: R 3.10c}
    x_A: {value: 0 m, rel: 0.0001}
    x_B: {value: 45.99137 m, rel: 0.005}
    t_B: {value: 55 deg, rel: 0.0001}
- id: section-given-arc
  module: vnimi.section
  origin: computed
  inputs: {surface: deep, x_A: -20 m, x_B: 70 m, t_B: 60 deg, x_g: [-90 m, 0 m, 60 m, 150 m],
    y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m], k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg],
    gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m}
  expect:
    n: {value: 1.329443, rel: 0.0005}
    x_slip: {value: [-20 m, -17.69 m, -15.33 m, -12.94 m, -10.51 m, -8.05 m, -5.56 m, -3.04 m, -0.5 m, 2.05 m, 4.62 m,
      7.2 m, 9.79 m, 12.37 m, 14.96 m, 17.54 m, 20.11 m, 22.67 m, 25.22 m, 27.74 m, 30.24 m, 32.71 m, 35.15 m, 37.56 m,
      39.92 m, 42.25 m, 44.53 m, 46.76 m, 48.94 m, 51.07 m, 53.14 m, 55.14 m, 57.09 m, 58.96 m, 60.77 m, 62.5 m,
      64.16 m, 65.74 m, 67.24 m, 68.66 m, 70 m, 70 m], abs: 0.006 m}
    y_slip: {value: [0 m, -1.16 m, -2.23 m, -3.22 m, -4.1 m, -4.9 m, -5.6 m, -6.2 m, -6.71 m, -7.12 m, -7.43 m, -7.65 m,
      -7.76 m, -7.78 m, -7.69 m, -7.51 m, -7.23 m, -6.85 m, -6.37 m, -5.8 m, -5.13 m, -4.36 m, -3.5 m, -2.55 m, -1.51 m,
      -0.37 m, 0.85 m, 2.16 m, 3.55 m, 5.03 m, 6.58 m, 8.21 m, 9.92 m, 11.71 m, 13.56 m, 15.48 m, 17.47 m, 19.51 m,
      21.62 m, 23.78 m, 26 m, 30 m], abs: 0.006 m}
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
- id: section-lowest-bench
  module: vnimi.section
  origin: computed
  note: A small slide on a long ground line, found by differential evolution
  inputs: {surface: deep, x_g: [-120 m, 0 m, 9 m, 21 m, 30 m, 42 m, 51 m, 300 m],
    y_g: [0 m, 0 m, 20 m, 20 m, 40 m, 40 m, 60 m, 60 m], y_top: [60 m, 20 m], k: [12 tf/m^2, 3 tf/m^2],
    rho: [32 deg, 22 deg], gamma: [2 tf/m^3, 2 tf/m^3], H_90: 3 m}
  expect:
    n: {value: 0.7835401, rel: 0.0005}
- id: section-widest-toe-arc
  module: vnimi.section
  origin: computed
  inputs: {surface: toe, rho_n: 24 deg, x_g: [-90 m, 0 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m],
    k: [3 tf/m^2, 5 tf/m^2], rho: [28 deg, 8 deg], gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m}
  expect:
    n_arc: {value: 1.826581, rel: 0.0005}
- id: section-layers-upside-down
  module: vnimi.section
  origin: computed
  inputs: {x_g: [-90 m, 0 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [0 m, 30 m], k: [3 tf/m^2, 5 tf/m^2],
    rho: [28 deg, 8 deg], gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m, surface: deep}
  get: [n]
  refuse: R 3.10c
- id: section-ground-misses-the-toe
  module: vnimi.section
  origin: computed
  inputs: {x_g: [5 m, 10 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m], k: [3 tf/m^2, 5 tf/m^2],
    rho: [28 deg, 8 deg], gamma: [1.8 tf/m^3, 1.9 tf/m^3], H_90: 4 m, surface: deep}
  get: [n]
  refuse: R 3.10c
- id: section-circle-past-the-ground
  module: vnimi.section
  origin: computed
  inputs: {x_g: [-90 m, 0 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 0 m], k: [3 tf/m^2, 5 tf/m^2],
    rho: [28 deg, 8 deg], gamma: [1.8 tf/m^3, 1.9 tf/m^3], surface: circle, x_O: 20 m, y_O: 50 m, R: 140 m}
  get: [n]
  refuse: R 3.10c
- id: section-kink
  module: vnimi.section
  origin: computed
  inputs: {rho_1: 28 deg, rho_2: 8 deg}
  expect:
    kink: {value: 10 deg, rel: 0.0001, ref: F 18}
- id: section-flooded-vertical-face
  module: vnimi.section
  origin: computed
  note: formula 23 integrated separately over the floor, the face and the top
  inputs: {surface: circle, x_g: [-60 m, 0 m, 0 m, 100 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: 30 m, k: 10 tf/m^2,
    rho: 25 deg, gamma: 2 tf/m^3, x_w: [-60 m, 100 m], y_w: [20 m, 20 m], x_O: 5 m, y_O: 45 m, R: 50 m}
  expect:
    n: {value: 2.566685, rel: 0.005, ref: F 23}
- id: section-soft-layer-over-rock
  module: vnimi.section
  origin: computed
  note: the upper 15 m cannot stand, but no arc through the toe shows it
  inputs: {surface: toe, x_g: [-90 m, 0 m, 60 m, 150 m], y_g: [0 m, 0 m, 30 m, 30 m], y_top: [30 m, 15 m],
    k: [1 tf/m^2, 30 tf/m^2], rho: [12 deg, 35 deg], gamma: [1.8 tf/m^3, 2.5 tf/m^3], H_90: 4 m, rho_n: 20 deg}
  expect:
    n: {value: 4.888, rel: 0.005}
  warns: [clause 3.11]
