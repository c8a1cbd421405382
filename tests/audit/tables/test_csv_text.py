import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrigenda.audit.tables.csv_text import csv_text, unguarded
from corrigenda.audit.tables.readers import parse_table


def cells(text):
    return list(csv.reader(io.StringIO(text, newline="")))


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "＝1", "-E*q"])
def test_formulas_are_guarded(text):
    assert cells(csv_text([text], [[text]])) == [["'" + text]] * 2


def test_numbers_stay_numbers():
    assert csv_text(["a"], [["-0.064"], ["-2.5e-07"], ["-inf"]]) == "a\n-0.064\n-2.5e-07\n-inf\n"


def test_a_semicolon_cannot_start_a_cell_in_another_locale():
    assert csv_text(["a;=1"], []) == '"a;=1"\n'


def test_the_reader_undoes_the_guard():
    rows = [["=1+1", "-1.5", "a, b; c"], ["'=x", "2", 'say "so"\nagain']]
    table = parse_table(csv_text(["-key", "y", "note"], rows).encode(), "t.csv")
    assert (table.header, table.rows) == (["-key", "y", "note"], rows)


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.text("'=-+@\",;1a \t\r\n", max_size=5), min_size=1, max_size=3))
def test_any_text_comes_back(row):
    (written,) = cells(csv_text(row, []))
    assert [unguarded(cell) for cell in written] == row
    assert not any(cell.lstrip().startswith(("=", "@")) for cell in written)
