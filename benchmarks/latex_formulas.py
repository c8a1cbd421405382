"""The shares of real displayed formulas that are read, refused and misread.

    python benchmarks/latex_formulas.py FOLDER [--list]

FOLDER holds each repository of sources/formulas.tsv as OWNER+NAME. The sample is the first 30
displayed formulas of each main file. Whether a formula is scalar, and whether it was misread, is
model-labelled in sources/formula_labels.tsv, for the reader as it was when first measured.
`opaque` is read rightly, but with a construct that cannot be evaluated. `accusable` says of a
misread formula that the misread statement is checkable and marked as having no further readings.
`--list` prints each formula with today's readings.

The sources come in turn from seven lists of repositories, those with jfm.cls, siamart190516.cls,
mnras.cls, imsart.cls, agujournal2019.cls, ieeeconf.cls or formelsammlung.tex, one to an owner. Of
its three largest documents, the main file has the most displays. Scalar is an equation or
inequality without vectors, matrices, sets, quantifiers or distributions. A display is refused if
any part is, and misread if no listed reading is the author's meaning.
"""

import argparse
import csv
import time
from collections import Counter
from pathlib import Path

from corrigenda.audit.formulas.latex.display import read
from corrigenda.documents.formats import latex
from corrigenda.documents.model import EquationItem
from corrigenda.report.terminal.notation import reading_lines

SOURCES = Path(__file__).parent / "sources"
CAP = 30


def rows(name):
    with (SOURCES / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def sample(folder):
    """Each formula with its repository and its place among that one's displays."""
    for source in rows("formulas.tsv"):
        name = source["repository"].removeprefix("https://github.com/")
        path = folder / name.replace("/", "+") / source["main"]
        items = latex.read(path, source["main"]).items
        displays = [x for x in items if isinstance(x, EquationItem) and not x.inline]
        for number, item in enumerate(displays[:CAP], 1):
            yield name, str(number), item


def state(statements):
    if not all(x.readings or x.opaque for x in statements):
        return "refused"
    return "opaque" if any(x.opaque for x in statements) else "read or misread"


def report(title, labels, outcome):
    for kind, chosen in (("all", labels), ("scalar", [x for x in labels if x["scalar"] == "yes"])):
        counts = Counter(map(outcome, chosen))
        shares = (f"{n} {what} ({n / len(chosen):.1%})" for what, n in sorted(counts.items()))
        print(f"{title}, {kind} {len(chosen)}: {', '.join(shares)}")


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("folder", type=Path)
    parser.add_argument("--list", action="store_true")
    arguments = parser.parse_args()
    today, seconds = {}, 0.0
    for name, number, item in sample(arguments.folder):
        start = time.process_time()
        statements = read(item.latex, item.macros, lead_in=item.lead_in, habits=item.habits)
        seconds += time.process_time() - start
        today[name, number] = state(statements)
        if arguments.list:
            print(name, number, item.source, item.latex, *reading_lines(statements), sep="\n")
    labels = rows("formula_labels.tsv")
    report("As first measured", labels, lambda row: row["outcome"])
    misread = [row for row in labels if row["outcome"] == "misread"]
    report("Accusable among the misread", misread, lambda row: row["accusable"])
    report("Today", labels, lambda row: today[row["repository"], row["display"]])
    print(f"{1000 * seconds / len(today):.1f} ms of CPU a formula")


if __name__ == "__main__":
    main()
