- id: wind-to-armour-lake-shore
  module: sp38.wind_to_armour
  origin: computed
  inputs: {structure: shore_protection, structure_class: III, fetch_case: shallow, V_w: 22 m/s, L: 18 km, d: 5 m,
    element: stone, unsorted: false, ctg_phi: 2.5, rho_m: 2.65 t/m^3, rho: 1 t/m^3}
  expect:
    h: {value: 1.42091 m, rel: 1.0e-05}
    lambda: {value: 21.43198 m, rel: 1.0e-05}
    m: {value: 0.1273468 t, rel: 1.0e-05, ref: F В.2}
    D: {value: 0.451074 m, rel: 1.0e-05}
