"""LaTeX's counters, and how the common classes print the numbers of tables and equations."""

import re
from collections import defaultdict

from corrigenda.audit.latex.glyphs import commands
from corrigenda.audit.latex.macros import Macro
from corrigenda.audit.latex.text import printed
from corrigenda.audit.latex.tokens import Token, key_values
from corrigenda.documents.formats.latex.expander import Expander, Primitive, made
from corrigenda.documents.formats.latex.inclusions import load

_NUMBERED = ("table", "figure", "equation")
_ROMAN = "m 1000,cm 900,d 500,cd 400,c 100,xc 90,l 50,xl 40,x 10,ix 9,v 5,iv 4,i 1"
_STANDARD = r"""
\def\thechapter{\arabic{chapter}}\def\thesubsection{\thesection.\arabic{subsection}}
\def\thesubtable{\alph{subtable}}\def\thesubfigure{\alph{subfigure}}\def\empty{}
\@addtoreset{subsection}{section}
""" + "".join(
    rf"\def\the{name}{{\ifnum\c@chapter>0 \thechapter.\fi\arabic{{{name}}}}}"
    rf"\@addtoreset{{{name}}}{{chapter}}"
    for name in (*_NUMBERED, "section")
)


def _by_section(names: str, mark: str, reset: bool = True) -> str:
    return "".join(
        rf"\gdef\the{name}{{\thesection{mark}\arabic{{{name}}}}}"
        + rf"\@addtoreset{{{name}}}{{section}}\setcounter{{{name}}}{{0}}" * reset
        for name in names.split()
    )


_ROMAN_TABLES = r"\def\thetable{\Roman{table}}\def\thesection{\Roman{section}}"
_PLAIN = "".join(rf"\def\the{name}{{\arabic{{{name}}}}}" for name in _NUMBERED)
# For a class's name, followed by its options: what it sets at the start, and at \appendix.
# None where we do not know.
_CLASSES: dict[str, tuple[str, str | None]] = {
    "(?:ext|scr|ctex)?(?:art(?:icle|cl)?|rep(?:o?rt)?|book)": ("", ""),
    "memoir|amsart|llncs|acmart|standalone": ("", ""),
    "amsbook": (_PLAIN + r"\@removefromreset{equation}{chapter}", ""),
    "IEEEtran|ieeeconf|siam(?:art|ltex).*": ("", ""),
    r"IEEEtran(?!.* compsoc\b)|ieeeconf": (_ROMAN_TABLES, ""),
    "revtex.*": (_ROMAN_TABLES, _by_section("equation", "")),
    "elsarticle": ("", _by_section("equation", ".") + _by_section("table figure", ".", False)),
    "mnras|mn2e": ("", _by_section("equation table figure", "")),
    "aa": ("", _by_section("equation table figure", ".")),
    "jfm": (_by_section("equation", "."), None),
    **{
        rf"siam(?:ltex|art[12])(?!.* one{short}num).*": (_by_section(name, "."), "")
        for name, short in zip(_NUMBERED, ("tab", "fig", "eq"), strict=True)
    },
    "aastex.*|emulateapj": ("", None),
}


