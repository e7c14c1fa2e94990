"""Punching: the critical section round a column, its stresses and the concrete's strength."""

from dataclasses import dataclass

from ecpcore.report.formula import Formula, Symbol, constant, greatest, least, symbol
from ecpcore.report.model import Report
from ecpcore.rules import punching as rules
from ecpcore.rules.deflection import INERTIA
from ecpcore.rules.shear import root_stress
from ecpcore.units import MOMENT, SIZE, STRESS

# How many of the section's sides run along c1, and along c2. A free edge lies square to c1.
SIDES = {"interior": (2, 2), "edge": (2, 1), "corner": (1, 1)}


@dataclass(frozen=True)
class Perimeter:
    """`b1` and `b2` are its sides along c1 and c2, and `length` is bo."""

    position: str
    b1: Symbol
    b2: Symbol
    d: Symbol
    length: Symbol


def _times(count: int, side: Symbol) -> Formula:
    return side if count == 1 else count * side


def write_perimeter(report: Report, position: str, c1: Symbol, c2: Symbol, d: Symbol) -> Perimeter:
    """At a free edge, the size runs to that edge."""
    along, across = SIDES[position]
    b1 = report.let(
        "b_1", c1 + (d if across == 2 else d / 2), SIZE, "punching.section", rules.CRITICAL_SECTION
    )
    b2 = report.let("b_2", c2 + (d if along == 2 else d / 2), SIZE)
    return Perimeter(
        position, b1, b2, d, report.let("b_o", _times(along, b1) + _times(across, b2), SIZE, result="bo")
    )


def to_inner_side(side: Symbol, count: int, length: Symbol) -> Formula:
    """From the centroid of an open section, which has `count` such sides."""
    return _times(count, side) * side / (2 * length)


def _write_transfer(report: Report, perimeter: Perimeter, moment: Symbol, axis: str) -> tuple[Symbol, Symbol]:
    """The stress that a moment adds at the inner side, and takes from the outer one."""
    d, (along, across), b1, b2 = perimeter.d, SIDES[perimeter.position], perimeter.b1, perimeter.b2
    if axis == "y":
        along, across, b1, b2 = across, along, b2, b1
    share = report.let(
        f"γ_q{axis}",
        rules.share_by_shear(b1, b2),
        why="punching.share",
        source=rules.MOMENT_SHARE,
        result=f"gamma_q{axis}",
    )
    if across == 2:
        inner = outer = report.let(f"c_{axis}", b1 / 2, SIZE)
    else:
        inner = report.let(
            f"c_i{axis}",
            to_inner_side(b1, along, perimeter.length),
            SIZE,
            "punching.centroid",
            result=f"c_i{axis}",
        )
        outer = report.let(f"c_o{axis}", b1 - inner, SIZE, result=f"c_o{axis}")
    formula = along * (d * (inner**3 + outer**3) / 3 + b1 * d**3 / 12) + _times(across, b2) * d * inner**2
    polar = report.let(f"J_{axis}", formula, INERTIA, result=f"J{axis}")
    added = report.let(
        f"q_{axis}", share * moment * inner / polar, STRESS, source=rules.FULL_METHOD, result=f"q{axis}"
    )
    if outer is inner:
        return added, added
    return added, report.let(f"q_o{axis}", share * moment * outer / polar, STRESS)


def write_full_stress(report: Report, perimeter: Perimeter, force: Symbol, mx: float, my: float) -> Symbol:
    """The worst corner's. Moments are about the section's centroid; positive ones press its inner sides."""
    direct = report.let("q_0", force / (perimeter.length * perimeter.d), STRESS, "punching.direct")
    corners: dict[tuple[str, ...], Formula] = {(): direct}
    for axis, moment in (("x", mx), ("y", my)):
        if moment:
            inner, outer = _write_transfer(report, perimeter, symbol(f"M_{axis}", moment, MOMENT), axis)
            corners = {(*sides, "inner"): stress + inner for sides, stress in corners.items()} | {
                (*sides, "outer"): stress - outer for sides, stress in corners.items()
            }
    if perimeter.position == "corner":
        # The slab's own corner is not on the section.
        corners.pop(("outer", "outer"), None)
    worst = max(corners.values(), key=lambda stress: abs(stress.value))
    return report.let(
        "q_up",
        greatest(worst, 0 - worst) if worst.value < 0 else worst,
        STRESS,
        "punching.worst",
        result="qup",
    )


def write_strength(report: Report, fcu: float, perimeter: Perimeter, column: tuple[float, float]) -> Symbol:
    short, long = symbol("a", min(column), SIZE), symbol("b", max(column), SIZE)
    formula = rules.strength_by_perimeter(fcu, perimeter.position, perimeter.d, perimeter.length)
    limits = [
        report.let("q_1", formula, STRESS, "punching.by_perimeter", rules.BY_PERIMETER, "qcup_perimeter"),
        report.let(
            "q_2",
            rules.strength_by_shape(fcu, short, long),
            STRESS,
            "punching.by_shape",
            rules.BY_SHAPE,
            "qcup_shape",
        ),
        report.let(
            "q_3", root_stress(fcu, rules.PUNCHING_STRENGTH.value), STRESS, source=rules.PUNCHING_STRENGTH
        ),
    ]
    cap = constant(rules.PUNCHING_CAP.under(report.edition), STRESS)
    return report.let("q_cup", least(*limits, cap), STRESS, "shear.alone", rules.PUNCHING_CAP, "qcup")
