"""Formulas in cells, captions and the words of a display, and documents that a class begins."""

from corrigenda.documents.formats import latex
from corrigenda.documents.formats.markdown.manuscript import read_manuscript
from corrigenda.documents.model import EquationItem

PAPER = r"""\documentclass{article}\newcommand\half{\frac12}
\begin{document}
\begin{equation} a = b \quad\text{since $1 + 1 = 2$} \end{equation}
\begin{table}
\begin{tabular}{ll} Rule & Value \\ $\half+\half=1$ & $0.5$ \\ $x = & 3 \end{tabular}
\caption{Mistakes, for $n = 4$.}\label{tab:rules}
\end{table}
\begin{equation} c = d \end{equation}
\end{document}"""


def inline(document):
    return [x for x in document.items if isinstance(x, EquationItem) and x.inline]


def test_they_are_inline_items_and_take_no_number():
    document = latex.read_text(PAPER, "p.tex")
    found = inline(document)
    assert [(x.latex, x.source, x.number, x.labels) for x in found] == [
        ("1 + 1 = 2", "p.tex:3", "", ()),
        (r"\frac12+\frac12=1", "p.tex:5", "", ()),
        ("n = 4", "p.tex:6", "", ()),
    ]
    others = [(x.kind, x.number) for x in document.items if x not in found]
    assert others == [("equation", "1"), ("table", "1"), ("equation", "2")]


def test_a_cell_has_the_heading_and_the_caption_as_its_words():
    cell = inline(latex.read_text(PAPER, "p.tex"))[1]
    assert "Rule" in cell.before and "Mistakes" in cell.after


def test_in_a_markdown_table():
    text = "| Sum | Cost |\n|---|---|\n| $$2+2=4 \\tag{7}$$ | $3$ |\n| `$a=b$` | 4 |\n\n: Sums\n"
    document = read_manuscript(text, "p.md")
    (cell,) = inline(document)
    assert (cell.latex, cell.source, cell.number) == ("2+2=4", "p.md:3", "")
    assert "Sum" in cell.before and document.items[0].caption == "Sums"


def test_a_class_may_begin_and_end_the_document(tmp_path):
    (tmp_path / "sheet.cls").write_text(r"\def\start{\@title\begin{document}}")
    (tmp_path / "p.tex").write_text(r"\documentclass{sheet}\start \[a = b\] \stop")
    assert [x.latex for x in latex.read(tmp_path / "p.tex", "p.tex").items] == ["a = b"]


def test_a_nul_in_a_class_is_only_a_warning(tmp_path):
    (tmp_path / "own.cls").write_bytes(b"% a stray \0 byte\n\\newcommand\\two{2}\n")
    (tmp_path / "p.tex").write_text(r"\documentclass{own}\begin{document}$a=\two$\end{document}")
    document = latex.read(tmp_path / "p.tex", "p.tex")
    assert document.items[0].macros["two"].body == "2"
    assert "own.cls: its NUL characters" in document.warnings[0]
