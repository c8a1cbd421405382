"""Rebuilds the two PDF files of examples/cooling_fin. Needs pdflatex."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure

FOLDER = Path(__file__).parents[1] / "examples/cooling_fin"
# The planted mistake: copper (400) and aluminium (200) have each other's label.
CURVES = [(400, "Aluminium", "-"), (200, "Copper", "--"), (50, "Steel", "-.")]

with rc_context({"pdf.use14corefonts": True, "font.size": 9}):
    figure = Figure(figsize=(3.8, 2.3), layout="constrained")
    axes = figure.subplots()
    x = np.linspace(0, 0.1, 51)
    for k, label, dashes in CURVES:
        m = np.sqrt(4 * 25 / (k * 0.005))
        axes.plot(1000 * x, 80 * np.cosh(m * (0.1 - x)) / np.cosh(m * 0.1), dashes, label=label)
    axes.set(xlabel="x (mm)", ylabel="Excess temperature (K)")
    axes.legend()
    figure.savefig(FOLDER / "profiles.pdf", metadata={"CreationDate": None})

with tempfile.TemporaryDirectory() as scratch:
    for _ in range(2):
        subprocess.run(
            ["pdflatex", "-interaction=batchmode", f"-output-directory={scratch}", "main.tex"],
            cwd=FOLDER,
            env=os.environ | {"SOURCE_DATE_EPOCH": "0"},
            check=True,
        )
    shutil.copy(Path(scratch, "main.pdf"), FOLDER)
