"""Pair the brackets and bars of a row of atoms."""

from dataclasses import replace

from corrigenda.audit.formulas.latex.atoms import SPACED, Atom, divided
from corrigenda.audit.formulas.latex.lexicon import ALL_RELATIONS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.syntax import MAX_DEPTH

_PAIRS = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉", "⟨": "⟩", "|": "|", "‖": "‖"}
_UNPAIRED = "a bracket without its partner"
TOO_DEEP = f"nesting more than {MAX_DEPTH} deep"


def fenced(atoms: list[Atom]) -> list[Atom]:
    """Sizes are no guide to brackets, which may run over several lines; they are to bars."""
    rows: list[list[Atom]] = [[]]
    opened: list[Atom] = []

    def abandon() -> None:
        opening, content = opened.pop(), rows.pop()
        if opening.text == "|" and content and content[0].kind == "given" and not content[0].gap:
            content[0] = replace(content[0], text="‖", start=opening.start)
        elif opening.text != "." and (
            opening.text != "{" or not _gathers(rows[-1]) or _is_rows(content)
        ):
            rows[-1].append(_unpaired(opening, content))
        rows[-1] += content[opening.text == "{" and _is_rows(content) :]

    for atom in atoms:
        if atom.kind not in ("open", "close", "bar"):
            rows[-1].append(atom)
        elif atom.kind == "open" or (atom.kind == "bar" and _opens(atom, rows[-1], opened)):
            opened.append(atom)
            rows.append([])
            if len(opened) > MAX_DEPTH:
                raise Refused(TOO_DEEP)
        elif atom.text == ".":
            if opened and opened[-1].text == "{" and _are_cases(rows):
                content = rows.pop()
                rows[-1].append(Atom("rows", "cases", opened.pop().start, atom.end, (content,)))
            elif opened and (opened[-1].text == "." or _is_rows(rows[-1])):
                abandon()
        elif atom.text == "}" and atom.bare and opened and opened[-1].text == ".":
            # A brace on the right gathers the lines before it.
            abandon()
        else:
            evaluates = atom.text in "|]" and atom.sub is not None
            while opened and opened[-1].text in ".|‖":
                if opened[-1].text == atom.text or (opened[-1].text == "." and evaluates):
                    break
                abandon()
            if opened and opened[-1].text + atom.text in ("[)", "(]") and _is_pair(rows[-1]):
                content = rows.pop()
                rows[-1].append(replace(_fence(opened.pop(), content, atom), marks=(atom.text,)))
            elif opened and (_PAIRS.get(opened[-1].text) == atom.text or opened[-1].text == "."):
                content = rows.pop()
                rows[-1].append(_fence(opened.pop(), content, atom))
            elif evaluates:
                rows[-1].append(replace(atom, kind="sign", text="|"))
            else:
                rows[-1].append(_unpaired(atom, []))
    while opened:
        abandon()
    return rows[0]


def angle_before(row: list[Atom]) -> Atom | None:
    """The < that a > after the row would close, as in <v^2>."""
    depth, is_parted = 0, False
    for k in range(len(row) - 1, max(len(row) - 40, -1), -1):
        atom = row[k]
        if atom.is_sign("<"):
            is_relation = k > 0 and row[k - 1].is_operand and is_parted
            is_empty = k == len(row) - 1 or row[k + 1].kind == "number"
            return None if depth or is_relation or is_empty else atom
        depth += (atom.kind == "close") - (atom.kind == "open")
        is_parted |= (atom.is_sign(",;") or atom.gap == SPACED) and not depth
        if depth < 0 or atom.is_sign(ALL_RELATIONS) or atom.kind in ("layout", "prose"):
            break
    return None


def _opens(bar: Atom, row: list[Atom], opened: list[Atom]) -> bool:
    if not bar.bare or bar.marks == ("r",):
        return False
    if bar.marks == ("l",) or not row or (row[-1].kind == "sign" and row[-1].text != "!"):
        return True
    return not opened or opened[-1].text != bar.text


def _gathers(before: list[Atom]) -> bool:
    """A brace where a statement begins only gathers the lines of a system."""
    last = next((x for x in reversed(before) if x.kind != "layout"), None)
    return last is None or last.kind == "prose"


def _are_cases(rows: list[list[Atom]]) -> bool:
    """Several lines in a brace with no partner, after a relation or a factor."""
    before = next((x for x in reversed(rows[-2]) if x.kind != "layout"), None)
    lines = [x for x in divided(rows[-1], ["line"], "layout") if x]
    is_value = before is not None and (
        before.is_sign(ALL_RELATIONS)
        or before.is_sign("·×")
        or before.kind in ("letter", "fraction")
    )
    return (
        is_value
        and len(lines) > 1
        and all(any(x.kind == "prose" or x.is_sign(ALL_RELATIONS) for x in line) for line in lines)
    )


def _is_pair(content: list[Atom]) -> bool:
    """As in an interval that is open at one end. Its closing bracket becomes its mark."""
    return sum(atom.is_sign(",") for atom in content) == 1


def _is_rows(content: list[Atom]) -> bool:
    return bool(content) and content[0].kind == "rows"


def _unpaired(delimiter: Atom, content: list[Atom]) -> Atom:
    if delimiter.text == "{" and _is_rows(content):
        return replace(content[0], text="cases", start=delimiter.start)
    if delimiter.text in "|‖" and delimiter.bare:
        return replace(delimiter, kind="given", marks=())
    return replace(delimiter, kind="unread", text=_UNPAIRED)


def _fence(opening: Atom, content: list[Atom], closing: Atom) -> Atom:
    if not opening.bare:
        return replace(
            opening, kind="unread", text="a script on an opening bracket", end=closing.end
        )
    if opening.text == "|" and not content:
        return replace(opening, kind="given", text="‖", end=closing.end, marks=())
    kept = []
    for before, atom in zip([opening, *content], content, strict=False):
        if atom.kind != "layout":
            kept.append(replace(atom, gap=SPACED) if before.kind == "layout" else atom)
    return replace(
        closing,
        kind="fence",
        text=opening.text,
        start=opening.start,
        parts=(kept,),
        marks=(),
        gap=opening.gap,
    )
