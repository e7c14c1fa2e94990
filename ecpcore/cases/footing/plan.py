"""A footing's plan: the smallest that the soil carries, and its check."""

from dataclasses import dataclass

from ecpcore.cases.footing.loads import Action, Loads
from ecpcore.drawing.footing import Footprint
from ecpcore.inputs.limits import MAX_SIZE
from ecpcore.report.formula import Formula, Symbol, symbol
from ecpcore.report.model import Report
from ecpcore.rules import footings as rules
from ecpcore.rules.sizes import SIZE_STEP, round_up
from ecpcore.sections.verdict import steps_above
from ecpcore.units import AREA_LOAD, FORCE, MOMENT, PLAN_AREA, SIZE, Amount
from ecpcore.words import msg


@dataclass(frozen=True)
class Ground:
    """`allowance` multiplies the load on the soil. `spread` is the plain layer's projection, if it counts."""

    allowable: float
    allowance: float
    plain: float
    spread: float


@dataclass(frozen=True)
class Site:
    """All that sets the plan but the thickness. `length`, `width` and `shift` may be given."""

    loads: Loads
    ground: Ground
    c1: float
    c2: float
    length: float | None
    width: float | None
    shift: float | None

    def _lifts(self, action: Action, depth: float, shift: float, length: float) -> bool:
        """More than it may. A length that is chosen never lifts."""
        rule = rules.LIFTED if action.is_transient and self.length else rules.KERN
        return rule.value * abs(action.eccentricity(depth, shift)) > length

    def _width_needed(self, length: float, t: float, shift: float) -> float:
        """Infinite if the base would lift."""
        ground, base = self.ground, length + 2 * self.ground.spread
        depth, working = t + ground.plain, self.loads.working
        lifts_off_soil = any(self._lifts(one, depth, shift, base) for one in working)
        if lifts_off_soil or any(self._lifts(one, t, shift, length) for one in self.loads.ultimate):
            return float("inf")
        peak = max(
            one.force * rules.peak_over_mean(abs(one.eccentricity(depth, shift)), base) for one in working
        )
        return ground.allowance * peak / (base * ground.allowable) - 2 * ground.spread

    def _smallest(self, t: float, shift: float) -> Footprint:
        """Overhangs are equal, unless a moment asks for more length. Failing all, the largest."""
        overhangs, step = 2 * rules.LEAST_OVERHANG.value, SIZE_STEP.value
        shortest = self.c1 + overhangs + 2 * abs(shift)
        lengths = [self.length] if self.length else steps_above(shortest - 1, step, MAX_SIZE) or [shortest]
        for length in lengths:
            even = self.width or min(round_up(length - self.c1 + self.c2), MAX_SIZE)
            needed = self._width_needed(length, t, shift)
            if needed <= even:
                break
        width = even
        if not self.width and needed <= MAX_SIZE and (self.length or self.loads.is_eccentric):
            width = round_up(max(needed + 0.01, self.c2 + overhangs, length / rules.LONGEST_PLAN.value))
        return Footprint(length, max(width, self.width or self.c2 + overhangs), t, self.c1, self.c2, shift)

    def plan(self, t: float) -> Footprint:
        """It is shifted where that makes it smaller, and only if the moment that stays is known."""
        centred = self._smallest(t, self.shift or 0.0)
        if self.shift is not None or self.length or not self.loads.working[1:]:
            return centred
        shifted = self._smallest(t, self.best_shift(t))
        return shifted if shifted.length * shifted.width < centred.length * centred.width else centred

    def best_shift(self, t: float) -> float:
        """Midway between the working cases' eccentricities."""
        offsets = [action.eccentricity(t + self.ground.plain, 0.0) for action in self.loads.working]
        return round((min(offsets) + max(offsets)) / 2 / SIZE_STEP.value) * SIZE_STEP.value


def write_eccentricity(
    report: Report, action: Action, depth: Formula, shift: float, length: Symbol
) -> Symbol | None:
    """Its size, at this depth; None if it is nothing. Checks how far the base lifts."""
    if not (action.moment or action.thrust or shift):
        return None
    moment: Formula = symbol("M", action.moment, MOMENT)
    if action.thrust:
        moment += symbol("H", action.thrust, FORCE) * depth
    offset = moment / symbol("P", action.force, FORCE)
    found = report.let(
        "e",
        offset - symbol("x_s", shift, SIZE) if shift else offset,
        SIZE,
        msg("footing.under", load=action.name),
    )
    size = symbol("|e|", abs(found.value), SIZE)
    kern = report.let("e_max", length / rules.KERN.value, SIZE)
    is_down = report.check("footing.kern", size, kern, rules.KERN, advisory=action.is_transient)
    if action.is_transient and not is_down:
        report.check(
            "footing.stands", size, report.let("e_lift", length / rules.LIFTED.value, SIZE), rules.LIFTED
        )
        report.leave_unchecked("footing_lifted_end")
    return size


def _write_base(report: Report, ground: Ground, plan: Footprint) -> tuple[Symbol, Symbol]:
    length, width = symbol("L", plan.length, SIZE), symbol("B", plan.width, SIZE)
    if not ground.spread:
        if ground.plain:
            report.note(
                msg("footing.blinding", least=Amount(rules.WORKING_PLAIN.value, SIZE)), rules.WORKING_PLAIN
            )
        return length, width
    spread = report.let("x", ground.spread, SIZE, "footing.projection", rules.PLAIN_TENSION)
    return (
        report.let("L_p", length + 2 * spread, SIZE, source=rules.WORKING_PLAIN, result="L_plain"),
        report.let("B_p", width + 2 * spread, SIZE, result="B_plain"),
    )


def check_soil(report: Report, site: Site, plan: Footprint) -> float:
    """Returns the greatest pressure over the allowable."""
    report.heading("footing.soil")
    ground, allowable = site.ground, symbol("q_all", site.ground.allowable, AREA_LOAD)

    def load(action: Action) -> Formula:
        force = symbol("P", action.force, FORCE)
        return force if ground.allowance == 1 else symbol("f", ground.allowance) * force

    report.let(
        "A_req",
        load(site.loads.working[0]) / allowable,
        PLAN_AREA,
        "footing.area",
        rules.SOIL_PRESSURE,
        "A_req",
    )
    length, width = _write_base(report, ground, plan)
    depth = symbol("t", plan.t, SIZE) + symbol("t_p", ground.plain, SIZE)
    peaks = []
    for action in site.loads.working:
        pressure = load(action) / (length * width)
        if offset := write_eccentricity(report, action, depth, plan.shift, length):
            if offset.value >= length.value / 2:
                continue
            if offset.value <= length.value / rules.KERN.value:
                pressure *= 1 + 6 * offset / length
            else:
                pressure = 2 * load(action) / (3 * width * (length / 2 - offset))
        peaks.append(report.let("q", pressure, AREA_LOAD, "footing.peak"))
        report.check("footing.soil_carries", peaks[-1], allowable, rules.SOIL_PRESSURE)
    if not peaks:
        return 0.0
    report.values["q_soil"] = peak = max(peaks, key=lambda one: one.value)
    return peak.value / allowable.value
