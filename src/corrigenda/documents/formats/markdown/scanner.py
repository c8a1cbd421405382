"""The lines of a Markdown file as a flow of paragraphs, tables, formulas and pictures."""

import re
from collections.abc import Iterator
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.documents.formats.markdown import fences
from corrigenda.documents.formats.markdown.inline import CODE, inline_text
from corrigenda.documents.formats.markdown.layouts import (
    Drawn,
    comma_table,
    listed_table,
    table_at,
)
from corrigenda.documents.formats.markdown.raw_latex import latex_items, only_defines
from corrigenda.documents.markup.captions import Block, Paragraph, captioned
from corrigenda.documents.markup.cells import Budget, Cell, Line, table_item
from corrigenda.documents.markup.formulas import EQUATES, MATHS, equation
from corrigenda.documents.markup.page import Page
from corrigenda.documents.markup.trees import parse_html, whole_number
from corrigenda.documents.model import NEARBY, EquationItem, FigureItem, Item, TableItem

MAX_NESTING = 30
_HTML = re.compile(r"\s*(?:<(?:div|center|p)\b[^<>]*>\s*){0,5}<(table|figure)\b", re.IGNORECASE)
_LATEX = re.compile(r"\s*\\begin\{((?:long|sideways)?table\*?|tabular[*xy]?|figure\*?)\}")
_CAPTION = re.compile(r"\s*(?:[Tt]able)?:(?!:)\s*(\S.*)", re.DOTALL)
_IMAGE = re.compile(r"\s*!\[(.*)\]\(<?([^\s()<>]*)[^()]*\)(\{[^{}]*\})?\s*", re.DOTALL)
_LABEL = re.compile(
    r"(?:\[\])?\{[^{}#]{0,99}#([\w:.-]+)[^{}]*\}|\\label\{([^{}]*)\}|\(\\#((?:eq|tab|fig):[\w-]+)\)"
)
_EQUATION_LABEL = re.compile(r" *(?:\{[^{}#]{0,99}#([\w:.-]+)[^{}]*\}|\(([\w:.-]+)\) *$)", re.M)


