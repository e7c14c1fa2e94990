"""The deflected shape under working loads, much enlarged, with the largest movements in millimetres."""

import numpy as np

from ecpcore.drawing.paper import Paper
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.movement import movement
from ecpcore.frames.analysis.stiffness import Solver
from ecpcore.frames.drawing.diagrams import Peak, letter
from ecpcore.frames.drawing.skeleton import TEXT_SIZE, Skeleton

# On the paper, in points.
_LARGEST_MOVE = 20.0
_NO_MOVE = 1e-6
# An element's movement is lettered if it is this share of the largest, and among its shape's largest few.
_WORTH_LETTERING = 0.25
_MOST_LETTERED = 2


def draw_deflected(skeleton: Skeleton, solver: Solver, working: Envelope) -> Paper:
    """With every gravity load on; and dashed, with the first wind as well."""
    paper, scale = Paper(TEXT_SIZE), skeleton.scale
    shown = (working.fixed + working.optional)[:2]
    movements = [movement(solver, element) for element in skeleton.elements]
    moves = [shown @ own.moves for own in movements]
    largest = max(float(np.abs(own).max()) for own in moves)
    enlarged, step = _LARGEST_MOVE / max(largest, _NO_MOVE), 2 if skeleton.is_lettered else 8
    found: dict[str, list[Peak]] = {"resistance": [], "side-bar": []}
    for (points, _), own in zip(movements, moves, strict=True):
        for layer, moved in zip(found, own, strict=False):
            line = points * scale + moved * enlarged
            paper.line(layer, [*line[:-1:step].tolist(), complex(line[-1])])
            peak = int(np.abs(moved).argmax())
            if abs(moved[peak]) > max(_WORTH_LETTERING * largest, _NO_MOVE):
                found[layer].append(
                    (float(abs(moved[peak])), complex(line[peak]), complex(moved[peak] / abs(moved[peak])))
                )
    skeleton.draw(paper, layer="axis")
    for peaks in found.values():
        peaks.sort(key=lambda peak: -peak[0])
        letter(paper, peaks[:_MOST_LETTERED], "bar-text", apart=30.0)
    return paper
