"""A region, a range or a condition as one name that spells it out."""

from collections.abc import Sequence

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import Atom, refusal
from corrigenda.audit.formulas.latex.lexicon import CONSTRUCTS
from corrigenda.audit.formulas.tree import Node

_CLOSING = dict(zip("([{|‖⌊⌈⟨.", ")]}|‖⌋⌉⟩|", strict=True))


def transcribed(atoms: Sequence[Atom]) -> Node:
    return nodes.name(" ".join(_row(atoms).replace("`", "").split()) or "…")


def _row(atoms: Sequence[Atom]) -> str:
    text, was_long = "", False
    for atom in atoms:
        is_long = len(atom.text) > 1 or not atom.bare or bool(atom.marks)
        is_word = atom.is_operand and atom.kind != "fence"
        text += " " * ((is_long or was_long) and is_word and text[-1:].isalnum()) + _atom(atom)
        was_long = is_long
    return text


def _atom(atom: Atom) -> str:
    parts = [_row(part) for part in atom.parts]
    if atom.kind in (
        "letter",
        "word",
        "number",
        "function",
        "unit",
        "sign",
        "nabla",
        "given",
        "phrase",
        "large",
    ):
        text = atom.text + "".join(mark for mark in atom.marks if len(mark) > 1)
    elif atom.kind == "prose":
        text = f" {atom.text} "
    elif atom.kind == "layout":
        text = ", " if atom.text == "line" else " "
    elif atom.kind == "fence":
        text = atom.text.strip(".") + parts[0] + ("".join(atom.marks) or _CLOSING[atom.text])
    elif atom.kind == "rows":
        text = parts[0]
    elif atom.kind == "fraction":
        text = "/".join(x if x.isalnum() else f"({x})" for x in parts)
    elif atom.kind in ("accent", "root", "group", "binomial"):
        text = f"{atom.text or atom.kind}({', '.join(filter(None, parts))})"
    elif atom.kind == "unread" and atom.marks and "\\" + atom.marks[0] in CONSTRUCTS:
        text = f" {atom.marks[0]} "
    else:
        raise refusal(atom)
    for mark, script in (("_", atom.sub), ("^", atom.sup)):
        if script:
            text += mark + (_row(script) if len(script) == 1 else f"{{{_row(script)}}}")
    return text + "'" * atom.primes
