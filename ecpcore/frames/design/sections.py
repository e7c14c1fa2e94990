"""Finds the critical sections, and designs each as the kind of section that its forces make it."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ecpcore.bars.layout import bar_area
from ecpcore.frames.analysis.diagrams import Diagram, M, N
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.elements import SIDES, Element
from ecpcore.report.model import Report
from ecpcore.sections.axial import Axial
from ecpcore.sections.brief import Brief
from ecpcore.sections.compression import Compression
from ecpcore.sections.designed import Designed
from ecpcore.sections.flexure import Flexure, Slab
from ecpcore.sections.problems import Problem, design_section
from ecpcore.sections.stirrups import Shear, Stirrups, design_stirrups
from ecpcore.sections.tension import Tension

# Below these a force is rounding error: 0.01 kN and 0.01 kN·m.
NO_FORCE, NO_MOMENT = 10.0, 1e4
# A smaller share of an element's largest moment makes no section of its own. The proof still covers it.
MINOR_PEAK = 0.02


@dataclass(frozen=True)
class Critical:
    """`region` is the unbroken length over which this face is in tension."""

    station: float
    moment: float
    force: float
    region: tuple[float, float]

    @property
    def side(self) -> int:
        return 1 if self.moment < 0 else -1


def critical_sections(diagram: Diagram) -> list[Critical]:
    """The ends and the peaks of each face's tension. With no moment, the largest push and pull."""
    keys = diagram.key_stations()
    length = float(keys[-1])
    stations = np.union1d(keys, np.linspace(0, length, 41))
    forces = np.concatenate([diagram.at(stations, before) for before in (False, True)], axis=1)
    floor = max(NO_MOMENT, MINOR_PEAK * float(np.abs(forces[M]).max()))
    found = []
    for side in SIDES:
        # Of two combinations with one moment, that with the less compression needs the more steel.
        worst = (-side * forces[M] - 1e-3 * forces[N]).argmax(axis=0)
        force, _, moment = forces[:, worst, np.arange(len(stations))]
        pull = -side * moment
        edges = np.flatnonzero(np.diff(pull > NO_MOMENT, prepend=False, append=False)).reshape(-1, 2)
        for first, after in edges.tolist():
            region = float(stations[max(first - 1, 0)]), float(stations[min(after, len(stations) - 1)])
            level = np.flatnonzero(pull[first:after] > pull[first:after].max() * (1 - 1e-9))
            places = {first + int(level[len(level) // 2]), *({0, len(stations) - 1} & {first, after - 1})}
            found += [
                Critical(float(stations[at]), float(moment[at]), float(force[at]), region)
                for at in places
                if pull[at] > floor
            ]
    if not found:
        extremes = {max(float(forces[N].max()), 0.0), min(float(forces[N].min()), 0.0)}
        kept = [force for force in extremes if abs(force) > NO_FORCE] or [0.0]
        found = [Critical(length / 2, 0.0, force, (0.0, length)) for force in kept]
    return sorted(found, key=lambda critical: (critical.station, critical.moment, critical.force))


@dataclass(frozen=True)
class Sheet:
    """One section's problem, and its design."""

    problem: Problem
    designed: Designed

    @property
    def slab(self) -> Slab | None:
        return self.problem.slab if isinstance(self.problem, Flexure) else None

    def face(self, side: int) -> list[float]:
        """The diameters of the bars that the case placed on a face."""
        layout = self.designed.layout
        if layout is None:
            return []
        outermost = max(side * bar.y for bar in layout.bars)
        own = layout.at("top" if side > 0 else "bottom") or [
            b for b in layout.bars if side * b.y > outermost - 1
        ]
        return [bar.diameter for bar in own]

    def area(self, side: int) -> float:
        return sum(map(bar_area, self.face(side)))


@dataclass(frozen=True)
class Section:
    element: Element
    critical: Critical
    sheet: Sheet


@dataclass(frozen=True)
class ShearSheet:
    problem: Shear
    stirrups: Stirrups


def _as_shown(value: float) -> float:
    """To five figures, so that a section's own sheet can be opened with the very same numbers."""
    return float(f"{value:.5g}")


@dataclass
class Designer:
    """Designs each distinct section once. `on_each` hears how many there have been."""

    settings: Settings
    on_each: Callable[[int], None]
    _sheets: dict[Problem, Sheet] = field(default_factory=dict)
    _shears: dict[Shear, ShearSheet] = field(default_factory=dict)

    def _blank_report(self) -> Report:
        self.on_each(len(self._sheets) + len(self._shears))
        return Report(edition=self.settings.materials.edition, suggests=False)

    def _sheet(self, problem: Problem) -> Sheet:
        if problem not in self._sheets:
            self._sheets[problem] = Sheet(problem, design_section(problem, self._blank_report()))
        return self._sheets[problem]

    def shear(self, problem: Shear) -> ShearSheet:
        if problem not in self._shears:
            self._shears[problem] = ShearSheet(problem, design_stirrups(problem, self._blank_report()))
        return self._shears[problem]

    def _slab(self, element: Element, t: float | None) -> Slab | None:
        settings = self.settings
        if not (settings.slab and settings.spacing and t and t > settings.slab):
            return None
        span_kind = ("interior", "end", "simple")[sum(element.pinned)]
        span = _as_shown(element.length)
        return Slab(settings.flange_shape, settings.slab, None, span, settings.spacing, span_kind)

    def section(
        self, element: Element, critical: Critical, t: float | None, bar: float | None, slab: bool = False
    ) -> Sheet:
        """With no `t`, it is sized. With `slab`, a T section is used where the rules allow one."""
        settings, b = self.settings, element.b
        brief = Brief(settings.materials, settings.clear_cover, bar_dia=bar, aggregate=settings.aggregate)
        moment = _as_shown(critical.moment)
        force = _as_shown(critical.force) if abs(critical.force) > NO_FORCE else 0.0
        slab_is_compressed = slab and moment > 0
        if force < 0:
            return self._sheet(Tension(brief, moment, -force, b, t))
        if force and not moment and not element.is_beam and t:
            return self._sheet(Axial(brief, force, "rectangle", (("b", b), ("t", t))))
        if force:
            sheet = self._sheet(Compression(brief, moment, force, b, t, is_column=not element.is_beam))
            if not (slab_is_compressed and settings.slab and sheet.designed.neglects_force):
                return sheet
        if not (moment or t):
            moment = NO_MOMENT
        flange = self._slab(element, t) if slab_is_compressed else None
        return self._sheet(Flexure(brief, moment, b, t, flange, settings.hanger))
