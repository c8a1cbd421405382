"""Captions, equations and titles; files that are refused; and the command line."""

import random
import re

import pytest
from typer.testing import CliRunner

from corrigenda.audit.errors import InputError
from corrigenda.cli import app
from corrigenda.documents.formats.pdf.page import drawing, glyphs, opening

ROWS = [["span", "sag"], ["2", "−3.1 × 10^{−2}"], ["4", "1~250.5"], ["8", "− 0.75"]]


@pytest.mark.parametrize(
    ("caption", "number", "text"),
    [
        ("TABLE IV. Sag", "IV", "Sag"),
        ("Table A.2 Sag", "A.2", "Sag"),
        ("Table 3-1: Sag", "3-1", "Sag"),
        ("Table 2. 3 beams", "2", "3 beams"),
        ("Table 7b – Sag", "7b", "Sag"),
        ("Supplementary Table 1: Sag", "S1", "Sag"),
        ("Tabelle 2.1: Durchbiegung", "2.1", "Durchbiegung"),
        ("Tableau 6 : Flèche", "6", "Flèche"),
        ("表 2 计算结果", "2", "计算结果"),
    ],
)
def test_captions(page, read, caption, number, text):
    (table,) = read(page().table(ROWS).text(100, 180, caption)).items
    assert (table.number, table.caption) == (number, text)


def test_a_caption_in_two_languages_over_chinese_headings(page, read):
    rows = [["跨度", "挠度"], ["2", "0.5"], ["4", "1.5"]]
    sheet = page().text(100, 130, "表1给出了计算结果。").table(rows)
    (table,) = read(sheet.text(120, 166, "表1 计算结果").text(120, 180, "Tab. 1 Results")).items
    assert (table.number, table.caption, table.grid.rows) == ("1", "计算结果 Results", rows)


def test_a_sentence_that_cites_is_no_caption(page, read):
    sheet = page().prose(70, 100, 2).text(70, 124, "Table 2. The others agree with the theory.")
    sheet.text(70, 200, "Figure 3 shows the sag.").text(70, 300, "Table 4: Sag . . . . . . . . 17")
    assert read(sheet).items == []


def test_equations_are_listed_and_not_read(page, read):
    sheet = page().prose(70, 100, 3).text(200, 150, "M = E I k").text(400, 150, "(2.7a)")
    sheet.text(70, 180, "(1)").prose(95, 180, 1, letters=60)
    (equation,) = read(sheet).items
    assert (equation.kind, equation.number, equation.latex) == ("equation", "2.7a", "")
    assert "not read from PDF" in equation.unreadable


def test_title_and_authors(page, read):
    sheet = page().text(100, 80, "On the sag of", 18).text(100, 102, "heavy plates", 18)
    sheet.text(100, 130, "Ann B. Lee^{1}, Bo Müller^{2} and Cy van Dam").text(
        100, 145, "Some University"
    )
    document = read(
        sheet.prose(70, 200, 9),
        trailer="/Info << /Title (draft-final-2.docx) /Author (Lab Account) >>",
    )
    assert document.title == "On the sag of heavy plates"
    assert document.authors == ("Ann B. Lee", "Bo Müller", "Cy van Dam")


@pytest.mark.parametrize("recognised", [False, True])
def test_a_scan_is_refused(page, read, recognised):
    sheet = page().picture(0, 0, 600, 800)
    if recognised:
        sheet.raw("3 Tr").prose(70, 100, 9).table(ROWS, y=300)
    with pytest.raises(InputError, match=r"paper\.pdf: .* a scan"):
        read(sheet)


def test_a_scanned_page_among_others_is_named(page, read):
    document = read(page().table(ROWS), page().picture(0, 0, 600, 800))
    assert len(document.items) == 1
    assert re.match(r"paper\.pdf: page 2 .* a scan", *document.warnings)


