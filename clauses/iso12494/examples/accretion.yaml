- id: accretion-cloud
  module: iso12494.accretion
  origin: computed
  inputs: {mu: 1.7e-05 Pa*s, rho_a: 1.3 kg/m^3, particles: cloud, d: 20 um, D: 30 mm, v: 15 m/s, w: 0.6 g/m^3,
    t_a: -2 degC, h: 90 W/(m^2*K), e_a: 528 Pa, p: 90000 Pa}
  expect:
    K: {value: 1.3071895, rel: 1.0e-05, ref: F C.2}
    Re: {value: 22.941176, rel: 1.0e-05, ref: F C.4}
    phi: {value: 402.61765, rel: 1.0e-05, ref: F C.3}
    eta_1: {value: 0.34817793, rel: 1.0e-05}
    F: {value: 0.0031336013 kg/(m^2*s), rel: 1.0e-05}
    eta_3: {value: 0.44599438, rel: 1.0e-05, ref: F C.14}
    rate: {value: 0.15093741 kg/(m*hour), rel: 1.0e-05, ref: F C.1}

- id: accretion-heat-balance
  module: iso12494.accretion
  origin: computed
  inputs: {mu: 1.7e-05 Pa*s, rho_a: 1.3 kg/m^3, particles: cloud, d: 20 um, D: 30 mm, v: 15 m/s, w: 0.6 g/m^3,
    t_a: -2 degC, h: 90 W/(m^2*K), e_a: 528 Pa, p: 90000 Pa}
  expect:
    Q_f: {value: 345.423056 W/m^2, rel: 1.0e-06, ref: F C.8}
    Q_v: {value: 7.95895522 W/m^2, rel: 1.0e-06, ref: F C.9}
    Q_c: {value: 180 W/m^2, rel: 1.0e-06, ref: F C.10}
    Q_e: {value: 137.76155 W/m^2, rel: 1.0e-06, ref: F C.11}
    Q_l: {value: 26.4350609 W/m^2, rel: 1.0e-06, ref: F C.12}
    Q_s: {value: 9.1854 W/m^2, rel: 1.0e-06, ref: F C.13}

- id: accretion-dry-growth-in-light-wind
  module: iso12494.accretion
  origin: computed
  inputs: {mu: 1.7e-05 Pa*s, rho_a: 1.3 kg/m^3, particles: cloud, d: 20 um, D: 20 mm, v: 4 m/s, w: 0.6 g/m^3,
    t_a: -10 degC, h: 90 W/(m^2*K), e_a: 287 Pa, p: 90000 Pa}
  expect:
    phi: {value: 71.5764706, rel: 1.0e-06, ref: F C.3}
    eta_1: {value: 0.163050109, rel: 1.0e-06, ref: F C.5}
    eta_3: {value: 1, rel: 1.0e-06, ref: F C.14}
    rate: {value: 0.0281750589 kg/(m*hour), rel: 1.0e-06, ref: F C.1}

- id: accretion-warm-rain
  module: iso12494.accretion
  origin: computed
  inputs: {particles: rain, D: 30 mm, v: 15 m/s, w: 0.6 g/m^3, t_a: 2 degC, h: 90 W/(m^2*K), e_a: 700 Pa, p: 90000 Pa}
  expect:
    eta_1: {value: 1, rel: 1.0e-06, ref: R C.2.2}
    eta_2: {value: 1, rel: 1.0e-06, ref: R C.2.3}
    eta_3: {value: 0, rel: 1.0e-06, ref: F C.14}
    rate: {value: 0 kg/(m*hour), rel: 1.0e-06, ref: F C.1}

- id: accretion-wet-snow
  module: iso12494.accretion
  origin: computed
  inputs: {particles: wet_snow, D: 30 mm, v: 15 m/s, w: 0.6 g/m^3}
  expect:
    eta_1: {value: 1, rel: 1.0e-06, ref: R C.2.2}
    eta_2: {value: 0.0666666667, rel: 1.0e-06, ref: F C.6}
    eta_3: {value: 1, rel: 1.0e-06}
    rate: {value: 0.0648 kg/(m*hour), rel: 1.0e-06, ref: F C.1}

- id: accretion-dry-snow
  module: iso12494.accretion
  origin: computed
  inputs: {particles: dry_snow, D: 30 mm, v: 15 m/s, w: 0.6 g/m^3}
  expect:
    eta_2: {value: 0, rel: 1.0e-06, ref: R C.2.3}
    rate: {value: 0 kg/(m*hour), rel: 1.0e-06, ref: F C.1}

- id: accretion-density
  module: iso12494.accretion
  origin: computed
  inputs: {d: 20 um, v_0: 9 m/s, t_s: -8 degC}
  expect:
    R: {value: 11.25, rel: 1.0e-06, ref: F C.16}
    rho: {value: 0.733804772 g/cm^3, rel: 1.0e-06, ref: F C.15}
    rho_glaze: {value: 0.9 g/cm^3, rel: 1.0e-06, ref: R C.3a}
    rho_wet_snow: {value: 0.4 g/cm^3, rel: 1.0e-06, ref: R C.3a}

- id: accretion-twelve-hours
  module: iso12494.accretion
  origin: computed
  inputs: {mu: 1.7e-05 Pa*s, rho_a: 1.3 kg/m^3, particles: cloud, d: 20 um, D: 30 mm, v: 15 m/s, w: 0.6 g/m^3,
    gamma: 500 kg/m^3, duration: 12 hour}
  expect:
    m_end: {value: 3.61977189 kg/m, rel: 0.0001, ref: R C.3b}
    D_end: {value: 100.586646 mm, rel: 0.0001, ref: R C.3b}

- id: accretion-no-density
  module: iso12494.accretion
  origin: computed
  inputs: {d: 20 um, v_0: 0.1 m/s, t_s: -8 degC}
  get: [rho]
  refuse: F C.15

- id: accretion-wet-surface
  module: iso12494.accretion
  origin: computed
  inputs: {d: 20 um, v_0: 9 m/s, t_s: 0 degC}
  get: [rho]
  refuse: F C.16

- id: accretion-growth-in-rain
  module: iso12494.accretion
  origin: computed
  inputs: {mu: 1.7e-05 Pa*s, rho_a: 1.3 kg/m^3, particles: rain, d: 20 um, D: 30 mm, v: 15 m/s, w: 0.6 g/m^3,
    gamma: 500 kg/m^3, duration: 12 hour}
  get: [m_end]
  refuse: R C.3b

- id: accretion-small-droplets-miss
  module: iso12494.accretion
  origin: computed
  note: "K is 0.0098, so A is below 1e-11 and the fit falls below 0"
  inputs: {particles: cloud, d: 10 um, D: 200 mm, v: 3 m/s, mu: 1.7e-05 Pa*s, rho_a: 1.3 kg/m^3}
  warns: [clause C.4]
  expect:
    eta_1: {value: 0, abs: 1.0e-09, ref: F C.5}

- id: accretion-calm-air
  module: iso12494.accretion
  origin: computed
  note: with no wind no droplet reaches the cylinder
  inputs: {particles: cloud, v: 0 m/s, d: 20 um, D: 30 mm, w: 0.5 g/m^3, mu: 1.7e-5 Pa*s, rho_a: 1.3 kg/m^3,
    t_a: -5 degC, h: 90 W/(m^2*K), e_a: 400 Pa, p: 90000 Pa}
  expect:
    eta_1: 0
    rate: 0 kg/(m*hour)
