"""Causes that need the rest of the table."""

from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.table import Table

COMPUTED = [1.23451234512345, 2.46802468024681, 3.71113711137111, 5.09260926092609]


def audit(printed, computed=COMPUTED):
    tables = (
        Table(["x", "y"], [[str(i), str(cell)] for i, cell in enumerate(column)])
        for column in (printed.split(), computed)
    )
    return list(compare_tables(*tables))


def causes(printed, computed=COMPUTED):
    return [check.cause or check.verdict for check in audit(printed, computed)]


def test_copied_cell():
    check = audit("1.235 2.468 2.468 5.093")[2]
    assert (check.cause, check.suggestion) == ("copied-cell", "3.711")
    assert check.note == "Repeats row 1, column y."


def test_swapped_cells():
    assert causes("5.093 2.468 3.711 1.235") == ["swapped-cells", "match", "match", "swapped-cells"]


def test_rows_that_slipped_by_one():
    assert causes("2.468 3.711 5.093 6.402") == ["shifted-cell"] * 3 + ["unknown"]


def test_a_copy_is_found_among_many_equal_cells():
    assert causes("2.468 " * 20, [COMPUTED[1]] * 19 + [COMPUTED[2]])[-1] == "copied-cell"


def test_equal_short_numbers_are_no_evidence():
    assert causes("1 2 4 1") == ["match", "match", "match", "unknown"]


def test_the_columns_precision_shows_an_extra_last_digit():
    check = audit("1.235 2.4688 3.711 5.093")[1]
    assert (check.cause, check.suggestion) == ("extra-digit", "2.468")


def test_a_cell_as_long_as_its_neighbours_has_no_extra_digit():
    assert causes("3.142 12.657 28.274", [3.14159265, 12.56637061, 28.27433388])[1] == "unknown"


def test_a_last_digit_is_a_slip_only_in_a_column_that_reproduces():
    assert causes("1.2349 2.4680 3.7111 5.0926")[0] == "digit"
    assert causes("1.2349 2.4686 3.7117 5.0921") == ["column-offset", *["unchecked"] * 3]


def test_a_sign_convention_is_reported_once():
    checks = audit("-1.235 -2.468 -3.711 -5.093 0.000", [*COMPUTED, 0.0])
    assert [c.verdict for c in checks] == ["mismatch", *["unchecked"] * 3, "match"]
    assert (checks[0].cause, checks[0].suggestion) == ("column-sign", "1.235")
    assert all("factor -1" in check.note for check in checks[1:4])


def test_a_per_cent_sign_makes_a_percentage_equal_to_its_fraction():
    checks = audit("0.79% 0.16% 1.25% 0.01% 0.00%", [0.007903, 0.001612, 0.012488, 1e-4, 0.004])
    assert [c.verdict for c in checks] == [*["match"] * 4, "mismatch"]
    assert checks[4].suggestion == "0.40"
    # One reading holds for the column.
    checks = audit("0.79% 0.16% 1.25%", [0.7903, 0.1612, 0.012488])
    assert [c.verdict for c in checks] == ["match", "match", "mismatch"]


def test_unmarked_percentages_against_fractions_are_reported_once():
    checks = audit("0.79 0.16 1.25 0.01 0.00", [0.007903, 0.001612, 0.012488, 1e-4, 0.004])
    assert [c.verdict for c in checks] == ["mismatch", *["unchecked"] * 4]
    assert (checks[0].cause, checks[0].suggestion) == ("column-scale", "0.0079")
    assert "percentages" in checks[0].note


def test_a_wrong_cell_in_a_scaled_column_is_still_reported():
    found = causes("1235 2468 3711 5093 8888", [*COMPUTED, 6.40213])
    assert found == ["column-scale", *["unchecked"] * 3, "unknown"]


def test_some_wrong_signs_are_no_convention():
    assert causes("-1.235 -2.468 3.711 5.093") == ["sign", "sign", "match", "match"]


def test_a_rounded_computed_file_accuses_nobody():
    found = causes("1.23451 2.46800 3.71114 5.09926", ["1.235", "2.468", "3.711", "5.093"])
    assert found[:3] == ["unchecked", "match", "unchecked"]
    assert found[3] not in ("unchecked", "match", "near")


def test_short_exact_values_are_exact():
    first, second = audit("3.000 8.004", [3.0, 8.0])
    assert (first.verdict, second.verdict) == ("match", "mismatch")
