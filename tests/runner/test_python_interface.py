import re
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import corrigenda
from corrigenda.testing import assert_as_printed

PRINTED = {"L/R": [5, 8], "present": ["0.0182", "0.0160"]}
COMPUTED = {"L/R": [8.0, 5.0], "present": [0.01159, 0.018231]}


def test_frames_and_files_give_the_same_checks(tmp_path):
    frames = pd.DataFrame(PRINTED), pd.DataFrame(COMPUTED)
    paths = tmp_path / "p.csv", tmp_path / "c.csv"
    for frame, path in zip(frames, paths, strict=True):
        frame.to_csv(path, index=False)
    checks = corrigenda.diff(*frames, keys=["L/R"])
    assert checks.verdict.tolist() == ["match", "mismatch"]
    assert checks.suggestion.tolist() == ["", "0.0116"]
    from_files = corrigenda.diff(paths[0], str(paths[1]))
    assert from_files.source[1].endswith("p.csv:3")
    assert from_files.iloc[:, :-1].equals(checks.iloc[:, :-1])


def test_an_index_holds_the_keys_and_a_missing_cell_is_blank():
    printed = pd.DataFrame({"x": [0.5, 1.0], "y": ["2.0", np.nan]}).set_index("x")
    checks = corrigenda.diff(printed, {"x": [0.5, 1], "y": [2.0, None]})
    assert checks[["row", "verdict"]].values.tolist() == [["0.5", "match"]]


@pytest.mark.parametrize(
    ("printed", "message"),
    [
        (pd.DataFrame(COMPUTED), r"'present' holds floats.*dtype=str"),
        ([1, 2], "not list"),
        ({"a": ["1"], "b": []}, "different lengths"),
        ("nowhere.csv", "nowhere.csv"),
    ],
)
def test_bad_input_is_a_value_error(printed, message):
    with pytest.raises(ValueError, match=message):
        corrigenda.diff(printed, COMPUTED)


def test_the_assertion_passes_what_diff_passes():
    assert_as_printed(0.011590, "0.0116")
    assert_as_printed(np.float32(0.011590), "0.0115")
    assert_as_printed(np.array([[0.5, 12.04]]), [["0.50", 12]])
    assert_as_printed("0.0025 m", "2.50 mm")
    assert_as_printed(1.004, "1.000", rtol=0.005)
    assert_as_printed(COMPUTED, {"L/R": [5], "present": ["0.0182"], "theirs": ["0.3"]})


@pytest.mark.parametrize(
    ("computed", "printed", "options", "message"),
    [
        (0.011590, "0.0160", {}, r"0\.0160 +0\.01159 +mismatch +0\.0116 +dropped-digit"),
        (pd.DataFrame(COMPUTED), PRINTED, {}, r"8 +present +0\.0160(.|\n)*1 match, 1 mismatch"),
        (0.011590, "0.0115", {"exact": True}, "truncated"),
        (float("nan"), "0.0", {}, "NaN"),
        ([1.0], ["1.0", "2.0"], {}, "a list of 1 is computed"),
        ({"L/R": [5], "present": [0.0182]}, PRINTED, {}, "no such row"),
    ],
)
def test_its_failure_reads_like_diff(computed, printed, options, message):
    with pytest.raises(AssertionError, match=message):
        assert_as_printed(computed, printed, **options)


def test_a_printed_float_is_refused_with_advice():
    with pytest.raises(ValueError, match="as a string"):
        assert_as_printed(0.0116, 0.0116)


def test_the_import_loads_nothing_and_a_number_needs_no_heavy_library():
    script = (
        "import sys, corrigenda; print([m for m in sys.modules if 'corrigenda.' in m]);"
        "corrigenda.testing.assert_as_printed(0.5, '0.50');"
        "print({'pandas', 'pint', 'numpy'} & sys.modules.keys())"
    )
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    assert output.split() == [b"[]", b"set()"]


def test_the_examples_in_the_docs_run(repository):
    page = (repository / "docs/python.md").read_text("utf-8")
    examples = re.findall(r"^```python\n(.*?)^```", page, re.M | re.S)
    assert examples
    exec("\n".join(examples), {})


def test_numbers_by_name():
    assert_as_printed({"w": 0.01159, "spare": 1.0}, {"w": "0.0116"})
    with pytest.raises(AssertionError, match=r"w +0\.0160"):
        assert_as_printed({"w": 0.01159}, {"w": "0.0160"})
    with pytest.raises(AssertionError, match="'u' is not computed"):
        assert_as_printed({"w": 0.01159}, {"w": "0.0116", "u": "2.0"})


@pytest.mark.parametrize(
    ("computed", "printed"),
    [
        ([0.5, 1.0], ["1/3", "1.0"]),
        ({"n": [1, 2], "u": [1.0, 2.0]}, {"n": [1, 2, 3], "u": ["1.0(1)", "2.0(1)", "3.0(1)"]}),
    ],
)
def test_no_notation_lets_a_number_pass_unjudged(computed, printed):
    with pytest.raises(AssertionError, match="unchecked"):
        assert_as_printed(computed, printed)
