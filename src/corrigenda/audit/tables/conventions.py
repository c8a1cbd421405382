"""What is wrong with a column as a whole: its sign, its unit, its accuracy, or its digits."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from decimal import ROUND_CEILING, Context, Decimal
from statistics import median

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.noise import may_be_noise, noise_advice, noise_ceiling
from corrigenda.audit.numbers.rounding import (
    EXACT,
    agreement,
    is_finite,
    last_place,
    significant,
    written_like,
)

# A column in another unit may have a misprint as well.
_THROUGHOUT = 0.8
_LEAST_DIGITS = 5
# A column with this many digits anywhere was written in full.
_FULL_PRECISION = 12
# Another mesh or solver is off by no more than this, and by similar amounts within this factor.
_SMALL, _SIMILAR = 0.02, 8
# Nor is one cell off by this many times more than all the others.
_APART = 4
# Beside numbers that are so many times larger, a tiny one is noise and not a small quantity.
_ABOVE_NOISE = 1e6

# Row and column of cells.
Places = Collection[tuple[str, str]]


def excuse_rounded_input(column: Sequence[Check]) -> None:
    """Withdraw mismatches that the rounding of the computed file could have caused."""
    finite = [check for check in column if is_finite(check.computed) and is_finite(check.printed)]
    lengths = [significant(check.computed) for check in finite]
    if not finite or not 3 <= (longest := max(lengths)) < _FULL_PRECISION:
        return
    places = [last_place(check.computed) for check in finite]
    finest = min(places)
    # A format such as %.4f or %.6g fills most cells to one width; exact values do not.
    if max(lengths.count(longest), places.count(finest)) < max(2, len(finite) / 2):
        return
    for check in finite:
        if check.verdict != "mismatch":
            continue
        value = Decimal(check.computed)
        place = max(finest, value.adjusted() - longest + 1) if value else finest
        gap = EXACT.subtract(Decimal(check.printed), value).copy_abs()
        if place > last_place(check.printed) and gap <= Decimal(f"0.5e{place}"):
            check.verdict = "unchecked"
            check.note = (
                "The computed value has fewer digits than the printed one, and agrees as far as "
                "it goes. Write it in full."
            )


def report_common_factor(column: Sequence[Check]) -> None:
    """If a sign or a power of ten explains the column, leave one mismatch to say so."""
    wrong = [check for check in column if check.verdict == "mismatch"]
    if len(wrong) < 2 or (factor := _common_factor(wrong)) is None:
        return
    fitting, doubtful = [], []
    for check in column:
        if agreement(check.printed, EXACT.multiply(Decimal(check.computed), factor)) != "mismatch":
            # A zero or an infinity is right in any unit.
            if check.verdict != "match":
                fitting.append(check)
        elif check.verdict == "match" and significant(check.printed):
            return
        elif check.verdict != "mismatch":
            doubtful.append(check)
    explained = [check for check in fitting if check.verdict == "mismatch"]
    digits = sum(significant(check.printed) for check in explained)
    if len(explained) < max(2, _THROUGHOUT * len(wrong)) or digits < _LEAST_DIGITS:
        return
    first = explained[0]
    note = f"Agrees but for the factor {_name(factor)} of its column, reported at row {first.row}."
    for check in fitting:
        check.verdict, check.note = "unchecked", note
    for check in doubtful:
        check.verdict = "unchecked"
        check.note = f"Agrees only without the factor {_name(factor)} of the rest of its column."
    first.verdict = "mismatch"
    first.cause = "column-sign" if factor == -1 else "column-scale"
    first.suggestion = _unscaled(first, factor)
    first.note = (
        f"The column is {_name(factor)} times the computed one throughout ({len(fitting)} cells): "
        f"probably {_reason(factor)}."
    )


def report_noise(column: Sequence[Check], unexplained: Sequence[Check], kept: Places) -> None:
    """Rounding noise differs from one machine to the next. One mismatch stays if it is in doubt."""
    scale = max((abs(float(c.computed)) for c in column if is_finite(c.computed)), default=1.0)
    ceiling = noise_ceiling(scale)
    noisy = [check for check in unexplained if may_be_noise(check, ceiling)]
    if not noisy:
        return
    level = max(abs(float(text)) for check in noisy for text in (check.printed, check.computed))
    # Tiny numbers that do agree are the column's quantity.
    agreeing = [
        abs(float(c.computed))
        for c in column
        if c.verdict == "match" and significant(c.printed) > 1
    ]
    is_far_below = scale > _ABOVE_NOISE * level
    if agreeing and (not is_far_below or min(agreeing) < level):
        return
    if is_usual := level < noise_ceiling():
        ceiling = noise_ceiling()
    is_certain = is_far_below and is_usual
    if _any_kept(noisy[not is_certain :], kept):
        return
    for check in noisy:
        _withdraw(check, noise_advice(ceiling))
    if not is_certain:
        first = noisy[0]
        first.verdict, first.cause = "mismatch", "noise"
        first.suggestion = written_like(first.printed, Decimal(first.computed))


def report_offset(column: Sequence[Check], unexplained: Sequence[Check], kept: Places) -> None:
    """If the column is off by a small similar amount, leave one mismatch to say so."""
    offsets = [(_offset(check), check) for check in unexplained if check.verdict == "mismatch"]
    offsets = [(offset, check) for offset, check in offsets if offset <= _SMALL]
    if len(offsets) < 2:
        return
    most = _SIMILAR * median(offset for offset, _ in offsets)
    *rest, _ = sorted(offset for offset, _ in offsets)
    if len(rest) >= 3:
        # A misprint among them stands alone, and must not widen the tolerance that we suggest.
        most = min(most, _APART * rest[-1])
    offsets = [(offset, check) for offset, check in offsets if offset <= most]
    near = sum(check.verdict == "near" and not check.allowance for check in column)
    if len(offsets) + near < max(min(3, len(column)), len(column) / 2):
        return
    if _any_kept([check for _, check in offsets[1:]], kept):
        return
    largest, first = max(offset for offset, _ in offsets), offsets[0][1]
    for _, check in offsets[1:]:
        _withdraw(check, f"Slightly off like the rest of its column, reported at row {first.row}.")
    rtol = Context(prec=1, rounding=ROUND_CEILING).create_decimal(repr(largest))
    first.cause = "column-offset"
    first.suggestion = written_like(first.printed, Decimal(first.computed))
    first.note = (
        f"{len(offsets)} cells of the column are off by up to {100 * largest:.2g}%, as from "
        f"another mesh or solver. If so, allow for it: --rtol {float(rtol):g}, or tolerance in "
        "paper.yaml."
    )


def _offset(check: Check) -> float:
    """Never less than floats can tell, so that it can serve as a tolerance."""
    computed = float(check.computed)
    return max(abs(float(check.printed) / computed - 1), 1e-15) if computed else math.inf


def _any_kept(checks: Sequence[Check], kept: Places) -> bool:
    return any((check.row, check.column) in kept for check in checks)


def _withdraw(check: Check, note: str) -> None:
    check.verdict, check.cause, check.suggestion, check.note = "unchecked", "", "", note


def _common_factor(wrong: Sequence[Check]) -> Decimal | None:
    votes: Counter[Decimal] = Counter()
    for check in wrong[:: len(wrong) // 50 + 1]:
        printed, computed = Decimal(check.printed), Decimal(check.computed)
        if printed.is_finite() and computed.is_finite() and printed and computed:
            ratio = printed / computed
            votes[Decimal(f"1e{(3 * ratio).adjusted()}").copy_sign(ratio)] += 1
    factor = max(votes, key=votes.__getitem__, default=1)
    return None if factor == 1 else Decimal(factor)


def _unscaled(check: Check, factor: Decimal) -> str:
    like = check.printed
    if is_finite(like) and "e" not in like and 0 < factor.adjusted() < 15:
        like = f"{EXACT.scaleb(Decimal(like), -factor.adjusted()):f}"
    return written_like(like, Decimal(check.computed))


def _name(factor: Decimal) -> str:
    return f"{factor:f}" if abs(factor.adjusted()) <= 3 else f"{factor:e}".replace("+", "")


def _reason(factor: Decimal) -> str:
    if factor == -1:
        return "another sign convention"
    if factor == 100:
        return "percentages against fractions, or another unit"
    return "another unit" if factor > 0 else "another unit and sign convention"
