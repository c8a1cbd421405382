"""The true oval, and the different ring that the paper's equations describe."""

import numpy as np
from numpy.typing import NDArray

from corrigenda.mechanics.oval.common import Array
from corrigenda.mechanics.oval.series import (
    CurvatureSeries,
    curvature_series,
    equation_coefficients,
)

QUARTER = np.linspace(0, np.pi / 2, 91)


def true_curvature(beta: float, theta: Array) -> Array:
    r, slope = 1 + beta / 2 * np.cos(2 * theta), -beta * np.sin(2 * theta)
    return (r**2 + 2 * slope**2 + 2 * beta * r * np.cos(2 * theta)) / np.hypot(r, slope) ** 3


def true_perimeter(beta: float) -> float:
    """Over the circle's."""
    double = np.linspace(0, 2 * np.pi, 64, endpoint=False)
    return float(np.hypot(1 + beta / 2 * np.cos(double), beta * np.sin(double)).mean())


def series_radius(series: CurvatureSeries, theta: Array, derivative: int = 0) -> Array:
    """ρ0 / R of (6), or one of its derivatives."""
    amplitudes = {0: 1.0, 2: series.beta1, 4: series.beta2}
    waves = [b * (1j * k) ** derivative * np.exp(1j * k * theta) for k, b in amplitudes.items()]
    return np.sum(waves, axis=0).real


def radius_error(beta: float) -> float:
    """The largest relative error of (6) round the ring."""
    series = curvature_series(beta)
    ratio = series.scale * series_radius(series, QUARTER) * true_curvature(beta, QUARTER)
    return float(np.abs(ratio - 1).max())


def exact_coefficients(series: CurvatureSeries, theta: Array) -> tuple[Array, Array]:
    """D1 and D2 as (24) and (26) define them, with no series for the quotients."""
    rho, slope, bend = (series_radius(series, theta, order) for order in range(3))
    return 1 + (2 * slope**2 - rho * bend) / rho**2, -2 * slope / rho


def truncation_errors(beta: float) -> Array:
    """The largest errors of the series (24) and (26), as shares of the peaks of D1 and D2."""
    series = curvature_series(beta)
    truncated = np.array(equation_coefficients(series, QUARTER)[1:3])
    exact = np.array(exact_coefficients(series, QUARTER))
    return np.asarray(np.abs(truncated - exact).max(axis=1) / np.abs(exact).max(axis=1))


def described_ring(series: CurvatureSeries, angle: Array) -> NDArray[np.complex128]:
    """Points x + iy, over R0, of the ring that has the radius (6) where its normal is at angle."""
    # The distance h from the centre to the tangent obeys h + h'' = ρ.
    second = -series.beta1 / 3 * np.exp(2j * angle)
    fourth = -series.beta2 / 15 * np.exp(4j * angle)
    h, slope = 1 + (second + fourth).real, -(2 * second + 4 * fourth).imag
    return np.asarray(series.scale * (h + 1j * slope) * np.exp(1j * angle), dtype=complex)
