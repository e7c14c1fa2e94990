"""The wind on a template's walls and roof, as one group of loads for each way that it may act."""

from ecpcore.frames.model import Frame, Load, Member, MemberLoad, NodeLoad
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.model import Report
from ecpcore.rules import wind as rules
from ecpcore.units import AREA_LOAD, LINE_LOAD, SPAN, Amount
from ecpcore.words import msg

# Each group's name, and the sign of x towards which its wind blows.
_DIRECTIONS = {"LR": 1, "RL": -1}


def _write_line_load(report: Report, frame: Frame, values: Values, width: Symbol) -> Symbol:
    """On a surface whose coefficient is 1. The factor of the frame's top serves its whole height."""
    report.heading("roof.head.wind")
    town, exposure = values["town"], values["exposure"]
    why = msg("roof.wind.speed", town=msg(f"choice.town.{town}"))
    speed = report.let("V", rules.SPEEDS.value[town], why=why, source=rules.SPEEDS)
    pressure = report.let(
        "q",
        rules.basic_pressure(speed),
        AREA_LOAD,
        "roof.wind.pressure",
        rules.BASIC_PRESSURE,
        "wind_pressure",
    )
    top = max(y for _, y in frame.nodes.values())
    why = msg("roof.wind.exposure", exposure=msg(f"choice.exposure.{exposure}"), top=Amount(top, SPAN))
    factor = report.let("k", rules.exposure_factor(exposure, top), why=why, source=rules.EXPOSURES)
    return report.let("w_0", factor * pressure * width, LINE_LOAD, "roof.wind.line")


def _gradient(frame: Frame, girder: Member) -> float:
    (x0, y0), (x1, y1) = frame.nodes[girder.start], frame.nodes[girder.end]
    return (y1 - y0) / (x1 - x0)


def _roof_surface(rising: float, windward_way: str) -> str:
    """`rising` is tan θ, walking with the wind."""
    if abs(rising) <= rules.SLOPES.value[0]:
        return "flat"
    return windward_way if rising > 0 else "leeward"


def _on_wall(frame: Frame, column: Member, push: float, group: str) -> list[Load]:
    """`push` is to the right. A link stays unloaded: its wall spans from the ground to the eaves."""
    if not all(column.hinges):
        return [MemberLoad(column.name, push, per="normal", case="wind", group=group)]
    (x0, y0), (x1, y1) = frame.nodes[column.start], frame.nodes[column.end]
    half = (push * (y1 - y0) / 2, push * (x0 - x1) / 2, 0.0)
    return [NodeLoad(node, half, "wind", group) for node in (column.start, column.end)]


def wind_loads(frame: Frame, values: Values, width: Symbol, report: Report) -> list[Load]:
    unit = _write_line_load(report, frame, values, width)
    walls = {
        side: report.let("w", symbol("C", factor) * unit, LINE_LOAD, f"roof.wall.{side}", rules.WALLS).value
        for side, factor in rules.WALLS.value.items()
    }
    roofs: dict[str, float] = {}

    def on_roof(surface: str) -> float:
        if surface not in roofs:
            formula = symbol("C", rules.ROOFS.value[surface]) * unit
            roofs[surface] = report.let("w", formula, LINE_LOAD, f"roof.surface.{surface}", rules.ROOFS).value
        return roofs[surface]

    columns = [member for member in frame.members if member.role == "column"]
    girders = [member for member in frame.members if member.role == "girder"]
    loads: list[Load] = []
    for name, sign in _DIRECTIONS.items():
        first, *_, last = columns[::sign]
        rising = {girder: sign * _gradient(frame, girder) for girder in girders}
        for way in rules.windward_slopes(max(rising.values())):
            group = name if way == "lifted" else f"{name}2"
            loads += _on_wall(frame, first, sign * walls["windward"], group)
            loads += _on_wall(frame, last, -sign * walls["leeward"], group)
            for girder in girders:
                pressure = on_roof(_roof_surface(rising[girder], way))
                upwind = girder.start if sign > 0 else girder.end
                if sign * (frame.nodes[upwind][0] - frame.nodes[first.end][0]) < 0:
                    pressure -= walls["windward"]
                    report.note(msg("roof.note.overhang", name=girder.name, group=group), rules.WALLS)
                loads.append(MemberLoad(girder.name, pressure, per="normal", case="wind", group=group))
    report.note(msg("roof.note.groups"))
    report.leave_unchecked("wind_extras")
    return loads
