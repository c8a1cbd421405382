"""The workflow as Snakemake's own users meet it."""

import re
import shutil

# What snakedeploy writes, with a local path for the address.
DEPLOYED = """
configfile: "config/config.yaml"

module corrigenda:
    snakefile:
        "{}/workflow/Snakefile"
    config:
        config

use rule * from corrigenda
"""


def rules_run(output):
    return re.findall(r"^localrule (\S+):", output, re.MULTILINE)


def test_any_file_follows_an_edit(user, repository):
    user.write_paper("p")
    options = "-s", repository / "workflow/Snakefile", "--config", "papers=[p]"
    user.work("p")
    user.edit("p/solver.py", "[4,", "[5,")
    table = "results/p/tables/table1.csv"
    assert rules_run(user.snakemake(table, *options)) == ["solve_p"]
    assert "2,5" in (user.home / table).read_text()
    assert not (user.home / "report/index.html").exists()

    user.work("p")
    user.edit("p/solver.py", "[5,", "[6,")
    output = user.snakemake("results/findings.csv", *options)
    assert rules_run(output) == ["solve_p", "compare_p", "report"]
    assert [row["computed"] for row in user.findings("mismatch")] == ["6"]


def test_as_a_module(user, repository):
    user.write("workflow/Snakefile", DEPLOYED.format(repository))
    user.write("config/config.yaml", "papers: [p]\nsamples: of another module\n")
    (user.home / "config/papers").mkdir()
    shutil.move(user.write_paper("p"), user.home / "config/papers")
    user.snakemake()
    assert len(user.findings("match")) == 2
    assert "Nothing to be done" in user.snakemake()
    user.edit("config/papers/p/table1.csv", "2.25", "2.52")
    assert rules_run(user.snakemake("report/index.html")) == ["compare_p", "report"]
    assert len(user.findings("mismatch")) == 1


def test_a_config_file_and_a_relative_pythonpath(user):
    user.write_paper("p", solver="import helper", printed="x,square\n2,4.40\n")
    user.write("lib/helper.py", "")
    user.write("c.yaml", "strict: true\npapers: [tube_bending]\n")
    arguments = "run", "p", "--out", "out", "--", "--configfile", "c.yaml"
    assert "Strict run" in user.run(*arguments, status=1, PYTHONPATH="lib")
    assert {row["paper"] for row in user.findings(out="out")} == {"p"}
    assert "Strict run" in user.run(*arguments, status=1, PYTHONPATH="lib")


def test_deleting_all_output_spares_a_person_s_file(user):
    user.write_paper("p")
    user.write("report/summary.md", "mine")
    assert "summary.md" in user.run("run", "p", "--", "--delete-all-output", status=2)
    assert (user.home / "report/summary.md").read_text() == "mine"


def test_only_local_jobs_are_held_to_this_machine_s_cores(monkeypatch):
    from snakemake_interface_executor_plugins.registry import ExecutorPluginRegistry

    from corrigenda.runner.tether import completed

    assert completed([], "c.json") == (["--configfile", "c.json", "--cores", "all"], True)
    assert "all" not in completed(["-c3"], "c.json")[0]
    settings = ExecutorPluginRegistry().get_plugin("touch").common_settings
    monkeypatch.setattr(settings, "non_local_exec", True)
    assert completed(["-e", "touch"], "c") == (["-e", "touch", "--configfile", "c"], False)
