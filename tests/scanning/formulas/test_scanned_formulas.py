"""What a scan makes of formulas. The values are those of school arithmetic and calculus."""

import pytest

from corrigenda.documents.reading import read_document
from corrigenda.scanning.formulas import check_formulas, passage
from corrigenda.scanning.outcome import is_alarm


@pytest.fixture
def scan(tmp_path):
    def checks(text):
        (tmp_path / "a.tex").write_text(text, "utf-8")
        return [check for _, check in check_formulas(read_document("a.tex", tmp_path))]

    return checks


def verdicts(checks):
    return [check.verdict for check in checks if check.verdict != "unchecked"]


PRODUCT = (
    r"$\begin{pmatrix} 1&2 \\ 3&4 \end{pmatrix} \begin{pmatrix} 1 \\ 5 \end{pmatrix}"
    r" = \begin{pmatrix} 11 \\ 24 \end{pmatrix}$"
)
SQUARE = (
    r"$\begin{bmatrix} 1&2 \\ 3&4 \end{bmatrix}^2 = \begin{bmatrix} 7&10 \\ 15&23 \end{bmatrix}$"
)
# The text, then what in it is wrong and what it should be.
SLIPS = [
    (r"So $17 \times 23 = 381$.", "381", "391"),
    (r"\[ \frac{2}{3} + \frac{1}{4} = \frac{11}{15} \]", r"\frac{11}{15}", r"\frac{11}{12}"),
    (r"\[ \sqrt{2.5^2 + 6.1^2} = 7.59 \]", "7.59", "6.59"),
    (r"\[ \ln 12 \approx 2.8449 \]", "2.8449", "2.4849"),
    (r"\[ 1 - \frac{412}{5000 - 300} = 0.99171 \]", "5000", "50000"),
    (r"\[ \int_0^{\pi} x \sin x \,dx = 2\pi \]", r"2\pi", r"\pi"),
    (r"\[ \sum_{k=1}^{\infty} 3^{-k} = \frac{3}{2} \]", r"\frac{3}{2}", r"\frac{1}{2}"),
    (r"\[ \lim_{x \to 0} \frac{1 - \cos 2x}{x^2} = 4 \]", "= 4", "= 2"),
    (r"\[ \frac{d}{dt} \left( t^2 e^{-t} \right) = 2t e^{-t} + t^2 e^{-t} \]", "+ t", "- t"),
    (r"\[ \int \cos 3x \,dx = \frac{1}{2} \sin 3x + C \]", "{2}", "{3}"),
    (r"\[ \sum_{k=1}^n k^2 = \frac{n(n+1)(2n-1)}{6} \]", "2n-1", "2n+1"),
    (r"\[ \cos(a + b) = \cos a \cos b + \sin a \sin b \]", r"b + \sin", r"b - \sin"),
    (r"\[ \ln(ab) = \ln a - \ln b \]", "a - ", "a + "),
    (r"\[ \cosh^2 t - \sinh^2 t = 2 \]", "= 2", "= 1"),
    (r"It moves at $\frac{84}{3.5} = 42 \,\mathrm{m/s}$.", "42", "24"),
    (PRODUCT, "24", "23"),
    (SQUARE, "23", "22"),
    (r"\[ \lim_{b \to \infty} \int_0^b e^{-x} \,dx = 3 \]", "= 3", "= 1"),
    (r"\[ \sum_{i=0}^t \beta^i = \frac{1 + \beta^{t+1}}{1 - \beta} \]", "1 + ", "1 - "),
    (r"\[ 0.0002 \cdot 0.9871 + 0.93 \cdot 0.0129 = 0.01239184 \]", "0.0002", "0.0004"),
    (r"If $u = 5 - x^2$, then $du = 2x \,dx$.", "= 2x", "= -2x"),
    (r"Let $g(t) = t^3 - 4t$. Its slope is $g'(t) = 3t^2 + 4$.", "+ 4", "- 4"),
    (r"\[ \sqrt[3]{64} + 17 = 23 \]", "23", "21"),
    (r"\def\drafts{y} \if\drafts y So $19 \times 23 = 447$. \fi", "447", "437"),
    (r"Put $u = 1 + x^3$, so $du = 2x^2 \,dx$.", "2x", "3x"),
    (r"\[ \sum_{k=1}^{\infty} \frac{x^n}{n!} = e^x - 1 \]", "k=", "n="),
    (r"\[ \frac{7 \pm \sqrt{49 - 24}}{4} = \frac{7 \pm 6}{4} \]", "6", "5"),
    (r"\[ 2.6180339 + 0.2 \cdot 1.4142136 = 2.9308766 \]", "2.93", "2.90"),
    (r"\[ s = (a_n + 1)^2 - (a_n - 1)^2 + a_n^2 = a_n^2 - 4 a_n \]", "- 4", "+ 4"),
    (r"\[ 0.731204 - 0.731257 = 5.3 \cdot 10^{-5} \]", "= 5", "= -5"),
    (r"So rate = $12.5 + 1.5 \times 30 = -32.5$.", "+", "-"),
]
# Here the evidence is slight, or something speaks against it.
HINTS = [
    (r"Let $g(t) = t^3 - 4t$. Then $g(3) = 16$.", "16", "15"),
    (r"\[ \det \begin{pmatrix} 0&2&1 \\ 0&3&5 \\ 0&4&7 \end{pmatrix} = 12 \]", "= 12", "= 0"),
    (r"\[ \frac{9}{31} \cdot \frac{8}{30} \cdot \frac{7}{30} = 0.0187 \]", "187", "181"),
    (r"\begin{itemize} \item $\sqrt{5^2 + 12^2} = 14$ \end{itemize}", "14", "13"),
    (r"Some say so, wrongly. Next, \[ \sin 2x + 1 = (\sin x - \cos x)^2 \]", "- ", "+ "),
    (r"In this coset, \[ (x + 3)(x - 3)(x + y) = (x^2 + 9)(x + y) \]", "+ 9", "- 9"),
    (r"\[ w = (p_1 + p_2)^2 - (p_1 - p_2)^2 + p_1^3 = 4 p_1 p_3 + p_1^3 \]", "p_3", "p_2"),
    (r"\[ \ln(1 + t) = \sum_{k=1}^\infty \frac{(-1)^{k+1} x^k}{k} \]", "x^", "t^"),
]


