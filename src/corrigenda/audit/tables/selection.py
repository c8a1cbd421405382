"""Singles out, among the tables of a file, the one that the other table's names and keys fit.

The results never choose. As with any guess, they can only take the choice back.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.comparison import Comparison
from corrigenda.audit.tables.doubts import doubt_units
from corrigenda.audit.tables.fit import Fit, Terms
from corrigenda.audit.tables.likeness import words
from corrigenda.audit.tables.names import pair_names, rejoined
from corrigenda.audit.tables.pairing import pair_tables
from corrigenda.audit.tables.readers.choice import Candidate, Offer, candidate
from corrigenda.audit.tables.shortlist import Picks, nearest, shortlists
from corrigenda.audit.tables.table import Table
from corrigenda.audit.tables.unchosen import reference, refusal

# With a fit of this share, tables that have hardly a word in common are not tried.
_ENOUGH = 0.5
# With this share, hardly more than a like name is guessed.
_CLEAR = 0.8
_SEARCHED_ROWS = 500


def single_out(printed: Offer, computed: Offer, terms: Terms) -> tuple[Table, Table]:
    offers = printed, computed
    plain = [_plain(offer) for offer in offers]
    tables = [one for one in plain if isinstance(one, Table)]
    is_named = len(tables) == 2 and _has_every_name(*tables)
    if is_named and not (_is_mixed(tables[1]) or _has_further_corner(tables[1])):
        return tables[0], tables[1]
    sides = [_choices(offer, one) for offer, one in zip(offers, plain, strict=True)]
    if len(tables) == 2 and len(sides[0]) == len(sides[1]) == 1:
        return tables[0], tables[1]
    # A file that is one table as it stands is not cut up to suit the other's.
    if isinstance(plain[0], Table) and (len(tables) == 1 or sides[1][1:]):
        sides[0] = sides[0][:1]
    if isinstance(plain[1], Table) and _is_mixed(plain[1]):
        sides[1] = sides[1][1:] or sides[1]
    fits = _fits(sides[0], sides[1], terms)
    best = _best(fits)
    is_doubted = len(best) == 1 and _is_further(best[0]) and _is_doubtful(best[0], fits)
    if len(best) == 1 and not is_doubted:
        return _chosen(offers, best[0].picks)
    # The file as a whole must not pass numbers that stand in the wrong one of its tables.
    is_claimed = is_doubted and best[0].share >= _CLEAR and all(map(_is_further, fits))
    if len(tables) == 2 and not is_claimed and _can_compare(tables, terms):
        return tables[0], tables[1]
    if best and best[0].share < _ENOUGH and all(_is_doubtful(fit, fits) for fit in best):
        best = []
    # Names that pair no table may still point to one, which the comparison can go further with.
    near = [] if best else nearest(sides[0], sides[1])
    if len(near) == 1 and all(fit.tables[1] != near[0][1].read() for fit in fits):
        return _chosen(offers, near[0])
    if len(tables) == 2 and not any(map(_is_further, best)):
        return tables[0], tables[1]
    side = int(len(sides[1]) > 1 if len(tables) == 2 else isinstance(plain[1], InputError))
    picks = [fit.picks for fit in best]
    raise refusal(str(plain[side]), offers, side, picks, list(shortlists(sides[0], sides[1])))


def _can_compare(tables: Sequence[Table], terms: Terms) -> bool:
    keys = rejoined(terms.keys, ",", tables[0].header)
    with suppress(InputError):
        Comparison(tables[0], tables[1], keys, terms.units, terms.tolerance).run(terms.renames)
        return True
    return False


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


def _is_mixed(table: Table) -> bool:
    """Whether another table follows in it, which has some of its names over other columns."""
    places = {name: j for j, name in enumerate(table.header) if name[:1].isalpha()}
    for row in table.rows[:_SEARCHED_ROWS]:
        moved = [places[cell] != j for j, cell in enumerate(row) if cell in places]
        if len(moved) > 1 and any(moved) and not any(map(is_value, row)):
            return True
    return False


def _has_further_corner(table: Table) -> bool:
    """Whether its header comes again with another first name, as that of another quantity."""
    rows = table.rows[:_SEARCHED_ROWS] if table.header[2:] else []
    return any(row[1:] == table.header[1:] and row[0] != table.header[0] for row in rows)


def _choices(offer: Offer, plain: Table | InputError) -> list[Candidate]:
    found = [candidate(plain, "", offer.caption)] if isinstance(plain, Table) else []
    known = [(one.rows, *one.header) for one in found]
    with suppress(InputError):
        found += [one for one in offer.candidates if (one.rows, *one.header) not in known]
    return found


def _fits(ours: list[Candidate], theirs: list[Candidate], terms: Terms) -> list[Fit]:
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
                    pairing = doubt_units(pair_tables(*tables, keys, terms.units, terms.renames))
                    fits += [fit] if (fit := Fit(picks, tables, pairing, terms)).checks else []
        if any(fit.share > _ENOUGH for fit in fits):
            break
    order = {id(one): n for n, one in enumerate([*ours, *theirs])}
    return sorted(fits, key=lambda fit: (-fit.score, *(order[id(one)] for one in fit.picks)))


def _is_further(fit: Fit) -> bool:
    return any(one.item for one in fit.picks)


def _best(fits: list[Fit]) -> list[Fit]:
    """Those that fit best, but for any that compares the same numbers as an earlier one."""
    tied = [fit for fit in fits if fit.score == fits[0].score]
    if tied and not _is_further(tied[0]):
        return tied[:1]
    # One that takes results for keys checks less.
    tied = [fit for fit in tied if len(fit.numbers) == max(len(one.numbers) for one in tied)]
    best: list[Fit] = []
    for fit in sorted(tied, key=lambda fit: not _is_continued(fit)):
        if all(fit.numbers != other.numbers for other in best):
            best.append(fit)
    mentions = [_mentions(fit, best) for fit in best]
    return [fit for fit, count in zip(best, mentions, strict=True) if count == max(mentions)]


def _is_continued(fit: Fit) -> bool:
    """Whether it is one table that page breaks had parted."""
    return any(
        one.item.startswith("all:") and list(one.header) == table.header
        for one, table in zip(fit.picks, fit.tables, strict=True)
    )


def _mentions(fit: Fit, rivals: list[Fit]) -> int:
    """The words that set its title apart, if the other's caption, names, file or key has all."""
    count = 0
    for side, other in enumerate(fit.tables[::-1]):
        name, _, item = other.source.partition("#")
        texts = PurePath(name).stem, item, *fit.picks[1 - side].title.split(), *other.header
        if len(firsts := {row[0] for row in other.rows}) == 1:
            texts += (*firsts,)
        said = {word for text in texts for word in (*words(text), "".join(words(text)))}
        shared = set.intersection(*(_title_words(rival.picks[side]) for rival in rivals))
        title = _title_words(fit.picks[side])
        # A number alone may be anything's.
        is_worded = any(word.isalpha() for word in title & said)
        count += len(title - shared) * (is_worded and title - shared <= said)
    return count


def _title_words(one: Candidate) -> set[str]:
    """A title may stand in the corner of the header."""
    return {word for text in (one.title, *one.header[:1]) for word in words(text)}


def _is_doubtful(fit: Fit, fits: list[Fit]) -> bool:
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
