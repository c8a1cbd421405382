import csv
import io
import shutil
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import corrigenda
from corrigenda.audit.errors import InputError
from corrigenda.folder.load import load_paper
from corrigenda.folder.recorded import reconcile
from corrigenda.pipeline.collect import load_run
from corrigenda.runner.diff import run_diff
from corrigenda.runner.items import check_items
from corrigenda.runner.show import run_show

PLOTS = Path(__file__).parents[1] / "documents/plots"
SOLVER = """
import numpy as np

def fig1(figure):
    x = np.linspace(0, 2, 17)
    data = {"x": x, "square": -0.002 * x**2, "cube": 0.001 * x**3}
    figure.subplots().plot(x, data["square"], x, data["cube"])
    return data
"""
PAPER = """format: 1
id: plots
title: Plots
tables:
  table1: {printed: table1.csv, file: computed.csv}
figures:
  fig1: {printed: paper.pdf#fig1, python: solver:fig1}
  fig2: {printed: paper.pdf#fig2, file: computed.csv, columns: {second: e2}}
  fig3: {printed: paper.pdf#fig3, unchecked: Nothing is computed for it.}
"""


@pytest.fixture(autouse=True)
def _paper(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(PLOTS / "pgfplots.pdf", "paper.pdf")
    rows = "".join(f"{n},{n**-2},{1 / n}\n" for n in (10, 20, 40, 80, 160))
    Path("computed.csv").write_text(f"N,e2,first\n{rows}")


def printed_rows(capfd):
    return list(csv.DictReader(io.StringIO(capfd.readouterr().out)))


def test_show_prints_the_points(capfd):
    assert run_show("paper.pdf#fig2", "csv") == 0
    rows = printed_rows(capfd)
    assert list(rows[0]) == ["curve", "x", "y"]
    first = [float(row["y"]) for row in rows if row["curve"] == "first"]
    assert first == pytest.approx([1 / n for n in (10, 20, 40, 80, 160)], rel=2e-3)


def test_a_file_that_is_one_plot_is_listed_as_fig1(capfd):
    run_show(str(PLOTS / "gnuplot.pdf"), "csv")
    assert [(row["item"], row["kind"]) for row in printed_rows(capfd)] == [("fig1", "figure")]


def test_diff(capfd):
    assert run_diff(Path("paper.pdf#fig2"), Path("computed.csv"), format="csv") == 0
    assert [(row["row"], row["verdict"], row["source"]) for row in printed_rows(capfd)] == [
        ("second", "match", "paper.pdf#page=1"),
        ("first", "match", "paper.pdf#page=1"),
        ("curve 1", "unchecked", "paper.pdf#page=1"),
    ]
    swapped = ["second=first", "first=e2"]
    assert run_diff(Path("paper.pdf#fig2"), Path("computed.csv"), columns=swapped) == 1
    assert "swapped" in capfd.readouterr().out
    with pytest.raises(InputError, match="no item 'fig9'"):
        run_diff(Path("paper.pdf#fig9"), Path("computed.csv"))
    with pytest.raises(InputError, match="no curve could be compared"):
        run_diff(Path("paper.pdf#fig1"), Path("computed.csv"))


def test_digitised_points_and_their_stated_error():
    x = np.linspace(0, 3, 15)
    computed = {"x": np.linspace(0, 3, 99), "w": np.sin(np.linspace(0, 3, 99))}

    def verdict(error, **options):
        y = np.sin(x) + error * (-1) ** np.arange(15)
        Path("points.csv").write_text(
            "w,\nX,Y\n" + "".join(f"{a},{b}\n" for a, b in zip(x, y, strict=True))
        )
        return corrigenda.diff("points.csv", computed, **options).verdict.item()

    assert [verdict(0.003), verdict(0.015), verdict(0.06)] == ["match", "near", "mismatch"]
    assert [verdict(0.06, atol=0.06), verdict(0.06, atol=0.02)] == ["near", "mismatch"]


def test_a_paper_folder_compares_records_and_overlays(user, capfd):
    Path("solver.py").write_text(SOLVER)
    Path("paper.yaml").write_text(PAPER)
    Path("table1.csv").write_text("N,first\n10,0.100\n")
    assert check_items(".", ["fig2"]) == 0
    user.run("run", ".", "--out", "out", status=1)
    (result,) = load_run(Path("out")).papers
    curves = {(f.item, f.check.row): f.check for f in result.findings if f.kind == "curve"}
    assert {key: check.cause or check.verdict for key, check in curves.items()} == {
        ("fig1", "square"): "match",
        ("fig1", "cube"): "sign",
        ("fig2", "second"): "match",
        ("fig2", "first"): "match",
        ("fig2", "curve 1"): "unchecked",
    }
    texts = [text.text for text in ElementTree.fromstring(result.overlays["fig1"][0]).iter()]
    assert {"where they part", "✗ cube: sign"} <= set(texts)
    page = Path("out/report/index.html").read_text()
    assert page.count('class="plate overlay"') == 3
    assert "Figures not compared" in page

    user.run("record", ".", "--out", "out")
    assert "kind: curve" in Path("paper.yaml").read_text()
    assert not reconcile(load_paper(Path()).paper, result.findings)[1]
    Path("table1.csv").write_text("N,first\n10,0.1000\n")
    assert set(user.outdated(".", out="out")) == {"compare_plots", "report"}
