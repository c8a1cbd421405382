"""The text of an HTML or JATS element, as a reader sees it."""

import re
from collections.abc import Iterator
from dataclasses import replace

from corrigenda.documents.markup.cells import FORMULA, PICTURE, one_line, scripted
from corrigenda.documents.markup.formulas import MATHS, as_text, equation
from corrigenda.documents.markup.mathml import latex_of
from corrigenda.documents.markup.symbols import Untranslatable, joined, spelled
from corrigenda.documents.markup.trees import Element, all_text, descendants, tag
from corrigenda.documents.model import NEARBY, EquationItem

is_block = re.compile(
    "p|div|br|break|li|list-item|[uod]l|d[td]|t[rdh]|table|title|(?:fig)?caption|figure|section|"
    "article|header|footer|main|aside|nav|blockquote|center|pre|h[r1-6]|body|details|summary"
).fullmatch
_is_unseen = re.compile(
    "head|script|style|template|noscript|del|s|strike|object-id|alt-text|long-desc|button"
).fullmatch
_PICTURES = frozenset(("img", "svg", "inline-graphic", "graphic", "private-char"))
_FORMULAS = frozenset(("math", "tex-math", "inline-formula", "disp-formula", "mjx-container"))
# KaTeX and MediaWiki write a formula twice, and hide the copy that we can read.
_FORMULA_CLASSES = frozenset(("katex", "katex-display", "mwe-math-element", "mjx-math"))
_CLASS_STYLES = {
    # MathJax 2 keeps the LaTeX in a script beside these.
    **{f"MathJax{form}": "display:none;" for form in ("", "_Display", "_CHTML", "_SVG")},
    **dict.fromkeys(("ltx_phantom", "phantom"), "visibility:hidden;"),
    **dict.fromkeys(
        (
            "sortkey",
            "sr-only",
            "visually-hidden",
            "MathJax_Preview",
            "ltx_note_outer",
            "headerlink",
        ),
        "display:none;",
    ),
}
_STYLE_RULE = re.compile(r"([^{}]*)([{}])")


class Reader:
    """Knows the classes that a page's own style sheet hides, raises or lowers."""

    def __init__(self, root: Element) -> None:
        self._classes = {name: _declared(style) for name, style in _CLASS_STYLES.items()}
        for sheet in root.iter("style"):
            if "print" not in sheet.get("media", ""):
                for name, style in _class_rules(sheet.text or ""):
                    self._classes.setdefault(name, {}).update(_declared(style))

    def style(self, element: Element) -> dict[str, str]:
        style: dict[str, str] = {}
        if element.attrib:
            for name in classes(element):
                style |= self._classes.get(name, {})
            style |= _declared(element.get("style", ""))
        return style

    def is_absent(self, element: Element) -> bool:
        """It does not even take up room."""
        return (
            bool(_is_unseen(tag(element)))
            or element.get("hidden") is not None
            or self.style(element).get("display") == "none"
        ) and not is_formula(element)

    def text(self, element: Element | None) -> str:
        return "" if element is None else one_line(self.marked(element))

    def marked(self, element: Element) -> str:
        """With a line end round each block."""
        name, style = tag(element), self.style(element)
        is_clear = style.get("color") == "transparent" or style.get("opacity") == "0"
        if self.is_absent(element) or style.get("visibility") == "hidden" or is_clear:
            return ""
        if is_formula(element):
            return as_text(formula(element, "", inline=True))
        if name in _PICTURES:
            return FORMULA if "math" in element.get("class", "") else PICTURE
        if name == "fn":
            return "^{*}"
        parts = [running_text(element.text)]
        for inner in element[:1] if name == "alternatives" else element:
            piece = self.marked(inner)
            # A note's mark, or a citation straight after a digit, is raised by the journal.
            is_note = inner.get("ref-type", "").endswith("fn")
            if tag(inner) == "xref" and (is_note or parts[-1][-1:].isdigit()):
                piece = scripted("^", piece)
            parts += filter(None, (piece, running_text(inner.tail)))
        text = "".join(parts)
        if name == "sup" or style.get("vertical-align") == "super":
            return scripted("^", text)
        if name == "sub" or style.get("vertical-align") == "sub":
            return scripted("_", text)
        return f"\n{text}\n" if is_block(name) or "ltx_td" in classes(element) else text


def classes(element: Element) -> list[str]:
    return element.get("class", "").split()


def running_text(text: str | None) -> str:
    """A line end in the source is a space, and a page may leave its LaTeX for MathJax."""
    if not text:
        return ""
    if "$" in text or "\\" in text:
        text = MATHS.sub(lambda m: as_text(equation(m[0], "")) if m.lastgroup else m[0], text)
    return text.replace("\n", " ")


def is_formula(element: Element) -> bool:
    return (
        tag(element) in _FORMULAS
        or element.get("type", "").startswith("math/tex")
        or not _FORMULA_CLASSES.isdisjoint(classes(element))
        or (tag(element) == "alternatives" and any(tag(e) in _FORMULAS for e in element))
    )


def formula(element: Element, source: str, *, inline: bool, number: str = "") -> EquationItem:
    """From the best form that the element offers: LaTeX, MathML, or plain text."""
    item = equation(lambda: _latex(element), source, inline=inline, number=number)
    previous, parent = element.getprevious(), element.getparent()
    before = previous.tail if previous is not None else None if parent is None else parent.text
    return replace(item, before=(before or "")[-NEARBY:], after=(element.tail or "")[:NEARBY])


def _latex(element: Element) -> str:
    name = tag(element)
    if name in ("tex-math", "script"):
        return all_text(element)
    if name == "math":
        return latex_of(element)
    if name in _PICTURES:
        raise Untranslatable("only a picture of itself")
    for form in ("tex-math", "math"):
        found = list(descendants(element, form))
        if len(found) == 1 or (found and name == "alternatives"):
            return _latex(found[0])
    if label := element.get("aria-label") if "mjx-math" in classes(element) else "":
        return label
    if name == "mjx-container" or not _FORMULA_CLASSES.isdisjoint(classes(element)):
        raise Untranslatable("only a drawing of itself")
    # Short formulas are often set as text, with italics and scripts.
    parts = [spelled(element.text or "")]
    for inner in element:
        if tag(inner) != "label" and not _is_unseen(tag(inner)):
            piece = _latex(inner)
            mark = {"sup": "^", "sub": "_"}.get(tag(inner))
            parts.append(f"{mark}{{{piece}}}" if mark else piece)
        parts.append(spelled(inner.tail or ""))
    return joined(parts)


def _declared(style: str) -> dict[str, str]:
    rules = (rule.partition(":") for rule in style.lower().replace("!important", "").split(";"))
    return {name.strip(): value.strip() for name, _, value in rules if value}


def _class_rules(sheet: str) -> Iterator[tuple[str, str]]:
    """The rules for one class alone, outside any @media."""
    sheet = re.sub(r"/\*(?:.*?\*/|.*)", "", sheet, flags=re.DOTALL)
    opened: list[str] = []
    for text, brace in _STYLE_RULE.findall(sheet[: sheet.rfind("}") + 1]):
        if brace == "{":
            opened.append(text)
        elif opened:
            selectors = opened.pop()
            kept = re.findall(r"(?<![\w-])(?:display|visibility|vertical-align) ?:[^;]{1,30}", text)
            for selector in selectors.split(",") if kept and not opened else ():
                if found := re.fullmatch(r"(?:span)?\.([\w-]+)", selector.strip()):
                    yield found[1], ";".join(kept[-3:]) + ";"
