"""Bending by the C1–J method: depth, steel, compression steel, the minimum and the flange width."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.report.formula import Formula, Symbol, constant, greatest, least, sqrt, symbol
from ecpcore.report.items import CODE, NOTES, PROGRAMS, RECALLED, Source
from ecpcore.report.model import Report
from ecpcore.rules import materials as code
from ecpcore.rules.materials import GAMMA_C, GAMMA_S, Materials
from ecpcore.units import AREA, FORCE, MOMENT, NUMBER, ROOT_STRESS, SIZE, STRESS
from ecpcore.words import msg

# (C1, J) for choosing a depth.
RECTANGULAR = (3.5, 0.78)
FLANGED = (6.0, 0.826)
# N/(fcu b t), up to which a section is a beam.
NEGLIGIBLE_FORCE = 0.04
MAX_LEVER_ARM = 0.95
MAX_COMPRESSION_SHARE = 0.4
SPAN_FACTORS = {"simple": 1.0, "end": 0.8, "interior": 0.7}
_CRUSHING_STRESS = constant(code.STEEL_MODULUS * code.CRUSHING_STRAIN, STRESS)


def block_stress(materials: Materials) -> Formula:
    return code.PEAK_STRESS_RATIO * materials.symbols[0] / GAMMA_C


def design_yield(materials: Materials) -> Formula:
    return materials.symbols[1] / GAMMA_S


def max_axis_ratio(materials: Materials) -> Formula:
    """The limit on c/d."""
    return constant(2) / 3 * (_CRUSHING_STRESS / (_CRUSHING_STRESS + design_yield(materials)))


def needed_depth(report: Report, moment: Symbol, width: Symbol, materials: Materials, c1: float) -> Symbol:
    depth = symbol("C_1", c1) * sqrt(moment / (materials.symbols[0] * width))
    return report.let("d_req", depth, SIZE, "bending.depth", NOTES)


def steel_at_chosen_depth(
    report: Report, moment: Symbol, depth: Symbol, materials: Materials, factors: tuple[float, float]
) -> Symbol:
    """For a depth that came from `needed_depth`: the notes keep its C1 and J, and the unrounded d."""
    report.values["C1"] = symbol("C_1", factors[0])
    j = report.let("J", factors[1], why=msg("bending.sizing_j", c1=factors[0]), source=NOTES, result="J")
    return report.let("A_s,req", moment / (j * materials.symbols[1] * depth), AREA, "bending.steel", NOTES)


@dataclass(frozen=True)
class Beam:
    """A section in bending. `flange` is its width and thickness, where a slab is in compression."""

    b: Symbol
    d: Symbol
    cover: Symbol
    materials: Materials
    flange: tuple[Symbol, Symbol] | None = None

    @property
    def max_block(self) -> float:
        return code.BLOCK_DEPTH_RATIO * max_axis_ratio(self.materials).value * self.d.value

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
    arm = least(beam.d - slab / 2, MAX_LEVER_ARM * beam.d)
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
    j = least(MAX_LEVER_ARM, 1 - block / (2 * d)) / GAMMA_S
    return report.let("J", j, why="bending.lever_arm", source=NOTES, result="J")


def _rectangle_steel(report: Report, beam: Beam, width: Symbol, moment: Symbol) -> _Steel | None:
    (fcu, fy), d = beam.materials.symbols, beam.d
    c1 = report.let("C_1", d / sqrt(moment / (fcu * width)), why="bending.c1", source=NOTES, result="C1")
    c_max = report.let("c_max", max_axis_ratio(beam.materials) * d, SIZE, "bending.axis_limit", PROGRAMS)
    if moment.value <= beam.block_moment(width, constant(beam.max_block)).value:
        ratio = 1 - sqrt(1 - 2 * GAMMA_C / (code.PEAK_STRESS_RATIO * c1**2))
        block = report.let("a", d * ratio, SIZE, "bending.block", NOTES)
        report.check(
            "bending.ductile", symbol("c", block.value / code.BLOCK_DEPTH_RATIO, SIZE), c_max, PROGRAMS
        )
        return _Steel(moment / (_lever_arm(report, block, d) * fy * d))
    block = report.let("a_max", code.BLOCK_DEPTH_RATIO * c_max, SIZE, "bending.past_limit")
    limit = report.let("M_max", beam.block_moment(width, block), MOMENT)
    j = _lever_arm(report, block, d)
    if beam.cover.value >= 0.99 * c_max.value:
        report.failures.append(msg("bending.too_shallow"))
        return None
    strain_stress = _CRUSHING_STRESS * (c_max - beam.cover) / c_max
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
    area = with_minimum(report, report.let("A_s,req", formula, AREA, "bending.steel", NOTES), beam)
    if steel.compression:
        limit = symbol("0.4 A_s", MAX_COMPRESSION_SHARE * area.value, AREA)
        report.check("bending.compression_limit", symbol("A′_s", steel.compression, AREA), limit, RECALLED)
    return area.value, steel.compression


def floor_ratio(fy: float) -> float:
    """The share of b d that a beam's tension steel never falls below."""
    return 0.0025 if fy <= code.MILD_STEEL_LIMIT else 0.0015


def minimum_steel(required: Symbol, beam: Beam) -> Formula:
    fcu, fy = beam.materials.symbols
    stress: Formula = constant(1.1, STRESS)
    if beam.materials.edition == "2018":
        stress = greatest(constant(0.225, ROOT_STRESS) * sqrt(fcu), stress)
    floor = floor_ratio(fy.value)
    return greatest(least(stress * beam.b * beam.d / fy, 1.3 * required), floor * beam.b * beam.d)


def minimum_source(beam: Beam) -> Source:
    return PROGRAMS if beam.materials.edition == "2018" else NOTES


def with_minimum(report: Report, required: Symbol, beam: Beam) -> Symbol:
    """Publishes As_req and As."""
    minimum = report.let(
        "A_s,min", minimum_steel(required, beam), AREA, "bending.minimum", minimum_source(beam)
    )
    report.values["As_req"] = required
    return report.let("A_s", greatest(required, minimum), AREA, result="As")


def flange_width(
    report: Report, kind: str, b: Symbol, slab: Symbol, span: Symbol, spacing: Symbol, span_kind: str
) -> Symbol:
    k = symbol("K", SPAN_FACTORS[span_kind], NUMBER)
    if kind == "T":
        width = least(16 * slab + b, k * span / 5 + b, spacing)
    else:
        width = least(6 * slab + b, k * span / 10 + b, b + (spacing - b) / 2)
    return report.let("B", width, SIZE, "bending.flange", CODE)


@dataclass(frozen=True)
class Ductility:
    """The c/d limit, applied to real bars while they are being chosen. `pull` is an axial tension."""

    beam: Beam
    pull: float = 0.0

    def missing_steel(self, layers: Sequence[tuple[float, float]], d: float, top: float) -> float:
        """The area to add at depth `top` to hold the axis at its limit. Layers are (depth, area)."""
        beam = self.beam
        block = beam.max_block * d / beam.d.value
        c, limit = block / code.BLOCK_DEPTH_RATIO, design_yield(beam.materials).value

        def stress(depth: float) -> float:
            return max(-limit, min(limit, _CRUSHING_STRESS.value * (c - depth) / c))

        area = beam.b.value * block
        if beam.flange:
            area += (beam.flange[0].value - beam.b.value) * min(block, beam.flange[1].value)
        push = (
            block_stress(beam.materials).value * area
            + sum(stress(y) * steel for y, steel in layers)
            + self.pull
        )
        if push >= 0:
            return 0.0
        return -push / stress(top) if stress(top) > 0 else math.inf
