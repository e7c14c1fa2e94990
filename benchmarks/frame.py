"""A frame of 1,050 members beside PyNiteFEA, and the times of whole designs."""

import math
import time
import timeit
from collections.abc import Mapping

from ecpcore import cases, design
from tests.frames import peer
from tests.frames.shapes import building, grid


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


def design_times() -> dict[str, float]:
    """Seconds of CPU for whole designs: a portal (the best of five), and buildings under D, L and W."""

    def seconds(inputs: Mapping[str, object], repeat: int = 1) -> float:
        return min(
            timeit.repeat(lambda: design("frame", inputs), timer=time.process_time, number=1, repeat=repeat)
        )

    times = {"A portal, sized": seconds(cases.load("frame").examples[0].inputs, repeat=5)}
    for bays, storeys in ((3, 5), (5, 6), (9, 6), (16, 6)):
        inputs = building(bays, storeys, column=700)
        times[f"{storeys} storeys, {len(inputs['members'])} members"] = seconds(inputs)
    return times
