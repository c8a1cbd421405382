"""The docs' examples run, their links lead somewhere, and what is generated is up to date."""

import os
import re
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest
import yaml

from corrigenda.folder.json_schema import json_schema
from corrigenda.folder.schema.paper import Paper
from corrigenda.pipeline.settings import Settings
from corrigenda.report.errata import errata_page

ROOT = Path(__file__).parents[2]
BIN = Path(sys.executable).parent
PAGES = [ROOT / "README.md", ROOT / "config/README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def check_schema(*arguments):
    done = subprocess.run([BIN / "check-jsonschema", *arguments], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_the_tutorial_does_what_it_shows(tmp_path):
    """Each `$` line is run. The lines under it must appear in its output, `...` being anything."""
    steps = re.split(r"^\$ ", "".join(blocks(ROOT / "docs/own-paper.md", "console")), flags=re.M)
    assert len(steps) > 5
    for step in steps[1:]:
        command, *shown = step.splitlines()
        done = subprocess.run(
            ["bash", "-c", f"exec 2>&1; {command}"],
            cwd=tmp_path,
            env=os.environ | {"PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}"},
            stdout=subprocess.PIPE,
            text=True,
        )
        assert done.returncode == (1 if "# exits 1" in command else 0), done.stdout
        for line in shown:
            pattern = ".*".join(map(re.escape, line.split("...")))
            assert re.search(pattern, done.stdout), (command, line, done.stdout)


@pytest.mark.parametrize(
    "page", [p for p in PAGES if "library" in (p.stem, p.parent.name)], ids=lambda page: page.stem
)
def test_library_examples_run(page):
    examples = blocks(page, "python")
    assert examples
    exec("\n".join(examples), {})


def test_links_lead_to_files():
    broken = [
        (page.name, target)
        for page in PAGES
        for target in re.findall(
            r"\]\((?!https?:)([\w./-]+\.\w+|[\w./-]+/)[)#]", page.read_text("utf-8")
        )
        if not (page.parent / target).exists()
    ]
    assert broken == []


def test_generated_files_are_up_to_date(full_results):
    for name, text in {
        "docs/errata.md": errata_page(full_results.papers),
        "workflow/schemas/paper.schema.json": json_schema(Paper),
        "workflow/schemas/config.schema.json": json_schema(Settings),
    }.items():
        assert (ROOT / name).read_text("utf-8") == text, f"{name} is stale: run `make generated`"


def test_the_published_schema_accepts_every_paper():
    papers = [*ROOT.glob("config/**/paper.yaml"), *ROOT.glob("tests/folder/*/paper.yaml")]
    check_schema("--schemafile", ROOT / "workflow/schemas/paper.schema.json", *papers)


def test_ci_recipes_and_citation_follow_their_schemas(tmp_path):
    github, gitlab = tmp_path / "github.yml", tmp_path / "gitlab.yml"
    for path, recipe in zip((github, gitlab), blocks(ROOT / "docs/ci.md", "yaml"), strict=True):
        path.write_text(recipe)
    check_schema("--builtin-schema", "github-workflows", github, ROOT / ".github/workflows/ci.yml")
    check_schema("--builtin-schema", "gitlab-ci", gitlab)
    check_schema(
        "--builtin-schema",
        "citation-file-format",
        "--default-filetype",
        "yaml",
        ROOT / "CITATION.cff",
    )
    assert yaml.safe_load((ROOT / "CITATION.cff").read_text())["version"] == version("corrigenda")


def test_the_slurm_profile_keeps_the_default_settings():
    default, slurm = (
        yaml.safe_load((ROOT / f"workflow/profiles/{name}/config.yaml").read_text())
        for name in ("default", "slurm")
    )
    assert default.items() <= slurm.items()
