"""The verdict on each paired cell, before its cause is sought."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass, field

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import Tolerance, allow_tolerance
from corrigenda.audit.numbers.dressed import undressed, vouched_for
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.numbers.measure import Measure, read_measure, with_error_below
from corrigenda.audit.numbers.quantity import Pair, align, judge_pair
from corrigenda.audit.numbers.reading import undeclared_unit
from corrigenda.audit.numbers.reruns import doubt_rerun
from corrigenda.audit.numbers.units import is_unit
from corrigenda.audit.numbers.verdict import judge
from corrigenda.audit.tables.columns import decimal_marks
from corrigenda.audit.tables.implied import implied_headings
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.likeness import ORDER
from corrigenda.audit.tables.names import folded
from corrigenda.audit.tables.pairing import Pairing

# A cell's text, and its plain digits if it has any.
Cell = tuple[str, str | None]
Position = tuple[int, int]


@dataclass
class Verdicts:
    # By column and row: the cells with a number on both sides.
    compared: list[list[Check | None]]
    # By row and column: the cells that need no diagnosis, such as the unchecked ones.
    others: dict[Position, Check] = field(default_factory=dict)
    # What is to follow a cell's note, such as the conversion of its unit.
    remarks: dict[Position, str] = field(default_factory=dict)

    def as_evidence(self, pairing: Pairing) -> list[list[Check | None]]:
        """All that speaks for or against a guess. Under a guess by order, any bound may hold."""
        bounds = {
            (i, j): check
            for (i, j), check in self.others.items()
            if check.verdict == "mismatch"
            or (check.verdict == "match" and pairing.guessed_columns.get(j) != ORDER)
        }
        if not bounds:
            return self.compared
        return [
            [check or bounds.get((i, j)) for i, check in enumerate(column)]
            for j, column in enumerate(self.compared)
        ]


class _Side:
    """One of the tables, whose cells are read in full only where plain digits will not do."""

    def __init__(self, keyed: KeyedTable, units: Sequence[str]) -> None:
        self.table, self.numbers, self.units = keyed.table, keyed.numbers, units
        self._marks: list[str | None] = []

    def cell(self, i: int, j: int) -> Cell:
        return self.table.rows[i][j], self.numbers[j][i]

    def mark(self, j: int) -> str | None:
        self._marks = self._marks or decimal_marks(self.table, self.units)
        return self._marks[j]

    def measure(self, i: int, j: int) -> Measure | None:
        text, number = self.cell(i, j)
        if number is None:
            return read_measure(text, self.units, self.mark(j))
        unit = undeclared_unit(text) if self.units and number else ""
        return Measure(number, unit=unit if is_unit(unit) else "") if number else None


def judge_cells(pairing: Pairing, units: Sequence[str], tolerance: Tolerance) -> Verdicts:
    ours, theirs = _Side(pairing.printed, units), _Side(pairing.computed, units)
    labels = pairing.printed.labels()
    verdicts = Verdicts([[None] * len(labels) for _ in ours.table.header])
    for j in pairing.printed.results:
        name, k, compared = ours.table.header[j], pairing.columns.get(j), verdicts.compared[j]
        if k is not None and _is_plain(pairing, j, k, units) and not tolerance.exact:
            numbers, values = ours.numbers[j], theirs.numbers[k]
            for i, m in pairing.rows.items():
                if (number := numbers[i]) and (value := values[m]):
                    check = compared[i] = judge(number, value, labels[i], name)
                    check.cell = (i, j)
                    if check.verdict == "mismatch":
                        allow_tolerance(check, tolerance)
        elif k is not None:
            _judge_pairs(_pairs(ours, theirs, pairing, labels, j, k), j, tolerance, verdicts)
        for i, judged in enumerate(compared):
            if judged or (i, j) in verdicts.others:
                continue
            cell, row = ours.cell(i, j), pairing.rows.get(i)
            if k is not None and row is not None:
                note = _why_uncompared(cell, other := theirs.cell(row, k))
            else:
                note, other = _why_unpaired(pairing, i, k) if is_result(cell) else "", ("", "")
            if note:
                shown = _shown(cell), _shown(other)
                verdicts.others[i, j] = Check(
                    labels[i], name, *shown, "unchecked", note=note, cell=(i, j)
                )
    return verdicts


def _judge_pairs(pairs: dict[int, Pair], j: int, tolerance: Tolerance, verdicts: Verdicts) -> None:
    judged = {i: (pair, judge_pair(pair, tolerance)) for i, pair in pairs.items()}
    if not tolerance.exact:
        doubt_rerun(list(judged.values()))
    for i, (pair, check) in judged.items():
        check.cell = (i, j)
        if pair.printed.bound or pair.computed.bound or pair.printed.fraction:
            verdicts.others[i, j] = check
        else:
            verdicts.compared[j][i] = check
        if pair.remark:
            verdicts.remarks[i, j] = pair.remark


def is_result(cell: Cell) -> bool:
    """Whether a cell holds a number, or may be one that we cannot read."""
    text, number = cell
    return any(map(str.isdigit, text)) if number is None else bool(number)


def _is_plain(pairing: Pairing, j: int, k: int, units: Sequence[str]) -> bool:
    """Whether the digits of two columns are all there is to compare."""
    ours, theirs = pairing.printed, pairing.computed
    if units or pairing.errors or None in ours.numbers[j] or None in theirs.numbers[k]:
        return False
    a, b, may_be_si = implied_headings(pairing, j, k)
    if may_be_si or a[1:] != b[1:]:
        return False
    return not any(row[j].endswith("]") for row in ours.table.rows)


def _pairs(
    ours: _Side, theirs: _Side, pairing: Pairing, labels: Sequence[str], j: int, k: int
) -> dict[int, Pair]:
    """By printed row, with the computed numbers in the printed unit."""
    name = ours.table.header[j]
    headings = split_header(name), split_header(theirs.table.header[k])
    error_rows = {estimates: errors for errors, estimates in pairing.errors.items()}
    pairs, dressed, marks = {}, {}, {}
    for i, m in pairing.rows.items():
        printed, computed = ours.measure(i, j), theirs.measure(m, k)
        text = ours.table.rows[i][j]
        # 27/40 may be a fraction, or a count out of 40.
        is_dressed = not printed or printed.fraction
        if (
            is_dressed
            and computed
            and not computed.unit
            and (within := undressed(text, ours.mark(j)))
        ):
            dressed[i] = Pair(labels[i], name, text, within._replace(unit=""), computed)
            marks[i] = within.unit
        if not printed or not computed:
            continue
        # Letters after a number may be a mark or a symbol, unless the other side has a unit too.
        stated = [bool(side.unit) for side in (printed, headings[0], computed, headings[1])]
        if stated[0] and ours.numbers[j][i] is None and not any(stated[1:]):
            dressed[i] = Pair(labels[i], name, text, printed, computed)
            continue
        if stated[2] and theirs.numbers[k][m] is None and not any((*stated[:2], stated[3])):
            continue
        if i in error_rows and not printed.above:
            printed = with_error_below(printed, ours.table.rows[error_rows[i]][j], ours.mark(j))
        pairs[i] = Pair(labels[i], name, text, printed, computed)
    try:
        align([*pairs.values(), *(dressed[i] for i in marks)], *implied_headings(pairing, j, k))
    except InputError as error:
        raise InputError(
            f"{ours.table.source}, column {name!r}, and {theirs.table.source}, column "
            f"{theirs.table.header[k]!r}: {error}."
        ) from None
    for i, mark in marks.items():
        dressed[i].printed = dressed[i].printed._replace(unit=mark)
    return pairs | vouched_for(dressed)


def _shown(cell: Cell) -> str:
    return cell[0] if cell[1] is None else cell[1]


def _why_unpaired(pairing: Pairing, i: int, k: int | None) -> str:
    if k is not None and i in pairing.errors:
        return "Taken as the standard error of the cell above."
    return f"The computed table has no such {'column' if k is None else 'row'}."


def _why_uncompared(printed: Cell, computed: Cell) -> str:
    """Empty if there is nothing to say."""
    (text, number), (other_text, value) = printed, computed
    if (not number and not value and folded(text) == folded(other_text)) or (
        number == "" and value in ("", "nan")
    ):
        return ""
    if number is None and value is None and not undeclared_unit(text):
        return "The texts differ, and neither is a number."
    if number == "" or value == "":
        other = printed if value == "" else computed
        note = "The computed cell is empty." if value == "" else "No number is printed here."
        return note if is_result(other) else ""
    return _unreadable("printed", text) if number is None else _unreadable("computed", other_text)


def _unreadable(side: str, text: str) -> str:
    note = f"The {side} cell is not a number."
    measure = read_measure(text, decimal=".")
    if unit := undeclared_unit(text) or (measure and measure.unit):
        note += f" If {unit!r} is a unit, add --unit {shlex.quote(unit)} (units in paper.yaml)."
    elif text[0] + text[-1] == "()" or (text[0].isdigit() and text[-1] == "-"):
        note += " If it is negative, write it with a leading minus."
    return note
