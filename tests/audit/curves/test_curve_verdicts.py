"""Curves are given in closed form, so that the right verdict is known."""

import numpy as np
import pytest

from corrigenda.audit.curves.comparison import compare_plot
from corrigenda.audit.curves.plot import Axis, Curve, Plot
from corrigenda.audit.curves.polylines import clipped
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import Tolerance
from corrigenda.audit.tables.table import Table

X, Y = Axis(-0.2, 4.2, 330, title="x"), Axis(-1.2, 1.2, 240, title="w (mm)")


def wave(x):
    return np.sin(2 * x)


def grid(count):
    return np.linspace(0, 4, count)


def line(name, x, y, axes=(X, Y), **more):
    window = (axes[0].start, axes[1].start, axes[0].end, axes[1].end)
    points = clipped(np.column_stack([x, y]), window)
    label = "" if name.startswith("curve") else name.removeprefix(more.get("panel", "")).strip()
    return Curve(name, *axes, 1.5, line=points, label=label, **more)


def dots(name, x, y, axes=(X, Y)):
    return Curve(name, *axes, 1.0, markers=np.column_stack([x, y]), label=name)


def checks(curves, columns, refused=(), **options):
    rows = [[str(v) for v in row] for row in zip(*columns.values(), strict=True)]
    table = Table(list(columns), rows, "computed.csv")
    plot = Plot(curves, "a.pdf#page=1", list(refused))
    return [each.check for each in compare_plot(plot, table, **options)]


def outcome(*arguments, **options):
    return [f"{c.verdict} {c.cause}".strip() for c in checks(*arguments, **options)]


@pytest.mark.parametrize("count", [3, 5, 8, 23, 200, 3000])
@pytest.mark.parametrize("pace", [1, 6])
def test_chords_between_computed_points_are_not_accused(count, pace):
    printed, x = line("w", grid(900), wave(pace * grid(900))), grid(count)
    assert outcome([printed], {"x": x, "w": wave(pace * x)}) == ["match"]


def test_no_pair_of_samplings_of_one_function_is_a_mismatch():
    random = np.random.default_rng(1)
    shapes = [
        wave,
        lambda x: abs(x - 1.7) - 1,
        lambda x: np.exp(-3 * x),
        lambda x: np.tanh(9 * x - 20),
    ]
    for _ in range(150):
        f = shapes[random.integers(4)]
        a, b = (grid(random.integers(6, 60)) for _ in range(2))
        b = np.sort(random.uniform(0, 4, len(b))) if random.random() < 0.3 else b
        printed = (line, dots)[random.integers(2)]("w", a, f(a))
        assert outcome([printed], {"x": b, "w": f(b)})[0] in ("match", "near", "unchecked"), (a, b)


def test_a_coarse_drawing_is_judged_at_its_points():
    x, fine = grid(7), {"x": grid(400), "w": wave(grid(400))}
    assert outcome([dots("w", x, wave(x))], fine) == ["match"]
    assert outcome([line("w", x, wave(x))], fine) == ["near"]
    assert outcome([line("w", x, wave(x) + 0.1)], fine) == ["mismatch"]


def test_a_straight_line_is_not_a_curve_with_the_same_ends():
    x = grid(50)
    assert outcome([line("w", [0, 4], [0, 0])], {"x": x, "w": x * (4 - x) / 8}) == ["mismatch"]


@pytest.mark.parametrize(("widths", "verdict"), [(0.9, "match"), (1.3, "near"), (1.7, "mismatch")])
def test_the_width_of_the_line_is_the_tolerance(widths, verdict):
    shift = widths * 1.5 / 100  # 100 points to the unit
    x = grid(20)
    assert checks([line("w", x, 0 * x)], {"x": x, "w": 0 * x + shift})[0].verdict == verdict


@pytest.mark.parametrize("count", [9, 41, 500])
@pytest.mark.parametrize("kind", [line, dots])
@pytest.mark.parametrize(
    ("factor", "cause"),
    [(-1, "sign"), (2, "factor"), (0.87, "factor"), (1e-3, "unit"), (np.pi / 180, "unit")],
)
def test_a_sign_a_factor_and_a_unit_are_named(count, kind, factor, cause):
    x = grid(count)
    printed = kind("w", grid(41), wave(grid(41)))
    assert outcome([printed], {"x": x, "w": factor * wave(x)}) == [f"mismatch {cause}"]


