import csv
import io
import json
from pathlib import Path

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.documents.reading import read_named
from corrigenda.folder.load import load_paper
from corrigenda.folder.printed import printed_columns, printed_equation
from corrigenda.runner.new import draft_paper
from corrigenda.runner.show import run_show

TITLE = 'no: [a] # "b" & *c {d} 1e3 é'
PAPER = f"""<html><title>{TITLE}</title>
<table id="tab: a #1"><caption>Table 2: =1+1 \x1b[31m</caption>
<tr><th>n<th>error
<tr><td>coarse<td>2,5×10<sup>−3</sup>
<tr><td>fine<td>0,016 0
</table>
<p>\\[a = b \\tag{{A.1}}\\]
<p>Table 3. null<p><img src="t.png">
<figure><img src="f.pdf"><figcaption>A beam</figcaption></figure>
"""


@pytest.fixture(autouse=True)
def paper(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("my paper.html").write_text(PAPER, "utf-8")


def shown(capsys, item, form):
    assert run_show(f"my paper.html{item}", form) == 0
    return capsys.readouterr().out


def test_the_list_of_items(capsys):
    rows = list(csv.reader(io.StringIO(shown(capsys, "", "csv"))))
    assert [row[:3] for row in rows] == [
        ["item", "kind", "source"],
        ["table2", "table", "my paper.html:2"],
        ["eqA.1", "equation", "my paper.html:7"],
        ["table3", "table", "my paper.html:8"],
        ["fig1", "figure", "my paper.html:9"],
    ]
    assert rows[0][3:] == ["title"] and rows[1][3].startswith("'=1+1")
    assert json.loads(shown(capsys, "", "json"))[3] == dict(zip(rows[0], rows[4], strict=True))
    text = shown(capsys, "", "table")
    assert "\x1b" not in text and "2 tables, 1 equation, 1 figure (1 not read)" in text


def test_single_items(capsys):
    assert shown(capsys, "#table2", "csv") == "n,error\ncoarse,2.5e-3\nfine,0.0160\n"
    assert json.loads(shown(capsys, "#table2", "json"))[1] == {"n": "fine", "error": "0.0160"}
    assert shown(capsys, "#eqA.1", "table") == "a = b\n  read as: a = b\n"
    with pytest.raises(InputError, match=r"html:8: .*it is a picture"):
        run_show("my paper.html#table3")


def test_a_draft_points_at_the_live_document_and_keeps_its_text():
    draft_paper(Path("audits/first"), "my paper.html")
    folder = load_paper(Path("audits/first"))
    paper = folder.paper
    assert (paper.title, paper.tables["table3"].title) == (TITLE, "null")
    assert paper.tables["table2"].printed == "../../my paper.html#tab: a #1"
    assert "picture" in paper.tables["table3"].unchecked
    assert paper.equations["eqA.1"].label == "Eq. (A.1)"
    assert paper.figures["fig1"].label == "Unnumbered figure 1"
    assert printed_equation(folder, paper.equations["eqA.1"].printed).latex == "a = b"
    Path("my paper.html").write_text(PAPER.replace("0,016 0", "0,017 0"), "utf-8")
    assert printed_columns(folder)["table2"]["error"] == ["2.5e-3", "0.0170"]


def test_a_draft_replaces_nothing():
    Path("paper.yaml").write_text("mine")
    with pytest.raises(InputError, match="exists already"):
        draft_paper(Path(), "my paper.html")
    assert Path("paper.yaml").read_text() == "mine"


def test_a_draft_runs_at_once_and_claims_nothing(user):
    user.run("new", "audit", "--from", "my paper.html")
    output = user.run("run", "audit") + (user.home / "report/summary.md").read_text("utf-8")
    assert {"table2", "table3", "eqA.1"} <= {row["item"] for row in user.findings()}
    assert {row["verdict"] for row in user.findings()} == {"unchecked"}
    assert "reproduces" not in output.lower()


def test_a_roman_table_and_a_label_on_a_line_without_a_number(tmp_path):
    """pdflatex with amsmath gives `pair` the number 1 in its .aux file."""
    table = r"\begin{table}\caption{A}\begin{tabular}{cc}a&b\\1&2\end{tabular}\end{table}"
    (tmp_path / "main.tex").write_text(
        rf"\documentclass{{revtex4-2}}\begin{{document}}{table * 4}"
        r"\begin{align}\label{pair} a &= 1 \nonumber \\ b &= 2 \\ c &= 3 \end{align}\end{document}"
    )
    names = read_named("main.tex", tmp_path)[1]
    assert names.find("table4").number == "IV"
    assert names.find("pair").number == "1"
