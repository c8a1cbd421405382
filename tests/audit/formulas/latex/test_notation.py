"""LaTeX against what a reader takes it to mean, written in the plain syntax."""

import pytest

from corrigenda.audit.formulas.latex.alternatives import MAX_READINGS
from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.formulas.latex.model import Known
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.latex.macros import Macro
from corrigenda.report.terminal.notation import reading_cells, reading_lines


def cases(table):
    return [[part.strip() for part in line.split(" @ ")] for line in table.strip().splitlines()]


def readings(latex, known=None, **more):
    (statement,) = read(latex, known=known or Known(), **more)
    assert not statement.refusal
    return [reading.tree.text for reading in statement.readings]


LIKELIEST = r"""
\frac{a+b}{2c} \tfrac12 @ (a + b)/(2*c)*1/2
{a \over b} + {n \choose k} + \sqrt[3]{x}\sqrt2 @ a/b + binomial(n, k) + root(x, 3)*sqrt(2)
\sigma_{xx} \bar M_b T_\text{max} \hat{x}_0 \varepsilon @ sigma_xx*Mbar_b*T_max*xhat_0*epsilon
\epsilon - \varepsilon + \Delta t + x^* @ epsilon - varepsilon + Delta_t + xstar
\gamma \mathrm{Re}^{0.8} @ gamma*Re^0.8
\sin 2x \cos y + \sin^2 x + \sin x^2 @ sin(2*x)*cos(y) + sin(x)^2 + sin(x^2)
\tan^{-1} x + \operatorname{arsinh} x + \log_2 8 @ atan(x) + asinh(x) + log(8, 2)
\cos(2n+1)\theta + \exp{a+b} + sin(x) @ cos((2*n + 1)*theta) + exp(a + b) + sin(x)
||x|-|z|| + 2|x||z| @ abs(abs(x) - abs(z)) + 2*abs(x)*abs(z)
n!^2 + (2n)!! + \lfloor x \rfloor @ factorial(n)^2 + factorial2(2*n) + floor(x)
\frac{-b \pm \sqrt{c}}{2} @ (-b ± sqrt(c))/2
\frac{d^2w}{dx^2} + \mathrm{d}w/\mathrm{d}x + \ddot q @ d(w, x, 2) + d(w, x) + d(q, t, 2)
\frac{\partial^3 u}{\partial x^2 \partial z} + \partial_t u @ d(d(u, z), x, 2) + d(u, t)
\frac{d}{dx}(x^2) \sin x + \pdv[2]{u}{t} @ d(x^2, x)*sin(x) + d(u, t, 2)
f'(x) + f''(0) + f^{(4)}(x) @ d(f(x), x) + at(d(f(x), x, 2), x, 0) + d(f(x), x, 4)
\int_0^1 \frac{x\,dx}{1+x} + \int x + 1\,dx @ integral(x/(1 + x), x, 0, 1) + integral(x + 1, x)
\int_0^\infty dt\, e^{-t} + 1 @ integral(e^(-t), t, 0, inf) + 1
\int_0^1\!\int_0^x xz\,dz\,dx @ integral(integral(x*z, z, 0, x), x, 0, 1)
\int_0^1 x\,dx / \int_0^2 x\,dx @ integral(x, x, 0, 1)/integral(x, x, 0, 2)
\sum_{k=1}^n a_k + b_k + c @ sum(a[k] + b[k], k, 1, n) + c
\sum_{i,j=1}^2 A_{ij} @ sum(sum(A[i, j], j, 1, 2), i, 1, 2)
\prod_{k \ge 1} a_{2k} + \sum_m x_m @ prod(a[2*k], k, 1, inf) + sum(x[m], m, m_first, m_last)
1^2 + 2^2 + \cdots + n^2 @ sum(k^2, k, 1, n)
1 + r + r^2 + \cdots + r^{n-1} @ sum(r^k, k, 0, n - 1)
1 + \frac12 + \frac13 + \dots + \frac1{9} + \frac1{10} @ sum(1/k, k, 1, 9) + 1/10
1 + 3 + 5 + \dots + (2n-1) @ sum(2*k - 1, k, 1, n)
\frac13 + \frac19 + \frac1{27} + \dots + \frac1{3^n} @ sum(1/3^k, k, 1, n)
b_m + b_{m+1} + \dots + b_n @ sum(b[k], k, m, n)
1 \cdot 2 \cdot 3 \cdots n + a_1 \cdots a_n @ prod(k, k, 1, n) + prod(a[k], k, 1, n)
x(x-1)\cdots(x-n) @ prod(x - k, k, 0, n)
peak\_load * loadFactor / Hours\ per\ year @ peak_load*loadFactor/Hours_per_year
\frac{TP}{TP + FN} + Ro\,H^\circ @ TP/(TP + FN) + Ro*H_o
\frac{\partial u^*}{\partial x^*} + h_\times @ d(ustar, xstar) + h_times
P_{loss}(t) + Q_n^{(a,b)}(x) @ P_loss(t) + `Q_n^(a_b)`(x)
B^\ensuremath{\mathrm{T}} @ transpose(B)
\begin{cases} 1 & \text{if $x>0$,} \\ 2 & if x < 0 \end{cases} @ cases(1, x > 0, 2, x < 0)
\num{2.5d-3} + \triangle x + Im[z] @ 2.5e-3 + Delta_x + im(z)
f\prime(x) + c^{'} @ d(f(x), x) + cprime
X_{{}^{14}N} + J^{++} @ X_14N + `J^(plusplus)`
g_m(E - v) @ g_m*(E - v)
\partial v(x,t)/\partial x @ d(v(x, t), x)
T^{A2B} + n^\dagger + E_{g'+1} @ `T^(A2B)` + ndagger + E[gprime + 1]
1.5V @ 1.5*`[V]`
4\,\text{mV at rest} @ 4*`[mV]`
\frac{d\ln p}{d\ln r} @ d(ln(p), r)/d(ln(r), r)
\lim_{x \to 0^+} x \ln x @ limit_above(x*ln(x), x, 0)
\left. x^3 \right|_0^1 + [t^2]_{t=a}^{b} @ at(x^3, x, 0, 1) + at(t^2, t, a, b)
\begin{cases} 1 & \text{if } x>0, \\ 0 & \text{otherwise} \end{cases} @ cases(1, x > 0, 0)
\det\begin{pmatrix} a & b \\ c & 1 \end{pmatrix} @ det(matrix(row(a, b), row(c, 1)))
\vec a \cdot \vec b + |\vec a \times \vec b| @ dot(avec, bvec) + norm(cross(avec, bvec))
A^T x @ transpose(A)*x
\Gamma(x) J_0(x) K(k) P_n^m(x) @ Gamma(x)*besselj(0, x)*K(k)*legendre(n, m, x)
\operatorname{erf} x + \mathcal{O}(x^3) + \delta_{mn} @ erf(x) + O(x^3) + kronecker(m, n)
1{,}250{,}000 + 3{,}14 + 12\,500 + 2.5\times10^{-3} @ 1250000 + 3.14 + 12500 + 2.5e-3
\sin 30^\circ + 5\% @ sin((30*pi/180)) + (5/100)
9.8\,\mathrm{m/s^2} + \SI{2e3}{kg} @ 9.8*`[m]`/`[s]`^2 + 2e3*`[kg]`
3 \text{ ft-lb} + 20^\circ\mathrm{C} @ 3*`[ft]`*`[lb]` + 20*`[°C]`
u_{i+1}^{n+1} - u_i^n @ `u^()`[i + 1, n + 1] - `u^()`[i, n]
\underbrace{a + b}_{c} \left( 1 \right. \\ \left. + x \right)^2 \label{q}. @ a + b*(1 + x)^2
"""


