"""A frame of 1,050 members, from its tables to its reactions, beside PyNiteFEA."""

import math
import timeit

from ecpcore import design
from tests.frames import peer
from tests.frames.shapes import grid


def run() -> tuple[float, float]:
    """(our seconds, the peer's seconds), each the best of three.

    Ours is the whole public call: reading, the mechanism check, the solution, every member's peaks and the
    results. The peer is timed on its sparse linear analysis alone, with its stability check off.
    """
    inputs = grid(bays=10, storeys=50) | {"analysis_only": True}
    ours = min(timeit.repeat(lambda: design("frame", inputs).results, number=1, repeat=3))
    theirs = math.inf
    for _ in range(3):
        model = peer.build(inputs)
        start = timeit.default_timer()
        model.analyze_linear(check_stability=False)
        theirs = min(theirs, timeit.default_timer() - start)
    found = design("frame", inputs).results["reactions"]
    for node, reaction in peer.reactions(model, inputs).items():
        if math.dist(found[node], reaction) > 1e-6 * math.hypot(*reaction):
            raise ArithmeticError(f"the two programs disagree at {node}")
    return ours, theirs
