"""The options that a refusal or a note shows, pasted as they are. The numbers are made up."""

import random
import re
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
    "rows with other names, in another order": (
        "Case,u,v|Base,1.11,2.22|Stiff,3.33,4.44|Soft,5.55,6.66",
        "case,u,v|k3,5.551,6.661|k9,0.5,0.7|Base,1.111,2.221|k2,3.331,4.441",
        6,
    ),
    "columns of a matrix, in another order": ("Mode,a,b|1,5.68,1.23|4,8.91,4.57", MATRIX, 4),
    "one result to a row, in another order": (
        "n,Dry,Wet|1,1.23,5.68|2,2.35,6.79",
        "run,n,w|q,1,5.678|q,2,6.789|z,1,1.234|z,2,2.345",
        4,
    ),
    "a name with an equals sign": ("n,φ=0,φ=1|1,5.68,1.23|2,6.79,2.35", MATRIX, 4),
}


@pytest.mark.parametrize(("printed", "computed", "cells"), UNPAIRED.values(), ids=UNPAIRED)
def test_the_advice_pairs_every_printed_cell(printed, computed, cells):
    assert followed(printed, computed) == {"match": cells}


def test_a_slip_is_reported_once_the_advice_is_followed():
    printed = "Mode,a,b|1,5.68,1.23|2,6.79,2.35|4,8.19,4.57"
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


OPTIONS = re.compile(r"""(?:--(?:column|row) (?:'[^']*'|"'"|[^\s'])+ ?)+""")


def spoiled(rng):
    """Two tables with some numbers in common, and names and keys that may repeat or differ."""
    numbers = [[f"{rng.uniform(1, 9):.2f}" for _ in range(3)] for _ in range(3)]
    tables = []
    for _ in range(2):
        columns = rng.sample(range(3), rng.randint(1, 3))
        names = [rng.choice(["u", "v", "Sag", "a=b", "it's", "#2"]) for _ in columns]
        lines = [[rng.choice(["n", "case", ""]), *names]]
        for i in rng.sample(range(3), rng.randint(1, 3)):
            cells = [numbers[i][j] if rng.random() < 0.8 else "0.55" for j in columns]
            lines.append([rng.choice([str(i), "1", "a b", f"N={i}"]), *cells])
        tables.append("|".join(map(",".join, lines)))
    return tables


def test_all_options_that_are_shown_can_be_pasted():
    rng, pasted = random.Random(7), 0
    for _ in range(60):
        printed, computed = spoiled(rng)
        for shown in OPTIONS.findall(said(printed, computed)):
            if "=" in shown and "=NAME" not in shown:
                assert any(c.printed and c.computed for c in compare(printed, computed, shown))
                pasted += 1
    assert pasted > 20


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
