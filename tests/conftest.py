import csv
import fcntl
import os
import subprocess
import sys
from pathlib import Path

import pytest

COMMAND = str(Path(sys.executable).with_name("corrigenda"))


@pytest.fixture(scope="session", autouse=True)
def _keep_out_of_the_ci_summary():
    os.environ.pop("GITHUB_STEP_SUMMARY", None)


@pytest.fixture(scope="session")
def repository():
    return Path(__file__).parents[1]


@pytest.fixture(scope="session")
def full_run(tmp_path_factory):
    """The output folder of one run of the bundled papers, shared by all tests and workers."""
    shared = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        shared = shared.parent
    out = shared / "full run"
    papers = os.environ.get("CORRIGENDA_TEST_PAPERS", "").split()
    with (shared / "full-run.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        done = subprocess.run([COMMAND, "run", *papers, "--out", out], capture_output=True)
    assert done.returncode in (0, 1), (done.stdout + done.stderr).decode()
    return out


@pytest.fixture(scope="session")
def findings(full_run):
    return read_findings(full_run)


@pytest.fixture(scope="session")
def full_results(full_run):
    from corrigenda.pipeline.collect import load_run

    return load_run(full_run)


def read_findings(out):
    with (out / "results/findings.csv").open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


class User:
    """Someone at a terminal, in an empty directory."""

    def __init__(self, home):
        self.home = home

    def start(self, *arguments, **environment):
        return subprocess.Popen(
            [COMMAND, *map(str, arguments)],
            cwd=self.home,
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    def run(self, *arguments, status=0, **environment):
        process = self.start(*arguments, **environment)
        output = process.communicate(timeout=300)[0]
        assert process.returncode == status, output
        assert "Traceback" not in output
        return output

    def snakemake(self, *arguments, status=0, **environment):
        done = subprocess.run(
            [sys.executable, "-m", "snakemake", "-c2", *map(str, arguments)],
            cwd=self.home,
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        assert done.returncode == status, done.stdout
        return done.stdout

    def plan(self, *papers, **config):
        from corrigenda.pipeline.plan import make_plan

        return make_plan({"papers": papers, "base": self.home, **config})

    def outdated(self, *papers, out="."):
        from corrigenda.pipeline.currency.receipts import outdated

        return outdated(self.plan(*papers), self.home / out)

    def work(self, *papers, out=".", steps=None, **config):
        """Runs the outdated jobs as Snakemake would, but sooner. Returns each one's status."""
        from corrigenda.pipeline import files
        from corrigenda.pipeline.workspace.prepare import prepare

        statuses = {}
        for job in prepare(self.plan(*papers, **config), self.home / out):
            if steps is None or job.partition("_")[0] in steps:
                ticket = self.home / out / files.ticket(job)
                command = [sys.executable, "-P", "-m", "corrigenda.pipeline", ticket]
                statuses[job] = subprocess.run(command, check=False).returncode
        return statuses

    def write(self, name, text):
        (self.home / name).parent.mkdir(parents=True, exist_ok=True)
        (self.home / name).write_text(text, "utf-8")

    def edit(self, name, old, new):
        text = (self.home / name).read_text("utf-8")
        assert old in text
        (self.home / name).write_text(text.replace(old, new), "utf-8")

    def write_paper(self, name, solver="", printed="x,square\n2,4.00\n1.5,2.25\n", more=""):
        """The smallest paper: one table of squares. `solver` is run before it is computed."""
        folder = self.home / name
        folder.mkdir(exist_ok=True)
        (folder / "table1.csv").write_text(printed, "utf-8")
        (folder / "solver.py").write_text(
            f"def table1():\n    {solver or 'pass'}\n"
            "    return {'x': [2, 1.5], 'square': [4, 1.5**2]}\n"
        )
        (folder / "paper.yaml").write_text(
            f"format: 1\nid: {name}\ntitle: Squares\n"
            f"tables:\n  table1: {{printed: table1.csv, python: 'solver:table1'}}\n{more}",
            "utf-8",
        )
        return folder

    def findings(self, verdict=None, out="."):
        rows = read_findings(self.home / out)
        return [row for row in rows if verdict in (None, row["verdict"])]


@pytest.fixture
def user(tmp_path):
    return User(tmp_path)


@pytest.fixture(scope="module")
def module_user(tmp_path_factory):
    return User(tmp_path_factory.mktemp("home"))
