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
    mentions,
)
from corrigenda.audit.formulas.latex.lexicon import OPERATOR_WORDS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.survey import is_along
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_SIGNS = {"+": "plus", "-": "minus", "±": "pm", "∓": "mp", "*": "star", "∗": "star", ",": "_"}
_SIGNS |= {"†": "dagger", "→": "to", ".": "", "/": "_", "°": "o", "↑": "up", "↓": "down"}
_SIGNS |= {"×": "times", ";": "_", "‡": "ddagger"}
# Letters whose superscripts are powers, unless there is a sign to the contrary.
_BASES = tuple("xzrytqabnpsi")
_WORD = re.compile(r"(?=.*[aeiou])[A-Za-z][a-z]{3,}\d*")
_LABELS = ("odot", "oplus", "perp", "parallel", "bot", "ominus", "sun", "earth")


def spelling(reader: Reader, text: str) -> str:
    """A variant is its plain letter, unless both are in use."""
    if not text.startswith("var") or text == "varpi" or text[3:] in reader.survey.letters:
        return text
    return text if any(name.startswith(text) for name in reader.known.names) else text[3:]


def stem(reader: Reader, atom: Atom) -> str:
    """The letter with its accents and font."""
    if "bb" in atom.marks:
        raise Refused("a set, or an operator in blackboard bold")
    text = spelling(reader, atom.text) if atom.kind == "letter" else atom.text
    if atom.kind == "word" and text not in reader.known and OPERATOR_WORDS.fullmatch(text):
        raise Refused(f"the operator {text}")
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
        if atom.kind in ("letter", "word", "number", "function", "prose"):
            letter = spelling(reader, atom.text) if atom.kind == "letter" else atom.text
            text += letter.replace(" ", "_").replace("`", "") + "".join(atom.marks)
        elif atom.is_sign(_SIGNS):
            text += _SIGNS[atom.text]
        elif (
            atom.kind == "unread"
            and atom.marks
            and (atom.marks[0] in _LABELS or atom.marks[0].isdigit())
        ):
            text += atom.marks[0]
        elif atom.is_fence("(["):
            text += label(reader, atom.parts[0])
        elif atom.kind == "fraction":
            text += "_".join(label(reader, part) for part in atom.parts)
        else:
            text += transcribed([replace(atom, sub=None, sup=None, primes=0)]).value
        text += "prime" * atom.primes
        text += "".join(f"_{label(reader, inner)}" for inner in (atom.sub, atom.sup) if inner)
    return text


def subscripted(reader: Reader, atom: Atom, base: str) -> tuple[str, list[Node]]:
    """What the subscript adds to the name, and the indices in it."""
    if not atom.sub:
        return "", []
    suffix, indices = "", list[Node]()
    counted = mentions(atom.sub, reader.counters)
    is_table = base in reader.known.tables or atom.text.rpartition("_")[2] in reader.survey.indexed
    if any(x.is_sign("→=<>…") or x.kind == "given" for x in atom.sub):
        if counted:
            reader.cannot_evaluate("a formula as a subscript")
        return "_" + label(reader, atom.sub), []
    is_table &= base in reader.known.tables or not (
        reader.survey.has_partials and is_along(atom.sub)
    )
    if not counted and (not is_table or _is_known_whole(reader, base, atom.sub)):
        return "_" + label(reader, atom.sub), []
    parts = divided(atom.sub, ",")
    for part in parts:
        is_run = all(x.kind in ("letter", "number") and not x.upright for x in part)
        is_word = (
            is_run
            and len(part) > 2
            and not all(x.text in "ijklmn" or x.text in reader.counters for x in part)
        )
        if is_word or any(x.upright or x.kind in ("word", "function", "prose") for x in part):
            suffix += "_" + label(reader, part)
        elif is_run and len(part) > 1 and (len(parts) == 1 and not _is_multiple(reader, part)):
            indices += [reader.expression([x]) for x in part]
        elif len(parts) == len(part) == 1 and _is_pair(reader, part[0]):
            indices += map(nodes.number, part[0].text)
        elif len(part) == 1 and part[0].kind in ("sign", "unread"):
            suffix += "_" + label(reader, part)
        else:
            indices.append(reader.expression(part))
    return suffix, indices


def _is_known_whole(reader: Reader, base: str, script: Sequence[Atom]) -> bool:
    simple = all(atom.kind in ("letter", "number", "word") for atom in script)
    return simple and f"{base}_{label(reader, script)}" in reader.known


def _is_pair(reader: Reader, atom: Atom) -> bool:
    if atom.kind != "number" or len(atom.text) != 2 or not atom.text.isdigit():
        return False
    return reader.whether("two digits", "are two indices", "are one index", "0" not in atom.text)


def _is_multiple(reader: Reader, part: Sequence[Atom]) -> bool:
    if part[0].kind != "number" or part[0].text in ("0", "1"):
        return False
    return reader.whether("a subscript such as 2n", "is a product", "is two indices")


