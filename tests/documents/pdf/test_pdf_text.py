"""A cell reads as it was set. The expected text is what the test put on the page."""

import matplotlib
import pytest
from matplotlib.figure import Figure

from corrigenda.documents.formats import pdf


@pytest.fixture
def cell(page, grid):
    """Sets a text at (170, 234) in a small table, and reads it back."""

    def cell(text, draw=lambda sheet: None, rotate=0):
        rows = [["case", "value", "n"], ["a", "7.25", "1"], ["b", text, "2"], ["c", "8.5", "3"]]
        sheet = page(rotate).table(rows, y=194, pitch=20, step=70)
        draw(sheet)
        found = grid(sheet).rows
        text, found[2][1] = found[2][1], rows[2][1]
        assert found == rows
        return text

    return cell


@pytest.mark.parametrize(
    "text",
    ["1.5 × 10^{−2}", "−0.125", "2.01^{a}", "^{b}96", "x_{1}", "0.5 ± 0.1", "1 234 567", "1.109 6"],
)
def test_text_is_kept(cell, text):
    assert cell(text) == text


@pytest.mark.parametrize(
    ("printed", "seen"),
    [
        ("12~345.678~9", "12 345.678 9"),
        ("<white:00>3.5", "3.5"),
        ("3.5<white:0>", "3.5"),
        ("<symbol:->3.5<symbol:s>", "−3.5σ"),
        ("<mute:\x03>3.5", "−3.5"),
        ("2<mute:\x05>10^{3}", "2×10^{3}"),
        ("<lying:2>0.5", "−0.5"),
        ("<lying:1>0.5", "+0.5"),
        ("4<lying:6>1", "4±1"),
        ("4<lying:3>10^{2}", "4×10^{2}"),
        ("<mute:\x04>3.5", "\ufffd3.5"),
    ],
)
def test_the_ink_decides(cell, printed, seen):
    assert cell(printed) == seen


@pytest.mark.parametrize("rotate", [90, 180, 270])
def test_a_sign_is_told_on_a_page_that_is_displayed_turned(cell, rotate):
    assert cell("4<lying:6>1", rotate=rotate) == "4±1"


def test_a_minus_that_is_drawn(cell):
    def draw(sheet):
        sheet.line(170, 231, 175, 231).text(176, 234, "3.5")

    assert cell("", draw) == "−3.5"


def test_a_plus_over_a_minus(cell):
    def draw(sheet):
        sheet.text(178, 233, "+").text(178, 237, "−").text(186, 234, "2")

    assert cell("9", draw) == "9 ± 2"


@pytest.mark.parametrize(("whole", "seen"), [("", "3/4"), ("1", "1 3/4")])
def test_a_fraction(cell, whole, seen):
    def draw(sheet):
        sheet.text(177, 230, "3", 7).line(177, 231.5, 181, 231.5).text(177, 237.5, "4", 7)

    assert cell(whole, draw) == seen


def test_an_underline_is_no_fraction_and_an_overline_is_kept(cell):
    assert cell("3.5", lambda sheet: sheet.line(170, 235.5, 184, 235.5)) == "3.5"

    assert cell("0.3", lambda sheet: sheet.line(178.3, 226, 184, 226)) == "0.3\u0305"


def test_an_underline_does_not_overline_the_next_row(page, grid):
    rows = [["case", "score"], ["a", "7.25"], ["b", "7.20"]]
    assert grid(page().table(rows, pitch=11).line(170, 213, 189.5, 213)).rows == rows


def test_a_picture_beside_a_number_spoils_it(cell):
    assert "\ufffd" in cell("3.5", lambda sheet: sheet.picture(186, 226, 12, 9))


def test_overprinting(cell):
    assert cell("3.5", lambda sheet: sheet.text(170.3, 234, "3.5")) == "3.5"
    assert "\ufffd" in cell("3.5", lambda sheet: sheet.text(171, 234, "4.7"))


def test_hidden_text_is_not_read(cell):
    def corrected(sheet):
        sheet.shade(168, 224, 30, 13, 1).text(170, 234, "4.7")

    assert cell("3.5", corrected) == "4.7"
    assert cell("", lambda sheet: sheet.text(170, 234, "9", state="3 Tr")) == ""
    assert cell("", lambda sheet: sheet.text(170, 234, "9", state="0 0 9 9 re W n")) == ""


def test_white_text_shows_on_a_dark_cell(cell):
    def draw(sheet):
        sheet.shade(165, 222, 60, 17, 0.2).text(170, 234, "<white:3.5>")

    assert cell("", draw) == "3.5"


def test_a_watermark_is_left_out(cell):
    assert cell("3.5", lambda sheet: sheet.text(90, 245, "DRAFT", 60, "0.8 g")) == "3.5"


def test_leaders_go_but_a_leading_point_stays(page, grid):
    sheet = page().table([["name", "share"], ["", "1.5"], ["", ""]], step=100)
    sheet.text(100, 214, "Iron . . . . . . . . . .").text(
        100, 228, "Tin . . . . . . . . . . . . . . . .25"
    )
    assert grid(sheet).rows == [["name", "share"], ["Iron", "1.5"], ["Tin", ".25"]]


@pytest.mark.parametrize("fonttype", [3, 42])
def test_a_table_that_matplotlib_wrote(tmp_path, fonttype):
    figure = Figure(figsize=(6, 4))
    axes = figure.subplots()
    axes.set_axis_off()
    cells = [["mesh", "error"], ["4", r"$-1.5\times10^{-2}$"], ["8", "−0.004"]]
    axes.table(cells, loc="center")
    with matplotlib.rc_context({"pdf.fonttype": fonttype}):
        figure.savefig(tmp_path / "table.pdf")
    (table,) = pdf.read(tmp_path / "table.pdf", "table.pdf").items
    rows = [[text.replace(" ", "") for text in row] for row in table.grid.rows]
    assert rows == [["mesh", "error"], ["4", "−1.5×10^{−2}"], ["8", "−0.004"]]
