- id: breast-lines
  module: sp38.mooring_lines
  origin: computed
  inputs: {Q_tot: 1500 kN, l: [30 m, 42 m, 55 m], alpha: [85 deg, 70 deg, 60 deg], beta: [20 deg, 15 deg, 10 deg]}
  expect:
    N_breast: {value: [425.45531 kN, 313.41975 kN, 254.71848 kN], rel: 1.0e-05, ref: F Н.1}

- id: head-lines
  module: sp38.mooring_lines
  origin: computed
  inputs: {l: [60 m, 75 m], alpha: [25 deg, 35 deg], beta: [10 deg, 8 deg], N_tot: 420 kN}
  expect:
    N_long: {value: [560.6309 kN, 328.6417 kN], rel: 1.0e-06, ref: F Н.2}

- id: steep-head-line
  module: sp38.mooring_lines
  origin: computed
  inputs: {l: [60 m, 75 m], alpha: [25 deg, 55 deg], beta: [10 deg, 8 deg], N_tot: 420 kN}
  expect:
    N_long: {value: [560.6309 kN, 230.1174 kN], rel: 1.0e-06, ref: F Н.2}

- id: head-line-along-the-quay
  module: sp38.mooring_lines
  origin: computed
  inputs: {l: [60 m, 75 m], alpha: [0 deg, 35 deg], beta: [10 deg, 8 deg], N_tot: 420 kN}
  get: [N_long]
  refuse: F Н.2

- id: breast-line-along-the-quay
  module: sp38.mooring_lines
  origin: computed
  inputs: {l: [60 m, 75 m], alpha: [0 deg, 35 deg], beta: [10 deg, 8 deg], Q_tot: 900 kN}
  get: [N_breast]
  refuse: F Н.1
