"""A frame's bars and stirrups, entered in the bar schedule."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ecpcore.bars.layout import Layout
from ecpcore.drawing.schedule import Mark, Schedule, bar_mark, tie_marks
from ecpcore.frames.detailing.steel import Bar, BarKind
from ecpcore.frames.detailing.stirrups import Run, by_element
from ecpcore.frames.elements import Element

_ORDER = (BarKind.MAIN, BarKind.HANGER, BarKind.STARTER, BarKind.DOWEL, BarKind.SIDE, BarKind.SPLITTING)


@dataclass
class FrameSchedule(Schedule):
    """`of_run` lists a zone's outer stirrup, then its inner ties."""

    of_bar: dict[Bar, Mark] = field(default_factory=dict)
    of_run: dict[Run, list[Mark]] = field(default_factory=dict)


def make_schedule(
    bars: Sequence[Bar],
    runs: Sequence[Run],
    layouts: Mapping[Element, Layout],
    cover: float,
    grade: float,
    stirrup_grade: float,
) -> FrameSchedule:
    """`layouts` is the section that sets each element's ties."""
    schedule = FrameSchedule()
    for bar in sorted(bars, key=lambda bar: _ORDER.index(bar.kind)):
        schedule.of_bar[bar] = schedule.enter(
            bar_mark(bar.points, bar.diameter, bar.kind.value, grade), bar.count
        )
    runs_of = by_element(runs)
    for element, layout in layouts.items():
        for diameter in sorted({run.zone.diameter for run in runs_of[element]}):
            own = [run for run in runs_of[element] if run.zone.diameter == diameter]
            depths = [run.body.depth(station) for run in own for station in run.stations]
            marks = [
                schedule.enter(mark, len(depths))
                for mark in tie_marks(layout, diameter, cover, depths, stirrup_grade)
            ]
            schedule.of_run |= dict.fromkeys(own, marks)
    return schedule
