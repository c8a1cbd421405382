"""Word's own formulas (OMML) as LaTeX."""

import re
from collections.abc import Callable

from corrigenda.documents.formats.docx.package import is_on, value
from corrigenda.documents.markup.formulas import equation_number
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
    spelled,
    stacked,
    with_scripts,
    word,
)
from corrigenda.documents.markup.trees import Element, attribute, child, descendants, tag
from corrigenda.documents.symbol_font import from_symbol_font

_UNSEEN = re.compile(r".*Pr|del|moveFrom|proofErr|.*(?:Start|End)")
_ALPHABETS = {"double-struck": "mathbb", "script": "mathcal", "fraktur": "mathfrak"}
_WEIGHTS = {"b": "mathbf", "bi": "boldsymbol"}
# Word sets what follows a # at the right margin.
_NUMBER = re.compile(r"\\#(.{1,60})$")


def translated(formula: Element) -> str:
    refuse_depth(formula)
    return _tagged(_row(formula).strip())


def _tagged(latex: str) -> str:
    found = _NUMBER.search(latex)
    text = re.sub(r"\\(?:left|right|text|mathrm|,)|[{}]", "", found[1]) if found else ""
    if found and (number := equation_number(text)):
        return rf"{latex[: found.start()]}\tag{{{number}}}"
    return latex.removesuffix(r"\#")


def _row(parent: Element | None) -> str:
    parts = []
    for element in () if parent is None else parent:
        name = tag(element)
        if name in _RULES:
            parts.append(_RULES[name](element))
        elif not _UNSEEN.fullmatch(name):
            raise Untranslatable(f"Word's element <{name}>")
    return joined(parts)


def _part(element: Element, name: str = "e") -> str:
    return _row(child(element, name)).strip()


def _setting(element: Element, name: str, default: str) -> str:
    """An empty setting differs from none: it leaves a bracket out."""
    setting = child(element, tag(element) + "Pr", name)
    return default if setting is None else value(setting)


def _is_set(element: Element, name: str) -> bool:
    return is_on(element, tag(element) + "Pr", name)


def _run(run: Element) -> str:
    # A run has two sets of properties of one name: the formula's and the text's.
    look = {tag(p): p for part in run if tag(part) == "rPr" for p in part}
    if is_on(look.get("vanish")):
        return ""
    if any(True for _ in descendants(run, "sym", "object", "drawing")):
        raise Untranslatable("a symbol or a picture from outside Word's formulas")
    text = "".join(found.text or "" for found in descendants(run, "t"))
    text = from_symbol_font(text, attribute(look.get("rFonts"), "ascii"))
    if is_on(look.get("nor")):
        return prose(text)
    style = value(look.get("sty"))
    command = _ALPHABETS.get(value(look.get("scr"))) or _WEIGHTS.get(style)
    parts = []
    for i, piece in enumerate(re.split(r"([A-Za-z]+)", text)):
        if not i % 2:
            parts.append(spelled(piece))
        elif FUNCTIONS.fullmatch(piece) or (style == "p" and len(piece) > 1 and not command):
            parts.append(word(piece))
        else:
            parts.append(rf"\{command}{{{piece}}}" if command else piece)
    return joined(parts)


def _fraction(element: Element) -> str:
    above, below = _part(element, "num"), _part(element, "den")
    kind = _setting(element, "type", "bar")
    if kind == "lin":
        # Set on one line, it has only the brackets that the reader sees.
        return f"{above}/{below}"
    return rf"{{{above} \atop {below}}}" if kind == "noBar" else rf"\frac{{{above}}}{{{below}}}"


def _root(element: Element) -> str:
    degree = "" if _is_set(element, "degHide") else _part(element, "deg")
    return rf"\sqrt{f'[{degree}]' * bool(degree)}{{{_part(element)}}}"


def _scripts(element: Element) -> str:
    return with_scripts(_part(element), _part(element, "sub"), _part(element, "sup"))


def _operator(element: Element) -> str:
    limits = (
        "" if _is_set(element, f"{end}Hide") else _part(element, end) for end in ("sub", "sup")
    )
    return joined([with_scripts(spelled(_setting(element, "chr", "∫")), *limits), _part(element)])


def _brackets(element: Element) -> str:
    between = spelled(_setting(element, "sepChr", "|"))
    parts = [piece for inner in element if tag(inner) == "e" for piece in (between, _row(inner))]
    ends = _setting(element, "begChr", "("), _setting(element, "endChr", ")")
    return fenced(ends[0], joined(parts[1:]), ends[1])


def _accent(element: Element) -> str:
    mark = _setting(element, "chr", "\u0302")
    if mark not in ACCENTS:
        raise Untranslatable(f"the accent {mark[:5]!a}")
    return accented(_part(element), mark)


def _bar(element: Element) -> str:
    if _setting(element, "pos", "bot") == "top":
        return accented(_part(element), "¯")
    return rf"\underline{{{_part(element)}}}"


def _brace(element: Element) -> str:
    mark = _setting(element, "chr", "⏟")
    if mark in ("⏟", "︸"):
        return rf"\underbrace{{{_part(element)}}}"
    side = "above" if _setting(element, "pos", "bot") == "top" else "below"
    if mark in ACCENTS and side == "above":
        return accented(_part(element), mark)
    return stacked(_part(element), **{side: spelled(mark)})


def _upper_limit(element: Element) -> str:
    mark = "".join(t.text or "" for e in element if tag(e) == "lim" for t in descendants(e, "t"))
    if mark in ACCENTS:
        return accented(_part(element), mark)
    return stacked(_part(element), above=_part(element, "lim"))


def _lines(element: Element) -> str:
    lines = [_tagged(_row(inner).strip()) for inner in element if tag(inner) == "e"]
    return array([[line.replace(r"\&", "&")] for line in lines], "aligned")


def _matrix(element: Element) -> str:
    rows = [row for row in element if tag(row) == "mr"]
    return array([[_row(cell) for cell in row if tag(cell) == "e"] for row in rows])


def _phantom(element: Element) -> str:
    is_shown = child(element, "phantPr", "show") is None or _is_set(element, "show")
    return _part(element) if is_shown else ""


def _border(element: Element) -> str:
    if any(_is_set(element, f"strike{way}") for way in ("H", "V", "BLTR", "TLBR")):
        raise Untranslatable("a part that is struck out")
    return _part(element)


_RULES: dict[str, Callable[[Element], str]] = {
    **dict.fromkeys(("ins", "moveTo", "oMath", "sdt", "sdtContent", "hyperlink"), _row),
    **dict.fromkeys(("sSub", "sSup", "sSubSup"), _scripts),
    "fldSimple": _row,
    "r": _run,
    "f": _fraction,
    "rad": _root,
    "sPre": lambda e: with_scripts("", _part(e, "sub"), _part(e, "sup")) + _part(e),
    "nary": _operator,
    "d": _brackets,
    "func": lambda e: joined([_part(e, "fName"), _part(e)]),
    "acc": _accent,
    "bar": _bar,
    "groupChr": _brace,
    "limLow": lambda e: stacked(_part(e), _part(e, "lim")),
    "limUpp": _upper_limit,
    "eqArr": _lines,
    "m": _matrix,
    "box": _part,
    "borderBox": _border,
    "phant": _phantom,
}
