"""A small norm for the tests of amendments, differences and verification."""

TANK = """
# A comment.
module demo.tank "Tank on saddles" ru "Ёмкость на седловых опорах"

input D: mm > 0           "Inside diameter" ru "Внутренний диаметр"
input s: mm > 0           "Wall thickness"
input c: mm = 0 mm        "Allowance"
input G: kN
input f: MPa
input n: number
input scheme: A | B
input lined: bool = false

clause 4.2 "Range of application"
  [R 4.2] require 0 < (s - c) / D <= 0.05 for F_allow

clause 4.3 "Forces"
  [F 1] F: kN = G / 2          when scheme is A   "Force on one support"
  [F 2] F = 1.25 * G / n       when scheme is B
  [R 4.3] F = 0.6 * G          when scheme is A and lined overrides [F 1]
  [F 3] E: MPa = 4700 * sqrt(f) taking f in MPa
  [F 4] k =
      1                        if D <= 1.2 m
      1.2 m / D                otherwise
  [F 5] F_allow: kN = k * f * sqrt(D * (s - c)) * (s - c)
  [F 6] check strength: F <= F_allow
"""

FIRST = """
amendment demo.tank_1 "Amendment 1" amends demo.tank from 2130-01-01

clause 1
  replace [F 2] F = 1.4 * G / n when scheme is B
  repeal [R 4.2]
"""

# F = 1.25 * 100 / 4 = 31.25 kN; F_allow = 32 MPa * 100 mm * 10 mm = 32 kN.
CASE = {"D": "1000 mm", "s": "10 mm", "G": "100 kN", "f": "32 MPa", "n": "4", "scheme": "B"}
ARGUMENTS = [f"{name}={value}" for name, value in CASE.items()]

STEEL = """
module demo.steel
input t: mm
input z: m
input ground: open | city
clause 2
  [T 1] table f_y: MPa, f_u: MPa
      rows t: mm bands
      columns results
      |          | f_y | f_u |
      | [0, 16]  | 355 | 490 |
      | (16, 40] | 345 | -   |
  [T 2] table k: number
      rows ground
      columns z: m linear
      |      | 10  | 20    |
      | open | 1   | 1.25  |
      | city | 0.3 | z / 40 m |
  [C 3] input K: number > 0 read at z "Factor from the chart"
  [F 4] y = 2 * K
"""


def amendment(body, name="fix", terms="", amends="demo.tank"):
    return f"amendment {name} amends {amends} {terms}\n{body}\n"
