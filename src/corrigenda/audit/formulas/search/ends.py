"""The limits that a sum, a product, an integral or a bar may have been meant to have."""

from collections.abc import Iterator

from corrigenda.audit.formulas.search import edits
from corrigenda.audit.formulas.search.menus import Menu
from corrigenda.audit.formulas.search.rewrite import chain, copied, terms
from corrigenda.audit.formulas.search.vocabulary import Vocabulary
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import is_operator

_LIMITS = ("0", "1", "2", "-1", "inf", "-inf")
_ANGLES = ("pi", "2*pi", "pi/2", "pi/4", "-pi", "-pi/2")


def other_limits(node: Node, words: Vocabulary) -> Iterator[Menu]:
    """A sum, product, integral or bar with one of its limits changed."""
    if len(node.children) != 4 or not is_operator(node, words.symbols):
        return
    body, variable, *ends = node.children
    options: list[tuple[int, Node]] = []
    for k, end in enumerate(ends):
        own, other = (x.text if x.kind != "sum" else f"({x.text})" for x in (end, ends[1 - k]))
        texts = [*_LIMITS, *(x.text for x in words.arguments if x.value in words.used)]
        if end.names - {"inf"}:
            texts += [_shifted(end, step) for step in (1, -1) if "pi" not in end.names]
            texts += [f"2*{own}", f"{own}/2"]
        if end.kind == "sum" and end.children[1:]:
            texts.append(chain("sum", terms(end)[:-1]).text)
        if node.value in ("integral", "at"):
            texts += [*_ANGLES, *[f"-{other}"] * (other != "0")]
        for rank, text in enumerate(dict.fromkeys(texts)):
            if text not in (end.text, ends[1 - k].text):
                new = copied(parse(text))
                limits = (new, ends[1]) if k == 0 else (ends[0], new)
                options.append((rank, Node("call", node.value, (body, variable, *limits))))
    yield Menu("swap", node, [x for _, x in sorted(options, key=lambda x: x[0])], edits.limit)


def _shifted(end: Node, step: int) -> str:
    """One less than n - 1 is n - 2."""
    *head, (sign, last) = parts = terms(end)
    if head and last.text.isdigit() and sign in "+-":
        parts, step = head, step + int(sign + last.text)
    return chain("sum", parts).text + f" {'-' if step < 0 else '+'} {abs(step)}" * bool(step)
