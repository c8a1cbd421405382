"""The name of a symbol in the plain syntax, and which of its scripts are indices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex.atoms import (
    SPACED,
    TIGHT,
    Atom,
    Cursor,
    divided,
    mentions,
    refusal,
)
from corrigenda.audit.formulas.latex.lexicon import OPERATOR_WORDS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.quantities import letter_run
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_SIGNS = {"+": "plus", "-": "minus", "±": "pm", "∓": "mp", "*": "star", "∗": "star", ",": "_"}
_SIGNS |= {"†": "dagger", "→": "to", ".": "", "/": "_", "°": "o", "↑": "up", "↓": "down"}
_SIGNS |= {";": "_", "‡": "ddagger"}
# Letters whose superscripts are powers, unless there is a sign to the contrary.
_BASES = tuple("xzrytqabnpsi")
_LABELS = ("odot", "oplus", "perp", "parallel", "bot", "sun", "earth")


def merged(reader: Reader, cursor: Cursor) -> Atom:
    """The next symbol, which may be several letters: Δx, or a word set in italics."""
    run, first = letter_run(cursor), cursor.peek()
    for length in range(len(run), 1, -1):
        word = replace(
            run[length - 1], text="".join(x.text for x in run[:length]), start=first.start
        )
        whole = length == len(run) and not _continues(cursor)
        if _is_word(reader, word, whole):
            cursor.at += length
            return replace(word, kind="word")
    cursor.pop()
    following = cursor.peek()
    if "operator" in first.marks:
        if following.is_operand and not following.is_fence("([{"):
            raise Refused(f"the operator {first.text}")
        return replace(first, marks=(), upright=True)
    if first.is_letter("d") and _is_differential(reader, first, following):
        return replace(cursor.pop(), text="d" + _letter(reader, following.text), start=first.start)
    if _is_numbered(reader, first, following):
        return replace(
            cursor.pop(), kind="word", text=first.text + following.text, start=first.start
        )
    if first.is_letter("Delta", "delta") and first.bare and _is_increment(reader, first, following):
        cursor.pop()
        joint = "" if first.text + following.text in reader.known else "_"
        text = first.text + joint + _letter(reader, following.text)
        return replace(following, text=text, start=first.start)
    return first


def _is_differential(reader: Reader, d: Atom, following: Atom) -> bool:
    """Outside a derivative or an integral, dx is one symbol."""
    attached = following.kind in ("letter", "function") and following.gap != SPACED
    if d.sub or (not d.upright and (not attached or "d" in reader.known)):
        return "d" + following.text in reader.known and attached and d.bare
    if not d.upright and not reader.whether(
        "d", "makes a differential", "is a factor", following.gap == TIGHT
    ):
        return False
    if following.kind != "letter" or not d.bare or reader.bound:
        raise Refused("a differential outside a derivative or an integral")
    return True


def _is_numbered(reader: Reader, letter: Atom, digits: Atom) -> bool:
    if (
        digits.kind != "number"
        or digits.gap != TIGHT
        or not (letter.bare and digits.text.isdigit())
    ):
        return False
    if letter.text + digits.text in reader.known:
        return True
    if (
        letter.text in reader.known
        or letter.text in reader.bound
        or digits.sup
        or len(letter.text) > 1
    ):
        return False
    return reader.whether(letter.text + digits.text, "is one symbol", "is a product")


def _continues(cursor: Cursor) -> bool:
    before = cursor.peek(-1)
    return (
        before.kind == "letter" and before.bare and len(before.text) == 1 and not cursor.peek().gap
    )


def _is_word(reader: Reader, word: Atom, whole: bool) -> bool:
    text, known = word.text, reader.known
    letters_known = all(x in known or x in reader.bound for x in text[:-1])
    if text in known or any(name.startswith(text + "_") for name in known.names):
        return not letters_known or reader.whether(text, "is one symbol", "is a product")
    if not whole or letters_known or any(x in reader.bound for x in text):
        return False
    spoken = len(text) > 3 and text[1:].islower() and any(x in "aeou" for x in text)
    likely = spoken or (len(text) > 2 and text.isupper()) or text in ("Re", "Pr", "Nu", "Pe", "Ra")
    if likely or (text.isupper() and word.sup is None):
        return reader.whether(text, "is one symbol", "is a product", likely)
    return False


def _is_increment(reader: Reader, delta: Atom, following: Atom) -> bool:
    known = reader.known
    if following.kind != "letter" or following.text in ("∂", "Delta", "delta"):
        if delta.text == "Delta" and following.is_operand and "Delta" not in known:
            raise Refused("a Δ that may be an operator")
        return False
    stems = tuple(delta.text + joint + following.text for joint in ("_", ""))
    if any(name.startswith(stems) for name in (*known.names, *known.functions)):
        return True
    if delta.text in known or delta.text in reader.bound:
        return False
    if delta.text == "Delta" and (following.text == "u" or following.text in known.functions):
        raise Refused("a Δ that may be a Laplacian")
    return delta.text == "Delta" or reader.whether("delta", "marks a variation", "is a factor")


def _letter(reader: Reader, text: str) -> str:
    """A variant is its plain letter, unless both are in use."""
    if not text.startswith("var") or text == "varpi" or text[3:] in reader.survey.letters:
        return text
    return text if any(name.startswith(text) for name in reader.known.names) else text[3:]


def stem(reader: Reader, atom: Atom) -> str:
    """The letter with its accents and font."""
    if "bb" in atom.marks:
        raise Refused("a set, an expectation or a probability")
    text = _letter(reader, atom.text) if atom.kind == "letter" else atom.text
    if atom.kind == "word" and text not in reader.known and OPERATOR_WORDS.fullmatch(text):
        raise Refused(f"the operator {text}")
    marks = sorted(atom.marks, key=lambda mark: mark not in ("cal", "frak", "vec"))
    if "vec" in marks and text + "".join(marks) not in reader.known:
        light = [mark for mark in marks if mark != "vec"]
        if text + "".join(light) in reader.known and text not in reader.survey.plain:
            marks = light
    return text + "".join(marks)


def label(reader: Reader, script: Sequence[Atom]) -> str:
    """A script as part of a name."""
    text = ""
    for atom in script:
        if atom.kind in ("letter", "word", "number", "function", "prose"):
            letter = _letter(reader, atom.text) if atom.kind == "letter" else atom.text
            text += letter.replace(" ", "_").replace("`", "") + "".join(atom.marks)
        elif atom.is_sign(_SIGNS):
            text += _SIGNS[atom.text]
        elif atom.kind == "unread" and atom.marks and atom.marks[0] in _LABELS:
            text += atom.marks[0]
        elif atom.is_fence("(["):
            text += label(reader, atom.parts[0])
        elif atom.kind == "fraction":
            text += "_".join(label(reader, part) for part in atom.parts)
        else:
            raise refusal(atom) if atom.kind == "unread" else Refused("a formula as a subscript")
        text += "prime" * atom.primes
        text += "".join(f"_{label(reader, inner)}" for inner in (atom.sub, atom.sup) if inner)
    return text


def subscripted(reader: Reader, atom: Atom, base: str) -> tuple[str, list[Node]]:
    """What the subscript adds to the name, and the indices in it."""
    if not atom.sub:
        return "", []
    suffix, indices = "", list[Node]()
    counted = mentions(atom.sub, reader.counters)
    is_table = base in reader.known.tables or atom.text in reader.survey.indexed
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
        elif len(part) == 1 and part[0].kind in ("sign", "unread"):
            suffix += "_" + label(reader, part)
        else:
            indices.append(reader.expression(part))
    return suffix, indices


def _is_known_whole(reader: Reader, base: str, script: Sequence[Atom]) -> bool:
    simple = all(atom.kind in ("letter", "number", "word") for atom in script)
    return simple and f"{base}_{label(reader, script)}" in reader.known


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
    if len(script) == 1 and first.is_sign(("*", "∗", "+", "-", "±", "∓", "‡")):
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
    if len(script) == 1 and first.is_fence("(") and first.bare:
        content = first.parts[0]
        if len(content) == 1 or all(
            x.is_letter(*"ijklmnt") or x.text in ("+", "-", "1", ",") for x in content
        ):
            if mentions(content, reader.counters) or len(content) > 1:
                return "^()", [reader.expression(part) for part in divided(content, ",")]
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
        if (
            first.text in ("0", "1")
            and name not in reader.known
            and name not in reader.bound
            and reader.whether(
                "a raised 0 or 1", "is a label", "is an exponent", atom.text not in "xyzt"
            )
        ):
            return f"^({text})", []
    return _level(reader, atom, name)


def _level(reader: Reader, atom: Atom, name: str) -> tuple[str, list[Node]] | None:
    """A superscript of letters may count steps, as in u_i^{n+1}, or be a label."""
    script = atom.sup or []
    if name in reader.known or name in reader.bound or name == "pi" or script[0].kind != "letter":
        return None
    steps = script[0].is_letter(*"nkmijlt") and (len(script) == 1 or script[1].is_sign("+-"))
    if not steps and not all(x.kind == "letter" and x.bare for x in script):
        return None
    if script[0].is_letter("T", "H") and len(script) == 1:
        return None
    adorned = atom.sub is not None or bool(atom.marks) or atom.text in reader.survey.called
    stepped = steps and atom.text in reader.survey.stepped and atom.text not in _BASES[:3]
    if not adorned and (atom.text in _BASES or mentions(script, reader.counters)) and not stepped:
        return None
    likely = (adorned and atom.text not in ("x", "z", "lambda")) or (len(script) > 2 and not steps)
    likely |= stepped and atom.text not in _BASES
    if not reader.whether("a raised letter", "is a label", "is an exponent", likely):
        return None
    if steps or mentions(script, reader.counters):
        return "^()", [reader.expression(script)]
    return f"^({label(reader, script)})", []


def _marked(name: str, mark: str) -> str:
    base, joint, rest = name.partition("_")
    return base + mark + joint + rest
