temperature difference is no point:
  clauses: |
    input t: degC
    input dT: K
    growth = 1.2e-5 1/K * (t - 20 degC) * 10 m
    warmer: degC = t + dT
    frost = t < -5 degC
    bare = t / 20 taking t in degC
    kelvin = t taking t in K
    back: degC = 2 * t taking t in degC
  runs:
    - {inputs: {t: 30 °C, dT: 5 K}, values: {"growth:mm": 1.2, warmer: 35, frost: false, bare: 1.5, kelvin: 303.15, back: 60}}
    - {inputs: {t: 86 degF}, values: {"growth:mm": 1.2}}
    - {inputs: {t: 263.15 K}, values: {frost: true}}
    - {inputs: {t: 30 degC, dT: 5 degC}, refused: {warmer: [invalid, null, difference]}}
degrees and radians:
  clauses: |
    input alpha: deg
    a = sin(30 deg)
    arc: mm = 100 mm * radians(asin(0.5))
    b = cos(alpha)
    [F 1] c = tan(alpha)
  runs:
    - {values: {a: 0.5, arc: 52.35987755982989}}
    - {inputs: {alpha: 90 deg}, values: {b: 0}, refused: {c: [undefined, F 1]}}
    - {inputs: {alpha: 30}, refused: {b: [invalid, null, no unit]}}
tonne and tonne-force:
  clauses: |
    input F: kN
    a: kN = 1 tf
    b: MPa = 1 kgf/cm^2
    c = 2 * F
  runs:
    - {values: {a: 9.80665, b: 0.0980665}}
    - {inputs: {F: 1 t}, refused: {c: [invalid, null, tf]}}
    - {inputs: {F: 1 ton}, refused: {c: [invalid, null, ton]}}
unit spellings:
  clauses: |
    a: kN*m = 5 kNm + 5 kN·m + 5 кН·м
    b = 1 MPa / 1 mPa
    c = 1 m / 10 cm + 2
    d = 10 m / 2 m
    e: m^2 = 3 m^2
  runs: [{values: {a: 15, b: 1.0e+9, c: 12, d: 5, e: 3}}]
rounding:
  clauses: |
    a: mm = ceil(0.0123 m, 1 mm)
    b = round(2.5)
    c = round(-2.5)
    d = round(2.675, 0.01)
    e = ceil(2.1 / 0.3)
    f = floor(0.3 / 0.1)
    g = floor(1e10)
  runs: [{values: {a: 13, b: 3, c: -3, d: 2.68, e: 7, f: 3, g: 1.0e+10}}]
empirical formula:
  clauses: |
    input f: MPa
    input alpha: deg
    E: MPa = 4700 * sqrt(f) taking f in MPa
    part: kN = (0.001 * alpha + 0.02) * f * 1 cm^2 taking alpha in deg
  runs:
    - {inputs: {f: 25 MPa, alpha: 30 deg}, values: {E: 23500, part: 0.125}}
    - {inputs: {f: 25000 kPa}, values: {E: 23500}}
names that are units, keywords or taken elsewhere:
  clauses: |
    t = 10 mm
    h = 2 m
    m = 3
    x = m * h / t
    e = 10
    y = e + exp(1)
    E = 1
    I = 2
    S = 3
    N = 4
    beta = 5
    gamma = 6
    lambda = 7
    index = 8
    iffy = 9
    order = 10
    notch = 11
    table = 12
    to = 13
    a_in = 1 in
    длина = 14
    z = E + I + S + N + beta + gamma + lambda + index + iffy + order + notch + table + to + длина
  runs: [{values: {x: 600, y: 12.718281828459045, z: 105, "a_in:mm": 25.4}}]
precedence:
  clauses: |
    a = -2^2
    b = 2*10^-2
    c = 2^3^2
    d = 6 / (1 / 2)
    e = 10 - (4 - 3)
    f = (-2)^2
    g = 2 * -3 - -1
  runs: [{values: {a: -4, b: 0.02, c: 512, d: 12, e: 9, f: 4, g: -5}}]
equality at a limit:
  clauses: |
    input x: number
    a = 9 mm <= 0.009 m and 0.009 m <= 9 mm
    b = x / 1.5 <= 1
    c = 0.1 + 0.2 = 0.3
    d = 0.1 + 0.2 > 0.3
    e = (0.1 + 0.2) - 0.3 > 0
  runs: [{inputs: {x: 1.5}, values: {a: true, b: true, c: true, d: false, e: false}}]
no simplification hides a domain error:
  clauses: |
    input x: number
    [F 1] a = x / x
    [F 2] b = sqrt(x - 4)^2
    [F 3] c = (-8)^(1/3)
    [F 4] d = 0 * ln(x)
    [F 5] e = max(1 / x, 0.25)
    [F 6] f = 1e200 * 1e200
    [F 7] g = 1 if 1 / x > 0; 2 otherwise
  runs:
    - inputs: {x: 0}
      refused: {a: [undefined, F 1, division], b: [undefined, F 2, root], c: [undefined, F 3], d: [undefined, F 4],
                e: [undefined, F 5], f: [undefined, F 6], g: [undefined, F 7]}
      status: 3
the untaken branch does not run:
  clauses: |
    axis i
    input x: number over i
    y = 0 if x = 0; 1 / x otherwise
    z = x != 0 and 1 / x < 1
  runs:
    - {inputs: {x: [0, 2]}, values: {y: [0, 0.5], z: [false, true]}}
    - {inputs: {x: 0}, values: {y: 0, z: false}}
