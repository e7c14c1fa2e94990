"""The shear rules of both editions, and the choice of stirrups."""

import math
from dataclasses import dataclass

from ecpcore.bars.layout import FOUR_LEG_WIDTH, MIN_GAP, MIN_STIRRUP, bar_area
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import PI, Formula, Symbol, constant, greatest, least, sqrt, symbol
from ecpcore.report.items import NOTES, PROGRAMS, RECALLED, clause
from ecpcore.report.model import Report
from ecpcore.rules.materials import GAMMA_C, GAMMA_S
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.proof import write_utilisation
from ecpcore.units import AREA, BAR, COUNT, FORCE, MOMENT, PER_STRESS, ROOT_STRESS, SIZE, STRESS
from ecpcore.words import msg

MIN_PER_METRE = 5
MAX_PER_METRE = 10
_METRE = constant(1000.0, SIZE)
_USUAL_BARS = (8, 10, 12)
_HEAVY_BARS = (14, 16)


@dataclass(frozen=True)
class StirrupView:
    b: float
    d: float
    t: float
    clear_cover: float
    legs: int
    diameter: float
    per_metre: int


def _stress(report: Report, values: Values, b: Symbol, d: Symbol) -> Symbol:
    shear = symbol("Q", abs(values["Q"]), FORCE)
    if slope := values.get("tan_beta"):
        relief = symbol("M", abs(values["M"]), MOMENT) * symbol("tan β", abs(slope)) / d
        formula, why = (shear - relief, "shear.deepens") if slope > 0 else (shear + relief, "shear.shrinks")
        net = report.let("Q_net", formula, FORCE, why, RECALLED)
        shear = symbol("|Q|_net", -net.value, FORCE) if net.value < 0 else net
    return report.let("q_u", shear / (b * d), STRESS, "shear.stress", NOTES, "qu")


def _concrete(report: Report, values: Values, area: Formula) -> tuple[Symbol, Symbol, Symbol]:
    """What the concrete carries alone, its share beside stirrups, and the most that any stirrups allow."""
    root = sqrt(symbol("f_cu", values["fcu"], STRESS) / GAMMA_C)
    factor = None
    if values.get("N", 0) > 0:
        gain = 1 + constant(0.07, PER_STRESS) * symbol("N", values["N"], FORCE) / area
        factor = report.let("δ_c", least(gain, 1.5), why="shear.compression", source=PROGRAMS)
    elif values.get("N", 0) < 0:
        factor = report.let("δ_t", 0.0, why="shear.tension", source=RECALLED)

    def part(ratio: float) -> Formula:
        return factor * constant(ratio, ROOT_STRESS) * root if factor else constant(ratio, ROOT_STRESS) * root

    newer = report.edition == "2018"
    alone = report.let(
        "q_cu", part(0.16 if newer else 0.24), STRESS, "shear.alone", PROGRAMS if newer else NOTES, "qcu"
    )
    share = report.let(
        "q_c",
        part(0.12) if newer else alone / 2,
        STRESS,
        "shear.share",
        clause("Eq 4-30") if newer else NOTES,
    )
    crushing = report.let(
        "q_0.7",
        constant(0.7, ROOT_STRESS) * root,
        STRESS,
        "shear.crushing",
        clause("Eq 4-27") if newer else RECALLED,
    )
    cap = constant(4.4 if newer else 3.0, STRESS)
    most = report.let(
        "q_max", least(crushing, cap), STRESS, source=PROGRAMS if newer else RECALLED, result="qmax"
    )
    return alone, share, most


def _options(values: Values) -> list[tuple[int, float]]:
    """(legs, diameter) in the order to try: a larger bar before more legs, heavy bars last."""
    fewest = 4 if values["b"] >= FOUR_LEG_WIDTH else 2
    legs = [int(values["legs"])] if "legs" in values else range(fewest, 41, 2)
    groups = [(float(values["stirrup_dia"]),)] if "stirrup_dia" in values else [_USUAL_BARS, _HEAVY_BARS]
    options = [(count, float(bar)) for bars in groups for count in legs for bar in bars]
    return [
        option for option in options if option[0] <= _most_legs(values, option[1], 2 * MIN_GAP)
    ] or options[:1]


