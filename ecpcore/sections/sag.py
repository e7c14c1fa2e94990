"""The deflection of one span under uniform working load, on the sheet. Beams and slabs share it."""

from dataclasses import dataclass

from ecpcore.report.formula import Formula, Symbol, symbol
from ecpcore.report.items import Cited
from ecpcore.report.model import Report
from ecpcore.rules import deflection as rules
from ecpcore.rules.deflection import INERTIA
from ecpcore.rules.materials import CONCRETE_MODULUS
from ecpcore.sections.deflection import ServiceSection
from ecpcore.units import BAR, FORCE, LINE_LOAD, MOMENT, SIZE, SPAN, STRESS
from ecpcore.words import msg


@dataclass(frozen=True)
class Span:
    """`support` is a key of `SPAN_MOMENTS`. `tip` is a dead load at a cantilever's end.

    `sustained` is the share of the live load that stays. The limits are on `limited`, if that is given.
    """

    length: float
    support: str
    dead: float
    live: float
    tip: float = 0.0
    sustained: float = 0.0
    has_brittle_finishes: bool = False
    limited: float | None = None

    def _load(self, factors: tuple[float, float], live_share: float) -> Formula:
        dead, live = symbol("w_D", self.dead, LINE_LOAD), symbol("w_L", self.live, LINE_LOAD)
        if not live_share:
            return factors[0] * dead
        part = live if live_share == 1 else symbol("ψ", live_share) * live
        return factors[0] * dead + factors[1] * part

    def moment(self, live_share: float) -> Formula:
        length = symbol("L", self.length, SPAN)
        uniform = self._load(rules.SPAN_MOMENTS.value[self.support], live_share) * length**2
        return uniform + symbol("P", self.tip, FORCE) * length if self.tip else uniform

    def deflection(self, live_share: float, stiffness: Formula) -> Formula:
        length = symbol("L", self.length, SPAN)
        load = self._load(rules.SPAN_DEFLECTIONS.value[self.support], live_share)
        uniform = load * length**4 / (384 * stiffness)
        return uniform + symbol("P", self.tip, FORCE) * length**3 / (3 * stiffness) if self.tip else uniform


@dataclass(frozen=True)
class _Stiffness:
    modulus: Symbol
    gross: Symbol
    cracked: Symbol
    cracking: Symbol


def _write_stiffness(report: Report, section: ServiceSection) -> _Stiffness:
    modulus = report.let("E_c", rules.concrete_modulus(section.fcu), STRESS, source=CONCRETE_MODULUS)
    gross = report.let("I_g", section.gross_inertia, INERTIA, "sag.gross", result="Ig")
    stress = report.let("f_ctr", rules.cracking_stress(section.fcu), STRESS, source=rules.CRACKING_STRESS)
    formula = rules.cracking_moment(stress, gross, symbol("y_t", section.to_pulled_face, SIZE))
    cracking = report.let("M_cr", formula, MOMENT, "sag.cracking", rules.CRACKING_MOMENT, "Mcr")
    report.let("n", rules.modular_ratio(section.fcu), source=rules.MODULAR_RATIO)
    report.let("z", section.cracked.axis, SIZE, "sag.axis")
    cracked = report.let("I_cr", section.cracked.inertia, INERTIA, "sag.cracked", result="Icr")
    return _Stiffness(modulus, gross, cracked, cracking)


def _write_immediate(report: Report, span: Span, parts: _Stiffness, load: str, live_share: float) -> Symbol:
    moment = report.let(f"M_{load}", span.moment(live_share), MOMENT, msg("sag.under", load=load))
    formula = rules.effective_inertia(parts.gross, parts.cracked, parts.cracking, moment)
    inertia = report.let(f"I_e,{load}", formula, INERTIA, source=rules.EFFECTIVE_INERTIA)
    return report.let(f"δ_{load}", span.deflection(live_share, parts.modulus * inertia), BAR)


def _check(report: Report, key: str, found: Symbol, limit: Symbol, rule: Cited) -> float:
    report.check(key, found, limit, rule)
    return found.value / limit.value


def write_deflection(report: Report, section: ServiceSection, span: Span) -> float:
    """Publishes Mcr, immediate, total and limit. Returns the worst deflection over its limit."""
    parts = _write_stiffness(report, section)
    if span.support in ("end", "interior"):
        report.note(msg("sag.continuous"), rules.MIDSPAN_INERTIA)
    dead = lasting = _write_immediate(report, span, parts, "D", live_share=0.0)
    if span.sustained:
        lasting = _write_immediate(report, span, parts, "D+ψL", span.sustained)
    report.values["immediate"] = whole = _write_immediate(report, span, parts, "D+L", live_share=1.0)
    edition, length = report.edition, symbol("L", span.limited or span.length, SPAN)
    creep = report.let(
        "α_t", section.creep_factor(edition), why="sag.creep", source=rules.creep_rule(edition)
    )
    total = report.let("δ", whole + creep * lasting, BAR, "sag.total", result="total")
    most = rules.total_limit(length, is_cantilever=span.support == "cantilever")
    limit = report.let("δ_max", most, BAR, result="limit")
    ratios = [_check(report, "sag.within", total, limit, rules.TOTAL_LIMITS)]
    live = report.let("δ_L", whole - dead, BAR, result="live_deflection")
    limit = report.let("δ_L,max", length / rules.LIVE_LIMIT.value, BAR)
    ratios.append(_check(report, "sag.live_within", live, limit, rules.LIVE_LIMIT))
    if span.has_brittle_finishes:
        later = report.let("δ_f", total - dead, BAR, "sag.after_finishes")
        limit = report.let("δ_f,max", length / rules.FINISH_LIMITS.value["brittle"], BAR)
        ratios.append(_check(report, "sag.finishes_within", later, limit, rules.FINISH_LIMITS))
    else:
        report.leave_unchecked("sag_brittle")
    if span.live and not span.sustained:
        report.leave_unchecked("sag_sustained")
    if span.support == "cantilever":
        report.leave_unchecked("sag_root")
    return max(ratios)
