"""A column under axial load: its size, or the steel for a given size."""

import math
from functools import partial

from ecpcore.cases import Case, Example
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Values
from ecpcore.report.formula import PI, Formula, Symbol, sqrt, symbol
from ecpcore.report.items import NOTES
from ecpcore.report.model import Report
from ecpcore.rules import columns
from ecpcore.rules.loads import ultimate_load
from ecpcore.rules.sizes import round_up
from ecpcore.rules.slender import column_actions
from ecpcore.sections import fields
from ecpcore.sections.perimeter import Column, area_formula
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.units import AREA, PERCENT, SIZE
from ecpcore.words import msg

_SIZE_NAMES = {"square": ("b", "t"), "rectangle": ("b", "t"), "circle": ("D",), "hexagon": ("side",)}
_MIN_HEXAGON_SIDE = 150.0

FIELDS = (
    Choice(name="shape", choices=tuple(_SIZE_NAMES), default="rectangle"),
    *fields.AXIAL_LOADS,
    fields.for_shapes(fields.size("b"), "square", "rectangle"),
    fields.for_shapes(fields.size("t"), "square", "rectangle"),
    fields.for_shapes(fields.size("D"), "circle"),
    fields.for_shapes(fields.size("side"), "hexagon"),
    fields.FCU,
    fields.FY,
    fields.POSITION,
    fields.MU,
    fields.COLUMN_BAR,
    fields.COVER,
    fields.CLEAR,
    fields.STIRRUP,
    *fields.SLENDERNESS,
)


def _sizes_for(report: Report, shape: str, area: Symbol, given: Sizes) -> dict[str, float]:
    """The sizes that give an area, keeping those that are given."""

    def take(name: str, formula: Formula, least: float) -> Symbol:
        exact = report.let(f"{name}_req", formula, SIZE)
        chosen = symbol(name, max(round_up(exact.value), least), SIZE)
        return report.let(name, chosen.value, SIZE, msg("size.rounded", least=symbol("", least, SIZE)), NOTES)

    if shape == "circle":
        return {"D": take("D", sqrt(4 * area / PI), columns.MIN_DIAMETER).value}
    if shape == "hexagon":
        return {"side": take("side", sqrt(area / (1.5 * sqrt(3))), _MIN_HEXAGON_SIDE).value}
    if shape == "square":
        return dict.fromkeys("bt", take("b", sqrt(area), columns.MIN_SIDE).value)
    if "t" in given:
        return {"b": take("b", area / symbol("t", given["t"], SIZE), columns.MIN_SIDE).value, "t": given["t"]}
    b = symbol("b", given.get("b", columns.MIN_SIDE), SIZE)
    if "b" not in given and area.value / b.value > columns.MAX_ASPECT * b.value:
        report.note(msg("axial.too_long", b=b), NOTES)
        b = take("b", sqrt(area / columns.MAX_ASPECT), columns.MIN_SIDE)
    return {"b": b.value, "t": take("t", area / b, columns.MIN_SIDE).value}


def _write_size_at_maximum(column: Column, load: Symbol) -> None:
    report, values = column.report, column.values
    ratio = symbol("μ_max", columns.MAX_RATIOS[values["position"]], PERCENT)
    stress = columns.axial_stress(column.strength.materials, ratio)
    area = report.let("A_c,new", load / stress, AREA, "axial.at_maximum", NOTES, "Ac_new")
    report.let("A_s,new", ratio * area, AREA, result="As_new")
    kept = {"b": column.sizes["b"]} if "b" in column.sizes else {}
    new = _sizes_for(report, values["shape"], area, kept)
    report.values |= {
        f"{name}_new": symbol(name, size, SIZE) for name, size in new.items() if size != kept.get(name)
    }
    report.values.setdefault("t_new", symbol("t", max(new.values()), SIZE))


def _attempt(values: Values, load: Symbol, sized: Symbol | None, report: Report, sizes: Sizes) -> None:
    """`sized` is the steel that came with a size chosen at the ratio μ."""
    column = Column(report, values, sizes, (load.value, 0.0, 0.0))
    report.heading("hand.steel")
    concrete = report.let("A_c", area_formula(sizes), AREA)
    required, steel = (
        (sized, sized) if sized else columns.axial_steel(report, load, concrete, column.strength.materials)
    )
    report.values["As_req"] = required
    actions = column_actions(report, values, column.strength.shape, column.load)
    if actions is None:
        return
    areas = [steel]
    if actions.is_slender:
        report.note(msg("axial.slender_chart"))
        chart = column.chart_total(actions.load)
        if chart is None:
            return
        areas.append(chart)
    needed = column.with_minimum(actions, *areas)
    if column.within_maximum(needed):
        column.prove(column.around.spread(), needed, actions)
    elif not actions.is_slender:
        _write_size_at_maximum(column, load)


def solve(values: Values, report: Report) -> None:
    shape, materials = values["shape"], fields.materials_of(values, report)
    fields.check_sizing_ratio(values)
    fields.check_cover(values, "b", "t", "D", "side")
    load = ultimate_load(report, values)
    names = _SIZE_NAMES[shape]
    sizes = {name: values[name] for name in names if name in values}
    if shape == "square" and sizes:
        if not math.isclose(values.get("t", values.get("b")), values.get("b", values.get("t"))):
            raise InputError("t", msg("axial.not_square"))
        sizes = dict.fromkeys("bt", max(sizes.values()))
    free = [name for name in names if name not in sizes]
    ratio = symbol("μ", values["mu"], PERCENT)
    area = load / columns.axial_stress(materials, ratio)
    report.values["Ac_req"] = symbol("A_c,req", area.value, AREA)
    sized = None
    if free:
        report.heading("hand.size")
        needed = report.let(
            "A_c,req", area, AREA, msg("axial.sizing", ratio=ratio), columns.axial_source(materials)
        )
        sized = report.let("A_s,req", ratio * needed, AREA)
        sizes = _sizes_for(report, shape, needed, sizes)
    remedies = [("t",), ("b",), names] if shape == "rectangle" else [names]
    settle(
        report,
        partial(_attempt, values, load, None),
        sizes,
        free,
        remedies,
        partial(_attempt, values, load, sized),
    )


_MATERIALS = {"fcu": 25, "fy": 360}
CASE = Case(
    "axial",
    FIELDS,
    solve,
    examples=(
        Example("axial.square", {"shape": "square", "P_dead": 2000, "P_live": 1150, **_MATERIALS}),
        Example("axial.circle", {"shape": "circle", "P_dead": 2000, "P_live": 1150, **_MATERIALS}),
        Example("axial.given", {"P_dead": 1500, "P_live": 1000, "b": 450, "t": 700, **_MATERIALS}),
        Example("axial.too_small", {"P_dead": 1500, "P_live": 1000, "b": 450, "t": 400, **_MATERIALS}),
        Example(
            "axial.slender", {"P": 1500, "b": 250, "t": 700, "height": 5.5, "braced": "yes", **_MATERIALS}
        ),
    ),
    headline=("As", "As_provided", "utilisation"),
    exercise=("b", "t", "D", "side", "As"),
)
