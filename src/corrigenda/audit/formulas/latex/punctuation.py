"""Signs and brackets of a display that only punctuate it, and tabs that part nothing."""

from dataclasses import replace
from itertools import takewhile

from corrigenda.audit.formulas.latex.atoms import (
    END,
    SPACED,
    TIGHT,
    Atom,
    divided,
    extent,
    outline,
    within,
)
from corrigenda.audit.formulas.latex.congruences import with_moduli
from corrigenda.audit.formulas.latex.filler import without_filler
from corrigenda.audit.formulas.latex.lexicon import (
    ADDING,
    ALL_RELATIONS,
    CONNECTIVES,
    RELATIONS,
    UNIT,
)
from corrigenda.audit.formulas.latex.tabulated import trimmed
from corrigenda.audit.formulas.latex.transcript import transcribed


def punctuated(atoms: list[Atom]) -> list[Atom]:
    atoms, result = _with_left_side(without_filler(_unwrapped(with_moduli(atoms)))), list[Atom]()
    for k, atom in enumerate(atoms):
        before, after = atoms[k - 1] if k else END, atoms[k + 1] if k + 1 < len(atoms) else END
        if atom.kind == "layout" and atom.text == "&" and _is_idle(atoms, k):
            continue
        if atom.is_fence("([") and outline(atom.parts[0]) == "%" and after.is_sign("=≈"):
            # As in η [%] = …
            result += [
                Atom("sign", "/", atom.start, atom.start),
                replace(atom, kind="unit", text="%", parts=()),
            ]
            continue
        if atom.is_sign("%") and not before.is_operand and after.kind in ("prose", "word"):
            atom = replace(atom, kind="prose", text="percent")
        if atom.is_sign(":") and result and _is_heading(result):
            result[-1] = replace(result[-1], kind="prose")
            continue
        if atom.is_sign(":") and _is_quantified(result):
            atom = replace(atom, kind="layout", text="quad")
        elif atom.is_sign(":") and (start := _heading_start(result, atoms[k + 1 :])) is not None:
            heading = [x for x in result[start:] if x.kind != "layout"]
            result[start:] = [Atom("prose", transcribed(heading).value + ":", *extent(heading))]
            continue
        elif (
            atom.is_sign(":") and atom.gap < SPACED == after.gap and _is_between_equations(atoms, k)
        ):
            # As in x = 3:  9 = 3A, which is no ratio.
            atom = replace(atom, text=";")
        elif atom.is_sign(".") and _multiplies(atoms, k):
            atom = replace(atom, text="·")
        elif atom.is_sign("→↔") and _is_between_equations(atoms, k):
            atom = replace(atom, kind="prose", text="⇒" if atom.text == "→" else "⇔")
        elif (
            atom.is_letter("x")
            and atom.bare
            and before.kind == after.kind == "number"
            and (before.bare and after.text != "10")
        ):
            atom = replace(atom, kind="sign", text="×")
        elif atom.marks in CONNECTIVES and _is_between_equations(atoms, k):
            atom = _connective(before, atom, after)
        elif (
            before.is_operand
            and _ends(after)
            and _is_remark(before, atom)
            and not _recurs(atom, atoms)
        ):
            result.append(Atom("layout", "quad", atom.start, atom.start))
        elif (
            before.kind == "prose"
            and _ends(after, "&")
            and _is_remark(before, replace(atom, gap=SPACED))
        ):
            atom = Atom("prose", transcribed([atom]).value, *atom.span)
        result.append(atom)
    return result


def _connective(before: Atom, atom: Atom, after: Atom) -> Atom:
    if before.kind == after.kind == "letter" and before.text.isupper() and after.gap != SPACED:
        return replace(atom, text="a ∧ or ∨ that may join equations or operands", marks=())
    return replace(atom, kind="prose", text=CONNECTIVES[atom.marks], marks=())


def _unwrapped(atoms: list[Atom]) -> list[Atom]:
    """The lines of an array, or of a braced system, that stands by itself."""
    result: list[Atom] = []
    for before, atom, after in zip([END, *atoms], atoms, [*atoms[1:], END], strict=False):
        is_alone = all(_ends(x, "&") or x.is_sign(":") for x in (before, after))
        if atom.kind == "rows" and atom.bare and is_alone and _is_system(atom, atoms):
            line = Atom("layout", "line", atom.start, atom.start)
            result += [
                *[line] * bool(result),
                *_unwrapped(atom.parts[0]),
                *[line] * (after is not END),
            ]
        else:
            result.append(atom)
    return result


def _is_system(rows: Atom, display: list[Atom]) -> bool:
    first = divided(rows.parts[0], ["line"], "layout")[0]
    has_relation = any(x.is_sign(ALL_RELATIONS) or x.kind == "rows" for x in first)
    goes_on = any(
        x.is_sign(ALL_RELATIONS)
        for x in [y for y in display if y.end <= rows.start and y.kind != "layout"][-1:]
    )
    return len(trimmed(display)) == 1 or (has_relation and not goes_on)


