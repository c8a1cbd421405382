"""How a paper stands, in plain words that follow from its verdicts and recorded readings."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from corrigenda.audit.check import Verdict
from corrigenda.folder.recorded import Finding
from corrigenda.folder.schema.findings import Kind, Reading
from corrigenda.report.model import PaperResult, Run
from corrigenda.report.names import counted, listed
from corrigenda.report.ranking import ranked_groups

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
# The largest share of mismatches that still leaves "mostly".
_FEW = 0.2


@dataclass(frozen=True)
class Answer:
    """A few words, how they should look, and the counts behind them as a clause."""

    short: str
    tone: Literal["good", "mixed", "bad", "none"]
    clause: str = ""


def tally(findings: Iterable[Finding]) -> Counter[Verdict]:
    return Counter(finding.check.verdict for finding in findings)


def totals(run: Run) -> str:
    counts = tally(finding for result in run.papers for finding in result.findings)
    verdicts = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in VERDICTS)
    return f"{counted(len(run.papers), 'paper')}, {counted(counts.total(), 'check')}: {verdicts}"


def is_fitted(result: PaperResult, finding: Finding) -> bool:
    cell = (finding.check.row, finding.check.column)
    return cell in result.paper.fitted(finding.kind, finding.item)


def reproduction(result: PaperResult) -> Answer:
    numbers = _checked(result, "cell", "value")
    if not numbers:
        return Answer("No numbers checked", "none", "no printed number was checked")
    wrong = [finding for finding in numbers if finding.check.verdict == "mismatch"]
    clause = f"we reproduce {_share(len(numbers) - len(wrong), len(numbers), 'printed number')}"
    if fitted := sum(is_fitted(result, finding) for finding in numbers):
        clause += f" (with inputs inferred from {fitted} of them)"
    printed = [f for f in result.findings if f.kind in ("cell", "value") and f.check.printed]
    if skipped := tally(printed)["unchecked"]:
        clause += f", leaving {skipped:,} unchecked"
    if not wrong:
        if skipped:
            return Answer("Reproduces where checked", "mixed", clause)
        return Answer("Reproduces", "good", clause)
    if 2 * len(wrong) > len(numbers):
        return Answer("Not reproduced", "bad", clause)
    if not skipped and all(f.recorded and f.recorded.reading == "misprint" for f in wrong):
        return Answer(f"Reproduces but for {counted(len(wrong), 'misprint')}", "good", clause)
    extent = "Mostly" if len(wrong) <= _FEW * len(numbers) else "Partly"
    return Answer(f"{extent} reproduces", "mixed", clause)


def refereeing(result: PaperResult) -> Answer:
    cases = _checked(result, "referee")
    if not result.paper.referees:
        return Answer("No referee", "none", "no independent method has refereed it")
    if not cases:
        return Answer("Referee undecided", "none", "the referee reaches no verdict")
    counts = tally(cases)
    if wrong := counts["mismatch"]:
        clause = f"the independent referee disagrees in {_share(wrong, len(cases), 'case')}"
        if 2 * wrong > len(cases):
            return Answer("Referee disagrees", "bad", clause)
        if any(f.recorded and f.recorded.changes_conclusion for f in cases):
            return Answer("Referee disagrees in part", "bad", clause)
        extent = "mostly" if wrong <= _FEW * len(cases) else "partly"
        return Answer(f"Referee {extent} agrees", "mixed", clause)
    clause = f"the independent referee agrees in {_share(len(cases), len(cases), 'case')}"
    if counts["near"]:
        clause += f" ({counts['near']} approximately)"
    return Answer("Referee agrees", "good", clause)


def answers(result: PaperResult) -> list[Answer]:
    """The two questions, and a warning where sound numbers stand beside wrong formulas."""
    if result.failure is not None:
        return [Answer("Failed: nothing checked", "bad")]
    groups = [group for group in ranked_groups(result) if group.kind == "equation"]
    wrong = sum(len(group.checks) for group in groups if group.tier.erratum)
    formulas = [Answer(f"{counted(wrong, 'formula')} to correct", "mixed")] if wrong else []
    return [reproduction(result), refereeing(result), *formulas]


def sentence(result: PaperResult) -> str:
    if result.failure is not None:
        return "This paper’s jobs failed, so nothing in it was checked."
    clauses = [reproduction(result).clause]
    statements = {"formula": _checked(result, "equation"), "claim": _checked(result, "claim")}
    holding = [
        _share(len(findings) - tally(findings)["mismatch"], len(findings), noun)
        for noun, findings in statements.items()
        if findings
    ]
    if holding:
        lone = sum(map(len, statements.values())) == 1
        clauses.append(f"{listed(holding)} {'holds' if lone else 'hold'}")
    text = "; ".join([*clauses, refereeing(result).clause])
    return f"{text[0].upper()}{text[1:]}.{_doubt(result)}"


def _doubt(result: PaperResult) -> str:
    """The counts alone would charge the authors with what may be our copy's fault, or ours."""
    readings = Counter(finding.recorded.reading for finding in result.findings if finding.recorded)
    causes: dict[Reading, str] = {
        "possibly extraction": "may be extraction damage",
        "not reproduced": "may be our own failure",
    }
    doubts = [f"{readings[name]:,} {cause}" for name, cause in causes.items() if name in readings]
    return f" Of the mismatches, {listed(doubts)}." if doubts else ""


def _checked(result: PaperResult, *kinds: Kind) -> list[Finding]:
    return [f for f in result.findings if f.kind in kinds and f.check.verdict != "unchecked"]


def _share(part: int, whole: int, noun: str) -> str:
    if part < whole:
        return f"{part:,} of {counted(whole, noun)}"
    return {1: f"the one {noun}", 2: f"both {noun}s"}.get(whole, f"all {counted(whole, noun)}")
