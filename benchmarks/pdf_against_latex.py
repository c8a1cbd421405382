"""Tables out of real papers' PDFs, against the same tables out of their LaTeX sources.

    python benchmarks/pdf_against_latex.py FOLDER... [--misses]

Takes each NAME.pdf that has a NAME.tex beside it; see benchmarks/sources/pdf.tsv. Tables are
matched by caption and number, and scored as in pdf_tables.py. The truth is our own LaTeX
reader's, and a PDF may be older than its source, so a miss needs a look before it is believed.
"""

import argparse
from collections import Counter
from difflib import SequenceMatcher
from pathlib import Path

from pdf_tables import of_rows, plain, score

from corrigenda.audit.errors import InputError
from corrigenda.documents.formats import latex, pdf
from corrigenda.documents.model import TableItem


def numbered_tables(reader, path):
    items = reader.read(path, path.name).items
    return [i for i in items if isinstance(i, TableItem) and i.number and i.grid]


def counterpart(source, printed):
    """By its caption first: a chapter that is compiled alone does not know its number."""

    def likeness(item):
        captions = (plain(table.caption)[:120] for table in (source, item))
        return SequenceMatcher(None, *captions).ratio() + 0.3 * (item.number == source.number)

    best = max(printed, key=likeness, default=None)
    return best if best and likeness(best) > 0.6 else None


def compare(path, misses):
    sources = numbered_tables(latex, path.with_suffix(".tex"))
    printed = numbered_tables(pdf, path) if sources else []
    total = Counter(papers=bool(sources))
    for source in sources:
        true, item = of_rows(source.grid.rows), counterpart(source, printed)
        one, found = score(true, [of_rows(item.grid.rows)] if item else [])
        total.update(one, found=item is not None)
        if misses and (one["placed"] < one["cells"] or not item):
            lost, extra = Counter(true.values()), Counter(found.values())
            print(
                f"{path} Table {source.number} {item and item.source}: "
                f"{one['placed']} of {one['cells']}"
            )
            print(f"    source {list(lost - extra)[:6]}\n    PDF    {list(extra - lost)[:6]}")
    return total


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--misses", action="store_true")
    options = parser.parse_args()
    t = Counter()
    for path in sorted(path for folder in options.folders for path in folder.rglob("*.pdf")):
        if path.with_suffix(".tex").is_file():
            try:
                t.update(compare(path, options.misses))
            except InputError as error:
                print(error)
    print(
        f"{t['papers']} papers; {t['found']} of {t['tables']} tables found; "
        f"of {t['cells']} numeric cells {t['read'] / t['cells']:.1%} read and "
        f"{t['placed'] / t['cells']:.1%} placed; "
        f"all placed in {t['numbers']} of {t['numeric']} tables"
    )


if __name__ == "__main__":
    main()
