"""LaTeX source as tokens that keep their place, and a stream that takes arguments as TeX does."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Token(NamedTuple):
    """A command with its backslash, one character, " " for white space, or \\par for a blank line.

    As in TeX, comments and the space after a command's name are no tokens.
    """

    text: str
    # In the source. A token from a macro's body has the place of the whole call.
    start: int
    end: int
    # Whether it came from a macro's body. What the author passed as an argument did not.
    expanded: bool = False


_VERBATIM = r"[BL]?[Vv]erbatim\*?|lstlisting|minted|comment|filecontents\*?|alltt|CCSXML"
_LITERAL = (
    r"\\(?:verb\*?|lstinline(?:\[[^\]\n]{0,99}\])?)(?P<bar>[^A-Za-z\s{\[*@])[^\n]{0,300}?(?P=bar)"
    r"|\\(?:url|path|lstinline|href)\{(?P<address>[^{}\n]{0,500})\}"
)
_COMMENT = r"%[^\n]*(?:\n[ \t]*+(?!\n))?"
_LITERAL_TOKEN = re.compile(_LITERAL)


def _pattern(runs: bool, comments: bool) -> re.Pattern[str]:
    run = r"[A-Za-z]{1,40}+(?:\ [A-Za-z]{1,40}+){0,20}+|[0-9]{1,400}+|" if runs else ""
    # After a name, spaces and one line end are skipped, but not a blank line.
    skipped = r"[ \t]*+(?:\n[ \t]*+(?!\n))?"
    return re.compile(
        rf"{run}(?P<unprinted>{_COMMENT if comments else '(?!)'}"
        rf"|\\begin\ ?\{{(?P<verbatim>{_VERBATIM})\}}.*?(?:\\end\ ?\{{(?P=verbatim)\}}|\Z))"
        rf"|(?P<white>[ \t\r\n]+)|{_LITERAL}|(?P<name>\\[A-Za-z@]+){skipped}|(?P<sign>\\.)|.",
        re.DOTALL,
    )


_PATTERNS = {(r, c): _pattern(r, c) for r in (False, True) for c in (False, True)}


def tokenize(
    source: str, *, offset: int = 0, runs: bool = False, comments: bool = True
) -> list[Token]:
    """`runs` keeps words, and digits, together: far fewer tokens, for whole documents.

    Without `comments`, % is a character. `offset` is added to every place.
    """
    tokens = []
    for found in _PATTERNS[runs, comments].finditer(source):
        kind = found.lastgroup
        text = found[0]
        start, end = found.span()
        if kind == "white":
            text = "\\par" if text.count("\n") > 1 else " "
        elif kind == "name":
            text, end = found["name"], found.end("name")
        elif kind == "unprinted":
            continue
        elif kind == "sign" and text[1].isspace():
            text = "\\ "
        tokens.append(Token(text, start + offset, end + offset))
    return tokens


def is_command(text: str) -> bool:
    return len(text) > 1 and text[0] == "\\"


def literal_text(text: str) -> str | None:
    """What a token such as \\verb|a_b| or \\url{...} prints; None for any other."""
    found = _LITERAL_TOKEN.fullmatch(text)
    if not found:
        return None
    if found["bar"]:
        return text[found.end("bar") : -1]
    return "" if text.startswith("\\href") else found["address"]


def spelled(tokens: Iterable[Token]) -> str:
    """Source that gives these tokens again."""
    parts, after_name = [], False
    for token in tokens:
        text = token.text
        parts.append(" " + text if after_name and (text[0].isalpha() or text[0] == "@") else text)
        after_name = text[0] == "\\" and (text[-1].isalpha() or text[-1] == "@")
    return "".join(parts)


def split(tokens: Sequence[Token], separator: str) -> list[list[Token]]:
    """The parts between the separators that stand outside all braces."""
    parts: list[list[Token]] = [[]]
    depth = 0
    for token in tokens:
        depth += (token.text == "{") - (token.text == "}")
        if token.text == separator and depth <= 0:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def key_values(tokens: Sequence[Token]) -> dict[str, str]:
    """Options such as `a=1, b={2,3}, c`. A key alone has the value "true"."""
    options = {}
    for part in split(tokens, ","):
        key, equals, value = (text.strip() for text in spelled(part).partition("="))
        if value[:1] == "{" and value[-1:] == "}":
            value = value[1:-1]
        if key:
            options[key] = value if equals else "true"
    return options


class Stream:
    """Tokens to be read in order. An argument that is never closed runs to the end."""

    def __init__(self, tokens: Sequence[Token] = ()) -> None:
        self._stack = list(reversed(tokens))
        # Where the furthest token taken as part of an argument ends.
        self.reached = 0

    def __len__(self) -> int:
        return len(self._stack)

    def pop(self) -> Token:
        return self._stack.pop()

    def push(self, tokens: Sequence[Token]) -> None:
        self._stack.extend(reversed(tokens))

    def peek(self, ahead: int = 0) -> str:
        return self._stack[-1 - ahead].text if len(self._stack) > ahead else ""

    def skip_spaces(self) -> None:
        while self._stack and self._stack[-1].text == " ":
            self._stack.pop()

    def take(self, text: str) -> bool:
        """Takes this token, and the spaces before it, if it comes next."""
        ahead = 0
        while ahead < 8 and self.peek(ahead) == " ":
            ahead += 1
        if self.peek(ahead) != text:
            return False
        self.skip_spaces()
        self.reached = self._stack.pop().end
        return True

    def single(self) -> Token:
        """The next token, or the first character of a run."""
        token = self._stack.pop()
        text, start, end, expanded = token
        if len(text) > 1 and text[0] != "\\":
            cut = 2 if text[1] == " " else 1
            self._stack.append(Token(text[cut:], start if expanded else start + cut, end, expanded))
            if cut == 2:
                self._stack.append(Token(" ", start if expanded else start + 1, end, expanded))
            token = Token(text[0], start, end if expanded else start + 1, expanded)
        self.reached = token.end
        return token

    def argument(self) -> list[Token]:
        """A group without its braces, or one token."""
        self.skip_spaces()
        if self.take("{"):
            return self.until("}")
        return [self.single()] if self._stack and self.peek() != "}" else []

    def optional(self, opening: str = "[", closing: str = "]") -> list[Token] | None:
        return self.until(closing) if self.take(opening) else None

    def word(self) -> str:
        """An argument that is a name, a number or a path."""
        return spelled(self.argument()).strip()

    def until(self, closing: str) -> list[Token]:
        """Takes up to and with `closing`, outside braces. Stops before a stray closing brace."""
        stack, taken, depth = self._stack, [], 0
        while stack:
            token = stack.pop()
            text = token.text
            if not depth and text == closing:
                self.reached = token.end
                break
            if text == "{":
                depth += 1
            elif text == "}":
                if not depth:
                    stack.append(token)
                    break
                depth -= 1
            taken.append(token)
        return taken

    def skip(self, signature: str) -> None:
        """Passes over arguments: `s` a star, `o` in brackets, `p` in parentheses, `m` a group."""
        for kind in signature:
            if kind == "s":
                self.take("*")
            elif kind == "m":
                self.argument()
            else:
                self.optional(*("[]" if kind == "o" else "()"))
