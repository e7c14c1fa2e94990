"""The whole design: size, analyse again until the sizes settle, reinforce, and deepen what falls short."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ecpcore.frames.analysis.diagrams import Diagram
from ecpcore.frames.analysis.envelope import Analysis
from ecpcore.frames.design.attempt import Attempt, attempt
from ecpcore.frames.design.sections import Designer
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.sizing import first_guess, size_by_rules, taper
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.elements import Element
from ecpcore.frames.model import Frame
from ecpcore.report.model import Progress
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
# The progress bar moves once in so many sheets. It is half way after so many for each element.
_SHEETS_TO_A_MOVE = 10
_SHEETS_TO_HALF_WAY = 12
_FULL_BAR = 0.9

# From each member's (b, t).
Analyse = Callable[[Sequence[tuple[float, float]]], Analysis]


@dataclass(frozen=True)
class Design:
    """`rounds` holds the depths of each analysis. `cure` holds depths that work, if given ones do not."""

    frame: Frame
    settings: Settings
    analysis: Analysis
    sizes: list[tuple[float, float]]
    result: Attempt
    rounds: list[dict[Element, float]]
    deepened: list[Element]
    cure: dict[Element, float] = field(default_factory=dict)

    @property
    def detail(self) -> Detail:
        """The last try is never given up."""
        assert self.result.detail is not None
        return self.result.detail


def _member_sizes(depths: Mapping[Element, float]) -> list[tuple[float, float]]:
    sizes = {part.member: (element.b, t) for element, t in depths.items() for part in element.parts}
    return [sizes[member] for member in sorted(sizes)]


@dataclass
class _Search:
    """`fixed` depths never change, and no other goes under its `floors`."""

    frame: Frame
    elements: list[Element]
    analyse: Analyse
    designer: Designer
    fixed: Mapping[Element, float]
    floors: dict[Element, float] = field(default_factory=dict)

    def _settle(self, rounds: list[dict[Element, float]]) -> tuple[Analysis, dict[Element, Diagram]]:
        """Adds to `rounds` until the rules return the depths that were analysed."""
        while True:
            depths = rounds[-1]
            analysis = self.analyse(_member_sizes(depths))
            diagrams = {element: element.diagram(analysis.diagrams) for element in self.elements}
            wanted = size_by_rules(diagrams, self.fixed, self.floors, self.designer)
            if len(rounds) >= _FREE_ROUNDS:
                wanted = {element: max(t, depths[element]) for element, t in wanted.items()}
            is_hopeless = len(rounds) > _MOST_ROUNDS or max(wanted.values()) > 2 * _DEEPEST
            if wanted == depths or is_hopeless:
                return analysis, diagrams
            rounds.append(wanted)

    def _first_depth(self, element: Element) -> float:
        return self.fixed.get(element) or self.floors.get(element) or first_guess(element)

    def run(self) -> Design:
        """A weak element first loses its taper, and is then deepened."""
        settings = self.designer.settings
        rounds = [{element: self._first_depth(element) for element in self.elements}]
        may_taper = set(filter(settings.may_taper, self.elements))
        deepened: list[Element] = []
        for tries in range(_MOST_DEEPENINGS + 1):
            analysis, diagrams = self._settle(rounds)
            depths = rounds[-1]
            ends = {
                element: taper(element, t, diagrams[element], self.designer)
                if element in may_taper
                else (t, t)
                for element, t in depths.items()
            }
            is_last_try = tries == _MOST_DEEPENINGS
            growable = [
                element for element, t in depths.items() if element not in self.fixed and t < _DEEPEST
            ]
            result = attempt(
                self.frame, ends, diagrams, self.designer, growable=[] if is_last_try else growable
            )
            weak = result.too_weak()
            weak_tapers = {element for element in weak if min(ends[element]) < depths[element]}
            too_shallow = [element for element in growable if element in weak - weak_tapers]
            if is_last_try or not (weak_tapers or too_shallow):
                break
            may_taper -= weak_tapers
            growth = _GENTLE_GROWTH if tries < _GENTLE_DEEPENINGS else _BOLD_GROWTH
            self.floors |= {element: round_up(depths[element] * growth) for element in too_shallow}
            deepened += [element for element in too_shallow if element not in deepened]
        return Design(self.frame, settings, analysis, _member_sizes(depths), result, rounds, deepened)


def _cure(search: _Search, design: Design) -> dict[Element, float]:
    """Depths that work: the given ones that fail are left to the rules, and then any that fail in turn."""
    given, trial = search.fixed, design
    while weak := trial.result.too_weak() & set(search.fixed):
        still_fixed = {element: t for element, t in search.fixed.items() if element not in weak}
        if design.settings.curtailment:
            # A continuous beam has one depth, so all its spans are freed together.
            still_fixed = {}
        floors = {**given, **{element: given[element] + SIZE_STEP.value for element in weak}}
        search = replace(search, fixed=still_fixed, floors=floors)
        trial = search.run()
    if trial.result.faults:
        return {}
    return {element: t for element, t in trial.rounds[-1].items() if element in given and t > given[element]}


def design_frame(
    frame: Frame, elements: list[Element], analyse: Analyse, settings: Settings, progress: Progress
) -> Design:
    def watch(sheets: int) -> None:
        # How many it will take is not known, so the bar slows as it nears its end.
        if sheets % _SHEETS_TO_A_MOVE == 0:
            half_way = _SHEETS_TO_HALF_WAY * len(elements)
            progress(msg("frame.stage.design"), _FULL_BAR * sheets / (sheets + half_way))

    given = {element: element.t for element in elements if element.t}
    search = _Search(frame, elements, analyse, Designer(settings, watch), fixed=given)
    design = search.run()
    return replace(design, cure=_cure(search, design))
