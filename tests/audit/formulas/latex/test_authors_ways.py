"""Ways of writing that some authors have, each against what it means."""

import pytest

from corrigenda.audit.formulas.latex.display import read
from corrigenda.report.terminal.notation import reading_cells, reading_lines


def cases(table):
    return [[part.strip() for part in line.split(" @ ")] for line in table.strip().splitlines()]


CHECKABLE = r"""
p = u(t) i(t) @ p = u(t)*i(t)
y[n] = h[n] - h[n - L] @ y[n] = h[n] - h[n - L]
b = b^{tot} - c^{FREE} + M_*^{50} @ b = `b^(tot)` - `c^(FREE)` + `M_star^(50)`
y = {p_i}^\alpha + a^{*3} + \rho'{^2} @ y = p_i^alpha + astar^3 + rhoprime^2
y = x_{\sum} + {}^{13}C + \hat{SoH} @ y = x_sum + `13C` + SoHhat
P = eff \cdot g \cdot dia^2 @ P = eff*g*dia^2
N = RePr + Asin\theta @ N = Re*Pr + A*sin(theta)
p\mathrm{H} = pK_a + \Delta_f G @ pH = pK_a + Delta_f_G
r = k[\ce{A}] \mathrm{[B^-]} @ r = k*`[A]`*`[B^-]`
\text{Mean } L_1 \text{ error} = a @ Mean_L_1_error = a
y = \frac{\text{cost of } x}{n} @ y = cost_of_x/n
F = 3 kg \cdot 2.5 \frac{m}{s^2} @ F = 3*`[kg]`*2.5*`[m]`/`[s]`^2
I = 250\,W/m^2 @ I = 250*`[W]`/`[m]`^2
y = 3m + 4s @ y = 3*m + 4*s
S = 41~(\mathrm{J/K}) + T/\mathrm{K} @ S = 41*(`[J]`/`[K]`) + T/`[K]`
p = \unit{5}{\kilo\pascal} + \$12 + 3\metre @ p = 5*`[kPa]` + 12*`[$]` + 3*`[m]`
x = 0,75 + 2.\pi + 4~10^{3} + 1101_2 @ x = 0.75 + 2*pi + 4*10^3 + (13)
y = \log_35 + x² + 6 : 4 @ y = log(5, 3) + x^2 + 6/4
y = \Pi_{k=1}^n a_k @ y = prod(a[k], k, 1, n)
m = \sum w_i x_i / \sum w_i @ m = sum(w[i]*x[i], i, i_first, i_last)/sum(w[i], i, i_first, i_last)
N_T = \sum_{i=1}^3 N_i @ N_T = sum(N[i], i, 1, 3)
y = C_n^k + \begin{pmatrix} n \\ 2 \end{pmatrix} @ y = binomial(n, k) + binomial(n, 2)
u_t(x,t) = u_{xx}(x,t) @ d(u(x, t), t) = d(u(x, t), x, 2)
v_\tau + (v^2)_\xi = 0 @ d(v, tau) + d(v^2, xi) = 0
g = \frac{\delta i}{\delta v} @ g = d(i, v)
y = \left(\partial u \over \partial z\right)^2 @ y = (d(u, z))^2
y = \int_0^1 A_q \,\diff q @ y = integral(A(q), q, 0, 1)
y = \mathbf{X}'\mathbf{X} @ y = transpose(Xvec)*Xvec
\dot m(p) = 2p @ mdot(p) = 2*p
\cos x = 1 - \frac{x^2}{2} + \frac{x^4}{24} - \dots @ cos(x) = 1 - x^2/2 + x^4/24 + O(x^5)
y = E(1 - \nu) + \mid a \mid @ y = E*(1 - nu) + abs(a)
f = \left\{\begin{split} 1, x>0 \\ 2 \text{ else} \end{split}\right. @ f = cases(1, x > 0, 2)
k = tg(30^o) + \tan(45 - a) @ k = tan((30*pi/180)) + tan(45*pi/180 - a)
q = w^{IV} + w_{,xx} @ q = d(w, x, 4) + d(w, x, 2)
p = \frac{d!}{d^n (d-n)!} @ p = factorial(d)/(d^n*factorial(d - n))
\angle ABC = \Delta\Delta G @ angle_ABC = Delta_Delta_G
y = a_n x^n + a_{n-1} x^{n-1} + \dots + a_1 x + a_0 @ y = a[n]*x^n + sum(a[k]*x^k, k, 0, n - 1)
Pérdida = 0.1\overline{6} + \floor*{x} @ Pérdida = (0.1 + 6/90) + floor(x)
s = 1 + \dots + n + \left.[\phi]\right|_0^1 @ s = sum(k, k, 1, n) + at(phi, phi, 0, 1)
v = \bar\omega \times \bar r @ v = cross(omegabar, rbar)
k = \Delta^\ddagger G + (x - d)_+ \frac{}{} @ k = Delta_ddagger_G + max(0, x - d)
\only<2-3>{\sc y = \underline{\underline{2}}} \eqno(4) @ y = 2
"""


