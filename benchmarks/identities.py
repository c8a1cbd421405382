"""Check true formulas from handbooks, and errors planted in them.

    python benchmarks/identities.py [--planted N] [--search] [--only TEXT] [--verbose]

No true formula may be a mismatch; the exit status says whether one is. A planted error is a sign,
a number or a limit changed, or a factor of pi lost. Some leave the formula true.
"""

import argparse
import random
import re
import sys
import time
from collections import Counter
from pathlib import Path

from mpmath import mp

from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.relations import check_formula
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.verdict import judge

RANGES = {"x": (0.1, 0.9), "y": (0.1, 0.9), "k": (0.1, 0.9), "a": (1.1, 3), "b": (1.1, 3)}
RANGES |= {"nu": (0.2, 2.4), "th": (0.3, 2.8), "s": (2.2, 4), "u": (-3, 3)}
SLIPS = [
    (r" \+ ", " - "),
    (r" - ", " + "),
    (r"\b2\b", "3"),
    (r"\bpi\*|[*/]pi\b(?!\^)", ""),
    (r"(?<=[jt], )0(?=,)", "1"),
    (r"(?<=[jt], )1(?=,)", "2"),
    (r"(?<=, )pi/2(?=\))", "pi"),
    (r"(?<=, )-inf(?=,)", "0"),
]


def premises_for(text):
    """Only the symbols that the formula has; n is drawn before m, which is at most n."""
    names = parse(text).names

    def premises(draw):
        def numbers(count):
            return [draw.uniform(-2, 2) for _ in range(count)]

        given = {name: draw.uniform(*ends) for name, ends in RANGES.items() if name in names}
        given |= {name: mp.mpc(*numbers(2)) for name in "zw" if name in names}
        given |= {name: numbers(3) for name in "pq" if name in names}
        given |= {name: [numbers(3) for _ in range(3)] for name in "AM" if name in names}
        if "n" in names:
            given["n"] = draw.integer(1, 6)
            given["m"] = draw.integer(1, given["n"])
        return given

    return Premises(premises)


def planted(text, generator):
    places = [(found, new) for old, new in SLIPS for found in re.finditer(old, text)]
    if not places:
        return None
    found, new = generator.choice(places)
    return text[: found.start()] + new + text[found.end() :]


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--planted", type=int, default=0, help="plant an error in so many instead")
    parser.add_argument("--search", action="store_true", help="search for their repairs too")
    parser.add_argument("--only", default="", help="take the lines that match this pattern")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--verbose", action="store_true", help="show what is unexpected or slow")
    options = parser.parse_args()
    lines = Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines()
    formulas = [x.split(" | ")[1] for x in lines if x[0] != "#" and re.search(options.only, x)]
    cases = [(text, text) for text in formulas]
    if options.planted:
        generator = random.Random(options.seed)
        cases = [(text, wrong) for text in formulas if (wrong := planted(text, generator))]
        cases = generator.sample(cases, min(options.planted, len(cases)))
    counts = Counter()
    for true, text in cases:
        start, premises = time.process_time(), premises_for(true)
        judgement = judge(parse(text), premises)
        outcome, detail = judgement.verdict, judgement.reason
        if options.search and outcome == "mismatch":
            detail = check_formula(text, premises).suggestion
            restored = detail and parse(detail) == parse(true)
            outcome += (
                ", restored" if restored else ", mended otherwise" if detail else ", no repair"
            )
        counts[outcome] += 1
        spent = time.process_time() - start
        expected = outcome in (
            ("mismatch", "mismatch, restored") if options.planted else ("match",)
        )
        if options.verbose and (spent > 1 or not expected):
            print(f"{outcome} ({spent:.1f} s): {text}\n    {detail[:150]}".rstrip(), flush=True)
    print(f"{len(cases)} formulas:", "; ".join(f"{n} {name}" for name, n in sorted(counts.items())))
    sys.exit(not options.planted and "mismatch" in counts)


if __name__ == "__main__":
    main()
