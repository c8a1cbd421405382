"""Commands of common packages (physics, commath, siunitx, amsmath, DLMF's) in plain LaTeX."""

import re

from corrigenda.audit.latex.glyphs import GREEK, pairs
from corrigenda.audit.latex.macros import Macro, replacement
from corrigenda.audit.latex.tokens import Stream, Token, spelled, tokenize

_MACROS = {
    "\\abs": Macro(r"\left|#1\right|", 1, starred=True),
    "\\norm": Macro(r"\left\|#1\right\|", 1, starred=True),
    "\\floor": Macro(r"\lfloor #1\rfloor", 1, starred=True),
    "\\ceil": Macro(r"\lceil #1\rceil", 1, starred=True),
    "\\pmod": Macro(r"(\mod #1)", 1),
    "\\order": Macro(r"O(#1)", 1),
    "\\pqty": Macro("(#1)", 1),
    "\\bqty": Macro("[#1]", 1),
    "\\dd": Macro(r"\mathrm{d}"),
    "\\dif": Macro(r"\mathrm{d}"),
    "\\cross": Macro(r"\times"),
    "\\vdot": Macro(r"\cdot"),
    "\\vu": Macro(r"\hat{\mathbf{#1}}", 1),
    "\\qq": Macro(r"\quad\text{ #1 }\quad", 1),
    "\\ifrac": Macro(r"\frac{#1}{#2}", 2),
    "\\flatfrac": Macro(r"\frac{#1}{#2}", 2),
    "\\mathchoice": Macro("{#1}", 4),
    "\\skew": Macro("", 1),
    "\\ang": Macro(r"#1^\circ", 1),
    "\\SI": Macro(r"\num{#2}\si{#3}", 3, ""),
    "\\bra": Macro(r"\langle #1|", 1),
    "\\ket": Macro(r"|#1\rangle", 1),
    "\\braket": Macro(r"\langle #1\rangle", 1),
    "\\expval": Macro(r"\langle #1\rangle", 1),
    **{f"\\{x}": Macro(rf"\begin{{{x}}}#1\end{{{x}}}", 1) for x in ("cases", "matrix", "pmatrix")},
    "\\cbr": Macro(r"\{#1\}", 1),
    "\\eval": Macro(r"\left.#2\right|", 2, ""),
    "\\eqalign": Macro("#1", 1),
}
# Of journals' classes, and the customary ones of a style file that is missing.
_MACROS |= {
    name: Macro(body)
    for name, body in pairs(r"""
    d,diff,ud,rmd,dint,differential=\mathrm{d} e,rme,eu=\mathrm{e} ii,rmi,iu=\mathrm{i}
    rq=' bot=\perp backslash,smallsetminus=\setminus sun=\odot earth=\oplus eps=\epsilon upi=\pi
    half=\frac12 Or=O bnabla,grad,gradient=\nabla curl=\nabla\times divergence=\nabla\cdot
    bigtriangledown,triangledown=\nabla operatornamewithlimits=\operatorname
    laplacian=\nabla^2 Rey=\mathit{Re} Pran=\mathit{Pr} Pen=\mathit{Pe} AA=\mathrm{Å}
    micron=\mathrm{μm} Msun,msun=M_\odot Rsun=R_\odot Lsun=L_\odot R=\mathbb{R} N=\mathbb{N}
    Z=\mathbb{Z} E=\mathbb{E} Var=\mathrm{Var} Cov=\mathrm{Cov} dim=\operatorname{dim}
    ker=\operatorname{ker} deg=\operatorname{deg} diag=\operatorname{diag} const=\mathrm{const}
    quantity=\qty derivative=\dv partialderivative=\pdv absolutevalue=\abs evaluated=\eval
    qqtext=\qq od,tod,dod=\dv pd,tpd,dpd=\pdv del=\pqty sbr=\bqty envert=\abs enVert=\norm
    """).items()
}
_MACROS |= {f"\\bb{name}": Macro(rf"\mathbb{{\{name}}}") for name in GREEK}
_DERIVATIVES = pairs(r"dv,odv=\mathrm{d} pdv=\partial")
_LONGEST = 20_000


def in_plain_latex(call: Token, stream: Stream) -> list[Token] | None:
    """Takes the arguments. None for a command that is not one of these."""
    name = call.text
    if name == "\\qty":
        # In physics it sizes a bracket; in siunitx it is a quantity.
        if stream.peek() != "{":
            return []
        name = "\\SI" if has_two_groups(stream) else "\\pqty"
    if (
        name in ("\\diff", "\\diffp")
        and stream.peek() in ("{", "[")
        and (stream.peek() == "[" or has_two_groups(stream))
    ):
        name = "\\dv" if name == "\\diff" else "\\pdv"
    if (
        name in ("\\braket", "\\d", "\\dif", "\\dint", "\\half")
        and stream.peek() == "{"
        and has_two_groups(stream)
    ):
        return None
    if name in ("\\floor", "\\ceil") and stream.peek() not in ("{", "*"):
        return [call._replace(text=x.text) for x in tokenize(rf"\mathrm{{{name[1:]}}}")]
    if name in _MACROS:
        return replacement(call, _MACROS[name], stream, _LONGEST)
    if name in _DERIVATIVES:
        body = _derivative(_DERIVATIVES[name], stream)
    elif name == "\\num":
        stream.optional()
        digits = stream.word().replace(" ", "").replace(",", ".")
        body = re.sub(r"[eEdD]\+?(-?\d+)$", r"\\times10^{\1}", digits).removeprefix("\\times")
    elif name == "\\genfrac":
        left, right, rule, _ = (stream.word() for _ in range(4))
        ruleless = bool(re.fullmatch(r"0(\.0*)?pt", rule))
        above, below = stream.word(), stream.word()
        infix = "\\atop" if ruleless else "\\over"
        body = f"{left.strip('.')}{{{above}{infix} {below}}}{right.strip('.')}"
        body = (
            rf"\binom{{{above}}}{{{below}}}"
            if (left, right, ruleless) == ("(", ")", True)
            else body
        )
    else:
        return None
    end = max(call.end, stream.reached)
    return [Token(token.text, call.start, end, True) for token in tokenize(body)]


def has_two_groups(stream: Stream) -> bool:
    """Whether a second group follows the one ahead."""
    depth, ahead = 1, 1
    while depth and (text := stream.peek(ahead)):
        depth += (text == "{") - (text == "}")
        ahead += 1
    while stream.peek(ahead).isspace():
        ahead += 1
    return stream.peek(ahead) == "{"


def _derivative(d: str, stream: Stream) -> str:
    stream.take("*")
    order = spelled(stream.optional() or []).strip()
    parts = [stream.word()]
    while len(parts) < 3 and stream.peek() == "{":
        parts.append(stream.word())
    body, *variables = parts if len(parts) > 1 else ["", *parts]
    power = f"^{{{order}}}" if order else ""
    below = "".join(f"{d} {{{x}}}{power}" for x in variables)
    return rf"\frac{{{d}{'^2' if len(variables) > 1 else power} {body}}}{{{below}}}"