@pytest.mark.parametrize(("text", "wrong", "right"), SLIPS)
def test_a_slip_is_mended_in_the_authors_latex(scan, text, wrong, right):
    (check,) = [x for x in scan(text) if x.verdict == "mismatch"]
    assert check.printed in text
    assert check.suggestion.replace(" ", "") == check.printed.replace(wrong, right).replace(" ", "")
    assert verdicts(scan(text.replace(wrong, right))) == ["match"]


@pytest.mark.parametrize(("text", "wrong", "right"), HINTS)
def test_a_doubtful_slip_is_only_worth_a_look(scan, text, wrong, right):
    (check,) = filter(is_alarm, scan(text))
    assert (check.verdict, check.cause) == ("unchecked", "hint")
    assert check.suggestion.replace(" ", "") == check.printed.replace(wrong, right).replace(" ", "")
    assert verdicts(scan(text.replace(wrong, right))) == ["match"]


def test_an_index_outside_its_sum_is_worth_a_look(scan):
    (check,) = scan(r"\[ \sum_{j=m}^\infty 3^{-j} = \frac{3}{2} \cdot 3^{-j} + 1 \]")
    assert check.cause == "hint" and "index j" in check.note


def test_a_repair_is_sure_only_where_something_singles_it_out(scan):
    (alone,) = scan(r"\[ \cos(a + b) = \cos a \cos b + \sin a \sin b \]")
    _, in_chain = scan(r"\[ 4(7 - 2) = 28 - 8 = 30 \]")
    (slope,) = scan(r"\[ \frac{d}{dx} \tan x = \sin x \sec x \]")
    assert alone.tentative and slope.tentative and not in_chain.tentative


def test_a_fault_of_ours_costs_one_formula(scan, monkeypatch):
    read = passage.read
    monkeypatch.setattr(passage, "read", lambda x, *a, **k: read(x, *a, **k) if "7" in x else 1 / 0)
    lost, kept = scan(r"\[ 5 \cdot 5 = 25 \] and \[ 6 \cdot 7 = 42 \]")
    assert "fault of Corrigenda" in lost.note and kept.verdict == "match"


