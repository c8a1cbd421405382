"""Snakemake's lints, but for the one that wants a conda environment for each rule.

Jobs run in the interpreter that runs Snakemake, whose versions the requirements files pin.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

WANTS_CONDA = "Specify a conda environment or container for each rule.:"


def main() -> None:
    snakefile = Path(__file__).parents[1] / "workflow/Snakefile"
    with tempfile.TemporaryDirectory() as place:
        command = [sys.executable, "-m", "snakemake", "--lint", "-s", snakefile, "-d", place]
        output = subprocess.run(command, capture_output=True, text=True, check=False).stderr
    # Finding none at all means that the workflow did not load.
    if set(re.findall(r"^ +\* (.*)$", output, re.MULTILINE)) != {WANTS_CONDA}:
        sys.exit(output)


if __name__ == "__main__":
    main()
