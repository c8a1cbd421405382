"""What a whole statement shows of its symbols, before it is read."""

import re
from collections.abc import Sequence
from functools import cached_property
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
from corrigenda.audit.formulas.latex.lexicon import MULTIPLYING, RELATIONS
from corrigenda.audit.formulas.latex.model import Known
from corrigenda.audit.formulas.latex.tensors import paired, repeated_indices
from corrigenda.audit.formulas.latex.units import Units
from corrigenda.audit.formulas.tree import Node

# The letters that a subscript may differentiate.
FIELDS = (*"uvwyfh", "phi", "varphi", "psi")


class Survey:
    """Each finding is worked out when it is first asked for."""

    def __init__(self, atoms: Sequence[Atom], known: Known) -> None:
        self._top, self._known = atoms, known
        self.atoms = list(within(atoms))
        self._letters = [atom for atom in self.atoms if atom.kind == "letter"]
        self.letters = {atom.text for atom in self._letters}
        self._signs = {atom.text for atom in self.atoms if atom.kind == "sign"}
        self._large = [atom for atom in self.atoms if atom.kind == "large"]
        self._rows = [atoms, *(part for atom in self.atoms for part in atom.parts)]
        self.units = Units(atoms, self._rows, known)
        # The factors that all readings share, each with its length and the atoms around it.
        self.settled: dict[object, tuple[Node, int, object]] = {}
        self.end = atoms[-1].end if atoms else 0
        self.has_factorials, self.has_dots = "!" in self._signs, "…" in self._signs
        self.has_integrals = any(atom.text == "integral" for atom in self._large)
        self._sides = sides = divided(atoms, RELATIONS)
        left, self.right = sides[0], sides[-1]
        # The left side's only atom, and where it starts and ends but for its arguments.
        self.subject = left[0] if len(left) == 1 else None
        head = left[:-1] if left and left[-1].is_fence("(") and is_argument(left[-1]) else left
        self.left = (head[0].start, head[-1].end) if head else None
        # The bracket of a left side such as f(x + 1).
        self.defined = atoms[1] if len(atoms) > 2 and atoms[2].is_sign(("=", "≡")) else None

    @cached_property
    def pairs(self) -> list[tuple[Atom, Atom]]:
        """All neighbours, with the ends of each row."""
        return [pair for row in self._rows for pair in pairwise([END, *row, END])]

    @cached_property
    def plain(self) -> set[str]:
        """The letters that stand without accent or font."""
        return {atom.text for atom in self._letters if not atom.marks}

    @cached_property
    def factors(self) -> set[str]:
        """The letters that stand outside scripts."""
        return {x.text for x in within(self._top, scripts=False) if x.kind == "letter"}

    @cached_property
    def singles(self) -> set[str]:
        """The bare letters that no other letter adjoins."""
        joined = {id(x) for a, b in self.pairs if a.kind == b.kind == "letter" for x in (a, b)}
        alone = (a for a, b in self.pairs if a.kind == "letter" and b.kind != "fence")
        return {x.text for x in alone if x.bare and id(x) not in joined}

    @cached_property
    def _calls(self) -> list[tuple[Atom, Atom]]:
        """Letters with arguments which no product would bracket."""
        return [
            (a, b)
            for a, b in self.pairs
            if b.is_fence("([") and a.kind == "letter" and is_argument(b)
        ]

    @cached_property
    def called(self) -> set[str]:
        return {letter.text for letter, _ in self._calls}

    @cached_property
    def applied(self) -> set[str]:
        """The same, each with its subscript."""
        return {symbol_of(letter) for letter, _ in self._calls}

    @cached_property
    def unapplied(self) -> set[str]:
        return {symbol_of(a) for a, b in self.pairs if a.kind == "letter" and not b.is_fence("([{")}

    @cached_property
    def variables(self) -> set[str]:
        return {x.text for _, fence in self._calls for x in fence.parts[0] if x.kind == "letter"}

    @cached_property
    def differentials(self) -> set[str]:
        return {b.text for a, b in self.pairs if a.is_letter("d", "∂") and b.kind == "letter"}

    @cached_property
    def has_differentials(self) -> bool:
        after = [b for a, b in self.pairs if a.is_letter("d") and a.bare and b.is_operand]
        return len(after) > 1 and "d" not in self.singles and any(not x.gap for x in after)

    @cached_property
    def term_ends(self) -> set[int]:
        return {a.end for a, b in self.pairs if not b.is_operand and not b.is_sign(MULTIPLYING)}

    @cached_property
    def indexed(self) -> set[str]:
        """The letters whose subscripts are computed."""
        counters = {x.sub[0].text for x in self._large if x.sub and x.text != "integral"}
        has_dots = self.has_dots and any(x.is_sign("…") for x in within(self._top, scripts=False))
        return {
            atom.text
            for atom in self._letters
            if atom.sub
            and (
                (has_dots and not is_along(atom.sub))
                or mentions(atom.sub, counters)
                or _is_computed(atom.sub)
            )
        }

    @cached_property
    def counting(self) -> set[str]:
        """The letters that may be the value of an index."""
        scripts = [x.sub for x in self._letters if x.sub and _is_computed(x.sub)]
        scripts += [script for x in self._large for script in (x.sub, x.sup) if script]
        return {*"ijklmnN", "ell", *(x.text for script in scripts for x in within(script))}

    @cached_property
    def stepped(self) -> set[str]:
        """The letters with a superscript such as n + 1, beside one without the step."""
        raised = {
            (x.text, len(x.sup) > 1) for x in self._letters if x.sup and x.sup[0].is_letter(*"nkim")
        }
        found = {x for x, step in raised if step and (x, False) in raised and not self.has_dots}
        if self.subject and (self.subject.text, True) in raised:
            found.add(self.subject.text)
        # As in f(x^k), of an iteration.
        lone = (row[0] for row in self._rows[1:] if len(row) == 1 and row[0].text != "h")
        arguments = {id(b.parts[0][0]) for _, b in self.pairs if b.is_fence("(") and b.parts[0]}
        return found | {
            x.text for x in lone if id(x) in arguments and x.sup and x.sup[0].is_letter("k")
        }

    @cached_property
    def times(self) -> set[str]:
        """The t of a superscript t + Δt, which says when."""
        scripts = (x.sup for x in self.atoms if x.sup and len(x.sup) > 3 and x.text != "e")
        return {x[0].text for x in scripts if re.fullmatch(r"(t|tau)[-+]Delta\1.*", outline(x))}

    @cached_property
    def numbered(self) -> set[str]:
        """Those with a raised 0 or 1, whose raised 2 may be a label as well."""
        return {x.text for x in self._letters if x.sup and outline(x.sup) in ("0", "1")}

    @cached_property
    def subscripts(self) -> set[str]:
        return {x.text for atom in self._letters for x in atom.sub or ()}

    @cached_property
    def named(self) -> set[str]:
        return {atom.text for atom in self.atoms if atom.kind == "function"}

    def primed(self, times: int = 1) -> set[str]:
        return {atom.text for atom in self._letters if atom.primes >= times}

    @cached_property
    def has_partials(self) -> bool:
        """Whether subscripts look like partial derivatives, as in u_t = u_xx or (uv)_x."""
        return (
            any(is_partial(x) for x in self.atoms if x.sub)
            or any({(x, "t"), (x, "x")} <= self._along for x in FIELDS)
            or any(map(_is_doubled, self._letters))
        )

    @cached_property
    def lowered(self) -> set[str]:
        """The letters that may have such, as c in c_t = D c_xx."""
        in_time = {x for x, script in self._along if script == "t"}
        found = {x for x, script in self._along if script != "t" and x in in_time}
        return found | {x.text for x in self._letters if _is_doubled(x)}

    @cached_property
    def _along(self) -> set[tuple[str, str]]:
        return {(x.text, outline(x.sub)) for x in self._letters if x.sub and is_along(x.sub)}

    @cached_property
    def marks_products(self) -> bool:
        """Whether letters are multiplied by a sign."""
        return any(
            (a.is_sign("·*∗×") and b.kind == "letter") or (b.is_sign("·*∗×") and a.kind == "letter")
            for a, b in self.pairs
        )

    @cached_property
    def repeated(self) -> set[str]:
        return repeated_indices(self._top) if self._may_imply_sums else set()

    @cached_property
    def paired(self) -> set[str]:
        """The indices that stand both raised and lowered, and on one side not at all."""
        is_possible = self._may_imply_sums and any(
            x.sup and x.sup[0].kind == "letter" for x in self._letters
        )
        found = paired(self._top) - self.factors if is_possible else set()
        return {x for x in found if not all(mentions(side, [x]) for side in self._sides)}

    @cached_property
    def _may_imply_sums(self) -> bool:
        has_sums = any(x.text != "integral" for x in self._large)
        return bool(self.subscripts) and not (has_sums or self.has_dots or self._known.complete)

    def is_only_raised(self, letter: str) -> bool:
        """Whether it stands by itself on several letters and nowhere else, as an index may."""
        bases = [x.text for x in self._letters if x.sup and outline(x.sup) == letter]
        return len({*bases}) > 1 and len(bases) == sum(x.text == letter for x in self._letters)

    def beside(self, row: Sequence[Atom]) -> set[str]:
        """The letters that stand outside the row."""
        inside = set(map(id, within(row)))
        return {x.text for x in self.atoms if x.kind == "letter" and id(x) not in inside}

    def is_poisson(self, fence: Atom) -> bool:
        """Two functions in braces, among derivatives or integrals."""
        if fence.text != "{" or len(divided(fence.parts[0], ",")) != 2:
            return False
        has_numbers = any(x.kind == "number" for x in fence.parts[0])
        return not has_numbers and (self.has_integrals or "∂" in self.letters)


def _is_doubled(atom: Atom) -> bool:
    """As in f_uu."""
    script = outline(atom.sub) if atom.is_letter(*FIELDS) else ""
    return bool(re.fullmatch(r"([t-z])\1", script))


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
