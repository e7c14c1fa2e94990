"""A beam's steel by the C1–J method: depth, tension steel, compression steel and the minimum."""

from dataclasses import dataclass

from ecpcore.bars.ductility import Ductility
from ecpcore.report.formula import Formula, Symbol, constant, greatest, least, sqrt, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import (
    AXIS_LIMIT,
    C1_J,
    CRUSHING_STRESS,
    MAX_COMPRESSION_SHARE,
    MAX_LEVER_ARM,
    MINIMUM_STRESS,
    NEGLIGIBLE_FORCE,
    block_stress,
    design_yield,
    max_axis_ratio,
    minimum_steel,
)
from ecpcore.rules.materials import (
    BLOCK_DEPTH_RATIO,
    GAMMA_C,
    GAMMA_S,
    MIN_ECCENTRICITY,
    PEAK_STRESS_RATIO,
    Materials,
)
from ecpcore.units import AREA, FORCE, MOMENT, SIZE, STRESS
from ecpcore.words import Message, msg


def needed_depth(report: Report, moment: Symbol, width: Symbol, materials: Materials, c1: float) -> Symbol:
    depth = symbol("C_1", c1) * sqrt(moment / (materials.symbols[0] * width))
    return report.let("d_req", depth, SIZE, "bending.depth", C1_J)


def steel_at_chosen_depth(
    report: Report, moment: Symbol, depth: Symbol, materials: Materials, factors: tuple[float, float]
) -> Symbol:
    """For a depth that came from `needed_depth`: the notes keep its C1 and J, and the unrounded d."""
    report.values["C1"] = symbol("C_1", factors[0])
    j = report.let("J", factors[1], why=msg("bending.sizing_j", c1=factors[0]), source=C1_J, result="J")
    return report.let("A_s,req", moment / (j * materials.symbols[1] * depth), AREA, "bending.steel", C1_J)


@dataclass(frozen=True)
class Beam:
    """A section in bending. `flange` is its width and thickness, where a slab is in compression."""

    b: Symbol
    d: Symbol
    cover: Symbol
    materials: Materials
    flange: tuple[Symbol, Symbol] | None = None

    @property
    def t(self) -> Symbol:
        return symbol("t", self.d.value + self.cover.value, SIZE)

    def ductility(self, pull: float = 0.0) -> Ductility:
        flange = (self.flange[0].value, self.flange[1].value) if self.flange else None
        return Ductility(self.materials, self.b.value, flange, pull)

    @property
    def max_block(self) -> float:
        return BLOCK_DEPTH_RATIO.value * max_axis_ratio(self.materials).value * self.d.value

    def block_moment(self, width: Formula, block: Formula) -> Formula:
        return block_stress(self.materials) * width * block * (self.d - block / 2)

    def needs_compression_steel(self, moment: float) -> bool:
        """For a rectangle."""
        return moment > self.block_moment(self.b, constant(self.max_block)).value


@dataclass(frozen=True)
class _Steel:
    """`tension` is left as a formula, so that a normal force can join it in one step."""

    tension: Formula
    compression: float = 0.0


def _bending_steel(report: Report, beam: Beam, moment: Symbol) -> _Steel | None:
    """None, with the reason on the report, if the section is too shallow even for compression steel."""
    if moment.value == 0:
        return _Steel(constant(0.0, AREA))
    if beam.flange is None:
        return _rectangle_steel(report, beam, beam.b, moment)
    width, slab = beam.flange
    if slab.value >= beam.max_block or moment.value <= beam.block_moment(width, slab).value:
        report.note(msg("bending.block_in_flange"))
        return _rectangle_steel(report, beam, width, moment)
    report.let("M_f,max", beam.block_moment(width, slab), MOMENT, "bending.block_below_flange")
    overhang = report.let("M_f", beam.block_moment(width - beam.b, slab), MOMENT, "bending.overhang")
    arm = least(beam.d - slab / 2, MAX_LEVER_ARM.value * beam.d)
    flange_steel = report.let("A_sf", overhang / (design_yield(beam.materials) * arm), AREA)
    web = _rectangle_steel(report, beam, beam.b, report.let("M_w", moment - overhang, MOMENT, "bending.web"))
    if web is None:
        return None
    # The published C1 and J stay those of the whole section.
    fcu, fy = beam.materials.symbols
    tension = flange_steel + web.tension
    report.values["C1"] = symbol("C_1", (beam.d / sqrt(moment / (fcu * width))).value)
    report.values["J"] = symbol("J", (moment / (tension * fy * beam.d)).value)
    return _Steel(tension, web.compression)


