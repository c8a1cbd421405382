"""What is found in a table, what is accused, and what an honest table is spared.

The expected numbers are worked out here from the inputs, apart from the code under test.
"""

import math
import random
from pathlib import Path

import pytest

from corrigenda.documents.formats import markdown
from corrigenda.documents.naming import Names
from corrigenda.scanning.outcome import is_alarm
from corrigenda.scanning.tables.survey import survey_tables

ERRORS = [3.417e-2, 9.862e-3, 2.651e-3, 6.873e-4, 1.749e-4, 4.413e-5]
TIMES = [913.7, 471.3, 248.9, 133.1, 76.4, 47.3]


def pipe(rows):
    lines = [f"| {' | '.join(map(str, row))} |" for row in rows]
    return "\n".join([lines[0], "|" + "---|" * len(rows[0]), *lines[1:], "", ""])


def surveys(*tables):
    document = markdown.read_text("".join(map(pipe, tables)), "t.md")
    return list(survey_tables(Names(document, "t.md")).values())


def checks(rows):
    return [check for check in surveys(rows)[0].checks if check.cell]


def alarms(rows):
    return [(c.verdict, c.printed, c.suggestion) for c in checks(rows) if is_alarm(c)]


def convergence(meshes=(8, 16, 32, 64, 128, 256), name="order"):
    rows = [["N", "error", name], [meshes[0], f"{ERRORS[0]:.3e}", "-"]]
    for k in range(1, len(meshes)):
        order = math.log(ERRORS[k - 1] / ERRORS[k]) / math.log(meshes[k] / meshes[k - 1])
        rows.append([meshes[k], f"{ERRORS[k]:.3e}", f"{order:.3f}"])
    return rows


def speedups(times=TIMES):
    rows = [[2**k, time, f"{times[0] / time:.2f}"] for k, time in enumerate(times)]
    return [["Cores", "Time", "Speed-up"], *rows]


def budget():
    parts = [
        [1312, 2457, 1873, 3061, 954],
        [743, 1129, 2634, 1417, 2281],
        [318, 562, 447, 893, 671],
    ]
    rows = [[name, *row] for name, row in zip("ABC", parts, strict=True)]
    return [["Item", *range(2001, 2006)], *rows, ["Total", *map(sum, zip(*parts, strict=True))]]


@pytest.mark.parametrize("meshes", [(8, 16, 32, 64, 128, 256), (10, 20, 30, 45, 90, 120)])
def test_orders_are_consistent_whatever_the_ratio_of_the_meshes(meshes):
    assert [check.verdict for check in checks(convergence(meshes))] == ["match"] * 5


def test_a_slip_in_an_error_is_blamed_once_for_the_two_orders_that_it_breaks():
    rows = convergence()
    rows[3][1] = "2.561e-03"
    assert alarms(rows) == [("mismatch", "2.561e-3", "2.651e-3")]


def test_orders_that_are_all_alike_still_show_their_relation():
    rows = [
        ["h", "error", "rate"],
        *([f"1/{n}", f"{0.731 / n**2:.2e}", "2.00"] for n in (4, 8, 16, 32, 64)),
    ]
    rows[1][2], rows[3][1] = "-", "2.86e-04"
    assert alarms(rows) == [("mismatch", "2.86e-4", "2.86e-3")]


def test_a_table_is_read_along_its_rows_too():
    rows = convergence()
    meant, rows[4][2] = rows[4][2], "1.498"
    assert alarms(list(zip(*rows, strict=True))) == [("mismatch", "1.498", meant)]


def test_an_order_in_brackets_is_checked_and_placed_in_its_printed_cell():
    rows = convergence()
    rows[4][2] = "1.498"
    joined = [["N", "error"], *([n, f"{error} ({order})"] for n, error, order in rows[1:])]
    assert [check.cell for check in checks(joined) if is_alarm(check)] == [(3, 1)]


