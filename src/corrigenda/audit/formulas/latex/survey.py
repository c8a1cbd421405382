"""What a whole statement shows of its symbols, before it is read."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from corrigenda.audit.formulas.latex.atoms import END, SPACED, Atom, divided, mentions, within
from corrigenda.audit.formulas.latex.lexicon import ADDING, RELATIONS, UNIT
from corrigenda.audit.formulas.latex.model import Known, Refused

# The letters that a subscript may differentiate.
FIELDS = (*"uvwyfh", "phi", "varphi", "psi")
_GREEK_INDICES = ("mu", "nu", "alpha", "beta", "rho", "sigma", "lambda")
_INDICES = ("i", "j", "k", "l", *_GREEK_INDICES)


class Survey:
    def __init__(self, atoms: Sequence[Atom], known: Known) -> None:
        everything = list(within(atoms))
        letters = [atom for atom in everything if atom.kind == "letter"]
        self.letters = {atom.text for atom in letters}
        # The letters that stand without accent or font.
        self.plain = {atom.text for atom in letters if not atom.marks}
        # Those that are followed by arguments which no product would bracket, and those arguments.
        self.called: set[str] = set()
        self.variables: set[str] = set()
        self.differentials: set[str] = set()
        self.has_units = False
        for row in (atoms, *(part for atom in everything for part in atom.parts)):
            for before, atom in zip([END, *row], row, strict=False):
                self._note(before, atom)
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
            (x.text, len(x.sup) > 1) for x in letters if x.sup and x.sup[0].is_letter("n", "k")
        }
        self.stepped = {x for x, step in raised if step and (x, False) in raised}
        if len(atoms) > 1 and (atoms[0].text, True) in raised and atoms[1].is_sign("="):
            self.stepped.add(atoms[0].text)
        # As in f(x^k), of an iteration.
        lone = (x.parts[0][0] for x in everything if x.is_fence("(") and len(x.parts[0]) == 1)
        self.stepped |= {x.text for x in lone if x.sup and x.sup[0].is_letter("k")}
        # Those with a raised 0 or 1, whose raised 2 may be a label as well.
        self.numbered = {x.text for x in letters if [y.text for y in x.sup or ()] in (["0"], ["1"])}
        self.subscripts = {x.text for atom in letters for x in atom.sub or ()}
        self.named = {atom.text for atom in everything if atom.kind == "function"}
        self.twice_primed = {atom.text for atom in letters if atom.primes > 1}
        # The bracket of a left side such as f(x + 1).
        self.defined = atoms[1] if len(atoms) > 2 and atoms[2].is_sign(("=", "≡")) else None
        left = divided(atoms, RELATIONS)[0]
        # Where the left side starts and ends, but for its arguments, and its only atom.
        head = left[:-1] if left and left[-1].is_fence("(") and is_argument(left[-1]) else left
        self.left = (head[0].start, head[-1].end) if head else None
        self.subject = left[0] if len(left) == 1 else None
        self.has_cases = any(atom.kind == "rows" for atom in everything)
        rows = (atoms, *(part for atom in everything for part in atom.parts))
        pairs = [pair for row in rows for pair in pairwise(row)]
        self.has_j_number = any(a.is_letter("j") and b.kind == "number" for a, b in pairs)
        self.has_increments = any(a.is_letter("Delta") and b.is_letter(*"xyzt") for a, b in pairs)
        self.primed_indices = {x.text for atom in everything for x in atom.sub or () if x.primes}
        self.has_integrals = any(
            atom.kind == "large" and atom.text == "integral" for atom in everything
        )
        # Where each side ends.
        self.ends = {side[-1].end for side in divided(atoms, RELATIONS) if side}
        self.has_factorials = any(atom.is_sign("!") for atom in everything)
        # Whether subscripts look like partial derivatives, as in u_t = u_xx or (uv)_x.
        lowered = {(x.text, x.sub[0].text) for x in letters if x.sub and is_along(x.sub)}
        self.has_partials = any(map(is_partial, everything)) or any(
            {(x, "t"), (x, "x")} <= lowered for x in FIELDS
        )
        is_contracted = any(_is_contracted(*pair) for pair in pairs)
        if (
            not sums
            and not known.complete
            and len(letters) > 3
            and (is_contracted or _implies_sum(atoms))
        ):
            raise Refused("a repeated index, which may imply a sum")

    def is_poisson(self, fence: Atom) -> bool:
        """Two functions in braces, among derivatives or integrals."""
        is_pair = fence.text == "{" and len(divided(fence.parts[0], ",")) == 2
        has_numbers = any(x.kind == "number" for x in fence.parts[0])
        return is_pair and not has_numbers and (self.has_integrals or "∂" in self.letters)

    def _note(self, before: Atom, atom: Atom) -> None:
        if before.is_letter("d", "∂") and atom.kind == "letter":
            self.differentials.add(atom.text)
        elif atom.is_fence("(") and before.kind == "letter" and is_argument(atom):
            self.called.add(before.text)
            self.variables |= {x.text for x in atom.parts[0] if x.kind == "letter"}
        elif before.kind in ("number", "fraction", "fence", "root") or atom.gap == SPACED:
            first = atom.parts[0][0] if atom.kind == "fraction" and atom.parts[0] else atom
            self.has_units |= may_be_unit(first)
        elif before.is_letter("pi", "mu") or before.is_sign("°"):
            self.has_units |= may_be_unit(atom)


def may_be_unit(atom: Atom) -> bool:
    plain = atom.upright and atom.sub is None and not atom.marks
    return plain and bool(UNIT.fullmatch(atom.text))


def names_unit(fence: Atom) -> bool:
    """As in G[dB]."""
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
        x.is_letter(*"xyztr", "theta") and x.bare and not x.upright for x in script
    )


def _is_contracted(first: Atom, second: Atom) -> bool:
    """As in k_μ x^μ."""
    lower, upper = ([x.text for x in script or ()] for script in (first.sub, second.sup))
    return lower == upper and len(lower) == 1 and lower[0] in ("mu", "nu", "rho")


def is_argument(fence: Atom) -> bool:
    """Whether it holds one symbol, or a list."""
    content = fence.parts[0]
    if len(content) == 1:
        return content[0].kind in ("letter", "word") and content[0].sup is None
    return any(atom.is_sign(",;") for atom in content)


def _is_computed(script: Sequence[Atom]) -> bool:
    return any(b.is_sign("+-") and a.is_operand for a, b in pairwise(script[:-1]))


def _implies_sum(atoms: Sequence[Atom]) -> bool:
    """Whether an index stands twice in one term, and not at all in another."""
    counts = []
    if any(
        a.kind == "letter" and a.sub and b.is_fence("(") and is_argument(b)
        for a, b in pairwise(atoms)
    ):
        return False
    for term in divided(atoms, ADDING | RELATIONS):
        nested = [part for a in within(term, scripts=False) for part in a.parts]
        if any(x.is_sign(ADDING) or x.is_sign(",;") for row in nested for x in row):
            counts.append(Counter(set(_indices(term))))
        elif any(atom.kind == "letter" for atom in within(term)):
            counts.append(Counter(_indices(term)))
    return any(
        n == 2 and any(index not in other for other in counts) and not _is_free(index, atoms)
        for count in counts
        for index, n in count.items()
    )


def _is_free(index: str, atoms: Sequence[Atom]) -> bool:
    """Whether the left side has it just once, or it is also a factor or a variable."""
    if any(x.is_letter(index) for x in within(atoms, scripts=False)):
        return True
    return sum(x.is_letter(index) for x in within(divided(atoms, RELATIONS)[0])) == 1


def _indices(term: Sequence[Atom]) -> list[str]:
    found = []
    for atom in within(term, scripts=False):
        for script, letters in ((atom.sub, _INDICES), (atom.sup, _GREEK_INDICES)):
            if script and atom.kind == "letter" and all(x.is_letter(*letters) for x in script):
                found += [x.text for x in script]
    return found
