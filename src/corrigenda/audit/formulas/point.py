"""The value of every symbol at one point: numbers, lists of them, and fields."""

import copy
import inspect
import math
import numbers
from collections.abc import Callable, Mapping, Sequence
from types import FunctionType
from typing import Any

from mpmath import mp

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.formulas.tree import Node

# mpmath ships no types.
Real = Any

DIGITS = 50
# The same precision, as mpmath counts it.
BITS = 169


class Field:
    """A function among the premises. Its parameters name its coordinates."""

    # Whether it is written a[n], as the general term of a sequence is.
    is_list = False

    def __init__(self, function: Callable[..., object], coordinates: list[str]) -> None:
        self.coordinates = coordinates
        self._function = function
        self._values: dict[object, object] = {}

    def __call__(self, *arguments: Real) -> object:
        key = mp.prec, *[getattr(argument, "_mpf_", argument) for argument in arguments]
        if key not in self._values:
            self._values[key] = self._function(*arguments)
        return self._values[key]


class Defined:
    """A symbol that other formulas fix. The evaluator at work finds its value, and pays for it."""

    # The symbols that it follows, directly or through others.
    depends: frozenset[str]

    def value(self, evaluator: Any, bound: Mapping[str, Real]) -> tuple[Real, float]:
        raise NotImplementedError


class Point:
    def __init__(
        self, given: Mapping[str, object], breakpoints: Sequence[Real] = (), has_cases: bool = False
    ) -> None:
        self.symbols = {spelled_out(name): as_symbol(value) for name, value in given.items()}
        self.breakpoints = breakpoints
        # Whether integers were drawn, which usually select among cases.
        self.has_cases = has_cases
        self.has_floats = any(map(is_rounded, given.values()))
        # Subexpressions recur within a formula, between formulas, and in a repair.
        self.known: dict[tuple[object, ...], tuple[tuple[Real, float], int, float]] = {}
        # The symbols that are plain numbers, with their sizes, as far as they were asked for.
        self.plain: dict[str, tuple[Real, float]] = {}
        # What defined symbols have worked out once and for all.
        self.settled: dict[object, Any] = {}
        self._defined = {k: x for k, x in self.symbols.items() if isinstance(x, Defined)}
        self._fields = {name for name, value in self.symbols.items() if _may_hold_fields(value)}
        self._feeling: dict[str, set[str]] = {}
        self._entries: dict[tuple[object, ...], object] = {}

    def afresh(self) -> "Point":
        """The same point, with no subexpression known."""
        twin = copy.copy(self)
        twin.known, twin.settled = {}, {}
        return twin

    def rows(self, table: Any) -> list[object] | None:
        """The entries of a vector or the rows of a matrix; None if it is neither."""
        if isinstance(table, mp.matrix) and table.cols == 1:
            return list(table)
        rows = table.tolist() if hasattr(table, "tolist") else table
        return [as_symbol(row) for row in rows] if isinstance(rows, list | tuple) else None

    def feels(self, node: Node, variable: str) -> bool:
        """Whether the node's value may change with the variable."""
        if variable not in self._feeling:
            self._feeling[variable] = {variable} | {
                name
                for name in self._fields
                if not isinstance(self.symbols[name], Field | Defined)
                or self._follows(name, variable)
            }
        feeling = self._feeling[variable]
        if not feeling.isdisjoint(node.names):
            return True
        # A defined w(0) follows all that its formula names, but for the variable that it sets.
        return bool(self._defined) and any(
            variable not in getattr(self._defined[name], "coordinates", [variable])
            for name in feeling & node.calls & self._defined.keys()
        )

    def _follows(self, field: str, variable: str) -> bool:
        try:
            return variable in coordinates(field, self.symbols)
        # A field that is its own coordinate is refused only where it stands bare.
        except InputError:
            return True

    def entry(self, name: str, indices: tuple[int, ...]) -> object:
        """An entry of a list, a dict or a matrix; None if there is none."""
        if (name, indices) not in self._entries:
            self._entries[name, indices] = as_symbol(_look_up(self.symbols[name], indices))
        return self._entries[name, indices]


def as_symbol(given: Any) -> Any:
    """A function becomes a field; anything else stays as it is."""
    if not callable(given) or is_number(given) or isinstance(given, Field):
        return given
    # Premises make many lambdas, and inspect.signature is slow.
    if type(given) is FunctionType and not given.__dict__:
        code = given.__code__
        required = code.co_varnames[: code.co_argcount - len(given.__defaults__ or ())]
        return Field(given, [spelled_out(name) for name in required])
    try:
        parameters = inspect.signature(given).parameters
    except ValueError:
        raise InputError(f"{given!r} names no coordinates; write it as lambda x: ...") from None
    names = [
        spelled_out(name)
        for name, parameter in parameters.items()
        if parameter.default is parameter.empty
        and parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD)
    ]
    return Field(given, names)


def is_number(value: object) -> bool:
    return hasattr(value, "_mpf_") or isinstance(value, numbers.Number)


def is_rounded(value: object) -> bool:
    """Whether it is a machine number, and so right to 16 digits at best."""
    if isinstance(value, float):
        return not (value.is_integer() or math.isinf(value))
    return isinstance(value, complex) and any(map(is_rounded, (value.real, value.imag)))


def coordinates(name: str, symbols: Mapping[str, object], path: tuple[str, ...] = ()) -> list[str]:
    """The symbols on which a bare field depends, directly or through other fields."""
    field = symbols.get(name)
    if isinstance(field, Defined):
        return sorted(field.depends)
    if not isinstance(field, Field):
        return []
    if name in path:
        raise InputError(f"in the premises, the field {name} is a coordinate of itself")
    return [y for x in field.coordinates for y in (x, *coordinates(x, symbols, (*path, name)))]


def _may_hold_fields(value: Any) -> bool:
    if type(value) in (list, tuple, dict):
        return any(map(_may_hold_fields, value.values() if isinstance(value, dict) else value))
    return not (value is None or is_number(value) or isinstance(value, mp.matrix))


def _look_up(table: Any, indices: tuple[int, ...]) -> Any:
    """An entry of nested lists, dicts or an mpmath matrix; None if there is none."""
    if isinstance(table, Mapping):
        if indices in table:
            return table[indices]
    elif min(indices) < 0:
        return None
    try:
        if isinstance(table, mp.matrix) and len(indices) == 2:
            return table[indices]
        entry = table[indices[0]]
    except (LookupError, TypeError):
        return None
    return _look_up(entry, indices[1:]) if indices[1:] else entry
