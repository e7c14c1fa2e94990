"""Fields that several cases declare. The ranges are wider than practice, and catch only slips."""

from dataclasses import replace

from ecpcore.errors import InputError
from ecpcore.inputs.fields import YES_NO, Choice, Number, Values
from ecpcore.inputs.grades import Grade
from ecpcore.inputs.limits import MAX_FORCE, MAX_MOMENT, MAX_SIZE
from ecpcore.inputs.numbers import tidy
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.model import Report
from ecpcore.rules.book import Edition
from ecpcore.rules.columns import MAX_RATIOS, MIN_RATIO, SIZING_RATIO
from ecpcore.rules.loads import DEAD_FACTOR, LIVE_FACTOR
from ecpcore.rules.materials import Materials
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_MAIN_BAR, MIN_STIRRUP, TYPED_DIAMETERS
from ecpcore.rules.shear import USUAL_STIRRUP_YIELD
from ecpcore.rules.sizes import cover_under, hand_cover
from ecpcore.rules.spiral import USUAL_YIELD
from ecpcore.sections.brief import Brief, Buckling
from ecpcore.sections.grades import write_grades
from ecpcore.units import BAR, FORCE, MOMENT, PERCENT, SIZE, SPAN, STRESS, Amount
from ecpcore.words import msg


def _symbol(name: str) -> str:
    """All after the first letter is a subscript: Mx, P_dead."""
    return f"{name[0]}_{name[1:].lstrip('_')}".rstrip("_")


def moment(name: str, required: bool = True) -> Number:
    return Number(
        name=name, symbol=_symbol(name), quantity=MOMENT, low=-MAX_MOMENT, high=MAX_MOMENT, required=required
    )


def force(name: str, low: float = 0, required: bool = True) -> Number:
    return Number(name=name, symbol=_symbol(name), quantity=FORCE, low=low, high=MAX_FORCE, required=required)


def size(name: str, required: bool = False, low: float = 60) -> Number:
    return Number(name=name, symbol=name, quantity=SIZE, low=low, high=MAX_SIZE, required=required)


def for_shapes(field: Number, *shapes: str) -> Number:
    return replace(field, only_if=("shape", shapes))


class Diameter(Choice):
    """A bar size, with or without its sign: 16, Ø16 or φ16."""

    def read(self, raw: object, units: str) -> str:
        if isinstance(raw, str):
            raw = tidy(raw[:30]).lstrip("ØøφΦϕ⌀∅T# ").removesuffix(".0")
        return super().read(raw, units)

    def shown(self, value: str) -> str:
        return f"Ø{value}"


def diameters(low: int, high: int = 32) -> tuple[str, ...]:
    return tuple(str(bar) for bar in TYPED_DIAMETERS if low <= bar <= high)


FCU = Number(name="fcu", symbol="f_cu", quantity=STRESS, low=10, high=100, required=True)
FY = Grade(name="fy", symbol="f_y", quantity=STRESS, low=200, high=700, required=True)
FY_STIRRUP = replace(
    FY, name="fy_stirrup", symbol="f_y,st", required=False, default=USUAL_STIRRUP_YIELD.value
)
COVER = Number(name="cover", quantity=SIZE, low=15, high=500, advanced=True)
CLEAR = Number(name="clear_cover", quantity=SIZE, low=10, high=150, default=CLEAR_COVER.value, advanced=True)
AGGREGATE = Number(name="aggregate", quantity=BAR, low=5, high=40, advanced=True)
STIRRUP = Diameter(
    name="stirrup_dia", choices=diameters(MIN_STIRRUP.value, 16), default=MIN_STIRRUP.value, advanced=True
)
COLUMN_BAR = Diameter(name="bar_dia", choices=diameters(MIN_MAIN_BAR.value), advanced=True)
BEAM_BAR = Diameter(name="bar_dia", choices=diameters(6), advanced=True)
POSITION = Choice(name="position", choices=tuple(MAX_RATIOS.value), default="interior", advanced=True)
MU = Number(
    name="mu",
    symbol="μ",
    quantity=PERCENT,
    low=100 * MIN_RATIO.value,
    high=100 * max(MAX_RATIOS.value.values()),
    default=100 * SIZING_RATIO.value,
    advanced=True,
)
EFFECTIVE_DEPTH = replace(size("d"), advanced=True)
ZETA = Number(name="zeta", symbol="ζ", low=0.3, high=0.99, advanced=True)
SLENDERNESS = (
    Number(name="height", symbol="H_o", quantity=SPAN, low=0.1, high=100, advanced=True),
    Choice(name="braced", choices=YES_NO, default="no", advanced=True),
    Choice(name="top", choices=("1", "2", "3", "4"), default="1", advanced=True),
    Choice(name="bottom", choices=("1", "2", "3"), default="1", advanced=True),
)
AXIAL_LOADS = (force("P", 0.001, False), force("P_dead", required=False), force("P_live", required=False))
SPIRAL_BAR = Diameter(name="spiral_dia", choices=diameters(6, 20))
PITCH = Number(name="pitch", symbol="p", quantity=SIZE, low=15, high=300)
FYP = replace(FY, name="fyp", symbol="f_yp", required=False, default=USUAL_YIELD.value, advanced=True)
FAR_END = replace(moment("M1", required=False), advanced=True)
FAR_END_Y = replace(moment("M1y", required=False), advanced=True)


