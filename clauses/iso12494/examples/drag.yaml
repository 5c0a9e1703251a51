- id: drag-g2-100
  module: iso12494.drag
  origin: printed
  note: "as printed in table 10"
  inputs: {ice_class: G2, W: 100 mm, C_0: 0.75}
  expect:
    C_i: {value: 1.01, abs: 0.0051, ref: F A.16}

- id: drag-g4-2000
  module: iso12494.drag
  origin: printed
  note: "as printed in table 14"
  inputs: {ice_class: G4, W: 2000 mm, C_0: 2}
  expect:
    C_i: {value: 1.69, abs: 0.0051, ref: F A.17}

- id: drag-r3-300
  module: iso12494.drag
  origin: printed
  note: "as printed in table 16"
  inputs: {ice_class: R3, W: 300 mm, C_0: 1.25}
  expect:
    C_i: {value: 1.37, abs: 0.0051, ref: F A.18}

- id: drag-r8-1500
  module: iso12494.drag
  origin: printed
  note: "as printed in table 24"
  inputs: {ice_class: R8, W: 1500 mm, C_0: 0.5}
  expect:
    C_i: {value: 1.23, abs: 0.0051, ref: F A.19}

- id: drag-extreme-rime
  module: iso12494.drag
  origin: computed
  inputs: {ice_class: R10, W: 100 mm, C_0: 1.2}
  get: [C_i]
  refuse: T 16

- id: drag-glaze-5-m
  module: iso12494.drag
  origin: computed
  inputs: {ice_class: G2, W: 5 m, C_0: 0.75}
  expect:
    C_i: {value: 0.75, rel: 1.0e-06, ref: R 8.2.2}

- id: drag-rime-8-m
  module: iso12494.drag
  origin: computed
  inputs: {ice_class: R7, W: 8 m, C_0: 0.75}
  expect:
    C_i: {value: 0.75, rel: 1.0e-06, ref: R 8.2.3}

- id: drag-extreme-glaze
  module: iso12494.drag
  origin: computed
  inputs: {ice_class: G6, W: 100 mm, C_0: 0.75}
  get: [C_i]
  refuse: T 10

- id: drag-glaze-off-the-table
  module: iso12494.drag
  origin: computed
  inputs: {ice_class: G2, W: 100 mm, C_0: 0.4}
  get: [C_i]
  refuse: T 10

- id: drag-rime-off-the-table
  module: iso12494.drag
  origin: computed
  inputs: {ice_class: R2, W: 100 mm, C_0: 2.2}
  get: [C_i]
  refuse: T 16
