"""A unit in siunitx's words, such as \\kilo\\newton\\per\\metre, as it is printed."""

from collections.abc import Callable

from corrigenda.audit.latex.glyphs import SILENT, SYMBOLS, pairs
from corrigenda.audit.latex.tokens import Stream, Token, is_command

_PREFIXES = pairs("""
    atto=a femto=f pico=p nano=n micro=µ milli=m centi=c deci=d deca=da hecto=h kilo=k mega=M
    giga=G tera=T peta=P exa=E kibi=Ki mebi=Mi gibi=Gi
""")
_UNITS = pairs("""
    metre,meter=m second=s gram=g kilogram=kg ampere=A kelvin=K mole=mol candela=cd newton=N
    pascal=Pa joule=J watt=W hertz=Hz volt=V ohm=Ω coulomb=C farad=F henry=H tesla=T weber=Wb
    siemens=S radian=rad steradian=sr degreeCelsius,celsius=°C degree=° percent=% litre,liter=L
    minute=min hour=h day=d tonne=t bar=bar electronvolt=eV decibel=dB bel=B angstrom=Å byte=B
    bit=bit becquerel=Bq gray=Gy sievert=Sv lumen=lm lux=lx barn=b dalton=Da hectare=ha
    arcminute=′ arcsecond=″ astronomicalunit=au um=µm us=µs ug=µg uA=µA uV=µV uW=µW uJ=µJ
""")
_POWERS = pairs("square,squared=2 cubic,cubed=3")
UNIT_COMMANDS = frozenset([*_PREFIXES, *_UNITS, *_POWERS, "\\per"])


def unit_text(tokens: list[Token], printed: Callable[[list[Token]], str]) -> str:
    """A command that we do not know is taken for an abbreviation, as \\MPa is."""
    names = [token.text for token in tokens if is_command(token.text)]
    if all(name not in _UNITS and (name in SYMBOLS or name in SILENT) for name in names):
        return printed(tokens).replace(".", " ")
    stream, prefix, power, sign = Stream(tokens), "", "", ""
    factors: list[list[str]] = []
    while stream:
        token = stream.pop()
        name = token.text
        if name in _PREFIXES or name in ("\\mu", "\\upmu"):
            prefix = _PREFIXES.get(name, "µ")
        elif name in ("\\per", "/"):
            sign = "-"
        elif name in ("\\square", "\\cubic", "\\raiseto"):
            power = _POWERS.get(name) or printed(stream.argument())
        elif name in ("\\squared", "\\cubed", "\\tothe", "^") and factors:
            factors[-1][2] = _POWERS.get(name) or printed(stream.argument())
        elif symbol := _UNITS.get(name) or printed([token]).strip("\\. "):
            factors.append([prefix + symbol, sign, power])
            prefix = power = sign = ""
    return " ".join(unit + (f"^{{{s}{p or 1}}}" if s or p else "") for unit, s, p in factors)
