"""A formula knows the running text on either side of it."""

import pytest

from corrigenda.documents.model import NEARBY, EquationItem
from corrigenda.documents.reading import read_document

MATH = "<math><mi>a</mi></math>"
TEXTS = {
    "a.tex": r"It is false that $a$ holds. % unseen" "\n" r"Hence \[ b \] at last.",
    "a.md": "It is false that $a$ holds.\n\nHence\n\n$$b$$\n\nat last.\n",
    "a.html": f"<html><p>It is false that {MATH} holds.</p><p>Hence</p>$$b$$<p>at last.</p></html>",
}


def formulas(folder, name, text):
    (folder / name).write_text(text, "utf-8")
    return [x for x in read_document(name, folder).items if isinstance(x, EquationItem)]


@pytest.mark.parametrize("name", TEXTS)
def test_each_format_gives_the_words_on_both_sides(name, tmp_path):
    inline, display = formulas(tmp_path, name, TEXTS[name])
    assert inline.before.strip() == "It is false that"
    assert inline.after.split()[0] == "holds."
    assert "unseen" not in inline.after
    assert display.before.split()[-1] == "Hence"
    assert display.after.strip() == "at last."


def test_only_the_nearest_words_are_kept(tmp_path):
    (item,) = formulas(tmp_path, "a.tex", "far " * 500 + r"near \[ a \] close" + " far" * 500)
    assert len(item.before) == len(item.after) == NEARBY
    assert item.before.endswith("near ") and item.after.startswith(" close")