def _lever_arm(report: Report, block: Formula, d: Symbol) -> Symbol:
    j = least(MAX_LEVER_ARM.value, 1 - block / (2 * d)) / GAMMA_S
    return report.let("J", j, why="bending.lever_arm", source=MAX_LEVER_ARM, result="J")


def _rectangle_steel(report: Report, beam: Beam, width: Symbol, moment: Symbol) -> _Steel | None:
    (fcu, fy), d = beam.materials.symbols, beam.d
    c1 = report.let("C_1", d / sqrt(moment / (fcu * width)), why="bending.c1", source=C1_J, result="C1")
    c_max = report.let("c_max", max_axis_ratio(beam.materials) * d, SIZE, "bending.axis_limit", AXIS_LIMIT)
    if moment.value <= beam.block_moment(width, constant(beam.max_block)).value:
        ratio = 1 - sqrt(1 - 2 * GAMMA_C / (PEAK_STRESS_RATIO.value * c1**2))
        block = report.let("a", d * ratio, SIZE, "bending.block", C1_J)
        axis = report.let("c", block / BLOCK_DEPTH_RATIO.value, SIZE, "bending.axis")
        report.check("bending.ductile", axis, c_max, AXIS_LIMIT)
        return _Steel(moment / (_lever_arm(report, block, d) * fy * d))
    block = report.let("a_max", BLOCK_DEPTH_RATIO.value * c_max, SIZE, "bending.past_limit")
    limit = report.let("M_max", beam.block_moment(width, block), MOMENT)
    j = _lever_arm(report, block, d)
    if beam.cover.value >= 0.99 * c_max.value:
        report.failures.append(msg("bending.too_shallow"))
        return None
    strain_stress = CRUSHING_STRESS * (c_max - beam.cover) / c_max
    stress = report.let(
        "f′_s", least(design_yield(beam.materials), strain_stress), STRESS, "bending.real_strain"
    )
    couple = report.let("C_s", (moment - limit) / (d - beam.cover), FORCE)
    compression = report.let("A′_s", couple / stress, AREA, "bending.compression_steel")
    return _Steel(limit / (j * fy * d) + couple / design_yield(beam.materials), compression.value)


def beam_areas(
    report: Report, beam: Beam, moment: Symbol, push: Symbol | None = None, pull: Symbol | None = None
) -> tuple[float, float] | None:
    """(As, As′) after the minimum. With a normal force, `moment` is taken about the tension steel."""
    steel = _bending_steel(report, beam, moment)
    if steel is None:
        return None
    formula = steel.tension
    if push:
        formula -= push / design_yield(beam.materials)
    if pull:
        formula += pull / design_yield(beam.materials)
    area = with_minimum(report, report.let("A_s,req", formula, AREA, "bending.steel", C1_J), beam)
    if steel.compression:
        limit = symbol(f"{MAX_COMPRESSION_SHARE.value} A_s", MAX_COMPRESSION_SHARE.value * area.value, AREA)
        report.check(
            "bending.compression_limit", symbol("A′_s", steel.compression, AREA), limit, MAX_COMPRESSION_SHARE
        )
    return area.value, steel.compression


def steel_on_one_face(report: Report, beam: Beam, moment: Symbol) -> Symbol:
    """As before any minimum, for a rectangle that needs no compression steel."""
    steel = _bending_steel(report, beam, moment)
    assert steel
    assert not steel.compression
    return report.let("A_s,req", steel.tension, AREA, "bending.steel", C1_J)


def with_minimum(report: Report, required: Symbol, beam: Beam) -> Symbol:
    """Publishes As_req and As."""
    formula = minimum_steel(beam.materials, required, beam.b, beam.d, beam.t)
    minimum = report.let("A_s,min", formula, AREA, "bending.minimum", MINIMUM_STRESS)
    report.values["As_req"] = required
    return report.let("A_s", greatest(required, minimum), AREA, result="As")


def route_text(route: str) -> Message:
    """Why a section with a normal force takes this way through the hand method."""
    limits = {"negligible": NEGLIGIBLE_FORCE, "small": MIN_ECCENTRICITY}
    return msg(f"route.why.{route}", **{name: rule.value for name, rule in limits.items()})
