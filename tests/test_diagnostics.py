"""Each faulty program is refused before it runs, with words that name the cause."""

import pytest
import svod

TABLE = "input x: m\ninput k: A | B\ntable y: number\n  "
SHARE = "input p: %\ninput x: m\n"
FAULTS = [
    (SHARE + "check low: p <= 5", "5 stands for 500 % here"),
    (SHARE + "y = max(p, 2)", "as in 2 %"),
    (SHARE + "y = p + 5", "as in 5 %"),
    (SHARE + "y = round(p)", "round(x, 1 %)"),
    (SHARE + "y = x * p / 100", "leave out the 100"),
    (SHARE + "y = 0.01 * x * p", "leave out the 100"),
    (SHARE + "y: % = x / 3 m * 100", "leave out the 100"),
    (SHARE + "y: % = 100 * x / 3 m if x > 0; 0 otherwise", "leave out the 100"),
    (SHARE + "y = (2 * p) with (p = 5)", "as in 5 %"),
    (SHARE + "table y: number\n  rows p bands\n  | <=5 | 1 |", "the heads have no unit"),
    (SHARE + "table y: %\n  rows x: m exact\n  | 1 | 100 * x / 1 m |", "leave out the 100"),
    ("input p: % = 5", "as in 5 %"),
    ("input i: mm/m <= 30", "as in 30 mm/m"),
    ("function f(p: %): number = 1 + p\ny = f(5)", "as in 5 %"),
    ("input a: deg\ny: number = 0.1 * a + sin(a) taking a in deg", "sin(x * 1 deg)"),
    ("input a: deg\ny: number = tan(45 - a / 2) taking a in deg", "takes a bare number as radians"),
    ("input x: number\ny = max(x, 0,5)", "'0,5' could be one number or two"),
    ("input x: number\ny = min(1,5 * x, abs(x))", "'1,5' could be one number or two"),
    ("axis i\ny: number over i = [1,5, 2,5]", "could be one number or two"),
    ("input x: m\ntable y: number\n  rows x: m exact\n  | 1 | 1.2-1.4 |", "looks like a range"),
    ("input t: degC\ntable y: number\n  rows t: degC log\n  | 1 | 1 |\n  | 9 | 2 |", "has no logarithm"),
    ("input x: m\ntable y: degC\n  rows x: m linear\n  cells log\n  | 1 | 1 |\n  | 9 | 2 |", "has no logarithm"),
    ("input x: m\ntable y: number\n  rows x: m exact\n  1 120", "a line of the grid"),
    ("x = round(30 deg)", "round(x, 1 deg)"),
    ("x = 1 // one", "starts with #"),
    ("alpha = 1.2e-5 /K", "2 1/K"),
    ("x == 1", "one ="),
    ("(1) x = 1\ny = x", "written [F 1]"),
    ('Clause 1 "Scope"', "small letters"),
    ("input k: steel, plastic", "A | B"),
    ("x = sqrt y", "parentheses"),
    ("x = IF(true, 1, 2)", "a if condition"),
    ("x = 1 A + 1 V", "a current and a voltage"),
    ("x = 1 +", "ends too early"),
    ("x = 1,5", "decimal point"),
    ("x = 2 ** 3", "power is written ^"),
    ("x = 2 (3)", "product needs its *"),
    ("x = (1 + 2", "parentheses"),
    ("x = 1 if true else 2", "branches are written"),
    ('x = 1 "text', "closing quote"),
    ("x = 1 “text”", "straight double quotes"),
    ("input x\n", "needs a type"),
    ("input x: m\n  y = 2", "indent"),
    ("input L: m\nx = 10 kN/L", "put ' * ' or ' / '"),
    ("input x: numbr", "did you mean 'number'"),
    ("x = 1 ton", "ton"),
    ("x = 1e999999999", "out of range"),
    ("delta_1 = 1\nx = detla_1", "did you mean 'delta_1'"),
    ("c = 1\nx = с", "Cyrillic"),
    ("c = 1\nс = 2", "looks like"),
    ("x = log(2)", "ln or log10"),
    ("x = sqrt(1, 5)", "takes 1 argument"),
    ("x = 1 m + 1 MPa", "cannot add a length and a stress"),
    ("x = 90 deg + 90", "give an angle its unit"),
    ("x: mm = 100 mm * asin(0.5)", "radians(angle)"),
    ("x = 100 mm * asin(0.5)", "radians(angle)"),
    ("x = 40 degC / 20 degC", "taking t in degC"),
    ("x = 40 degC + 20 degC", "two temperatures"),
    ("input t: degC\nx = t > 0", "0 degC"),
    ("x = round(1.5 m)", "step"),
    ("input f: MPa\nE: MPa = 4700 * sqrt(f)", "taking"),
    ("input f: MPa\nE: MPa = 2 * f taking f in mm", "cannot be taken in mm"),
    ("input f: MPa\ninput g: MPa\nE: MPa = 2 * f taking g in MPa", "does not use 'g'"),
    ("input n: number\nx = (2 m)^n", "constant power"),
    ("x = 1 m if true; 2 otherwise", "cannot choose between"),
    ("x = 1 when 2", "true or false"),
    ("input k: A | B\nx = 1 when k is C", "not one of the choices"),
    ("input k: A | B\nx = k is A or B", "'x is A | B'"),
    ("input x: m > 5", "a bound of x must be a length"),
    ("a = b + 1\nb = a + 1", "a [line 2] needs b [line 3] needs a"),
    ("a = a + 1", "circle"),
    ("y = (x - 1)^2\nn = minimum(y for x from 0 to 3)\nx = winner(n, x)", "make x an input, and name the result apart"),
    ("function f(x: number) = f(x)", "circle"),
    ("a = 1\nb = 2 * a\nrequire b > 0 for a", "a limit can name what it limits"),
    ("[F 1] a = 1\n[F 2] a = 2", "F 1 and F 2"),
    ("[F 1] a = 1\n[F 2] a = 2 overrides [F 3]", "no other rule for a has the ref [F 3]"),
    ("[F 1] a = 1 overrides [F 2]\n[F 2] a = 2 overrides [F 1]", "override each other"),
    ("input a: m\ninput a: m", "declared twice"),
    ("input a: m\na: kg = 1 kg", "declared as a mass and as a length"),
    ("input a: m\nclause 1\n  require a > 0", "bears on nothing"),
    ("quantity a: m", "nothing defines a"),
    ("results nothing", "unknown name 'nothing'"),
    ("use no.such", "no module 'no.such'"),
    ("use demo", "use each other"),
    ("replace [F 1] a = 1", "belongs in an amendment"),
    ("x = sum(1)", "not a series"),
    ("axis i\naxis j\nx = sum(i * j)", "say which is meant"),
    ("x = [1, 2]", "a list is the whole formula"),
    ("x = root(y^2 for y from 0 to 1)", "root(a = b"),
    ("input y: m\nx = integral(y for y from 0 to 1)", "rename the variable"),
    ("x = ode(y for y from 1 m, t from 0 to 1 s)", "not the rate"),
    ("x = " + "(" * 500 + "1" + ")" * 500, "nests at most"),
    ("x = 1" + " + 1" * 1000, "terms in a row"),
    ("x = 1" + " " * 30000 + "+ 1", "at most 20000 characters"),
    (TABLE + "columns x: m linear\n  | 1 | 2 |\n  | 5 |", "has 1 cells, not 2"),
    (TABLE + "columns x: m linear\n  | 1 | 3 | 2 |\n  | 5 | 6 | 7 |", "the head 2 is out of order"),
    (TABLE + "columns x: m linear\n  | 1 | 1 |\n  | 5 | 6 |", "two cells"),
    (TABLE + "columns x: m bands\n  | 0..1 | 1..2 |\n  | 5 | 6 |", "overlap"),
    (TABLE + "columns x linear\n  | 1 | 2 |\n  | 5 | 6 |", "unit of the heads"),
    (TABLE + "columns x: m\n  | 1 | 2 |\n  | 5 | 6 |", "say how this axis is read"),
    (TABLE + "columns x: m linear\n  | 0,5 | 2 |\n  | 5 | 6 |", "decimal point"),
    (TABLE + "columns x: m linear\n  | 1 | 2 |\n  | 5,5 | 6 |", "decimal point"),
    (TABLE + "columns x: m linear\n  | 1 | 2 |\n  | 5 m | 6 |", "a cell must be a bare number"),
    (TABLE + "columns k\n  | A | C |\n  | 5 | 6 |", "'C' is not one of the choices"),
    (TABLE + 'rows x: m linear\n  cells from "../secret.csv"', "outside the folder"),
    (TABLE + 'rows x: m linear\n  cells from "/etc/hosts"', "outside the folder"),
    ("x = __import__(1)", "unknown name '__import__'"),
]


