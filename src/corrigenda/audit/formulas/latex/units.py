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
from corrigenda.audit.formulas.latex.model import Known, Odds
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
    def __init__(self, atoms: Sequence[Atom], rows: list[Sequence[Atom]], known: Known) -> None:
        self._known, self._rows = known, rows
        self._is_legend = is_legend(atoms)
        self.are_upright = any(map(_has_upright_units, rows))
        # The first letter of each that may be a unit in italics, with the number of its letters.
        self.italic: dict[_Key, int] = {}
        self.are_likely = False
        if self._is_legend or any(
            _may_begin(*pair) for row in rows for pair in pairwise([END, *row])
        ):
            self._find_italic(divided(atoms, ALL_RELATIONS))

    def _find_italic(self, sides: list[list[Atom]]) -> None:
        tails = [[x for row in rows_of(side) for x in self._tails(row)] for side in sides]
        taken = {id(x) for side in tails for _, runs in side for run in runs for x in run}
        if not taken:
            return
        others = [
            [
                x
                for x in within(side, scripts=False)
                if x.kind == "letter" and id(x) not in taken and x.text != "pi"
            ]
            for side in sides
        ]
        # In V = 5V, the left side is no sign that V is a symbol on the right.
        symbols = {x.text for side in others[len(sides[0]) == 1 :] for x in side if not x.sub}
        found, is_possible = dict[_Key, int](), False
        for own, letters in zip(tails, others, strict=True):
            # A polynomial in m has several powers of it.
            is_number = (
                not letters
                and len({outline(run[-1].sup) for _, runs in own for run in runs[:1]}) < 3
            )
            for amount, runs in own:
                texts = ["".join(x.text for x in run) for run in runs]
                is_plain = self._is_legend or any(map(_PLAINLY.fullmatch, texts))
                is_after = amount.kind in ("number", "fence")
                if is_plain or (
                    (is_after or _may_trail(amount, runs)) and not symbols & {*"".join(texts)}
                ):
                    odds: Odds = "unlikely"
                    if is_plain or is_after:
                        odds = "likely" if is_plain else _odds(amount, runs, is_number)
                    is_possible |= odds != "no"
                    self.are_likely |= odds == "likely"
                    found |= {_key(run[0]): len(run) for run in runs}
        self.italic = found if is_possible else {}

    def _tails(self, row: Sequence[Atom]) -> Iterator[tuple[Atom, list[list[Atom]]]]:
        """What stands before each stretch of possible units, and their letters."""
        cursor = Cursor(row)
        is_bracketed = self._is_legend and any(
            x.is_fence("[") and x.parts[0] is row for each in self._rows for x in each
        )
        while cursor:
            before, start = cursor.peek(-1), cursor.at
            is_after = _may_begin(before, cursor.peek()) or (
                self._is_legend and not before.is_operand and not is_bracketed
            )
            runs = self._stretch(cursor) if is_after else []
            if runs and before.is_sign("·") and cursor.atoms[start - 2].kind == "number":
                before = cursor.atoms[start - 2]
            is_own = before.kind == "number" or self._is_legend or sum(map(len, runs)) > 1
            is_own |= bool(runs) and not cursor and _may_trail(before, runs)
            if (
                runs
                and is_own
                and cursor.peek().kind not in ("letter", "word", "function", "large")
            ):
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


def is_legend(atoms: Sequence[Atom]) -> bool:
    """As in [F] = N."""
    if len(atoms) < 3 or not (atoms[0].is_fence("[") and atoms[1].is_sign("=")):
        return False
    content = atoms[0].parts[0]
    has_terms = any(x.is_sign("+-") for x in within(atoms, scripts=False))
    return len(content) == 1 and not content[0].upright and not has_terms


def _may_begin(before: Atom, atom: Atom) -> bool:
    if atom.kind == "fraction":
        return all(
            x.kind != "letter" or (len(x.text) == 1 and not x.sub)
            for part in atom.parts
            for x in part
        )
    is_set_off = before.is_operand and atom.gap == SPACED
    return (atom.kind == "letter" or atom.is_fence("(")) and (before.kind == "number" or is_set_off)


