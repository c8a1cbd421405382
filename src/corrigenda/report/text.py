"""Keeping other people's text as text, in each format that we write."""

import re
from collections.abc import Callable

# Control characters, overrides of writing direction, and what XML or UTF-8 cannot hold.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
# An underscore inside a word is no emphasis, and names are easier to read with it unescaped.
_INLINE_MARKUP = re.compile(r"[\\`*\[\]<>|&~$#]|(?<![^\W_])_|_(?![^\W_])")
_BLOCK_MARKUP = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[-+=](?:[-+= ]|$)))")
_SENTENCE_END = re.compile(r"(?<=[.?!])(?<!Eq\.)(?<!Eqs\.)(?<!Fig\.)(?<!\b[A-Z]\.) (?![a-z\d])")


def printable(text: str) -> str:
    """The text with each character that could act on a terminal or a parser spelled out."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text.replace("\r\n", "\n"))


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def first_sentence(text: str) -> str:
    return _SENTENCE_END.split(one_line(text), maxsplit=1)[0]


def markdown(text: str) -> str:
    return markdown_line(markdown_inline(one_line(text)))


def markdown_inline(text: str) -> str:
    return _INLINE_MARKUP.sub(r"\\\g<0>", text)


def markdown_line(escaped: str) -> str:
    """Keeps a line from opening a list or underlining a heading."""
    return _BLOCK_MARKUP.sub(r"\1\\", escaped)


def markdown_code(text: str) -> str:
    text = one_line(text)
    fence = "`" * (_longest_backtick_run(text) + 1)
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def markdown_block(text: str) -> str:
    fence = "`" * max(3, _longest_backtick_run(text) + 1)
    return f"{fence}text\n{printable(text).strip()}\n{fence}"


def markdown_table(
    header: list[str], rows: list[list[str]], write: Callable[[str], str] = markdown
) -> str:
    lines = [[write(cell) for cell in row] for row in (header, *rows)]
    lines.insert(1, ["---"] * len(header))
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _longest_backtick_run(text: str) -> int:
    return max(map(len, re.findall("`+", text)), default=0)
