"""The table that `file:` means, singled out among those of its file as `diff` does it."""

from contextlib import suppress
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import Tolerance
from corrigenda.audit.tables.fit import Terms
from corrigenda.audit.tables.readers.choice import only
from corrigenda.audit.tables.renames import Renames
from corrigenda.audit.tables.selection import single_out
from corrigenda.audit.tables.table import DECIMAL_MARKS, Table
from corrigenda.documents.references import split_reference
from corrigenda.documents.tables import load_offer
from corrigenda.folder.load import PaperFolder


def table_in_file(folder: PaperFolder, name: str, file: str) -> Table:
    item, base = folder.paper.tables[name], folder.path
    theirs = load_offer(file, base, full_precision=True)
    # What reads as one table leaves the printed file unread, so editing that reruns no solver.
    with suppress(InputError):
        return theirs.table()
    # Within one file, the printed table would single out itself.
    if len({(base / split_reference(x, base)[0]).resolve() for x in (file, item.printed)}) == 1:
        return theirs.table()
    try:
        ours = load_offer(item.printed, base, encoding=item.encoding, sheet=item.sheet)
        printed = replace(ours.table(), decimal=DECIMAL_MARKS[item.decimal])
    except InputError:
        # Its own check says why it cannot be read.
        return theirs.table()
    tolerance = Tolerance(item.tolerance.rtol, item.tolerance.atol, "", item.is_exact)
    terms = Terms(item.keys, item.units, Renames(item.columns, item.rows), tolerance)
    table = single_out(replace(only(printed), caption=ours.caption), theirs, terms)[1]
    if table.remark:
        print(f"tables.{name}: {table.remark}", flush=True)
    return table
