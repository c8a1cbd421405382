import io
import zipfile

import pytest
from openpyxl import Workbook

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.readers import parse_table, xlsx
from corrigenda.audit.tables.readers.number_formats import shown


def workbook(value=0.016, number_format="0.0000", second_sheet=()):
    book = Workbook()
    for row in (["Stresses"], [], [None, "x", "y"], [None, 8, value]):
        book.active.append(row)
    book.active["C4"].number_format = number_format
    other = book.create_sheet("Other")
    for row in second_sheet:
        other.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def edited(data, old, new):
    with zipfile.ZipFile(io.BytesIO(data)) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    assert any(old in part for part in parts.values())
    with zipfile.ZipFile(result := io.BytesIO(), "w") as target:
        for name, part in parts.items():
            target.writestr(name, part.replace(old, new))
    return result.getvalue()


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.016, "0.0000", "0.0160"),
        (0.016, "General", "0.016"),
        (0.1 + 0.2, "General", "0.3"),
        (3, "0.00", "3.00"),
        (2.675, "0.00", "2.68"),
        (1200, "0", "1200"),
        (1234.5, "#,##0.00", "1234.50"),
        (1234567, "#,##0,", "1235"),
        (0.0079, "0.00%", "0.79%"),
        (0.79, '0.00"%"', "0.79"),
        (0.00027784, "0.000E+00", "2.778e-4"),
        (9.9999, "0.00E+00", "1.00e1"),
        (12200000, "##0.0E+0", "12.2e6"),
        (1.5, "0.0##", "1.5"),
        (100.0, "0.##", "100"),
        (-1.5, "0.0;[Red](0.000)", "-1.500"),
        (1.5, '_("$"* #,##0.00_)', "1.50"),
        (0.75, "# ?/?", "0.75"),
        (0.573, "[>=100]0;0.000", "0.573"),
        (123.4, "[>=100]0;0.000", "123"),
        (-0.573, "[>=100]0;0.000", "-0.573"),
        (12.34, "[Red][>=100]0;[>=10]0.0;0.00", "12.3"),
        (1.234, "[>=100]0;[>=10]0.0;0.00", "1.23"),
        (1.234, "[>=100]0", "1.234"),
        (0.00027784, "0.00E+##", "2.78e-4"),
        (0, "0.00;-0.00;0.0;@", "0.0"),
    ],
)
def test_number_formats_give_the_precision(value, number_format, text):
    assert shown(value, number_format, full_precision=False) == text


def test_a_printed_sheet_is_as_shown_and_a_computed_one_as_stored():
    data = workbook(0.01159012)
    table = parse_table(data, "t.xlsx")
    assert (table.header, table.rows) == (["x", "y"], [["8", "0.0116"]])
    assert parse_table(data, "t.xlsx", full_precision=True).rows == [["8", "0.01159012"]]


def test_a_formula_gives_its_stored_value():
    data = edited(workbook(), b"<v>0.016</v>", b"<f>2*0.008</f><v>0.016</v>")
    assert parse_table(data, "t.xlsx").rows == [["8", "0.0160"]]
    with pytest.raises(InputError, match="cell C4: the formula has no stored value"):
        parse_table(workbook("=2*0.008"), "t.xlsx")


def test_several_sheets_need_a_choice():
    data = workbook(second_sheet=[["a", "b"], [1, 2]])
    with pytest.raises(InputError, match=r"'Sheet', 'Other'.*--sheet"):
        parse_table(data, "t.xlsx")
    with pytest.raises(InputError, match="no sheet 'Third'"):
        parse_table(data, "t.xlsx", sheet="Third")
    assert parse_table(data, "t.xlsx", sheet="other").header == ["a", "b"]


def test_a_workbook_that_unpacks_too_far_is_refused(monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to more than"):
        parse_table(workbook(), "t.xlsx")


def test_damaged_workbooks_are_refused():
    entity = edited(workbook(), b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet')
    for data in (workbook()[:500], edited(workbook(), b"</sheetData>", b""), entity):
        with pytest.raises(InputError, match="not a readable xlsx"):
            parse_table(data, "t.xlsx")
