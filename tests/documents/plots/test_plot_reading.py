"""Plots of known functions by three programs. The two PDF files here are beside their sources."""

import io
import tarfile
import zipfile
from pathlib import Path

import matplotlib
import numpy as np
import pytest
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.transforms import Affine2D, ScaledTranslation

from corrigenda.audit.errors import InputError
from corrigenda.documents.plots.loading import load_plot

HERE = Path(__file__).parent
X = np.linspace(0, 4, 21)


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def read(draw, *grid, style=None, **options):
    with matplotlib.rc_context(style):
        figure = Figure()
        draw(figure.subplots(*grid, **options))
        figure.savefig("plot.pdf")
    return load_plot("plot.pdf#fig1")


def assert_curves(plot, expected, within=0.1):
    """Each point is on its function to `within` points, which is under 0.1% of an axis."""
    assert [curve.name for curve in plot.curves] == list(expected)
    for curve, function in zip(plot.curves, expected.values(), strict=True):
        x, y = curve.points.T
        assert abs(curve.y.place(y) - curve.y.place(function(x))).max() < within, curve.name


def test_gnuplot():
    plot = load_plot(f"{HERE}/gnuplot.pdf#fig1")
    expected = {
        "(a) damped": lambda x: 4 * np.exp(-x / 2) * np.sin(2 * x),
        "(a) drift": lambda x: x / 2 - 2,
        "(b) second": lambda n: n**-2,
        "(b) first": lambda n: 1 / n,
    }
    assert_curves(plot, expected, within=0.2)  # gnuplot rounds x to 0.05 points, on steep slopes
    assert (plot.curves[0].x.title, plot.curves[0].y.title) == ("x (m)", "w (mm)")
    assert plot.curves[3].points[:, 0] == pytest.approx([2, 4, 8, 16, 32], rel=2e-3)


def test_pgfplots_with_three_figures_on_a_page():
    first, second, third = (load_plot(f"{HERE}/pgfplots.pdf#fig{k}") for k in (1, 2, 3))
    expected = {"square": lambda x: -0.002 * x**2, "cube": lambda x: -0.001 * x**3}
    assert_curves(first, expected, within=1)  # the smoothing between nine points is pgfplots'
    expected = {"second": lambda n: n**-2, "first": lambda n: 1 / n, "curve 1": lambda n: 4 / n**2}
    assert_curves(second, expected)
    assert_curves(third, {"curve 1": lambda x: x**3 - x}, within=0.4)  # one end is cut on a chord
    with pytest.raises(InputError, match="several figures"):
        load_plot(f"{HERE}/pgfplots.pdf")


def test_markers_of_every_shape_give_their_points():
    shapes = "o^v<>sDp*x+hP"

    def draw(axes):
        for k, shape in enumerate(shapes):
            axes.plot(X, k + X / 5, shape + "-" * (k % 2), color="k", label=f"shape {k}")
        axes.legend(ncols=3, loc="upper left")

    plot = read(draw)
    assert_curves(plot, {f"shape {k}": lambda x, k=k: k + x / 5 for k in range(len(shapes))})
    assert {len(curve.points) for curve in plot.curves} == {21}


@pytest.mark.parametrize("style", [{"pdf.fonttype": 42}, {"axes.formatter.use_mathtext": True}])
@pytest.mark.parametrize(("scale", "offset"), [(1e-7, 0), (-3e8, 0), (1e-3, 5000)])
def test_a_common_factor_and_an_offset(style, scale, offset):
    plot = read(lambda axes: axes.plot(X * 1e7, offset + scale * np.sin(X)), style=style)
    assert_curves(plot, {"curve 1": lambda x: offset + scale * np.sin(x / 1e7)})


def test_logarithmic_and_reversed_axes_with_a_grid():
    def draw(axes):
        n = 2.0 ** np.arange(1, 8)
        axes[0].loglog(n, n**-2.0, "o-")
        axes[0].grid(which="both")
        axes[1].semilogy(X, 2 + X)
        axes[1].invert_xaxis()

    plot = read(draw, 1, 2, gridspec_kw={"wspace": 0.5})
    assert_curves(plot, {"(a) curve 1": lambda n: n**-2, "(b) curve 1": lambda x: 2 + x})


