"""Indices that stand twice in a term, and so may imply a sum."""

from collections import Counter
from collections.abc import Sequence

from corrigenda.audit.formulas.latex.atoms import Atom, divided, outline, rows_of, within
from corrigenda.audit.formulas.latex.lexicon import ADDING, RELATIONS
from corrigenda.audit.formulas.tree import Node

_GREEK = ("mu", "nu", "alpha", "beta", "rho", "sigma", "lambda")
_INDICES = ("i", "j", "k", "l", *_GREEK)
_PLACED = (*_INDICES, "a", "b", "c", "gamma", "delta", "eta", "kappa", "tau")


def repeated_indices(atoms: Sequence[Atom]) -> set[str]:
    """Those that stand twice in one term, once in none, and not at all in another."""
    if not any(map(_indices, within(atoms, scripts=False))):
        return set()
    terms = divided(atoms, ADDING | RELATIONS)
    counts = [counted(term) for term in terms if not _has_parts(term)]
    found = {x for count in counts for x in count if {other[x] for other in counts} - {0} == {2}}
    lacking = {
        x
        for x in found
        if any(
            not counted(term)[x]
            for term in terms
            if any(y.kind == "letter" for y in within(term)) or len(terms) == 2
        )
    }
    # As in R_ijij, which is a trace even if every term has both.
    lacking |= {
        x
        for atom in within(atoms, scripts=False)
        if len(own := _indices(atom)) > 3
        for x in found
        if own.count(x) == 2
    }
    # As in ∂(u_i k)/∂x_i beside ∂k/∂t, whatever else has the index.
    for term in terms:
        if any(x.is_letter("∂") for x in within(term)):
            twice = (x for x, count in counted(term).items() if count == 2)
            lacking |= {x for x in twice if any(_lacks(other, x) for other in terms)}
    return lacking - {x.text for x in within(atoms, scripts=False)}


def _lacks(term: Sequence[Atom], index: str) -> bool:
    return any(x.kind == "letter" for x in within(term)) and not counted(term)[index]


def paired(atoms: Sequence[Atom]) -> set[str]:
    """The indices that stand both raised and lowered, as in β^i Ω_i or C^{αβγη} ε_{γη}."""
    letters = [x for x in within(atoms, scripts=False) if x.kind == "letter"]
    raised = {y for x in letters if x.sup for y in _placed(x.sup)}
    return raised and raised & {y for x in letters if x.sub for y in _placed(x.sub)}


def summed_within(node: Node, term: Sequence[Atom]) -> set[str]:
    """The indices that a part of the term has summed, unless its own letters pair them again."""
    inner = {y.value for x in node.walk() if x.value == "sum_over" for y in x.children[1:]}
    return inner - paired([x for x in term if not x.parts])


def _placed(script: Sequence[Atom]) -> list[str]:
    letters = [x for x in script if not x.is_sign(",;")]
    are_indices = all(x.is_letter(*_PLACED) and x.bare and not x.upright for x in letters)
    return [x.text for x in letters] if are_indices else []


def counted(term: Sequence[Atom]) -> Counter[str]:
    """How often each index stands in it. Within a sum or a list, it is once."""
    found = [index for atom in within(term, scripts=False) for index in _indices(atom)]
    return Counter(set(found) if _has_parts(term) else found)


def is_contraction(term: Sequence[Atom], index: str) -> bool:
    """As in A_ij x_j, A_jj, ∂u_j/∂x_j or k_μ x^μ, rather than x_j y_j or f(v_ij) v_ij."""
    holders = [x for x in within(term, scripts=False) if index in _indices(x)]
    if any(x.is_letter("∂") for x in within(term)):
        return True
    is_raised = [any(y.text == index for y in x.sup or ()) for x in holders]
    is_tensor = any(len(x.sub or ()) > 1 for x in holders)
    if len(holders) == 1:
        return holders[0].text in ("sigma", "epsilon", "varepsilon", "tau", "e", "u")
    return len({*is_raised}) > 1 or (is_tensor and len({x.text for x in holders}) == len(holders))


def _has_parts(term: Sequence[Atom]) -> bool:
    """A sum or a list with indices in it."""
    return any(
        any(x.is_sign(ADDING) or x.is_sign(",;") for x in row)
        and any(map(_indices, within(row, scripts=False)))
        for row in rows_of(term)
    )


def _indices(atom: Atom) -> list[str]:
    if atom.is_letter("sigma", "epsilon", "varepsilon") and outline(atom.sub) in ("mm", "pp", "qq"):
        return [*outline(atom.sub)]
    if atom.kind not in ("letter", "word") or not (atom.sub or atom.sup):
        return []
    lower = atom.sub or []
    if atom.text == "∂" and len(lower) == 1 and lower[0].sub:
        lower = lower[0].sub
    # Before a comma, only two or more: x_{i,t} is an entry.
    head = divided(lower, ",")[0]
    return [
        x.text
        for script, letters in ((head if len(head) > 1 else lower, _INDICES), (atom.sup, _GREEK))
        if script
        if all(x.is_letter(*letters) and x.bare and not x.upright for x in script)
        for x in script
    ]
