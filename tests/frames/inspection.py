"""Inspects a design from its drawn bars alone, with a section analysis of its own.

It shares no geometry or mechanics with the engine: bars are cut by straight lines, depths are measured on
the outline, and each cut's interaction diagram is summed from the rectangular block and the bars' strains.
"""

import cmath
import math
from dataclasses import replace
from itertools import pairwise, permutations

import numpy as np
import pytest
from matplotlib.path import Path

from ecpcore.frames.analysis.diagrams import M, N


def without_hooks(plans):
    """A plain bar's hooks are no part of its anchorage or its laps. Each is two short square turns."""

    def stem(points, diameter):
        if len(points) >= 4 and abs(points[1] - points[2]) == pytest.approx(5 * diameter):
            return points[2:]
        return points

    def straightened(bar):
        points = stem(stem(bar.points, bar.diameter)[::-1], bar.diameter)[::-1]
        return replace(bar, points=points, hooks=(False, False))

    if plans.design.settings.materials.grade > 280:
        return plans
    steel = replace(plans.detail.steel, bars=[straightened(bar) for bar in plans.detail.steel.bars])
    return replace(plans, detail=replace(plans.detail, steel=steel))


def in_concrete(plans, points):
    xy = np.column_stack([np.real(points), np.imag(points)])
    paths = (
        Path([(p.real, p.imag) for p in (*part, part[0])], closed=True)
        for part in plans.detail.concrete.parts
    )
    return np.any([path.contains_points(xy, radius=0.01) for path in paths], axis=0)


def bars_with_little_cover(plans, cover):
    """Rolls a circle of the bar's radius and its cover along each bar."""
    ring, found = np.exp(1j * np.linspace(0, 2 * math.pi, 16, endpoint=False)), []
    for bar in plans.detail.steel.bars:
        centres = np.concatenate(
            [np.linspace(a, b, 2 + int(abs(b - a) / 40)) for a, b in pairwise(bar.points)]
        )
        if not in_concrete(plans, (centres[:, None] + ring * (cover + bar.diameter / 2 - 1.5)).ravel()).all():
            found.append(bar)
    return found


def bends_that_burst(plans, bars):
    """A bar in tension pushes towards the inside of its bend, where there must be more than cover."""
    found = []
    for bar in bars:
        for before, corner, after in zip(bar.points, bar.points[1:], bar.points[2:], strict=False):
            push = (before - corner) / abs(before - corner) + (after - corner) / abs(after - corner)
            if not in_concrete(plans, corner + push / abs(push) * np.linspace(1, 95, 20)).all():
                found.append(bar)
    return found


def bond_length(plans, diameter, top, lap=False):
    """Eq 4-66 and 4-67, written out again and not rounded."""
    materials = plans.design.settings.materials
    plain = materials.grade <= 280
    # Plain bars are hooked (α 0.75, β 1), and ribbed ones are not (α 1, β 0.75).
    length = (
        0.75
        * (1.3 if top else 1)
        * diameter
        * materials.grade
        / 1.15
        / (1.2 * math.sqrt(materials.fcu / 1.5))
    )
    length = max(length, 35 * diameter, 400) if plain else max(length, 40 * diameter, 300)
    return max(length * (1.3 if lap else 1), 60 * diameter if materials.edition == "2001" else 0)


def is_top(plans, bar, low, high):
    """Whether a length of a bar lies anywhere within 45° of level, over 300 above its own beam's soffit."""
    run = 0.0
    for a, b in pairwise(bar.points):
        first, last, way = max(low - run, 0), min(high - run, abs(b - a)), (b - a) / abs(b - a)
        run += abs(b - a)
        if last - first < 2 or abs(way.imag) > abs(way.real):
            continue
        for element in (element for element in bar.elements if element.is_beam):
            body = plans.design.result.bodies[element]
            for point in (element.local(a + way * first), element.local(a + way * last)):
                above = point.imag - body.face(-1, point.real)
                if (
                    -body.zones[0] < point.real < element.length + body.zones[1]
                    and 300 < above / element.axis.real < 2 * body.t
                ):
                    return True
    return False


def held_lengths(plans, bar):
    """Ld at its first and at its last point."""
    reach = bond_length(plans, bar.diameter, top=False)
    windows = (0, reach), (bar.length - reach, bar.length)
    return [bond_length(plans, bar.diameter, is_top(plans, bar, *window)) for window in windows]