@pytest.mark.parametrize(("latex", "plain"), cases(CHECKABLE))
def test_the_likeliest_reading(latex, plain):
    (statement,) = read(latex)
    assert statement.readings[0].tree.text == plain


OPAQUE = r"""
y = 12 \pm 5 \times 10^{-2} @ y = uncertain(12, 5)*10^(-2)
y = 1.5^{+0.2}_{-0.1}\,\mathrm{km} @ y = uncertain(1.5, 0.2, -0.1)*`[km]`
x_1, x_2 = \pm 3 @ listed(x_1, x_2) = ±3
s_i = C_{ij} e_j @ s_i = sum_over(C_ij*e_j, j)
m = \Sigma_{ab} w_{ab} @ m = sum_over(w[a, b], ab)
p = P(A \cup B) + P(A \text{ or } C) @ p = P(cup(A, B)) + P(`A or C`)
\mathrm{d}^2 x = \mathrm{d}(uv) @ differential(x, 2) = differential(u*v)
R = R_1 \parallel R_2 @ R = parallel(R_1, R_2)
y = (f * g)[n] + \frac{a}{b}(t) @ y = value_of(convolution(f, g), n) + value_of(a/b, t)
y = e^x {}_1F_1(a; b; x) @ y = e^x*`1F_1`(a, b, x)
[F] = \frac{kg\,m}{s^2} @ `[F]` = `[kg]`*`[m]`/`[s]`^2
\sigma_{ij,j} = 0 @ d(sigma_ij, x_j) = 0
y[k] = x[k] * h[k] + x[k] * g[k] @ y[k] = convolution(x[k], h[k]) + convolution(x[k], g[k])
v = \frac{V[S]}{K + [S]} @ v = V*`[S]`/(K + `[S]`)
a \equiv b \equiv c + 1 \pmod{p} @ a = b = modulo(c + 1, p)
a \equiv b + 1 \quad (\text{mod}\,p) @ a = modulo(b + 1, p)
1 + x + x^2 + \dots = 2 @ 1 + x + x^2 + `…` = 2
W = \int_C p\,dx + q\,dy @ W = integral_over(p*dx + q*dy, C)
"""


@pytest.mark.parametrize(("latex", "plain"), cases(OPAQUE))
def test_what_is_only_shown(latex, plain):
    (statement,) = read(latex)
    assert statement.opaque[0].tree.text == plain


DISPLAYS = r"""
a &= 1 & b &= 2x \\ & & &= 3 @ a = 1 @ b = 2*x = 3
a &= b \\ &\vdots \\ c &= d \cdot @ a = b @ c = d
a \le 1 \to b \le 2 @ a <= 1 @ b <= 2
a = b \quad\text{kun}\; b = 3c @ a = b if \text{kun} @ b = 3*c if \text{kun}
a = b \quad j = 1 \ldots k @ a = b if j = 1 \ldots k
Y = X \land u = 0 @ a ∧ or ∨ that may join equations or operands
H_0: p = 0.3 @ p = 0.3 if H_0
a = 2b \Rightarrow c = 0 @ a = 2*b @ c = 0
a = b \quad\text{或}\quad a = 2c @ a = b @ a = 2*c
a = b, \quad k = \overline{1, 7} @ a = b if k = \overline{1, 7}
f = 1 \text{ for } u > 2, \quad 0 \text{ otherwise} @ cases with no brace
"""


@pytest.mark.parametrize("case", cases(DISPLAYS), ids=lambda case: case[0])
def test_statements_and_their_conditions(case):
    cells = map(reading_cells, read(case[0]))
    assert [refused or " if ".join(filter(None, x)) for *x, refused in cells] == case[1:]


def test_a_consistent_reading_is_listed_where_not_all_can_be():
    (statement,) = read("s = a(1+x) + b(2+x) + c(3+x) + p(4+x) + q(5+x)")
    assert statement.readings[1].functions == set("abcpq")


def test_a_reading_that_cannot_be_evaluated_is_listed():
    assert list(reading_lines(read(r"\Delta p = 0"))) == [
        "  read as: Delta_p = 0",
        "       or: laplacian(p) = 0    if Δ is the Laplacian, which we cannot check",
    ]