def test_a_relation_needs_no_header_where_enough_cells_obey_it():
    assert [check.verdict for check in checks(convergence(name="z"))] == ["match"] * 5


def test_a_sister_table_backs_a_relation_that_is_too_short_alone():
    short = convergence()[:4]
    short[3][2] = "1.598"
    assert alarms(short) == []
    assert [c.printed for c in surveys(convergence(), short)[1].checks if is_alarm(c)] == ["1.598"]


def test_each_panel_has_its_own_baseline():
    second = speedups([655.1, 341.9, 181.3, 99.7])[1:]
    rows = [*speedups(), ["Large mesh", "", ""], *second]
    assert [check.verdict for check in checks(rows)] == ["match"] * 10


def test_random_tables_have_no_relation_and_no_alarm():
    rng = random.Random(1)
    header = ["Method", "Accuracy (%)", "Error", "Ratio", "Gain", "Mean", "Total"]
    for _ in range(25):
        rows = [[name, *(f"{rng.uniform(1, 99):.1f}" for _ in header[1:])] for name in "ABCDEF"]
        assert checks([header, *rows]) == []


def another_mesh_ratio():
    rows = [[f"M{k}", *row[1:]] for k, row in enumerate(convergence())]
    rows[6][2] = f"{math.log(ERRORS[4] / ERRORS[5], 3):.3f}"
    return [["Mesh", "error", "order"], *rows[1:]]


def with_a_total_in_a_second_key():
    counts = [(1812, 14731), (263, 2417), (291, 2133), (4127, 21358), (519, 3162)]
    rows = [[f"S{k}", "part", n, words, f"{words / n:.2f}"] for k, (n, words) in enumerate(counts)]
    return [
        ["Set", "Kind", "Texts", "Words", "Words/text"],
        *rows,
        ["S", "total", 7531, 46817, 7.18],
    ]


def means_and_a_count():
    rows = budget()[:-1]
    means = [f"{sum(column) / 3:.1f}" for column in list(zip(*rows[1:], strict=True))[1:]]
    return [*rows, ["Overall", 2373, *means[1:]]]


def shifted():
    rows = [[*row, "1.5"] for row in speedups()]
    rows[0][3], rows[6][2:] = "Memory", ["13.92", ""]
    return rows


def symptoms():
    counts = [301, 254, 163, 92, 37, 211]
    rows = [[f"S{k}", f"{n} ({100 * n / 437:.1f})"] for k, n in enumerate(counts)]
    return [["Symptom", "Patients (n = 437)"], *rows]


def scores(*more, name="Average", count=6):
    rng = random.Random(5)
    rows = [[round(rng.uniform(21, 89), 1) for _ in range(3)] for _ in range(count)]
    rows = [[f"M{k}", *row, f"{sum(row) / 3:.1f}"] for k, row in enumerate(rows)]
    return [["Model", "A", "B", "C", name], *rows, *more]


def changed(rows, i, j, text):
    rows[i][j] = text
    return rows


HONEST = {
    "a rate among totals": (changed(budget(), 4, 2, 1502), "rate"),
    "a blank part": (changed(budget(), 3, 2, "-"), "not printed"),
    "another mesh ratio": (another_mesh_ratio(), "another"),
    "an uneven step": (changed(changed(convergence(), 1, 0, 6), 2, 2, "1.412"), "another ratio"),
    "another baseline": (changed(speedups(), 6, 2, f"{471.3 / 47.3:.2f}"), "another baseline"),
    "a footnote": (changed(speedups(), 6, 2, "23.41†"), "written like it"),
    "rounding twice": (changed(speedups(), 6, 2, "19.37"), "rounded twice"),
    "a mean of ratios": ([*speedups(), ["Mean", "315.1", "7.46"]], "need not"),
    "a total in a second key": (with_a_total_in_a_second_key(), "need not"),
    "a shifted row": (shifted(), "written like it"),
    "a standard error": ([*speedups(), ["SEM", "13.7", "0.42"]], "need not"),
    "a mean among counts": ([*symptoms(), ["Age", "61.4 (12.3)"]], "written like it"),
    "a mean of magnitudes": (scores(["G", "31.7", "-25.4", "18.2", "25.1"]), "written like it"),
}


