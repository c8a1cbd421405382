"""How a document uses its symbols. This ranks readings and adds some, but settles nothing."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.latex.atoms import (
    END,
    Atom,
    Cursor,
    divided,
    is_argument,
    letter_run,
    outline,
    rows_of,
    symbol_of,
    within,
)
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.scanner import scanned
from corrigenda.audit.latex.macros import Macro, expand
from corrigenda.audit.latex.tokens import tokenize

_LONGEST = 1000
# With fewer formulas, what a document never does says nothing.
_ENOUGH = 12
_BARE_DECIMAL_COMMA = re.compile(r"[=≈]-?(0,\d\d+|[1-9]\d?,\d\d)(?![\d,.])")
_DECIMAL_COMMA = re.compile(r"0,\d+|\d+,\d\d?")


class Usage:
    def __init__(self, formulas: Mapping[str, Mapping[str, Macro]]) -> None:
        self.is_ample = len(formulas) >= _ENOUGH
        # Rows of Latin letters with nothing between them, of any length.
        self.runs = Counter[str]()
        # The runs that are a formula by themselves, as in "where $SE$ is", or a left side.
        self.lone_runs: set[str] = set()
        self.subjects: set[str] = set()
        # Symbols, each a letter with its marks and subscript: with arguments, and with no bracket.
        self.called, self.uncalled = Counter[str](), Counter[str]()
        # The superscripts of each symbol, with "" for none, and of each letter.
        self.raised = defaultdict[str, Counter[str]](Counter)
        self.raised_letters = defaultdict[str, set[str]](set)
        # A symbol and its superscript that are a formula by themselves.
        self.lone_raised: set[tuple[str, str]] = set()
        # The letters with a superscript that counts steps, as in x^{k+1} = …
        self.stepped: set[str] = set()
        # The symbols that stand after ∈.
        self.sets: set[str] = set()
        self.has_decimal_commas = self.has_imaginary_j = self.has_fields = False
        self.has_determinants = False
        for latex, macros in formulas.items():
            with suppress(Refused, InputError, RecursionError):
                if len(latex) <= _LONGEST:
                    tokens = tokenize(latex)
                    self._note(scanned(expand(tokens, macros, 4 * _LONGEST) if macros else tokens))

    def has_stray_letter(self, run: str) -> bool:
        """Whether one of its letters is never a symbol by itself."""
        return self.is_ample and any(x not in self.runs for x in run)

    def is_never_called(self, atom: Atom) -> bool:
        symbol = symbol_of(atom)
        return self.is_ample and symbol in self.uncalled and symbol not in self.called

    def is_mostly_called(self, atom: Atom) -> bool:
        symbol = symbol_of(atom)
        return 2 * self.called[symbol] > self.uncalled[symbol]

    def never_varies(self, atom: Atom) -> bool:
        """Whether the symbol stands several times, and never without a superscript."""
        scripts = self.raised.get(symbol_of(atom), Counter())
        return scripts[outline(atom.sup)] > 1 and "" not in scripts

    def _note(self, atoms: list[Atom]) -> None:
        atoms = [x for x in atoms if x.kind != "layout" and not x.is_sign(".")]
        run = letter_run(Cursor(atoms))
        head, text = max(len(run), 1), "".join(x.text for x in run)
        if len(atoms) == head:
            self.lone_runs.add(text)
            self.lone_raised.add((symbol_of(atoms[-1]), outline(atoms[-1].sup)))
        elif atoms and atoms[head].is_sign("=≡≈"):
            self.subjects.add(text)
            if _is_iterated(atoms[0], atoms[head:]):
                self.stepped.add(atoms[0].text)
        for row in rows_of(atoms):
            self._note_runs(row)
            for atom, following in zip(row, [*row[1:], END], strict=False):
                self.has_determinants |= atom.is_fence("|") and any(
                    x.kind == "rows" for x in atom.parts[0]
                )
                self.has_fields |= atom.text in ("∇", "∂")
                if atom.kind == "large" and len(member := divided(atom.sub or (), "∈")) == 2:
                    self.sets.update(map(symbol_of, member[1][:1]))
                elif atom.kind in ("letter", "word"):
                    self._note_symbol(atom, following)
                elif atom.is_sign("∈"):
                    self.sets.add(symbol_of(following))
                elif atom.kind == "number":
                    self.has_decimal_commas |= bool(_DECIMAL_COMMA.fullmatch(atom.text))
        self.has_decimal_commas |= bool(_BARE_DECIMAL_COMMA.search(outline(atoms)))

    def _note_runs(self, row: Sequence[Atom]) -> None:
        cursor = Cursor(row)
        while cursor:
            run = letter_run(cursor) or [cursor.peek()]
            if run[0].kind == "letter":
                self.runs["".join(x.text for x in run)] += 1
            cursor.at += len(run)

    def _note_symbol(self, atom: Atom, following: Atom) -> None:
        symbol, script = symbol_of(atom), outline(atom.sup)
        self.raised[symbol][script] += 1
        self.raised_letters[atom.text].add(script)
        self.has_imaginary_j |= atom.text == "e" and script.lstrip("+-±").startswith("j")
        if not following.is_fence("([{"):
            self.uncalled[symbol] += 1
        elif is_argument(following) and following.bare:
            self.called[symbol] += 1


def _is_iterated(subject: Atom, rest: Sequence[Atom]) -> bool:
    step = outline(subject.sup)
    if subject.kind != "letter" or not re.fullmatch(r"[a-z]\+1", step):
        return False
    is_repeated = any(x.text == subject.text and outline(x.sup) == step[0] for x in within(rest))
    return bool(subject.sub or subject.marks) or (is_repeated and step[0] != "n")
