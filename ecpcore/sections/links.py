"""The link that opens a design's own bars in the site check."""

from collections.abc import Mapping

from ecpcore.bars.layout import CLEAR_COVER, MIN_STIRRUP, Layout, bar_label
from ecpcore.inputs.fields import Values
from ecpcore.inputs.numbers import typed
from ecpcore.mechanics.strength import Load
from ecpcore.report.items import Link
from ecpcore.report.model import Report
from ecpcore.units import FORCE, MOMENT, SIZE, SPAN, STRESS, Amount
from ecpcore.words import msg

_CARRIED = {"fcu": STRESS, "fy": STRESS, "cover": SIZE, "height": SPAN, "M1": MOMENT, "M1y": MOMENT}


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


def section_inputs(
    values: Values, layout: Layout, outline: Mapping[str, object], units: str
) -> dict[str, object]:
    """`outline` holds the site check's own inputs for the shape; a plain number there is a size."""
    inputs: dict[str, object] = {}
    inputs |= {
        name: Amount(value, SIZE) if isinstance(value, float) else value for name, value in outline.items()
    }
    if "section" not in outline:
        inputs |= _bar_inputs(layout)
    inputs |= {name: Amount(values[name], quantity) for name, quantity in _CARRIED.items() if name in values}
    if "height" in values:
        inputs |= {name: values[name] for name in ("braced", "top", "bottom")}
    if values.get("position", "interior") != "interior":
        inputs["position"] = values["position"]
    if values["clear_cover"] != CLEAR_COVER:
        inputs["clear_cover"] = Amount(values["clear_cover"], SIZE)
    if layout.stirrup != MIN_STIRRUP:
        inputs["stirrup_dia"] = typed(layout.stirrup)
    return as_typed(inputs, units)


def add_check_link(
    report: Report, values: Values, layout: Layout, load: Load, outline: Mapping[str, object]
) -> None:
    units = report.voice.units
    inputs = load_inputs(load, units) | section_inputs(values, layout, outline, units)
    report.links.append(Link(msg("link.check_bars"), "capacity", inputs))
