"""A line of Markdown as the text that it prints."""

import html
import re

from corrigenda.audit.limits import MAX_CELL_LENGTH
from corrigenda.documents.markup.cells import PICTURE, one_line
from corrigenda.documents.markup.formulas import MATHS, as_text, equation
from corrigenda.documents.markup.seen import Reader
from corrigenda.documents.markup.trees import parse_html

_has_markup = re.compile(r"[\\`*_~^$<&\[]").search
_is_one_word = re.compile(r"[-+.,A-Za-z0-9]*").fullmatch
CODE = re.compile(r"(?<!`)(`{1,3})(?!`)(.{1,2000}?)(?<!`)\1(?!`)")
_TARGET = r"(?:\((?:[^()]|\([^()]*\))*\)|\[(?!\^)[^\[\]]*\])"
_IMAGE = re.compile(rf"!\[[^\[\]]*\]{_TARGET}(?:\{{[^{{}}]*\}})?")
_LINK = re.compile(rf"\[(?!\^)((?:[^\[\]]|\[[^\[\]]*\])*)\](?:{_TARGET}|\{{[^{{}}]*\}})")
_EMPHASIS = re.compile(
    r"(?<!\*)(\*{1,3})(?=[^\s*])([^*]*[^\s*])\1|(?<!\w)(_{1,3})(?=[^\s_])([^_]*[^\s_])\3(?!\w)"
)
_SCRIPT = re.compile(r"(?<![\[~])([\^~])([^\s^~{}\[\]]+)\1")
_TAGS = "a|b|i|u|s|p|br|em|sup|sub|del|ins|div|img|span|font|code|mark|small|strong|strike|center"
_NO_TAG = re.compile(rf"<(?!/?(?:{_TAGS}|math|m[a-z]{{1,9}})(?:\s[^<>]*|/)?>|!--)", re.IGNORECASE)


def inline_text(markdown: str, source: str) -> str:
    text = markdown.strip()
    if _is_one_word(text):
        return text
    if len(text) > MAX_CELL_LENGTH or not _has_markup(text):
        return one_line(text)
    text = re.sub(r"\$`([^`]*)`\$|\{math\}`([^`]*)`", r"$\1\2$", text)
    text = re.sub(r"\{(su[pb])\}`([^`]*)`", r"<\1>\2</\1>", text)
    text = CODE.sub(lambda code: _literal(code[2].replace(r"\|", "|")), text)
    text = MATHS.sub(_maths, text)
    text = re.sub(r"\\([!-/:-@\[-`{-~ ])", lambda escape: _literal(escape[1]), text)
    text = _LINK.sub(_link, _IMAGE.sub(_literal(PICTURE), text))
    text = re.sub(r"~~[^~]+~~", "", text)
    for _ in range(2):
        text = _EMPHASIS.sub(_unemphasised, text)
    text = _SCRIPT.sub(
        lambda s: "<{0}>{1}</{0}>".format("sup" if s[1] == "^" else "sub", s[2]), text
    )
    text = _NO_TAG.sub("&lt;", text)
    if "<" not in text:
        return one_line(html.unescape(text))
    root = parse_html(f"<div>{text.replace(chr(10), '<br>')}</div>", source)
    return Reader(root).text(root)


def _literal(text: str) -> str:
    """As entities, which no later step takes for markup."""
    return re.sub(r"[\\`*_~^$<&\[\]]", lambda sign: f"&#{ord(sign[0])};", text)


def _maths(found: re.Match[str]) -> str:
    # pandoc escapes plain square brackets in the same way as LaTeX opens a display.
    if not found.lastgroup or found[0].startswith(r"\["):
        return found[0]
    return _literal(as_text(equation(found[0], "")))


def _link(found: re.Match[str]) -> str:
    """A citation straight after a number must not become more of its digits."""
    follows_digit = found.string[: found.start()][-1:].isdigit()
    return f"<sup>{found[1]}</sup>" if follows_digit else found[1]


def _unemphasised(found: re.Match[str]) -> str:
    """The stars of 2*3*4 are no emphasis to whoever wrote them."""
    before, after = found.string[: found.start()][-1:], found.string[found.end() :][:1]
    return found[0] if before.isdigit() and after.isdigit() else found[2] or found[4]
