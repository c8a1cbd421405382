"""The run in a few lines: for the terminal, and for a CI job's summary page."""

from corrigenda.folder.recorded import Difference
from corrigenda.report.errata.sheet import markdown_prose
from corrigenda.report.headline import headline
from corrigenda.report.model import PaperResult, Run
from corrigenda.report.names import counted, located
from corrigenda.report.ranking import ranked_groups
from corrigenda.report.standing import (
    NOTHING_CHECKED,
    VERDICTS,
    corrections,
    sentence,
    standing,
    tally,
    totals,
)
from corrigenda.report.text import (
    markdown,
    markdown_block,
    markdown_code,
    markdown_table,
    one_line,
    printable,
)

_TERMINAL_DIFFERENCES = 10
# GitHub refuses a step summary over 1 MiB.
_MARKDOWN_DIFFERENCES = 100
_MESSAGE_LENGTH = 300


def outcome(run: Run) -> str:
    """Whether the run passes, and if not, every reason why."""
    failed = sum(result.failure is not None for result in run.papers)
    differences = sum(len(result.differences) for result in run.papers if result.paper.findings)
    unrecorded = len(_differences(run)) - differences
    scans = [tally(result.findings)["mismatch"] for result in run.papers if result.scanned]
    mismatches = sum(tally(result.findings)["mismatch"] for result in run.papers)
    reasons = []
    if failed:
        reasons.append(f"{counted(failed, 'paper')} failed.")
    if errors := sum(len(result.errors) for result in run.papers):
        reasons.append(f"{counted(errors, 'item')} could not be read.")
    if differences:
        reasons.append(f"{counted(differences, 'difference')} from the recorded findings.")
    if unrecorded:
        reasons.append(f"{counted(unrecorded, 'mismatch', 'mismatches')}, not yet recorded.")
    if any(scans):
        reasons.append(f"{counted(sum(scans), 'mismatch', 'mismatches')} found by scanning.")
    if run.strict and mismatches:
        reasons.append(f"Strict run: failed by {counted(mismatches, 'mismatch', 'mismatches')}.")
    if not reasons and not any(result.checked for result in run.papers):
        return f"{NOTHING_CHECKED}."
    if not reasons and scans and not mismatches:
        return "No mismatch in the part that a scan can check."
    return " ".join(reasons) or ("Every mismatch is as recorded." if mismatches else "No mismatch.")


def terminal_summary(run: Run) -> str:
    width = max((len(result.paper.id) for result in run.papers), default=0)
    lines = [f"{result.paper.id:{width}}  {_status(result)}" for result in run.papers]
    lines += [f"{totals(run)}.", outcome(run)]
    differences = _differences(run)
    for paper, difference in differences[:_TERMINAL_DIFFERENCES]:
        lines.append(f"  {difference.change}: {paper} {_where(difference)}: {_brief(difference)}")
    if len(differences) > _TERMINAL_DIFFERENCES:
        lines.append(f"  and {len(differences) - _TERMINAL_DIFFERENCES:,} more, in the report")
    errors = [(result.paper.id, error) for result in run.papers for error in result.errors]
    for paper, error in errors[:_TERMINAL_DIFFERENCES]:
        lines.append(f"  error: {paper} {error.item}: {one_line(error.check.note)}")
    if len(errors) > _TERMINAL_DIFFERENCES:
        lines.append(f"  and {len(errors) - _TERMINAL_DIFFERENCES:,} more, in the report")
    for result in run.papers:
        if result.failure is not None:
            failure = printable(result.failure).strip().replace("\n", "\n    ")
            lines.append(f"  failed: {result.paper.id}: {failure}")
    return "\n".join(lines)


def markdown_summary(run: Run) -> str:
    blocks = ["## Corrigenda", f"**{outcome(run)}** {totals(run)}."]
    header = ["Paper", *(verdict.capitalize() for verdict in VERDICTS)]
    blocks.append(markdown_table(header, [_counts(result) for result in run.papers]))
    if differences := _differences(run):
        rows = [
            [difference.change, paper, _where(difference), _brief(difference)]
            for paper, difference in differences[:_MARKDOWN_DIFFERENCES]
        ]
        recorded = any(result.differences and result.paper.findings for result in run.papers)
        title = "Differences from the recorded findings" if recorded else "Mismatches"
        blocks.append(f"### {title}")
        blocks.append(markdown_table(["Change", "Paper", "Where", "What"], rows))
        if len(differences) > len(rows):
            blocks.append(f"And {len(differences) - len(rows):,} more, in the report.")
    for result in run.papers:
        blocks += [f"### {markdown(result.paper.title)}", sentence(result)]
        if result.failure is not None:
            blocks.append(markdown_block(result.failure))
            continue
        if errors := result.errors[:_MARKDOWN_DIFFERENCES]:
            blocks.append(markdown_block("\n".join(error.check.note for error in errors)))
        if result.checked:
            blocks.append(f"**{standing(result).short}.** {_top_finding(result)}")
        blocks += [f"> **Caveat.** {markdown_prose(caveat)}" for caveat in result.paper.caveats]
    return "\n\n".join(block.strip() for block in blocks) + "\n"


def _status(result: PaperResult) -> str:
    if result.failure is not None:
        return "FAILED: nothing was checked"
    if not result.checked:
        return standing(result).short.lower()
    counts = tally(result.findings)
    checked = counts.total() - counts["unchecked"]
    verdicts = "; ".join(filter(None, (standing(result).short, corrections(result)))).lower()
    return f"{counts['mismatch']:3,} of {checked:3,} checks differ: {verdicts}"


def _top_finding(result: PaperResult) -> str:
    groups = ranked_groups(result)
    if not groups:
        return headline(groups)
    source = groups[0].largest.source
    line = markdown_prose(f"{groups[0].tier.lead} {headline(groups)}")
    return f"{line} ({markdown_code(source)})" if source else line


def _counts(result: PaperResult) -> list[str]:
    if result.failure is not None:
        return [f"{result.paper.id} (failed)", *["—"] * len(VERDICTS)]
    counts = tally(result.findings)
    return [result.paper.id, *(str(counts[verdict]) for verdict in VERDICTS)]


def _differences(run: Run) -> list[tuple[str, Difference]]:
    return [(result.paper.id, d) for result in run.papers for d in result.differences]


def _where(difference: Difference) -> str:
    return one_line(located(difference.item, difference.row, difference.column))


def _brief(difference: Difference) -> str:
    message = one_line(difference.message)
    message = message if len(message) <= _MESSAGE_LENGTH else message[:_MESSAGE_LENGTH] + "…"
    return f"{message} ({one_line(difference.source)})" if difference.source else message
