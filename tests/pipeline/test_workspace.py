"""Nothing that a person wrote is lost, and only one run writes at a time."""

import errno
import fcntl
import json
import shutil
import socket

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.pipeline.workspace.lock import lock
from corrigenda.pipeline.workspace.prepare import prepare


@pytest.fixture(scope="module")
def finished(module_user):
    module_user.write_paper("a")
    module_user.work("a")
    return module_user.home


@pytest.fixture
def after_a_run(user, finished):
    shutil.copytree(finished, user.home, dirs_exist_ok=True)
    return user


OUTPUTS = ["report/summary.md", "results/a/tables/table1.csv", "results/a/logs/solve.log"]


@pytest.mark.parametrize("name", OUTPUTS)
def test_a_file_with_the_name_of_an_output_is_not_replaced(user, name):
    user.write_paper("a")
    user.write(name, "mine")
    with pytest.raises(InputError, match=f"{name} was not written by Corrigenda"):
        user.work("a")
    assert (user.home / name).read_text() == "mine"


@pytest.mark.parametrize("name", OUTPUTS)
def test_having_once_written_a_name_gives_no_right_to_it(after_a_run, name):
    after_a_run.write(name, "mine")
    with pytest.raises(InputError, match=f"{name} was .* would be replaced"):
        after_a_run.work("a")
    assert (after_a_run.home / name).read_text() == "mine"


def test_an_edited_sheet_outlives_a_run_of_another_paper(after_a_run):
    user = after_a_run
    user.edit("report/errata/a.md", "Squares", "Dear editor")
    user.write_paper("b")
    assert set(user.work("b").values()) == {0}
    assert "Dear editor" in (user.home / "report/errata/a.md").read_text("utf-8")
    assert not (user.home / "results/a").exists()


@pytest.mark.parametrize("deleted", ["results/.corrigenda", "results", "report"])
def test_our_own_files_are_known_after_a_part_is_deleted(after_a_run, deleted):
    shutil.rmtree(after_a_run.home / deleted)
    assert "report" in prepare(after_a_run.plan("a"), after_a_run.home)


def test_output_of_the_first_release_is_copied_before_it_is_replaced(user):
    """That release kept a list of names, which cannot tell whether a file was edited."""
    user.write_paper("a")
    user.write("report/errata/a.md", "perhaps edited")
    user.write("results/.corrigenda/written.json", json.dumps(["report/errata/a.md", "../a"]))
    assert set(user.work("a").values()) == {0}
    kept = user.home / "results/earlier-run-1/report/errata/a.md"
    assert kept.read_text() == "perhaps edited"
    assert "Squares" in (user.home / "report/errata/a.md").read_text("utf-8")


def test_a_file_system_without_flock(tmp_path, monkeypatch):
    def refuse(*arguments):
        raise OSError(errno.ENOSYS, "Function not implemented")

    monkeypatch.setattr(fcntl, "flock", refuse)
    with lock(tmp_path), pytest.raises(InputError, match="has no flock"), lock(tmp_path):
        pass
    claim = tmp_path / "results/.corrigenda/claim"
    # Linux gives out no process number above 2^22.
    claim.symlink_to(f"{2**22 + 1}@{socket.gethostname()}")
    with lock(tmp_path):
        pass
    claim.symlink_to(f"{2**22 + 1}@another-node")
    with pytest.raises(InputError, match=r"another-node.*delete .*claim"), lock(tmp_path):
        pass
