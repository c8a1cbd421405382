"""The font Symbol, in which older documents set their Greek letters and minus signs."""

import re

_LETTERS = "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", "αβχδεφγηιϕκλμνοπθρστυϖωξψζ"
# By Adobe's encoding of the font.
_CHARACTERS = {
    **{code: chr(code) for code in b" !#%&()*+,./0123456789:;<=>?[]_{|}"},
    **dict(enumerate(_LETTERS[0], ord("A"))),
    **dict(enumerate(_LETTERS[1], ord("a"))),
    **dict(enumerate("°±″≥×∝∂•÷≠≡≈…", 0xB0)),
    **dict(zip(b"-~\xa2\xa3\xa5\xae\xbe\xce", "−∼′≤∞→—∈", strict=True)),
    **dict(zip(b"\xd1\xd5\xd6\xd7\xe5\xf2", "∇∏√⋅∑∫", strict=True)),
}
# Word also stores them in a private range.
_PRIVATE = 0xF000
_EITHER = _CHARACTERS | {_PRIVATE + code: text for code, text in _CHARACTERS.items()}


def from_symbol_font(text: str, font: str) -> str:
    return text.translate(_EITHER) if font == "Symbol" else text


def symbol(code: str, font: str) -> str:
    """One of another font stays in the private range, where no number is made of it."""
    if not re.fullmatch("[0-9A-Fa-f]{2,4}", code):
        return "\ufffd"
    return from_symbol_font(chr(_PRIVATE + int(code, 16) % 0x100), font)
