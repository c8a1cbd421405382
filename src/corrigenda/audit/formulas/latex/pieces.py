"""Cut a display at its breaks, and join again what goes on across them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from corrigenda.audit.formulas.latex.atoms import END, SPACED, Atom, divided, outline, within
from corrigenda.audit.formulas.latex.lexicon import (
    ADDING,
    ALL_RELATIONS,
    CONSTRUCTS,
    MULTIPLYING,
    OPERATOR_WORDS,
    QUALIFYING,
    RELATIONS,
    STATISTICS,
)
from corrigenda.audit.formulas.latex.phrases import among_operators, only_joins
from corrigenda.audit.formulas.latex.punctuation import is_spelled, lists_letters, punctuated
from corrigenda.audit.formulas.latex.quantities import is_within_number
from corrigenda.audit.formulas.latex.units import may_be_unit

_OPERATORS = ADDING | MULTIPLYING
_JOINS = _OPERATORS | ALL_RELATIONS
_OTHER_RELATIONS = {CONSTRUCTS[name] for name in ("\\subset", "\\xrightarrow")}
_EXPLAINING = re.compile(r"\(?(since|because|by|as|using)\b", re.IGNORECASE)
_UNCLEAR = "a break after which the formula may or may not go on"


@dataclass
class Piece:
    atoms: list[Atom] = field(default_factory=list)
    # What parts it from the piece before: "line", "quad", "&", punctuation, or prose.
    breaks: list[Atom] = field(default_factory=list)
    conditions: list[list[Atom]] = field(default_factory=list)
    refusal: str = ""
    # The tabs before it in its line. Of a statement, those before its first relation.
    column: int = 0

    def follows(self, *texts: str) -> bool:
        return any(atom.kind != "prose" and atom.text in texts for atom in self.breaks)

    @property
    def words(self) -> list[Atom]:
        return [atom for atom in self.breaks if atom.kind == "prose"]

    @property
    def link(self) -> str:
        return next((x.text.strip(" ,.").lower() for x in self.words if only_joins(x)), "")


def pieces_of(atoms: list[Atom]) -> list[Piece]:
    return _joined(_pieces(among_operators(punctuated(atoms))))


def relates(atoms: list[Atom]) -> bool:
    return any(x.is_sign(ALL_RELATIONS) or x.text in _OTHER_RELATIONS for x in atoms)


def _pieces(atoms: list[Atom]) -> Iterator[Piece]:
    piece, column = Piece(), 0
    for k, atom in enumerate(atoms):
        before, after = atoms[k - 1] if k else END, atoms[k + 1] if k + 1 < len(atoms) else END
        if not piece.atoms and piece.follows("quad") and _leads_on(atom, after):
            atom = replace(atom, kind="prose")
        if atom.kind == "prose":
            parts = True
        elif atom.is_sign(",") and lists_letters(piece.atoms, atoms[k:]):
            parts = False
        elif atom.is_sign("."):
            parts = not after.is_operand or after.gap == SPACED or after.kind == "unread"
        else:
            parts = atom.kind == "layout" or (
                atom.is_sign(",;") and not is_within_number(before, atom, after)
            )
        if parts and piece.atoms:
            yield piece
            piece = Piece()
        if parts:
            piece.breaks.append(atom)
            if atom.kind == "layout":
                column = 0 if atom.text == "line" else column + (atom.text == "&")
            piece.column = column
        else:
            piece.atoms.append(atom)
    yield piece


def _leads_on(word: Atom, after: Atom) -> bool:
    """A word such as "where", in any language, between a wide space and a symbol."""
    is_word = word.kind == "word" and word.upright and word.bare and not word.marks
    is_named = (
        OPERATOR_WORDS.fullmatch(word.text) or STATISTICS.fullmatch(word.text) or may_be_unit(word)
    )
    is_small = word.text == word.text.lower() and word.text != "const"
    return is_word and is_small and not is_named and after.kind == "letter" and after.gap == SPACED


def _joined(pieces: Iterator[Piece]) -> list[Piece]:
    """Puts together again what a line's end or a space has only broken."""
    result: list[Piece] = []
    pending = list(pieces)
    for k, piece in enumerate(pending):
        last = result[-1] if result else None
        # After a remark at the end of a line, a chain may go on.
        if above := _in_same_column(piece, result):
            last = above
        elif piece.atoms and piece.atoms[0].is_sign(RELATIONS) and piece.follows("line"):
            heads = (x for x in reversed(result) if not _is_aside(x, result))
            fallback = None if last and last.words and _is_aside(last, result) else last
            head = next((x for x in heads if relates(x.atoms)), fallback)
            if last and last is not head and _may_be_left_side(last):
                if head and not last.follows(",", ".", ";"):
                    head.refusal = last.refusal = _UNCLEAR
            else:
                last = head
        if not last or not last.atoms or not piece.atoms:
            result.append(piece)
        elif _continues(last, piece, pending[k + 1 : k + 2]):
            _append(last, piece, result)
        else:
            result.append(piece)
    return result


