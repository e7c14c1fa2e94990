"""What a column puts on its footing: the working cases, and the ultimate ones."""

from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import Formula, symbol
from ecpcore.report.items import Cell, Table
from ecpcore.report.model import Report
from ecpcore.rules.loads import DEAD_FACTOR, LIVE_FACTOR, TOTAL_FACTOR
from ecpcore.units import FORCE, MOMENT, Amount, Quantity
from ecpcore.words import Message, msg

_SPLIT = ("M_dead", "M_live", "H_dead", "H_live")


@dataclass(frozen=True)
class Action:
    """At the top of the footing. A positive moment and thrust both press the end of L that lies ahead.

    Part of the base may lift under one that `is_transient`: that has wind or earthquake in it.
    """

    name: str
    force: float
    moment: float
    thrust: float
    is_transient: bool = False

    def eccentricity(self, depth: float, shift: float) -> float:
        """At this depth, from the middle of a footing that is shifted ahead of its column."""
        return (self.moment + self.thrust * depth) / self.force - shift


@dataclass(frozen=True)
class Loads:
    """The whole load comes first in each list. Then dead load alone, if it has moments, and any others."""

    working: list[Action]
    ultimate: list[Action]

    @property
    def is_eccentric(self) -> bool:
        return any(action.moment or action.thrust for action in (*self.working, *self.ultimate))


def _check(values: Values) -> None:
    is_split = bool(values.keys() & {"P_dead", "P_live"})
    if is_split and (whole := sorted(values.keys() & {"P", "Pu"})):
        raise InputError(whole[0], msg("footing.load_twice"))
    if "P" not in values and values.get("P_dead", 0.0) < 1:
        raise InputError("P_dead" if is_split else "P", msg("footing.no_load"))
    if is_split and DEAD_FACTOR.value * values["P_dead"] + LIVE_FACTOR.value * values.get("P_live", 0.0) < 1:
        raise InputError("P_live", msg("footing.uplift"))
    if "Pu" in values and values["Pu"] < values["P"]:
        raise InputError("Pu", msg("footing.ultimate_under"))
    parts = [name for name in _SPLIT if name in values]
    if parts and not is_split:
        raise InputError(parts[0], msg("footing.split_needs_split"))
    whole = sorted(values.keys() & {"M", "H"})
    if whole and (parts or values.get("P_live", 0.0) < 0):
        raise InputError(whole[0], msg("footing.load_twice"))


def _write_pair(report: Report, values: Values, name: str, quantity: Quantity) -> tuple[float, float]:
    """The working and the ultimate value, from the dead and the live."""
    dead, live = (
        symbol(f"{name}_{part[0].upper()}", values.get(f"{name}_{part}", 0.0), quantity)
        for part in ("dead", "live")
    )
    if not (dead.value or live.value):
        return 0.0, 0.0
    working = report.let(name, dead + live, quantity)
    ultimate = report.let(
        f"{name}_u", DEAD_FACTOR.value * dead + LIVE_FACTOR.value * live, quantity, source=DEAD_FACTOR
    )
    return working.value, ultimate.value


def _write_force(report: Report, values: Values) -> tuple[float, float]:
    if "P" not in values:
        return _write_pair(report, values, "P", FORCE)
    if "Pu" in values:
        report.let("P_u", values["Pu"], FORCE)
        return values["P"], values["Pu"]
    report.leave_unchecked("footing_live_share")
    formula: Formula = TOTAL_FACTOR.value * symbol("P", values["P"], FORCE)
    return values["P"], report.let("P_u", formula, FORCE, source=TOTAL_FACTOR).value


def _write_gravity(report: Report, values: Values) -> Loads:
    """Publishes Pu. A tie takes the whole thrust of these loads."""
    _check(values)
    if values["tied"] == "yes":
        values = {name: value for name, value in values.items() if name not in ("H", "H_dead", "H_live")}
        report.leave_unchecked("footing_tie")
    report.heading("hand.load")
    force, ultimate = _write_force(report, values)
    report.values["Pu"] = symbol("P_u", ultimate, FORCE)
    is_transient = values["transient"] == "yes"
    if not values.keys() & set(_SPLIT) and values.get("P_live", 0.0) >= 0:
        moment, thrust, factor = values.get("M", 0.0), values.get("H", 0.0), ultimate / force
        if moment or thrust:
            report.note(msg("footing.same_factor", factor=factor))
        return Loads(
            [Action("D + L", force, moment, thrust, is_transient)],
            [Action("D + L", ultimate, factor * moment, factor * thrust, is_transient)],
        )
    moments, thrusts = _write_pair(report, values, "M", MOMENT), _write_pair(report, values, "H", FORCE)
    dead = [values.get(f"{name}_dead", 0.0) for name in "PMH"]
    return Loads(
        [Action("D + L", force, moments[0], thrusts[0], is_transient), Action("D", *dead)],
        [
            Action("D + L", ultimate, moments[1], thrusts[1], is_transient),
            Action("D", *(DEAD_FACTOR.value * part for part in dead)),
        ],
    )


def write_loads(report: Report, values: Values) -> Loads:
    """Other cases come combined: the soil takes the working ones, and the concrete the ultimate."""
    loads = _write_gravity(report, values)
    rows: list[list[Cell]] = []
    for case in values.get("other_cases", []):
        thrust = case.despite_tie if values["tied"] == "yes" else case.thrust
        own = loads.ultimate if case.is_ultimate else loads.working
        own.append(Action(case.name, case.force, case.moment, thrust))
        level = msg("footing.level.ultimate" if case.is_ultimate else "footing.level.working")
        rows.append(
            [case.name, level, Amount(case.force, FORCE), Amount(case.moment, MOMENT), Amount(thrust, FORCE)]
        )
    if rows:
        header: list[Message | str] = [msg("footing.case"), msg("footing.level"), "P", "M", "H"]
        report.items.append(Table(msg("field.footing.other_cases"), header, rows))
        report.note(msg("footing.cases_apart"))
        if values["tied"] == "yes":
            report.note(msg("footing.despite_tie"))
        if not any(case.is_ultimate for case in values["other_cases"]):
            report.breach(msg("footing.no_ultimate_case"))
        if all(case.is_ultimate for case in values["other_cases"]):
            report.leave_unchecked("footing_cases_on_soil")
    return loads
