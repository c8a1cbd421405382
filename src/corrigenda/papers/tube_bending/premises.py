"""True values for the kinematics and the load cases, from (5), Hooke's law and statics."""

from mpmath import mp

from corrigenda.papers.tube_bending.exact import Polynomial, Section, generic_polynomial
from corrigenda.papers.types import Draw, Real, Symbols


def section(draw: Draw) -> Symbols:
    tube = Section(draw)
    return tube.symbols("R_i R_o y z A I") | {"f": lambda y, z: tube.f(y, z)}


def kinematics(draw: Draw) -> Symbols:
    """Any deflection and rotation, and a sideways displacement v that does not vary with x."""
    tube = Section(draw)
    w, psi = generic_polynomial(draw), generic_polynomial(draw)
    u = tube.axial_displacement(w, psi)
    x, v = draw.uniform(0.3, 1.4), draw.uniform(0.2, 0.9)
    cos, sin = tube.y / tube.r, tube.z / tube.r

    def epsilon_xx(y: Real, z: Real) -> Real:
        return mp.diff(lambda s: u(s, y, z), x)

    def gamma_xz(y: Real, z: Real) -> Real:
        return mp.diff(lambda s: u(x, y, s), z) + w.slope()(x)

    def gamma_xr(x: Real, r: Real, theta: Real) -> Real:
        across = mp.diff(lambda s: u(x, s * mp.cos(theta), s * mp.sin(theta)), r)
        return across + w.slope()(x) * mp.sin(theta)

    def w_r(x: Real) -> Real:
        """From the distance to the axis: r² changes by 2 r w_r, exactly so between ± the shift."""
        out, back = (mp.hypot(tube.y + k * v, tube.z + k * w(x)) for k in (1, -1))
        return (out**2 - back**2) / (4 * tube.r)

    return tube.symbols("R_i R_o r theta y z E G I I_f A_f") | {
        "x": x,
        "v": v,
        "w": w.field(),
        "psi": psi.field(),
        "f": lambda y, z: tube.f(y, z),
        # Varying r moves the point along its radius, so that u has a derivative in y, z and r.
        "u": lambda x, y, z, r: u(x, y + (r - tube.r) * cos, z + (r - tube.r) * sin),
        "w_r": w_r,
        "epsilon_xx": epsilon_xx(tube.y, tube.z),
        "gamma_xz": gamma_xz(tube.y, tube.z),
        "gamma_xr": gamma_xr,
        "M": tube.E * tube.integral(lambda y, z: z * epsilon_xx(y, z)),
        "Q": tube.G * tube.integral(gamma_xz),
    }


def free_body(draw: Draw) -> Symbols:
    """The resultants that hold the part beyond x in balance, for any deflection and load."""
    w, q, K = generic_polynomial(draw), generic_polynomial(draw), draw.uniform(1.2, 2.9)
    x, L = draw.uniform(0.3, 1.4), draw.uniform(1.5, 1.9)
    net = q - w * K
    force = net.integral(L) * -1
    about_origin = Polynomial([0, *net.ascending]).integral(L) * -1
    return {
        "x": x,
        "K": K,
        "q": q(x),
        "w": w.field(),
        "Q": force.field(),
        "M": lambda x: x * force(x) - about_origin(x),
    }


def isotropy(draw: Draw) -> Symbols:
    """Pure shear is tension and compression at 45°, whose strains differ by the shear strain."""
    E, nu, tau = draw.uniform(2.2, 2.9), draw.uniform(0.1, 0.45), draw.uniform(0.2, 0.9)
    stretched, shortened = mp.matrix([[1, -nu], [-nu, 1]]) * mp.matrix([tau, -tau]) / E
    return {"E": E, "nu": nu, "G": tau / (stretched - shortened)}


