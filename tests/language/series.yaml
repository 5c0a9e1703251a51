sums and their kin:
  clauses: |
    axis i
    input x: m over i
    input w: number over i
    s = sum(x * w)
    p = product(w)
    m = mean(x)
    top = max(x)
    at = argmax(x)
    there = w[argmin(x)]
    n = count(x > 1 m)
    some = any(x > 2 m)
    every = all(x > 2 m)
    big = sum(1 m^2 / (x - 1 m) if x > 1 m)
    [F 1] late = last(x if w < 2)
    up = running_sum(x)
    down = running_sum_back(x)
    before = previous(x, 0)
    [F 2] next = x[i + 1]
    safe = x[i + 1] if i < count(x > 0); 0 otherwise
  runs:
    - inputs: {x: [2 m, 3 m, 1 m], w: [1, 2, 4]}
      values: {s: 12, p: 8, m: 2, top: 3, at: 2, there: 4, n: 2, some: true, every: false, big: 1.5, late: 2,
               up: [2, 5, 6], down: [6, 4, 1], before: [0, 2, 3], safe: [3, 1, 0]}
      refused: {next: [undefined, F 2, no element 4]}
    - {inputs: {x: [2 m, 3 m, 1 m], w: 2}, values: {s: 12, p: 8}, refused: {late: [not_applicable, F 1]}}
    - {inputs: {x: 2 m, w: 3}, values: {s: 6, up: 2, before: 0}}
    - {inputs: {x: [2 m], w: 3}, values: {s: 6, up: [2]}}
    - {inputs: {w: [1, 2]}, refused: {there: [missing, null, x is missing]}}
    - {inputs: {x: [2 m, null], w: 1}, refused: {s: [missing, null, (i 2)]}}
generated axes, lists and counting:
  clauses: |
    input N: number
    axis layer = N
    axis point = 3
    z = (layer - 0.5) / N
    one: number over layer = 1
    p: kPa over point = [0, N * 1 kPa, 500 Pa]
    triangle = sum(j for j from 1 to layer)
    pairs = sum(j * k for j from 1 to N, k from 1 to j)
    least = first(j if j^2 > 10 for j from 1 to 9)
    total = sum(one)
  runs:
    - {inputs: {N: 4}, values: {z: [0.125, 0.375, 0.625, 0.875], one: [1, 1, 1, 1], p: [0, 4, 0.5], triangle: [1, 3, 6, 10],
                                pairs: 65, least: 4, total: 4}}
    - {inputs: {N: 2, one: [2, 3]}, values: {total: 5}}
    - {inputs: {N: 3, one: [2, 3]}, refused: {total: [invalid, null, has 2 elements]}}
    - {inputs: {N: 2.5}, refused: {z: [out_of_scope, null, comes out as 2.5]}}
    - {inputs: {N: 1.0e+9}, refused: {z: [out_of_scope, null, "1000000"]}}
rules and limits hold for each element:
  clauses: |
    axis i
    input x: number over i
    input spare: number
    [R 1] require x < 5 for small
    small = 2 * x
    [F 1] y = small when x < 5
    [F 2] y = -x when 5 <= x < 100
    [F 3] y = spare when x >= 100
    [R 2] require x > 0 for total
    total = sum(y)
    check low: x <= 4
  runs:
    - {inputs: {x: [1, 8]}, values: {y: [2, -8], total: -6, low: [true, false]}, utilisation: {low: 2},
       refused: {small: [out_of_scope, R 1, (i 2)]}}
    - {inputs: {x: [1, -1]}, values: {y: [2, -2]}, refused: {total: [out_of_scope, R 2]}}
    - {inputs: {x: [1, 100]}, refused: {y: [missing, null, spare]}}
