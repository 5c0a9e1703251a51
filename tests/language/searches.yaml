one variable:
  rel: 1.0e-6
  clauses: |
    axis i
    input a: number over i
    smooth = minimum(exp(x) - a * x for x from -20 to 30)
    at_smooth = winner(smooth, x)
    kink = minimum(max(a - x, 50 * (x - a)) + 1 for x from 0 to 10)
    at_kink = winner(kink, x)
    edge = maximum((x if x^2 <= a) for x from 0 to 10)
    low_end = minimum(x + a for x from 1 to 2)
    beside_the_end = minimum((x - 0.001 * a)^2 for x from 0 to 1)
    at_beside = winner(beside_the_end, x)
    level = minimum(a + 0 * x for x from 0 to 1)
    no_width = minimum(x^2 for x from a to a)
  runs:
    - {inputs: {a: 2}, values: {smooth: 0.6137056, at_smooth: 0.6931472, kink: 1, at_kink: 2, edge: 1.4142136,
       low_end: 3, at_beside: 0.002, level: 2, no_width: 4}}
    - {inputs: {a: [2, 7]}, values: {at_smooth: [0.6931472, 1.9459101], at_kink: [2, 7], edge: [1.4142136, 2.6457513],
       level: [2, 7]}}
several variables:
  rel: 1.0e-4
  clauses: |
    axis i
    input a: number over i
    valley = minimum(1 + (a - x)^2 + 1000 * (y - x^2)^2 for x from -3 to 3, y from -1 to 5)
    at_valley = winner(valley, x)
    ball = maximum((x + 2 * y + 2 * z if x^2 + y^2 + z^2 <= a^2) for x from -3 to 3, y from -3 to 3, z from -3 to 3)
    # The lowest place is the tip of a thin, slanting wedge of admissible trials.
    wedge = minimum((x + y if abs(y - x) <= 0.05 * (x - a)) for x from 0 to 20, y from 0 to 20)
    face = minimum((x - a)^2 + y + (z - x)^2 for x from 0 to 3, y from 1 to 2, z from 0 to 3)
    idle = minimum(1 + (x - a)^2 + y * z for x from 0 to 3, y from 0 to 0, z from 0 to 1)
    two_dips = minimum(-exp(-x^2 - y^2) - 2 * exp(-20 * ((x - 4.1)^2 + (y - 4.1)^2)) for x from -5 to 5, y from -5 to 5)
  runs:
    - {inputs: {a: 1.3}, values: {valley: 1, at_valley: 1.3, ball: 3.9, wedge: 2.6, face: 1, idle: 1, two_dips: -2}}
    - {inputs: {a: [1.3, 2]}, values: {at_valley: [1.3, 2], ball: [3.9, 6], wedge: [2.6, 4], face: [1, 1]}}
