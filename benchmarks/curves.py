"""Real figures against the data that their authors published.

    python benchmarks/curves.py FOLDER [benchmarks/sources/curves.tsv]

FOLDER holds each repository as OWNER+NAME. Each line of the list names one curve of a figure, as
its legend does, and the columns of a data file that its authors plot for it.
"""

import csv
import re
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np
import pandas

from corrigenda.audit.curves.comparison import Compared, compare_plot
from corrigenda.audit.curves.plot import Array, Plot
from corrigenda.audit.curves.polylines import nearest
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.table import Table
from corrigenda.documents.plots.loading import load_plot

Curves = dict[str, Array]


def published(path: Path, x: str, y: str, rows: str) -> Array:
    """The three are expressions in the file's columns, c1, c2 and so on."""
    lines = [line.strip() for line in path.read_text(errors="replace").splitlines()]
    cells = [re.split(r"\s*,\s*|\s+", line) for line in lines if line and line[0] != "#"]
    texts = pandas.DataFrame([{f"c{j}": cell for j, cell in enumerate(row, 1)} for row in cells])
    table = texts.apply(pandas.to_numeric, errors="coerce")
    for name in table.columns[table.isna().all()]:
        table[name] = texts[name]
    table = table.query(rows) if rows else table
    points = np.column_stack([table.eval(x), table.eval(y)]).astype(float)
    return points[~np.isnan(points).any(axis=1)]


def compared(plot: Plot, curves: Curves, factor: float = 1) -> list[Compared]:
    rows = [
        [name, repr(x), repr(y * factor)] for name, own in curves.items() for x, y in own.tolist()
    ]
    return compare_plot(plot, Table(["curve", "x", "y"], rows))


def error(result: Compared) -> float:
    """From the points that were read to the authors' line, at worst, in per cent of the frame."""
    curve = result.curve
    assert curve
    size = np.array([curve.x.length, curve.y.length]) / 100
    ours, theirs = (curve.on_paper(points) / size for points in (curve.points, result.computed))
    return float(nearest(ours, theirs, (-50, -50, 150, 150))[0].max())


def main(folder: Path, listing: Path) -> None:
    figures: dict[Path, Curves] = defaultdict(dict)
    with listing.open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream, delimiter="\t"):
            home = folder / row["repository"].replace("/", "+")
            points = published(home / row["data"], row["x"], row["y"], row["rows"])
            figures[home / row["figure"]][row["curve"]] = points
    tally: Counter[str] = Counter()
    errors, start = [], time.process_time()
    for path, curves in figures.items():
        try:
            plot = load_plot(str(path))
        except InputError as refusal:
            print(f"{path.name}: refused: {str(refusal).partition('cannot be read: ')[2][:90]}")
            continue
        results = [result for result in compared(plot, curves) if result.curve]
        judged = [result for result in results if result.check.verdict != "unchecked"]
        errors += [error(result) for result in judged]
        verdicts = Counter(result.check.verdict for result in judged)
        verdicts["not compared"] = max(len(curves) - len(judged), 0)
        tally += verdicts + Counter({"figures read": 1})
        planted = compared(plot, curves, 1.2)
        tally["mismatch when 20% off"] += sum(r.check.verdict == "mismatch" for r in planted)
        caught = Counter(r.check.verdict for r in planted if r.check.computed or r.check.column)
        print(f"{path.name}: {dict(+verdicts)}; 20% off: {dict(caught)}")
        for check in (result.check for result in results if result.check.verdict == "mismatch"):
            print(f"    {check.row}: {check.verdict}: {check.note[:150]}")
    print(f"{len(figures)} figures, {sum(map(len, figures.values()))} curves: {dict(tally)}")
    median, most, worst = np.quantile(errors or [np.nan], [0.5, 0.9, 1])
    print(f"Error in % of the frame: median {median:.3f}, 90% {most:.3f}, worst {worst:.3f}")
    print(f"{time.process_time() - start:.1f} s of CPU")


if __name__ == "__main__":
    usual = Path(__file__).parent / "sources/curves.tsv"
    main(Path(sys.argv[1]), Path(sys.argv[2]) if sys.argv[2:] else usual)
