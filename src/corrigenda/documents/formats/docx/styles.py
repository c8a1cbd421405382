"""What styles say of a run, and the number that Word puts before a paragraph."""

import re
from collections import defaultdict

from corrigenda.documents.formats.docx.package import Package, value
from corrigenda.documents.markup.trees import Element, attribute, child, tag, whole_number

_MOST_ANCESTORS = 20
_ROMAN = (("C", 100), ("XC", 90), ("L", 50), ("XL", 40), ("X", 10), ("IX", 9), ("V", 5), ("IV", 4))


class Styles:
    def __init__(self, package: Package) -> None:
        self._styles = _by(package.styles, "style", "styleId")
        self._lists = _by(package.numbering, "num", "numId")
        self._kinds = _by(package.numbering, "abstractNum", "abstractNumId")
        self._counts: dict[str, dict[int, int]] = defaultdict(dict)
        self._begun: set[str] = set()
        self._inherited: dict[tuple[str, str], dict[str, Element]] = {}

    def name(self, paragraph: Element) -> str:
        """Word's own styles have their English names here, whatever the language."""
        style = value(paragraph, "pPr", "pStyle")
        return (value(self._styles.get(style), "name") or style).lower()

    def of_run(self, run: Element, paragraph_style: str) -> dict[str, Element]:
        """Each property by name: the run's own, else its style's, else its paragraph's."""
        own = {tag(p): p for part in run if tag(part) == "rPr" for p in part}
        character_style = self._properties(value(own.get("rStyle")), "rPr")
        return self._properties(paragraph_style, "rPr") | character_style | own

    def list_number(self, paragraph: Element) -> str:
        """Counts the paragraph, so it is asked once for each."""
        listed = child(paragraph, "pPr", "numPr")
        if listed is None:
            listed = self._properties(value(paragraph, "pPr", "pStyle"), "pPr").get("numPr")
        identity = value(listed, "numId")
        if identity not in self._lists:
            return ""
        kind, depth = value(self._lists[identity], "abstractNumId"), value(listed, "ilvl") or "0"
        levels = _by(self._kinds.get(kind), "lvl", "ilvl")
        counts, own = self._counts[kind], whole_number(depth)
        for level, change in _by(self._lists[identity], "lvlOverride", "ilvl").items():
            if (replaced := child(change, "lvl")) is not None:
                levels[level] = replaced
            if (start := value(change, "startOverride")) and identity not in self._begun:
                counts[whole_number(level)] = whole_number(start) - 1
        self._begun.add(identity)

        def first(level: int) -> int:
            return whole_number(value(levels.get(str(level)), "start"))

        def written(mark: re.Match[str]) -> str:
            level = int(mark[1]) - 1
            return numeral(counts.get(level, first(level)), value(levels.get(str(level)), "numFmt"))

        counts[own] = counts.get(own, first(own) - 1) + 1
        for deeper in [level for level in counts if level > own]:
            del counts[deeper]
        if value(levels.get(depth), "numFmt") == "bullet":
            return ""
        return re.sub(r"%([1-9])", written, value(levels.get(depth), "lvlText")[:100])

    def _properties(self, style: str, group: str) -> dict[str, Element]:
        if (style, group) not in self._inherited:
            found: dict[str, Element] = {}
            ancestor = style
            for _ in range(_MOST_ANCESTORS):
                own = child(self._styles.get(ancestor), group)
                found = {tag(p): p for p in (() if own is None else own)} | found
                ancestor = value(self._styles.get(ancestor), "basedOn")
            self._inherited[style, group] = found
        return self._inherited[style, group]


def numeral(number: int, form: str) -> str:
    if "Roman" in form and 0 < number < 400:
        text = ""
        for letters, worth in (*_ROMAN, ("I", 1)):
            count, number = divmod(number, worth)
            text += letters * count
    elif "Letter" in form and 0 < number <= 26:
        text = chr(ord("A") + number - 1)
    else:
        return "" if form == "none" else str(number)
    return text.lower() if form.startswith("lower") else text


def _by(parent: Element | None, name: str, key: str) -> dict[str, Element]:
    return {attribute(e, key): e for e in (() if parent is None else parent) if tag(e) == name}