def test_a_factor_in_x_is_named():
    x = grid(60)
    (check,) = checks([line("w", x, wave(x))], {"x": 1000 * x, "w": wave(x)})
    assert "printed x is 0.001 times" in check.note


def test_units_in_the_headers_are_converted():
    x = grid(60)
    assert outcome([line("w", x, wave(x))], {"x": x, "w (m)": wave(x) / 1000}) == ["match"]
    assert outcome([line("w", x, wave(x))], {"x": x, "w (kg)": wave(x)}) == ["unchecked"]


@pytest.mark.parametrize("kind", [line, dots])
@pytest.mark.parametrize("count", [21, 401])
def test_one_stray_point(kind, count):
    x, y = grid(21), wave(grid(21))
    y[8] += 0.3
    (check,) = checks([kind("w", x, y)], {"x": grid(count), "w": wave(grid(count))})
    assert (check.verdict, check.cause) == ("mismatch", "stray-point")
    assert float(check.printed) == pytest.approx(np.sin(3.2) + 0.3, abs=0.005)
    assert float(check.computed) == pytest.approx(np.sin(3.2), abs=0.005)


def test_swapped_legend_entries_are_not_paired_away():
    x = grid(50)
    printed = [line("sine", x, np.cos(x)), line("cosine", x, np.sin(x))]
    assert (
        outcome(printed, {"x": x, "sine": np.sin(x), "cosine": np.cos(x)})
        == ["mismatch swapped"] * 2
    )
    assert (
        outcome(printed, {"x": x, "w_sine": np.sin(x), "w_cosine": np.cos(x)})
        == ["mismatch swapped"] * 2
    )
    other_names = {"x": x, "a": np.sin(x), "b": np.cos(x)}
    assert outcome(printed, other_names) == ["unchecked"] * 2
    assert outcome(printed, other_names, renames={"sine": "b", "cosine": "a"}) == ["match"] * 2
    with pytest.raises(InputError, match="no curve 'tan'"):
        checks(printed, other_names, renames={"tan": "a"})


def test_a_guide_and_a_spare_column_are_unchecked():
    x = grid(50)
    printed = [line("w", x, wave(x)), line("curve 1", [1, 2], [0.5, 0.2])]
    found = checks(printed, {"x": x, "w": wave(x), "moment": x})
    assert [(c.row, c.column, c.verdict) for c in found] == [
        ("w", "", "match"),
        ("curve 1", "", "unchecked"),
        ("", "moment", "unchecked"),
    ]


def test_the_only_curve_that_was_read_may_not_be_the_one_that_is_meant():
    x = grid(50)
    printed, computed = [line("curve 1", x, wave(x))], {"x": x, "u": x / 5}
    assert outcome(printed, computed) == ["mismatch"]
    assert set(outcome(printed, computed, refused=["panel (b): it is a raster image"])) == {
        "unchecked"
    }


def test_one_name_in_two_panels():
    x = grid(50)
    printed = [line("(a) FEM", x, wave(x), panel="(a)"), line("(b) FEM", x, x / 5, panel="(b)")]
    assert outcome(printed, {"x": x, "FEM": x / 5}) == ["unchecked", "match"]
    assert outcome(printed, {"x": x, "(a) FEM": x / 5})[0] == "mismatch"
    assert set(outcome(printed, {"x": x, "FEM": np.cos(x)})) == {"unchecked"}


def test_a_curve_that_leaves_the_frame():
    x = grid(33)
    printed = [line("w", x, 3 * wave(x))]
    assert outcome(printed, {"x": x, "w": 3 * wave(x)}) == ["match"]
    assert outcome(printed, {"x": grid(999), "w": 3 * wave(grid(999))})[0] in ("match", "near")


def test_steps_are_not_accused_for_their_corners():
    x, y = grid(9), wave(grid(9))
    printed = line("w", np.repeat(x, 2)[1:], np.repeat(y, 2)[:-1])
    assert outcome([printed], {"x": x, "w": y}) == ["match"]


def test_a_loop():
    t, s = np.linspace(0, 6.28, 200), np.linspace(0, 6.28, 13)
    printed = [line("w", 2 + np.cos(t), np.sin(t))]
    assert outcome(printed, {"x": 2 + np.cos(s), "w": np.sin(s)}) == ["match"]
    assert checks(printed, {"x": 2 + np.cos(s), "w": 0.8 * np.sin(s)})[0].verdict == "mismatch"


