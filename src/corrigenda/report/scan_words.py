"""What a scan found and left out, in the same words for the terminal and the report."""

import re
import shlex
from collections import Counter
from collections.abc import Sequence

from corrigenda.audit.check import HINT, SILENCED
from corrigenda.report.names import counted, listed
from corrigenda.scanning.outcome import Found, Listed, Scan

_LABELS = {"table": "Table {}", "equation": "Eq. ({})", "figure": "Fig. {}"}
_LONGEST_FORMULA = 160


def item_label(name: str, item: Listed) -> str:
    if item.number:
        return _LABELS[item.kind].format(item.number)
    count = re.sub(r"^[a-z-]+", "", name)
    return f"Inline formula {count}" if item.inline else f"Unnumbered {item.kind} {count}"


def alarm(scan: Scan, found: Found) -> str:
    """What is wrong; what it should be. Then why."""
    check = found.check
    label = item_label(found.item, scan.items[found.item])
    if found.kind == "cell":
        what = f"{label}, row {check.row}, column {check.column}: {check.printed}"
        wrong = f"{what} breaks {check.derived}"
    else:
        what = f"{', '.join(filter(None, (label, check.row, check.column)))}: {_cut(check.printed)}"
        wrong = f"{what} does not hold"
    if check.cause == SILENCED:
        return f"{what}. {check.note}"
    if check.cause == HINT:
        wrong = f"{what} is worth a look"
    should = "perhaps" if check.tentative or check.cause == HINT else "it should be"
    repair = f"; {should} {_cut(check.suggestion)}" if check.suggestion else ""
    return f"{wrong}{repair}. {check.note}".strip()


def verdict_of(scans: Sequence[Scan]) -> str:
    checks = [one.check for scan in scans for one in scan.found]
    verdicts, causes = Counter(c.verdict for c in checks), Counter(c.cause for c in checks)
    if verdicts["mismatch"]:
        parts = [counted(verdicts["mismatch"], "mismatch", "mismatches")]
    elif verdicts["match"] or verdicts["near"]:
        parts = ["No mismatch in what could be checked"]
    else:
        parts = ["Nothing could be checked from the text alone"]
    parts += [f"{causes[HINT]:,} worth a look"] * bool(causes[HINT])
    parts += [f"{causes[SILENCED]:,} silenced"] * bool(causes[SILENCED])
    if len(scans) == 1:
        return f"{'; '.join(parts)}."
    unread = sum(bool(scan.error) for scan in scans)
    parts += [f"{unread:,} could not be read"] * bool(unread)
    return f"{len(scans):,} documents: {parts[0][0].lower()}{'; '.join(parts)[1:]}."


def scope(scans: Sequence[Scan]) -> list[str]:
    """How much was checked, and how much was not."""
    done: Counter[str] = Counter()
    left: Counter[str] = Counter()
    for scan in scans:
        judged = Counter(one.item for one in scan.found if one.check.verdict != "unchecked")
        for name, item in scan.items.items():
            if name in scan.tables:
                done["table number"] += judged[name]
                left["table number"] += max(scan.numbers[name] - judged[name], 0)
            elif item.inline:
                done["inline formula"] += name in judged
            else:
                noun = {"table": "unreadable table", "equation": "displayed equation"}
                (done if name in judged else left)[noun.get(item.kind, item.kind)] += 1
    made, others = ([counted(n, noun) for noun, n in c.items() if n] for c in (done, left))
    lines = [f"Checked, for consistency only: {listed(made)}."] if made else []
    return [*lines, f"Not checked: {listed([*others, 'all that the prose says'])}."]


def how_to_go_on(scans: Sequence[Scan]) -> str:
    document = shlex.quote(scans[0].document) if len(scans) == 1 else "DOCUMENT"
    return (
        "A scan cannot show that a paper is right. To check its derivations and recompute its "
        f"results: corrigenda new audit --from {document}"
    )


def _cut(formula: str) -> str:
    return formula if len(formula) <= _LONGEST_FORMULA else formula[: _LONGEST_FORMULA - 1] + "…"
