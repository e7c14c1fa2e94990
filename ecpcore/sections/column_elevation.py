"""What a column's elevation shows: its ties or spiral, its laps, its starters and its bar marks."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ecpcore.bars.layout import Layout, bar_label, gaps_over
from ecpcore.bars.ties import ties_per_metre
from ecpcore.drawing.column_figure import draw_column
from ecpcore.drawing.footing import Starter
from ecpcore.drawing.hooks import hooked
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.schedule import Mark, Schedule, bar_mark, tie_marks
from ecpcore.drawing.schedule_table import schedule_workbook
from ecpcore.drawing.views import FLOOR_DEPTH, ColumnView
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules import bond, footings
from ecpcore.rules.book import Edition
from ecpcore.rules.laps import LARGEST_LAPPED
from ecpcore.rules.materials import Materials, is_plain
from ecpcore.rules.reinforcement import STOCK_LENGTH
from ecpcore.rules.shear import USUAL_STIRRUP_YIELD
from ecpcore.rules.sizes import round_up
from ecpcore.sections.column_link import END_MOMENTS, square_inside, starter_inset
from ecpcore.sections.starters import starter_foot, starter_lengths, to_cut
from ecpcore.units import BAR, SIZE, Amount
from ecpcore.words import Message, Voice, msg

_METRE = 1000.0
# The lower couplers stand this far over a floor.
_COUPLER_HEIGHT = 500.0

Inputs = Mapping[str, Any]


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


def _may_be_pulled(report: Report, inputs: Inputs) -> bool:
    """As its footing would take it: under any moment, given or added."""
    given = any(inputs.get(name) for names in END_MOMENTS.values() for name in names)
    added = any(report.values[name].value for name in ("Madd_t", "Madd_b") if name in report.values)
    return given or added or inputs.get("N", 0.0) < 0


def _thinnest_footing(layout: Layout) -> float:
    shape = layout.shape
    sides = square_inside(2 * shape.radius) if shape.is_round else (shape.width, shape.depth)
    return round_up(max(footings.THINNEST_FOOTING.value, min(sides)))


def _starter(layout: Layout, materials: Materials, *, may_be_pulled: bool) -> tuple[Starter, float]:
    """The thickest, with its Ld. It stands on the lightest mat of the thinnest footing, on the soil."""
    bar = max(bar.diameter for bar in layout.bars)
    anchorage, lap = starter_lengths(materials, materials.fcu, bar, may_be_pulled=may_be_pulled)
    under = footings.FOOTING_COVERS.value[1] + 2 * footings.FOOTING_BARS.value[1]
    depth = symbol("h", _thinnest_footing(layout) - under - bar / 2, SIZE)
    foot = to_cut(starter_foot(anchorage, depth, symbol("φ", bar, BAR), materials.grade).value)
    starter = Starter(bar, len(layout.bars), starter_inset(bar), depth.value, foot, to_cut(lap.value))
    return starter, to_cut(anchorage.value)


def _has_rectangular_ties(layout: Layout) -> bool:
    return bool(layout.ties) and layout.shape.is_beam_like and len(layout.shape.outline) == 4


def _other_notes(view: ColumnView, starter: Starter) -> list[Message]:
    storey = view.height + FLOOR_DEPTH
    applies = {
        "column.pushed_starters": starter.lap < view.lap,
        "column.hooks": view.is_hooked,
        "column.too_long": storey + view.lap > STOCK_LENGTH.value,
        "column.too_short": view.splice > storey,
        "column.inner_ties": len(view.layout.ties) > 1,
    }
    return [
        *(msg(key) for key, is_due in applies.items() if is_due),
        msg("column.anchorage", length=Amount(view.anchorage, SIZE)),
        msg("column.footing", t=Amount(_thinnest_footing(view.layout), SIZE)),
    ]


def _schedule_notes(layout: Layout) -> list[Message]:
    """What its lengths assume, and what it leaves out."""
    notes = [msg("column.floor", depth=Amount(FLOOR_DEPTH, SIZE)), msg("column.starters_apart")]
    return notes if _has_rectangular_ties(layout) else [*notes, msg("column.ties_apart")]


def column_view(report: Report, inputs: Inputs, layout: Layout) -> tuple[ColumnView, Starter]:
    """Laps over a floor are those of bars in tension, since other loads than the one given may bend it."""
    materials = Materials(inputs["fcu"], inputs["fy"], Edition(report.edition))
    starter, anchorage = _starter(layout, materials, may_be_pulled=_may_be_pulled(report, inputs))
    ties, spacing = _ties(report, inputs, layout)
    couplers: tuple[float, ...] = ()
    if reason := _why_not_lapped(inputs, starter.diameter, materials.edition):
        lap, couplers = 0.0, (_COUPLER_HEIGHT, _COUPLER_HEIGHT + bond.COUPLER_STAGGER.value)
        notes = [reason, msg("column.staggered")]
    else:
        lap = to_cut(bond.lap(materials, starter.diameter, is_top=False).value)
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
        anchorage=anchorage,
        bend=bond.bend_diameter(materials.grade, starter.diameter),
        notes=notes,
    )
    return replace(view, notes=[*notes, *_other_notes(view, starter), *_schedule_notes(layout)]), starter


def _tie_marks(layout: Layout) -> list[Mark]:
    """The outer tie touches the bars that stand nearest to a face."""
    left, bottom, right, top = layout.shape.bounds
    to_bars = min(
        min(bar.x - left, right - bar.x, bar.y - bottom, top - bar.y) - bar.diameter / 2
        for bar in layout.bars
    )
    return tie_marks(
        layout, layout.stirrup, to_bars - layout.stirrup, [top - bottom], USUAL_STIRRUP_YIELD.value
    )


def column_schedule(view: ColumnView, grade: float) -> Schedule:
    """One storey's bars and ties. Its starters depend on the footing, and are scheduled with that."""
    schedule, storey = Schedule(), view.height + FLOOR_DEPTH
    for diameter, count in sorted(Counter(bar.diameter for bar in view.layout.bars).items(), reverse=True):
        ends = 0j, complex(storey + view.lap)
        points = hooked(ends, diameter, grade) if view.is_hooked else ends
        schedule.enter(bar_mark(points, diameter, "main", grade), count)
    if _has_rectangular_ties(view.layout):
        for mark in _tie_marks(view.layout):
            schedule.enter(mark, gaps_over(storey, view.spacing))
    return schedule


def _detailed(report: Report, inputs: Inputs) -> tuple[ColumnView, Starter, Schedule]:
    section = next(figure for figure in report.figures if figure.kind == "section")
    layout: Layout = section.build().layout  # type: ignore[attr-defined]
    view, starter = column_view(report, inputs, layout)
    return view, starter, column_schedule(view, inputs["fy"])


def draw_elevation(report: Report, inputs: Inputs, voice: Voice) -> Paper:
    return draw_column(*_detailed(report, inputs), voice, is_adequate=not report.failures)


def schedule_file(report: Report, inputs: Inputs) -> bytes:
    view, _, schedule = _detailed(report, inputs)
    return schedule_workbook(schedule, report, view.notes).build()
