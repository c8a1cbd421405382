"""Formulas: a display cut into its statements, each with its number and the author's own text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from corrigenda.audit.latex.glyphs import commands
from corrigenda.audit.latex.macros import Macro, RunawayMacro, expand
from corrigenda.audit.latex.text import printed
from corrigenda.audit.latex.tokens import Stream, Token, spelled, tokenize
from corrigenda.documents.formats.latex.counters import Counters
from corrigenda.documents.formats.latex.expander import Expander, environment_of
from corrigenda.documents.formats.latex.vocabulary import MANY_NUMBERS
from corrigenda.documents.model import EquationItem

_RELATIONS = frozenset("=<>") | frozenset(
    commands("""le leq leqslant ge geq geqslant ne neq approx sim simeq cong equiv propto ll gg in
    lesssim gtrsim coloneqq eqqcolon triangleq doteq to rightarrow mapsto subset subseteq stackrel
    overset xrightarrow longrightarrow""")
)
_OPERATORS = frozenset("+-*/") | frozenset(commands("times cdot pm mp div otimes circ cup cap"))
_SPACING = frozenset(" {}~") | frozenset(
    commands(""", ; : ! quad qquad nonumber notag displaystyle left right big Big bigg Bigg bigl
    bigr Bigl Bigr biggl biggr Biggl Biggr par hfill""")
) | {"\\ "}  # fmt: skip
_UNSEEN = commands("label tag hspace phantom hphantom vphantom intertext shortintertext")
# In tokens.
_LONGEST_MATRIX = 2000
# In lines. Past it, a chain is taken up again from its latest step.
_LONGEST_LEAD_IN = 40


@dataclass
class Line:
    # The tokens before and after it: delimiters, or the \\ between lines.
    opening: Token
    closing: Token
    tokens: list[Token] = field(default_factory=list)
    is_numbered: bool = False
    number: str = ""
    labels: list[str] = field(default_factory=list)
    # What is printed, without spacing.
    signs: list[str] = field(default_factory=list)


def take_lines(expander: Expander, counters: Counters, at: Token, closing: str) -> list[Line]:
    """Numbers each line as it ends, since a line may itself change the counter."""
    name = environment_of(at)
    counted = bool(name) and not name.endswith(("*", "displaymath")) and name != "math"
    lines, depth = [Line(at, at)], 0
    expander.called, expander.in_maths = {}, True
    for token in expander.rest():
        text = token.text
        if text == "{" or text.startswith("\\begin{"):
            depth += 1
        elif text == closing.replace("$$", "$") and (depth <= 0 or closing[0] != "$"):
            if closing == "$$":
                expander.take("$")
            lines[-1].closing = token
            break
        elif text == "\\end{document}" or (
            text == "\\par" and not name and not _is_in_environment(lines[-1])
        ):
            expander.again([token], token)
            lines[-1].closing = token
            break
        elif text == "}" or text.startswith("\\end{"):
            depth -= 1
        elif text == "\\\\" and not depth and name in MANY_NUMBERS:
            lines[-1].closing = token
            _number(lines[-1], counted, counters)
            expander.reached = token.end
            expander.skip("s" if expander.peek() == "*" else "")
            expander.skip("o" if expander.peek() == "[" else "")
            token = token._replace(end=max(token.end, expander.reached))
            lines.append(Line(token, token))
            continue
        lines[-1].tokens.append(token)
    expander.in_maths = False
    _number(lines[-1], counted, counters)
    if "align" in name:
        _carry_labels(lines)
    return lines


def _is_in_environment(line: Line) -> bool:
    """TeX puts up with a blank line between the rows of a matrix."""
    texts = [token.text for token in line.tokens[-_LONGEST_MATRIX:]]
    return sum(x.startswith("\\begin{") - x.startswith("\\end{") for x in texts) > 0


def _carry_labels(lines: list[Line]) -> None:
    """align, unlike gather, keeps an unnumbered line's label for the next line with a number."""
    numbered = None
    for line in reversed(lines):
        if line.is_numbered:
            numbered = line
        elif numbered:
            numbered.labels += line.labels
            line.labels = []


def _number(line: Line, counted: bool, counters: Counters) -> None:
    stream, tag = Stream(line.tokens), None
    while stream:
        text = stream.pop().text
        if text in ("\\nonumber", "\\notag", "\\IEEEnonumber"):
            counted = False
        elif text in _UNSEEN:
            stream.take("*")
            argument = stream.argument()
            line.labels += [spelled(argument).strip()] * (text == "\\label")
            tag = printed(argument) if text == "\\tag" else tag
        elif text in ("\\eqno", "\\leqno"):
            tag = printed(stream.until("")).strip("()")
        elif text in ("\\left", "\\right") and stream.peek() == ".":
            stream.pop()
        elif text in ("_", "^"):
            stream.argument()
        elif text not in _SPACING:
            line.signs.append(text)
    line.is_numbered = counted or tag is not None
    line.number = tag or (counters.next("equation", line.opening) if counted else "")


