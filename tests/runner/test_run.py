"""The commands as a user meets them, on small papers."""

import re
import xml.etree.ElementTree as ElementTree


def jobs_run(output):
    return sorted(re.findall(r"^\[\d+/\d+\] (.*)$", output, re.MULTILINE))


def test_exit_status_follows_the_record(user):
    user.write_paper("a", printed="x,square\n2,4.00\n1.5,2.52\n", more="# My note.\n")
    user.write_paper("b")
    summary = user.home / "step summary.md"
    summary.write_text("Earlier step.\n")
    assert "new: a table1" in user.run("run", "a", "b", status=1, GITHUB_STEP_SUMMARY=str(summary))
    assert summary.read_text() == "Earlier step.\n" + (user.home / "report/summary.md").read_text()
    assert len(ElementTree.parse(user.home / "report/junit.xml").findall(".//failure")) == 1
    assert jobs_run(user.run("run", "a", "b", status=1)) == []

    assert "1 new" in user.run("record", "a", "b")
    assert "# My note." in (user.home / "a/paper.yaml").read_text()
    assert jobs_run(user.run("run", "a", "b")) == []
    assert jobs_run(user.run("run", "a", "b", "--strict", status=1)) == ["report"]

    user.edit("a/table1.csv", "2.52", "2.25")
    output = user.run("run", "a", "b", status=1)
    assert "gone: a table1" in output
    assert jobs_run(output) == ["a compare", "report"]


def test_a_broken_solver_leaves_the_others_reported(user):
    user.write_paper("a")
    user.write_paper("b")
    user.run("run", "a", "b")
    user.write_paper("a", solver="raise RuntimeError('no convergence')")
    output = user.run("run", "a", "b", status=2)
    assert "solver:table1 raised RuntimeError at solver.py, line 2: no convergence" in output
    assert "results/a/logs/solve.log" in output
    assert "Traceback" in (user.home / "results/a/logs/solve.log").read_text()
    assert "no convergence" in (user.home / "report/index.html").read_text("utf-8")
    assert {row["paper"] for row in user.findings()} == {"b"}

    # Undoing the edit restores the first run's hashes, but its results are gone.
    user.write_paper("a")
    assert jobs_run(user.run("run", "a", "b")) == ["a compare", "a solve", "report"]
    assert "no convergence" not in (user.home / "report/index.html").read_text("utf-8")


def test_only_our_own_files_are_removed_or_replaced(user):
    user.write_paper("a")
    # This one writes into its own folder, as many programs do.
    user.write_paper("b", solver="open('scratch.txt', 'w').write('x')")
    out = user.home / 'it\'s {a} "place" $HOME 论文'
    mine = [
        out / name for name in ("results/a/tables/mine.csv", "report/mine.md", "report/index.html")
    ]
    for path in mine:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("mine")
    assert "not written by Corrigenda" in user.run("run", "a", "b", "--out", out, status=2)
    assert mine.pop().rename(out / "index.html").read_text() == "mine"
    user.run("run", "a", "b", "--out", out)

    (user.home / "b").rename(user.home / "b's {folder} 论文")
    user.run("run", "b's {folder} 论文", "--out", out)
    assert {row["paper"] for row in user.findings(out=out)} == {"b"}
    assert [path.name for path in (out / "results/a").rglob("*.*")] == ["mine.csv"]
    assert {path.name for path in (out / "report/errata").iterdir()} == {"b.md", "b.tex"}
    assert all(path.read_text() == "mine" for path in mine)
    assert not list(user.home.rglob("__pycache__"))


def test_arguments_reach_snakemake(user):
    user.write_paper("a")
    assert "solve_a" in user.run("run", "a", "--", "--dry-run")
    assert not (user.home / "report").exists()
    assert "--no-such-flag" in user.run("run", "a", "--", "--no-such-flag", status=2)
    assert "localrule solve_a" in user.run("run", "a", "--verbose", "--cores", "1")

    (user.home / "results/a/tables/table1.csv").unlink()
    assert "a solve" in jobs_run(user.run("run", "a"))
    user.edit("a/paper.yaml", "title", "titel")
    assert "is from an earlier run" in user.run("run", "a", status=2)


def test_new_overwrites_nothing(user):
    user.write_paper("a")
    assert "exists already" in user.run("new", "a", status=2)
    assert "Squares" in (user.home / "a/paper.yaml").read_text()
