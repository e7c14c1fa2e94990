"""The whole design: size, analyse again until the sizes settle, reinforce, and deepen what falls short."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ecpcore.frames.analysis.diagrams import Diagram
from ecpcore.frames.analysis.envelope import Analysis
from ecpcore.frames.design.attempt import Attempt, attempt
from ecpcore.frames.design.sections import Designer
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.sizing import first_guess, size_by_rules, taper
from ecpcore.frames.elements import Element
from ecpcore.frames.model import Frame
from ecpcore.report.model import Progress
from ecpcore.rules.sizes import SIZE_STEP, round_up
from ecpcore.words import msg

# After this many rounds depths may only grow, so that two sizes cannot take turns for ever.
FREE_ROUNDS = 6
MAX_ROUNDS = 30
MAX_DEEPENINGS = 14
DEEPEST = 5000.0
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


@dataclass
class _Search:
    frame: Frame
    elements: list[Element]
    analyse: Analyse
    designer: Designer

    def sizes(self, depths: Mapping[Element, float]) -> list[tuple[float, float]]:
        by_member = {at: (element.b, t) for element, t in depths.items() for at, _ in element.parts}
        return [by_member[at] for at in range(len(by_member))]

    def settle(
        self,
        rounds: list[dict[Element, float]],
        fixed: Mapping[Element, float],
        floors: Mapping[Element, float],
    ) -> tuple[Analysis, dict[Element, Diagram]]:
        """Adds to `rounds` until the rules return the depths that were analysed."""
        while True:
            depths = rounds[-1]
            analysis = self.analyse(self.sizes(depths))
            diagrams = {element: element.diagram(analysis.diagrams) for element in self.elements}
            wanted = size_by_rules(diagrams, fixed, floors, self.designer)
            if len(rounds) >= FREE_ROUNDS:
                wanted = {element: max(t, depths[element]) for element, t in wanted.items()}
            if wanted == depths or len(rounds) > MAX_ROUNDS or max(wanted.values()) > 2 * DEEPEST:
                return analysis, diagrams
            rounds.append(wanted)

    def run(self, fixed: Mapping[Element, float], floors: dict[Element, float]) -> Design:
        settings = self.designer.settings
        rounds = [{e: fixed.get(e) or floors.get(e) or first_guess(e) for e in self.elements}]
        tapers = {
            e for e in self.elements if settings.taper == "yes" or (settings.taper == "auto" and not e.t)
        }
        deepened: dict[Element, None] = {}
        for count in range(MAX_DEEPENINGS + 1):
            analysis, diagrams = self.settle(rounds, fixed, floors)
            depths = rounds[-1]
            ends = {
                e: taper(e, t, diagrams[e], self.designer) if e in tapers else (t, t)
                for e, t in depths.items()
            }
            growable = {
                e for e, t in depths.items() if e not in fixed and t < DEEPEST and count < MAX_DEEPENINGS
            }
            result = attempt(self.frame, ends, diagrams, self.designer, growable)
            untapered = {e for e in result.too_weak() if ends[e][0] != ends[e][1]}
            short = (result.too_weak() & growable) - untapered
            if count == MAX_DEEPENINGS or not (short or untapered):
                break
            tapers -= untapered
            for element in (element for element in self.elements if element in short):
                floors[element] = round_up(depths[element] * (1.04 if count < 4 else 1.15))
                deepened[element] = None
        return Design(self.frame, settings, analysis, self.sizes(depths), result, rounds, list(deepened))


def design_frame(
    frame: Frame, elements: list[Element], analyse: Analyse, settings: Settings, progress: Progress
) -> Design:
    def watch(calls: int) -> None:
        # How many calls it will take is not known, so the bar slows as it nears its end.
        if calls % 10 == 0:
            progress(msg("frame.stage.design"), 0.9 * calls / (calls + 12 * len(elements)))

    search = _Search(frame, elements, analyse, Designer(settings, watch))
    fixed = {element: element.t for element in elements if element.t}
    design = search.run(fixed, {})
    trial, still_fixed = design, fixed
    # To find depths that work, the given ones that fail are left to the rules, and then any that follow.
    while weak := trial.result.too_weak() & set(still_fixed):
        still_fixed = {e: t for e, t in still_fixed.items() if e not in weak and not settings.curtailment}
        floors = {element: t + SIZE_STEP.value * (element in weak) for element, t in fixed.items()}
        trial = search.run(still_fixed, floors)
    if trial is design or trial.result.faults:
        return design
    return replace(design, cure={e: t for e, t in trial.rounds[-1].items() if t > fixed.get(e, t)})
