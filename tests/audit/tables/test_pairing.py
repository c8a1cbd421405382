"""Printed values are the computed ones, rounded by eye, unless a test says otherwise."""

import shlex
from collections import Counter

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.pairing import parse_renames
from corrigenda.audit.tables.readers import parse_table

UV = "n,u,v|1,1.2341,5.6782|2,2.3452,6.7893|3,3.4563,7.8914"


def read(text, source):
    return parse_table(text.replace("|", "\n").encode(), source)


def compare(printed, computed, options="", keys=()):
    words = shlex.split(options)
    given = list(zip(words[::2], words[1::2], strict=True))
    renames = parse_renames(*([v for o, v in given if o == kind] for kind in ("--column", "--row")))
    return list(compare_tables(read(printed, "p"), read(computed, "c"), keys, renames=renames))


def tally(checks):
    return Counter(check.verdict for check in checks)


def refusal(printed, computed, options=""):
    with pytest.raises(InputError) as caught:
        compare(printed, computed, options)
    return str(caught.value)


WHOLE = {
    "words in another order": (
        "n,odd λ,even λ|1,1.23,5.68",
        "n,lambda_even,lambda_odd|1,5.678,1.234",
        2,
    ),
    "abbreviations": ("n,Frequency,Damping|1,1.23,5.68", "n,damp,freq|1,5.678,1.234", 2),
    "other names": ("n,Sag,Twist|1,1.23,5.68|2,2.35,6.79|3,3.46,7.89", UV, 6),
    "another name for the key": ("Mode,u|3,3.46|1,1.23", "id,u|1,1.2341|3,3.4563", 2),
    "a data frame's index": ("Mode,u|1,1.23|2,2.35", ",n,u|0,1,1.2341|1,2,2.3452", 2),
    "no computed header": ("n,u,v|2,2.35,6.79|1,1.23,5.68", "1 1.2341 5.6782|2 2.3452 6.7893", 4),
    "no computed keys": ("case,u|pinned,1.23|fixed,2.35", "1.2341|2.3452", 2),
    "no printed header": ("Mass,1.23|Length,2.35", "name,value|length,2.3452|mass,1.2341", 2),
    "no header at all": ("0,1.23|1,2.35", "0 1.2341|1 2.3452", 2),
    "one row without a key": ("a,b,c|1.23,2.35,3.46", "a,b,c|1.2341,2.3452,3.4563", 3),
    "keys in other words": (
        "case,u|Simply supported,1.23|Built in,2.35",
        "case,u|ss,1.234|cc,2.345",
        2,
    ),
    "meshes as keys": ("mesh,u|8×8,1.23|16×16,2.35", "mesh,u|16,2.3452|8,1.2341", 2),
    "powers as keys": ("h,u|2^{-2},1.23|2^{-3},2.35", "h,u|0.125,2.3452|0.25,1.2341", 2),
    "keys in another unit": ("x (mm),u|1,1.23|1000,2.35", "x (m),u|1,2.3452|0.001,1.2341", 2),
    "two keys, not named": (
        "p,n,u|1,4,1.23|,8,2.35|2,4,3.46",
        "p,n,u|2,4,3.4563|1,8,2.3452|1,4,1.2341",
        3,
    ),
    "two keys in one": (
        "run,u|fine Q1,1.23|fine Q2,2.35",
        "mesh,el,u|fine,Q2,2.345|fine,Q1,1.234",
        2,
    ),
    "counts that are results": (
        "k,count,u|a,64,1.23|a,12,2.35",
        "k,count,u|a,64,1.234|a,12,2.345",
        4,
    ),
    "a key twice on both sides": ("x,u|0,1.23|5,2.35|0,3.46", "x,u|0,1.234|5,2.345|0,3.456", 3),
    "transposed": ("n,1,2,3|u,1.23,2.35,3.46|v,5.68,6.79,7.89", UV, 6),
    "transposed, with a unit": ("n,1,2|u (mm),1230,2350", "n,u (m)|1,1.2301|2,2.3501", 2),
    "blocks": ("n,u,v,n,u,v|1,1.23,5.68,3,3.46,7.89|2,2.35,6.79,,,", UV, 6),
    "continued below": ("n,u|1,1.23|2,2.35|3,3.46|n,v|1,5.68|2,6.79|3,7.89", UV, 6),
    "transposed and continued": ("n,1,2|u,1.23,2.35|v,5.68,6.79|n,3|u,3.46|v,7.89", UV, 6),
    "panels": (
        "n,u|Panel A: Re = 100|1,1.23|2,2.35|Panel B: Re = 400|1,3.46",
        "Re,n,u|400,1,3.4563|100,1,1.2341|100,2,2.3452",
        3,
    ),
    "panels with a header each": (
        "Coarse|n,u|1,1.23|Fine|n,u|1,2.35",
        "mesh,n,u|fine,1,2.3452|coarse,1,1.2341",
        2,
    ),
    "panels titled in the corner": (
        "β=5,u,v|FEM,1.23,5.68|β=9,u,v|FEM,2.35,6.79",
        "beta,method,u,v|9,fem,2.3452,6.7893|5,fem,1.2341,5.6782",
        4,
    ),
    "one computed result to a row": (
        "n,ν = 0.1,ν = 0.3|1,1.23,5.68|2,2.35,6.79",
        "nu,n,w|0.3,1,5.6782|0.3,2,6.7893|0.1,1,1.2341|0.1,2,2.3452",
        4,
    ),
    "groups from a computed column": (
        "n,P1,,P2,|,error,rate,error,rate|4,1.23,1.9,5.68,2.9|8,2.35,2.0,6.79,3.0",
        "n,el,rate,error|4,P1,1.91,1.234|4,P2,2.93,5.678|8,P1,1.98,2.345|8,P2,3.01,6.789",
        8,
    ),
}


