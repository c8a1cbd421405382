"""Snakemake's lints, but for the one that wants a conda environment for each rule.

Jobs run in the interpreter that runs Snakemake, whose versions the requirements files pin.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path


def main() -> None:
    snakefile = Path(__file__).parents[1] / "workflow/Snakefile"
    with tempfile.TemporaryDirectory() as place:
        command = [
            sys.executable,
            "-m",
            "snakemake",
            "--lint",
            "json",
            "-s",
            snakefile,
            "-d",
            place,
        ]
        found = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)
    lints = [
        f"{subject['for']}: {lint['title']}"
        for subjects in found.values()
        for subject in subjects
        for lint in subject["lints"]
        if not lint["title"].startswith("Specify a conda environment")
    ]
    sys.exit("\n".join(lints) or 0)


if __name__ == "__main__":
    main()
