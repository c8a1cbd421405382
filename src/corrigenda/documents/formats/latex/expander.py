"""The tokens that TeX would typeset: macros expanded, within groups and within bounds."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.macros import MAX_EXPANSION, Macro, RunawayMacro, replacement
from corrigenda.audit.latex.text import MAX_NESTING
from corrigenda.audit.latex.tokens import Stream, Token, spelled, tokenize
from corrigenda.documents.formats.latex.sources import Sources

# Tokens that all the macros of a document may produce.
MAX_TOTAL_EXPANSION = 3_000_000
# Tokens of our own, which no source can spell.
END_OF_FILE, MISSING = "\\end of file", "\\missing file"

Primitive = Callable[["Expander", Token], Token | None]


class Expander(Stream):
    """`next` gives \\begin{name} and \\end{name} as one token each."""

    def __init__(self, sources: Sources, primitives: dict[str, Primitive]) -> None:
        super().__init__()
        self.sources, self.primitives = sources, primitives
        # An environment's two halves are "begin name" and "end name", a column type "column N".
        self.macros: dict[str, Macro] = {}
        self.siunitx: dict[str, str] = {}
        # Switches, and the \if commands that \newif made.
        self.switches: dict[str, bool] = {}
        self.folders = [""]
        self.open_files: list[str] = []
        # The macros called since this was last replaced.
        self.called: dict[str, Macro] = {}
        self.in_maths = False
        # In a package or class, only plain definitions and settings count, and nothing is called.
        self.in_package = False
        self._saved: list[list[tuple[dict[str, Any], str, Any]]] = []
        self._nesting = self._spent = 0
        # For the latest call in the author's text: what it may still produce, and where on the
        # stack its tokens begin.
        self._left, self._floor = MAX_EXPANSION, 0
        self._outermost: set[int] = set()

    def next(self) -> Token | None:
        while self._stack:
            token = self._stack.pop()
            text = token.text
            if text[0] != "\\":
                if text == "{":
                    if self.in_package:
                        self.until("}")
                        continue
                    self.enter()
                elif text == "}":
                    self.leave()
                return token
            if (macro := self.macros.get(text[1:])) is not None and not self.in_package:
                self.called[text[1:]] = macro
                if not macro.alias:
                    self.call(token, macro)
                    continue
                text = macro.body
                token = token._replace(text=text, expanded=True)
            primitive = self.primitives.get(text)
            if primitive is None:
                return token
            if result := primitive(self, token):
                return result
        return None

    def rest(self) -> Iterator[Token]:
        return iter(self.next, None)

    def apart(self, tokens: Sequence[Token], at: Token) -> Iterator[Token]:
        """Expands these alone: nothing in them can take from the text that follows."""
        if self._nesting >= MAX_NESTING:
            raise InputError(f"{self.sources.place(at)}: nested past the limit of {MAX_NESTING}.")
        self.spend(len(tokens) // 4, at)
        outer = self._stack, self._floor
        self._stack, self._floor = list(reversed(tokens)), 0
        self._nesting += 1
        try:
            yield from self.rest()
        finally:
            self._stack, self._floor = outer
            self._nesting -= 1

    def expanded(self, tokens: Sequence[Token] | None) -> list[Token]:
        return list(self.apart(tokens, tokens[0])) if tokens else []

    def name(self) -> str:
        """An argument that is a name or a path, which macros may spell."""
        was, self.in_package = self.in_package, False
        tokens = self.expanded(self.argument())
        self.in_package = was
        return spelled(t for t in tokens if t.text not in "{}").strip()

    def call(self, token: Token, macro: Macro) -> None:
        if token.start not in self._outermost:
            self._outermost.add(token.start)
            self._left, self._floor = MAX_EXPANSION, len(self._stack)
        try:
            body = replacement(token, macro, self, self._left)
        except RunawayMacro as error:
            self.sources.warn(token, f"{error}, and is left as it is")
            self.macros.pop(token.text[1:], None)
            del self._stack[self._floor :]
            self._left = MAX_EXPANSION
            body = [token._replace(text="\\runaway")]
        self._left -= len(body) + 1
        self.spend(len(body) + 1, token)
        self.push(body)

    def spend(self, count: int, at: Token) -> None:
        self._spent += count
        if self._spent > MAX_TOTAL_EXPANSION:
            raise InputError(
                f"{self.sources.place(at)}: the document's macros expand past the limit of "
                f"{MAX_TOTAL_EXPANSION} tokens."
            )

    def insert(self, latex: str, at: Token) -> None:
        self.spend(len(latex), at)
        self.push(made(latex, at))

    def again(self, tokens: Sequence[Token], at: Token) -> None:
        """Puts back what `next` gave."""
        self.spend(len(tokens), at)
        self.push(unfused(tokens))

    def skip_environment(self, name: str) -> list[Token]:
        """Takes the rest of it, unexpanded. The author's own environment may hold its end."""
        skipped, depth = [], 1
        while depth and self.peek() not in ("", END_OF_FILE):
            token = self.pop()
            skipped.append(token)
            if token.text in ("\\begin", "\\end"):
                inner = self.word()
                hidden = self.macros.get(f"{token.text[1:]} {inner}", Macro("")).body
                if inner == name or f"{token.text}{{{name}}}" in hidden:
                    depth += 1 if token.text == "\\begin" else -1
        self.leave()
        return skipped

    def enter(self) -> None:
        self._saved.append([])

    def leave(self) -> None:
        for table, key, value in reversed(self._saved.pop() if self._saved else []):
            if value is None:
                table.pop(key, None)
            else:
                table[key] = value

    def assign(self, table: dict[str, Any], key: str, value: Any, lasting: bool = False) -> None:
        """Until the group ends, unless `lasting`. None removes the key."""
        if self._saved and not lasting:
            self._saved[-1].append((table, key, table.get(key)))
        if value is None:
            table.pop(key, None)
        else:
            table[key] = value


