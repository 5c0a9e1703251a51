roots:
  rel: 1.0e-9
  clauses: |
    axis i
    input a: number over i
    [F 1] r = root(x^2 = a for x from 0 to 10)
    [F 2] two = root(x^2 = a for x from -10 to 10)
    low = first_root((x - 1) * (x - 2) * (x - a) = 0 for x from 0 to 10)
    high = last_root((x - 1) * (x - 2) * (x - a) = 0 for x from 0 to 10)
    open = root(ln(x - 0.123) = -a for x from 0 to 10)
    [F 3] jump = root((1 if x > a; -1 otherwise) = 0 for x from 0 to 10)
    [F 4] pole = root(1 / (x - a) = 0 for x from 0 to 10.5)
    spare = r if exists(r); 0 otherwise
  runs:
    - {inputs: {a: 4}, values: {r: 2, low: 1, high: 4, open: 0.14131563888873418},
       refused: {two: [undefined, F 2, several], jump: [undefined, F 3, jump], pole: [undefined, F 4]}}
    - {inputs: {a: [4, 9, 0.25]}, values: {r: [2, 3, 0.5], low: [1, 1, 0.25], high: [4, 9, 2]}}
    - {inputs: {a: 100}, values: {r: 10}}
    - {inputs: {a: [4, -1]}, values: {spare: [2, 0]}, refused: {r: [undefined, F 1, no root, (i 2)]}}
    - {refused: {r: [missing, null, a is missing]}}
integrals:
  rel: 1.0e-6
  clauses: |
    axis i
    input a: number over i
    A: m^2 = integral(a * x for x from 0 to 2 m)
    kink = integral(abs(x - a) for x from 0 to 4)
    step = integral((1 if x > a; 0 otherwise) for x from 0 to 4)
    singular = integral(1 / sqrt(x) for x from 0 to a)
    bell = integral(exp(-x^2) for x from -infinity to infinity)
    tail = integral(x^(-5/3) for x from a to infinity)
    fine = integral(exp(-x / 1e-6) for x from 0 to infinity)
    peak = integral(0.001 / (0.001^2 + (x - 0.3)^2) for x from 0 to infinity)
    nested = integral(integral(x * y for y from 0 to x) for x from 0 to a)
    tiny = integral(exp(-720 / x) for x from 0 to 1) + 1
    back = integral(1 for x from a to 0)
    [F 1] diverges = integral(1 / x for x from 0 to 1)
    [F 2] hole = integral(sqrt(abs(x - 2) - 0.5) for x from 0 to 4)
  runs:
    - inputs: {a: 1}
      values: {A: 2, kink: 5, step: 3, singular: 2, bell: 1.7724538509, tail: 1.5, fine: 1.0e-6, peak: 3.138259333,
               nested: 0.125, tiny: 1, back: -1}
      refused: {diverges: [undefined, F 1, converge], hole: [undefined, F 2]}
    - {inputs: {a: [1, 2.7]}, values: {A: [2, 5.4], kink: [5, 4.49], step: [3, 1.3], nested: [0.125, 6.6430125]}}
searches:
  rel: 1.0e-4
  clauses: |
    axis i
    input a: number over i
    input x: number
    [R 1] require x > 1 for y
    y = (x - a)^2 + 1
    [F 1] least = minimum(y for x from -5 to 5)
    where = winner(least, x)
    [F 2] none = minimum(y for x from -5 to 0)
    two = maximum(exp(-(u - 1)^2) + 2 * exp(-50 * (u - 4)^2) for u from 0 to 5)
    bowl = minimum((p - 1)^2 + 10 * (q - p)^2 + (r - a)^2 + 3 for p from -2 to 2, q from -2 to p + 1, r from 0 to 5)
    q = winner(bowl, q)
    level = root(minimum((u - 1)^2 + h * u for u from -5 to 5) = 0.75 for h from 0 to 2)
  runs:
    - {inputs: {a: 3}, values: {least: 1, where: 3, two: 2.000123, bowl: 3, q: 1, level: 1},
       refused: {none: [undefined, F 2, no trial, "[R 1]"]}}
    - {inputs: {a: [3, -1]}, values: {least: [1, 5], where: [3, 1], bowl: [3, 4]}}
    - {refused: {least: [missing, null, a is missing]}}
a differential equation:
  rel: 1.0e-7
  clauses: |
    axis i
    input k: 1/s over i
    y: kg = ode(-k * m for m from 2 kg, t from 0 to 1 s)
    z = ode(2 * t for u from 0, t from 1 to 3)
    [F 1] blows = ode(u^2 for u from 1, t from 0 to 2)
  runs:
    - {inputs: {k: 1 1/s}, values: {y: 0.7357588823, z: 8}, refused: {blows: [undefined, F 1]}}
    - {inputs: {k: [1 1/s, 0 1/s]}, values: {y: [0.7357588823, 2]}}
too large:
  clauses: |
    axis i = 100000
    axis j like i
    [F 1] big = sum(i * j over i, j)
    [F 2] long = sum(k for k from 1 to 1e12)
  runs: [{refused: {big: [undefined, F 1, limit], long: [undefined, F 2, limit]}}]
a pole is no minimum:
  rel: 1.0e-6
  clauses: |
    [F 1] pole = minimum(1 / x for x from -1 to 1)
    [F 2] end = maximum(1 / x for x from 0 to 1)
    [F 3] slow = minimum(ln(x) for x from 0 to 1)
    [F 4] plane = maximum(1 / ((x - 0.31)^2 + (y - 0.47)^2) for x from 0 to 1, y from 0 to 1)
    resonance = maximum(1 / ((x - 0.31)^2 + 1e-6) for x from 0 to 1)
    ledge = minimum((x - 100 if x > 0.93; 0 otherwise) for x from 0 to 1)
  runs:
    - values: {resonance: 1.0e+6, ledge: -99.07}
      refused: {pole: [undefined, F 1], end: [undefined, F 2], slow: [undefined, F 3], plane: [undefined, F 4]}
