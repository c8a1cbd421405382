"""`corrigenda scan` and `corrigenda.scan`, as a user meets them."""

import csv
import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

import corrigenda
from corrigenda.cli import app
from corrigenda.folder.load import load_paper
from corrigenda.pipeline.judge import judge
from corrigenda.pipeline.scanned import load_scan, scan_text
from corrigenda.pipeline.settings import identities
from corrigenda.runner import many
from corrigenda.scanning.document import scan_document
from corrigenda.scanning.tables.hints import tracking
from corrigenda.scanning.tables.relations import baselines

# 842.6/121.3 = 6.946, on line 8.
LATEX = r"""\documentclass{article}\begin{document}
\begin{table}\caption{Scaling}
\begin{tabular}{rrr}
Cores & Time & Speed-up \\ \hline
1 & 842.6 & 1.00$\times$ \\
2 & 431.9 & 1.95$\times$ \\
4 & 224.7 & 3.75$\times$ \\ ABOVE
8 & 121.3 & 6.59$\times$ \\ BESIDE
16 & 68.4 & 12.32$\times$ \\
32 & 41.7 & 20.21$\times$
\end{tabular}\end{table}
\begin{equation} F = m a \end{equation}
\end{document}
"""
COLUMNS = "source kind item row column printed computed verdict cause suggestion note"


