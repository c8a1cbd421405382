"""What holds other formulas: brackets, bars, fractions, roots, matrices and cases."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.functions import CONSTANTS, FORMS
from corrigenda.audit.formulas.latex import nodes, opaque
from corrigenda.audit.formulas.latex.atoms import Atom, divided, extent, mentions, refusal, within
from corrigenda.audit.formulas.latex.derivatives import variable
from corrigenda.audit.formulas.latex.lexicon import ADDING, RELATIONS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.primes import along
from corrigenda.audit.formulas.latex.survey import is_partial, names_unit
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_FUNCTIONS = {"|": "abs", "‖": "norm", "⌊": "floor", "⌈": "ceil"}
_IF = re.compile(r"(if|for|when|falls|für|si)?[ ,]*", re.IGNORECASE)
_OTHERWISE = re.compile(r"(otherwise|else|elsewhere|sonst)[.,]?", re.IGNORECASE)


def enclosed(reader: Reader, atom: Atom) -> Node:
    span = atom.nucleus
    if atom.kind == "fence":
        return _fence(reader, atom)
    if atom.kind == "rows":
        node = _cases(reader, atom)
    elif atom.kind == "fraction":
        above, below = map(reader.expression, atom.parts)
        node = nodes.product([("*", above), ("/", below)], span)
    elif atom.kind == "binomial":
        node = nodes.call("binomial", *map(reader.expression, atom.parts), span=span)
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
    elif atom.kind == "accent":
        if any(x.kind == "number" for x in atom.parts[0][:1]) and len(atom.parts[0]) == 1:
            raise Refused("an accent over a number")
        body = reader.expression(atom.parts[0])
        node = reader.opaque("an accent over several symbols", atom.text, body)
    else:
        raise refusal(atom)
    return reader.scripted(node, atom)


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
        node = _matrix(reader, content[0])
        return reader.scripted(
            nodes.call("det", node, span=span) if atom.text == "|" else node, atom
        )
    if reader.survey.is_poisson(atom) and atom.bare:
        return reader.opaque("a Poisson bracket", "poisson", *opaque.arguments(reader, content))
    if any(x.is_sign(",;") for x in content):
        raise Refused("a list or a tuple")
    if any(x.is_sign(RELATIONS) for x in content):
        raise Refused("a relation within brackets")
    if atom.sub and is_partial(atom):
        return along(reader.expression(content), atom.sub, atom.span)
    if atom.sub and atom.text in "([{.":
        return _evaluated(reader, atom)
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
    if names_unit(atom):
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


def with_bar_fenced(reader: Reader, atoms: Sequence[Atom], place: int) -> list[Atom]:
    """An evaluation bar with no partner takes in the last term, or all before it."""
    bar = atoms[place]
    starts = [k + 1 for k in range(1, place) if atoms[k].is_sign(ADDING)]
    start = starts[-1] if starts else 0
    done = [k for k in range(place) if atoms[k].kind == "fence" and atoms[k].sub]
    if start and not done:
        likely = bar.sup is not None and atoms[place - 1].kind != "fence"
        if reader.whether("a bar", "takes in all before it", "takes in one term", likely):
            start = 0
    if start == place:
        raise Refused("a bar with nothing before it")
    content = list(atoms[start:place])
    fence = replace(bar, kind="fence", text=".", start=content[0].start, parts=(content,))
    return [*atoms[:start], fence, *atoms[place + 1 :]]


def _evaluated(reader: Reader, atom: Atom) -> Node:
    ends = [divided(script, "=") for script in (atom.sub, atom.sup) if script]
    stated = [end[0] for end in ends if len(end) == 2]
    if any(len(end) > 2 for end in ends) or any(len(x) != 1 for x in stated):
        return _unevaluated(reader, atom)
    counts = any(x[0].is_letter(*"ijkmn") for x in stated) and len(ends) == 2
    is_grid = len(ends) == 2 and not stated and (atom.sub or [])[0].is_letter("i", "j")
    if is_grid and mentions(atom.sup or (), "nk"):
        raise Refused("two scripts on a compound expression")
    if atom.text == "{" or (counts and atom.text == "("):
        raise Refused("a sequence")
    if atom.primes or (not stated and len(ends) == 1 and atom.text != "."):
        if atom.text == "(" and atom.sup is None and _is_pochhammer(reader, atom):
            parts = map(reader.expression, (atom.parts[0], ends[0][0]))
            return nodes.call("pochhammer", *parts, span=atom.span)
        return _unevaluated(reader, atom)
    if atom.text == "(" and not stated and any(x.kind == "letter" for x in atom.sub or ()):
        return _unevaluated(reader, atom)
    if len(ends) == 1 and not stated and [x.kind for x in ends[0][0]] != ["number"]:
        return _unevaluated(reader, atom)
    if any(x.is_sign(",") for x in atom.sub or ()):
        return _unevaluated(reader, atom)
    if stated:
        x = variable(reader, stated[0][0])
        with reader.binding(x.value):
            body = reader.expression(atom.parts[0])
    else:
        body = reader.expression(atom.parts[0])
    values = [reader.expression(end[-1]) for end in ends]
    if not stated:
        x = _running(reader, body, values)
    if (
        len(values) == 2
        and len(ends[0]) == 2
        and len(ends[1]) == 1
        and values[1].text == "2"
        and reader.whether("a 2 above a bar", "squares", "is the upper limit", "d" in body.calls)
    ):
        value = nodes.call("at", unbracketed(body), x, values[0])
        return nodes.power(value, values[1], atom.span)
    return nodes.call("at", unbracketed(body), x, *values, span=atom.span)


def _unevaluated(reader: Reader, atom: Atom) -> Node:
    if atom.sup and (atom.text != "(" or [x.kind for x in atom.sup] != ["number"]):
        raise Refused("two scripts on a compound expression")
    return reader.scripted(reader.expression(atom.parts[0]), atom)


def _is_pochhammer(reader: Reader, atom: Atom) -> bool:
    script, content = atom.sub or [], atom.parts[0]
    simple = all(x.bare and not x.marks and not x.is_letter("d", "∂") for x in within(content))
    return simple and reader.survey.has_factorials and mentions(script, tuple("jkmnrs"))


def _running(reader: Reader, body: Node, values: list[Node]) -> Node:
    free = body.names - CONSTANTS.keys() - set(reader.bound)
    free = free - {name for value in values for name in value.names} or free
    likely = [x for x in sorted(free) if x in reader.survey.differentials]
    likely = likely or [x for x in ("x", "t", "u", "y", "z", "r", "theta", "s") if x in free]
    options = [f"sets {x}" for x in likely or sorted(free)]
    if not 0 < len(options) < 4:
        raise Refused("a bar that does not name its variable")
    return nodes.name((reader.choose("the bar", *options) if len(options) > 1 else options[0])[5:])


def cells(atom: Atom) -> list[list[list[Atom]]]:
    lines = divided(atom.parts[0], ["line"], "layout")
    return [
        [[x for x in cell if x.kind != "layout"] for cell in divided(line, "&", "layout")]
        for line in lines
        if any(x.kind != "layout" for x in line)
    ]


def _matrix(reader: Reader, atom: Atom) -> Node:
    rows = cells(atom)
    if len({len(row) for row in rows}) != 1 or not all(cell for row in rows for cell in row):
        raise Refused("a matrix with empty places")
    if max(len(rows), len(rows[0])) not in FORMS["matrix"][0]:
        raise Refused("a large matrix")
    entries = [[reader.expression(cell) for cell in row] for row in rows]
    if any(reader.is_array(entry) for row in entries for entry in row):
        raise Refused("a matrix of blocks")
    if len(rows[0]) == 1:
        return nodes.call("vector", *(row[0] for row in entries), span=atom.span)
    built = [nodes.call("row", *row, span=nodes.covering(row)) for row in entries]
    return built[0] if len(built) == 1 else nodes.call("matrix", *built, span=atom.span)


def _cases(reader: Reader, atom: Atom) -> Node:
    rows, arguments = cells(atom), []
    if atom.text != "cases" or not 1 < len(rows) < 40:
        raise Refused("an array that is neither a matrix nor cases")
    for row in rows:
        flat = [x for cell in row for x in cell]
        cut = (
            len(row[0])
            if len(row) > 1
            else next((k for k, x in enumerate(flat) if x.kind == "prose"), 0)
        )
        value, test = trimmed(flat[:cut]), trimmed(flat[cut:])
        arguments.append(reader.expression(value))
        if len(test) == 1 and _OTHERWISE.fullmatch(test[0].text) and row is rows[-1]:
            break
        if test and test[0].kind == "prose" and _IF.fullmatch(test[0].text):
            test = test[1:]
        arguments.append(_test(reader, test))
    return nodes.call("cases", *arguments, span=atom.nucleus)


def _test(reader: Reader, atoms: list[Atom]) -> Node:
    for word in ("or", "and"):
        parts = divided(atoms, [word], "prose")
        if len(parts) > 1:
            tests = tuple(_test(reader, trimmed(part)) for part in parts)
            return Node("logic", "", tests, ("", *[word] * (len(tests) - 1)), extent(atoms))
    if not atoms:
        raise Refused("a case without a condition")
    if not any(x.is_sign(RELATIONS) for x in atoms) or any(
        x.kind == "prose" or x.is_sign(",;") for x in atoms
    ):
        reader.cannot_evaluate("a case whose condition is no comparison")
        return transcribed(atoms)
    return reader.relation(atoms)


def trimmed(atoms: list[Atom]) -> list[Atom]:
    """Without the punctuation at either end."""
    kept = [k for k, atom in enumerate(atoms) if not atom.is_sign(".,;:")]
    return atoms[kept[0] : kept[-1] + 1] if kept else []
