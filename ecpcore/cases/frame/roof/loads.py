"""Adds the roof's and the wind's loads to a template, and says what else is on it."""

from ecpcore.cases.frame.roof.fields import NONE
from ecpcore.cases.frame.roof.gravity import gravity_loads
from ecpcore.cases.frame.roof.wind import wind_loads
from ecpcore.errors import InputError
from ecpcore.frames.model import Frame, Load, listed
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.roofs import FRAME_SHARES
from ecpcore.units import SPAN
from ecpcore.words import msg

NO_OWN_WEIGHT = msg("roof.warning.no_own_weight")
_MAY_HOLD_OWN_WEIGHT = ("w_dead", "w_total", "w")
_TYPED_GRAVITY = (*_MAY_HOLD_OWN_WEIGHT, "w_live", "P_dead", "P_live", "P_total", "P")


def _warn_of_typed(report: Report, values: Values, names: tuple[str, ...], key: str) -> None:
    if typed := [name for name in names if values.get(name)]:
        report.warn(msg(key, names=listed(typed)))


def leaves_out_own_weight(values: Values) -> bool:
    """Whether the loads are known not to hold it. Tables cannot show that, so they are told."""
    if values["template"] == "custom":
        return bool(values["from_roof"] == "yes")
    return values.get("roof", NONE) != NONE and not any(values.get(name) for name in _MAY_HOLD_OWN_WEIGHT)


def warn_of_own_weight(report: Report, values: Values) -> None:
    if values["self_weight"] == "no" and leaves_out_own_weight(values):
        report.breach(NO_OWN_WEIGHT)


def worked_out_loads(frame: Frame, values: Values, report: Report) -> list[Load]:
    """`frame` is a portal: its girders run from left to right, and its columns upward."""
    has_roof, has_wind = values.get("roof", NONE) != NONE, values.get("town", NONE) != NONE
    if not (has_roof or has_wind):
        return []
    if "spacing" not in values:
        raise InputError("spacing", msg("roof.error.spacing"))
    report.heading("roof.head.width")
    place = values["frame_place"]
    width = report.let(
        "B_f",
        FRAME_SHARES.value[place] * symbol("S", values["spacing"], SPAN),
        SPAN,
        msg(f"choice.frame_place.{place}"),
        FRAME_SHARES,
    )
    if place == "end":
        report.leave_unchecked("gable")
    loads: list[Load] = []
    if has_roof:
        loads += gravity_loads(frame, values, width, report)
        _warn_of_typed(report, values, _TYPED_GRAVITY, "roof.warning.added")
        if values["self_weight"] == "yes":
            report.note(msg("roof.note.own_weight"))
    if has_wind:
        loads += wind_loads(frame, values, width, report)
        _warn_of_typed(report, values, ("W",), "roof.warning.wind_apart")
        _warn_of_typed(report, values, ("H",), "roof.warning.side_load")
    return loads
