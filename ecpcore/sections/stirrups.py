"""Shear: the concrete's limits, and the choice of stirrups."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.bars.layout import bar_area
from ecpcore.drawing.views import StirrupView
from ecpcore.report.formula import PI, Formula, Symbol, constant, greatest, least, symbol
from ecpcore.report.model import Report
from ecpcore.rules import shear
from ecpcore.rules.book import Edition
from ecpcore.rules.materials import GAMMA_S
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_GAP, MIN_STIRRUP
from ecpcore.rules.sizes import cover_under
from ecpcore.sections.grades import write_stirrup_grade
from ecpcore.sections.proof import write_utilisation
from ecpcore.units import AREA, BAR, COUNT, FORCE, MOMENT, ROOT_STRESS, SIZE, STRESS, UTILISATION, Amount
from ecpcore.words import Message, msg

_METRE = constant(1000.0, SIZE)
_LEAST_STIRRUPS = {"count": shear.PER_METRE.value[0], "bar": MIN_STIRRUP.value}
_USUAL_BARS = (8, 10, 12)
_HEAVY_BARS = (14, 16)
MAX_LEGS = 40
_THICKEST_USUAL_SLAB = 400.0
# The notes' constants in kg/cm² are rounded, and may ask for this much more steel.
_ROUNDED_CONSTANTS = 1.02


@dataclass(frozen=True)
class Shear:
    """`tan_beta` is positive where the depth grows with the `moment`. `normal` is positive in compression.

    `legs` and `stirrup` are chosen unless they are given. `slab` is the thickness of the slab beside a beam.
    Under tension the concrete carries nothing, unless `counts_pulled_concrete` or the beam is shallow.
    """

    edition: Edition
    force: float
    b: float
    d: float
    fcu: float
    stirrup_grade: float = shear.USUAL_STIRRUP_YIELD.value
    moment: float = 0.0
    tan_beta: float = 0.0
    normal: float = 0.0
    legs: int | None = None
    stirrup: float | None = None
    cover: float | None = None
    clear_cover: float = CLEAR_COVER.value
    t: float | None = None
    slab: float | None = None
    is_beam: bool = True
    counts_pulled_concrete: bool = False

    @property
    def depth(self) -> float:
        return self.t or self.d + cover_under(self.d, self.cover)

    @property
    def shallow_depth(self) -> Formula:
        slab = symbol("t_s", self.slab, SIZE) if self.slab else None
        return shear.shallow_depth(symbol("b", self.b, SIZE), slab)

    @property
    def is_shallow(self) -> bool:
        return self.is_beam and self.depth <= self.shallow_depth.value


@dataclass(frozen=True)
class Stresses:
    """qu; what the concrete carries alone; its share beside stirrups; and the most that stirrups allow."""

    acting: Symbol
    alone: Symbol
    share: Symbol
    most: Symbol


@dataclass(frozen=True)
class Stirrups:
    """There are none, and their numbers are 0, if the concrete itself fails."""

    stresses: Stresses
    utilisation: float
    failures: Sequence[Message]
    legs: int = 0
    diameter: float = 0.0
    per_metre: int = 0


def _acting_stress(report: Report, problem: Shear, b: Symbol, d: Symbol) -> Symbol:
    force = symbol("Q", abs(problem.force), FORCE)
    if slope := problem.tan_beta:
        relief = symbol("M", abs(problem.moment), MOMENT) * symbol("tan β", abs(slope)) / d
        formula, why = (force - relief, "shear.deepens") if slope > 0 else (force + relief, "shear.shrinks")
        net = report.let("Q_net", formula, FORCE, why, shear.VARYING_DEPTH)
        force = symbol("|Q|_net", -net.value, FORCE) if net.value < 0 else net
    return report.let("q_u", force / (b * d), STRESS, "shear.stress", shear.SHEAR_STRESS, "qu")


def write_stresses(report: Report, problem: Shear, b: Symbol, d: Symbol, t: Symbol) -> Stresses:
    report.heading("shear.stresses")
    acting, fcu, edition = _acting_stress(report, problem, b, d), problem.fcu, problem.edition
    factor = None
    if problem.normal > 0:
        gain = shear.compression_factor(symbol("N", problem.normal, FORCE), b * t)
        factor = report.let("δ_c", gain, why="shear.compression", source=shear.COMPRESSION_GAIN)
    elif problem.normal < 0 and (problem.counts_pulled_concrete or problem.is_shallow):
        loss = shear.tension_factor(symbol("T", -problem.normal, FORCE), b * t)
        factor = report.let("δ_t", loss, why="shear.tension_reduces", source=shear.TENSION_REDUCTION)
    elif problem.normal < 0:
        factor = report.let("δ_t", 0.0, why="shear.tension", source=shear.TENSION_LOSS)
    if report.voice.units == "tcm":
        ratio = shear.CRUSHING.value
        in_kg = Amount(ROOT_STRESS.to_base(ratio, "tcm"))
        report.note(msg("shear.root_factors", ratio=ratio, converted=in_kg))
    uncracked = shear.root_stress(fcu, shear.CONCRETE_ALONE.under(edition), factor)
    alone = report.let("q_cu", uncracked, STRESS, "shear.alone", shear.CONCRETE_ALONE, "qcu")
    cracked = shear.root_stress(fcu, shear.CONCRETE_SHARE.value, factor)
    share = report.let("q_c", cracked, STRESS, "shear.share", shear.CONCRETE_SHARE)
    struts = shear.root_stress(fcu, shear.CRUSHING.value)
    crushing = report.let(f"q_{shear.CRUSHING.value}", struts, STRESS, "shear.crushing", shear.CRUSHING)
    capped = least(crushing, constant(shear.CRUSHING_CAP.under(edition), STRESS))
    most = report.let("q_max", capped, STRESS, source=shear.CRUSHING_CAP, result="qmax")
    return Stresses(acting, alone, share, most)


def write_ratios(report: Report, problem: Shear, stresses: Stresses, fy: Symbol) -> list[Symbol]:
    """The stirrup ratios that the load and the minimum ask for."""
    ratios = []
    if stresses.acting.value > stresses.alone.value:
        rest = stresses.acting - stresses.share
        by_stirrups = report.let("q_su", rest, STRESS, "shear.needs_stirrups", shear.STIRRUPS_SHARE)
        ratios.append(report.let("μ_req", by_stirrups / (fy / GAMMA_S), why="shear.ratio"))
    else:
        report.note(msg("shear.minimum_only", **_LEAST_STIRRUPS), shear.PER_METRE)
    if minimum := shear.min_ratio(fy, problem.edition):
        ratios.append(report.let("μ_min", minimum, why="shear.least_ratio", source=shear.MIN_RATIO_STRESS))
    return ratios


def write_depth_limit(report: Report, problem: Shear, stresses: Stresses) -> None:
    """Says that stirrups do not count; or, where they must, which sizes that were not given could undo it."""
    limit, depth = problem.shallow_depth, Amount(problem.depth, SIZE)
    if problem.is_shallow:
        report.let("t_lim", limit, SIZE, msg("shear.shallow", depth=depth), shear.SHALLOW_BEAM)
    elif problem.is_beam and stresses.acting.value > stresses.alone.value:
        if not (problem.t or problem.cover) and problem.d < limit.value:
            report.leave_unchecked("shallow_beam", limit=Amount(limit.value, SIZE))
        hiding_slab = depth.value / shear.SHALLOW_BEAM.value[1]
        if not problem.slab and hiding_slab <= _THICKEST_USUAL_SLAB:
            report.leave_unchecked("hidden_beam", slab=Amount(hiding_slab, SIZE))


def _overloaded(report: Report, stresses: Stresses, limit: Symbol) -> Stirrups:
    if not limit.value:
        return Stirrups(stresses, math.inf, report.failures)
    report.values["utilisation"] = ratio = symbol("U", stresses.acting.value / limit.value, UTILISATION)
    return Stirrups(stresses, ratio.value, report.failures)


def _fewest_legs(problem: Shear) -> int:
    return shear.fewest_legs(problem.b, problem.depth, problem.clear_cover) if problem.is_beam else 2


def _most_legs(problem: Shear, bar: float, gap: float) -> int:
    return int((problem.b - 2 * problem.clear_cover + gap) // (bar + gap))


def _per_metre(legs: int, bar: float, needed: float) -> int:
    """`needed` is the area of legs on each millimetre of the beam."""
    fewest, area = shear.PER_METRE.value[0], legs * bar_area(bar)
    like_the_least = fewest * 2 * bar_area(MIN_STIRRUP.value) / area
    return math.ceil(max(fewest, like_the_least, _METRE.value * needed / area) - 1e-9)


def _choose(problem: Shear, needed: float) -> tuple[int, float]:
    """Legs and diameter: a larger bar before more legs, heavy bars last; failing all, the strongest."""
    paired = 2 * math.ceil(_fewest_legs(problem) / 2)
    counts = [problem.legs] if problem.legs else range(paired, max(paired, MAX_LEGS) + 1, 2)
    groups = [(problem.stirrup,)] if problem.stirrup else [_USUAL_BARS, _HEAVY_BARS]
    options = [(legs, float(bar)) for bars in groups for legs in counts for bar in bars]
    roomy = [(legs, bar) for legs, bar in options if legs <= _most_legs(problem, bar, 2 * MIN_GAP.value)]
    options = roomy or options[:1]
    enough = (option for option in options if _per_metre(*option, needed) <= shear.PER_METRE.value[1])
    return next(enough, max(options, key=lambda option: option[0] * option[1] ** 2))


def _check_detailing(report: Report, problem: Shear, legs: Symbol, bar: Symbol, spacing: Symbol) -> None:
    closest = constant(_METRE.value / shear.PER_METRE.value[1], SIZE)
    report.check("shear.least_spacing", closest, spacing, shear.PER_METRE)
    report.check(
        "shear.legs_fit", legs, symbol("n_max", _most_legs(problem, bar.value, MIN_GAP.value), COUNT)
    )
    report.check("shear.least_bar", constant(MIN_STIRRUP.value, BAR), bar, MIN_STIRRUP, advisory=True)
    if problem.clear_cover < CLEAR_COVER.value:
        least, cover = constant(CLEAR_COVER.value, SIZE), symbol("c_clear", problem.clear_cover, SIZE)
        report.check("shear.cover", least, cover, CLEAR_COVER, advisory=True)
    if (fewest := _fewest_legs(problem)) > 2:
        report.note(
            msg(
                "shear.wide",
                width=Amount(shear.WIDE_WEB.value[0], SIZE),
                legs=shear.WIDE_WEB.value[1],
                apart=Amount(shear.WIDE_LEG_SPACING.value, SIZE),
            ),
            shear.WIDE_LEG_SPACING,
        )
        report.check("shear.enough_legs", constant(fewest, COUNT), legs, shear.WIDE_WEB, advisory=True)


def design_stirrups(problem: Shear, report: Report) -> Stirrups:
    b, d = symbol("b", problem.b, SIZE), symbol("d", problem.d, SIZE)
    t = symbol("t", problem.depth, SIZE)
    stresses = write_stresses(report, problem, b, d, t)
    if not report.check("shear.within_maximum", stresses.acting, stresses.most):
        return _overloaded(report, stresses, stresses.most)
    write_depth_limit(report, problem, stresses)
    if problem.is_shallow and not report.check(
        "shear.on_concrete", stresses.acting, stresses.alone, shear.SHALLOW_BEAM
    ):
        return _overloaded(report, stresses, stresses.alone)
    report.heading("shear.stirrups")
    fy = symbol("f_y,st", write_stirrup_grade(report, problem.stirrup_grade, problem.edition), STRESS)
    ratios = write_ratios(report, problem, stresses, fy)
    needed = max((ratio.value for ratio in ratios), default=0.0) * b.value
    legs, diameter = _choose(problem, needed)
    count, bar, per_metre = (
        symbol("n", legs, COUNT),
        symbol("φ", diameter, BAR),
        _per_metre(legs, diameter, needed),
    )
    area = report.let(
        "A_st", count * PI * bar**2 / 4, AREA, msg("shear.legs", legs=legs, bar=f"{diameter:g}")
    )
    if ratios:
        ratio = greatest(*ratios) if ratios[1:] else ratios[0]
        report.let("s_req", area / (ratio * b), SIZE, result="spacing_req")
    number = report.let("n_m", per_metre, COUNT, msg("shear.per_metre", **_LEAST_STIRRUPS), shear.PER_METRE)
    spacing = report.let("s", _METRE / number, SIZE, result="spacing")
    report.values |= {"per_metre": per_metre, "legs": legs, "stirrup_dia": bar}
    report.allow("per_metre", per_metre, _per_metre(legs, diameter, _ROUNDED_CONSTANTS * needed))
    report.fact("answer.stirrups", msg("shear.text", count=per_metre, bar=f"{diameter:g}", legs=legs))
    _check_detailing(report, problem, count, bar, spacing)
    report.heading("shear.proof")
    if problem.is_shallow:
        capacity = report.let("q_R", least(stresses.alone, stresses.most), STRESS)
    else:
        carried = report.let("q_s", area * (fy / GAMMA_S) / (b * spacing), STRESS, "shear.by_stirrups")
        together = greatest(stresses.alone, stresses.share + carried)
        capacity = report.let("q_R", least(together, stresses.most), STRESS)
    write_utilisation(report, stresses.acting / capacity if capacity.value else 0.0)
    utilisation = report.values["utilisation"].value
    view = StirrupView(b.value, d.value, t.value, problem.clear_cover, legs, diameter, per_metre)
    report.figure("stirrups", msg("figure.stirrup_layout"), lambda: view, "section")
    return Stirrups(stresses, utilisation, report.failures, legs, diameter, per_metre)
