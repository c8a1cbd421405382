from corrigenda.folder.load import load_paper
from corrigenda.pipeline.equations import check_equations

PAPER = """
format: 1
id: note
title: A note
equations:
  eq1: {printed: "main.tex#eq:area", unchecked: Definition.}
"""
DOCUMENT = r"""\documentclass{article}
\begin{document}
\begin{equation}\label{eq:area} A = \pi r^2 \end{equation}
\end{document}
"""


def test_an_unchecked_equation_may_point_at_a_document(tmp_path):
    folder = tmp_path / "note"
    folder.mkdir()
    (folder / "paper.yaml").write_text(PAPER)
    (folder / "main.tex").write_text(DOCUMENT)
    (finding,) = check_equations(load_paper(folder), ["eq1"])
    check = finding.check
    assert (check.verdict, check.note, check.source) == ("unchecked", "Definition.", "main.tex:3")
    assert r"A = \pi r^2" in check.printed
