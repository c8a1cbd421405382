"""The typo benchmark for tables that check themselves, and for reruns of a Monte Carlo table.

Tables are computed in floats and then printed. Slips are those of slips.py, made in the text of one
cell, input or derived. Nothing here uses the audit's intervals.

    python benchmarks/consistency.py [--cells N] [--slips N] [--seed N]
"""

import argparse
import math
import random
import statistics
from collections import Counter

from slips import dropped_digit, extra_digit, moved_point, transposition, wrong_digit, wrong_sign

from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.derived.checks import check_derived
from corrigenda.audit.tables.derived.sheet import Sheet
from corrigenda.audit.tables.table import Table

EDITS = (wrong_digit, transposition, dropped_digit, extra_digit, wrong_sign, moved_point)


def convergence(rng):
    order, first, wobble = rng.choice((1, 2, 3, 4)), 10 ** rng.uniform(-3, 0), rng.uniform(-1, 1)
    errors = [
        first * 2.0 ** (-order * i) * (1 + wobble * 0.4 / 2**i) * rng.gauss(1, 0.01)
        for i in range(rng.randint(4, 7))
    ]
    digits, decimals = rng.randint(2, 4), rng.randint(2, 3)
    rows = [
        [
            str(8 * 2**i),
            f"{error:.{digits}e}",
            f"{math.log2(errors[i - 1] / error):.{decimals}f}" if i else "-",
        ]
        for i, error in enumerate(errors)
    ]
    return ["N", "error", "order"], rows, {"order": "log(above(error)/error)/log(N/above(N))"}


def comparison(rng, name, formula, function, decimals):
    """A reference that follows a curve, a result within a few per cent, and one more column."""
    first, last, bend = rng.uniform(1, 10), rng.uniform(1, 10), rng.uniform(0.5, 2)
    places, count, rows = rng.randint(3, 4), rng.randint(5, 10), []
    for i in range(count):
        exact = first + (last - first) * (i / (count - 1)) ** bend
        ours = exact * rng.gauss(1, 0.03)
        derived = f"{function(ours, exact):.{decimals}f}"
        rows.append([str(i + 1), f"{exact:.{places}f}", f"{ours:.{places}f}", derived])
    return ["case", "exact", "ours", name], rows, {name: formula}


def relative_error(rng):
    return comparison(rng, "error", "100*(ours - exact)/exact", lambda a, b: 100 * (a / b - 1), 2)


def ratio(rng):
    return comparison(rng, "ratio", "ours/exact", lambda a, b: a / b, 3)


def amounts(rng, columns):
    return [[rng.uniform(10, 500) for _ in range(columns)] for _ in range(rng.randint(3, 6))]


def with_totals(values, header, derived):
    values = [*values, [sum(column) for column in zip(*values, strict=True)]]
    names = [*(f"item {i}" for i in range(1, len(values))), "Total"]
    rows = [[name, *(f"{x:.2f}" for x in row)] for name, row in zip(names, values, strict=True)]
    return ["item", *header], rows, {"Total": "sum(above)", **derived}


def totals_both_ways(rng):
    values = [[*row, sum(row)] for row in amounts(rng, 3)]
    return with_totals(values, ["a", "b", "c", "all"], {"all": "sum(left)"})


def shares(rng):
    values = [x for (x,) in amounts(rng, 1)]
    rows = [[x, 100 * x / sum(values)] for x in values]
    return with_totals(rows, ["mass", "share"], {"share": "100*mass/mass[Total]"})


def lone_total(rng):
    return with_totals(amounts(rng, 3), ["a", "b", "c"], {})


FAMILIES = {
    "orders of convergence": convergence,
    "relative errors": relative_error,
    "ratios": ratio,
    "totals both ways": totals_both_ways,
    "shares of a total": shares,
    "a total one way only": lone_total,
}


def audit(header, rows, derived):
    return check_derived(Sheet(Table(header, rows)), derived)


def sound_cells(make, rng, cells):
    found = Counter()
    while found.total() < cells:
        found.update(check.verdict for check in audit(*make(rng)))
    return found


