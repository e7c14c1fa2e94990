"""An isolated footing: its plan, its section along L, and its schedule."""

from dataclasses import dataclass

from ecpcore.bars.mesh import Mesh
from ecpcore.drawing.cross_section import DOWN, LEFT, RIGHT, UP, Outline, dimension_beside
from ecpcore.drawing.hooks import hooked
from ecpcore.drawing.items import Hatch, Line
from ecpcore.drawing.member import MemberView, box, draw_box, put_mark
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.schedule import Schedule, bar_mark
from ecpcore.words import Message, Voice, msg

# The stump of column that is shown, over the footing's thickness.
_STUMP = 0.8


@dataclass(frozen=True)
class Footprint:
    """The reinforced block. Its middle lies `shift` ahead of the column's, along `length` and c1."""

    length: float
    width: float
    t: float
    c1: float
    c2: float
    shift: float = 0.0

    def overhang(self, way: int) -> float:
        """Ahead (1) or behind (−1)."""
        return (self.length - self.c1) / 2 + way * self.shift

    @property
    def side_overhang(self) -> float:
        return (self.width - self.c2) / 2


@dataclass(frozen=True)
class Mat:
    """The `lower` bars run along the length."""

    lower: Mesh
    upper: Mesh
    clear: float


@dataclass(frozen=True)
class Starter:
    """It stands `inset` from the column's face, `depth` into the footing and `lap` above it.

    A positive `foot` turns away from the column.
    """

    diameter: float
    count: int
    inset: float
    depth: float
    foot: float
    lap: float

    def shape(self, block: Footprint, way: int) -> tuple[complex, ...]:
        """At the column's face ahead (1) or behind (−1)."""
        heel = complex(way * (block.c1 / 2 - self.inset) - block.shift, block.t - self.depth)
        return complex(heel.real, block.t + self.lap), heel, heel + way * self.foot


def _bent(run: float, t: float, clear: float, under: float, diameter: float) -> tuple[complex, ...]:
    """A bar's centre line, turned up at both ends."""
    x, low, high = run / 2 - clear - diameter / 2, under + diameter / 2, t - clear
    return complex(-x, high), complex(-x, low), complex(x, low), complex(x, high)


def _places(mesh: Mesh) -> list[float]:
    return [(index - (mesh.count - 1) / 2) * mesh.spacing for index in range(mesh.count)]


