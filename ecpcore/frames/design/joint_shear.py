"""Shear inside each joint of beams and columns, for frames with no demand for ductility."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ecpcore.frames.analysis.diagrams import M, Q
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.elements import Element, Role, Side, Tip, tips_by_node
from ecpcore.rules.bending import design_yield
from ecpcore.rules.frames import CONFINING_BEAM, JOINT_STRENGTH
from ecpcore.rules.shear import root_stress


@dataclass(frozen=True)
class JointShear:
    """`factor` is kj, and `area` is Aj. `if_confined` is its strength with a cross beam on each side."""

    node: str
    column: Element
    force: float
    factor: float
    area: float
    strength: float
    if_confined: float

    @property
    def fails(self) -> bool:
        """A sized column does without cross beams. A given one fails only if they would not save it."""
        return self.force > (self.if_confined if self.column.t else self.strength)


def _forces_at(tip: Tip, detail: Detail, force: int) -> Floats:
    return detail.demand(tip.element).diagram.at([tip.element.station_at(tip.end)])[force, :, 0]


def _pull(beam: Tip, side: Side, detail: Detail, stress: float) -> float:
    """Of a face's bars at yield, if it is ever pulled. Otherwise, minus its least compression."""
    proof = detail.steel.proofs[beam.element]
    demand = proof.cuts.demand
    moment = float(side.pulling(_forces_at(beam, detail, M)).max())
    if moment <= 0:
        return moment / demand.body.t
    area, _ = proof.cuts.steel_at(side, proof.index(demand.body.clear[beam.end]))
    return area * stress


def _across_the_joint(beams: list[Tip], detail: Detail, stress: float) -> float:
    """For the worse sway: the top of the beams on one side, with the bottom of those on the other."""

    def swaying(top_side: int) -> float:
        sides = (Side.TOP if beam.outward.real * top_side > 0 else Side.BOTTOM for beam in beams)
        return sum(_pull(beam, side, detail, stress) for beam, side in zip(beams, sides, strict=True))

    return max(swaying(1), swaying(-1), 0.0)


def _joint(node: str, beams: list[Tip], columns: list[Tip], detail: Detail, settings: Settings) -> JointShear:
    materials, bodies = settings.materials, detail.concrete.bodies
    force = _across_the_joint(beams, detail, design_yield(materials).value)
    is_at_a_floor = len(columns) > 1
    if is_at_a_floor:
        # No more than the columns can have when they balance those bars.
        arm = min(detail.demand(beam.element).d for beam in beams)
        balancing = force * arm / max(column.element.length for column in columns)
        force -= min(balancing, *(float(np.abs(_forces_at(column, detail, Q)).max()) for column in columns))
    column = min(columns, key=lambda tip: tip.outward.imag).element
    depth = bodies[column].t
    confined = {beam.outward.real > 0 for beam in beams if beam.element.b >= CONFINING_BEAM.value * column.b}
    all_round, opposite, otherwise = JOINT_STRENGTH.value["floor" if is_at_a_floor else "roof"]
    factor, with_cross_beams = (opposite, all_round) if len(confined) > 1 else (otherwise, opposite)
    area = depth * min(column.b, max(beam.element.b for beam in beams) + depth)
    strength, if_confined = (area * root_stress(materials.fcu, kj).value for kj in (factor, with_cross_beams))
    return JointShear(node, column, force, factor, area, strength, if_confined)


def find_joint_shears(detail: Detail, settings: Settings) -> Iterator[JointShear]:
    for node, tips in tips_by_node(detail.concrete.bodies).items():
        rigid = [tip for tip in tips if not tip.is_pinned]
        beams = [tip for tip in rigid if tip.element.is_beam]
        columns = [tip for tip in rigid if tip.element.role == Role.COLUMN]
        if beams and columns and node not in detail.concrete.footings:
            yield _joint(node, beams, columns, detail, settings)
