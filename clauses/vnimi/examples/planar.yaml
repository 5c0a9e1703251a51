- id: planar-vertical-face
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, sigma_t: 1.5 tf/m^2, k_cn: 5 tf/m^2, rho_cn: 18 deg,
    beta: 45 deg}
  expect:
    H_v: {value: 33.73224 m, rel: 0.0001, ref: F 8}
    a_v: {value: 5.489805 m, rel: 0.0001, ref: F 9}
    h_c: {value: 5.925221 m, rel: 0.0001}
    H_2: {value: 9.660818 m, rel: 0.0001}
- id: planar-undercut
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 35 deg,
    alpha: 60 deg}
  expect:
    H_3: {value: 26.66327 m, rel: 0.0001, ref: F 11}
    H_3_jointed: {value: 21.80813 m, rel: 0.0001, ref: F 12}
- id: planar-along-bedding
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 3 tf/m^2, rho_cn: 17 deg, sigma_av: 60 tf/m^2,
    beta: 32 deg, H: 150 m}
  expect:
    psi_cn: {value: 19.58203 deg, rel: 0.0001}
    H_4: {value: 58.31037 m, rel: 0.0001, ref: F 13}
    alpha_4: {value: 23.13556 deg, rel: 0.0001, ref: F 14}
- id: planar-plane-not-undercut
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 50 deg,
    alpha: 45 deg}
  get: [H_3]
  refuse: R 3.7a
- id: planar-no-crack
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 45 deg,
    sigma_t: 5 tf/m^2}
  expect:
    H_2: {value: 11.85044 m, rel: 0.0001, ref: R 3.6b}
- id: planar-plane-too-flat
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 15 deg,
    sigma_t: 1 tf/m^2}
  get: [H_2]
  refuse: R 3.6a
- id: planar-rock-fails-first
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 7 tf/m^2, rho_cn: 18 deg, beta: 25 deg,
    sigma_t: 1 tf/m^2}
  get: [H_2]
  refuse: R 3.6a
- id: planar-no-crack-depth
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 15 deg}
  get: [h_c]
  refuse: R 3.7a
- id: planar-vertical-contact
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 90 deg}
  get: [h_c]
  refuse: F 10
- id: planar-deep-crack
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 21 deg,
    alpha: 60 deg}
  get: [H_3]
  refuse: R 3.7b
- id: planar-angle-for-height
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 35 deg, H: 30 m}
  expect:
    alpha_3: {value: 52.32925 deg, rel: 0.0001, ref: F 12}
- id: planar-lower-than-the-crack
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 35 deg, H: 5 m}
  get: [alpha_3]
  refuse: F 12
- id: planar-capped-by-scheme-iv
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 35 deg,
    alpha: 40 deg, sigma_av: 60 tf/m^2, jointed: false}
  expect:
    H_3_adopted: {value: 60.23435 m, rel: 0.0001, ref: R 3.7c}
- id: planar-no-cap
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 35 deg,
    alpha: 40 deg, sigma_av: 10 tf/m^2, jointed: true}
  expect:
    H_3_adopted: {value: 91.81212 m, rel: 0.0001, ref: R 3.7c}
- id: planar-beds-too-flat
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, beta: 20 deg,
    sigma_av: 60 tf/m^2}
  get: [H_4]
  refuse: R 3.8
- id: planar-low-face
  module: vnimi.planar
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg, gamma: 2.5 tf/m^3, k_cn: 5 tf/m^2, rho_cn: 18 deg, H: 20 m,
    sigma_av: 60 tf/m^2}
  get: [alpha_4]
  refuse: F 14
