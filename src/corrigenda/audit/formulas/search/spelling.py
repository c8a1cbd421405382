"""Write a repaired formula with the spacing and spelling of the printed one."""

import re
from difflib import SequenceMatcher

from corrigenda.audit.formulas.tokens import Token, tokenize
from corrigenda.audit.formulas.tree import Node


def laid_out(repaired: Node, printed: str) -> str:
    old, new = tokenize(printed), tokenize(repaired.text)
    as_printed, standard = _pieces(printed, old), _pieces(repaired.text, new)
    matcher = SequenceMatcher(None, [t.text for t in old], [t.text for t in new], autojunk=False)
    spaced = bool(re.search(r"[-+,]\s", printed) or not re.search(r"[\w)\]}][-+,]", printed))
    pieces = [(gap * spaced, word) for gap, word in standard]
    for start, place, length in matcher.get_matching_blocks():
        for k in range(length):
            # The gap after an edit depends on what now stands before it.
            gap = as_printed[start + k][0] if k else pieces[place][0]
            pieces[place + k] = gap, as_printed[start + k][1]
    # The gap after a relation's sign is that before it.
    for k, token in enumerate(new[:-1]):
        if token.text == "=" and bool(pieces[k][0]) != bool(pieces[k + 1][0]):
            pieces[k + 1] = " " * bool(pieces[k][0]), pieces[k + 1][1]
    return "".join(gap + word for gap, word in pieces).strip()


def _pieces(text: str, tokens: list[Token]) -> list[tuple[str, str]]:
    """Each token as typed, with the gap before it."""
    ends = [0, *(token.end for token in tokens)]
    return [
        (text[end : t.start], text[t.start : t.end]) for end, t in zip(ends, tokens, strict=False)
    ]
