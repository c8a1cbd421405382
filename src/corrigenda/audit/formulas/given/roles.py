"""What each name in some formulas is: a function and of what, a coordinate, a whole number."""

from collections.abc import Iterator, Sequence

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.functions import (
    BORROWED,
    CONSTANTS,
    FORMS,
    FUNCTIONS,
    HIDDEN_ONLY_BY_FIELDS,
    NAMES,
    OPERATORS,
)
from corrigenda.audit.formulas.given.links import Link, name
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.symbols import UNDECLARED, Symbols
from corrigenda.audit.formulas.tree import Node, unbracketed

USUAL_COORDINATES = ("x", "y", "z", "r", "s", "t", "theta", "phi", "xi")


class Roles:
    """`symbols` decides. What it leaves open is taken from the way that a name is used."""

    def __init__(self, formulas: Sequence[Node], links: Sequence[Link], symbols: Symbols) -> None:
        self.symbols, self._links, self._formulas = symbols, links, formulas
        self._trees = [*formulas, *(link.relation for link in links)]
        nodes = [node for tree in self._trees for node in tree.walk()]
        self._bare = {node.value for node in nodes if node.kind == "name"}
        # A list is a function of whole numbers.
        entries = [node for node in nodes if node.kind == "index"]
        self.lists = {node.value for node in entries}
        if both := self.lists & (self._bare | {x.value for x in nodes if x.kind == "call"}):
            raise Undecided(f"{min(both)} stands both with and without an index")
        self._calls = [x for x in nodes if x.kind == "call" and self._is_own(x)] + entries
        own = {node.value for node in self._calls}
        operators = [x for x in nodes if _sets_variable(x) and x.value not in own]
        self.derivatives = [node for node in operators if node.value == "d"]
        lone = [(unbracketed(_innermost(x)), x.children[1].value) for x in self.derivatives]
        self._lone = [(x.value, by) for x, by in lone if x.kind == "name" and x.value != by]
        self.coordinates = {
            x.children[1].value for x in operators if x.value == "d" or len(x.children) == 2
        }
        # The functions whose variables are a guess that might matter.
        self.guessed: set[str] = set()
        # Those whose variables may stand in another order.
        self.disordered: set[str] = set()
        self.functions = {key: x.of for key, x in symbols.items() if x.of}
        for function in dict.fromkeys([*(x.value for x in self._calls), *dict(self._lone)]):
            if function in self.lists:
                self.functions[function] = self._indices(function)
            elif symbols.get(function, UNDECLARED).of is None:
                self.functions[function] = self._variables(function)
        used = self._bare | own
        self.coordinates |= {x for key in used for x in self.functions.get(key, ())}
        self.integers = {key for key, symbol in symbols.items() if symbol.integer}
        self.integers |= {key for x in operators for key in _counts(x)}
        self.integers |= {key for x in entries for index in x.children for key in index.names}
        defined = {link.left.value for link in links if link.left.kind == "name"} - {"pi", "inf"}
        self.constants = CONSTANTS.keys() - symbols.keys() - defined - self.coordinates - own
        self.constants -= self.integers - {"inf"}
        self.borrowed = {x.value for x in nodes if x.kind == "call"} & BORROWED - own

    def definition(self, link: Link) -> tuple[str, Node] | None:
        """The symbol that it defines and its formula, as for w = ... and f(y, z) = ..."""
        left = link.left
        if not link.is_equation or left.value in self.constants:
            return None
        if left.kind == "name":
            return left.value, link.right
        variables, arguments = self.functions.get(left.value), _arguments(left)
        if not (variables and arguments) or len(variables) != len(arguments):
            return None
        if arguments == variables:
            return left.value, link.right
        if not self._are_dummies(arguments, link) or link.right.names & {*variables} - {*arguments}:
            return None
        renamed = {name(old): name(new) for old, new in zip(arguments, variables, strict=True)}
        return left.value, substituted(link.right, renamed.get)

    def is_unstated(self, key: str) -> bool:
        """Whether nothing says if it is a constant or a function."""
        known = key in self.functions or key in self.coordinates or " " in key
        return not known and self.symbols.get(key, UNDECLARED).of is None

    def _is_own(self, node: Node) -> bool:
        function = node.value
        if function not in NAMES or self.symbols.get(function, UNDECLARED).of:
            return True
        if function in OPERATORS or function in FORMS:
            return False
        defined = any(x.left.value == function and _arguments(x.left) for x in self._links)
        if function in HIDDEN_ONLY_BY_FIELDS:
            return function in BORROWED and (defined or self.symbols.get(function) is UNDECLARED)
        named = function in self._bare or function in self.symbols
        fits = (function, len(node.children)) in FUNCTIONS
        return named or not fits or (defined and function in BORROWED)

    def _variables(self, function: str) -> tuple[str, ...]:
        calls = [node for node in self._calls if node.value == function]
        by = tuple(dict.fromkeys(x for key, x in self._lone if key == function))
        if not calls:
            if len(self.coordinates) > len(by):
                self.guessed.add(function)
            return by
        count = len(calls[0].children)
        likely = self.coordinates.union(USUAL_COORDINATES)
        defining = [link for link in self._links if link.left.value == function]
        heads = [(_arguments(link.left), link) for link in defining]
        written = [*(head for head, _ in heads), *map(_arguments, calls)]
        mentioned = {x for link in defining if link.left.kind == "name" for x in link.right.names}
        stated = (x for x in self._formulas if x.children[0].text == function)
        mentioned = mentioned or {x for formula in stated for x in formula.names}
        # Beside a bare w, the w(L) of w(L) = P*L is a place.
        heads = [] if function in self._bare else heads
        choices = [
            *(head for head in written if self.coordinates.issuperset(head)),
            by if count == 1 else (),
            *(head for head in written if likely.issuperset(head)),
            _in_order(by, calls),
            tuple(sorted(mentioned & self.coordinates)),
            tuple(x for x in USUAL_COORDINATES if x in mentioned),
            *(head for head, link in heads if link.right.names.issuperset(head)),
        ]
        if found := next((choice for choice in choices if len(choice) == count), None):
            if count > 1 and found not in written:
                self.disordered.add(function)
            return found
        if function in self._bare:
            how = f"give it `of` under symbols, or write {function}*(...) for a product"
            raise Undecided(f"{calls[0].text} does not say what {function} is a function of; {how}")
        return tuple(f"{function} argument {k + 1}" for k in range(count))

    def _indices(self, key: str) -> tuple[str, ...]:
        heads = (_arguments(x.left) for x in self._links if x.left.value == key)
        count = next(len(node.children) for node in self._calls if node.value == key)
        return next(filter(None, heads), tuple(f"{key} index {k + 1}" for k in range(count)))

    def _are_dummies(self, arguments: tuple[str, ...], link: Link) -> bool:
        others = [*self._formulas, *(x.relation for x in self._links if x is not link)]
        elsewhere = self.symbols.keys() | {x for tree in others for x in tree.names}
        return link.right.names.issuperset(arguments) and all(
            x in USUAL_COORDINATES or x not in elsewhere for x in arguments
        )


