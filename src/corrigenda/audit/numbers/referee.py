"""The verdict on a paper's method against an independent one."""

import math
from collections.abc import Mapping, Sequence

from corrigenda.audit.check import Check, Verdict
from corrigenda.audit.errors import InputError

# Customary engineering accuracy, which an approximate theory may fairly claim. It is the same
# for every paper, so that no folder can tune it.
ENGINEERING_ACCURACY = 0.05

_REQUIRED = ("case", "paper", "referee", "uncertainty")


def check_referee(columns: Mapping[str, Sequence[str]]) -> list[Check]:
    if missing := [name for name in _REQUIRED if name not in columns]:
        raise InputError(f"the referee's table lacks the columns {', '.join(missing)}.")
    cases = list(columns["case"])
    if len(set(cases)) < len(cases):
        repeated = next(case for case in cases if cases.count(case) > 1)
        raise InputError(f"the referee gives the case {repeated!r} more than once.")
    rows = zip(*columns.values(), strict=True)
    return [_check_case(dict(zip(columns, row, strict=True))) for row in rows]


def _check_case(row: dict[str, str]) -> Check:
    paper, referee, uncertainty = (_number(row, name) for name in _REQUIRED[1:])
    scale = abs(_number(row, "scale") if row.get("scale") else referee)
    if uncertainty < 0:
        raise InputError(f"case {row['case']!r}: the uncertainty is negative.")
    difference, allowance = abs(paper - referee), ENGINEERING_ACCURACY * scale
    share = f" ({100 * difference / scale:.3g}%)" if scale else ""
    evidence = (
        f"differs by {difference:.2g}{share}; the second method's uncertainty is {uncertainty:.2g}"
    )
    baseline = _number(row, "baseline") if row.get("baseline") else math.nan
    lower, higher = sorted((paper - baseline, referee - baseline))
    verdict: Verdict
    if not all(map(math.isfinite, (referee, uncertainty, scale))):
        verdict, evidence = "unchecked", "the second method gave no finite answer"
    elif not difference <= uncertainty + allowance:
        verdict = "mismatch"
    elif lower < -uncertainty and higher > uncertainty:
        # However small the effect, the allowance does not cover getting its direction wrong.
        verdict = "mismatch"
        evidence += (
            f"; the change from {baseline:.4g} has the opposite sign: {paper - baseline:+.2g} by "
            f"the paper's method, {referee - baseline:+.2g} by the second"
        )
    elif uncertainty > allowance:
        verdict = "unchecked"
        evidence = f"the second method's uncertainty, {uncertainty:.2g}, is too large to decide"
    else:
        verdict = "match" if difference <= uncertainty else "near"
    return Check(
        row=row["case"],
        column="",
        printed=f"{paper:.7g}",
        computed=repr(referee),
        verdict=verdict,
        suggestion=f"{referee:#.4g}".rstrip(".") if verdict == "mismatch" else "",
        note="; ".join(filter(None, (evidence, row.get("note")))),
    )


def _number(row: dict[str, str], name: str) -> float:
    try:
        return float(row[name] or "nan")
    except ValueError:
        raise InputError(f"case {row['case']!r}: {name} is {row[name]!r}, not a number.") from None
