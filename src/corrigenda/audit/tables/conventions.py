"""What is wrong with a column as a whole: its sign, its unit, or too few computed digits."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from corrigenda.audit.check import Check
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
