"""Numbers as journals print them, reduced to plain digits that keep their precision.

Plain digits are ASCII, with a decimal point and a lower-case exponent: -0.0160, 2.778e-4, inf, nan.
"""

import re
import unicodedata
from collections.abc import Sequence
from fractions import Fraction

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.text import without_latex
from corrigenda.audit.limits import MAX_CELL_LENGTH, MAX_DIGITS, MAX_EXPONENT

# Most cells are plain already, and within the limits.
is_plain = re.compile(r"-?(?:0|[1-9][0-9]{0,99})(?:\.[0-9]{1,99})?(?:e-?[1-9][0-9]?)?").fullmatch

_SUPERSCRIPTS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰªº]+")
_CIRCLED = re.compile("[①-⑳]")
# Nor is 1½ eleven halves.
_MIXED_FRACTION = re.compile("(?<=[0-9])(?=[¼-¾⅐-⅞])")
_LOOKALIKES = str.maketrans(
    dict.fromkeys("−‐‑‒–—―─﹣", "-")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", "")
    | {"’": "'", "∗": "*", "⋅": "·", "∙": "·", "✕": "×", "。": "."}
)
_MARKUP = re.compile(r"[\\$<~]|(?<!\^)\{")
_BLANK = re.compile(r"|-+|/|\.{1,3}|n/?a|n\.a\.|#n/a|none|null", re.IGNORECASE)
_NOT_FINITE = re.compile(r"([+-]?) ?(?:(∞|inf|infinity)|nan)", re.IGNORECASE)
_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)\ ?
    (?: 10\ ?\^\ ?[{(]?\ ?(?P<power>[+-]?\ ?[0-9]+)\ ?[})]?
      | (?P<digits>[.,]?[0-9]+(?:[.,'·\ ][0-9]+(?![0-9]*\ ?\^\ ?[{(]?[-+0-9])|[.,][0-9]+)*\.?)
        (?: \ ?[eEdD]\ ?(?P<e>[+-]?\ ?[0-9]+)
          | \ ?[×xX*·]\ ?10\ ?(?:\^|\*\*)\ ?[{(]?\ ?(?P<raised>[+-]?\ ?[0-9]+)\ ?[})]?
          | \ ?×\ ?10\ ?(?P<flattened>[+-]\ ?[0-9]+|[1-9][0-9]?)
        )?
    )\ ?(?P<rest>.*)""",
    re.VERBOSE,
)
# Fortran drops the E before three digits, and tables of errors put the power in brackets.
_WITHOUT_E = re.compile(
    r"([+-]?[0-9]?\.[0-9]{3,})([+-][1-9][0-9]{2})()"
    r"|([+-]?[0-9]?[.,][0-9]+) ?[(\[] ?([+-] ?[0-9]{1,3}) ?[)\]]([*†‡]*)"
)
_BRACKET = re.compile(r"([+-]?[0-9]?\.[0-9]+) ?[(\[]([+-]?[0-9]{1,3})[)\]]")
# What may follow a number as its uncertainty; measure.py reads it.
_UNCERTAINTY = re.compile(
    r"[%*†‡]*(?:\^\{\*+\})? ?(?:±|\+/?-|[(\[] ?[±+-]?|\^?\{?\+|_\{?-) ?\.?[0-9]"
    r"(?:[-+0-9.,;eE×^_{}()\[\]/±%*†‡ ]|to)*"
)
# The spread of a single run.
_NO_UNCERTAINTY = re.compile(r" ?(?:±|\+/-) ?(?:-+|n/?a|nan)$", re.IGNORECASE)
_FRACTION = re.compile(r"([+-]? ?[0-9]{1,15}) ?[/⁄] ?([1-9][0-9]{0,14})")
_POWER = re.compile(r"(1/)?([1-9][0-9]?) ?\^ ?[{(]?([+-]?[0-9]{1,2})[})]?")
_FOOTNOTE = re.compile(
    r"(?: ?(?:[*†‡§¶#]|\^\{[*†‡§¶a-zA-Z0-9,() ]{1,8}\}|\^[*†‡a-z]|\([a-z]\)|\[\^?\w{1,3}\])){1,4}$"
)
_GROUPED_WHOLE = re.compile(
    r"[1-9][0-9]{0,2}(?:([.,' ])[0-9]{3})(?:\1[0-9]{3})*|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}"
    r"|[1-9][0-9]{0,4}(?: [0-9]{5})+"
)
_GROUPED_FRACTION = re.compile(r"[0-9]*|(?:[0-9]{3} )+[0-9]{1,4}|(?:[0-9]{5} )+[0-9]{1,5}")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")


class DoubtfulMark(InputError):
    """1,234 may be a thousand times more or less."""


def plain_number(text: str, units: Sequence[str] = (), decimal: str | None = None) -> str | None:
    """The number in plain digits, "" for an empty cell or a dash, and None for other text.

    `decimal` settles 1,234 and 1.234: "." or ",", or "" if both are in doubt.
    By default only the first is in doubt.
    """
    if is_plain(text) and decimal in (".", None):
        return text
    text = tidy(text)
    if number := _number(text, units):
        return _assemble(number, decimal)
    if special := _NOT_FINITE.fullmatch(_FOOTNOTE.sub("", text)):
        return special[1].strip("+") + "inf" if special[2] else "nan"
    return "" if _BLANK.fullmatch(text) else None


def exact_value(text: str) -> Fraction | None:
    """The value of a fraction or a power, such as 1/4 or 2^{-3}, which has no last digit."""
    text = tidy(text)
    if fraction := _FRACTION.fullmatch(text):
        return Fraction(int(fraction[1].replace(" ", "")), int(fraction[2]))
    if power := _POWER.fullmatch(text):
        return Fraction(int(power[2])) ** (-int(power[3]) if power[1] else int(power[3]))
    return None


def bracket_as_power(text: str) -> str | None:
    """4.12e2 from 4.12[2] or 4.12(2), which may as well be a reference or an uncertainty."""
    found = _bracket(text)
    return plain_number(f"{found[1]}e{found[2]}") if found else None


def has_signed_power(text: str) -> bool:
    """As in 6.08[-1], where the bracket can be nothing else."""
    found = _bracket(text)
    return bool(found and found[2][0] in "+-")


def _bracket(text: str) -> re.Match[str] | None:
    return _BRACKET.fullmatch(tidy(text)) if "(" in text or "[" in text else None


def is_value(text: str) -> bool:
    """Whether a cell holds a number, in any unit and with either decimal mark, or a dash."""
    text = tidy(text[:MAX_DIGITS])
    number = _NUMBER.fullmatch(text.lstrip("(" if "±" in text else "<>≤≥ "))
    if number:
        rest = number["rest"]
        return len(_FOOTNOTE.sub("", rest)) <= 3 or bool(_UNCERTAINTY.fullmatch(rest))
    return bool(text and (_NOT_FINITE.fullmatch(text) or _BLANK.fullmatch(text)))


def decimal_mark(text: str, units: Sequence[str] = ()) -> str:
    """What one cell proves: "." or ",", or ".," for grouped 1.234,5, or "" for nothing."""
    if is_plain(text):
        return "." if "." in text and not _EITHER_WAY.fullmatch(text.lstrip("-")) else ""
    number = _number(tidy(text), units)
    if not number or not number["digits"] or _in_doubt(number):
        return ""
    digits = number["digits"]
    mark = _own_mark(digits)
    if _unmarked(digits, mark) is None or not ("." in digits or "," in digits):
        return ""
    return ".," if mark == "," and "." in digits else mark


def undeclared_unit(text: str) -> str:
    """The text after a number that makes it unreadable, if it could be a unit."""
    number = _NUMBER.fullmatch(tidy(text))
    rest = _FOOTNOTE.sub("", number["rest"]) if number else ""
    return rest if rest[:1].isalpha() or rest[:1] == "°" else ""


def tidy(text: str) -> str:
    """One spelling for each mark, with raised text as ^{...}."""
    if len(text) > MAX_CELL_LENGTH:
        raise InputError(f"the cell is longer than the limit of {MAX_CELL_LENGTH} characters")
    if _MARKUP.search(text) and not text.startswith("~"):
        text = without_latex(text)
    if not text.isascii():
        # NFKC alone would turn the footnote mark of 0.016² into a digit.
        text = _SUPERSCRIPTS.sub(lambda raised: f"^{{{raised[0]}}}", text)
        text = _CIRCLED.sub("*", text)
        text = _MIXED_FRACTION.sub(" ", text)
        text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)
    return " ".join(text.split())


def _number(text: str, units: Sequence[str]) -> re.Match[str] | None:
    declared = [tidy(unit).replace(" ", "") for unit in units]
    for unit in declared:
        if unit and text.lstrip("+-").startswith(unit) and not unit[0].isalnum():
            text = text.replace(unit, "", 1)  # a currency sign stands first
    text = _NO_UNCERTAINTY.sub("", text)
    if parts := _WITHOUT_E.fullmatch(text):
        text = "{}e{}{}".format(*(part for part in parts.groups() if part is not None))
    number = _NUMBER.fullmatch(text)
    if not number or not number["rest"]:
        return number
    rest = number["rest"].replace(" ", "")
    if rest[0] == "^" and rest[2:3].isdigit() and (number["digits"] or "").isdigit():
        return None  # 2^{10} is a power, not a 2 with a footnote
    allowed = ("", "%", *declared)
    return number if rest in allowed or _FOOTNOTE.sub("", rest) in allowed else None


def _exponent(number: re.Match[str]) -> str | None:
    return number["e"] or number["raised"] or number["flattened"] or number["power"]


def _in_doubt(number: re.Match[str]) -> str:
    """The mark in 1,234 or 1.234. Nobody groups thousands before an exponent."""
    either = _EITHER_WAY.fullmatch(number["digits"] or "")
    return either[1] if either and not _exponent(number) else ""


def _own_mark(digits: str) -> str:
    if digits.count(",") > 1:
        return "."
    if digits.count(".") > 1:
        return ","
    return "," if digits.rfind(",") > digits.rfind(".") else "."


def _unmarked(digits: str, mark: str) -> str | None:
    whole, _, fraction = digits.replace("·", mark).partition(mark)
    if whole and not whole.isdigit():
        if not _GROUPED_WHOLE.fullmatch(whole):
            return None
        whole = re.sub("[^0-9]", "", whole)
    if not _GROUPED_FRACTION.fullmatch(fraction):
        return None
    whole = whole.lstrip("0") or "0"
    return f"{whole}.{fraction.replace(' ', '')}" if fraction else whole


def _assemble(number: re.Match[str], decimal: str | None) -> str | None:
    digits = number["digits"] or "1"
    mark = _own_mark(digits)
    if doubt := _in_doubt(number):
        if decimal == "" or (decimal is None and doubt == ","):
            raise DoubtfulMark(
                f"{digits!r} may be {digits.replace(doubt, '')} or {digits.replace(doubt, '.')}, "
                "and nothing in the table decides it. Write it without a thousands mark and with "
                "a decimal point, or name the decimal mark, point or comma: --decimal, or decimal "
                "in paper.yaml"
            )
        mark = decimal or "."
    plain = _unmarked(digits, mark)
    if plain is None:
        return None
    if len(plain) > MAX_DIGITS:
        raise InputError(f"the number has more digits than the limit of {MAX_DIGITS}")
    if exponent := _exponent(number):
        if len(exponent) > 20 or abs(power := int(exponent.replace(" ", ""))) > MAX_EXPONENT:
            raise InputError(f"the exponent is past the limit of ±{MAX_EXPONENT}")
        plain += f"e{power}"
    return "-" + plain if number["sign"] == "-" else plain
