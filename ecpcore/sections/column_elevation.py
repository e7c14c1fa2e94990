"""What a column's elevation shows: its ties or spiral, its laps and its starters."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from ecpcore.bars.layout import Layout, bar_label
from ecpcore.bars.ties import ties_per_metre
from ecpcore.drawing.views import FLOOR_DEPTH, ColumnView
from ecpcore.report.model import Report
from ecpcore.rules import bond
from ecpcore.rules.book import Edition
from ecpcore.rules.laps import LARGEST_LAPPED
from ecpcore.rules.materials import Materials, is_plain
from ecpcore.rules.reinforcement import STOCK_LENGTH
from ecpcore.units import SIZE, Amount
from ecpcore.words import Message, Voice, msg

if TYPE_CHECKING:
    from ecpcore.drawing.paper import Paper

_METRE = 1000.0
# Laps and anchorages are set out in steps of this length.
_STEP = 50.0
# The lower couplers stand this far over a floor.
_COUPLER_HEIGHT = 500.0

Inputs = Mapping[str, Any]


def _set_out(length: float) -> float:
    return math.ceil(length / _STEP - 1e-9) * _STEP


def _ties(report: Report, inputs: Inputs, layout: Layout) -> tuple[Message, float]:
    """Their name and their spacing. Where the case designs none, they are the least that a column takes."""
    if "pitch" in report.values:
        bar, pitch = report.values["spiral_dia"].value, report.values["pitch"].value
    elif "pitch" in inputs and "spiral_dia" in inputs:
        bar, pitch = float(inputs["spiral_dia"]), inputs["pitch"]
    else:
        count = ties_per_metre(layout, Edition(report.edition))
        name = "column.ties" if "tie_spacing" in report.values else "column.least_ties"
        return msg(name, ties=f"{count}Ø{layout.stirrup:g}/m"), _METRE / count
    return msg("column.spiral", bar=f"Ø{bar:g}", pitch=Amount(pitch, SIZE)), pitch


def _why_not_lapped(inputs: Inputs, thickest: float, edition: Edition) -> Message | None:
    if inputs.get("N", 0.0) < 0:
        return msg("column.pulled")
    return msg("column.couplers") if thickest > LARGEST_LAPPED.under(edition) else None


def _other_notes(view: ColumnView) -> list[Message]:
    storey = view.height + FLOOR_DEPTH
    applies = {
        "column.hooks": view.is_hooked,
        "column.too_long": storey + view.lap > STOCK_LENGTH.value,
        "column.too_short": view.splice > storey,
        "column.inner_ties": len(view.layout.ties) > 1,
        "column.anchorage": True,
        "column.indicative": True,
    }
    return [msg(key) for key, is_due in applies.items() if is_due]


def column_view(report: Report, inputs: Inputs, layout: Layout) -> ColumnView:
    """Laps are those of bars in tension, since other loads than the one given may bend the column."""
    materials = Materials(inputs["fcu"], inputs["fy"], Edition(report.edition))
    thickest = max(bar.diameter for bar in layout.bars)
    ties, spacing = _ties(report, inputs, layout)
    couplers: tuple[float, ...] = ()
    if reason := _why_not_lapped(inputs, thickest, materials.edition):
        lap, couplers = 0.0, (_COUPLER_HEIGHT, _COUPLER_HEIGHT + bond.COUPLER_STAGGER.value)
        notes = [reason, msg("column.staggered")]
    else:
        lap = _set_out(bond.lap(materials, thickest, is_top=False).value)
        notes = [msg("column.laps", lap=Amount(lap, SIZE)), msg("column.unchecked")]
    view = ColumnView(
        layout=layout,
        height=inputs["height"],
        bars=bar_label(bar.diameter for bar in layout.bars),
        ties=ties,
        spacing=spacing,
        is_spiral=ties.key == "column.spiral",
        lap=lap,
        couplers=couplers,
        is_hooked=is_plain(materials.grade) and not couplers,
        anchorage=_set_out(bond.anchorage(materials, thickest, is_top=False).value),
        bend=bond.bend_diameter(materials.grade, thickest),
        notes=notes,
    )
    return replace(view, notes=[*notes, *_other_notes(view)])


def draw_elevation(report: Report, inputs: Inputs, voice: Voice) -> "Paper":
    from ecpcore.drawing.column_figure import draw_column

    section = next(figure for figure in report.figures if figure.kind == "section")
    layout: Layout = section.build().layout  # type: ignore[attr-defined]
    return draw_column(column_view(report, inputs, layout), voice, is_adequate=not report.failures)


def add_column_elevation(report: Report, inputs: Inputs) -> "list[partial[Paper]]":
    """For a drawn section that is given a height. Returns what the DXF adds, by voice."""
    is_drawn = any(figure.kind == "section" for figure in report.figures)
    if "height" not in inputs or not is_drawn:
        return []
    draw = partial(draw_elevation, report, inputs)
    report.figure("drawing", msg("column.figure"), partial(draw, report.voice), "column")
    return [draw]