def _most_legs(values: Values, bar: float, gap: float) -> int:
    return int((values["b"] - 2 * values["clear_cover"] + gap) // (bar + gap))


def _per_metre(legs: int, bar: float, needed: float) -> int:
    """`needed` is the area of legs on each millimetre of the beam."""
    least = max(MIN_PER_METRE, MIN_PER_METRE * 2 * bar_area(MIN_STIRRUP) / (legs * bar_area(bar)))
    return math.ceil(max(least, 1000 * needed / (legs * bar_area(bar))) - 1e-9)


def design_stirrups(report: Report, values: Values) -> None:
    b, d = symbol("b", values["b"], SIZE), symbol("d", values["d"], SIZE)
    t = symbol("t", d.value + hand_cover(d.value + 50, values.get("cover")).value, SIZE)
    fy = symbol("f_y,st", values["fy_stirrup"], STRESS)
    report.heading("shear.stresses")
    stress = _stress(report, values, b, d)
    alone, share, most = _concrete(report, values, b * t)
    if not report.check("shear.within_maximum", stress, most):
        report.values["utilisation"] = symbol("U", stress.value / most.value)
        return
    report.heading("shear.stirrups")
    demands: list[Symbol] = []
    if stress.value > alone.value:
        rest = report.let("q_su", stress - share, STRESS, "shear.needs_stirrups", NOTES)
        demands.append(report.let("μ_req", rest / (fy / GAMMA_S), why="shear.ratio"))
    else:
        report.note(msg("shear.minimum_only"), NOTES)
    if report.edition == "2018":
        demands.append(
            report.let("μ_min", constant(0.4, STRESS) / fy, why="shear.least_ratio", source=PROGRAMS)
        )
    needed = max((ratio.value for ratio in demands), default=0.0) * b.value
    options = _options(values)
    fitting = (option for option in options if _per_metre(*option, needed) <= MAX_PER_METRE)
    legs, bar = next(fitting, max(options, key=lambda option: option[0] * option[1] ** 2))
    count = symbol("n", legs, COUNT)
    area = report.let(
        "A_st",
        count * PI * symbol("φ", bar, BAR) ** 2 / 4,
        AREA,
        msg("shear.legs", legs=legs, bar=f"{bar:g}"),
    )
    if demands:
        ratio = greatest(*demands) if demands[1:] else demands[0]
        report.let("s_req", area / (ratio * b), SIZE, result="spacing_req")
    per_metre = report.let("n_m", _per_metre(legs, bar, needed), COUNT, "shear.per_metre", NOTES)
    spacing = report.let("s", _METRE / per_metre, SIZE, result="spacing")
    report.values |= {"per_metre": int(per_metre.value), "legs": legs, "stirrup_dia": symbol("φ", bar, BAR)}
    report.fact("answer.stirrups", msg("shear.text", count=int(per_metre.value), bar=f"{bar:g}", legs=legs))
    report.check("shear.least_spacing", constant(1000 / MAX_PER_METRE, SIZE), spacing, NOTES)
    report.check("shear.legs_fit", count, symbol("n_max", _most_legs(values, bar, MIN_GAP), COUNT))
    report.check("shear.least_bar", constant(MIN_STIRRUP, BAR), symbol("φ", bar, BAR), NOTES, advisory=True)
    if b.value >= FOUR_LEG_WIDTH:
        report.check("shear.four_legs", constant(4, COUNT), count, PROGRAMS, advisory=True)
    report.heading("shear.proof")
    carried = report.let("q_s", area * (fy / GAMMA_S) / (b * spacing), STRESS, "shear.by_stirrups")
    capacity = report.let("q_R", least(greatest(alone, share + carried), most), STRESS)
    write_utilisation(report, report.let("U", stress / capacity).value)
    view = StirrupView(b.value, d.value, t.value, values["clear_cover"], legs, bar, int(per_metre.value))
    report.figure("stirrups", msg("figure.stirrup_layout"), lambda: view, "section")
