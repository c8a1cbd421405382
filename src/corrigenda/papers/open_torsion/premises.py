"""The true values of the paper's symbols, on a random section and a random beam."""

from mpmath import mp

from corrigenda.papers.open_torsion.contour import drawn_contour
from corrigenda.papers.open_torsion.member import Condition, Member, Twist
from corrigenda.papers.types import Draw, Real, Symbols


def kinematics(draw: Draw) -> Symbols:
    """Eqs (1)-(3): the outline moves rigidly, θω shears no wall and θs warps none."""
    c = drawn_contour(draw)
    u, v, w_0, free, shear = (_any_function(draw) for _ in range(5))
    sliding, point = c.sliding(), draw.uniform(c.corners[1], c.corners[2])
    # The warping is linear along a wall, so a chord gives its slope.
    slope = (c.warping(point) - c.warping(c.corners[1])) / (point - c.corners[1])
    return {
        "s": point,
        "z": draw.uniform(1.2, 2.8),
        "x": lambda s: c.x(s),
        "y": lambda s: c.y(s),
        "rho_s": lambda s: c.rho(s),
        "omega": lambda s: c.omega(s),
        "u": lambda z: u(z),
        "v": lambda z: v(z),
        "w_0": lambda z: w_0(z),
        "theta_omega": lambda z: free(z),
        "theta_s": lambda z: shear(z),
        "theta": lambda z: free(z) + shear(z),
        "v_s": lambda s, z: c.tangential(
            c.y * -(free(z) + shear(z)) + u(z), c.x * (free(z) + shear(z)) + v(z)
        )(s),
        "w": lambda s, z: w_0(z) + free(z, 1) * c.warping(s),
        "gamma_zs": lambda s, z: free(z, 1) * slope + (free(z, 1) + shear(z, 1)) * sliding(s),
    }


def twisted_slice(draw: Draw) -> Symbols:
    """Eq. (9)."""
    return _slice(draw, with_shear=True)


def warped_slice(draw: Draw) -> Symbols:
    """Eq. (10): the share of θω alone."""
    return _slice(draw, with_shear=False)


def stresses(draw: Draw) -> Symbols:
    """Eqs (4)-(7) and (13)-(15), for any θω."""
    member = Member(draw)
    c, E, twist = member.contour, member.E, _any_function(draw)
    sectorial_moment = (c.omega * c.t).running_integral()
    stress = c.flow * c.over_t * E
    return {
        **member.constants(),
        **member.fields(twist),
        "B_omega": lambda z: member.bimoment(twist, z),
        "s": member.s,
        "s_end": c.corners[-1],
        "breakpoints": c.corners[1:-1],
        "t": lambda s: c.t(s),
        "omega": lambda s: c.omega(s),
        "S_omega": lambda s: sectorial_moment(s),
        "sigma_omega": lambda s, z: E * twist(z, 2) * c.warping(s),
        "tau_omega": lambda s, z: twist(z, 3) * stress(s),
    }


def st_venant(draw: Draw) -> Symbols:
    """Eqs (11) and (12), with η along the normal that makes (η, ξ, z) right-handed."""
    member = Member(draw)
    twist, half = _any_function(draw), member.contour.t(member.s) / 2
    # Prandtl's function a + bη + cη² for a unit rate of twist; the stress is -∂φ/∂η.
    conditions = mp.matrix([[1, -half, half**2], [1, half, half**2], [0, 0, 2]])
    _, b, c = mp.lu_solve(conditions, [0, 0, -2 * member.G])
    return {
        **member.constants(),
        "z": member.z,
        "eta": draw.uniform(-half, half),
        "theta_omega": lambda z: twist(z),
        "M_k": lambda z: member.per_rate * twist(z, 1),
        "tau_zs": lambda eta, z: -twist(z, 1) * (b + 2 * c * eta),
    }


def under_uniform_torque(draw: Draw) -> Symbols:
    """Eqs (16)-(19)."""
    member, m = Member(draw), draw.uniform(1.2, 2.8)
    twist = member.solve(m, [(start, draw.uniform(1.2, 2.8)) for start in _initial(member)])
    return {
        **member.constants(),
        **member.fields(twist, shear_at_0=draw.uniform(1.2, 2.8)),
        "m": m,
        "mu": -member.flexibility * member.per_third,
    }