def test_a_cloud_and_rows_in_no_order():
    random = np.random.default_rng(2)
    x, y = random.uniform(0, 4, 60), random.uniform(-1, 1, 60)
    assert outcome([dots("w", x, y)], {"x": x, "w": y}) == ["match"]
    assert checks([dots("w", x, y)], {"x": x, "w": y * 0.7})[0].verdict == "mismatch"
    assert outcome([line("w", grid(300), wave(grid(300)))], {"x": x, "w": wave(x)}) == ["match"]


def test_a_small_part_of_a_curve_confirms_nothing():
    x = np.linspace(0, 1, 20)
    assert outcome([line("w", grid(99), wave(grid(99)))], {"x": x, "w": wave(x)}) == ["unchecked"]


def test_a_tolerance_makes_near_at_best():
    x = grid(80)
    printed, computed = [line("w", x, wave(x))], {"x": x, "w": 1.05 * wave(x)}
    assert outcome(printed, computed, tolerance=Tolerance(rtol=0.06)) == ["near"]
    assert outcome(printed, computed, tolerance=Tolerance(atol=0.06)) == ["near"]
    assert outcome(printed, computed, tolerance=Tolerance(rtol=0.01)) == ["mismatch factor"]


def test_on_logarithmic_axes_small_values_count():
    axes = Axis(1, 1000, 300, True), Axis(1e-9, 1, 200, True)
    n = 2.0 ** np.arange(1, 9)
    printed = [dots("e", n, n**-3, axes)]
    assert outcome(printed, {"n": n, "e": n**-3}) == ["match"]
    assert outcome(printed, {"n": n, "e": n**-3 + 1e-6})[0].startswith("mismatch")
    assert outcome(printed, {"n": n, "e": -(n**-3)}) == ["unchecked"]


def test_the_shapes_of_a_computed_table():
    x = grid(30)
    printed = [line("K = 1", x, x / 5), line("K = 2", x, -x / 5)]
    both, ys = [*x, *x], [*(x / 5), *(-x / 5)]
    long = {"curve": ["K = 1"] * 30 + ["K = 2"] * 30, "x": both, "y": ys}
    assert outcome(printed, long) == ["match"] * 2
    assert (
        outcome(printed, {"K": [1] * 30 + [2] * 30, "s": both, "w": ys}, keys=["K", "s"])
        == ["match"] * 2
    )
    assert outcome(printed, {"K=1": x / 5, "x": x, "K=2": -x / 5}) == ["match"] * 2
    assert (
        outcome(printed, {"x1": x, "K=1": x / 5, "x2": x[::-1], "K=2": -x[::-1] / 5})
        == ["match"] * 2
    )
    with pytest.raises(InputError, match="two columns of numbers"):
        checks(printed, {"x": x})


def test_x_need_not_come_first_nor_run_across():
    x = grid(40)
    printed = [line("w", x, wave(x))]
    assert outcome(printed, {"node": range(40), "s": x, "w": wave(x)}) == ["match"]
    profile = [line("u", 2 + wave(x), x / 2 - 1)]
    assert outcome(profile, {"z": x / 2 - 1, "u": 2 + wave(x)}) == ["match"]


@pytest.mark.parametrize("y", [["nan"] * 4, ["inf", "1e400", "-inf", "0"], ["1e300"] * 4, [0] * 4])
@pytest.mark.parametrize("x", [[0, 1, 2, 3], [1] * 4, ["nan", 1, "inf", -1e308]])
@pytest.mark.filterwarnings("error")
def test_a_solver_that_broke_down_matches_nothing(x, y):
    for kind in (line, dots):
        found = outcome([kind("w", grid(30), 0.5 + wave(grid(30)) / 3)], {"x": x, "w": y})
        assert found[0].split()[0] in ("mismatch", "unchecked")


def test_a_nameless_curve_beside_a_guide_is_still_judged():
    x = grid(30)
    printed = [line("curve 1", x, wave(x)), line("curve 2", [0, 4], [0, 0.8])]
    assert outcome(printed, {"x": x, "u": wave(x) / 2}) == ["mismatch factor", "unchecked"]
    assert outcome(printed, {"x": x, "u": np.cos(x)}) == ["mismatch", "unchecked"]
    assert outcome(printed, {"x": x, "u": x / 5}) == ["unchecked", "match"]
    assert set(outcome(printed, {"x": x, "u": x / 6})) == {"unchecked"}
