"""The ultimate pressure on the reinforced footing, and the shear, punching and moments that it causes."""

from dataclasses import dataclass

from ecpcore.cases.footing.loads import Action
from ecpcore.drawing.footing import Footprint
from ecpcore.report.formula import Formula, Symbol, symbol
from ecpcore.report.model import Report
from ecpcore.rules.footings import FACE_MOMENT, KERN, peak_over_mean
from ecpcore.rules.shear import root_stress
from ecpcore.rules.slabs import SLAB_SHEAR
from ecpcore.sections.punching import to_inner_side, write_full_stress, write_perimeter, write_strength
from ecpcore.sections.strip import WIDTH
from ecpcore.units import AREA_LOAD, FORCE, MOMENT, SIZE, STRESS


@dataclass(frozen=True)
class Pressure:
    """Under one ultimate action. x runs along L from the footing's middle."""

    plan: Footprint
    action: Action

    @property
    def mean(self) -> float:
        return self.action.force / (self.plan.length * self.plan.width)

    @property
    def offset(self) -> float:
        return self.action.eccentricity(self.plan.t, self.plan.shift)

    @property
    def lifts(self) -> bool:
        return abs(self.offset) > self.plan.length / KERN.value

    def at(self, x: float) -> float:
        """Where the base lifts it is a triangle, whose centroid lies under the load."""
        length, offset = self.plan.length, self.offset
        if not self.lifts:
            return self.mean * (1 + 12 * offset * x / length**2)
        from_peak = length / 2 - (x if offset > 0 else -x)
        contact = 3 * (length / 2 - abs(offset))
        return self.mean * peak_over_mean(abs(offset), length) * max(1 - from_peak / contact, 0.0)


@dataclass(frozen=True)
class Overhang:
    """A cantilever from the column's face, under a pressure that runs straight from `face` to `edge`.

    That is on the safe side of the true one, where part of it lifts.
    """

    length: float
    face: float
    edge: float

    @property
    def moment(self) -> Formula:
        z, edge = symbol("z", self.length, SIZE), symbol("f_edge", self.edge, AREA_LOAD)
        if self.face == self.edge:
            return WIDTH * symbol("f_u", self.edge, AREA_LOAD) * z**2 / 2
        return WIDTH * z**2 * (2 * edge + symbol("f_face", self.face, AREA_LOAD)) / 6

    def shear_stress(self, d: Symbol) -> Formula:
        """At d/2 from the face, which must lie within it."""
        beyond = symbol("z", self.length, SIZE) - d / 2
        mean = self.edge + (self.face - self.edge) * beyond.value / self.length / 2
        return symbol("f_u" if self.face == self.edge else "f_mean", mean, AREA_LOAD) * beyond / d


def overhangs(pressure: Pressure) -> dict[str, list[Overhang]]:
    """Those along L, and the one along B."""
    plan = pressure.plan
    along = [
        Overhang(
            plan.overhang(way),
            pressure.at(way * plan.c1 / 2 - plan.shift),
            pressure.at(way * plan.length / 2),
        )
        for way in (1, -1)
    ]
    return {"L": along, "B": [Overhang(plan.side_overhang, pressure.mean, pressure.mean)]}


def write_pressure(report: Report, pressures: list[Pressure]) -> None:
    def peak(pressure: Pressure) -> float:
        return max(pressure.at(way * pressure.plan.length / 2) for way in (1, -1))

    worst = max(pressures, key=peak)
    plan, length = worst.plan, symbol("L", worst.plan.length, SIZE)
    force, width = symbol("P_u", worst.action.force, FORCE), symbol("B", plan.width, SIZE)
    formula, offset = force / (length * width), symbol("|e|", abs(worst.offset), SIZE)
    if worst.lifts:
        formula = 2 * force / (3 * width * (length / 2 - offset))
    elif offset.value:
        formula *= 1 + 6 * offset / length
    report.let("f_u", formula, AREA_LOAD, "footing.pressure", result="pressure")


def check_shear(report: Report, fcu: float, pressures: list[Pressure], depths: dict[str, Symbol]) -> float:
    """`depths` are those of the bars along L and along B."""
    reaching = [
        one.shear_stress(depths[side])
        for pressure in pressures
        for side, found in overhangs(pressure).items()
        for one in found
        if one.length > depths[side].value / 2
    ]
    worst: Formula | float = max(reaching, key=lambda stress: stress.value) if reaching else 0.0
    acting = report.let("q_u", worst, STRESS, "footing.shear", FACE_MOMENT, "qu")
    alone = report.let("q_cu", root_stress(fcu, SLAB_SHEAR.value), STRESS, source=SLAB_SHEAR, result="qcu")
    report.check("strip.shear", acting, alone)
    return acting.value / alone.value


def _write_punching(report: Report, fcu: float, pressure: Pressure, d: Symbol, cut_ends: list[int]) -> float:
    """`cut_ends` holds the end of L, if any, that cuts the section. The column counts out to it."""
    plan, action = pressure.plan, pressure.action
    c1 = symbol("c_1", plan.c1 + sum(map(plan.overhang, cut_ends)), SIZE)
    perimeter = write_perimeter(
        report, "edge" if cut_ends else "interior", c1, symbol("c_2", plan.c2, SIZE), d
    )
    b1, b2, column = perimeter.b1, perimeter.b2, -plan.shift
    inward = -cut_ends[0] if cut_ends else 1
    inner_side = column + inward * (plan.c1 + d.value) / 2
    middle = inner_side - inward * b1.value / 2
    inside = symbol("f_u", pressure.at(middle), AREA_LOAD) * b1 * b2
    force = report.let(
        "Q_up", symbol("P_u", action.force, FORCE) - inside, FORCE, "footing.punching_force", result="Qup"
    )
    moment = action.moment + action.thrust * plan.t
    if cut_ends:
        centroid = inner_side - inward * to_inner_side(b1, 2, perimeter.length).value
        moment += action.force * (column - centroid) - inside.value * (middle - centroid)
    if moment:
        report.let("M_x", inward * moment, MOMENT, "footing.punching_moment")
    acting = write_full_stress(report, perimeter, force, inward * moment, 0.0)
    alone = write_strength(report, fcu, perimeter, (plan.c1, plan.c2))
    report.check("punching.carries", acting, alone)
    return acting.value / alone.value


def check_punching(report: Report, fcu: float, pressures: list[Pressure], d: Symbol) -> float:
    """Under the worst action."""
    plan = pressures[0].plan
    cut_ends = [way for way in (1, -1) if plan.overhang(way) < d.value / 2]
    if cut_ends[1:] or plan.side_overhang < d.value / 2:
        report.let("q_up", 0.0, STRESS, "footing.no_punching", result="qup")
        perimeter = write_perimeter(
            report.scratch(), "interior", symbol("c_1", plan.c1), symbol("c_2", plan.c2), d
        )
        report.values["qcup"] = write_strength(report.scratch(), fcu, perimeter, (plan.c1, plan.c2))
        return 0.0
    worst = max(pressures, key=lambda one: _write_punching(report.scratch(), fcu, one, d, cut_ends))
    return _write_punching(report, fcu, worst, d, cut_ends)