def test_panels_that_share_axes_and_a_legend():
    def draw(axes):
        for k, panel in enumerate(axes.flat):
            panel.plot(X, k * X, "--", label="dashed")
            panel.plot(X, X - k, ":", color="C0", label="dotted")
        axes[0, 0].figure.legend(
            *axes[0, 0].get_legend_handles_labels(), ncols=2, loc="upper center"
        )

    expected = {}
    for k, letter in enumerate("abcd"):
        expected[f"({letter}) dashed"] = lambda x, k=k: k * x
        expected[f"({letter}) dotted"] = lambda x, k=k: x - k
    assert_curves(read(draw, 2, 2, sharex=True, sharey=True), expected)


def test_error_bars_bands_and_an_inset():
    def draw(axes):
        axes.fill_between(X, X - 1, X + 1, alpha=0.2)
        axes.errorbar(X, X, 0.3, fmt="s", capsize=3, label="test")
        axes.legend(loc="lower right")
        axes.inset_axes((0.12, 0.65, 0.3, 0.3)).plot(X, -100 * X, "r")

    plot = read(draw)
    assert_curves(plot, {"(a) test": lambda x: x, "(b) curve 1": lambda x: -100 * x})
    assert len(plot.curves[0].points) == 21


def test_a_dense_curve_is_cut_at_the_frame():
    def draw(axes):
        x = np.linspace(0, 10, 5000)
        axes.plot(x, 2 * np.sin(x))
        axes.set(ylim=(-1, 1), xlim=(1, 9))

    plot = read(draw)
    assert_curves(plot, {"curve 1": lambda x: 2 * np.sin(x)}, within=1)  # vertically, where steep
    assert abs(plot.curves[0].points[:, 1]).max() == pytest.approx(1, abs=1e-3)


def test_twin_axes_are_told_apart_or_refused():
    def draw(axes, line="-"):
        axes.plot(X, X, line)
        axes.twinx().plot(X, 50 - X**2, "r")

    assert_curves(read(draw), {"curve 1": lambda x: x, "curve 2": lambda x: 50 - x**2})
    with pytest.raises(InputError, match="two y axes"):
        read(lambda axes: draw(axes, "o"))


def test_a_minus_that_is_painted_as_a_path_is_read():
    def draw(axes):
        axes.plot(X, -1 - X)
        axes.set_yticks([-5, -3, -1], ["5", "3", "1"])
        for y in (-5, -3, -1):
            place = axes.get_yaxis_transform()
            axes.fill_between(
                [-0.058, -0.042],
                y - 0.007,
                y + 0.007,
                color="k",
                lw=0,
                transform=place,
                clip_on=False,
            )

    assert_curves(read(draw), {"curve 1": lambda x: -1 - x})


def slanted(axes, rotation, side, ticks=5):
    axes.plot(X - 1004, X)
    axes.set_xticks(np.linspace(-1004, -1000, ticks))
    for label in axes.get_xticklabels():
        label.set(rotation=rotation, ha=side)


@pytest.mark.parametrize(("rotation", "side"), [(25, "center"), (45, "right"), (-30, "left")])
def test_slanted_labels(rotation, side):
    plot = read(lambda axes: slanted(axes, rotation, side))
    assert_curves(plot, {"curve 1": lambda x: x + 1004})


@pytest.mark.parametrize("angle", [25, 45, 60, -30])
def test_a_slanted_minus_that_is_painted_as_a_path(angle):
    def draw(axes):
        axes.figure.set_dpi(72)
        axes.plot(-1 - X, X)
        axes.set_xticks([-5, -3, -1], [""] * 3)
        axes.autoscale_view()
        for x in (-5, -3, -1):
            place = ScaledTranslation(x, 0, axes.get_xaxis_transform())
            slant = Affine2D().rotate_deg(angle).translate(0, -19) + place
            axes.text(0, 0, str(-x), transform=slant, rotation=angle, rotation_mode="anchor")
            axes.add_artist(Rectangle((-7, 2.7), 6, 0.8, lw=0, transform=slant, clip_on=False))

    assert_curves(read(draw), {"curve 1": lambda x: -1 - x})


def test_a_slanted_label_under_two_ticks_is_not_guessed():
    with pytest.raises(InputError, match="x axis does not calibrate"):
        read(lambda axes: slanted(axes, 30, "right", ticks=17))


