"""An author's macros, and their expansion within bounds."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.tokens import Stream, Token, tokenize

# Tokens that the macros of one formula or cell may produce, counting those expanded again.
MAX_EXPANSION = 100_000


class Macro(NamedTuple):
    """Tables of macros are keyed by the name without its backslash."""

    body: str
    arguments: int = 0
    # If given, the first argument is optional.
    default: str | None = None
    # The token that ends each argument, or "", as in \def\pair#1,#2;{...}.
    delimiters: tuple[str, ...] = ()
    # Made by \let from a command of LaTeX's own, which it stays even if that is redefined.
    alias: bool = False
    # A star after the name is taken and changes only the look, as with \DeclarePairedDelimiter.
    starred: bool = False


class RunawayMacro(InputError):
    """Expansion passed its bound. The caller adds the place."""


def expand(
    tokens: Sequence[Token], macros: Mapping[str, Macro], limit: int = MAX_EXPANSION
) -> list[Token]:
    """The tokens with every macro replaced. Raises RunawayMacro past `limit`."""
    stream, result = Stream(tokens), []
    while stream:
        token = stream.pop()
        macro = macros.get(token.text[1:]) if token.text[0] == "\\" else None
        if macro is None:
            result.append(token)
        elif macro.alias:
            result.append(token._replace(text=macro.body, expanded=True))
        else:
            body = replacement(token, macro, stream, limit)
            limit -= len(body) + 1
            stream.push(body)
    return result


def replacement(call: Token, macro: Macro, stream: Stream, limit: int) -> list[Token]:
    """Takes a call's arguments from the stream, and gives the body with them filled in."""
    stream.reached = call.end
    if macro.starred and not stream.take("*"):
        stream.optional()
    arguments: list[list[Token] | None] = []
    for i in range(macro.arguments):
        if i == 0 and macro.default is not None:
            arguments.append(stream.optional())
        elif i < len(macro.delimiters) and macro.delimiters[i]:
            arguments.append(stream.until(macro.delimiters[i]))
        else:
            arguments.append(stream.argument())
    start, end = call.start, max(call.end, stream.reached)
    body: list[Token] = []
    for part in _parts(macro.body):
        if isinstance(part, str):
            body.append(Token(part, start, end, True))
        elif part < len(arguments):
            given = arguments[part]
            if given is None:
                given = [Token(t.text, start, end, True) for t in tokenize(macro.default or "")]
            body += given
        if len(body) >= limit:
            break
    if len(body) >= limit:
        raise RunawayMacro(f"the macro {call.text} expands without end, or past the limit")
    return body


@lru_cache(maxsize=4096)
def _parts(body: str) -> tuple[str | int, ...]:
    """The body's tokens, with the index of an argument for each #1 to #9."""
    stream = Stream(tokenize(body))
    parts: list[str | int] = []
    while stream:
        text = stream.pop().text
        if text == "#" and stream.peek() == "#":
            parts.append(stream.pop().text)
        elif text == "#" and "1" <= stream.peek() <= "9":
            parts.append(int(stream.pop().text) - 1)
        else:
            parts.append(text)
    return tuple(parts)
