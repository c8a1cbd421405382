"""The tables are worked from closed forms, and spoiled by editing their text."""

import math
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.derived.checks import beside, check_derived
from corrigenda.audit.tables.derived.links import link_cells
from corrigenda.audit.tables.derived.sheet import Sheet
from corrigenda.audit.tables.table import Table

ORDER = {"order": "log(above(error)/error)/log(2)"}
CONVERGENCE = (
    "h;error;order|1/4;4.87e-2;—|1/8;1.22e-2;2.00|1/16;3.07e-3;1.99|1/32;7.69e-4;2.00"
    "|1/64;1.92e-4;2.00"
)
BUDGET = (
    "item;steel;glass;all|roof;12.50;3.25;15.75|wall;40.10;—;40.10|floor;7.35;21.80;29.15"
    "|Total;59.95;25.05;85.00"
)
TOTALS = {"all": "sum(left)", "Total": "sum(above)"}


def table(text):
    header, *rows = (line.split(";") for line in text.split("|"))
    return Table(header, rows, "t.csv")


def audit(text, derived, **options):
    return check_derived(Sheet(table(text)), derived, **options)


def wrong(text, derived, **options):
    checks = audit(text, derived, **options)
    return [(c.row, c.column, c.cause, c.suggestion) for c in checks if c.verdict == "mismatch"]


def test_a_sound_table_is_consistent():
    checks = audit(CONVERGENCE, ORDER)
    assert [check.verdict for check in checks] == ["match"] * 4
    assert checks[0].derived == "order = log(above(error)/error)/log(2)"
    assert float(checks[0].computed) == pytest.approx(math.log2(4.87 / 1.22))


def test_the_input_that_spoils_two_orders_is_blamed_alone():
    text = CONVERGENCE.replace("3.07e-3", "3.07e-4")
    assert wrong(text, ORDER) == [("1/16", "error", "decimal-point", "3.07e-3")]
    spoiled = [check for check in audit(text, ORDER) if check.verdict == "unchecked"]
    assert [(check.row, check.column) for check in spoiled] == [
        ("1/16", "order"),
        ("1/32", "order"),
    ]


def test_the_last_input_spoils_only_one():
    text = CONVERGENCE.replace("1.92e-4", "1.92e-5")
    assert wrong(text, ORDER) == [("1/64", "error", "decimal-point", "1.92e-4")]


def test_a_wrong_order_is_blamed_itself():
    assert wrong(CONVERGENCE.replace("1.99", "1.49"), ORDER) == [("1/16", "order", "digit", "1.99")]


def test_two_slips_are_both_found():
    text = CONVERGENCE.replace("1.22e-2", "1.22e-3").replace("e-4;2.00", "e-4;2.60")
    found = wrong(
        text.replace("7.69e-4;2.60", "7.69e-4;2.00") + "|1/128;4.80e-5;2.00|1/256;1.20e-5;2.00",
        ORDER,
    )
    assert [cell[:2] for cell in found] == [("1/8", "error"), ("1/64", "order")]


def test_totals_both_ways_find_the_addend():
    assert wrong(BUDGET, TOTALS) == []
    assert wrong(BUDGET.replace("7.35", "7.53"), TOTALS) == [
        ("floor", "steel", "transposition", "7.35")
    ]


def test_where_any_addend_could_be_wrong_the_total_is_reported_and_they_are_named():
    (check,) = audit("x;a|p;11.25|q;32.25|Total;43.90", {"Total": "sum(above)"})
    assert (check.row, check.suggestion) == ("Total", "43.50")
    assert "11.65 in row p, column a" in check.note


def test_a_cell_fails_only_if_no_unrounded_values_could_give_it():
    # 1.05/2.95 and 0.95/3.05 are 0.356 and 0.311.
    found = [
        audit(f"n;a;b;r|1;1.0;3.0;{r}", {"r": "a/b"})[0].verdict for r in (0.356, 0.311, 0.395)
    ]
    assert found == ["match", "match", "mismatch"]


def test_truncation_is_near_unless_exact():
    text, derived = "n;a;b;c;d;s|1;1.0;1.0;1.0;1.0;4.3", {"s": "a + b + c + d"}
    assert audit(text, derived)[0].verdict == "near"
    assert audit(text, derived, exact=True)[0].verdict == "mismatch"


def test_counts_may_be_declared_exact():
    text = "n;a;b;c;d;s|1;3;4;5;6;20"
    assert not wrong(text, {"s": "sum(left)"})
    assert wrong(text, {"s": "exact(sum(left))"})


