"""YAML as a tree of text that remembers its lines, read within limits.

A general loader would turn 0.0160 into 0.016 and `no` into False, and would expand aliases
without end.
"""

import re
from dataclasses import dataclass
from typing import Any, cast

import yaml

from corrigenda.audit.errors import InputError

MAX_DEPTH = 30
MAX_NODES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULL = ("", "~", "null", "Null", "NULL")
_INTEGER = re.compile(r"[-+]?\d{1,100}", re.ASCII)
_FLOAT = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_HINTS = {
    "mapping values are not allowed": "Quote text that holds ': ', and check the indentation.",
    "cannot start any token": "Indent with spaces, not tabs; quote text that starts with % or @.",
    "tab character": "Indent with spaces, not tabs.",
    "expected key": "Indent the line like its neighbours; quote text that starts with a bracket.",
    "expected ':'": "Each line needs the form `name: value`, with an ASCII colon and a space.",
    "expected ','": "Close the bracket, and quote text that holds brackets or commas.",
    "expected '-'": "Indent the line like its neighbours.",
    "unknown escape": "Use single quotes around text that holds a backslash.",
}


@dataclass
class Node:
    value: "str | list[Node] | dict[str, Node]"
    line: int
    # Offsets in the text. `end` leaves out any comments that follow.
    start: int
    end: int
    # An unquoted scalar, or a collection written with indentation rather than brackets.
    bare: bool
    key_start: int = 0
    size: int = 1

    @property
    def is_null(self) -> bool:
        return self.bare and self.value in _NULL

    def child(self, step: str | int) -> "Node | None":
        if isinstance(self.value, dict):
            return self.value.get(str(step))
        if isinstance(self.value, list) and isinstance(step, int) and step < len(self.value):
            return self.value[step]
        return None

    def line_of(self, *steps: str | int) -> int:
        """The line of the deepest node that exists along the path."""
        child = self.child(steps[0]) if steps else None
        return child.line_of(*steps[1:]) if child else self.line

    def text_at(self, *steps: str | int) -> str:
        """The scalar at the end of the path, as it was typed."""
        child = self.child(steps[0]) if steps else None
        return child.text_at(*steps[1:]) if child else str(self.value)

    def text(self) -> Any:
        """Plain data with every scalar as text. A name with nothing after it is left out."""
        if isinstance(self.value, dict):
            return {key: node.text() for key, node in self.value.items() if not node.is_null}
        if isinstance(self.value, list):
            return [node.text() for node in self.value]
        return self.value

    def typed(self) -> Any:
        """Plain data in which unquoted numbers and truth values are what they look like."""
        if isinstance(self.value, dict):
            return {key: node.typed() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.typed() for node in self.value]
        if not self.bare:
            return self.value
        number = self.value.replace("−", "-")
        if _FLOAT.fullmatch(number):
            return int(number) if _INTEGER.fullmatch(number) else float(number)
        truth = {"true": True, "false": False}
        return None if self.is_null else truth.get(self.value.lower(), self.value)


def parse_yaml(text: str, source: str) -> Node:
    try:
        return _Builder(text, source).document()
    except yaml.MarkedYAMLError as error:
        problem = error.problem or "not valid YAML"
        # An unclosed bracket or a missing colon is noticed only on a later line.
        noticed_late = "expected ':'" in problem or "expected ','" in problem or "end of" in problem
        mark = error.context_mark if noticed_late and error.context_mark else error.problem_mark
        hint = next((hint for sign, hint in _HINTS.items() if sign in problem), "")
        if mark and text.startswith("```", mark.index):
            hint = "Remove the ``` lines, which belong to the page that this was copied from."
        place = f"{source}, line {mark.line + 1}" if mark else source
        raise InputError(f"{place}: {problem}. {hint}".rstrip()) from None


class _Builder:
    def __init__(self, text: str, source: str) -> None:
        self.source = source
        self.anchors: dict[str, Node] = {}
        if control := yaml.reader.Reader.NON_PRINTABLE.search(text):
            line = text.count("\n", 0, control.start()) + 1
            raise self.error(line, f"remove the control character U+{ord(control[0]):04X}")
        self.events: Any = yaml.parse(text, Loader=_LOADER)

    def error(self, line: int, cause: str) -> InputError:
        return InputError(f"{self.source}, line {line}: {cause}.")

    def document(self) -> Node:
        roots = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        roots = [root for root in roots if not root.is_null]
        if not roots:
            raise self.error(1, "the file is empty")
        if len(roots) > 1:
            raise self.error(roots[1].line, "a second document starts here; remove the ---")
        return roots[0]

    def node(self, event: Any, depth: int) -> Node:
        line, start, end = event.start_mark.line + 1, event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(line, f"*{event.anchor} names no anchor; quote it if it is text")
            target = self.anchors[str(event.anchor)]
            if depth + _height(target) > MAX_DEPTH:
                raise self.error(line, f"nested more than {MAX_DEPTH} levels deep")
            return Node(target.value, line, start, end, target.bare, size=target.size)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value, line, start, end, bare=not event.style)
        elif depth >= MAX_DEPTH:
            raise self.error(line, f"nested more than {MAX_DEPTH} levels deep")
        else:
            node = self.collection(event, Node([], line, start, end, not event.flow_style), depth)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def collection(self, opening: Any, node: Node, depth: int) -> Node:
        children: list[Node] = []
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            children.append(self.node(event, depth + 1))
            node.size += children[-1].size
            if node.size > MAX_NODES:
                cause = f"more than {MAX_NODES:,} entries, counting each use of an alias"
                raise self.error(children[-1].line, cause)
        node.end = children[-1].end if node.bare else cast(Any, event).end_mark.index
        is_mapping = isinstance(opening, yaml.MappingStartEvent)
        node.value = self.mapping(children) if is_mapping else children
        return node

    def mapping(self, children: list[Node]) -> dict[str, Node]:
        own: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                raise self.error(key.line, "a name must be text; put it in quotes")
            if key.value in own:
                cause = f"{key.value!r} is already given on line {own[key.value].line}"
                raise self.error(key.line, cause)
            if key.value == "<<" and isinstance(value.value, dict):
                merged |= value.value
            else:
                value.line, value.key_start = key.line, key.start
                own[key.value] = value
        return merged | own


def _height(node: Node) -> int:
    if isinstance(node.value, str):
        return 0
    children = node.value.values() if isinstance(node.value, dict) else node.value
    return 1 + max(map(_height, children), default=0)
