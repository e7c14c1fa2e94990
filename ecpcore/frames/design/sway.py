"""What sway adds to the whole frame, by the code's δ and by a P-Delta analysis. The bars carry the worse."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.frames.analysis.cases import LoadCase
from ecpcore.frames.analysis.diagrams import Diagram, N
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.second_order import buckling, increments, leaning_forces
from ecpcore.frames.analysis.stiffness import Solver
from ecpcore.frames.design.modelling import Analysis, cracked_stiffnesses, governing, profiles_of
from ecpcore.frames.design.restraints import Restraints, SlenderStorey
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.elements import Element
from ecpcore.rules.frames import CRACKED_ANALYSIS

# An element that does this share of the most work against buckling is worth deepening.
_STIFFENS = 0.3


@dataclass(frozen=True)
class Sway:
    """The frame buckles at `factor` times its ultimate gravity load, and `steadying` resist that most.

    `envelope` and `diagrams` hold the first-order forces too.
    """

    factor: float
    steadying: list[Element]
    storeys: list[SlenderStorey]
    envelope: Envelope
    diagrams: dict[Element, Diagram]


def _members(elements: Iterable[Element]) -> list[int]:
    return [part.member for element in elements for part in element.parts]


def _thrusts(analysis: Analysis, settings: Settings) -> Floats:
    """Each member's greatest compression under gravity. The help of tension is left out."""
    structure = analysis.structure
    gravity = replace(structure, recipes=[recipe for recipe in structure.recipes if not recipe.lateral])
    start, end = analysis.solver.solution.diagrams.at_ends()
    thrusts = gravity.ultimate(analysis.solver.solution).greatest((start[N] + end[N]) / 2)
    thrusts[thrusts < NO_FORCE] = 0.0
    if settings.braced:
        thrusts[_members(element for element in analysis.depths if not element.is_beam)] = 0.0
    return thrusts


def _cracked_solvers(analysis: Analysis, settings: Settings) -> list[Solver]:
    if CRACKED_ANALYSIS.under(settings.materials.edition):
        return analysis.solvers
    cracked = cracked_stiffnesses(analysis.depths, settings)
    bounds = [cracked]
    if analysis.pulled:
        pulled = analysis.pulled.items()
        bounds.append(
            cracked
            | {one: replace(own, bending=min(own.bending, cracked[one].bending)) for one, own in pulled}
        )
    return [analysis.structure.solver(profiles_of(analysis.depths, own)) for own in bounds]


def _with_p_delta(first: Envelope, solvers: list[Solver], thrusts: Floats) -> Envelope:
    terms, reactions = zip(*(increments(solver, solver.solution, thrusts) for solver in solvers), strict=True)
    return replace(
        first,
        diagrams=replace(first.diagrams, terms=first.diagrams.terms + np.concatenate(terms, axis=1)),
        reactions=first.reactions + np.concatenate(reactions, axis=2),
        recipes=[replace(recipe, effect="p_delta") for recipe in first.recipes],
    )


def _with_leaning_storeys(
    first: Envelope, solver: Solver, storeys: list[SlenderStorey], thrusts: Floats
) -> Envelope:
    """Every column and link of each slender storey leans by its drift, one way and then the other."""
    pushes = np.zeros((len(thrusts), 2, 1))
    for slender in storeys:
        for column in slender.storey:
            members = _members(column.elements)
            rising = np.sign(solver.axes[members, 1])
            pushes[members, 0, 0] = rising * thrusts[members] * slender.drift / column.height
    leaning = solver.under_node_loads(leaning_forces(solver, pushes))
    shares = np.array([[recipe.gravity_share] for recipe in first.recipes])
    return Envelope(
        [*first.cases, LoadCase("sway")],
        replace(first.diagrams, terms=np.concatenate([first.diagrams.terms, leaning.diagrams.terms], axis=1)),
        np.concatenate([first.reactions, leaning.reactions], axis=2),
        2 * [replace(recipe, effect="storey_sway") for recipe in first.recipes],
        np.block([[first.fixed, shares], [first.fixed, -shares]]),
        np.tile(np.hstack([first.optional, 0 * shares]), (2, 1)),
    )


def find_sway(analysis: Analysis, restraints: Restraints, settings: Settings) -> Sway:
    first, thrusts = analysis.envelope, _thrusts(analysis, settings)
    if not thrusts.any():
        return Sway(np.inf, [], [], first, analysis.diagrams)
    solvers, bowing = _cracked_solvers(analysis, settings), thrusts.copy()
    # A member hinged at both ends buckles on its own, and the column rules cover that.
    bowing[_members(element for element in analysis.depths if all(element.pinned))] = 0.0
    factor, energy = buckling(solvers[-1], thrusts, bowing)
    work = {element: float(energy[_members([element])].sum()) for element in analysis.depths}
    least = _STIFFENS * max(work.values())
    steadying = [element for element, own in work.items() if own >= least]
    if not settings.slenderness:
        return Sway(factor, steadying, [], first, analysis.diagrams)
    envelope, storeys = first.beside(_with_p_delta(first, solvers, thrusts)), restraints.slender_storeys
    if storeys:
        envelope = envelope.beside(_with_leaning_storeys(first, analysis.solver, storeys, thrusts))
    return Sway(factor, steadying, storeys, envelope, governing(envelope, analysis.depths))
