"""An edit makes exactly the jobs that depend on it out of date."""

import shutil

import pytest

from corrigenda.audit.errors import InputError


@pytest.fixture(scope="module")
def finished(module_user, repository):
    """The starter paper and another, after a run."""
    user = module_user
    shutil.copytree(repository / "config/starter", user.home / "p")
    user.write_paper("other")
    user.edit("p/solver.py", "import math", "import math\nfrom lib import deep")
    user.write("p/lib/deep.py", "from . import base")
    for name in ("lib/base.py", "idle.py", "notes.txt"):
        user.write(f"p/{name}", "A = 1")
    assert set(user.work("p", "other").values()) == {0}
    # A second look must not disturb what the first has found.
    assert user.work("p", "other") == user.work("p", "other") == {}
    return user


EVERYTHING = {"solve", "equations", "figures", "compare", "report"}


@pytest.mark.parametrize(
    ("file", "old", "new", "jobs"),
    [
        ("table1.csv", "2.842", "2.824", {"compare", "figures", "report"}),
        ("paper.yaml", "title: Period of", "title: The period of", {"report"}),
        ("paper.yaml", "(L/g)", "(g/L)", {"equations", "report"}),
        ("paper.yaml", "  eq1:\n", "  eq1:\n    label: Eq. (9)\n", {"equations", "report"}),
        ("paper.yaml", "< 0.01", "< 0.001", {"compare", "report"}),
        ("paper.yaml", "9.81", "9.8", EVERYTHING),
        ("solver.py", "range(41)", "range(42)", EVERYTHING),
        ("lib/base.py", "A", "B", EVERYTHING),
        ("notes.txt", "A", "B", set()),
        ("idle.py", "A", "B", set()),
    ],
)
def test_what_an_edit_outdates(finished, file, old, new, jobs):
    path = finished.home / "p" / file
    before = path.read_bytes()
    finished.edit(f"p/{file}", old, new)
    outdated = {name.removesuffix("_starter") for name in finished.outdated("p", "other")}
    path.write_bytes(before)
    assert outdated == jobs
    assert finished.outdated("p", "other") == {}


def names(user, *papers):
    return [job.name for job in user.plan(*papers).jobs()]


def test_papers_that_cannot_be_told_apart_or_found_are_refused(user):
    shutil.copytree(user.write_paper("p"), user.home / "copy")
    assert names(user, "p", "./p/paper.yaml") == names(user, "p")
    with pytest.raises(InputError, match="line 2: id: p has this id too"):
        names(user, "p", "copy")
    with pytest.raises(InputError, match="Did you mean 'tube_bending'"):
        names(user, "tube-bending")
    with pytest.raises(InputError, match="corrigenda new"):
        names(user, ".")


def test_ids_that_differ_by_an_underscore_keep_their_own_jobs(user):
    user.write_paper("a")
    user.write_paper("a_")
    assert {"solve_a", "solve_a_", "report"} <= set(names(user, "a", "a_"))
