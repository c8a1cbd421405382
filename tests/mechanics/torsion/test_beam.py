"""Closed forms are the standard cases of Roark's Formulas for Stress and Strain, on warping."""

from itertools import product
from math import cosh, inf, nan, sinh, tanh

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from corrigenda.mechanics.loads import Couple
from corrigenda.mechanics.torsion import (
    Linear,
    MechanicsError,
    OpenSection,
    Point,
    TorsionBeam,
    Uniform,
    Wall,
)
from corrigenda.testing import assert_as_printed

L, GJ, ECW, GJS, T = 3.7, 5.3, 11.9, 83.0, 2.9
K = (GJ / ECW) ** 0.5
Z = np.linspace(0, L, 8)
HELD = [ends for ends in product(("pinned", "clamped", "free"), repeat=2) if ends != ("free",) * 2]
STABLE = [
    (ends, theory)
    for ends, theory in product(HELD, ("vlasov", "first-order", "simplified"))
    if theory != "simplified" or set(ends) != {"pinned", "free"}
]

examples = settings(derandomize=True, deadline=None, max_examples=40)
places = st.floats(0.01 * L, 0.99 * L)
sizes = st.floats(0.1, 10)


def beam(ends=("clamped", "free"), theory="vlasov", **changes):
    given = {"length": L, "GJ": GJ, "ECw": ECW, "GJs": GJS} | changes
    return TorsionBeam(ends=ends, theory=theory, **given)


def test_cantilever_under_end_torque():
    solution = beam().solve([Point(T, L)])
    assert solution.twist(L) == approx(T / GJ * (L - tanh(K * L) / K))
    assert solution.bimoment(0) == approx(-T * tanh(K * L) / K)
    assert solution.st_venant_torque(L) == approx(T * (1 - 1 / cosh(K * L)))
    assert solution.warping_torque(0) == approx(T)


def test_forks_under_uniform_torque():
    solution = beam(("pinned", "pinned")).solve([Uniform(T)])
    bimoment = T / K**2 * (1 - 1 / cosh(K * L / 2))
    assert solution.bimoment(L / 2) == approx(bimoment)
    assert solution.twist(L / 2) == approx((T * L**2 / 8 - bimoment) / GJ)


def test_forks_under_an_off_centre_torque():
    a = 0.3 * L
    solution = beam(("pinned", "pinned")).solve([Point(T, a)])
    bimoment = T * sinh(K * a) * sinh(K * (L - a)) / (K * sinh(K * L))
    assert solution.twist(a) == approx((T * a * (L - a) / L - bimoment) / GJ)


def test_clamps_under_a_central_torque():
    solution = beam(("clamped", "clamped")).solve([Point(T, L / 2)])
    assert solution.twist(L / 2) == approx(T / GJ * (L / 4 - tanh(K * L / 4) / K))


def test_aisc_design_guide_9_example_5_1():
    """A W10x49 between forks, in kips and inches, as quoted in STAAD.Pro's verification manual."""
    section = OpenSection.i_section(depth=9.42, width=10.0, web=0.34, flange=0.56)
    assert_as_printed(section.Cw, "2.07e3", exact=True)
    assert_as_printed(section.sectorial_coordinate(-5, 4.71), "23.6", exact=True)
    # J is the handbook's, which includes the fillets.
    member = beam(("pinned", "pinned"), length=180, GJ=11_200 * 1.39, ECw=29_000 * section.Cw)
    bimoment = member.solve([Point(90, at=90)]).bimoment(90)
    # The guide reads -θ'' GJ a / T = B / (T a) off a chart, with a = 62.1.
    assert_as_printed(bimoment / (90 * 62.1), "0.44")


def test_simplified_theory_is_timoshenkos_propped_cantilever():
    solution = beam(("clamped", "pinned"), "simplified").solve([Uniform(T)])
    prop = (T * L**4 / (8 * ECW) + T * L**2 / (2 * GJS)) / (L**3 / (3 * ECW) + L / GJS)
    assert solution.torque(L) == approx(-prop)
    assert solution.st_venant_torque(Z) == approx(0)


def test_normal_stress_of_an_i_beam_is_that_of_its_flanges_as_cantilevers():
    h, b, t = 0.3, 0.2, 0.01
    section = OpenSection.i_section(depth=h, width=b, web=t, flange=t)
    solution = beam(theory="simplified", ECw=section.Cw).solve([Point(T, L)])
    stress = solution.bimoment(0) * section.sectorial_coordinate(b / 2, h / 2) / section.Cw
    # An anticlockwise torque pushes the top flange towards -x, stretching its +x edge at the root.
    assert stress == approx(T / h * L / (t * b**2 / 6))


