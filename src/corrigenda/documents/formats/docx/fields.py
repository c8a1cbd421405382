"""Word's fields: the result is seen, and the instruction is not."""

import re
from collections import Counter
from dataclasses import dataclass

from corrigenda.documents.formats.docx.styles import numeral
from corrigenda.documents.markup.cells import FORMULA

_MOST_OPEN = 100
_FORMS = {"ROMAN": "upperRoman", "roman": "lowerRoman", "ALPHABETIC": "upperLetter"}


@dataclass
class _Field:
    instruction: str
    in_result: bool = False
    result: str = ""


class Fields:
    """Fields nest, and may run over several paragraphs."""

    def __init__(self) -> None:
        self._open: list[_Field] = []
        self._sequences: Counter[str] = Counter()

    def begin(self, instruction: str = "") -> None:
        self._open = [*self._open[-_MOST_OPEN:], _Field(instruction, bool(instruction))]

    def separate(self) -> None:
        if self._open:
            self._open[-1].in_result = True

    def seen(self, text: str) -> str:
        """The text, unless it is part of an instruction."""
        for field in reversed(self._open):
            if not field.in_result:
                field.instruction = (field.instruction + text)[:1000]
                return ""
            field.result = (field.result + text)[:100]
        return text

    def end(self) -> str:
        """What Word shows for a field that has no stored result."""
        if not self._open:
            return ""
        field = self._open.pop()
        kind, name, *rest = [*field.instruction.split(), "", ""]
        if kind == "SEQ":
            return self._count(name, " ".join(rest), field.result.strip())
        if field.result:
            return ""
        # MathType's equation numbers are the face of a button.
        if kind == "MACROBUTTON":
            return re.sub(r"\\\* ?(?:MERGEFORMAT|[A-Z][a-z]+)", "", " ".join(rest))
        return FORMULA if kind.upper() == "EQ" else ""

    def _count(self, name: str, switches: str, stored: str) -> str:
        restart = re.search(r"\\r ?([0-9]{1,6})", switches)
        if stored.isdecimal():
            self._sequences[name] = int(stored)
        elif restart:
            self._sequences[name] = int(restart[1])
        elif r"\c" not in switches:
            self._sequences[name] += 1
        form = next((form for word, form in _FORMS.items() if word in switches), "")
        return "" if stored or r"\h" in switches else numeral(self._sequences[name], form)
