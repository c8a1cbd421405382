"""The ring paper: its solvers against closed forms, and what the audit finds."""

from math import pi

import numpy as np
import pytest
from mpmath import mp
from pytest import approx

from corrigenda.papers.stepped_ring import referee
from corrigenda.papers.stepped_ring.convolution import moment_by_convolution
from corrigenda.papers.stepped_ring.exact import ExactRing, Piece
from corrigenda.papers.stepped_ring.example import pinched
from corrigenda.papers.stepped_ring.waves import Waves

PHI = np.linspace(0, pi, 7)


@pytest.fixture
def rows(findings):
    return [row for row in findings if row["paper"] == "stepped_ring"]


def flagged(rows, kind):
    return {(r["item"], r["row"]) for r in rows if (r["kind"], r["verdict"]) == (kind, "mismatch")}


def test_the_example_has_the_papers_closed_forms():
    ring, denominator = pinched(2), 9 * pi**2 - 8
    assert ring.moment(0) == approx((14 - 12 * pi) / denominator, rel=1e-12)
    assert ring.axial_force(0) == approx((12 - 3 * pi) / denominator, rel=1e-12)
    assert ring.deflection(0) == approx((96 - 252 * pi + 27 * pi**3) / 16 / denominator, rel=1e-11)


def test_waves_agree_with_numerical_calculus():
    with mp.workdps(40):
        a, b, phi = mp.mpf("0.3"), mp.mpf("-1.7"), mp.mpf("2.2")
        waves = Waves.polynomial(a, b, a) * (Waves.turn(-2) + Waves.turn(1) + Waves.turn(0))

        def plain(x):
            return (a + b * x + a * x**2) * (mp.cos(2 * x) + mp.cos(x) + 1)

        assert abs(waves.integral(a, Waves([]))(phi) - mp.quad(plain, [a, phi])) < 1e-35
        assert abs(waves.derivative()(phi) - mp.diff(plain, phi)) < 1e-35


def test_the_exact_ring_turns_by_the_integral_of_its_curvature():
    flexibilities = Waves.polynomial(0.5), Waves.polynomial(0.25)
    pieces = [Piece(0, flexibilities[0], jump={"M": 3}), Piece(1, flexibilities[1])]
    assert float(ExactRing(2, pieces).field("theta")(2.5)) == approx(2 * 3 * (0.5 + 0.25 * 1.5))


def test_the_load_integrals_are_right_for_a_uniform_ring_only():
    def wave(phi):
        return np.cos(2 * phi)

    assert moment_by_convolution(1, wave, np.zeros_like, PHI) == approx(-wave(PHI) / 3)
    assert moment_by_convolution(1, np.ones_like, np.zeros_like, PHI) == approx(0, abs=1e-12)
    # A pressure bends no circular ring; 0.157 is from a separate recomputation.
    crown = moment_by_convolution(2, np.ones_like, np.zeros_like, PHI)[0]
    assert crown == approx(0.157, abs=5e-4)


@pytest.mark.parametrize(("angle", "deflection"), [(pi, 0.5), (pi / 2, 0)], ids=["φ", "φ_i"])
def test_2_14_needs_its_subscript_to_leave_a_pressed_ring_round(angle, deflection):
    """W(π) by (2.7) to (2.10) and (2.14), for N0 = q = R = D0 = 1 and the example's step."""

    def from_shear(t):
        return (mp.sin(t) - t * mp.cos(t)) / 2

    def from_thrust(t):
        return -1 + mp.cos(t) + t * mp.sin(t) / 2

    step = pi / 2
    sine, cosine = (mp.quad(lambda xi, f=f: f(angle - xi), [0, step]) for f in (mp.sin, mp.cos))
    G, V, S = -(sine - 1) / 2, -(cosine - 1) / 2, -sine / 2
    loads = mp.quad(from_shear, [step, pi]) + mp.quad(from_shear, [0, step]) / 2
    W = from_thrust(pi) + loads + G + V * from_shear(step) + S * from_thrust(step)
    assert float(W) == approx(deflection, abs=1e-12)


def test_orders_of_the_staircase():
    finest = referee.staircase_convergence()[-1]
    assert [finest["order, left end"], finest["order, midpoint"]] == approx([1, 2], abs=0.02)


def test_one_of_the_fifteen_cells_is_wrong(rows):
    cells = [row for row in rows if row["kind"] == "cell"]
    wrong = [(c["row"], c["column"], c["suggestion"]) for c in cells if c["verdict"] == "mismatch"]
    assert len(cells) == 15
    assert [(*cell[:2], float(cell[2])) for cell in wrong] == [("M", "φ=π/4", 0.051)]


def test_every_numbered_equation_is_covered(rows):
    numbers = [f"1.{n}" for n in range(1, 10)] + [f"2.{n}" for n in range(1, 21)]
    numbers += [f"2.{n}.1" for n in range(17, 21)]
    assert {r["item"] for r in rows if r["item"].startswith("eq")} == {f"eq{n}" for n in numbers}


def test_the_wrong_equations_are_found_and_each_has_a_correction(rows):
    wrong = {
        "eq1.6": [""],
        "eq2.4": [""],
        "eq2.11": [""],
        "eq2.14": ["G", "V", "S"],
        "eq2.15": ["W", "u"],
        "eq2.17.1": ["eta_WM", "eta_WQ", "eta_WN", "W_q"],
        "eq2.18.1": ["eta_uQ", "eta_uN", "u_q"],
        "eq2.19.1": ["eta_thetaM", "eta_thetaQ", "eta_thetaN", "theta_q"],
        "example-forces": ["N"],
    }
    assert flagged(rows, "equation") == {(item, part) for item in wrong for part in wrong[item]}
    assert all(r["suggestion"] for r in rows if (r["item"], r["row"]) in flagged(rows, "equation"))


def test_only_the_load_integrals_fail_the_referee_and_a_claim(rows):
    assert {item for item, _ in flagged(rows, "referee")} == {"load-integrals"}
    assert {item for item, _ in flagged(rows, "claim")} == {"any-load"}
