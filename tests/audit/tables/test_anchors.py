"""Tables that names alone do not pair. The numbers are made up, and printed ones rounded by eye."""

from collections import Counter

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.compound import parts
from corrigenda.documents.tables import table_from_bytes


def read(text):
    if "&" in text:
        text = rf"\begin{{tabular}}{{llllll}}{text}\end{{tabular}}".replace("|", r"\\|")
    return table_from_bytes(text.replace("|", "\n").encode(), "t")


def compare(printed, computed, **options):
    try:
        return list(compare_tables(read(printed), read(computed), **options))
    except InputError:
        return []


def tally(checks):
    return Counter(check.verdict for check in checks if check.printed)


WIDE = "8 0.05 1.234 5.678 710|9 0.07 2.345 7.251 820|10 0.09 3.456 7.891 930"
# Printed, computed, and the cells that match. Each printed table has 7.25 once.
WHOLE = {
    "some columns of many without names": ("N,E1,E2|8,1.23,5.68|9,2.35,7.25|10,3.46,7.89", WIDE, 6),
    "a count of the computed rows": ("Bin,E|1,9.12|2,8.35|4,7.25", "9.123|8.346|5.5|7.251|5.5", 3),
    "a key that comes again later": (
        "x,y,z|0.25,6.12,1.11|0.50,7.25,2.22",
        "0.25 6.121 1.111|0.50 7.251 2.221|0.75 4.4 3.3|0.50 -3.1 4.4|0.25 -2.7 5.5",
        4,
    ),
    "estimates with errors, against one result to a row": (
        "Term&All&North|Age&1.15 (0.21)&2.25 (0.32)|Pay&3.55 (0.43)&7.25 (0.54)",
        "set,term,b,se|a,age,1.15,0.21|a,pay,3.55,0.43|n,age,2.25,0.32|n,pay,7.251,0.54",
        8,
    ),
    "keys that are given in words": (
        "Solver,Size,Time|1,10 × 10,1.55|1,20 × 20,3.04|2,10 × 10,2.73|2,20 × 20,7.25",
        "variant,n,t|1,10,1.551|1,20,3.041|2,10,2.731|2,20,7.251",
        4,
    ),
    "a quantity for each row, and a computed column for each": (
        "Beam,Quantity,Coarse,Fine|A,Sag,1.11,2.22|,Twist,3.33,4.44|B,Sag,5.55,6.66|,Twist,7.25,8.88",
        "beam,mesh,sag,twist|A,0,1.111,3.331|A,1,2.221,4.441|B,0,5.551,7.251|B,1,6.661,8.881",
        8,
    ),
    "orders after all the errors": (
        "N,L2 error,order,H1 error,order|4,0.52,1.91,0.83,0.95|8,0.13,1.98,0.42,7.25",
        "n,h,eL2,eH1,pL2,pH1|4,0.25,0.521,0.831,1.911,0.951|8,0.125,0.131,0.421,1.981,7.251",
        8,
    ),
    "a name in each cell": (
        "Pair,Birds|A,V = 3.87 ± 0.07|B,V = 1.60 ± 0.05|C,V = 2.88 ± 0.06|D,V = 7.25 ± 0.04",
        "pair,birds|A,3.871|B,1.601|C,2.881|D,7.251",
        4,
    ),
    "fractions of a hundred under another name": (
        "Model,Hit rate|A,91.5|B,82.5|C,7.25",
        "model,acc|A,0.9151|B,0.8252|C,0.07251",
        3,
    ),
    "a unit at the end of a name": (
        "n,Sag (m)|1,1.23|2,2.35|3,7.25",
        "n,w_mm|1,1231|2,2351|3,7251",
        3,
    ),
    "thousands of euros": ("n,Bill [k€]|1,1.23|2,2.35|3,7.25", "n,cost|1,1231|2,2351|3,7251", 3),
    "per cent on the header's second line": (
        r"Trace&Benefit|name&ratio (\%)|\hline a&2.17|b&8.36|c&7.25",
        "trace,benefit|a,0.0217|b,0.0836|c,0.0725",
        3,
    ),
    "a recall in per cent": ("k,Recall|a,91.5|b,82.5|c,7.25", "k,recall|a,.915|b,.825|c,.0725", 3),
    "errors beside the second line of a key": (
        "Effect&A&B|Jobs&1.11&2.46|2015&(0.13)&(0.28)|Pay&3.28&7.25|2016&(0.34)&(0.41)",
        "set,of,b,se|a,jobs,1.11,0.13|a,pay,3.28,0.34|b,jobs,2.46,0.28|b,pay,7.251,0.41",
        8,
    ),
    "cells with errors beside keys that repeat": (
        "Item,Level,A,B|Age,x,1.11 (0.21),2.22 (0.32)|Age,x,3.33 (0.43),7.25 (0.54)",
        "v,mean_a,sd_a,mean_b,sd_b|p,1.111,0.21,2.221,0.32|q,3.331,0.43,7.251,0.54",
        8,
    ),
    "a unit in capitals": (
        "n,U (MM)|1,1.23|2,2.35|3,7.25",
        "n,u (m)|1,.00123|2,.00235|3,.00725",
        3,
    ),
    "a header at the foot": ("1,1.23,5.68|2,2.35,7.25|n,u,v", "n,v,u|1,5.68,1.23|2,7.25,2.35", 4),
    "groups that are named on their first computed row only": (
        "d,m,Case,Time|3,300,1,4.07|3,250,2,7.25|3,250,3,3.84",
        "d,m,Id,Time|3,250,1,3.371|,,2,7.251|,,3,3.841|3,300,1,4.071|,,2,4.2|,,3,4.5",
        3,
    ),
    "blocks with a name each": (
        r"\multicolumn{2}{c}{Left}&\multicolumn{2}{c}{Right}|Word&Value&Word&Value|"
        "can&1.54&like&3.41|need&2.48&can&7.25",
        "side,word,score|L,can,1.541|L,need,2.481|R,like,3.411|R,can,7.251",
        4,
    ),
    "intervals with decimal commas": (
        "Scale;Mean;CI|B;12,00;11,54-12,46|C;5,37;5,16-5,58|D;7,25;6,85-7,62",
        "scale,mean,lo,hi|B,12.001,11.541,12.461|C,5.371,5.161,5.581|D,7.251,6.851,7.621",
        9,
    ),
    "a spread that is left blank": (
        "n,Pitch|1,1.23 ± –|2,2.35 ± 0.04|3,7.25 ± n/a",
        "n,pitch|1,1.231|2,2.351|3,7.251",
        3,
    ),
    "a count before columns that all have namesakes": (
        "i,Direct,Fast|0,1.23,4.56|1,2.35,5.67|2,3.46,7.25",
        "direct,fast|1.231,4.561|2.351,5.671|3.461,7.251",
        6,
    ),
    "one row": ("Run,Mass,Length,Period|1,1.23,2.35,7.25", "run,per,mas,len|1,7.251,1.23,2.35", 3),
}


