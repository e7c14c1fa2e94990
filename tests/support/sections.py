"""Sections in the contract's form, and the same in the engine's."""

import math

import numpy as np

from ecpcore.mechanics.shape import polygon
from ecpcore.mechanics.strength import Strength
from ecpcore.rules.materials import Materials

_BOX = [[-150, -300], [150, -300], [150, 300], [-150, 300]]
_AROUND = [(math.cos(i * math.pi / 3), math.sin(i * math.pi / 3)) for i in range(6)]
SECTIONS = {
    "rectangle": {"outline": _BOX, "bars": [[x, y, 20] for x in (-100, 0, 100) for y in (-250, 250)]},
    "unequal": {
        "outline": _BOX,
        "bars": [[-100, 250, 12], [100, 250, 12], *([x, -250, 25] for x in (-100, -33.3, 33.3, 100))],
    },
    "tee": {
        "outline": [
            [-125, 0],
            [125, 0],
            [125, 480],
            [450, 480],
            [450, 600],
            [-450, 600],
            [-450, 480],
            [-125, 480],
        ],
        "bars": [[-80, 45, 22], [0, 45, 22], [80, 45, 22], [-80, 555, 12], [80, 555, 12]],
    },
    "ell": {
        "outline": [[0, 0], [700, 0], [700, 250], [250, 250], [250, 600], [0, 600]],
        "bars": [[x, y, 16] for x, y in ((45, 45), (655, 45), (655, 205), (205, 205), (205, 555), (45, 555))],
    },
    "hexagon": {
        "outline": [[300 * x, 300 * y] for x, y in _AROUND],
        "bars": [[245 * x, 245 * y, 22] for x, y in _AROUND],
    },
    "triangle": {
        "outline": [[0, 0], [800, 0], [200, 600]],
        "bars": [[80, 50, 20], [660, 50, 25], [220, 500, 16]],
    },
}
BEAM_LIKE = ("rectangle", "unequal", "tee", "ell")


def engine_section(section, fcu=25, fy=400):
    """(strength, steel)."""
    shape = polygon(map(tuple, section["outline"]))
    steel = np.array(
        [(x + shape.origin[0], y + shape.origin[1], math.pi * d**2 / 4) for x, y, d in section["bars"]]
    )
    return Strength(shape, Materials(fcu, fy).laws), steel
