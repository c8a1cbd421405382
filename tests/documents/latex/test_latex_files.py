"""Folders, archives and included files, and the wall round them."""

import gzip
import io
import tarfile
import zipfile

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.documents.formats import latex
from corrigenda.documents.formats.latex import bundles

FILES = {
    "report.tex": r"""\documentclass{own}\usepackage{mine}\graphicspath{{figs/}}\begin{document}
        \subimport{parts/}{One}\begin{figure}\includegraphics{plot}\caption{P}\end{figure}
        \end{document}""",
    "own.cls": r"\LoadClass{article}\def\thetable{\@Roman\c@table}\def\caption{\@dblarg}",
    "mine.sty": r"\newcommand\peak{1.25}",
    "parts/one.tex": r"\begin{table}\caption{C}\begin{tabular}{ll}\input rows \end{tabular}\end{table}",  # noqa: E501
    "parts/rows.tex": "% made by a script\nu & \\peak \\\\\n",
    "figs/plot.pdf": "",
    "figs/sketch.tex": r"\documentclass{standalone}\begin{document}\end{document}",
}


def folder(path, files):
    for name, text in files.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def zipped(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return path


def tarred(path, files):
    with tarfile.open(path, "w:gz") as archive:
        for name, text in files.items():
            member = tarfile.TarInfo(f"./{name}")
            member.size = len(text)
            archive.addfile(member, io.BytesIO(text.encode()))
    return path


@pytest.mark.parametrize("pack", [folder, zipped, tarred])
def test_a_whole_project(tmp_path, pack):
    path = pack(tmp_path / "p", FILES)
    assert latex.recognises(path, b"" if path.is_dir() else path.read_bytes())
    read = latex.read(path, "p")
    table, figure = read.items
    assert (table.number, table.source) == ("I", "p/parts/one.tex:1")
    assert (table.grid.rows, table.grid.places) == ([["u", "1.25"]], ["p/parts/rows.tex:2"])
    assert figure.graphics == ("figs/plot.pdf",)
    assert not read.warnings


def test_a_file_lists_what_it_includes(tmp_path):
    read = latex.read(folder(tmp_path, FILES) / "report.tex", "paper/report.tex")
    assert read.items[0].source == "paper/parts/one.tex:1"
    assert {tmp_path / "mine.sty", tmp_path / "parts/rows.tex"} <= set(read.files)


def test_a_lone_gz_in_a_declared_encoding(tmp_path):
    text = "\\usepackage[latin2]{inputenc}\n\\begin{tabular}{l}Łódź\\end{tabular}"
    (tmp_path / "a.gz").write_bytes(gzip.compress(text.encode("latin2")))
    [table] = latex.read(tmp_path / "a.gz", "a.gz").items
    assert (table.source, table.grid.rows) == ("a.gz:2", [["Łódź"]])


@pytest.mark.parametrize("name", ["../other", "OTHER", "link", "linked/other"])
def test_nothing_outside_the_folder_is_read(tmp_path, name):
    name = name.replace("OTHER", str(tmp_path / "other"))
    source = rf"\input{{{name}}}\begin{{figure}}\includegraphics{{{name}.tex}}\end{{figure}}"
    folder(tmp_path, {"other.tex": r"\begin{tabular}{l}1\end{tabular}", "p/main.tex": source})
    (tmp_path / "p/link.tex").symlink_to(tmp_path / "other.tex")
    (tmp_path / "p/linked").symlink_to(tmp_path)
    read = latex.read(tmp_path / "p/main.tex", "main.tex")
    assert [(item.kind, item.graphics) for item in read.items] == [("figure", ())]
    assert name in read.warnings[0]


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_archives_are_bounded_and_closed(tmp_path, monkeypatch, pack):
    files = {"main.tex": r"\input{../x}" + " " * 30_000, "../x.tex": "$x$"}
    path = pack(tmp_path / "p", files)
    assert latex.read(path, "p").items == []
    monkeypatch.setattr(bundles, "MAX_UNPACKED_BYTES", 20_000)
    with pytest.raises(InputError, match=r"^p: unpacks to more"):
        latex.read(path, "p")


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"main.tex": r"\input{a}", "a.tex": r"\input{main}"}, "p/a.tex:1: main includes itself"),
        (dict.fromkeys(("a.tex", "b.tex"), FILES["report.tex"]), "any of a.tex, b.tex"),
    ],
)
def test_refusals(tmp_path, files, message):
    with pytest.raises(InputError, match=message):
        latex.read(folder(tmp_path, files), "p")


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_a_damaged_archive_is_refused(tmp_path, pack):
    path = pack(tmp_path / "p", FILES)
    path.write_bytes(path.read_bytes()[:300])
    with pytest.raises(InputError, match=r"^p: the archive is damaged"):
        latex.read(path, "p")
