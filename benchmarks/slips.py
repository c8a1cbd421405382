"""How often seeded slips are flagged and named, and how often sound cells are accused.

Each table has 12 rows and 5 columns of smooth curves, printed to 3 to 7 significant digits, with
fixed decimals or an exponent. One cell (two for a swap) is spoiled by editing its text. Nothing
here uses the audit's own rounding or diagnosis: `is_beyond_near` decides in fractions.

    python benchmarks/slips.py [--tables N] [--seed N]
"""

import argparse
import math
import random
import re
from collections import Counter, defaultdict
from decimal import ROUND_DOWN, ROUND_HALF_DOWN, ROUND_HALF_UP, Decimal
from fractions import Fraction

from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.table import Table

ROWS, COLUMNS = 12, 5
DIGITS = range(3, 8)


class Sample:
    """A correct table, as floats and as printed."""

    def __init__(self, rng, digits, rounding=ROUND_HALF_UP):
        self.rng = rng
        self.values, self.places, self.scientific = [], [], rng.random() < 0.2
        for _ in range(COLUMNS):
            power, sign = rng.randint(-3, 2), rng.choice((1, 1, 1, -1))
            first, last, bend = rng.uniform(1, 10), rng.uniform(1, 10), rng.uniform(0.5, 2)
            curve = [first + (last - first) * (i / (ROWS - 1)) ** bend for i in range(ROWS)]
            self.values.append([sign * y * 10.0**power for y in curve])
            self.places.append((power, power - digits + 1))
        self.texts = [
            [self.printed(value, j, rounding) for value in column]
            for j, column in enumerate(self.values)
        ]

    def printed(self, value, j, rounding=ROUND_HALF_UP):
        power, place = self.places[j]
        number = Decimal(str(value)).quantize(Decimal(f"1e{place}"), rounding)
        return f"{number.scaleb(-power):f}e{power}" if self.scientific else f"{number:f}"

    def audit(self):
        header = ["x", *(f"y{j}" for j in range(COLUMNS))]
        printed, computed = (
            Table(header, [[str(i), *(str(column[i]) for column in cells)] for i in range(ROWS)])
            for cells in (self.texts, self.values)
        )
        return {(c.cell[0], c.cell[1] - 1): c for c in compare_tables(printed, computed)}


def is_beyond_near(text, value):
    unit = Fraction(10) ** Decimal(text).as_tuple().exponent
    printed, computed = Fraction(text), Fraction(value)
    off = abs(printed / unit - round(computed / unit))
    return off > 2 or (off == 2 and abs(printed - computed) > abs(computed) / 100)


def digit_positions(text):
    """From the first significant digit on."""
    return [k for k in range(re.search("[1-9]", text).start(), len(text)) if text[k] != "."]


def wrong_digit(text, rng):
    k = rng.choice(digit_positions(text))
    return text[:k] + rng.choice([d for d in "0123456789" if d != text[k]]) + text[k + 1 :]


def transposition(text, rng):
    positions, characters = digit_positions(text), list(text)
    k = rng.randrange(len(positions) - 1)
    a, b = positions[k : k + 2]
    characters[a], characters[b] = text[b], text[a]
    return "".join(characters)


def dropped_digit(text, rng):
    k = rng.choice(digit_positions(text))
    padding = "0" if "." in text[:k] and rng.random() < 0.5 else ""
    return text[:k] + text[k + 1 :] + padding


def extra_digit(text, rng):
    k = rng.choice(digit_positions(text))
    return text[:k] + rng.choice((text[k], rng.choice("0123456789"))) + text[k:]


def wrong_sign(text, rng):
    return text[1:] if text[0] == "-" else "-" + text


def moved_point(text, rng):
    return f"{Decimal(text).scaleb(rng.choice((-2, -1, -1, 1, 1, 2))):f}"


def edited(edit):
    def spoil(sample, i, j):
        mantissa, e, exponent = sample.texts[j][i].partition("e")
        sample.texts[j][i] = edit(mantissa, sample.rng) + e + exponent
        return [(i, j)]

    return spoil


def partner(rng, i, j):
    """An adjacent cell three times in four, else any in the same column."""
    adjacent = [(i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)]
    cells = adjacent if rng.random() < 0.75 else [(row, j) for row in range(ROWS) if row != i]
    return rng.choice([(row, col) for row, col in cells if 0 <= row < ROWS and 0 <= col < COLUMNS])


def copied(sample, i, j):
    row, column = partner(sample.rng, i, j)
    sample.texts[j][i] = sample.texts[column][row]
    return [(i, j)]


def swapped(sample, i, j):
    row, column = partner(sample.rng, i, j)
    texts = sample.texts
    texts[j][i], texts[column][row] = texts[column][row], texts[j][i]
    return [(i, j), (row, column)]