def parabolic_shear(draw: Draw) -> Symbols:
    """A solid bar whose sections warp under a parabolic shear stress, as (59) has them."""
    R, nu = draw.uniform(1.3, 1.9), draw.uniform(0.1, 0.45)
    q, M, z = draw.uniform(1.2, 2.9), draw.uniform(3.2, 5.8), R * draw.uniform(0.2, 0.95)

    def over_section(f: Polynomial) -> Real:
        """The integral over the disc of a polynomial in z, whose odd powers cancel."""
        even = list(enumerate(f.ascending))[::2]
        return mp.fsum(2 * a * R ** (n + 2) * mp.beta((n + 1) / 2, 1.5) for n, a in even)

    parabola = Polynomial([R**2, 0, -1])
    A, I = over_section(Polynomial([1])), over_section(Polynomial([0, 0, 1]))
    # By (15) the shear force falls at the rate q. The warping is ∫ τ / G dz, and E / G = 2 (1 + ν).
    shear_rate = parabola * (-q / over_section(parabola))
    warping_stress = shear_rate.integral() * (2 * (1 + nu))
    plane_moment = M - over_section(Polynomial([0, *warping_stress.ascending]))
    sigma = plane_moment * z / I + warping_stress(z)
    return {"R_o": R, "nu": nu, "q": q, "M": M, "z": z, "A": A, "I": I, "sigma_xx": sigma}


def simply_supported(draw: Draw) -> Symbols:
    q, L = draw.uniform(1.2, 2.9), draw.uniform(3.2, 5.8)
    return {"q": q} | _bending(draw, L, Polynomial([0, q * L / 2, -q / 2]), clamped=False)


def cantilever(draw: Draw) -> Symbols:
    q, L = draw.uniform(1.2, 2.9), draw.uniform(3.2, 5.8)
    return {"q": q} | _bending(draw, L, Polynomial([-q * L**2 / 2, q * L, -q / 2]), clamped=True)


def tip_load(draw: Draw) -> Symbols:
    P, L = draw.uniform(1.2, 2.9), draw.uniform(3.2, 5.8)
    return {"P": P} | _bending(draw, L, Polynomial([-P * L, P]), clamped=True)


def no_foundation(draw: Draw) -> Symbols:
    """Any end loads. The constants are fitted at x = 0, and the formula is tested elsewhere."""
    q, L = draw.uniform(1.2, 2.9), draw.uniform(3.2, 5.8)
    moment = Polynomial([draw.uniform(1.2, 2.9), draw.uniform(1.2, 2.9), -q / 2])
    symbols = _bending(draw, L, moment, clamped=True)
    initial = mp.taylor(symbols["F"], 0, 3)
    constants = {f"A_{4 - power}": value for power, value in enumerate(initial)}
    return {"q": q} | {name: symbols[name] for name in ("x", "E", "I", "F")} | constants


def _bending(draw: Draw, L: Real, M: Polynomial, clamped: bool) -> Symbols:
    """Integrates the curvature that a statically known moment causes."""
    tube = Section(draw)
    Q = M.slope()
    gamma = Q * (1 / (tube.G * tube.A_f))
    curvature = (gamma.slope() * tube.I_f - M * (1 / tube.E)) * (1 / tube.I)
    w = curvature.integral().integral()
    w += Polynomial([0, gamma(0) if clamped else -w(L) / L])
    psi = gamma - w.slope()
    # The one polynomial F that gives this w through (21).
    c = tube.E * tube.I_f / (tube.G * tube.A_f)
    F = w + (curvature + curvature.slope().slope() * c) * c

    u = tube.axial_displacement(w, psi)
    x, y, z = draw.uniform(0.1 * L, 0.4 * L), tube.y, tube.z
    tau_xy = tube.G * mp.diff(lambda s: u(x, s, z), y)
    tau_xz = tube.G * (mp.diff(lambda s: u(x, y, s), z) + w.slope()(x))
    fields = {"w": w, "psi": psi, "F": F, "M": M, "Q": Q}
    return (
        tube.symbols("R_i R_o r y z E G A A_f I I_f")
        | {name: polynomial.field() for name, polynomial in fields.items()}
        | {
            "x": x,
            "L": L,
            "u": u(x, y, z),
            "sigma_xx": tube.E * mp.diff(lambda s: u(s, y, z), x),
            "tau_xy": tau_xy,
            "tau_xz": tau_xz,
            "tau_xr": (y * tau_xy + z * tau_xz) / tube.r,
        }
    )
