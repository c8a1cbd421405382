"""Divide a display into its statements, and find the conditions that go with them."""

import re
from itertools import takewhile

from corrigenda.audit.formulas.latex.atoms import Atom, divided, outline, symbol_of, within
from corrigenda.audit.formulas.latex.lexicon import (
    ADDING,
    ALL_RELATIONS,
    ARROWS,
    QUALIFYING,
)
from corrigenda.audit.formulas.latex.phrases import only_joins
from corrigenda.audit.formulas.latex.pieces import Piece, pieces_of, relates

_CASE = re.compile(r"(if|otherwise|else|sonst|falls)\b")
_CONSTRAINING = re.compile(r"s\.t|subject to|such that", re.IGNORECASE)


def statements(atoms: list[Atom]) -> list[Piece]:
    found: list[Piece] = []
    # Those that a condition at this place would qualify.
    current: list[Piece] = []
    waiting: list[list[Atom]] = []
    qualifying = False
    pieces = pieces_of(atoms)
    for piece, following in zip(pieces, [*pieces[1:], Piece()], strict=True):
        remarks = [word for word in piece.words if not only_joins(word)]
        is_apart = piece.follows("line") or _is_parallel(piece, found, following)
        if is_apart or _is_weighty(piece.atoms) or _follows_from(piece, found):
            qualifying = False
        qualifying |= _is_announced(piece)
        if not found and remarks and _CONSTRAINING.match(remarks[-1].text):
            qualifying = False
        if found and _is_another_case(piece, found[-1], following):
            found[-1].refusal = "cases with no brace"
        if not piece.atoms or (found and (qualifying or _is_condition(piece, found[-1]))):
            for statement in current:
                if (
                    qualifying
                    and not remarks
                    and piece.atoms
                    and statement.conditions
                    and piece.follows(",")
                    and not relates(piece.atoms)
                ):
                    statement.conditions[-1] = (
                        statement.conditions[-1] + piece.breaks[:1] + piece.atoms
                    )
                elif remarks or piece.atoms:
                    statement.conditions.append([*remarks, *piece.atoms])
            # No list of conditions goes on from a remark.
            qualifying |= any(x.kind not in ("fence", "word") for x in piece.atoms)
        elif not found and (qualifying or not relates(piece.atoms)) and not piece.refusal:
            waiting.append([*remarks, *piece.atoms])
            qualifying = False
        else:
            for statement in current[-1:] if remarks else ():
                statement.conditions.append(remarks)
            is_apart |= not _sets_a_value(piece.atoms)
            if is_apart and any(statement.conditions for statement in current):
                current = []
            if _sets_a_value(piece.atoms) and not piece.follows("line") and not piece.link:
                for statement in current:
                    if not _sets_a_value(statement.atoms) and _bears_on(
                        piece, statement, following
                    ):
                        statement.conditions.append(piece.atoms)
            if found and piece.follows("line"):
                # Words at the end of a line are about that line, unless they lead on with a colon.
                ending = list(takewhile(lambda x: x.text != "line", piece.breaks))
                remarks = [x for x in remarks if x not in ending or x.text.endswith(":")]
            piece.conditions = [*waiting, *([remarks] if remarks else [])]
            if (
                not found
                and waiting
                and piece.follows(",")
                and not piece.follows("quad")
                and not any(x.kind == "prose" or x.is_sign(ALL_RELATIONS) for x in waiting[-1])
            ):
                piece.atoms = [
                    *waiting.pop(),
                    *(x for x in piece.breaks if x.is_sign(",")),
                    *piece.atoms,
                ]
                piece.conditions = [*waiting]
            found.append(piece)
            current.append(piece)
    return found or [Piece(row) for row in waiting[:1]]


def _is_announced(piece: Piece) -> bool:
    """As a condition. Words that make a whole clause on an earlier line announce nothing."""
    own = list(takewhile(lambda x: x.text != "line", reversed(piece.breaks)))
    return any(
        QUALIFYING.fullmatch(word.text.removesuffix(" all"))
        or (word in own and QUALIFYING.match(word.text))
        for word in piece.words
    )


