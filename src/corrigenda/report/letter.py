"""Errata as a letter in LaTeX, for XeLaTeX or pdfLaTeX."""

import re
from importlib.resources import files
from textwrap import TextWrapper

from corrigenda.report.errata import blocks
from corrigenda.report.errata.contents import corrigendum
from corrigenda.report.model import PaperResult
from corrigenda.report.typeset.formula import latex
from corrigenda.report.typeset.latex_text import latex_prose, latex_text

_HEADINGS = {1: r"\lettertitle", 2: r"\heading", 3: r"\entry"}
# The share of the line for each column of a table, by the number of columns.
_COLUMNS = {3: "L{.54}R{.19}R{.19}", 4: "L{.27}R{.14}R{.14}L{.34}"}
# In characters of markup. Beyond it a piece would be scaled past reading, or past TeX's range.
_WIDEST_PIECE = 1_000
# TeX reads a line into a buffer of fixed size, and people read the source too.
_WRAPPER = TextWrapper(100, break_long_words=False, break_on_hyphens=False)


def errata_letter(result: PaperResult) -> str:
    preamble = files("corrigenda.report").joinpath("templates/letter.tex").read_text("utf-8")
    lines = "\n\n".join(map(_block, corrigendum(result))).split("\n")
    body = "\n".join(map(_WRAPPER.fill, lines))
    return f"{preamble}\n\\begin{{document}}\n\n{body}\n\n\\end{{document}}\n"


def _block(block: blocks.Block) -> str:
    match block:
        case blocks.Heading(level, text):
            return f"{_HEADINGS[level]}{{{latex_prose(text.strip())}}}"
        case blocks.Citation(lines):
            return "\n".join([*(rf"\cited{{{latex_prose(line)}}}" for line in lines), r"\divider"])
        case blocks.Paragraph(parts, small):
            text = "".join(map(_inline, parts)).strip()
            return rf"\aside{{{text}}}" if small else text
        case blocks.Display(label, formula):
            return _display(label, formula)
        case blocks.Comparison(header, rows):
            head, *body = (" & ".join(map(latex_prose, row)) + r" \\" for row in (header, *rows))
            opening = rf"\begin{{longtable}}{{{_COLUMNS[len(header)]}}}"
            lines = (opening, r"\toprule", head, r"\midrule\endhead", r"\bottomrule\endfoot", *body)
            return "\n".join([*lines, r"\end{longtable}"])
        case blocks.Bullets(items):
            listed = (rf"\item {_block(item)}" for item in items)
            return "\n".join([r"\begin{itemize}", *listed, r"\end{itemize}"])
        case blocks.Signature(fields):
            blanks = "".join(f"\n  \\field{{{field}}}{{\\sender{field}}}" for field in fields)
            return f"\\signed{{{blanks}}}"


def _inline(part: blocks.Inline) -> str:
    match part:
        case blocks.Strong(text):
            return rf"{{\bfseries\boldmath {latex_prose(text)}}}"
        case blocks.Code(text):
            return _code(text)
        case blocks.Formula(text):
            pieces = _pieces(part)
            return "${}$".format(r" \allowbreak ".join(pieces)) if pieces else _code(text)
    return latex_prose(part)


def _display(label: str, formula: blocks.Formula) -> str:
    if pieces := _pieces(formula):
        content = "$\\displaystyle" + "".join(map(_piece, pieces)) + "$"
    else:
        content = _code(formula.text)
    return rf"\formula{{{label}}}{{{content}}}"


def _piece(markup: str) -> str:
    factor = markup.removeprefix(r"\,")
    return f"\n  \\{'piece' if factor == markup else 'factor'}{{{factor}}}"


def _pieces(formula: blocks.Formula) -> list[str]:
    """Empty if it is to be shown as text."""
    pieces = latex(formula.text, formula.other, formula.corrected)
    if any(len(piece) > _WIDEST_PIECE for piece in pieces):
        return []
    # The typesetter leaves letters that maths fonts lack inside \text.
    return [re.sub(r"[^ -~]+", lambda run: latex_text(run[0]), piece) for piece in pieces]


def _code(text: str) -> str:
    straight = re.sub(r"(?<!\\)'", r"\\mbox{\\textquotesingle}", latex_text(text))
    return rf"\texttt{{{straight}}}"
