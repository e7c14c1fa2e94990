"""Designs each critical section as the kind of section that its forces make it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ecpcore.bars.layout import bar_area
from ecpcore.frames.analysis.diagrams import Diagram
from ecpcore.frames.design.critical import Critical, critical_sections, most_compressed
from ecpcore.frames.design.settings import Settings, span_kind
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.detailing.stirrups import ShearSheet
from ecpcore.frames.elements import Element, Side
from ecpcore.report.model import Report
from ecpcore.rules.bending import NEGLIGIBLE_FORCE
from ecpcore.sections.axial import Axial
from ecpcore.sections.brief import Brief
from ecpcore.sections.compression import Compression
from ecpcore.sections.designed import Designed
from ecpcore.sections.flexure import Flexure, Slab
from ecpcore.sections.problems import Problem, design_section
from ecpcore.sections.stirrups import Shear, design_stirrups
from ecpcore.sections.tension import Tension

# Bars within this of the outermost, in mm, are in its row.
_SAME_ROW = 1.0
# A tapered section's depth is taken to the nearest 10 mm.
_DEPTH_DECIMALS = -1
# Under this share of what the concrete alone carries, more thrust only helps a column's bending.
_HEAVY_THRUST = 0.6


@dataclass(frozen=True)
class Sheet:
    """One section's problem, and its design."""

    problem: Problem
    designed: Designed

    @property
    def slab(self) -> Slab | None:
        return self.problem.slab if isinstance(self.problem, Flexure) else None

    def face(self, side: Side) -> list[float]:
        """The diameters of the bars that the case placed on a face."""
        layout = self.designed.layout
        if layout is None:
            return []
        own = layout.at("top" if side == Side.TOP else "bottom")
        if not own:
            # A column's bars stand all round it.
            outermost = max(side * bar.y for bar in layout.bars)
            own = [bar for bar in layout.bars if side * bar.y > outermost - _SAME_ROW]
        return [bar.diameter for bar in own]

    def area(self, side: Side) -> float:
        return sum(map(bar_area, self.face(side)))


@dataclass(frozen=True)
class Section:
    element: Element
    critical: Critical
    sheet: Sheet


def _depth_at(body: Body, station: float) -> float:
    if not body.is_tapered:
        return body.t
    return min(round(body.depth(body.within_clear(station)), _DEPTH_DECIMALS), body.t)


def _as_shown(value: float) -> float:
    """To five figures, so that a section's own sheet can be opened with the very same numbers."""
    return float(f"{value:.5g}")


@dataclass
class Designer:
    """Designs each distinct section once. `tick` is called at each step of the work."""

    settings: Settings
    tick: Callable[[], None]
    _sheets: dict[Problem, Sheet] = field(default_factory=dict)
    _shears: dict[Shear, ShearSheet] = field(default_factory=dict)

    def _blank_report(self) -> Report:
        return Report(edition=self.settings.materials.edition, suggests=False)

    def _sheet(self, problem: Problem) -> Sheet:
        if problem not in self._sheets:
            self.tick()
            self._sheets[problem] = Sheet(problem, design_section(problem, self._blank_report()))
        return self._sheets[problem]

    def shear(self, problem: Shear) -> ShearSheet:
        if problem not in self._shears:
            report = self._blank_report()
            self._shears[problem] = ShearSheet(problem, design_stirrups(problem, report), report.not_checked)
        return self._shears[problem]

    def _slab(self, body: Body) -> Slab | None:
        element, settings = body.element, self.settings
        flange = None if body.is_tapered else settings.flange(element, body.t)
        if not (flange and settings.spacing):
            return None
        span = _as_shown(element.length)
        return Slab(settings.flange_shape, flange.thickness, None, span, settings.spacing, span_kind(element))

    def _problem(self, body: Body, critical: Critical, bar: float | None) -> Problem:
        """With a slab, a T section is used where the rules allow one."""
        element, settings = body.element, self.settings
        b, t = element.b, _depth_at(body, critical.station)
        brief = Brief(settings.materials, settings.clear_cover, bar_dia=bar, aggregate=settings.aggregate)
        moment = _as_shown(critical.moment)
        force = _as_shown(critical.force) if abs(critical.force) > NO_FORCE else 0.0
        slab = self._slab(body) if moment > 0 else None
        if force < 0:
            return Tension(brief, moment, -force, b, t)
        if force and not moment and not element.is_beam:
            return Axial(brief, force, "rectangle", (("b", b), ("t", t)))
        is_negligible = force <= NEGLIGIBLE_FORCE.value * settings.materials.fcu * b * t
        if force and not (slab and is_negligible):
            return Compression(brief, moment, force, b, t, is_column=not element.is_beam)
        return Flexure(brief, moment, b, t, slab, settings.hanger)

    def section(self, body: Body, critical: Critical, *, bar: float | None) -> Section:
        """At its own depth."""
        return Section(body.element, critical, self._sheet(self._problem(body, critical, bar)))

    def criticals_of(self, body: Body, diagram: Diagram) -> list[Critical]:
        element, criticals = body.element, critical_sections(diagram)
        if not element.is_beam and (pressed := most_compressed(diagram, criticals)):
            plain = self.settings.materials.axial_capacity(element.b * body.t, steel=0.0)
            if pressed.force > _HEAVY_THRUST * plain:
                criticals.append(pressed)
        return criticals

    def sections_of(self, body: Body, diagram: Diagram, *, bar: float | None) -> list[Section]:
        return [self.section(body, critical, bar=bar) for critical in self.criticals_of(body, diagram)]
