"""How a paper stands, in plain words that follow from its verdicts and recorded readings."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from corrigenda.audit.check import Verdict
from corrigenda.folder.recorded import Finding
from corrigenda.report import ranking
from corrigenda.report.model import PaperResult, Run
from corrigenda.report.names import counted, listed
from corrigenda.report.ranking import Group, ranked_groups
from corrigenda.report.strands import NUMBERS, SECOND_METHOD, Strand, strands

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
# The largest share of mismatches that still leaves "mostly".
_FEW = 0.2
NOTHING_CHECKED = "Nothing checked yet"
_EXCUSES = {
    ranking.CONVENTION: ("is right under another convention", "are right under another convention"),
    ranking.LIMITATION: ("shows a limit of the method", "show a limit of the method"),
    ranking.EXTRACTION: ("may be extraction damage",) * 2,
    ranking.NOT_REPRODUCED: ("may be our own failure",) * 2,
}


@dataclass(frozen=True)
class Answer:
    """A few words, and how they should look."""

    short: str
    tone: Literal["good", "mixed", "bad", "none"]


def tally(findings: Iterable[Finding]) -> Counter[Verdict]:
    return Counter(finding.check.verdict for finding in findings)


def totals(run: Run) -> str:
    counts = tally(finding for result in run.papers for finding in result.findings)
    verdicts = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in VERDICTS)
    return f"{counted(len(run.papers), 'paper')}, {counted(counts.total(), 'check')}: {verdicts}"


def is_fitted(result: PaperResult, finding: Finding) -> bool:
    cell = (finding.check.row, finding.check.column)
    return cell in result.paper.fitted(finding.kind, finding.item)


def standing(result: PaperResult) -> Answer:
    """The paper as a whole. It stands no better than its weakest kind of check."""
    if result.failure is not None:
        return Answer("Failed: nothing checked", "bad")
    if result.errors:
        return Answer(f"Incomplete: {counted(len(result.errors), 'item')} unread", "bad")
    if not result.checked:
        return Answer(NOTHING_CHECKED, "none")
    if result.scanned:
        # A scan sees too little of a paper to speak well of it, or of most of it.
        if mismatches := tally(result.findings)["mismatch"]:
            return Answer(counted(mismatches, "inconsistency", "inconsistencies"), "bad")
        return Answer("No mismatch in the part checked", "none")
    groups = ranked_groups(result)
    tiers = {group.tier for group in groups}
    if ranking.CONCLUSION in tiers:
        return Answer("A conclusion changes", "bad")
    checked = [strand for strand in strands(result).values() if strand.checked]
    # What is right under a convention, or within an approximation's limits, is no failure.
    failures = [g for g in groups if not g.convention and g.tier is not ranking.LIMITATION]
    share, weakest = _weakest(checked, failures)
    if share > 0.5:
        doubtful = weakest.excused == weakest.counts["mismatch"]
        return Answer(_capital(_passing(weakest)), "mixed" if doubtful else "bad")
    # Short of that, the paper is not marked down for what may be the fault of our copy.
    share, weakest = _weakest(checked, [g for g in failures if g.tier is not ranking.EXTRACTION])
    if share > _FEW:
        return Answer(_capital(_passing(weakest)), "mixed")
    verb = "reproduces" if any(strand.topic.reproduces for strand in checked) else "consistent"
    if any(tier.erratum for tier in tiers) and ranking.UNREAD not in tiers:
        return Answer(f"{verb.capitalize()}, with errata", "mixed")
    if tiers & {ranking.UNREAD, ranking.NOT_REPRODUCED}:
        return Answer(f"Mostly {verb}", "mixed")
    if tiers - {ranking.LIMITATION}:
        return Answer(f"{verb.capitalize()}, with queries", "mixed")
    if tiers:
        return Answer(f"{verb.capitalize()}, within limits", "mixed")
    if any(_skipped(strand) for strand in strands(result).values()):
        return Answer(f"{verb.capitalize()} where checked", "mixed")
    return Answer(verb.capitalize(), "good")


def _weakest(checked: list[Strand], failures: list[Group]) -> tuple[float, Strand]:
    """The strand in which these make up the largest share, and that share."""
    failing = {id(check) for group in failures for check in group.checks}
    shares = ((sum(id(f.check) in failing for f in s.findings) / s.checked, s) for s in checked)
    return max(shares, key=lambda pair: pair[0])


def corrections(result: PaperResult, in_full: bool = False) -> str:
    """What the errata come to. An equation counts once, however many of its formulas fail."""
    errata = [group for group in ranked_groups(result) if group.tier.erratum]
    numbers = sum(len(group.checks) for group in errata if group.kind in ("cell", "value"))
    items = Counter(kind for kind, _ in {(group.kind, group.name) for group in errata})
    counts: dict[str, int] = {"equation": 0, "number": numbers}
    counts |= {k: n for k, n in sorted(items.items()) if k not in ("cell", "value", "referee")}
    parts = [counted(number, noun) for noun, number in counts.items() if number]
    formulas = sum(len(group.checks) for group in errata if group.kind == "equation")
    if in_full and formulas > counts["equation"]:
        parts[0] += f" ({formulas:,} formulas)"
    return f"{listed(parts)} to correct" if parts else ""


def sentence(result: PaperResult) -> str:
    if result.failure is not None:
        return "This paper’s jobs failed, so nothing in it was checked."
    errors = len(result.errors)
    gap = f"{counted(errors, 'item')} could not be read. " if errors else ""
    if not result.checked:
        return f"{gap}{NOTHING_CHECKED}."
    found = strands(result)
    numbers, second = found.pop(NUMBERS, None), found.pop(SECOND_METHOD, None)
    clauses = [_passing(strand) for strand in found.values() if strand.checked]
    if numbers and numbers.checked:
        clauses.insert(0, _reproduction(result, numbers))
    elif not any(strand.topic.reproduces for strand in found.values()):
        clauses.insert(0, "no printed number was recomputed")
    clauses.append(_refereeing(second) if second else "no second method has tested it")
    return f"{gap}{_capital('; '.join(clauses))}.{_readings(result)}"


def _passing(strand: Strand) -> str:
    if strand.topic is SECOND_METHOD:
        return f"a second method agrees in {_share(strand.passed, strand.checked, 'case')}"
    if (strand.passed, strand.checked) == (0, 1):
        return f"the one {strand.topic.noun} fails"
    verb = strand.topic.verbs[strand.passed != 1]
    return f"{_share(strand.passed, strand.checked, strand.topic.noun)} {verb}"


def _reproduction(result: PaperResult, numbers: Strand) -> str:
    clause = f"we reproduce {_share(numbers.passed, numbers.checked, numbers.topic.noun)}"
    checked = (finding for finding in numbers.findings if finding.check.verdict != "unchecked")
    if fitted := sum(is_fitted(result, finding) for finding in checked):
        clause += f" (with inputs inferred from {fitted} of them)"
    if allowed := sum(bool(finding.check.allowance) for finding in numbers.findings):
        clause += f", {allowed:,} only within an allowance"
    skipped = _skipped(numbers)
    return f"{clause}, leaving {skipped:,} unchecked" if skipped else clause


def _skipped(strand: Strand) -> int:
    """Printed results that were not checked. A premise or a definition is no such gap."""
    # A whole table that is unchecked has one check, with nothing in it.
    printed = (f for f in strand.findings if f.check.printed or not (f.check.row or f.check.column))
    return tally(printed)["unchecked"] if strand.topic.reproduces else 0


def _refereeing(cases: Strand) -> str:
    if not cases.checked:
        return "a second method reaches no verdict"
    clause = _passing(cases)
    return f"{clause} ({near} approximately)" if (near := cases.counts["near"]) else clause


def _readings(result: PaperResult) -> str:
    """The counts alone would charge the authors with what is no error, or not theirs."""
    groups = ranked_groups(result)
    counts = {tier: sum(len(g.checks) for g in groups if g.tier is tier) for tier in _EXCUSES}
    excuses = [f"{n:,} {_EXCUSES[tier][n > 1]}" for tier, n in counts.items() if n]
    text = f" Of the mismatches, {listed(excuses)}." if excuses else ""
    errata = corrections(result, in_full=True)
    return f"{text} We find {errata}." if errata else text


def _share(part: int, whole: int, noun: str) -> str:
    if part < whole:
        return f"{part:,} of {counted(whole, noun)}"
    return {1: f"the one {noun}", 2: f"both {noun}s"}.get(whole, f"all {counted(whole, noun)}")


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]
