"""The link that opens a design's own bars in the site check."""

from collections.abc import Mapping

from ecpcore.bars.layout import Layout, bar_label
from ecpcore.inputs.numbers import typed
from ecpcore.mechanics.strength import Load
from ecpcore.report.items import Link
from ecpcore.report.model import Report
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_STIRRUP
from ecpcore.sections.brief import Brief
from ecpcore.units import BAR, FORCE, MOMENT, SIZE, SPAN, STRESS, Amount
from ecpcore.words import msg


def _bar_inputs(layout: Layout) -> dict[str, str]:
    labels = {
        "bars": layout.label("around"),
        "bars_bottom": layout.label("bottom"),
        "bars_top": layout.label("top"),
    }
    labels["bars_side"] = bar_label(bar.diameter for bar in layout.at("side")[::2])
    return {name: "".join(label.split()) for name, label in labels.items() if label}


def as_typed(inputs: Mapping[str, object], units: str) -> dict[str, object]:
    return {
        name: typed(value.quantity.to_user(value.value, units)) if isinstance(value, Amount) else value
        for name, value in inputs.items()
    }


def load_inputs(load: Load, units: str) -> dict[str, object]:
    inputs = {"N": Amount(load[0], FORCE), "Mx": Amount(load[1], MOMENT)}
    return as_typed(inputs | ({"My": Amount(load[2], MOMENT)} if load[2] else {}), units)


def brief_inputs(brief: Brief) -> dict[str, object]:
    """The materials, and whatever else differs from a form's defaults."""
    materials = brief.materials
    inputs: dict[str, object] = {"fcu": Amount(materials.fcu, STRESS), "fy": Amount(materials.grade, STRESS)}
    optional = {
        "cover": (brief.cover, SIZE),
        "M1": (brief.far_mx, MOMENT),
        "M1y": (brief.far_my, MOMENT),
        "aggregate": (brief.aggregate, BAR),
    }
    inputs |= {name: Amount(value, kind) for name, (value, kind) in optional.items() if value is not None}
    if buckling := brief.buckling:
        inputs["height"] = Amount(buckling.height, SPAN)
        inputs["braced"] = "yes" if buckling.is_braced else "no"
        inputs |= {"top": str(buckling.top), "bottom": str(buckling.bottom)}
    if brief.position != "interior":
        inputs["position"] = brief.position
    if brief.clear_cover != CLEAR_COVER.value:
        inputs["clear_cover"] = Amount(brief.clear_cover, SIZE)
    return inputs


def section_inputs(
    brief: Brief, layout: Layout, outline: Mapping[str, object], units: str
) -> dict[str, object]:
    """`outline` holds the site check's own inputs for the shape; a plain number there is a size."""
    inputs: dict[str, object] = {
        name: Amount(value, SIZE) if isinstance(value, float) else value for name, value in outline.items()
    }
    if "section" not in outline:
        inputs |= _bar_inputs(layout)
    if layout.stirrup != MIN_STIRRUP.value:
        inputs["stirrup_dia"] = typed(layout.stirrup)
    return as_typed(inputs | brief_inputs(brief), units)


def add_check_link(
    report: Report, brief: Brief, layout: Layout, load: Load, outline: Mapping[str, object]
) -> None:
    units = report.voice.units
    inputs = load_inputs(load, units) | section_inputs(brief, layout, outline, units)
    report.links.append(Link(msg("link.check_bars"), "capacity", inputs))
