"""The author's LaTeX, changed as little as will make it read as a repaired formula."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import islice, product

from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.formulas.latex.model import Reading, Statement
from corrigenda.audit.formulas.latex.nodes import Operand, covering
from corrigenda.audit.formulas.latex.writing import SIGNS, Writer, function, joined
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node, unbracketed

# What replaces the source from one place to another.
_Edit = tuple[int, int, str]
_Patch = list[_Edit]
_MAX_TRIED = 400
_SIGN = re.compile(r"[-+]|\\pm|\\mp")


def rewritten(statement: Statement, reading: Reading, repaired: Node | str) -> str | None:
    """The statement's LaTeX, mended. None if no text that we find reads back as the repair."""
    new = parse(repaired) if isinstance(repaired, str) else repaired
    source, (start, end) = statement.source, statement.span
    patcher, wanted = _Patcher(source.latex, reading.tree), _meaning(new)
    texts = {}
    for patch in patcher.patches(reading.tree, new):
        if all(start <= a <= b <= end for a, b, _ in patch):
            text = _patched(source.latex[:end], patch)[start:]
            texts[text] = _size(source.latex, patch) + len(text) / 2
    ordered = sorted(texts, key=texts.__getitem__)[:_MAX_TRIED]
    # A text that reads so at first sight is better than a smaller change that only may.
    possible = None
    for text in (*ordered, Writer({})(new)):
        again = read(text, source.macros, source.known)
        readings = again[0].readings if len(again) == 1 else ()
        for rank, other in enumerate(readings):
            if _meaning(other.tree) == wanted:
                if not rank or set(other.choices) <= set(reading.choices):
                    return text
                possible = possible or text
    return possible


def _size(latex: str, patch: _Patch) -> float:
    """The characters that change. A new factor is best set early."""
    size = 0.0
    for start, end, piece in patch:
        old = latex[start:end]
        kept = _shared(old, piece) + _shared(old[::-1], piece[::-1])
        size += len(old) + len(piece) - 2 * min(kept, len(old), len(piece))
        size += start / len(latex)
    return size


def _shared(a: str, b: str) -> int:
    return next(
        (k for k, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b))
    )


def _patched(text: str, patch: _Patch) -> str:
    for start, end, piece in sorted(patch, reverse=True):
        rest = text[end:]
        if not piece and text[:start].endswith((" ", "{", "(")):
            rest = rest.lstrip(" ")
        text = joined(text[:start], piece, rest)
    return text


def _meaning(node: Node) -> object:
    """Equal for trees that differ only in idle brackets and in the order of factors."""
    node = unbracketed(node)
    if node.kind == "product":
        factors = sorted(_factors(node, False), key=repr)
        return factors[0][1] if len(factors) == 1 and not factors[0][0] else tuple(factors)
    if node.operators == ("+",):
        return _meaning(node.children[0])
    return node.kind, node.value, node.operators, tuple(map(_meaning, node.children))


def _factors(node: Node, below: bool) -> Iterator[tuple[bool, object]]:
    for sign, child in node.operands():
        if unbracketed(child).kind == "product":
            yield from _factors(unbracketed(child), below != (sign == "/"))
        elif child.text != "1":
            yield below != (sign == "/"), _meaning(child)


