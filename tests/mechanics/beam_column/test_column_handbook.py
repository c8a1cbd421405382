"""Published cases and closed forms."""

from math import cos, pi, sin, sqrt, tan

import numpy as np
import pytest
from numpy.testing import assert_allclose

from corrigenda.mechanics.beam_column import BeamColumn, Couple, Linear, Point, Uniform
from corrigenda.testing import assert_as_printed

L, EI, F = 3.7, 5.3, 0.9
u = L / 2 * sqrt(F / EI)


def member(*ends, axial=F):
    return BeamColumn(length=L, EI=EI, axial=axial, ends=ends)


# The two benchmark problems in the Commentary to AISC 360, Chapter C, without shear deformation:
# a W14x48, 28 ft long, in kips and inches. The figures are those that Pynite's tests quote.
# Some are a unit off the closed form, which is near.
@pytest.mark.parametrize(
    ("axial", "moment", "deflection"),
    [(0, "235", "0.197"), (150, "269", "0.224"), (300, "313", "0.261"), (450, "375", "0.311")],
)
def test_aisc_case_1(axial, moment, deflection):
    solution = BeamColumn(length=336, EI=29_000 * 484, axial=axial).solve([Uniform(0.2 / 12)])
    assert_as_printed([solution.moment(168), solution.deflection(168)], [moment, deflection])


@pytest.mark.parametrize(
    ("axial", "moment", "deflection"),
    [(0, "336", "0.901"), (100, "469", "1.33"), (150, "598", "1.75"), (200, "848", "2.56")],
)
def test_aisc_case_2(axial, moment, deflection):
    column = BeamColumn(length=336, EI=29_000 * 484, axial=axial, ends=("clamped", "free"))
    solution = column.solve([Point(1, 336)])
    assert_as_printed([-solution.moment(0), solution.deflection(336)], [moment, deflection])


# The closed forms below are the classical ones of Timoshenko and Gere, Theory of Elastic
# Stability, Chapter 1.
def test_point_load_anywhere():
    c, k = 1.1, 2 * u / L
    x = np.linspace(0, L - c, 7)
    expected = sin(k * c) * np.sin(k * x) / (F * k * sin(k * L)) - c * x / (F * L)
    solution = member("pinned", "pinned").solve([Point(1.0, L - c)])
    assert_allclose(solution.deflection(x), expected, atol=1e-14)


def test_one_end_couple():
    rotation = member("pinned", "pinned").solve([Couple(1.0, 0.0)]).rotation([0, L])
    psi = 3 / (2 * u) * (1 / (2 * u) - 1 / tan(2 * u))
    phi = 3 / u * (1 / sin(2 * u) - 1 / (2 * u))
    assert_allclose(rotation, [L / (3 * EI) * psi, -L / (6 * EI) * phi], rtol=1e-13)


def test_built_in_ends():
    column = member("clamped", "clamped")
    chi = 3 * (tan(u) - u) / u**3
    assert_allclose(column.solve([Uniform(1.0)]).moment(0), -(L**2) / 12 * chi * u / tan(u), 1e-13)
    assert_allclose(
        column.solve([Point(1.0, L / 2)]).moment(L), -L / 4 * (1 - cos(u)) / (u * sin(u)), 1e-13
    )


def test_triangular_load_without_axial_force():
    solution = member("pinned", "pinned", axial=0.0).solve([Linear(0.0, 1.0)])
    assert_allclose(solution.moment(L / sqrt(3)), L**2 / (9 * sqrt(3)), rtol=1e-14)
    assert_allclose(solution.shear([0, L]), [L / 6, -L / 3], rtol=1e-14)


def test_a_hanger_swings_until_its_tension_balances_the_load():
    solution = member("pinned", "free", axial=-F).solve([Point(0.01, L)])
    assert_allclose(solution.deflection(L), 0.01 * L / F, rtol=1e-13)


@pytest.mark.parametrize(
    ("ends", "length_factor"),
    [
        (("pinned", "pinned"), 1.0),
        (("clamped", "clamped"), 0.5),
        (("free", "clamped"), 2.0),
        (("pinned", "clamped"), 0.699156),
    ],
)
def test_the_response_has_a_pole_at_eulers_load(ends, length_factor):
    critical = member(*ends).buckling_load
    assert critical == pytest.approx(pi**2 * EI / (length_factor * L) ** 2, rel=2e-6)
    near, nearer = (
        member(*ends, axial=critical * (1 - gap)).solve([Uniform(1.0)]).deflection(L / 2)
        for gap in (1e-8, 1e-9)
    )
    assert nearer / near == pytest.approx(10, rel=1e-5)
