"""How a bar ends with its track: anchored in a joint, turned in at a hinge, or standing on a footing."""

from dataclasses import dataclass

from ecpcore.drawing.plane import Edge
from ecpcore.frames.detailing.bodies import Face
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.curtailment import Stretch
from ecpcore.frames.detailing.starters import has_starters
from ecpcore.frames.detailing.steel import BarKind, Demand
from ecpcore.frames.detailing.tracing import Bends, Turn, anchor, trace
from ecpcore.frames.elements import End, EndKind, Side, Tip

# Bars are cut to a multiple of this.
LENGTH_STEP = 50.0
# At a hinge the bars turn across the end by this much, to hold its corners.
_HINGE_LEG = 300.0
# That leg stops this far short of the other face's bars, and a hanger this far from the back of a bearing.
_END_CLEARANCE = 50.0
# However short its anchorage, a bar goes to within this of the back of its joint.
_BACK_OF_THE_JOINT = 150.0


@dataclass(frozen=True)
class Tail:
    """The part of a group that lies beyond the clear `end` of a face.

    `overshoot` is how far past that point curtailment wants it to run. `rows_met` is the most rows that the
    joint's other members have on a face.
    """

    stretch: Stretch
    face: Face
    end: End
    overshoot: float
    demand: Demand
    concrete: Concrete
    rows_met: int

    @property
    def kind(self) -> EndKind:
        return self.face.element.ends[self.end]

    @property
    def zone(self) -> float:
        """From the joint's face to its node, which is about half way through it."""
        return self.face.body.zones[self.end]

    @property
    def start(self) -> complex:
        body = self.face.body
        return body.on_face(self.face.side, body.clear[self.end], self.stretch.inset)

    @property
    def heading(self) -> complex:
        return self.face.heading() if self.end == self.face.exit else -self.face.heading()

    @property
    def inward(self) -> Turn:
        """The turn that takes it away from its own face, into the concrete."""
        return Turn.RIGHT if self.end == self.face.exit else Turn.LEFT

    @property
    def stands_on_starters(self) -> bool:
        return has_starters(self.demand, self.end)

    def points(self) -> list[complex]:
        if self.stands_on_starters:
            return [self.start]
        if self.stretch.kind == BarKind.HANGER and self.kind.stops_bars:
            return [self.start]
        if self.stretch.kind == BarKind.HANGER and self.kind == EndKind.BEARING:
            clearance = max(_END_CLEARANCE, self.demand.detailing.clear_cover + self.stretch.diameter / 2)
            return [self.start + self.heading * max(0.0, 2 * self.zone - clearance)]
        if self.kind.is_hinge:
            return [self._across_the_hinge()]
        return self._anchored() if self._is_needed_at_the_face() else self._run_out()

    def _is_needed_at_the_face(self) -> bool:
        """A shorter group may only be running on, past a point further back where it was last needed.

        It is taken as needed from the ordinary Ld on, which for a top bar is sooner, and so safer.
        """
        ordinary = self.demand.bond.anchorage(self.stretch.diameter, is_top=False)
        return self.stretch.is_base or self.overshoot >= ordinary

    def _anchored(self) -> list[complex]:
        return anchor(
            self.concrete,
            self.start,
            self.heading,
            bond=self.demand.bond,
            diameter=self.stretch.diameter,
            inset=self.demand.detailing.inset(self.stretch.diameter),
            bends=self._bends(),
            turn=self.inward,
            nest=self._nest(),
            lead_in=self._to_the_crossing(),
            at_least=2 * self.zone - _BACK_OF_THE_JOINT,
            barriers=self._barriers(),
        )

    def _run_out(self) -> list[complex]:
        return trace(
            self.concrete,
            self.start,
            self.heading,
            length=max(self.overshoot, LENGTH_STEP),
            inset=self.demand.detailing.inset(self.stretch.diameter),
            bends=self._bends(),
            shortest_leg=self.demand.bond.shortest_leg(self.stretch.diameter),
            turn=self.inward,
            nest=self._nest(),
            barriers=self._barriers(),
        )

    def _barriers(self) -> list[Edge]:
        return self.concrete.hinge_planes(Tip(self.face.element, self.end))

    def _across_the_hinge(self) -> complex:
        """Only the outer row turns, and stops short of the middle, which leaves the other face its half."""
        body = self.face.body
        room = (body.depth(body.clear[self.end]) - _END_CLEARANCE) / 2 - self.stretch.inset
        if self.stretch.row or room < self.demand.bond.bend_radius(self.stretch.diameter):
            return self.start
        leg = min(_HINGE_LEG, room)
        return self.start + self.face.element.facing(self.face.side.opposite) * leg

    def _to_the_crossing(self) -> float:
        """From the joint's face to where it crosses the bars of a re-entrant corner's other face."""
        corner = self.concrete.corner_of.get((self.face, self.end))
        if corner and corner.point is not None and not corner.is_convex:
            return self.zone - self.face.reach(self.end, corner.point) + self.stretch.inset
        return 0.0

    def _bends(self) -> Bends:
        """A bar in tension bends as often as its anchorage needs. A hanger only has to reach the joint."""
        if self.demand.is_pulled(self.face.side, self.end):
            return Bends.U_SHAPE
        if self.stretch.kind == BarKind.HANGER and self.kind == EndKind.JOINT:
            return Bends.STRAIGHT
        return Bends.L_SHAPE

    def _nest(self) -> float:
        """An inner row bends inside the outer ones, and all inside the bars of the face that they meet."""
        detailing, diameter = self.demand.detailing, self.stretch.diameter
        behind_outer_rows = self.stretch.inset - detailing.inset(diameter)
        rows = self.rows_met
        if self.face.side == Side.BOTTOM and self._top_bars_end_here():
            # The top bars turn down outermost, and the bottom bars turn up inside them.
            rows += self.demand.rows_at(Side.TOP, self.end)
        return behind_outer_rows + rows * (diameter + detailing.gap(diameter))

    def _top_bars_end_here(self) -> bool:
        corner = self.concrete.corner_of.get((Face(self.face.body, Side.TOP), self.end))
        return not (corner and corner.is_convex)
