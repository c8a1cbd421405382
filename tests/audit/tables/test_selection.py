"""Files with several tables. The layouts follow real programs; the words and numbers are ours."""

import io
import json
import random
import shlex

import numpy as np
import pytest
from openpyxl import Workbook

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.fit import NO_TERMS
from corrigenda.audit.tables.readers import parse_offer, parse_table
from corrigenda.audit.tables.selection import single_out
from corrigenda.audit.tables.unchosen import ADVICE
from corrigenda.runner.diff import load_both


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title.replace("_", " "))
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def offer(data, source="out", is_computed=True):
    data = data if isinstance(data, bytes) else data.encode()
    return parse_offer(data, source, full_precision=is_computed)


def verdicts(printed, computed):
    tables = single_out(offer(printed, "printed", False), offer(computed), NO_TERMS)
    return [check.verdict for check in compare_tables(*tables) if check.printed]


def archive(**arrays):
    np.savez(stream := io.BytesIO(), **arrays)
    return stream.getvalue()


SAG = "N,Sag,Time\n4,1.25,0.5\n8,1.36,2.1"
SAGS = [["N", "sag", "time"], [4, 1.2512, 0.503], [8, 1.3587, 2.104]]
OTHER = [["N", "sag", "time"], [4, 7.7512, 0.903], [8, 7.8587, 3.104]]
MODES = [["mode", "frequency"], [1, 12.5], [2, 31.5]]
BY_SOLVER = "Solver,N,Sag\ncg,4,1.25\ncg,8,1.36\nlu,4,7.75\nlu,8,7.86"
METHODS = "Method,Sag,Time\ncg,1.25,0.5\nlu,1.36,2.1"
R_SUMMARY = """Residuals:
    Min      1Q  Median
-0.5120 -0.2500  0.0125

Coefficients:
            Estimate Std. Error t value Pr(>|t|)
(Intercept)  2.51234    0.12345  20.351  < 2e-16 ***
span         0.35678    0.25012   1.426    0.171
---
Signif. codes:  0 '***' 0.001 '**' 0.01 '*' 0.05

Residual standard error: 0.25 on 18 degrees of freedom
"""
DEAL_II = """Cycle 1:
   Number of active cells: 16

cycle cells          L2              H1
    0     4 4.000e-01    -    - 8.000e-01    -
    1    16 1.000e-01 4.00 2.00 4.100e-01 0.96
"""

