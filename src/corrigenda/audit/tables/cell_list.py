"""The verdicts as a list of checks, each with its place and with how it was paired."""

from collections import defaultdict
from collections.abc import Iterator

from corrigenda.audit.check import Check
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.table import Table
from corrigenda.audit.tables.verdicts import Position, Verdicts, is_result


def printed_checks(printed: Table, pairing: Pairing, verdicts: Verdicts) -> list[Check]:
    """In the printed order, and pointing at their cells of the table as it was read."""
    checks = list(_in_order(verdicts))
    for check in checks:
        if check.cell:
            if remark := pairing.remark(check.cell):
                check.note = f"{check.note} {remark}".lstrip()
            check.cell = pairing.origins.get(check.cell, check.cell)
            check.source = printed.where(check.cell[0])
    return checks


def unprinted_checks(pairing: Pairing) -> Iterator[Check]:
    ours, theirs = pairing.printed, pairing.computed
    names = {k: ours.table.header[j] for j, k in pairing.columns.items()}
    results = [k for k in range(len(theirs.table.header)) if k not in theirs.keys]
    spare = [k for k in results if k not in names]
    printed_labels = ours.labels()
    paired = {m: printed_labels[i] for i, m in pairing.rows.items()}
    copies = _copies(pairing)
    for m, label in enumerate(theirs.labels()):
        for k in spare if m in paired else results:
            text, value = cell = theirs.table.rows[m][k], theirs.numbers[k][m]
            if is_result(cell) and not (m in paired and (m, k) in copies):
                note = f"The printed table has no such {'row' if k in names else 'column'}."
                name = names.get(k, theirs.table.header[k])
                yield Check(paired.get(m, label), name, "", value or text, "unchecked", note=note)


def _copies(pairing: Pairing) -> set[Position]:
    """Where spreading has repeated a paired cell: its column never differs between the groups."""
    rows, taken = pairing.computed.table.rows, set(pairing.columns.values())
    groups: dict[Position, list[int]] = defaultdict(list)
    for (m, k), (_, source) in pairing.computed_origins.items():
        if k < len(rows[m]) and rows[m][k]:
            groups[m, source].append(k)
    varied = {source for (m, source), ks in groups.items() if len({rows[m][k] for k in ks}) > 1}
    return {
        (m, k)
        for (m, source), ks in groups.items()
        if source not in varied and not taken.isdisjoint(ks)
        for k in ks
    }


def _in_order(verdicts: Verdicts) -> Iterator[Check]:
    for (i, j), remark in verdicts.remarks.items():
        check = verdicts.compared[j][i] or verdicts.others[i, j]
        check.note = f"{check.note} {remark}".lstrip()
    for i, row in enumerate(zip(*verdicts.compared, strict=True)):
        for j, compared in enumerate(row):
            if found := compared or verdicts.others.get((i, j)):
                yield found
