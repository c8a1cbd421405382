import json
from collections import Counter

# Counted in the papers: result cells, and figures.
SIZES = {
    "tube_bending": (15, 7),
    "beam_column": (162, 6),
    "ring_buckling": (88, 3),
    "stepped_ring": (15, 6),
    "open_torsion": (14, 3),
}


def test_every_cell_is_checked_and_every_figure_drawn(findings, full_run):
    checked = Counter(
        row["paper"]
        for row in findings
        if row["kind"] == "cell"
        and row["verdict"] != "unchecked"
        and "(derived)" not in row["column"]
    )
    drawn = Counter(path.parts[-3] for path in full_run.glob("results/*/figures/fig[0-9].svg"))
    assert {paper: (checked[paper], drawn[paper]) for paper in checked} == SIZES


def test_every_mismatch_is_recorded_with_a_reading(full_run, findings):
    assert json.loads((full_run / "results/.corrigenda/outcome.json").read_bytes())["status"] == 0
    for row in findings:
        assert bool(row["reading"] and row["comment"]) == (row["verdict"] == "mismatch"), row
        assert row["note"] or row["verdict"] != "unchecked", row


def test_each_check_has_a_place_of_its_own(findings):
    places = Counter(tuple(row.values())[:5] for row in findings)
    assert [place for place, count in places.items() if count > 1] == []


def test_a_second_run_gives_the_same_bytes(user, full_run):
    user.run("run", PYTHONHASHSEED="12345", TZ="Asia/Shanghai", LC_ALL="C")
    outputs = [
        path.relative_to(full_run)
        for pattern in ("results/*.csv", "results/*/*/*.csv", "results/*/*/*.svg", "report/**/?*.*")
        for path in full_run.glob(pattern)
    ]
    assert len(outputs) > 100
    assert [p for p in outputs if (full_run / p).read_bytes() != (user.home / p).read_bytes()] == []


def test_verdicts_do_not_depend_on_the_thread_count(user, full_results):
    """Jobs run on one thread. Equations use no BLAS for their verdicts."""
    threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "2")
    for result in full_results.papers:
        paper = result.paper
        items = dict.fromkeys([*paper.tables, *paper.values, *paper.claims, *paper.referees])
        output = user.start("check", paper.id, *items, **threads).communicate()[0]
        verdicts = [line.split()[0] for line in output.splitlines() if line[0] != " "]
        assert verdicts == [f.check.verdict for f in result.findings if f.item in items], output
