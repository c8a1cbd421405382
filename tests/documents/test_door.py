"""FILE and DOCUMENT#ITEM, whatever the format."""

import os
import subprocess
import sys

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import plain_columns
from corrigenda.documents.model import Document, EquationItem, TableItem
from corrigenda.documents.naming import Names
from corrigenda.documents.reading import read_document
from corrigenda.documents.tables import load_table, table_from_bytes
from corrigenda.folder.load import load_paper
from corrigenda.folder.printed import printed_table

COLUMNS = {"x": ["3", "8"], "u": ["0.0288", "0.0160"], "v": ["-1.50", "1.018"]}
BARE = "x|u|v\n-|-|-\n3|0.0288|-1.50\n8|0.0160|1.018\n"
FORMS = {
    "CSV": "x,u,v\n3,0.0288,-1.50\n8,0.0160,1.018\n",
    "Markdown": "# Results\n\nSome text, 1.\n\n| x | u | v |\n|:--|--:|---|\n"
    "| 3 | 0.0288 | $-1.50$ |\n| 8 | **0.0160** | `1.018` |\n\nMore text.",
    "Markdown without borders": BARE,
    "Markdown in a block of code": f"```\n{BARE}```\n",
    "Markdown after a long log": "step 1 done\n" * 9000 + BARE,
    "Org": "|---+---+---|\n| x | u | v |\n|---+---+---|\n| 3 | 0.0288 | -1.50 |\n"
    "| 8 | 0.0160 | 1.018 |\n|---+---+---|",
    "HTML": "<table><tr><th>x<th>u<th>v<tr><td>3<td>0.0288<td>&minus;1.50"
    "<tr><td>8<td>0.0160<td>1.018</table>",
    "LaTeX": r"""\begin{table}\caption{A \& B}
        \begin{tabular}[t]{@{}l*{2}{S[table-format=1.4]}@{}} \toprule
        $x$ & {u} & \multicolumn{1}{c}{\textbf{v}} \\ \cmidrule(lr){2-3} % 1 & 2 \\
        3 & \num{0.0288} & $-1.50$ \\[2pt]
        8 & 0.016\,0\tnote{a}
          & \phantom{-}1.018 \\ \bottomrule
        \end{tabular}\end{table}""",
    "LaTeX tabularx": r"\begin{tabularx}{\linewidth}{|X|r|r|}\hline x&u&v\\\hline "
    r"3&0.0288&--1.50\\8&0.0160&1.018\end{tabularx}",
    "LaTeX rows alone": "x & u & v \\\\\n3 & 0.0288 & -1.50 \\\\\n8 & 0.0160 & 1.018 \\\\\n",
}
TWO = f"Table 1: First\n\n{BARE}\nTable 2: Second\n\n{BARE.replace('0.0288', '0.5')}"


@pytest.mark.parametrize("suffix", [".csv", ".md", ".tex", ".html"])
@pytest.mark.parametrize("form", FORMS)
def test_the_content_decides_the_format(tmp_path, form, suffix):
    (tmp_path / f"t{suffix}").write_text(FORMS[form])
    assert plain_columns(load_table(f"t{suffix}", tmp_path)) == COLUMNS


@pytest.mark.parametrize("form", FORMS)
def test_a_programs_output(form):
    assert plain_columns(table_from_bytes(FORMS[form].encode(), "output")) == COLUMNS


@pytest.mark.parametrize("form", ["Markdown", "HTML", "LaTeX tabularx"])
@pytest.mark.parametrize(("saved", "given"), [("utf-16", None), ("cp1251", "cp1251")])
def test_encodings(tmp_path, form, saved, given):
    text = FORMS[form].replace("| u", "| Сила").replace(">u", ">Сила").replace("&u", "&Сила")
    (tmp_path / "t").write_bytes(text.replace("\n", "\r\n").encode(saved))
    assert load_table("t", tmp_path, encoding=given).header == ["x", "Сила", "v"]


def test_tiers_of_a_header_and_a_tabular_that_is_cut_off():
    text = rb"\begin{tabular}{ccc}\multirow{2}{*}{n}&\multicolumn{2}{c}{odd}\\&a&b\\1&2&3"
    assert table_from_bytes(text, "t").header == ["n", "odd a", "odd b"]
    text = b"|x|w|\n|-|-|\n|(m)|(mm)|\n|1|2|"
    assert table_from_bytes(text, "t").header == ["x (m)", "w (mm)"]


def test_unbalanced_braces_are_refused():
    with pytest.raises(InputError, match="brace"):
        table_from_bytes(rb"\begin{tabular}{cc}a&b\\1&{2\\\end{tabular}", "t")


