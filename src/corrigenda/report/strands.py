"""A paper's checks, gathered by what a pass would show."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from corrigenda.audit.check import Verdict
from corrigenda.folder.recorded import Finding
from corrigenda.report.model import PaperResult
from corrigenda.report.ranking import ranked_groups


@dataclass(frozen=True)
class Topic:
    title: str
    noun: str
    # What one check that passes does, and what several do.
    verbs: tuple[str, str] = ("holds", "hold")
    # Whether a pass means that the paper's own result was computed anew.
    reproduces: bool = False


NUMBERS = Topic("Numbers", "printed number", ("reproduces", "reproduce"), reproduces=True)
DERIVED = Topic("Derived", "derived number", ("is consistent", "are consistent"))
SECOND_METHOD = Topic("2nd method", "case", ("agrees", "agree"))
_TOPICS = {
    "cell": NUMBERS,
    "value": NUMBERS,
    "curve": Topic("Curves", "curve", NUMBERS.verbs, reproduces=True),
    "derived": DERIVED,
    "equation": Topic("Formulas", "formula"),
    "claim": Topic("Claims", "claim"),
    "referee": SECOND_METHOD,
}


@dataclass(frozen=True)
class Strand:
    topic: Topic
    findings: list[Finding]
    # The mismatches that a reading says are no errata.
    excused: int

    @cached_property
    def counts(self) -> Counter[Verdict]:
        return Counter(finding.check.verdict for finding in self.findings)

    @property
    def checked(self) -> int:
        return len(self.findings) - self.counts["unchecked"]

    @property
    def passed(self) -> int:
        return self.checked - self.counts["mismatch"]

    @property
    def segments(self) -> list[tuple[str, float, float]]:
        """Each colour of the strip with its start and width in per cent; one in 1,000 shows."""
        counts = self.counts
        parts = {
            "match": counts["match"],
            "near": counts["near"],
            "excused": self.excused,
            "mismatch": counts["mismatch"] - self.excused,
            "unchecked": counts["unchecked"],
        }
        widths = {name: max(n / len(self.findings), 0.04) for name, n in parts.items() if n}
        scale, start, segments = 100 / sum(widths.values()), 0.0, []
        for name, width in widths.items():
            segments.append((name, round(start, 1), round(width * scale, 1)))
            start += width * scale
        return segments


def topic(finding: Finding) -> Topic:
    kind: str = "derived" if finding.check.derived else finding.kind
    return _TOPICS.get(kind) or Topic(f"{kind.capitalize()}s", kind)


def in_order(topics: set[Topic]) -> list[Topic]:
    known = list(dict.fromkeys(_TOPICS.values()))
    others = sorted(topics.difference(known), key=lambda other: other.title)
    return [each for each in (*known[:-1], *others, known[-1]) if each in topics]


def strands(result: PaperResult) -> dict[Topic, Strand]:
    """One for each topic that the paper has checks of."""
    quiet = {id(c) for group in ranked_groups(result) if group.tier.quiet for c in group.checks}
    members: dict[Topic, list[Finding]] = {}
    for finding in result.findings:
        members.setdefault(topic(finding), []).append(finding)
    return {
        each: Strand(each, members[each], sum(id(f.check) in quiet for f in members[each]))
        for each in in_order(set(members))
    }