def short_anchorages(plans):
    """Corner bars that stop short of Ld past a joint's face, where the moment pulls their face."""
    found = []
    for element, body in plans.design.result.bodies.items():
        diagram = plans.design.result.sway.diagrams[element]
        for end, station in enumerate((body.clear[0] + 0.1, body.clear[1] - 0.1)):
            force, _, moment = diagram.at([end * element.length])[..., 0]
            for side in (1, -1):
                if (
                    element.ends[end] in ("free", "foot", "crown")
                    or (-side * moment - force * body.t / 2).max() < 1e6
                ):
                    continue
                shares = [0.0]
                for bar, along, offset, way in crossings(plans, element, station):
                    is_corner_bar = bar.kind in ("main", "starter", "hanger") and not (
                        bar.row or bar.slot or bar.level
                    )
                    if is_corner_bar and abs(offset - body.face(side, station)) < 80:
                        ahead = (way.real > 0) == (end == 1)
                        length = bar.length - along if ahead else along
                        length = math.inf if bar.couplers[ahead] else length
                        window = (along, bar.length) if ahead else (0, along)
                        shares.append(
                            (length + 1) / bond_length(plans, bar.diameter, is_top(plans, bar, *window))
                        )
                if max(shares) < 1:
                    found.append((element.name, element.nodes[end], side))
    return found


def _overlap(bar, other):
    """Where along `bar` the other lies beside it, in its own line."""
    beside, run = [], 0.0
    for a, b in pairwise(bar.points):
        way = (b - a) / abs(b - a)
        for leg in pairwise(other.points):
            c, d = ((point - a) / way for point in leg)
            low, high = max(0, min(c.real, d.real)), min(abs(b - a), max(c.real, d.real))
            if max(abs(c.imag), abs(d.imag)) < 13 and high > low + 1:
                beside += [run + low, run + high]
        run += abs(b - a)
    return (min(beside), max(beside)) if beside else None


def _whole(bars):
    """Each line of bars as it was before it was cut to stock."""
    whole = []
    for bar in bars:
        if bar.piece:
            before = whole[-1].points
            onward = (point for point in bar.points[1:] if point not in before)
            whole[-1] = replace(
                whole[-1], points=(*before[:-1], *onward), elements=whole[-1].elements + bar.elements
            )
        else:
            whole.append(bar)
    return whole


def _lapping_pairs(bars):
    yield from (("piece", bar, before) for before, bar in pairwise(bars) if bar.piece and not bar.couplers[0])
    for bar, other in permutations(_whole(bars), 2):
        same_place = (bar.row, bar.slot, bar.level) == (other.row, other.slot, other.level)
        kinds = bar.kind, other.kind
        laps_with = kinds == ("hanger", "main") or (bar.kind == "starter" and other.kind != "starter")
        if same_place and laps_with and set(bar.elements) & set(other.elements):
            yield bar.kind, bar, other


def laps(plans):
    """(kind, drawn, needed) for each piece of a long bar, each starter, and each hanger's end in a span."""
    found = []
    for kind, bar, other in _lapping_pairs(plans.detail.steel.bars):
        window = _overlap(bar, other)
        assert window or kind != "piece"
        if not window:
            continue
        low, high = window
        tip = bar.points[0] if low < 1 else bar.points[-1]
        # A hanger that runs all the way to a support or a joint needs no lap.
        if kind == "hanger" and not any(_in_span(plans, element, tip) for element in bar.elements):
            continue
        # A starter laps with the bar that stands on the footing, and not with one higher up.
        if kind == "starter" and min(_overlap(other, bar)[0], other.length - _overlap(other, bar)[1]) > 1:
            continue
        needed = bond_length(
            plans, max(bar.diameter, other.diameter), is_top(plans, bar, low, high), lap=True
        )
        found.append((kind, high - low, needed))
    return found


def _in_span(plans, element, point):
    body, local = plans.design.result.bodies[element], element.local(point)
    return body.clear[0] + 1 < local.real < body.clear[1] - 1 and abs(local.imag) < body.t


def short_laps(plans):
    return [lap for lap in laps(plans) if lap[1] < lap[2] - 1]


def crossings(plans, element, station):
    """(bar, distance along it, offset, direction) of each that runs along the element there."""
    for bar in plans.detail.steel.bars:
        points = [(point - element.origin) / element.axis for point in bar.points]
        run = 0.0
        for a, b in pairwise(points) if element in bar.elements else ():
            way = cmath.rect(1, cmath.phase(b - a))
            if abs(way.real) > 0.8 and min(a.real, b.real) <= station < max(a.real, b.real):
                share = (station - a.real) / (b - a).real
                yield bar, run + share * abs(b - a), (a + share * (b - a)).imag, way
            run += abs(b - a)