def raised_label(reader: Reader, atom: Atom, name: str) -> tuple[str, list[Node]] | None:
    """The same for a superscript, or None if it is an exponent."""
    script = atom.sup or []
    if not script or (atom.is_letter("e") and atom.sub is None):
        return None
    first = script[0]
    if len(script) == 1 and first.is_sign(("*", "∗", "+", "-", "±", "∓", "†", "‡")):
        mark = _SIGNS[first.text]
        if (
            mark == "star"
            and _marked(name, mark) not in reader.known
            and (
                name in reader.known
                or not reader.whether("a star", "is part of a name", "conjugates")
            )
        ):
            return None
        return mark, []
    if len(script) == 1 and first.kind == "unread" and first.marks and first.marks[0] in _LABELS:
        return f"_{first.marks[0]}", []
    is_standard = len(script) == 1 and first.is_sign("°") and name not in reader.known
    if is_standard and reader.whether(
        "a ring", "is a label", "is degrees", atom.text[-1].isupper()
    ):
        return "_o", []
    if len(script) > 1 and script[-1].is_sign("*∗†+-×") and not script[-2].is_sign(","):
        return f"^({label(reader, script)})", []
    if len(script) == 1 and first.is_fence("(") and first.bare:
        content = first.parts[0]
        if len(content) == 1 or all(
            x.is_letter(*"ijklmnt") or x.text in ("+", "-", "1", ",") for x in content
        ):
            if mentions(content, [*reader.counters, *"ijkmnt"]) or len(content) > 1:
                return "^()", [reader.expression(part) for part in divided(content, ",")]
            return f"^({label(reader, content)})", []
        is_step = len(content) == 3 and content[0].kind == "letter" and content[2].text == "1"
        if (
            is_step
            and atom.sub
            and reader.whether("a raised bracket", "is a label", "is an exponent")
        ):
            return "^()", [reader.expression(content)]
        is_word = all(x.kind == "letter" and x.bare for x in content) and len(content) > 2
        if (is_word and atom.text not in _BASES) or any(x.is_sign(",") for x in content):
            return f"^({label(reader, content)})", []
    if any(x.is_sign(",") for x in script) and not mentions(script, reader.counters):
        return f"^({label(reader, script)})", []
    if all(x.kind in ("letter", "word", "number", "function", "prose") for x in script):
        text = label(reader, script)
        is_word = any((x.kind != "number" and x.upright) or x.kind == "prose" for x in script)
        if f"{name}_{text}" in reader.known and not text.isdigit() and atom.sub:
            return f"_{text}", []
        if (is_word and text not in ("T", "H", "t")) or (
            first.kind == "function" and len(script) == 1
        ):
            return f"_{text}", []
        is_spelled = len(script) > 3 and _WORD.fullmatch(text) and len(first.text) == 1
        if is_spelled and reader.whether(f"a raised {text}", "is a label", "is an exponent"):
            return f"^({text})", []
        is_acronym = (
            len(script) > 2 and text.isupper() and text[0].isalpha() and atom.text not in _BASES
        )
        if is_acronym and reader.whether(f"a raised {text}", "is a label", "is an exponent"):
            return f"^({text})", []
        if (
            (first.text in ("0", "1") or (text.isdigit() and atom.text in reader.survey.numbered))
            and name not in reader.known
            and name not in reader.bound
            and reader.whether(
                "a raised number",
                "is a label",
                "is an exponent",
                atom.text not in _BASES or "vec" in atom.marks,
            )
        ):
            return f"^({text})", []
    return _level(reader, atom, name)


def _level(reader: Reader, atom: Atom, name: str) -> tuple[str, list[Node]] | None:
    """A superscript of letters may count steps, as in u_i^{n+1}, or be a label."""
    script = atom.sup or []
    if name in reader.known or name in reader.bound or name == "pi":
        return None
    is_matrix = "vec" in atom.marks or (atom.sub is not None and atom.text.isupper())
    is_grid = is_matrix and len(script) > 1 and mentions(script, "h")
    if is_grid and reader.whether("a raised step", "is a label", "is an exponent"):
        return f"^({label(reader, script)})", []
    if script[0].kind != "letter":
        return None
    steps = script[0].is_letter(*"nkmijlt") and (len(script) == 1 or script[1].is_sign("+-"))
    is_tag = len(script) == 1 and bool(atom.marks or atom.sub)
    if not (steps or is_tag or all(x.kind == "letter" and not (x.sub or x.sup) for x in script)):
        return None
    if script[0].is_letter("T", "H") and len(script) == 1:
        return None
    adorned = atom.sub is not None or bool(atom.marks) or atom.text in reader.survey.called
    stepped = (
        steps
        and atom.text in reader.survey.stepped
        and (atom.text not in _BASES[:3] or (script[0].text == "k" and "k" not in reader.counters))
    )
    if not adorned and (atom.text in _BASES or mentions(script, reader.counters)) and not stepped:
        return None
    likely = (adorned and atom.text not in ("x", "z", "lambda")) or (len(script) > 2 and not steps)
    likely &= steps or not script[0].sub
    likely |= (stepped and atom.text not in _BASES) or "vec" in atom.marks
    if not reader.whether("a raised letter", "is a label", "is an exponent", likely):
        return None
    if steps or mentions(script, reader.counters):
        return "^()", [reader.expression(script)]
    return f"^({label(reader, script)})", []


def _marked(name: str, mark: str) -> str:
    base, joint, rest = name.partition("_")
    return base + mark + joint + rest
