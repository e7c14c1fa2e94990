"""Designs beams in types: top bars at each end and between, bottom bars and stirrups."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ecpcore.bars.layout import Layout, bar_area, gaps_over
from ecpcore.bars.placing import place_faces
from ecpcore.bars.ties import buckling_spacing
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array
from ecpcore.rules.bending import design_yield
from ecpcore.rules.buildings import END_ZONE
from ecpcore.rules.reinforcement import MIN_MAIN_BAR
from ecpcore.sections.flexure import Flexure, design_flexure
from ecpcore.sections.given import GivenSection
from ecpcore.sections.perimeter import outline_of
from ecpcore.tables.design.checking import Checked, Group, check, with_stirrup
from ecpcore.tables.design.demands import Demands, demands_on
from ecpcore.tables.design.job import Batch, Job
from ecpcore.tables.design.shear import Sheared, design_ties
from ecpcore.tables.design.sorting import into_types
from ecpcore.tables.entries import MX, QT, N
from ecpcore.tables.grouped import greatest_by, least_by, rows_by

# A beam's four moments are those for the top bars in its three zones, and for its bottom bars.
START, MIDDLE, END, BOTTOM = range(4)
ZONES = (START, MIDDLE, END)
_SHARES_OF_LENGTH = np.array([1 / 3, 1 / 3, 1 / 3, 1.0])
# For sorting and for first guesses only: the lever arm over t, and what stirrups cost beside bars.
_ARM = 0.75
_STIRRUP_WEIGHT = 0.5
_STEP_DOWN = 0.97
_MOST_STEPS_DOWN = 400
_LEAST_STEP_UP = 1.04
_MOST_ROUNDS = 8


def zones_of(job: Job, entries: Index) -> Index:
    """An entry whose place is not known counts as in the middle, whose top bars run the whole length."""
    member, position = job.entries.member[entries], job.entries.position[entries]
    first, last = least_by(member, position)[member], greatest_by(member, position)[member]
    with np.errstate(invalid="ignore"):
        along = (position - first) / (last - first)
    return np.select([along < END_ZONE.value, along > 1 - END_ZONE.value], [START, END], MIDDLE)


def _hogging_where_end_bars_stop(positions: Array, hogging: Array) -> float:
    """For one beam. Under downward loads a straight line between two stations is on the safe side."""
    is_placed = np.isfinite(positions)
    stations, station = np.unique(positions[is_placed], return_inverse=True)
    if len(stations) < 2:
        return 0.0
    reach = END_ZONE.value * (stations[-1] - stations[0])
    stops = [stations[0] + reach, stations[-1] - reach]
    return float(np.interp(stops, stations, greatest_by(station, hogging[is_placed])).max())


def moments_of(job: Job, members: Sequence[int], t: float) -> Array:
    """A row of four for each member, in rising order. A tension counts as a moment on both faces."""
    entries = job.entries.of(members)
    owner, zone = np.unique(job.entries.member[entries], return_inverse=True)[1], zones_of(job, entries)
    low, high = job.entries.low[entries], job.entries.high[entries]
    pull = np.maximum(-low[:, N], 0) * _ARM * t / 2
    hogging, positions = pull - low[:, MX], job.entries.position[entries]
    by_zone = [np.where((zone == own) | (zone == MIDDLE), hogging, 0) for own in ZONES]
    moments = np.maximum(greatest_by(owner, np.column_stack([*by_zone, pull + high[:, MX]])), 0)
    for number, rows in enumerate(rows_by(owner, len(moments))):
        at_stops = _hogging_where_end_bars_stop(positions[rows], hogging[rows])
        moments[number, :BOTTOM] = np.maximum(moments[number, :BOTTOM], at_stops)
    return moments


@dataclass(frozen=True)
class Face:
    """The bars for one moment: those in tension, those opposite, and one side's."""

    moment: float
    main: Sequence[float]
    opposite: Sequence[float]
    side: Sequence[float]
    has_compression_steel: bool


def _area(bars: Sequence[float]) -> float:
    return sum(map(bar_area, bars))


@dataclass
class Faces:
    """Flexure's designs for one size. `limit` is the greatest moment that has one, once that has been met."""

    job: Job
    section: GivenSection
    limit: float = np.inf
    _known: dict[float, Face | None] = field(default_factory=dict)

    def exactly(self, moment: float) -> Face | None:
        if moment not in self._known:
            brief, sizes = replace(self.section.brief, buckling=None), self.section.sizes
            problem = Flexure(brief, moment, sizes["b"], sizes["t"], hanger=MIN_MAIN_BAR.value)
            found = design_flexure(problem, replace(self.job.report.scratch(), suggests=False))
            self._known[moment] = None
            if found.layout and not found.failures:
                main, opposite, side = (
                    [bar.diameter for bar in found.layout.at(place)] for place in ("bottom", "top", "side")
                )
                self._known[moment] = Face(moment, main, opposite, side[::2], found.opposite_steel > 0)
        return self._known[moment]

    def nearest(self, moment: float) -> Face | None:
        """For this moment, or else for the greatest that the size can take."""
        moment = min(moment, self.limit)
        if (face := self.exactly(moment)) or not self.exactly(0.0):
            return face
        for _ in range(_MOST_STEPS_DOWN):
            moment *= _STEP_DOWN
            if face := self.exactly(moment):
                self.limit = moment
                return face
        return self.exactly(0.0)

    def strength(self, bars: Sequence[float]) -> float:
        return _area(bars) * design_yield(self.section.brief.materials).value * _ARM * self.section.sizes["t"]

    def layouts(self, moments: Array) -> tuple[list[Layout], bool]:
        """The three sections, or none if they do not fit; and whether they count on compression steel."""
        found = [self.nearest(moment) for moment in moments.tolist()]
        faces = [face for face in found if face]
        if len(faces) < len(found):
            return [], False
        sagging, sizes = faces[BOTTOM], self.section.sizes
        bottom = max([sagging.main, *(faces[zone].opposite for zone in ZONES)], key=_area)
        side = max((face.side for face in faces), key=lambda bars: (len(bars), _area(bars)))
        side = [max(bar for face in faces for bar in face.side)] * len(side) if side else []
        tops = [max(faces[zone].main, sagging.opposite, key=_area) for zone in ZONES]
        if not moments[MIDDLE]:
            tops[MIDDLE] = sagging.opposite
        detailing = self.section.brief.detailing(is_column=False)
        placed = [place_faces(outline_of(sizes), sizes["b"], detailing, bottom, top, side) for top in tops]
        layouts = [layout for layout in placed if layout]
        return layouts if len(layouts) == len(ZONES) else [], any(
            face.has_compression_steel for face in faces
        )