@pytest.mark.parametrize("kind", WHOLE)
def test_every_cell_finds_its_own(kind):
    printed, computed, cells = WHOLE[kind]
    assert tally(compare(printed, computed)) == {"match": cells}


def test_a_slip_under_a_guess_is_found_and_the_guess_is_stated():
    checks = compare("n,Sag,Twist|1,1.23,5.68|2,2.53,6.79|3,3.46,7.89", UV)
    [slip] = [check for check in checks if check.verdict != "match"]
    assert (slip.row, slip.column, slip.verdict) == ("2", "Sag", "mismatch")
    assert "'u' by order" in slip.note


def test_swapped_columns_with_their_names_are_mismatches():
    assert tally(compare("n,u,v|1,5.68,1.23|2,6.79,2.35|3,7.89,3.46", UV)) == {"mismatch": 6}


def test_swapped_columns_without_their_names_are_neither_passed_nor_accused():
    printed = "n,Sag,Twist|1,5.68,1.23|2,6.79,2.35|3,7.89,3.46"
    message = refusal(printed, UV)
    advice = message.split("\n")[0].rpartition("): ")[2]
    assert advice == "--column Sag=u --column Twist=v"
    assert tally(compare(printed, UV, advice)) == {"mismatch": 6}
    assert tally(compare(printed, UV, "--column Sag=v --column Twist=u")) == {"match": 6}


def test_one_doubtful_column_leaves_the_others_checked():
    printed = "n,u,Twist|1,1.23,0.11|2,2.35,0.22|3,3.46,0.33"
    checks = compare(printed, UV)
    assert tally(checks) == {"match": 3, "unchecked": 6}
    assert checks[1].note.endswith("--column Twist=v")
    assert tally(compare(printed, UV, "--column Twist=v"))["mismatch"] == 3
    assert "may be" not in compare(printed, UV, "--column Twist=")[1].note


def test_columns_that_mostly_agree_are_not_accused_of_each_others_values():
    printed = "n,A,B,w|1,1.23,1.23,9.1|2,2.35,2.35,9.2|3,3.46,3.71,9.3"
    computed = "n,x,y,w|1,1.2341,1.2342,9.1|2,2.3452,2.3453,9.2|3,3.7123,3.4563,9.3"
    assert tally(compare(printed, computed)).keys() == {"match", "unchecked"}


def test_a_doubtful_row_is_not_accused():
    printed, computed = "by,u,v|FEM,1.23,5.68|Lamb,9.11,9.22", "by,u,v|FEM,1.234,5.678|new,2.3,6.7"
    checks = compare(printed, computed)
    assert tally(checks) == {"match": 2, "unchecked": 4}
    assert checks[2].note.endswith("--row Lamb=new")


