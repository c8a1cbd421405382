"""Whether a superscript is an exponent, or a label: u^{n+1}, T^{max}, w^2 beside w^1."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    divided,
    mentions,
    outline,
    symbol_of,
)
from corrigenda.audit.formulas.latex.lexicon import ADDING, ALL_RELATIONS
from corrigenda.audit.formulas.latex.model import Odds
from corrigenda.audit.formulas.latex.names import LABELS, SIGNS, label
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

# Letters whose superscripts are powers, unless there is a sign to the contrary.
_BASES = tuple("xzrytqabnpsi")
_EXPONENTS = ("alpha", "beta", "gamma", "nu", "lambda", "delta", "kappa", "eta", "zeta", "theta")
_WORD = re.compile(
    r"(?=.*[aeiou])[A-Za-z][a-z]{3,}\d*|[A-Z][A-Z\d]+[A-Z]|"
    r"tot|max|min|out|ref|obs|eff|old|new|opt|ext|int|exp|sat|avg|eq"
)
_STEP = re.compile(r"[nkmijlt]([-+].+)?|ell([-+].+)?")
_USUAL_POWER = re.compile(r"-?(\d|\d*\.\d+|\d\d|\d/\d)|-.*")


def as_label(reader: Reader, atom: Atom, name: str) -> tuple[str, list[Node]] | None:
    """What the superscript adds to the name, and the indices in it. None for an exponent."""
    script = atom.sup or []
    if not script or (atom.is_letter("e") and atom.sub is None and _is_formula(script)):
        return None
    first, text = script[0], outline(script)
    if len(script) == 1 and first.marks == ("under",):
        return None
    if len(script) == 1 and (first.kind in ("sign", "unread") or first.text in ("T", "H")):
        return _mark(reader, atom, name, first)
    if all(x.kind in ("letter", "word", "number", "function", "prose") for x in script):
        plain = label(reader, script)
        is_upright = any(x.upright or x.kind == "prose" for x in script if x.kind != "number")
        is_known = f"{name}_{plain}" in reader.known and not plain.isdigit() and atom.sub
        if is_known or (is_upright and text != "t") or [x.kind for x in script] == ["function"]:
            return f"_{plain}", []
    is_bracketed = len(script) == 1 and first.is_fence("([{") and first.bare
    content = first.parts[0] if is_bracketed else script
    if is_bracketed or not _is_formula(content):
        subject, odds = "a raised bracket", _of_bracket(atom, content)
    elif name in reader.known or name in reader.bound or name == "pi":
        return None
    elif (first.kind == "number" and len(script) == 1) or (
        atom.text == "Y" and re.fullmatch(r"-\d", text)
    ):
        subject, odds = (
            f"a number raised on {atom.text}",
            _of_number(reader, atom, text.lstrip("-")),
        )
    elif re.fullmatch(r"\d,\d+", text):
        subject, odds = "a raised comma", "likely" if atom.sub or text[0] != "0" else "unlikely"
    else:
        odds = _of_letters(reader, atom, script)
        letter = text if first.is_sign("-") else first.text or "fraction"
        subject = f"a raised {letter}" + f" on {atom.text}" * (odds != "likely")
    if not reader.decide(subject, "is a label", "is an exponent", odds):
        return None
    parts = divided(content, ",")
    is_step = all(_STEP.fullmatch(outline(part)) for part in parts)
    is_step |= is_bracketed and len(parts) == 1 and any(x.is_sign("+-") for x in content[1:-1])
    if is_step or (mentions(content, reader.counters) and not _WORD.fullmatch(text)):
        if all(part and _is_formula(part) for part in parts):
            return "^()", [reader.expression(part) for part in parts]
        reader.cannot_evaluate("a formula as a superscript")
    return f"^({label(reader, content)})", []


def labels_a_bracket(reader: Reader, script: Sequence[Atom]) -> bool:
    """As in (ρu)^{n+1}, or (…)^{old}."""
    text, first = outline(script), script[0]
    if len(script) == 1 and first.kind in ("sign", "unread", "word", "prose", "function"):
        return first.kind != "sign"
    if not _is_formula(script) or (
        len(script) == len(text) > 1 and text.islower() and _WORD.fullmatch(text)
    ):
        return True
    is_bracketed = first.is_fence("(") and first.bare and len(script) == len(first.parts[0]) == 1
    stepped = reader.survey.stepped | reader.usage.stepped
    has_steps = bool(_STEP.fullmatch(text)) and any(
        x.kind == "letter"
        and x.text in stepped
        and x.text not in _BASES
        and x.sup
        and x.sup[0].text == first.text
        for x in reader.survey.atoms
    )
    has_steps |= first.text in reader.survey.times
    return (is_bracketed or has_steps) and reader.whether(
        "what is raised on a bracket", "is a label", "is an exponent"
    )


def _is_formula(script: Sequence[Atom]) -> bool:
    """Whether it could be an exponent at all."""
    if not script or (script[-1].kind == "sign" and not script[-1].is_sign("!%")):
        return False
    is_decimal = re.fullmatch(r"-?\d,\d+", outline(script))
    return not script[0].is_sign("*∗†") and not any(
        x.kind == "given" or x.is_sign(ALL_RELATIONS) or (x.is_sign(",;") and not is_decimal)
        for x in script
    )


def _mark(reader: Reader, atom: Atom, name: str, mark: Atom) -> tuple[str, list[Node]] | None:
    if mark.is_sign(("*", "∗", "†", "‡", *ADDING)):
        base, joint, rest = name.partition("_")
        may_conjugate = mark.is_sign("*∗") and f"{base}star{joint}{rest}" not in reader.known
        if may_conjugate and (
            name in reader.known or not reader.whether("a star", "is part of a name", "conjugates")
        ):
            return None
        return SIGNS[mark.text], []
    if mark.is_sign("°"):
        likely = atom.text[-1].isupper()
        is_label = name not in reader.known and reader.whether(
            "a ring", "is a label", "is degrees", likely
        )
        return ("_o", []) if is_label else None
    if mark.kind == "unread" and mark.marks and mark.marks[0] in LABELS:
        return f"_{mark.marks[0]}", []
    if mark.is_sign(SIGNS) and mark.text != "⊤":
        return f"_{SIGNS[mark.text]}", []
    # A thermal strain, where nothing follows that a transpose could multiply.
    is_last = atom.end in reader.survey.term_ends and "vec" not in atom.marks
    if mark.kind != "letter" or name in reader.known or not (is_last or mark.text == "H"):
        return None
    likely = atom.text in ("epsilon", "varepsilon", "sigma") or mark.text == "H"
    likely &= "vec" not in atom.marks
    is_label = reader.whether(f"a last raised {mark.text}", "is a label", "is no label", likely)
    return (f"^({label(reader, [mark])})", []) if is_label else None


def _of_bracket(atom: Atom, content: Sequence[Atom]) -> Odds:
    if not _is_formula(content) or (len(content) == 1 and content[0].kind != "fraction"):
        return "yes"
    if all(x.is_letter(*"ijklmnt") or x.text in ("+", "-", "1") for x in content):
        is_difference = sum(x.kind == "letter" for x in content) > 1 and len(content) > 2
        if not any(x.kind == "sign" for x in content) and content[0].kind == "letter":
            return "likely" if atom.text in _BASES[:3] else "yes"
        return "unlikely" if is_difference and not (atom.sub or atom.marks) else "likely"
    if all(x.kind in ("letter", "word") and x.bare for x in content):
        return "likely" if len(content) > 2 and atom.text in _BASES else "yes"
    is_step = len(content) == 3 and content[0].kind == "letter" and content[2].kind == "number"
    if is_step or all(x.kind == "number" or x.is_sign(",") for x in content):
        return "likely" if atom.sub or atom.marks or not is_step else "unlikely"
    return "no"


def _of_number(reader: Reader, atom: Atom, text: str) -> Odds:
    is_base = atom.text in _BASES and "vec" not in atom.marks
    if not text.isdigit():
        return "no"
    if text[0] == "0" or text == "1" or atom.text in reader.survey.numbered:
        return "unlikely" if is_base and not (atom.sub and text == "0") else "likely"
    if len(text) > 1 and (atom.sub or not is_base):
        return "likely" if atom.sub else "unlikely"
    if atom.text == "Y" and len(atom.sub or ()) == 1 and (atom.sub or [])[0].kind == "number":
        return "likely"
    if atom.sub and text != "2" and symbol_of(atom) in reader.survey.applied:
        return "unlikely"
    is_numbered = "1" in reader.usage.raised_letters.get(atom.text, ()) and not is_base
    return "unlikely" if is_numbered else "no"


def _of_letters(reader: Reader, atom: Atom, script: Sequence[Atom]) -> Odds:
    usage, text, first = reader.usage, outline(script), script[0]
    is_base, is_vector = atom.text in _BASES, "vec" in atom.marks
    is_adorned = bool(atom.sub or atom.marks) or atom.text in reader.survey.called
    if first.text in reader.survey.times:
        return "unlikely" if is_base and not is_adorned else "likely"
    is_run = all(x.kind in ("letter", "number") and outline(x.sup) in "*∗" for x in script)
    is_latin = is_run and all(len(x.text) == 1 and x.bare for x in script)
    if is_latin and _WORD.fullmatch(text):
        return "yes" if is_adorned or len(text) > 3 or not is_base else "likely"
    # A component of a momentum.
    if atom.text == "p" and not is_adorned and text in ("t", "theta", "phi"):
        return "unlikely"
    if _STEP.fullmatch(text):
        return _of_step(reader, atom, first, is_adorned)
    if is_run and _is_tensor_index(reader, script):
        return "likely"
    is_own = usage.never_varies(atom) or (
        is_adorned and (symbol_of(atom), text) in usage.lone_raised
    )
    # As in Y_n^{-m}(θ, φ).
    if atom.sub and atom.text in reader.survey.called and re.fullmatch("-[lmn]", text):
        return "likely" if atom.text in "YP" else "unlikely"
    if not (is_run and first.kind == "letter"):
        is_grid = (is_vector or atom.text.isupper()) and text in ("h/2", "2h")
        is_name = is_run and not is_base and any(x.text.isupper() for x in script)
        if is_grid or is_name or (is_own and is_adorned and not _USUAL_POWER.fullmatch(text)):
            return "likely"
        return "unlikely" if is_run and is_adorned else "no"
    # Letters that stand nowhere else can hardly be an exponent.
    is_foreign = len(script) > 1 and is_latin and not reader.survey.factors & {*text}
    if not (is_adorned or is_foreign or is_own) and (is_base or mentions(script, reader.counters)):
        is_index = text in ("alpha", "beta", "mu", "nu") and reader.survey.is_only_raised(text)
        return "unlikely" if is_index else "no"
    is_exponent = first.text in _EXPONENTS or (bool(first.sub) and first.text.islower())
    likely = is_adorned and not is_exponent and atom.text not in ("x", "z", "lambda")
    likely |= is_vector or (
        not is_base and (is_foreign or (is_own and (is_adorned or not is_exponent)))
    )
    return "likely" if likely else "unlikely"


def _of_step(reader: Reader, atom: Atom, counter: Atom, is_adorned: bool) -> Odds:
    """Of a superscript such as n or k + 1."""
    is_base, is_summed = atom.text in _BASES, counter.text in reader.counters
    letter = atom.text.rpartition("_")[2]
    if "vec" in atom.marks or (letter in reader.usage.stepped and not is_summed):
        return "likely"
    if letter in reader.survey.stepped:
        if is_adorned or not is_base:
            return "likely"
        is_power = atom.text in _BASES[:3] and (counter.text == "n" or is_summed)
        return "no" if is_power else "unlikely"
    if is_adorned:
        return "unlikely" if atom.text in ("x", "z", "lambda") else "likely"
    if is_base or is_summed:
        return "no"
    return "likely" if counter.text in "ij" else "unlikely"


def _is_tensor_index(reader: Reader, script: Sequence[Atom]) -> bool:
    is_greek = all(
        x.is_letter("mu", "nu", "rho", "sigma", "lambda", "alpha", "beta") or x.text == "0"
        for x in script
    )
    is_lowered = script[0].text in ("mu", "nu") and (
        {"mu", "nu"} <= reader.survey.letters
        or script[0].text in reader.survey.subscripts - reader.survey.factors
    )
    is_lowered |= {"mu", "nu"} <= reader.survey.subscripts - reader.survey.factors and (
        script[0].text not in reader.survey.factors
    )
    return "munu" in outline(script) or (
        is_greek
        and (
            is_lowered
            or (
                len(script) > 1
                and (script[0].text == "0" or not mentions(script, reader.survey.factors))
            )
        )
    )
