"""What a whole statement shows of its symbols, before it is read."""

import re
from collections.abc import Sequence
from itertools import pairwise

from corrigenda.audit.formulas.latex.atoms import (
    END,
    Atom,
    divided,
    is_argument,
    mentions,
    outline,
    symbol_of,
    within,
)
from corrigenda.audit.formulas.latex.lexicon import MULTIPLYING, RELATIONS, UNIT
from corrigenda.audit.formulas.latex.model import Known
from corrigenda.audit.formulas.latex.tensors import repeated_indices
from corrigenda.audit.formulas.latex.units import Units, may_be_unit

# The letters that a subscript may differentiate.
FIELDS = (*"uvwyfh", "phi", "varphi", "psi")


class Survey:
    def __init__(self, atoms: Sequence[Atom], known: Known) -> None:
        everything = self.atoms = list(within(atoms))
        letters = [atom for atom in everything if atom.kind == "letter"]
        self.letters = {atom.text for atom in letters}
        # The letters that stand without accent or font.
        self.plain = {atom.text for atom in letters if not atom.marks}
        # Those that are followed by arguments which no product would bracket, and those arguments.
        self.called: set[str] = set()
        self.variables: set[str] = set()
        self.differentials: set[str] = set()
        # The same for letters with their subscripts, and those that stand with no bracket.
        self.applied: set[str] = set()
        self.unapplied: set[str] = set()
        self.term_ends: set[int] = set()
        rows = [atoms, *(part for atom in everything for part in atom.parts)]
        for row in rows:
            for before, atom in pairwise([END, *row, END]):
                self._note(before, atom)
        self.units = Units(atoms, everything, known)
        # The letters that stand outside scripts.
        self.factors = {x.text for x in within(atoms, scripts=False) if x.kind == "letter"}
        sums = [atom for atom in everything if atom.kind == "large" and atom.text != "integral"]
        counters = {atom.sub[0].text for atom in sums if atom.sub}
        has_dots = any(atom.is_sign("…") for atom in within(atoms, scripts=False))
        # The letters whose subscripts are computed.
        self.indexed = {
            atom.text
            for atom in letters
            if atom.sub and (has_dots or mentions(atom.sub, counters) or _is_computed(atom.sub))
        }
        # Those with a superscript such as n + 1, beside one without the step.
        raised = {
            (x.text, len(x.sup) > 1) for x in letters if x.sup and x.sup[0].is_letter(*"nkim")
        }
        self.stepped = {x for x, step in raised if step and (x, False) in raised and not has_dots}
        if len(atoms) > 1 and (atoms[0].text, True) in raised and atoms[1].is_sign("="):
            self.stepped.add(atoms[0].text)
        # As in f(x^k), of an iteration.
        lone = (x.parts[0][0] for x in everything if x.is_fence("(") and len(x.parts[0]) == 1)
        self.stepped |= {x.text for x in lone if x.sup and x.sup[0].is_letter("k")} - {"h"}
        # Those with a raised 0 or 1, whose raised 2 may be a label as well.
        self.numbered = {x.text for x in letters if [y.text for y in x.sup or ()] in (["0"], ["1"])}
        self.subscripts = {x.text for atom in letters for x in atom.sub or ()}
        self.named = {atom.text for atom in everything if atom.kind == "function"}
        self.primed = {atom.text for atom in letters if atom.primes}
        self.twice_primed = {atom.text for atom in letters if atom.primes > 1}
        # The bracket of a left side such as f(x + 1).
        self.defined = atoms[1] if len(atoms) > 2 and atoms[2].is_sign(("=", "≡")) else None
        left = divided(atoms, RELATIONS)[0]
        # Where the left side starts and ends, but for its arguments, and its only atom.
        head = left[:-1] if left and left[-1].is_fence("(") and is_argument(left[-1]) else left
        self.left = (head[0].start, head[-1].end) if head else None
        self.right = divided(atoms, RELATIONS)[-1]
        self.subject = left[0] if len(left) == 1 else None
        self.has_cases = any(atom.kind == "rows" for atom in everything)
        pairs = [pair for row in rows for pair in pairwise(row)]
        self.has_j_number = any(a.is_letter("j") and b.kind == "number" for a, b in pairs)
        self.has_number_j = any(a.kind == "number" and b.is_letter("j") for a, b in pairs)
        self.has_increments = any(a.is_letter("Delta") and b.is_letter(*"xyzt") for a, b in pairs)
        self.primed_indices = {x.text for atom in everything for x in atom.sub or () if x.primes}
        self.has_integrals = any(
            atom.kind == "large" and atom.text == "integral" for atom in everything
        )
        self.end = atoms[-1].end if atoms else 0
        self.has_factorials = any(atom.is_sign("!") for atom in everything)
        # Whether subscripts look like partial derivatives, as in u_t = u_xx or (uv)_x.
        lowered = {(x.text, outline(x.sub)) for x in letters if x.sub and is_along(x.sub)}
        self.has_partials = any(map(is_partial, everything)) or any(
            {(x, "t"), (x, "x")} <= lowered for x in FIELDS
        )
        # The letters that may have such, as c in c_t = D c_xx.
        self.lowered = {
            x for x, t in lowered if t == "t" and any(x == y and s != t for y, s in lowered)
        }
        doubled = {x.text for x in letters if x.is_letter(*FIELDS) and _is_doubled(x.sub)}
        self.lowered |= doubled
        self.has_partials |= bool(doubled)
        # Whether an author who multiplies by a sign does so here.
        signs = [
            (a, b)
            for row in rows
            for a, sign, b in zip(row, row[1:], row[2:], strict=False)
            if sign.is_sign("·*∗×")
        ]
        self.marks_products = any("letter" in (a.kind, b.kind) for a, b in signs)
        self.singles = {
            b.text
            for row in rows
            for a, b, c in zip([END, *row], row, [*row[1:], END], strict=False)
            if b.kind == "letter"
            and b.bare
            and a.kind != "letter"
            and c.kind not in ("letter", "fence")
        }
        ds = [b for a, b in pairs if a.is_letter("d") and a.bare and b.kind in ("letter", "fence")]
        self.has_differentials = (
            len(ds) > 1 and "d" not in self.singles and any(not x.gap for x in ds)
        )
        self.stars = sum(atom.is_sign("*∗") for row in rows for atom in row)
        self.repeated = (
            set[str]() if sums or has_dots or known.complete else repeated_indices(atoms)
        )

    def is_poisson(self, fence: Atom) -> bool:
        """Two functions in braces, among derivatives or integrals."""
        is_pair = fence.text == "{" and len(divided(fence.parts[0], ",")) == 2
        has_numbers = any(x.kind == "number" for x in fence.parts[0])
        return is_pair and not has_numbers and (self.has_integrals or "∂" in self.letters)

    def _note(self, before: Atom, atom: Atom) -> None:
        if before.kind == "letter" and not atom.is_fence("([{"):
            self.unapplied.add(symbol_of(before))
        if not atom.is_operand and not atom.is_sign(MULTIPLYING):
            self.term_ends.add(before.end)
        if before.is_letter("d", "∂") and atom.kind == "letter":
            self.differentials.add(atom.text)
        elif atom.is_fence("([") and before.kind == "letter" and is_argument(atom):
            self.called.add(before.text)
            self.applied.add(symbol_of(before))
            self.variables |= {x.text for x in atom.parts[0] if x.kind == "letter"}


