"""Every alarm that a scan raises on real documents, with its context, and the counts and times.

    python benchmarks/scan_corpus.py [--list FILE] [--plant N] [DOCUMENT ...]

FILE names one document on each line, after a field and a tab if the counts are wanted by field.
Whether an alarm is real is for a reader to say. With --plant, each table with a relation gets N
slips, one at a time, in cells that were consistent; the output is how many are found.
"""

import argparse
import contextlib
import random
import resource
import time
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path

from corrigenda.audit.check import HINT
from corrigenda.audit.errors import InputError
from corrigenda.documents.model import Document
from corrigenda.documents.naming import Names
from corrigenda.documents.reading import read_named
from corrigenda.report.scan_words import alarm, scope
from corrigenda.runner.many import scan_all
from corrigenda.scanning.outcome import OUR_FAULT, is_alarm
from corrigenda.scanning.silencing import file_and_line
from corrigenda.scanning.tables.survey import survey_tables

# A table with fewer numbers is no occasion for a hint.
FEWEST_NUMBERS = 6


def context(scan, found):
    check = found.check
    if check.cell and (table := scan.tables.get(found.item)):
        yield scan.items[found.item].caption[:200]
        yield "  " + " | ".join(table.header)
        for i, row in enumerate(table.rows):
            if abs(i - check.cell[0]) <= 8:
                yield ("> " if i == check.cell[0] else "  ") + " | ".join(row)
        return
    file, line = file_and_line(check.source)
    if line and Path(file).is_file():
        lines = Path(file).read_text("utf-8", "replace").split("\n")
        for i in range(max(line - 6, 0), min(line + 6, len(lines))):
            yield ("> " if i + 1 == line else "  ") + lines[i]


def survey(documents):
    """`documents` gives the field of each."""
    fields, times, scans = defaultdict(Counter), [], []
    for document, field in documents.items():
        counts = fields[field]
        start = time.process_time()
        (scan,) = scan_all([document])
        times.append((time.process_time() - start, document))
        if scan.error:
            counts["crashes" if OUR_FAULT in scan.error else "unreadable"] += 1
            print(f"ERROR {scan.error}\n")
            continue
        scans.append(scan)
        counts["documents"] += 1
        counts["displayed equations"] += sum(
            item.kind == "equation" and not item.inline for item in scan.items.values()
        )
        counts["numeric tables"] += sum(n >= FEWEST_NUMBERS for n in scan.numbers.values())
        counts["tables with a relation"] += len({f.item for f in scan.found if f.check.derived})
        for found in scan.found:
            what = "hint" if found.check.cause == HINT else found.check.verdict
            counts[f"{found.kind}: {what}"] += 1
            counts["crashes"] += OUR_FAULT in found.check.note
            if is_alarm(found.check) or OUR_FAULT in found.check.note:
                print(f"{what.upper()} {found.check.source}: {alarm(scan, found)}")
                print(*(f"    {line[:240]}" for line in context(scan, found)), "", sep="\n")
    if len(fields) > 1:
        fields["In all"] = sum(fields.values(), Counter())
    for field, counts in fields.items():
        print(field, *(f"{count:7,} {name}" for name, count in sorted(counts.items())), sep="\n")
    print(*scope(scans), sep="\n")
    times.sort(reverse=True)
    print(f"CPU: {sum(t for t, _ in times):.1f} s in all, median {times[len(times) // 2][0]:.2f} s")
    print(*(f"  {seconds:6.2f} s {document}" for seconds, document in times[:5]), sep="\n")
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


def slipped(text, rng):
    """A wrong digit, or two exchanged. The last digit is spared, since rounding may hide it."""
    mantissa = text.replace("×", "e").replace("E", "e").replace("±", "e").split("e")[0]
    digits = [i for i, c in enumerate(mantissa) if c.isdigit() and mantissa[: i + 1].strip("0.-−")]
    if len(digits) < 3:
        return None
    k = rng.randrange(len(digits) - 1)
    typed, (i, j) = list(text), digits[k : k + 2]
    if rng.random() < 0.5 and typed[i] != typed[j] and (k or typed[j] != "0"):
        typed[i], typed[j] = typed[j], typed[i]
    else:
        typed[i] = rng.choice([digit for digit in "123456789" if digit != typed[i]])
    return "".join(typed)


def planted(item, rounds, rng):
    """The outcome of each slip. The table is scanned alone, with no sisters to back it."""

    def scanned(rows):
        changed = replace(item, grid=replace(item.grid, rows=rows))
        (result,) = survey_tables(Names(Document([changed]), "")).values()
        return result

    before = scanned(item.grid.rows)
    if any(is_alarm(check) for check in before.checks):
        return
    cells = [check.cell for check in before.checks if check.verdict == "match"]
    for i, j in rng.sample(cells, min(rounds, len(cells))):
        text = before.table.rows[i][j]
        places = [(r, row.index(text)) for r, row in enumerate(item.grid.rows) if text in row]
        if len(places) == 1 and (typed := slipped(text, rng)):
            rows = [list(row) for row in item.grid.rows]
            rows[places[0][0]][places[0][1]] = typed
            alarms = [check for check in scanned(rows).checks if is_alarm(check)]
            if not (accused := [check.cell for check in alarms if check.verdict == "mismatch"]):
                yield "hinted" if alarms else "missed"
            else:
                yield "blamed" if accused == [(i, j)] else "found, with another cell blamed"


def plant(documents, rounds):
    rng, outcomes = random.Random(1), Counter()
    for document in documents:
        with contextlib.suppress(InputError):
            for item in read_named(document)[1].items.values():
                if item.kind == "table" and item.grid:
                    outcomes.update(planted(item, rounds, rng))
    for outcome, count in outcomes.most_common():
        print(f"{count:6,} {count / outcomes.total():6.1%} {outcome}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("documents", nargs="*")
    parser.add_argument("--list", type=Path, help="a file that names one document on each line")
    parser.add_argument("--plant", type=int, metavar="N")
    options = parser.parse_args()
    listed = options.list.read_text("utf-8").splitlines() if options.list else []
    lines = (line.rpartition("\t") for line in (*options.documents, *listed) if line)
    if not (documents := {document: field for field, _, document in lines}):
        parser.error("name a document")
    if options.plant:
        plant(documents, options.plant)
    else:
        survey(documents)


if __name__ == "__main__":
    main()
