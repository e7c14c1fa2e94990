"""Lists a frame's figures and files. Each is laid out only when it is asked for."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from ecpcore.drawing.paper import Paper
from ecpcore.frames.analysis.diagrams import Diagram, M, N, Q
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.stiffness import Solver
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.drawing.deflected import draw_deflected
from ecpcore.frames.drawing.diagrams import draw_diagram
from ecpcore.frames.drawing.loads import draw_loads
from ecpcore.frames.drawing.skeleton import Skeleton
from ecpcore.frames.finding import find_elements
from ecpcore.report.model import Report
from ecpcore.units import FORCE, MOMENT
from ecpcore.words import msg

_DIAGRAMS = {"moment": M, "shear": Q, "normal": N}


class Forces(NamedTuple):
    """What the figures show. `level` is ultimate or working."""

    level: str
    envelope: Envelope
    reactions: Floats


def forces_at(level: str, structure: Structure, solver: Solver, ultimate: Envelope) -> Forces:
    envelope = structure.working(solver.solution, with_wind=True) if level == "working" else ultimate
    return Forces(level, envelope, envelope.reactions @ envelope.all_on)


def add_force_figures(
    report: Report,
    structure: Structure,
    solver: Solver,
    forces: Forces,
    names: tuple[str, ...] = tuple(_DIAGRAMS),
) -> None:
    units, frame, envelope = report.voice.units, structure.frame, forces.envelope
    skeleton: Callable[[], Skeleton] = cache(lambda: Skeleton(frame, find_elements(frame, width=0.0)))

    @cache
    def diagrams() -> list[Diagram]:
        return [
            envelope.governing(element.diagram(envelope.diagrams), solver.profiles[element.parts[0].member].t)
            for element in skeleton().elements
        ]

    def diagram(force: int) -> Paper:
        return draw_diagram(skeleton(), diagrams(), force, units)

    def deflected() -> Paper:
        return draw_deflected(skeleton(), solver, structure.working(solver.solution, with_wind=True))

    caption = msg(f"frame.figure.{forces.level}.loads")
    report.figure("drawing", caption, lambda: draw_loads(skeleton(), forces.reactions, units), "loads")
    for name in names:
        unit = (MOMENT if name == "moment" else FORCE).label(units)
        caption = msg(f"frame.figure.{forces.level}.{name}", unit=unit)
        report.figure("drawing", caption, partial(diagram, _DIAGRAMS[name]), name)
    caption = msg("frame.figure.deflected_with_wind" if structure.has("wind") else "frame.figure.deflected")
    report.figure("drawing", caption, deflected, "deflection")
