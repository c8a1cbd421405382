"""The options for units, decimal marks and tolerances that `diff` suggests, pasted as shown."""

import re
import shlex

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import Tolerance
from corrigenda.runner.diff import run_diff

HINTS = {
    "a unit": ("n,u|1,0.50 q L|2,0.70 q L", "n,u|1,0.5|2,0.9", r"add (--unit .*?) \(", "1 match"),
    "a comma": ('n,u|1,"1,234"', "n,u|1,1.534", r"or else (--decimal.*)", "1 mismatch"),
    "a point": ('n,u|1,"1,234"', "n,u|1,1534", r"Add (--decimal.*) or else", "1 mismatch"),
    "an offset": (
        "n,u|1,1.0030|2,2.0070|3,3.0080",
        "n,u|1,1|2,2|3,3",
        r"(--rtol [0-9.e-]+)",
        "3 near",
    ),
}


@pytest.mark.parametrize(("printed", "computed", "hint", "total"), HINTS.values(), ids=HINTS)
def test_a_hint_works(tmp_path, capfd, printed, computed, hint, total):
    files = tmp_path / "printed.csv", tmp_path / "computed.csv"
    for file, text in zip(files, (printed, computed), strict=True):
        file.write_text(text.replace("|", "\n"))
    try:
        run_diff(*files)
        said = capfd.readouterr().out
    except InputError as error:
        said = str(error)
    words = shlex.split(re.search(hint, said)[1])
    option, values = words[0], words[1::2]
    if option == "--rtol":
        run_diff(*files, tolerance=Tolerance(float(values[0])))
    else:
        run_diff(*files, **{"units" if option == "--unit" else "decimal": values})
    shown = capfd.readouterr().out
    assert total in shown
    assert "unchecked" not in shown
    assert option != "--decimal" or computed.rpartition(",")[2] in shown