def equations_of(lines: list[Line], expander: Expander, inline: bool) -> Iterator[EquationItem]:
    """A sum broken over lines is one item, and so is a chain, up to each number that it has."""
    macros = expander.called
    expander.called = {}
    for chain in _chains([line for line in lines if set(line.signs) - {"&"}]):
        before: list[Line] = []
        for step in chain:
            latex = _own_text(step, expander, macros)
            lead_in = f"{_own_text(before, expander, macros)}\n\\\\ " if before else ""
            numbered = [line for line in step if line.is_numbered]
            start = next(t for t in step[0].tokens if t.text != " ")
            expander.spend(len(latex) * len(numbered[1:]), start)
            for line in numbered or step[:1]:
                labelled = [line] if len(numbered) > 1 else step
                yield EquationItem(
                    source=expander.sources.place(start),
                    number=line.number,
                    labels=tuple(label for each in labelled for label in each.labels),
                    latex=latex,
                    macros=macros,
                    inline=inline,
                    lead_in=lead_in,
                )
            before += step
            if len(before) > _LONGEST_LEAD_IN:
                before = list(step)


def _chains(lines: list[Line]) -> list[list[list[Line]]]:
    """Statements, each cut into steps before a relation that has a number of its own."""
    chains: list[list[list[Line]]] = []
    is_open = True
    for i, line in enumerate(lines):
        link = _link(lines[i - 1], line, is_open) if i else "new"
        is_open = (is_open or link == "new") and _RELATIONS.isdisjoint(line.signs)
        if link == "new":
            chains.append([[line]])
        elif link == "relation":
            chains[-1].append([line])
        else:
            chains[-1][-1].append(line)
    return [_by_number(chain) for chain in chains]


def _by_number(steps: list[list[Line]]) -> list[list[Line]]:
    """Steps without a number join the next that has one, or else the last."""
    merged: list[list[Line]] = []
    pending: list[Line] = []
    for step in steps:
        pending += step
        if any(line.is_numbered for line in step):
            merged.append(pending)
            pending = []
    if merged:
        merged[-1] += pending
    return merged or [pending]


def _link(previous: Line, line: Line, is_open: bool) -> str:
    """How a line goes on. `is_open` says that the statement so far has no relation."""
    before, signs = ([s for s in each.signs if s != "&"] for each in (previous, line))
    if before[-1] in _RELATIONS or before[-1] in _OPERATORS:
        return "term"
    if signs[0] in _RELATIONS or signs[:2] == [":", "="]:
        return "relation"
    if not _RELATIONS.intersection(signs):
        return "new" if before[-1] in ",.;" and signs[0] not in _OPERATORS else "term"
    if signs[0] not in _OPERATORS or before[-1] in ",.;":
        return "new"
    # -u'' = f may begin a statement, or end the sum above it.
    is_indented = line.signs[0] == "&" and previous.signs[0] != "&"
    return "term" if signs[0] != "-" or is_indented or is_open else "new"


def _own_text(lines: list[Line], expander: Expander, macros: dict[str, Macro]) -> str:
    """The source, where `macros` turn it into what was typeset. Otherwise the expansion."""
    tokens = [t for line in lines for t in (*line.tokens, line.closing)][:-1]
    expander.spend(len(tokens) // 4, lines[0].opening)
    opening, closing = lines[0].opening, lines[-1].closing
    start, end = opening.end, closing.start
    if start > end:
        # Both delimiters come from one macro, whose argument is the formula.
        call = opening if opening.start <= closing.start else closing
        own = [t for t in tokens if call.start < t.start and t.end <= call.end]
        start, end = (own[0].start, max(t.end for t in own)) if own else (0, 0)
    if end - start < 100 * len(tokens) + 10_000:
        text = expander.sources.between(start, end)
        try:
            again = tokenize(text, runs=True)
            if _bare(expand(again, macros) if macros else again) == _bare(tokens):
                return _trimmed(text)
        except RunawayMacro:
            pass
    return _trimmed(spelled(tokens))


def _bare(tokens: list[Token]) -> str:
    text = "".join(token.text for token in tokens).replace(" ", "")
    return re.sub(r"\\\\\*?(?:\[[^\[\]]*\])?", "", text) if "\\\\" in text else text


def _trimmed(text: str) -> str:
    text = text.strip()
    return text + " " * ((len(text) - len(text.rstrip("\\"))) % 2)
