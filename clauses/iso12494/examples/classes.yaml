- id: class-g4
  module: iso12494.classes
  origin: computed
  inputs: {ice_class: G4}
  expect:
    X: {value: 4, rel: 1.0e-06}
    glazed: {value: true}

- id: class-r10
  module: iso12494.classes
  origin: computed
  inputs: {ice_class: R10}
  expect:
    X: {value: 10, rel: 1.0e-06}
    glazed: {value: false}
