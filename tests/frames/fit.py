"""Counts the drawn bars across the width, by walking each in small steps. It shares no engine code."""

from itertools import pairwise

import numpy as np
from scipy.spatial import KDTree

STEP = 8.0


def _walk(plans):
    """(x, y), heading and bar number of each step that lies outside the footings."""
    points, headings, owners = [], [], []
    for number, bar in enumerate(plans.detail.steel.bars):
        for leg, (a, b) in enumerate(pairwise(bar.points)):
            way = (b - a) / abs(b - a)
            # Two bars in a coupler meet end to end.
            own = a + way * np.arange(60 if bar.couplers[0] and not leg else 0, abs(b - a), STEP)
            points.append(own)
            headings.append(np.full(len(own), way))
            owners.append(np.full(len(own), number))
    points, headings, owners = map(np.concatenate, (points, headings, owners))
    outside = np.full(len(points), True)
    for footing in plans.detail.concrete.footings.values():
        outside &= np.any(
            [((points - a) / (b - a)).imag < 0 for a, b in pairwise([*footing, footing[0]])], axis=0
        )
    return np.column_stack([points.real, points.imag])[outside], headings[outside], owners[outside]


def _meetings(plans):
    """Each distinct set of bars whose outlines cover one step, as (number, whether it runs that way)."""
    xy, headings, owners = _walk(plans)
    radii = np.array([bar.diameter / 2 for bar in plans.detail.steel.bars])[owners]
    pairs = KDTree(xy).query_pairs(radii.max(), output_type="ndarray")
    pairs = pairs[owners[pairs[:, 0]] != owners[pairs[:, 1]]]
    steps, others = np.concatenate([pairs, pairs[:, ::-1]]).T
    covers = np.hypot(*(xy[steps] - xy[others]).T) < radii[others]
    steps, others = steps[covers], others[covers]
    is_beside = np.abs((headings[steps] / headings[others]).imag) < 0.04
    met = {}
    for step, other, beside in zip(steps.tolist(), owners[others].tolist(), is_beside.tolist(), strict=True):
        met.setdefault(step, {(int(owners[step]), True)}).add((other, beside))
    distinct = {frozenset(group): step for step, group in met.items()}
    return [(xy[step].round().tolist(), group) for group, step in distinct.items()]


def tight_places(plans):
    """(x, y, width needed, room) where crossing bars fill over 80%, or lapped pairs lose their clear gap."""
    bars, settings = plans.detail.steel.bars, plans.design.settings
    stirrups = {run.body.element: run.zone.diameter for run in plans.runs}
    rooms = [
        min((one.b - 2 * settings.clear_cover - 2 * stirrups[one] for one in bar.elements), default=np.inf)
        for bar in bars
    ]
    found = []
    for place, group in _meetings(plans):
        numbers = {number for number, _ in group}
        room = max(rooms[number] for number in numbers)
        needed = sum(bars[number].count * bars[number].diameter for number in numbers) / 0.8
        lapped = [bars[number] for number, beside in group if beside and bars[number].kind != "hanger"]
        if len(lapped) > 1:
            gap = max(25 if settings.materials.edition == "2001" else 30, *(bar.diameter for bar in lapped))
            in_pairs = max(-(-sum(bar.count for bar in lapped) // 2), *(bar.count for bar in lapped))
            needed = max(needed, sum(bar.count * bar.diameter for bar in lapped) + (in_pairs - 1) * gap)
        if needed > room:
            found.append((*place, needed, room))
    return found
