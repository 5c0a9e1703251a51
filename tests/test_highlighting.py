import json
import re

from conftest import ROOT
from svod.model import builtins
from svod.resources import VERSION
from svod.syntax.parser import keywords

FOLDER = ROOT / "grammar" / "vscode"


def highlighted(*kinds):
    """The words in the groups of the TextMate grammar that get one of these scopes."""
    words, stack = set(), [json.loads((FOLDER / "clause.tmLanguage.json").read_text("utf-8"))]
    while stack:
        rule = stack.pop()
        stack += [each for each in (rule.values() if isinstance(rule, dict) else rule) if isinstance(each, dict | list)]
        if isinstance(rule, dict) and (pattern := rule.get("match") or rule.get("begin")):
            re.compile(pattern)
            captures = rule.get("captures") or rule.get("beginCaptures") or {"1": rule}
            for number, group in enumerate(re.findall(r"(?<!\\)\((?!\?)([^()]*)", pattern), 1):
                if captures.get(str(number), {}).get("name", "").startswith(kinds):
                    words |= set(group.replace(r"\s+", " ").split("|"))
    return words


def test_keywords_are_those_of_the_grammar():
    terminals = re.findall(r"^\w+\.[23]: /\(?([a-z]+)", (ROOT / "grammar" / "clause.lark").read_text("utf-8"), re.M)
    assert set(terminals) <= set(keywords())
    assert highlighted("keyword", "storage") == set(keywords())


def test_functions_are_the_built_in_ones():
    assert highlighted("support.function") == set(builtins.NAMES)


def test_the_extension_names_its_own_files():
    package = json.loads((FOLDER / "package.json").read_text("utf-8"))
    [language], [grammar] = package["contributes"]["languages"], package["contributes"]["grammars"]
    assert all((FOLDER / name).is_file() for name in (package["main"], language["configuration"], grammar["path"]))
    assert package["version"] == VERSION
