"""No edit leaves an old number standing, by whichever way the solver reads the file."""

import csv
import os
import py_compile
import random
import shutil

import pytest

SOLVER = """\ufeffimport marked
import glob, os, sys
from pathlib import Path

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE.parent / "elsewhere"))
import helper


def read(name):
    return int(Path(name).read_text())


def table1():
    values = {
        "marked": marked.N,
        "helper": helper.N,
        "linked": read((HERE / "linked/n.txt").resolve()),
        "results": read("results/n.txt"),
        "hidden": read(".n"),
        "left": read("left/n.txt"),
        "right": read("right/n.txt"),
        "listed": sum(map(read, glob.glob("../many/*"))),
        "optional": read("../optional") if os.path.exists("../optional") else 0,
    }
    return {"x": list(values), "square": list(values.values())}
"""
NUMBERS = {
    "linked": "data/n.txt",
    "results": "p/results/n.txt",
    "hidden": "p/.n",
    "left": "p/left/n.txt",
    "right": "p/right/n.txt",
    "listed": "many/a",
}
MODULES = {"marked": "p/marked.py", "helper": "elsewhere/helper.py"}


def computed(out):
    with (out / "results/p/tables/table1.csv").open() as stream:
        return {name: float(value) for name, value in list(csv.reader(stream))[1:]}


def solve(user, out="."):
    statuses = user.work("p", out=out, steps=["solve"])
    assert set(statuses.values()) <= {0}
    return bool(statuses)


def edits(user):
    """Each takes a number that has not been used yet, and changes one thing."""
    home = user.home

    def rewrite(name, form):
        def edit(n):
            before = (home / name).stat()
            user.write(name, form.format(n))
            # With the same size and date, neither a timestamp nor cached bytecode would notice.
            os.utime(home / name, ns=(before.st_atime_ns, before.st_mtime_ns))

        return edit

    def swap(n):
        for old, new in (("left", "spare"), ("right", "left"), ("spare", "right")):
            (home / "p" / old).rename(home / "p" / new)

    def relink(n):
        user.write(f"data{n}/n.txt", str(n))
        (home / "p/linked").unlink()
        (home / "p/linked").symlink_to(home / f"data{n}")

    def toggle(n):
        optional = home / "optional"
        optional.unlink() if optional.exists() else optional.write_text(str(n))

    return [
        *(rewrite(name, "{}") for name in NUMBERS.values()),
        *(rewrite(name, "N = {}") for name in MODULES.values()),
        *(swap, relink, toggle, toggle),
        lambda n: user.write(f"many/{n}", str(n)),
        lambda n: user.write("p/notes.txt", str(n)),
    ]


def test_random_edits_give_what_a_cold_run_gives(user):
    user.write_paper("p")
    user.write("p/solver.py", SOLVER)
    numbers = iter(range(100, 1000))
    for name in NUMBERS.values():
        user.write(name, str(next(numbers)))
    for name in MODULES.values():
        user.write(name, f"N = {next(numbers)}")
    (user.home / "p/linked").symlink_to("../data")
    py_compile.compile(user.home / MODULES["helper"])
    # The output goes into the paper's own folder, as with `corrigenda run .`.
    assert solve(user, "p")

    chosen = edits(user)
    random.Random(10).shuffle(chosen)
    for edit in chosen:
        before = computed(user.home / "p")
        edit(next(numbers))
        ran = solve(user, "p")
        shutil.rmtree(user.home / "cold", ignore_errors=True)
        solve(user, "cold")
        assert computed(user.home / "p") == computed(user.home / "cold")
        assert ran == (computed(user.home / "p") != before)
    source = (user.home / MODULES["helper"]).read_text()
    assert source == f"N = {computed(user.home / 'p')['helper']:.0f}"


def test_a_module_that_comes_to_shadow_another_is_noticed(user):
    user.write_paper("p", solver="import sys; sys.path.append('../far'); import helper")
    user.write("far/helper.py", "")
    solve(user)
    user.write("p/helper.py", "")
    assert "solve_p" in user.outdated("p")


@pytest.mark.parametrize(
    "reading",
    ["open('n.txt').read()", "__import__('subprocess').run(['cat', 'n.txt'])"],
    ids=["watched", "unseen"],
)
def test_an_edit_during_the_job_counts_even_if_it_is_undone(user, reading):
    # The solver itself plays the person with the editor, out of the watch's sight.
    edit = "os.system('echo {} > n.txt')"
    user.write_paper("p", solver=f"import os; {edit.format(2)}; {reading}; {edit.format(1)}")
    user.write("p/n.txt", "1\n")
    solve(user)
    assert "n.txt has changed" in user.outdated("p")["solve_p"]


@pytest.fixture
def command(user):
    user.write_paper("p", more="depends: [../mesh.*]\nscratch: [work]\n")
    user.edit("p/paper.yaml", "python: 'solver:table1'", "command: [sh, ../run.sh, --in=../deck]")
    user.write("run.sh", "date +%N >> work/log; printf 'x,square\\n2,4\\n'")
    for name in ("mesh.dat", "deck", "unrelated", "p/any.py", "p/results/mine.csv", "p/work/log"):
        user.write(name, "A")
    user.write("outside/n", "A")
    (user.home / "p/linked").symlink_to("../outside")
    (user.home / "p/loop").symlink_to(".")
    assert set(user.work("p", out="p").values()) == {0}
    return user


def test_what_counts_for_a_command(command):
    counted = ["run.sh", "deck", "mesh.dat", "p/any.py", "p/results/mine.csv", "outside/n"]
    for name in [*counted, "unrelated", "p/work/log", "p/table1.csv"]:
        before = (command.home / name).read_text()
        command.write(name, before + "\n")
        assert ("solve_p" in command.outdated("p", out="p")) == (name in counted), name
        command.write(name, before)
    assert command.outdated("p", out="p") == {}
    command.write("mesh.new", "A")
    assert command.outdated("p", out="p")["solve_p"] == "a file has come or gone"


def test_compiled_code_may_have_read_anything_in_the_folder(user):
    user.write_paper("p", solver="import lxml.etree; lxml.etree.parse('model' + '.xml')")
    user.write("p/model.xml", "<a/>")
    solve(user)
    assert not solve(user)
    user.write("p/model.xml", "<b/>")
    assert "solve_p" in user.outdated("p")


def test_a_solver_s_own_scratch_files_rerun_nothing(user):
    body = (
        "import os, tempfile, time; place = tempfile.TemporaryDirectory(); "
        "os.makedirs('made', exist_ok=True); "
        "[(open(f, 'w').write(str(time.time())), open(f).read()) "
        "for f in ('made/a', 'b', place.name + '/c')]"
    )
    user.write_paper("p", solver=body)
    assert solve(user)
    assert not solve(user)


@pytest.mark.parametrize(
    "solver",
    [
        "import multiprocessing as m; w = m.get_context('fork').Process(target=open, "
        "args=['../data/' + 'k.csv']); w.start(); w.join()",
        "import os; os.system('cat ../data/*.csv')",
    ],
    ids=["forked worker", "pattern"],
)
def test_files_outside_the_folder_that_another_process_reads(user, solver):
    user.write_paper("p", solver=solver)
    user.write("data/k.csv", "1")
    solve(user)
    assert "solve_p" not in user.outdated("p")
    user.write("data/k.csv", "2")
    assert "solve_p" in user.outdated("p")


def test_a_run_s_own_folders_are_no_change_to_the_folder_that_holds_them(user):
    user.write_paper("p", solver="import os; os.listdir()")
    user.work("p", out="p")
    assert user.outdated("p", out="p") == {}
