"""LaTeX markup within a cell, reduced to the text that it prints."""

import re
import unicodedata

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
GREEK = {name: chr(ord("α") + i) for i, name in enumerate(_LETTERS.split())}

_SYMBOLS = {
    **GREEK,
    **{name.capitalize(): letter.upper() for name, letter in GREEK.items()},
    **{f"var{name}": GREEK[name] for name in ("epsilon", "theta", "rho", "phi", "kappa")},
    **dict.fromkeys((",", ";", ":", " ", "quad", "qquad", "thinspace", "\\"), " "),
    **{character: character for character in "%&#_"},
    **dict.fromkeys(("dagger", "dag", "textdagger"), "†"),
    **dict.fromkeys(("ddagger", "ddag"), "‡"),
    **dict.fromkeys(("ast", "star"), "*"),
    **dict.fromkeys(("ldots", "cdots", "dots"), "…"),
    "infty": "∞",
    "times": "×",
    "cdot": "·",
    "pm": "±",
    "circ": "°",
    "percent": "%",
    "textminus": "−",
    "textendash": "–",
    "textemdash": "—",
    "!": "",
    "(": "",
    ")": "",
}
_STYLE = re.compile(
    r"(?:text|math)(?:bf|it|rm|sf|tt|sc|normal)?|(?:bf|it|rm)(?:series|shape)?|em|emph|bm|"
    r"boldsymbol|boldmath|underline|num|tablenum|si|unit|mbox|makecell|thead|ensuremath|left|"
    r"right|small|footnotesize|centering|displaystyle|operatorname"
)
_UNPRINTED = re.compile(
    r"\\(?:[hv]?phantom|(?:cell|row|text)?color|hspace\*?|footnote|label)"
    r"(?:\[[^\[\]]*\])?\{[^{}]*\}"
)
_OPTIONS = re.compile(r"(\\(?:num|tablenum|SI|qty|makecell))\[[^\[\]]*\]")
_QUANTITY = re.compile(r"\\(?:SI|qty)(?=\{)")
_RAISED = re.compile(r"\\(?:textsuperscript|tnote)\{([^{}]*)\}|<sup>([^<>]*)</sup>")
_FRACTION = re.compile(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}")
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_GROUP = re.compile(r"(\^\{[^{}]*\})|[{}$]")


def without_latex(text: str) -> str:
    """Keeps `^{...}`, which may be an exponent or a footnote mark, and unknown commands."""
    text = _QUANTITY.sub("", _OPTIONS.sub(r"\1", _UNPRINTED.sub("", text)))
    text = _FRACTION.sub(r"\1/\2", _RAISED.sub(r"^{\1\2}", text))
    text = _COMMAND.sub(_printed_form, text).replace("~", " ").replace("$", "")
    return " ".join(unicodedata.normalize("NFC", _GROUP.sub(r"\1", text)).split())


def _printed_form(command: re.Match[str]) -> str:
    name = command[1]
    return "" if _STYLE.fullmatch(name) else _SYMBOLS.get(name, command[0])
