band edges:
  clauses: |
    axis i
    input t: mm over i
    [T 1] table f_y: MPa
        rows t: mm bands
        | [0, 16]  | 355 |
        | (16, 40] | 345 |
  runs:
    - {inputs: {t: 0 mm}, values: {f_y: 355}, refs: {f_y: T 1}}
    - {inputs: {t: 0.016 m}, values: {f_y: 355}}
    - {inputs: {t: 16.001 mm}, values: {f_y: 345}}
    - {inputs: {t: 40.001 mm}, refused: {f_y: [out_of_scope, T 1, 40.001 mm]}}
    - {inputs: {t: [0 mm, 16 mm, 16.001 mm, 40 mm]}, values: {f_y: [355, 355, 345, 345]}}
    - {inputs: {t: [1 mm, 41 mm]}, refused: {f_y: [out_of_scope, T 1, (i 2)]}}
ends, plateaus and scales:
  clauses: |
    axis i
    input x: number over i
    [T 1] table a: number
        columns x linear hold below extrapolate above
        | 1  | 2..3 | 5  |
        | 10 | 20   | 40 |
    [T 2] table b: number
        columns x log
        | 100 | 1 |
        | 2   | 0 |
    table c: number
        columns x linear
        cells log
        | <=0 | 20  |
        | 1   | 100 |
    table d: number
        columns x linear
        | 0 | 5 | infinity |
        | 0 | 1 | 2        |
  runs:
    - {inputs: {x: 10}, values: {a: 90, b: 1, c: 10, d: 1.5}}
    - {inputs: {x: 0}, values: {a: 10, c: 1, d: 0}, refused: {b: [out_of_scope, T 2]}}
    - {inputs: {x: [0, 1.5, 2.5, 4, 10]}, values: {a: [10, 15, 20, 30, 90], d: [0, 0.3, 0.5, 0.8, 1.5]}}
    - {inputs: {x: [1, 10, 100]}, values: {b: [0, 1, 2]}}
    - {inputs: {x: [-5, 10]}, values: {c: [1, 10]}}
several axes, results, holes and formulas:
  clauses: |
    axis i
    input kind: A | B | C over i
    input x: m over i
    input y: number
    input extra: kN
    [T 1] table F: kN, k: number
        rows kind
        rows x: m linear
        columns results
        columns y linear
        |      |   | F  |           | k |   |
        |      |   | 0  | 1         | 0 | 1 |
        | A, B | 0 | 0  | 10        | 1 | 2 |
        |      | 2 | 20 | 50*       | 3 | 4 |
        | C    | 0 | 1  | 2 * extra | 5 | 6 |
        |      | 2 | -  | -         | 7 | 8 |
  runs:
    - {inputs: {kind: B, x: 1 m, y: 0.5}, values: {F: 20, k: 2.5}}
    - {inputs: {kind: C, x: 0 m, y: 0}, values: {F: 1}}
    - {inputs: {kind: C, x: 0 m, y: 0.5, extra: 4 kN}, values: {F: 4.5}}
    - {inputs: {kind: C, x: 0 m, y: 0.5}, refused: {F: [missing, null, extra]}}
    - {inputs: {kind: C, x: 1 m, y: 0}, values: {k: 6}, refused: {F: [out_of_scope, T 1, empty cell]}}
    - {inputs: {kind: [A, C], x: [1 m, 0 m], y: 0}, values: {F: [10, 1]}}
    - {inputs: {kind: [A, C], x: [1 m, 0 m], y: 1, extra: 4 kN}, values: {F: [30, 8]}}
    - {inputs: {kind: [A, C], x: 1 m, y: 0}, refused: {F: [out_of_scope, T 1, (i 2)]}}
words, truths and files:
  files: {k.csv: "x;k\n2,0;0,5\n0;1,5\n"}
  clauses: |
    input x: number
    table grade: low | high, safe: bool
        rows x bands
        columns results
        |     | grade | safe  |
        | <1  | low   | true  |
        | >=1 | high  | false |
    table k: number
        rows x linear
        cells from "k.csv"
  runs:
    - {inputs: {x: 0.5}, values: {grade: low, safe: true, k: 1.25}}
    - {inputs: {x: 1}, values: {grade: high, safe: false, k: 1}}
