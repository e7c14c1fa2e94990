"""The case's fields, its steps and its examples."""

import math
from functools import partial

import numpy as np

from ecpcore.cases import Case, Example, fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.limits import MAX_SIZE
from ecpcore.mechanics.required import ring, scaled
from ecpcore.mechanics.shape import circle
from ecpcore.mechanics.strength import stack
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules import columns
from ecpcore.rules.columns import MIN_DIAMETER
from ecpcore.rules.materials import Materials
from ecpcore.rules.sizes import RING_COVER, SIZE_STEP, round_up
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import column_actions
from ecpcore.sections.column_link import link_bent_column, square_inside
from ecpcore.sections.perimeter import Column, area_formula
from ecpcore.sections.sizing import ROUNDING, Sizes, settle
from ecpcore.units import AREA, FORCE, MOMENT, PERCENT, SIZE
from ecpcore.words import msg

_SIZES_PER_BATCH = 12

FIELDS = (
    fields.moment("M"),
    fields.force("N"),
    fields.size("D"),
    fields.FCU,
    fields.FY,
    fields.POSITION,
    fields.ZETA,
    fields.MU,
    fields.COLUMN_BAR,
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
    fields.STIRRUP,
    *fields.SLENDERNESS,
    fields.FAR_END,
)


def _attempt(values: Values, brief: Brief, report: Report, sizes: Sizes) -> None:
    column = Column(report, brief, sizes, (values["N"], values["M"], 0.0))
    actions = column_actions(report, brief, column.strength.shape, column.load)
    if actions is None:
        column.add_unread_chart()
        return
    report.heading("hand.steel")
    fcu, radius = (
        column.strength.materials.symbols[0],
        report.let("R", symbol("D", sizes["D"], SIZE) / 2, SIZE),
    )
    report.let("A_c", area_formula(sizes), AREA)
    ratio = values["zeta"] if "zeta" in values else (radius - column.cover) / radius
    report.let("ζ", ratio, why="chart.zeta", source=RING_COVER, result="zeta")
    report.let("n", symbol("N", actions.load[0], FORCE) / (fcu * radius**2), why="chart.coordinates")
    report.let("m", symbol("M", abs(actions.load[1]), MOMENT) / (fcu * radius**3))
    total = column.chart_total((actions.load[0], abs(actions.load[1]), 0.0))
    if total:
        report.values["As_req"] = total
        needed = column.with_minimum(actions, total)
        if column.within_maximum(needed):
            column.prove(column.around.spread(), needed, actions, has_chart=True)
    column.add_chart(actions.load, "interaction")
    report.figures.insert(1, report.figures.pop())


def _choose_diameter(values: Values, materials: Materials, report: Report) -> float:
    """The first diameter that carries the load at the ratio μ. All are scaled onto one circle."""
    force, moment, ratio = values["N"], abs(values["M"]), values["mu"]
    strength = materials.strength_of(circle(1000.0))
    for_force = math.sqrt(4 * force / math.pi / columns.axial_stress(materials, ratio).value)
    # A lower bound: half the circle crushed, and all the steel yielding at the rim.
    for_moment = (moment / (0.04 * materials.fcu + 0.25 * ratio * materials.fy)) ** (1 / 3)
    start = round_up(max(MIN_DIAMETER.value, for_force, for_moment, 3 * values.get("cover", 0.0)))
    while start <= MAX_SIZE:
        diameters = start + SIZE_STEP.value * np.arange(_SIZES_PER_BATCH)
        zetas = [values.get("zeta", 1 - 2 * values.get("cover", RING_COVER.value) / D) for D in diameters]
        steels = stack([scaled(ring(500 * zeta), ratio * strength.shape.area) for zeta in zetas])
        loads = [(force * shrink**2, moment * shrink**3, 0.0) for shrink in 1000 / diameters]
        carried = strength.solve(steels, loads).utilisation <= 1
        if carried.any():
            start = float(diameters[carried.argmax()])
            break
        start += SIZE_STEP.value * _SIZES_PER_BATCH
    report.heading("hand.size")
    # By hand this takes a chart reading at each trial size, which may end a step to either side.
    report.allow("D", max(start - SIZE_STEP.value, MIN_DIAMETER.value), start + SIZE_STEP.value)
    why = msg("circular.sizing", step=ROUNDING, ratio=symbol("μ", ratio, PERCENT))
    return report.let("D", start, SIZE, why).value


def solve(values: Values, report: Report) -> None:
    if not values["M"] and not values["N"]:
        raise InputError("N", msg("error.no_load"))
    fields.check_sizing_ratio(values)
    fields.check_cover(values, "D")
    brief = fields.brief_of(values, report)
    sizes = {"D": values["D"] if "D" in values else _choose_diameter(values, brief.materials, report)}
    settle(report, partial(_attempt, values, brief), sizes, [] if "D" in values else ["D"], [("D",)])
    if not report.failures:
        link_bent_column(report, square_inside(report.values["D"].value), values, brief.materials)


CASE = Case(
    "circular",
    FIELDS,
    solve,
    examples=(
        Example("circular.given", {"M": 300, "N": 2000, "D": 600, "fcu": 25, "fy": 360}),
        Example("circular.sized", {"M": 450, "N": 3200, "fcu": 30, "fy": 400}),
    ),
    headline=("As", "As_provided", "utilisation"),
    exercise=("D", "As"),
    not_checked=("shear", "laps", "earthquake"),
)