@pytest.mark.parametrize(("latex", "plain"), cases(LIKELIEST))
def test_the_likeliest_reading(latex, plain):
    (statement,) = read(f"y = {latex}")
    assert statement.readings[0].tree == parse(f"y = {plain}")


AMBIGUOUS = r"""
a(b+c) @ a*(b + c) @ a(b + c)
a/2x @ a/(2*x) @ a/2*x
2\frac12 @ (2 + 1/2) @ 2*1/2
\log x @ log(x) @ log10(x) @ log2(x)
\sin^{-1} x @ asin(x) @ sin(x)^(-1)
\sin x/2 @ sin(x)/2 @ sin(x/2)
1,500 @ 1500 @ 1.500
\ln(x)^2 @ ln(x)^2 @ ln((x)^2)
"""


@pytest.mark.parametrize("case", cases(AMBIGUOUS), ids=lambda case: case[0])
def test_every_reasonable_reading(case):
    assert readings(f"y = {case[0]}") == [f"y = {plain}" for plain in case[1:]]


def test_the_symbols_decide():
    names = frozenset(["y", "a", "b", "x", "t", "EI", "Rdot", "R", "K", "k"])
    known = Known(names, {"w": ("x", "t")}, frozenset("c"), complete=True)
    assert readings("y = a(b+x)", known) == ["y = a*(b + x)"]
    assert readings(r"y = EI w'' + \dot w", known) == ["y = EI*d(w, x, 2) + d(w, t)"]
    assert readings(r"y = w_{xt} + \dot R + c_2", known) == ["y = d(d(w, t), x) + Rdot + c[2]"]
    assert readings("y = T_2(x)", known) == ["y = chebyt(2, x)"]
    assert readings("y = K(1 + k)", known) == ["y = K*(1 + k)"]
    assert readings(r"y = \gamma", known) == ["y = gamma"]


