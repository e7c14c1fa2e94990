"""The frame as a design analyses it: its tapers, the edition's stiffnesses, and both bounds of its ties."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.bars.layout import bar_area
from ecpcore.frames.analysis.diagrams import Diagram, M, N
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.members import Profile
from ecpcore.frames.analysis.stiffness import Solver
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.sizing import first_guess
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.detailing.shaping import Depths
from ecpcore.frames.elements import Element, End, EndKind, Role, Tip
from ecpcore.frames.storeys import Neighbours
from ecpcore.rules.bending import design_yield
from ecpcore.rules.deflection import cracking_stress, modular_ratio
from ecpcore.rules.frames import CRACKED_ANALYSIS, CRACKED_STIFFNESS, CRACKING_PULL, LOADED_TIE_ARM, TIE_ARM
from ecpcore.rules.reinforcement import MIN_MAIN_BAR
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.deflection import NO_STEEL, ServiceSection

_CORNER_BARS = 4
_STATIONS = np.linspace(0, 1, 9)

# Puts other diagrams in place of the analysed ones.
Override = Callable[[Envelope], Envelope]


@dataclass(frozen=True)
class Stiffness:
    """Shares of an element's gross EI and EA."""

    bending: float = 1.0
    axial: float = 1.0


Stiffnesses = Mapping[Element, Stiffness]


def profiles_of(depths: Depths, stiffnesses: Stiffnesses) -> list[Profile]:
    """Member by member. A taper runs from node to node."""
    profiles = {}
    for element, (at_start, at_finish) in depths.items():
        own, growth = stiffnesses.get(element, Stiffness()), (at_finish - at_start) / element.length
        station = 0.0
        for part in element.parts:
            ends = [at_start + growth * station, at_start + growth * (station + part.length)]
            first, last = (round(t, 6) for t in (ends[::-1] if part.runs_backwards else ends))
            profiles[part.member] = Profile(element.b, first, last, own.bending, own.axial)
            station += part.length
    return [profiles[member] for member in sorted(profiles)]


def _cracked(element: Element, t: float, settings: Settings) -> Stiffness:
    shares, flange = CRACKED_STIFFNESS.value, settings.flange(element, t)
    if not element.is_beam:
        return Stiffness(shares["column"])
    # A continuous beam is taken to have one section throughout.
    if not flange or settings.curtailment:
        return Stiffness(shares["beam"])
    web = ServiceSection(settings.materials.fcu, element.b, t, NO_STEEL)
    tee = replace(web, flange_width=shares["flange"] * flange.width, flange_thickness=flange.thickness)
    return Stiffness(shares["beam"] * tee.gross_inertia / web.gross_inertia)


def cracked_stiffnesses(depths: Depths, settings: Settings) -> dict[Element, Stiffness]:
    return {element: _cracked(element, max(ends), settings) for element, ends in depths.items()}


def of_steel_alone(element: Element, t: float, area: float, settings: Settings) -> Stiffness:
    """Of a member that is cracked right through, with half of this steel on each face."""
    axial = min(modular_ratio(settings.materials.fcu).value * area / (element.b * t), 1.0)
    return Stiffness(min(axial * 12 * (1 / 2 - hand_cover(t).value / t) ** 2, 1.0), axial)


def _pulled_stiffnesses(
    depths: Depths, usual: Stiffnesses, envelope: Envelope, settings: Settings
) -> dict[Element, Stiffness]:
    """With the least steel that each can have, so that the drawn steel lies between the two bounds."""
    materials, found = settings.materials, {}
    pulls = envelope.greatest(-np.minimum(*(end[N] for end in envelope.diagrams.at_ends())))
    cracking, stress = (
        CRACKING_PULL.value * cracking_stress(materials.fcu).value,
        design_yield(materials).value,
    )
    for element, ends in depths.items():
        pull, t = max(float(pulls[part.member]) for part in element.parts), max(ends)
        if element.role == Role.TIE or pull > cracking * element.b * t:
            area = max(pull / stress, _CORNER_BARS * bar_area(MIN_MAIN_BAR.value))
            alone = of_steel_alone(element, t, area, settings)
            bending = alone.bending if element.role == Role.TIE else usual.get(element, Stiffness()).bending
            found[element] = Stiffness(bending, alone.axial)
    return found