@pytest.mark.parametrize("rows, reason", HONEST.values(), ids=HONEST)
def test_an_honest_exception_is_unchecked_with_its_reason(rows, reason):
    (check,) = (check for check in checks(rows) if check.verdict != "match")
    assert check.verdict == "unchecked" and not is_alarm(check)
    assert reason in check.note


# The mean of these is 46.0, and 49.3 is no slip away from it.
STALE = ["S", "41.7", "52.9", "43.4", "49.3"]
DOUBTFUL = {
    "unlisted items": (changed(budget(), 4, 2, 4148 + 237), "not listed"),
    "a count of distinct things": (changed(budget(), 4, 2, 2873), "counted twice"),
    "a count among means": (means_and_a_count(), "among the means"),
    "a round total": (changed(budget(), 4, 2, 4100), "zeros"),
    "rows run together": (changed(changed(speedups(), 2, 1, "4.7 1.3"), 6, 2, "13.92"), "misread"),
    "few peers": (scores(STALE, count=3), "Too few"),
    "no header": (scores(STALE, name="Z", count=9), "No header"),
    "a geometric mean": (scores(STALE, name="Geomean", count=9), "No header"),
    "a second failure": (scores(STALE, ["T", "61.2", "70.4", "55.9", "66.7*"]), "differ too"),
}


@pytest.mark.parametrize("rows, doubt", DOUBTFUL.values(), ids=DOUBTFUL)
def test_a_failure_on_weaker_evidence_is_a_hint_with_its_doubt(rows, doubt):
    (hint,) = filter(is_alarm, checks(rows))
    assert hint.verdict == "unchecked" and doubt in hint.note


def test_the_one_failure_among_enough_peers_is_a_mismatch_without_a_slip():
    assert alarms(scores(STALE)) == [("mismatch", "49.3", "46.0")]


def test_a_count_with_a_stray_point_still_has_its_peers():
    counts = [(1312, 743), (2457, 1129), (1873, 634), (3061, 1417), (954, 281)]
    rows = [[k, n, m, f"{100 * m / n:.1f}"] for k, (n, m) in enumerate(counts)]
    rows[1][1] = "2.457"
    assert alarms([["Site", "Tested", "Cases", "%"], *rows]) == [("mismatch", "2.457", "2457")]


def test_two_slips_in_one_line_are_both_mismatches():
    rows = changed(changed(speedups(), 4, 2, "6.68"), 6, 2, "13.92")
    assert alarms(rows) == [("mismatch", "6.68", "6.86"), ("mismatch", "13.92", "19.32")]


def test_a_repair_is_tentative_unless_the_cell_is_singled_out():
    (stale,) = filter(is_alarm, checks(scores(STALE)))
    (crossed,) = filter(is_alarm, checks(changed(convergence(), 3, 1, "2.561e-03")))
    assert stale.tentative and not crossed.tentative


def test_without_a_slip_sisters_do_not_stand_in_for_peers():
    (hint,) = filter(is_alarm, surveys(scores(), scores(STALE, count=2))[1].checks)
    assert hint.verdict == "unchecked"


def test_marks_on_every_cell_are_no_footnote():
    header, *rows = scores(STALE)
    rows = [[*row[:-1], f"{row[-1]}*"] for row in rows]
    assert alarms([header, *rows]) == [("mismatch", "49.3", "46.0")]


def test_one_number_that_mends_a_row_and_a_column_is_a_mismatch_without_a_slip():
    header, *rows = budget()
    rows = [[*row, sum(row[1:])] for row in rows]
    rows[1][2] = 1583
    assert alarms([[*header, "Total"], *rows]) == [("mismatch", "1583", "1129")]


