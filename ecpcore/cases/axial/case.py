"""The case's fields, its steps and its examples."""

import math

from ecpcore.cases import Case, Example, fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Values
from ecpcore.report.model import Report
from ecpcore.sections.axial import SIZE_NAMES, Axial, design_axial
from ecpcore.sections.column_link import link_axial_column, square_inside
from ecpcore.words import msg

FIELDS = (
    Choice(name="shape", choices=tuple(SIZE_NAMES), default="rectangle"),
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
    fields.AGGREGATE,
    fields.STIRRUP,
    *fields.SLENDERNESS,
)


def _on_its_footing(shape: str, report: Report) -> tuple[float, float]:
    """A round or six-sided column stands as the square inside its circle."""
    sizes = {name: report.values[name].value for name in SIZE_NAMES[shape]}
    if "b" in sizes:
        return sizes.get("t", sizes["b"]), sizes["b"]
    return square_inside(sizes["D"] if "D" in sizes else sizes["side"] * math.sqrt(3))


def solve(values: Values, report: Report) -> None:
    shape, brief = values["shape"], fields.brief_of(values, report)
    fields.check_sizing_ratio(values)
    fields.check_cover(values, "b", "t", "D", "side")
    load = fields.ultimate_load(report, values)
    sizes = {name: values[name] for name in SIZE_NAMES[shape] if name in values}
    if shape == "square" and sizes:
        if not math.isclose(values.get("t", values.get("b")), values.get("b", values.get("t"))):
            raise InputError("t", msg("axial.not_square"))
        sizes = dict.fromkeys("bt", max(sizes.values()))
    design_axial(Axial(brief, load.value, shape, tuple(sizes.items()), values["mu"]), report)
    if not report.failures:
        link_axial_column(report, _on_its_footing(shape, report), values, brief.materials)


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
    not_checked=("moments", "laps", "earthquake"),
)
