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
    user.write_paper("p", more=f"  table2: {{printed: table2.csv, {SOURCE}}}\n")
    user.write("p/table2.csv", "x,square\n7,49\n8,64\n9,81\n")
    assert set(user.work("p").values()) == {0}
    rows = [(row["item"], row["verdict"], row["cause"]) for row in user.findings()]
    assert rows == [*[("table1", "match", "")] * 2, ("table2", "unchecked", "error")]
    assert "tables.table2" in user.run("run", "p", status=2)
    assert "Nothing was recorded" in user.run("record", "p", status=2)
