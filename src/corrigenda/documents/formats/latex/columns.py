"""A tabular's column specification: what each column adds to its cells, and which are halves."""

import re
from dataclasses import dataclass, field

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.macros import replacement
from corrigenda.audit.latex.siunitx import relevant
from corrigenda.audit.latex.text import printed
from corrigenda.audit.latex.tokens import Stream, Token, key_values, spelled, tokenize
from corrigenda.audit.limits import MAX_COLUMNS
from corrigenda.documents.formats.latex.expander import Expander

# What may stand within one number, or between it and its uncertainty.
_STRETCH = re.compile(r"\\extracolsep(?:\{[^{}]*\})?")
_WITHIN_NUMBER = re.compile(r"[.,·±×/(eE]|[×·] ?10")
_MAX_STEPS = 20 * MAX_COLUMNS


@dataclass
class Column:
    letter: str = "l"
    before: list[Token] = field(default_factory=list)
    after: list[Token] = field(default_factory=list)
    # The text of @{...} on its right; None without one.
    joint: str | None = None
    # The next column follows with no space at all.
    abuts: bool = False
    # Its own options, if siunitx sets its numbers.
    siunitx: dict[str, str] | None = None
    formatter: str = "\\num"
    # What dcolumn replaces in a cell, and by what.
    separator: tuple[str, str] | None = None

    @property
    def hidden(self) -> bool:
        return self.letter == "h" or any(token.text == "\\setbox" for token in self.before)

    def runs_into(self, following: "Column") -> bool:
        """Whether a reader sees the two as one."""
        if self.joint:
            return bool(_WITHIN_NUMBER.fullmatch(self.joint.strip()))
        return self.abuts and (self.letter, following.letter) == ("r", "l")


def columns_of(specification: list[Token], expander: Expander) -> list[Column]:
    stream, columns = Stream(specification), list[Column]()
    before: list[Token] = []
    steps = 0
    while stream:
        token = stream.single()
        letter = token.text
        steps += 1
        if letter in "|:; {}" or letter == "\\par":
            continue
        if macro := expander.macros.get(f"column {letter}"):
            body = expander.expanded(replacement(token, macro, stream, _MAX_STEPS))
            steps += len(body)
            stream.push(body)
        elif letter == "*":
            count, repeated = stream.word(), stream.argument()
            times = int(count) if re.fullmatch("[0-9]{1,9}", count) else 1
            steps += times * len(repeated)
            stream.push(repeated * times if steps < _MAX_STEPS else [])
        elif letter == ">":
            before = stream.argument() + before
        elif letter in ("<", "@", "!"):
            _add_after(columns[-1] if columns else Column(), letter, stream.argument())
        elif letter[0] != "\\":
            columns.append(_column(letter, before, stream))
            before = []
        if steps >= _MAX_STEPS or len(columns) > MAX_COLUMNS:
            raise InputError(f"the table has more columns than the limit of {MAX_COLUMNS}")
    if specification:
        expander.spend(steps, specification[0])
    return columns


def _add_after(column: Column, letter: str, tokens: list[Token]) -> None:
    if letter == "<":
        column.after = tokens + column.after
    else:
        column.joint = _STRETCH.sub("", printed(tokens))
        column.abuts = letter == "@" and all(t.text in (" ", "\\,", "\\!") for t in tokens)


def _column(letter: str, before: list[Token], stream: Stream) -> Column:
    column = Column(letter, before)
    options = key_values(stream.optional() or [])
    arguments = []
    while stream.peek() == "{" or (stream.peek(), stream.peek(1)) == (" ", "{"):
        arguments.append(stream.argument())
    if letter == "S":
        column.siunitx = relevant(options)
    elif letter in "nN" and len(arguments) == 2:
        column.siunitx, column.formatter = {}, "\\numprint"
    elif "si" in options:
        column.siunitx = relevant(key_values(tokenize(options["si"])))
    elif letter == "D" and len(arguments) > 1:
        column.separator = spelled(arguments[0]), printed(arguments[1])
    return column
