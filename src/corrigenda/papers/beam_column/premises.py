"""The true value of each symbol in the differential equations and the deflection curves."""

from mpmath import mp

from corrigenda.papers.beam_column.equilibrium import (
    Curve,
    Field,
    by_taylor_series,
    couples_moment,
    euler_coefficient,
    exact,
    iterates,
    load_moment,
    point_moment,
    uniform_moment,
)
from corrigenda.papers.types import Draw, Real, Symbols


def _dimensional(V: Field, scale: Real, l: Real) -> Field:
    return lambda x: scale * V(x / l)


def _beam(draw: Draw) -> tuple[Real, Real, Real]:
    """Length, stiffness and κ."""
    return draw.uniform(1.5, 4), draw.uniform(2, 9), draw.uniform(0.1, 0.9)


def plain_beam(draw: Draw) -> Symbols:
    return _varying_load(draw, compressed=False)


def beam_column(draw: Draw) -> Symbols:
    return _varying_load(draw, compressed=True)


def _varying_load(draw: Draw, compressed: bool) -> Symbols:
    """An upward load a + bX + cX², whose moment comes from lever arms and the two reactions."""
    l, EI, kappa = _beam(draw)
    F = kappa * mp.pi**2 * EI / l**2 if compressed else 0
    load = [draw.uniform(1, 3) for _ in range(3)]
    V = by_taylor_series(load_moment(load), F * l**2 / EI)
    symbols = {
        "l": l,
        "EI": EI,
        "x": draw.uniform(0, l),
        "q": lambda x: mp.polyval(load[::-1], x / l),
        "v": _dimensional(V, l**4 / EI, l),
    }
    return symbols | ({"F": F} if compressed else {})


def strut(draw: Draw) -> Symbols:
    """Bent by end couples only, so that no load acts along it."""
    l, EI, kappa = _beam(draw)
    V = exact(couples_moment(draw.uniform(1, 2), draw.uniform(2, 3)), kappa)
    F = kappa * mp.pi**2 * EI / l**2
    return {"l": l, "EI": EI, "F": F, "x": draw.uniform(0, l), "v": _dimensional(V, l**2 / EI, l)}


def buckling(draw: Draw) -> Symbols:
    l, EI, kappa = _beam(draw)
    alpha = euler_coefficient()
    F = kappa * alpha * EI / l**2
    return {"alpha": alpha, "kappa": kappa, "u": l / 2 * mp.sqrt(F / EI)}


def _exact(draw: Draw, moment: Curve) -> Symbols:
    kappa = draw.uniform(0.1, 0.9)
    X = draw.uniform(0, moment.kink)
    return {"kappa": kappa, "alpha": euler_coefficient(), "X": X, "V": exact(moment, kappa)}


def upward_load(draw: Draw) -> Symbols:
    downward = uniform_moment()
    return _exact(draw, Curve([-a for a in downward.whole], [], downward.kink))


def downward_load(draw: Draw) -> Symbols:
    return _exact(draw, uniform_moment())


def point_load(draw: Draw) -> Symbols:
    force, C = draw.uniform(1.2, 3), draw.uniform(0.2, 0.45)
    symbols = _exact(draw, point_moment(force, C))
    left, mirrored = symbols["V"], exact(point_moment(force, 1 - C), symbols["kappa"])
    return symbols | {"V": lambda X: left(X) if X <= 1 - C else mirrored(1 - X)}


def couples(draw: Draw) -> Symbols:
    m_a, m_b = draw.uniform(1.2, 2), draw.uniform(2, 3)
    return _exact(draw, couples_moment(m_a, m_b)) | {"m_a": m_a, "m_b": m_b}


def _iteration(draw: Draw, moment: Curve) -> Symbols:
    kappa, k = draw.uniform(0.1, 0.9), draw.integer(2, 5)
    V = [curve.left for curve in iterates(moment, kappa, k)]
    return {"kappa": kappa, "k": k, "X": draw.uniform(0, moment.kink), "V": V}


def uniform_iteration(draw: Draw) -> Symbols:
    return _iteration(draw, uniform_moment())


def point_iteration(draw: Draw) -> Symbols:
    return _iteration(draw, point_moment(draw.uniform(1.2, 3), draw.uniform(0.2, 0.45)))


def point_pieces(draw: Draw) -> Symbols:
    """Each piece is a polynomial, so an identity in it holds on either side of the load."""
    kappa, f, C = draw.uniform(0.1, 0.9), draw.uniform(1.2, 3), draw.uniform(0.2, 0.45)
    curves = iterates(point_moment(f, C), kappa, 1)
    pieces = {"V_1": [c.left for c in curves], "V_2": [c.right for c in curves]}
    return {"kappa": kappa, "f": f, "C": C, "X": draw.uniform(0, 1)} | pieces


def point_supports(draw: Draw) -> Symbols:
    """Where the load stands has no part in a condition at a support."""
    symbols = point_pieces(draw)
    return {name: symbols[name] for name in ("f", "X")} | {
        name: [_on_span(piece) for piece in symbols[name]] for name in ("V_1", "V_2")
    }


def _on_span(piece: Field) -> Field:
    """Undefined off the beam, but for a margin in which to take derivatives at the supports."""
    return lambda X: piece(X) if -0.1 < X < 1.1 else mp.nan


def uniform_curves(draw: Draw) -> Symbols:
    l, EI, kappa = _beam(draw)
    q = draw.uniform(1.2, 3)
    v = [_dimensional(c.left, q * l**4 / EI, l) for c in iterates(uniform_moment(), kappa, 1)]
    return {"l": l, "EI": EI, "kappa": kappa, "q": q, "x": draw.uniform(0, l), "v": v}


def left_of_load(draw: Draw) -> Symbols:
    return _point_curves(draw, left=True)


def right_of_load(draw: Draw) -> Symbols:
    return _point_curves(draw, left=False)


def _point_curves(draw: Draw, left: bool) -> Symbols:
    l, EI, kappa = _beam(draw)
    Q, c = draw.uniform(1.2, 3), l * draw.uniform(0.3, 0.7)
    curves = iterates(point_moment(Q, c / l), kappa, 1)
    v = [_dimensional(curve.left if left else curve.right, l**3 / EI, l) for curve in curves]
    x = draw.uniform(0, l - c) if left else draw.uniform(l - c, l)
    return {"l": l, "EI": EI, "kappa": kappa, "Q": Q, "c": c, "x": x, "v": v}


def couples_curves(draw: Draw) -> Symbols:
    l, EI, kappa = _beam(draw)
    M_a, M_b = draw.uniform(1.2, 2), draw.uniform(2, 3)
    v = [_dimensional(c.left, l**2 / EI, l) for c in iterates(couples_moment(M_a, M_b), kappa, 1)]
    x = draw.uniform(0, l)
    return {"l": l, "EI": EI, "kappa": kappa, "M_a": M_a, "M_b": M_b, "x": x, "v": v}
