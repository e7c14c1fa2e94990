"""Steel for bending about both axes, by the exact chart, the β method and the unsymmetric method."""

from dataclasses import dataclass

import numpy as np

from ecpcore.bars.search import Family
from ecpcore.mechanics.required import required_areas, scaled, two_faces
from ecpcore.mechanics.shape import Array
from ecpcore.mechanics.strength import Load, stack
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.items import Cell, Table
from ecpcore.report.model import Report
from ecpcore.rules.biaxial import (
    ALPHA,
    BETA,
    EQUIVALENT_MOMENT,
    FOUR_FACES,
    MAX_UNSYMMETRIC_RB,
    SEPARATE_AXES,
    alpha_factor,
    beta_factor,
)
from ecpcore.rules.columns import RHO_UNIT
from ecpcore.sections import design_charts
from ecpcore.sections.buckling import Actions
from ecpcore.sections.column_steel import chart_area, chart_steel, range_of, reading_range
from ecpcore.sections.perimeter import Column
from ecpcore.units import AREA, FORCE, MOMENT, SIZE, UTILISATION, Amount
from ecpcore.words import Message, msg

METHODS = ("exact", "beta", "unsymmetric")
# An area read from a chart is found to about this share, so its own utilisation may pass 1 by as much.
_CHART_ERROR = 1e-3


@dataclass(frozen=True)
class _Terms:
    """The symbols that the methods share; the moments are magnitudes."""

    n: Symbol
    mx: Symbol
    my: Symbol
    rb: Symbol
    depth: Symbol
    width: Symbol


def _write_terms(column: Column, load: Load) -> _Terms:
    report, fcu = column.report, column.strength.materials.symbols[0]
    b, t = symbol("b", column.sizes["b"], SIZE), symbol("t", column.sizes["t"], SIZE)
    n, mx, my = (
        symbol("N", load[0], FORCE),
        symbol("M_x", abs(load[1]), MOMENT),
        symbol("M_y", abs(load[2]), MOMENT),
    )
    report.heading("biaxial.heading")
    rb = report.let("R_b", n / (fcu * b * t), source=FOUR_FACES, result="Rb")
    report.let("m_x", mx / (fcu * b * t**2), why="chart.coordinates")
    report.let("m_y", my / (fcu * t * b**2))
    along, across = 2 * column.arms[1] / t.value, 2 * column.arms[0] / b.value
    report.note(msg("biaxial.zetas", along=round(along, 3), across=round(across, 3)))
    report.values["zeta"] = symbol("ζ", min(along, across))
    cover = column.cover.value
    return _Terms(
        n, mx, my, rb, symbol("a′", t.value - cover, SIZE), symbol("b′", max(b.value - cover, 1), SIZE)
    )


def _beta_load(report: Report, terms: _Terms) -> Load:
    n, mx, my, depth, width = terms.n, terms.mx, terms.my, terms.depth, terms.width
    report.note(msg("biaxial.arms", depth=depth, width=width))
    beta = report.let("β", beta_factor(terms.rb), why="biaxial.beta", source=BETA, result="beta")
    over_depth = report.let("F_x", mx / depth, FORCE, "biaxial.over_arms")
    about_x = over_depth.value > report.let("F_y", my / width, FORCE).value
    if about_x:
        name, formula, why = "M′_x", mx + beta * (depth / width) * my, "biaxial.x_governs"
    else:
        name, formula, why = "M′_y", my + beta * (width / depth) * mx, "biaxial.y_governs"
    moment = report.let(name, formula, MOMENT, why, EQUIVALENT_MOMENT, "M_eq").value
    return (n.value, moment, 0.0) if about_x else (n.value, 0.0, moment)


def _unsymmetric_loads(report: Report, terms: _Terms) -> tuple[Load, Load]:
    report.note(msg("biaxial.arms", depth=terms.depth, width=terms.width))
    low, high = sorted((terms.mx / terms.depth, terms.my / terms.width), key=lambda part: part.value)
    ratio = report.let("r", low / high if high.value else 0.0, why="biaxial.ratio")
    factor = alpha_factor(terms.rb.value, ratio.value)
    alpha = report.let("α_b", factor, why="biaxial.alpha", source=ALPHA, result="alpha_b")
    mx = report.let("M′_x", alpha * terms.mx, MOMENT, source=SEPARATE_AXES)
    my = report.let("M′_y", alpha * terms.my, MOMENT)
    return (terms.n.value, mx.value, 0.0), (terms.n.value, 0.0, my.value)


