import math

import numpy as np
import pytest
from mpmath import mp
from scipy.linalg import eigvals

from corrigenda.mechanics.oval import (
    MechanicsError,
    as_published_fit,
    as_published_root,
    as_published_tube_pressure,
)
from corrigenda.mechanics.oval.least_squares import smallest_root
from corrigenda.mechanics.oval.series import curvature_series, equation_coefficients
from corrigenda.papers.ring_buckling.premises.projection import Ring, inner
from corrigenda.testing import assert_as_printed

SYMMETRIES = ("antisymmetric", "symmetric")
THETA = np.linspace(0, np.pi, 61)


def test_series_matches_the_papers_worked_example():
    series = curvature_series(0.1)
    printed = ["1.018225", "-0.153624", "0.023302"]
    assert_as_printed([series.scale, series.beta1, series.beta2], printed, exact=True)


@pytest.mark.parametrize("terms", [1, 2, 20, 100])
@pytest.mark.parametrize(("symmetry", "wave"), [("antisymmetric", np.sin), ("symmetric", np.cos)])
def test_circle_gives_3_with_no_residual(symmetry, wave, terms):
    root = as_published_root(0.0, symmetry, terms)
    assert root.coefficient == pytest.approx(3, abs=1e-9)
    assert root.moment(THETA) == pytest.approx(wave(2 * THETA), abs=1e-9)
    assert root.residual(THETA) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("symmetry", SYMMETRIES)
def test_root_solves_normal_equations_that_were_integrated_separately(symmetry):
    series, terms = curvature_series(0.3), 6
    ring = Ring(mp.mpf(series.beta1), mp.mpf(series.beta2))
    sides = [ring.sides(j, symmetry == "antisymmetric") for j in range(1, terms + 1)]
    C0, mixed, C2 = (
        np.array([[float(inner(row[a], column[b])) for column in sides] for row in sides])
        for a, b in ((0, 0), (0, 1), (1, 1))
    )
    zero, unit = np.zeros((terms, terms)), np.eye(terms)
    roots = eigvals(
        np.block([[zero, unit], [-C0, -mixed - mixed.T]]), np.block([[unit, zero], [zero, C2]])
    )
    expected = min(roots[roots.real > 0], key=np.real) / series.scale**3
    root = as_published_root(0.3, symmetry, terms)
    assert (root.coefficient, root.imaginary) == pytest.approx((expected.real, abs(expected.imag)))


def test_residual_is_the_equation_applied_to_the_mode():
    root, series, h = as_published_root(0.4), curvature_series(0.4), 2e-4
    far_left, left, M, right, far_right = (root.moment(THETA + k * h) for k in range(-2, 3))
    first, second = (right - left) / (2 * h), (right - 2 * M + left) / h**2
    third = (far_right - 2 * right + 2 * left - far_left) / (2 * h**3)
    D0, D1, D2, D3 = equation_coefficients(series, THETA)
    load = root.coefficient * series.scale**3
    expected = third + D2 * second + (D1 + load * D3) * first + D0 * M
    # The differences are good to about 1e-3, against a residual of 0.25.
    assert root.residual(THETA) == pytest.approx(expected, abs=2e-3)


def test_only_the_symmetric_residual_vanishes_with_more_terms():
    odd, even = (abs(as_published_root(0.4, each, 40).residual(THETA)).max() for each in SYMMETRIES)
    assert even < 1e-6
    assert odd > 0.2


def test_double_root_is_recovered_to_rounding():
    generator = np.random.default_rng(1)
    B, modes = generator.normal(size=(9, 4)), generator.normal(size=(4, 4))
    A = B @ modes @ np.diag([2.5, -1.0, 7.0, 11.0]) @ np.linalg.inv(modes)
    root, mode = smallest_root(A, B)
    assert root.real == pytest.approx(2.5, abs=1e-10)
    assert mode == pytest.approx(modes[:, 0] / max(modes[:, 0], key=abs), abs=1e-9)


@pytest.mark.parametrize("symmetry", SYMMETRIES)
def test_fit_follows_the_roots_to_one_percent(symmetry):
    betas = np.linspace(-0.4, 0.4, 15)
    roots = [as_published_root(beta, symmetry).coefficient for beta in betas]
    assert as_published_fit(betas, symmetry) == pytest.approx(roots, rel=0.01)


def test_round_tube_follows_the_classical_long_tube_formula():
    pressure = as_published_tube_pressure(radius=50, thickness=2, E=70e3, nu=0.33, ovality=0)
    assert pressure == pytest.approx(2 * 70e3 / (1 - 0.33**2) * (2 / 100) ** 3)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (as_published_root, (0.41,), "between -0.4 and 0.4"),
        (as_published_root, (math.nan,), "finite"),
        (as_published_root, (0.1, "odd"), "symmetry must be one of"),
        (as_published_root, (0.1, "symmetric", 0), "terms must be a whole number"),
        (as_published_root, (0.1, "symmetric", 2.5), "terms must be a whole number"),
        (as_published_root, (0.4, "symmetric", 2), "take more terms"),
        (as_published_fit, ([0.1, -0.5],), "between -0.4 and 0.4"),
        (as_published_fit, ([0.1, math.nan],), "finite"),
    ],
)
def test_input_outside_the_papers_range_is_refused(function, arguments, message):
    with pytest.raises(MechanicsError, match=message):
        function(*arguments)