@pytest.mark.parametrize(
    "derived",
    [
        {"all": "steel + `#3`"},
        {"all": "sum(through(steel, glass))"},
        {"all[roof]": "left + left(left)"},
        {"Total": "sum(roof, wall, floor)"},
        {"row Total": "sum(through(roof, floor))"},
        {"steel[Total]": "sum(steel)"},
        {"steel[Total]": "3*mean(above)"},
        {"steel[Total]": "first(steel) + max(steel) + last(steel)"},
        {"glass[roof]": "all[roof] - steel[`#1`]"},
    ],
)
def test_ways_to_name_cells(derived):
    assert wrong(BUDGET, derived) == []
    spoiled = BUDGET.replace("15.75", "17.75").replace("59.95", "69.95")
    assert wrong(spoiled, derived)


def test_a_relation_along_rows_with_any_names():
    text = "N;8;16;32|L² error (m);4.0e-2;1.0e-2;2.5e-3|rate;-;2.00;2.50"
    checks = audit(text, {"rate": "log(left(`L² error`)/`L² error`, 2)"})
    assert [(c.column, c.verdict) for c in checks] == [("16", "match"), ("32", "mismatch")]


def test_above_stops_at_the_top_of_a_panel():
    text = "p;error;order|1;4.0e-2;1.90|;1.0e-2;2.00|2;8.0e-3;2.90|;1.0e-3;3.00"
    assert [check.verdict for check in audit(text, ORDER)] == ["unchecked", "match"] * 2


def test_subtotals():
    text = "x;a|p;1.10|q;2.20|Subtotal;3.30|r;4.40|s;5.50|Subtotal;9.90|Total;13.20"
    derived = dict.fromkeys(("Subtotal", "Subtotal #2"), "sum(above)")
    assert wrong(text, derived | {"Total": "Subtotal + `Subtotal #2`"}) == []


def test_a_mean_of_ratios_is_not_accused():
    text = "n;a;b;r|1;1.00;4.00;0.25|2;6.00;8.00;0.75|Mean;3.50;6.00;0.50"
    assert audit(text, {"r": "a/b"})[-1].verdict == "unchecked"
    assert {c.verdict for c in audit(text, {"r": "a/b", "Mean": "mean(above)"})} == {"match"}


def test_a_formula_that_mostly_fails_is_reported_once():
    checks = audit("n;a;b;r|1;1.00;4.00;25|2;6.00;8.00;75|3;1.00;2.00;50", {"r": "a/b"})
    assert [c.cause or c.verdict for c in checks] == ["relation", "unchecked", "unchecked"]
    assert "per cent" in checks[0].note


def test_what_cannot_be_decided_is_unchecked():
    checks = audit("n;a;b;r|1;1.0;2.0;0.5|2;1.0;0.0;9|3;<1;2.0;9|4;∞;2.0;9", {"r": "a/b"})
    assert [check.verdict for check in checks] == ["match", *["unchecked"] * 3]


@pytest.mark.parametrize(
    ("derived", "message"),
    [
        ({"ordr": "error"}, "'ordr': the table has no such column or row"),
        ({"order": "eror/2"}, "no column 'eror'. Did you mean error"),
        ({"order": "error +"}, "operand is missing"),
        ({"order": "2"}, "uses no cell"),
        ({"order": "order"}, "nothing was checked"),
        ({"order": "gamma(error)"}, "gamma is no function"),
        ({"order": "error > 1"}, "only the expression"),
        ({"order": "left(error)"}, "names are columns"),
    ],
)
def test_bad_relations(derived, message):
    with pytest.raises(InputError, match=message):
        audit(CONVERGENCE, derived)


def test_beside_a_solver_each_check_has_its_own_place_and_a_slip_counts_once():
    text = CONVERGENCE.replace("3.07e-3", "3.07e-4")
    solved = list(compare_tables(table(text), table("h;error|1/8;1.22e-2|1/16;3.07e-3")))
    checks = beside(solved, audit(text, ORDER))
    assert len({(check.row, check.column) for check in checks}) == len(checks)
    (mismatch,) = (check for check in checks if check.verdict == "mismatch")
    assert not mismatch.derived and "It also breaks order =" in mismatch.note
    both = beside(list(compare_tables(*[table(CONVERGENCE)] * 2)), audit(CONVERGENCE, ORDER))
    assert {check.column for check in both} == {"error", "order", "order (derived)"}


@settings(derandomize=True, deadline=None, max_examples=100, database=None)
@given(
    st.sampled_from(
        ["(a - b)/b", "a^2 - b^3", "sqrt(abs(a*b))", "sin(3*a)*cos(b)", "tan(a) + exp(-b)", "a^-2"]
    ),
    *[st.integers(-40, 40)] * 2,
)
def test_the_range_holds_whatever_the_inputs_were(formula, a, b):
    (link,) = link_cells(Sheet(table(f"n;a;b;y|1;{a / 10};{b / 10};1")), {"y": formula})
    shifts = product((-0.05, -0.02, 0.01, 0.05), repeat=2) if link.inputs else ()
    for da, db in shifts:
        value = eval(formula.replace("^", "**"), vars(math) | {"a": a / 10 + da, "b": b / 10 + db})
        assert link.allowed[0] <= value <= link.allowed[1]