def _heading_start(before: list[Atom], after: list[Atom]) -> int | None:
    """Where the name of a statement begins, as in H_0: p = 1."""
    line = divided(before, ["line"], "layout")[-1]
    own, rest = [x for x in line if x.kind != "layout"], divided(after, ["line"], "layout")[0]
    if not own or any(x.is_sign(ALL_RELATIONS) or x.kind == "unread" for x in within(own)):
        return None
    relations = [x for x in rest if x.is_sign(ALL_RELATIONS) or x.is_sign(":")]
    if not relations or any(x.is_sign(":→") for x in relations) or rest[0] is relations[0]:
        return None
    is_set_off = rest[0].gap == SPACED or rest[0].kind == "layout" or line[-1].kind == "layout"
    is_named = (
        own[0].is_letter("H") or len(own) > 4 or any(x.kind in ("prose", "word") for x in own)
    )
    return len(before) - len(line) if is_set_off or is_named else None


def _multiplies(atoms: list[Atom], place: int) -> bool:
    """A full stop between two factors, as in a.b, but not within a name such as no.of.items."""
    row = [END, END, *atoms, END, END][place : place + 5]
    is_between = row[1].is_operand and row[3].is_operand and row[3].gap != SPACED
    is_word = all(x.kind == "letter" and x.bare and len(x.text) == 1 for x in row[3:] + row[1:2])
    is_decimal = row[1].kind == row[3].kind == "number"
    return is_between and row[3].kind != "unread" and not is_word and not is_decimal


def _with_left_side(atoms: list[Atom]) -> list[Atom]:
    """A display that begins with = goes on from one that we are not shown."""
    place = next((k for k, atom in enumerate(atoms) if atom.kind != "layout"), 0)
    if not atoms or not atoms[place].is_sign(RELATIONS):
        return atoms
    start = atoms[place].start
    return [Atom("absent", "", start, start), *atoms[place:]]


def is_spelled(atoms: list[Atom]) -> bool:
    """Words typed as mathematics."""
    is_plain = all(x.kind == "letter" and x.bare and len(x.text) == 1 for x in atoms)
    return is_plain and len(atoms) > 4 and any(x.text in "aeiou" for x in atoms)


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
    if row[1].kind != "prose" or not row[3].is_sign(RELATIONS):
        return False
    return not any(x.is_sign(ALL_RELATIONS) for x in divided(atoms[:place], ["line"], "layout")[-1])


def _ends(atom: Atom, *layout: str) -> bool:
    return (
        atom.kind in ("end", "prose")
        or atom.text in ("line", "quad", *layout)
        or atom.is_sign(",.;")
    )


def _is_remark(before: Atom, atom: Atom) -> bool:
    """A last bracket with a condition, or with the unit."""
    if atom.is_fence("(") and atom.bare and any(x.is_sign(ALL_RELATIONS) for x in atom.parts[0]):
        may_apply = before.kind in ("word", "function") or before.text in ("P", "p", "I", "1", "E")
        may_apply |= len(atom.parts[0]) == 3 and atom.parts[0][1].is_sign("=→")
        is_apart = atom.gap == SPACED or (atom.gap != TIGHT and not may_apply)
        return is_apart and not any(x.kind == "given" for x in atom.parts[0])
    content = atom.parts[0] if atom.is_fence("([{") and atom.bare else []
    is_text = bool(content) and atom.gap == SPACED and all(map(_is_text, content))
    is_text |= (
        atom.gap != TIGHT
        and len(content) > 7
        and is_spelled(content)
        and before.text not in ("P", "p")
    )
    if is_text or outline(content) == "%":
        return True
    if atom.gap == SPACED and atom.text == "[" and outline(content) in ("-", ".", "1"):
        return True
    is_tag = (
        atom.gap == SPACED and atom.text == "(" and len(content) == 1 and before.kind == "fence"
    )
    return (is_tag and bool(content[0].sub) and content[0].text.isupper()) or (
        before.kind != "number" and _is_unit(atom)
    )


def _is_text(atom: Atom) -> bool:
    return atom.kind == "prose" or (atom.kind == "word" and atom.bare and len(atom.text) > 6)


def _recurs(fence: Atom, atoms: list[Atom]) -> bool:
    """A bracket that the formula also has within a fraction is no remark."""
    inner = (x for atom in atoms if atom.kind == "fraction" for x in within([atom]))
    return any(x.kind == "fence" and outline([x]) == outline([fence]) for x in inner)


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
        stops = (
            x for x in side if x.is_sign((*RELATIONS, ",")) or x.kind == "prose" or x.text == "line"
        )
        return next(stops, END).is_sign(RELATIONS)

    begins_line = not any(
        x.kind != "layout" for x in divided(atoms[:place], ["line"], "layout")[-1]
    )
    return (begins_line or has_equation(atoms[:place][::-1])) and has_equation(atoms[place + 1 :])


def _is_unit(atom: Atom) -> bool:
    """As at the end of v = s/t [m/s]."""
    if not atom.is_fence("[") or not atom.bare:
        return False
    content = list(within(atom.parts[0], scripts=False))
    if any(x.is_sign(ADDING) or x.kind in ("unread", "large", "rows") or x.sub for x in content):
        return False
    names = [x for x in content if x.kind in ("letter", "word", "unit")]
    # [A] is a concentration more often than amperes.
    is_species = (
        len(names) == 1
        and names[0].kind != "unit"
        and len(names[0].text) == 1
        and names[0].text.isupper()
    )
    if is_species and (
        outline(names[0].sup)[-1:] in ("+", "-") or (names[0].text in "ABC" and atom.gap != SPACED)
    ):
        return False
    is_set_off = atom.gap == SPACED or (
        all(x.upright or x.kind == "unit" for x in names) and not (is_species and atom.gap == TIGHT)
    )
    return is_set_off and any(x.kind == "unit" or UNIT.fullmatch(x.text) for x in names)
