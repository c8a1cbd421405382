"""A paper's formulas: how each reads, what it is called, and which it is given."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.given.roles import USUAL_COORDINATES
from corrigenda.audit.formulas.latex.model import Known
from corrigenda.audit.formulas.printed import Printed, from_latex, plain
from corrigenda.audit.formulas.symbols import Symbol
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.documents.model import EquationItem
from corrigenda.folder.givens import Key, declared, is_condition, named
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.printed import printed_equation
from corrigenda.report.names import label

_PRIMED = re.compile(r"((?<=\\)[A-Za-z]+|[A-Za-z])'+\s*(?:\\left)?\(")


class Formulary:
    def __init__(self, folder: PaperFolder) -> None:
        self._folder, self._paper = folder, folder.paper
        self.formulas = {
            (name, part): formula
            for name, equation in self._paper.equations.items()
            for part, formula in equation.formulas().items()
        }
        self._symbols = declared(self._paper.symbols)
        self._items: dict[Key, EquationItem | None] = {}
        self._read: dict[Key, list[Printed]] = {}

    def label(self, key: Key) -> str:
        """As a sentence names it: (5)."""
        name, _ = key
        return label(name, self._paper.equations[name]).removeprefix("Eq. ") or name

    def symbols(self, *keys: Key) -> dict[str, Symbol]:
        """The paper's, and over them those of these formulas."""
        own = (declared(self.formulas[key].symbols) for key in keys)
        return self._symbols | {name: x for symbols in own for name, x in symbols.items()}

    def given(self, key: Key) -> list[Key]:
        entries = self.formulas[key].given or ()
        return [*dict.fromkeys(x for entry in entries for x in named(self._paper, entry))]

    def given_trees(self, key: Key) -> list[Node]:
        conditions = filter(is_condition, self.formulas[key].given or ())
        return [*map(parse, conditions), *(x for k in self.given(key) for x in self.likeliest(k))]

    def ancestors(self, key: Key) -> list[Key]:
        """All that it rests on, each after its own givens. In a circle it is among them."""
        done: dict[Key, None] = {}
        seen, path = set(), [(key, iter(self.given(key)))]
        while path:
            if (other := next(path[-1][1], None)) is None:
                finished, _ = path.pop()
                done |= {finished: None} if path else {}
            elif other not in seen:
                seen.add(other)
                path.append((other, iter(self.given(other))))
        return [*done]

    def circle(self, key: Key) -> list[Key]:
        """Its givens that rest on it in turn."""
        if key not in self.ancestors(key):
            return []
        return [other for other in self.given(key) if other == key or key in self.ancestors(other)]

    def is_latex(self, key: Key) -> bool:
        return bool(self.formulas[key].latex or self._item(key))

    def source(self, key: Key) -> str:
        item = self._item(key)
        return item.source if item else ""

    def unreadable(self, key: Key) -> str:
        """Why the document's reader has no formula for it."""
        item = self._item(key)
        return item.unreadable if item and not item.latex else ""

    def read(self, key: Key, known: Known | None = None) -> list[Printed]:
        formula = self.formulas[key]
        if not self.is_latex(key):
            return [plain(formula.printed) if formula.printed else Printed("", ())]
        if known:
            return self._latex(key, known)
        if key not in self._read:
            symbols = self.symbols(key)
            known = self._known(symbols, self._varying)
            functions = {**self._primed(key), **known.functions}
            statements = self._latex(key, replace(known, functions=functions))
            self._read[key] = [printed.among(symbols.keys()) for printed in statements]
        return self._read[key]

    def likeliest(self, key: Key) -> list[Node]:
        """Its relations, as far as they can be read."""
        with suppress(InputError):
            trees = (x.readings[0].tree for x in self.read(key) if x.readings)
            return [tree for tree in trees if tree.kind == "relation"]
        return []

    def _item(self, key: Key) -> EquationItem | None:
        if key not in self._items:
            printed = self.formulas[key].printed
            self._items[key] = printed_equation(self._folder, printed) if printed else None
        return self._items[key]

    def _latex(self, key: Key, known: Known) -> list[Printed]:
        if item := self._item(key):
            return from_latex(
                item.latex, replace(known, habits=item.habits), item.macros, item.lead_in
            )
        return from_latex(self.formulas[key].latex, known)

    def _primed(self, key: Key) -> dict[str, tuple[str, ...]]:
        """The variable of the w in w'(L), where the formulas given with it show one."""
        item = self._item(key)
        primed = _PRIMED.findall(item.latex if item else self.formulas[key].latex)
        if not primed:
            return {}
        users = [x for x in self.formulas if key in self.given(x)]
        trees: list[Node] = []
        for other in dict.fromkeys([*users, *(y for x in (key, *users) for y in self.given(x))]):
            with suppress(InputError):
                trees += self._at_first_sight(other, Known()) if other != key else []
        found: dict[str, tuple[str, ...]] = {}
        for name in primed:
            defining = [x for x in trees if unbracketed(x.children[0]).value == name]
            places = {y for x in defining for y in x.names} & {*USUAL_COORDINATES}
            found |= {name: (*places,)} if len(places) == 1 else {}
        return found

    def _at_first_sight(self, key: Key, known: Known) -> list[Node]:
        read = (
            self._latex(key, known) if self.is_latex(key) else [plain(self.formulas[key].printed)]
        )
        trees = (x.readings[0].tree for x in read if x.readings)
        return [tree for tree in trees if tree.kind == "relation"]

    @staticmethod
    def _known(symbols: dict[str, Symbol], varying: frozenset[str]) -> Known:
        """A unit alone does not make a constant of what the paper lets vary from place to place."""
        names = (key for key, x in symbols.items() if key not in varying or x.of is not None)
        return Known(frozenset(names), {key: x.of for key, x in symbols.items() if x.of})

    @cached_property
    def _varying(self) -> frozenset[str]:
        if not self._symbols and not any(x.symbols for x in self.formulas.values()):
            return frozenset()
        found = set()
        places = {*USUAL_COORDINATES, *(y for x in self._symbols.values() for y in x.of or ())}
        places |= {name for name, symbol in self._symbols.items() if symbol.range}
        bare = self._known(self._symbols, frozenset(self._symbols))
        for key in self.formulas:
            with suppress(InputError):
                for tree in self._at_first_sight(key, bare):
                    slopes = (x for x in tree.walk() if (x.kind, x.value) == ("call", "d"))
                    varies = tree.names & places or tree.calls & {"d"}
                    heads = [x.children[0] for x in (*slopes, *[tree] * bool(varies)) if x.children]
                    found |= {unbracketed(head).value for head in heads}
        return frozenset(found)