@pytest.mark.parametrize(("text", "words"), FAULTS, ids=[text[-40:] for text, _ in FAULTS])
def test_fault(module, text, words):
    with pytest.raises(svod.SvodError) as caught:
        module(text)
    assert words in str(caught.value)
    assert len(caught.value.diagnostics) == 1, "one mistake, one message"
    assert caught.value.diagnostics[0].span.line >= 2


def test_all_faults_come_at_once_with_their_places(write, cli):
    path = write("""
        input e: mm
        input f: MPa
        clause 7.4 "Shell"
          [F 1] a = e + f
          [F 2] b = 2 * * e
          [F 3] c = a + b + ff
    """)
    status, out, err = cli("eval", path)
    assert (status, out) == (2, "")
    assert err.count("error:") == 3
    assert f"error: cannot add a length and a stress\n  {path}:5:17, clause 7.4\n" in err
    assert "  5 |   [F 1] a = e + f\n    |                 ^\n" in err
    assert [(p["kind"], p["line"]) for p in cli("eval", path, "--format", "json").json["problems"]] == [
        ("invalid", line) for line in (5, 6, 7)
    ]


def test_a_link_out_of_the_folder_is_not_followed(write, tmp_path):
    secret = write("0,1\n1,2\n", "secret.csv")
    path = write(TABLE + 'rows x: m linear\n  cells from "link.csv"', "norm/demo.clause")
    try:
        (tmp_path / "norm/link.csv").symlink_to(secret)
    except OSError:
        pytest.skip("this system makes no links")
    with pytest.raises(svod.SvodError, match="outside the folder"):
        svod.load(path)


@pytest.mark.parametrize("text", ["# nothing", "#\nx = 1", "module"])
def test_a_file_needs_its_header(module, text):
    with pytest.raises(svod.SvodError, match="name"):
        module(text)
