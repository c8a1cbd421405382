"""A paper's top finding in one short line."""

from corrigenda.report.digits import alike, as_read
from corrigenda.report.names import label, listed
from corrigenda.report.ranking import Group
from corrigenda.report.text import first_sentence

_MOST_NAMED = 3
_LONGEST = 200


def headline(groups: list[Group]) -> str:
    """From a paper's ranked findings. The tier's lead goes before it."""
    if not groups:
        return "No mismatch in what was checked."
    top = groups[0]
    if top.kind == "equation":
        return _equations([g for g in groups if g.kind == "equation" and g.tier is top.tier])
    if top.kind in ("cell", "value"):
        return _number(top)
    if top.comment:
        return _shortened(first_sentence(top.comment))
    if top.kind == "curve":
        curves = listed([check.row for check in top.checks[:_MOST_NAMED]])
        more = " and others" * (len(top.checks) > _MOST_NAMED)
        verb = "part" if top.checks[1:] else "parts"
        return _shortened(f"{_name(top)}: {curves}{more} {verb} from what we compute.")
    if top.kind == "referee":
        theirs, ours = map(as_read, alike(top.largest.printed, top.largest.computed, 4))
        return f"{top.largest.row}: the paper’s method gives {theirs}, a second method {ours}."
    return f"“{_name(top).rstrip('.')}” does not hold in our check."


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST else text[:_LONGEST].rsplit(" ", 1)[0] + "…"


def _name(group: Group) -> str:
    return label(group.name, group.item) or group.item.title or group.name


def _number(group: Group) -> str:
    check = group.largest
    printed, ours = as_read(check.printed), as_read(check.suggestion) or "no number"
    verb = " should read" if group.tier.erratum else " is printed where we obtain"
    others = f" ({len(group.checks) - 1:,} more differ)" if group.checks[2:] else ""
    others = others or " (1 more differs)" * (len(group.checks) == 2)
    return f"{_name(group)}: {printed or 'nothing'}{verb} {ours}{others}."


def _equations(groups: list[Group]) -> str:
    names = list(dict.fromkeys(map(_name, groups)))
    shown = names[:_MOST_NAMED]
    if several := bool(names[1:]):
        numbered = all(name.startswith("Eq. ") for name in shown)
        shown = [name.removeprefix("Eq. ") if numbered else name for name in shown]
        shown[0] = f"Eqs. {shown[0]}" if numbered else shown[0]
    if rest := len(names) - len(shown):
        shown.append(f"{rest:,} more")
    top = groups[0]
    if top.convention:
        return f"{listed(shown)} {'differ' if several else 'differs'} from the rest of the paper."
    verb = ("needs", "need") if top.tier.erratum else ("does not", "do not")
    return f"{listed(shown)} {verb[several]} {'correction' if top.tier.erratum else 'hold'}."
