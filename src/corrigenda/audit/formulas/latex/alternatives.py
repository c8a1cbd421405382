"""All the reasonable readings of one statement, the likeliest first."""

from collections import Counter, deque
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.functions import CONSTANTS, OPERATORS
from corrigenda.audit.formulas.latex.atoms import Atom
from corrigenda.audit.formulas.latex.grammar import Reader
from corrigenda.audit.formulas.latex.lexicon import CONSTRUCTS
from corrigenda.audit.formulas.latex.model import Known, Reading, Refused
from corrigenda.audit.formulas.latex.survey import Survey
from corrigenda.audit.formulas.syntax import parse

MAX_READINGS = 12
# Factors read for one statement, over all its readings.
_MAX_STEPS = 8_000


class Alternatives(NamedTuple):
    readings: tuple[Reading, ...]
    # What keeps the likeliest from being evaluated, and so all of them.
    obstacle: str
    # Where it has no obstacle, the others that have one.
    unevaluated: tuple[Reading, ...]
    exhaustive: bool


def alternatives(atoms: list[Atom], known: Known) -> Alternatives:
    search = _Search(atoms, known)
    first = search.attempt({})
    waiting = deque(_departures({}, first.questions))
    # Where the symbols are all known, most readings give way, so more are tried.
    tries = MAX_READINGS * (8 if known.complete else 1) - 1
    for favoured in _consistent(first.questions):
        search.attempt({}, favoured)
    while waiting and tries and search.steps <= _MAX_STEPS:
        answers, tries = waiting.popleft(), tries - 1
        waiting += _departures(answers, search.attempt(answers).questions)
    readings = list(search.found.values())
    if known.complete:
        readings = [x for x in readings if _needs_no_more(x, known)] or readings
    unevaluated = tuple(search.unevaluated.values())
    is_all = not (waiting or unevaluated or readings[MAX_READINGS:])
    room = max(MAX_READINGS - len(readings), 1)
    return Alternatives(tuple(readings[:MAX_READINGS]), first.obstacle, unevaluated[:room], is_all)


class _Search:
    def __init__(self, atoms: list[Atom], known: Known) -> None:
        self._atoms, self._known, self._survey = atoms, known, Survey(atoms, known)
        self.found: dict[object, Reading] = {}
        self.unevaluated: dict[object, Reading] = {}
        self.steps, self._is_opaque = 0, False

    def attempt(self, answers: Mapping[str, int], favoured: Sequence[str] = ()) -> Reader:
        reader, is_first = Reader(self._known, self._survey, answers, favoured), not self.found
        if self.steps > _MAX_STEPS:
            return reader
        try:
            tree = reader.relation(self._atoms)
            if is_first and not reader.obstacle:
                parse(tree.text)
        except InputError as error:
            raise Refused(f"a formula past the limits ({str(error).rpartition(': ')[2]})") from None
        except Refused:
            # A less likely reading must not stand in for one that we cannot make.
            if is_first:
                raise
        else:
            self._is_opaque |= is_first and bool(reader.obstacle)
            notes = map(frozenset, (reader.functions, reader.arrays, reader.units))
            reading = Reading(tree, reader.choices(), *notes)
            if self._is_opaque or not reader.obstacle:
                self.found.setdefault((tree.text, reading.functions), reading)
            # Dots that make no sense in this reading only speak against it.
            elif reader.obstacle != CONSTRUCTS["…"]:
                self.unevaluated.setdefault(tree.text, reading)
        self.steps += reader.steps
        return reader


def _departures(
    answers: Mapping[str, int], questions: Mapping[str, Sequence[str]]
) -> Iterator[dict[str, int]]:
    """With one more answer that is not the likeliest, to a question after all those answered."""
    subjects = list(questions)
    settled = max((k + 1 for k, x in enumerate(subjects) if x in answers), default=0)
    for subject in subjects[settled:]:
        yield from ({**answers, subject: k} for k in range(1, len(questions[subject])))


def _consistent(questions: Mapping[str, Sequence[str]]) -> list[tuple[str, ...]]:
    """An author who means one prime as part of a name means all so. Such readings come early."""
    passed_over = Counter(option for options in questions.values() for option in options[1:])
    shared = [option for option, count in passed_over.items() if count > 1][:3]
    return [*combinations(shared, 1), *combinations(shared, 2)]


def _needs_no_more(reading: Reading, known: Known) -> bool:
    tree = reading.tree
    calls = [x for x in tree.walk() if x.kind == "call" and x.value in OPERATORS]
    bound = {x.children[1].value for x in calls if len(x.children) > 1}
    needed = (tree.names | reading.functions) - bound - reading.units - CONSTANTS.keys()
    return all(name in known for name in needed)
