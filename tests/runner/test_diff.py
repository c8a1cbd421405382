import csv
import io
import json
import subprocess
import sys

import pytest

from corrigenda.audit.check import COLUMNS
from corrigenda.audit.errors import InputError
from corrigenda.runner.diff import run_diff

PRINTED = "L/Ro,present\n5,0.018 2\n8,0.016 0\n"
COMPUTED = "L/Ro,present\n5,0.018231\n8,0.01159\n"
SCRIPT = (
    "import sys; from pathlib import Path; from corrigenda.runner.diff import run_diff;"
    "status = run_diff(Path(sys.argv[1]), Path(sys.argv[2]), format='csv');"
)


@pytest.fixture
def files(tmp_path):
    def write(printed=PRINTED, computed=COMPUTED):
        paths = tmp_path / "printed.csv", tmp_path / "computed.csv"
        for path, text in zip(paths, (printed, computed), strict=True):
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return paths

    return write


def test_csv_and_json_hold_the_same_checks(files, capsys):
    assert run_diff(*files(), format="csv") == 1
    rows = list(csv.DictReader(io.StringIO(capsys.readouterr().out)))
    assert run_diff(*files(), format="json") == 1
    assert json.loads(capsys.readouterr().out) == rows
    assert tuple(rows[1]) == (*COLUMNS, "source")
    expected = ["8", "present", "0.0160", "0.01159", "mismatch", "dropped-digit", "0.0116"]
    assert list(rows[1].values())[:-2] == expected
    assert rows[1]["source"].endswith("printed.csv:3")


def test_the_corrected_table_passes(files, capsys):
    assert run_diff(*files(PRINTED.replace("0.016 0", "0.011 6"))) == 0
    assert capsys.readouterr().out.endswith("2 cells: 2 match\n")


def test_colour_only_on_a_terminal(files, capsys, monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("TERM", "xterm")
    run_diff(*files())
    assert "\x1b" not in capsys.readouterr().out
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    run_diff(*files())
    assert "\x1b[1;31mmismatch" in capsys.readouterr().out


def test_a_cell_cannot_steer_the_terminal(files, capsys):
    text = "x,[red]y\n\x1b[2J\u202e,1.0\n"
    run_diff(*files(text, text))
    assert r"\x1b[2J\u202e  [red]y" in capsys.readouterr().out


def test_a_large_table_shows_what_needs_attention(files, capsys):
    rows = "x,y\n" + "".join(f"{i},{i}.25\n" for i in range(2000))
    run_diff(*files(rows.replace("1999.25", "1999.52"), rows))
    lines = capsys.readouterr().out.splitlines()
    assert len(lines) == 5
    assert "transposition" in lines[1]
    assert lines[3] == "2,000 cells: 1,999 match, 1 mismatch"


def test_options_settle_what_is_ambiguous(files):
    paths = files("x\tЖ\n1\t1,234\n".encode("cp1251"), "x,Ж\n1,1.234\n")
    assert run_diff(*paths, decimal=["comma", "auto"], encoding=["cp1251", "auto"]) == 0
    assert run_diff(*paths, decimal=["point"], encoding=["cp1251", "utf-8"]) == 1


def test_a_key_may_hold_a_comma(files):
    text = 'y,"(i,j)"\n1.5,a\n1.5,b\n'
    assert run_diff(*files(text, text), keys=["(i", "j)"]) == 0


@pytest.mark.parametrize(
    "options",
    [{"format": "xml"}, {"decimal": ["dot"]}, {"sheet": "abc"}, {"encoding": ["base64"]}],
)
def test_bad_options(files, options):
    with pytest.raises(InputError):
        run_diff(*files(), **options)


def test_nothing_heavy_is_imported(files):
    heavy = "{'numpy', 'pydantic', 'openpyxl', 'rich'} & sys.modules.keys()"
    script = SCRIPT + f"print({heavy}, file=sys.stderr)"
    finished = subprocess.run([sys.executable, "-c", script, *files()], capture_output=True)
    assert finished.stderr.strip() == b"set()"


def test_a_closed_pipe_leaves_the_status_and_no_traceback(files):
    rows = "x,y\n" + "".join(f"{i},1.25\n" for i in range(5000))
    command = [sys.executable, "-c", SCRIPT + "sys.exit(status)", *files(rows, rows)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
