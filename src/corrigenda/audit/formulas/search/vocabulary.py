"""What an edit may bring into a formula: the premises' symbols and the formula's own phrases."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from corrigenda.audit.formulas.arithmetic import magnitude
from corrigenda.audit.formulas.point import Field, is_number
from corrigenda.audit.formulas.search.rewrite import bracketed, chain, copied, number
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import faults, is_operator, is_table

MINUS_ONE = chain("sum", [("-", number(1))])
_CONSTANTS = "2 3 4 5 6 7 8 9 10 12 24"
_RATIOS = [parse(text) for text in ("2/3", "3/2", "3/4", "4/3")]
_MAX_CONSTANTS = 30
_MAX_SYMBOLS = 80
_MAX_PHRASES = 30
_MAX_EXPONENTS, _MAX_BASES = 4, 6
_LONGEST_PHRASE = 10
# A field is not tried this many times beyond its drawn coordinates, where it may never return.
_FARTHEST = 100


class Vocabulary:
    """The words for one place in a formula, which has certain variables bound."""

    def __init__(
        self,
        sides: tuple[Node, ...],
        symbols: Mapping[str, object],
        subject: str,
        bound: frozenset[str] = frozenset(),
    ) -> None:
        self.symbols = symbols
        self.bound = bound
        self._sides = sides
        self._subject = subject
        self._inner: dict[str, Vocabulary] = {}

    def within(self, variable: str) -> "Vocabulary":
        if variable not in self._inner:
            bound = self.bound | {variable}
            self._inner[variable] = Vocabulary(self._sides, self.symbols, self._subject, bound)
        return self._inner[variable]

    @cached_property
    def used(self) -> set[str]:
        return {node.value for side in self._sides for node in side.walk()}

    @cached_property
    def _free(self) -> set[str]:
        """The names that no operator sets."""
        nodes = (x for side in self._sides for x in side.walk() if is_operator(x, self.symbols))
        return self.used - {node.children[1].value for node in nodes}

    @cached_property
    def known(self) -> list[str]:
        """The symbols, those in the formula first. Its subject cannot help to define itself."""
        names = [*sorted(self.bound), *self.symbols, "pi", *sorted({"e", "i"} & self._free)]
        usable = (name for name in dict.fromkeys(names) if name != self._subject)
        return sorted(filter(str.isidentifier, usable), key=lambda name: name not in self.used)

    @cached_property
    def names(self) -> list[Node]:
        """What may stand alone: numbers and bare fields."""
        names = (Node("name", x) for x in self.known if not is_table(self.symbols.get(x)))
        return self._valid(names)[:_MAX_SYMBOLS]

    @cached_property
    def phrases(self) -> list[Node]:
        """Short subexpressions, such as cos(phi) or (L - x), that the formula has elsewhere."""
        found = {
            node.text: node
            for side in self._sides
            for node in side.walk()
            if node.kind in ("bracket", "call", "index")
            and node.value not in (self._subject, "O")
            and not is_operator(node, self.symbols)
        }
        short = (copied(node) for node in found.values() if size(node) <= _LONGEST_PHRASE)
        return sorted(self._valid(short), key=size)[:_MAX_PHRASES]

    @cached_property
    def atoms(self) -> list[Node]:
        """What may be swapped for a symbol."""
        return self.names + [phrase for phrase in self.phrases if phrase.kind == "index"]

    @cached_property
    def factors(self) -> list[Node]:
        raised = {x.children[0] for side in self._sides for x in side.walk() if x.kind == "power"}
        powers = [
            Node("power", "", (name, number(exponent)))
            for name in self.names
            for exponent in range(2, 7 if name in raised else 3)
        ]
        printed = (x.value for side in self._sides for x in side.walk() if x.kind == "number")
        constants = [
            x for x in dict.fromkeys([*_CONSTANTS.split(), *printed]) if x not in ("0", "1")
        ]
        words = [*map(number, constants[:_MAX_CONSTANTS]), *self.names, *self.phrases, *powers]
        bases = [bracketed(MINUS_ONE), *(x for x in self.names if x.value in self._free)]
        indices = [x for x in self.exponents if x.value in self.bound]
        general = [Node("power", "", (x, k)) for k in indices[:1] for x in bases[:_MAX_BASES]]
        return _factors(words + general) + _RATIOS

    @cached_property
    def exponents(self) -> list[Node]:
        """The indices of its sums, and the exponents with symbols that it has elsewhere."""
        nodes = [x for side in self._sides for x in side.walk()]
        indices = [x.children[1] for x in nodes if x.value in ("sum", "prod") and x.children[3:]]
        raised = [x.children for x in nodes if x.kind == "power"]
        found = [*indices, *(x for base, x in raised if x.names and base.text != "e")]
        short = (copied(x) for x in dict.fromkeys(found) if size(x) <= _LONGEST_PHRASE)
        return self._valid(short)[:_MAX_EXPONENTS]

    @cached_property
    def terms(self) -> list[Node]:
        return self.plain_terms + _terms(self.phrases)

    @cached_property
    def plain_terms(self) -> list[Node]:
        return _terms([number(1), *self.names])

    @cached_property
    def coordinates(self) -> list[Node]:
        fields = (given for given in self.symbols.values() if isinstance(given, Field))
        names = {x for field in fields for x in field.coordinates} | self.bound
        return [name for name in self.names if name.value in names]

    @cached_property
    def arguments(self) -> list[Node]:
        """What may be swapped into the argument of a field, an index or a limit."""
        sizes = {name: magnitude(given) for name, given in self.symbols.items() if is_number(given)}
        reach = _FARTHEST * max([1, *(sizes.get(x.value, 0) for x in self.coordinates)])
        near = (x for x in self.atoms if sizes.get(x.value, 0) <= reach)
        return [x for x in near if not isinstance(self.symbols.get(x.value), Field)]

    @cached_property
    def argument_factors(self) -> list[Node]:
        return _factors([number(2), *(x for x in self.arguments if x.value in self.used)])

    @cached_property
    def argument_terms(self) -> list[Node]:
        return _terms([number(1), *(x for x in self.arguments if x.value in self.used)])

    def peers(self, node: Node) -> list[str]:
        """The other fields that take as many arguments as this call, or the other lists."""
        if is_operator(node, self.symbols):
            return []
        others = (name for name in self.known if name in self.symbols and name != node.value)
        trials = (Node(node.kind, name, node.children) for name in others)
        return [
            trial.value for trial in self._valid(trials) if not is_number(self.symbols[trial.value])
        ]

    def _valid(self, nodes: Iterable[Node]) -> list[Node]:
        return [node for node in nodes if not any(faults(node, self.symbols, self.bound))]


def size(node: Node) -> int:
    return sum(1 for _ in node.walk())


def _factors(words: list[Node]) -> list[Node]:
    return [MINUS_ONE, *words, *(chain("product", [("*", number(1)), ("/", x)]) for x in words)]


def _terms(words: list[Node]) -> list[Node]:
    return [chain("sum", [(sign, word)]) for word in words for sign in "+-"]
