"""What parts statements as a quad does: small spaces, and the edges of text."""

from collections.abc import Sequence
from itertools import takewhile

from corrigenda.audit.formulas.latex import lexicon
from corrigenda.audit.formulas.latex.atoms import Atom
from corrigenda.audit.latex.tokens import Stream, Token, spelled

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


def out_of_text(tokens: Sequence[Token]) -> list[Token]:
    r"""\text{if $x > 0$} as \text{if } x > 0."""
    stream, result = Stream(tokens), []
    while stream:
        result.append(command := stream.pop())
        if command.text not in lexicon.TEXT or stream.peek() != "{":
            continue
        result.pop()
        runs: list[list[Token]] = [[]]
        for token in stream.argument():
            if token.text in ("$", "\\(", "\\)"):
                runs.append([])
            else:
                runs[-1].append(token)
        for k, run in enumerate(runs):
            if k % 2:
                # A relation straight after a formula is apart from it.
                is_first = k == 1 and not spelled(runs[0]).strip(" ,.;") and run
                if is_first and any(
                    lexicon.SIGNS.get(x.text) in lexicon.RELATIONS for x in run[1:]
                ):
                    result.append(run[0]._replace(text="\\quad"))
                result += run
            elif spelled(run).strip(" ,.;"):
                end = stream.reached if k == len(runs) - 1 else run[-1].end
                result += [
                    command,
                    Token("{", run[0].start, run[0].start),
                    *run,
                    Token("}", end, end),
                ]
    return result