def test_a_small_part_is_not_left_out_of_the_sum_that_it_belongs_to():
    header, *rows = budget()
    rows[-1][1:] = [total + 2 for total in rows[-1][1:]]
    found = checks([header, ["Z", 2, 2, 2, 2, 2], *rows])
    assert [check.computed for check in found] == [str(total) for total in rows[-1][1:]]


def test_results_that_happen_to_be_in_order_are_no_axis_for_a_trend():
    firsts = ["46.4", "50.7", "54.8", "57.7", "63.4"]
    seconds = ["49.8", "58.8", "56.1", "58.8", "64.8"]
    assert alarms([["Model", "P", "Q"], *zip("ABCDE", firsts, seconds, strict=True)]) == []


def test_errors_against_an_unprinted_exact_value_are_not_held_to_a_better_method():
    steps = (0.2, 0.02, 0.002, 0.0002, 0.00002)
    rough, fine = ([math.pi * (1 - 0.37 * h**order) for h in steps] for order in (1, 3))
    rows = [
        [name, f"{a:.8f}", f"{1 - a / math.pi:.2e}", f"{b:.8f}"]
        for name, a, b in zip("ABCDE", rough, fine, strict=True)
    ]
    found = checks([["Mesh", "First", "Rel. error", "Third"], *rows])
    assert not any(map(is_alarm, found)) and "reference value" in found[0].note


def test_a_power_of_ten_after_an_uncertainty_may_be_its_alone():
    rows = speedups()
    rows[3][1] = "249 +/- 6 × 10^{-2}"
    assert alarms(rows) == [] and "written like it" in checks(rows)[2].note


def test_a_cell_that_is_nearer_the_exact_value_than_usual_is_not_hinted():
    exact = [0.5173264, 0.7312948, 0.6428731, 0.4391857, 0.2874613, 0.1936482]
    errors = [0.0000404, 0.0000944, 0.0000836, 0.0000575, 0.0000374, 0.0000250]
    rows = [
        [k, f"{x:.7f}", f"{x - 4e-7:.7f}", f"{x - error:.7f}"]
        for k, (x, error) in enumerate(zip(exact, errors, strict=True), 1)
    ]
    assert alarms([["t", "Exact", "Fine", "Coarse"], *rows]) == []


def test_totals_that_leave_out_a_row_which_another_counts_get_one_hint_and_no_match():
    header, *rows = budget()
    extra = [211, 187, 342, 269, 158]
    rows[-1][2] += extra[1]
    (hint,) = checks([header, ["Z", *extra], *rows])
    assert (hint.cause, hint.printed, hint.suggestion) == ("hint", "2373", str(2373 + 211))
    assert "leaves out Z" in hint.note and "3 more" in hint.note


def test_truncated_numbers_are_not_accused():
    rows = [[k, t, f"{math.floor(100 * TIMES[0] / t) / 100:.2f}"] for k, t in enumerate(TIMES)]
    assert alarms([speedups()[0], *rows]) == []


def test_two_columns_in_proportion_do_not_make_a_recall_near_1_an_order():
    times = [41.7, 20.3, 12.9, 7.1, 4.3, 2.6]
    recalls = ["1.000", "0.999", "1.000", "0.999", "1.000", "0.775"]
    rows = [[f"M{t}", t, f"{41.7 / t:.2f}", r] for t, r in zip(times, recalls, strict=True)]
    assert alarms([["Method", "Latency", "Speed", "Hit rate"], *rows]) == []


def test_a_weighted_mean_is_not_accused():
    rng = random.Random(2)
    for _ in range(10):
        scores = [[rng.uniform(70, 76) for _ in range(3)] for _ in range(8)]
        rows = [[*s, (1.2 * s[0] + s[1] + 0.8 * s[2]) / 3] for s in scores]
        rows = [[f"M{k}", *(f"{x:.1f}" for x in row)] for k, row in enumerate(rows)]
        assert alarms([["Model", "A", "B", "C", "Average"], *rows]) == []


