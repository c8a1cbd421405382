"""The title and the authors, from the first page and from what the file says of itself."""

import re
from collections.abc import Mapping
from statistics import median

from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.sheet import Sheet, lines_of

_MOST_LINES = 20
_SCRIPT = re.compile(r"[\^_]\{[^}]*\}|[*∗†‡§¶⋆\d]+")
_SEPARATOR = re.compile(r"[,;，、·•&]|\b(?:and|AND)\b")
_NAME = re.compile(
    r"(?:[^\W\d_a-z][\w.'’-]*\s+(?:(?:van|von|de[rnl]?|d[aiu]|l[ae])\s+)*){1,3}[^\W\d_a-z][\w'’-]+"
    r"|[\u4e00-\u9fff] ?[\u4e00-\u9fff]{1,2}"
)
_NO_NAME = re.compile(
    r"univers|institut|depart|school|college|facult|laborator|cent(er|re)\b|abstract|research"
    r"|science|group|engineering|thesis|introduction|\binc\b|摘 ?要|大学|学院|目 ?录",
    re.I,
)


def title_and_authors(sheet: Sheet, stated: Mapping[str, str]) -> tuple[str, tuple[str, ...]]:
    """What the file states is often a file name or an account, so the page must show it too."""
    lines = lines_of(sheet.phrases)[:_MOST_LINES]
    texts = [", ".join(phrase.text for phrase in line) for line in lines]
    shown = _letters("".join(texts))
    title, end = _largest(sheet, lines)
    if not title:
        title, end = _above_names(texts)
    claimed = " ".join(stated.get("Title", "").split())
    if len(claimed) > 15 and _letters(claimed) in shown and _letters(title) in _letters(claimed):
        title = claimed
    names = _names(stated.get("Author", ""))
    if not all(_letters(name) in shown for name in names):
        names = []
    printed: list[str] = []
    for text in texts[end : end + 6] if title else ():
        found = _names(text)
        if not found and (printed or _NO_NAME.search(text)) and _SCRIPT.sub("", text).strip(", "):
            break
        printed += found
    return title, tuple(printed if len(printed) > len(names) else names)


def _largest(sheet: Sheet, lines: list[list[Phrase]]) -> tuple[str, int]:
    """The largest text in the upper part of the page, and the number of the line after it."""
    texts = [" ".join(phrase.text for phrase in line) for line in lines]
    sizes = [median(w.size for p in line for w in p.words) for line in lines]
    limit = sheet.box.top + 0.6 * sheet.box.height
    runs: list[list[int]] = []
    for k, size in enumerate(sizes):
        close = k and lines[k][0].baseline - lines[k - 1][0].baseline < 2.1 * size
        if close and abs(size - sizes[k - 1]) < 0.3:
            runs[-1].append(k)
        elif lines[k][0].box.top <= limit:
            runs.append([k])
        else:
            break
    for run in sorted(runs, key=lambda run: -round(sizes[run[0]])):
        title = re.sub(r"(\^\{[^}]*\}|[*∗†⋆])$", "", " ".join(texts[k] for k in run)).strip()
        # Shorter text is a journal's name, or a heading.
        if len(_letters(title).encode()) >= 14 and sizes[run[0]] > 1.12 * sheet.size:
            return ("", 0) if UNKNOWN in title or len(run) > 5 else (title, run[-1] + 1)
    return "", 0


def _above_names(texts: list[str]) -> tuple[str, int]:
    """Some journals set the title no larger than the text. Its line is the one over the authors."""
    end = next((k for k, text in enumerate(texts[:8]) if k and len(_names(text)) > 1), 0)
    whole = end and texts[end - 1][0].isupper() and len(texts[end - 1].split()) > 3
    return (texts[end - 1], end) if whole else ("", 0)


def _names(text: str) -> list[str]:
    """All of them, or none if any part is no name."""
    parts = [part.strip() for part in _SEPARATOR.split(_SCRIPT.sub(",", text))]
    names = [part for part in parts if part]
    return names if all(map(_NAME.fullmatch, names)) and not _NO_NAME.search(text) else []


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, text)).casefold()
