"""The title and the authors' names."""

import re

from corrigenda.audit.latex.glyphs import commands
from corrigenda.audit.latex.text import printed
from corrigenda.audit.latex.tokens import Stream, Token, split

_NOTES = commands("""
    thanks footnote inst orcid orcidID orcidlink affil affiliation email corref fnref tnoteref
    altaffilmark IEEEauthorblockA IEEEauthorrefmark IEEEmembership textsuperscript thanksref
    authornote footnotemark
""")
_WRAPPERS = commands("IEEEauthorblockN fnm sur name")
_MARKS = re.compile(r"\^\{[^{}]*\}|\^[0-9,]+|\\[A-Za-z]+(?:\{[^{}]*\})*|[*†‡]")


def plain(tokens: list[Token]) -> str:
    return " ".join(_MARKS.sub("", printed(_without_notes(tokens))).split())


def names(tokens: list[Token]) -> list[str]:
    """What follows a line's end is taken for an address."""
    joined = [
        token._replace(text="\\and") if token.text in ("\\And", "\\AND", "\\newauthor") else token
        for token in _without_notes(tokens)
    ]
    lines = (plain(split(part, "\\\\")[0]) for part in split(joined, "\\and"))
    found = (name.strip() for line in lines for name in re.split(r"[,;&]|\band ", line))
    return [name for name in found if any(map(str.isalpha, name))]


def _without_notes(tokens: list[Token]) -> list[Token]:
    stream, kept = Stream(tokens), []
    while stream:
        token = stream.pop()
        if token.text in _NOTES:
            stream.skip("o" if token.text == "\\footnotemark" else "om")
        elif token.text not in _WRAPPERS:
            kept.append(token)
    return kept
