"""The docs' examples run, their links lead somewhere, and what is generated is up to date."""

import json
import re
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest
import yaml
from typer.main import get_command

from corrigenda.cli import app
from corrigenda.folder.json_schema import json_schema
from corrigenda.folder.schema.paper import Paper
from corrigenda.pipeline.settings import Settings
from corrigenda.report.errata import errata_page

ROOT = Path(__file__).parents[2]
BIN = Path(sys.executable).parent
PAGES = [
    page
    for pattern in ("*.md", "config/*.md", "examples/*.md", "docs/**/*.md")
    for page in sorted(ROOT.glob(pattern))
]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def check_schema(*arguments):
    done = subprocess.run([BIN / "check-jsonschema", *arguments], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize(
    "page", [p for p in PAGES if "library" in (p.stem, p.parent.name)], ids=lambda page: page.stem
)
def test_library_examples_run(page):
    examples = blocks(page, "python")
    assert examples
    exec("\n".join(examples), {})


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_lead_to_files_and_headings():
    links = [
        (page.name, page.parent / file if file else page, anchor)
        for page in PAGES
        for file, anchor in re.findall(
            r"\]\(([\w./-]+\.\w+|[\w./-]+/|(?=#))(?:#([\w-]+))?\)", page.read_text("utf-8")
        )
    ]
    assert [link for link in links if not link[1].exists()] == []
    assert [link for link in links if link[2] and link[2] not in anchors(link[1])] == []


def test_every_command_and_option_is_documented():
    page = (ROOT / "docs/outputs.md").read_text("utf-8")
    for name, command in get_command(app).commands.items():
        options = [word for option in command.params for word in option.opts if word[0] == "-"]
        assert f"`corrigenda {name} " in page
        assert [option for option in options if f"`{option}" not in page] == []


def test_every_key_of_a_paper_is_documented():
    page = (ROOT / "docs/paper-format.md").read_text("utf-8")
    schema = json.loads(json_schema(Paper))
    keys = {
        key for part in (schema, *schema["$defs"].values()) for key in part.get("properties", ())
    }
    assert [key for key in keys if not re.search(rf"`{key}`|\b{key}:", page)] == []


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
    for path, recipe in zip((github, gitlab), blocks(ROOT / "docs/ci.md", "yaml")[:2], strict=True):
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
