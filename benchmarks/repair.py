"""Inject slips into the bundled equations that hold, and count what is detected and repaired.

    python benchmarks/repair.py [--cases N] [--seed S] [--verbose]

changed    slips that change the value: those detected, and any that fail at 40 further points
detected   flagged as a mismatch
mended     the search offered a formula that holds
restored   that formula is the original or algebraically equivalent to it
exact      it is the original, symbol for symbol
"""

import argparse
import random
import statistics
import time
from collections import Counter, defaultdict
from functools import cache, partial
from pathlib import Path

from repair_equivalence import is_same_equation, rewritings
from repair_injection import COMMON, RARE, UNKNOWN, inject

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.relations import check_formula
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.trial import is_equation, trial, trials
from corrigenda.folder.load import load_paper
from corrigenda.pipeline.functions import premises_of

PAPERS = Path(__file__).parents[1] / "config" / "papers"
FURTHER_POINTS = range(100, 140)
RATES = ("detected", "mended", "restored", "exact")


def equations_that_hold():
    found = []
    for path in sorted(PAPERS.glob("*/paper.yaml")):
        folder = load_paper(path.parent)
        premises = cache(partial(premises_of, folder))
        for equation in folder.paper.equations.values():
            for formula in equation.formulas().values():
                if formula.premises and is_equation(tree := parse(formula.printed)):
                    given = premises(formula.premises)
                    if all(outcome.holds for outcome in trials(tree, given)):
                        found.append((tree.text, given))
    return found


def slipped(equations, kinds, generator, refusals):
    """A random equation with one slip of each kind, and its check."""
    while True:
        original, premises = generator.choice(equations)
        text = original
        try:
            for kind in kinds:
                text = text and inject(text, kind, premises.point(0).symbols, generator)
            if text:
                start = time.process_time()
                check = check_formula(text, premises)
                return original, premises, check, time.process_time() - start
        except (InputError, ArithmeticError, LookupError, ValueError, TypeError) as error:
            refusals.append(f"{text}: {error}")


def score(original, premises, check):
    if check.verdict == "match":
        tree = parse(check.printed)
        return Counter(
            changed=any(trial(tree, premises, k).broken is not None for k in FURTHER_POINTS)
        )
    exact = bool(check.suggestion) and parse(check.suggestion) == parse(original)
    restored = exact or (
        bool(check.suggestion) and is_same_equation(original, check.suggestion, premises)
    )
    return Counter(
        changed=1, detected=1, mended=bool(check.suggestion), restored=restored, exact=exact
    )


def measure(title, equations, plans, generator, verbose):
    """Each plan is a row's label and the kinds of slip for one case."""
    counts, seconds, refusals = defaultdict(Counter), defaultdict(list), []
    for label, kinds in plans:
        original, premises, check, spent = slipped(equations, kinds, generator, refusals)
        result = score(original, premises, check)
        for row in dict.fromkeys((label, "all")):
            counts[row].update(result, cases=1)
            seconds[row].append(spent)
        if verbose and result["changed"] and not result["restored"]:
            texts = original, check.printed, check.suggestion
            print("  {}\n    was {}\n    now {}\n    got {}".format(kinds, *texts))
    header = "".join(f"{name:>10}" for name in ("cases", "changed", *RATES, "median ms", "max ms"))
    print(f"\n{title:<28}{header}")
    for row in sorted(counts, key=lambda row: row == "all"):
        count, spent = counts[row], seconds[row]
        rates = "".join(f"{count[rate] / max(count['changed'], 1):>10.1%}" for rate in RATES)
        times = f"{1e3 * statistics.median(spent):>10.0f}{1e3 * max(spent):>10.0f}"
        print(f"  {row:<26}{count['cases']:>10}{count['changed']:>10}{rates}{times}")
    print(f"  {len(refusals)} more ended in an error instead of a verdict, and were drawn again.")
    if verbose:
        print(*(f"    {refusal}\n" for refusal in refusals), sep="")


def measure_rewritings(equations):
    counts = Counter()
    for original, premises in equations:
        for text in set(rewritings(original)) - {original}:
            try:
                verdict = check_formula(text, premises).verdict
            except InputError:
                verdict = "refused"
            counts[verdict] += 1
            if verdict == "mismatch":
                print(f"  flagged: {text}\n  for:     {original}")
    print(
        f"\nEquivalent rewritings: {counts['mismatch']} of {counts['match'] + counts['mismatch']} "
        f"flagged; {counts['refused']} more were refused as too long or as having identical sides."
    )


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--cases", type=int, default=40, help="for each common kind of slip")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--verbose", action="store_true", help="show what was not restored")
    options = parser.parse_args()
    generator = random.Random(options.seed)
    equations = equations_that_hold()
    print(f"{len(equations)} bundled equations hold.")

    def each(kinds, cases):
        return [(kind, [kind]) for kind in kinds for _ in range(cases)]

    doubles = [
        ("all", generator.choices(list(COMMON), k=2)) for _ in range(len(COMMON) * options.cases)
    ]
    for title, plans in {
        "One slip": each(COMMON, options.cases),
        "Two slips": doubles,
        "One slip of a rarer kind": each(RARE, options.cases // 2),
        "Kinds unknown to the search": each(UNKNOWN, options.cases // 2),
    }.items():
        measure(title, equations, plans, generator, options.verbose)
    measure_rewritings(generator.sample(equations, min(len(equations), 3 * options.cases)))


if __name__ == "__main__":
    main()
