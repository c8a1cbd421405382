"""Errata in Markdown: a sheet that a reader could send to the authors, and a page of them all."""

import re
from collections.abc import Iterable, Sequence

from corrigenda.report.errata import blocks
from corrigenda.report.errata.contents import chapter, corrigendum
from corrigenda.report.model import PaperResult
from corrigenda.report.text import (
    markdown_code,
    markdown_inline,
    markdown_line,
    markdown_table,
    printable,
)
from corrigenda.report.typeset.formula import latex
from corrigenda.report.typeset.prose import spans

_PREFACE = (
    "The places where our recomputation differs from each paper, most important first. "
    "Differences in the last digit are left out. This page is generated from the findings; "
    "a run writes the evidence for each to the report and to `report/errata/`."
)
_RAISED = str.maketrans("0123456789+−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")


def errata_sheet(result: PaperResult) -> str:
    return _written(corrigendum(result))


def errata_page(results: Sequence[PaperResult]) -> str:
    """Without the evidence, whose last digits differ from one machine to the next."""
    chapters = _written(block for result in results for block in chapter(result))
    return f"# Errata\n\n{_PREFACE}\n\n{chapters}"


def markdown_prose(text: str) -> str:
    """As one line, with the scripts of σ_xx and 10^{-4} in place."""
    return markdown_line(_inline(text).strip())


def _written(document: Iterable[blocks.Block]) -> str:
    return "\n\n".join(map(_block, document)) + "\n"


def _block(block: blocks.Block) -> str:
    match block:
        case blocks.Heading(level, text):
            return f"{'#' * level} {_inline(text).strip()}"
        case blocks.Citation(lines):
            return " · ".join(map(markdown_prose, lines))
        case blocks.Paragraph(parts):
            return markdown_line("".join(map(_inline, parts)).strip())
        case blocks.Display(label, formula):
            displayed = _formula(formula, r"\displaystyle ")
            return f"*{label}* {displayed}" if label else displayed
        case blocks.Comparison(header, rows):
            return markdown_table(header, rows, markdown_prose)
        case blocks.Bullets(items):
            return "\n".join(f"- {_block(item)}" for item in items)
        case blocks.Signature(fields):
            return "\n\n".join(["---", *(f"{field}:" for field in fields)])


def _inline(part: blocks.Inline) -> str:
    match part:
        case blocks.Strong(text):
            return f"**{_inline(text).strip()}**"
        case blocks.Code(text):
            return markdown_code(text)
        case blocks.Formula():
            return _formula(part)
    written = ""
    for run, script in spans(re.sub(r"\s+", " ", printable(part))):
        text = markdown_inline(run.replace("\u00a0", " "))
        written += {"sub": f"<sub>{text}</sub>", "sup": text.translate(_RAISED)}.get(script, text)
    return written


def _formula(formula: blocks.Formula, style: str = "") -> str:
    pieces = latex(formula.text, formula.other, formula.corrected)
    if not pieces:
        return markdown_code(formula.text)
    # GitHub reads the Markdown first: it would drop the backslash of \, and take }_ for emphasis.
    markup = " ".join(piece.removeprefix(r"\,") for piece in pieces)
    markup = markup.replace("\\\\", r"\cr").replace(r"\,", "\\ ")
    # An underlined minus would pass for an equals sign.
    markup = re.sub(r"\\changed(?=\{\W*\})", r"\\boxed", markup).replace(r"\changed", r"\underline")
    markup = re.sub(r"(?<=\W)_", "_ ", markup)
    return f"${style}{' '.join(markup.split())}$"
