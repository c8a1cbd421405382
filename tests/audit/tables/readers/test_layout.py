import pytest

from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.grid import Grid, Span
from corrigenda.audit.tables.readers.layout import arrange_grid
from corrigenda.audit.tables.table import Table


def arranged(text, header_rows=None):
    """Rows between bars, with = for a rule, and < or ^ for a cell that a neighbour spans."""
    rows, ruled = [], set()
    for line in text.split("|"):
        if line == "=":
            ruled.add(len(rows))
        else:
            rows.append(line.split(";"))
    spans = []
    for i, row in enumerate(rows):
        for j, cell in enumerate(row):
            across = next((n for n, c in enumerate([*row[j + 1 :], ""], 1) if c != "<"), 1)
            down = next(n for n, r in enumerate([*rows[i + 1 :], None], 1) if not r or r[j] != "^")
            if cell not in ("<", "^") and across * down > 1:
                spans.append(Span(i, j, down, across))
    rows = [["" if cell in ("<", "^") else cell for cell in row] for row in rows]
    places = [f"t.tex:{10 + i}" for i in range(len(rows))]
    return arrange_grid(Grid(rows, places, spans, frozenset(ruled), header_rows), "t")


@pytest.mark.parametrize(
    ("text", "header", "rows"),
    [
        ("Load;Peak;Peak|case;stress;strain|=|A;1.2;3.4", "Load case;Peak stress;Peak strain", 1),
        ("slack;<;taut;<|a;b;a;b|=|1;2;3;4", "slack a;slack b;taut a;taut b", 1),
        ("n;odd;<;|^;a;b;c|=|1;2;3;4", "n;odd a;odd b;c", 1),
        (";A;<;<;<|;x;<;y;<|n;a;b;a;b|=|1;2;3;4;5", "n;A x a;A x b;A y a;A y b", 1),
        ("=|n;odd;<|=|;a;b|=|1;2;3|=|4;5;6", "n;odd a;odd b", 2),
        (";κ;<|n;0.1;0.2|=|1;2.5;3.5|2;4.5;5.5", "n;κ 0.1;κ 0.2", 2),
        (";Noise;<|by;0;10|FEM;2.51;3.52", "by;Noise 0;Noise 10", 1),
        ("case;u;k|;mm;-|=|A;1.2;3", "case;u (mm);k", 1),
        ("case;u|;×10^{-3}|=|A;1.2", "case;u (×10^{-3})", 1),
        (";Mesh;<|p;N;h|=|1;8;0.1", "p;Mesh N;Mesh h", 1),
        ("Results;<;<|n;u;v|=|1;2;3", "n;u;v", 1),
        ("n;e;order;e;order|=|1;2;3;4;5", "n;e;order;e #2;order #2", 1),
        ("n;A;<;<|;a;;b|=|1;2;;3", "n;A a;A b", 1),
        ("n;u|=|A;unstable|B;1.2", "n;u", 2),
        ("n;u|=|coarse;<|1;1.2", "n;u", 2),
        ("n;u|=|1;1.2|continued on the next page;<|n;u|2;2.4", "n;u", 2),
        ("x;0.1;0.2|=|y;1.25;2.5", "x;0.1;0.2", 1),
        ("Mass;12|Length;3.5", "#1;#2", 2),
        ("1;1.25|2;2.5", "#1;#2", 2),
    ],
)
def test_where_the_header_ends_and_what_it_says(text, header, rows):
    table = arranged(text)
    assert (table.header, len(table.rows)) == (header.split(";"), rows)


def test_an_uncertainty_in_columns_of_its_own_joins_its_value():
    table = arranged("# cells;u;<;<;v|=|8;1.2;±;0.1;3")
    assert (table.header, table.rows) == (["# cells", "u", "v"], [["8", "1.2 ± 0.1", "3"]])


def test_a_column_goes_by_its_lower_tier_where_the_computed_one_does():
    printed = arranged(";Error;<|Model;Train;Test|=|A;1.23;2.35")
    computed = Table(["Model", "Train", "Test"], [["A", "1.234", "2.345"]])
    assert [check.column for check in compare_tables(printed, computed)] == ["Train", "Test"]


def test_a_key_in_two_rows_beside_spanning_results_is_one():
    table = arranged("by;u;v|=|Plane;1.2;3.4|strain;^;^|FEM;5.6;7.8")
    assert table.rows == [["Plane strain", "1.2", "3.4"], ["FEM", "5.6", "7.8"]]


def test_the_format_may_say_where_the_header_ends():
    assert arranged("Load;Peak|case;stress|A;1.2", header_rows=2).header[1] == "Peak stress"
    assert arranged("1;2|3;4", header_rows=1).header == ["1", "2"]


@pytest.mark.parametrize(
    "body", ["pinned;1;5|^;2;6|fixed;1;7|^;2;8", ";1;5|pinned;2;6|=|;1;7|fixed;2;8"]
)
def test_a_key_for_several_rows_is_written_out(body):
    table = arranged(f"ends;n;u|=|{body}")
    assert [row[0] for row in table.rows] == ["pinned", "pinned", "fixed", "fixed"]
    assert table.where(3) == "t.tex:14"
