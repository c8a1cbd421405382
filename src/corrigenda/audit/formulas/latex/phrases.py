"""Words that stand where an operand would: a name, or the unit of a number."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from corrigenda.audit.formulas.latex.atoms import END, Atom, extent
from corrigenda.audit.formulas.latex.lexicon import (
    ADDING,
    ALL_RELATIONS,
    ARROWS,
    JOINING,
    MULTIPLYING,
    QUALIFYING,
)
from corrigenda.audit.formulas.latex.transcript import transcribed

_JOINS = ADDING | MULTIPLYING | ALL_RELATIONS


def only_joins(word: Atom) -> bool:
    is_arrow = word.text in ARROWS.values() and not word.text.isalpha()
    return is_arrow or bool(JOINING.fullmatch(word.text)) or not re.search(r"\w", word.text)


def as_names(atoms: Sequence[Atom]) -> list[Atom]:
    """Within a fraction or a bracket, where words can be no remark."""
    return [
        x for is_run, run in groupby(atoms, _is_in_run) for x in (_named([*run]) if is_run else run)
    ]


def among_operators(atoms: Sequence[Atom]) -> list[Atom]:
    """In a display itself, where words are a name only if an operator needs them as one."""
    runs = [[*run] for _, run in groupby(atoms, lambda x: _is_in_run(x) and not _is_keyword(x))]
    result: list[Atom] = []
    for before, run, after in zip([[END], *runs], runs, [*runs[1:], [END]], strict=False):
        is_needed = (_is_term(run[0]) and before[-1].is_sign(_JOINS)) or (
            _is_term(run[-1]) and after[0].is_sign(_JOINS)
        )
        result += _named(run) if is_needed else run
    return result


def _is_in_run(atom: Atom) -> bool:
    return atom.is_operand or atom.kind == "prose"


def _is_term(atom: Atom) -> bool:
    return atom.kind == "prose" and not _is_keyword(atom)


def _is_keyword(atom: Atom) -> bool:
    if atom.kind != "prose":
        return False
    is_clause = re.search("[=<>]|:$", atom.text) or QUALIFYING.match(atom.text)
    return only_joins(atom) or bool(is_clause)


def _named(run: list[Atom]) -> Iterator[Atom]:
    words = [x for x in run if x.kind == "prose"]
    is_amount = run[0].kind == "number" and len(run) == 2
    if not words:
        yield from run
    elif is_amount and _is_term(run[1]):
        yield from (run[0], replace(run[1], kind="unit"))
    elif len(words) == 1 and _is_term(words[0]) and (len(run) == 1 or _is_one_word(words[0], run)):
        yield from (
            replace(x, kind="word", text=_joined(x.text), upright=True) if x is words[0] else x
            for x in run
        )
    else:
        text = transcribed(run).value
        is_plain = all(x.kind in ("letter", "word") or _is_term(x) for x in run)
        yield Atom(
            "word" if is_plain else "phrase", _joined(text) if is_plain else text, *extent(run)
        )


def _is_one_word(word: Atom, run: list[Atom]) -> bool:
    """A factor or an operator, as in const x, or any words with a bracket after them."""
    is_applied = len(run) == 2 and run[1].kind == "fence"
    return word is run[0] and (
        is_applied or (word.text.isalpha() and word.text not in ("number", "not"))
    )


def _joined(text: str) -> str:
    return re.sub(r"\W+", "_", text).strip("_")
