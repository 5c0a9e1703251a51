which rule applies:
  clauses: |
    input n: integer >= 0
    input special: bool = false
    [F 1] x = 1 when n < 5
    [F 2] x = 2 when 4 <= n <= 8
    [F 3] x = 3 when n = 1 or n = 2 overrides [F 1]
    [F 4] x = 4 when special and n < 2 overrides [F 3]
  runs:
    - {inputs: {n: 0}, values: {x: 1}, refs: {x: F 1}}
    - {inputs: {n: 1}, values: {x: 3}, refs: {x: F 3}}
    - {inputs: {n: 0, special: yes}, values: {x: 4}}
    - {inputs: {n: 4}, refused: {x: [invalid, F 1, "[F 1]", "[F 2]"]}}
    - {inputs: {n: 9}, refused: {x: [not_applicable, F 1, n = 9]}, status: 3}
    - {inputs: {n: 2.5}, refused: {x: [invalid, null, whole]}}
    - {inputs: {n: -1}, refused: {x: [invalid, null, ">= 0"]}}
    - {inputs: {x: 7}, values: {x: 7}, refs: {x: null}}
an input with rules, and a lost chart:
  clauses: |
    input scheme: A | C
    input b: mm
    input F: kN
    [F 1] F = 2 kN when scheme is A
    [C 5] input K: number read at b / 2
    y = K * F
  runs:
    - {inputs: {scheme: A, K: 3}, values: {y: 6}}
    - {inputs: {scheme: C, b: 1 m}, refused: {y: [missing, C 5, F is missing, chart 5, b / 2 = 500 mm]}}
limits:
  clauses: |
    input x: number
    input pad: bool = false
    input w: number
    [R 0] require w < 10 for w
    clause 1
      [R 1] require a > 0
      [R 2] require b < 9
      a = x - 1
      b = x + 1
    clause 1.1
      c = 2 * x
    clause 2
      [R 3] require x < 3 for d when pad "Use a thinner pad"
      d = x
      [F 4] e = w provided w != 5
  runs:
    - {inputs: {x: 4}, values: {a: 3, b: 5, c: 8, d: 4}}
    - {inputs: {x: 1}, values: {d: 1}, refused: {a: [out_of_scope, R 1], b: [out_of_scope, R 1], c: [out_of_scope, R 1]}}
    - {inputs: {x: 4, pad: true}, refused: {d: [out_of_scope, R 3, thinner pad]}}
    - {inputs: {w: 5}, refused: {e: [out_of_scope, F 4]}}
    - {inputs: {w: 11}, refused: {e: [out_of_scope, R 0]}}
checks and warnings:
  clauses: |
    input F: kN
    input H: m
    [F 1] check strong: F <= 4 kN
    check heavy: F >= 1 kN and F < 10 kN
    warn if F > 3 kN for strong "Near the limit"
    warn if H > 100 m for heavy "Too high"
  runs:
    - {inputs: {F: 3 kN, H: 1 m}, values: {strong: true, heavy: true}, utilisation: {strong: 0.75, heavy: 0.33333333}, status: 0}
    - {inputs: {F: 5 kN}, values: {strong: false, heavy: true}, warned: [Near the limit, "not checked (H is missing)"], status: 1}
branches over several lines:
  clauses: |
    input x: number
    kind: low | high = low if x < 0; high otherwise
    y =
        1          if x > 10
                      and x < 20
        -x         if x < 0
        (x + 1)    if kind is not low and x is 1 | 2
        2 *
          x        otherwise
  runs:
    - {inputs: {x: 15}, values: {y: 1, kind: high}}
    - {inputs: {x: -3}, values: {y: 3, kind: low}}
    - {inputs: {x: 2}, values: {y: 3}}
    - {inputs: {x: 5}, values: {y: 10}}
functions and their refs:
  clauses: |
    input x: m
    input unused: m
    [C 1] function half(x: m, y: m): m = x / 2 if x > 0; z otherwise where z = y provided x < 9 m
    function twice(x: m) = 2 * x
    [F 1] a = half(x, unused)
    [F 2] b = twice(x)
    [F 3] c = 2 * half(x, unused)
    d = b
    e = exists(a)
  runs:
    - {inputs: {x: 4 m}, values: {a: 2, b: 8, c: 4, d: 8, e: true}, refs: {a: C 1, b: F 2, c: F 3, d: F 2}}
    - {inputs: {x: 10 m}, values: {e: false}, refused: {a: [out_of_scope, C 1]}}
    - {inputs: {x: -1 m}, refused: {a: [missing, null, unused], e: [missing, null]}}
evaluating again:
  clauses: |
    input a: number > 0
    input b: number
    [R 1] require a < 10 for square
    square = a^2
    cube = b^3
    total = square + cube
    other = total with (a = 2 * a)
    nested = other with (b = 0)
    swapped = total with (a = b, b = a)
    [F 9] negative = total with (a = -1)
  runs:
    - {inputs: {a: 3, b: 2}, values: {total: 17, other: 44, nested: 36, swapped: 31}, refused: {negative: [out_of_scope, F 9]}}
    - {inputs: {a: 6, b: 2}, values: {total: 44}, refused: {other: [out_of_scope, R 1]}}
    - {inputs: {a: 3, cube: 1}, values: {other: 37}}
    - {inputs: {a: 3, b: 2, square: 100}, values: {total: 108, other: 44}, warned: [square is given]}
reuse:
  files:
    base.clause: |
      input r: m
      input h: m = 1 m
      input shape: round | square
      [F 1] A = pi * r^2 when shape is round
      [F 2] A = 4 * r^2 when shape is square
      [R 1] require r < 5 m for A
      V = A * h
      other = 1
      function ramp(top: number) = integral(u for u from 0 to top)
  clauses: |
    use base (V, ramp)
    use base as big with (r = 2 * r, shape = square)
    other = 2
    u = 5 m
    [F 3] A = 0 when r = 0 m overrides [F 1], [F 2]
    W = big.V + V
    q = ramp(2)
  rel: 1.0e-9
  runs:
    - {inputs: {r: 1 m, shape: square, h: 3 m}, values: {W: 28, other: 2, q: 2}}
    - {inputs: {r: 1 m, shape: square, big.h: 2 m}, values: {W: 36}}
    - {inputs: {r: 3 m, shape: square}, values: {V: 36}, refused: {W: [out_of_scope, R 1]}}
    - {inputs: {r: 0 m}, values: {A: 0}, refs: {A: F 3}}
what does not apply needs no input:
  clauses: |
    input k: A | B
    input limit: number
    [F 1] y = 1 when k is A
    check fine: y <= limit
  runs: [{inputs: {k: B}, refused: {fine: [not_applicable, F 1]}}]
a fault in a condition quotes the condition:
  clauses: |
    input x: number
    [F 1] a = 2 * x when 1 / x > 1
  runs: [{inputs: {x: 0}, refused: {a: [undefined, F 1, 1 / 0]}}]
