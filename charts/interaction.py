"""The design chart, in the style of the printed ECCS pages: a curve for each ρ, the zones and the load."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from charts.canvas import Canvas, text_width
from charts.plot import Plot
from ecpcore.drawing.views import ChartView
from ecpcore.mechanics.shape import Point
from ecpcore.units import format_number
from ecpcore.words import Voice, msg

Points = NDArray[np.float64]
_ROW_HEIGHT = 26.0
_NAME_GAP = 1.5


def _first_quadrant(curve: Points) -> Points:
    """The part with N ≥ 0 and M ≥ 0, from pure bending to the flat top's end on the N axis."""
    for axis in (1, 0):
        inside = curve[:, axis] >= 0
        edges = np.flatnonzero(inside[:-1] != inside[1:])
        start, end = curve[edges], curve[edges + 1]
        cuts = start + (start[:, axis] / (start[:, axis] - end[:, axis]))[:, None] * (end - start)
        cuts[:, axis] = 0
        curve = np.insert(curve, edges + 1, cuts, axis=0)[np.insert(inside, edges + 1, True)]
    return np.vstack([curve, [0, curve[-1, 1]]])


def _on_ray(curve: Points, direction: Points) -> Points:
    """Where a curve on the paper, about the chart's origin, meets a direction."""
    angles = np.maximum.accumulate(np.arctan2(curve[:, 1], curve[:, 0]))
    angle = np.arctan2(direction[1], direction[0])
    return np.array([np.interp(angle, angles, curve[:, axis]) for axis in (0, 1)])


def _in_the_row(curve: Points) -> Points:
    """Many curves are named in a row above the moment's axis, where they are farthest apart."""
    return np.array([np.interp(_ROW_HEIGHT, np.maximum.accumulate(curve[:, 1]), curve[:, 0]), _ROW_HEIGHT])


def _with_room(row: Sequence[tuple[float, Points]]) -> list[tuple[float, Points]]:
    """Where the curves crowd, as with little compression steel, those whose names would touch go unnamed."""
    *inner, outer = row
    # The outer curve's name starts at that curve, and the others are centred on theirs.
    kept, free_until = [outer], outer[1][0]
    for rho, spot in reversed(inner):
        half_width = text_width(format_number(rho), 10) / 2
        if spot[0] + half_width <= free_until:
            kept.insert(0, (rho, spot))
            free_until = spot[0] - half_width - _NAME_GAP
    return kept


def _heading(angle: float) -> Points:
    return np.array([np.cos(angle), np.sin(angle)])


def _angle(point: Points) -> float:
    return float(np.arctan2(point[1], point[0]))


def _balanced_line(points: Points) -> Points:
    """From the origin to the first curve's balanced point, then through the others', while N ≥ 0."""
    line = np.vstack([(0, 0), points])
    if (below := np.flatnonzero(line[:, 1] < 0)).size:
        start, end = line[below[0] - 1], line[below[0]]
        return np.vstack([line[: below[0]], start + start[1] / (start[1] - end[1]) * (end - start)])
    return line


def draw(view: ChartView, voice: Voice) -> Canvas:
    return plotted(view, voice).canvas


