"""The functions that the text has defined just above, and for how long they stand."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.given.links import Link, call, joined, name
from corrigenda.audit.formulas.latex.model import Reading, Statement
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.documents.model import NEARBY, EquationItem
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "definition",
    "A value or a derivative of a function must agree with its definition just above.",
    failing=r"Take $f(x) = x^3 \sin x$. Then $$f'(x) = 3x^2 \sin x - x^3 \cos x.$$",
    passing=r"Take $f(x) = x^3 \sin x$. Then $$f'(x) = 3x^2 \sin x + x^3 \cos x.$$",
)

# In characters of text and formulas.
_REACH, _JUST_ABOVE = 900, 250
_NEW_TOPIC = re.compile(
    r"\\(?:chapter|(?:sub)*section|paragraph|example|exercise|task)|^#|\\begin\{\w*?"
    r"(?:example|exercise|problem|question|theorem|thm|defn|definition|lemma|prop|frame)"
    # The short names that authors give them, in several languages.
    r"|\\begin\{(?:e[xj]e[mr]|e[xg]\*?\}|beisp|bsp|aufg|teo|satz)",
    re.MULTILINE | re.IGNORECASE,
)
_INTRODUCING = re.compile(r"\b(?:let|suppose|any|every|each|an?(?: \w+){1,2})\s*$", re.IGNORECASE)


@dataclass(frozen=True)
class _Definition:
    link: Link
    # How far into the text it stands, and whether in an item of a list.
    at: int
    in_item: bool


class Definitions:
    def __init__(self) -> None:
        self._known: dict[str, _Definition] = {}
        self._at = 0
        self._in_item = False

    def reach(self, item: EquationItem, previous: EquationItem | None) -> None:
        """Forgets what the text up to this formula has left behind."""
        skipped = previous.after if previous and len(item.before) == NEARBY else ""
        text = skipped + item.before
        self._at += len(text) + len(previous.latex if previous else "") // 2
        next_item = "\\item" in text
        if _NEW_TOPIC.search(text):
            self._known.clear()
            self._in_item = False
        self._in_item |= next_item
        introduced = item.latex[:1] if _INTRODUCING.search(item.before[-40:]) else ""
        self._known = {
            key: x
            for key, x in self._known.items()
            if self._at - x.at <= _REACH and not (next_item and x.in_item) and key != introduced
        }

    def learn(self, statement: Statement, label: str) -> None:
        """Whatever else is said to equal a symbol ends its definition."""
        if not statement.readings:
            self.forget(re.findall(r"(?<![\\a-z])(?=([a-zA-Z])[^=]{0,12}=)", statement.latex))
            return
        reading = statement.readings[0]
        sides, signs = reading.tree.children, reading.tree.operators
        heads = [unbracketed(side) for side in sides if _is_head(unbracketed(side))]
        self.forget(head.value for head in heads)
        # In y = f(x) = x^2 both are defined.
        count = len(heads)
        if not 0 < count < len(sides) or not all(map(_is_head, sides[:count])):
            return
        formula = sides[count]
        is_explicit = not reading.functions & (formula.names | formula.calls)
        is_plain = not (statement.conditions or reading.arrays or reading.units)
        is_plain &= {*signs[1 : count + 1]} == {"="} and statement.link != "or"
        others = {
            x.tree.children[count].text for x in statement.readings if x.tree.children[count:]
        }
        if is_explicit and is_plain and len(others) == 1 and formula.names - CONSTANTS.keys():
            for head in heads:
                if head.value not in formula.names and head.names - {head.value} <= formula.names:
                    link = Link(label, head, "=", formula)
                    self._known[head.value] = _Definition(link, self._at, self._in_item)

    def forget(self, names: Iterable[str]) -> None:
        for key in names:
            self._known.pop(key, None)

    def are_just_above(self, links: Iterable[Link]) -> bool:
        """Further down, the text may have reused the letter without saying so."""
        known = (self._known.get(x.left.value) for x in links)
        return all(self._at - x.at <= _JUST_ABOVE for x in known if x)

    def for_step(self, reading: Reading) -> list[Link] | None:
        """None if it has a function that is not defined, or defines one anew."""
        if not reading.functions <= self._known.keys():
            return None
        links = [self._known[key].link for key in sorted(reading.functions)]
        if any(_is_head(x) and x.value in reading.functions for x in reading.tree.children):
            return None
        # With y or y(t) on both sides it is a differential equation, or a recurrence.
        left, right = reading.tree.children
        if reading.functions & (right.names | (left.calls & right.calls)):
            return None
        return links or list(self._differential(reading.tree))

    def _differential(self, step: Node) -> Iterator[Link]:
        """After u = x^2, du stands for u' dx."""
        left, right = step.children
        known = self._known.get(left.value[1:]) if left.value.startswith("d") else None
        is_term = right.kind != "sum" or not right.children[1:]
        if known and is_term and left.kind == known.link.left.kind == "name":
            variables = [x for x in sorted(known.link.right.names) if f"d{x}" in right.names]
            if len(variables) == 1:
                slope = call("d", known.link.right, name(variables[0]))
                yield Link(
                    known.link.label, left, "=", joined(slope, "*", name(f"d{variables[0]}"))
                )


def _is_head(side: Node) -> bool:
    """Whether it is y or f(x), as on the left of a definition."""
    if side.kind == "call":
        is_own = len(side.value.partition("_")[0]) == 1 and side.value != "d"
        return is_own and all(x.kind == "name" and x.value not in CONSTANTS for x in side.children)
    return side.kind == "name" and side.value not in CONSTANTS
