"""Long-term deflection: the frame is analysed under its working loads, with the Ie of the drawn bars."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ecpcore.drawing.plane import unit
from ecpcore.frames.analysis.diagrams import M, N
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.movement import movement
from ecpcore.frames.analysis.stiffness import Solver
from ecpcore.frames.design.modelling import Analysis, Stiffness, of_steel_alone, profiles_of
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.cuts import Cuts
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.forces import NO_MOMENT
from ecpcore.frames.elements import Element, End, Role, Side
from ecpcore.frames.spans import Span, find_spans
from ecpcore.rules import deflection as rules
from ecpcore.rules.loads import CONCRETE_WEIGHT
from ecpcore.sections.deflection import ServiceSection, Steel

# δ over w L⁴/EI under a uniform load, by the number of pinned ends.
_SAG_FACTORS = {0: 1 / 384, 1: 1 / 185, 2: 5 / 384}
_HANGER_STEP = 500.0


class _Softened(NamedTuple):
    """Under the sustained load and under all of it. `inertia` is Ie under all, and `creep` is α."""

    sustained: Stiffness
    whole: Stiffness
    inertia: float
    creep: float


@dataclass(frozen=True)
class Sag:
    """Of a span, below the line of its supports. `of_elements` holds each one's own greatest total.

    `by_turning` is the part of a cantilever's total that comes from its root.
    """

    span: Span
    inertia: float
    creep: float
    immediate: float
    live: float
    of_elements: Mapping[Element, float]
    by_turning: float = 0.0
    is_a_bracket: bool = False

    @property
    def total(self) -> float:
        return max(self.of_elements.values())

    @property
    def is_limited(self) -> bool:
        """Beams and level ties are; a column's bow and a bracket's drop are only published."""
        element = self.span.elements[0]
        if self.is_a_bracket:
            return False
        return element.is_beam or (element.role == Role.TIE and not element.is_steep)

    @property
    def limit(self) -> float:
        return rules.total_limit(abs(self.span.chord), is_cantilever=self.span.is_cantilever).value

    @property
    def live_limit(self) -> float:
        return abs(self.span.chord) / rules.LIVE_LIMIT.value

    @property
    def ratio(self) -> float:
        return max(self.total / self.limit, self.live / self.live_limit) if self.is_limited else 0.0


def _section(cuts: Cuts, index: int, side: Side, settings: Settings) -> ServiceSection:
    """With `side` in tension. A pulled flange is left out."""
    element, t = cuts.demand.element, float(cuts.depths[index])
    bottom, top = (Steel(*cuts.steel_at(face, index)) for face in (Side.BOTTOM, Side.TOP))
    section = ServiceSection(settings.materials.fcu, element.b, t, bottom, top, is_hogging=side == Side.TOP)
    flange = settings.flange(element, t) if side == Side.BOTTOM else None
    return (
        replace(section, flange_width=flange.width, flange_thickness=flange.thickness) if flange else section
    )


def _share_of_gross(section: ServiceSection, moment: float, thrust: float) -> float:
    """Ie over the rectangle's Ig. A thrust delays the cracking, and a pull hastens it."""
    cracking = max(moment - thrust * section.t / 6, 0.0)
    return section.effective_inertia(cracking) / (section.b * section.t**3 / 12)


def _places(element: Element, pulling: Mapping[Side, Floats]) -> list[tuple[Side, int]]:
    """Where Ie is taken: a girder's largest sagging and its hogging ends, or else the largest moment."""
    if element.role != Role.GIRDER or pulling[Side.BOTTOM].max() < NO_MOMENT:
        side = max(Side, key=lambda side: pulling[side].max())
        return [(side, int(pulling[side].argmax()))]
    ends = [index for index in (0, len(pulling[Side.TOP]) - 1) if pulling[Side.TOP][index] > NO_MOMENT]
    return [(Side.BOTTOM, int(pulling[Side.BOTTOM].argmax())), *((Side.TOP, index) for index in ends)]


