"""The 400 × 600 section with 20 Ø25, beside `structuralcodes` on its fibre integrator."""

import math
import timeit
import tracemalloc
from collections.abc import Callable

import numpy as np

from ecpcore import design
from ecpcore.mechanics import diagrams
from ecpcore.mechanics.strength import Strength
from ecpcore.rules.materials import Materials
from tests.support.peer import peer_section

SECTION = {"b": 400, "t": 600, "bars": "20Ø25", "fcu": 25, "fy": 360}
_PEER_CAPACITIES = 100


def _best(work: Callable[[], object], repeat: int) -> float:
    work()
    return min(timeit.repeat(work, number=1, repeat=repeat))


def loads(count: int) -> np.ndarray:
    """In kN and kN·m: all biaxial, a fifth of them in tension."""
    random = np.random.default_rng(0)
    return np.column_stack([random.uniform(-1000, 4000, count), random.normal(0, (200, 100), (count, 2))])


def table_text(count: int) -> str:
    return "N,Mx,My\n" + "\n".join(f"{n:.2f},{mx:.2f},{my:.2f}" for n, mx, my in loads(count))


def _utilisations(text: str) -> object:
    return design("table", {"text": text, **SECTION}).results["utilisations"]


def table_cost(count: int) -> tuple[float, float]:
    """Seconds, and the peak of what Python and NumPy allocate in MB, from text to utilisations."""
    text = table_text(count)
    seconds = _best(lambda: _utilisations(text), 3 if count < 50_000 else 1)
    tracemalloc.start()
    _utilisations(text)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6


def run() -> dict[str, tuple[float, float]]:
    """For each piece of work, (our seconds, the peer's). The peer's section and mesh are made beforehand."""
    layout = design("capacity", {"N": 1, **SECTION}).layout
    assert layout
    strength, steel = Strength(layout.shape, Materials(25, 360).laws), layout.steel
    peer = peer_section(layout.shape.outline, steel, 25, 360, integrator="fiber")
    sample = [(math.atan2(my, mx), -1e3 * n) for n, mx, my in loads(_PEER_CAPACITIES)]
    each = _best(lambda: [peer.calculate_bending_strength(*load) for load in sample], 2) / len(sample)
    text = table_text(10_000)
    return {
        "curve": (
            _best(lambda: diagrams.interaction_curve(strength, steel, points=100), 200),
            _best(lambda: peer.calculate_nm_interaction_domain(num=100), 20),
        ),
        "contour": (
            _best(lambda: diagrams.contour(strength, steel, 2.2e6, 48), 100),
            _best(lambda: peer.calculate_mm_interaction_domain(-2.2e6, 48), 3),
        ),
        "table": (_best(lambda: _utilisations(text), 5), each * 10_000),
    }