def planted_slips(make, rng, slips):
    """Of the slips that break a relation: how many are blamed, or named as the other reading."""
    counts = Counter()
    while counts["broke"] < slips:
        header, rows, derived = make(rng)
        i, j = rng.randrange(len(rows)), rng.randrange(1, len(header))
        mantissa, e, exponent = rows[i][j].partition("e")
        if len(mantissa.lstrip("-0.").replace(".", "")) < 2:
            continue
        edit = rng.choice(EDITS)
        if e and edit is moved_point:
            rows[i][j] = f"{mantissa}e{int(exponent) + rng.choice((-2, -1, -1, 1, 1, 2))}"
        else:
            rows[i][j] = edit(mantissa, rng) + e + exponent
        counts["planted"] += 1
        if wrong := [c for c in audit(header, rows, derived) if c.verdict == "mismatch"]:
            blamed = [check.cell for check in wrong] == [(i, j)]
            place = f"in row {rows[i][0]}, column {header[j]}"
            named = any(place + end in c.note for c in wrong for end in ",.")
            innocent = any(c.cell != (i, j) and "With" in c.note for c in wrong)
            counts.update(broke=1, blamed=blamed, named=blamed or named, innocent=innocent)
    return counts


def miscalculated(make, rng, count):
    """How often a sound input is blamed for a derived cell that is simply off by 2% to 50%."""
    counts = Counter()
    while counts["stale"] < count:
        header, rows, derived = make(rng)
        i, j = rng.choice(audit(header, rows, derived)).cell
        factor = 1 + rng.choice((-1, 1)) * 0.02 * 25 ** rng.random()
        rows[i][j] = f"{float(rows[i][j]) * factor:.{len(rows[i][j].partition('.')[2])}f}"
        if wrong := [c.cell for c in audit(header, rows, derived) if c.verdict == "mismatch"]:
            counts.update(stale=1, misblamed=wrong != [(i, j)])
    return counts


def monte_carlo(rng, cells, digits, rerun_has_error):
    """Two honest runs of 100 samples. The paper prints its error to so many digits."""

    def run(mean, deviation):
        # The mean of normal samples and their variance are independent, with these laws.
        spread = deviation * math.sqrt(rng.gammavariate(99 / 2, 2) / 99)
        return statistics.NormalDist(mean, deviation / 10).inv_cdf(rng.random()), spread / 10

    printed, computed = [], []
    for i in range(cells):
        law = rng.uniform(1, 10), 10 ** rng.uniform(-2, 0)
        (mean, error), (again, its_error) = run(*law), run(*law)
        decimals = digits - 1 - math.floor(math.log10(error))
        printed.append([str(i), f"{mean:.{decimals}f} ± {error:.{decimals}f}"])
        computed.append([str(i), f"{again} ± {its_error}" if rerun_has_error else str(again)])
    # In tables of 20 rows.
    return Counter(
        check.verdict
        for k in range(0, cells, 20)
        for check in compare_tables(
            *(Table(["n", "u"], t[k : k + 20]) for t in (printed, computed))
        )
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--cells", type=int, default=102_000, help="correct derived cells in all")
    parser.add_argument("--slips", type=int, default=300, help="for each kind of table")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    rng = random.Random(options.seed)
    print(
        "| Table | Correct cells | Not `match` | Slips that break a relation | Right cell blamed "
        "| Blamed or named | A sound input blamed | Likewise, for a miscalculated cell |\n"
        "|---|---|---|---|---|---|---|---|"
    )
    rows = {
        name: (
            sound_cells(make, rng, options.cells // len(FAMILIES)),
            planted_slips(make, rng, options.slips) + miscalculated(make, rng, options.slips // 2),
        )
        for name, make in FAMILIES.items()
    }
    rows["all"] = tuple(sum(counts, Counter()) for counts in zip(*rows.values(), strict=True))
    for name, (sound, slips) in rows.items():
        rates = (f"{slips[key] / slips['broke']:.1%}" for key in ("blamed", "named", "innocent"))
        print(
            f"| {name} | {sound.total():,} | {sound.total() - sound['match']} | "
            f"{slips['broke']} of {slips['planted']} | {' | '.join(rates)} | "
            f"{slips['misblamed'] / slips['stale']:.1%} |"
        )
    print(
        "\n| Monte Carlo rerun | Digits of the printed error | Cells | Mismatch | Unchecked |\n"
        "|---|---|---|---|---|"
    )
    cells = options.cells // 5
    for has_error, digits in ((True, 1), (True, 2), (False, 2)):
        found = monte_carlo(rng, cells, digits, has_error)
        how = "with" if has_error else "without"
        rates = " | ".join(f"{found[verdict] / cells:.2%}" for verdict in ("mismatch", "unchecked"))
        print(f"| {how} its own error | {digits} | {cells:,} | {rates} |")


if __name__ == "__main__":
    main()