def layers_at(plans, element, station):
    """(offset, anchored area) of each bar that crosses the element there."""
    layers = []
    for bar, along, offset, way in crossings(plans, element, station):
        first, last = (
            0.1 if coupled else held
            for held, coupled in zip(held_lengths(plans, bar), bar.couplers, strict=True)
        )
        anchored = min(1.0, (along + 0.5) / first, (bar.length - along + 0.5) / last)
        layers.append((offset, bar.count * math.pi * bar.diameter**2 / 4 * anchored * abs(way.real)))
    return layers


def ratio(b, t, flange, layers, force, moment, fcu, fy):
    """Load ÷ capacity on its ray. Layers are (height above mid-depth, area); M > 0 compresses the top."""
    heights, areas = np.array(layers).reshape(-1, 2).T
    g = max(1.0, 7 / 6 - max(0.05, abs(moment) / force / t) / 3) if force > 0 else 1.0
    c = t * np.geomspace(1e-5, 60, 700)
    curve = []
    for top in (1, -1):
        block = np.minimum(0.8 * c, t)
        wings = np.minimum(block, flange[1]) if flange and top > 0 and moment > 0 else 0 * block
        web, wing = (
            0.67 * fcu / 1.5 / g * area for area in (b * block, (flange[0] - b if flange else 0) * wings)
        )
        strains = 0.003 * (1 - (t / 2 - top * heights[:, None]) / c)
        steel = np.clip(2e5 * strains, -fy / 1.15 / g, fy / 1.15 / g) * areas[:, None]
        moments = top * (web * (t - block) + wing * (t - wings)) / 2 + heights @ steel
        curve.append((web + wing + steel.sum(axis=0) + 1j * moments / t)[::top])
    load = complex(force, moment / t)
    turned = np.concatenate([*curve, curve[0][:1]]) / load
    a, z = turned[:-1], turned[1:]
    crossing = (a.imag * z.imag <= 0) & (a.imag != z.imag)
    reach = (a.real + (z - a).real * a.imag / np.where(crossing, (a - z).imag, 1))[crossing].max(initial=1e-9)
    return max(1 / reach, force / (0.35 * fcu * b * t + 0.67 * fy * areas.sum()))


def worst_ratio(plans, step=173.0):
    """Over every combination, at stations that are not the engine's own."""
    worst, materials = 0.0, plans.design.settings.materials
    for element, body in plans.design.result.bodies.items():
        demand = plans.detail.steel.proofs[element].cuts.demand
        diagram = plans.design.result.sway.diagrams[element]
        for station in [0.0, *np.arange(31.0, element.length, step), element.length]:
            cut = min(max(station, body.clear[0] + 0.1), body.clear[1] - 0.1)
            low, high = body.face(-1, cut), body.face(1, cut)
            assert in_concrete(plans, [element.point(cut, low + 1), element.point(cut, high - 1)]).all()
            layers = [
                (y - (low + high) / 2, area) for y, area in layers_at(plans, element, cut) if low < y < high
            ]
            forces = diagram.at([station])[..., 0]
            for case in {forces[M].argmax(), forces[M].argmin(), forces[N].argmax(), forces[N].argmin()}:
                force, moment = forces[N][case], forces[M][case]
                if abs(force) > 100 or abs(moment) > 1e5:
                    section = element.b, high - low, demand.flange, layers
                    worst = max(worst, ratio(*section, force, moment, materials.fcu, materials.fy))
    return worst


def worst_shear_ratio(plans, step=211.0):
    """By the rules of the edition, from the stirrups as drawn."""
    worst, settings = 0.0, plans.design.settings
    root = math.sqrt(settings.materials.fcu / 1.5)
    alone, most = (0.24, 3.0) if settings.materials.edition == "2001" else (0.16, 4.4)
    for run in plans.runs:
        body, zone, element = run.body, run.zone, run.body.element
        diagram = plans.design.result.sway.diagrams[element]
        spacing = max(np.diff(run.stations), default=1000 / zone.per_metre)
        by_steel = (
            zone.legs * math.pi * zone.diameter**2 / 4 * settings.fy_stirrup / 1.15 / element.b / spacing
        )
        for station in np.arange(max(zone.low, body.clear[0]) + 7, min(zone.high, body.clear[1]), step):
            t = body.face(1, station) - body.face(-1, station)
            d, slope = t - 50, body.depth(station + 0.5) - body.depth(station - 0.5)
            for force, shear, moment in diagram.at([station])[..., 0].T:
                # Eq 4-32.
                concrete = root * min(1, max(0, 1 + 0.3 * force / (element.b * t)))
                capacity = min(max(alone * concrete, 0.12 * concrete + by_steel), 0.7 * root, most)
                worst = max(worst, abs(shear - moment * slope / d) / (element.b * d) / capacity)
    return worst