def off_by(least, most):
    """A relative error of either sign, log-uniform between the bounds."""

    def spoil(sample, i, j):
        size = math.exp(sample.rng.uniform(math.log(least), math.log(most)))
        factor = 1 + sample.rng.choice((-1, 1)) * size
        sample.texts[j][i] = sample.printed(sample.values[j][i] * factor, j)
        return [(i, j)]

    return spoil


def unrelated(sample, i, j):
    value = math.copysign(sample.rng.uniform(1, 10), sample.values[j][i])
    sample.texts[j][i] = sample.printed(value * 10.0 ** sample.places[j][0], j)
    return [(i, j)]


def whole_column(sample, i, j):
    return [cell for row in range(ROWS) for cell in off_by(1e-4, 0.1)(sample, row, j)]


SLIPS = {
    "digit": edited(wrong_digit),
    "transposition": edited(transposition),
    "dropped-digit": edited(dropped_digit),
    "extra-digit": edited(extra_digit),
    "sign": edited(wrong_sign),
    "decimal-point": edited(moved_point),
    "copied-cell": copied,
    "swapped-cells": swapped,
}
SIMPLY_WRONG = {
    "an unrelated number": unrelated,
    "off by 2% to 50%": off_by(0.02, 0.5),
    "off by 0.01% to 2%": off_by(1e-4, 0.02),
    "a column off by 0.01% to 10%": whole_column,
}


def trial(spoil, cause, rng, digits):
    """Counts of spoiled cells beyond `near`, flagged and named; and of sound cells accused."""
    sample = Sample(rng, digits)
    spoiled = spoil(sample, rng.randrange(ROWS), rng.randrange(COLUMNS))
    counts = Counter()
    checks = sample.audit()
    columns = {j for (_, j), check in checks.items() if check.cause == "column-offset"}
    offset = {
        cell
        for cell, check in checks.items()
        if cell[1] in columns and (check.verdict == "unchecked" or check.cause == "column-offset")
    }
    for (i, j), check in checks.items():
        if (i, j) in spoiled and is_beyond_near(sample.texts[j][i], sample.values[j][i]):
            # A column that is slightly off is reported once, and no slip is alleged.
            with_column = (i, j) in offset
            flagged = check.verdict == "mismatch" or with_column
            named = ("unknown" if with_column else check.cause) == cause
            counts.update(cells=1, flagged=flagged, named=named)
        else:
            counts.update(sound=1, accused=check.verdict == "mismatch")
    return counts


def tied(rng, digits):
    """Every value lies within an ulp of a tie, and is printed rounded either way."""
    sample = Sample(rng, digits, ROUND_DOWN)
    for j, (_, place) in enumerate(sample.places):
        for i, text in enumerate(sample.texts[j]):
            tie = Decimal(text) + Decimal(f"0.5e{place}").copy_sign(Decimal(text))
            sample.texts[j][i] = sample.printed(
                tie, j, rng.choice((ROUND_HALF_UP, ROUND_HALF_DOWN))
            )
            sample.values[j][i] = float(tie) + rng.randint(-1, 1) * math.ulp(float(tie))
    return sample


def print_rates(title, spoilers, cause_of, rng, tables):
    print(f"\n| {title} | Cells | Flagged | {' | '.join(f'{n} digits' for n in DIGITS)} | All |")
    print("|---" * (len(DIGITS) + 4) + "|")
    rows = defaultdict(lambda: defaultdict(Counter))
    for name, spoil in spoilers.items():
        for digits in DIGITS:
            for _ in range(tables):
                rows[name][digits] += trial(spoil, cause_of(name), rng, digits)
    rows["all"] = {n: sum((rows[name][n] for name in spoilers), Counter()) for n in DIGITS}
    for name, by_digits in rows.items():
        total = sum(by_digits.values(), Counter())
        rates = " | ".join(f"{c['named'] / c['cells']:.1%}" for c in [*by_digits.values(), total])
        print(f"| {name} | {total['cells']} | {total['flagged']} | {rates} |")
    print(
        f"\nOther cells of those tables called a mismatch: {total['accused']} of {total['sound']}"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--tables", type=int, default=200, help="for each kind and digit count")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    rng = random.Random(options.seed)
    print("| Sound cells | match | near | mismatch |\n|---|---|---|---|")
    for name, make in {
        "rounded": Sample,
        "tied": tied,
        "truncated": lambda rng, digits: Sample(rng, digits, ROUND_DOWN),
    }.items():
        samples = (make(rng, digits) for digits in DIGITS for _ in range(options.tables))
        found = Counter(check.verdict for sample in samples for check in sample.audit().values())
        print(f"| {name} | {found['match']} | {found['near']} | {found['mismatch']} |")
    print_rates("Slips: the right cause", SLIPS, str, rng, options.tables)
    print_rates("Simply wrong: `unknown`", SIMPLY_WRONG, lambda _: "unknown", rng, options.tables)


if __name__ == "__main__":
    main()