def made(latex: str, at: Token) -> list[Token]:
    return [Token(token.text, at.start, at.end, True) for token in tokenize(latex, runs=True)]


def environment_of(token: Token, half: str = "\\begin{") -> str:
    return token.text[len(half) : -1] if token.text.startswith(half) else ""


def unfused(tokens: Sequence[Token]) -> list[Token]:
    """With \\begin{name} and \\end{name} as the tokenizer gives them."""
    result = []
    for token in tokens:
        if token.text.startswith(("\\begin{", "\\end{")):
            command, _, name = token.text[:-1].partition("{")
            result += [token._replace(text=text) for text in (command, "{", name, "}") if text]
        else:
            result.append(token)
    return result


def _environment(expander: Expander, token: Token) -> Token | None:
    name = expander.word()
    token = token._replace(end=max(token.end, expander.reached))
    begins = token.text == "\\begin"
    if begins:
        expander.enter()
    if (macro := expander.macros.get(f"{token.text[1:]} {name}")) is not None:
        if not begins:
            expander.insert("\\endgroup", token)
        expander.call(token._replace(text=f"{token.text} {name}"), macro)
        return None
    if not begins:
        expander.leave()
    return token._replace(text=f"{token.text}{{{name}}}")


def _group(expander: Expander, token: Token) -> Token | None:
    (expander.enter if token.text.startswith("\\b") else expander.leave)()
    return None


def _named(expander: Expander, token: Token) -> Token | None:
    name = spelled(expander.expanded(expander.until("\\endcsname")))
    expander.push([token._replace(text="\\" + (name or "relax"), expanded=True)])
    return None


def _after(expander: Expander, _: Token) -> Token | None:
    if len(expander) > 1:
        first, second = expander.pop(), expander.pop()
        macro = expander.macros.get(second.text[1:]) if second.text[0] == "\\" else None
        if second.text == "\\csname":
            _named(expander, second)
        elif macro and not macro.alias:
            expander.call(second, macro)
        else:
            expander.push([second])
        expander.push([first])
    return None


PRIMITIVES: dict[str, Primitive] = {
    "\\begin": _environment,
    "\\end": _environment,
    "\\begingroup": _group,
    "\\endgroup": _group,
    "\\csname": _named,
    "\\expandafter": _after,
}