def is_species(fence: Atom) -> bool:
    """As in [Ca] or [R_i], set upright: a concentration."""
    content = fence.parts[0]
    is_upright = all(x.upright and x.text[0].isupper() for x in content)
    return fence.text == "[" and bool(content) and is_upright and not names_unit(fence)


def _is_doubled(script: Sequence[Atom] | None) -> bool:
    """As in f_uu."""
    return bool(re.fullmatch(r"([p-z])\1", outline(script))) and outline(script) != "ss"


def names_unit(fence: Atom) -> bool:
    """As in G[dB]."""
    named = [x for x in fence.parts[0] if x.is_operand]
    if fence.text == "[" and len(named) > 1 and all(map(may_be_unit, named)):
        return True
    if any(x.kind == "letter" and len(x.text) > 1 for x in fence.parts[0]):
        return False
    letters = "".join(x.text if x.kind in ("letter", "word") else "?" for x in fence.parts[0])
    return fence.text == "[" and len(letters) > 1 and bool(UNIT.fullmatch(letters))


def is_partial(atom: Atom) -> bool:
    script = atom.sub or []
    if atom.sup or not is_along(script):
        return False
    is_polar = mentions(script, ("r", "theta"))
    if atom.is_fence("(["):
        content = list(within(atom.parts[0]))
        if is_polar and not any(x.is_letter(*FIELDS) and is_along(x.sub or ()) for x in content):
            return False
        return not any(x.marks or x.is_letter("d", "∂") for x in content)
    is_repeated = len({x.text for x in script}) == 1
    return len(script) > 1 and atom.is_letter(*FIELDS) and (is_repeated or not is_polar)


def is_along(script: Sequence[Atom]) -> bool:
    """Whether it has only the usual coordinates."""
    return bool(script) and all(
        x.is_letter(*"xyztr", "theta", "xi", "eta", "zeta", "tau") and x.bare and not x.upright
        for x in script
    )


def _is_computed(script: Sequence[Atom]) -> bool:
    counts = any(
        x.kind == "number" or ((x.text.islower() or x.text == "N") and x.bare and not x.upright)
        for x in script
    )
    return counts and any(
        b.is_sign("+-") and not b.upright and a.is_operand for a, b in pairwise(script[:-1])
    )
