"""A formula over the cells of a table, compiled to a function of the place where it stands."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from difflib import get_close_matches
from itertools import pairwise

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.tokens import error_at, quoted
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.tables.derived import intervals
from corrigenda.audit.tables.derived.intervals import FUNCTIONS, REDUCTIONS, Interval
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW, Position, Sheet
from corrigenda.audit.tables.names import listed

# Gives a cell's range, or its printed value if the flag says that it is exact.
Read = Callable[[Position, bool], Interval]
Value = Callable[[Position, Read], Interval]
Values = Callable[[Position, Read], Sequence[Interval]]

_DIRECTIONS = {"above": (ROW, -1), "below": (ROW, 1), "left": (COLUMN, -1), "right": (COLUMN, 1)}
_OTHER_FUNCTIONS = ("first", "last", "exact", "through")
_WORDS = "row", "column"


class Missing(Exception):
    """A cell that the formula needs holds no number, or lies outside the table."""


def moved(cell: Position, axis: int, line: int) -> Position:
    return (line, cell[1]) if axis == ROW else (cell[0], line)


class Compiler:
    """A bare name is a line of `axis`. `derived` has the rows and the columns that are results."""

    def __init__(
        self, sheet: Sheet, text: str, axis: int, derived: Sequence[Collection[int]]
    ) -> None:
        self.sheet, self.text, self.axis = sheet, text, axis
        self._results = [sheet.summaries[k].union(derived[k]) for k in (ROW, COLUMN)]
        self._exact = False

    def value(self, node: Node) -> Value:
        node = unbracketed(node)
        match node.kind:
            case "number":
                return self._constant(node, float(node.value))
            case "name":
                return self._name(node)
            case "index":
                cell, exact = self.cell(node), self._exact
                return lambda _, read: read(cell, exact)
            case "call":
                return self._call(node)
            case "power":
                base, exponent = map(self.value, node.children)
                return lambda at, read: intervals.power(base(at, read), exponent(at, read))
            case "sum" | "product" if set(node.operators) <= set("+-*/"):
                parts = [(operator, self.value(child)) for operator, child in node.operands()]
                return _sum(parts) if node.kind == "sum" else _product(parts)
        raise self._error(node, "give only the expression that the cell should equal")

    def cell(self, node: Node) -> Position:
        """From column[row]."""
        row = ", ".join(map(_spelling, node.children))
        return self.line(node, ROW, row), self.line(node, COLUMN, node.value)

    def line(self, node: Node, axis: int, name: str) -> int:
        if (found := self.sheet.find(axis, name)) is not None:
            return found
        names = self.sheet.names[axis]
        close = get_close_matches(name, names, n=1)
        advice = f"Did you mean {quoted(close[0])}?" if close else f"It has {listed(names)}."
        raise self._error(node, f"the table has no {_WORDS[axis]} {name!r}. {advice}")

    def _constant(self, node: Node, number: float) -> Value:
        if not math.isfinite(number):
            raise self._error(node, "the number is too large")
        constant = intervals.around(number)
        return lambda _, __: constant

    def _name(self, node: Node) -> Value:
        axis, exact = self.axis, self._exact
        if self.sheet.find(axis, node.value) is None:
            if node.value in _DIRECTIONS:
                return self._shifted(*_DIRECTIONS[node.value], lambda at, read: read(at, exact))
            if node.value == "pi":
                return self._constant(node, math.pi)
        line = self.line(node, axis, node.value)
        return lambda at, read: read(moved(at, axis, line), exact)

    def _call(self, node: Node) -> Value:
        name, arguments = node.value, node.children
        if name in REDUCTIONS:
            reduce, spans = REDUCTIONS[name], [self._span(a, not arguments[1:]) for a in arguments]

            def reduced(at: Position, read: Read) -> Interval:
                if terms := [term for span in spans for term in span(at, read)]:
                    return reduce(terms)
                raise Missing

            return reduced
        if name == "log" and len(arguments) == 2:
            x, base = map(self.value, arguments)
            log = FUNCTIONS["log"]
            return lambda at, read: intervals.over(log(x(at, read)), log(base(at, read)))
        if name not in (known := (*_DIRECTIONS, *_OTHER_FUNCTIONS, *REDUCTIONS, *FUNCTIONS)):
            raise self._error(
                node,
                f"{name} is no function; quote a name with brackets as `{node.text}`. "
                f"The functions are {', '.join(known)}",
            )
        if name == "through":
            raise self._error(node, "through(A, B) belongs in sum, mean, min or max")
        if len(arguments) != 1:
            raise self._error(node, f"{name} takes one argument")
        outer, self._exact = self._exact, self._exact or name == "exact"
        inner = self.value(arguments[0])
        self._exact = outer
        if name in _DIRECTIONS:
            if _DIRECTIONS[name][0] == self.axis and not node.names & _DIRECTIONS.keys():
                word = _WORDS[self.axis]
                raise self._error(
                    node, f"names are {word}s here, so name the {word} {name} instead"
                )
            return self._shifted(*_DIRECTIONS[name], inner)
        if name in ("first", "last"):
            across = 1 - self.axis
            if not (data := self._data(across)):
                raise self._error(node, f"there is no {name} {_WORDS[across]}")
            end = data[0 if name == "first" else -1]
            return lambda at, read: inner(moved(at, across, end), read)
        function = FUNCTIONS.get(name)
        return (lambda at, read: function(inner(at, read))) if function else inner

    def _shifted(self, axis: int, step: int, inner: Value) -> Value:
        lines = self.sheet.lines[axis][::step]
        neighbour = dict(pairwise(lines))
        if axis == ROW and (panels := self.sheet.panels):
            neighbour = {i: k for i, k in neighbour.items() if panels[i] == panels[k]}

        def shifted(at: Position, read: Read) -> Interval:
            if at[axis] not in neighbour:
                raise Missing
            return inner(moved(at, axis, neighbour[at[axis]]), read)

        return shifted

    def _span(self, node: Node, alone: bool) -> Values:
        """The values that one argument of sum, mean, min or max stands for."""
        axis, exact = self.axis, self._exact
        if node.kind == "call" and node.value == "through":
            if len(node.children) != 2:
                raise self._error(node, "through takes the first name and the last")
            low, high = sorted(self.line(end, axis, _spelling(end)) for end in node.children)
            lines = [line for line in self.sheet.lines[axis] if low <= line <= high]
            return lambda at, read: self._filled(at, axis, lines, read, exact)
        is_name = node.kind == "name" and self.sheet.find(axis, node.value) is None
        if alone and is_name and node.value in _DIRECTIONS:
            along, step = _DIRECTIONS[node.value]
            return lambda at, read: self._filled(
                at, along, list(self._run(at[along], along, step)), read, exact
            )
        inner = self.value(node)
        if not alone:
            return lambda at, read: [inner(at, read)]
        across, data = 1 - axis, self._data(1 - axis)
        if node.kind == "name" and not is_name:
            line = self.line(node, axis, node.value)
            return lambda at, read: self._filled(moved(at, axis, line), across, data, read, exact)
        return lambda at, read: [inner(moved(at, across, line), read) for line in data]

    def _filled(
        self, at: Position, axis: int, lines: Sequence[int], read: Read, exact: bool
    ) -> list[Interval]:
        """A dash adds nothing to a total."""
        sheet, cells = self.sheet, (moved(at, axis, line) for line in lines)
        return [read(c, exact) for c in cells if c in sheet.entries or c in sheet.unreadable]

    def _run(self, start: int, axis: int, step: int) -> Iterator[int]:
        """The lines to one side, as far as the next total. Totals next to the start are skipped."""
        begun = False
        for line in self.sheet.lines[axis][::step]:
            if (line - start) * step <= 0 or (axis == COLUMN and line in self.sheet.keys):
                continue
            if line not in self._results[axis]:
                begun = True
                yield line
            elif begun:
                return

    def _data(self, axis: int) -> list[int]:
        """The lines that have numbers, and are neither keys nor totals."""
        used = {cell[axis] for cell in self.sheet.entries if cell[1] not in self.sheet.keys}
        return sorted(used - self._results[axis])

    def _error(self, node: Node, cause: str) -> InputError:
        return error_at(self.text, node.span[0] if node.span else 0, cause)


def _spelling(node: Node) -> str:
    return node.value if node.kind == "name" else node.text


def _sum(parts: Sequence[tuple[str, Value]]) -> Value:
    return lambda at, read: intervals.total(
        [
            part(at, read) if sign == "+" else intervals.negated(part(at, read))
            for sign, part in parts
        ]
    )


def _product(parts: Sequence[tuple[str, Value]]) -> Value:
    first = parts[0][1]
    rest = [(intervals.times if sign == "*" else intervals.over, part) for sign, part in parts[1:]]

    def product(at: Position, read: Read) -> Interval:
        result = first(at, read)
        for operation, part in rest:
            result = operation(result, part(at, read))
        return result

    return product