def _softened(cuts: Cuts, working: Envelope, is_pulled: bool, settings: Settings) -> _Softened:
    element, t = cuts.demand.element, cuts.demand.body.t
    by_case = element.diagram(working.diagrams).at(cuts.stations)
    thrust, sustained = (working.fixed[0] @ by_case[force] for force in (N, M))
    pulling = {side: working.greatest(side.pulling(by_case[M])) for side in Side}
    places = _places(element, pulling)
    sections = [_section(cuts, index, side, settings) for side, index in places]

    def share(moments: Mapping[Side, Floats]) -> float:
        each = (
            _share_of_gross(section, float(moments[side][index]), float(thrust[index]))
            for section, (side, index) in zip(sections, places, strict=True)
        )
        return rules.member_inertia(*each).value

    bending = [share({side: side.pulling(sustained) for side in Side}), share(pulling)]
    axial, middle = 1.0, sections[0]
    if is_pulled:
        area = sum(cuts.steel_at(side, len(cuts.stations) // 2)[0] for side in Side)
        alone = of_steel_alone(element, t, area, settings)
        axial = alone.axial
        if -thrust.min() > rules.cracking_stress(middle.fcu).value * element.b * t:
            bending = [alone.bending, alone.bending]
    creep = middle.creep_factor(settings.materials.edition).value
    early, late = (Stiffness(own, axial) for own in bending)
    return _Softened(early, late, late.bending * element.b * middle.t**3 / 12, creep)


def _sags(solver: Solver, span: Span) -> list[Floats]:
    """[case, point] in each of its elements: square to the chord, and positive downward."""
    along = unit(span.chord)
    down = -1j * along if along.real >= 0 else 1j * along
    own = {element: movement(solver, element) for element in span.elements}
    held = [own[tip.element].moves[:, [0 if tip.end == End.START else -1]] for tip in span.held]
    sags = []
    for points, moves in own.values():
        shares = ((points - span.ends[0].point) / span.chord).real
        sags.append(((moves - held[0] * (1 - shares) - held[-1] * shares) / down).real)
    return sags


def _tie_relief(tie: Element, rigidity: float, pull: float) -> float:
    """Its pull straightens it, as a thrust would bow it."""
    buckling = math.pi**2 * rigidity / tie.length**2 * 2 ** tie.pinned.count(False)
    return float(1 / (1 + max(pull, 0.0) / buckling))


def _weight_across(element: Element, t: float) -> float:
    return CONCRETE_WEIGHT.value * element.b * t * abs(element.axis.real)


def hanger_spacing(tie: Element, t: float, sag: Sag, fcu: float) -> float:
    """At which its own weight keeps within the limit, even as a row of simple spans; and so does its load."""
    rigidity = rules.concrete_modulus(fcu).value * sag.inertia / (1 + sag.creep)
    slope = _SAG_FACTORS[2] * _weight_across(tie, t) / rigidity
    by_weight = (rules.TOTAL_LIMITS.value["span"] * slope) ** (-1 / 3)
    # Where its pull holds it like a cable, the sag over the span falls only as the span does.
    by_load = tie.length / sag.ratio if tie.is_loaded else math.inf
    longest = min(by_weight, by_load, tie.length / 2)
    return float(max(longest // _HANGER_STEP, 1) * _HANGER_STEP)


class _Working:
    """The two analyses: with the stiffnesses under the sustained load, and under all of it."""

    def __init__(self, analysis: Analysis, detail: Detail, settings: Settings) -> None:
        self.analysis, structure = analysis, analysis.structure
        self.bodies = detail.concrete.bodies
        self.envelope = structure.working(analysis.solvers[-1].solution)
        self.softened = {
            element: _softened(proof.cuts, self.envelope, element in analysis.pulled, settings)
            for element, proof in detail.steel.proofs.items()
        }
        whole = {element: own.whole for element, own in self.softened.items()}
        sustained = {element: own.sustained for element, own in self.softened.items()}
        self.whole = structure.solver(profiles_of(analysis.depths, whole))
        self.sustained = (
            self.whole if sustained == whole else structure.solver(profiles_of(analysis.depths, sustained))
        )

    def _of_a_tie(self, sag: Sag) -> Sag:
        """It has its own weight, whether or not the analysis was asked to add that."""
        (tie,), analysis = sag.span.elements, self.analysis
        rigidity, by_weight = self.whole.modulus * sag.inertia, 0.0
        if not analysis.structure.frame.self_weight:
            weight = _weight_across(tie, max(analysis.depths[tie]))
            by_weight = _SAG_FACTORS[tie.pinned.count(True)] * weight * tie.length**4 / rigidity
        by_case = tie.diagram(self.envelope.diagrams).at([tie.length / 2])[N, :, 0]
        relief = _tie_relief(tie, rigidity, pull=-float(self.envelope.fixed[0] @ by_case))
        total = relief * (sag.total + by_weight * (1 + sag.creep))
        immediate = relief * (sag.immediate + by_weight)
        return replace(sag, immediate=immediate, live=relief * sag.live, of_elements={tie: total})

    def _by_turning(self, span: Span, creep: float) -> float:
        (root,) = span.held
        node = list(self.whole.frame.nodes).index(root.node)
        reach = span.chord.real if root == span.ends[0] else -span.chord.real
        drops = -reach * self.whole.solution.displacements[node, 2]
        return float(self.envelope.greatest(drops) + creep * self.envelope.fixed[0] @ drops)

    def sag(self, span: Span) -> Sag:
        softest = min((self.softened[element] for element in span.elements), key=lambda own: own.inertia)
        bodies = [self.bodies[element] for element in span.elements]
        creep = max(self.softened[element].creep for element in span.elements)
        # A cantilever that the next span lifts does no harm. A span may be loaded upward.
        senses = (1,) if span.is_cantilever else (1, -1)
        immediate, live, totals = 0.0, 0.0, dict.fromkeys(span.elements, 0.0)
        pairs = zip(_sags(self.whole, span), _sags(self.sustained, span), strict=True)
        for element, (whole, sustained) in zip(span.elements, pairs, strict=True):
            for sense in senses:
                at_once, lasting = (
                    self.envelope.greatest(sense * whole),
                    sense * self.envelope.fixed[0] @ sustained,
                )
                immediate, live = max(immediate, at_once.max()), max(live, (at_once - lasting).max())
                totals[element] = max(totals[element], float(np.max(at_once + creep * lasting)))
        by_turning = self._by_turning(span, creep) if span.is_cantilever else 0.0
        is_a_bracket = span.is_cantilever and sum(body.clear_length for body in bodies) <= bodies[0].t
        sag = Sag(
            span, softest.inertia, creep, float(immediate), float(live), totals, by_turning, is_a_bracket
        )
        return self._of_a_tie(sag) if span.elements[0].role == Role.TIE else sag


def find_sags(analysis: Analysis, detail: Detail, settings: Settings) -> list[Sag]:
    thrusts = {element: analysis.thrust(element) for element in analysis.depths}
    working = _Working(analysis, detail, settings)
    return [working.sag(span) for span in find_spans(thrusts, analysis.structure.frame.supports)]