class _Patcher:
    """Proposes patches freely, since each is verified by reading the result."""

    def __init__(self, latex: str, tree: Node) -> None:
        self._latex = latex
        self._found: dict[tuple[int, str], list[_Patch]] = {}
        spellings: dict[str, str] = {}
        for node in tree.walk():
            text = latex[slice(*node.span)] if node.span else ""
            is_whole = node.kind not in ("bracket", "number") and not re.search(r"&|\\\\", text)
            shared = any(child.span == node.span for child in node.children)
            if text and is_whole and not shared and text.count("{") == text.count("}"):
                spellings.setdefault(node.text, text)
        self._write = Writer(spellings, r"\partial" if r"\partial" in latex else "d")

    def patches(self, old: Node, new: Node) -> list[_Patch]:
        if old.text == new.text:
            return [[]]
        key = id(old), new.text
        if key not in self._found:
            self._found[key] = self._patches(old, new)
        return self._found[key]

    def _patches(self, old: Node, new: Node) -> list[_Patch]:
        found = [*islice(self._within(old, new), _MAX_TRIED)]
        if old.span:
            start, end = old.span
            texts = {self._write(new), self._write(unbracketed(new))}
            texts |= {f"{{{text}}}" for text in texts if self._latex[start - 1 : start] in "^_}123"}
            found += [[(start, end, text)] for text in sorted(texts)]
        return found

    def _within(self, old: Node, new: Node) -> Iterator[_Patch]:
        if old.kind == "bracket" and old.span == old.children[0].span:
            yield from self.patches(old.children[0], unbracketed(new))
            return
        if new.kind == "bracket" and old.kind != "bracket":
            yield from self.patches(old, new.children[0])
        for kind, lead in (("sum", "+"), ("product", "*"), ("relation", "")):
            if kind in (old.kind, new.kind):
                a, b = (list(x.operands()) if x.kind == kind else [(lead, x)] for x in (old, new))
                yield from self._operands(kind, old, a, b)
                if [sign for sign, _ in a] == [sign for sign, _ in b]:
                    yield from _combined(
                        [self.patches(x, y) for (_, x), (_, y) in zip(a, b, strict=True)]
                    )
        if new.kind == "power" and new.children[0].text == old.text and old.span:
            exponent = self._write(unbracketed(new.children[1]))
            yield [
                (
                    old.span[1],
                    old.span[1],
                    f"^{exponent}" if len(exponent) == 1 else f"^{{{exponent}}}",
                )
            ]
        if old.kind == new.kind and not old.operators:
            yield from self._alike(old, new)

    def _alike(self, old: Node, new: Node) -> Iterator[_Patch]:
        text = self._latex[slice(*old.span)] if old.span else ""
        start = old.span[0] if old.span else 0
        if old.value == new.value == "d" and old.children[:2] == new.children[:2]:
            before, after = (x.children[2].text if x.children[2:] else "1" for x in (old, new))
            orders = re.finditer(rf"\^\{{{re.escape(before)}\}}|\^{re.escape(before)}", text)
            yield [
                (start + x.start(), start + x.end(), f"^{after}" * (after != "1")) for x in orders
            ]
            if after.isdigit() and (primes := re.search("'+", text)):
                yield [(start + primes.start(), start + primes.end(), "'" * min(int(after), 12))]
        if len(old.children) != len(new.children) or not old.children:
            return
        options = [self.patches(a, b) for a, b in zip(old.children, new.children, strict=True)]
        if old.value != new.value and old.kind != "bracket":
            head = re.match(r"\\operatorname\{\w+\}|\\[A-Za-z]+|[A-Za-z]+", text)
            if not head or old.kind != "call":
                return
            options.append([[(start, start + head.end(), function(new.value))]])
        yield from _combined(options)

    def _operands(
        self, kind: str, whole: Node, old: list[Operand], new: list[Operand]
    ) -> Iterator[_Patch]:
        keys = [[node.text for _, node in side] for side in (old, new)]
        options: list[list[_Patch]] = []
        for _, a, b, c, d in SequenceMatcher(None, keys[0], keys[1], autojunk=False).get_opcodes():
            if b - a == d - c:
                for k, (sign, node) in enumerate(new[c:d], a):
                    options.append(self.patches(old[k][1], node))
                    if sign != old[k][0]:
                        options.append(
                            list(self._resigned(whole, old, k, sign)) if kind == "sum" else []
                        )
            else:
                options.append(list(self._spliced(kind, whole, old, a, b, new[c:d])))
        yield from _combined(options)

    def _sign_before(self, whole: Node, old: list[Operand], k: int) -> tuple[int, int] | None:
        before, own = (old[k - 1][1].span if k else whole.span), old[k][1].span
        if not before or not own:
            return None
        found = _SIGN.search(self._latex, before[bool(k)], own[0])
        return found.span() if found else (own[0], own[0])

    def _resigned(self, whole: Node, old: list[Operand], k: int, sign: str) -> Iterator[_Patch]:
        if place := self._sign_before(whole, old, k):
            yield [(*place, "" if sign == "+" and not k else SIGNS.get(sign, sign))]

    def _spliced(
        self, kind: str, whole: Node, old: list[Operand], a: int, b: int, new: list[Operand]
    ) -> Iterator[_Patch]:
        """Puts the new operands in the place of those from a to b."""
        span = covering([node for _, node in old[a:b]])
        if kind == "sum":
            text = "".join(f" {SIGNS.get(sign, sign)} {self._write(node)}" for sign, node in new)
            if a and (before := old[a - 1][1].span):
                yield [(before[1], span[1] if span else before[1], text)]
            elif whole.span and b < len(old) and (sign := self._sign_before(whole, old, b)):
                lead = text.removeprefix(" + ").strip()
                if not lead and old[b][0] == "+":
                    yield [(whole.span[0], sign[1], "")]
                else:
                    gap = " + " if sign[0] == sign[1] else " " * bool(lead)
                    yield [(whole.span[0], sign[0], lead + gap)]
        elif kind == "product":
            flat = self._write.product([("*", node) for _, node in new])
            texts = {flat, self._write.product(new)}
            texts |= {f"/{flat}"} if len(new) == 1 and new[0][0] == "/" else set()
            beside = [node.span for _, node in old[max(a - 1, 0) : a + 1]]
            places = [span] if span else [(x, x) for near in beside if near for x in near]
            for (start, end), text in product(places, sorted(texts)):
                is_spaced = text[-1:].isalpha() or self._latex[start - 1 : start].isalpha()
                yield (
                    [(start, end, text)]
                    if not is_spaced or span
                    else [(start, end, _apart(self._latex, start, text))]
                )
                if not text:
                    dot = re.compile(r"\s*(\\cdot|\\times)(?![a-z])\s*")
                    yield from (
                        [(min(start, x.start()), max(end, x.end()), "")]
                        for x in dot.finditer(self._latex)
                        if start == x.end() or end == x.start()
                    )
                    if not a and b < len(old) and old[b][0] == "/":
                        yield [(start, end, "1")]
                elif not span:
                    yield [(start, end, text + r" \cdot ")]
                    yield [(start, end, r" \cdot " + text)]


def _apart(latex: str, place: int, text: str) -> str:
    before, after = latex[place - 1 : place], latex[place : place + 1]
    return " " * before.isalpha() + text + " " * (after.isalpha() and text[-1].isalpha())


def _combined(options: list[list[_Patch]]) -> Iterator[_Patch]:
    for choice in islice(product(*options), _MAX_TRIED):
        yield [edit for patch in choice for edit in patch]
