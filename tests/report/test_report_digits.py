import pytest

from corrigenda.report.digits import alike, beside, display, marked


@pytest.mark.parametrize(
    ("computed", "printed", "expected"),
    [
        ("0.011590123", "0.0160", "0.011590"),
        ("0.00027777777", "2.778e-4", "2.77778e-4"),
        ("-1e-17", "0.000", "0.00000"),
        ("0.290006815", "2.778e-4", "2.90007e-1"),
        ("0.0008280684", "1.268e-5", "8.28068e-4"),
        ("0.0008280684", "9.268e-5", "8.28068e-4"),
        ("7.0226412345", "inf", "7.02264"),
        ("1.23456e300", "1.0", "1.23e300"),
        ("nan", "1.0", "nan"),
        ("", "1.0", ""),
    ],
)
def test_computed_values_take_the_printed_notation(computed, printed, expected):
    assert beside(computed, printed) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.30000000000000004", "0.3"),
        ("-2.7044912345", "−2.70449"),
        ("1.234567891e-12", "1.235e−12"),
        ("12345678", "12345678"),
        ("0.50", "0.50"),
        ("thin-walled", "thin-walled"),
    ],
)
def test_long_floats_are_rounded_for_display(text, expected):
    assert display(text) == expected


@pytest.mark.parametrize(
    ("shown", "plain", "other", "expected"),
    [
        ("0.016 0", "0.0160", "0.0116", "0.01[6 0]"),
        ("−0.064P", "-0.064", "0.064", "[−]0.064P"),
        ("0.064", "0.064", "-0.064", "[0.064]"),
        ("12.5", "12.5", "2.5", "[1]2.5"),
        ("2.5", "2.5", "12.5", "[2.5]"),
        (".52", "0.52", "0.53", ".5[2]"),
        ("2.778×10^{-4}", "2.778e-4", "2.778e-5", "2.778[×10^{-4}]"),
        ("１.５", "1.5", "1.6", "１.[５]"),
        ("∞", "inf", "7.02", "[∞]"),
        ("1.5", "1.5", "", "1.5"),
    ],
)
def test_wrong_digits_are_marked_in_the_printed_text(shown, plain, other, expected):
    runs = marked(shown, plain, other)
    assert "".join(f"[{run}]" if wrong else run for run, wrong in runs) == expected


@pytest.mark.parametrize(
    ("pair", "expected"),
    [
        (("0.1566123", "-3.1e-17"), ("0.1566", "0.0000")),
        (("123456.7", "98765.4"), ("1.235e5", "0.988e5")),
        (("0", "0.0"), ("0.000", "0.000")),
        (("nan", "2.718281828"), ("nan", "2.718")),
    ],
)
def test_a_pair_is_rounded_to_one_place(pair, expected):
    assert alike(*pair, 4) == expected