def materials_of(values: Values, report: Report) -> Materials:
    materials = Materials(values["fcu"], values["fy"], Edition(report.edition))
    write_grades(report, materials)
    return materials


def _buckling_of(values: Values) -> Buckling | None:
    if "height" not in values:
        return None
    return Buckling(values["height"], values["braced"] == "yes", int(values["top"]), int(values["bottom"]))


def brief_of(values: Values, report: Report) -> Brief:
    return Brief(
        materials_of(values, report),
        clear_cover=values["clear_cover"],
        stirrup=float(values.get("stirrup_dia", MIN_STIRRUP.value)),
        cover=values.get("cover"),
        bar_dia=float(values["bar_dia"]) if "bar_dia" in values else None,
        aggregate=values.get("aggregate"),
        position=values.get("position", "interior"),
        zeta=values.get("zeta"),
        buckling=_buckling_of(values),
        far_mx=values.get("M1"),
        far_my=values.get("M1y"),
    )


def check_cover(values: Values, *sizes: str) -> None:
    """Refuses a cover that leaves no room between the two faces of a size that the user gave."""
    for name in sizes:
        if name in values:
            across = values[name] * (3**0.5 if name == "side" else 1)
            cover: Symbol = hand_cover(across, values.get("cover"))
            if 2 * cover.value >= across:
                if "cover" in values:
                    raise InputError("cover", msg("error.cover", size=name, limit=Amount(across / 2, SIZE)))
                raise InputError(name, msg("error.thin", cover=cover))


def with_overall_depth(values: Values, report: Report) -> Values:
    """Turns a given d into t; or, if t is given too, into the cover."""
    if "d" not in values:
        return values
    d = symbol("d", values["d"], SIZE)
    if "t" not in values:
        report.heading("hand.size")
        cover = symbol("d′", cover_under(d.value, values.get("cover")), SIZE)
        if d.value <= cover.value:
            raise InputError("d", msg("error.thin", cover=cover))
        return {**values, "t": report.let("t", d + cover, SIZE, "size.from_effective").value}
    between, (least, most) = round(values["t"] - d.value, 9), COVER.limits()
    if not least.value <= between <= most.value or between >= d.value:
        raise InputError("d", msg("error.two_depths", least=least, most=most))
    if values.get("cover", between) != between:
        raise InputError("cover", msg("error.cover_twice", cover=Amount(between, SIZE)))
    return {**values, "cover": between}


def check_sizing_ratio(values: Values) -> None:
    most = MAX_RATIOS.value[values["position"]]
    if values["mu"] > most:
        raise InputError("mu", msg("error.mu", most=Amount(most, PERCENT)))


def ultimate_load(report: Report, values: Values) -> Symbol:
    """From `P`, or from `P_dead` and `P_live`. Publishes Pu."""
    dead, live = values.get("P_dead", 0.0), values.get("P_live", 0.0)
    if "P" in values:
        if dead or live:
            raise InputError("P", msg("error.load_twice"))
        report.values["Pu"] = load = symbol("P_u", values["P"], FORCE)
        return load
    if dead + live < 1:
        raise InputError("P_dead" if "P_dead" in values else "P", msg("error.no_axial_load"))
    report.heading("hand.load")
    formula = DEAD_FACTOR.value * symbol("P_D", dead, FORCE) + LIVE_FACTOR.value * symbol("P_L", live, FORCE)
    return report.let("P_u", formula, FORCE, source=DEAD_FACTOR, result="Pu")