@dataclass(frozen=True)
class FootingDrawing:
    """`plain` is the plain layer's projection and thickness. There is no `mat` if no bars pass."""

    block: Footprint
    plain: complex
    grade: float
    mat: Mat | None
    starters: tuple[Starter, ...] = ()

    @property
    def _top(self) -> float:
        """Of the stump, which holds the starters."""
        t = self.block.t
        return t + max([_STUMP * t, *(starter.lap + starter.inset for starter in self.starters)])

    def _shapes(self, mat: Mat) -> list[tuple[Mesh, tuple[complex, ...]]]:
        block, lower, upper = self.block, mat.lower, mat.upper
        return [
            (lower, _bent(block.length, block.t, mat.clear, mat.clear, lower.diameter)),
            (upper, _bent(block.width, block.t, mat.clear, mat.clear + lower.diameter, upper.diameter)),
        ]

    def _starter(self, starter: Starter, way: int) -> tuple[complex, ...]:
        """A plain one's upper hook turns into the column, whichever way its foot does."""
        points = starter.shape(self.block, way)
        if (bent := hooked(points, starter.diameter, self.grade)) == points:
            return points
        return (*hooked(points[:2], starter.diameter, self.grade, -way)[:3], *bent[3:])

    def schedule(self) -> tuple[Schedule, list[int]]:
        """With the mark of each layer, and then of each size of starter."""
        schedule, shapes = Schedule(), self._shapes(self.mat) if self.mat else []
        marks = [
            schedule.enter(
                bar_mark(hooked(points, mesh.diameter, self.grade), mesh.diameter, "bottom", self.grade),
                mesh.count,
            )
            for mesh, points in shapes
        ]
        marks += [
            schedule.enter(bar_mark(self._starter(bar, 1), bar.diameter, "starter", self.grade), bar.count)
            for bar in self.starters
        ]
        return schedule, [mark.number for mark in marks]

    def _draw_plan(self, paper: Paper, voice: Voice) -> None:
        block, units = self.block, voice.units
        half, column = complex(block.length, block.width) / 2, complex(block.c1, block.c2) / 2
        rim = half + self.plain.real * (1 + 1j)
        whole, footing, stump = (
            box(-rim, rim),
            draw_box(paper, -half, half),
            box(-column - block.shift, column - block.shift),
        )
        if self.plain:
            paper.trace(Line("outline", whole.corners, closed=True), paper.per_mm)
            dimension_beside(paper, whole, whole.face(RIGHT), RIGHT, units)
        paper.trace(Hatch("compressed", stump.corners, "lines"), paper.per_mm)
        paper.trace(Line("outline", stump.corners, closed=True), paper.per_mm)
        dimension_beside(paper, whole, footing.face(DOWN), DOWN, units, "L")
        dimension_beside(paper, whole, footing.face(LEFT), LEFT, units, "B")
        start, end = footing.face(UP)
        first, last = stump.face(UP)
        for ends in ((start, first), (first, last), (last, end)):
            dimension_beside(paper, whole, ends, UP, units)
        if self.mat:
            self._draw_bars_in_plan(paper, self.mat)

    def _draw_bars_in_plan(self, paper: Paper, mat: Mat) -> None:
        """One bar of each layer is picked out."""
        marks = self.schedule()[1][:2]
        for (mesh, points), way, mark in zip(self._shapes(mat), (RIGHT, UP), marks, strict=True):
            reach, places = points[-1].real, _places(mesh)
            named = places[len(places) // 6]
            for place in places:
                ends = way * complex(-reach, place), way * complex(reach, place)
                paper.trace(Line("bar" if place == named else "stirrup", ends), paper.per_mm)
            put_mark(paper, mark, way * complex(-reach / 3, named))

    def _draw_section(self, paper: Paper, voice: Voice) -> None:
        block, units, x = self.block, voice.units, self.block.length / 2
        footing = draw_box(paper, complex(-x, 0), complex(x, block.t))
        left, top = -block.shift - block.c1 / 2, self._top
        stump = box(complex(left, block.t), complex(left + block.c1, top))
        paper.trace(Hatch("concrete", stump.corners), paper.per_mm)
        for layer, way in (("outline", LEFT), ("outline", RIGHT), ("break", UP)):
            paper.trace(Line(layer, stump.face(way)), paper.per_mm)
        lowest = footing
        if self.plain:
            lowest = box(-x - self.plain, complex(x + self.plain.real, 0))
            paper.trace(Line("outline", lowest.corners, closed=True), paper.per_mm)
            dimension_beside(paper, lowest, lowest.face(RIGHT), RIGHT, units)
        whole = Outline(footing.corners + lowest.corners)
        dimension_beside(paper, whole, footing.face(LEFT), LEFT, units)
        dimension_beside(paper, whole, lowest.face(DOWN), DOWN, units)
        if self.mat:
            (lower, points), (upper, across) = self._shapes(self.mat)
            paper.trace(
                Line("bar", hooked(points, lower.diameter, self.grade), breadth=lower.diameter), paper.per_mm
            )
            # The end bars stand inside the legs of the lower ones.
            inside = points[-1].real - (lower.diameter + upper.diameter) / 2
            for place in _places(upper):
                centre = complex(max(-inside, min(place, inside)), across[1].imag)
                paper.circle("bar-section", centre * paper.per_mm, upper.diameter / 2 * paper.per_mm)
        if self.starters:
            self._draw_starters(paper, voice, stump)

    def _draw_starters(self, paper: Paper, voice: Voice, stump: Outline) -> None:
        """The largest, on both faces."""
        starter = self.starters[0]
        for way in (-1, 1):
            paper.trace(Line("bar", self._starter(starter, way), breadth=starter.diameter), paper.per_mm)
        tip = starter.shape(self.block, 1)[0]
        put_mark(paper, self.schedule()[1][2], tip - 0.5j * starter.lap)
        dimension_beside(paper, stump, (tip - 1j * starter.lap, tip), RIGHT, voice.units)

    def views(self, key: list[Message], notes: list[Message]) -> list[MemberView]:
        block, rim = self.block, 2 * self.plain.real
        return [
            MemberView(
                msg("footing.plan"), complex(block.length + rim, block.width + rim), self._draw_plan, key
            ),
            MemberView(
                msg("footing.section"),
                complex(block.length + rim, self._top + self.plain.imag),
                self._draw_section,
                notes,
            ),
        ]
