import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables, plain_columns
from corrigenda.audit.tables.table import Table


def table(text, **fields):
    """Rows between bars, cells between semicolons."""
    header, *rows = (line.split(";") for line in text.split("|"))
    return Table(header, rows, "t.csv", **fields)


def compare(printed, computed, *arguments):
    return list(compare_tables(table(printed), table(computed), *arguments))


def outline(checks):
    return [(check.row, check.column, check.verdict) for check in checks]


def test_rows_and_columns_pair_in_any_order():
    checks = compare("x;a;b|0.50;1.0;2.0|1;3.0;9.0", "B;X; A |4;1.0;3|2;.5;1")
    assert outline(checks) == [
        ("0.50", "a", "match"),
        ("0.50", "b", "match"),
        ("1", "a", "match"),
        ("1", "b", "mismatch"),
    ]
    assert [check.cell for check in checks] == [(0, 1), (0, 2), (1, 1), (1, 2)]


@pytest.mark.parametrize(
    ("printed", "computed"),
    [
        ("0.3", "0.30000000000000004"),
        ("0.1", "0.10000000149011612"),
        ("0", "5.551115123125783e-17"),
        ("0.333", "0.3333333333333333"),
        ("0", "-0.0"),
        ("10^{-3}", "0.001"),
        ("∞", "inf"),
        ("8*", "8"),
        ("± 0.40", "±0.4"),
        ("π/4", r"$\frac{\pi}{4}$"),
        ("π / 4", "pi/4"),
        ("First–order  Theory", "first-order theory"),
    ],
)
def test_one_key_in_two_spellings(printed, computed):
    assert len(compare(f"x;y|{printed};1.5", f"x;y|{computed};1.5")) == 1


@pytest.mark.parametrize(
    ("printed", "computed"),
    [("0.5", "0.5412345678"), ("1", "-1"), ("100000000000001", "100000000000002")],
)
def test_different_keys_stay_apart(printed, computed):
    with pytest.raises(InputError, match="no row in common"):
        compare(f"x;y|{printed};1.5", f"x;y|{computed};1.5")


def test_case_counts_where_it_tells_names_apart():
    checks = compare("x;D;d|M;1.0;2.0|m;3.0;4.0", "x;d;D|m;4;3|M;2;1")
    assert [check.verdict for check in checks] == ["match"] * 4


def test_headers_pair_through_markup_and_units():
    checks = compare(r";$\lambda_{cr}$;w (mm);u (mm)|1;1;2;76.2", "n;lambda_cr;w;u (in)|1;1;2;3")
    assert [check.verdict for check in checks] == ["match"] * 3


def test_several_keys_with_a_merged_outer_one():
    checks = compare("t;D;q|12;560;4.75|;567;4.58", "D;t;q|567;12;4.58|560;12;4.75", ["T", "D"])
    assert outline(checks) == [("12, 560", "q", "match"), ("12, 567", "q", "match")]


def test_nothing_on_one_side_only_passes_in_silence():
    checks = compare("x;a;b|1;1.0;2.0|2;3.0;4.0", "x;a;c|1;1;5|3;6;7")
    missing = "The computed table has no such"
    assert [(c.row, c.column, c.printed, c.computed, c.note) for c in checks[1:]] == [
        ("1", "b", "2.0", "", f"{missing} column. If it is one of 'c': --column b=NAME"),
        ("2", "a", "3.0", "", f"{missing} row. If it is one of '3': --row 2=NAME"),
        ("2", "b", "4.0", "", "The computed table has no such column."),
        ("1", "c", "", "5", "The printed table has no such column."),
        ("3", "a", "", "6", "The printed table has no such row."),
        ("3", "c", "", "7", "The printed table has no such column."),
    ]
    assert {check.verdict for check in checks[1:]} == {"unchecked"}


