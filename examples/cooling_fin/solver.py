"""The pin fin of main.tex, solved without its formulas: by finite differences on a fine grid."""

import numpy as np
from scipy.linalg import solve_banded

CONDUCTIVITY = {"Copper": 400.0, "Aluminium": 200.0, "Steel": 50.0}  # W/(m K)
LENGTH, DIAMETER, FILM, BASE = 0.1, 0.005, 25.0, 80.0  # m, m, W/(m² K), K


def profile(k, cells=2000):
    """Positions, and the excess temperature there, from the heat balance of each cell."""
    loss = 4 * FILM / (k * DIAMETER) * (LENGTH / cells) ** 2
    bands = np.repeat([[-1.0], [2 + loss], [-1.0]], cells, axis=1)
    bands[2, -2] = -2  # The insulated tip mirrors its neighbour.
    heat = np.zeros(cells)
    heat[0] = BASE
    return np.linspace(0, LENGTH, cells + 1), np.append(BASE, solve_banded((1, 1), bands, heat))


def metals():
    rows = []
    for metal, k in CONDUCTIVITY.items():
        x, theta = profile(k)
        shed = FILM * np.pi * DIAMETER * np.sum((theta[1:] + theta[:-1]) / 2 * np.diff(x))
        rows.append({"Metal": metal, "Tip (K)": theta[-1], "Heat (W)": shed})
    return rows


def profiles(figure):
    axes = figure.subplots()
    columns = {}
    for metal, k in CONDUCTIVITY.items():
        x, theta = profile(k)
        axes.plot(x, theta, label=metal)
        columns |= {"x (m)": x, metal: theta}
    axes.set(xlabel="x (m)", ylabel="θ (K)")
    axes.legend()
    return columns