@pytest.mark.parametrize("theory", ["vlasov", "first-order"])
def test_an_angle_twists_by_st_venant_alone(theory):
    angle = OpenSection(walls=[Wall((0, 0), (1, 0), 0.1), Wall((0, 0), (0, 2), 0.1)])
    member = beam(("clamped", "pinned"), theory, ECw=angle.Cw, GJs=angle.Js)
    solution = member.solve([Uniform(T)])
    assert solution.twist(Z) == approx(T * Z * (L - Z) / (2 * GJ))
    assert solution.warping_twist(Z) == approx(solution.twist(Z))
    assert solution.st_venant_torque(Z) == approx(T * (L / 2 - Z))
    for part in (solution.bimoment, solution.warping_torque, solution.shear_twist):
        assert not part(Z).any()
    assert beam(("free", "clamped"), theory, ECw=0).solve([Point(T, 0)]).twist(0) == approx(
        T * L / GJ
    )


def test_a_second_support_holds_the_total_twist_and_not_its_parts():
    solution = beam(("clamped", "pinned"), "first-order").solve([Uniform(T)])
    assert solution.twist([0, L]) == approx(0, abs=1e-14)
    assert solution.shear_twist(L) == approx(-solution.bimoment(0) / GJS)
    assert solution.shear_twist(L) > 0.1 * solution.twist(L / 2)


def test_results_keep_the_shape_of_the_positions():
    solution = beam().solve([Uniform(T)])
    assert solution.twist(1.0).shape == ()
    assert solution.bimoment(Z.reshape(2, 4)).shape == (2, 4)
    with pytest.raises(MechanicsError, match="z must lie between"):
        solution.twist(1.01 * L)


@examples
@given(case=st.sampled_from(STABLE), a=places, point=sizes, first=sizes, last=sizes)
def test_equilibrium(case, a, point, first, last):
    solution = beam(*case).solve([Point(point, a), Linear(first, last)])
    assert solution.torque(0) - solution.torque(L) == approx(point + (first + last) * L / 2)
    # The warping torque is the slope of the bimoment.
    nodes, weights = np.polynomial.legendre.leggauss(10)
    gained = a / 2 * weights @ solution.warping_torque(a * (nodes + 1) / 2)
    assert solution.bimoment(a) - solution.bimoment(0) == approx(gained, abs=1e-9)


@examples
@given(case=st.sampled_from(STABLE), a=places, b=places)
def test_reciprocity(case, a, b):
    """The first-order theory has it too: (1 - GJ/GJs) θw' makes its equations self-adjoint."""
    member = beam(*case)
    assert member.solve([Point(1, a)]).twist(b) == approx(member.solve([Point(1, b)]).twist(a))


@examples
@given(case=st.sampled_from(STABLE), a=places, point=sizes, intensity=sizes)
def test_superposition(case, a, point, intensity):
    member = beam(*case)
    together = member.solve([Point(point, a), Uniform(-intensity, start=a)]).twist(Z)
    apart = point * member.solve([Point(1, a)]).twist(Z) - intensity * member.solve(
        [Uniform(1, start=a)]
    ).twist(Z)
    assert together == approx(apart, abs=1e-10)


@examples
@given(case=st.sampled_from(STABLE), a=places, metre=st.floats(-6, 6), newton=st.floats(-9, 9))
def test_change_of_units(case, a, metre, newton):
    m, N = 10**metre, 10**newton
    original = beam(*case).solve([Point(T, a), Uniform(T)])
    member = beam(*case, length=L * m, GJ=GJ * N * m**2, ECw=ECW * N * m**4, GJs=GJS * N * m**2)
    converted = member.solve([Point(T * N * m, a * m), Uniform(T * N)])
    assert converted.twist(Z * m) == approx(original.twist(Z), abs=1e-10)
    assert converted.bimoment(Z * m) / (N * m**2) == approx(original.bimoment(Z), abs=1e-10)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"length": 0}, "length must be positive"),
        ({"GJ": -1}, "GJ must not be negative"),
        ({"ECw": nan}, "ECw must be a finite"),
        ({"GJs": inf}, "GJs must be a finite"),
        ({"theory": "exact"}, "theory must be one of"),
        ({"ends": "clamped"}, "must be a pair"),
        ({"ends": ("fixed", "free")}, "each end must be one of"),
        ({"ends": ("free", "free")}, "mechanism"),
        ({"ends": ("free", "pinned"), "theory": "simplified"}, "neglects GJ.*mechanism"),
        ({"ends": ("pinned", "free"), "GJ": 0}, "GJ is zero.*mechanism"),
        ({"ECw": 0, "theory": "simplified"}, "mechanism"),
        ({"GJs": None, "theory": "first-order"}, "needs a positive GJs"),
        ({"GJs": GJ / 2, "theory": "first-order"}, "restraint add to the twist"),
    ],
)
def test_impossible_beams_are_refused(changes, cause):
    with pytest.raises(MechanicsError, match=cause):
        beam(**changes)


@pytest.mark.parametrize("load", [Couple(1, 1), Point(1, 2 * L)])
@pytest.mark.parametrize("ECw", [0, ECW])
def test_impossible_loads_are_refused(load, ECw):
    with pytest.raises(MechanicsError, match=r"cannot carry|must lie between"):
        beam(ECw=ECw).solve([load])
