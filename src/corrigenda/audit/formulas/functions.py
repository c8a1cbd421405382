"""The one table of built-in functions, operators and constants.

Validation, evaluation, the search and typesetting all read it. It imports nothing heavy.
"""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Function:
    """A function of so many arguments. One name may have a row for each count."""

    name: str
    parameters: tuple[str, ...]
    # How it is printed; the first `lowered` arguments are subscripts, as in J_n(x).
    symbol: str
    lowered: int = 0
    # What it is, in our own syntax. Without that, `exact` names it in mpmath.
    means: str = ""
    exact: str = ""
    # Its name in numpy or scipy.special, for the search.
    floats: str = ""
    # What other authors mean by the same notation, and how to tell the reader so.
    rival: str = ""
    rival_words: str = ""
    # The work of one value, in steps.
    steps: int = 0

    @property
    def usage(self) -> str:
        return f"{self.name}({', '.join(self.parameters)})"


def _row(usage: str, symbol: str = "", lowered: int = 0, steps: int = 0, **more: str) -> Function:
    name, _, parameters = usage.rstrip(")").partition("(")
    if "means" not in more:
        more.setdefault("exact", name)
    return Function(name, (*parameters.split(", "),), symbol or name, lowered, steps=steps, **more)


def _modulus(usage: str, symbol: str, means: str) -> Function:
    words = "elliptic functions take the parameter m = k^2, not the modulus k"
    return _row(usage, symbol, means=means, rival=means.replace("k^2", "k"), rival_words=words)