def _in_same_column(piece: Piece, earlier: list[Piece]) -> Piece | None:
    """The statement that a relation goes on from, where several stand side by side."""
    if piece.column < 2 or not piece.atoms or not piece.atoms[0].is_sign(RELATIONS):
        return None
    if not piece.follows("line") and not (earlier and relates(earlier[-1].atoms)):
        return None
    return next(
        (x for x in reversed(earlier) if x.column == piece.column and relates(x.atoms)), None
    )


def _may_be_left_side(piece: Piece) -> bool:
    """A line of its own, with no relation, that is no remark."""
    if not piece.atoms or not piece.follows("line") or piece.words or relates(piece.atoms):
        return False
    first = piece.atoms[0]
    return not (first.is_fence("([") and len(piece.atoms) == 1 and _is_remark(first))


def _is_aside(piece: Piece, pieces: list[Piece]) -> bool:
    explains = any(_EXPLAINING.match(word.text) for word in piece.words)
    return explains or (piece is not pieces[0] and not piece.follows("line"))


def _append(last: Piece, piece: Piece, result: list[Piece]) -> None:
    atoms = piece.atoms
    last.column = last.column if relates(last.atoms) else piece.column
    if piece.follows(",") and not piece.follows("line") and not atoms[0].is_sign(RELATIONS):
        atoms = [*(x for x in piece.breaks if x.is_sign(",")), *atoms]
    elif last.atoms[-1].is_sign(_JOINS) and atoms[0].is_sign([last.atoms[-1].text]):
        # An operator at the end of a line is often repeated on the next.
        if atoms[0].text == "-":
            last.refusal = _UNCLEAR
        atoms = atoms[1:]
    last.atoms += atoms
    if remarks := [word for word in piece.words if not only_joins(word)]:
        result.append(Piece([], remarks))


def _continues(last: Piece, piece: Piece, ahead: list[Piece]) -> bool:
    """Marks both pieces as refused where that cannot be told."""
    first, new_line = piece.atoms[0], piece.follows("line")
    if relates([first]):
        return True
    is_open = last.atoms[-1].is_sign(_JOINS) or relates(last.atoms[-1:])
    if is_open and not piece.words and not piece.follows(",", ".", ";"):
        if _has_stray_operator(last, piece, ahead):
            last.refusal = _UNCLEAR
        return True
    has_relation = relates(piece.atoms) or any(
        x.atoms and x.atoms[0].is_sign(RELATIONS) and not x.follows("line") for x in ahead
    )
    if piece.follows(",") and not has_relation and not piece.words and not new_line:
        # A list of values, unless a space sets a condition apart.
        return not piece.follows("quad", "&") and not first.is_fence("(")
    if (piece.words and not has_relation and first.is_sign(_OPERATORS)) or (
        _words_are_within(last, piece)
    ):
        if piece.link or not new_line:
            last.refusal = (
                last.refusal or f"the words {piece.words[0].text[:40]!r} within a formula"
            )
        return True
    if piece.words or piece.follows(",", ".", ";"):
        return False
    if first.is_sign(_OPERATORS):
        if not has_relation or not relates(last.atoms) or not first.is_sign(ADDING):
            return True
        if piece.follows("&") and (not new_line or piece.follows("quad") or relates(piece.atoms)):
            last.refusal = piece.refusal = _UNCLEAR if new_line else ""
        return first.text == "+" and not piece.refusal
    if not relates(last.atoms):
        if last.words and new_line and has_relation:
            return False
        is_heading = all(x.kind == "word" and x.bare and len(x.text) > 3 for x in last.atoms)
        is_tab = [x.text for x in piece.breaks] == ["&"] and not (is_heading and not first.parts)
        return is_tab or _unclear(last, piece, new_line)
    if has_relation:
        return False
    if may_be_unit(first) or first.kind == "unit" or first.is_letter("d"):
        first.gap = SPACED
        return True
    is_listed = any(x.follows(",") and relates(x.atoms) for x in ahead) and not new_line
    is_remark = (
        first.kind == "word"
        or is_listed
        or is_spelled(piece.atoms)
        or (first.is_fence("([{") and len(piece.atoms) == 1 and _is_remark(first))
    )
    if not is_remark and not any(
        x.atoms and x.atoms[0].is_sign(RELATIONS) for x in ahead if new_line
    ):
        # An operator must have its operand, and a sum or a fraction is no remark.
        awaits = last.atoms[-1].kind in ("large", "function") or last.atoms[-1].is_sign("…")
        is_weighty = first.kind in ("large", "fraction", "function") or (
            first.kind == "fence" and len(first.parts[0]) > 4
        )
        if awaits or (is_weighty and (new_line or not piece.follows("quad"))):
            first.gap = SPACED
            return True
        last.refusal = _UNCLEAR
    return False


