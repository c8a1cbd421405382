"""What holds other formulas: brackets, bars, fractions, roots, matrices and cases."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import bars, lookalikes, nodes, opaque, quantities, tabulated
from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    Cursor,
    divided,
    letter_run,
    outline,
    refusal,
)
from corrigenda.audit.formulas.latex.lexicon import RELATIONS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.primes import along
from corrigenda.audit.formulas.latex.survey import is_partial
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.latex.units import is_species, names_unit
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_FUNCTIONS = {"|": "abs", "‖": "norm", "⌊": "floor", "⌈": "ceil"}


def enclosed(reader: Reader, atom: Atom) -> Node:
    span = atom.nucleus
    if atom.kind == "fence":
        return _fence(reader, atom)
    if atom.kind == "rows":
        node = tabulated.cases(reader, atom)
    elif atom.kind == "fraction":
        above, below = (
            reader.expression([x for x in part if x.text != "quad"])
            for part in (atom.parts[0], tabulated.trimmed(atom.parts[1]))
        )
        node = nodes.product([("*", above), ("/", below)], span)
    elif atom.kind == "binomial" and len(counts := divided(atom.parts[1], ",")) > 1:
        parts = [reader.expression(x) for x in (atom.parts[0], *counts)]
        node = reader.opaque("a multinomial coefficient", "multinomial", *parts)
    elif atom.kind == "binomial":
        node = tabulated.binomial(reader, atom)
    elif atom.kind == "root":
        parts = [
            reader.expression(atom.parts[0]),
            *map(reader.expression, filter(None, atom.parts[1:])),
        ]
        node = nodes.call("root" if atom.parts[1] else "sqrt", *parts, span=span)
    elif atom.kind == "group" and len(atom.parts[0]) == 1:
        node = reader.expression(atom.parts[0])
    elif atom.kind == "group":
        raise Refused("a script on braces, which print no bracket")
    elif atom.kind == "accent" and atom.text == "under" and not _is_symbol(atom.parts[0]):
        # An underlined result.
        node = reader.expression(atom.parts[0])
    elif atom.kind == "accent" and atom.text == "vec" and outline(atom.parts[0]) == "0":
        node = reader.opaque("a zero vector", "vec", nodes.number(0))
    elif (
        atom.kind == "accent"
        and _is_symbol(atom.parts[0])
        and atom.text not in ("dot", "ddot")
        and reader.whether(
            "an accent over letters", "is on one name", "is on a product", _is_word(reader, atom)
        )
    ):
        text = "".join(x.text for x in atom.parts[0])
        word = replace(
            atom.parts[0][-1],
            kind="word",
            text=text,
            marks=(atom.text,),
            start=span[0],
            end=span[1],
        )
        return reader.expression([replace(word, sub=word.sub or atom.sub, sup=atom.sup)])
    elif atom.kind == "accent":
        if [x.kind for x in atom.parts[0]] == ["number"]:
            raise Refused("an accent over a number")
        if len(ends := divided(atom.parts[0], ",")) == 2 and atom.text == "bar":
            return reader.opaque("a range under a bar", "range", *map(reader.expression, ends))
        body = reader.expression(atom.parts[0])
        if (
            body.kind == "name"
            and atom.text not in ("dot", "ddot")
            and atom.bare
            and not reader.bound
        ):
            return nodes.name(body.value + atom.text, atom.span)
        node = reader.opaque("an accent over several symbols", atom.text, body)
    else:
        raise refusal(atom)
    return reader.scripted(node, atom)


def _is_symbol(atoms: list[Atom]) -> bool:
    return (
        len(atoms) > 1
        and len(letter_run(Cursor(atoms))) == len(atoms)
        and not (atoms[-1].sup or atoms[-1].primes)
    )


def _is_word(reader: Reader, accent: Atom) -> bool:
    """A bar is often the mean of a product."""
    text = "".join(x.text for x in accent.parts[0])
    return (
        accent.text != "bar"
        or len(text) > 2
        or text.isupper()
        or reader.usage.has_stray_letter(text)
    )


def _fence(reader: Reader, atom: Atom) -> Node:
    content, span = atom.parts[0], atom.nucleus
    if (
        atom.text == "⟨"
        and len(content) == 1
        and content[0].kind == "letter"
        and (
            content[0].sup is None
            and not content[0].primes
            and atom.sub is None
            and not reader.bound
        )
    ):
        mean = replace(content[0], marks=(*content[0].marks, "mean"), start=span[0], end=span[1])
        return reader.scripted(reader.expression([mean]), atom)
    if atom.text == "⟨":
        return opaque.angled(reader, atom)
    if len(content) == 1 and content[0].kind == "rows" and content[0].text != "cases":
        if not any(x.text in ("&", "line") for x in content[0].parts[0]):
            return _fence(reader, replace(atom, parts=content[0].parts))
        if found := tabulated.in_the_guise_of_a_matrix(reader, atom):
            return reader.scripted(found, atom)
        node = tabulated.matrix(reader, content[0])
        return reader.scripted(
            nodes.call("det", node, span=span) if atom.text == "|" else node, atom
        )
    if found := lookalikes.of_fence(reader, atom):
        return found
    if reader.survey.is_poisson(atom) and atom.bare:
        return reader.opaque("a Poisson bracket", "poisson", *opaque.arguments(reader, content))
    if len(opaque.items(reader, content)) > 1:
        raise Refused("a list or a tuple")
    if any(x.is_sign(RELATIONS) for x in content):
        if atom.text != "[":
            raise Refused("a relation within brackets")
        return reader.scripted(
            reader.opaque("an indicator", "indicator", *opaque.arguments(reader, content)), atom
        )
    if is_species(atom) and atom.sub is None:
        return reader.scripted(transcribed([replace(atom, sup=None, primes=0)]), atom)
    is_numeral = atom.text == "(" and [x.kind for x in content] == ["number"] and content[0].bare
    if is_numeral and not atom.sup and (value := quantities.in_base(content[0].text, atom)):
        return value
    is_sum = (
        atom.text in "(["
        and any(x.is_sign("+-") for x in content[1:])
        and not any(x.marks for x in content)
    )
    if (
        is_sum
        and outline(atom.sub or atom.sup) == "+"
        and reader.whether("a + on a bracket", "takes its positive part", "is a label")
    ):
        node = nodes.call("max", nodes.number(0), reader.expression(content), span=atom.span)
        return reader.raised(node, atom.sup if atom.sub else None, atom)
    if atom.sub and is_partial(atom):
        return along(reader.expression(content), atom.sub, atom.span)
    if atom.sub and atom.text in "([{.":
        return bars.evaluated(reader, atom)
    if (
        atom.text == "["
        and len(content) == 1
        and content[0].kind in ("letter", "word")
        and not (content[0].sup and content[0].sup[-1].kind != "sign")
    ):
        reader.cannot_evaluate("one symbol in square brackets, as of a jump or a concentration")
        return reader.scripted(transcribed([replace(atom, sup=None, primes=0)]), atom)
    if atom.text == "[" and _is_abundance(content):
        reader.cannot_evaluate("a ratio of abundances")
        return reader.scripted(transcribed([replace(atom, sup=None, primes=0)]), atom)
    if (
        atom.text == "["
        and names_unit(atom)
        and not all(x.upright for x in content if x.is_operand)
    ):
        raise Refused("a unit in square brackets")
    if atom.text == "|" and len(content) == 1 and content[0].is_fence("|") and content[0].bare:
        return _fence(reader, replace(atom, text="‖", parts=content[0].parts))
    node = reader.expression(content)
    if atom.text not in _FUNCTIONS:
        return reader.scripted(
            Node("bracket", atom.text.replace(".", "("), (node,), span=span), atom
        )
    function = _FUNCTIONS[atom.text]
    if function == "norm" and atom.sub:
        if [x.text for x in atom.sub] != ["2"]:
            node = reader.opaque(
                "a norm other than the Euclidean", "norm", node, transcribed(atom.sub)
            )
            return reader.scripted(node, replace(atom, sub=None))
        atom = replace(atom, sub=None)
    if function == "abs" and reader.is_array(node):
        is_matrix = node.value[:1].isupper() and node.kind == "name"
        determinant = is_matrix and reader.whether("|…|", "is a determinant", "is a length", False)
        function = "det" if determinant or nodes.is_square(node) else "norm"
    return reader.scripted(nodes.call(function, node, span=span), atom)


def _is_abundance(content: list[Atom]) -> bool:
    """As in [Fe/H]."""
    text = "".join(x.text if x.bare else "?" for x in content)
    return bool(re.fullmatch(r"([A-Z][a-z]?|alpha)/Fe|([A-Z][a-z]|[MOCNZ])/H", text))
