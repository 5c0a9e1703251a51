- id: common-crack-depth
  module: vnimi.common
  origin: printed
  note: The wall of X 3.9
  inputs: {k_n: 40 tf/m^2, rho_n: 26 deg, gamma: 2.5 tf/m^3}
  expect:
    H_90: {value: 51.2 m, abs: 0.05 m, ref: F 6}
- id: common-slip-stress
  module: vnimi.common
  origin: computed
  inputs: {k_n: 20 tf/m^2, rho_n: 25 deg}
  expect:
    sigma_0: {value: 62.78742 tf/m^2, rel: 0.0001, ref: F 5}
    eps: {value: 32.5 deg, rel: 0.0001}
    omega: {value: 57.5 deg, rel: 0.0001}
