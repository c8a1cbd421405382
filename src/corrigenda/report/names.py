"""What things are called, how they are linked to, and the command that recomputes them."""

import hashlib
import re
import shlex
from collections.abc import Sequence

from corrigenda.folder.schema.items import Item
from corrigenda.report.model import PaperResult

_KIND_NAMES = {
    "cell": "Table cells",
    "value": "Numbers in the text",
    "equation": "Formulas",
    "claim": "Claims",
    "referee": "Second method",
}

_NUMBERED = re.compile(r"(table|eq|fig)(\d[\d.]*[a-z]?)")
_LABELS = {"table": "Table {}", "eq": "Eq. ({})", "fig": "Fig. {}"}


def kind_name(kind: str) -> str:
    return _KIND_NAMES.get(kind) or f"{kind.capitalize()}s"


def label(name: str, item: Item) -> str:
    """What the paper calls an item, such as Eq. (38); empty if the paper gives it no number."""
    numbered = _NUMBERED.fullmatch(name)
    return item.label or (_LABELS[numbered[1]].format(numbered[2]) if numbered else "")


def title(name: str, item: Item, kind: str = "") -> tuple[str, str]:
    """A label and the words after it. Not called one, a failed claim would read as our own."""
    own = label(name, item)
    if kind == "claim":
        said = not own or (item.title and own.split(" ", 1)[-1] in item.title)
        return "Claim" if said else f"Claim on {own}", item.title or ("" if own else name)
    if own:
        return own, item.title
    return "Second method" if kind == "referee" else "", item.title or name


def heading(name: str, item: Item, kind: str = "") -> str:
    return ": ".join(filter(None, title(name, item, kind)))


def place(row: str, column: str) -> str:
    return ", ".join(filter(None, (row, column)))


def located(item: str, row: str, column: str) -> str:
    return f"{item} [{place(row, column)}]" if row or column else item


def reach(item: Item) -> str:
    parts = [f"the {part}" for part in item.reaches]
    return f"repeated in {listed(parts)}" if parts else ""


def anchor(*parts: str) -> str:
    """A fragment that depends only on what it points to, so that links outlive other edits."""
    parts = tuple(filter(None, parts))
    slugs = tuple(re.sub(r"[^A-Za-z0-9_.]+", "-", part).strip("-")[:40] for part in parts)
    if slugs != parts:
        digest = hashlib.sha256(ascii(parts).encode()).hexdigest()[:6]
        slugs = (*filter(None, slugs), digest)
    return "--".join(slugs)


def command(result: PaperResult, item: str = "") -> str:
    """What recomputes one item, or else the whole paper."""
    reference = result.reference
    if reference.startswith("-"):  # a folder, which would be taken for an option
        reference = f"./{reference}"
    arguments = ["check", reference, item] if item else ["run", reference]
    return shlex.join(["corrigenda", *(["scan", reference] if result.scanned else arguments)])


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))
