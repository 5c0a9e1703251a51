- id: wind-to-runup-reservoir-dam
  module: sp38.wind_to_runup
  origin: computed
  inputs: {fetch_case: deep, V_w: 22 m/s, L: 8 km, t: 6 hour, ctg_phi: 3, cover: granular, r: 0.3 m, p_run: 1,
    alpha: 20 deg}
  expect:
    h_1: {value: 2.617245 m, rel: 1.0e-05}
    lambda_d: {value: 25.1083 m, rel: 1.0e-05}
    h_run: {value: 2.437082 m, rel: 1.0e-05, ref: F Д.1}
