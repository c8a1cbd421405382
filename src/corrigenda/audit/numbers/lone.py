"""The verdict on a number that stands alone, with its unit or its uncertainty."""

from collections.abc import Mapping, Sequence

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import NO_TOLERANCE, Tolerance, allow_rounded_inputs
from corrigenda.audit.numbers.diagnosis import diagnose_alone
from corrigenda.audit.numbers.headings import Heading, split_header
from corrigenda.audit.numbers.measure import Measure, read_measure
from corrigenda.audit.numbers.noise import may_be_noise, noise_advice
from corrigenda.audit.numbers.quantity import Pair, align, judge_pair
from corrigenda.audit.numbers.reading import undeclared_unit


def check_value(
    name: str,
    printed: str,
    computed: str,
    computed_name: str = "",
    tolerance: Tolerance = NO_TOLERANCE,
    ends: Mapping[str, Sequence[str]] | None = None,
) -> Check:
    """Either name may state a unit, as in `w (mm)`. InputError if a side is no number."""
    headings = split_header(name), split_header(computed_name or name)
    pair = _aligned(name, printed, computed, headings)
    check = judge_pair(pair, tolerance)
    if check.verdict == "mismatch" and not pair.printed.bound:
        if ends and not tolerance.exact:
            reached = {
                key: [_aligned(name, printed, end, headings).computed.centre for end in values]
                for key, values in ends.items()
            }
            allow_rounded_inputs(check, reached)
        if check.verdict == "mismatch" and not check.cause:
            diagnose_alone(check)
        if check.cause == "unknown" and may_be_noise(check) and not tolerance.exact:
            check.cause, check.note = "noise", noise_advice()
    check.note = f"{check.note} {pair.remark}".strip()
    return check


def _aligned(name: str, printed: str, computed: str, headings: tuple[Heading, Heading]) -> Pair:
    pair = Pair(
        name, "", printed, _read("printed", printed, None), _read("computed", computed, ".")
    )
    align([pair], *headings, may_be_si=bool(pair.printed.unit))
    return pair


def _read(side: str, text: str, decimal: str | None) -> Measure:
    if measure := read_measure(text, decimal=decimal):
        return measure
    advice = f"; {unit!r} is no unit that we know" if (unit := undeclared_unit(text)) else ""
    raise InputError(f"the {side} value {text!r} is not a number{advice}")
