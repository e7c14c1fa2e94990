"""The hooks of a plain bar: a half turn and a tail at each end, with square corners as all bends have."""

from collections.abc import Sequence

from ecpcore.drawing.bends import centre_radius
from ecpcore.drawing.plane import cross, unit
from ecpcore.rules.bond import HOOK_TAIL, bend_diameter
from ecpcore.rules.materials import is_plain


def hook_legs(grade: float, diameter: float) -> tuple[float, float]:
    """From corner to corner: across the half turn, and back along the bar. Ribbed bars have none."""
    if not is_plain(grade):
        return 0.0, 0.0
    radius = centre_radius(bend_diameter(grade, diameter), diameter)
    return 2 * radius, radius + HOOK_TAIL.value * diameter


def shortest_hooked_leg(grade: float, diameter: float) -> float:
    """Measured outside: the hook's tail then stops a diameter clear of the bar that the leg turns off."""
    _, back = hook_legs(grade, diameter)
    return back + 2.5 * diameter if back else 0.0


def hooked(
    points: Sequence[complex], diameter: float, grade: float, side: complex = 1j
) -> tuple[complex, ...]:
    """The bar reaches no further than it did. A hook turns into the bend next to it, or else to `side`."""
    across, back = hook_legs(grade, diameter)
    if not across:
        return tuple(points)

    def end(tip: complex, corner: complex, *rest: complex) -> tuple[complex, ...]:
        heading = unit(tip - corner)
        towards = rest[0] - corner if rest else side
        sideways = heading * (1j if cross(heading, towards) > 0 else -1j) * across
        crown = tip - heading * diameter / 2
        return crown, crown + sideways, crown + sideways - heading * back

    return (*end(*points)[::-1], *points[1:-1], *end(*points[::-1]))
