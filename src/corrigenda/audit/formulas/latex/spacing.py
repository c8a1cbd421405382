"""Whether small spaces part two statements, as a quad does."""

from itertools import takewhile

from corrigenda.audit.formulas.latex import lexicon
from corrigenda.audit.formulas.latex.atoms import Atom
from corrigenda.audit.latex.tokens import Stream

_WORD_SPACES = ("\\ ", "~", "\\;")
_STOPS = ("", "\\\\", "&", ",", "\\quad", "\\qquad", *lexicon.ARROWS)
# In tokens.
_LONGEST_LEFT_SIDE = 60


def is_wide(space: str, before: list[Atom], stream: Stream) -> bool:
    """Of the space just taken, with those that follow it."""
    # Two spaces are enough before a condition such as k = 1.
    sets = stream.peek(1).isalpha() and stream.peek(2) in ("=", "\\in")
    if stream.peek() in lexicon.THIN and (stream.peek(1) in lexicon.THIN or sets):
        return True
    if space not in _WORD_SPACES or len(before) < 3 or not before[-1].is_operand:
        return False
    ahead = [x for x in map(stream.peek, range(_LONGEST_LEFT_SIDE)) if x != " "]
    is_double = ahead[:1] and ahead[0] in _WORD_SPACES
    is_zero = before[-1].text == "0" and before[-2].is_sign("=")
    line = takewhile(lambda x: x.text not in ("line", "quad"), reversed(before))
    return (
        bool(is_double or is_zero)
        and any(x.is_sign("=≈") for x in line)
        and _begins_equation([x for x in ahead if x not in lexicon.THIN])
    )


def _begins_equation(texts: list[str]) -> bool:
    """Not with a unit or a differential, which end the side before."""
    word = "".join(takewhile(str.isalpha, texts))
    is_unit = lexicon.UNIT.fullmatch(word) and not {"(", "_"} & {*texts[len(word) :][:1]}
    if not texts or texts[0] in lexicon.SIGNS or word[:1] == "d" or is_unit:
        return False
    if texts[0] in (*lexicon.TEXT, *lexicon.UPRIGHT, "\\si", "\\unit", "\\Omega", "\\mu", "[", "{"):
        return False
    depth = 0
    for text in texts:
        depth += (text in ("{", "(")) - (text in ("}", ")"))
        if depth < 0 or (not depth and (text == "=" or text in _STOPS)):
            return text == "="
    return False