def _may_trail(amount: Atom, runs: list[list[Atom]]) -> bool:
    """Set off from a fraction of measured numbers or, if they are compound, from any factor."""
    is_measured = amount.kind == "fraction" and any(
        x.kind == "number" and not re.fullmatch("[1-4]", x.text) for x in within([amount], False)
    )
    is_compound = len(runs) > 1 or outline(runs[0][-1].sup).startswith("-")
    return runs[0][0].gap == SPACED and amount.is_operand and (is_measured or is_compound)


def _odds(amount: Atom, runs: list[list[Atom]], is_number: bool) -> Odds:
    """`is_number` says that its side has no other letters."""
    is_spaced, is_long = runs[0][0].gap == SPACED, len(runs) > 1 or len(runs[0]) > 1
    is_measured, first = not re.fullmatch("[1-4]", amount.text), runs[0][0].text
    if not is_number:
        return "unlikely" if is_long and (is_spaced or "." in amount.text) else "no"
    if is_measured and (is_long or is_spaced or first in ("V", "W", "J", "Omega")):
        return "likely"
    return "unlikely" if is_measured or is_spaced or is_long or first in ("V", "W") else "no"


def _has_upright_units(row: Sequence[Atom]) -> bool:
    for k, atom in enumerate(row):
        if atom.kind == "fraction":
            below = [x for x in atom.parts[1] if x.is_operand]
            has_symbol = any(x.kind == "letter" and not x.upright for x in atom.parts[0])
            if (
                k
                and row[k - 1].kind == "number"
                and atom.parts[0]
                and may_be_unit(atom.parts[0][0])
            ) or (has_symbol and below and all(map(may_be_unit, below))):
                return True
        elif atom.upright and may_be_unit(atom):
            before, earlier = (row[k - n] if k >= n else END for n in (1, 2))
            is_after = before.kind in ("number", "fraction", "fence", "root") or atom.gap == SPACED
            is_after |= before.is_letter("pi", "mu") or before.is_sign("°")
            is_below = before.is_sign("/·") and (
                may_be_unit(earlier)
                or (before.text == "/" and earlier.is_operand and not earlier.upright)
            )
            if is_after or is_below or _PLAINLY.fullmatch(atom.text):
                return True
        elif (
            atom.is_fence("(")
            and k
            and row[k - 1].kind == "number"
            and atom.parts[0]
            and may_be_unit(atom.parts[0][0])
        ):
            return True
    return False


def names_unit(fence: Atom) -> bool:
    """As in G[dB] or c(mol/L)."""
    if not fence.is_fence("([") or not fence.bare:
        return False
    named = [x for x in fence.parts[0] if x.is_operand]
    if named and all(map(may_be_unit, named)) and (len(named) > 1 or len(named[0].text) > 1):
        return not any(x.is_sign("+-,") for x in fence.parts[0])
    if (
        len(named) > 1
        and (fence.text == "[" or (len(named[-1].text) > 1 and outline(named[-1].sup) == "-1"))
        and may_be_unit(named[-1])
        and named[-1].sup
        and len(named) < 4
    ):
        return not any(x.kind in ("number", "sign") for x in fence.parts[0])
    letters = "".join(
        x.text if x.kind == "letter" and len(x.text) == 1 else "?" for x in fence.parts[0]
    )
    return len(letters) > 1 and bool((UNIT if fence.text == "[" else _PLAINLY).fullmatch(letters))


def is_species(fence: Atom) -> bool:
    """As in [Ca] or [R_i], set upright: a concentration."""
    content = fence.parts[0]
    is_upright = all(x.upright and x.text[:1].isupper() and not x.marks for x in content)
    return fence.text == "[" and bool(content) and is_upright and not names_unit(fence)


def may_be_unit(atom: Atom) -> bool:
    plain = atom.upright and atom.sub is None and not atom.marks and atom.kind != "sign"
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


def _spelling(letters: Sequence[Atom]) -> str:
    return "".join({"mu": "µ", "Omega": "Ω"}.get(x.text, x.text) for x in letters)


def _key(atom: Atom) -> _Key:
    return atom.start, atom.text