def test_a_pipe_is_read_once():
    reading, writing = os.pipe()
    os.write(writing, BARE.encode())
    os.close(writing)
    assert plain_columns(load_table(f"/dev/fd/{reading}")) == COLUMNS
    os.close(reading)


def test_places_are_as_typed_and_a_name_may_have_a_hash(tmp_path):
    (tmp_path / "run #2").mkdir()
    (tmp_path / "run #2/a#b.md").write_text(TWO)
    table = load_table("run #2/a#b.md#table2", tmp_path)
    assert (table.rows[0][1], table.where(0)) == ("0.5", "run #2/a#b.md:12")


@pytest.mark.parametrize(
    ("reference", "message"),
    [
        ("two.md", r"several tables.*\n  two.md#table1  two.md:3  First\n  two.md#table2"),
        ("two.md#tabel2", "no item 'tabel2'. Nearest: 'table2'"),
        ("two.md#eq1", r"an equation \(two.md:15\), not a table"),
        ("one.csv#table2", "one table, with no item 'table2'"),
        ("none.html", "no table was found"),
        ("absent.md#table1", "absent.md: cannot be read"),
        (".", "a folder"),
    ],
)
def test_refusals(tmp_path, reference, message):
    (tmp_path / "two.md").write_text(TWO + "\n$$a = b$$\n")
    (tmp_path / "one.csv").write_text(FORMS["CSV"])
    (tmp_path / "none.html").write_text("<html><p>1, 2\n3, 4")
    with pytest.raises(InputError, match=message):
        load_table(reference, tmp_path)


def names_of(*items):
    return Names(Document(list(items)), "d")


def table(number="", *labels):
    return TableItem(source="d:1", number=number, labels=labels)


def test_names():
    inline = EquationItem(source="d:1", inline=True)
    primed = EquationItem(source="d:1", number="7′")
    names = names_of(table(), table("1"), table("A.1"), table("1"), inline, primed)
    assert list(names.items) == ["table-u1", "table1_1", "tableA.1", "table1_2", "eq7p"]
    assert list(names_of(table(), table()).items) == ["table1", "table2"]
    with pytest.raises(InputError, match=r"several items.*\n.*#table1_1.*\n.*#table1_2"):
        names.find("table1")


def test_a_label_spelled_like_another_number_is_never_guessed_at():
    first, second = table("1", "table2"), table("2", "tab:b")
    names = names_of(first, second)
    with pytest.raises(InputError, match="several items"):
        names.find("table2")
    assert [names.find(name) for name in names.items] == [first, second]
    assert [names.lasting(name) for name in names.items] == ["table1", "tab:b"]


def test_a_document_is_parsed_again_only_when_one_of_its_files_changes(tmp_path):
    (tmp_path / "main.tex").write_text(r"\documentclass{article}\begin{document}\input{part}")
    assert read_document("main.tex", tmp_path).items == []
    part = tmp_path / "part.tex"
    part.write_text(FORMS["LaTeX"])
    first, before = read_document("main.tex", tmp_path), part.stat()
    assert read_document("main.tex", tmp_path) is first
    assert part in first.files
    part.write_text(FORMS["LaTeX"].replace("0.0288", "0.0289"))
    os.utime(part, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert load_table("main.tex#table1", tmp_path).rows[0][1] == "0.0289"


def test_paper_yaml(tmp_path):
    (tmp_path / "two.md").write_text(TWO + "\nText.\n\nTable: Third {#tbl:c}\n\n" + BARE)
    head = "format: 1\nid: p\ntitle: T\ntables:\n  t: "
    (tmp_path / "paper.yaml").write_text(head + "{printed: two.md#table2, file: two.md#table1}")
    assert printed_table(load_paper(tmp_path), "t").where(1) == "two.md:13"
    (tmp_path / "paper.yaml").write_text(head + "{printed: two.md#table-u1, file: 'two.md#tbl:c'}")
    with pytest.raises(InputError, match="compares a table with itself"):
        load_paper(tmp_path)


def test_plain_csv_imports_no_format(tmp_path):
    (tmp_path / "t.csv").write_text(FORMS["CSV"] + "9,<0.01,1\n")
    code = (
        "import sys; from corrigenda.documents.tables import load_table; load_table('t.csv');"
        "print(*sys.modules); import corrigenda.runner.show; print(*sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True)
    for_csv, for_show = (set(line.split()) for line in output.splitlines())
    assert not for_csv & {"corrigenda.documents.formats", "corrigenda.documents.model", "lxml"}
    assert not for_show & {"fcntl", "resource", "pwd", "corrigenda.pipeline"}