CASES = {
    "a sheet by its names": (SAG, workbook(modes=MODES, sags=SAGS)),
    "a sheet by its keys": (SAG, workbook(a=[OTHER[0], [4, 7.5, 1], [16, 7.6, 2]], b=SAGS)),
    "a printed sheet": (
        workbook(modes=MODES, sags=SAGS),
        "N,sag,time\n4,1.2512,0.503\n8,1.3587,2.104",
    ),
    "sheets as a key": (BY_SOLVER, workbook(cg=SAGS, lu=OTHER)),
    "sheets as columns": ("N,cg sag,lu sag\n4,1.25,7.75\n8,1.36,7.86", workbook(cg=SAGS, lu=OTHER)),
    "numbers in titles": (
        "Re,N,Sag\n10,4,1.25\n10,8,1.36\n20,4,7.75\n20,8,7.86",
        workbook(Re_10=SAGS, Re_20=OTHER),
    ),
    "below another": (SAG, workbook(a=[["Results"], *MODES, [], ["Sags"], *SAGS])),
    "beside another": (SAG, workbook(a=[[*a, None, *b] for a, b in zip(MODES, SAGS, strict=True)])),
    "beside unsaved formulas": (SAG, workbook(a=[*SAGS, [], ["sum", "mean"], [1, "=B2"]])),
    "stacked in CSV": (SAG, "mode,f\n1,12.5\n2,31.5\n\nN,sag,time\n4,1.251,0.503\n8,1.358,2.104"),
    "the same names in another order": (
        SAG,
        "N,time,sag\n1,0.1,1.1\n2,0.2,1.2\n\nN,sag,time\n4,1.251,0.503\n8,1.358,2.104",
    ),
    "between bars": (
        SAG,
        "Run 7, done\n| N | sag | time |\n+----+\n| 4 | 1.251 | 0.503 |\n| 8 | 1.358 | 2.104 |",
    ),
    "a line for each": (SAG, "start\nN=4, sag=1.251, time 0.503 s\nN=8, sag=1.358, time 2.104 s"),
    "several lines for each": (
        SAG,
        "N = 4\n it 1: r = 0.1\n it 2: r = 0.01\nsag: 1.251\ntime: 0.503\n"
        "N = 8\n it 1: r = 0.3\nsag: 1.358\ntime: 2.104\n",
    ),
    "a name over each list": (SAG, "N\n4\n8\nsag\n1.251\n1.358\ntime\n0.503\n2.104\n"),
    "entries of arrays": (
        SAG,
        "# run 3\nsag(0, 4) := 1.251;\nsag(0, 8) := 1.358;\n"
        "time(0, 4) := 0.503;\ntime(0, 8) := 2.104;",
    ),
    "settings in the names of dicts": (
        "dt,N,Sag\n0.1,4,1.25\n0.1,8,1.36\n0.2,4,7.75\n0.2,8,7.86",
        '{"dt=0.1|N=4": {"sag": 1.251}, "dt=0.1|N=8": {"sag": 1.358},'
        ' "dt=0.2|N=4": {"sag": 7.751}, "dt=0.2|N=8": {"sag": 7.858}}',
    ),
    "a title in the corner": (
        "Mean sag,4,8\ncg,1.25,1.36\nlu,7.75,7.86",
        "Peak sag     4      8\n--------  -----  -----\ncg        2.251  2.358\n"
        "lu        8.751  8.858\n\n"
        "Mean sag     4      8\n--------  -----  -----\ncg        1.251  1.358\n"
        "lu        7.751  7.858",
    ),
    "a sheet by the one value of a key": (
        "Solver,N,Sag,Time\ncg,4,1.25,0.5\ncg,8,1.36,2.1",
        workbook(lu=OTHER, cg=SAGS),
    ),
    "one key on two lines": (SAG, "N 4 sag 1.251\nN 4 time 0.503\nN 8 sag 1.358\nN 8 time 2.104"),
    "fractions and counts": (
        "h,Pass,Sag\n0.25,1,1.25\n0.25,2,1.36\n0.125,1,7.75\n0.125,2,7.86",
        "h = 1/4\npass 1/2: sag 1.251\npass 2/2: sag 1.358\n"
        "h = 1/8\npass 1/2: sag 7.751\npass 2/2: sag 7.858",
    ),
    "decimal commas": (SAG, "2D run\nN=4; sag=1,2512; time=0,5s\nN=8; sag=1,3587; time=2,1s"),
    "a name before its case": (
        SAG,
        "Sag for N = 4: 1.251\nTime (N 4): 0.503\nSag for N = 8: 1.358\nTime (N 8): 2.104",
    ),
    "lists": (
        BY_SOLVER,
        "Solver: cg\nN = [4, 8]\nsag = [1.251\n 1.358]\nSolver: lu\nN = [4, 8]\nsag=[7.751 7.858]",
    ),
    "headings": (METHODS, "== cg ==\nsag: 1.251\ntime: 0.503\n== lu ==\nsag: 1.358\ntime: 2.104"),
    "labels": (METHODS, "12:00:01 INFO cg: sag=1.251 time=0.503\nlu: sag=1.358 time=2.104"),
    "names in two parts": (METHODS, "cg sag: 1.251\ncg time: 0.503\nlu sag: 1.358\nlu time: 2.104"),
    "names over one line": (
        SAG,
        "    N\n    4\n\n      sag     time\n    1.251    0.503\n\n"
        "    N\n    8\n\n      sag     time\n    1.358    2.104\n",
    ),
    "titled blocks": (
        BY_SOLVER,
        "cg\n  N    sag\n  4  1.251\n  8  1.358\n\nlu\n  N    sag\n  4  7.751\n  8  7.858\n",
    ),
    "R": ("Term,Estimate,Std. error\n(Intercept),2.51,0.12\nspan,0.36,0.25", R_SUMMARY),
    "a frame that wraps": (
        METHODS,
        "Done: 2 runs\n      sag  mass  \\\ncg  1.251   1.5\nlu  1.358   2.5\n\n"
        "     time\ncg  0.503\nlu  2.104\n",
    ),
    "deal.II": ("Cells,L2,H1,H1 rate\n4,0.40,0.80,\n16,0.10,0.41,0.96", DEAL_II, 5),
    "dicts two deep": (
        BY_SOLVER,
        json.dumps(
            {
                name: {"seed": 1, "runs": [{"N": n, "sag": u} for n, u, _ in rows[1:]]}
                for name, rows in (("cg", SAGS), ("lu", OTHER))
            }
        ),
    ),
    "dicts among settings": (
        METHODS,
        '{"n": [1, 2], "cg": {"sag": 1.251, "time": 0.503}, "lu": {"sag": 1.358, "time": 2.104}}',
    ),
    "a matrix and its axes": (
        "x,0.1,0.3\n1,1.5,2.5\n3,5.5,6.5",
        archive(x=[1, 2, 3], nu=[0.1, 0.3], u=[[1.5, 2.5], [3.5, 4.5], [5.5, 6.5]]),
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_the_names_and_keys_find_the_table(case):
    printed, computed, count = (*CASES[case], 4)[:3]
    found = verdicts(printed, computed)
    assert set(found) == {"match"}
    assert len(found) >= count


def test_a_slip_is_reported_with_the_table_that_was_chosen():
    printed = offer(SAG.replace("1.36", "1.63"), "printed", False)
    tables = single_out(printed, offer(workbook(modes=MODES, sags=SAGS)), NO_TERMS)
    (wrong,) = (check for check in compare_tables(*tables) if check.verdict == "mismatch")
    assert (wrong.printed, wrong.note.endswith("single out 'out#sags'.")) == ("1.63", True)


def test_swapped_columns_never_match():
    with pytest.raises(InputError, match="numbers do not bear that out"):
        verdicts("N,Time,Sag\n4,1.25,0.5\n8,1.36,2.1", workbook(modes=MODES, sags=SAGS))


def test_the_numbers_never_choose_but_the_advice_works(tmp_path):
    (book := tmp_path / "my runs.xlsx").write_bytes(workbook(first_run=OTHER, second_run=SAGS))
    (printed := tmp_path / "printed.csv").write_text(SAG)
    with pytest.raises(InputError, match="fit the names and keys equally well") as refusal:
        load_both(str(printed), str(book))
    (named,) = shlex.split(str(refusal.value).partition(ADVICE)[2])
    assert named == f"{book}#second run"
    assert load_both(str(printed), named)[1].rows[0] == ["4", "1.2512", "0.503"]


def test_a_caption_settles_a_tie(tmp_path):
    (book := tmp_path / "b.xlsx").write_bytes(workbook(coarse_mesh=OTHER, fine_mesh=SAGS))
    (paper := tmp_path / "p.tex").write_text(
        r"\begin{table}\caption{On the fine mesh}\label{t}\begin{tabular}{ll}"
        r"N & Sag \\ 4 & 1.25 \\ 8 & 1.36\end{tabular}\end{table}"
    )
    assert load_both(f"{paper}#t", str(book))[1].rows[0][1] == "1.2512"


def test_a_table_with_more_of_the_keys_does_not_accuse_one_that_agrees():
    close = [*SAGS[:2], [8, 1.4587, 2.104], [16, 1.5, 8.5]]
    with pytest.raises(InputError, match="numbers do not bear that out"):
        verdicts(f"{SAG}\n16,1.5,8.5", workbook(a=SAGS, b=close))


def test_printed_text_is_not_read_in_part():
    with pytest.raises(InputError, match="line 3: cannot divide"):
        verdicts("N Sag Time\n4 1.25 0.5\n6 1.30\n8 1.36 2.1", "N,sag,time\n4,1.25,0.5\n8,1.36,2.1")


@pytest.mark.parametrize("case", ["sheets as a key", "below another", "headings", "dicts two deep"])
def test_each_reading_can_be_named(case):
    found = offer(CASES[case][1])
    assert found.candidates
    assert all(found.table(one.item) == one.read() for one in found.candidates)


@pytest.mark.parametrize(
    ("text", "header"),
    [
        ("# t, u\n0.5 1.5\n1.0 2.5", "t;u"),
        ("#t\tu\n 0.5 1.5\n 1.0 2.5", "t;u"),
        ("# Column 1: t (s)\n# Column 2: u\n# end of it all\n0.5 1.5\n1.0 2.5", "t (s);u"),
        ("% 1:t 2:mean u\n0.5 1.5\n1.0 2.5", "t;mean u"),
        (
            '@ title "Sag"\n@ xaxis label "t (s)"\n@ yaxis label "(mm)"\n0.5 1.5\n1.0 2.5',
            "t (s);Sag (mm)",
        ),
        ("Sags\n\nt\tu\n\t\t\t(mm)\t\t(s)\n0.5\t\t1.5\n1.0\t2.5", "t;u"),
    ],
    ids=range(6),
)
def test_names_from_above_the_numbers(text, header):
    table = parse_table(text.encode(), "t")
    assert (table.header, table.rows) == (header.split(";"), [["0.5", "1.5"], ["1.0", "2.5"]])


@pytest.mark.parametrize("case", [name for name in CASES if isinstance(CASES[name][1], str)])
def test_damaged_files_are_read_or_refused(case, rounds=4):
    rng = random.Random(case)
    for _ in range(rounds):
        text = list(CASES[case][1])
        for _ in range(rng.randint(1, 5)):
            at = rng.randrange(len(text))
            text[at : at + rng.randint(0, 4)] = rng.choice([*' \n\t,:=|#-.0(%"', "", "  ", "nan"])
        try:
            tables = [one.read() for one in offer("".join(text)).candidates]
            assert all(len(row) == len(table.header) for table in tables for row in table.rows)
            verdicts(CASES[case][0], "".join(text))
        except InputError:
            continue


@pytest.mark.parametrize(("setting", "first"), [(100, 4), (400, 1)])
def test_the_numbers_of_another_block_do_not_pass(setting, first):
    computed = "Re = 100\nn u v\n1 1.231 1.572\n2 2.231 2.572\n3 3.231 3.572\n\n"
    computed += "Re = 400\nn u v\n1 4.231 4.572\n2 5.231 5.572\n3 6.231 6.572"
    rows = [f"{setting},{n + 1},{first + n}.23,{first + n}.57" for n in range(3)]
    with pytest.raises(InputError, match="do not bear that out"):
        verdicts("\n".join(["Re,n,u,v", *rows]), computed)
