"""Slips of the kinds that authors make, in textbook identities. One edit must give each back."""

import pytest

from corrigenda.audit.formulas.given.attempt import Attempt
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.given.regimes import first_decided
from corrigenda.audit.formulas.given.roles import Roles
from corrigenda.audit.formulas.search.repair import find_repair
from corrigenda.audit.formulas.syntax import parse

STEPS = 12_000


def model_of(tree):
    return Model(Roles([tree], [], {}), [tree])


def outcome_of(text):
    return Attempt(model_of(tree := parse(text)), [tree], STEPS).outcome()


def repair_of(text):
    outcome = outcome_of(text)
    assert outcome.verdict == "mismatch"
    return find_repair(text, parse(text), outcome.premises, outcome.judgement.outcomes, True, True)


@pytest.mark.parametrize(
    ("true", "old", "new", "cause"),
    [
        ("limit(((y + h)^2 - y^2)/h, h, 0) = 2*y", ", h,", ", y,", "symbol"),
        ("u^m - 1 = (u - 1)*sum(u^j, j, 0, m - 1)", "m - 1)", "m)", "limit"),
        ("sum(binomial(m, j)*u^j, j, 0, m) = (1 + u)^m", "u^j", "u", "exponent"),
        ("sum(binomial(m, j)*u^j, j, 0, m) = (1 + u)^m", "(m, j)", "(j, m)", "symbol"),
        ("cosh(u) = sum(u^(2*j)/factorial(2*j), j, 0, inf)", "l(2*j", "l(2*j + 1", "extra-term"),
        ("p*(p + q)^2 = p^3 + q*p*(2*p + q)", "p^3 + q*p*(2*p", "w^3 + q*w*(2*w", "symbol"),
        ("(p + 2*q) + (r + 2*s) = (p + r) + 2*(q + s)", "r) + 2*(q", "q) + 2*(r", "symbol"),
        ("(1 + log(u))/log(u) = 1 + 1/log(u)", "1/log(u)", "1/u", "function"),
        ("c*p_1*p_2/(p_1*p_2) + p_2 = c + p_2", "(p_1*p_2)", "(p_1*p_1)", "symbol"),
        ("integral(t*(a - t), t, 0, a) = a^3/6", "t*(a", "(a", "missing-factor"),
        ("p*(q + r) = p*q + p*r", "(q + r)", "(q + q)", "symbol"),
        ("(u + v)/4 + (u - v)/4 + u/5 = 7*u/10", "7*u/10", "u/3", "missing-factor"),
    ],
)
def test_the_authors_formula_comes_back(true, old, new, cause):
    found = repair_of(true.replace(old, new))
    assert (found.text, found.cause) == (true, cause)


def test_a_sum_that_diverges_as_printed_gets_its_index():
    tree = parse(text := "sum(u^m, j, 0, inf) = 1/(1 - u)")
    premises, first = first_decided(model_of(tree), tree, STEPS)
    assert first.doubt
    assert find_repair(text, tree, premises, [first], True, True).text == text.replace("j", "m")


def test_rivals_are_the_other_places_where_the_slip_may_be():
    found = repair_of("3*(u + 1) = 3*u + 4")
    assert (found.text, found.rivals) == ("3*(u + 1) = 3*u + 3", ())
    found = repair_of("u*(v + 1) + 2 = u*v + u + 3")
    assert found.text == "u*(v + 1) + 2 = u*v + u + 2"
    assert [rival.text for rival in found.rivals] == ["u*(v + 1) + 3 = u*v + u + 3"]


def test_an_edit_that_mends_almost_anything_costs_more_than_a_slip_of_the_pen():
    slip, patch = map(repair_of, ("(u + v)^2 = u^2 - 2*u*v + v^2", "sin(u) + v = sin(u)"))
    assert slip.edits[0].cost < 1.35 < 1.75 < patch.edits[0].cost


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("at(exp((a - b)*t), t, 0, inf) = -1", "match"),
        ("sum((9*u)^j, j, 0, inf) = 1/(1 - 9*u)", "match"),
        ("sum((9*u)^j, j, 0, inf) = 1/(1 + 9*u)", "mismatch"),
        ("integral(integral(integral(x*y*z, x, 0, y), y, 0, z), z, 0, a) = a^6/48", "match"),
        ("integral(integral(integral(x*y*z, x, 0, y), y, 0, z), z, 0, a) = a^6/24", "mismatch"),
        ("log(2*u) - log(0) = log(u) + log(2)", "mismatch"),
        ("sum(u^j/j, j, 0, inf) = -log(1 - u)", "mismatch"),
        # Conventions give these a value.
        ("u + 0*log(0) = u", "unchecked"),
        ("u*atan(1/0) = u*pi/2", "unchecked"),
        ("sum(sin(j*u)/j/2^j, j, 0, inf) = u + atan(sin(u)/(2 - cos(u)))", "unchecked"),
    ],
)
def test_verdicts_where_a_side_has_no_value_in_the_usual_range(text, verdict):
    assert outcome_of(text).verdict == verdict


@pytest.mark.parametrize("text", ["sum((9*u)^j, j, 0, inf)", "integral(exp(u*t), t, 0, inf)"])
def test_a_range_is_found_in_which_it_converges(text):
    tree = parse(f"{text} = u")
    assert first_decided(model_of(tree), tree, 4_000)[1].has_values
