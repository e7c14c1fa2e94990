"""Designs a building's columns or piers in types.

Each size has a ladder of cages, from the least steel to the most. A few loads of each column find its rung.
Labels with the same sizes all the way up are sorted into types, and each is proved under every load.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.bars.search import cheapest
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array
from ecpcore.mechanics.strength import stack
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.sections.given import GivenSection
from ecpcore.tables.design.checking import Checked, Group, check, column_of, with_stirrup
from ecpcore.tables.design.demands import Demands, demands_on
from ecpcore.tables.design.job import Batch, Job
from ecpcore.tables.design.shear import Sheared, Ties, design_ties
from ecpcore.tables.design.sorting import into_types
from ecpcore.tables.grouped import greatest_by

_RUNG = 1.05
_NEXT_CAGE = 1 + 1e-6


class Ladder:
    """A rung is an area of steel. Its cage is the cheapest with that much, spread evenly."""

    def __init__(self, job: Job, section: GivenSection) -> None:
        self.section, column = section, column_of(job, section)
        self.strength, families = column.strength, column.around.spread()
        self._cages = []
        self._placed: dict[int, Sequence[Layout]] = {}
        cage = cheapest(families, MIN_RATIO.value * self.strength.shape.area)
        while cage:
            self._cages.append(cage)
            cage = cheapest(families, cage.area * _RUNG) or cheapest(families, cage.area * _NEXT_CAGE)
        self.areas = np.array([cage.area for cage in self._cages])

    def __len__(self) -> int:
        return len(self.areas)

    def layouts(self, rung: int) -> Sequence[Layout]:
        if rung not in self._placed:
            self._placed[rung] = self._cages[rung].place()
        return self._placed[rung]

    def rung_for(self, area: float) -> int:
        return int(np.searchsorted(self.areas, area / _NEXT_CAGE))

    def lowest(self, loads: Array, owner: Index, start: Index) -> Index:
        """For each owner, the lowest rung from `start` that carries its loads; past the top if none."""
        low, high = start.copy(), np.full(len(start), len(self))
        # Most columns need no more than the least steel, so that is tried first.
        rung = low.copy()
        while len(rows := np.flatnonzero((low < high)[owner])):
            used, which = np.unique(rung[owner[rows]], return_inverse=True)
            steel = stack([self.layouts(one)[0].steel for one in used.tolist()])[:, :, which]
            ratios = greatest_by(owner[rows], self.strength.solve(steel, loads[rows]).utilisation, len(start))
            is_open = low < high
            low, high = (
                np.where(is_open & (ratios > 1), rung + 1, low),
                np.where(is_open & (ratios <= 1), rung, high),
            )
            rung = (low + high) // 2
        return low


@dataclass
class _Size:
    """One batch on its way."""

    job: Job
    batch: Batch

    @cached_property
    def demands(self) -> Demands:
        return demands_on(self.job, self.batch.section, self.batch.members)

    @cached_property
    def _ladders(self) -> dict[float, Ladder]:
        return {}

    def ladder(self, stirrup: float = 0.0) -> Ladder:
        stirrup = stirrup or self.batch.section.brief.stirrup
        if stirrup not in self._ladders:
            self._ladders[stirrup] = Ladder(self.job, with_stirrup(self.batch.section, stirrup))
        return self._ladders[stirrup]

    def needs(self) -> dict[int, float]:
        """Each member's area of steel; infinite if no cage is enough."""
        ladder = self.ladder()
        likeliest = self.demands.likeliest(ladder.strength.shape)
        members, owner = np.unique(likeliest.member, return_inverse=True)
        least = [self.demands.min_ratio([one]) * ladder.strength.shape.area for one in members.tolist()]
        rungs = ladder.lowest(
            likeliest.loads, owner, np.array([ladder.rung_for(area) for area in least], dtype=int)
        )
        areas = np.append(ladder.areas, np.inf)[rungs]
        self.job.advance(0)
        return dict.fromkeys(self.batch.members, np.inf) | dict(
            zip(members.tolist(), areas.tolist(), strict=True)
        )

    def tied(self, members: Sequence[int], area: float) -> tuple[Ladder, int, Sheared]:
        """The cage for an area, moved inwards if the shear needs thicker ties."""
        ladder = self.ladder()
        while len(ladder):
            rung = min(ladder.rung_for(area), len(ladder) - 1)
            layouts = ladder.layouts(rung)
            sheared = design_ties(self.job, ladder.section, self.batch.kind, layouts, members)
            if not sheared.ties or sheared.ties.diameter <= layouts[0].stirrup:
                return ladder, rung, sheared
            ladder = self.ladder(sheared.ties.diameter)
        return ladder, 0, Sheared()

    def prove(self, members: Sequence[int], area: float) -> Group:
        """Under every load. One that the few did not foresee moves the cage up the ladder."""
        demands = self.demands.of(members)
        while True:
            ladder, rung, sheared = self.tied(members, area)
            layouts = ladder.layouts(rung) if len(ladder) and len(demands) else ()
            checked: Checked = check(self.job, ladder.section, layouts, demands)
            failing = demands.loads[checked.ratios > 1]
            if not len(failing) or rung == len(ladder) - 1:
                return Group(self.batch.kind, members, [checked], sheared, is_designed=True)
            higher = ladder.lowest(failing, np.zeros(len(failing), dtype=int), np.array([rung + 1]))[0]
            area = float(np.append(ladder.areas, np.inf)[higher])


def _cells(job: Job, sizes: Sequence[_Size]) -> list[tuple[int, list[int], float]]:
    """Each type on each storey: its size, its members and its area of steel."""
    stacks: dict[str, list[tuple[str, int, bool, int]]] = {}
    needs: dict[int, float] = {}
    for number, size in enumerate(sizes):
        needs |= size.needs()
        for member in size.batch.members:
            name = job.members[member].name
            stacks.setdefault(name.label.casefold(), []).append(
                (name.storey.casefold(), number, needs[member] == np.inf, member)
            )
    # A column that fails must not take the others of its type to the most steel.
    alike: dict[tuple[tuple[str, int, bool], ...], list[list[int]]] = {}
    for pile in map(sorted, stacks.values()):
        alike.setdefault(tuple(place[:3] for place in pile), []).append([place[3] for place in pile])
    cells = []
    for places, rows in alike.items():
        members, areas = np.array(rows), np.array([[needs[member] for member in row] for row in rows])
        for chosen in into_types(np.where(np.isinf(areas), 0, areas), job.most_types):
            cells += [
                (place[1], members[chosen, at].tolist(), float(areas[chosen, at].max()))
                for at, place in enumerate(places)
            ]
    return cells


def design_columns(job: Job, batches: Sequence[Batch]) -> list[Group]:
    """The batches are all of columns, or all of piers."""
    sizes = [_Size(job, batch) for batch in batches]
    # Cells that come out alike are proved together, which takes far fewer calls to the solver.
    alike: dict[tuple[int, float, Ties | None], list[int]] = {}
    for number, members, area in _cells(job, sizes):
        ties = sizes[number].tied(members, area)[2].ties
        alike.setdefault((number, area, ties), []).extend(members)
    return [sizes[number].prove(sorted(members), area) for (number, area, _), members in alike.items()]
