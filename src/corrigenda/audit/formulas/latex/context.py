"""The state of one reading: the choices made, the variables bound, and what was met."""

from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import contextmanager

from corrigenda.audit.formulas.latex.model import Known, Odds
from corrigenda.audit.formulas.latex.survey import Survey
from corrigenda.audit.formulas.tree import Node

_BUILT = {("call", name) for name in ("matrix", "vector", "row", "grad", "curl")}


class Context:
    """A statement is read once for each set of answers to the questions that it raises."""

    def __init__(
        self,
        known: Known,
        survey: Survey,
        answers: Mapping[str, int],
        favoured: Container[str] = (),
    ) -> None:
        """A favoured option is taken wherever it is offered."""
        self.known, self.survey, self.usage = known, survey, known.habits.usage
        self._answers, self._favoured = answers, favoured
        self.questions: dict[str, Sequence[str]] = {}
        self.bound: list[str] = []
        # Those of the bound variables that count, and so may be subscripts.
        self.counters: list[str] = []
        self.open_integrals = 0
        self.functions: set[str] = set()
        self.arrays: set[str] = set()
        self.units: set[str] = set()
        # The first construct that was read but cannot be evaluated.
        self.obstacle = ""
        # The questions asked and obstacles met, counting each time.
        self.doubts = 0

    def cannot_evaluate(self, construct: str) -> None:
        self.obstacle = self.obstacle or construct
        self.doubts += 1

    def opaque(self, construct: str, function: str, *arguments: Node) -> Node:
        self.cannot_evaluate(construct)
        return Node("call", function, arguments)

    def choose(self, subject: str, *options: str) -> str:
        """One of the options, which come likeliest first. A subject is settled once for all."""
        self.doubts += 1
        offered = self.questions.setdefault(subject, options)
        answer = offered[min(self._answers.get(subject, 0), len(offered) - 1)]
        answer = next((x for x in offered if x in self._favoured), answer)
        return answer if answer in options else options[0]

    def whether(self, subject: str, yes: str, no: str, likely: bool = True) -> bool:
        return self.choose(subject, *((yes, no) if likely else (no, yes))) == yes

    def decide(self, subject: str, yes: str, no: str, odds: Odds) -> bool:
        if odds in ("yes", "no"):
            return odds == "yes"
        return self.whether(subject, yes, no, odds == "likely")

    def choices(self) -> tuple[str, ...]:
        return tuple(f"{x} {self.choose(x, *options)}" for x, options in self.questions.items())

    @contextmanager
    def binding(self, variable: str, counts: bool = False) -> Iterator[None]:
        self.bound.append(variable)
        self.counters.append(variable.replace("prime", "") if counts else "")
        try:
            yield
        finally:
            del self.bound[-1], self.counters[-1]

    def has_noted(self, node: Node) -> bool:
        return not (node.names | node.calls).isdisjoint(self.arrays | self.units | self.functions)

    def is_array(self, node: Node) -> bool:
        if node.kind == "call" and node.value in ("dot", "norm", "det", "trace", "div"):
            return False
        if node.value in self.arrays or (node.kind, node.value) in _BUILT:
            return node.kind != "index"
        if node.kind == "call" and node.value in self.functions:
            # A function of a vector is none unless it is set as one.
            return False
        return any(map(self.is_array, node.children))