def test_a_total_that_falls_short_of_its_parts_is_accused_without_a_slip():
    assert alarms(changed(budget(), 4, 2, 3921)) == [("mismatch", "3921", "4148")]


def test_a_slip_that_takes_a_total_below_one_of_its_parts_is_still_found():
    assert alarms(changed(budget(), 4, 2, 1448)) == [("mismatch", "1448", "4148")]


def test_the_misprint_of_tube_bending_is_hinted_from_its_table_alone():
    path = Path(__file__).parents[2] / "config/papers/tube_bending/table1.csv"
    rows = [line.split(",") for line in path.read_text("utf-8").splitlines()]
    assert alarms(rows) == [("unchecked", "0.0160", "0.0116")]


def test_of_two_columns_that_part_the_one_off_its_trend_is_hinted():
    rows = [[k, f"{90 / k:.2f}", f"{90.2 / k:.2f}"] for k in (2, 3, 5, 7, 11)]
    rows[2][2] = "16.04"
    assert alarms([["L", "Exact", "Present"], *rows]) == [("unchecked", "16.04", "18.04")]


def test_a_step_in_a_column_is_no_spike():
    values = ["1.02", "1.05", "1.09", "1.14", "7.21", "7.29", "7.38", "7.48"]
    assert alarms([["x", "y"], *enumerate(values)]) == []


def test_numbers_at_the_limits_of_a_float_do_no_harm(recwarn):
    rng = random.Random(3)
    texts = ["1e308", "-1e308", "1e-320", "0", "0.0", "inf", "1e400", "9" * 60, "1/3", "-", "5%"]
    for _ in range(15):
        rows = [[k, *rng.choices(texts, k=4)] for k in range(1, 9)]
        assert alarms([["n", "a", "order", "ratio", "Total"], *rows]) == []
    assert not recwarn


@pytest.mark.parametrize("name", ["(", "and", "a`b", "", "above", "#1", "θ [mm]", "x" * 99])
def test_any_name_of_a_row_or_column_will_do(name):
    rows = changed(changed(budget(), 4, 2, 4148 + 237), 4, 3, "4594")
    rows[0][3] = rows[2][0] = name
    rows = [[*row, *more] for row, more in zip(rows, ["yz", *[(4, 5)] * 3, (12, 15)], strict=True)]
    assert ("4594", "4954") in [alarm[1:] for alarm in alarms(rows)]


def test_a_very_wide_table_is_searched_for_totals_only():
    rng = random.Random(4)
    parts = [[rng.randrange(100, 999) for _ in range(200)] for _ in range(4)]
    rows = [[f"R{k}", *row, sum(row)] for k, row in enumerate(parts)]
    found = checks([["", *(f"c{j}" for j in range(200)), "Total"], *rows])
    assert [check.verdict for check in found] == ["match"] * 4


def test_an_order_of_two_is_not_taken_for_the_ratio_of_first_order_errors():
    rows = [
        ["h", "L2 error", "order", "H1 error", "order"],
        ["1/8", "3.21e-3", "-", "8.40e-2", "-"],
        ["1/16", "8.11e-4", "1.98", "4.22e-2", "0.99"],
        ["1/32", "2.03e-5", "2.00", "2.11e-2", "1.00"],
        ["1/64", "5.08e-5", "2.00", "1.06e-2", "1.00"],
        ["1/128", "1.27e-5", "2.00", "5.28e-3", "1.00"],
    ]
    assert alarms(rows) == [("mismatch", "2.03e-5", "2.03e-4")]


def test_a_tall_spike_in_the_middle_of_a_short_column_is_hinted():
    values = ["10.03", "8.12", "6.41", "49.1", "3.62", "2.51", "1.60"]
    assert alarms([["N", "gap"], *enumerate(values, 1)]) == [("unchecked", "49.1", "4.91")]
