"""The shares of real displayed formulas that are read, refused and misread.

    python benchmarks/latex_formulas.py FOLDER [--list]

FOLDER holds each repository of sources/formulas.tsv as OWNER+NAME. The sample is the middle display
of each of 22 equal stretches of a main file's displays, or all of them if there are fewer. They are
read as `show` reads them, with no symbols declared. `--list` prints each with today's readings.

The sources were set aside by repository name, unread, and the reader was not developed on them.
They were found among open texts known by name, and by searches of repository names (thesis, paper,
formulary and the like), of file contents (a journal's class, a table of results) and of reports of
mistakes. Forks, templates and copies of known texts were left out. Within each kind of text, the
repositories went in turn to two halves, in the order found; this is the second. Each gives one
LaTeX main file with at least 10 displays, from the physical sciences, engineering or mathematics.

sources/formula_labels.tsv is model-labelled, once, for the reader as it was when first measured:

    display      the place among the document's displays, from 1
    scalar       an equation or inequality without vectors, matrices, sets, quantifiers or
                 distributions; decided from the source alone
    outcome      `refused` if any part is; `misread` if no listed reading is the author's meaning;
                 `opaque` if read rightly, but with a construct that cannot be evaluated; or `read`
    accusable    the misread statement is checkable and marked as having no further readings
    first_wrong  the first reading is wrong, but a later one is right

A derivative that is listed only as a name or by another variable is misread, and so is an implied
sum that no reading has. A product of matrices or linear operators counts as read, and so does `e`
as a variable.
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
CAP = 22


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
        count = min(CAP, len(displays))
        for stretch in range(count):
            place = (2 * stretch + 1) * len(displays) // (2 * count)
            yield name, str(place + 1), displays[place]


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
    right = [row for row in labels if row["outcome"] in ("read", "opaque")]
    report("First reading wrong among the read and opaque", right, lambda row: row["first_wrong"])
    report("Today", labels, lambda row: today[row["repository"], row["display"]])
    print(f"{1000 * seconds / len(today):.1f} ms of CPU a formula")


if __name__ == "__main__":
    main()
