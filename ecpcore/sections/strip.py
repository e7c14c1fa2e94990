"""A one-metre strip of a slab or a footing: the hand steel, real bars, and their proof."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ecpcore.bars.mesh import Mesh
from ecpcore.report.formula import Formula, Symbol, constant, greatest, least, symbol
from ecpcore.report.items import Cited
from ecpcore.report.model import Report
from ecpcore.rules.bending import AXIS_LIMIT, MAX_LEVER_ARM, block_stress, design_yield, max_axis_ratio
from ecpcore.rules.materials import BLOCK_DEPTH_RATIO, Materials
from ecpcore.rules.slabs import STRIP
from ecpcore.sections.beam_steel import Beam, steel_on_one_face
from ecpcore.units import AREA, BAR, MOMENT, SIZE
from ecpcore.words import Message, msg

WIDTH = symbol("b", STRIP.value, SIZE)


@dataclass(frozen=True)
class Strip:
    """`d` is the hand method's. `clear` is from the pulled face to the real bars' surface."""

    materials: Materials
    t: Symbol
    d: Symbol
    clear: float
    minimum: Formula
    minimum_rule: Cited

    def real_depth(self, mesh: Mesh) -> Formula:
        return self.t - symbol("c_clear", self.clear, SIZE) - symbol("φ", mesh.diameter, BAR) / 2

    def block(self, area: Symbol) -> Formula:
        return area * design_yield(self.materials) / (block_stress(self.materials) * WIDTH)

    def resistance(self, area: Symbol, d: Formula, block: Formula) -> Formula:
        return area * design_yield(self.materials) * least(d - block / 2, MAX_LEVER_ARM.value * d)

    def carries(self, mesh: Mesh, moment: float) -> bool:
        """With a neutral axis high enough for the bars to yield."""
        area, d = symbol("A_s", mesh.area), self.real_depth(mesh)
        block = self.block(area)
        deepest = BLOCK_DEPTH_RATIO.value * max_axis_ratio(self.materials).value * d.value
        return block.value <= deepest and moment <= self.resistance(area, d, block).value


@dataclass(frozen=True)
class Layer:
    """`required` and `needed` are the hand areas, before and after the minimum. `d` is the real one."""

    mesh: Mesh
    required: Symbol
    needed: Symbol
    d: float
    utilisation: float


def _hand_steel(report: Report, strip: Strip, moment: Symbol) -> tuple[Symbol, Symbol] | None:
    cover = symbol("d′", strip.t.value - strip.d.value, SIZE)
    beam = Beam(WIDTH, strip.d, cover, strip.materials)
    if beam.needs_compression_steel(moment.value):
        most = symbol("M_max", beam.block_moment(WIDTH, constant(beam.max_block)).value, MOMENT)
        report.check("strip.deep_enough", moment, most, AXIS_LIMIT)
        return None
    # Each strip has its own C1 and J, so none of them is a result.
    working = report.scratch()
    required = steel_on_one_face(working, beam, moment)
    report.items += working.items
    minimum = report.let("A_s,min", strip.minimum, AREA, "strip.minimum", strip.minimum_rule)
    return required, report.let("A_s", greatest(required, minimum), AREA)


def design_strip(
    report: Report, strip: Strip, moment: Symbol, meshes: Sequence[Mesh], name: Callable[[Mesh], Message]
) -> Layer | None:
    """The cheapest of `meshes` that passes. None, with the reason on the report, if none does."""
    areas = _hand_steel(report, strip, moment)
    if areas is None:
        return None
    required, needed = areas
    enough = sorted((mesh for mesh in meshes if mesh.area >= needed.value), key=lambda mesh: mesh.cost)
    mesh = next((mesh for mesh in enough if strip.carries(mesh, moment.value)), None)
    if mesh is None:
        report.failures.append(msg("bars.none_fit"))
        return None
    if mesh is not enough[0]:
        report.note(msg("strip.added", bars=name(enough[0])))
    provided = symbol("A_s,prov", mesh.area, AREA)
    report.check(msg("bars.chosen", bars=name(mesh)), needed, provided)
    d = report.let("d_real", strip.real_depth(mesh), SIZE, "strip.real_depth")
    block = report.let("a", strip.block(provided), SIZE)
    resisted = report.let("M_R", strip.resistance(provided, d, block), MOMENT, source=MAX_LEVER_ARM)
    report.check("strip.carries", moment, resisted)
    return Layer(mesh, required, needed, d.value, moment.value / resisted.value)