@pytest.mark.parametrize(
    "text",
    [
        r"\[ x^2 = 2x + 3 \]",
        r"\[ 3(x + 1) = 3x + 5 \]",
        r"\[ E = m c^2 \]",
        r"Solve \[ (x - 2)(x + 5)(x + 1) = x^3 + 4x^2 - 7x + 10. \]",
        r"\[ a \cos(-t) + b \sin(-t) + 2t = a \cos t + b \sin t + 2t \]",
        r"\[ \frac{d}{dx}(x^2 + y^2) = 2x + 2y \frac{dy}{dx} \]",
        r"\[ \int_0^a x \,dx = 8 \]",
        r"Hence $0 = 1$.",
        r"It is not true that $\sqrt{9 + 16} = 3 + 4$.",
        r"Then $2 \cdot 7 + 11 = 31$, a contradiction.",
        r"True or false: $2^3 \cdot 2^4 = 2^{12}$.",
        r"Does $15^2 + 20^2 = 26^2$?",
        r"We work modulo 97. Here $50 + 60 = 13$.",
        r"Here $4 \cdot 5 = 6$.",
        r"Here $1 + 1 = 1$.",
        r"Here $101 + 11 = 1000$.",
        r"In floating point, $10^{20} + 17 - 10^{20} = 0$.",
        r"The share is $18/72 = 25$ per cent.",
        r"It lasts $2.5 \times 3 = 450$ minutes.",
        r"\[ 2.5\,\mathrm{km} + 300\,\mathrm{m} = 2.8\,\mathrm{km} \]",
        r"\[ 0.33 \times 2.7 = 0.904 \]",
        r"We need $1000/37 = 27$ boxes.",
        r"\[ 20 \sin 30 = 10 \]",
        r"We get $12 + 13 = 25 \times 4 = 100$.",
        r"Simpson's rule gives $\ln 3 \approx 1.111$.",
        r"\[ \frac{0}{0} = 1 \]",
        r"We get 4 $\times 13 + 1 = 53$ and 7$+ 12 \cdot 3 = 43$.",
        r"\[ \int 5 \cos x \,dx = 5(\sin x + C) = 5 \sin x + C \]",
        r"\[ \int_{-\infty}^0 e^x \,dx = \lim_{t \to -\infty} \int_t^0 e^x \,dx \]",
        r"At last, \[ \int_0^1 \frac{4}{1 + x^2} \,dx = \pi ! \]",
        r"Take $y = e^{2x}$. Next comes $\frac{dy}{dx} = -2y$.",
        r"Take $f(x) = x^2$. \section{Other} Here $f(3) = 10$.",
        r"Take $f(x) = x^2$. Let $f$ be odd, with $f(3) = 10$.",
        r"Take $f(x) = x^2$. Now $f(x) = \mystery{x}$ and $f(3) = 10$.",
        r"Take $f(x) = x^2 - x$. At a minimum $f'(x) = 0$.",
        r"\[ \sin s = \sin t = \sin(-s) = -\sin s \]",
        r"\[ 6.21/1.5 = 4.14 \approx 4.21 \]",
        r"\[ P^{-1}(P - Q)Q^{-1} = P^{-1}(PQ^{-1} - I) = Q^{-1} - P^{-1} \]",
        r"Here $i^2 + 1 = 5$, $e + 1 = 2$ and $1 - \pi = 0.35$.",
        r"A kilobyte is $2^{10} = 1000$ bytes.",
        r"\[ 1 \pm 2 = 7 \]",
        r"$\begin{pmatrix} 2&4 \\ 1&3 \end{pmatrix} = \begin{pmatrix} 1&2 \\ 1&3 \end{pmatrix}$",
        r"\[ 9^{9^{9^9}} = 3 \] \[ 2^{2000} + 1 = 3^{1500} \] \[ \infty - \infty = 0 \]",
        r"\[ \operatorname{arccosh} x = \pm \pi i + \ln(\sqrt{x^2 - 1} - x) \]",
        r"\[ \zeta'(z) = z \]",
        r"\[ [1010] = -2^3 + 2 = -6 \]",
        r"\[ \max\{0,2513, 7,5124, 3,1256\} + 1 = 8,5124 \]",
        r"Start from $p^{0} = q^{0} = r^{0} = 0$.",
        r"\[ p = 3 \cdot 14 = 42 \ \text{e } q = 5 \cdot 13 = 65 \]",
        r"\[ \nabla \cdot \mathbf{y} = \frac{\partial y_k}{\partial y_k} = 2 \]",
        r"\[ \frac{\partial}{\partial y_i} y_i = \delta_{ii} = 4 \]",
        r"\[ \text{this gives} \cdot \frac{d}{dt} t^4 = 4t^3 \]",
        r"$\tanh(t)' = 1 - \tanh^2(t) = \frac{1}{\cosh^2(t)} \sinh(t)' = \cosh(t)$",
        r"\def\drafts{n} \def\draft#1{\if\drafts y #1\fi} \draft{$17 \times 23 = 381$}",
        r"The radical is $\sqrt{(50)} = (10)$.",
        r"The map obeys $\pi^3 = \pi$.",
        r"\def\drafts{n} \if\drafts y So $19 \times 23 = 447$. \fi",
        r"$1 - \tanh^2(t) = \frac{1}{\cosh^2(t)} \sinh(t)' = \mystery{t}$",
        r"The last row reads $0 = \frac{315}{22}$.",
        r"\[ v = A e^{\int_{t_0}^t \frac{2}{s} \,ds} = A e^{2 \ln t} = A t^2 \]",
        r"Cosets multiply thus: $p = aH \cdot bH = (ab)H = q$.",
        r"Take $y(t) = 3t + e^{2t}$. Next comes \[ y'(t) = y(t)^2 - 4y(t) \]",
        r"Take $f(x) = x^2$. \begin{ex} Here $f(3) = 10$. \end{ex}",
        r"\[ \lim_{n \to \infty} \left( 2 - \frac1n - [2 - \frac1n] \right) = 1 \]",
        r"\[ \frac{1}{10} + \frac{1}{15} = 0.1(6) \]",
        r"\[ q = N(a + b) N(a - b) = N((a + b)(a - b)) \]",
        r"\[ r = (A + I)(A - I) + (A + I)^2 = 2A^2 + 2A \]",
        r"So $4 \times 9 = 36 = 1$, and 4 is a unit.",
        r"\[ 10^{-3.27} = 5.33 \times 10^{-4} \]",
        r"\[ \frac{1}{130} = 0.00769231 \approx 0.00\underline{7692} \]",
        r"\[ s = \left(\frac{9 a b}{p}\right) = \left(\frac{3^2}{p}\right) (\frac{a b}{p}) \]",
        r"In the quotient group, \[ w = (a H)((b H)(c H)) = (a H)((b c) H) \]",
        r"\[ T = 2k \lg\frac{k}{2} + 3k = 2k \lg k - 2k \lg 2 + 3k = 2k \lg k + k \]",
        r"\[ \frac{1}{3} \frac{d}{dt} r^3 = t^2 \]",
        r"\[ 4(x + 2y - 3) = 4x + 4.2y - 4.3 \]",
        r"\[ e^x = \sum_{k=0}^n \frac{x^k}{k!} \]",
        r"Spot the error: \[ \int (3x + 2)^4 \,dx = \frac{1}{5} (3x + 2)^5 + C \]",
        r"$\begin{pmatrix} 2&3 \\ 1&4 \end{pmatrix} \begin{pmatrix} 3 \\ 2 \end{pmatrix}"
        r" = \begin{pmatrix} 2 \\ 1 \end{pmatrix}$",
    ],
)
def test_what_may_be_right_in_context_is_not_accused(scan, text):
    assert not any(map(is_alarm, scan(text)))