@pytest.mark.parametrize(("printed", "computed", "cells"), WHOLE.values(), ids=WHOLE)
def test_every_cell_finds_its_own_and_so_does_a_slip(printed, computed, cells):
    assert tally(compare(printed, computed)) == {"match": cells}
    spoiled = compare(printed.replace("7.25", "27.5").replace("7,25", "27,5"), computed)
    assert tally(spoiled) == {"match": cells - 1, "mismatch": 1}


def test_the_finding_says_that_numbers_paired_it():
    assert "Paired with '#3' by its numbers." in compare(WHOLE[next(iter(WHOLE))][0], WIDE)[0].note


SWAPPED = {
    "against the order": ("N,E1,E2|8,5.68,1.23|9,7.25,2.35|10,7.89,3.46", WIDE),
    "against the names": (
        "n,Frequency,Damping|1,5.68,1.23|2,6.79,2.35",
        "n,t,dmp,frq|1,0.1,5.678,1.234|2,0.2,6.789,2.345",
    ),
    "with only one of them computed": (
        "n,Sag,Twist|1,5.68,1.23|2,6.79,2.35",
        "n,u|1,1.234|2,2.345",
    ),
    "with only one of them printed": (
        "n,Peak stress|1,5.68|2,6.79",
        "n,peak_stress_fem,q|1,1.234,5.678|2,2.345,6.789",
    ),
    "in a transposed table": (
        "Quantity,Dry,Wet|Sag,2.35,1.23|Twist,6.79,5.68",
        "sag,twist,t|1.234,5.678,0.1|2.345,6.789,0.2",
    ),
    "against one result to a row": (
        "n,ν = 0.1,ν = 0.3|1,5.68,1.23|2,6.79,2.35",
        "nu,h,n,w|0.1,9,1,1.234|0.1,9,2,2.345|0.3,8,1,5.678|0.3,8,2,6.789",
    ),
}


