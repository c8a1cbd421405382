"""Tables are found and cut as they were set."""

import random

import pytest

from corrigenda.audit.tables.grid import Span

ROWS = [["span", "load", "sag"], ["2", "1.50", "−0.031"], ["4", "", "−0.250"], ["8", "0.75", ""]]


@pytest.mark.parametrize("rules", ["booktabs", "grid", "none"])
@pytest.mark.parametrize("caption_at", [180, 265])
def test_a_table_between_paragraphs(page, read, rules, caption_at):
    sheet = page().prose(70, 100, 5).table(ROWS, rules=rules).prose(70, 300, 5)
    (table,) = read(sheet.text(100, caption_at, "Table 3: Sag of the beam.")).items
    assert (table.number, table.caption) == ("3", "Sag of the beam.")
    assert table.grid.rows == ROWS
    assert {table.source, *table.grid.places} == {"paper.pdf#page=1"}
    assert table.grid.ruled == {"booktabs": {0, 1}, "grid": {0, 1, 2, 3}, "none": set()}[rules]


@pytest.mark.parametrize("rules", ["booktabs", "none"])
def test_prose_in_the_other_column_stays_out(page, grid, rules):
    sheet = page().prose(310, 116, 20, letters=52).prose(60, 300, 5, letters=52)
    sheet.table(ROWS, x=70, rules=rules, pitch=12).text(70, 180, "Table 1: Sag.")
    assert grid(sheet).rows == ROWS


@pytest.mark.parametrize("turn", ["0 1 -1 0 850 100", "0 -1 1 0 -300 700", "-1 0 0 -1 600 800"])
def test_a_table_on_its_side(page, read, turn):
    form = page().table(ROWS).text(100, 180, "Table 2: Sag.")
    sheet = page().text(290, 770, "17").raw(f"q {turn} cm /form0 Do Q")
    (table,) = read(sheet, forms=[form]).items
    assert (table.number, table.grid.rows) == ("2", ROWS)


def test_a_turned_table_under_an_upright_caption(page, read):
    sheet = page().text(100, 100, "Table 2: Sag of all the beams that were tested.")
    sheet.raw("q 0 1 -1 0 850 300 cm /form0 Do Q")
    (table,) = read(sheet, forms=[page().table(ROWS)]).items
    assert (table.number, table.grid.rows) == ("2", ROWS)


@pytest.mark.parametrize("underlined", [True, False])
def test_headings_over_groups_of_columns(page, grid, underlined):
    body = [
        ["n", "u", "v", "u", "v"],
        ["1", "0.1", "0.2", "0.3", "0.4"],
        ["2", "1.1", "1.2", "1.3", "1.4"],
    ]
    sheet = page().table(body, step=40, rules="none").text(160, 186, "FE").text(235, 186, "Exact")
    for y in (175, 204, 233):
        sheet.line(95, y, 280, y)
    if underlined:
        sheet.line(138, 190, 196, 190).line(218, 190, 276, 190)
    found = grid(sheet)
    assert found.rows == [["n", "FE", "", "Exact", ""], ["", "u", "v", "u", "v"], *body[1:]]
    assert found.spans == [Span(0, 0, 2, 1), Span(0, 1, 1, 2), Span(0, 3, 1, 2)]


def test_a_label_at_the_middle_of_its_rows(page, grid):
    rows = [["edge", "n", "f"]] + [["", str(n), f"{n}.5"] for n in range(1, 8)]
    found = grid(page().table(rows).text(100, 235, "free").text(100, 284, "held"))
    assert [row[0] for row in found.rows] == ["edge", "free", "", "", "", "held", "", ""]
    assert found.spans == [Span(1, 0, 4, 1), Span(5, 0, 3, 1)]


def test_a_lone_result_is_no_label(page, grid):
    rows = [["n", "u", "v"], ["1", "", "0.1"], ["2", "3.5", "0.2"], ["3", "", "0.3"]]
    found = grid(page().table(rows))
    assert (found.rows, found.spans) == (rows, [])


def test_a_raised_sign_alone_in_a_cell_makes_no_row(page, grid):
    rows = [["name", "value", "unit"], ["dip", "45", ""], ["strike", "10", ""], ["depth", "7", "m"]]
    found = grid(page().table(rows).text(240, 210, "°", 7).text(240, 224, "°", 7))
    assert found.rows[1:] == [["dip", "45", "°"], ["strike", "10", "°"], rows[3]]


