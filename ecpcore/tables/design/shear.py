"""The stirrups or ties that carry the shears of a group of members, both ways."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.bars.ties import ties_per_metre
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array
from ecpcore.rules import shear
from ecpcore.rules.buildings import WALL_SHEAR_DEPTH
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.given import GivenSection
from ecpcore.sections.stirrups import Shear, Stirrups, design_stirrups
from ecpcore.tables.design.job import Job
from ecpcore.tables.entries import QB, QT, N
from ecpcore.units import FORCE, Amount
from ecpcore.words import Message, msg

_USUAL_BARS = (8.0, 10.0, 12.0)
_HEAVY_BARS = (14.0, 16.0)
# An inner tie counts as legs only if it spans this share of the outer one.
_FULL_SPAN = 0.8


@dataclass(frozen=True)
class Ties:
    """`legs` run along t, and `cross_legs` along b. `are_for_shear` if the concrete alone is not enough."""

    diameter: float
    per_metre: int
    legs: int
    cross_legs: int = 2
    are_for_shear: bool = False

    @property
    def text(self) -> Message:
        legs = str(self.legs) if self.cross_legs == 2 else f"{self.legs}×{self.cross_legs}"
        return msg("table.ties", count=self.per_metre, bar=f"{self.diameter:g}", legs=legs)


@dataclass(frozen=True)
class Way:
    """Shear in one direction. `problem` has the sizes, and `columns` the shears that it takes together."""

    problem: Shear
    columns: tuple[int, ...]

    def forces(self, job: Job, entries: Index) -> Array:
        forces: Array = np.linalg.norm(job.entries.extreme[entries][:, self.columns], axis=1)
        return forces

    def under(self, job: Job, entry: int) -> Shear:
        forces = job.entries.extreme[entry].tolist()
        return replace(self.problem, force=math.hypot(*(forces[at] for at in self.columns)), normal=forces[N])

    def severities(self, job: Job, entries: Index) -> list[Array]:
        """To rank the rows by: qu past what the concrete carries alone; qu; and what stirrups must take."""
        one, root = self.problem, shear.root_stress(self.problem.fcu, 1.0).value
        stress = self.forces(job, entries) / (one.b * one.d)
        pressure = job.entries.extreme[entries, N] / (one.b * one.depth)
        (gain, most) = shear.COMPRESSION_GAIN.value
        factor = np.clip(1 + pressure * np.where(pressure > 0, gain, shear.TENSION_REDUCTION.value), 0, most)
        excess = stress - shear.CONCRETE_ALONE.under(one.edition) * root * factor
        return [
            excess,
            stress,
            np.where(excess > 0, stress - shear.CONCRETE_SHARE.value * root * factor, excess),
        ]

    def governing(self, job: Job, entries: Index) -> list[Shear]:
        worst = {int(entries[severity.argmax()]) for severity in self.severities(job, entries)}
        return [self.under(job, entry) for entry in sorted(worst)]


def _legs(layout: Layout, axis: int) -> int:
    """Those that run along x (0) or y (1)."""
    spans = [np.ptp([bar[axis] for bar in tie]) for tie in layout.ties]
    full = (tie for tie, span in zip(layout.ties, spans, strict=True) if span >= _FULL_SPAN * spans[0])
    return max(2, sum(len(tie) // 2 for tie in full))


def ways_of(job: Job, section: GivenSection, kind: str, layouts: Sequence[Layout]) -> list[Way]:
    """None at all for a shape whose shear is not checked."""
    brief, sizes, materials = section.brief, section.sizes, section.brief.materials

    def way(b: float, t: float, d: float, legs: int, *columns: int, is_beam: bool = False) -> Way:
        d = min(d, t - min(hand_cover(t, brief.cover).value, t / 2))
        problem = Shear(materials.edition, 0.0, b, d, materials.fcu, job.stirrup_grade, legs=legs, t=t)
        return Way(
            replace(problem, clear_cover=brief.clear_cover, is_beam=is_beam, counts_pulled_concrete=True),
            columns,
        )

    if "D" in sizes:
        side = round(math.sqrt(layouts[0].shape.area), 1)
        return [way(side, side, side - sizes["D"] / 2 + max(layouts[0].steel[:, 1]), 2, QT, QB)]
    if "b" not in sizes:
        return []
    b, t = sizes["b"], sizes["t"]
    d = min((one.depth_to(face) for one in layouts for face in ("top", "bottom") if one.at(face)), default=t)
    if kind == "pier":
        d = min(d, WALL_SHEAR_DEPTH.value * t)
    across = b / 2 + np.ptp(layouts[0].steel[:, 0]) / 2
    along = way(b, t, d, min(_legs(one, 1) for one in layouts), QT, is_beam=kind == "beam")
    return [along, way(t, b, float(across), _legs(layouts[0], 0), QB)]


def _tries(least_bar: float) -> Iterator[tuple[float, bool]]:
    """The bar, and whether more legs may be added than the section's own."""
    usual = [least_bar, *(bar for bar in _USUAL_BARS if bar > least_bar)]
    yield from ((bar, False) for bar in usual)
    yield from ((bar, True) for bar in (*usual[-1:], *(bar for bar in _HEAVY_BARS if bar > least_bar)))


