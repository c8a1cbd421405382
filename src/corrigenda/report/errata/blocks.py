"""The parts of a document, free of any markup. A plain string is prose."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Strong:
    text: str


@dataclass(frozen=True)
class Code:
    text: str


@dataclass(frozen=True)
class Formula:
    """In plain syntax."""

    text: str
    # What it is compared with, and whether it is the corrected one of the two.
    other: str = ""
    corrected: bool = False


Inline = str | Strong | Code | Formula


@dataclass(frozen=True)
class Heading:
    # 1 for the title.
    level: int
    text: str


@dataclass(frozen=True)
class Paragraph:
    parts: tuple[Inline, ...]
    small: bool = False


@dataclass(frozen=True)
class Citation:
    lines: tuple[str, ...]


@dataclass(frozen=True)
class Display:
    """A formula on lines of its own, after a word or two."""

    label: str
    formula: Formula


@dataclass(frozen=True)
class Comparison:
    """A table whose rows hold a place, two numbers and perhaps a remark."""

    header: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Bullets:
    items: list[Paragraph]


@dataclass(frozen=True)
class Signature:
    fields: tuple[str, ...] = ("Name", "Affiliation", "Address", "Date")


Block = Heading | Paragraph | Citation | Display | Comparison | Bullets | Signature


def paragraph(*parts: Inline, small: bool = False) -> Paragraph:
    return Paragraph(tuple(part for part in parts if part), small)