def test_rows_in_another_order_are_a_doubt_until_confirmed():
    printed, computed = "case,u|a,1.23|b,2.35|c,3.46", "3.4563|1.2341|2.3452"
    advice = refusal(printed, computed).split("\n")[0].rpartition("): ")[2]
    assert tally(compare(printed, computed, advice)) == {"mismatch": 3}
    options = "--row a=#2 --row b=#3 --row '#3=#1'"
    assert tally(compare(printed, computed, options)) == {"match": 3}


def test_order_is_not_used_where_it_is_ambiguous():
    message = refusal("n,Sag|1,5.86|2,6.97|3,7.98", UV)
    assert "no column in common" in message
    assert "p was read as 3 rows:\n  n | Sag\n  1 | 5.86" in message
    assert "--column Sag=NAME" in message


def test_the_advice_for_a_repeated_key_names_rows_that_both_tables_have():
    printed, computed = "n,u,v|1.0,1.32,5.86", "n,mesh,u,v|1,a,9.1,9.2|1,b,1.23,5.68"
    message = refusal(printed, computed)
    assert "the key '1' is repeated" in message
    advice = message.partition("as in ")[2].splitlines()[0]
    assert advice == "--row '1.0=1 #2'"
    assert tally(compare(printed, computed, advice))["mismatch"] == 2


def test_the_advice_on_rows_and_key_columns_works():
    for printed, computed in [("x,u|7,1.23", UV.replace("n,", "x,")), ("x,u|7,1.23|9,8.8", UV)]:
        advice = "--row " + refusal(printed, computed).partition("--row ")[2].splitlines()[0]
        assert tally(compare(printed, computed, advice))["match"] == 1


def test_an_ambiguous_key_among_sound_ones_is_unchecked():
    checks = compare("n,u|1,1.23|2,2.35|3,3.64", "n,u|1,1.2341|2,2.3452|3,3.4563|3,8.8")
    assert [check.verdict for check in checks[:3]] == ["match", "match", "unchecked"]
    assert "Several rows" in checks[2].note


def test_mapping_by_position_and_with_equals_signs():
    computed = "0 9 1.2341 1|0 9 2.3452 2"
    assert (
        tally(compare("n,u|1,1.23|2,2.35", computed, "--column n=#4 --column u=#3"))["match"] == 2
    )
    checks = compare("n,φ=0|1,1.23", "n,a=1,a=2|1,7,1.2341", "--column φ=0=a=2")
    assert checks[0].verdict == "match"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--column w=u", "the printed table has no column 'w'. It has 'n', 'a', 'b'"),
        ("--column a=#9", "the computed table has no column '#9'"),
        ("--column a=u --column b=u", "paired twice"),
        ("--column a=u --column a=v", "pairs 'a' twice"),
        ("--row 5=1", "the printed table has no row '5'"),
        ("--row '#=#'", "2 printed and 3 computed"),
        ("--row 1", "takes PRINTED=COMPUTED"),
    ],
)
def test_a_wrong_mapping_is_refused(options, message):
    assert message in refusal("n,a,b|1,1.23,5.68|2,2.35,6.79", UV, options)


def test_a_moved_cell_is_found_where_it_is_printed():
    checks = compare("n,1,2,3|u,1.23,2.35,3.46|v,5.68,6.97,7.89", UV)
    [slip] = [check for check in checks if check.verdict == "mismatch"]
    assert (slip.row, slip.column, slip.cell, slip.source) == ("2", "v", (1, 2), "p:3")


def test_keys_may_go_by_their_computed_names():
    printed, computed, cells = WHOLE["panels"]
    assert tally(compare(printed, computed, keys=["Re", "n"])) == {"match": cells}


@pytest.mark.parametrize(
    ("printed", "computed", "name"),
    [
        ("case,u|,mm|A,1.23", "case,u_mm|A,1.234", "u mm"),
        ("case,u|,mm|A,1.23", "case,u|,mm|A,1.234", "u mm"),
        ("x,u|s,mm|1,1.23", "x,u|1,1.234", "u"),
    ],
)
def test_a_column_keeps_the_name_that_recorded_findings_hold(printed, computed, name):
    assert [check.column for check in compare(printed, computed)] == [name]
