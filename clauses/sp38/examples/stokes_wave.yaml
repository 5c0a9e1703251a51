- id: stokes-wave-crest
  module: sp38.stokes_wave
  origin: computed
  inputs: {h: 5 m, lambda: 75 m, d: 15 m}
  expect:
    stokes_applies: {value: true}
    eta_crest: {value: 2.985167 m, rel: 1.0e-05}
- id: stokes-wave-too-shallow
  module: sp38.stokes_wave
  origin: computed
  inputs: {h: 3 m, lambda: 80 m, d: 6 m}
  expect:
    stokes_applies: {value: false}
- id: stokes-wave-no-crest
  module: sp38.stokes_wave
  origin: computed
  inputs: {h: 3 m, lambda: 80 m, d: 6 m}
  get: [eta_crest]
  refuse: C Е.2
