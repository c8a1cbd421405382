"""A sheet of an Excel workbook, with the digits that its number formats show."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import EmptyCell

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_UNPACKED_BYTES, refuse_cells
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.names import listed
from corrigenda.audit.tables.readers.layout import Row
from corrigenda.audit.tables.readers.number_formats import shown


def workbook_rows(data: bytes, source: str, sheet: str | None, full_precision: bool) -> list[Row]:
    try:
        _refuse_bomb(data, source)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no numbers
            return _read(data, source, sheet, full_precision)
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


def _read(data: bytes, source: str, name: str | None, full_precision: bool) -> list[Row]:
    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheet = _choose(book.worksheets, source, name)
    rows, valueless = [], set()
    for line, cells in enumerate(_cells(sheet, source), 1):
        rows.append((line, [_text(cell, full_precision) for cell in cells]))
        valueless |= {
            cell.coordinate
            for cell in cells
            if cell.value is None and not isinstance(cell, EmptyCell) and cell.data_type == "n"
        }
    if valueless:
        formulas = load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
        for cells in _cells(formulas[sheet.title], source):
            for cell in cells:
                if cell.data_type == "f" and cell.coordinate in valueless:
                    raise InputError(
                        f"{source}, cell {cell.coordinate}: the formula has no stored value. "
                        "Open the workbook in a spreadsheet program and save it."
                    )
    return rows


def _choose(sheets: list[Any], source: str, name: str | None) -> Any:
    if name is not None:
        found = [sheet for sheet in sheets if sheet.title.casefold() == name.casefold()]
        if not found:
            titles = listed([sheet.title for sheet in sheets])
            raise InputError(f"{source}: there is no sheet {name!r}. It has {titles}.")
        return found[0]
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
    if len(visible) > 1:
        visible = [sheet for sheet in visible if _holds_numbers(sheet, source)] or visible[:1]
    if len(visible) > 1:
        titles = listed([sheet.title for sheet in visible])
        raise InputError(
            f"{source}: several sheets hold numbers: {titles}. Choose one: --sheet, or sheet "
            "in paper.yaml."
        )
    return visible[0]


def _holds_numbers(sheet: Any, source: str) -> bool:
    rows = islice(_cells(sheet, source), 1, 200)
    return any(is_value(_text(cell, False)) for cells in rows for cell in cells)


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
