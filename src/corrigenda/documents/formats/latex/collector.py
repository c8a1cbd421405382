"""Floats with their captions and labels, and the tables and pictures in and outside them."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.glyphs import commands
from corrigenda.audit.latex.macros import Macro
from corrigenda.audit.latex.text import MAX_NESTING, printed
from corrigenda.audit.latex.tokens import Stream, Token, key_values
from corrigenda.documents.formats.latex import tabulars
from corrigenda.documents.formats.latex import vocabulary as words
from corrigenda.documents.formats.latex.counters import Counters
from corrigenda.documents.formats.latex.embedded import Embedded
from corrigenda.documents.formats.latex.expander import (
    Expander,
    environment_of,
    made,
    unfused,
)
from corrigenda.documents.formats.latex.floats import Caption, Float, items_of
from corrigenda.documents.model import NEARBY, EquationItem, FigureItem, Item, TableItem

_SUFFIXES = ("", ".pdf", ".png", ".jpg", ".jpeg", ".eps", ".ps", ".svg")
_LOOSE = "loose caption"
_CONTAINERS = (*words.FLOATS, *words.PARTS, *words.BOXES, "longtable part")


class Collector:
    def __init__(self, expander: Expander, counters: Counters) -> None:
        self.expander, self.counters = expander, counters
        self.items: list[Item] = []
        # What \ref prints for the labels met so far, and for one that would follow now.
        self.numbers: dict[str, str] = {}
        self.heading = ""
        # Within subequations, the labels of the whole.
        self.shared_labels: list[str] | None = None
        self._open: list[Float] = []
        # The text since the last formula.
        self.prose: list[str] = []
        self._embedded = Embedded(expander.sources)
        self._graphics_folders = [""]
        self._given_number: str | None = None
        self._continued = self._awaits_table = False
        self._before_paragraph = 0
        self._next_head: list[Token] = []

    def handlers(self) -> dict[str, Callable[[Token], None]]:
        def begins(names: Iterable[str]) -> list[str]:
            return [f"\\begin{{{name}}}" for name in names]

        return {
            name: handler
            for names, handler in (
                (begins(_CONTAINERS), self._begin),
                ([f"\\end{{{name}}}" for name in _CONTAINERS], self._end),
                (begins([*words.TABULARS, *words.DELUXE]), self._tabular),
                (begins([*words.DRAWINGS, "spreadtab"]), self.skip_environment),
                (words.CAPTIONS, self._caption),
                (words.GRAPHICS, self._graphic),
                (words.GENERATORS[:8], self._generated),
                (
                    commands("subfloat subfigure subtable subcaptionbox subtop subbottom"),
                    self._part,
                ),
                (commands("label"), self._label),
                (commands("par"), self._paragraph),
                (commands("tablehead tablefirsthead"), self._head),
                (commands("graphicspath tablenum figurenum ContinuedFloat"), self._setting),
            )
            for name in names
        }

    @property
    def kind(self) -> str:
        return self._open[-1].kind if self._open else ""

    def finish(self) -> list[Item]:
        while self._open:
            self._close()
        return self._embedded.among(self.items)

    def add_embedded(self, tokens: list[Token]) -> None:
        self._embedded.add(tokens, "".join(self.prose[-NEARBY:]), len(self.items), self._open)

    def add_equations(self, equations: Iterable[EquationItem]) -> None:
        for item in equations:
            self.numbers |= dict.fromkeys(item.labels, item.number)
            if self.shared_labels and item.number:
                item = replace(item, labels=(*item.labels, *self.shared_labels[:4]))
            self.items.append(item)

    def missing(self, token: Token, reason: str) -> bool:
        """Whether the missing file is the content of a float."""
        if self.kind == "table":
            self._add(TableItem(source=self.expander.sources.place(token), unreadable=reason))
        return bool(self.kind)

    def skip_environment(self, token: Token) -> None:
        name = environment_of(token)
        skipped = self.expander.skip_environment(name)
        if name in words.DRAWINGS:
            self._add(FigureItem(source=""))
            starts = [i for i, inner in enumerate(skipped) if inner.text == "\\includegraphics"]
            for i in reversed(starts):
                stream = Stream(skipped[i + 1 : i + 200])
                stream.skip("soo")
                self.expander.insert(f"\\includegraphics{{{stream.word()}}}", skipped[i])
        if name == "spreadtab":
            self._generated(token._replace(text=name))

    def _add(self, event: Item | Caption) -> None:
        if self._open:
            self._open[-1].events.append(event)
        elif isinstance(event, TableItem):
            self.items.append(event)

    def _begin(self, token: Token) -> None:
        name = environment_of(token)
        if name in words.FLOATS:
            self._awaits_table = False
            self._paragraph(token)
        if len(self._open) >= MAX_NESTING:
            raise InputError(f"floats and boxes are nested past the limit of {MAX_NESTING}")
        kind = "table" if name == "longtable part" else words.FLOATS.get(name, self.kind)
        self._open.append(
            Float(name, kind, self.expander.sources.place(token), name in words.PARTS)
        )

    def _end(self, token: Token) -> None:
        name = environment_of(token, "\\end{")
        if any(box.environment == name for box in self._open):
            while self._close() != name:
                pass

    def _close(self) -> str:
        box = self._open.pop()
        outer = self._open[-1] if self._open else None
        in_float = bool(outer and outer.kind)
        stands_alone = bool(box.kind and not in_float) or (
            box.has_caption
            and (not in_float or (box.environment == "minipage" and box.has_content))
        )
        if outer and box.is_part and box.has_caption:
            outer.events.append(box)
        elif outer and not stands_alone:
            outer.events += box.events
        elif box.kind != "title" and (box.has_caption or box.has_content):
            for item in items_of(box):
                self.numbers |= dict.fromkeys(item.labels, item.number)
                self.items.append(item)
        return box.environment

    def _caption(self, token: Token) -> None:
        expander, name = self.expander, token.text
        starred = expander.take("*")
        declared = expander.macros.get("@captype", Macro(self.kind)).body
        kind = expander.word() if name == "\\captionof" else declared
        if name in ("\\tablecaption", "\\topcaption", "\\bottomcaption", "\\tabcaption"):
            kind = "table"
        elif name == "\\figcaption":
            kind = "figure"
        expander.optional()
        tokens = expander.expanded(expander.argument())
        box = self._open[-1] if self._open else None
        if box and (name == "\\subcaption" or kind.startswith("sub")):
            box.is_part = box.environment not in words.FLOATS
            if not box.is_part:
                return
        number = ""
        if kind in ("table", "figure") and not (starred or any(b.is_part for b in self._open)):
            if self._given_number is not None:
                number = self._given_number
            else:
                number = (self.counters.shown if self._continued else self.counters.next)(
                    kind, token
                )
            self._given_number, self._continued = None, False
        if starred and (box is None or box.has_caption or any(b.has_caption for b in self._open)):
            return
        self.add_embedded(tokens)
        text = printed(unfused(tokens), expander.siunitx, self.numbers)
        caption = Caption(kind, expander.sources.place(token), text, number)
        stream = Stream(tokens)
        while stream:
            if stream.pop().text == "\\label":
                caption.labels.append(stream.word())
        if box is None and kind in ("table", "figure"):
            self._awaits_table = name != "\\captionof" and kind == "table"
            self._open_loose(kind, token)
        if not starred:
            self._add(caption)

    def _open_loose(self, kind: str, token: Token) -> None:
        """A caption outside any box describes the table in its own paragraph."""
        box = Float(_LOOSE, kind, self.expander.sources.place(token))
        last = self.items[-1] if len(self.items) > self._before_paragraph else None
        if kind == "table" and isinstance(last, TableItem) and not (last.number or last.caption):
            box.events.append(self.items.pop())
        self._open.append(box)

    def _paragraph(self, _: Token) -> None:
        if self._open and self._open[-1].environment == _LOOSE and not self._awaits_table:
            self._close()
        self._before_paragraph = len(self.items)

    def _head(self, token: Token) -> None:
        """A supertabular's head is given before it."""
        tokens = self.expander.argument()
        if token.text == "\\tablefirsthead" or not self._next_head:
            self._next_head = [*tokens, *made("\\endhead", token)]

    def _label(self, _: Token) -> None:
        self.expander.optional()
        label = self.expander.name()
        if not label:
            return
        if self.kind or any(box.has_caption for box in self._open[-2:]):
            self._open[-1].events.append(label)
        else:
            self.numbers[label] = self.heading
            if self.shared_labels is not None:
                self.shared_labels.append(label)

    def _part(self, token: Token) -> None:
        expander = self.expander
        if token.text == "\\subcaptionbox":
            caption: list[Token] | None = expander.argument()
            expander.skip("oo")
        else:
            caption = expander.optional()
            caption = expander.optional() or caption
        if caption is None and token.text == "\\subfloat":
            return
        opening, content = made(r"\begin{subtable}\caption{", token), expander.argument()
        closing = made(r"\end{subtable}", token)
        expander.again([*opening, *(caption or []), *made("}", token), *content, *closing], token)

    def _setting(self, token: Token) -> None:
        if token.text == "\\ContinuedFloat":
            self._continued = True
        elif token.text == "\\graphicspath":
            self._graphics_folders = ["", *re.findall(r"\{([^{}]*)\}", self.expander.word())[:20]]
        elif self.kind:
            self._given_number = self.expander.name()

    def _graphic(self, token: Token) -> None:
        expander = self.expander
        if token.text == "\\fig" and expander.peek() != "{":
            return
        expander.skip("soo")
        for _ in range(2 if token.text == "\\plottwo" else 1):
            name = expander.name()
            if token.text.endswith("psfig"):
                options = key_values(made(name, token))
                name = options.get("file") or options.get("figure", "")
            folders = [expander.folders[-1], *self._graphics_folders]
            path = expander.sources.graphic(name, folders, _SUFFIXES) if self._open else None
            self._add(FigureItem(source="", graphics=(path,) if path else ()))

    def _generated(self, token: Token) -> None:
        source = self.expander.sources.place(token)
        self.expander.skip("om" if token.text[0] == "\\" else "")
        self._add(TableItem(source=source, unreadable=tabulars.generated(token.text)))

    def _tabular(self, token: Token) -> None:
        expander, name = self.expander, environment_of(token)
        take = tabulars.take_deluxe if name in words.DELUXE else tabulars.take_tabular
        tabular = take(expander, token)
        if "supertabular" in name or name == "xtabular":
            tabular.body[:0] = expander.expanded(self._next_head)
        self._next_head, self._awaits_table = [], False
        has_pictures = any(
            t.text in words.GRAPHICS or t.text in words.CAPTIONS for t in tabular.body
        )
        if (self.kind == "figure" and has_pictures) or tabulars.is_layout(tabular):
            expander.again(tabular.body, token)
            return
        is_long = name.startswith((*words.LONG, "longt", "tallt"))
        if not (is_long or name in words.DELUXE):
            self._add(tabulars.table_of(tabular, expander, self.numbers))
            self.add_embedded(tabular.body)
            return
        tabulars.lift_notes(tabular)
        self.add_embedded(tabular.body)
        if "caption" in tabular.options and tabular.options.get("label") != "none":
            tabular.notes += made(f"\\caption{{{tabular.options['caption']}}}", token)
            if "label" in tabular.options:
                tabular.notes += made(f"\\label{{{tabular.options['label']}}}", token)
        if name in words.LONG and not any(t.text == "\\caption" for t in tabular.notes):
            # A longtable takes a number even if it shows none.
            self.counters.step("table", token)
        self._begin(token._replace(text="\\begin{longtable part}"))
        self._add(tabulars.table_of(tabular, expander, self.numbers))
        expander.again([*tabular.notes, token._replace(text="\\end{longtable part}")], token)
        expander.enter()