@dataclass(frozen=True)
class Analysis:
    """First order. `solvers` has a second one if members are `pulled`, in which those are cracked through."""

    structure: Structure
    depths: Depths
    solvers: list[Solver]
    pulled: Stiffnesses
    envelope: Envelope
    diagrams: dict[Element, Diagram]

    @property
    def solver(self) -> Solver:
        return self.solvers[0]

    def thrust(self, element: Element) -> float:
        """N at its middle, with every gravity load on."""
        return float(self.diagrams[element].at([element.length / 2])[N, 0, 0])


def governing(envelope: Envelope, depths: Depths) -> dict[Element, Diagram]:
    return {
        element: envelope.governing(element.diagram(envelope.diagrams), max(ends))
        for element, ends in depths.items()
    }


def analyse(structure: Structure, depths: Depths, settings: Settings, override: Override | None) -> Analysis:
    is_cracked = CRACKED_ANALYSIS.under(settings.materials.edition)
    usual = cracked_stiffnesses(depths, settings) if is_cracked else {}
    solvers = [structure.solver(profiles_of(depths, usual))]
    envelope = structure.ultimate(solvers[0].solution)
    if pulled := _pulled_stiffnesses(depths, usual, envelope, settings):
        solvers.append(structure.solver(profiles_of(depths, usual | pulled)))
        envelope = envelope.beside(structure.ultimate(solvers[1].solution).named("cracked_ties"))
    if override:
        envelope = override(envelope)
    return Analysis(structure, depths, solvers, pulled, envelope, governing(envelope, depths))


def _is_a_tie(element: Element, by_case: Diagram, factors: Floats) -> bool:
    forces = factors @ by_case.at(_STATIONS * element.length)
    pull = -float(forces[N].max())
    arm = LOADED_TIE_ARM.value * element.b if element.is_loaded else TIE_ARM.value * element.length
    return pull > NO_FORCE and float(np.abs(forces[M]).max()) < arm * pull


def _may_be_a_tie(element: Element) -> bool:
    carries_a_slab = element.is_loaded and element.slab not in ("", "no")
    return not (carries_a_slab or element.asked_role or EndKind.FREE in element.ends)


def _hangers(elements: list[Element], ties: set[Element], supports: Mapping[str, str]) -> set[Element]:
    """Unloaded upright members with nothing but ties at their feet."""
    neighbours, found = Neighbours(elements, supports), set()
    for element in elements:
        foot = Tip(element, End.START)
        if element.role == Role.COLUMN and not element.is_loaded and foot.node not in supports:
            below = {tip.element for tip in neighbours.others(foot)}
            if below and below <= ties:
                found.add(element)
    return found


def with_ties(structure: Structure, elements: list[Element]) -> list[Element]:
    """A member that gravity does little but pull is a tie, with or without hinges or hangers."""
    candidates = list(filter(_may_be_a_tie, elements))
    if not candidates:
        return elements
    guesses = {element: (t, t) for element in elements for t in [element.t or first_guess(element)]}
    # Its own weight would bend a tie that is guessed as deep as a girder.
    frame = replace(structure.frame, self_weight=not structure.frame.loads)
    solution = replace(structure, frame=frame).solver(profiles_of(guesses, {})).solution
    factors = structure.ultimate(solution).all_on
    ties = {one for one in candidates if _is_a_tie(one, one.diagram(solution.diagrams), factors)}
    ties |= _hangers(elements, ties, structure.frame.supports) & set(candidates)
    return [replace(element, role=Role.TIE) if element in ties else element for element in elements]
