"""\\if ... \\else ... \\fi. One that we cannot decide takes its first branch, and leaves a mark."""

import operator
import re

from corrigenda.audit.latex.glyphs import commands
from corrigenda.audit.latex.macros import Macro
from corrigenda.audit.latex.text import is_known
from corrigenda.audit.latex.tokens import Token, is_command, spelled
from corrigenda.documents.formats.latex.definitions import NO_VALUE
from corrigenda.documents.formats.latex.expander import END_OF_FILE, Expander, Primitive

# We read as pdfLaTeX would.
_SETTLED = {
    **dict.fromkeys(commands("iftrue ifpdf ifpdftex ifPDFTeX"), True),
    **dict.fromkeys(commands("iffalse ifxetex ifXeTeX ifluatex ifLuaTeX ifstandalone"), False),
}
_OWN = commands("if ifx ifnum ifdim ifodd ifcase ifcat ifmmode ifvmode ifhmode ifdefined ifcsname")
_COMPARISONS = {"<": operator.lt, "=": operator.eq, ">": operator.gt}
_COMPOUND = re.compile(r"\\(?:or|and|OR|AND|empty)\b")
_NUMBERING = {"\\caption", "\\chapter", "\\input", "\\include", "equation", "align"}


def _conditional(expander: Expander, token: Token) -> Token | None:
    holds = _decide(expander, token.text)
    if holds is False:
        _skip(expander, to_else=True)
    elif holds is None and not expander.in_package:
        _warn_if_numbered(expander, token)
    return token if holds is None else None


def _decide(expander: Expander, name: str) -> bool | None:
    if name in expander.switches or name in _SETTLED:
        return expander.switches.get(name, _SETTLED.get(name))
    if name == "\\ifmmode":
        return expander.in_maths
    if name == "\\ifdefined":
        return _meaning(expander) is not None
    if name == "\\ifx":
        return _meaning(expander) == _meaning(expander)
    if name == "\\if":
        return (
            _is_empty(expander) if expander.peek(1) == "\\detokenize" else _same_letters(expander)
        )
    if name == "\\ifnum":
        left = _number(expander)
        compare = next((f for sign, f in _COMPARISONS.items() if expander.take(sign)), None)
        right = _number(expander) if compare else None
        if compare and left is not None and right is not None:
            return bool(compare(left, right))
    return None


def _meaning(expander: Expander) -> object:
    text = expander.single().text if expander else ""
    if not is_command(text):
        return text
    if macro := expander.macros.get(text[1:]):
        return macro.body if macro.alias else macro
    if text in ("\\empty", "\\@empty"):
        return expander.macros.get("empty")
    return text if is_known(text) or text == "\\pdfoutput" else None


def _is_empty(expander: Expander) -> bool:
    r"""The idiom \if\relax\detokenize{#1}\relax."""
    expander.pop()
    expander.pop()
    is_empty = not expander.argument()
    expander.take("\\relax")
    return is_empty


def _starred(expander: Expander, _: Token) -> None:
    starred, plain = expander.argument(), expander.argument()
    expander.push(starred if expander.take("*") else plain)


def _same_letters(expander: Expander) -> bool | None:
    """Of two letters or digits, each written out or the whole body of a macro."""
    letters = []
    first, second = expander.peek(), expander.peek(1)
    # The second may start a run of text.
    for text in (first, second if is_command(second) else second[:1]):
        macro = expander.macros.get(text[1:]) if is_command(text) else None
        letters.append(macro.body if macro else text)
    if not all(len(letter) == 1 and letter.isalnum() for letter in letters):
        return None
    expander.pop()
    expander.single()
    return letters[0] == letters[1]


def _number(expander: Expander) -> int | None:
    expander.skip_spaces()
    tokens = []
    if expander.peek() == "\\value":
        expander.pop()
        counter = expander.macros.get(f"c@{expander.word()}")
        text = counter.body if counter else ""
    elif is_command(expander.peek()):
        name = expander.pop().text
        macro = expander.macros.get(name[1:]) or expander.macros.get(f"count@{name}")
        text = macro.body if macro else "0" * (name == "\\z@")
    else:
        while expander.peek().isdigit() or expander.peek() == "-":
            tokens.append(expander.pop())
        text = spelled(tokens)
    expander.skip_spaces()
    return int(text) if re.fullmatch("-?[0-9]{1,10}", text) else None


def _opens(expander: Expander, text: str) -> bool:
    """A package's own switch is known by having no argument."""
    if not text.startswith("\\if") or text == "\\iff" or text[1:] in expander.macros:
        return False
    primitive = expander.primitives.get(text)
    return primitive is _conditional if primitive else expander.peek() != "{"


