"""The tutorial and the README's scan are carried out as written, and must print what they show."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


def pattern(lines, between):
    """Whole lines in their order, where `...` is anything within a line."""
    parts = (".*".join(map(re.escape, re.split(r" ?\.\.\. ?", line))) for line in lines)
    return re.compile(between.join(f"^{part}$" for part in parts), re.M)


def carry_out(step, folder):
    """Returns the folder that the reader is in afterwards."""
    command, *shown = step.splitlines()
    if command.startswith("cd "):
        return folder / command.removeprefix("cd ")
    done = subprocess.run(
        ["bash", "-c", f"exec 2>&1; {command}"],
        cwd=folder,
        env=os.environ | {"PATH": PATH},
        stdout=subprocess.PIPE,
        text=True,
    )
    assert done.returncode == (1 if "# exits 1" in command else 0), done.stdout
    assert pattern(shown, r"(?s:.*?)").search(done.stdout), (step, done.stdout)
    return folder


def edit(path, diff):
    """The block has one line of context, one line to remove and one to put in its place."""
    context, old, new = (line[1:] for line in diff.splitlines())
    text, count = pattern([context, old], "\n").subn(
        lambda found: f"{found[0].splitlines()[0]}\n{new}", path.read_text("utf-8")
    )
    assert count == 1, diff
    path.write_text(text, "utf-8")


def follow(page, folder):
    """Returns the number of commands."""
    commands = 0
    text = page.read_text("utf-8")
    for language, block in re.findall(r"^```(console|diff)\n(.*?)^```", text, re.M | re.S):
        if language == "diff":
            edit(folder / "audit/paper.yaml", block)
        for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
            folder = carry_out(step, folder)
            commands += 1
    return commands


def test_the_tutorial_does_what_it_shows(tmp_path):
    assert follow(ROOT / "docs/tutorial.md", tmp_path) > 10
    assert (tmp_path / "fin/report/errata/audit.tex").is_file()
    page = (tmp_path / "fin/report/index.html").read_text("utf-8")
    assert "seem to be swapped" in page
    assert "54.200" not in page  # A curve is read to three digits here.


def test_the_readme_shows_a_real_scan():
    assert follow(ROOT / "README.md", ROOT) == 2


def test_the_example_passes_its_scan_once_corrected(user):
    """√50 = 7.071; the error is that of the example's solver on 8 cells against 80/cosh(2)."""
    shutil.copy(ROOT / "examples/cooling_fin/main.tex", user.home)
    user.edit("main.tex", "7.70", "7.07")
    user.edit("main.tex", "1.603", "1.063")
    assert "Checked, for consistency only: 1 displayed equation" in user.run("scan", "main.tex")


def test_the_example_replaces_no_file(user):
    user.write("fin/solver.py", "mine")
    assert "exists already" in user.run("new", "fin", "--example", status=2)
    assert [path.read_text() for path in (user.home / "fin").iterdir()] == ["mine"]
    assert "not both" in user.run("new", "other", "--example", "--from", "main.tex", status=2)
