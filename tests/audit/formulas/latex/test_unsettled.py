"""Print that invites a wrong reading: the right one is listed, or the formula is declined."""

import pytest

from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.formulas.latex.habits import Habits
from corrigenda.report.terminal.notation import reading_cells


def cases(table):
    rows = [[part.strip() for part in line.split(" @ ")] for line in table.strip().splitlines()]
    return pytest.mark.parametrize("case", rows, ids=lambda case: case[0])


def listed(statement):
    return [x.tree.text for x in (*statement.readings, *statement.opaque, *statement.unevaluated)]


@cases(r"""
v = \begin{pmatrix} \frac{a}{2} \\ 0 \end{pmatrix} @ v = vector(a/2, 0)
h = H~ln {p \over q} @ h = H*ln(p/q)
z'_x = 2x @ d(z, x) = 2*x
a = f''_{xy}(x, y) @ a = d(d(f(x, y), y), x)
a = \psi'_u @ a = d(psi, u)
F_u^{t^*} = a @ `F_u^(t_star)` = a
w = \beta^{(s-t)} + q^{(n-1)} @ w = beta^(s - t) + q^(n - 1)
T_{ini} = \sum_{n=0}^N T_n @ T_ini = sum(T[n], n, 0, N)
\binom{a}{b} = \begin{pmatrix}1\\3\end{pmatrix} u @ vector(a, b) = vector(1, 3)*u
k = x'y'' - x''y' @ k = d(x, t)*d(y, t, 2) - d(x, t, 2)*d(y, t)
(\zeta + a + b)' = c @ d(zeta + a + b, zeta) = c
a = \int \dot u\,ds @ a = integral(d(u, s), s)
c = R^{(k)}(z) @ c = d(R(z), z, k)
y = {a \over\ \ \ b} @ y = a/b
5(x + 2) = 5x + 5.2 @ 5*(x + 2) = 5*x + 5*2
t = \frac{v}{3.6}\,s @ t = v/3.6*`[s]`
k = 4a_y\;m^{-1} @ k = 4*a_y*`[m]`^(-1)
""")
def test_the_meaning_is_among_the_readings(case):
    (statement,) = read(case[0])
    assert case[1] in [x.tree.text for x in statement.readings]


@cases(r"""
a = F'_x(P) @ a = value_of(d(F, x), P)
G = \delta_x c - z @ G = delta_x(c) - z
a = \partial_t u(t_0) @ a = value_of(d(u, t), t_0)
a = D_1 G(x, y) @ a = D_1(G(x, y))
p = |\lambda I - A| @ p = det(lambda*I - A)
(uv)' = uv - \bar w @ superscripted((u*v), ′)
n = 0,1,\ldots,N @ n = listed(0, 1, …, N)
a = 18.7 \pm 5.9^\circ @ a = uncertain(18.7
(D^2 + 4)y = 0 @ applied(D^2 + 4, y) = 0
a = \int f\,d\mu @ a = integral_over(f, d mu)
s = \sum_{k=1}^n \left(\frac{k}{p}\right) @ sum(legendre_symbol(k, p)
M = \sum_{i=1}^n \mathbf r_i \times \mathbf F_i @ cross(rvec[i], Fvec[i])
c = \frac{a \cdot b}{\|a\|\|b\|} @ dot(a, b)
y = D^\alpha c(x) @ y = `D^alpha`(c(x))
(\rho c)^{t+\Delta t} = a @ superscripted(rho*c, `t+Delta t`) = a
c = \hat a \cdot \hat b @ c = dot(ahat, bhat)
6^{\underline{3}} = 120 @ falling(6, 3) = 120
y = x^{\underline n} @ y = falling(x, n)
\int_0^2 t = 0 @ integral_over(t, `0`, `2`) = 0
\genfrac(){}{}{3}{p} = -1 @ legendre_symbol(3, p) = -1
n = |\mathcal S| @ n = size(Scal)
L = \mathbb E(y - m)^2 @ L = E((y - m)^2)
\frac12 e \frac34 = x @ 1/2*and*3/4 = x
y = {q^2}' @ y = superscripted(q^2, `′`)
\partial_{x_j} [C_{ijkl}(x) e_{kl}] = f_i @ sum_over
\mathrm{SFR}(M_\odot\,\mathrm{yr}^{-1}) = 2L @ in_unit(SFR
y = \begin{cases} 1 & n < M & \text{rising} \\ 2 & n > M \end{cases} @ `n<M rising`
""")
def test_a_meaning_that_cannot_be_evaluated_prevents_an_accusation(case):
    (statement,) = read(case[0])
    assert any(case[1].replace("`", "") in x.replace("`", "") for x in listed(statement))
    assert not (statement.readings and statement.exhaustive)


@cases(r"""
\text{period} && T = 2a && \text{rate} && f = b @ T = 2*a @ f = b
E = 2x $ mit $ x = 3y @ E = 2*x @ x = 3*y
F(a) = 0 \ \ F(b) = 1 @ F(a) = 0 @ F(b) = 1
y = 2\ \ km = 2000\ \ m @ y = 2*`[km]` = 2000*`[m]`
u = 0, x, y \in \partial D @ u = 0
a = 1/l \quad (\text{for any } b), \quad f = \frac{a}{2} @ a = 1/l @ f = a/2
x = 2:\; -4 + 9 = 5A @ x = 2 @ -4 + 9 = 5*A
s = \frac{a}{2} - \text{ половина стороны} @ s = a/2
\sin x > 0, \qquad 2\cos x < 1 @ sin(x) > 0 @ 2*cos(x) < 1
\begin{cases} y = a \text{ $x \neq 0$} \\ z = 2b \end{cases} @ y = a @ z = 2*b
L &= a - \\ K &= b @ a break after which the formula may or may not go on
20\% \text{ of } 45 = 9 @ the words 'of' within a formula
x = 0.0\underline{27} @ a number with some digits underlined
""")
def test_where_statements_begin_and_end(case):
    cells = map(reading_cells, read(case[0]))
    assert [refused or formula for formula, _, refused in cells] == case[1:]


def test_bars_count_the_members_of_what_the_document_uses_as_a_set():
    latex = "n = |W|"
    assert listed(read(latex)[0]) == ["n = abs(W)"]
    assert listed(read(latex, habits=Habits([(r"c \in W", {})]))[0])[0] == "n = size(W)"
