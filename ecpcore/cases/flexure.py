"""A rectangular, T or L section under a moment alone."""

from dataclasses import replace
from functools import partial

from ecpcore.bars.faces import Faces
from ecpcore.cases import Case, Example
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.mechanics import shape
from ecpcore.mechanics.strength import Strength
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.model import Report
from ecpcore.rules import bending
from ecpcore.rules.sizes import SIZE_STEP, hand_cover, overall_depth, round_up
from ecpcore.sections import fields, figures
from ecpcore.sections.bent import prove_faces, publish_opposite, stirrup_notes
from ecpcore.sections.links import add_check_link
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.units import MOMENT, SIZE, SPAN
from ecpcore.words import msg

_FLANGED = ("shape", ("T", "L"))
FIELDS = (
    fields.moment("M"),
    Choice(name="shape", choices=("R", "T", "L"), default="R"),
    fields.size("b", required=True),
    fields.size("t"),
    replace(fields.size("ts", required=True, low=30), symbol="t_s", only_if=_FLANGED),
    replace(fields.size("B"), only_if=_FLANGED),
    Number(name="span", symbol="L", quantity=SPAN, low=0.5, high=60, only_if=_FLANGED),
    Number(name="spacing", quantity=SPAN, low=0.1, high=30, only_if=_FLANGED),
    Choice(name="span_kind", choices=tuple(bending.SPAN_FACTORS), default="simple", only_if=_FLANGED),
    fields.FCU,
    fields.FY,
    fields.BEAM_BAR,
    fields.Diameter(name="hanger_dia", choices=fields.diameters(10, 16), default=10, advanced=True),
    fields.COVER,
    fields.CLEAR,
    fields.STIRRUP,
)

Flange = tuple[Symbol, Symbol]


def _flange(values: Values, report: Report) -> Flange | None:
    if values["shape"] == "R":
        return None
    b, slab = symbol("b", values["b"], SIZE), symbol("t_s", values["ts"], SIZE)
    if slab.value >= values.get("t", float("inf")):
        raise InputError("ts", msg("error.slab_depth"))
    if "B" in values:
        if values["B"] < b.value:
            raise InputError("B", msg("error.flange_width"))
        if "span" in values or "spacing" in values:
            report.warnings.append(msg("flexure.given_flange"))
        width = symbol("B", values["B"], SIZE)
    else:
        for name in ("span", "spacing"):
            if name not in values:
                raise InputError(
                    name if values.keys() & {"span", "spacing"} else "B", msg("flexure.no_flange")
                )
        if values["spacing"] < b.value:
            raise InputError("spacing", msg("error.flange_width"))
        report.heading("flexure.flange")
        span, spacing = symbol("L", values["span"], SPAN), symbol("s", values["spacing"], SPAN)
        width = bending.flange_width(report, values["shape"], b, slab, span, spacing, values["span_kind"])
    report.values["B"] = width
    return width, slab


def _attempt(
    values: Values, flange: Flange | None, depth: Symbol | None, report: Report, sizes: Sizes
) -> None:
    """`depth` is the unrounded d, when the hand method chose the size."""
    materials, hogging = fields.materials_of(values, report), values["M"] < 0
    b, t = symbol("b", sizes["b"], SIZE), symbol("t", sizes["t"], SIZE)
    moment, cover = symbol("M", abs(values["M"]), MOMENT), hand_cover(t.value, values.get("cover"))
    if flange and flange[0].value < b.value:
        flange = b, flange[1]
    report.heading("hand.steel")
    if flange and hogging:
        report.note(msg("flexure.flange_pulled"))
    d = report.let("d", t - cover, SIZE, result="d")
    beam = bending.Beam(b, d, cover, materials, None if hogging else flange)
    if depth and not (beam.flange and moment.value > beam.block_moment(*beam.flange).value):
        required = bending.steel_at_chosen_depth(
            report, moment, depth, materials, _sizing_factors(values, flange)
        )
        areas: tuple[float, float] | None = bending.with_minimum(report, required, beam).value, 0.0
    else:
        areas = bending.beam_areas(report, beam, moment)
    if areas is None:
        return
    publish_opposite(report, areas[1])
    if report.failures:
        return
    inputs: dict[str, object] = {"shape": "rectangle", **sizes, "member": "beam"}
    outline = shape.rectangle(b.value, t.value)
    if flange:
        inputs |= {"shape": values["shape"], "B": flange[0].value, "ts": flange[1].value}
        outline = shape.flanged(
            values["shape"], b.value, t.value, flange[0].value, flange[1].value, restrained=True
        )
    if outline.restrained:
        inputs["restrained"] = "yes"
    strength, load = Strength(outline, materials), (0.0, values["M"], 0.0)
    faces = Faces(
        outline,
        b.value,
        fields.detailing_of(values, column=False),
        *areas,
        hogging=hogging,
        hanger=float(values["hanger_dia"]),
        ductility=bending.Ductility(beam),
    )
    if trial := prove_faces(report, strength, faces, [load]):
        figures.add_section(report, trial.layout, stirrup_notes(faces, trial.layout))
        if moment.value:
            figures.add_strain(report, strength, trial)
        add_check_link(report, values, trial.layout, load, inputs)


def _sizing_factors(values: Values, flange: Flange | None) -> tuple[float, float]:
    return bending.FLANGED if flange and values["M"] > 0 else bending.RECTANGULAR


def solve(values: Values, report: Report) -> None:
    if not values["M"] and "t" not in values:
        raise InputError("M", msg("error.no_load"))
    fields.check_cover(values, "t")
    flange = _flange(values, report)
    report.values.setdefault("B", symbol("B", values["b"], SIZE))
    t, depth = values.get("t", 0.0), None
    if not t:
        report.heading("hand.size")
        width = flange[0] if flange and values["M"] > 0 else symbol("b", values["b"], SIZE)
        moment, materials = symbol("M", abs(values["M"]), MOMENT), fields.materials_of(values, report)
        depth = bending.needed_depth(report, moment, width, materials, _sizing_factors(values, flange)[0])
        t = overall_depth(round_up(depth.value), values.get("cover"))
        if flange and t <= flange[1].value:
            t, depth = round_up(flange[1].value + SIZE_STEP), None
        report.let("t", t, SIZE, "size.plus_cover")
    settle(
        report,
        partial(_attempt, values, flange, None),
        {"b": values["b"], "t": t},
        free=[] if "t" in values else ["t"],
        remedies=[("t",), ("b",), ("b", "t")],
        first=partial(_attempt, values, flange, depth),
    )


_TCM = {"fcu": 225, "fy": 3600}
CASE = Case(
    "flexure",
    FIELDS,
    solve,
    examples=(
        Example("flexure.given", {"M": 180, "b": 250, "t": 600, "fcu": 25, "fy": 360}),
        Example("flexure.sized", {"M": 37.57, "b": 35, "fcu": 250, "fy": 3600}, "tcm"),
        Example(
            "flexure.tee",
            {
                "M": 6,
                "shape": "T",
                "b": 25,
                "t": 45,
                "ts": 14,
                "span": 6,
                "spacing": 2.5,
                "span_kind": "end",
                **_TCM,
            },
            "tcm",
        ),
        Example("flexure.doubly", {"M": 370, "b": 300, "t": 600, "fcu": 25, "fy": 360}),
        Example(
            "flexure.deep_block",
            {"M": 800, "shape": "L", "b": 300, "t": 800, "ts": 100, "B": 700, "fcu": 25, "fy": 400},
        ),
    ),
    headline=("As", "As_provided", "utilisation"),
    exercise=("t", "As"),
)
