"""Copies of the released paper folders name functions of ours, which must go on working."""

import inspect
from importlib import import_module
from pathlib import Path

import pytest
from mpmath import mp

from corrigenda.audit.formulas.draw import Draw
from corrigenda.folder.load import load_paper
from corrigenda.pipeline.functions import call

LINES = Path(__file__).with_name("released_functions.txt").read_text("utf-8").splitlines()
RELEASED = {name: given for name, *given in (line.split() for line in LINES if line[0] != "#")}


def test_each_exists_and_asks_for_the_same_inputs():
    for reference, given in RELEASED.items():
        module, name = reference.split(":")
        function = getattr(import_module(f"corrigenda.papers.{module}"), name)
        assert list(inspect.signature(function).parameters) == given, reference


@pytest.mark.parametrize(
    ("reference", "names"),
    [
        ("open_torsion.premises:pinned_and_free", "theta theta_s B_omega M_z Mbar_z l"),
        ("open_torsion.premises:clamped_and_free", "theta theta_omega theta_s z"),
        ("ring_buckling.claims:radius_series", "error"),
        (
            "ring_buckling.claims:falling_by_linear_buckling",
            "antisymmetric_change symmetric_change",
        ),
        ("ring_buckling.premises.shape:expansion", "rho_y rho_0 R beta_1 beta_2 y theta"),
        ("ring_buckling.premises.fourier:coefficients", "D_1 D_2"),
        ("stepped_ring.premises:reduced_equation", "qbar_H qbar_K"),
        ("beam_column.premises:buckling", "u kappa"),
        ("beam_column.maxima_premises:uniform_maxima", "eta_2 eta_6"),
        ("tube_bending.premises:cantilever", "M Q"),
        ("tube_bending.claims:vanishing_foundation", "least_gain"),
        ("tube_bending.claims:stubby_errors", "euler wu present"),
    ],
)
def test_what_only_released_folders_use_is_still_given(repository, reference, names):
    folder = load_paper(repository / "config/papers" / reference.split(".")[0])
    with mp.workdps(50):
        result = call(folder, f"corrigenda.papers.{reference}", {"draw": Draw(0)})
    assert set(names.split()) <= set(result[0] if isinstance(result, list) else result)
