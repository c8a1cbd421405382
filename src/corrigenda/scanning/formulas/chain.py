"""A step of a statement: two of its sides, in each way that they can be read."""

import re
from dataclasses import dataclass, replace

from corrigenda.audit.formulas.latex.model import Reading, Statement
from corrigenda.audit.formulas.printed import tidied
from corrigenda.audit.formulas.tree import Node

_SIGNS = {"=": "=", "≈": "\\approx"}
_LAYOUT = re.compile(r"\\\\(?:\[[^][]*\])?|(?<!\\)&|\\q?quad")
_EQUALS_BEFORE, _EQUALS_AFTER = re.compile(r"=[\s&]*$"), re.compile(r"(?:[\s&]|\\\\)*=")


@dataclass(frozen=True)
class Step:
    statement: Statement
    # The places of its sides in the chain. It may pass over sides that cannot be evaluated.
    start: int
    end: int
    # The likeliest first.
    readings: tuple[Reading, ...]

    @property
    def tree(self) -> Node:
        return self.readings[0].tree

    @property
    def is_in_chain(self) -> bool:
        return self.comes_on or self.goes_on or self.end > self.start + 1

    @property
    def comes_on(self) -> bool:
        """Whether a side comes before it, even one that cannot be read."""
        start, _ = self.tree.children[0].span or (0, 0)
        return self.start > 0 or bool(_EQUALS_BEFORE.search(self.statement.source.latex[:start]))

    @property
    def goes_on(self) -> bool:
        """Whether a further side follows, even one that cannot be read."""
        _, end = self.tree.children[1].span or (0, 0)
        is_last = self.end == len(self.statement.readings[0].tree.children) - 1
        return not is_last or bool(_EQUALS_AFTER.match(self.statement.source.latex, end))

    @property
    def row(self) -> str:
        """How a check names it within its statement."""
        if self.end > self.start + 1:
            return f"steps {self.start + 1} to {self.end}"
        return f"step {self.end}" if self.statement.readings[0].tree.children[2:] else ""

    @property
    def passed_over(self) -> str:
        """The LaTeX between its sides."""
        left, right = (side.span or (0, 0) for side in self.tree.children)
        return self.statement.source.latex[left[1] : right[0]]

    @property
    def latex(self) -> str:
        source = self.statement.source.latex
        left, right = (
            _balanced(source[slice(*side.span or (0, 0))]) for side in self.tree.children
        )
        text = f"{left}\n{_SIGNS[self.tree.operators[1]]} {right}"
        return tidied(text if "\\begin" in text else _LAYOUT.sub(" ", text))


def step_between(statement: Statement, start: int, end: int) -> Step | None:
    """None across an inequality: most are conditions, and no slip shows in a bound."""
    whole = statement.readings[0].tree
    signs = {*whole.operators[start + 1 : end + 1]}
    if not signs <= _SIGNS.keys() or ("≈" in signs and end > start + 1):
        return None
    readings: dict[str, Reading] = {}
    for reading in statement.readings:
        if reading.tree.operators == whole.operators:
            sides = reading.tree.children
            tree = Node("relation", "", (sides[start], sides[end]), ("", *signs))
            readings.setdefault(tree.text, _narrowed(reading, tree))
    return Step(statement, start, end, tuple(readings.values()))


def _balanced(latex: str) -> str:
    """A side may begin or end within a group of braces."""
    depth, kept = 0, []
    for token in re.findall(r"\\.|.", latex, re.DOTALL):
        if token != "}" or depth:
            kept.append(token)
            depth += (token == "{") - (token == "}")
    return "".join(kept) + "}" * depth


def _narrowed(reading: Reading, tree: Node) -> Reading:
    named = tree.names | tree.calls
    own = (names & named for names in (reading.functions, reading.arrays, reading.units))
    functions, arrays, units = own
    return replace(reading, tree=tree, functions=functions, arrays=arrays, units=units)


def swapped(tree: Node, old: Node, new: Node) -> Node:
    """With that one node replaced. The untouched nodes stay the same objects."""
    if tree is old or not tree.children:
        return new if tree is old else tree
    children = tuple(swapped(child, old, new) for child in tree.children)
    return tree if children == tree.children else replace(tree, children=children)
