"""Read a formula. Nothing here can execute it.

Python's parser sees only a skeleton, in which every name and number is `_`. It settles the
precedence, and a whitelist turns its tree into ours.
"""

import ast

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.tokens import Token, error_at, tokenize
from corrigenda.audit.formulas.tree import CLOSING, Kind, Node, to_text, unbracketed

__all__ = ["Node", "parse", "to_text"]

MAX_CHARACTERS = 10_000
MAX_TOKENS = 2_000
MAX_DEPTH = 50
MAX_DIGITS = 100
MAX_EXPONENT = 1_000

# Each token takes this many columns of the skeleton, so a column gives the token.
_WIDTH = 4
_CHAINS: dict[type, Kind] = {
    ast.Add: "sum",
    ast.Sub: "sum",
    ast.Mult: "product",
    ast.Div: "product",
}
_PYTHON = {"^": "**", "=": "==", "≈": "==", "±": "+", "∓": "-"}
_TOO_DEEP = f"it is nested more than {MAX_DEPTH} deep"


def parse(text: str) -> Node:
    """The tree of a formula, an expression or a condition; InputError if it is none."""
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"the formula is longer than {MAX_CHARACTERS} characters")
    tokens = tokenize(text)
    if not tokens:
        raise InputError("the formula is empty")
    if len(tokens) > MAX_TOKENS:
        raise InputError(f"the formula has more than {MAX_TOKENS} names, numbers and operators")
    try:
        skeleton = ast.parse(_skeleton(text, tokens), mode="eval")
    except SyntaxError as error:
        token = tokens[min(((error.offset or 0) - 1) // _WIDTH, len(tokens) - 1)]
        raise error_at(text, token.start, f"an operand is missing at {token.text!r}") from None
    except (RecursionError, MemoryError):
        raise error_at(text, 0, _TOO_DEEP) from None
    return _Reader(text, tokens).read(skeleton.body, 0)


def _skeleton(text: str, tokens: list[Token]) -> str:
    """Python source of the same shape. A grouping bracket becomes a list, so that it is kept."""
    words = []
    opened: list[tuple[Token, str]] = []
    for before, token in zip([None, *tokens], tokens, strict=False):
        applied = before is not None and before.kind == "name" and token.text in ("(", "[")
        starts = token.kind != "operator" or token.text in CLOSING
        ended = before is not None and (before.kind != "operator" or before.text in ")]}")
        if starts and ended and not applied:
            raise error_at(text, token.start, f"write * before {token.text!r} to multiply")
        if token.text in CLOSING:
            word = token.text if applied else "["
            opened.append((token, CLOSING[word]))
            if len(opened) > MAX_DEPTH:
                raise error_at(text, token.start, _TOO_DEEP)
        elif token.text in CLOSING.values():
            if not opened or CLOSING[opened[-1][0].text] != token.text:
                raise error_at(text, token.start, f"{token.text!r} closes no bracket of its kind")
            word = opened.pop()[1]
        elif token.kind == "operator":
            word = _PYTHON.get(token.text, token.text)
        else:
            word = "_"
        if not (starts or ended or word in "+-"):
            raise error_at(text, token.start, f"an operand is missing before {token.text!r}")
        words.append(word.ljust(_WIDTH))
    if opened:
        raise error_at(text, opened[-1][0].start, f"{opened[-1][0].text!r} is never closed")
    return "".join(words)


class _Reader:
    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text = text
        self.tokens = tokens

    def read(self, source: ast.expr, depth: int) -> Node:
        first = self.tokens[source.col_offset // _WIDTH]
        span = first.start, self.tokens[((source.end_col_offset or 0) - 1) // _WIDTH].end
        if depth > MAX_DEPTH:
            raise error_at(self.text, first.start, _TOO_DEEP)

        def node(kind: Kind, value: str, parts: list[ast.expr], *operators: str) -> Node:
            children = tuple(self.read(part, depth + 1) for part in parts)
            return Node(kind, value, children, operators, span)

        match source:
            case ast.Name() if first.kind == "number":
                return self._limited(node("number", first.text, []))
            case ast.Name():
                return node("name", first.text, [])
            case ast.List(elts=[content]):
                return node("bracket", first.text, [content])
            case ast.UnaryOp(operand=operand):
                return node("sum", "", [operand], first.text)
            case ast.BinOp(op=ast.Pow()):
                return self._limited(node("power", "", [source.left, source.right]))
            case ast.BinOp():
                kind, parts = _chain(source)
                lead = "+" if kind == "sum" else "*"
                return _sign_outside(node(kind, "", parts, lead, *map(self._before, parts[1:])))
            case ast.Call(args=arguments):
                return node("call", first.text, arguments)
            case ast.Subscript(slice=ast.Tuple(elts=indices)):
                return node("index", first.text, indices)
            case ast.Subscript(slice=index):
                return node("index", first.text, [index])
            case ast.Compare(left=left, comparators=others):
                return node("relation", "", [left, *others], "", *map(self._before, others))
            case ast.BoolOp(values=parts):
                return node("logic", "", parts, "", *map(self._before, parts[1:]))
        cause = "a comma belongs only between arguments or indices; the decimal mark is a point"
        raise error_at(self.text, first.start, cause)

    def _before(self, source: ast.expr) -> str:
        return self.tokens[source.col_offset // _WIDTH - 1].text

    def _limited(self, node: Node) -> Node:
        start = node.span[0] if node.span else 0
        if node.kind == "power":
            literal = unbracketed(node.children[1])
            exponent = literal.value if literal.kind == "number" else ""
        elif len(node.value) > MAX_DIGITS:
            raise error_at(self.text, start, f"a number has at most {MAX_DIGITS} characters")
        else:
            exponent = node.value.lower().partition("e")[2]
        if abs(float(exponent or 0)) > MAX_EXPONENT:
            raise error_at(self.text, start, f"an exponent is at most {MAX_EXPONENT}")
        return node


def _chain(source: ast.BinOp) -> tuple[Kind, list[ast.expr]]:
    """The operands of a + b - c, or of a*b/c, which Python nests to the left."""
    kind = _CHAINS[type(source.op)]
    parts = []
    rest: ast.expr = source
    while isinstance(rest, ast.BinOp) and _CHAINS.get(type(rest.op)) == kind:
        parts.append(rest.right)
        rest = rest.left
    return kind, [rest, *parts[::-1]]


def _sign_outside(node: Node) -> Node:
    """Python binds a leading sign to the first factor; a reader binds it to the whole term."""
    signed, *others = node.children
    if signed.kind != "sum" or not node.span:
        return node
    first = signed.children[0]
    if node.kind == "sum":
        return Node("sum", "", (first, *others), signed.operators + node.operators[1:], node.span)
    span = first.span and (first.span[0], node.span[1])
    term = Node("product", "", (first, *others), node.operators, span)
    return Node("sum", "", (term,), signed.operators, node.span)
