"""Which cell a key of `derived` names, and which of two likely cells is blamed."""

from corrigenda.audit.tables.derived.checks import check_derived
from corrigenda.audit.tables.derived.links import link_cells
from corrigenda.audit.tables.derived.sheet import Sheet
from corrigenda.audit.tables.table import Table


def test_a_row_in_brackets_names_one_cell_even_if_it_reads_as_a_unit():
    table = Table(["", "a", "b", "Total"], [["N", "3", "4", "7"], ["share", "1", "1", "5"]])
    assert [link.cell for link in link_cells(Sheet(table), {"Total[N]": "a + b"})] == [(0, 3)]


def test_a_moved_point_in_the_derived_cell_is_not_blamed_on_an_input():
    # 100 × 0.008/3.142 = 0.25
    rows = [["A", "1.000", "1.001", "0.13"], ["B", "1200", "1250", "4.2"]]
    table = Table(["case", "exact", "FE", "err"], [*rows, ["C", "3.142", "3.150", "25"]])
    checks = check_derived(Sheet(table), {"err": "100*abs(FE - exact)/exact"})
    assert [(c.column, c.suggestion) for c in checks if c.verdict == "mismatch"] == [
        ("err", "0.25")
    ]


def test_a_cell_is_not_near_on_the_strength_of_a_blamed_input():
    rows = [["frame", "1200", "60"], ["engine", "500", "25"], ["rest", "300", "15"]]
    table = Table(["part", "mass", "share"], [*rows, ["Total", "2100", "100"]])
    checks = check_derived(Sheet(table), {"Total": "sum(above)", "share": "100*mass/mass[Total]"})
    assert [c.printed for c in checks if c.verdict in ("mismatch", "near")] == ["2100"]