@pytest.fixture(autouse=True)
def documents(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    latex("main.tex")
    Path("good.md").write_text(baselines.RULE.passing)
    Path("hint.md").write_text(tracking.RULE.failing)


def latex(name, above="", beside=""):
    Path(name).write_text(LATEX.replace("ABOVE", above).replace("BESIDE", beside))


def run(*arguments):
    return CliRunner().invoke(app, arguments, catch_exceptions=False)


def test_a_mismatch_is_a_linters_line_and_exit_1():
    result = run("scan", "main.tex")
    assert result.exit_code == 1
    assert re.match(r"main.tex:8: Table 1, row 8, .*6.59 .*; it should be 6.95\.", result.stdout)


def test_a_clean_scan_says_what_it_left_out_and_how_to_go_on():
    result = run("scan", "good.md")
    assert result.exit_code == 0
    for words in ("Not checked: 6 table numbers", "cannot show that a paper is right", "--from"):
        assert words in result.stdout


def test_a_document_with_nothing_to_check_exits_0_and_says_so():
    Path("prose.md").write_text("# Title\n\nOnly words.\n")
    result = run("scan", "prose.md", "--out", "out")
    assert result.exit_code == 0 and "Nothing could be checked" in result.stdout
    assert "Nothing checked yet" in Path("out/report/index.html").read_text("utf-8")


def test_a_hint_leaves_the_exit_status_alone():
    result = run("scan", "hint.md")
    assert result.exit_code == 0 and "23.41 is worth a look; perhaps 32.41" in result.stdout


def test_csv_json_and_the_data_frame_list_the_same_checks():
    rows = list(csv.DictReader(io.StringIO(run("scan", "main.tex", "--format", "csv").stdout)))
    assert list(rows[0]) == COLUMNS.split()
    assert [row["verdict"] for row in rows].count("match") == 5
    assert (rows[-1]["kind"], rows[-1]["item"]) == ("equation", "eq1")
    assert json.loads(run("scan", "main.tex", "--format", "json").stdout) == rows
    assert corrigenda.scan(Path("main.tex")).to_dict("records") == rows


def test_the_function_refuses_a_lone_unreadable_file_and_lists_one_among_several():
    with pytest.raises(ValueError, match=r"absent\.tex"):
        corrigenda.scan("absent.tex")
    frame = corrigenda.scan(["absent.tex", "good.md"])
    assert frame.cause[0] == "error" and (frame.verdict == "match").sum() == 6


def test_annotations_escape_their_properties_and_message():
    text = baselines.RULE.failing.replace("Speed-up", "Speed-up %0A")
    Path("a,b%.md").write_text(text)
    lines = run("scan", "a,b%.md", "hint.md", "--format", "github", "--cores", "1").stdout
    first, second = lines.splitlines()[:2]
    assert first.startswith("::error file=a%2Cb%25.md,line=7,title=Corrigenda::")
    assert "Speed-up %250A" in first
    assert second.startswith("::warning file=hint.md,line=6,")


@pytest.mark.parametrize(
    "comment",
    [
        {"beside": "% corrigenda: ignore Timed on another day."},
        {"above": "\n% corrigenda: ignore Timed on another day"},
    ],
)
def test_a_comment_silences_its_place_and_is_still_listed(comment):
    latex("main.tex", **comment)
    result = run("scan", "main.tex", "--out", "out")
    assert result.exit_code == 0 and "1 silenced" in result.stdout
    for text in (result.stdout, Path("out/report/index.html").read_text("utf-8")):
        assert "Silenced: Timed on another day." in text


def test_a_comment_beside_another_row_silences_nothing():
    latex("main.tex", above="% corrigenda: ignore Timed on another day.")
    assert run("scan", "main.tex").exit_code == 1


def test_a_comment_without_a_reason_silences_nothing_and_says_so():
    latex("main.tex", beside="% corrigenda: ignore")
    result = run("scan", "main.tex")
    assert result.exit_code == 1 and "main.tex:8: `corrigenda: ignore` needs" in result.stderr


@pytest.mark.parametrize(
    "old, new",
    [("6.59 |", "6.59 {} |"), ("6.59 |", "6.59 | {}"), ("| Cores", "{}\n\n| Cores")],
)
def test_a_comment_silences_in_markdown(old, new):
    new = new.format("<!-- corrigenda: ignore Another compiler. -->")
    Path("a.md").write_text(baselines.RULE.failing.replace(old, new))
    result = run("scan", "a.md")
    assert result.exit_code == 0 and "Silenced: Another compiler." in result.stdout


def test_a_comment_silences_in_html():
    rows = [line.strip("|").split("|") for line in baselines.RULE.failing.split("\n")[3:-1]]
    lines = ["<tr><td>" + "</td><td>".join(row) + "</td></tr>" for row in rows]
    lines[3] += "<!-- corrigenda: ignore Another compiler. -->"
    head = "<html><body><table><tr><th>Cores</th><th>Time</th><th>Speed-up</th></tr>"
    Path("a.html").write_text("\n".join([head, *lines, "</table></body></html>"]))
    assert "Silenced: Another compiler." in run("scan", "a.html").stdout


def test_one_unreadable_file_does_not_stop_the_others():
    Path("bad.pdf").write_bytes(b"%PDF-1.4 and no more")
    result = run("scan", "bad.pdf", "main.tex", "good.md", "--cores", "2", "--out", "out")
    assert result.exit_code == 2 and "Error: bad.pdf" in result.stderr
    assert "3 documents: 1 mismatch; 1 could not be read." in result.stdout
    assert Path("out/report/errata/main.tex").exists()


def _dying(name, base, encoding):
    return os._exit(1) if name == "main.tex" else scan_document(name, base, encoding)


@pytest.mark.skipif(
    sys.platform != "linux" or sys.version_info >= (3, 14), reason="The patch needs a fork."
)
def test_a_document_that_kills_its_process_does_not_stop_the_others(monkeypatch):
    monkeypatch.setattr(many, "scan_document", _dying)
    scans = many.scan_all(["good.md", "main.tex", "hint.md"], cores=2)
    assert ["died" in scan.error for scan in scans] == [False, True, False]


def test_a_chapter_beside_its_main_file_is_reported_once():
    Path("book.tex").write_text(r"\documentclass{book}\begin{document}\input{one}\end{document}")
    Path("one.tex").write_text(Path("main.tex").read_text().split("document}")[1][:-5])
    assert run("scan", "one.tex", "book.tex", "--cores", "1").stdout.count("one.tex:8") == 1


def test_the_report_of_a_clean_scan_claims_no_more_than_was_checked():
    assert run("scan", "good.md", "hint.md", "--cores", "1", "--out", "out").exit_code == 0
    page = Path("out/report/index.html").read_text("utf-8")
    assert "No mismatch in the part checked" in page and 'class="answer good"' not in page
    assert "Worth a look" in page and "Not checked: 6 table numbers" in page
    assert "corrigenda record" not in page


def test_out_replaces_its_own_files_and_no_others():
    for _ in range(2):
        assert run("scan", "main.tex", "--out", "out").exit_code == 1
    letter = Path("out/report/errata/main.tex")
    letter.write_text("My own words.")
    result = run("scan", "main.tex", "--out", "out")
    assert result.exit_code == 2 and "was edited" in result.stderr
    assert run("scan", "good.md", "--out", "out").exit_code == 0
    assert letter.read_text() == "My own words."
    assert not letter.with_suffix(".md").exists()


def test_a_scan_survives_being_stored():
    scan = scan_document("main.tex")
    Path("scan.json").write_text(scan_text(scan))
    assert load_scan(Path("scan.json")) == scan
    assert identities(["a/Main.tex", "b/main.tex", "..."]) == ["Main", "main_2", "paper"]


def test_a_draft_carries_the_relations_and_finds_the_same():
    assert "relations found in 1 table" in run("new", "audit", "--from", "main.tex").stdout
    folder = load_paper(Path("audit"))
    checks = [finding.check for finding in judge(folder, "cell", "table1", None)]
    assert [c.suggestion for c in checks if c.verdict == "mismatch"] == ["6.95"]


def test_the_hook_names_a_command_that_exists():
    (hook,) = yaml.safe_load((Path(__file__).parents[2] / ".pre-commit-hooks.yaml").read_text())
    assert re.search(hook["files"], "main.tex")
    assert run(*hook["entry"].split()[1:], "main.tex").exit_code == 1


WITHOUT_UNIX = """
import os, signal, sys
for name in "fcntl resource pwd grp termios tty pty syslog posix_ipc snakemake".split():
    sys.modules[name] = None
for name in "fork forkpty killpg setsid setpgid getuid sched_getaffinity mkfifo".split():
    delattr(os, name)
for name in "SIGKILL SIGALRM SIGCHLD SIGHUP SIGPIPE alarm setitimer".split():
    delattr(signal, name)
import corrigenda
from corrigenda.cli import app
before = corrigenda.scan
for command in ("scan main.tex --out out", "show main.tex#table1", "diff good.md good.md"):
    print("status", app(command.split(), standalone_mode=False))
assert callable(before) and corrigenda.scan is before
"""


def test_scan_show_and_diff_need_nothing_that_windows_lacks():
    done = subprocess.run([sys.executable, "-c", WITHOUT_UNIX], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert re.findall(r"status (\d)", done.stdout) == ["1", "0", "0"]
