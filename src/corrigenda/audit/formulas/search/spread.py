"""Single slips that no edit of one node undoes: they touch several, or change what is bound.

The screen cannot follow them, so each is made in full and tried.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, islice

from corrigenda.audit.formulas.point import is_number
from corrigenda.audit.formulas.search.ends import other_limits
from corrigenda.audit.formulas.search.opaque import all_menus
from corrigenda.audit.formulas.search.outline import Outline
from corrigenda.audit.formulas.search.prices import priced
from corrigenda.audit.formulas.search.rewrite import Edit, chain, copied, rewritten, terms
from corrigenda.audit.formulas.search.vocabulary import Vocabulary, size
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.validate import is_built_in, is_function

_MOST_OF_A_KIND = 70
_LONGEST_REPEATED = 12
# Of a slip that was copied along, only the likely kinds are tried.
_LIKELY, _COPYING = 1.32, 0.2


class Spread:
    def __init__(self, outline: Outline, words: Vocabulary) -> None:
        self._outline, self._words = outline, words

    def edits(self, sides: Sequence[Node], ceiling: float) -> Iterator[Edit]:
        """Kinds that cost more than the ceiling are left out."""
        kinds: list[tuple[float, Callable[[Node, float], Iterator[Edit]]]] = [
            (1.15, self._variables),
            (1.2, self._repeated),
            (1.2, self._limits),
            (1.35, self._renamings),
            (1.3, self._reversals),
            (1.45, self._functions),
            (1.5, self._exchanges),
            (1.6, self._lost_signs),
            (1.9, self._phrases),
        ]
        for cost, kind in kinds:
            for side in sides if cost <= ceiling else ():
                yield from islice(kind(side, cost), _MOST_OF_A_KIND)

    def _variables(self, side: Node, cost: float) -> Iterator[Edit]:
        """A sum, an integral, a limit or a derivative is taken over the wrong letter."""
        for node in filter(self._outline.is_operator, side.walk()):
            body, old, *_ = node.children
            offered = sorted(body.names & self._outline.symbols - {old.value})
            for name in (x for x in offered if is_number(self._words.symbols.get(x))):
                is_plain = old.value not in body.names or name in self._outline.strays
                words = f"read {name} for {old.text} as the variable of {node.value}"
                yield Edit(old, Node("name", name), "symbol", words, cost + 0.4 * (not is_plain))

    def _limits(self, side: Node, _: float) -> Iterator[Edit]:
        for node in filter(self._outline.is_operator, side.walk()):
            for menu in other_limits(node, self._words_at(node)):
                yield from map(menu.edit, range(len(menu.options)))

    def _renamings(self, side: Node, cost: float) -> Iterator[Edit]:
        """One letter stands for another throughout a side, or throughout an operator's body."""
        outline = self._outline
        bodies = (x.children[0] for x in side.walk() if outline.is_operator(x))
        for part in (side, *bodies):
            bound = outline.bound(part)
            for old, places in self._places(part).items():
                offered = {*outline.symbols, *bound} - {old} if places[1:] else ()
                is_plain = old in outline.strays or bool(bound and bound[0] not in part.names)
                for new in sorted(name for name in offered if name in self._words_at(part).known):
                    words = f"read {new} for {old}, in {len(places)} places"
                    changes = [(x, Node("name", new)) for x in places]
                    yield from self._joined(changes, "symbol", words, cost + 0.4 * (not is_plain))

    def _repeated(self, side: Node, _: float) -> Iterator[Edit]:
        """A phrase with a slip in it was copied."""
        groups = defaultdict(list)
        for node in side.walk():
            if node.kind in ("sum", "product", "power") and not self._outline.is_in_limit(node):
                groups[node.text].append(node)
        done: list[str] = []
        for text, places in groups.items():
            first = places[0]
            if not places[1:] or size(first) > _LONGEST_REPEATED or any(text in x for x in done):
                continue
            done.append(text)
            menus = all_menus(first, "base", self._words_at(first), True)
            offered = (menu.edit(k) for menu in menus for k in range(len(menu.options)))
            likely = (priced(x, self._outline) for x in offered if x.cost <= _LIKELY)
            for edit in sorted(likely, key=lambda edit: edit.cost):
                if edit.cost <= _LIKELY and (new := rewritten(first, [edit])):
                    words = f"{edit.words}, in {len(places)} places"
                    changes = [(x, new) for x in places]
                    yield from self._joined(changes, edit.cause, words, edit.cost + _COPYING)

    def _reversals(self, side: Node, cost: float) -> Iterator[Edit]:
        """Two arguments, two limits or the terms of a difference stand the wrong way round."""
        for node in side.walk():
            if node.operators == ("+", "-"):
                cause, what = "sign", "terms"
            elif self._outline.is_operator(node):
                cause, what = "limit", "limits" * (len(node.children) == 4)
            else:
                is_pair = node.kind in ("call", "index") and len(node.children) == 2
                cause, what = "symbol", "arguments" * is_pair
            if what:
                *kept, first, second = node.children
                new = replace(node, children=(*kept, second, first), span=None)
                yield Edit(
                    node, new, cause, f"exchange the {what} {first.text} and {second.text}", cost
                )

    def _functions(self, side: Node, cost: float) -> Iterator[Edit]:
        """A function that stands elsewhere in the formula is lost here, or one is too many."""
        symbols = self._words.symbols
        calls = [x for x in self._outline.equation.walk() if is_function(x, symbols)]
        for node in side.walk():
            if is_function(node, symbols) and node.value != "sqrt":
                inner = node.children[0]
                words = f"read {inner.text} for {node.text}"
                yield Edit(
                    node, inner, "function", words, cost + 0.25 * (inner.value != node.value)
                )
        for node in (x for x in side.walk() if x.kind in ("name", "bracket")):
            inner, parent = unbracketed(node), self._outline.parent(node)
            if self._outline.is_operator(parent) and node is parent.children[1]:
                continue
            for name in dict.fromkeys(x.value for x in calls if x.value != parent.value):
                new = Node("call", name, (inner,))
                words = f"read {new.text} for {node.text}"
                yield Edit(node, new, "function", words, cost + 0.25 * (new not in calls))

    def _exchanges(self, side: Node, cost: float) -> Iterator[Edit]:
        """Two symbols have changed places, once or throughout a side."""
        places = self._places(side)
        for (a, firsts), (b, seconds) in combinations(places.items(), 2):
            if firsts[1:] or seconds[1:]:
                changes = [(x, seconds[0]) for x in firsts] + [(x, firsts[0]) for x in seconds]
                words = f"exchange {a} and {b} throughout"
                yield from self._joined(changes, "symbol", words, cost + 0.1)
        line = [x for x in self._outline.leaves(side) if x.value in places]
        for gap in range(1, len(line)):
            for first, second in zip(line, line[gap:], strict=False):
                if first != second:
                    words = f"exchange {first.text} and {second.text}"
                    changes = [(first, second), (second, first)]
                    yield from self._joined(changes, "symbol", words, cost + 0.03 * gap)

    def _lost_signs(self, side: Node, cost: float) -> Iterator[Edit]:
        """Two terms have run together into a product."""
        for node in (x for x in side.walk() if x.kind == "product"):
            parts, parent = list(node.operands()), self._outline.parent(node)
            total = parent if any(x is node for _, x in terms(parent)) else node
            old = terms(total)
            at = next(j for j, (_, x) in enumerate(old) if x is node)
            for k in (k for k in range(1, len(parts)) if parts[k][0] == "*"):
                head, tail = chain("product", parts[:k]), chain("product", parts[k:])
                for sign in "+-":
                    new = chain(
                        "sum", [*old[:at], (old[at][0], head), (sign, tail), *old[at + 1 :]]
                    )
                    words = f"put {sign} between {head.text} and {tail.text}"
                    yield Edit(total, new, "sign", words, cost)

    def _phrases(self, side: Node, cost: float) -> Iterator[Edit]:
        """A bracket stands for another of the same form, as (b - a) does for (r - l)."""
        for node in side.walk():
            if node.kind == "bracket" or (node.children and is_built_in(node, self._words.symbols)):
                for new in self._words_at(node).phrases:
                    if new != node and _form(new) == _form(node):
                        words = f"read {new.text} for {node.text}"
                        yield Edit(node, copied(new), "symbol", words, cost)

    def _places(self, part: Node) -> dict[str, list[Node]]:
        """Where each symbol or variable stands."""
        places = defaultdict(list)
        for leaf in self._outline.leaves(part):
            if leaf.value in self._outline.symbols or leaf.value in self._outline.bound(leaf):
                places[leaf.value].append(leaf)
        return places

    def _words_at(self, node: Node) -> Vocabulary:
        words = self._words
        for variable in self._outline.bound(node)[::-1]:
            words = words.within(variable)
        return words

    def _joined(
        self, changes: list[tuple[Node, Node]], cause: str, words: str, cost: float
    ) -> Iterator[Edit]:
        """Several replacements as one edit, of the lowest node that holds them all."""
        target = self._outline.around([old for old, _ in changes])
        if new := rewritten(target, [Edit(old, copied(x), "", "", 0) for old, x in changes]):
            yield Edit(target, new, cause, words, cost)


def _form(node: Node) -> list[tuple[str, ...]]:
    return [(x.kind, "" if x.kind == "name" else x.value, *x.operators) for x in node.walk()]
