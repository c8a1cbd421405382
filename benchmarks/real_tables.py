"""How often `diff`, with no options, reads a real table whole against a transcribed counterpart.

    python benchmarks/real_tables.py FOLDER [--details] [NAME ...]

FOLDER/pairs.tsv has the columns name, format, printed, computed (each FILE or DOCUMENT#ITEM, from
FOLDER), transcribed (which of the two is the counterpart, a CSV) and cells (how many results the
real table holds at least). A counterpart is a true copy, and may leave out rows and columns. If it
has columns that the real table lacks, a column `unprinted` lists them, between commas.
The addresses of the real tables are in sources/tables.tsv.

whole        every number of the counterpart matches, the real table's cells are all listed, and a
             wrong number planted in the counterpart is then the only mismatch, in its place
partly       nothing is accused, but a number is left unchecked or too few cells are listed
refused      an error, with exit code 2
slip missed  all matches, but the planted number is not reported so; as a rule it is unchecked
accused      a true copy gives a mismatch

The last column counts those that are whole at once, or once the options that the first answer
shows are pasted: its tried advice if it has any, else each option that it spells out.
"""

import argparse
import csv
import re
import shlex
from collections import Counter, defaultdict
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import is_plain
from corrigenda.audit.tables.advice import LEAD
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.fit import Terms
from corrigenda.audit.tables.readers.choice import Offer, only
from corrigenda.audit.tables.renames import parse_renames
from corrigenda.audit.tables.selection import single_out
from corrigenda.audit.tables.table import Table
from corrigenda.audit.tables.unchosen import ADVICE
from corrigenda.documents.tables import load_offers

WORD = r"""(?:'[^']*'|"'"|[^\s,:])+"""
NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?")
SIDES = ("printed", "computed")
OUTCOMES = ("whole", "partly", "refused", "slip missed", "accused", "whole after advice")


def compared(tables: dict[str, Offer], message: str = "") -> list[Check]:
    """With the options that the message shows."""
    if LEAD in message:
        message = message.partition(LEAD)[2].splitlines()[0]
    columns, rows = (
        [shlex.split(w)[0] for w in re.findall(rf"--{kind} ({WORD})", message) if "=NAME" not in w]
        for kind in ("column", "row")
    )
    units = re.findall(r"If '([^']+)' is a unit", message)
    mark = "." if "--decimal" in message else ""
    renames = parse_renames(columns, rows)
    printed, computed = (tables[side].with_decimal(mark) for side in SIDES)
    chosen = single_out(printed, computed, Terms((), units, renames))
    return list(compare_tables(*chosen, (), units, renames))


def with_slip(table: Table, row: int, column: int) -> tuple[Table, str]:
    """With one number too far off for any printed uncertainty, and no common kind of slip."""
    rows = [list(cells) for cells in table.rows]
    rows[row][column] = f"{Decimal(rows[row][column]) * 37 + 1013:f}"
    return replace(table, rows=rows), rows[row][column]


def digits(text: str) -> tuple[int, ...]:
    """What is left of a number in any metric unit, or in per cent."""
    return Decimal(f"{Decimal(text):.12e}").normalize().as_tuple().digits


def numbers(side: str, checks: list[Check]) -> Counter[tuple[int, ...]]:
    texts = [getattr(check, side) for check in checks]
    return Counter(digits(text) for text in texts if is_plain(text))


def trial(pair: dict[str, str], folder: Path) -> list[tuple[str, list[str]]]:
    """The outcome and what there is to say about it, at first and after following the message."""
    files = {side: pair[side] for side in SIDES}
    first, said = attempt(pair, folder, files, "")
    if first[0] == "whole":
        return [first]
    for line in said.splitlines():
        for name in shlex.split(line.removeprefix(ADVICE)) if line.startswith(ADVICE) else ():
            files |= {side: name for side in SIDES if name.startswith(f"{pair[side]}#")}
    return [first, attempt(pair, folder, files, said)[0]]