@pytest.mark.parametrize(("printed", "computed"), SWAPPED.values(), ids=SWAPPED)
def test_swapped_columns_never_match(printed, computed):
    assert not tally(compare(printed, computed))["match"]


def test_the_title_of_a_group_may_have_a_result_of_its_own():
    printed = (
        "Trait,Old,New,p|Coating,,,0.02|No,1.11,2.22,|Yes,3.33,4.44,|"
        "Weld,,,0.4|No,5.55,6.66,|Yes,7.25,8.88,"
    )
    computed = (
        "trait,level,old,new|Coating,No,1.111,2.221|Coating,Yes,3.331,4.441|"
        "Weld,No,5.551,6.661|Weld,Yes,7.251,8.881"
    )
    checks = compare(printed, computed)
    assert tally(checks) == {"match": 8, "unchecked": 2}
    assert {check.row for check in checks if check.printed == "7.25"} == {"Weld, Yes"}


def test_order_does_not_overrule_a_name():
    printed = "n,Top,Web,Design peak,Design mass|1,1.11,2.22,3.33,4.44|2,5.55,6.66,7.77,8.88"
    checks = compare(printed, "n,a,b,mass,s|1,1.11,2.22,3.33,4.44|2,5.55,6.66,7.77,8.88")
    assert tally(checks) == {"match": 4, "unchecked": 4}


def test_a_number_that_another_row_holds_does_not_move_its_key():
    checks = compare("x,Sag|8,1.23|9,2.35|10,4.57", "8 1.234 71|9 2.345 82|10 3.456 93|11 4.567 99")
    assert tally(checks)["match"] == 2


def test_two_methods_that_mostly_agree_are_not_taken_for_one():
    printed = "n,u,Lamb|1,1.23,1.23|2,2.35,2.35|3,3.46,3.96"
    computed = "n,u,p,q|1,1.231,1.232,0.1|2,2.351,2.352,0.2|3,3.461,3.462,0.3"
    assert tally(compare(printed, computed)) == {"match": 3, "unchecked": 3}


def test_a_rounded_input_is_allowed_for_under_anchors_too():
    printed = WHOLE[next(iter(WHOLE))][0].replace("7.25", "7.31")
    ends = {"k": [read(WIDE.replace("7.251", end)) for end in ("7.15", "7.35")]}
    assert tally(compare(printed, WIDE, ends=ends)) == {"match": 5, "near": 1}


@pytest.mark.parametrize(("value", "mark"), [("39788", "point"), ("39.7881", "comma")])
def test_the_other_table_settles_the_decimal_mark(value, mark):
    [check] = compare("Year;Sales|2005;39,788".replace(";", "&"), f"year,sales|2005,{value}")
    assert check.verdict == "match"
    assert f"decimal {mark}" in check.note


def test_points_group_thousands_if_the_other_table_says_so():
    printed, computed = "Basin,Pipe|A,3.230|B,695|C,6.108", "Basin,Pipe|A,3230|B,695|C,6108"
    assert tally(compare(printed, computed)) == {"match": 3}
    assert tally(compare(printed.replace("695", "0.695"), computed))["mismatch"] == 1