def _skip(expander: Expander, to_else: bool) -> None:
    depth = 0
    while expander.peek() not in ("", END_OF_FILE):
        text = expander.pop().text
        closes = text in ("\\fi", "\\repeat")
        if not depth and (closes or (to_else and text == "\\else")):
            return
        if text == "\\newif":
            expander.argument()
        depth += _opens(expander, text) - closes


def _warn_if_numbered(expander: Expander, token: Token) -> None:
    for ahead in range(300):
        text = expander.peek(ahead)
        if text in ("", "\\fi") or _opens(expander, text):
            return
        if text in _NUMBERING:
            expander.sources.warn(token, f"{token.text} cannot be decided, and is taken as true")
            return


def _else(expander: Expander, _: Token) -> None:
    _skip(expander, to_else=False)


def _new_switch(expander: Expander, token: Token) -> None:
    word = expander.word()
    name = word.removeprefix("\\if")

    def turn(expander: Expander, token: Token) -> None:
        expander.assign(expander.switches, f"\\if{name}", token.text == f"\\{name}true")

    expander.switches[f"\\if{name}"] = False
    if f"\\if{name}" not in expander.primitives:
        expander.primitives[f"\\if{name}"] = _conditional
    expander.primitives |= {f"\\{name}true": turn, f"\\{name}false": turn}


def _new_count(expander: Expander, token: Token) -> None:
    expander.primitives[expander.word()] = _set_count


def _set_count(expander: Expander, token: Token) -> Token | None:
    """After anything but a plain assignment, such as arithmetic, its value is not known."""
    expander.skip_spaces()
    value = _number(expander) if expander.take("=") else None
    body = "" if value is None else str(value)
    expander.assign(expander.macros, f"count@{token.text}", Macro(body=body))
    return token if value is None else None


def _toggle(expander: Expander, token: Token) -> None:
    name = expander.word()
    value = expander.word() if token.text.startswith("\\set") else token.text
    expander.switches[name] = "true" in value


def _choice(expander: Expander, token: Token) -> Token | None:
    """The conditionals that take their branches as arguments."""
    name, test = token.text, expander.argument()
    text = spelled(test).strip()
    holds = expander.switches.get(text)
    if name.startswith(("\\IfNoValue", "\\IfValue")):
        holds = (text == NO_VALUE) == name.startswith("\\IfNo")
    elif name in ("\\ifstrempty", "\\ifblank"):
        holds = not text
    elif name == "\\IfFileExists":
        holds = bool(expander.sources.find(text, expander.folders, ("", ".tex")))
    elif name == "\\@ifundefined":
        holds = text not in expander.macros and not is_known(f"\\{text}")
    elif name == "\\ifthenelse":
        text = spelled(expander.expanded(test)).strip()
        if found := re.fullmatch(r"\\boolean\{(\w+)\}", text):
            holds = expander.switches.get(found[1])
        elif found := re.fullmatch(r"\\(?:equal\{([^{}\\]*)\}|isempty)\{([^{}\\]*)\}", text):
            holds = (found[1] or "") == found[2]
        elif re.fullmatch(r"\\equal\{.+\}\{\}|\\isempty\{.+\}", text) and not _COMPOUND.search(
            text
        ):
            holds = False
    first = [] if name.endswith("ValueF") else expander.argument()
    second = [] if name.endswith("ValueT") else expander.argument()
    expander.push(second if holds is False else first)
    if (
        holds is None
        and not expander.in_package
        and any(t.text in _NUMBERING for t in first + second)
    ):
        expander.sources.warn(token, f"{name} cannot be decided, and is taken as true")
    expander.spend(len(first) + len(second), token)
    return token if holds is None else None


PRIMITIVES: dict[str, Primitive] = {
    **dict.fromkeys([*_SETTLED, *_OWN, "\\if@twocolumn", "\\if@twoside"], _conditional),
    **dict.fromkeys(commands("else or"), _else),
    "\\fi": lambda *_: None,
    "\\@ifstar": _starred,
    "\\newif": _new_switch,
    "\\newcount": _new_count,
    **dict.fromkeys(
        commands("""newtoggle toggletrue togglefalse settoggle newbool booltrue boolfalse setbool
        newboolean setboolean"""),
        _toggle,
    ),
    **dict.fromkeys(
        commands("""iftoggle ifbool ifthenelse ifstrempty ifblank IfFileExists @ifundefined
        IfNoValueTF IfNoValueT IfNoValueF IfValueTF IfValueT IfValueF"""),
        _choice,
    ),
}
