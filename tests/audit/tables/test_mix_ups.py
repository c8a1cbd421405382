"""A paper that prints another of the solver's columns or rows. The numbers are made up."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.documents.tables import table_from_bytes


def judged(*texts):
    tables = (table_from_bytes(text.replace("|", "\n").encode(), "t") for text in texts)
    try:
        return [check.verdict for check in compare_tables(*tables) if check.verdict != "unchecked"]
    except InputError:
        return []


NORMS = "n,a,b|4,0.521,0.831|8,0.131,0.421|16,0.0331,0.211"
# Each has the numbers of a column or of rows that it may not mean.
MIXED_UP = {
    "a column under unlike names": ("n,Error|4,0.83|8,0.42|16,0.21", NORMS),
    "a column without names": ("n,Error|4,0.52|8,0.13|16,0.033", NORMS[6:].replace(",", " ")),
    "a column whose name fits no better": (
        "n,Stress|4,0.83|8,0.42|16,0.21",
        NORMS.replace("a,b", "stress_top,stress_web"),
    ),
    "rows under unlike labels": (
        "Support,u,v|Pinned,3.33,4.44|Clamped,7.77,8.88",
        "bc,u,v|k1,1.111,2.221|k2,3.331,4.441|k3,5.551,6.661|k4,7.771,8.881",
    ),
    "the rows of another setting": (
        "n,Sag at ν = 0.3|1,3.23|2,4.35|3,4.85",
        "nu,n,w|0.2,1,3.234|0.2,2,4.345|0.2,3,4.845|0.3,1,5.678|0.3,2,6.789|0.3,3,7.789",
    ),
}


@pytest.mark.parametrize(("printed", "computed"), MIXED_UP.values(), ids=MIXED_UP)
def test_numbers_alone_do_not_choose_among_lines_of_one_size(printed, computed):
    assert judged(printed, computed) == []


def test_a_result_is_meant_rather_than_its_spread():
    printed = "n,Time|4,0.52|8,0.13|16,0.033"
    assert judged(printed, NORMS.replace("a,b", "time_avg,time_sd")) == ["match"] * 3
    assert judged(printed, NORMS.replace("a,b", "time_sd,time_avg")) == []
