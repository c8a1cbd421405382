"""The audit of a bundled paper follows its transcription and its solver, in a copy of either."""

import os
import shutil

import yaml


def wrong_cells(rows):
    return {
        (row["row"], row["printed"], row["suggestion"])
        for row in rows
        if row["kind"] == "cell" and row["verdict"] == "mismatch"
    }


def test_a_corrected_cell_clears_and_a_corrupted_one_appears(user, repository, findings):
    assert wrong_cells(row for row in findings if row["paper"] == "tube_bending") == {
        ("8", "0.0160", "0.0116")
    }
    shutil.copytree(repository / "config/papers/tube_bending", user.home / "copy")
    user.edit("copy/table1.csv", "0.016 0", "0.011 6")
    user.edit("copy/table1.csv", "0.030 6", "0.036 0")
    output = user.run("run", "copy", status=1)
    assert wrong_cells(user.findings()) == {("3", "0.0360", "0.0306")}
    assert "gone: tube_bending table1 [8" in output
    assert "new: tube_bending table1 [3" in output


def test_snakemake_reruns_a_perturbed_solver_and_leaves_other_papers_alone(user, repository):
    for name in ("src", "workflow", "config"):
        shutil.copytree(repository / name, user.home / name)
    shutil.copy(repository / "Snakefile", user.home)
    (user.home / "profiles").symlink_to(os.readlink(repository / "profiles"))
    user.write_paper("other")
    # Its table alone: the rest of the paper would only add time.
    paper = yaml.safe_load((user.home / "config/papers/open_torsion/paper.yaml").read_text("utf-8"))
    kept = {name: paper[name] for name in ("format", "id", "title", "inputs", "tables")}
    (user.home / "config/papers/open_torsion/paper.yaml").write_text(yaml.safe_dump(kept), "utf-8")
    arguments = "--config", "papers=[open_torsion, other]"
    assert "No mismatch" in user.snakemake(*arguments, PYTHONPATH=str(user.home / "src"))
    user.edit("src/corrigenda/mechanics/torsion/section.py", "float(Cw),", "float(Cw) * 1.01,")

    output = user.snakemake(*arguments, PYTHONPATH=str(user.home / "src"))
    rules = {line.split()[1] for line in output.splitlines() if line.startswith("localrule")}
    assert rules == {"solve_open_torsion:", "compare_open_torsion:", "report:", "all:"}
    assert "open_torsion table1" in output
    assert str(user.home / "report/index.html") in output
