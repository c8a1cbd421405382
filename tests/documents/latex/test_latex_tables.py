"""Tabulars as a reader sees them."""

import pytest

from corrigenda.documents.formats.latex import read_text


def table(source):
    [item] = [item for item in read_text(source, "t.tex").items if item.kind == "table"]
    return item


def tabular(columns, body, before=""):
    return rf"{before}\begin{{tabular}}{{{columns}}}{body}\end{{tabular}}"


def shown(source):
    return " / ".join("|".join(row) for row in table(source).grid.rows)


@pytest.mark.parametrize(
    ("columns", "body", "text"),
    [
        ("lr@{.}l", r"n&\multicolumn{2}{c}{u}\\A&1&99\\B&12&", "n|u / A|1.99 / B|12"),
        (r"r@{$\,\pm\,$}ll", r"1.2&0.1&x", "1.2 ± 0.1|x"),
        ("r@{}l", "1&.5", "1.5"),
        (r"r@{\quad}r@{\%}", "1&5", "1|5%"),
        (r"D{,}{.}{2}D{p}{\pm}{1}", "1,25&3p1", "1.25|3±1"),
        (r"*{2}{>{$}c<{$}}", r"x_1&\alpha", "x_{1}|α"),
        (r"l>{\setbox0=\hbox\bgroup}c<{\egroup}@{}l", "a&9&1", "a|1"),
        ("lcc", r"a&&1\\ [1ex] \\ [0,1]&&2", "a|1 / [0,1]|2"),
        ("ll", r"a&\begin{tabular}[c]{@{}c@{}}u\\(mm)\end{tabular}", "a|u (mm)"),
        (r">{\collectcell\f}l", "1.234", r"\collectcell\f1.234"),
        # As pdfLaTeX prints them with siunitx 3.2.0.
        ("S[table-format=1.2,table-auto-round]", r"3\\1.239*", "3.00 / 1.24*"),
        (
            "S[round-mode=places]",
            r"{1.234}\\\textbf{1.234}\\\bfseries 1.234$^a$\\\multicolumn{1}{c}{1.234}",
            "1.234 / 1.234 / 1.23^{a} / 1.234",
        ),
    ],
)
def test_columns(columns, body, text):
    assert shown(tabular(columns, body)) == text


def test_definitions_last_as_long_as_their_group():
    before = r"""\newcommand\best[1]{\textbf{#1}}\def\v{1.5}{\def\v{9}\sisetup{round-mode=places}}
        \let\old\v\renewcommand\v{2.5}\newcolumntype{R}[1]{S[round-mode=figures,round-precision=#1]}
        \def\sym#1{\ifmmode^{#1}\else\(^{#1}\)\fi}"""
    body = r"\best\old & \v\sym{**} & \num{1.234} & 1.234"
    assert shown(tabular("lllR{3}", body, before)) == "1.5|2.5^{**}|1.234|1.23"


def test_spans_rules_and_places():
    grid = table(
        tabular(
            "lll",
            r"""\toprule
            & \multicolumn{2}{c}{u} \\ \cmidrule(lr){2-3}
            \multirow{-2}{*}{n} & a & b \\ \cline{1-3}
            % 0 & 0 & 0 \\
            \multirow{3}{*}{1} & 2 & 3 \\
            4 & 5 & 6 \\ \bottomrule""",
        )
    ).grid
    assert grid.rows == [["n", "u", ""], ["", "a", "b"], ["1", "2", "3"], ["4", "5", "6"]]
    assert set(grid.spans) == {(0, 0, 2, 1), (0, 1, 1, 2)}
    assert grid.ruled == {0, 2}
    assert grid.places == ["t.tex:2", "t.tex:3", "t.tex:5", "t.tex:6"]


@pytest.mark.parametrize(
    "source",
    [
        "n & u \\\\\n1 & 2 \\\\\n",
        r"\begin{tabular}{ll} n & u \\ 1 & 2",
        r"$$\begin{array}{ll} n & u \\ 1 & 2 \end{array}$$",
        r"\begin{tabularx}{\linewidth}{XX} n & u \tabularnewline 1 & 2 \end{tabularx}",
        r"\begin{tblr}{colspec={Q[l]X},hlines} n & u \\ 1 & 2 \end{tblr}",
        r"""\begin{longtable}{ll}\caption{C}\\ n & u \\ \endfirsthead again & u \\ \endhead
            more & \\ \endfoot 1 & 2 \end{longtable}""",
        r"""\begin{deluxetable}{ll}\tablehead{\colhead{n} & \colhead{u}}
            \startdata 1 & 2 \enddata \tablecomments{3}\end{deluxetable}""",
        r"""\newenvironment{t}{\tabular{ll}}{\endtabular}\begin{t} n & u \\ 1 & 2 \end{t}""",
    ],
)
def test_the_kin_of_tabular(source):
    assert shown(source) == "n|u / 1|2"


def test_tabularray_types_the_cells_that_a_span_covers():
    source = r"\begin{tblr}{lll}\SetCell[c=2]{c} a & & b \\ 1 & 2 & 3\end{tblr}"
    assert shown(source) == "a||b / 1|2|3"


def test_aastex_takes_its_own_number_after_the_caption():
    source = r"\begin{deluxetable}{l}\tablecaption{C}\tablenum{7}\startdata 1\enddata"
    assert table(source + r"\end{deluxetable}").number == "7"


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (r"\pgfplotstabletypeset{a.dat}", "pgfplotstabletypeset"),
        (tabular("l", r"a\\\csvreader{a.csv}{}{\b}"), "csvreader"),
        (tabular("l", r"a\\\input{rows}"), "rows is not in"),
        (tabular("ll", r"a&\textbf{5%}" + "\n"), "braces"),
        (tabular("*{99999}{l}", "a"), "limit"),
        (r"\includegraphics{t.png}", "picture"),
    ],
)
def test_what_cannot_be_known_keeps_its_number_and_says_why(content, reason):
    item = table(rf"\begin{{table}}\caption{{C}}{content}\end{{table}}")
    assert (item.number, item.grid) == ("1", None)
    assert reason in item.unreadable