def initial_parameters(draw: Draw) -> Symbols:
    """Eqs (21)-(25), on a stretch that carries no distributed torque."""
    member = Member(draw)
    initial = {
        name: draw.uniform(1.2, 2.8)
        for name in ("theta_omega0", "thetaprime_omega0", "B_0", "M_z0")
    }
    twist = member.solve(0, list(zip(_initial(member), initial.values(), strict=True)))
    theta_0, constants = draw.uniform(3.2, 4.8), member.constants()
    G, I_k, EI = member.G, constants["I_k"], member.E * constants["I_omega"]
    kappa, mu = mp.sqrt(G * I_k / EI), constants["f_omega"] * EI / (G * constants["I_rho_s"])
    return {
        **initial,
        **member.fields(twist, shear_at_0=theta_0 - initial["theta_omega0"]),
        "theta_0": theta_0,
        "G": G,
        "I_k": I_k,
        "kappa": kappa,
        "mu": mu,
        "mu_1": 1 - mu * kappa**2,
    }


def simplified(draw: Draw) -> Symbols:
    """Eq. (29): any θω, and the distributed torque that the warping stresses alone balance."""
    member, twist = Member(draw, st_venant=False), _any_function(draw)
    return {
        **member.constants(),
        **member.fields(twist),
        "m": lambda z: -member.per_third * twist(z, 4),
    }


def _any_function(draw: Draw) -> Twist:
    return Twist([draw.uniform(0.2, 0.9) for _ in range(6)])


def _initial(member: Member) -> list[Condition]:
    return [
        lambda twist: twist(0),
        lambda twist: twist(0, 1),
        lambda twist: member.bimoment(twist, 0),
        lambda twist: member.torque(twist, 0),
    ]


def _slice(draw: Draw, with_shear: bool) -> Symbols:
    """The far face of a slice dz, turned against the near one and warped out of its plane."""
    c = drawn_contour(draw)
    free, shear = _any_function(draw), _any_function(draw)
    s, z, dz = (
        draw.uniform(c.corners[1], c.corners[2]),
        draw.uniform(1.2, 2.8),
        draw.uniform(0.2, 0.9),
    )
    angle = (free(z, 1) + with_shear * shear(z, 1)) * dz
    moved = mp.j * angle * mp.mpc(c.x(s), c.y(s))
    return {
        "s": s,
        "z": z,
        "dz": dz,
        "x": c.x(s),
        "y": c.y(s),
        "omega": lambda s: c.omega(s),
        "theta_omega": lambda z: free(z),
        "theta_s": lambda z: shear(z),
        "du": moved.real,
        "dv": moved.imag,
        "dw": free(z, 1) * c.warping(s),
    }


# Named only by paper folders of the first release. The end conditions are imposed here,
# so these confirm nothing.


def pinned_and_free(draw: Draw) -> Symbols:
    """Eqs (26) and (28): a fork at z = 0, which leaves the normal stress zero."""
    return _held_and_free(draw, clamped=False)


def clamped_and_free(draw: Draw) -> Symbols:
    """Eq. (27): a clamp at z = 0, which leaves the axial displacement zero."""
    return _held_and_free(draw, clamped=True)


def _held_and_free(draw: Draw, clamped: bool) -> Symbols:
    """The ends are set by displacements and stresses at one point of the section."""
    member = Member(draw)
    length, m, applied = draw.uniform(3.2, 4.8), draw.uniform(1.2, 2.8), draw.uniform(1.2, 2.8)
    c, s = member.contour, member.s

    def normal_stress(twist: Twist, z: Real) -> Real:
        return member.E * twist(z, 2) * c.warping(s)

    twist = member.solve(
        m,
        [
            (lambda twist: twist(0) * c.sliding()(s), 0),
            (lambda twist: twist(0, 1) * c.warping(s) if clamped else normal_stress(twist, 0), 0),
            (lambda twist: normal_stress(twist, length), 0),
            # The beam as a whole is in equilibrium with the torque at its free end.
            (lambda twist: member.torque(twist, 0), applied + m * length),
        ],
    )
    return {
        **member.fields(twist),
        "B_omega": lambda z: member.bimoment(twist, z),
        "l": length,
        "Mbar_z": applied,
    }
