"""The equations within a table's cells, a caption or the words of a display, as inline items."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from corrigenda.audit.latex.tokens import Token, spelled
from corrigenda.documents.formats.latex.expander import unfused
from corrigenda.documents.formats.latex.floats import Caption, Float
from corrigenda.documents.formats.latex.sources import Sources
from corrigenda.documents.markup.formulas import EQUATES
from corrigenda.documents.model import NEARBY, EquationItem, Item

_CLOSING = {"$": "$", "\\(": "\\)", "\\[": "\\]"}
# Of each kind of text around a formula, in characters.
_PART = NEARBY // 3 - 1


class Embedded:
    """They are kept apart until the end, since a caption looks for the item just before it."""

    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        # Each with the count of the items before it, and the boxes that it stands in.
        self._found: list[tuple[int, EquationItem, tuple[Float, ...]]] = []

    def add(self, tokens: Sequence[Token], prose: str, place: int, boxes: list[Float]) -> None:
        """The tokens are expanded. A table's first row may call a formula wrong, so it is kept."""
        for start, end in _spans(tokens):
            inner = tokens[start + 1 : end]
            if any(EQUATES.search(token.text) for token in inner):
                cut = min(start, _PART)
                head, near = _text(tokens[:cut]), _text(tokens[max(cut, start - _PART) : start])
                before = f"{head[:_PART]} {near[-_PART:]}" if near else head[-2 * _PART :]
                item = EquationItem(
                    source=self._sources.place(tokens[start]),
                    latex=spelled(unfused(inner)).strip(),
                    inline=True,
                    before=f"{prose[-_PART:]}\n\n{before}",
                    after=_text(tokens[end + 1 : end + _PART])[:_PART],
                )
                self._found.append((place, item, tuple(boxes)))

    def among(self, items: list[Item]) -> list[Item]:
        """All in reading order. The words after each formula end with its float's caption."""
        captions: dict[int, str] = {}
        placed: list[tuple[int, Item]] = []
        for place, item, boxes in self._found:
            for box in boxes:
                if id(box) not in captions:
                    texts = (x.text for x in box.events if isinstance(x, Caption))
                    captions[id(box)] = " ".join(texts)[:NEARBY]
            after = "\n\n".join([item.after, *(captions[id(box)] for box in boxes)])
            placed.append((place, replace(item, after=after[: NEARBY - 1])))
        return [item for _, item in sorted([*placed, *enumerate(items)], key=lambda pair: pair[0])]


def _text(tokens: Sequence[Token]) -> str:
    return "".join(token.text for token in tokens)


def _spans(tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """The places of the delimiters. One that its cell or its braces leave open is passed over."""
    start, depth = None, 0
    for k, token in enumerate(tokens):
        text = token.text
        if start is None:
            start, depth = (k if text in _CLOSING else None), 0
        elif not depth and text == _CLOSING[tokens[start].text]:
            # The second of $$ opens anew.
            if k > start + 1:
                yield start, k
            start = None if k > start + 1 else k
        else:
            depth += text == "{" or text.startswith("\\begin{")
            depth -= text == "}" or text.startswith("\\end{")
            if depth < 0 or (not depth and text in ("&", "\\\\")):
                start = None
