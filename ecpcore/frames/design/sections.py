"""Designs each critical section as the kind of section that its forces make it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ecpcore.bars.layout import bar_area
from ecpcore.frames.analysis.diagrams import Diagram
from ecpcore.frames.design.critical import Critical, critical_sections
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.forces import NO_FORCE, NO_MOMENT
from ecpcore.frames.detailing.stirrups import ShearSheet
from ecpcore.frames.elements import Element, Role, Side
from ecpcore.report.model import Report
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
# The kind of span that sets a flange's width, by the number of its ends that are pinned.
_SPAN_KINDS = {0: "interior", 1: "end", 2: "simple"}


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
        span_kind = _SPAN_KINDS[element.pinned.count(True)]
        span = _as_shown(element.length)
        return Slab(settings.flange_shape, settings.slab, None, span, settings.spacing, span_kind)

    def section(
        self,
        element: Element,
        critical: Critical,
        *,
        t: float | None,
        bar: float | None,
        has_slab: bool = False,
    ) -> Sheet:
        """With no `t`, it is sized. With a slab, a T section is used where the rules allow one."""
        settings, b = self.settings, element.b
        brief = Brief(settings.materials, settings.clear_cover, bar_dia=bar, aggregate=settings.aggregate)
        moment = _as_shown(critical.moment)
        force = _as_shown(critical.force) if abs(critical.force) > NO_FORCE else 0.0
        slab_is_compressed = has_slab and moment > 0
        if force < 0:
            return self._sheet(Tension(brief, moment, -force, b, t))
        if force and not moment and not element.is_beam and t:
            return self._sheet(Axial(brief, force, "rectangle", (("b", b), ("t", t))))
        if force:
            sheet = self._sheet(Compression(brief, moment, force, b, t, is_column=not element.is_beam))
            is_a_t_beam = slab_is_compressed and settings.slab and sheet.designed.neglects_force
            if not is_a_t_beam:
                return sheet
        if not (moment or t):
            # Sizing needs some moment to work from.
            moment = NO_MOMENT
        flange = self._slab(element, t) if slab_is_compressed else None
        return self._sheet(Flexure(brief, moment, b, t, flange, settings.hanger))

    def sections_of(self, body: Body, diagram: Diagram, *, bar: float | None) -> list[Section]:
        """Every critical section of an element, each at its own depth."""
        element = body.element
        has_slab = element.role == Role.GIRDER and not body.is_tapered
        sections = []
        for critical in critical_sections(diagram):
            t = _depth_at(body, critical.station)
            sheet = self.section(element, critical, t=t, bar=bar, has_slab=has_slab)
            sections.append(Section(element, critical, sheet))
        return sections