matrices:
  clauses: |
    axis i
    axis j like i
    input x: number over i
    input K: number over i, j
    outer: number over i, j = x * x[j]^2
    turned: number over i, j = outer[j, i]
    Kx = sum(K * x[j] over j)
    whole = sum(outer over i, j)
    [F 1] values = eigenvalues(K over i, j)
    vectors: number over i, j = eigenvectors(K over i, j)
  runs:
    - {inputs: {x: [1, 2], K: [[1, 2], [3, 4]]}, values: {outer: [[1, 4], [2, 8]], turned: [[1, 2], [4, 8]], Kx: [5, 11], whole: 15},
       refused: {values: [undefined, F 1, symmetric]}}
    - {inputs: {K: [[52, -36], [-36, 73]]}, values: {values: [25, 100], vectors: [[0.8, -0.6], [0.6, 0.8]]}}
recurrence:
  rel: 1.0e-9
  clauses: |
    axis hour
    input gain: number over hour
    M: number over hour = 0 if gain < 0; previous(M, 0) + gain otherwise
    [F 1] R: number over hour = root(r^2 = previous(R, 3) + gain for r from 0 to 100)
  runs:
    - {inputs: {gain: [1, 2, -1, 4]}, values: {M: [1, 3, 0, 4], R: [2, 2, 1, 2.23606797749979]}}
    - {inputs: {gain: [1, -5, 1]}, refused: {R: [undefined, F 1, no root, "(hour 2, 3)"]}}
polylines:
  clauses: |
    axis point
    axis place
    input xs: m over point
    input ys: kPa over point
    input x: m over place
    [F 1] y = interpolate(x, xs, ys)
    k: kPa/m = slope(x, xs, ys)
    [F 2] whole: kN/m = area(xs, ys)
    part: kN/m = area(xs, ys, 1 m, x)
    halfway = interpolate(xs / 2, xs, ys)
  runs:
    - {inputs: {xs: [0 m, 2 m, 4 m], ys: [0 kPa, 4 kPa, 2 kPa], x: [1 m, 2 m, 3 m]},
       values: {y: [2, 4, 3], k: [2, 2, -1], whole: 10, part: [0, 3, 6.5], halfway: [0, 2, 4]}}
    - {inputs: {xs: [0 m, 2 m, 2 m, 4 m], ys: [0 kPa, 0 kPa, 2 kPa, 2 kPa], x: 3 m}, values: {y: 2, whole: 4}}
    - {inputs: {xs: [0 m, 2 m], ys: 1 kPa, x: 3 m}, refused: {y: [out_of_scope, F 1, 3 m]}}
    - {inputs: {xs: [2 m, 0 m], ys: 1 kPa}, refused: {whole: [undefined, F 2, rising]}}
for each element of an axis that the work sums over:
  clauses: |
    axis i
    input z: number over i
    input level: number = 0
    function above(h: number) = sum(z - h if z > h)
    M = above(z)
    moment = sum(z - level if z > level)
    again = moment with (level = z)
    reach = root(moment = z for level from -9 to 9)
    inline = root(sum(z - h if z > h) = z for h from -9 to 9)
    spread = minimum(sum((z - h)^2) + 6 * z * h for h from -9 to 9)
    centre = round(3 * winner(spread, h), 0.001)
    below = integral(sum(z * h) for h from 0 to z)
    double = 2 * z
    top = double with (z = 10)
  rel: 1.0e-6
  runs:
    - inputs: {z: [1, 2, 4]}
      values: {M: [4, 2, 0], again: [4, 2, 0], reach: [3, 2, 1], inline: [3, 2, 1], top: 20, below: [3.5, 14, 56],
               spread: [15.6666667, 20.6666667, 12.6666667], centre: [4, 1, -5]}
a copy for each element:
  files:
    bar.clause: |
      axis part
      input w: number
      input h: number over part
      m = w^2 if w < 3; w otherwise
      H = sum(h)
  clauses: |
    axis row
    input w: number over row
    use bar as one with (w)
    use bar as all with (part = row, h = w)
    total = sum(one.m) + all.H
  runs: [{inputs: {w: [2, 5]}, values: {total: 16}}]
a list with a bad element keeps its length:
  clauses: |
    axis i
    input h: m over i
    input w: number over i
    weights = sum(w)
    total = sum(w * h)
  runs: [{inputs: {h: [1 m, 2 kN, 3 m], w: 2}, values: {weights: 6}, refused: {total: [invalid, null, element 2]}}]