def _sets_variable(node: Node) -> bool:
    is_operator = node.kind == "call" and node.value in OPERATORS
    return is_operator and len(node.children) > 1 and node.children[1].kind == "name"


def _innermost(derivative: Node) -> Node:
    inner = unbracketed(derivative.children[0])
    return _innermost(inner) if _sets_variable(inner) and inner.value == "d" else inner


def _arguments(node: Node) -> tuple[str, ...]:
    """Of a call, if they are different names."""
    names = tuple(x.value for x in node.children if x.kind == "name")
    return names if node.kind in ("call", "index") and len({*names}) == len(node.children) else ()


def _in_order(variables: tuple[str, ...], calls: list[Node]) -> tuple[str, ...]:
    """Each where a call such as u(0, t) has it, and the others in the places that are left."""
    placed = {
        k: x.text for call in calls for k, x in enumerate(call.children) if x.text in variables
    }
    rest = iter(x for x in variables if x not in placed.values())
    ordered = tuple(placed.get(k) or next(rest, "") for k in range(len(variables)))
    return ordered if {*ordered} == {*variables} else ()


def _counts(operator: Node) -> Iterator[str]:
    """The names in the limits of a sum or in the order of a derivative."""
    if operator.value in ("sum", "prod", "d"):
        for limit in operator.children[2:]:
            yield from limit.names - {"inf"} if "floor" not in limit.calls else ()
