"""Finds the critical sections, and designs each with the section case that suits it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ecpcore.api import design
from ecpcore.bars.layout import bar_area
from ecpcore.errors import InputError
from ecpcore.frames.analysis.diagrams import Diagram, M, N
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.elements import SIDES, Element
from ecpcore.report.model import Report
from ecpcore.units import FORCE, MOMENT, SPAN
from ecpcore.words import msg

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
    """A section case, its inputs in SI units, and its report."""

    case: str
    inputs: Mapping[str, object]
    report: Report

    def value(self, name: str) -> float:
        """A result in engine units; 0 if the design ended without it."""
        found = self.report.values.get(name, 0.0)
        return float(getattr(found, "value", found))

    def face(self, side: int) -> list[float]:
        """The diameters of the bars that the case placed on a face."""
        layout = self.report.layout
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


def _typed(value: float) -> float:
    return float(f"{value:.5g}")


@dataclass
class Designer:
    """Calls the section cases, once for each set of inputs. `on_each` hears the count of calls."""

    settings: Settings
    on_each: Callable[[int], None]
    _sheets: dict[tuple[object, ...], Sheet] = field(default_factory=dict)

    def run(self, case: str, **inputs: object) -> Sheet:
        given = {name: value for name, value in inputs.items() if value is not None}
        key = (case, *given.items())
        if key not in self._sheets:
            self.on_each(len(self._sheets))
            given["fcu"] = self.settings.materials.fcu
            try:
                report = design(case, given, edition=self.settings.materials.edition, suggest=False)
            except InputError as error:
                # A force or a size beyond the case's range is a member that cannot be designed.
                problem = msg("frame.error.row", place=error.field, problem=error.problems[0][1])
                report = Report(case, failures=[problem])
            self._sheets[key] = Sheet(case, given, report)
        return self._sheets[key]

    def section(
        self, element: Element, critical: Critical, t: float | None, bar: float | None, slab: bool = False
    ) -> Sheet:
        """With no `t`, the case sizes it. With `slab`, a T section is used where the rules allow one."""
        settings = self.settings
        moment = _typed(MOMENT.to_user(critical.moment, "si"))
        force = _typed(FORCE.to_user(critical.force, "si")) if abs(critical.force) > NO_FORCE else 0.0
        shared = {"b": element.b, "t": t, "fy": settings.materials.fy, "clear_cover": settings.clear_cover}
        shared["bar_dia"] = bar
        if force < 0:
            return self.run("tension-bending", M=moment, T=-force, **shared)
        if force and not moment and not element.is_beam and t:
            return self.run("axial", shape="rectangle", P=force, **shared)
        if force:
            member = "beam" if element.is_beam else "column"
            sheet = self.run("compression-bending", M=moment, N=force, member=member, **shared)
            if not (slab and moment > 0 and settings.slab and sheet.report.values.get("route") == "beam"):
                return sheet
        shared["hanger_dia"] = settings.hanger
        if slab and moment > 0 and settings.slab and settings.spacing and t and t > settings.slab:
            flange = {
                "shape": settings.flange_shape,
                "ts": settings.slab,
                "span": _typed(SPAN.to_user(element.length, "si")),
                "spacing": SPAN.to_user(settings.spacing, "si"),
                "span_kind": ("interior", "end", "simple")[sum(element.pinned)],
            }
            return self.run("flexure", M=moment, **shared, **flange)
        return self.run("flexure", M=moment if t else moment or MOMENT.to_user(NO_MOMENT, "si"), **shared)
