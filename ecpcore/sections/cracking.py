"""The width of cracks in a rectangle with given bars, under working loads."""

from dataclasses import dataclass

from ecpcore.bars.layout import Layout
from ecpcore.mechanics.cracked import Stresses, cracked_stresses
from ecpcore.report.formula import Formula, Symbol, constant, least, symbol
from ecpcore.report.model import Report
from ecpcore.rules import cracking as rules
from ecpcore.rules.bending import block_stress
from ecpcore.rules.bond import surface_of
from ecpcore.rules.deflection import CRACKING_STRESS, MODULAR_RATIO, cracking_stress, modular_ratio
from ecpcore.rules.materials import PEAK_STRESS_RATIO, Materials
from ecpcore.sections.verdict import publish_utilisation
from ecpcore.units import AREA, BAR, FORCE, MOMENT, SIZE, STRESS
from ecpcore.words import msg


@dataclass(frozen=True)
class Cracking:
    """`force` is positive in compression. `member` is beam or slab."""

    materials: Materials
    moment: float
    force: float = 0.0
    exposure: int = 1
    duration: str = "sustained"
    member: str = "beam"


def _write_uncracked(report: Report, problem: Cracking, b: Symbol, t: Symbol) -> tuple[Symbol, Symbol]:
    """The tension that the whole section would take, and the one that cracks it."""
    formula = 6 * symbol("M", abs(problem.moment), MOMENT) / (b * t**2)
    if problem.force:
        formula -= symbol("N", problem.force, FORCE) / (b * t)
    acting = report.let("f_ct", formula, STRESS, "cracking.uncracked_stress")
    return acting, report.let("f_ctr", cracking_stress(problem.materials.fcu), STRESS, source=CRACKING_STRESS)


def _steel_stress(layout: Layout, stresses: Stresses, face: str, n: float) -> float:
    """At the centroid of a face's bars. Tension is positive."""
    level = layout.depth_to(face) - stresses.t / 2
    return -n * stresses.at(-level if face == "bottom" else level)


def _effective_depth(problem: Cracking, stresses: Stresses, cover: Symbol, t: Symbol) -> Formula:
    usual, (in_slab, in_tie) = rules.EFFECTIVE_DEPTH.value * cover, rules.EFFECTIVE_LIMITS.value
    low, high = stresses.compressed
    if high == low:
        return least(usual, t / in_tie)
    if problem.member == "slab":
        return least(usual, (t - symbol("z", high - low, SIZE)) / in_slab)
    return usual


def _write_width(
    report: Report,
    problem: Cracking,
    layout: Layout,
    stresses: Stresses,
    face: str,
    stress: Symbol,
    first: Formula,
) -> Symbol:
    """`first` is the load that first cracks the section, over the load that acts; at most 1."""
    b, t = symbol("b", layout.shape.width, SIZE), symbol("t", layout.shape.depth, SIZE)
    bars, surface = layout.at(face), surface_of(problem.materials.grade)
    at_cracking = report.let("f_sr", stress * first, STRESS, "cracking.first")
    formula = rules.mean_strain(surface, problem.duration, stress, at_cracking)
    strain = report.let("ε_sm", formula, why="cracking.strain", source=rules.DURATION_FACTORS)
    depth = _effective_depth(problem, stresses, symbol("d′", t.value - layout.depth_to(face), SIZE), t)
    effective = report.let("A_cef", b * depth, AREA, "cracking.effective", rules.EFFECTIVE_DEPTH)
    ratio = report.let("ρ_r", symbol("A_s", layout.area(face), AREA) / effective)
    most, fewest = max(-stresses.top, -stresses.bottom), max(min(-stresses.top, -stresses.bottom), 0.0)
    shape = report.let("k_2", (most + fewest) / (2 * most), why="cracking.shape", source=rules.STRAIN_SHAPE)
    bar = symbol("φ", sum(one.diameter for one in bars) / len(bars), BAR)
    formula = rules.crack_spacing(surface, shape, bar, ratio)
    spacing = report.let("s_rm", formula, SIZE, "cracking.spacing", rules.CRACK_SPACING)
    return report.let("w_k", rules.CRACK_WIDTH.value * spacing * strain, BAR, source=rules.CRACK_WIDTH)


def _check_concrete(report: Report, materials: Materials, stresses: Stresses) -> list[float]:
    """Amber past the design strength. Only past its real one does it fail, and count in the utilisation."""
    acting = symbol("f_c", max(stresses.top, stresses.bottom, 0.0), STRESS)
    if report.check(
        "cracking.concrete", acting, symbol("f_cd", block_stress(materials).value, STRESS), advisory=True
    ):
        return []
    strength = report.let("f_c,max", PEAK_STRESS_RATIO.value * materials.symbols[0], STRESS)
    return [] if report.check("cracking.crushing", acting, strength) else [acting.value / strength.value]


def check_cracking(report: Report, problem: Cracking, layout: Layout) -> None:
    """Publishes fs, wk and wk_max: the worse face's, where both are pulled."""
    materials = problem.materials
    b, t = symbol("b", layout.shape.width, SIZE), symbol("t", layout.shape.depth, SIZE)
    report.heading("cracking.stresses")
    acting, cracking = _write_uncracked(report, problem, b, t)
    n = report.let("n", modular_ratio(materials.fcu), source=MODULAR_RATIO).value
    bars = [(float(y), float(area)) for _, y, area in layout.steel]
    stresses = cracked_stresses(b.value, t.value, bars, n, problem.force, problem.moment)
    low, high = stresses.compressed
    report.let("z", high - low, SIZE, "sag.axis")
    is_cracked = acting.value > cracking.value
    if not is_cracked:
        report.note(msg("cracking.uncracked"))
    first = cracking / acting if is_cracked else constant(1.0)
    no_width = symbol("w_k", 0.0, BAR)
    steel, widths = [symbol("f_s", 0.0, STRESS)], [no_width]
    for face, at_face in (("bottom", stresses.bottom), ("top", stresses.top)):
        if at_face < 0 and is_cracked and not layout.at(face):
            report.failures.append(msg("cracking.bare_face", bars=msg(f"field.bars_{face}")))
        if layout.at(face) and (pull := _steel_stress(layout, stresses, face, n)) > 0:
            report.heading(f"field.bars_{face}")
            steel.append(report.let("f_s", pull, STRESS, "cracking.steel"))
            widths.append(_write_width(report, problem, layout, stresses, face, steel[-1], first))
    report.heading("cracking.limits")
    stress, width = (max(found, key=lambda one: one.value) for found in (steel, widths))
    limit = symbol("w_k,max", rules.WIDTH_LIMITS.value[problem.exposure], BAR)
    if is_cracked:
        report.check("cracking.within", width, limit, rules.WIDTH_LIMITS)
    else:
        report.check("cracking.once_cracked", width, limit, rules.WIDTH_LIMITS, advisory=True)
        report.values["wk_once_cracked"], width = width, no_width
    report.values |= {"fs": stress, "wk": width, "wk_max": limit}
    report.check("sag.elastic", stress, materials.symbols[1])
    ratios = [
        width.value / limit.value,
        stress.value / materials.fy,
        *_check_concrete(report, materials, stresses),
    ]
    if most := rules.working_stress(materials.grade, report.edition):
        report.check(
            "cracking.working", stress, constant(most, STRESS), rules.WORKING_STRESSES, advisory=True
        )
    publish_utilisation(report, ratios)
