"""How a job treats a paper's code, and how it says that the code has failed."""

import psutil
import pytest

SOURCE = "python: 'solver:table1'"


def failure(user, **config):
    assert user.work("p", steps=["solve"], **config) == {"solve_p": 2}
    return (user.home / "results/.corrigenda/failures/solve_p.txt").read_text()


@pytest.mark.parametrize(
    ("solver", "message"),
    [
        ("import ctypes; ctypes.string_at(0)", "killed by signal 11, SIGSEGV"),
        ("import os; os.kill(os.getpid(), 9)", "SIGKILL (perhaps for lack of memory)"),
        ("import os; os._exit(0)", "exited with status 0 before it had its results"),
    ],
)
def test_a_solver_that_dies(user, solver, message):
    user.write_paper("p", solver=solver)
    assert message in failure(user)


def test_a_command_that_is_killed(user):
    user.write_paper("p")
    user.edit("p/paper.yaml", SOURCE, "command: [sh, -c, 'kill -ABRT $$']")
    assert "was killed by signal 6, SIGABRT" in failure(user)


def test_a_time_limit_stops_the_job_and_what_it_started(user):
    user.write_paper("p", more="time_limit: 1000\n")
    user.edit("p/paper.yaml", SOURCE, "command: [sh, -c, 'sleep 987.6 & wait']")
    assert "stopped at its time limit of 2.5 s" in failure(user, time_limit=2.5)
    left = [p for p in psutil.process_iter(["cmdline"]) if p.info["cmdline"] == ["sleep", "987.6"]]
    assert psutil.wait_procs(left, timeout=30)[1] == []


def test_each_function_gets_its_own_inputs(user):
    more = f"  table2: {{printed: table1.csv, {SOURCE}}}\n"
    user.write_paper("p", more=more + "inputs:\n  xs: {value: [[2], [1.5]], status: stated}\n")
    user.write(
        "p/solver.py",
        "def table1(xs):\n    x = [each.pop() for each in xs]\n"
        "    return {'x': x, 'square': [v * v for v in x]}",
    )
    assert user.run("check", "p", "table1", "table2").count("match") == 4


def test_an_unreadable_item_fails_alone(user):
    more = f"  table2: {{printed: table2.csv, {SOURCE}}}\n"
    user.write_paper("p", more=more + "  table3: {printed: table1.csv, file: empty.csv}\n")
    user.write("p/empty.csv", "")
    user.write("p/table2.csv", "x,square\n7,49\n8,64\n9,81\n")
    assert set(user.work("p").values()) == {0}
    rows = [(row["item"], row["verdict"], row["cause"]) for row in user.findings()]
    assert rows == [
        *[("table1", "match", "")] * 2,
        *((f"table{n}", "unchecked", "error") for n in (2, 3)),
    ]
    assert "tables.table2" in user.run("run", "p", status=2)
    assert "Nothing was recorded" in user.run("record", "p", status=2)


def test_a_rounded_input_is_tried_at_the_ends_of_its_interval(user):
    """1.05^2 = 1.1025 lets 1.10 pass and 1.20 not; the end below 1 has no result."""
    inputs = "inputs:\n  k: {value: 1.0, status: stated, rounded: true}\n"
    user.write_paper("p", printed="x,y\n1,1.00\n2,1.10\n3,1.20\n", more=inputs)
    user.write(
        "p/solver.py",
        "def table1(k):\n    assert k >= 1\n    return {'x': [1, 2, 3], 'y': [k * k] * 3}",
    )
    user.work("p")
    assert [row["verdict"] for row in user.findings()] == ["match", "near", "mismatch"]
    user.edit("p/paper.yaml", "1.0,", "1.00,")
    assert "solve_p" in user.outdated("p")


def test_documents_run_beside_folders(user):
    user.write_paper("p")
    table = "|item|a|b|Total|\n|-|-|-|-|\n" + "".join(
        f"|r{n}|{a}|{b}|{a + b:.2f}|\n"
        for n, (a, b) in enumerate(
            [(12.31, 40.27), (55.12, 7.43), (31.77, 29.05), (8.66, 71.19), (23.45, 18.92)]
        )
    )
    user.write("docs/p.md", table)
    user.run("run", "docs/p.md", "p")
    assert list(dict.fromkeys(row["paper"] for row in user.findings())) == ["p_2", "p"]
    user.edit("docs/p.md", "62.55", "26.55")
    assert list(user.outdated("docs/p.md", "p")) == ["scan_p_2", "report"]
    user.work("docs/p.md", "p")
    user.run("run", "docs/p.md", "p", status=1)
    assert [(row["printed"], row["source"]) for row in user.findings("mismatch")] == [
        ("26.55", "docs/p.md:4")
    ]
    assert "new DIR --from" in user.run("record", "docs/p.md", status=2)
