"""YAML read as text: `010`, `NO` and `6.10` stay as they were typed, and a repeated key is an error."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from svod.diagnostic import Diagnostic, Span, SvodError

MAX_CHARACTERS = 16 * 2**20
MAX_DEPTH = 32
MAX_VALUES = 1_000_000
_NULLS = ("", "~", "null", "Null", "NULL")
_COMMA_HINT = "inside brackets write decimals with a point, and put a space after each comma that separates values"


class _Node(NamedTuple):
    value: Any
    size: int  # values in it, with aliases written out
    depth: int
    event: Any


def load(text: str, name: str) -> object:
    """The document as dicts, lists, strings and None."""
    if len(text) > MAX_CHARACTERS:
        raise SvodError(f"{name} is too large: the limit is {MAX_CHARACTERS // 2**20} MB")
    builder = _Builder(text.replace("\u00a0", " "), name)  # text pasted from Word has no-break spaces
    try:
        return builder.document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        tabbed = mark is not None and "\t" in builder.line(mark.line)
        hint = "indent with spaces, not tabs" if tabbed else "each line should look like `name: value`"
        raise builder.fault(f"this is not valid YAML: {error.problem or error.context}", mark, hint) from None
    except (yaml.YAMLError, UnicodeError):
        raise SvodError(f"{name} holds a control character, which YAML does not allow") from None


class _Builder:
    """Builds from the parser's events, so that depth and aliases are counted before they cost anything."""

    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text, name
        self.anchors: dict[str, _Node] = {}
        self.events: Iterator[Any] = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))

    def document(self) -> object:
        value = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, 0)
                if value is not None and node.value is not None:
                    raise self.fault("a second document starts here; a file holds one", event.start_mark)
                value = node.value if value is None else value
        return value

    def node(self, event: Any, level: int) -> _Node:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fault(f"the alias *{event.anchor} names nothing complete above it", event.start_mark)
            return self.anchors[event.anchor]._replace(event=event)
        if isinstance(event, yaml.ScalarEvent):
            node = _Node(None if not event.style and event.value in _NULLS else event.value, 1, 0, event)
        else:
            node = self.collection(event, level)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def collection(self, start: Any, level: int) -> _Node:
        children: list[_Node] = []
        size = depth = 1
        while level + depth <= MAX_DEPTH and not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            children.append(child := self.node(event, level + 1))
            size, depth = size + child.size, max(depth, child.depth + 1)
            if size > MAX_VALUES:
                raise self.fault(f"more than {MAX_VALUES} values, with aliases written out", start.start_mark)
        if level + depth > MAX_DEPTH:
            raise self.fault(f"nested more than {MAX_DEPTH} deep", start.start_mark)
        if isinstance(start, yaml.MappingStartEvent):
            return _Node(self.mapping(children), size, depth, start)
        return _Node(self.flow_list(children) if start.flow_style else [c.value for c in children], size, depth, start)

    def mapping(self, children: list[_Node]) -> dict[str, object]:
        merged: dict[str, object] = {}
        own: dict[str, object] = {}
        for at in range(0, len(children), 2):
            key, value = children[at : at + 2]
            mark = key.event.start_mark
            if at and value.value is None and _split_number(children[at - 1], key):
                raise self.fault("a decimal comma splits this value in two", mark, _COMMA_HINT)
            if not isinstance(key.value, str):
                raise self.fault("a name is expected before the colon", mark)
            if key.value in own:
                raise self.fault(f"'{key.value}' is given twice", mark, "keep one of them")
            if key.value != "<<":
                own[key.value] = value.value
                continue
            for source in value.value if isinstance(value.value, list) else [value.value]:
                if not isinstance(source, dict):
                    raise self.fault("<< merges only mappings", mark)
                merged = source | merged
        return merged | own

    def flow_list(self, items: list[_Node]) -> list[object]:
        """`[1,2,3]` is three values and `[1,5 m, 2,5 m]` two; `[1,5, 2,5]` could be either, and is refused."""
        values = [item.value for item in items]
        splits = [at for at in range(1, len(items)) if _split_number(items[at - 1], items[at])]
        with_unit = [at for at in splits if re.search(r"[^0-9.eE+-]", values[at])]
        if not splits or (len(splits) == len(items) - 1 and not with_unit):
            return values
        # A bare number cannot stand among quantities, unless it is zero.
        wholes = [values[at - 1] for at in splits]
        if with_unit != splits or any("." in whole for whole in wholes) or set(wholes) == {"0"}:
            mark = items[splits[0] - 1].event.start_mark
            raise self.fault("ambiguous list: a comma may be a decimal mark or separate two values", mark, _COMMA_HINT)
        for at in reversed(splits):
            values[at - 1 : at + 1] = [f"{values[at - 1]},{values[at]}"]
        return values

    def line(self, number: int) -> str:
        lines = self.text.split("\n", number + 1)
        return lines[number] if number < len(lines) else ""

    def fault(self, message: str, mark: Any, hint: str = "") -> SvodError:
        if mark is None:
            return SvodError(f"{self.name}: {message}", hint=hint)
        span = Span(self.name, mark.line + 1, mark.column, mark.line + 1, mark.column + 1)
        return SvodError(Diagnostic(message, span, hint, source_line=self.line(mark.line)))


def _split_number(left: _Node, right: _Node) -> bool:
    """Whether a bare number and a digit stand on the two sides of a comma with no space."""
    if not all(
        isinstance(node.event, yaml.ScalarEvent) and node.value and not node.event.style for node in (left, right)
    ):
        return False
    end, start = left.event.end_mark, right.event.start_mark
    touching = (end.line, end.column + 1) == (start.line, start.column)
    return touching and right.value[0].isdigit() and bool(re.fullmatch(r"[-+−]?[0-9.\s]*[0-9]", left.value))