missing is not zero:
  clauses: |
    input a: m "First"
    input b: m
    input c: m
    input far: bool
    total = a + b + (c if far; 0 otherwise)
  runs:
    - {inputs: {far: false}, refused: {total: [missing, null, "a is missing (First, m)", b is missing]}, status: 2}
    - {inputs: {far: false, a: 1 m, b: 2 m}, values: {total: 3}}
a range is not a cap:
  clauses: |
    input x: number
    [F 1] a = 2 * x
    [R 1] require a > 575 for a
    b = a + 1
  runs:
    - {inputs: {x: 100}, refused: {a: [out_of_scope, R 1, a = 200], b: [out_of_scope, R 1]}}
    - {inputs: {x: 300}, values: {b: 601}}
    - {inputs: {a: 200}, values: {b: 201}}
look-alike letters:
  clauses: |
    input c: m
    input scheme: A | B
    y = c if scheme is A
  runs: [{inputs: {с: 2 m, scheme: А}, values: {y: 2}}]
a per cent for a bare number:
  clauses: |
    input p: number
    input share: %
    y = p * share
  runs:
    - {inputs: {p: 4, share: 5 %}, values: {y: 0.2}}
    - {inputs: {p: 4 %, share: 5 %}, refused: {y: [invalid, null]}}
    - {inputs: {p: 4, share: 5}, refused: {y: [invalid, null]}}
per cent is a fraction:
  clauses: |
    input p: % <= 100 % = 5 %
    input G: kN
    gross = G * (1 + p)
    loss: % = 2 kN / G
    printed: kN = G * p / 100 taking p in %
    whole: % = round(p, 1 %)
    low = p <= 13 %
  runs: [{inputs: {p: 12.6 %, G: 50 kN}, values: {gross: 56.3, loss: 4, printed: 6.3, whole: 13, low: true}}]
an angle taken in degrees and converted:
  clauses: |
    input a: deg
    y: number = sin(a * 1 deg) + sin(pi * a / 180) + a / 30 taking a in deg
  runs: [{inputs: {a: 30 deg}, values: {y: 2}}]
commas that can only separate:
  clauses: |
    input x: number
    y = max(1,2) + min(x,10) + round(2.675,0.01) + max(x, min(1,2)) "As in (1,5, 2,5)"
  runs: [{inputs: {x: 3}, values: {y: 10.68}}]
floor and ceil of a difference that cancels:
  clauses: |
    input a: m
    input b: m
    up = ceil((a + b - 0.3 m) / 1 m)
    down = floor(0.3 m - a - b, 1 mm)
  runs:
    - {inputs: {a: 0.1 m, b: 0.2 m}, values: {up: 0, down: 0}}
    - {inputs: {a: 0.1 m, b: 0.2001 m}, values: {up: 1, "down:mm": -1}}
a check that fails shows no margin:
  clauses: |
    input a: kN
    input tied: bool
    check both: a <= 10 kN and tied
    check within: -2 kN <= a <= 2 kN
  runs:
    - {inputs: {a: 1 kN, tied: true}, values: {both: true, within: true}, utilisation: {both: 0.1, within: 0.5}}
    - {inputs: {a: -5 kN, tied: false}, values: {both: false, within: false}, utilisation: {both: null, within: null}}
    - {inputs: {a: 20 kN, tied: false}, values: {both: false, within: false}, utilisation: {both: 2, within: 10}}
electrical units:
  clauses: |
    input I: A
    input S: mm^2
    input scheme: A | B
    drop: V = I * 0.0175 Ohm*mm^2/m * 100 m / S when scheme is A
    heat: W = drop * I
  runs: [{inputs: {I: "0,02 кА", S: 2.5 мм², scheme: A}, values: {drop: 14, heat: 280}}]
terms that cancel leave nothing:
  clauses: |
    input s: mm
    input c1: mm
    input c2: mm
    input c3: mm = 0 mm
    input a: mm > 0 = 1 mm
    t = s - c1 - c2 - c3
    [F 1] through_a_name = 1 m / (2 * t)
    [F 2] in_place = 1 m / (c1 - s + c2)
    [F 3] function inverse(x: mm): number = 1 m / x
    as_argument = inverse(s - c1 - c2)
    [F 4] named_here = ln(u / 1 m) where u = s - c1 - c2
    [F 5] twice = 2 * a
    replaced = twice with (a = s - c1 - c2)
    left = max(s - c1 - c2, 0 mm)
    thick = left > 0
    root: mm = sqrt((s - c1 - c2) * 1 m)
    check remains: t > 0
    gap = s - c1 - c2
    [T 6] table k: number
        columns gap: mm bands
        | <=0 | >0 |
        | 1   | 2  |
  runs:
    - inputs: {s: 4 mm, c1: 3.6 mm, c2: 0.4 mm}
      values: {t: 0, thick: false, root: 0, remains: false, k: 1}
      refused: &nothing_left
        through_a_name: [undefined, F 1]
        in_place: [undefined, F 2]
        as_argument: [undefined, F 3]
        named_here: [undefined, F 4]
    - inputs: {s: 3.3 mm, c1: 1.1 mm, c2: 2.2 mm}
      values: {t: 0, thick: false, root: 0, remains: false, k: 1}
      refused: *nothing_left
    - inputs: {s: 4 mm, c1: 3.6 mm, c2: 0.399 mm}
      values: {through_a_name: 500000, thick: true, root: 1, remains: true, k: 2}
