"""The little mathematics that people write in titles, notes and table cells."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal

from markupsafe import Markup, escape

from corrigenda.report.text import printable

Script = Literal["", "sub", "sup"]

_SCRIPT = re.compile(
    # After a lone letter only, so that names such as max_depth and a_b.csv keep their underscore.
    r"_(?<=[^\W\d_]_)(?<![A-Za-z_]\w_)"
    r"(?:(?P<sub>[^\W_²³¹⁰-⁹]{1,4}|right)(?![^\W²³¹⁰-⁹]|\.\w)"
    r"|[{(](?P<sub_group>[-−+,\w]{1,8})[})])"
    r"|\^\{(?P<sup>[-−+]?\d+)\}"
)
_SCIENTIFIC = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?)e([-−+]?)0*(\d{1,3})(?!\w|\.\w)")
# The spaces in β = 0.4 and Eq. (3), at which no line should break.
_TIE = re.compile(r" (?== [-−]?\d)|(?<= =) (?=[-−]?\d)|(?<=\bEq\.) |(?<=\bFig\.) ")


def spans(text: str) -> Iterator[tuple[str, Script]]:
    """Runs of text on the line, below it and above it: σ_xx, D_{i-1}, 10^{-4}, 3e-6."""
    text = _SCIENTIFIC.sub(lambda n: f"{n[1]}×10^{{{n[2].strip('+')}{n[3]}}}", text)
    text = _TIE.sub("\u00a0", text)
    start = 0
    for found in _SCRIPT.finditer(text):
        yield text[start : found.start()], ""
        script = found["sup"] or found["sub"] or found["sub_group"]
        yield script.replace("-", "−"), "sup" if found["sup"] else "sub"
        start = found.end()
    yield text[start:], ""


@lru_cache(maxsize=4096)
def prose(text: str) -> Markup:
    """As HTML, with no break inside β = 0.4."""
    runs = ((escape(run), script) for run, script in spans(printable(text)))
    return Markup("".join(f"<{tag}>{run}</{tag}>" if tag else run for run, tag in runs))
