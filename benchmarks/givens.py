"""Leave out each given of each formula that follows, and count the false accusations.

python benchmarks/givens.py examples/tube_bending
"""

import sys
from collections import Counter
from pathlib import Path

from corrigenda.audit.formulas.any_reading import against_givens
from corrigenda.audit.formulas.printed import plain
from corrigenda.folder.givens import is_condition
from corrigenda.folder.load import load_paper
from corrigenda.pipeline.equations import check_equations
from corrigenda.pipeline.formulary import Formulary


def main(path: Path) -> None:
    folder = load_paper(path)
    book = Formulary(folder)
    findings = check_equations(folder, folder.paper.equations)
    mended = {x.item: x.check.suggestion_read_as or x.check.suggestion for x in findings}
    verdicts: Counter[str] = Counter()
    for key in ((x.item, x.check.row) for x in findings if x.check.verdict == "match"):
        entries = [
            [(book.label(x), y) for y in ([plain(mended[x[0]])] if mended[x[0]] else book.read(x))]
            for x in book.given(key)
        ]
        entries += [[(x, plain(x))] for x in book.formulas[key].given or () if is_condition(x)]
        for left_out in entries:
            givens = [x for entry in entries if entry is not left_out for x in entry]
            # The paper's other equations are not offered, so that they cannot excuse it.
            check = against_givens(book.read(key)[0], givens, book.symbols(*book.given(key), key))
            verdicts[check.verdict] += 1
            if check.verdict == "mismatch":
                print(f"{key[0]} without {left_out[0][0]}: {check.note}", flush=True)
    print(dict(verdicts))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
