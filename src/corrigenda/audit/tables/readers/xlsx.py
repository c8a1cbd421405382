"""The sheets of an Excel workbook, with the digits that their number formats show."""

import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from itertools import islice
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import EmptyCell

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_UNPACKED_BYTES, refuse_cells
from corrigenda.audit.tables.readers.layout import Row
from corrigenda.audit.tables.readers.number_formats import shown
from corrigenda.audit.tables.readers.sheets import UNSTORED, Sheet


def xlsx_sheets(data: bytes, source: str, full_precision: bool) -> list[Sheet]:
    @cache
    def book(values: bool) -> Any:
        return load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)

    with _guarded(source):
        _refuse_bomb(data, source)
        if not (sheets := book(True).worksheets):
            raise InputError(f"{source}: there is no table in it.")
    read = cache(partial(_rows, book, source, full_precision))
    return [Sheet(s.title, s.sheet_state == "visible", partial(read, s.title)) for s in sheets]


@contextmanager
def _guarded(source: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no numbers
            yield
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged part raises
        raise InputError(
            f"{source}: not a readable xlsx workbook ({str(error)[:120]!r}). "
            "Save it as xlsx or CSV."
        ) from None


def _refuse_bomb(data: bytes, source: str) -> None:
    # zipfile never unpacks more than the size that an entry declares.
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(
                f"{source}: unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MB."
            )


def _rows(
    book: Callable[[bool], Any], source: str, full_precision: bool, title: str, most: int | None
) -> list[Row]:
    rows, valueless = [], set()
    with _guarded(source):
        for line, cells in enumerate(islice(_cells(book(True)[title], source), most), 1):
            rows.append((line, [_text(cell, full_precision) for cell in cells]))
            valueless |= {
                cell.coordinate
                for cell in cells
                if cell.value is None and not isinstance(cell, EmptyCell) and cell.data_type == "n"
            }
        for cells in _cells(book(False)[title], source) if valueless and not most else ():
            for cell in cells:
                if cell.data_type == "f" and cell.coordinate in valueless:
                    rows[cell.row - 1][1][cell.column - 1] = UNSTORED + cell.coordinate
    return rows


def _cells(sheet: Any, source: str) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs declare a wrong range
    count = 0
    for cells in sheet.iter_rows():
        count += len(cells) or 1
        refuse_cells(count, source)
        yield cells


def _text(cell: Any, full_precision: bool) -> str:
    value = cell.value
    if value is None:
        return ""
    if type(value) in (int, float):
        return shown(value, cell.number_format or "General", full_precision)
    return str(value).strip().removesuffix(" 00:00:00")
