"""`corrigenda scan` and `corrigenda.scan`: documents against themselves, running no code."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from corrigenda.audit.errors import InputError
from corrigenda.report.terminal import scans as terminal
from corrigenda.runner.many import scan_all
from corrigenda.scanning.outcome import Scan

if TYPE_CHECKING:
    import pandas

File: TypeAlias = str | os.PathLike[str]


def run_scan(
    documents: Sequence[str],
    form: str = "table",
    out: Path | None = None,
    cores: int | None = None,
    encoding: str | None = None,
) -> int:
    """Print the checks. Return 2 if a document cannot be read, or else 1 for a mismatch."""
    documents = list(dict.fromkeys(documents))
    if out:
        from corrigenda.runner.scan_report import refuse_taken, write_report

        refuse_taken(documents, out)
    with terminal.progress(len(documents)) as advance:
        scans = scan_all(documents, encoding, cores, advance)
    terminal.print_scans(_without_repeats(scans) if form in ("table", "github") else scans, form)
    if out:
        terminal.print_report_path(write_report(scans, out), form)
    if any(each.error for each in scans):
        return 2
    return int(any(one.check.verdict == "mismatch" for each in scans for one in each.found))


def scan(
    documents: File | Iterable[File], *more: File, encoding: str | None = None
) -> "pandas.DataFrame":
    """Audit documents against themselves, and return one row of text for each check.

    The columns are those of `corrigenda scan --format csv`. A lone document that cannot be read
    is a ValueError; among several it is a row whose `cause` is "error".
    """
    import pandas

    from corrigenda.runner.frames import BadInput

    given = [documents] if isinstance(documents, str | os.PathLike) else list(documents)
    names = list(dict.fromkeys(map(os.fsdecode, [*given, *more])))
    try:
        # New processes would run the caller's script again, unless it guards against that.
        scans = scan_all(names, encoding, cores=1)
    except InputError as error:
        raise BadInput(str(error)) from None
    if len(scans) == 1 and scans[0].error:
        raise BadInput(scans[0].error)
    return pandas.DataFrame(list(terminal.rows(scans)), columns=list(terminal.SCAN_COLUMNS))


def _without_repeats(scans: Sequence[Scan]) -> list[Scan]:
    """A chapter that is named beside its main file is reported once, with the main file."""
    included = {os.path.realpath(file) for each in scans for file in each.files[1:]}
    kept = [each for each in scans if os.path.realpath(each.document) not in included]
    return kept or list(scans)
