"""Our reading of real LaTeX documents against what TeX made of them.

    python benchmarks/latex_documents.py MAIN.tex ...

Beside a main file, its .aux files give the true number of each label, and its PDF the printed
text. Either may be older than the source, so read what is listed. Addresses: sources/latex.tsv.
"""

import re
import sys
import time
import unicodedata
from collections import Counter
from pathlib import Path

import pypdfium2

from corrigenda.audit.errors import InputError
from corrigenda.documents.formats import latex
from corrigenda.documents.model import TableItem

DECIMAL = re.compile(r"[0-9]+\.[0-9]+")


def labelled(aux):
    text = aux.read_text(errors="replace") if aux.is_file() else ""
    numbers = dict(re.findall(r"\\newlabel\{([^{}]*)\}\{\{\{?([^{}]*)\}", text))
    for name in re.findall(r"\\@input\{([^{}]*)\}", text):
        numbers |= labelled(aux.parent / name)
    return numbers


def letters(text):
    return re.sub(r"[^a-z0-9.]", "", unicodedata.normalize("NFKD", text).lower())


def checks(main, document):
    """What was compared, whether it agrees, and where."""
    numbers, pdf = labelled(main.with_suffix(".aux")), main.with_suffix(".pdf")
    pages = pypdfium2.PdfDocument(pdf) if pdf.is_file() else []
    text = letters("".join(page.get_textpage().get_text_range() for page in pages))
    for item in document.items:
        for label in numbers.keys() & item.labels if item.number else ():
            # The label of a subequations block is on each of its lines.
            true = numbers[label] in (item.number, item.number.rstrip("abcdefghijklmnopq"))
            yield "labels", true, f"{item.source} {item.number} for {numbers[label]}"
        opening = re.match("[A-Za-z ,-]{12,30}", item.caption)
        if text and opening and item.number[-1:].isdigit():
            wanted = rf"{re.escape(letters(item.number))}\.?{letters(opening[0])}"
            if letters(opening[0]) in text:
                yield "captions", bool(re.search(wanted, text)), f"{item.source} {item.number}"
        if text and isinstance(item, TableItem) and item.grid:
            for row, place in zip(item.grid.rows, item.grid.places, strict=True):
                for number in DECIMAL.findall(" ".join(row)):
                    yield "decimals", number in text, f"{place} {number}"


def main():
    counts, seconds = Counter(), 0.0
    for path in map(Path, sys.argv[1:]):
        start = time.process_time()
        try:
            document = latex.read(path, str(path))
        except InputError as error:
            print(error)
            continue
        seconds += time.process_time() - start
        counts["documents"] += 1
        for item in document.items:
            if not getattr(item, "inline", False):
                counts[f"{item.kind}s{' unreadable' * bool(item.unreadable)}"] += 1
        for what, agrees, where in checks(path, document):
            counts[f"{what} {'agree' if agrees else 'differ'}"] += 1
            if not agrees:
                print(what, where)
    print(*(f"{name}: {count}" for name, count in sorted(counts.items())), sep="\n")
    print(f"reading: {seconds:.1f} s of CPU")


if __name__ == "__main__":
    main()
