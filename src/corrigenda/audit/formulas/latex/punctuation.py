"""Signs and brackets of a display that only punctuate it, and tabs that part nothing."""

from dataclasses import replace
from itertools import takewhile

from corrigenda.audit.formulas.latex.atoms import END, SPACED, TIGHT, Atom, divided, within
from corrigenda.audit.formulas.latex.enclosures import trimmed
from corrigenda.audit.formulas.latex.lexicon import ADDING, ALL_RELATIONS, RELATIONS, UNIT


def punctuated(atoms: list[Atom]) -> list[Atom]:
    atoms, result = _with_left_side(_unwrapped(atoms)), list[Atom]()
    for k, atom in enumerate(atoms):
        before, after = atoms[k - 1] if k else END, atoms[k + 1] if k + 1 < len(atoms) else END
        if atom.kind == "layout" and atom.text == "&" and _is_idle(atoms, k):
            continue
        if atom.is_sign(":") and result and _is_heading(result):
            result[-1] = replace(result[-1], kind="prose")
            continue
        if atom.is_sign(":") and _is_quantified(result):
            atom = replace(atom, kind="layout", text="quad")
        elif atom.is_sign("→") and _is_between_equations(atoms, k):
            atom = replace(atom, kind="prose", text="⇒")
        elif atom.kind == "unread" and atom.marks == ("land",) and _is_between_equations(atoms, k):
            atom = replace(atom, kind="prose", text="and")
        elif before.is_operand and _ends(after) and _is_remark(before, atom):
            result.append(Atom("layout", "quad", atom.start, atom.start))
        result.append(atom)
    return result


def _unwrapped(atoms: list[Atom]) -> list[Atom]:
    """The lines of an array, or of a braced system, that is the whole display."""
    whole = trimmed(atoms)
    if len(whole) == 1 and whole[0].kind == "rows" and whole[0].bare:
        return whole[0].parts[0]
    return atoms


def _with_left_side(atoms: list[Atom]) -> list[Atom]:
    """A display that begins with = goes on from one that we are not shown."""
    place = next((k for k, atom in enumerate(atoms) if atom.kind != "layout"), 0)
    if not atoms or not atoms[place].is_sign(RELATIONS):
        return atoms
    start = atoms[place].start
    return [Atom("absent", "", start, start), *atoms[place:]]


def lists_letters(before: list[Atom], after: list[Atom]) -> bool:
    """As in i, j = 1, 2."""
    row = [*before, *takewhile(lambda x: not x.is_sign(ALL_RELATIONS), after[:8])]
    return (
        len(row) % 2 == 1
        and len(row) < len(before) + len(after[:8])
        and all(x.kind == "letter" for x in row[::2])
        and all(x.is_sign(",") for x in row[1::2])
    )


def _is_idle(atoms: list[Atom], place: int) -> bool:
    """A tab on either side of an operator, as in a &+& b, or between words and their relation."""
    for k in (place - 1, place - 3):
        row = atoms[max(k, 0) : k + 4]
        is_between = len(row) == 4 and row[0].is_operand and row[1].text == row[3].text == "&"
        if is_between and row[2].is_sign(ADDING):
            return True
    row = [END, END, *atoms, END][place : place + 4]
    is_first = row[0].kind == "end" or row[0].text == "line"
    return is_first and row[1].kind == "prose" and row[3].is_sign(RELATIONS)


def _ends(atom: Atom) -> bool:
    return atom.kind in ("end", "prose") or atom.text in ("line", "quad") or atom.is_sign(",.;")


def _is_remark(before: Atom, atom: Atom) -> bool:
    """A last bracket with a condition, or with the unit."""
    if atom.is_fence("(") and atom.bare and any(x.is_sign(ALL_RELATIONS) for x in atom.parts[0]):
        may_apply = before.kind in ("word", "function") or before.text in ("P", "p", "I", "1", "E")
        may_apply |= len(atom.parts[0]) == 3 and atom.parts[0][1].is_sign("=→")
        is_apart = atom.gap == SPACED or (atom.gap != TIGHT and not may_apply)
        return is_apart and not any(x.kind == "given" for x in atom.parts[0])
    return before.kind != "number" and _is_unit(atom)


def _is_heading(atoms: list[Atom]) -> bool:
    is_first = len(atoms) == 1 or atoms[-2].kind == "layout"
    is_text = atoms[-1].kind == "word" and atoms[-1].bare and len(atoms[-1].text) > 3
    return atoms[-1].kind == "prose" or (is_first and is_text)


def _is_quantified(atoms: list[Atom]) -> bool:
    """Whether the line so far only says for what a formula holds."""
    line = divided(atoms, ["line"], "layout")[-1]
    return any(x.is_sign("∈") or (x.kind == "prose" and x.text == "for") for x in line)


def _is_between_equations(atoms: list[Atom], place: int) -> bool:
    def has_equation(side: list[Atom]) -> bool:
        stops = (x for x in side if x.is_sign(("=", ",")) or x.kind == "prose" or x.text == "line")
        return next(stops, END).is_sign("=")

    return has_equation(atoms[:place][::-1]) and has_equation(atoms[place + 1 :])


def _is_unit(atom: Atom) -> bool:
    """As at the end of v = s/t [m/s]."""
    if not atom.is_fence("[") or not atom.bare:
        return False
    content = list(within(atom.parts[0], scripts=False))
    if any(x.is_sign(ADDING) or x.kind in ("unread", "large", "rows") or x.sub for x in content):
        return False
    names = [x for x in content if x.kind in ("letter", "word", "unit")]
    is_set_off = atom.gap == SPACED or all(x.upright or x.kind == "unit" for x in names)
    return is_set_off and any(x.kind == "unit" or UNIT.fullmatch(x.text) for x in names)