def _on_faces(column: Column, ends: float, sides: float) -> Array:
    """The four-face pattern with `ends` on each of the top and bottom faces, and `sides` on each side."""
    steel = column.pattern
    steel[:, 2] *= 4 * np.repeat([ends, sides, ends, sides], len(steel) // 4)
    return steel


def _shown_ratio(ratio: float) -> Amount:
    return Amount(1.0 if abs(ratio - 1) <= _CHART_ERROR else ratio, UTILISATION)


def _write_comparison(column: Column, actions: Actions, areas: dict[str, float | None], method: str) -> None:
    """Each method's steel, and what the real load does to that steel as the method spreads it."""
    report, concrete, materials = column.report, column.concrete.value, column.strength.materials
    read = {name: chart_area(area, concrete, materials) for name, area in areas.items()}
    steels = {name: scaled(column.pattern, area) for name in ("exact", "beta") if (area := read[name])}
    if (ends := read.get("x")) and (sides := read.get("y")):
        steels["unsymmetric"] = _on_faces(column, ends, sides)
    if area := read["notes"]:
        steels["notes"] = scaled(column.pattern, 2 * area)
    if not steels:
        return
    for name, steel in steels.items():
        steels[name] = scaled(steel, max(1.0, actions.min_ratio * concrete / steel[:, 2].sum()))
    force, mx, my = actions.load
    ratios = column.strength.solve(stack(list(steels.values())), [(force, mx, my)] * len(steels)).utilisation
    found = {
        name: (Amount(float(steel[:, 2].sum()), AREA), _shown_ratio(float(ratio)))
        for (name, steel), ratio in zip(steels.items(), ratios, strict=True)
    }
    rows: list[list[Cell]] = [
        [msg(f"biaxial.method.{name}"), *found.get(name, ("—", "—"))] for name in (*METHODS, "notes")
    ]
    header: list[Message | str] = [msg("field.method"), "As", "U"]
    report.items.append(Table(msg("biaxial.comparison"), header, rows))
    report.values |= {f"As_{name}": total for name, (total, _) in found.items()}
    if "notes" in found and found["notes"][1].value > 1:
        report.note(msg("biaxial.notes_short", area=found["notes"][0], utilisation=found["notes"][1]))
        report.values["utilisation_notes"] = found["notes"][1]
    if "notes" in found and method == "beta":
        per_rho = 2 * materials.fcu * RHO_UNIT.value * concrete
        report.allow("As_notes", *(end * per_rho for end in reading_range(found["notes"][0].value / per_rho)))
    if method in found and found[method][1].value > 1:
        report.warnings.append(msg("biaxial.method_short", utilisation=found[method][1]))


def _write_unsymmetric(column: Column, areas: dict[str, float | None]) -> Symbol | None:
    report, faces = column.report, []
    for axis in "xy":
        report.note(msg(f"biaxial.alone_{axis}"))
        area = chart_steel(
            report, areas[axis], column.concrete, column.strength.materials, f"A_s{axis}", f"_{axis}"
        )
        if area is None:
            return None
        report.values[f"As{axis}"] = area
        faces.append(area)
    ends = zip(*(range_of(report, face) for face in faces), strict=True)
    report.allow("A_s,chart", *(2 * sum(end) for end in ends))
    return report.let("A_s,chart", 2 * faces[0] + 2 * faces[1], AREA, "biaxial.corners")


def _families(column: Column, method: str, total: Symbol) -> list[Family]:
    if method == "unsymmetric":
        return column.around.by_faces(2 * column.report.values["Asx"].value / total.value)
    return column.around.equal_faces()


def _add_charts(column: Column, problems: dict[str, tuple[Array, Load]], method: str) -> None:
    """The charts that the method read. The real bars' contour, if there is one, stays the page's diagram."""
    report = column.report
    hook = "chart" if report.figures else "interaction"
    if method != "unsymmetric":
        column.add_chart(problems[method][1], hook)
        return
    across, along = column.arms
    zetas = {"x": 2 * along / column.sizes["t"], "y": 2 * across / column.sizes["b"]}
    for axis, name in (("x", hook), ("y", "chart-y")):
        pattern, load = problems[axis]
        if load[1] or load[2]:
            key = {"ζ": zetas[axis], "α": 1}
            design_charts.add_chart(report, column.strength, pattern, load, key, name, f"rho_{axis}")


def design_biaxial(column: Column, actions: Actions, method: str, compare: bool = True) -> None:
    """The hand method that was asked for, the others beside it, then the bars and their proof."""
    report, pattern = column.report, column.pattern
    terms = _write_terms(column, actions.load)
    problems = {"exact": (pattern, (terms.n.value, terms.mx.value, terms.my.value))}
    across, along = two_faces(column.arms[0], about_y=True), two_faces(column.arms[1])
    if compare or method == "beta":
        load = _beta_load(report if method == "beta" else report.scratch(), terms)
        problems |= {"beta": (pattern, load), "notes": (across if load[2] else along, load)}
    if method == "unsymmetric" or (compare and terms.rb.value <= MAX_UNSYMMETRIC_RB):
        about_x, about_y = _unsymmetric_loads(report if method == "unsymmetric" else report.scratch(), terms)
        problems |= {"x": (along, about_x), "y": (across, about_y)}
    if not compare and method != "exact":
        del problems["exact"]
    areas = dict(zip(problems, required_areas(column.strength, list(problems.values())), strict=True))
    if method == "unsymmetric":
        total = _write_unsymmetric(column, areas)
    else:
        report.note(msg("biaxial.four_faces"), FOUR_FACES)
        total = chart_steel(report, areas[method], column.concrete, column.strength.materials, "A_s,chart")
    if total:
        report.values["As_req"] = total
        needed = column.with_minimum(actions, total)
        if compare:
            _write_comparison(column, actions, areas, method)
        if column.within_maximum(needed):
            column.prove(_families(column, method, total), needed, actions)
    _add_charts(column, problems, method)
