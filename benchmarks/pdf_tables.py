"""Tables out of the ICDAR 2013 competition's PDFs: ours beside camelot's modes, in one run.

    python benchmarks/pdf_tables.py FOLDER [--camelot stream,lattice,network,hybrid] [--misses]

FOLDER holds the PDFs with their truth (NAME-str.xml); see benchmarks/sources/pdf.tsv. camelot
must be importable if it is asked for. Every reader gets whole files, and finds the tables itself.

Each true table is set against the one found on its page that shares most cells with it.
    read      a numeric cell of the truth is a whole cell of that table
    placed    it is also in the right row and column, under one order-keeping map for the table
    numbers   tables with every numeric cell placed, out of those that have any
    whole     tables with the same text in the same rows and columns, headers too, and no more
Text is compared without case (the truth has slips in it), spaces,
 raised marks' markup, leader dots, bullets and kinds of dash.
"""

import argparse
import hashlib
import re
import time
import unicodedata
import warnings
from collections import Counter, defaultdict
from pathlib import Path

from lxml import etree

from corrigenda.documents.formats import pdf

NUMERIC = re.compile(r"[-+(<>$€£]*\d[\d.,]*[%)*]*|[-+(]*\.\d+[%)*]*")


def plain(text):
    text = re.sub(r"[\^_]\{([^}]*)\}", r"\1", text)
    text = re.sub(r"\s|[•\ufffd\ue000-\uf8ff]", "", unicodedata.normalize("NFKC", text).casefold())
    return re.sub(r"\.{3,}", "", re.sub("[‐‑–—−\xad]", "-", text))


def compact(cells):
    """{(row, column): text} without empty cells, rows or columns."""
    cells = {place: text for place, raw in cells.items() if (text := plain(raw))}
    rows, columns = ({v: k for k, v in enumerate(sorted({p[i] for p in cells}))} for i in (0, 1))
    return {(rows[row], columns[column]): text for (row, column), text in cells.items()}


def of_rows(rows):
    return compact({(r, c): text for r, row in enumerate(rows) for c, text in enumerate(row)})


def truth(path):
    for region in etree.parse(path.with_name(f"{path.stem}-str.xml")).iter("region"):
        cells = {
            (int(cell.get("start-row")), int(cell.get("start-col"))): cell.findtext("content") or ""
            for cell in region.iter("cell")
        }
        yield int(region.get("page")), compact(cells)


def ours(path):
    """The truth has a table page by page, so one that we joined is cut again."""
    for item in pdf.read(path, path.name).items:
        if grid := getattr(item, "grid", None):
            pages = defaultdict(list)
            for row, place in zip(grid.rows, grid.places, strict=True):
                pages[int(place.rpartition("=")[2])].append(row)
            yield from pages.items()


def camelot_in(flavor):
    import camelot

    def read(path):
        with warnings.catch_warnings(action="ignore"):
            tables = camelot.read_pdf(str(path), pages="all", flavor=flavor)
        return [(int(table.page), table.data) for table in tables]

    return read


def alignment(true, found, axis):
    """The order-keeping map of rows, or of columns, under which most cells agree."""
    lines = [defaultdict(Counter), defaultdict(Counter)]
    for side, cells in zip(lines, (true, found), strict=True):
        for place, text in cells.items():
            side[place[axis]][text] += 1
    best = [(0, ())] * (len(lines[1]) + 1)
    for i in sorted(lines[0]):
        row = [best[0]]
        for j in sorted(lines[1]):
            score, pairs = best[j]
            shared = (lines[0][i] & lines[1][j]).total()
            row.append(
                max(row[-1], best[j + 1], (score + shared, (*pairs, (i, j))), key=lambda b: b[0])
            )
        best = row
    return dict(best[-1][1])


def score(true, candidates):
    wanted = Counter(true.values())
    found = max(
        candidates, key=lambda c: (c == true, (wanted & Counter(c.values())).total()), default={}
    )
    numeric = {place: text for place, text in true.items() if NUMERIC.fullmatch(text)}
    rows, columns = alignment(true, found, 0), alignment(true, found, 1)
    placed = sum(found.get((rows.get(r), columns.get(c))) == t for (r, c), t in numeric.items())
    return Counter(
        tables=1,
        cells=len(numeric),
        read=(Counter(numeric.values()) & Counter(found.values())).total(),
        placed=placed,
        numeric=bool(numeric),
        numbers=bool(numeric) and placed == len(numeric),
        whole=found == true,
    ), found


def held_out(path):
    """A third of the files, which were not looked at while the reader was written."""
    return int(hashlib.sha256(path.name.lower().encode()).hexdigest(), 16) % 3 == 0


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--camelot", default="", help="its modes, with commas between them")
    parser.add_argument("--misses", action="store_true", help="list the tables that we miss")
    options = parser.parse_args()
    readers = {"ours": lambda path: list(ours(path))}
    readers |= {f"camelot {mode}": camelot_in(mode) for mode in options.camelot.split(",") if mode}
    paths = sorted(options.folder.rglob("*.pdf"))
    totals = defaultdict(Counter)
    for read in readers.values():
        read(paths[0])  # imports are not timed
    for path in paths:
        for name, read in readers.items():
            start = time.process_time()
            tables = read(path)
            result = Counter(seconds=time.process_time() - start, found=len(tables))
            for page, true in truth(path):
                one, _ = score(true, [of_rows(rows) for at, rows in tables if at == page])
                result.update(one)
                if options.misses and name == "ours" and not one["whole"]:
                    print(f"{path.name} page {page}: {one['placed']} of {one['cells']} placed")
            for part in ("all", "held out") if held_out(path) else ("all",):
                totals[part, name].update(result)
    print(
        f"{'files':9}{'reader':17}{'cells':>6}{'read':>8}{'placed':>8}"
        f"{'numbers':>10}{'whole':>10}{'found':>7}{'CPU s':>8}{'ratio':>7}"
    )
    for (part, name), t in sorted(totals.items(), key=lambda entry: entry[0][0]):
        print(
            f"{part:9}{name:17}{t['cells']:6}{t['read'] / t['cells']:8.1%}"
            f"{t['placed'] / t['cells']:8.1%}{t['numbers']:6}/{t['numeric']:<3}"
            f"{t['whole']:6}/{t['tables']:<3}{t['found']:7}{t['seconds']:8.1f}"
            f"{t['seconds'] / totals[part, 'ours']['seconds']:7.1f}"
        )


if __name__ == "__main__":
    main()