def test_bounds_do_not_bear_out_a_guess_by_order():
    printed = "Soil,Slope,Depth|Clay,<12,0.61|Silt,<25,0.42|Sand,>50,0.23"
    assert not tally(compare(printed, "class,Depth|3,0.611|4,0.421|8,0.231"))["mismatch"]


def test_a_lone_row_has_no_key():
    checks = compare(
        "Min,Q1,Q3,Max|-0.696,-0.145,0.156,0.864", "Min,Q1,Q3,Max|-0.6961,-0.1451,0.1561,0.8641"
    )
    assert tally(checks) == {"match": 4}


def test_a_first_row_without_a_key_is_no_header():
    table = read("&&Estimate&p|&(Intercept)&4.01 ± 0.05&<0.001|Time&Noon&0.53 ± 0.04&0.042")
    assert len(table.rows) == 2


def test_a_class_may_begin_the_document():
    text = r"\documentclass{exam}\start\begin{tabular}{ll}n&u\\1&1.5\end{tabular}\end{document}"
    assert table_from_bytes(text.encode(), "t").rows == [["1", "1.5"]]


def test_the_stretch_after_the_last_column_is_no_text():
    text = r"\begin{tabular}{ll@{\extracolsep{\fill}}}n&u\\1&1.5\end{tabular}"
    assert table_from_bytes(text.encode(), "t").rows == [["1", "1.5"]]


def test_a_command_that_is_only_shown_does_nothing():
    body = r"\string\documentclass \begin{tabular}{ll}n&u\\1&1.5\end{tabular}"
    text = rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
    assert table_from_bytes(text.encode(), "t").rows == [["1", "1.5"]]


@pytest.mark.parametrize("cells", [r"\decimals 1&0.25&12.5", r"1&0&.25&12&.5"])
def test_the_decimal_columns_of_aastex(cells):
    head = r"\tablehead{n&\multicolumn{2}{c}{u}&\multicolumn{2}{c}{v}}"
    text = rf"\begin{{deluxetable}}{{rDD}}{head}\startdata {cells}\enddata\end{{deluxetable}}"
    table = table_from_bytes(text.encode(), "t")
    assert (table.header, table.rows) == (["n", "u", "v"], [["1", "0.25", "12.5"]])


def test_results_under_a_rule_are_no_header():
    head = r"\multirow{3}{*}{No}&\multicolumn{3}{c}{Test}|&MAE&RMSE&R|\hline "
    assert len(read(head + "&2.77&3.52&1.25|1&5.97&7.97&2.25|&5.03&7.26&3.25").rows) == 3


def test_a_gap_among_results_is_not_filled_from_above():
    printed = "k,PIP,Coef|a,0.68,1.16 (0.14)|b,0.20,2.01 (0.05)|c,0.27,3.03 (0.10)|,,4.5 (0.2)"
    checks = compare(printed, "v,pip,m,sd|a,0.68,1.16,0.14|b,0.20,2.01,0.05|c,0.27,3.03,0.90")
    assert tally(checks) == {"match": 8, "mismatch": 1, "unchecked": 2}


def test_a_row_of_units_does_not_repeat_the_unit():
    assert read("n&u (mm)|&mm|1&1.23").header == ["n", "u (mm)"]


@pytest.mark.parametrize(
    ("cell", "others"),
    [
        ("1.234(56)", {"±": "0.056"}),
        ("(1.2 ± 0.1)×10^{5}", {"±": "0.1×10^{5}"}),
        ("1.2×10^{-3} (2.01)", {"±": "2.01"}),
        ("1.09, 2.16", {"low": "1.09", "high": "2.16"}),
        ("14<f< 60", {"low": "14", "high": "60"}),
        ("3.2(2.5,0.7), 13.6", {"first": "3.2", "second": "2.5", "third": "0.7", "fourth": "13.6"}),
        ("7.3 + 8.5", {"first": "7.3", "second": "8.5"}),
    ],
)
def test_the_further_numbers_of_a_cell(cell, others):
    assert {prefix: number for prefix, number in parts(cell).items() if prefix} == others
