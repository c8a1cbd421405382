"""The digits that siunitx prints for a number, under its options (version 3, and 2's names)."""

import re
from collections.abc import Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal

Options = Mapping[str, str]

_DIGITS = r"[0-9]{1,200}[.,]?[0-9]{0,200}|[.,][0-9]{1,200}"
_NUMBER = re.compile(
    rf"(?P<compared>[<>≤≥≈∼≪≫]?)(?P<sign>[-+±]?)(?P<digits>{_DIGITS})?"
    rf"(?:\((?P<compact>{_DIGITS})\)|(?:±|\+-)(?P<separate>{_DIGITS}))?"
    r"(?:[eEdD](?P<exponent>[-+]?[0-9]{1,3}))?"
)
_EXACT = Context(prec=3000)
_OLD_MODES = {"true": "scientific", "false": "input"}
_DIRECTIONS = {"up": ROUND_CEILING, "down": ROUND_FLOOR}
_KEYS = frozenset(
    """round-mode round-precision round-pad round-half round-minimum round-direction table-format
    table-auto-round exponent-mode scientific-notation fixed-exponent exponent-thresholds
    drop-exponent table-omit-exponent drop-uncertainty omit-uncertainty separate-uncertainty
    uncertainty-mode drop-zero-decimal zero-decimal-to-integer minimum-decimal-digits
    parse-numbers input-ignore evaluate-expression""".split()  # noqa: SIM905
)


def relevant(options: Options) -> dict[str, str]:
    """Those that bear on the digits."""
    return {key: value[:40] for key, value in options.items() if key in _KEYS}


def formatted(text: str, options: Options) -> str | None:
    """Without digit groups and with a decimal point. None if we cannot tell what is printed."""
    text = text.replace(" ", "").replace("−", "-")
    if not _on(options, "parse-numbers", True):
        return text
    if _on(options, "evaluate-expression"):
        return None
    for ignored in options.get("input-ignore", ""):
        text = text.replace(ignored, "")
    number = _NUMBER.fullmatch(text)
    if not number or not (number["digits"] or number["exponent"]):
        return None
    if not number["digits"]:
        return f"{number['sign']}10^{{{int(number['exponent'])}}}"
    try:
        return _printed(number, options)
    except (ValueError, ArithmeticError):
        return None


def changes_digits(options: Options) -> bool:
    """Whether a number may be printed with other digits than it was typed with."""
    probes = ("12.3456789012345", "1.0", "1e1")
    return any(formatted(probe, options) != formatted(probe, {}) for probe in probes)


def _printed(number: re.Match[str], options: Options) -> str:
    value = _decimal(number["sign"].strip("±") + number["digits"])
    doubt = _uncertainty(number, value)
    if doubt is not None:
        last = min(_last_place(value), _last_place(doubt))
        value, doubt = _at(value, last), _at(doubt, last)
    if _on(options, "drop-uncertainty") or _on(options, "omit-uncertainty"):
        doubt = None
    given = int(number["exponent"] or 0)
    exponent = _exponent(value, given, options)
    value = value.scaleb(given - exponent, _EXACT)
    compared = number["compared"]
    if doubt is None:
        rounded = _rounded(value, options)
        least = _decimal(options.get("round-minimum", "0"))
        if rounded != value and abs(rounded) < least:
            compared, rounded = ">" if value < 0 else "<", least.copy_sign(value)
        if _exponent_mode(options) == "scientific" and abs(rounded) >= 10:
            rounded, exponent = _rounded(rounded.scaleb(-1, _EXACT), options), exponent + 1
        value = rounded
    else:
        doubt = doubt.scaleb(given - exponent, _EXACT)
        if options.get("round-mode") == "uncertainty":
            doubt = _to_figures(doubt, _whole(options, "round-precision", 2), ROUND_HALF_UP)
            value = _at(value, _last_place(doubt))
    dropped = _on(options, "drop-zero-decimal") or _on(options, "zero-decimal-to-integer")
    if dropped and doubt is None and value == value.to_integral_value():
        value = _at(value, 0)
    if places := _whole(options, "minimum-decimal-digits", 0):
        value = _at(value, min(_last_place(value), -places))
    text = f"{'±' * (number['sign'] == '±')}{value if value else value.copy_abs():f}"
    if _on(options, "drop-exponent") or _on(options, "table-omit-exponent"):
        exponent = 0
    if doubt is not None:
        if _on(options, "separate-uncertainty") or options.get("uncertainty-mode") == "separate":
            text = f"({text} ± {doubt:f})" if exponent else f"{text} ± {doubt:f}"
        else:
            text += f"({doubt.scaleb(-min(_last_place(value), 0), _EXACT):f})"
    return compared + text + (f" × 10^{{{exponent}}}" if exponent else "")


def _uncertainty(number: re.Match[str], value: Decimal) -> Decimal | None:
    if (number["compact"] or "").isdigit():
        return _decimal(number["compact"]).scaleb(_last_place(value), _EXACT)
    written = number["compact"] or number["separate"]
    return _decimal(written) if written else None


def _exponent_mode(options: Options) -> str:
    if _on(options, "table-omit-exponent"):
        return "fixed"
    mode = options.get("exponent-mode") or options.get("scientific-notation", "input")
    return _OLD_MODES.get(mode, mode)


def _exponent(value: Decimal, given: int, options: Options) -> int:
    mode = _exponent_mode(options)
    if mode == "fixed":
        return _whole(options, "fixed-exponent", 0)
    if mode == "input" or not value:
        return given
    leading = value.adjusted() + given
    if mode == "threshold":
        low, high = map(int, options.get("exponent-thresholds", "-3:3").split(":"))
        return 0 if low < leading < high else leading
    if mode not in ("scientific", "engineering"):
        raise ValueError(mode)
    return leading if mode == "scientific" else leading // 3 * 3


def _rounded(value: Decimal, options: Options) -> Decimal:
    mode, precision = options.get("round-mode", "none"), _whole(options, "round-precision", 2)
    layout = re.search(r"[0-9]+(?:\.([0-9]{1,2}))?", options.get("table-format", "2.2"))
    if _on(options, "table-auto-round") and layout:
        mode, precision = "places", int(layout[1] or 0)
    half = ROUND_HALF_EVEN if options.get("round-half") == "even" else ROUND_HALF_UP
    rounding = _DIRECTIONS.get(options.get("round-direction", ""), half)
    if mode == "places":
        rounded = _at(value.copy_abs(), -precision, rounding).copy_sign(value)
    elif mode == "figures" and value:
        rounded = _to_figures(value.copy_abs(), precision, rounding).copy_sign(value)
    elif mode in ("none", "off", "figures", "uncertainty"):
        return value
    else:
        raise ValueError(mode)
    padded = _last_place(rounded) < _last_place(value)
    return value if padded and not _on(options, "round-pad", True) else rounded


def _to_figures(value: Decimal, figures: int, rounding: str) -> Decimal:
    rounded = _at(value, value.adjusted() + 1 - figures, rounding)
    return _at(rounded, rounded.adjusted() + 1 - figures)


def _at(value: Decimal, place: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    return value.quantize(Decimal(1).scaleb(place), rounding, _EXACT)


def _last_place(value: Decimal) -> int:
    return int(value.as_tuple().exponent)


def _decimal(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))


def _on(options: Options, key: str, default: bool = False) -> bool:
    return options[key] == "true" if key in options else default


def _whole(options: Options, key: str, default: int) -> int:
    value = int(options.get(key, default))
    if abs(value) > 99:
        raise ValueError(key)
    return value
