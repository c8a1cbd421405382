"""Hands each item of a paper, with its computed table, to the audit."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.claims import check_claim
from corrigenda.audit.numbers.referee import check_referee
from corrigenda.audit.numbers.verdict import check_number
from corrigenda.audit.tables.compare import compare_tables, plain_columns
from corrigenda.audit.tables.pairing import Renames
from corrigenda.audit.tables.table import Table
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.printed import printed_table
from corrigenda.folder.recorded import Finding
from corrigenda.folder.schema.findings import Kind
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline.functions import blame


def judge(
    folder: PaperFolder,
    kind: Kind,
    name: str,
    computed: Callable[[str, str], Table],
    ends: Mapping[str, Sequence[Table]] | None = None,
) -> list[Finding]:
    """`computed` gives the table of an item from its section and name.

    `ends` holds that table as computed at the ends of each rounded input's interval.
    """
    section = SECTIONS[kind]
    table = computed(section, name) if name in folder.computed(section) else None
    with blame(folder, section, name):
        if table is None:
            checks = _unchecked(folder, kind, name)
        else:
            checks = list(_checks(folder, kind, name, table))
            _mark_fitted(checks, folder.paper.fitted(kind, name))
    return [Finding(kind, name, check) for check in checks]


def _checks(folder: PaperFolder, kind: Kind, name: str, computed: Table) -> Iterable[Check]:
    if kind == "cell":
        table = folder.paper.tables[name]
        printed = printed_table(folder, name, computed.header)
        renames = Renames(table.columns, table.rows)
        return compare_tables(printed, computed, table.keys, table.units, renames)
    if kind == "value":
        return _values(folder.paper.values[name].printed, computed)
    if kind == "claim":
        return [check_claim(folder.paper.claims[name].holds_if, plain_columns(computed))]
    # A case is a label, even where it looks like a number.
    labels = {
        header: [row[index] for row in computed.rows]
        for index, header in enumerate(computed.header)
        if header == "case"
    }
    return check_referee(plain_columns(computed) | labels)


def _mark_fitted(checks: list[Check], places: list[tuple[str, str]]) -> None:
    by_place = {(check.row, check.column): check for check in checks}
    for place in places:
        if place not in by_place:
            raise InputError(
                f"`fitted` names {', '.join(filter(None, place))}, which is not there."
            )
        caution = "An input was inferred from this number, so it is no independent check."
        by_place[place].note = f"{by_place[place].note} {caution}".lstrip()


def _values(printed: dict[str, str], computed: Table) -> Iterator[Check]:
    if len(computed.header) != 2:
        raise InputError(f"{computed.source} should have two columns, name and value.")
    names = [row[0] for row in computed.rows]
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        raise InputError(f"the solver gives {repeated[0]!r} more than once.")
    numbers = dict(zip(names, plain_columns(computed)[computed.header[1]], strict=True))
    if not printed.keys() & numbers.keys():
        raise InputError(
            f"the solver gives {', '.join(numbers)}, none of which is under `printed`."
        )
    for part, text in printed.items():
        if not numbers.get(part):
            yield Check(part, "", text, "", "unchecked", note="the solver gives no such value")
            continue
        try:
            value = float(numbers[part])
        except ValueError:
            raise InputError(f"the solver's {part!r} is {numbers[part]!r}, not a number.") from None
        yield check_number(text, value, row=part)
    for part, text in numbers.items():
        if part not in printed:
            yield Check(part, "", "", text, "unchecked", note="computed, but not printed")


def _unchecked(folder: PaperFolder, kind: Kind, name: str) -> list[Check]:
    paper = folder.paper
    reason = getattr(paper, SECTIONS[kind])[name].unchecked
    printed = paper.values[name].printed if kind == "value" else {"": ""}
    return [Check(part, "", text, "", "unchecked", note=reason) for part, text in printed.items()]
