"""Goes through a document once, in reading order, and collects its items."""

import re
from collections.abc import Callable
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.glyphs import commands
from corrigenda.audit.latex.macros import Macro
from corrigenda.audit.latex.tokens import Token, key_values
from corrigenda.documents.formats.latex import conditionals, definitions, front, inclusions
from corrigenda.documents.formats.latex import vocabulary as words
from corrigenda.documents.formats.latex.collector import Collector
from corrigenda.documents.formats.latex.counters import Counters
from corrigenda.documents.formats.latex.displays import equations_of, take_lines
from corrigenda.documents.formats.latex.expander import (
    END_OF_FILE,
    MISSING,
    PRIMITIVES,
    Expander,
    environment_of,
)
from corrigenda.documents.formats.latex.sources import Sources
from corrigenda.documents.formats.latex.tabulars import Tabular, table_of
from corrigenda.documents.model import NEARBY, Document, EquationItem

_CLOSING = {"$": "$", "\\(": "\\)", "\\[": "\\]"}
_LEVELS = {"\\chapter": 0, "\\section": 1, "\\subsection": 2}
_IN_PREAMBLE = {
    MISSING,
    "\\begin{document}",
    *commands("documentclass title author Author excludecomment graphicspath mathtoolsset"),
}


class Walker:
    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.expander = Expander(
            sources,
            PRIMITIVES | definitions.PRIMITIVES | conditionals.PRIMITIVES | inclusions.PRIMITIVES,
        )
        # In the definition of an environment, \tabular ... \endtabular may stand for another.
        for name in ("tabular", "tabularx", "longtable", "table", "equation", "align", "gather"):
            self.expander.macros[name] = Macro(f"\\begin{{{name}}}")
            self.expander.macros[f"end{name}"] = Macro(f"\\end{{{name}}}")
        self.counters = Counters(self.expander)
        self.collector = Collector(self.expander, self.counters)
        self.title, self.authors = "", list[str]()
        self.has_class = self.has_begun = self.in_body = False
        self.in_main_matter = True
        # The files, of those included, that have a \begin{document} of their own.
        self.inner_documents = 0
        # The equation counter outside each open subequations.
        self.parents: list[int] = []
        self.prose = self.collector.prose
        # The last formula's place among the items.
        self.last_formula: int | None = None
        self.handlers: dict[str, Callable[[Token], None]] = self.collector.handlers() | {
            name: handler
            for names, handler in (
                (_CLOSING, self._formula),
                (_begins("math", *words.ONE_NUMBER, *words.MANY_NUMBERS), self._formula),
                (_begins("empheq"), self._formula),
                (_begins("subequations"), self._begin_subequations),
                (["\\end{subequations}"], self._end_subequations),
                (_LEVELS, self._heading),
                (commands("appendix appendices"), self.counters.appendix),
                (_begins("appendix", "appendices"), self.counters.appendix),
                (commands("frontmatter mainmatter backmatter"), self._matter),
                (commands("documentclass documentstyle"), self._class),
                (["\\begin{document}", "\\end{document}"], self._body),
                (commands("title author Author"), self._front),
                (commands("excludecomment"), self._exclude),
                (commands("mathtoolsset"), self._only_cited),
                ([MISSING], self._missing),
            )
            for name in names
        }

    def document(self, bare_rows: bool, is_open: bool = False) -> Document:
        """`bare_rows` says that it may be a tabular's body, `is_open` that nothing begins it."""
        expander, main = self.expander, self.sources.main
        tokens = self.sources.tokens(main)
        start = Token("", 0, 0)
        expander.open_files.append(main)
        self.counters.start(start)
        expander.push(tokens)
        bare_rows = bare_rows and not any(t.text == "\\documentclass" for t in tokens)
        # A macro of the class may begin the document.
        edges = {tokens[n - 2].text for n, t in enumerate(tokens) if t.text == "document"}
        is_open |= "\\end" in edges and "\\begin" not in edges
        self.has_begun = is_open
        token = start
        try:
            for token in expander.rest():
                is_quoted = self.prose[-1:] == ["\\string"]
                handler = None if is_quoted else self.handlers.get(token.text)
                self.prose.append(token.text)
                if handler and (
                    is_open or self.in_body or not self.has_class or token.text in _IN_PREAMBLE
                ):
                    handler(token)
                    is_open = is_open and token.text != "\\end{document}"
            if self.in_body:
                self.sources.warn(token, "the document does not end; a brace here may be open")
            self._take_prose()
            items = self.collector.finish()
            if bare_rows and all(isinstance(item, EquationItem) and item.inline for item in items):
                items = [table_of(Tabular(start, [], expander.expanded(tokens)), expander, {})]
        except InputError as error:
            if str(error).endswith("."):
                raise
            raise InputError(f"{self.sources.place(token)}: {error}.") from None
        return Document(
            items,
            self.title,
            tuple(dict.fromkeys(self.authors)),
            tuple(self.sources.warnings),
            tuple(self.sources.bundle.consulted),
        )

    def _class(self, token: Token) -> None:
        if self.in_body:
            # An included document's preamble is passed over, as standalone and subfiles do.
            expander = self.expander
            while expander.peek() not in ("", END_OF_FILE) and (
                (expander.peek(), expander.peek(2)) != ("\\begin", "document")
            ):
                expander.pop()
        else:
            self.has_class = True
            self.counters.load_class(self.expander, token)

    def _body(self, token: Token) -> None:
        if environment_of(token):
            self.inner_documents += self.in_body
            self.in_body = self.has_begun = True
        elif self.inner_documents:
            self.inner_documents -= 1
            inclusions.end_input(self.expander, token)
        else:
            self.in_body = False
            while self.expander:
                self.expander.pop()

    def _front(self, token: Token) -> None:
        self.expander.skip("so")
        tokens = self.expander.expanded(self.expander.argument())
        if token.text == "\\title":
            self.title = self.title or front.plain(tokens)
        else:
            self.authors += front.names(tokens)

    def _matter(self, token: Token) -> None:
        self.in_main_matter = token.text == "\\mainmatter"

    def _heading(self, token: Token) -> None:
        level, name = _LEVELS[token.text], token.text[1:]
        self.expander.skip_spaces()
        if self.expander.peek() not in ("{", "[", "*"):
            return  # named, as in \titleformat{\chapter}, and not used
        if not level and not self.has_class and not self.counters.lost:
            self.sources.warn(token, "a chapter read alone has no numbers; use its labels")
            self.counters.lost = True
        if not self.expander.take("*") and (level or self.in_main_matter):
            self.collector.heading = self.counters.next(name, token)
        self.expander.optional()

    def _missing(self, token: Token) -> None:
        reason = self.expander.word()
        if self.collector.missing(token, reason) or (self.has_class and not self.in_body):
            self.sources.warn(token, reason)
        else:
            self.sources.warn(token, f"{reason}, so the numbers after it are not known")
            self.counters.lost = True

    def _only_cited(self, _: Token) -> None:
        if key_values(self.expander.argument()).get("showonlyrefs") == "true":
            self.expander.switches["package autonum"] = True

    def _exclude(self, _: Token) -> None:
        self.handlers[f"\\begin{{{self.expander.word()}}}"] = self.collector.skip_environment

    def _formula(self, token: Token) -> None:
        expander, name = self.expander, environment_of(token)
        closing = _CLOSING.get(token.text, f"\\end{{{name}}}")
        expander.reached = token.end
        if closing == "$" and expander.peek() == "$":
            closing = "$" * (1 + expander.take("$"))
        elif name == "empheq":
            expander.optional()
            token = token._replace(text=f"\\begin{{{expander.word().partition('=')[0]}}}")
        elif re.match("x?alignat|IEEE|dmath", name):
            expander.skip("o" if name.startswith("dmath") else "om")
        token = token._replace(end=max(token.end, expander.reached))
        lines = take_lines(expander, self.counters, token, closing)
        inline = closing in ("$", "\\)", "\\end{math}")
        if self._is_table(lines[0].signs) and len(lines) == 1 and not lines[0].is_numbered:
            expander.again(lines[0].tokens, token)
        else:
            self.prose.pop()
            if found := list(equations_of(lines, expander, inline)):
                found[0] = replace(found[0], before=self._take_prose()[-NEARBY:])
                self.collector.add_equations(found)
                self.last_formula = len(self.collector.items) - 1
                for line in () if inline else lines:
                    self.collector.add_embedded(line.tokens)

    def _take_prose(self) -> str:
        """The text since the last formula, which is told how it goes on."""
        text, items = "".join(self.prose), self.collector.items
        self.prose.clear()
        if (k := self.last_formula) is not None and isinstance(last := items[k], EquationItem):
            items[k] = replace(last, after=text[:NEARBY])
        return text

    def _is_table(self, signs: list[str]) -> bool:
        """An array that is all of its formula, and is ruled, in a table's float or on its own."""
        if len(signs) < 2 or environment_of(Token(signs[0], 0, 0)) not in words.TABULARS:
            return False
        is_ruled = not words.RULES.keys().isdisjoint(signs)
        is_alone = not (self.has_class or self.collector.items or len(self.expander) > 3)
        return signs[-1] == signs[0].replace("begin", "end", 1) and (
            is_ruled or is_alone or self.collector.kind == "table"
        )

    def _begin_subequations(self, token: Token) -> None:
        expander, number = self.expander, self.counters.next("equation", token)
        self.parents.append(self.counters.value("equation"))
        self.counters.set("equation", 0)
        self.collector.heading = number
        self.collector.shared_labels = []
        expander.assign(expander.macros, "theparentequation", Macro(number or "\\unknown"))
        expander.assign(expander.macros, "theequation", Macro(r"\theparentequation\alph{equation}"))

    def _end_subequations(self, _: Token) -> None:
        self.collector.shared_labels = None
        if self.parents:
            self.counters.set("equation", self.parents.pop())


def _begins(*names: str) -> list[str]:
    return [f"\\begin{{{name}}}" for name in names]
