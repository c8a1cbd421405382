"""LaTeX as it stands within other markup: found in running text, and freed of its wrapping."""

import re
from collections.abc import Callable

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.text import without_latex
from corrigenda.documents.markup.cells import FORMULA
from corrigenda.documents.markup.symbols import Untranslatable
from corrigenda.documents.model import EquationItem

EMPTY = "it is empty"
DISPLAYS = r"(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?"
# No opening delimiter may stand within, so an unclosed one costs no second pass over the text.
MATHS = re.compile(
    rf"""\\[\\$]
    | (?P<display> \$\$(?:[^$]|\$(?!\$))+?\$\$
                 | \\\[(?:[^\\]|\\[^\[\]])+\\\]
                 | \\begin\{{(?P<name>{DISPLAYS})\}}
                   (?:(?!\\begin\{{(?P=name)\}}).)*?\\end\{{(?P=name)\}} )
    | (?P<inline> \\\((?:[^\\]|\\[^()])+\\\)
                | \$(?![\s$])(?:[^$\\\n]|\\.|\n(?!\s*\n))+(?<!\s)\$(?![0-9]) )""",
    re.VERBOSE | re.DOTALL,
)
# Of the formulas in a table or a caption only these are items; most others are numbers.
EQUATES = re.compile(r"[=≈]|\\approx")
_WRAPPINGS = [
    re.compile(pattern, re.DOTALL)
    for pattern in (
        r"\\documentclass.*\\begin\{document\}(.*)\\end\{document\}",
        r"\$\$(.*)\$\$",
        r"\$`(.*)`\$",
        r"\$([^$]*)\$",
        r"\\\[(.*)\\\]",
        r"\\\((.*)\\\)",
        r"\\begin\{(?:equation\*?|displaymath|math)\}(.*)\\end\{(?:equation\*?|displaymath|math)\}",
        r"\{\\(?:display|text)style(?![a-z])(.*)\}",
    )
]
_LINES = re.compile(r"(\\(?:begin|end))\{(?:align|flalign|gather|multline|eqnarray)\*?\}")
_LABEL = re.compile(r"\\label\s*\{([^{}]*)\}")
_TAG = re.compile(r"\\tag\*?\s*\{([^{}]*)\}")
_NUMBER = r"(?:[A-Z]{1,2}[.-]?)?[0-9]{1,4}(?: ?[.\-–] ?[0-9]{1,3}){0,3}[a-z]?['′*]?"
_SET_APART = re.compile(
    rf"(?:\\q?quad|\\,|\\ |~|&|\s){{1,40}}(?:\\left)?\(({_NUMBER})(?:\\right)?\)$"
)
_PRINTED = re.compile(
    rf"[\s.,;，。…·]*(?:式|eq(?:uation|n)?\.? ?)?[(（\[]? ?(?:式|eq(?:uation|n)?\.? ?)?({_NUMBER})"
    r" ?[)）\]]?[\s.]*",
    re.IGNORECASE,
)


def equation_number(text: str) -> str:
    """The 7 of (7) or Eq. 7, if the text is nothing else."""
    found = _PRINTED.fullmatch(text) if len(text) < 200 else None
    return found[1].replace(" ", "") if found else ""


def equation(
    latex: str | Callable[[], str],
    source: str,
    *,
    inline: bool = False,
    number: str = "",
    labels: tuple[str, ...] = (),
) -> EquationItem:
    """`latex` may be the translation to attempt."""
    cause = ""
    try:
        text = unwrapped(latex if isinstance(latex, str) else latex())
    except Untranslatable as construct:
        text, cause = "", f"it has {construct}"
    labels = tuple(dict.fromkeys(filter(None, (*labels, *_LABEL.findall(text)))))
    tags = _TAG.findall(text)
    if len(tags) == 1:
        number, text = number or tags[0].strip("() "), _TAG.sub("", text)
    elif not (number or inline) and (end := _SET_APART.search(text[-200:])) and "quad" in end[0]:
        number, text = end[1], text.removesuffix(end[0])
    text = re.sub(r"\\(?:nonumber|notag)\b", "", _LABEL.sub("", text)).strip()
    return EquationItem(
        source=source,
        number=number,
        labels=labels,
        latex=text,
        inline=inline,
        unreadable=cause or EMPTY * (not text),
    )


def unwrapped(latex: str) -> str:
    # LaTeXML breaks long lines with a comment.
    latex = re.sub(r"(?<!\\)%\n", "", latex).strip()
    for wrapping in _WRAPPINGS:
        if found := wrapping.fullmatch(latex):
            latex = found[1].strip()
    return _LINES.sub(r"\1{aligned}", latex)


def as_text(item: EquationItem) -> str:
    """As it reads in a cell or a caption."""
    try:
        return FORMULA if item.unreadable else without_latex(f"${item.latex}$")
    except InputError:
        return FORMULA