def _has_stray_operator(last: Piece, piece: Piece, ahead: list[Piece]) -> bool:
    """An equation ends in one, and the next line has a left side of its own before its tab."""
    is_left = piece.follows("line") and not piece.follows("&") and piece.atoms[0].is_operand
    is_aligned = any(
        x.atoms and x.atoms[0].is_sign(RELATIONS) and x.follows("&") and not x.follows("line")
        for x in ahead
    )
    return last.atoms[-1].is_sign(_OPERATORS) and relates(last.atoms) and is_left and is_aligned


def _words_are_within(last: Piece, piece: Piece) -> bool:
    """As in 40% of 92 = 36.8, where what follows them is no left side."""
    end, left = last.atoms[-1], divided(piece.atoms, ALL_RELATIONS)[0]
    if (
        not left
        or not piece.words
        or piece.words != piece.breaks
        or piece.words[-1].text[-1:] == ":"
    ):
        return False
    is_keyword = bool(piece.link) or any(QUALIFYING.match(x.text) for x in piece.words)
    is_amount = end.is_sign("%") or _is_numeric([end])
    if relates(last.atoms):
        is_share = end.is_sign("%") or (len(left) < 4 and _is_numeric(left))
        return is_amount and is_share and not is_keyword and relates(piece.atoms)
    if last.words or not relates(piece.atoms) or any(x.text in "⇒⇔⇐" for x in piece.words):
        return False
    return is_amount and (not is_keyword or _is_numeric(left))


def _is_numeric(atoms: list[Atom]) -> bool:
    inner = list(within(atoms))
    return any(x.kind == "number" for x in inner) and all(
        x.kind in ("number", "fraction") or x.is_sign(",") for x in inner
    )


def _unclear(last: Piece, piece: Piece, new_line: bool) -> bool:
    is_goal = len(last.atoms) == 1 and last.atoms[0].text in ("min", "max")
    if (last.atoms[-1].kind not in ("word", "fence", "sign") and not is_goal) or new_line:
        piece.refusal = _UNCLEAR
    return False


def _is_remark(fence: Atom) -> bool:
    content = fence.parts[0]
    if fence.text == "[" and not any(x.is_sign(ADDING) for x in within(content, scripts=False)):
        return True
    is_tag = (
        len(content) == 1 and (content[0].kind == "number" or content[0].text == "%") and fence.bare
    )
    is_tag |= fence.bare and bool(
        re.fullmatch(r"[A-Z]{1,3}\.?\d[\d.]*[a-z]?|[*∗†]+|[IVX]+|i+|\d+[a-z]", outline(content))
    )
    return (
        is_tag
        or relates(content)
        or is_spelled(content)
        or any(x.kind in ("prose", "word", "unit", "unread") or x.upright for x in within(content))
    )
