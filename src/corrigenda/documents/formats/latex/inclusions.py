"""\\input and its kin, and the packages and the class that lie in the document's folder."""

import posixpath

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex import siunitx
from corrigenda.audit.latex.glyphs import commands
from corrigenda.audit.latex.text import MAX_NESTING
from corrigenda.audit.latex.tokens import Token, key_values
from corrigenda.documents.formats.latex.expander import (
    END_OF_FILE,
    MISSING,
    Expander,
    Primitive,
    made,
)

_DRAWINGS = (".pgf", ".tikz", ".pdf_tex", ".eps_tex", ".pdf_t", ".pstex_t", ".pdftex_t")


def _input(expander: Expander, token: Token) -> Token | None:
    folder = expander.folders[-1]
    if "import" in token.text or token.text.endswith("from"):
        expander.take("*")
        folder = posixpath.join(folder if token.text.startswith("\\sub") else "", expander.name())
    expander.skip("o" * (token.text == "\\includestandalone"))
    name = _file_name(expander)
    if name.endswith(_DRAWINGS):
        expander.insert(f"\\includegraphics{{{name}}}", token)
        return None
    sources = expander.sources
    path = sources.find(name, (folder, ""), (".tex", ""))
    if path is None and not expander.in_package:
        expander.push(made(f"{{{sources.why_missing(name)}}}", token))
        return token._replace(text=MISSING)
    if path is None:
        return None
    if path in expander.open_files or len(expander.open_files) >= MAX_NESTING:
        raise InputError(
            f"{sources.place(token)}: {name} includes itself, "
            f"or files nest past the limit of {MAX_NESTING}."
        )
    if token.text.startswith("\\subfile"):
        folder = posixpath.dirname(posixpath.join(folder, name))
    expander.open_files.append(path)
    expander.folders.append(folder)
    expander.push([*sources.tokens(path), token._replace(text=END_OF_FILE)])
    return None


def _file_name(expander: Expander) -> str:
    expander.skip_spaces()
    if expander.peek() == "{":
        return expander.name()
    name = ""
    while expander.peek()[:1] not in ("", " ", "\\", "}") and len(name) < 300:
        name += expander.single().text
    return name


def _end_of_file(expander: Expander, _: Token) -> None:
    if len(expander.folders) > 1:
        expander.open_files.pop()
        expander.folders.pop()


def end_input(expander: Expander, _: Token) -> None:
    while expander.peek() not in ("", END_OF_FILE):
        expander.pop()


def load(expander: Expander, name: str, suffix: str, options: dict[str, str], at: Token) -> bool:
    """Takes the definitions of a package or class, if the folder has it."""
    path = expander.sources.find(name, expander.folders[-1:], (suffix,))
    if path and f"loaded {path}" not in expander.switches:
        expander.switches[f"loaded {path}"] = True
        expander.switches |= {f"option {option}": True for option in options}
        skim(expander, expander.sources.tokens(path), at)
    return bool(path)


def skim(expander: Expander, tokens: list[Token], at: Token) -> None:
    was, expander.in_package = expander.in_package, True
    for _ in expander.apart(tokens, at):
        pass
    expander.in_package = was


def _package(expander: Expander, token: Token) -> None:
    options = key_values(expander.optional() or [])
    for name in map(str.strip, expander.name().split(",")):
        if name == "siunitx":
            expander.siunitx |= siunitx.relevant(options)
        expander.switches[f"package {name}"] = True
        load(expander, name, ".sty", options, token)


def _option(expander: Expander, token: Token) -> None:
    name = "" if expander.take("*") else expander.word()
    code = expander.argument()
    if f"option {name}" in expander.switches:
        expander.again(code, token)


def _hook(expander: Expander, token: Token) -> None:
    """Later hooks run at once: their order matters little to numbers."""
    expander.again(expander.argument(), token)


PRIMITIVES: dict[str, Primitive] = {
    **dict.fromkeys(
        commands("""input include @input @@input subfile subfileinclude import subimport inputfrom
        subinputfrom includefrom subincludefrom includestandalone expandableinput"""),
        _input,
    ),
    END_OF_FILE: _end_of_file,
    "\\endinput": end_input,
    **dict.fromkeys(commands("usepackage RequirePackage"), _package),
    "\\DeclareOption": _option,
    **dict.fromkeys(commands("AtBeginDocument AtEndOfClass AtEndOfPackage"), _hook),
}