def test_an_authors_function_is_told_from_ours():
    (statement,) = read("y = E(k)")
    assert [reading.functions for reading in statement.readings] == [set(), {"E"}]


def test_readings_are_bounded_and_say_so():
    (statement,) = read("y = a(1+x) + b(1+x) + c(1+x) + p(1+x) + q(1+x)")
    assert len(statement.readings) == MAX_READINGS
    assert not statement.exhaustive


REFUSED = r"""
y = \nabla^2 u @ nabla
y = \int_\Omega f\,dA @ region
y = \int f @ differential
y = 1 + 2 + 4 + \cdots + n @ ellipsis
y = 1 - 2 + 3 + \cdots + n @ ellipsis
y = 3 + 4 + \cdots + 2^n @ ellipsis
y = 1 + 2 + \cdots + 64 @ ellipsis
\frac{\partial T}{\partial t} = \Delta T @ Laplacian
y = \{a_n\}_{n=1}^\infty @ sequence
G[dB] = 20 @ unit
y = \overline{u^2} @ accent
y = x^10 @ several digits
y = {a+b}^2 @ braces
y = \frac{d^2 w}{dx} @ orders
y = f^{-1}(x) @ inverse
y = (f+g)(x) @ applied
y = f * g @ convolution
y = 2 + 4 + \cdots + 2^n @ ellipsis
y = \int_\Omega u + v @ extent
y = [F]_{i+1}^{n+1} @ two scripts
y = p(a|b) @ bar
y = 1, 2 @ list
y = a \quad b @ break
y = \mystery{x} @ \mystery
y = \frac{a}{b @ partner
y = (a @ partner
y \propto x @ proportion
s_i = C_{ij} e_j @ repeated index
y = \left(\frac{\partial U}{\partial T}\right)_V @ subscript
a + b @ without a relation
b = @ side missing
"""


@pytest.mark.parametrize(("latex", "construct"), cases(REFUSED))
def test_a_refusal_names_the_construct(latex, construct):
    (statement,) = read(latex)
    assert construct in statement.refusal
    assert not statement.readings