def _is_parallel(piece: Piece, found: list[Piece], following: Piece) -> bool:
    """An equation with a place of its own, or another case of the one before it."""
    if not found or following.follows("line") or not any(x.is_sign("=≡") for x in piece.atoms):
        return False
    heads = [[x.text for x in divided(each.atoms, "=≡")[0]] for each in (piece, found[-1])]
    is_case = heads[0] == heads[1] and bool(
        (following.atoms or following.words) and found[-1].conditions
    )
    return is_case or any(x.text in ("on", "in", "at") for x in following.words)


def _follows_from(piece: Piece, found: list[Piece]) -> bool:
    """After an arrow, or after "and" if it is another value of what the last statement gave."""
    if not found or not piece.link or not piece.atoms:
        return False
    return piece.link in "⇒⇔⇐" or outline(piece.atoms[:1]) == outline(found[-1].atoms[:1])


def _bears_on(value: Piece, statement: Piece, following: Piece) -> bool:
    """Whether x = 0 may say where or when the statement holds."""
    if any(QUALIFYING.match(word.text) for word in following.words):
        return False
    letter = value.atoms[0]
    is_place = letter.bare and letter.is_letter(*"xyztrnkijm", "theta", "xi", "eta")
    return is_place or any(symbol_of(x) == symbol_of(letter) for x in within(statement.atoms))


def _is_another_case(piece: Piece, last: Piece, following: Piece) -> bool:
    """As the 0 in y = 1 for x > 0, 0 otherwise."""
    is_value = piece.atoms and not piece.words and not relates(piece.atoms) and last.conditions
    words = following.words if is_value else []
    return any(_CASE.match(word.text) for word in words)


def _is_weighty(atoms: list[Atom]) -> bool:
    """Too much of a formula to be a side condition that no word announces."""
    own = within(divided(atoms, "∈")[0], scripts=False)
    heavy = any(x.kind == "large" or x.is_letter("d", "∂") for x in own)
    is_long = len(atoms) > 4 if any(x.is_sign("≡") for x in atoms) else len(atoms) > 6
    is_long |= any(x.kind == "rows" for x in atoms) or (
        len(atoms) > 3 and atoms[0].kind == "function" and any(x.parts for x in atoms)
    )
    return heavy or (is_long and any(x.is_sign("=≡") for x in atoms) and not _is_list(atoms))


def _sets_a_value(atoms: list[Atom]) -> bool:
    is_value = len(atoms) == 3 or (len(atoms) == 4 and atoms[2].is_sign(ADDING))
    return is_value and atoms[0].kind == "letter" and atoms[1].is_sign("=") and not atoms[-1].parts


def _is_condition(piece: Piece, last: Piece) -> bool:
    atoms = piece.atoms
    if piece.refusal:
        return False
    if not relates(atoms):
        return True
    if _is_membership(atoms) and not piece.link and any(x.is_sign("=≈≡") for x in last.atoms):
        return True
    if (piece.follows("line") and len(atoms) > 5) or piece.link in ARROWS.values():
        return False
    if not any(atom.is_sign(("=", "≈", "≡")) for atom in atoms):
        simple = not _is_weighty(atoms) and len(atoms) < 10
        is_equation = any(atom.is_sign(("=", "≈", "≡")) for atom in last.atoms)
        simple &= is_equation or not any(atom.is_sign("∼∝→←") for atom in atoms)
        simple &= is_equation or not any(atom.kind == "function" for atom in atoms)
        return not piece.follows("line") and simple and (is_equation or not piece.link)
    has_commas = any(
        x.is_sign(",")
        for atom in atoms
        for x in (atom, *(atom.parts[0] if atom.kind == "accent" else ()))
    )
    is_range = bool(re.fullmatch(r"[a-z]=\d….{1,6}", outline(atoms)))
    return is_range or (atoms[0].kind == "letter" and has_commas and _is_list(atoms))


def _is_membership(atoms: list[Atom]) -> bool:
    """As in x, y ∈ Γ."""
    members, *sets = divided(atoms, "∈")
    is_plain = all(x.kind == "letter" or x.is_sign(",") for x in members)
    return len(sets) == 1 and is_plain and not relates(sets[0])


def _is_list(atoms: list[Atom]) -> bool:
    items = divided(atoms, ",")
    return len(items) > 2 or (atoms[0].is_letter(*"ijklmn") and atoms[0].bare)