def _needs_steel(found: Stirrups) -> bool:
    return found.stresses.acting.value > found.stresses.alone.value


def _carry(job: Job, ways: Sequence[Way], entries: Index, least_bar: float) -> Ties | Message:
    """Or why none can."""
    problems = [(turn, problem) for turn, way in enumerate(ways) for problem in way.governing(job, entries)]
    for bar, adds_legs in _tries(least_bar):
        legs, per_metre, are_for_shear, reason = [way.problem.legs or 2 for way in ways], 0, False, None
        for turn, problem in problems:
            tried = replace(problem, stirrup=bar, legs=None if adds_legs else problem.legs)
            found = design_stirrups(tried, job.report.scratch())
            # A column's least ties are its own rule, and not a beam's least stirrups.
            if found.legs and not (problem.is_beam or _needs_steel(found)):
                continue
            if found.failures:
                reason = msg(
                    "table.shear_fails", force=Amount(problem.force, FORCE), problem=found.failures[0]
                )
                if not found.legs:
                    return reason
                break
            legs[turn], per_metre = max(legs[turn], found.legs), max(per_metre, found.per_metre)
            are_for_shear |= _needs_steel(found)
        if reason is None:
            return Ties(bar, per_metre, legs[0], legs[1] if legs[1:] else 2, are_for_shear)
    assert reason
    return reason


@dataclass(frozen=True)
class Sheared:
    """The `ties` serve all the members but those in `failures`. A member may need only its `own`."""

    ways: Sequence[Way] = ()
    ties: Ties | None = None
    failures: dict[int, Message] = field(default_factory=dict)
    own: dict[int, Ties] = field(default_factory=dict)

    def ties_of(self, member: int) -> Ties | None:
        return None if member in self.failures else self.own.get(member, self.ties)

    def worst(self, job: Job, entries: Index) -> tuple[Way, int]:
        """The direction and the entry that come nearest to the concrete's own strength, or pass it most."""
        loaded = [way for way in self.ways if way.forces(job, entries).any()] or self.ways
        excesses = [way.severities(job, entries)[0] for way in loaded]
        turn = int(np.argmax([excess.max() for excess in excesses]))
        return loaded[turn], int(entries[excesses[turn].argmax()])


def design_ties(
    job: Job, section: GivenSection, kind: str, layouts: Sequence[Layout], members: Sequence[int]
) -> Sheared:
    ways, layout = ways_of(job, section, kind, layouts), layouts[0]
    failures: dict[int, Message] = {}
    if not layout.ties:
        return Sheared()
    ties = _carry(job, ways, job.entries.of(members), layout.stirrup) if ways else Ties(layout.stirrup, 0, 2)
    if isinstance(ties, Message):
        each = {member: _carry(job, ways, job.entries.of([member]), layout.stirrup) for member in members}
        failures = {member: found for member, found in each.items() if isinstance(found, Message)}
        others = [member for member in members if member not in failures]
        ties = _carry(job, ways, job.entries.of(others), layout.stirrup) if others else ties
    if isinstance(ties, Message):
        return Sheared(ways, None, failures or dict.fromkeys(members, ties))
    if kind != "beam":
        least = ties_per_metre(replace(layout, stirrup=ties.diameter), section.brief.materials.edition)
        ties = replace(ties, per_metre=max(ties.per_metre, least))
    return Sheared(ways, ties, failures)


def design_each(
    job: Job, section: GivenSection, kind: str, layouts: Sequence[Layout], members: Sequence[int]
) -> Sheared:
    """For members that need not be built alike. Those whose concrete is enough are still taken together."""
    whole = design_ties(job, section, kind, layouts, members)
    if not whole.ties or not whole.ties.are_for_shear or len(members) == 1:
        return whole
    entries = job.entries.of(members)
    excess = np.max([way.severities(job, entries)[0] for way in whole.ways], axis=0)
    loaded = set(job.entries.member[entries[excess > 0]].tolist())
    parts = [[member] for member in loaded - whole.failures.keys()]
    parts.append([member for member in members if member not in loaded])
    own: dict[int, Ties] = {}
    for part in filter(None, parts):
        if ties := design_ties(job, section, kind, layouts, part).ties:
            own |= dict.fromkeys(part, ties)
        job.advance(0)
    return replace(whole, own=own)


def failing_entries(job: Job, sheared: Sheared, member: int, least_bar: float) -> Index:
    """Of a member that fails. Its rows are ranked, and halved until the last one that fails is found."""
    entries, failing = job.entries.of([member]), []

    def passes(way: Way, entry: int) -> bool:
        return isinstance(_carry(job, [way], np.array([entry]), least_bar), Ties)

    for way in sheared.ways:
        excess, stress, _ = way.severities(job, entries)
        order = entries[np.argsort(-excess if way.problem.is_shallow else -stress, kind="stable")]
        if not passes(way, order[0]):
            failing += order[: bisect_left(order.tolist(), True, 1, key=partial(passes, way))].tolist()
    return np.unique(failing) if failing else entries
