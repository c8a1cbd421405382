"""Finite elements over the solid outline must approach the centre-line constants as walls thin."""

import numpy as np
import pytest

from corrigenda.mechanics.torsion import OpenSection, Wall

# Each wall's ends, and its thickness as a multiple of t.
SHAPES = {
    "channel": [((0, -2), (0, 2), 1), ((0, 2), (2, 2), 1), ((0, -2), (2, -2), 1)],
    "unequal Z with a branch": [
        ((0, 0), (0, 4), 1),
        ((0, 4), (2, 4), 1.5),
        ((-1.2, 0), (0, 0), 1),
        ((0, 1), (1, 1), 1),
    ],
}
# J, Cw and Trefftz's shear centre by sectionproperties 3.10.2, for each shape and t: the union of
# flat-ended strips along the walls, meshed with elements of at most t². They are recorded here
# because its mesher needs a compiler.
SOLID = {
    ("channel", 0.24): (0.03561758, 2.190549, -0.7557806, -1.994068e-07),
    ("channel", 0.06): (0.0005711464, 0.5561923, -0.7535285, -2.633101e-10),
    ("unequal Z with a branch", 0.24): (0.05690888, 2.026445, -0.06840285, 2.953303),
    ("unequal Z with a branch", 0.06): (0.0009214824, 0.5110894, -0.07499873, 2.968761),
}


def differences(shape, t):
    J, Cw, *centre = SOLID[shape, t]
    ours = OpenSection(walls=[Wall(start, end, factor * t) for start, end, factor in SHAPES[shape]])
    offset = np.hypot(*np.subtract(centre, ours.shear_centre))
    return np.abs([J / ours.J - 1, Cw / ours.Cw - 1, offset / 4])


@pytest.mark.parametrize("shape", SHAPES)
def test_thin_wall_limit(shape):
    thick, thin = differences(shape, 0.24), differences(shape, 0.06)
    # Free edges and joints change the solid's constants by the order of thickness/depth.
    assert (thin < 0.06 / 4).all()
    assert thin.max() < thick.max() / 2
