- id: site-class-and-height
  module: iso12494.site
  origin: computed
  inputs: {m_50: 3.4 kg/m, t_50: 20 mm, H: 80 m}
  expect:
    rime_class: {value: R5}
    glaze_class: {value: G2}
    K_h: {value: 2.2255409, rel: 1.0e-05, ref: F A.3}
    m_H: {value: 7.5668392 kg/m, rel: 1.0e-05}
    t_H: {value: 34.502939 mm, rel: 1.0e-05}

- id: site-on-class-edges
  module: iso12494.site
  origin: computed
  inputs: {m_50: 2.8 kg/m, t_50: 10 mm}
  expect:
    rime_class: {value: R4, ref: R 7.3}
    glaze_class: {value: G1, ref: R 7.3}

- id: site-extreme-and-high
  warns: [C 2]
  module: iso12494.site
  origin: computed
  inputs: {m_50: 60 kg/m, t_50: 55 mm, H: 150 m}
  expect:
    rime_class: {value: R10, ref: R 7.3}
    glaze_class: {value: G6, ref: R 7.3}
    K_h: {value: 4.48168907, rel: 1.0e-06, ref: F A.3}
    m_H: {value: 268.901344 kg/m, rel: 1.0e-06}
    t_H: {value: 130.522838 mm, rel: 1.0e-06}
