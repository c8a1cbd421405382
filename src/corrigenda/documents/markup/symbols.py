"""The characters and common shapes of a formula, spelled in LaTeX."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from corrigenda.audit.latex.text import GREEK
from corrigenda.documents.markup.trees import Element

MAX_FORMULA_DEPTH = 80


class Untranslatable(Exception):
    """Its message names the construct."""


def _commands(pairs: str) -> dict[str, str]:
    return {pair[0]: "\\" + pair[1:] for pair in pairs.split()}


_SPELLINGS = {
    **{letter: f"\\{name}" for name, letter in GREEK.items()},
    **{GREEK[name.lower()].upper(): f"\\{name}" for name in ("Gamma", "Delta", "Theta", "Lambda")},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
    **_commands(
        "ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega \u2126Omega ∆Delta µmu εvarepsilon ϵepsilon "
        "φvarphi ϕphi ϑvartheta ϱvarrho ϖvarpi ×times ·cdot ⋅cdot ∙cdot •cdot ÷div ±pm ∓mp ≤le "
        "⩽le ≦le ≥ge ⩾ge ≧ge ≠ne ≈approx ≃simeq ≅cong ≡equiv ∼sim ~sim ∝propto ≪ll ≫gg ∞infty "
        "∂partial ∇nabla ∑sum ∏prod ∫int ∬iint ∭iiint ∮oint ⋃bigcup ⋂bigcap ∪cup ∩cap ∈in ∉notin "
        "⊂subset ⊆subseteq ⊃supset ∅emptyset ∀forall ∃exists ¬neg ∧wedge ∨vee →to ⟶to ←leftarrow "
        "↔leftrightarrow ⇒Rightarrow ⟹Rightarrow ⇔Leftrightarrow ↦mapsto …ldots ⋯cdots ⋮vdots "
        "⋱ddots ⟨langle ⟩rangle \u2329langle \u232arangle 〈langle 〉rangle ⌊lfloor ⌋rfloor ⌈lceil "
        "⌉rceil ‖| ∥| ∘circ ⊗otimes ⊕oplus ⊙odot ⊥perp ⊤top †dagger ℏhbar ℓell ∠angle "
        "{{ }} %% ## && __ $$ \\backslash ∯oiint ⋀bigwedge ⋁bigvee"
    ),
    **dict.fromkeys("−–‐‑", "-"),
    **dict.fromkeys("\u2061\u2062\u200b\u2060\ufeff\u00ad", ""),
    **dict.fromkeys("\u2001\u2003", r"\quad"),
    **dict.fromkeys("′’", "'"),
    "″": "''",
    "‴": "'''",
    "∗": "*",
    "∣": "|",
    "∕": "/",
    "⁄": "/",
    "∶": ":",
    "≔": ":=",
    "°": r"^{\circ}",
    "\u2063": ",",
    "\u2064": "+",
    "ⅆ": r"\mathrm{d}",
    "ⅇ": r"\mathrm{e}",
}
_ALPHABETS = {"DOUBLE-STRUCK": "mathbb", "SCRIPT": "mathcal", "FRAKTUR": "mathfrak"}
FUNCTIONS = re.compile(
    r"(?:arc)?(?:sin|cos|tan)|(?:sin|cos|tan|cot)h|cot|sec|csc|exp|log|ln|lg|lim|max|min|sup|inf|"
    r"det|arg|gcd|dim"
)
ACCENTS = {
    character: command
    for characters, command in {
        "^ˆ\u0302": "hat",
        "~˜∼\u0303": "tilde",
        "¯‾―_-−–ˉ\u0304\u0305\u0332": "bar",
        "˙.·⋅\u0307": "dot",
        "¨\u0308": "ddot",
        "\u20db": "dddot",
        "→⇀\u20d7\u20d1": "vec",
        "ˇ\u030c": "check",
        "˘\u0306": "breve",
        "⏞︷": "overbrace",
    }.items()
    for character in characters
}
_ENDS_IN_COMMAND = re.compile(r"\\[A-Za-z]+$")
_is_atom = re.compile(
    r"[^\\]|[0-9.]+|\\[A-Za-z]+(?:\{[^{}]*\})?|\\.|.*\\right(?:\\?.|\\\w+)"
).fullmatch


def refuse_depth(formula: Element) -> None:
    level = [formula]
    for _ in range(MAX_FORMULA_DEPTH):
        if not (level := [inner for outer in level for inner in outer]):
            return
    raise Untranslatable(f"more than the limit of {MAX_FORMULA_DEPTH} levels")


def spelled(text: str) -> str:
    return joined(map(_character, text))


def joined(parts: Iterable[str]) -> str:
    """With a space only where a command would run into the next letter."""
    kept: list[str] = []
    for part in filter(None, parts):
        if kept and part[0].isalpha() and _ENDS_IN_COMMAND.search(kept[-1][-40:]):
            kept.append(" ")
        kept.append(part)
    return "".join(kept)


def word(text: str) -> str:
    """Upright letters that belong together."""
    return f"\\{text}" if FUNCTIONS.fullmatch(text) else rf"\mathrm{{{spelled(text)}}}"


def prose(text: str) -> str:
    """Text within a formula. Typesetters also put signs, numbers and functions there."""
    bare = " ".join(text.split())
    if FUNCTIONS.fullmatch(bare):
        return f"\\{bare}"
    if not bare:
        return r"\," * bool(text)
    if not re.search(r"[A-Za-z\u0400-\u04ff\u3040-\u9fff]", bare):
        return spelled(bare)
    escaped = re.sub(r"([{}%#&_$])", r"\\\1", re.sub(r"[\\^~\s]+", " ", text))
    return rf"\text{{{escaped}}}"


def with_scripts(base: str, below: str = "", above: str = "") -> str:
    if (below or above) and not _is_atom(base):
        # Braces round a bracket alone would part it from its fellow.
        base = base if base.endswith((")", "]", "|")) else f"{{{base}}}"
    if not above.strip("'"):
        return base + above + (f"_{{{below}}}" if below else "")
    above = r"\circ" if above == _SPELLINGS["°"] else above
    return base + (f"_{{{below}}}" if below else "") + f"^{{{above}}}"


def stacked(base: str, below: str = "", above: str = "") -> str:
    """Limits of an operator, or something set over or under anything else."""
    if re.match(r"\\(?:sum|prod|i+nt|oint|big|lim|max|min|sup|inf|arg|(?:over|under)brace)", base):
        return base + (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")
    base = rf"\underset{{{below}}}{{{base}}}" if below else base
    return rf"\overset{{{above}}}{{{base}}}" if above else base


def accented(base: str, mark: str) -> str:
    command = ACCENTS[mark]
    return rf"\{'overline' if command == 'bar' and not _is_atom(base) else command}{{{base}}}"


def fenced(opening: str, inner: str, closing: str) -> str:
    if (opening, closing) == ("{", "") and (rows := rows_of(inner)) is not None:
        return rf"\begin{{cases}}{rows}\end{{cases}}"
    if opening + closing == "()" and (pair := re.fullmatch(r"\{([^{}]*)\\atop ([^{}]*)\}", inner)):
        return rf"\binom{{{pair[1].strip()}}}{{{pair[2]}}}"
    ends = [spelled(end) or "." for end in (opening, closing)]
    return joined([r"\left" + ends[0], inner, r"\right" + ends[1]])


def array(rows: Sequence[Sequence[str]], environment: str = "matrix") -> str:
    if len(rows) == 1 and (len(rows[0]) == 1 or environment == "aligned"):
        return joined(rows[0])
    body = r" \\ ".join(" & ".join(row) for row in rows)
    return rf"\begin{{{environment}}}{body}\end{{{environment}}}"


def rows_of(latex: str) -> str | None:
    """The inside of a formula that is one array."""
    found = re.fullmatch(r"\\begin\{(matrix|aligned)\}(.*)\\end\{\1\}", latex, re.DOTALL)
    if not found:
        return None
    depth = 0
    for edge in re.findall(r"\\(begin|end)\{", found[2]):
        if (depth := depth + (1 if edge == "begin" else -1)) < 0:
            return None
    return found[2]


def _character(character: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    if character.isspace():
        return " "
    if character == "^":
        raise Untranslatable("a typed ^, which leaves the end of the exponent in doubt")
    if character.isascii():
        return character
    if unicodedata.category(character) == "Co" or character == "\ufffd":
        raise Untranslatable(f"a character of a private font, U+{ord(character):04X}")
    name, plain = unicodedata.name(character, ""), unicodedata.normalize("NFKC", character)
    if plain == character:
        return character
    inner = spelled(plain)
    if name.startswith(("SUPERSCRIPT", "SUBSCRIPT")):
        raise Untranslatable(f"the character {character} in place of a script")
    if name.startswith("VULGAR"):
        return r"\frac{{{}}}{{{}}}".format(*inner.split("/"))
    command = next((c for kind, c in _ALPHABETS.items() if kind in name), "")
    command = "" if "DOUBLE-STRUCK ITALIC" in name else command or "boldsymbol" * ("BOLD" in name)
    return rf"\{command}{{{inner}}}" if command else inner
