"""Which letters of a statement are units: upright ones, and italic ones after a number."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import (
    END,
    SPACED,
    Atom,
    Cursor,
    Span,
    divided,
    letter_run,
    outline,
    rows_of,
    within,
)
from corrigenda.audit.formulas.latex.lexicon import ALL_RELATIONS, UNIT
from corrigenda.audit.formulas.latex.model import Known
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

# These are hardly ever a product, or the name of a quantity.
_PLAINLY = re.compile(
    r"kg|[kcm]m|[kMG]?Hz|[kMGT]?eV|[kMGh]?Pa|k?mol|[kMG]Wh?|[kM][JN]|[kM]pc|[kMG]?yr|erg|rad|dB|Jy"
)
_JOINED = re.compile(r"k?[NVAWJ](m|mm|s|h)")
_Key = tuple[int, str]


class Units:
    def __init__(self, atoms: Sequence[Atom], everything: list[Atom], known: Known) -> None:
        self._known = known
        # As in [F] = N.
        self._is_legend = (
            len(atoms) > 2
            and atoms[0].is_fence("[")
            and atoms[1].is_sign("=")
            and len(atoms[0].parts[0]) == 1
            and not atoms[0].parts[0][0].upright
            and not any(x.is_sign("+-") for x in within(atoms, scripts=False))
        )
        self._bracketed = {id(x.parts[0]) for x in everything if x.is_fence("[")}
        self.are_upright = any(
            may_be_unit(x) and _PLAINLY.fullmatch(x.text) for x in within(atoms, scripts=False)
        ) or any(
            _is_measure(*pair)
            for row in (atoms, *(part for atom in everything for part in atom.parts))
            for pair in pairwise([END, *row])
        )
        # The first letter of each that may be a unit in italics, with the number of its letters.
        self.italic: dict[_Key, int] = {}
        self.are_likely = False
        self._find_italic(atoms)

    def _find_italic(self, atoms: Sequence[Atom]) -> None:
        sides = divided(atoms, ALL_RELATIONS)
        tails = [
            (k, *x)
            for k, side in enumerate(sides)
            for row in rows_of(side)
            for x in self._tails(row)
        ]
        if not tails:
            return
        taken = {id(x) for _, _, runs in tails for run in runs for x in run}
        others = [
            {
                x.text
                for x in within(side, scripts=False)
                if x.kind == "letter" and id(x) not in taken and not x.sub
            }
            - {"pi"}
            for side in sides
        ]
        has_letters = [
            any(
                x.kind == "letter" and id(x) not in taken and x.text != "pi"
                for x in within(side, scripts=False)
            )
            for side in sides
        ]
        symbols = set().union(*others[len(sides[0]) == 1 :])
        found, is_possible = dict[_Key, int](), False
        for side, amount, runs in tails:
            texts = ["".join(x.text for x in run) for run in runs]
            is_plain = self._is_legend or any(map(_PLAINLY.fullmatch, texts))
            if not is_plain and (
                amount.kind not in ("number", "fence") or symbols & {*"".join(texts)}
            ):
                continue
            is_spaced, is_long = runs[0][0].gap == SPACED, len(runs) > 1 or len(runs[0]) > 1
            is_measured = is_spaced or not re.fullmatch("[1-4]", amount.text)
            if not has_letters[side]:
                is_possible |= is_measured or is_long or texts[0] in "VW"
                self.are_likely |= is_measured and (
                    is_long or is_spaced or texts[0] in ("V", "W", "J", "Omega")
                )
            is_possible |= is_long and (is_spaced or "." in amount.text)
            self.are_likely |= is_plain
            found |= {_key(run[0]): len(run) for run in runs}
        self.italic = found if is_possible or self.are_likely else {}

    def _tails(self, row: Sequence[Atom]) -> Iterator[tuple[Atom, list[list[Atom]]]]:
        """What stands before each stretch of possible units, and their letters."""
        cursor = Cursor(row)
        while cursor:
            before, start = cursor.peek(-1), cursor.at
            is_after = (
                before.kind == "number"
                or (
                    before.is_operand
                    and cursor.peek().gap == SPACED
                    and len(letter_run(cursor)) > 1
                )
                or (
                    before.is_sign("·")
                    and cursor.peek(-2).kind == "number"
                    and cursor.peek().kind == "fraction"
                )
            )
            is_after |= self._is_legend and not before.is_operand and id(row) not in self._bracketed
            runs = self._stretch(cursor) if is_after or cursor.peek().kind == "fraction" else []
            if runs and cursor.peek().kind not in ("letter", "word", "function", "large"):
                yield before, runs
            else:
                cursor.at = start + 1

    def _stretch(self, cursor: Cursor) -> list[list[Atom]]:
        runs: list[list[Atom]] = []
        while cursor:
            start = cursor.at
            cursor.at += bool(runs) and cursor.peek().is_sign("/·*")
            if not (found := self._next(cursor)):
                cursor.at = start
                break
            runs += found
        return runs

    def _next(self, cursor: Cursor) -> list[list[Atom]]:
        first = cursor.peek()
        if first.kind == "fraction" or first.is_fence("("):
            inner = [Cursor(part) for part in cursor.pop().parts if outline(part) != "1"]
            runs = [run for part in inner for run in self._stretch(part)]
            return [] if any(inner) else runs
        run = [cursor.pop()] if first.is_letter("mu") and first.bare else []
        letters = letter_run(cursor)
        cursor.at += len(letters)
        run += letters
        if cursor.peek().is_letter("Omega") and outline(run) in ("", "k", "M", "m"):
            run.append(cursor.pop())
        text = _spelling(run)
        is_unit = UNIT.fullmatch(text) or _JOINED.fullmatch(text)
        if (
            not is_unit
            or (text[0] == "d" and text.lower() != "db")
            or any(x.text in self._known or x.upright for x in run)
        ):
            return []
        is_power = re.fullmatch(r"(-?\d)?", outline(run[-1].sup))
        return [run] if is_power and not (run[-1].sub or run[-1].primes) else []


def may_be_unit(atom: Atom) -> bool:
    plain = atom.upright and atom.sub is None and not atom.marks
    return plain and bool(UNIT.fullmatch(atom.text))


def unit(reader: Reader, cursor: Cursor) -> Node | None:
    first, units = cursor.peek(), reader.survey.units
    if first.kind == "unit" or (units.are_upright and _is_upright_unit(cursor)):
        length = 1
    elif units.are_upright and first.is_letter("mu") and may_be_unit(cursor.peek(1)):
        length = 2
    elif _key(first) in units.italic and reader.whether(
        "letters after a number", "are units", "are symbols", units.are_likely
    ):
        length = units.italic[_key(first)]
    else:
        return None
    letters = [cursor.pop() for _ in range(length)]
    node = named(reader, _spelling(letters), (first.start, letters[-1].nucleus[1]))
    return reader.scripted(node, replace(letters[-1], start=first.start))


def named(reader: Reader, text: str, span: Span) -> Node:
    text = spelled_out(re.sub("[µμ]", "u", re.sub("[ΩΩ]", "ohm", text)))
    reader.units.add(f"[{text}]")
    return nodes.name(f"[{text}]", span)


def _is_upright_unit(cursor: Cursor) -> bool:
    """One that we know, or any small word that follows one, as in Jy beam^-1."""
    atom, before = cursor.peek(), cursor.peek(-1 - cursor.peek(-1).is_sign("/·"))
    is_word = atom.kind == "word" and atom.upright and atom.text.islower() and not atom.sub
    if atom.kind == "function" and cursor.peek(1).is_operand and not may_be_unit(cursor.peek(1)):
        return False
    return may_be_unit(atom) or (
        is_word and may_be_unit(before) and not cursor.peek(1).is_fence("(")
    )


def _is_measure(before: Atom, atom: Atom) -> bool:
    if before.kind in ("number", "fraction", "fence", "root") or atom.gap == SPACED:
        return any(
            map(may_be_unit, (x[0] for x in atom.parts if x) if atom.kind == "fraction" else [atom])
        )
    return (before.is_letter("pi", "mu") or before.is_sign("°")) and may_be_unit(atom)


def _spelling(letters: Sequence[Atom]) -> str:
    return "".join({"mu": "µ", "Omega": "Ω"}.get(x.text, x.text) for x in letters)


def _key(atom: Atom) -> _Key:
    return atom.start, atom.text
