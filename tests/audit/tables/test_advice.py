"""The options that a refusal or a note shows, pasted as they are. The numbers are made up."""

import shlex
from collections import Counter

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.advice import LEAD
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.renames import parse_renames
from corrigenda.documents.tables import table_from_bytes


def compare(printed, computed, options=""):
    words = shlex.split(options)
    given = list(zip(words[::2], words[1::2], strict=True))
    renames = parse_renames(*([v for k, v in given if k == kind] for kind in ("--column", "--row")))
    tables = (table_from_bytes(t.replace("|", "\n").encode(), "t") for t in (printed, computed))
    return list(compare_tables(*tables, renames=renames))


def said(printed, computed):
    try:
        return "\n".join(check.note for check in compare(printed, computed))
    except InputError as error:
        return str(error)


def followed(printed, computed):
    options = said(printed, computed).partition(LEAD)[2].splitlines()[0]
    return Counter(c.verdict for c in compare(printed, computed, options) if c.printed)


MATRIX = "1.234 5.678 9.1|2.345 6.789 9.2|3.456 7.891 9.3|4.567 8.912 9.4"
UNPAIRED = {
    "rows of a matrix, by their numbers": ("Mode,a,b|1,1.23,5.68|4,4.57,8.91", MATRIX, 4),
    "the first of two rows with one key": (
        "x,y|0.25,0.061|0.50,0.072",
        "0.25 0.0612|0.50 0.0718|0.75 0.044|0.50 -0.031|0.25 -0.027",
        2,
    ),
    "rows with other names, in another order": (
        "Case,u,v|Base,1.11,2.22|Stiff,3.33,4.44|Soft,5.55,6.66",
        "case,u,v|k3,5.551,6.661|k9,0.5,0.7|Base,1.111,2.221|k2,3.331,4.441",
        6,
    ),
    "two numbers to a cell": (
        "Method,Fit|A,0.91/0.82|B,0.73/0.64",
        "method,t,train,test|A,5.5,0.912,0.821|B,6.5,0.731,0.644",
        4,
    ),
}


@pytest.mark.parametrize(("printed", "computed", "cells"), UNPAIRED.values(), ids=UNPAIRED)
def test_the_advice_pairs_every_printed_cell(printed, computed, cells):
    assert followed(printed, computed) == {"match": cells}


def test_a_slip_is_reported_once_the_advice_is_followed():
    printed = "Mode,a,b|1,1.23,5.68|2,2.35,6.79|4,4.57,8.19"
    assert followed(printed, MATRIX) == {"match": 5, "mismatch": 1}


@pytest.mark.parametrize(
    "printed",
    ["n,u,v,Sag|1,5.68,1.23,7.7|2,6.79,2.35,8.8", "n,u,v,Sag|2,1.23,5.68,7.7|1,2.35,6.79,8.8"],
    ids=["columns", "rows"],
)
def test_no_advice_undoes_a_swap_under_the_same_names(printed):
    computed = "n,u,v,p,q|1,1.23,5.68,0.1,7.7|2,2.35,6.79,0.2,8.8"
    message = said(printed, computed)
    assert not any(option in message for option in ("--row", "u=v", "v=u"))
    assert any(check.verdict == "mismatch" for check in compare(printed, computed))


def test_numbers_that_fit_anywhere_give_no_advice():
    assert LEAD not in said("p,Cover|0.5,1.0|0.7,1.0", "1.0 1.0 1.0|1.0 1.0 1.0|1.0 1.0 1.0")


def test_a_column_that_agrees_with_none_is_shown_the_spare_ones():
    message = said("n,u,Sag|1,1.5,3.3|2,2.5,4.4", "n,u,p,q|1,1.5,7.1,8.1|2,2.5,7.2,8.2")
    assert "If it is one of 'p', 'q': --column Sag=NAME" in message


def test_vectors_that_were_saved_as_rows():
    checks = compare("Step,Error|1,0.52|2,0.31|4,0.11", "1 2 3 4 5|0.521 0.312 0.2 0.109 0.05")
    assert [check.verdict for check in checks if check.printed] == ["match"] * 3


def test_a_column_of_words_is_not_like_one_of_numbers():
    checks = compare("Loadcase name,Ratio|Wind,1.5|Snow,2.5", "kind,load|Wind,1.51|Snow,2.52")
    assert [check.verdict for check in checks] == ["match"] * 2


def test_a_printed_count_may_be_the_number_of_the_computed_row():
    printed, computed = "Bin,Energy|1,9.12|2,7.35|4,3.57", "9.123|7.346|5.5|3.571|5.5|7.346"
    assert "--column 'Bin=#row'" in said(printed, computed)
    assert followed(printed, computed) == {"match": 3}


HABITS = {
    "Tecplot": (
        "x,p|0.5,2.35|1,3.46",
        'VARIABLES = "X" "U" "P"|ZONE I=2|0.5 7.1 2.346|1 7.2 3.457',
    ),
    "padding tabs": ("r,n|1,2.35|2,3.46", "r\tm\tn|1\t\t7\t2.346|2\t\t\t8\t\t3.457"),
    "accents": ("Town,u|Malmö,2.35|Århus,3.46|Oslo,", "town,u|arhus,3.457|bern,1|malmo,2.346"),
    "ends below and above": ("n,u|1,2.35_{2.1}^{2.6}|2,3.46_{3.2}^{3.9}", "n,u|1,2.346|2,3.457"),
}


@pytest.mark.parametrize(("printed", "computed"), HABITS.values(), ids=HABITS)
def test_habits_that_need_no_advice(printed, computed):
    matched = [check.printed for check in compare(printed, computed) if check.verdict == "match"]
    assert matched == ["2.35", "3.46"]


def test_an_empty_cell_between_tabs_is_no_padding():
    table = table_from_bytes(b"r\tm\tn\n1\t\t2.5\n2\t7.5\t\n", "t")
    assert table.rows == [["1", "", "2.5"], ["2", "7.5", ""]]