@pytest.mark.parametrize(
    ("printed", "computed", "note"),
    [
        ("—", "", None),
        ("-", "nan", None),
        ("Pinned end", "pinned  end", None),
        ("—", "1.5", "No number is printed"),
        ("1.5", "", "computed cell is empty"),
        ("O.5", "0.5", "printed cell is not a number"),
        ("0.5P", "0.5", "--unit"),
        ("(0.5)", "-0.5", "leading minus"),
        ("0.5", "****", "computed cell is not a number"),
        ("pinned", "clamped", "texts differ"),
    ],
)
def test_cells_without_two_numbers(printed, computed, note):
    _, *checks = compare(f"x;y|1;1.0|2;{printed}", f"x;y|1;1.0|2;{computed}")
    assert [(c.verdict, note in c.note) for c in checks] == ([("unchecked", True)] if note else [])


def test_units_and_per_cent_signs_are_set_aside():
    checks = compare("x;y|1;+0.500P|2;0.79%|3;0.16%", "x;y|1;0.5|2;0.7903|3;0.16%", (), ["P"])
    assert [check.verdict for check in checks] == ["match"] * 3


@pytest.mark.parametrize(
    ("printed", "computed", "keys", "message"),
    [
        ("x;a|1;1", "x;b|1;1", [], "no column in common"),
        ("x;a|1;1", "y;a|1;1", [], "no key column 'x'"),
        ("depth;a|1;1", "depth;a|1;1", ["dept"], "Did you mean 'depth'"),
        ("x;a|0.5;1|.50;2", "x;a|0.5;1", [], "lines 2 and 3: the key '0.50' is repeated.*--keys"),
        ("x;a|1;1", "x;a|1;1|1.0;2", [], "is repeated"),
        ("x;a;a|1;1;1", "x;a|1;1", [], "header 'a' is repeated"),
        ("x;a", "x;a|1;1", [], "no row"),
        ("x;a|1;—", "x;a|1;", [], "nothing was compared"),
        ("x;a|1;2 kN", "x;a|1;2", [], "nothing was compared.*'kN'"),
        ("x;a|1;1,234", "x;a|1;1243", [], "line 2, column 'a': '1,234' may be"),
        ("x;a|1;1,234|2;5.678", "x;a|1;1243", [], "'1,234' may be"),
        ("x;a|1;0,5|2;5.678", "x;a|1;1234", [], "'5.678' may be"),
        ("x;a|1;1e5000", "x;a|1;1", [], "line 2, column 'a': the exponent"),
    ],
)
def test_refusals_name_the_cause(printed, computed, keys, message):
    with pytest.raises(InputError, match=message):
        compare(printed, computed, keys)


@pytest.mark.parametrize(
    ("text", "fields", "first"),
    [
        ("a|1,234|0,5", {}, "1.234"),
        ("a|1,234|12.5", {}, "1234"),
        ("a|1,234|1,234,567", {}, "1234"),
        ("a|1.234|1.234,5", {}, "1234"),
        ("a;b|1,234;0,5", {}, "1.234"),
        ("a;b|1,234;0.5|2,5;0.5", {}, "1.234"),
        ("a|1,234", {"semicolons": True}, "1.234"),
        ("a|1,234", {"decimal": "."}, "1234"),
    ],
)
def test_what_decides_a_comma(text, fields, first):
    assert plain_columns(table(text, **fields))["a"][0] == first


def test_plain_columns():
    columns = plain_columns(table("at;M|π/4;−0.294RP|π;—|2π;∞"), ["RP"])
    assert columns == {"at": ["π/4", "π", "2π"], "M": ["-0.294", "", "inf"]}


@pytest.mark.parametrize("printed", ["y;x|0.50;1|0.92;2", "y;x|0.50;1|0.50;2"])
def test_the_key_need_not_come_first_in_the_printed_table(printed):
    checks = compare(printed, "x;y|2;0.29|1;0.5")
    assert outline(checks) == [("1", "y", "match"), ("2", "y", "mismatch")]


def test_a_hyphen_between_words_is_spacing_but_a_minus_is_not():
    checks = compare("x;Euler-Bernoulli;a-b|1;2.0;3.0", "x;euler_bernoulli;ab|1;2;7")
    assert [check.verdict for check in checks] == ["match", "unchecked", "unchecked"]
