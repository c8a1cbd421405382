"""Singles out, among the tables of a file, the one that the other table's names and keys fit.

The results never choose. As with any guess, they can only take the choice back.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import PurePath

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import NO_TOLERANCE, Tolerance
from corrigenda.audit.tables.likeness import ORDER, words
from corrigenda.audit.tables.names import pair_names, rejoined
from corrigenda.audit.tables.pairing import NO_RENAMES, Pairing, Renames, pair_tables
from corrigenda.audit.tables.readers.choice import Candidate, Offer, candidate
from corrigenda.audit.tables.shortlist import Picks, nearest, shortlists
from corrigenda.audit.tables.table import Table
from corrigenda.audit.tables.unchosen import reference, refusal
from corrigenda.audit.tables.verdicts import judge_cells

Cell = tuple[int, int]

_has_digit = re.compile(r"[0-9]").search
# What a name, a like name and the order count for.
_BY_NAME, _BY_GUESS, _BY_ORDER = 1.0, 0.85, 0.4
_AS_PART = 0.75
# With a fit of this share, tables that have hardly a word in common are not tried.
_ENOUGH = 0.5


@dataclass(frozen=True)
class Terms:
    """What the user said of the comparison."""

    keys: Sequence[str] = ()
    units: Sequence[str] = ()
    renames: Renames = NO_RENAMES
    tolerance: Tolerance = NO_TOLERANCE


NO_TERMS = Terms()


@dataclass
class _Fit:
    # The printed one and the computed one. A file's only table has no item.
    picks: Picks
    tables: tuple[Table, Table]
    pairing: Pairing
    terms: Terms

    @cached_property
    def share(self) -> float:
        """How much of the printed table is paired, where a guess counts for less."""
        pairing, printed = self.pairing, self.pairing.printed
        rows = [_weight(pairing.guessed_rows.get(i)) for i in pairing.rows]
        columns = {j: _weight(pairing.guessed_columns.get(j)) for j in pairing.columns}
        # A column without a name, such as that of row numbers, holds the keys by chance at times.
        for j in columns.keys() & printed.keys:
            if printed.table.header[j] and not pairing.computed.table.header[pairing.columns[j]]:
                columns[j] = min(columns[j], _BY_GUESS**2)
        for j in columns.keys() - printed.keys:
            columns[j] *= 1 if printed.has_figures(j) else _same_labels(pairing, j)
        wanted = {*columns, *printed.keys, *filter(printed.has_figures, printed.results)}
        return sum(rows) * sum(columns.values()) / max(len(printed.live) * len(wanted), 1)

    @cached_property
    def score(self) -> float:
        cells = sum(bool(_has_digit(cell)) for row in self.tables[0].rows for cell in row)
        # A part of a printed table leaves the rest unlisted, so it must do clearly better.
        return round(self.share * cells * (_AS_PART if ":" in self.picks[0].item else 1), 6)

    @cached_property
    def verdicts(self) -> dict[Cell, str]:
        """By the cell of the printed table as it was read."""
        try:
            compared = judge_cells(self.pairing, self.terms.units, self.terms.tolerance).compared
        except InputError:
            return {}
        return {
            self.pairing.origins.get(check.cell, check.cell): check.verdict
            for column in compared
            for check in column
            if check and check.cell and (check.printed.strip("-0.") or check.verdict != "match")
        }

    @cached_property
    def wrong(self) -> set[Cell]:
        return {cell for cell, verdict in self.verdicts.items() if verdict == "mismatch"}

    @cached_property
    def numbers(self) -> list[tuple[str, str]]:
        """What it compares: each printed result with its computed one."""
        pairing = self.pairing
        ours, theirs = pairing.printed.table.rows, pairing.computed.table.rows
        cells = (
            (ours[i][j], theirs[m][k])
            for j, k in pairing.columns.items()
            for i, m in pairing.rows.items()
            if j not in pairing.printed.keys
        )
        return sorted(pair for pair in cells if all(map(_has_digit, pair)))


def single_out(printed: Offer, computed: Offer, terms: Terms) -> tuple[Table, Table]:
    offers = printed, computed
    plain = [_plain(offer) for offer in offers]
    tables = [one for one in plain if isinstance(one, Table)]
    if len(tables) == 2 and _has_every_name(*tables):
        return tables[0], tables[1]
    sides = [_choices(offer, one) for offer, one in zip(offers, plain, strict=True)]
    if len(tables) == 2 and len(sides[0]) == len(sides[1]) == 1:
        return tables[0], tables[1]
    # A file that is one table as it stands is not cut up to suit the other's.
    if isinstance(plain[0], Table) and (len(tables) == 1 or sides[1][1:]):
        sides[0] = sides[0][:1]
    fits = _fits(sides[0], sides[1], terms)
    best = _best(fits)
    is_doubted = len(best) == 1 and _is_further(best[0]) and _is_doubtful(best[0], fits)
    if len(best) == 1 and not is_doubted:
        return _chosen(offers, best[0].picks)
    if len(tables) == 2:
        return tables[0], tables[1]
    side = int(isinstance(plain[1], InputError))
    if best and best[0].share < _ENOUGH and all(_is_doubtful(fit, fits) for fit in best):
        best = []
    # If none pairs, the comparison can say best what is missing.
    near = [] if best else nearest(sides[0], sides[1])
    if len(near) == 1 and all(fit.tables[1] != near[0][1].read() for fit in fits):
        return _chosen(offers, near[0])
    picks = [fit.picks for fit in best]
    raise refusal(str(plain[side]), offers, side, picks, list(shortlists(sides[0], sides[1])))


def _chosen(offers: tuple[Offer, Offer], picks: Picks) -> tuple[Table, Table]:
    def remarked(offer: Offer, one: Candidate) -> Table:
        where = f" (line {one.line})" if one.item.isdecimal() and one.line else ""
        remark = f"The names and keys single out {reference(offer, one)}{where}."
        return replace(one.read(), remark=remark * bool(one.item))

    return remarked(offers[0], picks[0]), remarked(offers[1], picks[1])


def _plain(offer: Offer) -> Table | InputError:
    try:
        return offer.table()
    except InputError as error:
        return error


def _has_every_name(printed: Table, computed: Table) -> bool:
    is_named = not (printed.headless or computed.headless)
    return is_named and len(pair_names(printed.header, computed.header)) == len(printed.header)


def _choices(offer: Offer, plain: Table | InputError) -> list[Candidate]:
    found = [candidate(plain, "", offer.caption)] if isinstance(plain, Table) else []
    known = [(one.rows, *one.header) for one in found]
    with suppress(InputError):
        found += [one for one in offer.candidates if (one.rows, *one.header) not in known]
    return found


def _fits(ours: list[Candidate], theirs: list[Candidate], terms: Terms) -> list[_Fit]:
    """The best first, and of equals the earlier."""
    fits, seen = [], set()
    for batch in shortlists(ours, theirs):
        for picks in batch:
            with suppress(InputError):
                tables = picks[0].read(), picks[1].read()
                kind = tuple((*t.header, *map(tuple, t.rows)) for t in tables)
                if kind not in seen:
                    seen.add(kind)
                    keys = rejoined(terms.keys, ",", tables[0].header)
                    pairing = pair_tables(*tables, keys, terms.units, terms.renames)
                    fits += [fit] if (fit := _Fit(picks, tables, pairing, terms)).numbers else []
        if any(fit.share > _ENOUGH for fit in fits):
            break
    order = {id(one): n for n, one in enumerate([*ours, *theirs])}
    return sorted(fits, key=lambda fit: (-fit.score, *(order[id(one)] for one in fit.picks)))


def _weight(guess: str | None) -> float:
    return _BY_NAME if guess is None else _BY_ORDER if guess == ORDER else _BY_GUESS


def _same_labels(pairing: Pairing, j: int) -> float:
    """The share of the rows in which a column of words says the same in both tables."""
    ours, theirs, k = pairing.printed.table.rows, pairing.computed.table.rows, pairing.columns[j]
    same = sum(bool({*words(ours[i][j])} & {*words(theirs[m][k])}) for i, m in pairing.rows.items())
    return same / max(len(pairing.rows), 1)


def _is_further(fit: _Fit) -> bool:
    return any(one.item for one in fit.picks)


def _best(fits: list[_Fit]) -> list[_Fit]:
    """Those that fit best, but for any that compares the same numbers as an earlier one."""
    tied = [fit for fit in fits if fit.score == fits[0].score]
    if tied and not _is_further(tied[0]):
        return tied[:1]
    # One that takes results for keys checks less.
    tied = [fit for fit in tied if len(fit.numbers) == max(len(one.numbers) for one in tied)]
    best: list[_Fit] = []
    for fit in sorted(tied, key=lambda fit: not _is_continued(fit)):
        if all(fit.numbers != other.numbers for other in best):
            best.append(fit)
    mentions = [_mentions(fit, best) for fit in best]
    return [fit for fit, count in zip(best, mentions, strict=True) if count == max(mentions)]


def _is_continued(fit: _Fit) -> bool:
    """Whether it is one table that page breaks had parted."""
    return any(
        one.item.startswith("all:") and list(one.header) == table.header
        for one, table in zip(fit.picks, fit.tables, strict=True)
    )


def _mentions(fit: _Fit, rivals: list[_Fit]) -> int:
    """The words that set its title apart, if the other table's caption, names or file have all."""
    count = 0
    for side, other in enumerate(fit.tables[::-1]):
        name, _, item = other.source.partition("#")
        texts = PurePath(name).stem, item, *fit.picks[1 - side].title.split(), *other.header
        said = {word for text in texts for word in words(text)}
        shared = set.intersection(*(set(words(rival.picks[side].title)) for rival in rivals))
        title = set(words(fit.picks[side].title))
        # A number alone may be anything's.
        is_worded = any(word.isalpha() for word in title & said)
        count += len(title - shared) * (is_worded and title - shared <= said)
    return count


def _is_doubtful(fit: _Fit, fits: list[_Fit]) -> bool:
    """Whether most of its cells disagree, or another table holds those that do."""
    if 2 * len(fit.wrong) > len(fit.verdicts):
        return True
    return bool(fit.wrong) and any(
        not other.wrong
        and 2 * len(other.verdicts) >= len(fit.verdicts)
        and (other.picks[0] is not fit.picks[0] or not fit.wrong.isdisjoint(other.verdicts))
        and 2 * other.score >= fit.score
        for other in fits
    )
