- id: curtain-tables-15-17
  module: wind1978.gust_curtain
  origin: printed
  note: main tables 15, 16, 17
  inputs: {L: 120 m, H: 80 m, s: 4}
  expect:
    nu_L: {value: 0.55, abs: 0.01, ref: F П2.76}
    nu_1: {value: 0.42, abs: 0.01, ref: F П2.82}
    nu_2: {value: 2.17, abs: 0.02, ref: F П2.88}
- id: gust-loads
  module: wind1978.gust_curtain
  origin: computed
  inputs: {L: 200 m, H: 40 m, s: 6, q_c: 12 N/m, q_H: 30 Pa, m: 0.48}
  expect:
    q_wire: {value: 2.739004 N/m, rel: 0.0001, ref: F П2.77}
    q_curtain: {value: 5.529123 Pa, rel: 0.0001, ref: F П2.83}
    q_wires: {value: 18.09796 N/m, rel: 0.0001, ref: F П2.88}
- id: one-wire
  module: wind1978.gust_curtain
  origin: computed
  inputs: {L: 50 m, H: 100 m, s: 1}
  expect:
    nu_2: {value: 0.6370915, rel: 0.0001}
- id: chain-of-masts
  module: wind1978.gust_curtain
  origin: computed
  note: nu_c is made up
  inputs: {q_c: 40 N/m, m: 0.5, nu_c: 0.6}
  expect:
    q_chain: {value: 12 N/m, rel: 1.0e-05}
- id: factor-is-asked-for
  module: wind1978.gust_curtain
  origin: computed
  inputs: {q_c: 40 N/m, m: 0.5}
  get: [q_chain]
  refuse: F П2.94-96
