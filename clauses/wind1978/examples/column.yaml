- id: on-soil
  module: wind1978.column
  origin: computed
  note: The period and mode come from beam finite elements.
  inputs:
    region: 3
    terrain: open
    kind: tall
    damping: steel
    h: [8 m, 8 m, 8 m, 8 m, 8 m, 8 m]
    d: 2.6 m
    EJ: 20000000 kN*m^2
    mu_0: 2.4 t/m
    base: soil
    R_soil: 0.25 MPa
    J_f: 200 m^4
  expect:
    T: {value: 1.491006 s, rel: 1.0e-05, ref: F П2.178}
    c_x: {value: [0.7, 0.7, 0.7, 0.7, 0.7, 0.7], rel: 1.0e-05, ref: C П1.13}
    Q_c: {value: [10.41768 kN, 9.76248 kN, 8.97624 kN, 8.19 kN, 6.8796 kN, 6.552 kN], rel: 1.0e-05, ref: F 5}
    Q_d: {value: [8.324879 kN, 6.235475 kN, 4.232363 kN, 2.440486 kN, 1.022033 kN, 0.1610394 kN], rel: 1.0e-05,
        ref: F 9}
    Q_p: {value: [24.36533 kN, 20.79734 kN, 17.17118 kN, 13.81963 kN, 10.27212 kN, 8.726951 kN], rel: 1.0e-05}
    M_base: {value: 2736.138 kN*m, rel: 1.0e-05}
- id: slim-and-fixed
  module: wind1978.column
  origin: computed
  note: The period and mode come from beam finite elements, on the stiff spring that gives the guide's 1.875.
  inputs:
    region: 3
    terrain: suburban
    kind: tall
    damping: steel
    h: [6 m, 6 m, 6 m, 6 m]
    d: 0.8 m
    EJ: 500000 kN*m^2
    mu_0: 0.3 t/m
    base: fixed
  expect:
    T: {value: 0.7973985 s, rel: 1.0e-05, ref: F П2.178}
    c_x: {value: [0.5572099, 0.5412692, 0.5257678, 0.5257678], rel: 1.0e-05, ref: C П1.13}
    Q_c: {value: [1.10127 kN, 0.9060846 kN, 0.7381779 kN, 0.7381779 kN], rel: 1.0e-05, ref: F 5}
    Q_d: {value: [1.165678 kN, 0.6939627 kN, 0.2884 kN, 0.03647816 kN], rel: 1.0e-05, ref: F 9}
    Q_p: {value: [2.947032 kN, 2.080062 kN, 1.334551 kN, 1.007053 kN], rel: 1.0e-05}
    M_base: {value: 108.1207 kN*m, rel: 1.0e-05}
