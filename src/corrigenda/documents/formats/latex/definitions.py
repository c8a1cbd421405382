"""The commands with which an author defines macros, environments and column types."""

import re

from corrigenda.audit.latex import siunitx
from corrigenda.audit.latex.glyphs import commands
from corrigenda.audit.latex.macros import Macro
from corrigenda.audit.latex.text import is_known
from corrigenda.audit.latex.tokens import Token, is_command, key_values, spelled
from corrigenda.documents.formats.latex.expander import Expander, Primitive
from corrigenda.documents.formats.latex.vocabulary import RARELY_STRUCTURE, STRUCTURE

_INTERNAL = re.compile(
    r"\\(?!@(?:arabic|[aA]lph|[rR]oman)\b|c@|z@)[A-Za-z]*@|\\(?:[hv]box|setbox|if[a-z]*|[a-z]+_)\b"
)
_SIGNATURE = re.compile(r"(?:(o)|O\{([^{}]*)\})?(m*)")
# What \IfNoValueTF looks for.
NO_VALUE = "\\NoValue"


def _define(expander: Expander, key: str, macro: Macro | None, lasting: bool = False) -> None:
    """What gives a document its structure keeps its meaning, however it is restyled."""
    kind, _, name = key.rpartition(" ")
    is_free = f"\\{key}" in RARELY_STRUCTURE and not expander.in_package
    is_structure = (name if kind else f"\\{name}") in STRUCTURE and not is_free
    if is_structure or f"\\{key}" in expander.primitives:
        return
    if macro and not key.startswith(("the", "column ")):
        if is_known(f"\\{key}") and _INTERNAL.search(macro.body):
            return
        if expander.in_package and "@" in key + "".join(_INTERNAL.findall(macro.body)):
            return
    expander.assign(expander.macros, key, macro, lasting)


def _command_name(expander: Expander) -> str:
    expander.take("*")
    text = expander.word()
    return text[1:] if is_command(text) else ""


def _with_arguments(expander: Expander) -> Macro:
    count, default = spelled(expander.optional() or []).strip(), expander.optional()
    while expander.take("\\par"):
        pass
    return Macro(
        spelled(expander.argument()),
        int(count) if re.fullmatch("[0-9]", count) else 0,
        None if default is None else spelled(default),
    )


def _new_command(expander: Expander, token: Token) -> None:
    name, macro = _command_name(expander), _with_arguments(expander)
    exists = name in expander.macros or is_known(f"\\{name}")
    if name and not (exists and token.text == "\\providecommand"):
        _define(expander, name, macro)


def _document_command(expander: Expander, _: Token) -> None:
    name = _command_name(expander)
    signature = _SIGNATURE.fullmatch(re.sub("[ +]", "", expander.word()))
    body, macro = spelled(expander.argument()), None
    if signature:
        default = NO_VALUE if signature[1] else signature[2]
        macro = Macro(body, min(len(signature[3]) + (default is not None), 9), default)
    _define(expander, name, macro)


def _def(expander: Expander, token: Token) -> None:
    name = _command_name(expander)
    pattern: list[Token] = []
    while expander.peek() not in ("", "{", "}") and len(pattern) < 60:
        pattern.append(expander.single())
    body = expander.argument()
    if token.text in ("\\edef", "\\xdef") and not expander.in_package:
        body = expander.expanded(body)
    before, *parameters = "".join(f"{t.text}\0" for t in pattern).split("#\0")
    ends = [parameter.split("\0")[1:-1] for parameter in parameters]
    macro = None
    if not before.strip(" \0") and all(len(end) < 2 for end in ends):
        delimiters = tuple("".join(end) for end in ends)
        macro = Macro(spelled(body), len(ends), delimiters=delimiters if any(delimiters) else ())
    _define(expander, name, macro, lasting=token.text in ("\\gdef", "\\xdef"))


def _global(expander: Expander, token: Token) -> None:
    if expander.take("\\def"):
        _def(expander, token._replace(text="\\gdef"))


def _let(expander: Expander, _: Token) -> None:
    name = _command_name(expander)
    expander.take("=")
    expander.skip_spaces()
    if expander.peek() in ("", "{", "}"):
        return
    other = expander.single().text if expander.peek() != "#" else ""
    if name.startswith("if") and other in ("\\iftrue", "\\iffalse"):
        expander.switches[f"\\{name}"] = other == "\\iftrue"
    elif other in ("\\relax", "\\undefined", "\\@undefined"):
        _define(expander, name, None)
    elif other:
        _copy(expander, name, other)


def _copy_command(expander: Expander, _: Token) -> None:
    name, other = _command_name(expander), expander.word()
    if name and is_command(other):
        _copy(expander, name, other)


def _copy(expander: Expander, name: str, other: str) -> None:
    known = expander.macros.get(other[1:]) if is_command(other) else None
    _define(expander, name, known or Macro(other, alias=is_command(other)))


def _operator(expander: Expander, _: Token) -> None:
    name = _command_name(expander)
    _define(expander, name, Macro(f"\\operatorname{{{spelled(expander.argument())}}}"))


def _paired(expander: Expander, _: Token) -> None:
    name, left, right = _command_name(expander), expander.word(), expander.word()
    _define(expander, name, Macro(f"\\left{left} #1\\right{right}", 1, starred=True))


def _unit(expander: Expander, _: Token) -> None:
    expander.optional()
    _define(expander, _command_name(expander), Macro(spelled(expander.argument())))


def _new_environment(expander: Expander, _: Token) -> None:
    expander.take("*")
    name, begin = expander.word(), _with_arguments(expander)
    end = Macro(spelled(expander.argument()))
    if not (expander.in_package and "@" in "".join(_INTERNAL.findall(begin.body + end.body))):
        _define(expander, f"begin {name}", begin)
        _define(expander, f"end {name}", end)


def _column_type(expander: Expander, _: Token) -> None:
    _define(expander, f"column {expander.word()}", _with_arguments(expander))


def _siunitx(expander: Expander, _: Token) -> None:
    options = key_values(expander.expanded(expander.argument()))
    for key, value in siunitx.relevant(options).items():
        expander.assign(expander.siunitx, key, value)


def _numprint(expander: Expander, token: Token) -> None:
    places = expander.name() if token.text == "\\nprounddigits" else None
    expander.assign(expander.siunitx, "numprint", places)


PRIMITIVES: dict[str, Primitive] = {
    name: primitive
    for names, primitive in (
        ("newcommand renewcommand providecommand DeclareRobustCommand", _new_command),
        ("newrobustcmd renewrobustcmd", _new_command),
        ("NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand", _document_command),
        ("def gdef edef xdef", _def),
        ("global", _global),
        ("let", _let),
        ("LetLtxMacro NewCommandCopy RenewCommandCopy DeclareCommandCopy", _copy_command),
        ("DeclareMathOperator", _operator),
        ("DeclarePairedDelimiter", _paired),
        ("DeclareSIUnit", _unit),
        ("newenvironment renewenvironment", _new_environment),
        ("newcolumntype NewColumnType", _column_type),
        ("sisetup", _siunitx),
        ("nprounddigits npnoround", _numprint),
    )
    for name in commands(names)
}