def test_a_file_of_one_plot_is_figure_1(page, read):
    sheet = page().text(100, 300, "0.5").raw("95 465 m 150 600 250 480 305 600 c S")
    assert [(item.kind, item.number) for item in read(sheet).items] == [("figure", "1")]


def test_an_empty_row_inside_the_frame_does_not_end_the_table(page, grid):
    sheet = page().table(ROWS, rules="grid").table(ROWS[1:], y=270, rules="grid")
    assert grid(sheet.line(95, 245, 95, 260).line(305, 245, 305, 260)).rows == ROWS + ROWS[1:]


def test_wrapped_text_is_one_cell(page, grid):
    rows = [["method", "sag"], ["", ""], ["exact", "0.5"]]
    sheet = page().table(rows, rules="grid", pitch=28, step=90)
    sheet.text(190, 211, "(mm)").text(100, 228, "finite elements of").text(100, 239, "second order")
    assert grid(sheet.text(190, 233, "0.4")).rows == [
        ["method", "sag (mm)"],
        ["finite elements of second order", "0.4"],
        ["exact", "0.5"],
    ]


def test_columns_set_close_are_no_digit_groups(page, grid):
    rows = [["100", "200", "400"], ["123", "456", "789"], ["321", "654", "987"]]
    assert grid(page().table(rows, step=21).text(95, 180, "Table 1: N")).rows == rows


@pytest.mark.parametrize("rules", ["grid", "booktabs"])
def test_numbers_broken_in_narrow_cells(page, grid, rules):
    sheet = page().table(
        [["x", "a", "b", "c"], ["t", "4.02", "-", "0.1234"]], rules=rules, pitch=28, step=42
    )
    sheet.text(184, 240, "3.743").text(226, 240, "5")
    assert grid(sheet).rows[1:] == [["t", "4.02", "-3.743", "0.12345"]]


def test_the_dash_of_an_empty_cell_is_no_minus(page, grid):
    rows = [
        ["h", "error", "order"],
        ["coarse", "0.4", "-"],
        ["fine", "0.1", "2.0"],
        ["finer", "", "2.1"],
    ]
    assert grid(page().table(rows)).rows == rows


@pytest.mark.parametrize("rules", ["booktabs", "grid"])
@pytest.mark.parametrize("caption", ["", "Table 5 (continued)"])
def test_a_table_goes_on_under_its_header(page, grid, rules, caption):
    first = page().prose(70, 600, 5).text(100, 680, "Table 5: Sag.").table(ROWS, y=700, rules=rules)
    more = [["16", "0.25", "−9.0"], ["32", "0.10", "−20.0"]]
    second = page().text(100, 80, caption).table([ROWS[0], *more], y=100, rules=rules)
    found = grid(first, second)
    assert found.rows == ROWS + more
    assert [place[-1] for place in found.places] == list("111122")


def test_a_table_goes_on_without_its_header(page, grid):
    more = [["16", "0.25", "−9.0"], ["32", "0.10", "−20.0"]]
    first = page().text(100, 680, "Table 5: Sag.").table(ROWS, y=700).text(290, 780, "1")
    assert grid(first, page().table(more, y=100, rules="none")).rows == ROWS + more


def test_a_new_table_with_the_same_header_is_not_joined(page, read):
    first = page().text(100, 680, "Table 5: Steel.").table(ROWS, y=700)
    second = page().text(100, 80, "Table 6: Brass.").table(ROWS, y=100)
    third = page().prose(70, 100, 5).table(ROWS)
    items = read(first, second, third).items
    assert [(item.number, item.grid.rows) for item in items] == [(n, ROWS) for n in ("5", "6", "")]


def test_a_caption_at_the_foot_of_the_page_before(page, read):
    first = page().prose(70, 600, 5).text(100, 720, "Table 5: Sag.")
    (table,) = read(first, page().table(ROWS, y=100)).items
    assert (table.number, table.source, table.grid.rows) == ("5", "paper.pdf#page=2", ROWS)


