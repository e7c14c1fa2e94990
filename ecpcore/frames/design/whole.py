"""The whole design: size, analyse again until the sizes settle, reinforce, and deepen what falls short."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import count

from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.design.attempt import Attempt, attempt
from ecpcore.frames.design.modelling import Analysis, Override, analyse, with_ties
from ecpcore.frames.design.restraints import Restraints
from ecpcore.frames.design.sections import Designer
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.sizing import first_guess, size_by_rules, taper
from ecpcore.frames.design.slenderness import can_buckle
from ecpcore.frames.design.stiffening import too_flexible
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.shaping import Depths, shape_bodies
from ecpcore.frames.elements import Element
from ecpcore.frames.model import Frame
from ecpcore.report.model import Report
from ecpcore.rules.sizes import SIZE_STEP, round_up
from ecpcore.words import msg

# After this many rounds depths may only grow, so that two sizes cannot take turns for ever.
_FREE_ROUNDS = 6
_MOST_ROUNDS = 30
# Nothing is deepened past this, and the rules are not followed past twice it.
_DEEPEST = 5000.0
# A weak element is deepened gently at first, and then boldly.
_GENTLE_DEEPENINGS = 4
_GENTLE_GROWTH = 1.04
_BOLD_GROWTH = 1.15
_MOST_DEEPENINGS = 14
# Deflection and drift are pursued for only so many of those.
_MOST_STIFFENINGS = 8
# Deepening the others seldom saves a member that cannot grow, so it is tried only this often.
_MOST_LOST_TRIES = 3
# The progress bar is half way after so many steps for each element.
_STEPS_TO_HALF_WAY = 6
_FULL_BAR = 0.9
# Members are widened for their bars by at most so many steps.
_MOST_WIDENINGS = 3


@dataclass(frozen=True)
class Design:
    """`rounds` holds the depths of each analysis. `cure` holds depths that work, if given ones do not.

    `deepened` and `untapered` give the reason for each element that is so. `widened` lists those that
    were made wider for their bars. If given widths leave no room, `roomy` holds members that have enough.
    """

    settings: Settings
    analysis: Analysis
    result: Attempt
    rounds: list[dict[Element, float]]
    deepened: dict[Element, str]
    untapered: dict[Element, str]
    cure: dict[Element, float] = field(default_factory=dict)
    widened: list[Element] = field(default_factory=list)
    roomy: list[Element] = field(default_factory=list)

    @property
    def frame(self) -> Frame:
        return self.analysis.structure.frame

    @property
    def detail(self) -> Detail:
        """The last try is never given up."""
        assert self.result.detail is not None
        return self.result.detail


@dataclass
class _Search:
    """`fixed` depths never change, and no other goes under its `floors`."""

    structure: Structure
    elements: list[Element]
    override: Override | None
    designer: Designer
    fixed: Mapping[Element, float]
    floors: dict[Element, float] = field(default_factory=dict)
    untapered: dict[Element, str] = field(default_factory=dict)

    @staticmethod
    def of(
        structure: Structure, elements: list[Element], override: Override | None, designer: Designer
    ) -> "_Search":
        given = {element: element.t for element in elements if element.t}
        return _Search(structure, elements, override, designer, fixed=given)

    def _shaped(self, depths: Mapping[Element, float], analysis: Analysis) -> Depths:
        """The rules for slender columns are for a constant section, so one that is slender in the plane has
        no taper. Across the frame its width is constant.
        """
        settings, diagrams = self.designer.settings, analysis.diagrams
        self.untapered = {element: why for element, why in self.untapered.items() if why == "weak"}
        ends = {element: (t, t) for element, t in depths.items()}
        for element, t in depths.items():
            if settings.may_taper(element) and element not in self.untapered:
                ends[element] = taper(element, t, diagrams[element], self.designer)
        tapered = [element for element, (first, last) in ends.items() if first != last]
        if tapered and settings.slenderness:
            restraints = Restraints(
                shape_bodies(ends, settings.bearings, settings.clear_cover),
                self.structure.frame.supports,
                settings,
            )
            for element in tapered:
                is_slender = restraints.swaying(element) or restraints.along(element).is_slender
                if is_slender and can_buckle(restraints.bodies[element], diagrams[element], settings):
                    ends[element], self.untapered[element] = (depths[element], depths[element]), "slender"
        return ends

    def _settle(self, ends: Depths, rounds: list[dict[Element, float]]) -> Analysis:
        """Adds to `rounds` until the rules return the depths and tapers that were analysed."""
        for number in count(1):
            self.designer.tick()
            analysis = analyse(self.structure, ends, self.designer.settings, self.override)
            rounds.append({element: max(own) for element, own in ends.items()})
            depths = size_by_rules(analysis.diagrams, self.fixed, self.floors, self.designer)
            wanted = self._shaped(depths, analysis)
            if number >= _FREE_ROUNDS:
                wanted = {one: (max(a, ends[one][0]), max(b, ends[one][1])) for one, (a, b) in wanted.items()}
            if wanted == ends or number > _MOST_ROUNDS or max(depths.values()) > 2 * _DEEPEST:
                break
            ends = wanted
        return analysis

    def _first_depth(self, element: Element) -> float:
        return self.fixed.get(element) or self.floors.get(element) or first_guess(element)

    def run(self) -> Design:
        """A weak element first loses its taper, and is then deepened. One that moves too far is deepened."""
        ends: Depths = {element: (t, t) for element in self.elements for t in [self._first_depth(element)]}
        rounds: list[dict[Element, float]] = []
        deepened: dict[Element, str] = {}
        lost_tries = 0
        for tries in range(_MOST_DEEPENINGS + 1):
            analysis = self._settle(ends, rounds)
            ends, depths, is_last_try = analysis.depths, rounds[-1], tries == _MOST_DEEPENINGS
            growable = {
                element for element, t in depths.items() if element not in self.fixed and t < _DEEPEST
            }
            result = attempt(analysis, self.designer, growable=set() if is_last_try else growable)
            weak = result.too_weak()
            weak_tapers = {one for one in weak if min(ends[one]) < depths[one] and one not in self.untapered}
            growth = _GENTLE_GROWTH if tries < _GENTLE_DEEPENINGS else _BOLD_GROWTH
            wanted = dict.fromkeys(growable & weak - weak_tapers, (growth, "deepened"))
            if tries < _MOST_STIFFENINGS:
                flexible = too_flexible(result, self.structure)
                wanted = {one: (flexible[one], "stiffened") for one in growable & flexible.keys()} | wanted
            if result.detail and weak - growable - weak_tapers:
                lost_tries += 1
            if is_last_try or lost_tries == _MOST_LOST_TRIES or not (weak_tapers or wanted):
                break
            self.untapered |= dict.fromkeys(weak_tapers, "weak")
            for element, (factor, why) in wanted.items():
                self.floors[element], deepened[element] = round_up(depths[element] * factor + 1), why
        return Design(self.designer.settings, analysis, result, rounds, deepened, self.untapered)


def _cure(search: _Search, design: Design) -> dict[Element, float]:
    """Depths that work: the given ones that fail are left to the rules, and then any that fail in turn."""
    given, trial = search.fixed, design
    while weak := trial.result.too_weak() & set(search.fixed):
        still_fixed = {element: t for element, t in search.fixed.items() if element not in weak}
        if design.settings.curtailment:
            # A continuous beam has one depth, so all its spans are freed together.
            still_fixed = {}
        floors = {**given, **{element: given[element] + SIZE_STEP.value for element in weak}}
        search = replace(search, fixed=still_fixed, floors=floors, untapered={})
        trial = search.run()
    if trial.result.faults:
        return {}
    return {element: t for element, t in trial.rounds[-1].items() if element in given and t > given[element]}


def _with_room(search: _Search, design: Design, free: set[str]) -> tuple[_Search, Design] | None:
    """Widens the `free` elements until the bars pass each other. Those of one width keep one width.

    It gives up on a frame that has worse faults than its room.
    """
    first_widths = {element.name: element.b for element in search.elements}
    for _ in range(_MOST_WIDENINGS):
        tight = {one.element.b for one in design.detail.steel.squeezes if one.element.name in free}
        if not tight or design.result.fails_before_its_bars:
            return None
        elements = [
            replace(one, b=round_up(one.b + 1)) if one.name in free and one.b in tight else one
            for one in search.elements
        ]
        search = _Search.of(search.structure, elements, search.override, search.designer)
        design = search.run()
        if not design.detail.steel.squeezes:
            return search, replace(
                design, widened=[one for one in elements if one.b > first_widths[one.name]]
            )
    return None


def _of_no_given_width(frame: Frame, elements: list[Element], settings: Settings) -> set[str]:
    if settings.is_width_given:
        return set()
    return {one.name for one in elements if not any(frame.members[part.member].b for part in one.parts)}


def design_frame(
    structure: Structure,
    elements: list[Element],
    settings: Settings,
    report: Report,
    override: Override | None = None,
) -> Design:
    """Writes nothing on the report, which only hears the progress and says whether to seek a cure."""
    steps, half_way = count(1), _STEPS_TO_HALF_WAY * len(elements)

    def tick() -> None:
        # How many it will take is not known, so the bar slows as it nears its end.
        done = next(steps)
        report.progress(msg("frame.stage.design"), _FULL_BAR * done / (done + half_way))

    elements = with_ties(structure, elements)
    search = _Search.of(structure, elements, override, Designer(settings, tick))
    design = search.run()
    free = _of_no_given_width(structure.frame, elements, settings)
    search, design = _with_room(search, design, free) or (search, design)
    if not report.suggests:
        return design
    design = replace(design, cure=_cure(search, design))
    if not design.cure and (found := _with_room(search, design, {element.name for element in elements})):
        _, wider = found
        return replace(design, roomy=wider.widened)
    return design
