"""Habits of real tables and solvers, in made-up numbers. Printed ones are rounded by eye."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.compound import parts
from corrigenda.audit.tables.readers.number_formats import shown
from corrigenda.documents.tables import table_from_bytes


def read(text):
    if "&" in text:
        text = rf"\begin{{tabular}}{{llllll}}{text}\end{{tabular}}".replace("|", r"\\|")
    return table_from_bytes(text.replace("|", "\n").encode(), "t")


def compare(printed, computed):
    return list(compare_tables(read(printed), read(computed)))


def having(verdict, checks):
    return [check for check in checks if check.verdict == verdict]


# Printed, computed, and the cells that match. Each printed table has 7.25 once.
WHOLE = {
    "a few rows of many, under another name": (
        "No.,f|1,1.11|2,2.22|3,3.33|4,7.25|5,5.55|6,6.66|7,7.77|8,8.88",
        "index,f|1,1.112|2,2.221|4,7.251",
        3,
    ),
    "a key in the second column": (
        "Part,Item,Gap,Load|Deck,11,1.5,2.5|,12,3.5,4.5|Pier,13,5.5,7.25",
        "id,gap,load|11,1.5,2.5|12,3.5,4.5|13,5.5,7.251",
        6,
    ),
    "a group's name on its first row only": (
        "Part,Item,Gap|Deck,1,1.5|,2,3.5|Pier,3,5.5|,4,7.25|,5,8.5|,6,9.5|,7,9.9",
        "part,no,gap|Deck,1,1.5|Deck,2,3.5|Pier,4,7.251",
        3,
    ),
    "three keys, and some of the rows": (
        "p,q,Mesh,e|2,2,tri,1.5|2,2,quad,2.5|3,2,tri,3.5|3,2,quad,4.5|3,4,tri,5.5|3,4,quad,7.25",
        "p,q,mesh,e|2,2,tri,1.5|2,2,quad,2.5|3,4,quad,7.251",
        3,
    ),
    "errors in columns of their own": (
        "n,Drag,Lift|1,1.50 ± 0.02,7.25 ± 0.03|2,2.50 ± 0.04,3.50 ± 0.05",
        "n,drag,drag_std,lift,lift_std|1,1.5,0.021,7.251,0.031|2,2.5,0.041,3.5,0.051",
        8,
    ),
    "two results to a cell": (
        "n,Time,Fit|1,12,0.91/7.25|2,14,0.93/0.84|3,17,0.95/0.86",
        "n,time,train,test|1,12,0.911,7.251|2,14,0.931,0.841|3,17,0.951,0.861",
        9,
    ),
    "the ends of an interval": (
        "n,Mean,CI,Max|1,7.1,6.95–7.25,9|2,3.1,2.85–3.35,5",
        "n,mean,ci_low,ci_high|1,7.1,6.951,7.251|2,3.1,2.851,3.351",
        6,
    ),
    "a list in two columns": (
        "1.125 4.625|2.375 7.25|3.875 9.125",
        "root|1.125|2.375|3.875|4.625|7.251|9.125",
        6,
    ),
    "initials and plurals": (
        "n,Degrees of freedom,Newton iterations,Wall time|1,40,3,7.25|2,160,4,9.5",
        "n,time,newton_iters,residual,dof|1,7.251,3,1e-9,40|2,9.5,4,1e-9,160",
        6,
    ),
    "a rate after each error": (
        "n,L2 error,rate,H1 error,rate|8,1.5,-,7.25,-|16,0.35,2.10,3.5,1.05",
        "n,h,l2,h1,l2_rate,h1_rate|8,0.125,1.5,7.251,,|16,0.0625,0.35,3.5,2.1,1.05",
        6,
    ),
    "a moved column, and one left over": (
        "h,y,Quotient,Steps|1,1.5,7.25,2|0.5,2.5,3.5,4|0.25,4.5,5.5,8",
        "h,steps,y,ratio|1,2,1.5,7.251|0.5,4,2.5,3.5|0.25,8,4.5,5.5",
        9,
    ),
    "printed with one result to a row": (
        "p,N,error|1,8,1.5|,16,2.5|2,8,3.5|,16,7.25",
        "n,err_p1,err_p2|8,1.5,3.5|16,2.5,7.251",
        4,
    ),
    "errors under their estimates": (
        "Term,A,B|Age,0.15,7.25|,(0.01),(0.02)|Wage,1.5,2.5|,(0.3),(0.4)",
        "term,a,a_se,b,b_se|age,0.15,0.01,7.251,0.02|wage,1.5,0.3,2.5,0.4",
        8,
    ),
    "panels with several settings": (
        "e,u,v|N = 2; M = 3,,|1,1.5,2.5|2,3.5,4.5|N = 3; M = 2,,|1,5.5,6.5|2,7.25,8.5",
        "N,M,e,u,v|3,2,1,5.5,6.5|3,2,2,7.251,8.5|2,3,1,1.5,2.5|2,3,2,3.5,4.5",
        8,
    ),
    "the first panel's title above the header": (
        r"\multicolumn{2}{c}{N = 2}|e&u|1&1.5|2&3.5|\multicolumn{2}{c}{N = 3}|1&5.5|2&7.25",
        "N,e,u|2,1,1.5|2,2,3.5|3,1,5.5|3,2,7.251",
        4,
    ),
    "powers of ten, and no header": (
        r"1&$2.5\times10^{-3}$&$4.5\times10^{-3}$&$3.5\times10^{-2}$|2&7.25&4.5&5.5",
        "n,u,v,w|1,0.0025,0.0045,0.035|2,7.251,4.5,5.5",
        6,
    ),
    "results do not join a key that needs none": (
        "Job,Best,Found|J1,10,11|J2,12,12|Mean,11,11.5|J3,12,7.25|J4,16,11|Mean,14,9",
        "job,optimum,result|J1,10,11|J2,12,12|J3,12,7.251",
        6,
    ),
    "a Greek letter as a program spells it": (
        "Node,σ_yy,σ_xy|1,1.5,7.25|2,2.5,3.5",
        "node,sxx,syy,szz,sxy|1,9,1.5,8,7.251|2,9,2.5,8,3.5",
        4,
    ),
    "counts out of a total, and footnotes after errors": (
        "n,Solved,T,u|1,27/40,350 ± 16^{1},7.25|2,31/40,603 ± 14^{2},1.5",
        "n,solved,T,u|1,27,350,7.251|2,31,603,1.5",
        6,
    ),
    "a label over two columns": (
        r"Mesh&\multicolumn{2}{c}{Coarse}&\multicolumn{2}{c}{Fine}|\hline "
        r"Limiter&\multicolumn{2}{c}{none}&\multicolumn{2}{c}{none}|\hline "
        r"Flux&Roe&HLL&Roe&HLL|\hline Drag&1.5&2.5&3.5&7.25|\hline Lift&5.5&6.5&8.5&9.5|\hline",
        "mesh,limiter,flux,drag,lift|coarse,none,roe,1.5,5.5|fine,none,hll,7.251,9.5",
        4,
    ),
}


@pytest.mark.parametrize(("printed", "computed", "count"), WHOLE.values(), ids=WHOLE)
def test_it_pairs_whole_and_a_slip_is_found(printed, computed, count):
    checks = compare(printed, computed)
    assert (len(having("match", checks)), having("mismatch", checks)) == (count, [])
    [slip] = having("mismatch", compare(printed.replace("7.25", "7.95"), computed))
    assert (slip.printed, slip.computed) == ("7.95", "7.251")


def test_a_split_cell_keeps_its_uncertainty_and_its_place():
    checks = compare("n,u|1,1.50 ± 0.05|2,2.50 ± 0.04", "n,u,u_err|1,1.53,0.05|2,2.5,0.04")
    assert [(c.column, c.verdict, c.cell) for c in checks[:2]] == [
        ("u", "near", (0, 1)),
        ("± u", "match", (0, 1)),
    ]


@pytest.mark.parametrize("cell", ["1e-3", "1e+3", "2×10^{-3}", "-4.5", "1,234"])
def test_what_is_one_number_is_not_split(cell):
    assert parts(cell) == {"": cell}


def test_small_whole_results_are_not_taken_for_keys():
    printed = "Lot,Bolts,Nuts,Pins|7,2,5,1|8,1,6,1|9,2,4,3"
    with pytest.raises(InputError):
        compare(printed, "batch,nuts,pins|1,5,1|2,6,1")


def test_a_value_that_another_row_has_too_is_still_a_slip():
    printed = "Scheme,a,b,c|Upwind scheme,1.5,2.5,3.5|Central scheme,4.5,5.5,3.5"
    [slip] = having("mismatch", compare(printed, "s,a,b,c|upwind,1.5,2.5,3.5|central,4.5,5.5,6.5"))
    assert (slip.row, slip.column) == ("Central scheme", "c")


def test_a_guess_is_taken_back_if_another_printed_row_fits():
    printed = "Case,a,b,c|Base,1,2,3|Wall fine,4.5,5.5,6.5|Refined,4.5,5.5,7.5"
    checks = compare(printed, "case,a,b,c|Base,1,2,3|fine,4.5,5.5,7.5")
    assert not having("mismatch", checks)


@pytest.mark.parametrize("cell", [r"\best{2.35}", "≈ 2.35"])
@pytest.mark.parametrize(("value", "verdict"), [("2.351", "match"), ("2.951", "unchecked")])
def test_a_number_in_unknown_marks_can_match_but_is_never_accused(cell, value, verdict):
    checks = compare(f"n&u|1&1.5|2&{cell}", f"n,u|1,1.5|2,{value}")
    assert [check.verdict for check in checks] == ["match", verdict]


@pytest.mark.parametrize(("value", "number"), [(1, "1.5"), (2, "2.5")])
def test_a_counter_of_the_author_chooses_the_table(value, number):
    one, other = (rf"\begin{{tabular}}{{ll}}n&u\\1&{u}\end{{tabular}}" for u in ("1.5", "2.5"))
    text = rf"\newcount\draft \draft={value} \ifnum\draft=1 {one}\else {other}\fi"
    assert table_from_bytes(text.encode(), "t").rows == [["1", number]]


def test_a_spreadsheet_does_not_show_the_noise_of_a_difference():
    assert shown(57.31 - 56.98, "General", False) == "0.33"
    assert shown(0.123456789012, "General", False) == "0.123456789012"


# The labels are those that the first release gave, which recorded findings hold.
RELEASED = {
    "an unnamed column under a span": (
        r"n&\multicolumn{2}{c}{Gap}&Load|1&1.5&2.5&3.5|2&4.5&5.5&6.5",
        "n,Gap,,Load|1,1.5,2.5,3.5|2,4.5,5.5,6.5",
        {(row, column) for row in "12" for column in ("Gap", "", "Load")},
    ),
    "settings above the header": (
        "Span&\\multicolumn{2}{l}{L = 4 m}|\nSteel&\\multicolumn{2}{l}{grade B}|\n"
        "Case&u&v|A&1.5&2.5|B&3.5&4.5",
        "Case,u,v|A,1.5,2.5|B,3.5,4.5",
        {(row, column) for row in "AB" for column in "uv"},
    ),
    "a key on two lines": (
        r"Case&u&v|Plain&1.5&2.5|Ribbed&\multirow{2}{*}{3.5}&\multirow{2}{*}{4.5}|plate",
        "Case,u,v|Plain,1.5,2.5|Ribbed,3.5,4.5",
        {(row, column) for row in ("Plain", "Ribbed") for column in "uv"},
    ),
}


@pytest.mark.parametrize(("printed", "computed", "labels"), RELEASED.values(), ids=RELEASED)
def test_cells_keep_the_labels_of_the_first_release(printed, computed, labels):
    assert {(c.row, c.column) for c in having("match", compare(printed, computed))} == labels
