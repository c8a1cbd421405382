"""Presentation MathML as LaTeX."""

import re
from collections.abc import Callable

from corrigenda.documents.markup.symbols import (
    ACCENTS,
    FUNCTIONS,
    Untranslatable,
    accented,
    array,
    fenced,
    joined,
    prose,
    refuse_depth,
    rows_of,
    spelled,
    stacked,
    with_scripts,
    word,
)
from corrigenda.documents.markup.trees import Element, all_text, child, tag

_VARIANTS = {
    "bold": "mathbf",
    "bold-italic": "boldsymbol",
    "double-struck": "mathbb",
    "script": "mathcal",
    "fraktur": "mathfrak",
}
_UNSEEN = ("mphantom", "none", "annotation", "annotation-xml", "maligngroup", "malignmark")


def latex_of(math: Element) -> str:
    """The author's own LaTeX if the element carries it, or else a translation."""
    for found in math.iter():
        if tag(found) == "annotation" and re.search("(?i)tex$", found.get("encoding", "")):
            return all_text(found)
    # Some publishers put a spoken form or a file's name in alttext.
    if (own := math.get("alttext")) and ("ltx_" in math.get("class", "") or "\\" in own):
        return own
    return translated(math)


def translated(math: Element) -> str:
    refuse_depth(math)
    latex = _row(math).strip()
    # Lines of a display are written as a table too.
    if (rows := rows_of(latex)) is not None and re.search(r"=|\\approx|\\[lg]e\b", rows):
        return rf"\begin{{aligned}}{rows}\end{{aligned}}"
    return latex


def _latex(element: Element) -> str:
    name = tag(element)
    if name in _UNSEEN:
        return ""
    if name not in _RULES:
        raise Untranslatable(f"the MathML element <{name}>")
    latex = _RULES[name](element)
    variant = _VARIANTS.get(element.get("mathvariant", ""))
    is_letters = re.fullmatch(r"\\?[A-Za-z]+", latex)
    return rf"\{variant}{{{latex}}}" if variant and is_letters else latex


def _row(element: Element) -> str:
    children = list(element)
    if not children:
        return spelled((element.text or "").strip())
    parts = [_latex(found) for found in children]
    filled = [part for part in parts if part]
    if len(filled) == 2 and filled[0] == r"\{" and rows_of(filled[1]) is not None:
        return fenced("{", filled[1], "")
    if len(filled) == 3 and filled[::2] == ["(", ")"] and r"\atop" in filled[1]:
        return fenced("(", filled[1], ")")
    return joined(parts)


def _parts(element: Element, count: int) -> list[str]:
    if len(element) != count:
        raise Untranslatable(f"a MathML <{tag(element)}> with {len(element)} parts")
    return [_latex(part) for part in element]


def _token(element: Element) -> str:
    if len(element):
        raise Untranslatable(f"the MathML element <{tag(element[0])}> in a symbol")
    text = (element.text or "").strip()
    # A converter's leftover, such as \left( in an <mo>.
    if re.fullmatch(r"\\[A-Za-z]+\W?", text):
        return re.sub(r"^\\(?:left|right)\b", "", text)
    is_word = len(text) > 1 and text.isascii() and text.isalpha()
    if FUNCTIONS.fullmatch(text) or (is_word and element.get("mathvariant") in (None, "normal")):
        return word(text)
    if tag(element) == "mn":
        return spelled(text).replace(",", "{,}").replace(" ", r"\,")
    return spelled(text)


def _fraction(element: Element) -> str:
    above, below = _parts(element, 2)
    if re.fullmatch(r"0(?:\.0*)?[a-z]*", element.get("linethickness", "")):
        return rf"{{{above} \atop {below}}}"
    return rf"\frac{{{above}}}{{{below}}}"


def _over(element: Element) -> str:
    if len(element) == 2 and (mark := all_text(element[1]).strip()) in ACCENTS:
        return accented(_latex(element[0]), mark)
    base, above = _parts(element, 2)
    return stacked(base, above=above)


def _under(element: Element) -> str:
    base, below = _parts(element, 2)
    mark = all_text(element[1]).strip()
    if mark in ("⏟", "︸"):
        return rf"\underbrace{{{base}}}"
    return rf"\underline{{{base}}}" if ACCENTS.get(mark) == "bar" else stacked(base, below)


def _raised(element: Element) -> str:
    base, above = _parts(element, 2)
    return with_scripts(base, above=above)


def _fenced(element: Element) -> str:
    separators = "".join(element.get("separators", ",").split())
    parts = []
    for i, part in enumerate(element):
        parts += [spelled(separators[:i][-1:]), _latex(part)]
    return fenced(element.get("open", "("), joined(parts), element.get("close", ")"))


def _table(element: Element) -> str:
    rows = [
        [_latex(cell) for cell in (row[1:] if tag(row) == "mlabeledtr" else row)] for row in element
    ]
    return array(rows)


def _scripts(element: Element) -> str:
    names = [tag(part) for part in element]
    cut = names.index("mprescripts") if "mprescripts" in names else len(names)
    after, before = ([_latex(p) for p in part] for part in (element[:cut], element[cut + 1 :]))
    if len(after) not in (1, 3) or len(before) not in (0, 2):
        raise Untranslatable("a MathML <mmultiscripts> with several pairs of scripts")
    return (with_scripts("", *before) if before else "") + with_scripts(*after)


def _enclosed(element: Element) -> str:
    notation = element.get("notation", "longdiv")
    command = {"box": "boxed", "top": "overline", "bottom": "underline", "radical": "sqrt"}
    if notation not in command:
        raise Untranslatable(f"the MathML enclosure {notation[:40]!r}")
    return rf"\{command[notation]}{{{_row(element)}}}"


def _space(element: Element) -> str:
    is_wide = re.match(r"[1-9][0-9.]*em|[1-9][0-9][0-9.]*p[tx]", element.get("width", ""))
    return r"\quad" if is_wide else "" if element.get("width", "-")[:1] == "-" else r"\,"


def printed_number(math: Element) -> str:
    """The label of a formula that is one labelled row."""
    label = child(math, "mtable", "mlabeledtr", "mtd")
    return "" if label is None else all_text(label)


_RULES: dict[str, Callable[[Element], str]] = {
    **dict.fromkeys(("math", "mrow", "mstyle", "mpadded", "mtd", "semantics"), _row),
    **dict.fromkeys(("mi", "mn", "mo"), _token),
    "mtext": lambda element: prose(all_text(element)),
    "mspace": _space,
    "mfrac": _fraction,
    "msqrt": lambda element: rf"\sqrt{{{_row(element)}}}",
    "mroot": lambda element: r"\sqrt[{1}]{{{0}}}".format(*_parts(element, 2)),
    "msub": lambda element: with_scripts(*_parts(element, 2)),
    "msup": _raised,
    "msubsup": lambda element: with_scripts(*_parts(element, 3)),
    "munder": _under,
    "mover": _over,
    "munderover": lambda element: stacked(*_parts(element, 3)),
    "mfenced": _fenced,
    "mtable": _table,
    "mmultiscripts": _scripts,
    "menclose": _enclosed,
}
