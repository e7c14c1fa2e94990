"""Inspects a design from its drawn bars alone, with a section analysis of its own.

It shares no geometry or mechanics with the engine: bars are cut by straight lines, depths are measured on
the outline, and each cut's interaction diagram is summed from the rectangular block and the bars' strains.
"""

import cmath
import math
from itertools import pairwise

import numpy as np
from matplotlib.path import Path

from ecpcore.frames.analysis.diagrams import M, N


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


def layers_at(plans, element, station):
    """(offset, anchored area) of each bar that crosses the element there."""
    layers = []
    for bar in plans.detail.steel.bars:
        points = [(point - element.origin) / element.axis for point in bar.points]
        run = 0.0
        for a, b in pairwise(points) if element in bar.elements else ():
            lean = abs(math.cos(cmath.phase(b - a)))
            if lean > 0.8 and min(a.real, b.real) <= station < max(a.real, b.real):
                share = (station - a.real) / (b - a).real
                along = run + share * abs(b - a)
                anchored = min(1.0, (min(along, bar.length - along) + 0.5) / (60 * bar.diameter))
                layers.append(
                    ((a + share * (b - a)).imag, bar.count * math.pi * bar.diameter**2 / 4 * anchored * lean)
                )
            run += abs(b - a)
    return layers


def _ratio(b, t, flange, layers, force, moment, fcu, fy):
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
        diagram = element.diagram(plans.design.analysis.diagrams)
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
                    worst = max(worst, _ratio(*section, force, moment, materials.fcu, materials.fy))
    return worst


def worst_shear_ratio(plans, step=211.0):
    """By the rules of the edition, from the stirrups as drawn."""
    worst, settings = 0.0, plans.design.settings
    root = math.sqrt(settings.materials.fcu / 1.5)
    alone, most = (0.24, 3.0) if settings.materials.edition == "2001" else (0.16, 4.4)
    for run in plans.runs:
        body, zone, element = run.body, run.zone, run.body.element
        diagram = element.diagram(plans.design.analysis.diagrams)
        spacing = max(np.diff(run.stations), default=1000 / zone.per_metre)
        by_steel = (
            zone.legs * math.pi * zone.diameter**2 / 4 * settings.fy_stirrup / 1.15 / element.b / spacing
        )
        for station in np.arange(max(zone.low, body.clear[0]) + 7, min(zone.high, body.clear[1]), step):
            t = body.face(1, station) - body.face(-1, station)
            d, slope = t - 50, body.depth(station + 0.5) - body.depth(station - 0.5)
            for force, shear, moment in diagram.at([station])[..., 0].T:
                concrete = root * (force > -10)
                capacity = min(max(alone * concrete, 0.12 * concrete + by_steel), 0.7 * root, most)
                worst = max(worst, abs(shear - moment * slope / d) / (element.b * d) / capacity)
    return worst
