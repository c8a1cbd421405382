"""A tree as LaTeX, in the author's own spelling wherever the author wrote that part."""

import re
from collections.abc import Mapping, Sequence

from corrigenda.audit.formulas.latex.lexicon import LETTERS, SPECIAL
from corrigenda.audit.formulas.latex.nodes import Operand
from corrigenda.audit.formulas.tree import CLOSING, Node, unbracketed
from corrigenda.audit.latex.glyphs import FUNCTIONS

SIGNS = {"±": r"\pm", "∓": r"\mp", "<=": r"\le", ">=": r"\ge", "!=": r"\ne", "≈": r"\approx"}
_MARKS = {"bar": "bar", "hat": "hat", "tilde": "tilde", "ddot": "ddot", "dot": "dot"}
_MARKS |= {"vec": "vec", "cal": "mathcal", "check": "check"}
_AROUND = {
    "sqrt": r"\sqrt{%s}",
    "abs": r"\left|%s\right|",
    "norm": r"\left\|%s\right\|",
    "floor": r"\lfloor %s\rfloor",
    "ceil": r"\lceil %s\rceil",
    "binomial": r"\binom{%s}{%s}",
    "log10": r"\log_{10}(%s)",
    "log2": r"\log_2(%s)",
    "kronecker": r"\delta_{%s,%s}",
}
_LETTER_OF = {function: key for key, function in SPECIAL.items()}
_APPROACH = {"limit": "", "limit_above": "^+", "limit_below": "^-"}


def joined(*parts: str) -> str:
    """With a space only where a command's name would run into a letter."""
    text = ""
    for part in parts:
        text += " " * bool(part[:1].isalpha() and re.search(r"\\[A-Za-z]+$", text[-40:])) + part
    return text


class Writer:
    def __init__(self, spellings: Mapping[str, str], d: str = "d") -> None:
        """`spellings` has the author's LaTeX for the plain text of a node."""
        self._spellings, self._d = spellings, d

    def __call__(self, node: Node) -> str:
        if node.text in self._spellings:
            return self._spellings[node.text]
        parts = node.children
        match node.kind:
            case "number":
                digits, _, exponent = node.value.lower().partition("e")
                return digits + (rf"\times10^{{{exponent}}}" if exponent else "")
            case "name":
                return symbol(node.value)
            case "index":
                return f"{symbol(node.value)}_{{{','.join(map(self, parts))}}}"
            case "bracket":
                slash = "\\" * (node.value == "{")
                return f"{slash}{node.value}{self(parts[0])}{slash}{CLOSING[node.value]}"
            case "power":
                return f"{self._base(parts[0])}^{script(self(unbracketed(parts[1])))}"
            case "product":
                return self.product(list(node.operands()))
            case "call":
                return self._call(node)
        text = "".join(f" {SIGNS.get(sign, sign)} {self(x)}" for sign, x in node.operands())
        return re.sub(r"^- ", "-", text.strip().removeprefix("+ "))

    def _base(self, node: Node) -> str:
        text = self(node)
        return f"({text})" if node.kind == "call" and text[-1] not in ")|}" else text

    def product(self, factors: Sequence[Operand]) -> str:
        last = max((k + 1 for k, (sign, _) in enumerate(factors) if sign == "/"), default=0)
        if not last:
            return self._run([node for _, node in factors])
        above, below = ([x for s, x in factors[:last] if s == sign] for sign in "*/")
        texts = [self(unbracketed(x[0])) if len(x) == 1 else self._run(x) for x in (above, below)]
        rest = self._run([node for _, node in factors[last:]])
        return rf"\frac{{{texts[0] or 1}}}{{{texts[1]}}}" + r"\cdot " * rest[:1].isdigit() + rest

    def _run(self, factors: Sequence[Node]) -> str:
        text = ""
        for part in map(self, factors):
            gap = r" \cdot " if part[0].isdigit() else "" if text[-1:].isdigit() else " "
            text += gap * bool(text) + part
        return text

    def _call(self, node: Node) -> str:
        name, parts = node.value, [self(child) for child in node.children]
        body = f"({parts[0]})" if node.children[0].kind == "sum" else parts[0]
        d, count = self._d, len(parts)
        if name in _AROUND and _AROUND[name].count("%s") == count:
            return _AROUND[name] % tuple(parts)
        if name == "transpose":
            return (
                f"{parts[0]}^T"
                if node.children[0].kind in ("name", "bracket")
                else f"({parts[0]})^T"
            )
        if name == "root" and count == 2:
            return rf"\sqrt[{parts[1]}]{{{parts[0]}}}"
        if name.startswith("factorial"):
            simple = node.children[0].kind in ("name", "number")
            return (parts[0] if simple else f"({parts[0]})") + "!" * (1 + name.endswith("2"))
        if name == "d" and count > 1:
            order = f"^{script(parts[2])}" if count > 2 else ""
            below = joined(d, parts[1], order)
            if node.children[0].kind == "name":
                return rf"\frac{{{joined(d, order + ' ' * bool(order), body)}}}{{{below}}}"
            return rf"\frac{{{d}{order}}}{{{below}}}\left({parts[0]}\right)"
        if name == "integral" and count > 1:
            ends = f"_{script(parts[2])}^{script(parts[3])}" if count == 4 else ""
            return rf"\int{ends} {body}\,d{parts[1]}"
        if name in ("sum", "prod") and count == 4:
            return rf"\{name}_{{{parts[1]}={parts[2]}}}^{script(parts[3])} {body}"
        if name in _APPROACH and count == 3:
            return rf"\lim_{{{parts[1]}\to {parts[2]}{_APPROACH[name]}}} {body}"
        if name == "at" and count > 2:
            upper = f"^{{{parts[3]}}}" if count == 4 else ""
            return rf"\left.{parts[0]}\right|_{{{parts[1]}={parts[2]}}}{upper}"
        if name in _LETTER_OF and _LETTER_OF[name][1]:
            return f"{symbol(_LETTER_OF[name][0])}_{script(parts[0])}({', '.join(parts[1:])})"
        return f"{function(name)}({', '.join(parts)})"


def script(text: str) -> str:
    return text if len(text) == 1 else f"{{{text}}}"


def function(name: str) -> str:
    for command in (f"\\{name}", f"\\arc{name[1:]}"):
        if command in FUNCTIONS:
            return command
    if name in _LETTER_OF:
        return symbol(_LETTER_OF[name][0])
    return (
        rf"\operatorname{{{name}}}"
        if len(name) > 2 and name.islower() and f"\\{name}" not in LETTERS and "_" not in name
        else symbol(name)
    )


def symbol(name: str) -> str:
    stem, _, lower = name.partition("_")
    if stem in ("Delta", "delta") and lower:
        return f"\\{stem} {symbol(lower)}"
    text = _stem(stem)
    if not lower:
        return text
    labels = [f"\\{x} " if f"\\{x}" in LETTERS else x for x in lower.split("_")]
    return f"{text}_{script(','.join(labels).strip())}"


def _stem(stem: str) -> str:
    if len(stem) == 1:
        return stem
    if f"\\{stem}" in LETTERS or stem == "inf":
        return r"\infty" if stem == "inf" else f"\\{stem}"
    if stem.endswith("prime") and stem != "prime":
        return _stem(stem.removesuffix("prime")) + "'"
    for mark, command in _MARKS.items():
        if stem.endswith(mark) and stem != mark:
            return rf"\{command}{{{_stem(stem.removesuffix(mark))}}}"
    return rf"\mathrm{{{stem}}}"
