from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import plain_number

seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)

AS_PRINTED = {
    "0.0160": "0.0160",
    "0.028 8": "0.0288",
    "0.968\u2009586": "0.968586",
    "0.000 1%": "0.0001",
    "−0.064": "-0.064",
    "– 0.064": "-0.064",
    "-0.000": "-0.000",
    "+0.500P": "0.500",
    "-0.294 RP": "-0.294",
    "€1,234.50": "1234.50",
    ".5": "0.5",
    "5.": "5",
    "007": "7",
    "2.778×10^{-4}": "2.778e-4",
    "2.778 × 10⁻⁴": "2.778e-4",
    "2.778×10−4": "2.778e-4",
    "2.778x10^-4": "2.778e-4",
    "2.778·10^4": "2.778e4",
    "2.778*10**(-4)": "2.778e-4",
    "2.778×10<sup>-4</sup>": "2.778e-4",
    "2,778e-4": "2.778e-4",
    r"$2.778\times10^{-4}$": "2.778e-4",
    r"$-1.5\,\cdot\,10^{3}$": "-1.5e3",
    r"\num[round-mode=none]{1.20e3}": "1.20e3",
    r"\textbf{0{,}50}": "0.50",
    "10⁻³": "1e-3",
    "1.5D-03": "1.5e-3",
    "0.15E+001": "0.15e1",
    "0.79 %": "0.79",
    "1,234.5": "1234.5",
    "1.234,5": "1234.5",
    "1,234,567": "1234567",
    "12 345.678 9": "12345.6789",
    "1'234.5": "1234.5",
    "0,125": "0.125",
    "0·50": "0.50",
    "－０．０１６０": "-0.0160",
    "0.0160*": "0.0160",
    "0.0160†": "0.0160",
    "0.0160ᵃ": "0.0160",
    "0.0160²": "0.0160",
    "0.0160①": "0.0160",
    "0.0160 [3]": "0.0160",
    "0.0160(a)": "0.0160",
    "0.0160$^{b}$": "0.0160",
    "0.500P*": "0.500",
    "∞": "inf",
    r"$-\infty$": "-inf",
    "+Infinity": "inf",
    "NaN": "nan",
    "—": "",
    "--": "",
    "n/a": "",
    "": "",
}


@pytest.mark.parametrize(("text", "plain"), AS_PRINTED.items())
def test_numbers_as_journals_print_them(text, plain):
    assert plain_number(text, ["P", "RP", "€"]) == plain


@pytest.mark.parametrize(
    "text",
    [
        *("0.5m", "1.2.3", "1 2", "0.5 0.6", "0.02 88", "1,23,4", "1-2", "±0.04", "<0.001", "~5"),
        *("1.23(4)", "(0.5)", "½", "1/2", "2²", "2^{10}", "1_000", "0x10", "O.016", "1e", "π/4"),
        "1" + "*" * 60 + "x",
    ],
)
def test_other_text_is_not_forced_into_a_number(text):
    assert plain_number(text) is None


def test_a_lone_comma_before_three_digits_is_never_guessed():
    with pytest.raises(InputError, match=r"1234 or 1\.234.*--decimal"):
        plain_number("1,234")
    assert plain_number("1,234", decimal=".") == "1234"
    assert plain_number("1,234", decimal=",") == "1.234"
    assert plain_number("1.234", decimal=",") == "1234"


@pytest.mark.parametrize("text", ["1e1000", "1e-" + "9" * 3000, "9" * 401, "x" * 4001])
def test_limits(text):
    with pytest.raises(InputError, match="limit"):
        plain_number(text)


@seeded
@given(st.integers(-(10**9), 10**9), st.integers(0, 8))
def test_every_spelling_keeps_the_value_and_the_digits(units, decimals):
    number = Decimal(units).scaleb(-decimals)
    plain, grouped = f"{number:f}", f"{number:,f}"
    full_width = "".join(chr(ord(c) + 0xFEE0) for c in plain)
    for text in (grouped, grouped.replace(",", "\u202f"), plain.replace("-", "−"), full_width):
        assert plain_number(text, decimal=".") == plain
    assert plain_number(grouped.translate(str.maketrans(",.", ".,")), decimal=",") == plain


@seeded
@given(st.floats(allow_nan=False))
def test_any_float_survives(value):
    assert float(plain_number(repr(value))) == value


@seeded
@given(st.text("0123456789.,-+ eD×^{}%*·'²⁻$\\−∞١", max_size=12))
def test_any_text_gives_plain_digits_or_nothing(text):
    try:
        plain = plain_number(text, decimal=".")
    except InputError as error:
        assert "limit" in str(error)
        return
    if plain:
        assert not Decimal(plain).is_nan()
        assert plain_number(plain) == plain
