"""The report as one self-contained page."""

import hashlib
import json
import re
from base64 import b64encode
from collections import Counter
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from pydantic import JsonValue

from corrigenda.audit.check import Verdict
from corrigenda.audit.numbers.referee import ENGINEERING_ACCURACY
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.report import attachments, digits, evidence, listing, names, standing
from corrigenda.report.headline import headline
from corrigenda.report.model import PaperResult, Run
from corrigenda.report.ranking import METHODS, TIERS, Group, ranked_groups
from corrigenda.report.strands import Strand, Topic, in_order, strands
from corrigenda.report.summary import outcome
from corrigenda.report.text import printable
from corrigenda.report.typeset import formula
from corrigenda.report.typeset.prose import prose

_PACKAGE = files("corrigenda.report")
_STYLES = ("base", "summary", "findings", "paper", "print")
# Kana, then hangul, then ideographs: the first found decides which glyphs a browser should use.
_SCRIPTS = {"ja": "[\u3040-\u30ff]", "ko": "[\uac00-\ud7af]", "zh": "[\u4e00-\u9fff]"}


@dataclass(frozen=True)
class _PaperView:
    result: PaperResult
    anchor: str
    counts: Counter[Verdict]
    groups: list[Group]
    listings: list[listing.Listing]
    strands: dict[Topic, Strand]

    @property
    def kinds(self) -> list[str]:
        return list(dict.fromkeys(item.kind for item in self.listings))

    @property
    def urgency(self) -> int:
        """Lowest for the paper that a reader most needs to hear about."""
        if self.result.failure is not None or self.result.errors:
            return -1
        return TIERS.index(self.groups[0].tier) if self.groups else len(TIERS)

    @property
    def evidence_figures(self) -> list[str]:
        listed = self.result.paper.figures.items()
        return [name for name, f in listed if name in self.result.figures and f.role == "evidence"]

    @property
    def regenerated_figures(self) -> list[str]:
        others = self.result.figures.keys() - self.evidence_figures
        return [name for name in self.result.paper.figures if name in others]

    @property
    def noise(self) -> list[tuple[listing.Listing, listing.Entry]]:
        """The printed numbers that are off in the last digit only."""
        numbers = [item for item in self.listings if item.kind in ("cell", "value")]
        return [(item, e) for item in numbers for e in item.entries if e.check.verdict == "near"]


def render_html(run: Run) -> str:
    font = _PACKAGE.joinpath("fonts/corrigenda-math.woff2").read_bytes()
    style = "".join(_asset(f"{name}.css") for name in _STYLES)
    style = style.replace("corrigenda-math.woff2", attachments.data_uri("font/woff2", font))
    script = _asset("page.js")
    policy = (
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; font-src data:; "
        f"style-src '{_digest(style)}'; script-src '{_digest(script)}'"
    )
    template = _environment().get_template("page.html")
    views = [_view(result) for result in run.papers]
    return template.render(
        run=run,
        views=views,
        topics=in_order({topic for view in views for topic in view.strands}),
        kinds=[kind for kind in SECTIONS if any(kind in view.kinds for view in views)],
        downloads=attachments.downloads(run),
        icon=_asset("icon.svg"),
        style=Markup(style),
        script=Markup(script),
        policy=policy,
    )


def _view(result: PaperResult) -> _PaperView:
    groups = ranked_groups(result)
    anchor, counts = names.anchor("paper", result.paper.id), standing.tally(result.findings)
    listings = listing.listings(result, groups)
    return _PaperView(result, anchor, counts, groups, listings, strands(result))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("corrigenda.report"),
        autoescape=True,
        undefined=StrictUndefined,
        optimized=False,  # constant folding costs more than it saves in one rendering
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.globals.update(
        attachments=attachments,
        digits=digits,
        evidence=evidence,
        formula=formula,
        grid=listing.grid,
        headline=headline,
        names=names,
        standing=standing,
        outcome=outcome,
        language=_language,
        input_text=_input_text,
        MOST_CHECKS=listing.MOST_CHECKS,
        METHODS=METHODS,
        TIERS=TIERS,
        ENGINEERING_ACCURACY=ENGINEERING_ACCURACY,
    )
    environment.filters.update(prose=prose, minus=digits.typographic)
    return environment


def _asset(name: str) -> str:
    return _PACKAGE.joinpath(f"static/{name}").read_text("utf-8")


def _digest(text: str) -> str:
    return f"sha256-{b64encode(hashlib.sha256(text.encode()).digest()).decode()}"


def _language(text: str) -> str:
    """Empty, which HTML reads as unknown, unless the script gives the language away."""
    return next((tag for tag, letters in _SCRIPTS.items() if re.search(letters, text)), "")


def _input_text(value: JsonValue) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
