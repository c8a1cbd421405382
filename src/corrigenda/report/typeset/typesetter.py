"""How a formula's tree is laid out, in any notation. Calls are in calls.py.

A formula is set as a list of pieces, between which the line may break.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable

from corrigenda.audit.formulas.tree import CLOSING, Node, unbracketed
from corrigenda.report.typeset.changes import Mark, Part
from corrigenda.report.typeset.notation import Notation, Size
from corrigenda.report.typeset.symbols import split_name

Pieces = list[str]

# In characters of plain text: what is worth breaking, what is too wide for a numerator, and what
# is too wide for a line.
_LONG, _TOO_WIDE, LINE = 36, 80, 160
_OPERATORS = {"-": "−", "<=": "≤", ">=": "≥", "!=": "≠"}
_TRIGONOMETRIC = {"sin", "cos", "tan", "sec", "csc", "cot", "sinh", "cosh", "tanh", "coth"}
_STACKED = re.compile(r"/|\b(?:d|integral|sum|prod|limit\w*|cases|vector|matrix|binomial)\(")
_OPEN = ("sum", "prod", "limit", "limit_above", "limit_below")
# What a power would be taken to cover only in part.
_COMPOUND = (*_OPEN, "d", "integral", "at", "factorial", "factorial2", "transpose", "inverse")


class Layout(ABC):
    def __init__(self, notation: Notation, marks: frozenset[Mark]) -> None:
        self.to = notation
        self.marks = marks

    def mark(self, markup: str, node: Node, *parts: Part) -> str:
        changed = self.marks and any((id(node), part) in self.marks for part in parts)
        return self.to.changed(markup) if changed else markup

    def pieces(self, node: Node) -> Pieces:
        return self._marked(self._construct(node), node, "whole")

    def _marked(self, pieces: Pieces, node: Node, part: Part) -> Pieces:
        changed = (id(node), part) in self.marks
        return [self.mark(piece, node, part) for piece in pieces] if changed else pieces

    def row(self, node: Node) -> str:
        return self.group(self.pieces(node))

    def group(self, pieces: Pieces) -> str:
        return self.to.row("".join(pieces))

    def bare(self, node: Node) -> str:
        """Without its brackets, where a fraction bar or a script does the grouping."""
        if node.kind != "bracket":
            return self.row(node)
        return self.mark(self.bare(node.children[0]), node, "whole", "head")

    def _construct(self, node: Node) -> Pieces:
        match node.kind:
            case "number":
                return [self._number(node.value)]
            case "name":
                return [self.to.name(split_name(node.value))]
            case "index":
                indices = tuple(map(self.row, node.children))
                return [self.mark(self.to.name(split_name(node.value), indices), node, "head")]
            case "bracket":
                return self.fenced(node.children[0], node.value, CLOSING[node.value], node)
            case "power":
                return self._power(*node.children)
            case "product":
                return self._product(node)
            case "call":
                return self.call(node)
        return self._chain(node)

    def _number(self, text: str) -> str:
        to = self.to
        mantissa, _, exponent = text.lower().partition("e")
        if not exponent:
            return to.number(mantissa)
        power = to.raised(to.number("10"), to.number(str(int(exponent))))
        return self.group([to.number(mantissa), to.sign("×"), power])

    def _chain(self, node: Node) -> Pieces:
        pieces: Pieces = []
        for operator, child in node.operands():
            sign = _OPERATORS.get(operator, operator)
            if pieces:
                lead = self.mark(self.to.sign(sign), child, "operator")
            elif operator in ("-", "±", "∓"):
                lead = self.mark(self.to.sign(sign, "prefix"), child, "operator")
            else:
                lead = ""
            pieces += joined([[lead], self.operand(child, child.kind == node.kind == "sum")])
        whole = node.kind == "sum" and len(node.text) <= _LONG
        return ["".join(pieces)] if whole else pieces

    def operand(self, node: Node, enclose: bool) -> Pieces:
        return self.fenced(node) if enclose else self.pieces(node)

    def fenced(
        self, content: Node, left: str = "(", right: str = ")", owner: Node | None = None
    ) -> Pieces:
        return self.enclosed(self.pieces(content), is_tall(content), left, right, owner)

    def enclosed(
        self, inner: Pieces, tall: bool, left: str, right: str, owner: Node | None = None
    ) -> Pieces:
        # Brackets in different pieces cannot stretch to the same content.
        apart = len(inner) > 1 or (owner and (id(owner), "head") in self.marks)
        size: Size = "letter" if not tall else "fraction" if apart else "content"
        ends = self.to.bracket(left, "prefix", size), self.to.bracket(right, "postfix", size)
        left, right = (self.mark(end, owner, "head") if owner else end for end in ends)
        pieces = joined([[left], inner, [right]])
        return pieces if len(pieces) > 1 else [self.group(pieces)]

    def _power(self, base: Node, exponent: Node) -> Pieces:
        script = self._script(exponent)
        trigonometric = base.kind == "call" and base.value in _TRIGONOMETRIC
        if trigonometric and len(base.children) == 1 and exponent.kind == "number":
            name = self.to.raised(self.mark(self.to.upright(base.value), base, "head"), script)
            return [self.mark(name + self.group(self.fenced(base.children[0])), base, "whole")]
        compound = base.kind == "call" and base.value in _COMPOUND
        scientific = base.kind == "number" and "e" in base.value.lower()
        pieces = self.operand(base, compound or scientific or base.kind == "power")
        if base.kind in ("name", "index"):
            return [self.to.raised(pieces[0], script)]
        last = len(pieces) - 1 if len(base.text) > _TOO_WIDE else 0
        return [*pieces[:last], self.to.raised(self.group(pieces[last:]), script)]

    def _script(self, exponent: Node) -> str:
        """A lone quotient goes on one line, since a fraction in a script is too small to read."""
        inner = unbracketed(exponent)
        if inner.operators != ("*", "/"):
            return self.bare(exponent)
        top, bottom = inner.children
        slash = self.mark(self.to.upright("/"), bottom, "operator")
        markup = self.mark(self.group([self.row(top), slash, self.row(bottom)]), inner, "whole")
        return markup if inner is exponent else self.mark(markup, exponent, "whole", "head")

    def _product(self, node: Node) -> Pieces:
        """a*b/c*d is the fraction ab over c, then d."""
        runs: list[tuple[list[Node], list[Node]]] = [([], [])]
        for operator, factor in node.operands():
            if operator == "*" and runs[-1][1]:
                runs.append(([], []))
            runs[-1][operator == "/"].append(factor)
        parts: list[Pieces] = []
        for above, below in runs:
            if parts:
                parts.append([self._times(bool(below) or _starts_with_digit(above[0]))])
            parts.append(self._fraction(above, below) if below else self._factors(above))
        return joined(parts)

    def _times(self, dot: bool) -> str:
        return self.to.sign("·") if dot else self.to.thin

    def _fraction(self, above: list[Node], below: list[Node]) -> Pieces:
        if _width(below) > LINE:
            divisor = self._factors(below)
            if below[1:] or below[0].kind != "bracket":
                divisor = self.enclosed(divisor, any(map(is_tall, below)), "(", ")")
            return self._factors(above) + joined([[self.to.upright("/")], divisor])
        # A wide factor stands after the fraction, where it can be broken.
        most = _TOO_WIDE if _width(above) <= LINE else 0
        narrow = [factor for factor in above if len(factor.text) <= most]
        wide = [factor for factor in above if len(factor.text) > most]
        fraction = self.to.fraction(self._level(narrow), self._level(below))
        if not wide:
            return [fraction]
        return joined([[fraction], [self._times(_starts_with_digit(wide[0]))], self._factors(wide)])

    def _level(self, factors: list[Node]) -> str:
        if len(factors) == 1:
            return self.mark(self.bare(factors[0]), factors[0], "operator")
        return self.group(self._factors(factors)) if factors else self.to.number("1")

    def _factors(self, factors: list[Node]) -> Pieces:
        pieces: Pieces = []
        unbroken = 0
        for i, factor in enumerate(factors):
            # What follows a sum or a derivative operator would be read as part of it.
            enclose = factor.kind == "sum" or (is_open(factor) and i < len(factors) - 1)
            own = self._marked(self.operand(factor, enclose), factor, "operator")
            if not pieces:
                pieces = own
                continue
            own[0] = self._times(_starts_with_digit(factor)) + own[0]
            both_long = min(len(factor.text), len(factors[i - 1].text)) > _LONG / 2
            full = _width(factors[unbroken : i + 1]) > _TOO_WIDE and not own[1:]
            unbroken = i if both_long or full or own[1:] else unbroken
            pieces = pieces + own if both_long or full else joined([pieces, own])
        return pieces

    @abstractmethod
    def call(self, node: Node) -> Pieces: ...


def joined(parts: Iterable[Pieces]) -> Pieces:
    """The parts in a row, with no break where one meets the next."""
    pieces = [""]
    for first, *rest in parts:
        pieces[-1] += first
        pieces += rest
    return pieces


def _width(factors: list[Node]) -> int:
    return sum(len(factor.text) + 1 for factor in factors)


def is_tall(node: Node) -> bool:
    return bool(_STACKED.search(node.text))


def is_open(node: Node) -> bool:
    """Whether it is set as an operator that acts on what stands to its right."""
    if node.kind != "call" or not node.children:
        return False
    body = node.children[0]
    return node.value in _OPEN or (node.value == "d" and (is_tall(body) or len(body.text) > 12))


def _starts_with_digit(node: Node) -> bool:
    return node.text.removeprefix("factorial(").removeprefix("factorial2(")[0] in "0123456789."