class Counters:
    """A counter's value is the macro \\c@name, as in LaTeX, so that conditionals can read it."""

    def __init__(self, expander: Expander) -> None:
        self.expander = expander
        self._within: dict[str, set[str]] = defaultdict(set)
        self._at_appendix: str | None = None
        # Set once something that may have been numbered could not be read.
        self.lost = False
        # The formats that the class changes in an appendix, in a way that we do not know.
        self._doubted: dict[str, Macro | None] = {}
        primitives: dict[str, Primitive] = {
            name: primitive
            for names, primitive in (
                ("setcounter addtocounter", self._set),
                ("stepcounter refstepcounter", lambda e, at: self.step(e.word(), at)),
                ("newcounter", self._new),
                ("numberwithin counterwithin counterwithout", self._nest),
                ("@addtoreset @removefromreset", self._nest),
                ("arabic alph Alph roman Roman @arabic @alph @Alph @roman @Roman", self._shown),
                ("LoadClass LoadClassWithOptions", self.load_class),
            )
            for name in commands(names)
        }
        expander.primitives |= primitives

    def start(self, at: Token) -> None:
        for name in (*_NUMBERED, "chapter", "section", "subsection"):
            self.set(name, 0)
        self._run(_STANDARD, at)

    def load_class(self, expander: Expander, at: Token) -> None:
        options, name = key_values(expander.optional() or []), expander.name()
        line = " ".join([name, *options])[:1000]
        known = [rules for key, rules in _CLASSES.items() if re.match(f"(?:{key})(?: |$)", line)]
        if name == "subfiles":
            expander.sources.warn(at, "a subfile read alone has no numbers; use its labels")
            self.lost = True
        elif not (load(expander, name, ".cls", options, at) or known):
            expander.sources.warn(
                at, f"the class {name} is not in the folder, so numbers are as in LaTeX's own"
            )
        for at_start, self._at_appendix in known:
            self._run(at_start, at)

    def appendix(self, at: Token) -> None:
        top = "chapter" if self.value("chapter") else "section"
        self.set(top, 0)
        self._run(rf"\gdef\the{top}{{\Alph{{{top}}}}}", at)
        if self._at_appendix is not None:
            self._run(self._at_appendix, at)
        elif top == "section":
            self._doubted = {name: self.expander.macros.get(f"the{name}") for name in _NUMBERED}

    def value(self, name: str) -> int:
        macro = self.expander.macros.get(f"c@{name}")
        return int(macro.body) if macro and re.fullmatch("-?[0-9]{1,9}", macro.body) else 0

    def set(self, name: str, value: int) -> None:
        self.expander.macros[f"c@{name}"] = Macro(str(value))

    def step(self, name: str, at: Token) -> None:
        self.set(name, self.value(name) + 1)
        pending, seen = [name], {name}
        while pending:
            for inner in self._within[pending.pop()] - seen:
                self.set(inner, 0)
                seen.add(inner)
                pending.append(inner)
        self.expander.spend(len(seen), at)

    def shown(self, name: str, at: Token) -> str:
        """Empty where it cannot be known."""
        macro = self.expander.macros.get(f"the{name}")
        # Where only cited equations are numbered.
        if name == "equation" and "package autonum" in self.expander.switches:
            return ""
        if self.lost or (name in self._doubted and self._doubted[name] is macro):
            return ""
        text = printed(self.expander.expanded(made(f"\\the{name}", at)))
        return "" if "\\" in text else text

    def next(self, name: str, at: Token) -> str:
        self.step(name, at)
        return self.shown(name, at)

    def _run(self, latex: str, at: Token) -> None:
        self.expander.expanded(made(latex, at))

    def _set(self, expander: Expander, token: Token) -> None:
        name, text = expander.word(), expander.name()
        if found := re.fullmatch(r"\\value ?(\w+)", text):
            text = str(self.value(found[1]))
        if re.fullmatch("[-+]?[0-9]{1,8}", text):
            self.set(name, int(text) + self.value(name) * (token.text == "\\addtocounter"))
        elif name in (*_NUMBERED, "chapter") and not expander.in_package:
            expander.sources.warn(token, f"the {name} counter is set to what cannot be known")
            self.lost = True

    def _new(self, expander: Expander, token: Token) -> None:
        name = expander.word()
        parent = "".join(t.text for t in expander.optional() or [])
        self.set(name, 0)
        self._within["chapter"].discard(name)
        self._within[parent].add(name)
        expander.macros.setdefault(f"the{name}", Macro(f"\\arabic{{{name}}}"))

    def _nest(self, expander: Expander, token: Token) -> None:
        keeps_format = expander.take("*") or "@" in token.text
        expander.optional()
        name, parent = expander.word(), expander.word()
        undone = token.text in ("\\counterwithout", "\\@removefromreset")
        (self._within[parent].discard if undone else self._within[parent].add)(name)
        if not keeps_format:
            prefix = "" if undone else f"\\the{parent}."
            expander.macros[f"the{name}"] = Macro(f"{prefix}\\arabic{{{name}}}")

    def _shown(self, expander: Expander, token: Token) -> None:
        value = self.value(expander.word().removeprefix("\\c@"))
        style, text = token.text.lstrip("\\@"), str(value)
        if style.lower() == "alph":
            text = chr(ord("a") + value - 1) if 0 < value < 27 else ""
        elif style.lower() == "roman":
            text, value = "", min(max(value, 0), 9999)
            for letters, worth in map(str.split, _ROMAN.split(",")):
                count, value = divmod(value, int(worth))
                text += letters * count
        expander.insert(text.upper() if style[0].isupper() else text, token)