def plotted(view: ChartView, voice: Voice, fine_grid: bool = False) -> Plot:
    curves = [_first_quadrant(curve) for _, curve in view.curves]
    reach = np.maximum(curves[-1].max(0), view.load or 0) * (1.12, 1.1)
    plot = Plot((0, reach[0]), (0, reach[1]), view.axes, 340)
    if fine_grid:
        plot.draw_fine_grid()
    plot.draw_axes()
    canvas, origin = plot.canvas, plot.at((0, 0))
    on_paper = [plot.at(curve) - origin for curve in curves]
    outer = on_paper[-1]
    axial_end = 1.04 * _on_ray(outer, plot.at((view.least_eccentricity[1], 1)) - origin)
    if view.each_balanced is None:
        balanced = np.array([(0, 0), 1.04 * _on_ray(outer, plot.at(view.balanced) - origin)])
    else:
        balanced = plot.at(_balanced_line(view.each_balanced)) - origin
    zone_lines = [np.array([origin, origin + axial_end]), origin + balanced]
    canvas.lines(zone_lines, "muted", 0.9, (4, 3))
    canvas.lines([origin + curve for curve in on_paper], "accent", 1.0)
    steep, shallow = _angle(axial_end), _angle(balanced[-1])
    load = plot.at(view.load or (0, 0)) - origin
    # The curves are named along the ray, inside zone B, that is farthest from the load.
    rays = [shallow + share * (steep - shallow) for share in (0.3, 0.62)]
    ray = max(rays, key=lambda angle: abs(angle - _angle(load))) if view.load else rays[0]
    ratios = [rho for rho, _ in view.curves]
    if view.each_balanced is None:
        names = [(rho, _on_ray(curve, _heading(ray))) for rho, curve in zip(ratios, on_paper, strict=True)]
    else:
        names = _with_room(list(zip(ratios, map(_in_the_row, on_paper), strict=True)))
    for rho, spot in names:
        name_curve(plot, origin + spot, rho, is_outer=rho == ratios[-1])
    zones = {
        "A": (steep + np.pi / 2) / 2,
        "B": (steep + _angle(balanced[1])) / 2,
        "C": max(shallow / 2, 0.12),
    }
    for name, angle in zones.items():
        edge = _on_ray(next((curve for curve in on_paper if curve.max(0).min() > 45), outer), _heading(angle))
        spots = [np.maximum(share * edge, (7, 8)) for share in (0.74, 0.62, 0.5, 0.38)]
        # The first spot clear of the load's two guide lines.
        x, y = origin + next((spot for spot in spots if np.abs(spot - load).min() > 9), spots[0])
        canvas.text(x, y, name, colour="muted", size=13, bold=True, halo=True)
        plot.keep_box_clear(x, y, 10, 12)
    x, y = origin + axial_end
    canvas.text(x + 3, y + 6, view.least_eccentricity[0], "left", "muted", 10, halo=True)
    limit_width = text_width(view.least_eccentricity[0], 10)
    plot.keep_box_clear(x + 3 + limit_width / 2, y + 6, limit_width, 10)
    for line in (*zone_lines, *(origin + curve for curve in on_paper)):
        plot.keep_clear(line)
    answer = (view.answer[0], _first_quadrant(view.answer[1])) if view.answer else None
    draw_reading(plot, view.load, answer, view.key, voice)
    return plot


def draw_reading(
    plot: Plot, load: Point | None, answer: tuple[float, Points] | None, key: Sequence[str], voice: Voice
) -> None:
    """What every design chart ends with: the load, the curve through it, and the key."""
    if load is None:
        plot.draw_key(key)
        return
    caption = voice.say(msg("figure.load"))
    if answer:
        caption = f"ρ = {format_number(answer[0], 3)}"
        plot.canvas.line(plot.at(answer[1]), "steel", 1.6)
        plot.keep_clear(plot.at(answer[1]))
    guides = plot.at([(0, load[1]), load, (load[0], 0)])
    plot.canvas.line(guides, "steel", 0.7, (2, 2))
    plot.keep_clear(guides)
    plot.draw_key(key)
    plot.mark_load(load, caption)


def name_curve(plot: Plot, point: Points, rho: float, is_outer: bool) -> None:
    name = f"ρ = {format_number(rho)}" if is_outer else format_number(rho)
    x, width = point[0], text_width(name, 10)
    if is_outer:
        # The longer name stands outside its curve, clear of the next one's.
        x = min(x + width / 2 + 2, plot.canvas.width - width / 2)
    plot.canvas.text(x, point[1], name, colour="accent", size=10, halo=True)
    plot.keep_box_clear(x, point[1], width, 10)
