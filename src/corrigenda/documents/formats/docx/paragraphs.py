"""One paragraph of Word's as it is seen: its text, and the formulas and pictures in it."""

import functools
import itertools
from dataclasses import dataclass, field

from corrigenda.documents.formats.docx.fields import Fields
from corrigenda.documents.formats.docx.omml import translated
from corrigenda.documents.formats.docx.package import is_on, value
from corrigenda.documents.formats.docx.styles import Styles
from corrigenda.documents.markup.cells import FORMULA, PICTURE, scripted
from corrigenda.documents.markup.formulas import EMPTY, as_text, equation
from corrigenda.documents.markup.trees import Element, attribute, descendants, tag, whole_number
from corrigenda.documents.model import EquationItem
from corrigenda.documents.symbol_font import from_symbol_font, symbol

UNSEEN = ("del", "moveFrom", "pPr", "rPr", "sdtPr", "Fallback", "rt")
_CHARACTERS = {"tab": "\n", "ptab": "\n", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# In half points. Less is an adjustment of the baseline.
_RAISED = 4


@dataclass(frozen=True)
class _Piece:
    text: str
    # ^, _ or nothing.
    script: str = ""
    # Moved up or down, without being called a script.
    shift: str = ""
    is_white: bool = False
    is_object: bool = False


@dataclass
class Content:
    source: str
    # In a numbered list.
    number: str = ""
    formulas: list[EquationItem] = field(default_factory=list)
    pictures: int = 0
    boxes: list[Element] = field(default_factory=list)
    bookmarks: list[str] = field(default_factory=list)
    pieces: list[_Piece] = field(default_factory=list)

    def whole(self, objects: bool = True) -> str:
        return f"{self.number}\n{self.text(objects)}"

    def text(self, objects: bool = True) -> str:
        pieces = [piece for piece in self.pieces if objects or not piece.is_object]
        filled = [piece for piece in pieces if piece.text.strip()]
        # White beside black pads a number; white alone is on a dark ground.
        if not all(piece.is_white for piece in filled):
            pieces = [piece for piece in pieces if not piece.is_white]
        is_level = len({piece.shift for piece in filled}) < 2
        groups = itertools.groupby(pieces, lambda p: p.script or ("" if is_level else p.shift))
        texts = ((mark, "".join(piece.text for piece in group)) for mark, group in groups)
        return "".join(scripted(mark, text) if mark else text for mark, text in texts)


class Paragraphs:
    """Reads a document's paragraphs in order, since fields and lists count as they go."""

    def __init__(self, styles: Styles) -> None:
        self._styles, self._fields = styles, Fields()

    def read(self, paragraph: Element, source: str) -> Content:
        content = Content(source)
        style = value(paragraph, "pPr", "pStyle")
        self._walk(paragraph, style, content)
        if not is_on(paragraph, "pPr", "rPr", "del"):
            content.number = self._styles.list_number(paragraph)
        return content

    def _walk(self, parent: Element, style: str, content: Content) -> None:
        for element in parent:
            name = tag(element)
            if name == "r":
                self._run(element, self._styles.of_run(element, style), content)
            elif name == "oMath":
                shown = tag(parent) == "oMathPara"
                latex = functools.partial(translated, element)
                self._formula(equation(latex, content.source, inline=not shown), content)
            elif name == "bookmarkStart":
                content.bookmarks.append(attribute(element, "name"))
            elif name == "fldSimple":
                self._fields.begin(attribute(element, "instr") or " ")
                self._walk(element, style, content)
                content.pieces.append(_Piece(self._fields.seen(self._fields.end())))
            elif name not in UNSEEN:
                self._walk(element, style, content)

    def _run(self, run: Element, look: dict[str, Element], content: Content) -> None:
        is_hidden = any(is_on(look.get(switch)) for switch in ("vanish", "strike", "dstrike"))
        text = ""
        for element in run:
            name, own = tag(element), _CHARACTERS.get(tag(element), "")
            if name == "fldChar":
                own = self._field_mark(attribute(element, "fldCharType"))
            elif name in ("t", "instrText"):
                own = (element.text or "").replace("\n", " ")
                own = from_symbol_font(own, attribute(look.get("rFonts"), "ascii"))
            elif name == "sym":
                own = symbol(attribute(element, "char"), attribute(element, "font"))
            elif name in ("drawing", "pict", "object", "AlternateContent") and not is_hidden:
                content.pieces.append(_piece(text, look))
                text = ""
                self._object(element, content)
            text += self._fields.seen(own) if own else ""
        if text and not is_hidden:
            content.pieces.append(_piece(text, look))

    def _field_mark(self, kind: str) -> str:
        if kind == "begin":
            self._fields.begin()
        elif kind == "separate":
            self._fields.separate()
        return self._fields.end() if kind == "end" else ""

    def _object(self, element: Element, content: Content) -> None:
        shown = element[0] if tag(element) == "AlternateContent" and len(element) else element
        programs = [attribute(found, "ProgID") for found in descendants(shown, "OLEObject")]
        if any(program.startswith("Equation.") for program in programs):
            cause = "it is an object of MathType or another editor; convert it to Word's own"
            self._formula(
                EquationItem(source=content.source, inline=True, unreadable=cause), content
            )
            return
        content.boxes += _outermost_boxes(shown)
        if programs or any(True for _ in descendants(shown, "blip", "imagedata", "chart", "wgp")):
            content.pictures += 1
            content.pieces.append(_Piece(PICTURE, is_object=True))

    def _formula(self, item: EquationItem, content: Content) -> None:
        if item.unreadable != EMPTY:
            content.formulas.append(item)
            content.pieces.append(_Piece(as_text(item) or FORMULA, is_object=True))


def _outermost_boxes(element: Element) -> list[Element]:
    if tag(element) == "txbxContent":
        return [element]
    return [box for inner in element if tag(inner) != "Fallback" for box in _outermost_boxes(inner)]


def _piece(text: str, look: dict[str, Element]) -> _Piece:
    if not look:
        return _Piece(text)
    script = {"superscript": "^", "subscript": "_"}.get(value(look.get("vertAlign")), "")
    height = whole_number(value(look.get("position")), 0)
    shift = "" if abs(height) < _RAISED else "^" if height > 0 else "_"
    is_white = value(look.get("color")).upper() == "FFFFFF" and "highlight" not in look
    return _Piece(text, script, shift, is_white)