def test_an_encrypted_file_is_refused(page, read):
    lock = f"/Filter /Standard /V 1 /R 2 /P -4 /O <{'1' * 64}> /U <{'2' * 64}>"
    with pytest.raises(InputError, match=r"paper\.pdf: .* encrypted"):
        read(page().table(ROWS), trailer=f"/Encrypt << {lock} >> /ID [<00> <00>]")


@pytest.mark.parametrize("content", [b"", b"%PDF-1.4\n1 0 obj", b"<html>Please sign in</html>"])
def test_a_damaged_file_is_refused(read, content):
    with pytest.raises(InputError, match=r"paper\.pdf: .* damaged"):
        read(content)


@pytest.mark.parametrize(
    ("module", "limit", "cause"),
    [
        (opening, "MAX_BYTES", "larger than"),
        (opening, "MAX_PAGES", "pages"),
        (glyphs, "MAX_PAGE_GLYPHS", "characters"),
        (drawing, "MAX_PAGE_OBJECTS", "objects"),
        (drawing, "MAX_FORM_DEPTH", "nested"),
    ],
)
def test_limits(page, read, monkeypatch, module, limit, cause):
    monkeypatch.setattr(module, limit, 0)
    with pytest.raises(InputError, match=cause):
        read(page().raw("/form0 Do"), forms=[page().table(ROWS)])


@pytest.mark.parametrize("seed", range(40))
def test_any_page_is_read_or_refused(page, read, seed):
    """Tables with parts dropped, moved and scaled, among stray text and lines."""
    rng = random.Random(seed)
    texts = [
        "-",
        "1.5",
        "Table 1",
        "(2)",
        "±",
        "a b",
        "....",
        "^{2}",
        "<mute:\x04>",
        "续表1",
        "10^{3}",
        "$",
    ]

    def disturbed(found):
        if rng.random() > 0.02:
            return found[0]
        return str(rng.choice([0, -1, 0.001, 1e6, float(found[0]) + rng.uniform(-9, 9)]))

    sheets = []
    for _ in range(2):
        rows = [[rng.choice([*texts, ""]) for _ in range(4)] for _ in range(rng.randint(1, 7))]
        rules = rng.choice(["booktabs", "grid", "none"])
        sheet = page().table(rows, rules=rules, step=rng.uniform(8, 60), pitch=rng.uniform(4, 22))
        sheet.text(100, 180, "Table 1: Anything.")
        for _ in range(rng.randrange(12)):
            x, y, length = rng.uniform(90, 300), rng.uniform(170, 300), rng.uniform(2, 90)
            sheet.text(x, y, rng.choice(texts), rng.choice([5, 7, 10, 30]))
            sheet.line(x, y + 2, *rng.choice([(x + length, y + 2), (x, y + length), (y, x)]))
        kept = [part for part in sheet.content if rng.random() > 0.05]
        sheet.content = [re.sub(r"(?<= )[\d.]+(?= )", disturbed, part) for part in kept]
        sheets.append(sheet)
    try:
        items = read(*sheets).items
    except InputError as refusal:
        assert str(refusal).startswith("paper.pdf: ")
        return
    for grid in (item.grid for item in items if item.kind == "table" and item.grid):
        (width,) = set(map(len, grid.rows))
        assert len(grid.places) == len(grid.rows)
        for row, column, rows, columns in grid.spans:
            assert 0 <= row < row + rows <= len(grid.rows)
            assert 0 <= column < column + columns <= width


def test_diff_checks_a_table_of_a_pdf(page, write, tmp_path):
    path = write(page().table(ROWS).text(100, 180, "Table 2: Sag."))
    computed = tmp_path / "computed.csv"
    for sag, code in (("-0.0312", 0), ("0.0312", 1)):
        computed.write_text(f"span,sag\n2,{sag}\n4,1250.52\n8,-0.751\n")
        result = CliRunner().invoke(app, ["diff", f"{path}#table2", str(computed)])
        assert result.exit_code == code, result.output
