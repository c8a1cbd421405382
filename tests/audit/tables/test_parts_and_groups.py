"""Tables in several parts, and results in groups of rows. The numbers are made up."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.documents.tables import load_table, table_from_bytes


def read(text):
    return table_from_bytes(text.replace("|", "\n").encode(), "t")


def compare(printed, computed):
    return list(compare_tables(read(printed), read(computed)))


def printed_with(verdict, checks):
    return [check.printed for check in checks if check.verdict == verdict]


def test_an_unprinted_result_is_listed_though_it_equals_a_printed_one():
    computed = (
        "alloy,test,value|steel,sag,1.25|steel,twist,2.75|brass,sag,3.25|brass,twist,4.75|"
        "lead,sag,1.25|lead,twist,5.75"
    )
    checks = compare("test,steel,brass|sag,1.25,3.25|twist,2.75,4.75", computed)
    assert [check.computed for check in checks if not check.printed] == ["1.25", "5.75"]


ESTIMATES = (
    "term,kind,m1,m2,m3|load,b,1.521,2.631,3.741|load,se,0.111,0.221,0.331|"
    "span,b,4.851,5.961,7.251|span,se,0.441,0.551,0.661"
)


def test_errors_on_a_row_of_their_own_in_both_tables():
    printed = (
        ",Sag,Sag,Sag|Load,1.52,2.63,3.74|,(0.11),(0.22),(0.33)|"
        "Span,4.85,5.96,7.25|,(0.44),(0.55),(0.66)"
    )
    assert [check.verdict for check in compare(printed, ESTIMATES)] == ["match"] * 12
    slipped = compare(printed.replace("(0.55)", "(0.95)"), ESTIMATES)
    assert printed_with("mismatch", slipped) == ["0.95"]


def test_swapped_models_with_errors_below_do_not_pass():
    printed = (
        ",Sag,Sag,Sag|Load,1.52,3.74,2.63|,(0.11),(0.33),(0.22)|"
        "Span,4.85,7.25,5.96|,(0.44),(0.66),(0.55)"
    )
    assert not {"3.74", "7.25"} & set(printed_with("match", compare(printed, ESTIMATES)))


def test_an_uncertainty_is_not_paired_with_a_remark():
    checks = compare(
        "Part,Gap|Deck,1.5 ± 0.2|Pier,2.5 ± 0.3",
        "Part,Gap,Test|Deck,1.51 ± 0.21,Levene W = 4.25|Pier,2.51 ± 0.31,Levene W = 4.25",
    )
    assert [(c.column, c.verdict) for c in checks if c.printed] == [("Gap", "match")] * 2


def test_twin_columns_do_not_hide_the_advice_for_a_slip():
    sags = ["1.234", "2.345", "3.456", "4.567", "5.678", "7.251"]
    computed = "|".join(f"{n} {sag} {sag} {sag}" for n, sag in enumerate(sags, 1))
    printed = "n,Sag|1,1.23|2,2.35|3,3.46|4,4.57|5,5.68|6,9.95"
    with pytest.raises(InputError, match="add: --column 'Sag=#2'"):
        compare(printed, computed)


def test_names_in_a_comment_with_spaces_in_their_brackets():
    table = read("#A run.|#t log(peak load)[N] log(mean of sag)[m]|0.0 1.5 2.5|1.0 3.5 4.5")
    assert table.header == ["t", "log(peak load)[N]", "log(mean of sag)[m]"]


def test_coefficients_as_r_prints_them_with_a_reference_level():
    table = read(
        "Call: fit(y, data = beams)||Coefficients:|"
        "      Estimate Std. Error z value p value|"
        "oak   0.000000         NA      NA      NA|"
        "ash   0.512345   0.251234   2.039   0.041|"
        "elm   0.212345   0.351234   0.605   0.545"
    )
    assert table.header == ["", "Estimate", "Std. Error", "z value", "p value"]
    assert [row[0] for row in table.rows] == ["oak", "ash", "elm"]


def float_of(folder, *tabulars):
    body = "".join(rf"\begin{{tabular}}{{lll}}{rows}\end{{tabular}}" for rows in tabulars)
    text = rf"\begin{{table}}\caption{{Sag}}\label{{tab:sag}}{body}\end{{table}}"
    (folder / "p.tex").write_text(text.replace("|", "\\\\"))
    return load_table("p.tex#tab:sag", folder)


@pytest.mark.parametrize(
    ("second", "computed"),
    [
        (
            "Part&u&v|Deck&5.55&6.66|Pier&7.77&8.88",
            "run,part,u,v|a,Deck,1.11,2.22|a,Pier,3.33,4.44|b,Deck,5.55,6.66|b,Pier,7.77,8.88",
        ),
        (
            "Part&p&q|Deck&5.55&6.66|Pier&7.77&8.88",
            "part,u,v,p,q|Deck,1.11,2.22,5.55,6.66|Pier,3.33,4.44,7.77,8.88",
        ),
    ],
    ids=["panels", "cut in two"],
)
def test_a_label_names_all_the_tabulars_of_its_float(tmp_path, second, computed):
    table = float_of(tmp_path, "Part&u&v|Deck&1.11&2.22|Pier&3.33&4.44", second)
    assert [check.verdict for check in compare_tables(table, read(computed))] == ["match"] * 8


@pytest.mark.parametrize("second", ["Mode&f&g|1&5.5&6.6", "&Left&Right|n&p&q|2&5.5&6.6"])
def test_unlike_tabulars_of_one_float_must_be_named(tmp_path, second):
    with pytest.raises(InputError, match="fits several items"):
        float_of(tmp_path, "&Left&Right|n&u&v|1&1.1&2.2", second)