DISPLAYS = r"""
a = b, \qquad c = 2b. @ a = b @ c = 2*b
a &= b \\ \intertext{so that} &= c \\ &\quad + x \\ -x &= y @ a = b = c + x @ -x = y
a = b + \\ + c @ a = b + c
a = b \quad x > 0 @ a = b if x > 0
a = b \text{ for } n \ge 1 @ a = b if n >= 1
a = b, \quad n = 1, 2, \dots @ a = b if n = 1, 2, \dots
a = b \quad (x \ne 0) @ a = b if x != 0
a &= b \intertext{with $x=2$} &= c @ a = b = c if \intertext{with $x=2$}
x^2 = 4 \Rightarrow x = \pm 2 @ x^2 = 4 @ x = ±2
\begin{cases} x + y = 1 \\ x - y = 0 \end{cases} @ x + y = 1 @ x - y = 0
a = 1/n \to 0 @ a = 1/n @ an arrow
a &= b \\ &\quad\text{since } x = 0 \\ &= c @ a = b = c @ x = 0
a = b \; (x > 0) @ a = b if x > 0
v = s/t \; [m/s] @ v = s/t if [m/s]
a = b \quad i, j = 1, 2 @ a = b if i, j = 1, 2
\forall t \ge 0: a = b @ a = b if t >= 0
a = 2b \rightarrow b = a/2 @ a = 2*b @ b = a/2
a &+& b &=& 1 \\ c &+& b &=& 2 @ a + b = 1 @ c + b = 2
a = b, \\ c \\ = x @ a = b @ c = x
\text{net gain } &= a @ net_gain = a
z_i = a_i b_i + c @ z_i = a_i*b_i + c
a = 2b \ \ k=1 @ a = 2*b if k = 1 @ k = 1
a = b \; as \; x > 0 @ a = b if as \; x > 0
\pi = 3.141\ldots @ pi ≈ 3.141
a = b = \nabla c = x = y @ a = b @ a nabla or Laplacian @ x = y
"""


@pytest.mark.parametrize("case", cases(DISPLAYS), ids=lambda case: case[0])
def test_statements_and_their_conditions(case):
    cells = map(reading_cells, read(case[0]))
    assert [refused or " if ".join(filter(None, x)) for *x, refused in cells] == case[1:]


def test_a_chain_goes_on_from_its_lead_in():
    (statement,) = read("&= c", lead_in=r"x &= 1 \\ a &= b \\")
    assert (statement.readings[0].tree.text, statement.first_step) == ("a = b = c", 1)


def test_macros():
    macros = {"pd": Macro(r"\frac{\partial #1}{\partial #2}", 2), "loop": Macro(r"\loop x")}
    assert readings(r"y = \pd{u}{t}", macros=macros) == ["y = d(u, t)"]
    assert "without end" in read(r"y = \loop", macros)[0].refusal


@pytest.mark.parametrize(
    "latex",
    [
        "x+" * 6000 + "1",
        "x+" * 1100 + "1",
        "(" * 60 + "x" + ")" * 60,
        r"\sqrt{" * 900 + "x" + "}" * 900,
        r"\sin" * 900 + " x",
        "x^{1001}",
        "1" * 101,
        r"1 + 2 + \cdots + " + "9" * 4500,
        "x_{n+1}" + r"\dot x_{" * 20 + "n" + "}" * 20,
    ],
    ids=range(9),
)
def test_the_limits_of_the_plain_syntax_hold(latex):
    (statement,) = read(f"y = {latex}")
    assert statement.refusal


def test_what_show_prints():
    assert list(reading_lines(read(r"y = 1/2x, \quad x>0 \\ y \sim x \\ y = \odd"))) == [
        "  read as: y = 1/2*x",
        "       or: y = 1/(2*x)    if the slash before 2 divides by all that follows",
        "     with: x > 0",
        "  read as: y ∼ x",
        "unchecked: a proportion or an order of magnitude",
        r"  not read: the command \odd",
    ]