@pytest.mark.parametrize(
    "text",
    [
        r"The null hypothesis is $\frac{18}{36} = \frac{31}{44}$.",
        r"So \[ v = B \ln \sinh(k t) = B \ln(e^{k t} - e^{-k t}) \]",
        r"\[ \sin(1) = 1 - \frac{1}{6} + \frac{1}{120} \]",
        r"\[ 35 + 26 = (3k + 5) + (2k + 6) = 6k + 3 = 63 \]",
        r"\[ w = \tau^2 (\tau^2)^* \tau^2 = -\tau^2 \tau^2 \tau^2 = -\tau^6 \]",
        r"\[ 4.1732 - 0.0009 = 4.1732 \]",
        r"Take $v(x) = -\cos x$." + " And so on." * 30 + r" Now take $v'(x) = \cos x$.",
        r"With $u = x^2$ we do not get $du = 3x \,dx$.",
        r"\[ \lim_{k \to \infty} z^k = \bar z \]",
        r"For odd $n$ and $q < 0$, \[ s = \frac{3 - 2q^n}{5 + q^2} = \frac{3 + 2|q|^n}{5 + q^2} \]",
        r"\[ \left(1 + \frac{1}{50}\right)^{50} \approx 2.718 \]",
    ],
)
def test_what_is_in_doubt_is_no_mismatch(scan, text):
    assert "mismatch" not in verdicts(scan(text))


