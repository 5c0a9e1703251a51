- id: benches-wall-angle
  module: vnimi.benches
  origin: computed
  inputs: {h: [15 m, 15 m, 30 m, 30 m], a: [8 m, 12 m, 10 m, 0 m], delta: [60 deg, 65 deg, 70 deg, 70 deg]}
  expect:
    alpha: {value: 53.13292 deg, rel: 0.0001, ref: F 36}
- id: benches-capped-by-strength
  module: vnimi.benches
  origin: computed
  inputs: {h: [15 m, 15 m], a: [8 m, 0 m], delta: [80 deg, 90 deg], alpha_strength: 50 deg, material: hard}
  expect:
    alpha: {value: 70.46378 deg, rel: 0.0001, ref: F 36}
    alpha_adopted: {value: 50 deg, rel: 0.0001}
    delta_max: {value: 75 deg, rel: 0.0001, ref: R 4.2}
- id: benches-weak-plane
  module: vnimi.benches
  origin: computed
  inputs: {material: medium, beta: 48 deg, rho_c: 20 deg}
  expect:
    delta_max: {value: 48 deg, rel: 0.0001, ref: R 4.5}
- id: benches-harmless-plane
  module: vnimi.benches
  origin: computed
  inputs: {material: medium, beta: 15 deg, rho_c: 20 deg}
  expect:
    delta_max: {value: 60 deg, rel: 0.0001, ref: R 4.5}
- id: benches-sand
  module: vnimi.benches
  origin: computed
  inputs: {material: loose}
  expect:
    delta_max: {value: 35 deg, rel: 0.0001, ref: R 4.4}
- id: benches-weak-clay
  module: vnimi.benches
  origin: computed
  inputs: {material: weak_clay}
  get: [delta_max]
  refuse: R 4.3
- id: benches-first-guess
  module: vnimi.benches
  origin: printed
  inputs: {ground: medium_sound}
  expect:
    wall_from: {value: 38 deg, rel: 0.0001, ref: T 7}
    wall_to: {value: 45 deg, rel: 0.0001}
    working_from: {value: 60 deg, rel: 0.0001}
    working_to: {value: 75 deg, rel: 0.0001}
    final_from: {value: 50 deg, rel: 0.0001}
    final_to: {value: 55 deg, rel: 0.0001}
- id: benches-no-lower-guess
  module: vnimi.benches
  origin: computed
  inputs: {ground: hard_massive}
  get: [working_from]
  refuse: T 7
- id: benches-dump-guess
  module: vnimi.benches
  origin: printed
  inputs: {spoil: saturated}
  expect:
    dump_from: {value: 6 deg, rel: 0.0001, ref: T 7}
    dump_to: {value: 10 deg, rel: 0.0001}
    tier_from: {value: 20 deg, rel: 0.0001}
    tier_to: {value: 25 deg, rel: 0.0001}
- id: benches-building
  module: vnimi.benches
  origin: computed
  inputs: {n: 2.5}
  expect:
    may_build: {value: false, ref: R 6.2}
