"""Hands each item of a paper, with its computed table, to the audit."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.claims import check_claim
from corrigenda.audit.numbers.allowance import Tolerance
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.numbers.lone import check_value
from corrigenda.audit.numbers.referee import check_referee
from corrigenda.audit.tables.compare import compare_tables, plain_columns
from corrigenda.audit.tables.derived.checks import beside, check_derived
from corrigenda.audit.tables.derived.sheet import Sheet
from corrigenda.audit.tables.pairing import Renames
from corrigenda.audit.tables.table import Table
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.printed import printed_table
from corrigenda.folder.recorded import Finding, recorded_mismatches
from corrigenda.folder.schema.findings import Kind
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.folder.schema.tables import Numbers, Values
from corrigenda.pipeline.functions import blame

Ends = Mapping[str, Sequence[Table]]


def judge(
    folder: PaperFolder,
    kind: Kind,
    name: str,
    computed: Callable[[str, str], Table],
    ends: Ends | None = None,
) -> list[Finding]:
    """`computed` gives the table of an item from its section and name.

    `ends` holds that table as computed at the ends of each rounded input's interval.
    """
    section = SECTIONS[kind]
    item = getattr(folder.paper, section)[name]
    table = computed(section, name) if item.has_solver else None
    with blame(folder, section, name):
        if item.unchecked:
            checks = _unchecked(folder, kind, name)
        else:
            checks = list(_checks(folder, kind, name, table, ends or {}))
            _mark_fitted(checks, folder.paper.fitted(kind, name))
    return [Finding(kind, name, check) for check in checks]


def _checks(
    folder: PaperFolder, kind: Kind, name: str, computed: Table | None, ends: Ends
) -> Iterable[Check]:
    if kind == "cell" or computed is None:
        return _cells(folder, name, computed, ends)
    if kind == "value":
        return _values(folder.paper.values[name], computed, ends)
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


def _cells(folder: PaperFolder, name: str, computed: Table | None, ends: Ends) -> list[Check]:
    item = folder.paper.tables[name]
    printed = printed_table(folder, name, computed.header if computed else ())
    checks: list[Check] = []
    if computed:
        renames, tolerance = Renames(item.columns, item.rows), _tolerance(item)
        recorded = {
            key[2:] for key in recorded_mismatches(folder.paper) if key[:2] == ("cell", name)
        }
        checks += compare_tables(
            printed, computed, item.keys, item.units, renames, tolerance, ends, recorded
        )
    if item.derived:
        sound = {check.cell for check in checks if check.cell and check.verdict == "match"}
        sheet = Sheet(printed, item.keys, item.units)
        checks = beside(checks, check_derived(sheet, item.derived, item.is_exact, sound))
    return checks


def _tolerance(item: Numbers) -> Tolerance:
    given = item.tolerance
    return Tolerance(given.rtol, given.atol, given.reason, item.is_exact)


def _values(item: Values, computed: Table, ends: Ends) -> Iterator[Check]:
    numbers, printed = _by_name(computed), item.printed
    names = _counterparts(list(printed), list(numbers))
    if not names:
        raise InputError(
            f"the solver gives {', '.join(numbers)}, none of which is under `printed`."
        )
    reached = {key: [_by_name(table) for table in tables] for key, tables in ends.items()}
    for part, text in printed.items():
        name = names.get(part)
        if not name or not numbers[name]:
            yield Check(part, "", text, "", "unchecked", note="the solver gives no such value")
            continue
        own = {key: [run[name] for run in runs if run.get(name)] for key, runs in reached.items()}
        try:
            yield check_value(part, text, numbers[name], name, _tolerance(item), own)
        except InputError as error:
            raise InputError(f"{part!r}: {error}.") from None
    for name, text in numbers.items():
        if name not in names.values():
            yield Check(name, "", "", text, "unchecked", note="computed, but not printed")


def _by_name(computed: Table) -> dict[str, str]:
    if len(computed.header) != 2:
        raise InputError(f"{computed.source} should have two columns, name and value.")
    names = [row[0] for row in computed.rows]
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        raise InputError(f"the solver gives {repeated[0]!r} more than once.")
    return dict(zip(names, plain_columns(computed)[computed.header[1]], strict=True))


def _counterparts(printed: Sequence[str], computed: Sequence[str]) -> dict[str, str]:
    """The solver's name for each printed one: the same, or the same but for a unit."""
    names = {name: name for name in printed if name in computed}
    for part in printed:
        bare = split_header(part).name
        spare = [n for n in computed if n not in names.values() and split_header(n).name == bare]
        if part not in names and len(spare) == 1:
            names[part] = spare[0]
    return names


def _unchecked(folder: PaperFolder, kind: Kind, name: str) -> list[Check]:
    paper = folder.paper
    reason = getattr(paper, SECTIONS[kind])[name].unchecked
    printed = paper.values[name].printed if kind == "value" else {"": ""}
    return [Check(part, "", text, "", "unchecked", note=reason) for part, text in printed.items()]
