"""The pieces of a formula as TeX sets them: a nucleus with its scripts."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass

from corrigenda.audit.formulas.latex.lexicon import CONSTRUCTS
from corrigenda.audit.formulas.latex.model import Refused

Span = tuple[int, int]
# What stands before an atom: nothing, white space in the source, a printed space, or a quad.
TIGHT, TYPED, SPACED, WIDE = range(4)
_LAST_LATIN = "ž"


@dataclass(slots=True)
class Atom:
    """
    kind                  text                            parts
    letter, word, number  "x", "alpha", "max", "1,5"
    unit, function        "kg", "sin"
    sign                  "+", "<=", ",", "…"
    large                 "sum", "integral", "limit"
    prose                 "for all"
    layout                "line", "&", "quad"
    open, close, bar      the delimiter                   (until they are paired)
    fence                 "(", "|"; "." before a bar      the content
    fraction, binomial                                    above, below
    root                                                  the content, the index
    accent                "bar"                           the content
    group                                                 what has scripts twice
    rows                  "matrix", "cases", "array"      the content, with its layout
    nabla                 "∇"
    given                 "|", "‖"                        (a bar with no partner)
    nothing                                               (where a differential stood)
    absent                                                (the side before a first =)
    phrase                "A or B"
    prescript                                             (scripts with no nucleus)
    unread                the construct, in words
    """

    kind: str
    text: str
    start: int
    end: int
    parts: tuple[list["Atom"], ...] = ()
    sub: list["Atom"] | None = None
    sup: list["Atom"] | None = None
    primes: int = 0
    # Accents and fonts, from the inside out. Of a delimiter, the side that it was declared for.
    marks: tuple[str, ...] = ()
    upright: bool = False
    gap: int = TIGHT
    # Where the nucleus ends.
    middle: int = -1

    @property
    def span(self) -> Span:
        return self.start, self.end

    @property
    def nucleus(self) -> Span:
        return self.start, self.end if self.middle < 0 else self.middle

    @property
    def bare(self) -> bool:
        return self.sub is None and self.sup is None and not self.primes

    @property
    def is_operand(self) -> bool:
        return self.kind not in ("sign", "end", "prose", "layout")

    def is_sign(self, signs: Container[str]) -> bool:
        return self.kind == "sign" and self.text in signs

    def is_letter(self, *letters: str) -> bool:
        return self.kind == "letter" and self.text in letters and not self.marks

    def is_fence(self, openings: str) -> bool:
        return self.kind == "fence" and self.text in openings


END = Atom("end", "", 0, 0)


class Cursor:
    """A row of atoms, read from the left."""

    def __init__(self, atoms: Sequence[Atom]) -> None:
        self.atoms, self.at, self._size = atoms, 0, len(atoms)

    def __bool__(self) -> bool:
        return self.at < self._size

    def peek(self, ahead: int = 0) -> Atom:
        place = self.at + ahead
        return self.atoms[place] if 0 <= place < self._size else END

    def pop(self) -> Atom:
        self.at += 1
        return self.peek(-1)

    def since(self, first: Atom) -> Span:
        return first.start, max(first.end, self.peek(-1).end)


def within(atoms: Sequence[Atom], scripts: bool = True) -> Iterator[Atom]:
    """These atoms and all inside them, in no fixed order."""
    waiting = list(atoms)
    while waiting:
        yield (atom := waiting.pop())
        for part in atom.parts:
            waiting += part
        if scripts:
            waiting += atom.sub or ()
            waiting += atom.sup or ()


def mentions(atoms: Sequence[Atom], letters: Container[str]) -> bool:
    return any(atom.kind == "letter" and atom.text in letters for atom in within(atoms))


def divided(atoms: Sequence[Atom], texts: Container[str], kind: str = "sign") -> list[list[Atom]]:
    parts: list[list[Atom]] = [[]]
    for atom in atoms:
        if atom.kind == kind and atom.text in texts:
            parts.append([])
        else:
            parts[-1].append(atom)
    return parts


def rows_of(atoms: Sequence[Atom]) -> Iterator[Sequence[Atom]]:
    """This row and those inside it, but for scripts."""
    yield atoms
    for atom in within(atoms, scripts=False):
        yield from atom.parts


def outline(atoms: Sequence[Atom] | None) -> str:
    """A text by which to tell rows apart."""
    return "".join(
        symbol_of(x) + "".join(map(outline, x.parts)) + "^" * bool(x.sup) + outline(x.sup)
        for x in atoms or ()
    )


def symbol_of(atom: Atom) -> str:
    """The same for a nucleus with its subscript."""
    return atom.text + "".join(atom.marks) + (f"_{outline(atom.sub)}" if atom.sub else "")


def is_argument(fence: Atom) -> bool:
    """Whether it holds one symbol, or a list."""
    content = fence.parts[0]
    if len(content) == 1:
        return content[0].kind in ("letter", "word") and content[0].sup is None
    return any(atom.is_sign(",;") for atom in content)


def letter_run(cursor: Cursor) -> list[Atom]:
    """The plain Latin letters that come next, typed with nothing between them."""
    run: list[Atom] = []
    while len(run) < 30 and (not run or run[-1].bare):
        atom = cursor.peek(len(run))
        if atom.kind != "letter" or len(atom.text) > 1 or atom.text > _LAST_LATIN or atom.marks:
            break
        if run and (atom.gap != TIGHT or atom.start < run[-1].end or atom.upright):
            break
        run.append(atom)
    return run


def extent(atoms: Sequence[Atom]) -> Span:
    return min(atom.start for atom in atoms), max(atom.end for atom in atoms)


def refusal(atom: Atom) -> Refused:
    """For an atom that cannot stand where it does."""
    if atom.kind == "unread":
        return Refused(atom.text)
    if atom.kind == "prescript":
        return Refused("a script before its symbol")
    if atom.kind == "given":
        return Refused("a lone bar")
    if atom.kind == "end":
        return Refused("an operator with nothing to act on")
    if atom.kind == "prose":
        return Refused(f"the words {atom.text[:40]!r} within a formula")
    if atom.kind == "layout":
        return Refused("several lines within one expression")
    return Refused(CONSTRUCTS.get(atom.text, f"{atom.text!r} in this place"))