def test_captions_below_tables_that_follow_closely(page, read):
    other = [["a", "b", "c"], ["1", "2", "3"]]
    sheet = page().table(ROWS).text(100, 266, "Table 1: First.")
    sheet.table(other, y=285).text(100, 323, "Table 2: Second.")
    assert [(t.number, t.grid.rows) for t in read(sheet).items] == [("1", ROWS), ("2", other)]


def test_a_plot_is_no_table(page, read):
    sheet = page().table(
        [["", "", ""], ["", "fit", "0.3"], ["", "data", "0.5"]], rules="grid", pitch=50
    )
    sheet.raw("95 465 m 150 600 250 480 305 600 c S").text(100, 365, "Fig. 4. Sag against load.")
    assert [(item.kind, item.number) for item in read(sheet).items] == [("figure", "4")]


def test_a_table_that_is_a_picture_is_named_as_unreadable(page, read):
    sheet = page().prose(70, 100, 5).text(100, 180, "Table 1: Sag.").picture(100, 190, 200, 80)
    (table,) = read(sheet).items
    assert table.grid is None
    assert "picture" in table.unreadable


@pytest.mark.parametrize("seed", range(20))
def test_random_tables_come_back_whole(page, grid, seed):
    rng = random.Random(seed)

    def number():
        forms = ["{:.3f}", "{:.0f}", "{:.1f} × 10^{{-3}}", "{:.1f}^{{a}}", "{:.1f} ± 0.2", "-", ""]
        return rng.choice(forms).format(rng.uniform(-99, 99)).replace("-", rng.choice("-−"))

    width = rng.randint(2, 6)
    rows = [["case", *"uvwxyz"[: width - 1]], ["first", *["1.5"] * (width - 1)]]
    rows += [[f"B{k}", *(number() for _ in range(width - 1))] for k in range(rng.randint(1, 12))]
    rows.append(["last", *["2.5"] * (width - 1)])
    rules = rng.choice(["booktabs", "grid", "none"])
    sheet = page().table(
        rows, x=60, rules=rules, step=rng.uniform(66, 85), pitch=rng.uniform(13, 20)
    )
    rng.shuffle(sheet.text(60, 180, "Table 1: Cases.").content)
    assert grid(sheet).rows == rows


def panel(title, *numbers):
    return [[title, "", ""], ["1", "5", "10"], list(numbers)]


def ruled(sheet, rows, y):
    """A full grid, but for the walls in the rows of titles."""
    for r, row in enumerate(rows):
        sheet.table(
            [row] if row[1] else [row[:1]],
            y=y + 14 * r,
            rules="grid",
            step=70 * (1 if row[1] else 3),
        )
    return sheet


def test_a_panel_title_at_the_foot_of_a_page_does_not_end_the_table(page, read):
    rows = panel("Steel", "0.11", "0.12", "0.13") + panel("Brass", "0.21", "0.22", "0.23")
    rows += panel("Lead", "0.31", "0.32", "0.33")
    first = ruled(page().text(100, 620, "Table 5: Sag."), rows[:7], 640)
    (table,) = read(first, ruled(page(), rows[7:], 100)).items
    assert (table.number, table.grid.rows) == ("5", rows)


def test_the_rest_of_a_table_does_not_take_the_next_caption(page, read):
    more = [["16", "0.25", "−9.0"], ["32", "0.10", "−20.0"]]
    first = page().text(100, 680, "Table 5: Sag.").table(ROWS, y=700)
    second = page().table([ROWS[0], *more], y=100).text(100, 160, "Table 6: A photograph.")
    sag, other = read(first, second).items
    assert (sag.grid.rows, other.number, other.grid) == (ROWS + more, "6", None)


@pytest.mark.parametrize("caption_at", [180, 310])
def test_a_wide_table_cut_in_two_under_one_caption(page, read, caption_at):
    upper = [["Run", "1", "2", "3"], ["Best", "1.1", "1.2", "1.3"], ["Mean", "2.1", "2.2", "2.3"]]
    lower = [["Run", "4", "5"], ["Best", "1.4", "1.5"], ["Mean", "2.4", "2.5"]]
    sheet = page().table(upper, rules="grid").table(lower, x=135, y=254, rules="grid")
    (table,) = read(sheet.text(135, caption_at, "Table 2: Runs.")).items
    assert (table.number, table.grid.rows) == ("2", upper + [[*row, ""] for row in lower])
