"""The pipeline's time as a multiple of Snakemake's on an empty workflow, and its memory.

Every case is run in each round, so that a change in the machine's speed affects all alike.
"""

import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from corrigenda.pipeline.settings import HOME, default_papers

BIN = Path(sys.executable).parent
ROUNDS = 3
TARGETS = {"cold run": 6, "nothing to do": 0.5, "nothing to do, snakemake": 1.5, "one cell": 2.5}


def measure(place: Path, program: str, *arguments: str, status: int = 0) -> float:
    """In seconds."""
    start = time.perf_counter()
    command = [str(BIN / program), *arguments, "--cores", "2"]
    if subprocess.run(command, cwd=place, capture_output=True, check=False).returncode != status:
        sys.exit(f"{command} did not exit with {status}")
    return time.perf_counter() - start


def largest_process(place: Path) -> float:
    """In megabytes, for a cold run. Plain Snakemake waits for every job, so all are counted."""
    measure(place, "snakemake", "--snakefile", str(HOME / "workflow/Snakefile"))
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024


def corrupt_a_cell(table: Path) -> None:
    """Changes the first decimal of the first result that has one."""
    lines = table.read_text("utf-8").splitlines()
    row = next(index for index, line in enumerate(lines) if index and "." in line[4:])
    point = lines[row].index(".", 4) + 1
    digit = str((int(lines[row][point]) + 3) % 10)
    lines[row] = lines[row][:point] + digit + lines[row][point + 1 :]
    table.write_text("\n".join(lines) + "\n", "utf-8")


def one_round(place: Path) -> Iterator[tuple[str, float]]:
    (place / "empty").mkdir()
    (place / "empty/Snakefile").write_text("rule all:\n    input: []\n")
    # Copies in the working directory take the place of the bundled papers of their names.
    shutil.copytree(HOME / "config/papers", place, dirs_exist_ok=True)
    yield "empty", measure(place / "empty", "snakemake")
    yield "cold run", measure(place, "corrigenda", "run")
    yield "nothing to do", measure(place, "corrigenda", "run")
    snakefile = str(HOME / "workflow/Snakefile")
    yield "nothing to do, snakemake", measure(place, "snakemake", "--snakefile", snakefile)
    yield "empty", measure(place / "empty", "snakemake")
    for paper in default_papers():
        corrupt_a_cell(place / paper / "table1.csv")
        yield f"one cell: {paper}", measure(place, "corrigenda", "run", status=1)
    yield "empty", measure(place / "empty", "snakemake")


def small_papers(place: Path, count: int) -> float:
    names = [f"paper{number}" for number in range(count)]
    for name in names:
        subprocess.run([BIN / "corrigenda", "new", place / name], check=True, capture_output=True)
    return measure(place, "corrigenda", "run", *names)


def main() -> None:
    seconds = defaultdict(list)
    for _ in range(ROUNDS):
        with tempfile.TemporaryDirectory() as place:
            for case, elapsed in one_round(Path(place)):
                seconds[case].append(elapsed)
    empty = statistics.median(seconds.pop("empty"))
    print(f"{'empty workflow':28}{empty:6.2f} s")
    for case, times in seconds.items():
        median, target = statistics.median(times), TARGETS[case.partition(":")[0]]
        print(f"{case:28}{median:6.2f} s {median / empty:5.1f} times (target {target})")
    with tempfile.TemporaryDirectory() as five, tempfile.TemporaryDirectory() as fifty:
        few, many = small_papers(Path(five), 5), small_papers(Path(fifty), 50)
    print(
        f"5 and 50 small papers: {few:.1f} s and {many:.1f} s, {many / few:.1f} times (target 11)"
    )
    with tempfile.TemporaryDirectory() as place:
        print(f"largest process: {largest_process(Path(place)):.0f} MB (target 400)")


if __name__ == "__main__":
    main()
