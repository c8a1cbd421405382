"""What to tell the user when none of a file's tables is singled out."""

import shlex
from bisect import bisect_left
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import chain, islice

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.readers.choice import Candidate, Offer, described
from corrigenda.audit.tables.shortlist import Picks

ADVICE = "This one holds the printed numbers. If it is the one that is meant, name it:"
_MOST_SHOWN, _MOST_NEAR, _MOST_NUMBERS = 12, 4, 500
_MOST_CELLS = 300_000


def reference(offer: Offer, one: Candidate) -> str:
    return shlex.quote("".join(filter(str.isprintable, f"{offer.source}#{one.item}")))


def refusal(
    reason: str,
    offers: tuple[Offer, Offer],
    side: int,
    best: Sequence[Picks],
    tried: Sequence[Sequence[Picks]],
) -> InputError:
    """`reason` is why the file on that side gives no table by itself."""
    offer, most = offers[side], _MOST_SHOWN
    if len(best) == 1:
        lead = (
            f"{offer.source}: the names and keys point to one of its tables, but the numbers do "
            "not bear that out. If it is meant, name it in place of the file:"
        )
    elif best:
        lead = (
            f"{offer.source}: {len(best)} of its tables fit the names and keys equally well. "
            "Name the one that is meant in place of the file:"
        )
    else:
        lead, most = f"{reason}\nIt can also be read as:", _MOST_NEAR
    further = [picks for picks in chain(*tried) if ":" in picks[side].item]
    shown = {reference(offer, picks[side]): picks[side] for picks in best or further}
    lines = [lead if shown else reason]
    lines += [f"  {name}  {described(one)}" for name, one in islice(shown.items(), most)]
    lines += [f"  and {len(shown) - most} more"] * (len(shown) > most)
    if holder := _holder([*best, *chain(*tried)]):
        named = [reference(o, one) for o, one in zip(offers, holder, strict=True) if one.item]
        lines.append(f"{ADVICE} {' '.join(named)}")
    return InputError("\n".join(lines))


def _holder(pairs: Sequence[Picks]) -> Picks | None:
    """The first that holds the most of the printed numbers, if it holds nearly all."""
    best, most, room = None, 0.7, _MOST_CELLS
    for ours, theirs in pairs:
        if (size := theirs.rows * len(theirs.header)) > room:
            continue
        room -= size
        with suppress(InputError):
            printed = [Decimal(n) for n in _numbers(ours)[:_MOST_NUMBERS] if n.strip("-0.")]
            computed = sorted(map(float, _numbers(theirs)))
            share = sum(_holds(computed, number) for number in printed) / max(len(printed), 1)
            if share > most:
                best, most = (ours, theirs), share
    return best


def _numbers(one: Candidate) -> list[str]:
    return [n for column in number_columns(one.read(), ()) for n in column if n and n[-1].isdigit()]


def _holds(values: list[float], number: Decimal) -> bool:
    half = 0.5001 * float(Decimal(1).scaleb(int(number.as_tuple().exponent)))
    at = bisect_left(values, float(number) - half)
    return at < len(values) and values[at] <= float(number) + half
