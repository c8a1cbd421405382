"""The layout of functions and operators. A call with no form of its own is name(arguments)."""

import re
import unicodedata

from corrigenda.audit.formulas.functions import FUNCTIONS
from corrigenda.audit.formulas.tree import Node
from corrigenda.report.typeset.symbols import is_symbol, split_name
from corrigenda.report.typeset.typesetter import LINE, Layout, Pieces, is_open, is_tall, joined

_FENCES = {"abs": "||", "norm": "‖‖", "floor": "⌊⌋", "ceil": "⌈⌉"}
_POSTFIX = {"factorial": "!", "factorial2": "!!"}
_PRODUCTS = {"dot": "·", "cross": "×"}
_SIDES = {"limit": "", "limit_above": "+", "limit_below": "−"}
# As in ₂F₁, log₁₀ and H⁽¹⁾.
_SCRIPTED = re.compile("([₀-₉]*)(.+?)([₀-₉]*)([⁽⁾⁻¹²]*)")


class Typesetter(Layout):
    def call(self, node: Node) -> Pieces:
        return self._operator(node) or self._array(node) or self._sign(node) or self._named(node)

    def _head(self, markup: str, node: Node) -> str:
        return self.mark(markup, node, "head")

    def _term(self, body: Node) -> Pieces:
        return self.operand(body, body.kind == "sum")

    def _operator(self, node: Node) -> Pieces:
        """What acts on an expression in a variable."""
        to = self.to
        match node.value, node.children:
            # The order is written twice, so nested orders would double the markup at each level.
            case "d", [body, x, *order] if len(order) <= 1 and not any(map(is_tall, order)):
                return self._derivative(node, body, x, order)
            case "at", [body, x, low, *high] if len(high) <= 1:
                *before, last = self._term(body) if len(body.text) > LINE else [self._whole(body)]
                bar = self.group([last, self._head(to.sign("|"), node)])
                where = self.group([self.row(x), to.sign("="), self.row(low)])
                if high:
                    return [*before, to.limits(bar, where, self.row(high[0]), stacked=False)]
                return [*before, to.lowered(bar, where)]
            case "integral", [body, x, *ends] if len(ends) in (0, 2):
                sign = self._head(to.sign("∫", "prefix"), node)
                if ends:
                    sign = to.limits(sign, self.row(ends[0]), self.row(ends[1]), stacked=False)
                measure = to.thin + to.upright("d") + self.row(x)
                return joined([[sign], self._term(body), [measure]])
            case "sum" | "prod", [body, i, first, final]:
                sign = self._head(to.sign("∑" if node.value == "sum" else "∏", "prefix"), node)
                start = self.group([self.row(i), to.sign("="), self.row(first)])
                return joined([[to.limits(sign, start, self.row(final), True)], self._term(body)])
            case name, [body, x, place] if name in _SIDES:
                goal = self.group(self.operand(place, bool(_SIDES[name] and place.children)))
                if _SIDES[name]:
                    goal = to.raised(goal, to.sign(_SIDES[name], "postfix"))
                approach = self.group([self.row(x), to.sign("→"), goal])
                sign = to.limits(self._head(to.upright("lim"), node), approach, "", stacked=True)
                return joined([[sign + to.thin], self._term(body)])
        return []

    def _whole(self, body: Node) -> str:
        return "".join(self._term(body))

    def _derivative(self, node: Node, body: Node, x: Node, order: list[Node]) -> Pieces:
        sign = self._head(self.to.upright("∂"), node)
        above, below = sign, self.row(x)
        if order:
            above, below = (self.to.raised(base, self.bare(order[0])) for base in (above, below))
        below = self.group([sign, below])
        operand = self.operand(body, body.kind in ("sum", "product") or is_tall(body))
        if is_open(node):
            return joined([[self.to.fraction(above, below)], operand])
        return [self.to.fraction(self.group([above, *operand]), below)]

    def _array(self, node: Node) -> Pieces:
        parts, ends = node.children, "[]"
        match node.value:
            case "vector":
                rows = [[self.row(part)] for part in parts]
            case "binomial" if len(parts) == 2:
                rows, ends = [[self.bare(part)] for part in parts], "()"
            case "row":
                rows = [[self.row(part) for part in parts]]
            case "matrix" if all(part.kind == "call" and part.value == "row" for part in parts):
                rows = [[self.mark(self.row(x), r, "whole") for x in r.children] for r in parts]
            case "cases":
                cells = [*map(self.row, parts), *[self.to.upright("otherwise")] * (len(parts) % 2)]
                rows, ends = [cells[i : i + 2] for i in range(0, len(cells), 2)], "{"
            case _:
                return []
        return [self._head(self.to.array(rows, ends), node)]

    def _sign(self, node: Node) -> Pieces:
        """A function that is written with a sign in place of its name."""
        to = self.to
        match node.value, node.children:
            case "sqrt", [x] if len(x.text) > LINE:
                *pieces, last = self.fenced(x)
                half = self.group([to.number("1"), to.upright("/"), to.number("2")])
                return [*pieces, to.raised(to.row(last), self._head(half, node))]
            case "sqrt", [x]:
                return [self._head(to.root(self.bare(x)), node)]
            case "root", [x, index]:
                return [self._head(to.root(self.bare(x), self.bare(index)), node)]
            case "conj", [x]:
                return [self._head(to.overlined(self.bare(x)), node)]
            case name, [x] if name in _FENCES:
                return self.fenced(x, _FENCES[name][0], _FENCES[name][1], node)
            case name, [x] if name in _POSTFIX:
                sign = self._head(to.sign(_POSTFIX[name], "postfix"), node)
                return joined([self.operand(x, x.kind not in ("name", "number")), [sign]])
            case "transpose" | "inverse", [x]:
                script = to.upright("T") if node.value == "transpose" else to.number("-1")
                base = self.group(self.operand(x, x.kind not in ("name", "bracket")))
                return [to.raised(base, self._head(script, node))]
            case "pochhammer", [x, n]:
                return [self._head(to.lowered(self.group(self.fenced(x)), self.bare(n)), node)]
            case name, [a, b] if name in _PRODUCTS:
                left, right = (self.operand(x, bool(x.operators)) for x in (a, b))
                inner = joined([left, [self._head(to.sign(_PRODUCTS[name]), node)], right])
                return self.enclosed(inner, is_tall(node), "(", ")")
        return []

    def _named(self, node: Node) -> Pieces:
        to, arguments = self.to, node.children
        known = FUNCTIONS.get((node.value, len(arguments)))
        if (node.value, len(arguments)) == ("log", 2):
            name, arguments = to.lowered(to.upright("log"), self.bare(arguments[1])), arguments[:1]
        elif known and not is_symbol(node.value):  # gamma(x) or K(k) may be the author's own
            name = self._symbol(known.symbol, [self.bare(x) for x in arguments[: known.lowered]])
            arguments = arguments[known.lowered :]
        else:
            name = to.name(split_name(node.value))
        if not arguments:
            return [self._head(name, node)]
        parts = [part for x in arguments for part in ([to.sign(",")], self.pieces(x))]
        inner = self.enclosed(joined(parts[1:]), any(map(is_tall, arguments)), "(", ")")
        return joined([[self._head(name, node)], inner])

    def _symbol(self, symbol: str, indices: list[str]) -> str:
        to = self.to
        found = _SCRIPTED.fullmatch(symbol)
        parts = found.groups() if found else ("", symbol, "", "")
        before, stem, below, above = (unicodedata.normalize("NFKC", part) for part in parts)
        markup = to.upright(stem) if stem[1:] else to.name(split_name(stem))
        raised = [to.number(above.replace("−", "-"))] if above else []
        if stem in ("P", "L") and indices[1:]:  # the order of a Legendre or Laguerre function
            raised = [indices.pop()]
        if lowered := [*[to.number(below)] * bool(below), *indices]:
            markup = to.lowered(markup, to.row(to.sign(",").join(lowered)))
        if raised:
            markup = to.raised(markup, raised[0])
        return to.lowered(to.row(""), to.number(before)) + markup if before else markup