def _raised(faces: Faces, moments: Array, sections: Sequence[Checked]) -> Array:
    """For more steel where the proof fails, as it may under a normal force or a sideways moment."""
    raised = moments.copy()
    for zone, checked in zip(ZONES, sections, strict=True):
        for face, place, sign in ((zone, "top", -1), (BOTTOM, "bottom", 1)):
            ratio = checked.ratios[sign * checked.demands.loads[:, MX] >= 0].max(initial=0)
            if ratio > 1:
                bars = [bar.diameter for bar in checked.layouts[0].at(place)]
                wanted = max(moments[face], faces.strength(bars)) * max(ratio, _LEAST_STEP_UP)
                raised[face] = max(raised[face], min(wanted, faces.limit))
    raised[[START, END]] = np.maximum(raised[[START, END]], raised[MIDDLE])
    return raised


def _holding(sheared: Sheared, layouts: Sequence[Layout]) -> Sheared:
    """Stirrups close enough to hold compression steel."""
    if not sheared.ties:
        return sheared
    bars = [bar for layout in layouts for bar in layout.bars if bar.place != "side"]
    per_metre = max(sheared.ties.per_metre, gaps_over(1000, buckling_spacing(bars)))
    return replace(sheared, ties=replace(sheared.ties, per_metre=per_metre))


class _Size:
    def __init__(self, job: Job, batch: Batch) -> None:
        self.job, self.section = job, batch.section
        self._faces: dict[float, Faces] = {}
        # Bottom and top differ, so an envelope is tried at all its corners.
        self.demands = demands_on(job, batch.section, batch.members, has_equal_faces=False)

    def faces(self, stirrup: float) -> Faces:
        return self._faces.setdefault(stirrup, Faces(self.job, with_stirrup(self.section, stirrup)))

    def _by_zone(self, members: Sequence[int]) -> list[Demands]:
        demands = self.demands.of(members)
        zone = zones_of(self.job, demands.entry)
        return [demands.take(np.flatnonzero(zone == own)) for own in ZONES]

    def design(self, members: Sequence[int], moments: Array) -> Group:
        job = self.job
        faces = self.faces(self.section.brief.stirrup)
        by_zone = self._by_zone(members)
        rounds = 0
        group = Group(
            "beam",
            members,
            [check(job, self.section, (), part) for part in by_zone],
            Sheared(),
            is_designed=True,
        )
        while rounds < _MOST_ROUNDS:
            layouts, has_compression_steel = faces.layouts(moments)
            if not layouts:
                break
            sheared = design_ties(job, faces.section, "beam", layouts, members)
            if sheared.ties and sheared.ties.diameter > layouts[0].stirrup:
                faces = self.faces(sheared.ties.diameter)
                continue
            sections = [
                check(job, faces.section, [one], part) for one, part in zip(layouts, by_zone, strict=True)
            ]
            group = replace(
                group,
                sections=sections,
                shear=_holding(sheared, layouts) if has_compression_steel else sheared,
            )
            raised, rounds = _raised(faces, moments, sections), rounds + 1
            if np.array_equal(raised, moments):
                break
            moments = raised
        return group


def design_beams(job: Job, batch: Batch) -> list[Group]:
    size, members, t = _Size(job, batch), np.array(sorted(batch.members)), batch.section.sizes["t"]
    moments, faces = moments_of(job, batch.members, t), size.faces(batch.section.brief.stirrup)
    faces.nearest(float(moments.max()))
    lightest = faces.layouts(np.zeros(len(_SHARES_OF_LENGTH)))[0]
    if not lightest:
        return [size.design(members.tolist(), moments.max(0))]
    entries = job.entries.of(batch.members)
    shears = greatest_by(job.entries.member[entries], np.abs(job.entries.extreme[entries, QT]))[members]
    least = faces.strength([bar.diameter for bar in lightest[MIDDLE].at("bottom")])
    needs = np.column_stack(
        [np.maximum(moments, least) * _SHARES_OF_LENGTH, np.maximum(shears * t * _STIRRUP_WEIGHT, least)]
    )
    # A beam that fails must not take the others of its type to the most steel.
    too_weak = design_ties(job, batch.section, "beam", lightest, batch.members).failures
    fails = (moments.max(1) > faces.limit) | np.isin(members, list(too_weak))
    groups = []
    for rows in filter(len, (np.flatnonzero(~fails), np.flatnonzero(fails))):
        for chosen in into_types(needs[rows], job.most_types):
            groups.append(size.design(members[rows[chosen]].tolist(), moments[rows[chosen]].max(0)))
    return groups
