"""What can be told of the page without a browser."""

import os
import pickle
import re
import subprocess
import sys
from collections import Counter
from html import unescape

from corrigenda.audit.tables.table import Table
from corrigenda.report.html import render_html


def words(page):
    return " ".join(
        unescape(re.sub(r"<(style|script)>.*?</\1>|<[^>]*>", "", page, flags=re.S)).split()
    )


def test_the_real_page_is_small_and_the_same_from_process_to_process(full_run, full_results):
    assert (full_run / "report/index.html").stat().st_size < 5_000_000
    program = (
        "import pickle, sys; from corrigenda.report.html import render_html; "
        "sys.stdout.buffer.write(render_html(pickle.load(sys.stdin.buffer)).encode())"
    )
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Shanghai"}
    other = subprocess.check_output(
        [sys.executable, "-c", program], input=pickle.dumps(full_results), env=environment
    )
    assert render_html(full_results).encode() == other


def test_every_check_has_one_place_with_its_verdict(full_run, findings):
    page = (full_run / "report/index.html").read_text("utf-8")
    shown = re.findall(r'class="check" id="[^"]+" data-verdict="(\w+)"', page)
    assert Counter(shown) == Counter(row["verdict"] for row in findings)
    assert "too large for this page" not in page


def test_every_link_has_one_target(full_run, hostile_run):
    for page in (full_run / "report/index.html").read_text("utf-8"), render_html(hostile_run):
        ids = Counter(re.findall(r' id="([^"]+)"', page))
        assert [name for name, count in ids.items() if count > 1] == []
        assert set(re.findall(r'<a [^>]*href="#([^"]*)"', page)) <= set(ids)


def test_caveats_stand_once_and_are_linked_from_wherever_the_numbers_are(make):
    result = make.result(make.wrong("value", "v", "misprint"), paper={"caveats": ["Tubes yield."]})
    sections = re.split(r'id="(?:findings|papers)"', render_html(make.run(result)))
    assert ["Tubes yield." in section for section in sections] == [False, False, True]
    assert all('href="#caveats--demo"' in section for section in sections[:2])


def test_a_cell_judged_twice_keeps_both_checks_and_an_allowance_its_reason(make):
    solver = make.finding("cell", "t", "near", cell=(0, 1), allowance="tolerance", note="A mesh.")
    derived = make.finding("cell", "t", column="b (derived)", cell=(0, 1), derived="b = 2*a")
    tables = {"t": Table(["a", "b"], [["1", "2"]])}
    page = render_html(make.run(make.result(solver, derived, printed_tables=tables)))
    assert re.findall(r'<(t[dr]) class="check" id="[^"]+" data-verdict="(\w+)"', page) == [
        ("td", "near"),
        ("tr", "match"),
    ]
    text = words(page.split('id="papers"')[1])
    assert "A mesh." in text and "Consistent, not reproduced." in text


def test_doubtful_mismatches_are_not_worded_as_errors(make):
    result = make.result(
        make.wrong("equation", "eq1", "possibly extraction"),
        make.wrong("value", "v", "not reproduced"),
    )
    text = words(render_html(make.run(result)))
    assert "In our copy" in text and "We obtain" in text
    assert "should read" not in text.lower()


def test_a_failure_is_never_shown_as_a_clean_paper(make):
    text = words(render_html(make.run(make.result(failure="solver.py raised KeyError"))))
    assert "1 paper failed." in text and "solver.py raised KeyError" in text
    assert "No mismatch was found" not in text


def test_symbols_get_subscripts_and_names_keep_underscores(make):
    paper = {"caveats": ["σ_xx and A_f, not max_iter or a_b.csv"]}
    page = render_html(make.run(make.result(make.finding("value", "v"), paper=paper)))
    assert "σ<sub>xx</sub> and A<sub>f</sub>, not max_iter or a_b.csv" in page


def test_captions_say_whose_figure_it_is(make):
    figures = {"fig1": {"python": "a:b"}, "proof": {"python": "a:b", "role": "evidence"}}
    result = make.result(
        make.finding("value", "v"), paper={"figures": figures}, figures=dict.fromkeys(figures, "")
    )
    captions = re.findall(r"<figcaption>.*?</figcaption>", render_html(make.run(result)), re.S)
    assert [words(caption) for caption in captions] == [
        "proof Our own figure; it is not in the paper.",
        "Fig. 1 Regenerated, and not compared with the original.",
    ]


def test_a_huge_table_keeps_its_mismatch_and_the_page_its_size(make):
    cells = [make.finding("cell", "t", row=str(n), cell=(n, 1)) for n in range(5_000)]
    cells.append(make.finding("cell", "t", "mismatch", "last", cell=(5_000, 1)))
    table = Table(["n", "value"], [[f.check.row, f.check.printed] for f in cells])
    downloads = {"tables/t.csv": "1,2\n" * 2_000_000}
    page = render_html(
        make.run(make.result(*cells, printed_tables={"t": table}, downloads=downloads))
    )
    assert len(page) < 1_000_000
    assert 'id="check--demo--cell--t--last"' in page
    assert "4,001 more checks are in findings.csv" in page
    assert "too large for this page; see <code>results/demo/tables/t.csv" in page


def test_a_cell_that_only_breaks_a_relation_is_not_said_to_be_computed(make):
    wrong = {"verdict": "mismatch", "printed": "1.63", "computed": "1.36", "suggestion": "1.36"}
    solved, derived = (
        render_html(make.run(make.result(make.finding("cell", "t", **wrong, derived=relation))))
        for relation in ("", "b = 2*a")
    )
    assert "Computed 1.36" in solved
    assert "Computed 1.36" not in derived
