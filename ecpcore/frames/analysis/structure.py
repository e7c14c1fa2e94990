"""A frame that is known to stand, with its load cases and their combinations, ready for any sizes."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.frames.analysis.cases import Cases, Place, sort_loads
from ecpcore.frames.analysis.combinations import Recipe, ultimate_recipes, working_recipes
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.members import Profile
from ecpcore.frames.analysis.stability import refuse_mechanism
from ecpcore.frames.analysis.stiffness import Solution, Solver
from ecpcore.frames.finding import find_elements
from ecpcore.frames.model import Frame, Load, MemberLoad, NodeLoad
from ecpcore.rules.combinations import LATERAL_KINDS, USUAL_OCCUPANCY
from ecpcore.rules.deflection import concrete_modulus
from ecpcore.rules.loads import LEAST_DEAD_FACTOR
from ecpcore.words import msg

MAX_LATERAL_GROUPS = 12
# Each load case has a diagram on each piece of each member, and memory holds this many.
MAX_CASE_PIECES = 300_000
# With more live cases than this, members that only continue each other are loaded together.
_MOST_BY_MEMBER = 400


def _by_member(load: Load) -> tuple[Hashable, str]:
    return (isinstance(load, NodeLoad), load[0]), load[0]


def _by_element(frame: Frame) -> Place:
    names: dict[tuple[type, str], str] = {}
    for element in find_elements(frame, width=0.0):
        for part in element.parts:
            member = frame.members[part.member]
            names[MemberLoad, member.name] = element.name
            names |= {
                (NodeLoad, node): element.name for node in {member.start, member.end} - {*element.nodes}
            }

    def place(load: Load) -> tuple[Hashable, str]:
        name = names.get((type(load), load[0]))
        return (name, name) if name else _by_member(load)

    return place


def _fits(frame: Frame, cases: Cases) -> bool:
    cuts = {
        (load[0], at)
        for load in frame.loads
        if not isinstance(load, NodeLoad)
        for at in (load.start, load.end)
    }
    inner_cuts = len(cuts) - 2 * len({name for name, _ in cuts})
    return len(cases.listed) * (len(frame.members) + max(inner_cuts, 0)) <= MAX_CASE_PIECES


def _patterned(frame: Frame) -> Cases | None:
    """None if there are too many cases to hold."""
    cases = sort_loads(frame, _by_member)
    if cases.count("live") > _MOST_BY_MEMBER or not _fits(frame, cases):
        cases = sort_loads(frame, _by_element(frame))
    return cases if _fits(frame, cases) else None


@dataclass(frozen=True)
class Structure:
    frame: Frame
    fcu: float
    cases: Cases
    recipes: list[Recipe]
    is_patterned: bool

    def has(self, *kinds: str) -> bool:
        return any(case.kind in kinds for case in self.cases.listed)

    def solver(self, profiles: Sequence[Profile]) -> Solver:
        return Solver(self.frame, self.cases, profiles, concrete_modulus(self.fcu).value)

    def ultimate(self, solution: Solution) -> Envelope:
        return Envelope.of(self.cases.listed, solution.diagrams, solution.reactions, self.recipes)

    def working(self, solution: Solution, *, with_wind: bool = False) -> Envelope:
        recipes = working_recipes(self.cases.listed, with_wind=with_wind)
        return Envelope.of(self.cases.listed, solution.diagrams, solution.reactions, recipes)


def prepare(
    frame: Frame,
    fcu: float,
    pattern: str = "yes",
    least_dead: float = LEAST_DEAD_FACTOR.value,
    occupancy: str = USUAL_OCCUPANCY.value,
) -> Structure:
    """`pattern` is yes, no, or auto: wherever the frame is small enough."""
    if (
        len({(load.case, load.group) for load in frame.loads if load.case in LATERAL_KINDS})
        > MAX_LATERAL_GROUPS
    ):
        raise InputError("loads", msg("frame.error.groups", limit=MAX_LATERAL_GROUPS))
    patterned = None if pattern == "no" else _patterned(frame)
    if pattern == "yes" and not patterned:
        raise InputError("pattern", msg("frame.error.pattern"))
    cases = patterned or sort_loads(frame, place_of=None)
    refuse_mechanism(frame)
    recipes = ultimate_recipes(cases.listed, min(least_dead, LEAST_DEAD_FACTOR.value), occupancy)
    return Structure(frame, fcu, cases, recipes, is_patterned=bool(patterned))
