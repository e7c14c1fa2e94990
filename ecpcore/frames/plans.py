"""A finished design, numbered for the sheet and the drawings: its sections, stirrups, marks and joints."""

from collections.abc import Hashable
from dataclasses import dataclass

from ecpcore.bars.layout import Layout
from ecpcore.drawing.tags import bars_text, size_text
from ecpcore.frames.design.sections import Section
from ecpcore.frames.design.whole import Design
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.joints import Joint, find_joints
from ecpcore.frames.detailing.schedule import FrameSchedule, make_schedule
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.detailing.stirrups import Run, by_element, place_stirrups
from ecpcore.frames.elements import SIDES, Element, Side
from ecpcore.units import SPAN, Amount
from ecpcore.words import Message, msg

_AT_A_NODE = 1.0
Pattern = tuple[tuple[tuple[int, int, float], ...], ...]


@dataclass(frozen=True, eq=False)
class Cut:
    """A critical section as it is drawn. Those that are alike share a `number`."""

    number: int
    section: Section
    layout: Layout | None
    faces: dict[int, list[Bar]]
    run: Run | None
    utilisation: float

    @property
    def place(self) -> Message:
        element, station = self.section.element, self.section.critical.station
        end = element.nearer_end(station)
        if element.from_end(end, station) < _AT_A_NODE:
            return msg("frame.at_node", name=element.name, node=element.nodes[end])
        return msg("frame.at_station", name=element.name, at=Amount(round(station, -1), SPAN))


@dataclass(frozen=True)
class Plans:
    design: Design
    detail: Detail
    runs: list[Run]
    schedule: FrameSchedule
    cuts: list[Cut]
    joints: list[Joint]

    @property
    def distinct_cuts(self) -> list[Cut]:
        return sorted({cut.number: cut for cut in reversed(self.cuts)}.values(), key=lambda cut: cut.number)

    @property
    def can_be_drawn(self) -> bool:
        return all(self.detail.layouts)


def pattern_of(faces: dict[int, list[Bar]], way: int) -> Pattern:
    """The bars of the two faces, starting with the side `way`."""
    return tuple(tuple((bar.row, bar.count, bar.diameter) for bar in faces[side * way]) for side in SIDES)


def stirrups_text(run: Run, units: str) -> str:
    if run.spacing:
        return f"{bars_text(len(run.stations), run.zone.diameter)} @{size_text(run.spacing // 5 * 5, units)}"
    return f"{bars_text(run.zone.per_metre, run.zone.diameter)}/m"


def ways_round(element: Element) -> tuple[int, ...]:
    """A column's section serves its mirror image too. A beam keeps its top, however steep it is."""
    return SIDES if element.is_steep and not element.is_beam else (Side.TOP,)


def make_plans(design: Design) -> Plans:
    result, cover = design.result, design.settings.clear_cover
    detail = design.detail
    runs = place_stirrups(detail.concrete, detail.zones, cover)
    placed = [
        (s.element, layout) for s, layout in zip(result.sections, detail.layouts, strict=True) if layout
    ]
    heaviest = dict(sorted(placed, key=lambda pair: (len(pair[1].ties), pair[1].area())))
    schedule = make_schedule(
        detail.steel.bars,
        runs,
        {e: heaviest[e] for e in result.bodies if e in heaviest},
        cover,
        design.settings.materials.grade,
        design.settings.fy_stirrup,
    )
    numbers: dict[Hashable, int] = {}
    cuts, runs_of = [], by_element(runs)
    for section, layout in zip(result.sections, detail.layouts, strict=True):
        element, critical = section.element, section.critical
        proof = detail.steel.proofs[element]
        faces = {side: proof.cuts.on_face(side, proof.index(critical.station)) for side in SIDES}
        own = runs_of[element]
        run = min(own, key=lambda run: min(abs(s - critical.station) for s in run.stations), default=None)
        likeness = (
            (element.role, element.b, section.sheet.designed.t, design.settings.slab_of(element)),
            tuple(proof.cuts.demand.side_bars),
            run and stirrups_text(run, "si"),
            frozenset(pattern_of(faces, way) for way in ways_round(element)),
        )
        number = numbers.setdefault(likeness, len(numbers) + 1)
        cuts.append(Cut(number, section, layout, faces, run, proof.at(critical.station)))
    return Plans(design, detail, runs, schedule, cuts, find_joints(detail))
