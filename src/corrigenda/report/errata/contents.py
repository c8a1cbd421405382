"""What the errata say of one paper, in the order of a journal's corrigendum."""

from collections.abc import Iterator
from itertools import groupby

from corrigenda.folder.schema.items import Input
from corrigenda.report.errata.blocks import (
    Block,
    Bullets,
    Citation,
    Code,
    Formula,
    Heading,
    Paragraph,
    Signature,
    Strong,
    paragraph,
)
from corrigenda.report.errata.entry import entry
from corrigenda.report.headline import headline
from corrigenda.report.model import PaperResult
from corrigenda.report.names import command, listed, reach
from corrigenda.report.ranking import (
    CONCLUSION,
    ERRATUM,
    INCONSISTENT,
    UNREAD,
    Group,
    ranked_groups,
)
from corrigenda.report.standing import sentence
from corrigenda.report.typeset.symbols import is_symbol

_OPENING = (
    "We have recomputed what this paper prints, and list below the places where our result "
    "differs, the most important first. We may have misread the paper, and would be glad to be "
    "corrected. Differences in the last digit are left out."
)
_FORMULAS = (
    "Formulas are set anew from our transcription, so their notation may differ from the paper’s: "
    "every derivative is written with ∂. Where two forms are given, the terms that differ are "
    "marked. The second form holds at every point that we tried, which is no proof."
)
_UNWEIGHED = UNREAD, INCONSISTENT
_NOTHING = "We found nothing to correct in what was checked."


def corrigendum(result: PaperResult) -> list[Block]:
    """The whole document, to be signed and sent."""
    groups = ranked_groups(result)
    form = "Proposed corrigendum to" if any(g.tier.erratum for g in groups) else "Notes on"
    blocks = [Heading(1, f"{form} “{result.paper.title.strip()}”"), _citation(result)]
    if not result.checked:
        return _filled([*blocks, paragraph(sentence(result))])
    blocks += [paragraph("To the authors and the editor,"), paragraph(_OPENING if groups else "")]
    blocks += [paragraph(sentence(result)), *_findings(groups, 2, in_full=True)]
    if groups:
        blocks += [Heading(2, "Effect on the conclusions"), paragraph(" ".join(_effect(groups)))]
    if caveats := result.paper.caveats:
        blocks += [Heading(2, "Caveats"), Bullets([paragraph(caveat) for caveat in caveats])]
    blocks += [Heading(2, "How to reproduce this"), *_basis(result)]
    if any(group.kind == "equation" for group in groups):
        blocks.append(paragraph(_FORMULAS, _proposals(groups)))
    program = "With the program Corrigenda and our transcription of the paper, the command "
    repeats = " repeats every check, and writes the evidence for each."
    return _filled([*blocks, paragraph(program, Code(command(result)), repeats), Signature()])


def chapter(result: PaperResult) -> list[Block]:
    """The findings alone, for a page of several papers."""
    blocks = [Heading(2, result.paper.title), _citation(result), paragraph(sentence(result))]
    if result.checked:
        blocks += [paragraph(Strong("Caveat."), f" {text}") for text in result.paper.caveats]
        blocks += [*_basis(result), *_findings(ranked_groups(result), 3, in_full=False)]
    return _filled(blocks)


def _filled(blocks: list[Block]) -> list[Block]:
    empty = (paragraph(), paragraph(small=True), Citation(()))
    return [block for block in blocks if block not in empty]


def _citation(result: PaperResult) -> Block:
    paper = result.paper
    lines = (paper.original_title, ", ".join(paper.authors), paper.citation)
    return Citation(tuple(filter(str.strip, lines)))


def _findings(groups: list[Group], level: int, in_full: bool) -> Iterator[Block]:
    if not groups:
        yield paragraph(_NOTHING)
    noted = set()
    for tier, members in groupby(enumerate(groups, 1), key=lambda pair: pair[1].tier):
        yield Heading(level, tier.title)
        yield paragraph(tier.explanation)
        for number, group in members:
            yield Heading(level + 1, f"{number}. {group.heading}" if in_full else group.heading)
            yield from entry(group, in_full)
            if in_full and (group.kind, group.name) not in noted:
                noted.add((group.kind, group.name))
                yield paragraph(group.item.note, small=True)


def _effect(groups: list[Group]) -> Iterator[str]:
    numbered = list(enumerate(groups, 1))
    bearing = [n for n, g in numbered if g.recorded and g.recorded.changes_conclusion]
    if changing := [n for n, group in numbered if group.tier is CONCLUSION]:
        yield _items(changing, "changes", "change") + " a result that the paper draws."
        yield headline([group for group in groups if group.tier is CONCLUSION])
    elif not bearing and all(group.tier not in _UNWEIGHED for group in groups):
        yield "We know of none."
    if standing := [n for n, group in numbered if group.tier is ERRATUM]:
        yield _items(standing, "leaves", "leave") + " the conclusions standing."
    reaches = {n: reach(g.item) for n, g in numbered if g.tier.erratum and g.item.reaches}
    for places in dict.fromkeys(reaches.values()):
        yield _items([n for n in reaches if reaches[n] == places], "is", "are") + f" {places}."
    if quiet := [n for n, group in numbered if group.tier.quiet]:
        yield _items(quiet, "is not an erratum.", "are not errata.")
    if touching := [n for n in quiet if n in bearing]:
        yield _items(touching, "nevertheless bears", "nevertheless bear") + " on a conclusion."
    if unread := [n for n, group in numbered if group.tier in _UNWEIGHED]:
        yield _items(unread, "has", "have") + " not yet been weighed."


def _proposals(groups: list[Group]) -> str:
    stated = [n for n, g in enumerate(groups, 1) if any(c.repair == "stated" for c in g.checks)]
    if not stated:
        return ""
    subject = _items(stated, "gives", "give")
    return f" {subject} a form of our own choosing, which need not be the least change."


def _items(numbers: list[int], singular: str, plural: str) -> str:
    """Items 1 to 4 and 7, and the verb that agrees with them."""
    words = []
    for _, pairs in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        run = [str(number) for _, number in pairs]
        words += [f"{run[0]} to {run[-1]}"] if run[2:] else run
    return f"Items {listed(words)} {plural}" if numbers[1:] else f"Item {words[0]} {singular}"


def _basis(result: PaperResult) -> Iterator[Block]:
    paper = result.paper
    if paper.transcription:
        yield paragraph(Strong("Transcription."), f" {paper.transcription}")
    unstated = [_input(*pair) for pair in paper.inputs.items() if pair[1].status != "stated"]
    if unstated:
        yield paragraph("We had to supply inputs that the paper does not state:")
        yield Bullets(unstated)


def _input(name: str, given: Input) -> Paragraph:
    """By its note. Its name in our files is shown only if it is a symbol, or all that we have."""
    status, value = Strong(f"{given.status.capitalize()}:"), str(given.value)
    if not given.note:
        return paragraph(status, f" {name} = {value}.")
    if type(given.value) not in (int, float) or value in given.note:
        return paragraph(status, f" {given.note}")
    number = Formula(f"{name} = {value}") if is_symbol(name.split("_")[0]) else value
    return paragraph(status, " ", number, f". {given.note}")