class Scanner:
    def __init__(self, lines: list[str], name: str) -> None:
        self._lines, self._name, self._budget = lines, name, Budget()
        # Tables drawn within blocks of code.
        self.quoted: list[Block] = []

    def blocks(self, span: range, depth: int = 0) -> list[Block]:
        if depth > MAX_NESTING:
            place = self._place(span.start)
            raise InputError(f"{place}: blocks are nested deeper than the limit of {MAX_NESTING}.")
        found: list[Block] = []
        i = start = span.start
        while i < span.stop:
            special = self._special(i, span.stop, depth) if self._lines[i].strip() else ([], i + 1)
            if special is None:
                i += 1
                continue
            found += self._paragraph(start, i)
            found += special[0]
            i = start = special[1]
        found += self._paragraph(start, span.stop)
        return _with_table_captions(found)

    def _place(self, i: int) -> str:
        return f"{self._name}:{i + 1}"

    def _special(self, i: int, stop: int, depth: int) -> tuple[list[Block], int] | None:
        """What begins at this line and is no running text, with the line after it."""
        line = self._lines[i]
        if fence := fences.fence_at(self._lines, i, stop):
            return self._fenced(fence, self._place(i), depth + 1), fence.end
        if opening := _HTML.match(line):
            end = self._closing(i, stop, f"<{opening[1].lower()}", f"</{opening[1].lower()}")
            root = parse_html("\n".join(self._lines[i:end]), self._name)
            return Page(root, self._name, self._budget, i + 1).blocks, end
        if opening := _LATEX.match(line):
            end = self._closing(i, stop, rf"\begin{{{opening[1]}}}", rf"\end{{{opening[1]}}}")
            return list(latex_items("\n".join(self._lines[i:end]), self._name, i)), end
        if line.lstrip().startswith("$$") and line.count("$$") == 1:
            # A display may have blank lines, or bars that look like a table's.
            ends = (j for j in range(i + 1, min(stop, i + 200)) if "$$" in self._lines[j])
            if (last := next(ends, None)) is not None and not _is_open(self._lines, i):
                return list(self._paragraph(i, last + 1)), last + 1
        if drawn := table_at(self._lines, i):
            formulas = list(self._in_cells(drawn))
            return [self._table(drawn, i), *formulas], drawn.end
        return None

    def _closing(self, start: int, stop: int, opening: str, closing: str) -> int:
        depth = 0
        for i in range(start, stop):
            depth += self._lines[i].lower().count(opening) - self._lines[i].lower().count(closing)
            if depth <= 0:
                return i + 1
        return stop

    def _table(self, drawn: Drawn, i: int) -> TableItem:
        if drawn.unreadable:
            return TableItem(source=self._place(i), unreadable=drawn.unreadable)
        lines = []
        for n, (at, cells) in enumerate(drawn.rows):
            place = self._place(at)
            # In place, so that a long table is not held twice.
            cells[:] = [Cell(inline_text(text, place), down, over) for text, down, over in cells]
            # GitHub demands a header, so a table without one has it empty.
            if n or any(cell.text for cell in cells):
                lines.append(Line(place, cells, n < drawn.header_rows))
        return table_item(lines, self._place(i), self._budget)

    def _in_cells(self, drawn: Drawn) -> Iterator[EquationItem]:
        """Each has its column's heading and its row as the text around it."""
        for at, cells in drawn.rows:
            for k, (text, _, _) in enumerate(cells):
                for found in MATHS.finditer(CODE.sub("", text)) if EQUATES.search(text) else ():
                    if found.lastgroup and EQUATES.search(found[0]):
                        item = equation(found[0], self._place(at), inline=True)
                        around = [*drawn.rows[0][1][k : k + 1], *cells[:k]]
                        left = " | ".join([*(x[0] for x in around), found.string[: found.start()]])
                        right = [found.string[found.end() :], *(x[0] for x in cells[k + 1 :])]
                        before, after = "\n\n" + left[2 - NEARBY :], " | ".join(right)[:NEARBY]
                        yield replace(item, number="", labels=(), before=before, after=after)

    def _paragraph(self, start: int, stop: int) -> Iterator[Block]:
        if start >= stop:
            return
        text, place = "\n".join(self._lines[start:stop]), self._place(start)
        yield from self._formulas(text, start)
        opening = text[:2000]
        labels = tuple("".join(found) for found in _LABEL.findall(opening))
        if image := _IMAGE.fullmatch(opening):
            figure = FigureItem(source=place, graphics=(image[2],))
            words = inline_text(" ".join(_LABEL.sub("", image[1]).split()), place)
            # Without a label or a number, its text may only describe it for those who cannot see.
            described = captioned(figure, words, labels)
            yield described if labels or described.number or " " in words else figure
        elif not text.lstrip().startswith(("$$", r"\begin", r"\[")):
            words = inline_text(" ".join(_LABEL.sub("", opening).split()).lstrip("#> "), place)
            if words := re.sub(r"^\(([\w:.-]+)\)=$", "", words):
                yield Paragraph(words, place, labels)

    def _formulas(self, text: str, start: int) -> Iterator[Item]:
        text = re.sub(r"\$`([^`]*)`\$|\{math\}`([^`]*)`", r"$\1\2$", text)
        text = CODE.sub("", text) if "`" in text else text
        seen = 0
        every = list(MATHS.finditer(text))
        ends = [0, *(place for found in every for place in found.span()), len(text)]
        for k, found in enumerate(every):
            start, seen = start + text.count("\n", seen, found.start()), found.start()
            # pandoc escapes plain square brackets in the same way as LaTeX opens a display.
            is_brackets = found[0].startswith(r"\[") and not re.search(r"[=^\\]", found[0][2:-2])
            if not found.lastgroup or is_brackets or only_defines(found[0]):
                continue
            latex = re.sub(r"\(\\#(eq:[\w-]+)\)", r"\\label{\1}", found[0])
            if found["name"]:
                yield from latex_items(latex, self._name, start)
                continue
            after = _EQUATION_LABEL.match(text, found.end()) if found["display"] else None
            label = (after[1] or after[2]) if after else ""
            number = label if re.fullmatch(r"[0-9][0-9.]*[a-z]?", label) else ""
            item = equation(
                latex,
                self._place(start),
                inline=bool(found["inline"]),
                number=number,
                labels=() if number else (label,),
            )
            left, right = (text[ends[j] : ends[j + 1]] for j in (2 * k, 2 * k + 2))
            opening = "\n\n" * (not k and bool(left.strip()))
            yield replace(item, before=(opening + left)[-NEARBY:], after=right[:NEARBY])

    def _fenced(self, fence: fences.Fence, place: str, depth: int) -> list[Block]:
        kind, options, body = fence.kind, fence.options, fence.body
        labels = (fence.label,)
        if kind == "math":
            return [equation("\n".join(self._lines[i] for i in body), place, labels=labels)]
        if made := fences.made_by_code(fence, self._lines, place):
            return [replace(made, caption=inline_text(made.caption, place))]
        heads = whole_number(options.get("header-rows"), 0)
        if kind == "list-table":
            inside: list[Block] = [self._table(listed_table(self._lines, body, heads), fence.start)]
        elif kind == "csv-table":
            drawn = comma_table(self._lines, body, options.get("header", ""), heads)
            inside = [self._table(drawn, fence.start)]
        elif fence.is_code:
            if kind in ("", "text", "markdown", "md"):
                self.quoted += self._drawn_tables(body)
            return []
        else:
            inside = self.blocks(body, depth)
        texts = [block.text for block in inside if isinstance(block, Paragraph)]
        tables = [block for block in inside if isinstance(block, TableItem)]
        formulas = [block for block in inside if isinstance(block, EquationItem)]
        if kind.endswith("table") or fence.label.startswith("tbl"):
            caption = inline_text(fence.argument, place) or "".join(texts[-1:])
            tables = tables or [
                TableItem(source=place, unreadable="it is a picture, or made by code")
            ]
            whole = [captioned(t, f"{caption} {t.caption}".strip(), labels) for t in tables]
            numbered = [replace(t, number=t.number or fences.SAME) for t in whole[1:]]
            return [whole[0], *numbered, *formulas]
        if kind == "figure" or fence.label.startswith("fig"):
            files = [f for block in inside if isinstance(block, FigureItem) for f in block.graphics]
            figure = FigureItem(
                source=place, graphics=tuple(filter(None, [fence.argument, *files]))
            )
            caption = "".join(texts[:1] if kind == "figure" else texts[-1:])
            return [captioned(figure, caption, labels), *formulas]
        return inside

    def _drawn_tables(self, span: range) -> Iterator[TableItem]:
        i = span.start
        while i < span.stop:
            drawn = table_at(self._lines, i) if "|" in self._lines[i] else None
            if drawn:
                yield self._table(drawn, i)
            i = drawn.end if drawn else i + 1


def _is_open(lines: list[str], i: int) -> bool:
    """Whether the $$ at this line closes a display that began within its paragraph."""
    count = 0
    for j in range(i - 1, max(i - 200, -1), -1):
        if not lines[j].strip():
            break
        count += lines[j].count("$$")
    return count % 2 == 1


def _with_table_captions(blocks: list[Block]) -> list[Block]:
    """pandoc's caption is a paragraph that begins with a colon, after its table or before it."""
    seen = [i for i, b in enumerate(blocks) if not (isinstance(b, EquationItem) and b.inline)]
    used = set()
    for n, i in enumerate(seen):
        block = blocks[i]
        if not isinstance(block, Paragraph) or not (found := _CAPTION.match(block.text)):
            continue
        for j in seen[max(n - 1, 0) : n + 2]:
            table = blocks[j]
            if isinstance(table, TableItem) and not table.caption:
                table = captioned(table, found[1], block.labels)
                blocks[j] = replace(table, number=table.number or fences.CAPTIONED)
                used.add(i)
                break
    return [block for i, block in enumerate(blocks) if i not in used]