@pytest.mark.parametrize(
    ("draw", "cause"),
    [
        (lambda a: (a.plot(X, X**4), a.set_yscale("symlog")), "y axis does not calibrate"),
        (lambda a: a.plot(["1", "2", "5", "10"], [1, 2, 3, 4]), "x axis does not calibrate"),
        (lambda a: (a.plot(X, X), a.set_yticks([])), "calibrate"),
        (lambda a: (a.imshow(np.eye(9)), a.axis("off")), "raster image"),
        (lambda a: a.plot(X, X, rasterized=True), "raster image"),
        (lambda a: a.bar([1, 2, 3], [3, 1, 2]), "bars"),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(draw, cause):
    with pytest.raises(InputError, match=cause):
        read(draw)


TEX = rb"""\documentclass{article}\begin{document}
\begin{figure}\includegraphics{figs/a}\includegraphics{figs/b.png}\caption{A}\label{fig:a}\end{figure}
\begin{figure}\includegraphics{../outside.pdf}\caption{B}\end{figure}
\begin{figure}\includegraphics{link.pdf}\caption{C}\end{figure}
\end{document}"""


@pytest.mark.parametrize("name", ["paper/main.tex", "paper", "paper.zip", "paper.tgz"])
def test_a_latex_figure_is_read_from_within_its_folder_only(name):
    plot = (HERE / "gnuplot.pdf").read_bytes()
    files = {"main.tex": TEX, "figs/a.pdf": plot, "figs/b.png": b"\x89PNG"}
    Path("paper/figs").mkdir(parents=True)
    Path("outside.pdf").write_bytes(plot)
    Path("paper/link.pdf").symlink_to("../outside.pdf")
    with zipfile.ZipFile("paper.zip", "w") as packed, tarfile.open("paper.tgz", "w:gz") as tar:
        for path, data in files.items():
            Path("paper", path).write_bytes(data)
            packed.writestr(path, data)
            entry = tarfile.TarInfo(path)
            entry.size = len(data)
            tar.addfile(entry, io.BytesIO(data))
    found = load_plot(f"{name}#fig:a")
    assert [curve.label for curve in found.curves] == ["damped", "drift", "second", "first"]
    assert found.refused == ["panel (c): figs/b.png: it is a raster image"]
    for item in ("fig2", "fig3"):
        with pytest.raises(InputError, match="document's folder"):
            load_plot(f"{name}#{item}")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A,,B,\nX,Y,X,Y\n1,2,5,6\n3,4,,\n", {"A": [[1, 2], [3, 4]], "B": [[5, 6]]}),
        ("Fig. 2\nA, , B, ,\nx, y, x, y,\n1, 2, 5, 6,\n", {"A": [[1, 2]], "B": [[5, 6]]}),
        ("1.5, 2\n3, 4.25\n", {"curve 1": [[1.5, 2], [3, 4.25]]}),
        ("1,5; 2\n3; 4,25\n", {"curve 1": [[1.5, 2], [3, 4.25]]}),
        ("curve,x,y\nA,1,2\nA,3,4\nB,5,6\n", {"A": [[1, 2], [3, 4]], "B": [[5, 6]]}),
    ],
)
def test_digitised_points(text, expected):
    Path("points.csv").write_text(text)
    plot = load_plot("points.csv")
    assert {curve.name: curve.points.tolist() for curve in plot.curves} == expected


def test_panels_that_touch_and_markers_on_the_frame():
    def draw(axes):
        axes[0].plot(X, 12 + X, "s-", ms=10)
        axes[0].set(ylim=(12, 16), xlim=(0, 4))
        axes[1].plot(X, X / 5)
        axes[1].set(ylim=(0, 1), yticks=[0, 0.25, 0.5, 0.75])

    plot = read(draw, 2, 1, sharex=True, gridspec_kw={"hspace": 0})
    assert_curves(plot, {"(a) curve 1": lambda x: 12 + x, "(b) curve 1": lambda x: x / 5})


def test_data_among_many_samples_of_a_fit():
    def draw(axes):
        axes.plot([0, 4], np.linspace([0, 3], [1, 5], 120).T, "g", alpha=0.1)
        axes.plot(X, X, "ko")

    plot = read(draw)
    assert_curves(plot, {"curve 1": lambda x: x})
    assert "look alike" in plot.refused[0]
