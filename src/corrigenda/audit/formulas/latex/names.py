"""The name of a symbol in the plain syntax, and which of its scripts are indices."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    divided,
    is_argument,
    mentions,
    outline,
)
from corrigenda.audit.formulas.latex.lexicon import OPERATOR_WORDS
from corrigenda.audit.formulas.latex.survey import is_along
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

SIGNS = {"+": "plus", "-": "minus", "±": "pm", "∓": "mp", "*": "star", "∗": "star", ",": "_"}
SIGNS |= {"†": "dagger", "→": "to", ".": "", "/": "_", "°": "o", "↑": "up", "↓": "down"}
SIGNS |= {"×": "times", ";": "_", "‡": "ddagger", "·": "dot", "⊤": "T"}
# Spelled with the letters that count.
_WORDS = ("ini", "min", "lim", "lin", "kin", "mil")
LABELS = ("odot", "oplus", "perp", "parallel", "ominus", "otimes", "square", "diamond")


def spelling(reader: Reader, text: str) -> str:
    """A variant is its plain letter, unless both are in use."""
    if (
        not text.startswith("var")
        or text in ("varpi", "varsigma")
        or text[3:] in reader.survey.letters
    ):
        return text
    return text if any(name.startswith(text) for name in reader.known.names) else text[3:]


def stem(reader: Reader, atom: Atom) -> str:
    """The letter with its accents and font."""
    if "bb" in atom.marks and atom.text in "RCNZQEPVI1":
        reader.cannot_evaluate("a set, or an operator in blackboard bold")
    text = spelling(reader, atom.text) if atom.kind == "letter" else atom.text
    if atom.kind == "word" and text not in reader.known and OPERATOR_WORDS.fullmatch(text):
        reader.cannot_evaluate(f"the operator {text}")
    marks = sorted(atom.marks, key=lambda mark: mark not in ("cal", "frak", "vec"))
    if "vec" in marks and text + "".join(marks) not in reader.known:
        light = [mark for mark in marks if mark != "vec"]
        if text + "".join(light) in reader.known and text not in reader.survey.plain:
            marks = light
    return text + "".join(marks)


def full(reader: Reader, atom: Atom) -> str:
    base = stem(reader, atom) + "prime" * atom.primes
    return base + subscripted(reader, atom, base)[0]


def label(reader: Reader, script: Sequence[Atom]) -> str:
    """A script as part of a name."""
    text = ""
    for atom in script:
        if atom.kind in ("letter", "word", "number", "function", "prose", "large", "unit"):
            letter = spelling(reader, atom.text) if atom.kind == "letter" else atom.text
            text += letter.replace(" ", "_").replace("`", "") + "".join(atom.marks)
        elif atom.is_sign(SIGNS):
            text += SIGNS[atom.text]
        elif atom.kind == "unread" and atom.marks and atom.marks[0] in LABELS:
            text += atom.marks[0]
        elif atom.kind == "prescript" or (atom.kind == "given" and atom.text == "‖"):
            text += "parallel" * (atom.kind == "given")
        elif atom.is_fence("(["):
            text += label(reader, atom.parts[0])
        elif atom.kind == "fraction":
            text += "_".join(label(reader, part) for part in atom.parts)
        else:
            text += transcribed([replace(atom, sub=None, sup=None, primes=0)]).value
        text += "prime" * atom.primes
        text += "".join(f"_{label(reader, inner)}" for inner in (atom.sub, atom.sup) if inner)
    return text.removeprefix("_") if script and script[0].kind == "prescript" else text


def subscripted(reader: Reader, atom: Atom, base: str) -> tuple[str, list[Node]]:
    """What the subscript adds to the name, and the indices in it."""
    if not atom.sub:
        return "", []
    suffix, indices = "", list[Node]()
    counted = mentions(atom.sub, reader.counters)
    is_table = base in reader.known.tables or atom.text.rpartition("_")[2] in reader.survey.indexed
    if not all(map(_may_be_index, divided(atom.sub, ",;"))):
        if counted:
            reader.cannot_evaluate("a formula as a subscript")
        return "_" + label(reader, atom.sub), []
    is_table &= base in reader.known.tables or not (
        reader.survey.has_partials and is_along(atom.sub)
    )
    if not counted and (not is_table or _is_known_whole(reader, base, atom.sub)):
        return "_" + label(reader, atom.sub), []
    parts = divided(atom.sub, ",;")
    for part in parts:
        is_run = all(x.kind in ("letter", "number", "fence") and not x.upright for x in part)
        is_word = (
            is_run
            and len(part) > 2
            and not all(x.text in "ijklmn" or x.text in reader.counters for x in part)
        )
        is_word |= (
            is_run
            and len(part) > 1
            and part[-1].text.isupper()
            and not mentions(part, reader.counters)
        )
        is_word |= (
            len(part) == 1 and part[0].kind == "letter" and not _may_count(reader, part[0], base)
        )
        is_word |= outline(part) in _WORDS and not {x.text for x in part} <= {*reader.counters}
        if is_word or any(x.upright or x.kind in ("word", "function", "prose") for x in part):
            suffix += "_" + label(reader, part)
        elif is_run and len(part) > 1 and _are_several(reader, part, len(parts)):
            indices += [reader.expression([x]) for x in part]
        elif len(parts) == len(part) == 1 and _is_pair(reader, part[0]):
            indices += map(nodes.number, part[0].text)
        elif part[0].is_sign("…"):
            reader.cannot_evaluate("dots among indices")
            indices.append(nodes.name("…"))
        elif len(part) == 1 and part[0].kind in ("sign", "unread"):
            suffix += "_" + label(reader, part)
        else:
            indices.append(reader.expression(part))
    return suffix, indices


def _may_count(reader: Reader, letter: Atom, base: str) -> bool:
    """The D of N_D is a label, even where N_i is summed."""
    counting = {*reader.counters, *reader.survey.counting}
    is_listed = base in reader.known.tables or reader.survey.has_dots
    return (
        is_listed
        or letter.text in counting
        or mentions([letter], counting)
        or not letter.text[0].isupper()
    )


def _may_be_index(part: Sequence[Atom]) -> bool:
    if not part or any(x.kind in ("given", "large") for x in part):
        return False
    if (
        len(part) > 4
        and any(x.is_sign("+-") for x in part)
        and re.search("[a-z]{5}|[A-Z]{3}", "".join(x.text[:1] for x in part))
    ):
        return False
    has_other_sign = any(x.kind == "sign" and (x.upright or x.text not in "+-±∓/·") for x in part)
    return len(part) == 1 or not (has_other_sign or part[-1].kind == "sign")


def _is_known_whole(reader: Reader, base: str, script: Sequence[Atom]) -> bool:
    simple = all(atom.kind in ("letter", "number", "word") for atom in script)
    return simple and f"{base}_{label(reader, script)}" in reader.known


def _is_pair(reader: Reader, atom: Atom) -> bool:
    if atom.kind != "number" or len(atom.text) != 2 or not atom.text.isdigit():
        return False
    return reader.whether("two digits", "are two indices", "are one index", "0" not in atom.text)


def _are_several(reader: Reader, part: Sequence[Atom], parts: int) -> bool:
    if part[0].kind != "number" or part[0].text in ("0", "1"):
        return not (part[0].kind == "letter" and part[-1].kind == "fence" and is_argument(part[-1]))
    return parts == 1 and not reader.whether(
        "a subscript such as 2n", "is a product", "is two indices"
    )