_ELEMENTARY = [
    *(_row(f"{f}(x)", floats=f) for f in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp")),
    *(_row(f"{f}(x)") for f in ("cot", "sec", "csc", "coth", "H")),
    *(_row(f"a{f}(x)", f"arc{f}", floats=f"arc{f}") for f in ("sin", "cos", "tan")),
    *(_row(f"a{f}(x)", f"ar{f}", floats=f"arc{f}") for f in ("sinh", "cosh", "tanh")),
    _row("sech(x)", means="1/cosh(x)"),
    _row("csch(x)", means="1/sinh(x)"),
    _row("acot(x)", "arccot", rival="pi/2 - atan(x)", rival_words="acot runs from 0 to pi"),
    _row("asec(x)", "arcsec", means="acos(1/x)"),
    _row("acsc(x)", "arccsc", means="asin(1/x)"),
    _row("acoth(x)", "arcoth", means="atanh(1/x)"),
    _row("asech(x)", "arsech", means="acosh(1/x)"),
    _row("acsch(x)", "arcsch", means="asinh(1/x)"),
    _row("atan2(y, x)"),
    _row("sinc(x)", rival="sinc(pi*x)", rival_words="sinc(x) is sin(pi*x)/(pi*x)"),
    _row("log(x)", "ln", floats="log"),
    _row("log(x, base)", means="log(x)/log(base)"),
    _row("log10(x)", "log₁₀", means="log(x)/log(10)"),
    _row("log2(x)", "log₂", means="log(x)/log(2)"),
    _row("sqrt(x)", floats="sqrt"),
    _row("root(x, n)"),
    _row("abs(x)", floats="abs"),
    _row("sign(x)", "sgn", floats="sign"),
    _row("floor(x)", floats="floor"),
    _row("ceil(x)", floats="ceil"),
    _row("mod(a, n)", means="a - n*floor(a/n)"),
    _row("gcd(m, n)"),
    _row("kronecker(m, n)", "δ", 2, means="cases(1, m = n, 0)"),
    _row("re(z)", "Re"),
    _row("im(z)", "Im"),
    _row("arg(z)"),
    _row("conj(z)"),
]
_SPECIAL = [
    _row("factorial(n)"),
    _row("factorial2(n)", exact="fac2", steps=10),
    _row("binomial(n, k)", steps=10),
    _row("pochhammer(a, n)", exact="rf", steps=10),
    _row("gamma(x)", "Γ", steps=10, floats="gamma"),
    _row("gamma(a, x)", "γ", steps=100, exact="lower_gamma"),
    _row("Gamma(a, x)", "Γ", steps=100, exact="gammainc"),
    _row("digamma(x)", "ψ", steps=30, floats="digamma"),
    _row("polygamma(n, x)", "ψ", 1, 200, exact="psi"),
    _row("beta(a, b)", "B", steps=20),
    _row("zeta(s)", "ζ", steps=100),
    _row("zeta(s, a)", "ζ", steps=500),
    _row("polylog(s, z)", "Li", 1, 500),
    _row("bernoulli(n)", "B", 1, 10),
    _row("harmonic(n)", "H", 1, 30),
    _row("fibonacci(n)", "F", 1, 10),
    _row("lambertw(x)", "W", steps=50),
    *(_row(f"{f}(x)", steps=20, floats=f) for f in ("erf", "erfc", "erfi")),
    _row("erfinv(x)", "erf⁻¹", steps=300, floats="erfinv"),
    *(_row(f"{f}(x)", steps=30, exact=f.lower()) for f in ("Ei", "Si", "Ci", "Shi", "Chi")),
    _row("expint(n, x)", "E", 1, 100),
    _row("fresnels(x)", "S", steps=50),
    _row("fresnelc(x)", "C", steps=50),
    _row("airyai(x)", "Ai", steps=100),
    _row("airybi(x)", "Bi", steps=100),
    _row("besselj(nu, x)", "J", 1, 30),
    _row("bessely(nu, x)", "Y", 1, 300),
    _row("besseli(nu, x)", "I", 1, 30),
    _row("besselk(nu, x)", "K", 1, 500),
    _row("hankel1(nu, x)", "H⁽¹⁾", 1, 300),
    _row("hankel2(nu, x)", "H⁽²⁾", 1, 300),
    _row("legendre(n, x)", "P", 1, 20),
    _row(
        "legendre(n, m, x)",
        "P",
        2,
        100,
        exact="ferrers_p",
        rival="(-1)^m*legendre(n, m, x)",
        rival_words="Legendre functions lack the Condon-Shortley sign",
    ),
    _row("legendreq(n, x)", "Q", 1, 500, exact="ferrers_q"),
    _row("chebyt(n, x)", "T", 1, 20),
    _row("chebyu(n, x)", "U", 1, 20),
    _row(
        "hermite(n, x)",
        "H",
        1,
        50,
        rival="hermite(n, x/sqrt(2))/2^(n/2)",
        rival_words="Hermite polynomials are the probabilists'",
    ),
    _row("laguerre(n, x)", "L", 1, means="laguerre(n, 0, x)"),
    _row("laguerre(n, a, x)", "L", 2, 30),
    _row("hyp1f1(a, b, z)", "₁F₁", steps=50),
    _row("hyp2f1(a, b, c, z)", "₂F₁", steps=300),
    # These take the parameter m, as in Abramowitz and Stegun, mpmath and scipy.
    _row("ellipk(m)", steps=10, floats="ellipk"),
    _row("ellipe(m)", steps=50, floats="ellipe"),
    _row("ellipf(phi, m)", steps=100),
    _row("ellipe(phi, m)", steps=300),
    _row("ellippi(n, m)", steps=500),
    _row("ellippi(n, phi, m)", steps=500),
    *(_row(f"ellip{f}(u, m)", steps=200) for f in ("sn", "cn", "dn")),
    # These take the modulus k, as in the DLMF.
    _modulus("K(k)", "K", "ellipk(k^2)"),
    _modulus("E(k)", "E", "ellipe(k^2)"),
    _modulus("F(phi, k)", "F", "ellipf(phi, k^2)"),
    _modulus("E(phi, k)", "E", "ellipe(phi, k^2)"),
    _modulus("Pi(n, k)", "Π", "ellippi(n, k^2)"),
    _modulus("Pi(phi, n, k)", "Π", "ellippi(n, phi, k^2)"),
    *(_modulus(f"{f}(u, k)", f, f"ellip{f}(u, k^2)") for f in ("sn", "cn", "dn")),
]
_OF_MATRICES = [
    *(_row(f"{f}(A)") for f in ("transpose", "inverse", "det", "norm")),
    _row("trace(A)", "tr"),
    _row("dot(a, b)"),
    _row("cross(a, b)"),
    _row("identity(n)", "I", 1),
]
# Other names, each for the row of so many arguments.
_ALIASES = {
    ("ln", 1): "log",
    ("sgn", 1): "sign",
    ("Re", 1): "re",
    ("Im", 1): "im",
    ("tr", 1): "trace",
    ("Gamma", 1): "gamma",
    ("psi", 1): "digamma",
    ("B", 2): "beta",
    ("P", 2): "legendre",
    ("P", 3): "legendre",
    **{(letter, 2): f"bessel{letter.lower()}" for letter in "JYIK"},
    **{(f"arc{f}", 1): f"a{f}" for f in ("sin", "cos", "tan", "cot", "sec", "csc")},
    **{(f"{a}{f}h", 1): f"a{f}h" for f in ("sin", "cos", "tan", "cot") for a in ("ar", "arc")},
}

# By name and number of arguments.
FUNCTIONS = {(f.name, len(f.parameters)): f for f in (*_ELEMENTARY, *_SPECIAL, *_OF_MATRICES)}
FUNCTIONS |= {key: replace(FUNCTIONS[to, key[1]], name=key[0]) for key, to in _ALIASES.items()}
MATRIX_FUNCTIONS = frozenset(f.exact for f in _OF_MATRICES)

# The second argument of each is a variable, which it sets within the first.
OPERATORS = {
    "d": ((2, 3), "d(expr, x) or d(expr, x, order)"),
    "at": ((3, 4), "at(expr, x, value) or at(expr, x, from, to)"),
    "sum": ((4,), "sum(expr, i, first, last)"),
    "prod": ((4,), "prod(expr, i, first, last)"),
    "integral": ((2, 4), "integral(expr, x, from, to) or integral(expr, x)"),
    "limit": ((3,), "limit(expr, x, place)"),
    "limit_above": ((3,), "limit_above(expr, x, place)"),
    "limit_below": ((3,), "limit_below(expr, x, place)"),
}
# Calls with rules of their own: the counts of arguments, and how to write them.
FORMS = {
    "min": (range(2, 100), "min(a, b, ...)"),
    "max": (range(2, 100), "max(a, b, ...)"),
    "cases": (range(2, 100), "cases(value, condition, ..., otherwise)"),
    "vector": (range(1, 13), "vector(a, b, ...)"),
    "row": (range(1, 13), "row(a, b, ...)"),
    "matrix": (range(1, 13), "matrix(row(a, b), row(c, d))"),
    "O": (range(1, 4, 2), "O(expr) or O(expr, x, place)"),
}
NAMES = frozenset([*(name for name, _ in FUNCTIONS), *OPERATORS, *FORMS])
# Those whose names authors also give to functions of their own.
BORROWED = {name for name in NAMES if len(name) == 1} - {"d", "O"}
BORROWED |= {"psi", "gamma", "Gamma", "beta", "zeta", "Pi"}

# Each constant's printed symbol, and its name in mpmath.
CONSTANTS = {
    "pi": ("π", "pi"),
    "e": ("e", "e"),
    "i": ("i", "j"),
    "inf": ("∞", "inf"),
    "euler_gamma": ("γ", "euler"),
    "catalan": ("G", "catalan"),
}

# Any symbol of the user's hides the built-in of its name, but only a field hides these.
HIDDEN_ONLY_BY_FIELDS = frozenset(
    [
        *("sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "asin", "acos"),
        *("atan", "exp", "log", "sqrt", "abs", "sign", "factorial", "H"),
        *("d", "at", "sum", "integral"),
    ]
)
# What jumps or kinks, so that a formula has cases.
SWITCHES = frozenset(["H", "abs", "sign", "sgn", "floor", "ceil", "mod", "min", "max", "cases"])
MANY_VALUED = {"sqrt", "root", "log", "arg", "lambertw", "acot"}
MANY_VALUED |= {f"a{name}{h}" for name in ("sin", "cos", "tan") for h in ("", "h")}
# Functions that are mistaken for one another.
SIMILAR = (
    ("sin", "cos", "tan", "sinh", "cosh", "tanh"),
    ("tan", "cot", "atan", "sec", "csc", "cos"),
    ("tanh", "coth"),
    ("asin", "acos", "atan"),
    ("exp", "log"),
    ("sech", "csch"),
    ("asinh", "acosh", "atanh"),
    ("arcsin", "arccos", "arctan"),
    ("floor", "ceil"),
    ("re", "im"),
    ("Re", "Im"),
    ("erf", "erfc", "erfi"),
    ("gamma", "digamma"),
    ("Si", "Ci"),
    ("airyai", "airybi"),
    ("besselj", "bessely", "besseli", "besselk"),
    ("J", "Y", "I", "K"),
    ("K", "E", "F"),
    ("ellipk", "ellipe", "ellipf"),
    ("sn", "cn", "dn"),
    ("chebyt", "chebyu"),
)