@pytest.mark.parametrize(
    "text",
    [
        r"\[ a + b = b + a \]",
        r"\[ 3 = 3 \]",
        r"\[ |x| + 1 = x + 1 \]",
        r"\[ v = \frac{s}{t} \]",
        r"\[ 2 \sin 30 = 1 \]",
        r"For these matrices, \[ (A + B)^2 = A^2 + 2AB + B^2 \]",
    ],
)
def test_what_says_nothing_or_is_not_decided_counts_as_no_check(scan, text):
    assert verdicts(scan(text)) == []


@pytest.mark.parametrize(
    "text",
    [
        r"\begin{align*} 7 \cdot 18 &= 116 \\ -3 \cdot 4 &= -12 \end{align*}",
        r"\[ p = \frac{(ab)^2 y}{\Gamma(a) b} = \frac{a^2 b^2 y}{\Gamma(a) b}"
        r" = \frac{a^2 b^3 y}{\Gamma(a)} \]",
        r"\[ s = (\Delta x + c \Delta t)(\Delta x - c \Delta t) = \Delta x^2 - c^2 \Delta t \]",
        r"\[ \int x e^{x^2} \,dx = \frac{1}{3} e^{x^2} + C \quad \text{with } u = x^2 \]",
    ],
)
def test_what_does_not_bear_on_a_step_is_no_excuse(scan, text):
    assert verdicts(scan(text)).count("mismatch") == 1


@pytest.mark.parametrize(
    "text", [r"\[ 3 \qty{ 14 + 5 } - 2 = 55 \]", r"\[ \frac{84}{3.5} = \qty{24} {\metre} \]"]
)
def test_qty_is_a_bracket_unless_a_unit_follows(scan, text):
    assert verdicts(scan(text)) == ["match"]


def test_a_pasted_space_that_does_not_break_is_a_space(scan):
    assert verdicts(scan("\\[ (a\u00a0+\u00a0b)^2\u00a0= a^2 + 2a\u2009b + b^2 \\]")) == ["match"]


def test_the_step_that_fails_is_named(scan):
    checks = scan(r"\begin{align*} S &= 4(7 - 2) \\ &= 28 - 8 \\ &= 30 \end{align*}")
    assert [(x.row, x.verdict) for x in checks] == [("step 2", "match"), ("step 3", "mismatch")]
    assert (checks[1].printed, checks[1].suggestion) == ("28 - 8 = 30", "28 - 8 = 20")


def test_a_side_that_alone_is_wrong_raises_one_alarm(scan):
    first, second = scan(r"\[ (x + 3)^2 = x^2 + 5x + 9 = x(x + 6) + 9 \]")
    assert (first.verdict, first.suggestion) == ("mismatch", "(x + 3)^2 = x^2 + 6x + 9")
    assert second.verdict == "unchecked"


def test_a_substitution_is_passed_over(scan):
    (check,) = scan(r"\[ \int 2x \cos(x^2) \,dx = \sin u + C = -\sin(x^2) + C \]")
    assert (check.row, check.verdict) == ("steps 1 to 2", "mismatch")


def test_each_numbered_line_answers_for_its_own_step(scan):
    checks = scan(r"\begin{align} 6 \cdot 17 &= 60 + 52 \\ &= 112 \end{align}")
    assert verdicts(checks) == ["mismatch", "match"]


def test_a_costly_formula_is_left_unchecked(scan):
    (check,) = scan(r"\[ \int_0^1 \int_0^1 \int_0^1 e^{xyz} \,dx\,dy\,dz = 5 \]")
    assert check.verdict == "unchecked" and "steps" in check.note


def test_once_the_documents_steps_are_spent_nothing_is_accused(scan, monkeypatch):
    monkeypatch.setattr(passage, "_STEPS", -10_000)
    integral, product = scan(r"\[ \int_0^1 x \,dx = 3 \] and \[ 6 \cdot 7 = 42 \]")
    assert "spent" in integral.note and product.verdict == "match"
