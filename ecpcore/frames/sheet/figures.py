"""Lists a frame's figures and files. Each is laid out only when it is asked for."""

from collections.abc import Callable
from functools import cache, partial

from ecpcore.drawing.paper import Paper
from ecpcore.frames.analysis.diagrams import Diagram, Diagrams, M, N, Q
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.drawing.diagrams import draw_diagram
from ecpcore.frames.drawing.loads import draw_loads
from ecpcore.frames.drawing.skeleton import Skeleton
from ecpcore.frames.elements import find_elements
from ecpcore.frames.model import Frame
from ecpcore.report.model import Report
from ecpcore.units import FORCE, MOMENT
from ecpcore.words import msg

_DIAGRAMS = {"moment": M, "shear": Q, "normal": N}


def add_force_figures(
    report: Report,
    frame: Frame,
    width: float,
    forces: Diagrams,
    reactions: Floats,
    names: tuple[str, ...] = tuple(_DIAGRAMS),
) -> None:
    units = report.voice.units
    skeleton: Callable[[], Skeleton] = cache(lambda: Skeleton(frame, find_elements(frame, width)))

    @cache
    def diagrams() -> list[Diagram]:
        return [element.diagram(forces) for element in skeleton().elements]

    def diagram(force: int) -> Paper:
        return draw_diagram(skeleton(), diagrams(), force, units)

    caption = msg("frame.figure.loads")
    report.figure("drawing", caption, lambda: draw_loads(skeleton(), reactions, units), "loads")
    for name in names:
        caption = msg(f"frame.figure.{name}", unit=(MOMENT if name == "moment" else FORCE).label(units))
        report.figure("drawing", caption, partial(diagram, _DIAGRAMS[name]), name)