def attempt(
    pair: dict[str, str], folder: Path, files: dict[str, str], message: str
) -> tuple[tuple[str, list[str]], str]:
    """The outcome, and all that the user was told."""
    try:
        ours, theirs = load_offers(files["printed"], files["computed"], folder)
        offers = {"printed": ours, "computed": theirs}
        outcome = judged(pair, offers, message)
    except InputError as error:
        outcome = "refused", [str(error)]
    is_said = outcome[0] in ("whole", "refused", "slip missed")
    said = outcome[1] if is_said else [check.note for check in compared(offers, message)]
    return outcome, "\n".join(said)


def judged(pair: dict[str, str], tables: dict[str, Offer], message: str) -> tuple[str, list[str]]:
    checks = compared(tables, message)
    side = pair["transcribed"]
    other = "printed" if side == "computed" else "computed"
    if accused := [check for check in checks if check.verdict == "mismatch"]:
        return "accused", list(map(described, accused))
    spare = [name for name in (pair.get("unprinted") or "").split(",") if name]
    if left := [c for c in checks if is_left(c, side, spare)]:
        return "partly", list(map(described, left))
    seen = sum(bool(getattr(check, other)) for check in checks)
    if seen < int(pair["cells"]):
        return "partly", [f"{seen} of {pair['cells']} cells were listed."]
    return slip_trial(tables, side, checks, message)


def is_left(check: Check, side: str, spare: list[str]) -> bool:
    """Whether it is a number of the counterpart that the real table has, and not a label."""
    if any(f" {check.column}".endswith(f" {name}") for name in spare):
        return False
    return check.verdict != "match" and any(map(str.isdigit, getattr(check, side)))


def slip_trial(
    tables: dict[str, Offer], side: str, checks: list[Check], message: str
) -> tuple[str, list[str]]:
    """Spoils the counterpart's last checked number, which must then be the only mismatch."""
    table = tables[side].table()
    matched = [check for check in checks if check.verdict == "match"]
    found = numbers(side, matched)
    places = [
        (i, j)
        for i, cells in enumerate(table.rows)
        for j, cell in enumerate(cells)
        if NUMBER.fullmatch(cell) and digits(cell) in found
    ]
    if not places:
        return "partly", ["No number of the counterpart matched as it stands."]
    row, column = places[-1]
    spoiled, slip = with_slip(table, row, column)
    try:
        again = compared({**tables, side: only(spoiled)}, message)
    except InputError as error:
        return "slip missed", [str(error)]
    wrong = [check for check in again if check.verdict == "mismatch"]
    before = [c for c in matched for w in wrong if is_same_cell(c, w, side)]
    if (numbers(side, wrong), numbers(side, before)) == (
        Counter([digits(slip)]),
        Counter([digits(table.rows[row][column])]),
    ):
        return "whole", []
    return "slip missed", [described(c) for c in again if c.verdict != "match"]


def is_same_cell(one: Check, other: Check, side: str) -> bool:
    """A slip may change the shape that is chosen, and with it the labels."""
    real = "printed" if side == "computed" else "computed"
    return one.cell == other.cell and getattr(one, real) == getattr(other, real)


def described(check: Check) -> str:
    cell = f"{check.row} | {check.column} | {check.printed} | {check.computed}"
    return f"{cell} | {check.verdict} {check.note}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--details", action="store_true")
    options = parser.parse_intermixed_args()
    with (options.folder / "pairs.tsv").open(encoding="utf-8") as file:
        pairs = list(csv.DictReader(file, delimiter="\t"))
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for pair in pairs:
        if not options.names or pair["name"] in options.names:
            outcomes = trial(pair, options.folder)
            counts[pair["format"]][outcomes[0][0]] += 1
            counts[pair["format"]]["whole after advice"] += outcomes[-1][0] == "whole"
            for outcome, remarks in outcomes if options.details else ():
                print(f"{pair['name']}: {outcome} ({len(remarks)})", *remarks[:3], sep="\n    ")
    counts["all"] = sum(counts.values(), Counter())
    print("| Format | Tables |", " | ".join(OUTCOMES), "|")
    print("|---" * (len(OUTCOMES) + 2) + "|")
    for name, count in counts.items():
        print(
            f"| {name} | {sum(count[o] for o in OUTCOMES[:-1])} |",
            " | ".join(str(count[o]) for o in OUTCOMES),
            "|",
        )


if __name__ == "__main__":
    main()
