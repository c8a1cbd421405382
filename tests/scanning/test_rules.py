"""Each kind of check runs its own failing and passing example."""

import importlib
import pkgutil

import pytest

from corrigenda import scanning
from corrigenda.scanning.document import scan_document
from corrigenda.scanning.outcome import is_alarm

MODULES = [
    importlib.import_module(found.name)
    for found in pkgutil.walk_packages(scanning.__path__, "corrigenda.scanning.")
]
RULES = {module.RULE.name: module.RULE for module in MODULES if hasattr(module, "RULE")}


def alarms(text, folder):
    (folder / "example.md").write_text(text, "utf-8")
    scan = scan_document("example.md", folder)
    assert not scan.error and scan.items
    return [one.check for one in scan.found if is_alarm(one.check)]


@pytest.mark.parametrize("name", RULES)
def test_the_failing_example_raises_one_alarm(name, tmp_path):
    assert len(alarms(RULES[name].failing, tmp_path)) == 1


@pytest.mark.parametrize("name", RULES)
def test_the_passing_example_raises_none(name, tmp_path):
    assert alarms(RULES[name].passing, tmp_path) == []
